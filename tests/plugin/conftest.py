import pytest


@pytest.fixture(scope="session")
def packages(tmp_path_factory, cli):
    folder = tmp_path_factory.mktemp("packages")
    assert cli("plugin", "build", "-o", folder).exit_code == 0
    return {system: next(folder.glob(f"*-{system}.zip")) for system in ("swig", "ipc")}

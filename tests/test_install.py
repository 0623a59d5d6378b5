"""A wheel, and a git URL, each install outside the checkout and run the main job."""

import json
import shutil
import subprocess
import sys

import pytest

from tests.places import FIXTURES, ROOT


def run(*command, **options):
    return subprocess.run(command, check=True, capture_output=True, text=True, **options).stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installed(source, tmp_path, tool):
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path, ROOT)
        requirement = next(tmp_path.glob("*.whl"))
    elif (ROOT / ".git").exists() and tool("git"):
        requirement = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this is no git checkout")
    # The libraries are those of this environment; relnet is the installed one, which comes first on the path.
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--target", tmp_path / "site", requirement)
    project = shutil.copytree(FIXTURES / "fm-transmitter", tmp_path / "project")
    command = (sys.executable, "-m", "relnet")
    assert str(tmp_path) in run(sys.executable, "-c", "import relnet; print(relnet.__file__)", cwd=tmp_path / "site")
    result = json.loads(run(*command, "analyze", project, "--format", "json", cwd=tmp_path / "site"))
    assert result["totals"]["fit"] == 62200
    assert "62,200" in run(*command, "analyze", project, "--format", "html", cwd=tmp_path / "site", encoding="utf-8")
    assert (tmp_path / "site/relnet/kicad_plugin/icons/light-24.png").exists()

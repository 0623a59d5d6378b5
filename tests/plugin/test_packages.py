import ast
import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import jsonschema
import pytest

from relnet.packaging import installer
from tests.places import FIXTURES, KICAD9_ROOT
from tests.readers.kicad import exported


@pytest.fixture
def unpacked(packages, tmp_path):
    with zipfile.ZipFile(packages["swig"]) as archive:
        archive.extractall(tmp_path / "package")
    return tmp_path / "package/plugins"


def bare(script, *arguments, request=None):
    """With no installed package in reach."""
    command = [sys.executable, "-S", script, *arguments]
    return subprocess.run(command, input=json.dumps(request), capture_output=True, text=True, check=True).stdout


def test_valid_against_kicads_own_schemas(packages, tool):
    tool("kicad-cli")
    schemas = KICAD9_ROOT / "usr/share/kicad/schemas"
    for system, name, schema in (
        ("swig", "metadata.json", schemas / "pcm.v1.schema.json"),
        ("swig", "metadata.json", Path("/usr/share/kicad/schemas/pcm.v1.schema.json")),
        ("ipc", "metadata.json", schemas / "pcm.v1.schema.json"),
        ("ipc", "plugins/plugin.json", schemas / "api.v1.schema.json"),
    ):
        with zipfile.ZipFile(packages[system]) as archive:
            jsonschema.validate(json.loads(archive.read(name)), json.loads(schema.read_text()))


def test_contents(packages, unpacked):
    with zipfile.ZipFile(packages["ipc"]) as archive:
        lines = archive.read("plugins/requirements.txt").decode().splitlines()
        assert "plugins/lib/relnet/pipeline.py" in archive.namelist()
    assert not any("relnet" in line for line in lines if not line.startswith("#"))
    assert len(list(unpacked.glob("licences/*"))) == len(list(unpacked.glob("lib/*/"))) - 1  # PyYAML has two folders
    assert not [*unpacked.rglob("*.so"), *unpacked.rglob("*.pyd")]
    for source in unpacked.rglob("*.py"):
        ast.parse(source.read_bytes(), feature_version=(3, 9))


def test_the_package_needs_nothing_else(unpacked, tmp_path, cli_json):
    project = shutil.copytree(FIXTURES / "sensor-node", tmp_path / "node")
    (project / "relnet.yaml").write_text("units_by: graph")
    worker, request = unpacked / "kicad_plugin/worker.py", {"path": str(project / "sensor-node.kicad_pcb")}
    answer = json.loads(bare(worker, request={**request, "report": str(tmp_path / "r.html")}))
    assert answer["fit"] == cli_json("analyze", project)["totals"]["fit"]
    assert (tmp_path / "r.html").exists()
    answer = json.loads(bare(worker, request={**request, "changes": {"sim": "run.raw"}}))
    assert "-m pip install numpy spicelib" in answer["error"]


def test_as_a_bom_generator(unpacked, tmp_path, tool):
    folder = shutil.copytree(FIXTURES / "phase-shift-oscillator", tmp_path / "project")
    xml = exported(tool("kicad-cli"), folder / "phase-shift-oscillator.kicad_sch", folder / "design.xml")
    assert "855.9 FIT" in bare(unpacked / "kicad_plugin/bom.py", xml, folder / "design.html")
    assert "855.9 FIT" in (folder / "design-reliability.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("platform", "root"),
    [
        ("linux", ".local/share/kicad"),
        ("linux", ".var/app/org.kicad.KiCad/data/kicad"),
        ("darwin", "Documents/KiCad"),
        ("win32", "Documents/KiCad"),
    ],
)
def test_install_and_uninstall(platform, root, tmp_path, monkeypatch, cli, packages, refusal):
    roots = installer._roots
    monkeypatch.setattr(installer, "_roots", lambda _: roots(platform))
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    for name in ("XDG_DATA_HOME", "KICAD_DOCUMENTS_HOME"):
        monkeypatch.delenv(name, raising=False)
    assert "Start KiCad once" in refusal("plugin", "install")
    for version in ("5.1", "9.0", "11.0"):
        (tmp_path / root / version / "plugins/theirs").mkdir(parents=True)

    def starters():
        found = (*tmp_path.rglob("relnet_plugin/__init__.py"), *tmp_path.rglob("relnet_plugin/plugin.json"))
        return sorted(path.parent.parent.relative_to(tmp_path / root).as_posix() for path in found)

    cli("plugin", "install")
    assert starters() == ["11.0/plugins", "9.0/scripting/plugins"]
    cli("plugin", "install", "--system", "ipc")
    assert starters() == ["11.0/plugins", "9.0/plugins"]
    cli("plugin", "uninstall")
    assert (starters(), len(list(tmp_path.rglob("theirs")))) == ([], 3)

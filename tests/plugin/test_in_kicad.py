"""The built packages in the real editor: the button is clicked, and the window used."""

import shutil
import tempfile
from pathlib import Path

import pytest

from relnet.design.display import figure
from tests.places import FIXTURES
from tests.plugin.editor import SELECTION, Editor, wait_for

SECOND_ROW, AMBIENT = (100, 245), (520, 533)
KICAD_6_BOARD = """(kicad_pcb (version 20211014) (generator pcbnew)
  (layers (0 "F.Cu" signal) (31 "B.Cu" signal) (37 "F.SilkS" user) (44 "Edge.Cuts" user))
  (net 0 "") (net 1 "+5V") (net 2 "GND")
  (footprint "Resistor_SMD:R_0603_1608Metric" (layer "F.Cu") (at 100 100)
    (fp_text reference "R1" (at 0 -2) (layer "F.SilkS")) (fp_text value "1k" (at 0 2) (layer "F.SilkS"))
    (pad "1" smd rect (at -0.8 0) (size 0.8 0.9) (layers "F.Cu") (net 1 "+5V"))
    (pad "2" smd rect (at 0.8 0) (size 0.8 0.9) (layers "F.Cu") (net 2 "GND"))))
"""


@pytest.fixture
def editor(request, tool):
    for name in ("Xvfb", "xdotool", "import", "kicad-cli" if request.param == 9 else "pcbnew"):
        tool(name)
    # A short path: the API's socket lies below it.
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        started = Editor(Path(folder), request.param)
        yield started
        started.stop()


def shown(cli_json, project, *options):
    return f"{figure(cli_json('analyze', project, *options)['totals']['fit'])} FIT"


@pytest.mark.parametrize(("editor", "system"), [(9, "swig"), (9, "ipc")], indirect=["editor"])
def test_kicad_9(editor, system, packages, cli_json):
    project = shutil.copytree(FIXTURES / "sensor-node", editor.folder / "project")
    config = project / "relnet.yaml"
    config.write_text("# Ours.\nversion: 1\nambient_c: 40  # measured\n")
    designs = {path: path.read_bytes() for path in project.glob("*.kicad_*")}
    editor.unpack(packages["swig"])
    if system == "ipc":
        # With both packages there is still one button.
        python = editor.supply_wheels(editor.unpack(packages["ipc"]))
        editor.serve_api(True)
    editor.start("pcbnew", project / "sensor-node.kicad_pcb")
    editor.press_button()
    assert editor.title("^relnet: .*, ") == f"relnet: sensor-node, {shown(cli_json, project)}"

    window, message_panel = editor.window("^relnet: "), editor.picture("700x30+0+838")
    editor.run("xdotool", "windowmove", window, 710, 100)
    editor.click(*SECOND_ROW, window)
    wait_for(lambda: editor.picture("700x30+0+838") != message_panel, "the editor to describe the chosen part")
    if system == "ipc":
        second = sorted(cli_json("analyze", project)["parts"], key=lambda part: -part["fit"])[1]
        assert editor.run(python, "-c", SELECTION, inside=True) == second["ref"]

    editor.click(*AMBIENT, window)
    editor.keys(window, "ctrl+a", "5", "5", "alt+s")
    editor.title(f"^relnet: .*, {shown(cli_json, project, '--ambient', 55)}")
    assert config.read_text() == "# Ours.\nversion: 1\nambient_c: 55  # measured\n"
    editor.keys(window, "alt+r")
    report = project / "sensor-node-reliability.html"
    wait_for(report.exists, "the report")
    assert shown(cli_json, project) in report.read_text(encoding="utf-8")
    assert {path: path.read_bytes() for path in designs} == designs


@pytest.mark.parametrize("editor", [6], indirect=True)
def test_kicad_6(editor, packages, cli_json):
    board = editor.folder / "project/load.kicad_pcb"
    board.parent.mkdir()
    board.write_text(KICAD_6_BOARD)
    editor.unpack(packages["swig"])
    editor.start("pcbnew", board)
    editor.press_button()
    assert editor.title("^relnet: .*, ") == f"relnet: load, {shown(cli_json, board)}"

    (board.parent / "relnet.yaml").write_text("ambiant_c: 40\n")
    editor.keys(editor.window("^relnet: "), "alt+a")
    assert editor.title("^relnet: .*, error")
    assert board.read_text() == KICAD_6_BOARD

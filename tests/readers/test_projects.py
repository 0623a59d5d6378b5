import shutil

import pytest

from relnet.readers import read_design
from tests.designs import netlist
from tests.places import FIXTURES


@pytest.fixture
def project(tmp_path):
    return shutil.copytree(FIXTURES / "sensor-node", tmp_path / "node")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def test_a_folder_merges_and_a_file_is_read_alone(project):
    for name in ("_autosave-sensor-node.kicad_sch", "sensor-node-backup.kicad_pro", "~sensor-node.kicad_pcb"):
        (project / name).write_text("rubbish")
    merged = read_design(project)
    assert (merged.format, merged.out_of_step, merged.warnings) == ("KiCad 9 schematic and board", (), ())
    assert read_design(project / "sensor-node.kicad_pro").parts == merged.parts
    assert read_design(project / "sensor-node.kicad_sch").board is None
    assert read_design(project / "sensor-node.kicad_pcb").schematic is None


@pytest.mark.parametrize(
    ("old", "new", "difference"),
    [
        ('"Value" "16MHz"', '"Value" "8MHz"', "Y1 is '16MHz', but '8MHz' on the board"),
        ('"Reference" "Y1"', '"Reference" "Y7"', "Y1 is Y7 on the board"),
    ],
)
def test_out_of_step(project, old, new, difference):
    count = len(read_design(project).parts)
    edit(project / "sensor-node.kicad_pcb", old, new)
    design = read_design(project)
    assert (design.out_of_step, len(design.parts)) == ((difference,), count)
    assert difference in design.warnings[0]


def test_a_rewired_board_is_out_of_step(project):
    board = project / "sensor-node.kicad_pcb"
    head, mark, rest = board.read_text(encoding="utf-8").partition("(footprint ")
    board.write_text(head + mark + rest.replace('"GND")', '"+5V")', 1), encoding="utf-8")
    assert set(read_design(project).out_of_step) == {"the net GND is split on the board", "the board joins +5V and GND"}


def test_an_empty_board_is_passed_over(project):
    (project / "sensor-node.kicad_pcb").write_text('(kicad_pcb (version 20241229) (generator "pcbnew"))')
    assert "has no footprints yet" in read_design(project).warnings[0]


def test_legacy_project(tmp_path, refusal):
    (tmp_path / "design.sch").write_text("EESchema Schematic File Version 4\n")
    assert "export a netlist" in refusal("analyze", tmp_path)
    netlist(tmp_path, "R1 1k A B")
    assert "read from design.net" in read_design(tmp_path / "design.sch").warnings[0]


def test_a_folder_with_no_design_or_several(project, refusal):
    assert f"Did you mean {project}?" in refusal("analyze", project.parent)
    (project / "other.kicad_pro").write_text("{}")
    assert "several designs: other.kicad_pro, sensor-node.kicad_pro" in refusal("analyze", project)

"""Parts, nets and net names equal those of KiCad's own netlist export."""

import pytest

from relnet.readers import read_design
from tests.places import FIXTURES, KICAD9_ROOT
from tests.readers.kicad import assert_equal_to_kicad, exported

DEMOS = KICAD9_ROOT / "usr/share/kicad/demos"
PROJECTS = sorted(
    schematic
    for project in (*DEMOS.rglob("*.kicad_pro"), *FIXTURES.rglob("*.kicad_pro"))
    if (schematic := project.with_suffix(".kicad_sch")).exists()
)


@pytest.mark.parametrize("schematic", PROJECTS, ids=lambda path: path.stem)
def test_schematic(schematic, tool, tmp_path):
    assert_equal_to_kicad(read_design(schematic), exported(tool("kicad-cli"), schematic, tmp_path / "out.xml"))


@pytest.mark.parametrize("format_name", ["kicadsexpr", "kicadxml", "orcadpcb2", "pads"])
def test_each_export_holds_the_schematics_circuit(format_name, tool, tmp_path):
    schematic = FIXTURES / "sensor-node/sensor-node.kicad_sch"
    netlist = read_design(exported(tool("kicad-cli"), schematic, tmp_path / "out.net", format_name))

    def circuit(design):
        nets = {frozenset((key, pin.number) for key, pin in ends) for ends in design.nets.values() if len(ends) > 1}
        return [part.ref for part in design.parts], nets

    assert circuit(netlist) == circuit(read_design(schematic))

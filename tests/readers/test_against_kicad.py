"""Parts, nets and net names equal those of KiCad's own netlist export."""

import subprocess
from xml.etree import ElementTree

import pytest

from relnet.readers import read_design
from tests.places import FIXTURES, KICAD9_ROOT

DEMOS = KICAD9_ROOT / "usr/share/kicad/demos"
PROJECTS = sorted(
    schematic
    for project in (*DEMOS.rglob("*.kicad_pro"), *FIXTURES.rglob("*.kicad_pro"))
    if (schematic := project.with_suffix(".kicad_sch")).exists()
)


def exported(kicad_cli, schematic, output, format_name="kicadxml"):
    inside = f"/{schematic.relative_to(KICAD9_ROOT)}" if KICAD9_ROOT in schematic.parents else schematic
    command = [kicad_cli, "sch", "export", "netlist", "--format", format_name, "-o", output, inside]
    subprocess.run(command, check=True, capture_output=True)
    return output


def assert_equal_to_kicad(design, netlist):
    root = ElementTree.parse(netlist).getroot()
    listed = {comp.get("ref") for comp in root.iter("comp")}
    parts = {part.ref: part for part in design.parts if part.on_board or part.ref in listed}
    # KiCad exports an empty value as ~.
    assert {ref: (part.value or "~", part.footprint) for ref, part in parts.items()} == {
        comp.get("ref"): (comp.findtext("value") or "~", comp.findtext("footprint", "")) for comp in root.iter("comp")
    }
    theirs = {
        net.get("name").replace("{slash}", "/"): {(node.get("ref"), node.get("pin")) for node in net}
        for net in root.iter("net")
    }
    ours = {name: {(key, pin.number) for key, pin in ends if key in parts} for name, ends in design.nets.items()}
    assert {name: pins for name, pins in ours.items() if len(pins) > 1} == {
        name: pins for name, pins in theirs.items() if len(pins) > 1
    }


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

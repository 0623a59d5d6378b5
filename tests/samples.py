"""A small, sound file of every kind that relnet parses, for tests that damage them."""

import re
from pathlib import Path

from tests.designs import netlist
from tests.places import FIXTURES
from tests.readers import test_board, test_other_inputs, test_schematic
from tests.stress import test_exports

CONFIG = """version: 1
ambient_c: 40
rails: {/psu/IN: 5}
parts: {R1: {power_w: 1m, wears: yes, factors: {k: 2}}, C*: {rated_voltage_v: 16}}
units:
  A: {parts: R1, duty: 0.5, parameter: {expression: 1/(R1*C1), tolerance: 20%}}
  B: {parts: C1, budget_fit: 100}
redundancy: {G: {members: [A, B], kind: standby}}
repair: {find_hours: 1, fix_hours: 2}
requirements: {probability: 0.9, availability: 0.99}
"""
RULES = "version: 1\nrules:\n  - {id: x, class: resistor, any: {value: '(1|2)k*'}, set: {rated_power_w: 1}}\n"
_TOKEN = re.compile(rb'"[^"\n]*"|[\w.+-]+|.', re.DOTALL)
ODD_TOKENS = [
    *(b"", b"(", b")", b"()", b'"', b'""', b"\n", b" ", b",", b";", b":", b"[", b"{", b"}", b"*", b"~", b"-", b"\0"),
    *(b"0", b"-1", b"1e308", b"1e-320", b"nan", b"inf", b"9" * 30, b"\xff", "²".encode(), b"${X}", b"(x (y))", b"R1"),
]


def samples(folder: Path):
    """By name: the file, its sound content, and the command that reads it."""
    design = netlist(folder, test_exports.RC)
    root, _ = test_schematic.aliased_bus()[0]
    schematic = test_schematic.written(folder, *test_schematic.aliased_bus()[0], text_variables={"A": "b"})
    pads = (test_board.pad(1, net='(net 1 "GND")'), test_board.pad(2, x=2, net='(net 2 "+5V")'))
    arc = '(gr_arc (start 1 0) (mid 0 1) (end -1 0) (layer "Edge.Cuts")) (via (at 0 0))'
    board = f"(kicad_pcb (version 20241229) {test_board.LAYERS} {test_board.footprint(*pads)} {arc})"
    (folder / "with-rules.yaml").write_text("rules: rules.yaml")
    exports = {
        "raw": test_exports.raw_file(test_exports.UNEVEN),
        "columns": test_exports.table(";"),
        "listing": "v(in) = 5.0e+00\n@r1[i] = 1e-3\n device r1\n p 0.1\n",
        "typed": "ref,voltage,power (mW),temperature\nR1,3,9,40\n",
        "text raw": (FIXTURES / "fm-transmitter/bias.raw").read_bytes(),
    }
    found = {
        "schematic": (schematic, root.write(folder).read_bytes(), [schematic]),
        "project": (folder / "root.kicad_pro", (folder / "root.kicad_pro").read_bytes(), [schematic]),
        "board": (folder / "b.kicad_pcb", board, [folder / "b.kicad_pcb"]),
        "netlist": (folder / "other.net", design.read_bytes(), [folder / "other.net"]),
        "parts list": (
            folder / "p.csv",
            'Reference,Value,Qty,DNP\n"R1-R3",10k,3,\nC1,1uF/16V,1,\n',
            [folder / "p.csv"],
        ),
        "config": (folder / "c.yaml", CONFIG, [design, "--config", folder / "c.yaml"]),
        "rules": (folder / "rules.yaml", RULES, [design, "--config", folder / "with-rules.yaml"]),
        **{name: (folder / "x.net", text, [folder / "x.net"]) for name, text in test_other_inputs.DIVIDERS.items()},
        **{name: (folder / "x.raw", data, [design, "--sim", folder / "x.raw"]) for name, data in exports.items()},
    }
    return {
        name: (path, data if isinstance(data, bytes) else data.encode(), ["analyze", *arguments])
        for name, (path, data, arguments) in found.items()
    }


def damaged(data, edits):
    """Each edit replaces the token at a share of the way through with an odd one, or with another of the file's."""
    tokens = _TOKEN.findall(data)
    for share, other in edits:
        at = int(share * (len(tokens) - 1))
        tokens[at] = other if isinstance(other, bytes) else tokens[int(other * (len(tokens) - 1))]
    return b"".join(tokens)

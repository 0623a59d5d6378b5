"""Small designs for tests, written as KiCad writes them."""

import json
import shlex
import uuid
from collections import defaultdict

SYMBOLS = {"R": "Device:R", "C": "Device:C", "L": "Device:L", "D": "Device:D"}


def quoted(text):
    return json.dumps(str(text), ensure_ascii=False)


def netlist(folder, circuit, name="design.net"):
    """One part a line: `U1 LM358 +5V:V+:power_in GND symbol=Lib:Name footprint=... Voltage=16V`.

    The words without `=` are the pins in their order, each a net with an optional name and type. `-` is no net.
    """
    components, nets = [], defaultdict(list)
    for line in filter(None, map(str.strip, circuit.splitlines())):
        ref, value, *words = shlex.split(line)
        fields = dict(word.split("=", 1) for word in words if "=" in word)
        library, _, symbol = fields.pop("symbol", SYMBOLS.get(ref.rstrip("0123456789"), "")).rpartition(":")
        footprint, sheet, stamp = fields.pop("footprint", ""), fields.pop("sheet", "/"), fields.pop("uuid", ref)
        listed = "".join(f"(field (name {quoted(key)}) {quoted(text)})" for key, text in fields.items())
        components.append(
            f"(comp (ref {quoted(ref)}) (value {quoted(value)}) (footprint {quoted(footprint)}) (fields {listed})"
            f" (libsource (lib {quoted(library)}) (part {quoted(symbol)}))"
            f" (sheetpath (names {quoted(sheet)}) (tstamps {quoted(sheet)})) (tstamps {quoted(stamp)}))"
        )
        for number, pin in enumerate((word for word in words if "=" not in word), 1):
            net, function, kind = [*pin.split(":"), "", ""][:3]
            nets[f"unconnected-({ref}-Pad{number})" if net == "-" else net].append(
                f'(node (ref {quoted(ref)}) (pin "{number}") (pinfunction {quoted(function)}) (pintype "{kind}"))'
            )
    listed = "\n".join(f"(net (name {quoted(net)}) {' '.join(nodes)})" for net, nodes in nets.items())
    path = folder / name
    parts = "\n".join(components)
    path.write_text(f'(export (version "E")\n(components\n{parts})\n(nets\n{listed}))\n', encoding="utf-8")
    return path


def identifier(name):
    return str(uuid.uuid5(uuid.NAMESPACE_OID, name))


class Sheet:
    """A `.kicad_sch`. A symbol's pins lie 2 mm apart in a row, from its own position rightwards."""

    def __init__(self, name="root", version=20250114):
        self.name, self.version, self.items, self.library = name, version, [], {}
        self.path = f"/{identifier(name)}"

    def add(self, text):
        self.items.append(text)
        return self

    def define(self, lib_id, *units, extra=""):
        """Each unit is its pins as `number:name:type[:hide]`, parted by spaces."""
        bodies = ""
        for unit, pins in enumerate(units, 1):
            drawn = ""
            for index, pin in enumerate(pins.split()):
                number, name, kind, hidden = [*pin.split(":"), "", "", ""][:4]
                drawn += (
                    f"(pin {kind or 'passive'} line (at {2 * index} 0 90) (length 1) {'(hide yes)' * bool(hidden)}"
                    f" (name {quoted(name or '~')}) (number {quoted(number)}))"
                )
            bodies += f'(symbol "{lib_id.rpartition(":")[2]}_{unit}_1" {drawn})'
        self.library[lib_id] = f'(symbol "{lib_id}" {extra} (in_bom yes) (on_board yes) {bodies})'
        return self

    def place(self, ref, value, x, y, lib_id="Device:R", turn=0, unit=1, extra="", uses=None, **fields):
        """`uses` gives the reference, and anything else, for each sheet path."""
        if lib_id not in self.library:
            self.define(lib_id, "1 2")
        paths = "".join(
            f'(path "{path}" (reference {quoted(use.partition(" ")[0])}) (unit {unit}) {use.partition(" ")[2]})'
            for path, use in (uses or {self.path: ref}).items()
        )
        properties = "".join(
            f"(property {quoted(key.replace('_', '.'))} {quoted(text)} (at {x} {y} 0))"
            for key, text in {"Reference": ref, "Value": value, **fields}.items()
        )
        return self.add(
            f'(symbol (lib_id "{lib_id}") (at {x} {y} {turn}) {extra} (unit {unit})'
            f' (uuid "{identifier(f"{self.name}{len(self.items)}")}") {properties}'
            f' (instances (project "root" {paths})))'
        )

    def power(self, net, x, y, scope="", **options):
        self.define(f"power:P{scope}", "1::power_in", extra=f"(power {scope})")
        return self.place(f"#PWR{len(self.items)}", net, x, y, f"power:P{scope}", **options)

    def part(self, ref, value, *nets, **options):
        """A symbol on a row of its own, with a global label on each pin."""
        y = 2 * len(self.items) + 10
        for index, net in enumerate(nets):
            self.label(net, 200 + 2 * index, y, "global_label")
        return self.place(ref, value, 200, y, **options)

    def wire(self, *points, kind="wire"):
        for (x1, y1), (x2, y2) in zip(points, points[1:]):
            self.add(f"({kind} (pts (xy {x1} {y1}) (xy {x2} {y2})))")
        return self

    def label(self, text, x, y, kind="label"):
        return self.add(f"({kind} {quoted(text)} (at {x} {y} 0))")

    def sheet(self, name, file, x, y, *pins, extra=""):
        """Its pins lie 2 mm apart down its left edge, from (x, y + 2)."""
        drawn = "".join(f"(pin {quoted(pin)} input (at {x} {y + 2 * row} 180))" for row, pin in enumerate(pins, 1))
        return self.add(
            f'(sheet (at {x} {y}) (size 10 20) {extra} (uuid "{identifier(name)}")'
            f' (property "Sheetname" {quoted(name)} (at 0 0 0))'
            f' (property "Sheetfile" {quoted(file)} (at 0 0 0)) {drawn})'
        )

    def below(self, *names):
        return self.path + "".join(f"/{identifier(name)}" for name in names)

    def write(self, folder):
        path = folder / f"{self.name}.kicad_sch"
        library, items = "\n".join(self.library.values()), "\n".join(self.items)
        root = '(sheet_instances (path "/" (page "1")))' * (self.name == "root")
        path.write_text(
            f'(kicad_sch (version {self.version}) (generator "eeschema") (uuid "{self.path[1:]}") (paper "A3")\n'
            f"(lib_symbols\n{library})\n{items}\n{root})\n",
            encoding="utf-8",
        )
        return path

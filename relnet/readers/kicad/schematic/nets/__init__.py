"""Joins pins into nets as KiCad does: by what is drawn, by names on a sheet, through sheet pins, and through buses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence, Set
from itertools import count
from typing import NamedTuple

from relnet.readers.kicad.conventions import net_name
from relnet.readers.kicad.schematic.hierarchy import Instance
from relnet.readers.kicad.schematic.library import LibraryPin
from relnet.readers.kicad.schematic.nets.bus_links import BusLinks
from relnet.readers.kicad.schematic.nets.buses import BusLabels
from relnet.readers.kicad.schematic.nets.drivers import Driver, Node, Rank, naming_sheet_pins, strongest
from relnet.readers.kicad.schematic.nets.layout import Layout, lay_out
from relnet.readers.kicad.schematic.nets.names import End, ExportedNet, name_after_pins, unique
from relnet.readers.kicad.schematic.nets.tangles import nets_on, nets_with_rival_names
from relnet.readers.kicad.schematic.nets.wiring import LAST_OF_KICAD_9, Drawing
from relnet.readers.kicad.schematic.placed import Placed
from relnet.support.sets import Sets

_FIRST_NAMED_BY_VALUE = 20230221
_LABEL_RANKS = {"global_label": Rank.GLOBAL_LABEL, "label": Rank.LABEL, "hierarchical_label": Rank.HIERARCHICAL_LABEL}
_POWER_RANKS = {"local": Rank.LOCAL_POWER, "": Rank.HIDDEN_POWER_PIN}

_NodesByPiece = defaultdict[Hashable, Node]
"""Of one copy of a sheet. A piece is numbered when it is first asked for."""


class Net(NamedTuple):
    name: str | None
    """None for a pin that nothing touches."""
    ends: list[End]
    is_tangled: bool
    """KiCad does not always join it as it is drawn."""
    is_as_drawn: bool = True
    is_certain: bool = True
    """KiCad 9 always joins it in the same way."""


class Netlister:
    """Takes the sheets one by one with `add_sheet`, and then gives the `nets` of them all."""

    def __init__(self, aliases: Mapping[str, Sequence[str]]) -> None:
        self._bus_labels = BusLabels(aliases)
        self._joined: Sets[Node] = Sets()
        self._new_node = count().__next__
        self._named: dict[Instance, defaultdict[str, Node]] = {}
        self._layouts: dict[Hashable, Layout] = {}
        self._ends: dict[Node, list[End]] = defaultdict(list)
        self._drivers: list[Driver] = []
        self._sheet_pins: list[Driver] = []
        self._aloof_pins: list[Driver] = []
        self._rival_pins: list[Driver] = []
        self._crossings: list[Node] = []
        self._open_choices: list[Node] = []
        self._no_connects: list[Node] = []

    def add_sheet(self, sheet: Instance, placed: Sequence[Placed]) -> None:
        """Take in one copy of a sheet, with its symbols as they are in that copy."""
        layout = self._layout(sheet, placed)
        drawing = layout.drawing
        nodes: _NodesByPiece = defaultdict(self._new_node)
        self._named[sheet] = defaultdict(self._new_node)
        labels = self._add_pins(placed, layout, nodes)
        for scope, text, at, _ in sheet.file.labels:
            labels.append(self._driver(_LABEL_RANKS[scope], sheet.text(text), sheet, drawing.piece(at), nodes))
        self._add_drivers(sheet, labels)
        if sheet.children:
            self._add_sheet_pins(sheet, labels, drawing, nodes)
        self._crossings += [nodes[drawing.piece(at)] for at in drawing.crossings]
        self._open_choices += [nodes[drawing.piece(at)] for at in drawing.open_choices]
        self._no_connects += [nodes[drawing.piece(at)] for at in sheet.file.no_connects]

    def _add_pins(self, placed: Sequence[Placed], layout: Layout, nodes: _NodesByPiece) -> list[Driver]:
        """Returns the power pins, which act as labels."""
        drivers, piece_at = [], layout.drawing.piece
        for unit, pins in zip(placed, layout.pins):
            library, is_part = unit.library, not unit.ref.startswith("#")
            has_jumpers = library.numbers_are_jumpers or library.jumpers
            for pin, at in pins:
                piece = (unit, pin.numbers, at) if pin.type == "no_connect" else piece_at(at)
                node = nodes[piece]
                if is_part:
                    for number in pin.numbers:
                        self._ends[node].append((unit, number, pin))
                        if has_jumpers:
                            self._join_jumpers(unit, number, node)
                if pin.type == "power_in" and (library.power or pin.hidden):
                    drivers.append(_power_driver(unit, pin, node, piece))
        return drivers

    def _join_jumpers(self, unit: Placed, number: str, node: Node) -> None:
        if unit.library.numbers_are_jumpers:
            self._joined.join(node, (unit, number))
        for group in unit.library.jumpers:
            if number in group:
                self._joined.join(node, (unit, group))

    def _add_sheet_pins(
        self, sheet: Instance, labels: Sequence[Driver], drawing: Drawing, nodes: _NodesByPiece
    ) -> None:
        pins = []
        for child in sheet.children:
            assert child.entry
            for label in child.entry.pins:
                pin = self._driver(Rank.SHEET_PIN, child.text(label.text), sheet, drawing.piece(label.at), nodes)
                pin.child, pin.is_output = child, label.is_output
                self._joined.join(pin.node, (child, pin.name, "port"))
                pins.append(pin)
        self._sheet_pins += pins
        naming = naming_sheet_pins([*labels, *pins])
        self._aloof_pins += naming.aloof
        self._rival_pins += naming.rivals
        self._add_drivers(sheet, naming.joining)

    def _layout(self, sheet: Instance, placed: Sequence[Placed]) -> Layout:
        """Copies of a sheet share it, unless they show different units of a symbol."""
        key = sheet.file, tuple([unit.unit for unit in placed])
        if key not in self._layouts:
            self._layouts[key] = lay_out(sheet.file, placed)
        return self._layouts[key]

    def _driver(self, rank: Rank, text: str, sheet: Instance, piece: Hashable, nodes: _NodesByPiece) -> Driver:
        return Driver(rank, net_name(text), sheet, nodes[piece], piece, self._bus_labels.read(text, sheet.file.path))

    def _add_drivers(self, sheet: Instance, drivers: Sequence[Driver]) -> None:
        """On one sheet, all that bears one name is joined, whatever its scope."""
        self._drivers += drivers
        named, join = self._named[sheet], self._joined.join
        global_names = set()
        for driver in drivers:
            first = named.setdefault(driver.name, driver.node)
            if first != driver.node:
                join(first, driver.node)
            if driver.is_global:
                global_names.add(driver.name)
            elif driver.rank is Rank.HIERARCHICAL_LABEL:
                join((sheet, driver.name, "port"), first)
        for name in global_names:
            join(name, named[name])

    def nets(self) -> list[Net]:
        """Those of all the sheets that were added, under KiCad's names."""
        links = BusLinks(self._drivers, self._joined, self._named)
        with_rivals = nets_with_rival_names(links, self._rival_pins)
        tangled, uncertain = with_rivals | nets_on(links, self._crossings), nets_on(links, self._open_choices)
        exported: Mapping[Hashable, ExportedNet] = {}
        # KiCad 10 hands names on otherwise, so its files stay as drawn.
        if all(sheet.file.version <= LAST_OF_KICAD_9 for sheet in self._named):
            exported = self._exported_nets(links, with_rivals | links.nets_with_two_routes())
            uncertain |= with_rivals.difference(map(links.net_of, exported))
        ends: dict[Hashable, list[End]] = defaultdict(list)
        for piece, on_piece in self._ends.items():
            ends[exported.get(piece) or links.net_of(piece)] += on_piece
        drivers, unconnected = self._drivers_by_net(links), set(map(links.net_of, self._no_connects))
        taken: set[str] = set()
        nets = []
        for key, net in ends.items():
            if isinstance(key, ExportedNet):
                drawn = set(map(links.net_of, key.pieces))
                is_certain = key.is_certain and drawn.isdisjoint(uncertain)
                is_plain = is_certain and key.is_as_drawn and drawn.isdisjoint(tangled)
                nets.append(Net(unique(key.name, taken), net, not is_plain, key.is_as_drawn, is_certain))
            else:
                name = strongest(drivers[key]).full_name if key in drivers else name_after_pins(net, key in unconnected)
                nets.append(Net(name and unique(name, taken), net, key in tangled, is_certain=key not in uncertain))
        return nets

    def _drivers_by_net(self, links: BusLinks) -> dict[Hashable, list[Driver]]:
        drivers: dict[Hashable, list[Driver]] = defaultdict(list)
        for chain, on_chain in links.drivers.items():
            drivers[links.net_of(chain)] += on_chain
        for driver in (*self._aloof_pins, *links.members):
            drivers[links.net_of(driver.node)].append(driver)
        return drivers

    def _exported_nets(self, links: BusLinks, doubtful: Set[Hashable]) -> dict[Hashable, ExportedNet]:
        """The net that KiCad 9 puts each piece on, for the pieces around the doubtful nets."""
        if not doubtful:
            return {}
        from relnet.readers.kicad.schematic.nets.kicad9 import exported_nets
        from relnet.readers.kicad.schematic.nets.kicad9.circles import circles_around
        from relnet.readers.kicad.schematic.nets.kicad9.pages import Pages

        pages = Pages(list(self._named))
        found: dict[Hashable, ExportedNet] = {}
        for circle in circles_around(doubtful, links, self._sheet_pins):
            drawn_net = {driver.node: links.net_of(driver.node) for driver in circle if driver.node in self._ends}
            for net in exported_nets(circle, drawn_net, pages):
                found.update(dict.fromkeys(net.pieces, net))
        return found


def _power_driver(unit: Placed, pin: LibraryPin, node: Node, piece: Hashable) -> Driver:
    power = unit.library.power
    by_value = power and (unit.sheet.file.version >= _FIRST_NAMED_BY_VALUE or not pin.hidden)
    rank = _POWER_RANKS.get(power, Rank.POWER)
    return Driver(rank, net_name(unit.fields.get("Value", "") if by_value else pin.name), unit.sheet, node, piece)

"""Finds the nets that KiCad does not always join as they are drawn.

KiCad joins nets by handing names on, and a net that is offered two keeps only one. The `kicad9` package works out
which. Each function here yields pieces of the nets of one such kind.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import chain

from relnet.readers.kicad.schematic.hierarchy import Instance
from relnet.readers.kicad.schematic.nets.bus_links import BusLinks
from relnet.readers.kicad.schematic.nets.drivers import Driver, strongest


def nets_with_rival_names(links: BusLinks, rival_pins: Sequence[Driver]) -> set[Hashable]:
    """Those to which KiCad may offer more than one name."""
    pieces = chain(
        _at_rival_sheet_pins(links, rival_pins),
        _members_with_rival_names(links),
        _members_named_elsewhere(links),
        _members_of_unequal_buses(links),
        _members_of_groups_written_differently(links),
        _members_of_renamed_pieces(links),
        _members_of_two_global_buses(links),
        _joined_by_pieces_with_two_labels(links),
        _labelled_as_another_global(links),
        _globals_joined_through_sheet_pins(links),
    )
    return set(map(links.net_of, pieces))


def nets_on(links: BusLinks, pieces: Sequence[Hashable]) -> set[Hashable]:
    """The nets of these pieces of drawing, and the members of those that are buses."""
    found = list(pieces)
    for piece in pieces:
        found += links.member_nodes(links.buses.get(links.chain_of(piece), ()))
    return set(map(links.net_of, found))


def _at_rival_sheet_pins(links: BusLinks, pins: Sequence[Driver]) -> Iterator[Hashable]:
    """Unlabelled buses of one name, of which a member is used on their sheet."""
    for member in map(links.chain_of, links.member_nodes(pins)):
        if member in links.drivers or len(links.taps.get(member, ())) > 1:
            yield member


def _members_with_rival_names(links: BusLinks) -> Iterator[Hashable]:
    """A member of a bus that is also another member, or a global net."""
    first_names: dict[Hashable, str] = {}
    for member in links.members:
        if first_names.setdefault(links.net_of(member.node), member.full_name) != member.full_name:
            yield member.node
    for piece, names in links.global_names.items():
        member_name = first_names.get(links.net_of(piece))
        if member_name and names != {member_name}:
            yield piece


def _members_named_elsewhere(links: BusLinks) -> Iterator[Hashable]:
    """A member whose strongest label stands on a wire that the bus does not name."""
    for member, taps in links.taps.items():
        drivers = links.drivers.get(member)
        if not drivers or (len(drivers) == 1 and not drivers[0].child):
            continue
        names, best = set(taps), strongest(drivers)
        named_by_bus = {driver.node for driver in drivers if (driver.sheet, driver.name) in names}
        for driver in drivers:
            is_elsewhere = not driver.is_global and driver.node not in named_by_bus
            if (is_elsewhere or driver.child) and driver.standing == best.standing:
                yield member


def _members_of_unequal_buses(links: BusLinks) -> Iterator[Hashable]:
    """A member that one of the bus's labels lacks may be lost, or joined to the first member."""
    for labels in links.buses.values():
        narrowest = min(label.width for label in labels)
        for label in labels:
            if label.width == narrowest:
                continue
            members = links.member_nodes([label])
            used = [member for member in members[narrowest:] if links.chain_of(member) in links.drivers]
            if used:
                yield from (members[0], *used)


def _members_of_groups_written_differently(links: BusLinks) -> Iterator[Hashable]:
    """A bus whose labels mix vectors and groups, or whose groups do not list the same nets and vectors."""
    for labels in links.buses.values():
        buses = {label.bus for label in labels if label.bus}
        groups = [bus for bus in buses if not bus.is_vector]
        listings = {frozenset((member.short, member.vector) for member in group.members) for group in groups}
        if len(listings) > 1 or 0 < len(groups) < len(buses):
            yield from links.member_nodes(labels)


def _members_of_renamed_pieces(links: BusLinks) -> Iterator[Hashable]:
    """A piece of bus with two different labels, of which one recurs on another piece on its sheet."""
    for labels in links.buses.values():
        names_on: dict[Hashable, set[str]] = defaultdict(set)
        pieces_with: dict[tuple[Instance, str], set[Hashable]] = defaultdict(set)
        for label in labels:
            names_on[label.node].add(label.name)
            pieces_with[label.sheet, label.name].add(label.node)
        if any(len(names_on[label.node]) > 1 and len(pieces_with[label.sheet, label.name]) > 1 for label in labels):
            yield from links.member_nodes(labels)


def _members_of_two_global_buses(links: BusLinks) -> Iterator[Hashable]:
    """A bus that bears different global labels."""
    for labels in links.buses.values():
        if len({label.name for label in labels if label.is_global}) > 1:
            yield from links.member_nodes(labels)


def _joined_by_pieces_with_two_labels(links: BusLinks) -> Iterator[Hashable]:
    """Two pieces that share a local label, and that each have another label too."""
    for root, drivers in links.drivers.items():
        if len(drivers) < 4 or len({driver.name for driver in drivers}) < 3:
            continue
        names_on: dict[Hashable, set[str]] = defaultdict(set)
        for driver in drivers:
            names_on[driver.node].add(driver.name)
        pieces_with: dict[tuple[Instance, str], set[Hashable]] = defaultdict(set)
        for driver in drivers:
            if len(names_on[driver.node]) > 1 and not driver.is_global:
                pieces_with[driver.sheet, driver.name].add(driver.node)
        if any(len(pieces) > 1 for pieces in pieces_with.values()):
            yield root


def _labelled_as_another_global(links: BusLinks) -> Iterator[Hashable]:
    """A global net with a local label, which another net has as one of several global names."""
    for piece in links.global_names:
        for name in {driver.name for driver in links.drivers[piece]}:
            other = links.chain_of(name)
            if other != piece and len(links.global_names.get(other, ())) > 1:
                yield from (piece, other)


def _globals_joined_through_sheet_pins(links: BusLinks) -> Iterator[Hashable]:
    """A net with several global names, of which no sheet shows all."""
    for piece, names in links.global_names.items():
        if len(names) > 1:
            names_on: dict[Instance, set[str]] = defaultdict(set)
            for driver in links.drivers[piece]:
                if driver.is_global:
                    names_on[driver.sheet].add(driver.name)
            if names not in names_on.values():
                yield piece

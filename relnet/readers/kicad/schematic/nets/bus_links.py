"""Joins nets through the buses that they are members of."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence

from relnet.readers.kicad.schematic.hierarchy import Instance
from relnet.readers.kicad.schematic.nets.drivers import Driver, Node, Rank, strongest
from relnet.support.sets import Sets

Chain = Hashable
"""Pieces of drawing that are joined by names and sheet pins, before any bus has joined them to others."""
NodesByName = Mapping[Instance, defaultdict[str, Node]]
"""A piece that bears each name on each sheet. A name that none bears is given a node of its own."""


class BusLinks:
    """The chains of a design, and the nets that its buses make of them."""

    def __init__(self, drivers: Sequence[Driver], chains: Sets[Node], named: NodesByName) -> None:
        self._nets, self._named = chains.copy(), named
        self.chain_of, self.net_of = chains.find, self._nets.find
        self.drivers: dict[Chain, list[Driver]] = defaultdict(list)
        self.global_names: dict[Chain, set[str]] = defaultdict(set)
        """Of each chain that has any."""
        self.buses: dict[Chain, list[Driver]] = defaultdict(list)
        """The labels of each chain that is a bus."""
        self.taps: dict[Chain, list[tuple[Instance, str]]] = defaultdict(list)
        """The sheets on which a bus carries a chain, each with the name that it does so by."""
        self.members: list[Driver] = []
        """The names that buses give to nets."""
        for driver in drivers:
            chain = chains.find(driver.node)
            self.drivers[chain].append(driver)
            if driver.is_global:
                self.global_names[chain].add(driver.name)
            if driver.bus:
                self.buses[chain].append(driver)
        for labels in self.buses.values():
            self._link(labels)

    def node_named(self, sheet: Instance, name: str) -> Node:
        """One that is joined with all that bears the name on the sheet."""
        return self._named[sheet][name]

    def member_nodes(self, labels: Iterable[Driver]) -> list[Node]:
        """What the members of bus labels name, each on its label's sheet."""
        nodes: list[Node] = []
        for label in labels:
            named = self._named[label.sheet]
            nodes += [named[name] for name in label.member_names]
        return nodes

    def nets_with_two_routes(self) -> set[Hashable]:
        """Those that pass from one sheet to another both in a bus and by a sheet pin of their own."""
        found = set()
        for chain, taps in self.taps.items():
            if len(taps) > 1 and chain in self.drivers and len({sheet for sheet, _ in taps}) > 1:
                found.add(self.net_of(chain))
        return found

    def _link(self, labels: Sequence[Driver]) -> None:
        """A bus has the members of its strongest label. Those of its other labels join the matching one."""
        best = strongest(labels)
        members = self._members_of(best)
        self.members += members
        nodes = {member.name: member.node for member in members}
        for label in distinct(labels):
            sheet, named = label.sheet, self._named[label.sheet]
            for own, shared in label.members_matched_with(best):
                chain = self.chain_of(named[own])
                self.taps[chain].append((sheet, own))
                self._nets.join(nodes[shared], chain)
                if label.is_global and own != shared:
                    self._nets.join(chain, own)

    def _members_of(self, label: Driver) -> list[Driver]:
        """The driver that a bus's label is to each of its nets."""
        sheet, named = label.sheet, self._named[label.sheet]
        rank = Rank.GLOBAL_BUS_MEMBER if label.is_global else Rank.BUS_MEMBER
        return [Driver(rank, name, sheet, name if label.is_global else named[name]) for name in label.member_names]


def distinct(labels: Sequence[Driver]) -> Iterable[Driver]:
    """Without the repeats of a label on one sheet."""
    return {(label.sheet, label.name, label.is_global): label for label in labels}.values()

"""The second half of KiCad 9's work: handing names on through sheet pins, buses and global labels.

KiCad does not keep such a link: it gives both ends one name. An end that is renamed later, or that refuses a second
name, is parted from the other.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from relnet.readers.kicad.schematic.hierarchy import Instance
from relnet.readers.kicad.schematic.nets.drivers import Rank
from relnet.readers.kicad.schematic.nets.kicad9.connections import Connection, connection_of
from relnet.readers.kicad.schematic.nets.kicad9.orders import Order
from relnet.readers.kicad.schematic.nets.kicad9.subgraphs import NameIndex, Subgraph

MAX_STEPS = 500_000
"""In one run. Wide buses of global nets take steps by the square of their width."""

_Port = tuple[Instance, str]
"""A sheet, and the name that its pin and its hierarchical label share."""


class TooManyStepsError(Exception):
    """A run is given up."""


class Handover:
    def __init__(self, subgraphs: Sequence[Subgraph], index: NameIndex, order: Order) -> None:
        self._subgraphs, self._index, self._order = subgraphs, index, order
        self._steps = 0
        self._settled: set[Subgraph] = set()
        self._globals: dict[str, list[Subgraph]] = defaultdict(list)
        self._above: dict[_Port, list[Subgraph]] = defaultdict(list)
        self._below: dict[_Port, list[Subgraph]] = defaultdict(list)
        self._ways_down: dict[Subgraph, list[_Port]] = defaultdict(list)
        self._ways_up: dict[Subgraph, list[_Port]] = defaultdict(list)
        for subgraph in subgraphs:
            if subgraph.drivers:
                self._note_ports(subgraph)
            if subgraph.is_global:
                for name in {label.name for label in subgraph.labels}:
                    self._globals[name].append(subgraph)

    def _note_ports(self, subgraph: Subgraph) -> None:
        for driver in self._order.any_way(subgraph.drivers):
            if driver.child:
                self._above[driver.child, driver.name].append(subgraph)
                self._ways_down[subgraph].append((driver.child, driver.name))
            elif driver.rank is Rank.HIERARCHICAL_LABEL:
                self._below[driver.sheet, driver.name].append(subgraph)
                self._ways_up[subgraph].append((driver.sheet, driver.name))

    def run(self) -> None:
        """Leave each subgraph with the name that it has in KiCad's netlist."""
        for subgraph in self._subgraphs:
            if subgraph not in self._settled:
                if subgraph.is_global:
                    self._rename_other_globals(subgraph)
                self._spread(subgraph, patient=True)
        for subgraph in self._subgraphs:
            if subgraph not in self._settled:
                self._spread(subgraph, patient=False)
        for subgraph in self._subgraphs:
            if len(subgraph.buses) > 1 and not subgraph.connection.is_bus:
                self._unite_members(subgraph)

    def _rename_other_globals(self, subgraph: Subgraph) -> None:
        """Global nets that bear one of the subgraph's lesser names take its name."""
        lesser = dict.fromkeys(
            (label.name, label.is_global) for label in subgraph.labels if label is not subgraph.driver
        )
        for name, is_global in self._order.any_way(list(lesser)):
            if name == subgraph.connection.full_name:
                continue
            for other in self._globals[name]:
                if other is not subgraph and (is_global or other.sheet is subgraph.sheet):
                    other.connection.take_name_of(subgraph.connection)
                    self._settled.add(other)
                    self._spread(other, patient=True)

    def _spread(self, start: Subgraph, patient: bool) -> None:
        """Give one name to all that sheet pins link to a subgraph. If `patient`, one between two sheets waits."""
        made_global = self._name_member_nets(start, patient)
        leads_up, leads_down = start in self._ways_up, start in self._ways_down
        if patient and leads_up and leads_down:
            return
        if leads_up or leads_down:
            chain = self._order.latest_first(self._chain(start))
            self._settled.update(link for link in chain if link is not start)
            best = _best_named(start, chain).connection
            for link in chain:
                old_name = link.connection.full_name
                link.connection.take_name_of(best)
                self._update_index(link, old_name)
                made_global += self._name_member_nets(link, patient)
            if best.is_bus:
                self._spread_global_members(made_global, chain, patient)
        self._settled.add(start)

    def _chain(self, start: Subgraph) -> list[Subgraph]:
        chain, seen = [start], {start}
        for link in chain:
            for other in self._through_sheet_pins(link):
                if other not in seen:
                    seen.add(other)
                    chain.append(other)
        return chain

    def _through_sheet_pins(self, subgraph: Subgraph) -> list[Subgraph]:
        """Upwards, a net, a vector and a group each reach only their own kind."""
        reached = []
        for port in self._ways_down.get(subgraph, ()):
            reached += self._below[port]
        for port in self._ways_up.get(subgraph, ()):
            for above in self._above[port]:
                if above.connection.kind == subgraph.connection.kind:
                    reached.append(above)
        return reached

    def _name_member_nets(self, bus: Subgraph, patient: bool) -> list[Connection]:
        """A net takes its member's name, unless another sheet has named it.

        A global net names the member instead. Those members are returned.
        """
        self._steps += 1 + len(bus.member_nets)
        if self._steps > MAX_STEPS:
            raise TooManyStepsError
        if not bus.connection.is_bus:
            return []
        made_global = []
        for member, net in self._member_nets(bus):
            own, old_name = net.connection, net.connection.full_name
            if old_name == member.full_name or own.sheet is not net.sheet or own.is_bus:
                continue
            if net.is_global:
                member.take_name_of(own)
                made_global.append(member)
            else:
                own.take_name_of(member)
                self._update_index(net, old_name)
                self._settled.discard(net)
                self._spread(net, patient)
        return made_global

    def _member_nets(self, bus: Subgraph) -> Iterator[tuple[Connection, Subgraph]]:
        """The nets on a bus's sheet that bear the name of a member, each after that member as it is now."""
        for link, nets in self._order.latest_first(list(bus.member_nets.items())):
            if member := bus.connection.member_like(link) or self._member_by_label(bus, nets):
                for net in self._order.latest_first(nets):
                    yield member, net.survivor

    def _member_by_label(self, bus: Subgraph, nets: Sequence[Subgraph]) -> Connection | None:
        """For nets that have no place in the bus. To a vector, any label looks like its first member."""
        for net in self._order.latest_first(nets):
            if not net.has_several_labels:
                continue
            for label in self._order.any_way(net.labels):
                if member := bus.connection.member_like(connection_of(label)):
                    return member
        return None

    def _spread_global_members(self, members: Sequence[Connection], chain: Sequence[Subgraph], patient: bool) -> None:
        """A member that has become global on one sheet does so all along its bus."""
        for member in self._order.latest_first(list(dict.fromkeys(members))):
            for bus in chain:
                if counterpart := bus.connection.member_like(member):
                    counterpart.take_name_of(member)
                    self._name_member_nets(bus, patient)

    def _update_index(self, subgraph: Subgraph, old_name: str) -> None:
        if subgraph.connection.full_name != old_name:
            self._index[old_name].pop(subgraph, None)
            self._index[subgraph.connection.full_name][subgraph] = None

    def _unite_members(self, net: Subgraph) -> None:
        """A net that is several members gives its name to whatever the index has under theirs."""
        for link, bus in self._order.latest_first(list(net.buses.items())):
            member = bus.survivor.connection.member_like(link)
            if member and member.full_name != net.connection.full_name:
                old_name = member.full_name
                member.take_name_of(net.connection)
                for other in self._index[old_name]:
                    other.survivor.connection.take_name_of(net.connection)


def _best_named(start: Subgraph, chain: Sequence[Subgraph]) -> Subgraph:
    """Global names are all equal: the start keeps its own, or else the last one met wins."""
    if start.is_global:
        return start
    if global_links := [link for link in chain if link.is_global]:
        return global_links[-1]
    return min((start, *chain), key=_standing)


def _standing(subgraph: Subgraph) -> tuple[Rank, int, str]:
    assert subgraph.driver
    return subgraph.driver.rank, subgraph.sheet.depth, subgraph.connection.full_name

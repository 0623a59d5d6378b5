"""The first half of KiCad 9's work: joining what bears one name on one sheet, and linking buses to their members."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, count

from relnet.readers.kicad.schematic.hierarchy import Instance
from relnet.readers.kicad.schematic.nets.drivers import Driver, Rank, naming_driver
from relnet.readers.kicad.schematic.nets.kicad9.connections import Connection, connection_of, kind_of
from relnet.readers.kicad.schematic.nets.kicad9.orders import Order
from relnet.readers.kicad.schematic.nets.kicad9.subgraphs import NameIndex, Subgraph


class SheetJoiner:
    def __init__(self, drawn: Sequence[Subgraph], order: Order) -> None:
        """`drawn` has one subgraph for each piece of drawing, in the order in which KiCad takes them."""
        self._order = order
        self.index: NameIndex = defaultdict(dict)
        for subgraph in drawn:
            self.index[subgraph.connection.full_name][subgraph] = None
            if subgraph.connection.kind == "vector":
                self.index[_stem(subgraph.connection)][subgraph] = None
        buses = [subgraph for subgraph in drawn if subgraph.connection.is_bus]
        undrawn = list(chain.from_iterable(map(_undrawn_members, buses)))
        for member in undrawn:
            # KiCad leaves out the sheet's path here, so the member passes for a global net of that name.
            self.index[member.connection.name][member] = None
        self._suffixes: dict[str, Iterator[int]] = defaultdict(lambda: count(1))
        self._bus_names = {(one.driver.node, one.driver.name) for one in buses if one.driver}
        self._subgraphs = [*drawn, *undrawn]
        self._bearers: dict[tuple[Instance, str], list[Subgraph]] = defaultdict(list)
        for subgraph in self._subgraphs:
            own_name = subgraph.connection.name
            self._bearers[subgraph.sheet, own_name].append(subgraph)
            for label in subgraph.labels:
                if label.name != own_name:
                    self._bearers[subgraph.sheet, label.name].append(subgraph)

    def join(self) -> list[Subgraph]:
        """Returns the subgraphs that no other has absorbed."""
        for subgraph in self._subgraphs:
            if subgraph.absorbed_by:
                continue
            if subgraph.driver and not subgraph.joins_by_name:
                self._settle_sheet_pin(subgraph, subgraph.driver)
            if subgraph.joins_by_name:
                self._join_namesakes(subgraph)
        grown = {subgraph.survivor for subgraph in self._subgraphs if subgraph.absorbed_by}
        survivors = [subgraph for subgraph in self._subgraphs if not subgraph.absorbed_by]
        for subgraph in survivors:
            if subgraph in grown and subgraph.drivers:
                self._choose_driver_anew(subgraph)
        return survivors

    def _settle_sheet_pin(self, subgraph: Subgraph, pin: Driver) -> None:
        """A piece that only a sheet pin names gives way to any namesake. The last one left acts as a label."""
        connection = subgraph.connection
        namesakes = self.index[connection.full_name]
        if len(namesakes) < 2 and connection.kind == "vector":
            namesakes = self.index[_stem(connection)]
        if len(namesakes) < 2:
            subgraph.joins_by_name = all(other.sheet is not pin.sheet for other in self.index[connection.name])
            return
        renamed = (connection_of(pin, f"_{number}") for number in self._suffixes[connection.full_name])
        subgraph.connection = next(one for one in renamed if not self.index[one.full_name])
        del namesakes[subgraph]
        self.index[subgraph.connection.full_name][subgraph] = None

    def _join_namesakes(self, subgraph: Subgraph) -> None:
        """Absorb those that share a name with the subgraph. A bus is linked to a net instead."""
        own = subgraph.connection
        sought = [own, *self._lesser_names(subgraph)]
        for connection in sought:
            sought += connection.members
            for other in self._bearing(connection.name, subgraph):
                if own.is_bus and not other.connection.is_bus:
                    subgraph.member_nets.setdefault(connection, []).append(other)
                    other.buses[connection] = subgraph
                elif not own.is_bus or own.kind == other.connection.kind:
                    # KiCad does not go on to seek the other's own name, and so can miss the members of that label.
                    sought += self._lesser_names(other)
                    subgraph.absorb(other)

    def _lesser_names(self, subgraph: Subgraph) -> list[Connection]:
        own, labels = subgraph.connection, []
        for label in subgraph.labels:
            if label.name != own.name and kind_of(label) == own.kind:
                labels.append(label)
        return list(map(connection_of, self._order.any_way(labels))) if labels else []

    def _bearing(self, name: str, seeker: Subgraph) -> list[Subgraph]:
        """The other subgraphs on the seeker's sheet that answer to a name."""
        found, seen = [], {seeker}
        for bearer in self._bearers.get((seeker.sheet, name), ()):
            other = bearer.survivor
            if other not in seen:
                seen.add(other)
                if other.answers_to(name):
                    found.append(other)
        return found

    def _choose_driver_anew(self, subgraph: Subgraph) -> None:
        """The alphabet decides among equals, but not between labels that have each named a bus."""
        best = naming_driver(subgraph.drivers)
        if (best.node, best.name) in self._bus_names:
            named_a_bus = [one for one in subgraph.drivers if (one.node, one.name) in self._bus_names]
            best = self._order.any_way([one for one in named_a_bus if one.rank is best.rank])[0]
        subgraph.driver, subgraph.connection = best, connection_of(best)
        subgraph.has_several_labels = len(subgraph.labels) > 1


def _stem(vector: Connection) -> str:
    """Vectors are namesakes whatever their ranges."""
    return vector.full_name.partition("[")[0] + "[]"


def _undrawn_members(bus: Subgraph) -> Iterator[Subgraph]:
    """Each member of a bus that a local or global label names is a net, even if no wire bears its name."""
    if bus.driver and bus.driver.rank in (Rank.LABEL, Rank.GLOBAL_LABEL):
        for member in bus.connection.members:
            yield Subgraph(Connection("net", member.name, bus.sheet.names, bus.sheet, member.name))

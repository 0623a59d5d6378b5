"""KiCad's "subgraphs": the nets and buses of one sheet, before anything links them to another sheet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from relnet.readers.kicad.schematic.nets.drivers import Driver, naming_driver
from relnet.readers.kicad.schematic.nets.kicad9.connections import Connection, connection_of


class Subgraph:
    """A piece of drawing, with the pieces that it has absorbed because they share a label."""

    def __init__(self, connection: Connection, driver: Driver | None = None, drivers: Sequence[Driver] = ()) -> None:
        """A member of a bus that is not drawn has no drivers."""
        self.sheet = connection.sheet
        self.connection, self.driver, self.drivers = connection, driver, list(drivers)
        self.labels = [one for one in drivers if not one.child] if drivers else []
        """With the power pins."""
        self.joins_by_name = not (driver and driver.child)
        """A sheet pin gains this if no other piece has its name."""
        self.has_several_labels = len(self.labels) > 1
        self.absorbed_by: Subgraph | None = None
        self.member_nets: dict[Connection, list[Subgraph]] = {}
        """Of a bus: the nets on its sheet that bear the name of a member, by that member of one of its labels."""
        self.buses: dict[Connection, Subgraph] = {}
        """Of a net: the same links, seen from the other end."""

    @classmethod
    def drawn(cls, drivers: Sequence[Driver]) -> Subgraph:
        """The piece of drawing that these stand on."""
        driver = naming_driver(drivers)
        return cls(connection_of(driver), driver, drivers)

    @property
    def is_global(self) -> bool:
        return self.driver is not None and self.driver.is_global

    @property
    def survivor(self) -> Subgraph:
        """Itself, or the one that has absorbed it."""
        subgraph = self
        while subgraph.absorbed_by:
            subgraph = subgraph.absorbed_by
        return subgraph

    def answers_to(self, name: str) -> bool:
        """Whether a namesake on its sheet is joined with it."""
        if not self.joins_by_name:
            return False
        if name == self.connection.name:
            return True
        return self.has_several_labels and any(label.name == name for label in self.labels)

    def absorb(self, other: Subgraph) -> None:
        """Take over its labels and links. The driver is chosen anew only when all have been absorbed."""
        self.drivers += other.drivers
        self.labels += other.labels
        self.member_nets |= other.member_nets
        self.buses |= other.buses
        self.has_several_labels |= other.has_several_labels
        other.absorbed_by = self


NameIndex = defaultdict[str, dict[Subgraph, None]]
"""KiCad's index of subgraphs, in order, by full name. It is not updated at every renaming."""

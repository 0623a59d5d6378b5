"""KiCad's "drivers": the labels, power pins and sheet pins that can name a net or a bus."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from enum import IntEnum
from operator import attrgetter
from typing import NamedTuple

from relnet.readers.kicad.schematic.hierarchy import Instance
from relnet.readers.kicad.schematic.nets.buses import Bus


class Rank(IntEnum):
    """Strongest first."""

    GLOBAL_LABEL = 0
    POWER = 1
    HIDDEN_POWER_PIN = 2
    GLOBAL_BUS_MEMBER = 3
    LOCAL_POWER = 4
    BUS_MEMBER = 5
    LABEL = 6
    HIERARCHICAL_LABEL = 7
    SHEET_PIN = 8


_FIRST_LOCAL_RANK = Rank.LOCAL_POWER
_PRECEDENCE = attrgetter("standing", "full_name")

Node = Hashable
"""What can be joined: the number of a piece of drawing on one copy of a sheet, a global name, a port or a jumper."""


class Driver:
    """A name on one copy of a sheet, and what it stands on."""

    def __init__(
        self, rank: Rank, name: str, sheet: Instance, node: Node, piece: Hashable = None, bus: Bus | None = None
    ) -> None:
        self.rank, self.name, self.sheet = rank, name, sheet
        self.node = node
        self.piece_of_file = piece
        """Unlike the node, it is the same on all copies of a sheet."""
        self.bus = bus
        self.is_global = rank < _FIRST_LOCAL_RANK
        self.path = "" if self.is_global else sheet.names
        """What stands before its name, and before those of its members."""
        self.full_name = self.path + name
        self.standing = rank, 0 if self.is_global else sheet.depth
        """The lower wins."""
        self.child: Instance | None = None
        """Only a sheet pin has one: the sheet that it leads to."""
        self.is_output = False
        """Of a sheet pin."""

    @property
    def claim(self) -> str:
        """Equal for names that clash. Vectors do if they have the same stem, whatever their ranges."""
        return self.full_name.rpartition("[")[0] + "[]" if self.bus and self.bus.is_vector else self.full_name

    @property
    def width(self) -> int:
        return len(self.bus.members) if self.bus else 0

    @property
    def member_names(self) -> Sequence[str]:
        return self.bus.names if self.bus else ()

    def members_matched_with(self, other: Driver) -> Iterable[tuple[str, str]]:
        return self.bus.matched_with(other.bus) if self.bus and other.bus else ()


def strongest(drivers: Sequence[Driver]) -> Driver:
    """The one that names the net: by rank, then by the shortest path unless it is global, then by the alphabet."""
    return drivers[0] if len(drivers) == 1 else min(drivers, key=_PRECEDENCE)


def naming_driver(drivers: Sequence[Driver]) -> Driver:
    """The one that names a piece of drawing on its own sheet."""
    if len(drivers) == 1:
        return drivers[0]
    return min(drivers, key=lambda driver: (driver.rank, not driver.is_output, driver.name))


class SheetPins(NamedTuple):
    """Those that name their piece of drawing, because no label does."""

    joining: list[Driver]
    """They act as labels."""
    aloof: list[Driver]
    """Another piece has their name, and they do not join it."""
    rivals: list[Driver]
    """Those of both kinds that share their name. The last of them is taken to keep it; KiCad's choice varies."""


def naming_sheet_pins(drivers: Sequence[Driver]) -> SheetPins:
    """Sorts the sheet pins among one sheet's drivers by what becomes of their names."""
    on_piece: dict[Node, list[Driver]] = defaultdict(list)
    for driver in drivers:
        on_piece[driver.node].append(driver)
    chosen = [naming_driver(found) for found in on_piece.values()]
    global_names = {driver.name for driver in chosen if driver.is_global}
    labelled = {driver.claim for driver in chosen if not driver.child}
    namesakes: dict[str, list[Driver]] = defaultdict(list)
    for driver in chosen:
        if driver.child:
            namesakes[driver.claim].append(driver)
    pins = SheetPins([], [], [])
    for claim, (*earlier, last) in namesakes.items():
        pins.aloof.extend(earlier)
        if claim in labelled or last.name in global_names:
            pins.aloof.append(last)
        else:
            pins.joining.append(last)
            pins.rivals.extend([*earlier, last] if earlier else [])
    return pins

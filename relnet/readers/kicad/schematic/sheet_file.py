"""One `.kicad_sch` file, without its drawing."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from relnet.readers.kicad.schematic.kiutils_adapter import Label, Spot
from relnet.readers.kicad.schematic.library import LibrarySymbol
from relnet.readers.kicad.variants import Change, Flags

_TURNS = {0: (1, 0, 0, -1), 90: (0, -1, -1, 0), 180: (-1, 0, 0, 1), 270: (0, 1, 1, 0)}


class Use(NamedTuple):
    """What differs between the copies of a symbol or sheet, where its own sheet is used several times."""

    reference: str
    unit: int
    fields: Mapping[str, str]
    variants: Mapping[str, Change]
    page: str = ""
    """Of a sheet."""


@dataclass(eq=False)
class Symbol:
    lib_id: str
    lib_name: str
    uuid: str
    at: Spot
    turn: tuple[int, int, int, int]
    """The matrix that takes a library point, whose y grows upwards, to the sheet."""
    unit: int
    style: int
    flags: Flags
    fields: Mapping[str, str]
    alternates: Mapping[str, str]
    uses: Mapping[str, Use]

    def place(self, at: Spot) -> Spot:
        """Where a point of the library's symbol lies on the sheet."""
        a, b, c, d = self.turn
        (origin_x, origin_y), (x, y) = self.at, at
        return origin_x + a * x + b * y, origin_y + c * x + d * y


@dataclass(eq=False)
class SubSheet:
    name: str
    file: str
    uuid: str
    corners: tuple[Spot, ...]
    flags: Flags
    fields: Mapping[str, str]
    pins: tuple[Label, ...]
    uses: Mapping[str, Use]


class Text(NamedTuple):
    text: str
    at: Spot


@dataclass(eq=False)
class SheetFile:
    path: Path
    version: int = 0
    uuid: str = ""
    is_root: bool = False
    variables: dict[str, str] = field(default_factory=dict)
    library: dict[str, LibrarySymbol] = field(default_factory=dict)
    symbols: list[Symbol] = field(default_factory=list)
    sheets: list[SubSheet] = field(default_factory=list)
    wires: list[tuple[Spot, Spot]] = field(default_factory=list)
    buses: list[tuple[Spot, Spot]] = field(default_factory=list)
    bus_entries: list[tuple[Spot, Spot]] = field(default_factory=list)
    junctions: list[Spot] = field(default_factory=list)
    no_connects: list[Spot] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    bus_aliases: dict[str, list[str]] = field(default_factory=dict)
    has_excluding_area: bool = False
    """A rule area sets a flag, such as DNP, on what it holds."""
    texts: list[Text] = field(default_factory=list)
    legacy_uses: dict[str, Use] = field(default_factory=dict)
    """KiCad 6 keeps the references of all sheets in the root."""


def turn_of(degrees: float, mirror: str) -> tuple[int, int, int, int]:
    """A symbol's `turn`, from its angle and the axis that it is mirrored in."""
    a, b, c, d = _TURNS[round(degrees) % 360]
    if mirror == "x":
        return a, b, -c, -d
    if mirror == "y":
        return -a, -b, c, d
    return a, b, c, d

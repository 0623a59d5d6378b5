"""Where the pins of a sheet stand, and what its drawing joins."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from relnet.readers.kicad.schematic.kiutils_adapter import Spot
from relnet.readers.kicad.schematic.library import LibraryPin
from relnet.readers.kicad.schematic.nets.wiring import Drawing
from relnet.readers.kicad.schematic.placed import Placed
from relnet.readers.kicad.schematic.sheet_file import SheetFile


class Layout(NamedTuple):
    drawing: Drawing
    pins: Sequence[Sequence[tuple[LibraryPin, Spot]]]
    """Of each symbol, in the file's order."""


def lay_out(file: SheetFile, placed: Sequence[Placed]) -> Layout:
    """Works out what the wires of a file join, with its symbols as they are on one copy of the sheet."""
    live: set[Spot] = set()
    idle: set[Spot] = set()
    symbols = []
    for unit in placed:
        pins = []
        for pin in unit.pins():
            at = unit.symbol.place(pin.at)
            pins.append((pin, at))
            (idle if pin.type == "no_connect" else live).add(at)
        symbols.append(pins)
    return Layout(Drawing(file, live, idle), symbols)

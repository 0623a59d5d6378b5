"""Sorts pieces of drawing by file and page, which is the part of KiCad's order that a design does fix."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from relnet.design.notation.references import natural
from relnet.readers.kicad.schematic.hierarchy import Instance
from relnet.readers.kicad.schematic.kiutils_adapter import Spot
from relnet.readers.kicad.schematic.nets.drivers import Driver
from relnet.readers.kicad.schematic.nets.kicad9.orders import Order
from relnet.readers.kicad.schematic.sheet_file import SheetFile


class FilePieces(NamedTuple):
    """The pieces of drawing of one file."""

    copies: Sequence[Instance]
    pieces: Sequence[dict[Instance, list[Driver]]]
    """Each with its drivers on each copy of the sheet."""

    def in_order(self, order: Order) -> Iterator[list[Driver]]:
        """KiCad takes all the copies of a piece before the next piece."""
        copies = order.latest_first(self.copies)
        for piece in order.any_way(self.pieces):
            for sheet in copies:
                if sheet in piece:
                    yield piece[sheet]


class Pages:
    def __init__(self, sheets: Sequence[Instance]) -> None:
        self._copies: dict[SheetFile, list[Instance]] = defaultdict(list)
        for sheet in sorted(sheets, key=lambda sheet: (natural(_page(sheet)), _places(sheet))):
            self._copies[sheet.file].append(sheet)

    def by_file(self, drivers: Sequence[Driver]) -> list[FilePieces]:
        """A file comes at the page of its first copy. Its pieces are sorted, whatever their order in it."""
        files: dict[SheetFile, dict[Hashable, dict[Instance, list[Driver]]]] = defaultdict(dict)
        for driver in sorted(drivers, key=_alphabetical):
            piece = files[driver.sheet.file].setdefault(driver.piece_of_file, {})
            piece.setdefault(driver.sheet, []).append(driver)
        drawn_in = [file for file in self._copies if file in files]
        return [FilePieces(self._copies[file], list(files[file].values())) for file in drawn_in]


def _page(sheet: Instance) -> str:
    use = sheet.parent.use(sheet.entry.uses) if sheet.parent and sheet.entry else None
    return use.page if use else ""


def _places(sheet: Instance) -> list[Spot]:
    """Without page numbers, the sheets on a sheet follow it from left to right."""
    return [*_places(sheet.parent), sheet.entry.corners[0]] if sheet.parent and sheet.entry else []


def _alphabetical(driver: Driver) -> tuple[str, int, str]:
    return driver.name, driver.rank, driver.child.name if driver.child else ""

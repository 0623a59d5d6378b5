"""The user's own catalogues, in which parts are looked up by maker's number or LCSC code."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from relnet.classify.text.fields import Fields, by_role, role_of
from relnet.names.part_fields import part_number_rank
from relnet.prepared.regexes import own_regex

Row = Mapping[str, str]
"""The cells by their headings."""

_UNRANKED = (9, 0)
"""After every rank that `part_number_rank` gives a heading."""
_PARAMETER = own_regex(r"([^=|;]{1,80})=([^|;]*)")


class Entry(NamedTuple):
    """A part in a catalogue."""

    file: str
    found_by: str
    number: str
    """The maker's; empty if the catalogue has none."""
    fields: Fields


def folded(number: str) -> str:
    """The form in which numbers are compared, so that case and outer spaces do not count."""
    return number.strip().upper()


def key_columns(headings: Sequence[str]) -> list[str]:
    """The columns in which parts are looked up."""
    return [name for name in headings if role_of(name) in ("part_number", "lcsc")]


def look_up(paths: Sequence[Path], numbers: Collection[str]) -> dict[str, Entry]:
    """The entries for these numbers, by folded number. Later files lie over earlier ones, and first rows over later."""
    wanted = frozenset(map(folded, numbers)) - {""}
    entries: dict[str, Entry] = {}
    for path in reversed(paths):
        for row in _rows(path, wanted):
            for name in key_columns(list(row)):
                if folded(row[name]) in wanted:
                    entries.setdefault(folded(row[name]), _entry(path, row[name].strip(), row))
    return entries


def _rows(path: Path, wanted: Collection[str]) -> Iterator[Row]:
    # Imported here, since most runs have no catalogue.
    from relnet.classify.ordered import databases, spreadsheets

    if path.suffix.lower() == ".kicad_dbl":
        return databases.rows_of_library(path, wanted)
    return databases.rows(path, wanted) if databases.is_database(path) else spreadsheets.rows(path, wanted)


def _entry(path: Path, found_by: str, row: Row) -> Entry:
    cells: dict[str, str] = {}
    for name, text in row.items():
        if role_of(name) == "rating" and _PARAMETER.search(text):
            # Exports gather the figures in one cell: `Voltage Rated=50V|Tolerance=±10%`.
            cells.update({key.strip(): value for key, value in _PARAMETER.findall(text)})
        elif role_of(name) == "type":
            # Of `Crystals/Oscillators/Resonators,Crystals`, only the last step tells what the part is.
            _, _, cells[name] = text.rpartition(",")
        else:
            cells[name] = text
    fields = by_role(cells)
    numbers = dict(fields.get("part_number", ()))
    most_trusted = min(numbers, key=lambda heading: part_number_rank(heading) or _UNRANKED, default="")
    return Entry(path.name, found_by, numbers.get(most_trusted, ""), fields)

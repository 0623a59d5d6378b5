"""From the rows of one sheet to its parts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from relnet.design.model import Part
from relnet.design.notation.references import MAX_PARTS, MAX_RANGE, summarise
from relnet.prepared.regexes import own_regex
from relnet.readers.parts_list import cells
from relnet.readers.parts_list.columns import Columns, Row, find_columns, first_heading, heading_score, hold_references
from relnet.readers.parts_list.vocabulary import means
from relnet.readers.parts_list.wrapping import entries, is_group_title
from relnet.support.errors import InputError

_UNNAMED = "ITEM"
_ONE_REFERENCE = own_regex(r"[^\W\d]{1,4}\d{1,4}[A-Z]?")
_ONLY_REFERENCES = own_regex(r"(?:[^\W\d]{1,8}\d{1,9}(?!\d)\W*)+")


def list_parts(path: Path, rows: Sequence[Row], sheet: str, unnamed: int) -> Listing | None:
    """None if the rows have no headings of a parts list."""
    start = first_heading(rows)
    if start is None:
        return None
    listing = None
    for title, columns, body in _tables(rows, start):
        table = Listing(path, columns, listing.unnamed if listing else unnamed)
        table.read(body, title or sheet)
        if listing is None:
            listing = table
        elif not listing.covers(table):  # KiCad's scripts list every part twice: singly, then in groups.
            listing.extend(table)
    if listing:
        listing.compare_with_stated_count(rows)
    return listing


def _tables(rows: Sequence[Row], start: int) -> Iterator[tuple[str, Columns, Sequence[Row]]]:
    """Each table under its own headings, with the title just above them."""
    least = min(heading_score(rows[start]), 3)
    starts = [at for at in range(start, len(rows)) if _is_heading(rows[at], least)]
    for at, end in zip(starts, [*starts[1:], len(rows)]):
        if columns := find_columns(rows[at], rows[at + 1 : end]):
            title = _lone_text(rows[at - 1]) if at > start else ""
            yield title, columns, rows[at + 1 : end]


def _is_heading(row: Row, least: int) -> bool:
    counts = any(means(cell, "reference", "maybe_reference", "quantity") for cell in row.cells if cell)
    return counts and heading_score(row) >= least


def _lone_text(row: Row) -> str:
    filled = [cell for cell in row.cells if cell]
    return filled[0] if len(filled) == 1 else ""


class Listing:
    """The parts of one table, or of several that continue each other, and what to tell the user of them."""

    def __init__(self, path: Path, columns: Columns, unnamed: int) -> None:
        self.parts: list[Part] = []
        self.unnamed = unnamed
        """How many references were made up so far."""
        self._path, self._columns = path, columns
        self._refs: set[str] = set()
        self._notes: dict[str, list[str]] = {}

    @property
    def rank(self) -> tuple[int, int]:
        return len(self._refs), len(self.parts)

    @property
    def warnings(self) -> list[str]:
        return [f"{message}: {summarise(names)}." for message, names in self._notes.items()]

    def covers(self, other: Listing) -> bool:
        """True if the other only repeats references of this one."""
        return bool(other._refs) and other._refs <= self._refs and len(other._refs) * 2 > len(self._refs)

    @property
    def is_named(self) -> bool:
        return bool(self._refs)

    def is_continued_by(self, other: Listing) -> bool:
        """Another board's list would begin again at R1."""
        same_columns = self._columns.has_same_headings(other._columns)
        return same_columns and self.is_named and other.is_named and self._refs.isdisjoint(other._refs)

    def read_on(self, rows: Sequence[Row], sheet: str) -> Listing | None:
        """A sheet without headings, under this list's; None unless it has references in the same column."""
        if self._columns.reference is None or not hold_references(rows, self._columns.reference):
            return None
        listing = Listing(self._path, self._columns, self.unnamed)
        listing.read(rows, sheet)
        return listing

    def extend(self, other: Listing) -> None:
        self._make_room(len(other.parts), None)
        self.parts += other.parts
        self.unnamed = other.unnamed
        self._refs |= other._refs
        for message, names in other._notes.items():
            self.note(message, *names)

    def compare_with_stated_count(self, rows: Sequence[Row]) -> None:
        for row in rows:
            stated = cells.quantity(row.cell(1), alone=True) if means(row.cell(0), "stated_count") else None
            if stated and stated > len(self.parts):
                # No error: exporters count some parts that they then leave out.
                self.note(
                    "The list has fewer parts than it says, and may be cut short", f"{len(self.parts)} of {stated}"
                )

    def read(self, rows: Sequence[Row], title: str) -> None:
        columns = self._columns
        for index in columns.roles["position"]:
            self.note(
                "Placement files often leave out through-hole parts, and this has their column", columns.names[index]
            )
        section = title
        for row, has_wrapped_name in entries(rows, columns):
            lone = _lone_text(row)
            if has_wrapped_name:
                self.note("Names that run on in the next row are joined", row.cell(columns.reference))
            if _is_summary(row, columns):
                section = lone or section
            elif lone and not (row.cell(columns.reference) and _ONLY_REFERENCES.fullmatch(lone)):
                section = lone
                if not is_group_title(lone):
                    self._skip(row)
            else:
                self._add(row, f"listed under {section}" if cells.says_not_fitted(section) else "")

    def _add(self, row: Row, unfitted: str) -> None:
        part = cells.template(row, self._columns)
        refs = self._ordered(row, part) if self._columns.is_cart else self._named(row) or self._made_up(row, part)
        self._make_room(len(refs), row.line)
        try:
            reasons = cells.unfitted(row, self._columns, refs)
        except ValueError:
            reasons = {}
            self.note("Counted as fitted, since their do-not-fit mark is neither a yes nor a no", *refs)
        self.parts += (replace(part, ref=ref, key=ref, unfitted=reasons.get(ref, unfitted)) for ref in refs)

    def _named(self, row: Row) -> list[str]:
        text = self._columns.text(row, "quantity")
        count = cells.quantity(text, alone=False)
        refs = self._references(row, count)
        if len(refs) == 1 and count and not any(map(str.isdigit, refs[0])):
            refs *= self._bounded(count, row)  # `R?` or `R` stands for all of its row.
        if refs and text and count not in (0, len(refs)) and not cells.says_not_fitted(text):
            message = "The quantity disagrees with the references, which were counted instead"
            self.note(message, f"{refs[0]} (quantity {text[:20]}, {len(refs)} named)")
        self._refs.update(refs)
        return refs

    def _references(self, row: Row, count: int | None) -> list[str]:
        try:
            return cells.references(row.cell(self._columns.reference), count)
        except ValueError as error:
            raise InputError(str(error), self._path, row.line, "Mend the references.") from None

    def _ordered(self, row: Row, part: Part) -> list[str]:
        """In a cart, the references count. The buyer's column may also hold other words, such as a project's name."""
        name = (part.value or part.description)[:40] or "?"
        if self._columns.reference is None:
            self.note("This cart names no references, so spares and further boards in its quantities count too", name)
            return self._made_up(row, part)
        refs = self._references(row, None)
        if self._columns.has_customers_references:
            refs = [word for word in refs if _ONE_REFERENCE.fullmatch(word)]
        if not refs:
            self.note("Rows of the cart that name no references are not counted", name)
        self._refs.update(refs)
        return refs

    def _made_up(self, row: Row, part: Part) -> list[str]:
        text = self._columns.text(row, "quantity")
        name = part.value or part.description or part.footprint or part.symbol
        if not (text and (name or part.fields)):
            self._skip(row)
            return []
        count = cells.quantity(text, alone=True)
        if count is None and self._columns.reference is None:
            raise InputError(f"the quantity {text[:20]!r} is no plain whole number", self._path, row.line, "Write one.")
        if count is None:
            self._skip(row)
            return []
        first = self.unnamed + 1
        self.unnamed += self._bounded(count, row)
        if count:
            self.note(f"Rows without references are counted by quantity, as {_UNNAMED}1 and so on", name[:40] or "?")
        return [f"{_UNNAMED}{number}" for number in range(first, self.unnamed + 1)]

    def _skip(self, row: Row) -> None:
        text = " ".join(cell for cell in row.cells if cell)
        self.note("Rows with neither references nor a quantity are not counted", repr(text[:40]))

    def note(self, message: str, *names: str) -> None:
        self._notes.setdefault(message, []).extend(names)

    def _bounded(self, count: int, row: Row) -> int:
        if count > MAX_RANGE:
            cause = f"the quantity {count:,} is past the limit of {MAX_RANGE:,}"
            raise InputError(cause, self._path, row.line, "Give the quantity for one board.")
        return count

    def _make_room(self, more: int, line: int | None) -> None:
        if len(self.parts) + more > MAX_PARTS:
            raise InputError(f"the list has more than {MAX_PARTS:,} parts, which is the limit", self._path, line)


def _is_summary(row: Row, columns: Columns) -> bool:
    """True for a total, a comment, a form's frame, or a line such as `Date:` or `Fitted Components:`."""
    reference = row.cell(columns.reference)
    first = next(cell for cell in row.cells if cell)
    if first.startswith(("# ", "//")):
        return True
    if not _ONLY_REFERENCES.fullmatch(reference) and any(means(cell, "form") for cell in row.cells if cell):
        return True
    if _ONLY_REFERENCES.fullmatch(reference) and first != reference and not first.endswith(":"):
        return False
    if first.endswith(":") or means(first, "totals"):
        return True
    return not reference and any(means(cell, "totals") for cell in row.cells)

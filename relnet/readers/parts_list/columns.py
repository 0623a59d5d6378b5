"""Finds the row of headings, and what each column holds."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from relnet.design.frozen import frozen
from relnet.design.notation.references import latinise
from relnet.names.part_fields import fold
from relnet.prepared.regexes import own_regex
from relnet.readers.parts_list.vocabulary import means, words

MAX_TITLE_ROWS = 200
_NAMING = ("value", "part_number", "description")
_ROLES = ("quantity", *_NAMING, "footprint", "symbol", "unfitted", "fitted", "position")
_SAMPLE_ROWS = 50
_FEWEST_HEADINGS = 2
_NUMBERED = own_regex(r"[^\W\d] ?[\d?]")
_INVISIBLE = own_regex("[\u200b-\u200f\u2060\ufeff\xad\x1a]")
_NOTHING = own_regex(r"[-–—~_=:]+")
_REFERENCE = own_regex(r"[A-Z]{1,4}\d{1,4}(?![^\W_])", re.IGNORECASE)
_SURE_REFERENCE = own_regex(
    r"(?:(?:[RCLDUQJ]|V[DT]|D[AD]|IC)\d{1,4}|(?:JP|LED|CON|CN|TP|FB|FU|HL|BT|S[ABVW]|R[NV]|X[PST]?|[FKPSTY])\d\d?)"
    r"(?![^\W_])",
    re.IGNORECASE,
)


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, index: int | None) -> str:
        return self.cells[index] if index is not None and index < len(self.cells) else ""


def tidy_row(line: int, cells: Iterable[str]) -> Row:
    """Cells on one line each, without invisible characters or the signs that stand for "nothing"."""
    texts = (" ".join(_INVISIBLE.sub("", cell).split()) for cell in cells)
    return Row(line, ["" if _NOTHING.fullmatch(text) else text for text in texts])


def cell_text(value: object) -> str:
    """A workbook holds every number as a float."""
    return f"{value:.15g}" if isinstance(value, float) else str(value)


@frozen
class Columns:
    """What each column of one table holds, by its place."""

    names: list[str]
    """Unique, and never empty."""
    reference: int | None
    roles: dict[str, list[int]]
    """The columns that may hold each thing, the best first."""

    @cached_property
    def is_cart(self) -> bool:
        """A distributor's order, whose quantities take in spares and several boards."""
        quantity = [self.names[index] for index in self.roles["quantity"]]
        if any(means(name, "ordered_quantity") for name in quantity):
            return True
        if self.reference is None:
            return any(means(name, "customer_reference") for name in self.names)
        return self.has_customers_references

    @property
    def has_customers_references(self) -> bool:
        return self.reference is not None and means(self.names[self.reference], "customer_reference")

    def has_same_headings(self, other: Columns) -> bool:
        """Of the columns that tell what a part is, in any order and spelling."""
        return self._telling_headings == other._telling_headings

    @property
    def _telling_headings(self) -> set[str]:
        indexes = [] if self.reference is None else [self.reference]
        for role in ("quantity", *_NAMING, "footprint"):
            indexes += self.roles[role]
        return {fold(self.names[index]) for index in indexes}

    def filled(self, row: Row, role: str) -> int | None:
        """The best column for this role in which the row has a text."""
        return next((index for index in self.roles[role] if row.cell(index)), None)

    def text(self, row: Row, role: str) -> str:
        return row.cell(self.filled(row, role))


def is_heading_word(text: str) -> bool:
    """Whether the text is a known heading of any column that relnet uses."""
    return means(text, "reference", "maybe_reference", *_ROLES)


def heading_score(row: Row) -> int:
    """How many things the row's cells name; 0 unless they are enough for a parts list."""
    folded = {fold(cell) for cell in row.cells if cell}
    found = {role for role in ("reference", "maybe_reference", *_ROLES) if not folded.isdisjoint(words(role))}
    known = len({word for role in found for word in folded.intersection(words(role))})
    counts = found & {"reference", "maybe_reference", "quantity"}
    describes = found & {*_NAMING, "footprint", "symbol"} or (len(counts) > 1 and "quantity" in counts)
    return known if counts and describes and known >= _FEWEST_HEADINGS else 0


def first_heading(rows: Sequence[Row]) -> int | None:
    """The best of the first rows, since a title block may hold a heading's word or two."""
    scores = [heading_score(row) for row in rows[:MAX_TITLE_ROWS]]
    for index, score in enumerate(scores):
        if score > _FEWEST_HEADINGS or _heads_references(rows, index):
            return index
    return scores.index(_FEWEST_HEADINGS) if _FEWEST_HEADINGS in scores else None


def _heads_references(rows: Sequence[Row], index: int) -> bool:
    below = rows[index + 1 : index + 2]
    return bool(heading_score(rows[index])) and any(hold_references(below, at) for at in range(len(rows[index].cells)))


def find_columns(heading: Row, body: Sequence[Row]) -> Columns | None:
    """None if no column counts the parts."""
    folded = [fold(cell) for cell in heading.cells]

    def ranked(role: str) -> list[int]:
        ranks = words(role)
        return sorted((index for index, word in enumerate(folded) if word in ranks), key=lambda at: ranks[folded[at]])

    sure = ranked("reference")
    fitting = (index for index in sure + ranked("maybe_reference") if hold_references(body[:_SAMPLE_ROWS], index))
    customers = (index for index in ranked("customer_reference") if _name_any_reference(body, index))
    reference = next(chain(fitting, sure, customers), None)
    roles = {}
    for role in _ROLES:
        roles[role] = [index for index in ranked(role) if index != reference]
    roles["quantity"] = roles["quantity"][:1]
    is_numbered = any(_NUMBERED.search(row.cell(reference)) for row in body)
    if not (roles["quantity"] or is_numbered or (sure and not body)):
        return None
    return Columns(_unique(heading.cells), reference, roles)


def hold_references(rows: Sequence[Row], index: int) -> bool:
    """Whether most cells of this column look like references."""
    cells = [latinise(row.cell(index)) for row in rows if row.cell(index)]
    like = sum(bool(_REFERENCE.match(cell)) for cell in cells)
    # Part numbers such as BC547 look like references too, so one must be beyond doubt.
    return like * 2 > len(cells) and any(_SURE_REFERENCE.match(cell) for cell in cells)


def _name_any_reference(rows: Sequence[Row], index: int) -> bool:
    """Buyers fill their column in a cart only here and there, and with other words too."""
    return any(_SURE_REFERENCE.match(word) for row in rows for word in row.cell(index).split())


def _unique(headings: list[str]) -> list[str]:
    seen: Counter[str] = Counter()
    names = []
    for index, heading in enumerate(headings, 1):
        name = heading or f"Column {index}"
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return names

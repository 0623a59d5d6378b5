"""Joins the rows over which one entry of a list is wrapped."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from relnet.prepared.regexes import own_regex
from relnet.readers.parts_list.cells import says_not_fitted
from relnet.readers.parts_list.columns import Columns, Row
from relnet.readers.parts_list.vocabulary import means

MAX_WRAPPED_ROWS = 1000
_PREFIX = own_regex(r"[^\W\d]*")
_RUNS_ON = (",", "...", "…")


class Entry(NamedTuple):
    row: Row
    has_wrapped_name: bool = False


def entries(rows: Sequence[Row], columns: Columns) -> Iterator[Entry]:
    """Any list may wrap its references, as OrCAD's do. Only an ЕСКД form, whose rows have one height, wraps names."""
    is_form = any(means(name, "wrapping") for name in columns.names)
    group: list[Row] = []
    for row, following in zip_longest(rows, rows[1:]):
        if group and not _continues(group, row, following, columns, is_form):
            yield _joined(group, columns)
            group = []
        group.append(row)
    if group:
        yield _joined(group, columns)


def is_group_title(text: str) -> bool:
    """`Резисторы`, also with the type that they share: `Резисторы С2-33Н`."""
    return means(text.partition(" ")[0], "groups")


def _continues(group: Sequence[Row], row: Row, following: Row | None, columns: Columns, is_form: bool) -> bool:
    if not group[0].cell(columns.reference) or len(group) >= MAX_WRAPPED_ROWS:
        return False
    has_count = any(columns.text(member, "quantity") for member in group)
    counts_twice = has_count and bool(columns.text(row, "quantity"))
    if not row.cell(columns.reference):
        is_next_line = row.line == group[-1].line + 1
        return is_form and is_next_line and not counts_twice and not _is_title(row, group[0], following, columns)
    if not group[-1].cell(columns.reference).endswith(_RUNS_ON):
        return False
    describes_twice = _describes(row, columns) and any(_describes(member, columns) for member in group)
    return not describes_twice or (is_form and bool(columns.roles["quantity"]) and not counts_twice)


def _describes(row: Row, columns: Columns) -> bool:
    return any(cell for index, cell in enumerate(row.cells) if index != columns.reference)


def _is_title(row: Row, entry: Row, following: Row | None, columns: Columns) -> bool:
    """Whether a row without references starts something new: a group, a total, or the form's frame."""
    name = columns.text(row, "value") or columns.text(row, "description")
    if any(means(cell, "totals", "form") for cell in row.cells if cell):
        return True
    if not name or columns.text(row, "quantity"):
        return False
    if is_group_title(name) or name.endswith(":") or says_not_fitted(name):
        return True
    kinds = {_PREFIX.findall(one.cell(columns.reference))[0] for one in (entry, following or entry)}
    is_plain_words = name[0].isupper() and not name.isupper() and not any(map(str.isdigit, name))
    return is_plain_words and len(kinds - {""}) > 1


def _joined(group: Sequence[Row], columns: Columns) -> Entry:
    if len(group) == 1:
        return Entry(group[0])
    cells = [_run_on(pieces) for pieces in zip_longest(*(row.cells for row in group), fillvalue="")]
    return Entry(Row(group[0].line, cells), sum(bool(columns.text(row, "value")) for row in group) > 1)


def _run_on(pieces: Sequence[str]) -> str:
    """A type such as `К50-35-25В-470мкФ` is broken after a hyphen."""
    return "".join(piece if piece.endswith("-") else f"{piece} " for piece in pieces if piece).strip()

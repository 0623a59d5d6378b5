"""Text with commas, semicolons, tabs or bars between its cells."""

from __future__ import annotations

import csv
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from relnet.prepared.regexes import own_regex
from relnet.readers.parts_list.columns import (
    MAX_TITLE_ROWS,
    Row,
    first_heading,
    heading_score,
    tidy_row,
)
from relnet.readers.parts_list.tables.limits import MAX_BYTES, MAX_CELLS, MAX_ROWS
from relnet.support.errors import InputError

_HEAD_CHARACTERS = 1 << 17
_SEPARATORS = ",;\t|"
# Spreadsheets keep the zero of 0603 by writing ="0603".
_TEXT_FORMULA = own_regex(r'\A="(.*)"\Z')


def rows(path: Path, text: str) -> list[Row]:
    """The rows that hold anything; none if no separator brings out a row of headings."""
    scores = {separator: _score(text[:_HEAD_CHARACTERS], separator) for separator in _SEPARATORS}
    separator = max(scores, key=scores.__getitem__)
    if not scores[separator]:
        return []
    if len(text) > MAX_BYTES or text.count("\n") > MAX_ROWS or text.count(separator) > MAX_CELLS:
        limits = f"{MAX_BYTES >> 20} MB, {MAX_ROWS:,} rows or {MAX_CELLS:,} cells"
        raise InputError(f"this parts list is past the limit of {limits}", path)
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError("this parts list is damaged: it holds zero bytes", path, line, "Save it again.")
    found = list(_rows(path, text, separator))
    heading = first_heading(found) or 0
    _check_widths(path, found[heading:], separator, text.endswith("\n"))
    return found


def _score(head: str, separator: str) -> int:
    best = 0
    with suppress(csv.Error):
        reader = csv.reader(head.replace("\0", "").splitlines(), delimiter=separator, skipinitialspace=True)
        for cells in islice(filter(any, reader), MAX_TITLE_ROWS):
            best = max(best, heading_score(tidy_row(0, cells)))
    return best


def _rows(path: Path, text: str, separator: str) -> Iterator[Row]:
    # With one more line, a quote left open on the last spans lines like any other.
    lines = [f"{line}\n" for line in text.split("\n")] + ["\n"]
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    start = 0
    try:
        for cells in reader:
            if reader.line_num > start + 1:
                _refuse_stray_quote(lines[start : reader.line_num], separator)
            row = tidy_row(start + 1, (_TEXT_FORMULA.sub(r"\1", cell) for cell in cells))
            if any(row.cells):
                yield row
            start = reader.line_num
    except csv.Error:
        cause = f"a cell's quote is not closed, or the cell has over {csv.field_size_limit():,} characters"
        raise InputError(cause, path, start + 1, "Mend the row; the file may be cut short.") from None


def _refuse_stray_quote(lines: list[str], separator: str) -> None:
    """One would swallow the rows that follow. Only a strict reading shows it, by raising `csv.Error`."""
    list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))


def _check_widths(path: Path, table: list[Row], separator: str, ends_line: bool) -> None:
    """Refuses rows whose cells have slipped into other columns, and a last row that was cut."""
    if len(table) < 2:
        return
    heading, *body = table
    widths = Counter(len(row.cells) for row in body)
    usual = max(widths, key=widths.__getitem__)
    for row in body:
        width = len(heading.cells)
        if len(row.cells) > width and heading_score(row):
            heading = row
        elif separator != "\t" and (any(row.cells[width:]) or len(row.cells) > max(width, usual)):
            cause = f"this row has {len(row.cells)} cells under {width} headings"
            raise InputError(cause, path, row.line, f"Put quotes around a cell that holds {separator!r}.")
    last = body[-1]
    is_short = len(last.cells) < min(len(row.cells) for row in table[:-1])
    if is_short and not ends_line:
        cause = f"the last row stops after {len(last.cells)} of {len(heading.cells)} cells"
        raise InputError(cause, path, last.line, "The file may be cut short; if it is whole, end it with a line break.")

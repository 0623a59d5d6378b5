"""Tables in HTML, as Eagle's bom.ulp writes them and as web shops save them under the name of a workbook."""

from __future__ import annotations

import re
from html import unescape
from pathlib import Path

from relnet.prepared.regexes import own_regex
from relnet.readers.parts_list.columns import Row, tidy_row
from relnet.readers.parts_list.tables.limits import Room, check_bytes
from relnet.support.errors import InputError

_TABLE = own_regex(r"<table[\s>]", re.IGNORECASE)
_ROW = own_regex(r"<tr(?:\s[^<>]*)?>", re.IGNORECASE)
_CELL = own_regex(r"<t[dh](\s[^<>]*)?>", re.IGNORECASE)
_SPAN = own_regex(r"colspan\s*=\s*\W?(\d{1,2})", re.IGNORECASE)
_TABLE_END = own_regex(r"</table\s*>", re.IGNORECASE)
_BREAK = own_regex(r"<(?:br|p)\b[^<>]*>", re.IGNORECASE)
_TAG = own_regex(r"</?[a-z][^<>]*>", re.IGNORECASE)


def is_html(text: str) -> bool:
    """Whether the text is a web page with a table, whatever its file's ending."""
    return text.lstrip().startswith("<") and bool(_TABLE.search(text))


def rows(path: Path, text: str) -> list[Row]:
    """Those of all tables, one after the other."""
    check_bytes(path, len(text))
    *tables, rest = _TABLE_END.split(text)
    if _ROW.search(rest):
        raise InputError("the last table is never closed, so the file may be cut short", path, remedy="Save it again.")
    room, found, line = Room(path), [], 1
    for table in tables:
        before, *pieces = _ROW.split(table)
        line += before.count("\n")
        for piece in pieces:
            cells = _cells(piece, room)
            found.append(tidy_row(line, cells))
            line += piece.count("\n")
    return [row for row in found if any(row.cells)]


def _cells(row: str, room: Room) -> list[str]:
    _, *pieces = _CELL.split(row)
    cells = []
    room.take(rows=1)
    for attributes, content in zip(pieces[::2], pieces[1::2]):
        span = _SPAN.search(attributes or "")
        blanks = [""] * (int(span[1]) - 1 if span else 0)
        room.take(cells=1 + len(blanks))
        cells += [unescape(_TAG.sub("", _BREAK.sub(" ", content))), *blanks]
    return cells

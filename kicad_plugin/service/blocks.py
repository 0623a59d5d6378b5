"""relnet's lines and tables, as the window takes them."""

from __future__ import annotations

from collections.abc import Iterable

from relnet.report.console import terminal
from relnet.report.table import Table

from ..messages import Block


def as_blocks(pieces: Iterable[terminal.Block]) -> list[Block]:
    """Empty lines and tables are left out."""
    blocks: list[Block] = []
    for piece in pieces:
        if isinstance(piece, Table):
            if piece.rows:
                blocks.append(_table(piece))
        elif isinstance(piece, terminal.Line):
            blocks.append({"text": piece.text, "tone": piece.tone})
        elif piece:
            blocks.append({"text": piece, "tone": ""})
    return blocks


def _table(table: Table) -> Block:

    return {
        "title": table.title,
        "headings": [column.title for column in table.columns],
        "right_aligned": [column.show is not None for column in table.columns],
        "rows": [table.texts(row) for row in table.rows],
        "note": table.note,
    }

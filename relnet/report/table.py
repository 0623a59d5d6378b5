"""A table of plain values, which each output format draws in its own way."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple, Union

from relnet.design.frozen import frozen

Cell = Union[str, float, None]


class Column(NamedTuple):
    title: str
    show: Callable[[float], str] | None = None
    """Turns the column's numbers into text; None for a column of text."""

    def text(self, cell: Cell) -> str:
        if cell is None:
            return ""
        return self.show(cell) if self.show and not isinstance(cell, str) else str(cell)


@frozen
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    note: str = ""

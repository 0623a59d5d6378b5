"""What a note is made of. All its text is final: the writers only lay it out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Union

from relnet.report.charts import Chart
from relnet.report.language import Language


class Text(NamedTuple):
    style: str
    """`title`, `heading`, `paragraph`, `formula` or `item`."""
    text: str


class Grid(NamedTuple):
    caption: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[bool]


class Figure(NamedTuple):
    caption: str
    chart: Chart


Block = Union[Text, Grid, Figure]


class Document:
    """Numbers its headings, tables and figures. A `key` names a text of the language."""

    def __init__(self, words: Language) -> None:
        self.words = words
        self.blocks: list[Block] = []
        self._counts = dict.fromkeys(("heading", "table", "figure"), 0)

    def _next(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def add(self, style: str, text: str) -> None:
        self.blocks.append(Text(style, text))

    def heading(self, key: str) -> None:
        self.add("heading", f"{self._next('heading')} {self.words.say(key)}")

    def paragraph(self, key: str, /, **values: object) -> None:
        self.add("paragraph", self.words.say(key, **values))

    def formula(self, key: str, /, **values: object) -> None:
        self.add("formula", self.words.say(key, **values))

    def table(self, key: str, rows: Iterable[Sequence[object]], title: str = "", text_columns: int = 1) -> None:
        cells = [[self.words.cell(cell) for cell in row] for row in rows]
        if cells:
            caption = self.words.say("table", number=self._next("table"), title=title or self.words.say(key))
            headings = self.words.say(f"{key}_columns").split(" | ")
            filled = [index for index in range(len(headings)) if any(row[index].strip("–") for row in cells)]
            headings, *cells = [[row[index] for index in filled] for row in (headings, *cells)]
            numeric = [
                index >= text_columns and all(not row[index][:1].isalpha() for row in cells)
                for index in range(len(headings))
            ]
            self.blocks.append(Grid(caption, headings, cells, numeric))

    def figure(self, chart: Chart) -> None:
        self.blocks.append(Figure(self.words.say("figure", number=self._next("figure"), title=chart.title), chart))

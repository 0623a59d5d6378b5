"""Lays text and tables out for a terminal: plain when piped or under NO_COLOR, and when piped 80 columns wide.

A library such as rich would do the same. But importing it and drawing with it took 45 ms of CPU, which is a tenth or
more of a small project's whole run, and we had to work out the columns' widths ourselves in any case.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any, Union
from unicodedata import combining, east_asian_width

from relnet.design.finding import Finding
from relnet.design.frozen import frozen
from relnet.report.console.progress import clear_progress
from relnet.report.phrasing.safe_text import NO_BREAK_SPACE, printable, with_units_tied
from relnet.report.table import Table

_PLAIN_WIDTH = 80
_MAX_WIDTH = 120
_SHORT = 12
"""Cells up to this width, such as "568,100 h", stay on one line."""
_GAP = "  "
"""Before each column of a table."""
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True},
    "good": {"bold": True, "fg": "green"},
    "bad": {"bold": True, "fg": "red"},
    "warning": {"fg": "yellow"},
    "quiet": {"dim": True},
}
SEVERITY_TONES = {"error": "bad", "warning": "warning"}
"""A note has none."""


@frozen
class Line:
    text: str
    tone: str = ""
    """`title`, `good`, `bad`, `warning` or `quiet`."""
    indent: int = 0


Block = Union[str, Line, Table]


def finding_line(finding: Finding, indent: int = 0) -> Line:
    """A finding with its remedy, in the colour of its severity."""
    tone = SEVERITY_TONES.get(finding.severity, "")
    return Line(f"{finding.severity}: {finding.message} {finding.fix}", tone, indent)


def show(*blocks: Block) -> None:
    """Print the blocks, in colour and at its own width if stdout is a terminal."""
    import click  # only here, since the plugin uses this module's lines and does not carry click

    clear_progress()
    if not sys.stdout.isatty():
        sys.stdout.write(render(*blocks))
        return
    from shutil import get_terminal_size

    # Before Python 3.11, a terminal that does not tell its size has no columns.
    width = min(get_terminal_size().columns or _PLAIN_WIDTH, _MAX_WIDTH)
    has_colour = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    for text, tone in _rows_of_text(blocks, width):
        click.echo(click.style(text, **_STYLES[tone]) if tone and has_colour else text)


def render(*blocks: Block, width: int = _PLAIN_WIDTH) -> str:
    """The blocks as plain text, for a pipe or a file."""
    return "".join(f"{text}\n" for text, _ in _rows_of_text(blocks, width))


def _rows_of_text(blocks: Sequence[Block], width: int) -> Iterator[tuple[str, str]]:
    """Each row of the screen, with its tone."""
    for block in blocks:
        if isinstance(block, Table):
            yield from _table(block, width)
            continue
        line = Line(block) if isinstance(block, str) else block
        for text in _wrapped(printable(line.text), width - line.indent):
            yield (" " * line.indent + text).rstrip(), line.tone


def _table(table: Table, width: int) -> Iterator[tuple[str, str]]:
    yield from _rows_of_text(["", Line(table.title, "title")] if table.title else [""], width)
    headings = [column.title for column in table.columns]
    rows = [[printable(cell) for cell in table.texts(row)] for row in table.rows]
    widths = _widths(list(zip(headings, *rows)), width - len(_GAP) * len(headings))
    is_numeric = [column.show is not None for column in table.columns]
    if any(headings):
        for text in _table_row(headings, widths, is_numeric):
            yield text, "quiet"
    for row in rows:
        for text in _table_row(row, widths, is_numeric):
            yield text, ""
    if table.note:
        yield from _rows_of_text([Line(table.note, "quiet", len(_GAP))], width)


def _table_row(cells: Sequence[str], widths: Sequence[int], is_numeric: Sequence[bool]) -> Iterator[str]:
    """As many rows of the screen as its tallest cell takes."""
    for pieces in zip_longest(*map(_wrapped, cells, widths), fillvalue=""):
        text = ""
        for piece, width, to_the_right in zip(pieces, widths, is_numeric):
            padding = " " * (width - _width(piece))
            text += _GAP + (padding + piece if to_the_right else piece + padding)
        yield text.rstrip()


def _widths(columns: Sequence[Sequence[str]], room: int) -> list[int]:
    """The widest column gives way. Prose wraps first; only then is a word, such as a part number, broken."""
    widths = [min(max(map(_width, texts)), _MAX_WIDTH) for texts in columns]
    if sum(widths) > room:
        longest_words = [max(map(_width, " ".join(texts).split(" "))) for texts in columns]
        _narrow(widths, room, least=[max(word, _SHORT) for word in longest_words])
        _narrow(widths, room, least=[1] * len(columns))
    return widths


def _narrow(widths: list[int], room: int, least: Sequence[int]) -> None:
    while sum(widths) > room:
        can_give = [column for column, width in enumerate(widths) if width > least[column]]
        if not can_give:
            return
        widths[max(can_give, key=lambda column: widths[column])] -= 1


def _wrapped(text: str, room: int) -> list[str]:
    """A number stays with its unit. `textwrap` would not do, since it takes Chinese letters to be one column wide."""
    lines = []
    for paragraph in text.expandtabs().split("\n"):
        lines += [paragraph] if _width(paragraph) <= room else _filled(with_units_tied(paragraph).split(" "), room)
    return lines


def _filled(words: Sequence[str], room: int) -> list[str]:
    lines: list[str] = []
    for word in words:
        if lines and _width(lines[-1]) + 1 + _width(word) <= room:
            lines[-1] += f" {word}"
        else:
            lines += [word] if _width(word) <= room else _parted(word, room)
    return [line.replace(NO_BREAK_SPACE, " ").rstrip() for line in lines]


def _parted(word: str, room: int) -> list[str]:
    pieces = [""]
    for letter in word:
        if pieces[-1] and _width(pieces[-1] + letter) > room:
            pieces.append("")
        pieces[-1] += letter
    return pieces


def _width(text: str) -> int:
    """In columns of the terminal."""
    if text.isascii():
        return len(text)
    return sum(2 if east_asian_width(letter) in "WF" else 1 for letter in text if not combining(letter))

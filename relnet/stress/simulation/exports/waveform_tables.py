"""Waveforms as text in columns: KiCad's CSV, LTspice's text export, ngspice's `wrdata` and `print`, Xyce's `.prn`."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path

from relnet.prepared.regexes import own_regex
from relnet.stress.simulation.plots import Analysis, Export, Plot, in_blocks, refuse_small_signal
from relnet.support.encoding import encoding_of
from relnet.support.errors import InputError
from relnet.support.files import opened, read_head, read_text

IN_MEMORY_BYTES = 8 << 20
_HEAD_BYTES = 1 << 16
_MAX_LINE = 1 << 22
_TITLE_LINES = 50
_LINES_BEFORE_FIRST_ROW = 5
_SIGNAL = own_regex(r"\b[vip]\w?\(|#branch|^@", re.IGNORECASE)
_ROW_OF_WRDATA = own_regex(r"\s*(?:[-+]?\d\.\d+e[-+]\d+\s*){2,}")
_ROW = own_regex(r'[-+\d\s.,;eE"()°dB]+')
_NUMBER_START = own_regex(r'[\s"]*[-+−.,]?\d')
_TIME = own_regex(r"(time|t)\b\W*(?:(?P<prefix>[munµ]?)s\W*)?", re.IGNORECASE)
_STEP = own_regex(r"Step Information: *(.*?) *(?:\((?:Run|Step).*)?$")
_SECONDS = {"": 1.0, "m": 1e-3, "u": 1e-6, "μ": 1e-6, "n": 1e-9}
"""By the prefix of a time's unit, as `casefold` spells it."""


def read(path: Path, head: str) -> Export | None:
    """The table that starts within the `head` of the file. None if there is no such table."""
    lines = head.split("\n")
    if _ROW_OF_WRDATA.fullmatch(lines[0][:2000]):
        raise InputError("the columns have no names", path, 1, "In ngspice, put 'set wr_vecnames' before 'wrdata'.")
    for number, line in enumerate(lines[:_TITLE_LINES], 1):
        table = _Table(path, number, line)
        if len(table.names) > 1 and "=" not in line and _numbers_follow(lines[number:]):
            if table.axis_name.casefold().startswith("freq"):
                raise refuse_small_signal(path)
            if table.holds_signals():
                return Export(path, [table.plot()])
    return None


def _numbers_follow(lines: Sequence[str]) -> bool:
    for line in lines[:_LINES_BEFORE_FIRST_ROW]:
        is_rule = not line.strip("-;, \t")
        if not is_rule and not _STEP.match(line):
            return bool(_ROW.fullmatch(line))
    return False


class _Table:
    """The rows under a line that is taken as a heading."""

    def __init__(self, path: Path, heading_number: int, heading: str) -> None:
        self._path, self._heading_number = path, heading_number
        outside_brackets = re.sub(r"\([^()]*\)", "", heading)
        self._separator = next((mark for mark in ";\t," if mark in outside_brackets), None)
        self.names = self._names_in(heading)
        self._steps: list[str] = []

    @property
    def _axis_column(self) -> int:
        """ngspice's `print` and Xyce number the rows in a column before it."""
        return 1 if self.names[0].casefold() == "index" else 0

    @property
    def axis_name(self) -> str:
        return self.names[self._axis_column]

    def holds_signals(self) -> bool:
        is_run = bool(_TIME.fullmatch(self.axis_name)) or self.axis_name.endswith("-sweep")
        return is_run or any(map(_SIGNAL.search, self.names))

    def plot(self) -> Plot:
        # wrdata repeats the axis before each vector.
        signals = [
            place for place, name in enumerate(self.names) if place > self._axis_column and name != self.axis_name
        ]
        columns = [self._axis_column, *signals]
        analysis: Analysis
        if time := _TIME.fullmatch(self.axis_name):
            analysis, scale = "transient", _SECONDS[(time["prefix"] or "").casefold()]
        elif _SIGNAL.search(self.axis_name):
            # ngspice writes an operating point against the first vector that it holds.
            analysis, scale = "operating point", 1.0
        else:
            analysis, scale = "DC sweep", 1.0
        names, blocks = [self.names[place] for place in columns], in_blocks(self._rows(columns, scale), len(columns))
        return Plot(analysis, names, blocks, has_axis=analysis != "operating point", steps=self._steps)

    def _names_in(self, line: str) -> list[str]:
        # The comma of `v(a,b)` parts no cells.
        cells = re.split(r",(?![^()]*\))", line) if self._separator == "," else line.split(self._separator)
        names = [cell.strip().strip('"') for cell in cells]
        while names and not names[-1]:
            names.pop()
        return names

    def _rows(self, columns: Sequence[int], axis_scale: float) -> Iterator[list[float]]:
        for number, line in islice(enumerate(_lines(self._path), 1), self._heading_number, None):
            if row := self._numbers_in(line, columns):
                row[0] *= axis_scale
                yield row
            elif step := _STEP.match(line):
                self._steps.append(step[1])
            else:
                self._check_is_harmless(line, number)

    def _numbers_in(self, line: str, columns: Sequence[int]) -> list[float]:
        """Empty unless the line is a whole row."""
        with_points = line if self._separator == "," else line.replace(",", ".")
        plain = with_points.replace('"', "").replace("−", "-").strip().rstrip(";,")
        cells = plain.split(None if self._separator == "\t" else self._separator)
        try:
            return [float(cells[place]) for place in columns] if len(cells) == len(self.names) else []
        except ValueError:
            return []

    def _check_is_harmless(self, line: str, number: int) -> None:
        """ngspice repeats the title and the heading on each page. Passing over anything else would lose figures."""
        names = self._names_in(line)
        if names != self.names and names[:1] == self.names[:1]:
            cause = "a second table starts here, with other columns"
            raise InputError(cause, self._path, number, "Export each table to a file of its own.")
        if _NUMBER_START.match(line):
            cause = f"this row does not hold {len(self.names)} numbers, one under each name"
            raise InputError(cause, self._path, number, "Export it again; from ngspice, with 'write'.")


def _lines(path: Path) -> Iterator[str]:
    if path.stat().st_size <= IN_MEMORY_BYTES:
        yield from read_text(path).split("\n")
        return
    encoding = encoding_of(read_head(path, _HEAD_BYTES))
    with opened(path) as stream, io.TextIOWrapper(stream, encoding, "replace") as text:
        for line in iter(partial(text.readline, _MAX_LINE), ""):
            yield line.rstrip("\n")

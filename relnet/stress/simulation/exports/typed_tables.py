"""Tables typed by hand: the voltages of nets, or the stresses of parts."""

from __future__ import annotations

import csv
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from relnet.design.notation.numbers import parse_number
from relnet.design.notation.references import expand, latinise
from relnet.prepared.regexes import own_regex
from relnet.stress.simulation.exports.logs import is_log
from relnet.stress.simulation.exports.typed_headings import NETS, PARTS, TEMPERATURE, VOLTAGE, Column, column_headed
from relnet.stress.simulation.plots import Export, steady_state
from relnet.support.errors import InputError

_TITLE_LINES = 20
_NO_FIGURE = ("", "-", "–", "—", "n/a", "?")
_REMARKS = ("value", "note", "notes", "comment")
"""Columns that nobody expects to be used."""
_NGSPICE_TABLE = own_regex(r"^\s*Node\s+Voltage\n\s*----\s", re.MULTILINE)
_SIMULATORS_LINE = own_regex(r"\s*([vip]\w?\(|@|\S+#branch|\S+ = \S+e[-+]\d\d$)", re.IGNORECASE)
_WITHOUT_UNIT = own_regex(r"[-+−\d\s.,eE]+")


class _Line(NamedTuple):
    number: int
    text: str


class _Row(NamedTuple):
    line: int
    name: str
    """The net, or the references."""
    cells: list[str]


class _Table(NamedTuple):
    path: Path
    titles: list[str]
    name_place: int
    """Which column names the nets or the parts."""
    columns: dict[int, Column]
    """Those that hold figures, by their place."""
    rows: list[_Row]

    def other_titles(self) -> dict[int, str]:
        """By their place, the headings that name no quantity."""
        taken = {self.name_place, *self.columns}
        return {place: title for place, title in enumerate(self.titles) if title and place not in taken}


def read(path: Path, text: str) -> Export | None:
    """None if no row of headings is found, and the rows are not plainly names with voltages."""
    if is_log(text) or _NGSPICE_TABLE.search(text):
        return None
    numbered = (_Line(number, line) for number, line in enumerate(text.replace("\0", "").split("\n"), 1))
    lines = [line for line in numbered if line.text.strip() and not line.text.lstrip().startswith(("#", "*"))]
    for index, heading in enumerate(lines[:_TITLE_LINES]):
        if table := _table_under(path, heading, lines[index + 1 :]):
            is_of_nets = NETS.fullmatch(table.titles[table.name_place].casefold())
            return _voltages_of_nets(table) if is_of_nets else _stresses_of_parts(table)
    table = _table_without_heading(path, lines)
    return _voltages_of_nets(table) if table else None


def _table_under(path: Path, heading: _Line, lines: Sequence[_Line]) -> _Table | None:
    separator = next((mark for mark in ";\t|," if mark in heading.text), "")
    titles = _cells(heading.text, separator)
    name_place = next((place for place, title in enumerate(titles) if _heads_names(title)), None)
    if name_place is None or len(titles) < 2:
        return None
    rows = []
    for line in lines:
        cells = _cells(line.text, separator)
        is_rule = all(re.fullmatch(r"[-: ]*", cell) for cell in cells)
        if is_rule:
            continue
        if name_place >= len(cells) or not cells[name_place]:
            raise InputError(f"this row names no {titles[name_place].casefold()}", path, line.number)
        rows.append(_Row(line.number, cells[name_place], cells))
    columns = {}
    for place, title in enumerate(titles):
        if column := column_headed(title, path, heading.number):
            columns[place] = column
    return _Table(path, titles, name_place, columns, rows)


def _heads_names(title: str) -> bool:
    return bool(NETS.fullmatch(title.casefold()) or PARTS.fullmatch(title.casefold()))


def _table_without_heading(path: Path, lines: Sequence[_Line]) -> _Table | None:
    """Lines such as `VBAT = 3.7`."""
    rows = []
    for line in lines:
        cells = re.split(r"\s*[=:;,\t]\s*|\s+", line.text.strip(), maxsplit=1)
        if _SIMULATORS_LINE.match(line.text) or len(cells) != 2 or parse_number(cells[1], "V") is None:
            return None
        rows.append(_Row(line.number, cells[0], cells))
    return _Table(path, ["net", "voltage"], 0, {1: Column("voltage", VOLTAGE)}, rows) if rows else None


def _cells(line: str, separator: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True)) if separator else line.split()
    except csv.Error:
        return []
    return [cell.strip().strip("'") for cell in cells]


def _figures(table: _Table, row: _Row, columns: dict[int, Column]) -> Iterator[tuple[int, float]]:
    """Each figure that the row has in these columns, with its place."""
    if any(row.cells[len(table.titles) :]):
        cause = f"this row has {len(row.cells)} cells under {len(table.titles)} headings"
        raise InputError(cause, table.path, row.line, "Write decimals with a point, or part the cells with semicolons.")
    for place, cell in enumerate(row.cells):
        if place not in columns or cell.casefold() in _NO_FIGURE:
            continue
        title, quantity, scale = columns[place]
        value = parse_number(cell, quantity.unit)
        if value is not None and _WITHOUT_UNIT.fullmatch(cell):
            value *= scale
        if value is None or not quantity.least <= value <= quantity.greatest:
            raise InputError(f"'{cell[:40]}' is no {title} in {quantity.unit}", table.path, row.line)
        yield place, value


def _voltages_of_nets(table: _Table) -> Export:
    """Each column of voltages is a corner. Columns with other headings count only if none says `voltage`."""
    columns = {place: column for place, column in table.columns.items() if column.quantity == VOLTAGE}
    columns = columns or {place: Column(title, VOLTAGE) for place, title in table.other_titles().items()}
    corners: dict[int, dict[str, float]] = defaultdict(dict)
    for row in table.rows:
        signal = row.name if re.fullmatch(r"[vV]\(.*\)", row.name) else f"v({row.name})"
        for place, volts in _figures(table, row, columns):
            if corners[place].setdefault(signal, volts) != volts:
                cause = f"the net {row.name} is given two voltages"
                raise InputError(cause, table.path, row.line, "Give each corner a column.")
    if not corners:
        raise InputError("the table has headings but no voltages", table.path)
    labels = {place: columns[place].title if len(corners) > 1 else "" for place in corners}
    return Export(table.path, [steady_state("table", volts, labels[place]) for place, volts in corners.items()])


def _stresses_of_parts(table: _Table) -> Export:
    """Of several figures for one stress of a part, the greatest counts."""
    parts: dict[str, dict[str, float]] = defaultdict(dict)
    for row in table.rows:
        try:
            refs = expand(latinise(row.name))
        except ValueError as error:
            raise InputError(str(error), table.path, row.line) from None
        for place, value in _figures(table, row, table.columns):
            quantity = table.columns[place].quantity
            figure = value if quantity == TEMPERATURE else abs(value)
            for ref in refs:
                parts[ref][quantity.key] = max(figure, parts[ref].get(quantity.key, figure))
    if not parts:
        cause = "the table gives no voltage, current, power or temperature"
        raise InputError(cause, table.path, remedy="Check its headings.")
    unread = [title for title in table.other_titles().values() if title.casefold() not in _REMARKS]
    return Export(table.path, parts=dict(parts), warnings=[f"the column '{title}' is not used." for title in unread])

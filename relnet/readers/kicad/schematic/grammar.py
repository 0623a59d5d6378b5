"""What the scanner keeps of a schematic, and its shortcuts for the lists that make up nine tenths of one."""

from __future__ import annotations

import re
from functools import cache
from itertools import repeat, takewhile
from typing import Any

from relnet.prepared.regexes import own_regex
from relnet.readers.kicad.schematic.kiutils_adapter import Label, slanted_line, spot
from relnet.readers.kicad.schematic.library import LibraryPin, stacked
from relnet.readers.kicad.schematic.sheet_file import Symbol, Use, turn_of
from relnet.readers.kicad.sexpr import (
    ANY_TEXT,
    FIELDS,
    NUMBER,
    NUMBERS,
    PLAIN_TEXT,
    STRING,
    STROKE,
    UUID,
    Form,
    Grammar,
    Layout,
    Node,
    Parser,
    contents,
    unquoted,
)
from relnet.readers.kicad.variants import Flags

_GRAMMAR = Grammar(
    skipped="effects|stroke|fill|color|rectangle|circle|arc|polyline|bezier|image|table|embedded_files"
    "|exclude_from_sim|fields_autoplaced|diameter|length",
    trimmed="property|name|number",
    repeated=r'symbol\s+"',
)

_FONT = rf"\(font~\(size {NUMBERS}\)~\)~"
_EFFECTS = rf"\(effects~{_FONT}(?:\(justify [a-z ]*\)~|)(?:\(hide yes\)~|hide|)\)~"
_AT = rf"\(at {NUMBER} {NUMBER}\)~"
_AT_AND_ANGLE = rf"\(at {NUMBER} {NUMBER} {NUMBERS}\)~"
_AUTOPLACED = r"(?:\(fields_autoplaced(?: yes|)\)~|)"

_OWN_PIN = rf" {ANY_TEXT}~{UUID}\)"
"""A symbol's own pins matter only where they choose an alternate function, which this one does not."""

_PLACE = "(at "
_FIELD_START = own_regex(rf"\(property ({STRING}) ({STRING})\s*(?:\(id \d+\)\s*)?", re.DOTALL | re.ASCII)
_FIELD_END = own_regex(rf"{contents(3)}\)\s*", re.DOTALL | re.ASCII)
_MOST_LETTERS = 16_000
"""That are looked at for one run of fields, so that the time stays linear."""

_SYMBOL_START = Form(
    rf"\(symbol~(?:\(lib_name {PLAIN_TEXT}\)~|)\(lib_id {PLAIN_TEXT}\)~\(at {NUMBER} {NUMBER} (0|90|180|270)\)~"
    r"(?:\(mirror ([xy])\)~|)\(unit ([0-9]{1,9})\)~(?:\((?:body_style|convert) ([12])\)~|)"
    r"(?:\(exclude_from_sim [a-z]*\)~|)\(in_bom (yes|no)\)~\(on_board (yes|no)\)~(?:\(in_pos_files [a-z]*\)~|)"
    rf'(?:\(dnp (yes|no)\)~|){_AUTOPLACED}\(uuid ("?)([-0-9a-f]+)\12\)~'
)
_SYMBOL_END = Form(
    rf"(?:\(pin{_OWN_PIN}~)*(?:\(instances~((?:\(project {ANY_TEXT}~"
    rf"(?:\(path {ANY_TEXT}~\(reference {ANY_TEXT}\)~\(unit [0-9]{{1,9}}\)~\)~)*\)~)*)\)~|)\)~"
)
_USE = own_regex(r'\(project "[^"]*"|\(path "([^"]*)"[^"]*"([^"]*)"\)\s*\(unit ([0-9]*)')


class _Fields:
    """The shortcut for a run of `property` lists.

    Like parts differ in little but their reference, and where their fields are drawn. So each `(at x y angle)` is cut
    out, and each piece between two is scanned only when it is first met. It holds the end of one field, and the name
    and text of the next.
    """

    heads = "property"

    def __init__(self) -> None:
        self._is_an_end = cache(_FIELD_END.fullmatch)
        self._field_in = cache(self._scan)
        self._last_runs: dict[tuple[str, ...], tuple[tuple[str, ...], int, dict[str, str]]] = {}
        """By its first piece: the last run's pieces, how many of them hold a field, and those fields."""

    def take(self, text: str, position: int, into: Node) -> int:
        """Adds one node for all the fields."""
        fields, end = self.read(text, position)
        if fields:
            into.append([FIELDS, fields])
        return end

    def read(self, text: str, position: int) -> tuple[dict[str, str], int]:
        """The fields that start here, and where they end."""
        first = _FIELD_START.match(text, position)
        if not first or not text.startswith(_PLACE, first.end()):
            return {}, position
        start = first.end() + len(_PLACE)
        first_pin = text.find("(pin ", start, start + _MOST_LETTERS)
        cuts = text[start : start + _MOST_LETTERS if first_pin < 0 else first_pin].split(_PLACE)
        places, _, pieces = zip(*map(str.partition, cuts, repeat(")")))
        passed, later_fields = self._leading_fields(pieces[:-1])
        coordinates = "".join(places[: passed + 1])
        last_place_end = start + sum(map(len, cuts[:passed])) + len(_PLACE) * passed + len(places[passed])
        if "(" in coordinates or '"' in coordinates or not text.startswith(")", last_place_end):
            return {}, position
        end = _FIELD_END.match(text, last_place_end + 1)
        name, value = _name_and_text(first)
        return ({name: value, **later_fields}, end.end()) if end else ({}, position)

    def _leading_fields(self, pieces: tuple[str, ...]) -> tuple[int, dict[str, str]]:
        """How many pieces hold a field before one does not, and those fields."""
        last_pieces, count, fields = self._last_runs.get(pieces[:1], ((), 0, {}))
        if pieces != last_pieces:
            found: list[Any] = list(takewhile(bool, map(self._field_in, pieces)))
            count, fields = len(found), dict(found)
            self._last_runs[pieces[:1]] = pieces, count, fields
        return count, fields

    def _scan(self, piece: str) -> tuple[str, str] | None:
        end, _, _ = piece.partition("(property ")
        start = self._is_an_end(end) and _FIELD_START.fullmatch(piece, len(end))
        return _name_and_text(start) if start else None


def _name_and_text(start: re.Match[str]) -> tuple[str, str]:
    return unquoted(start[1][1:-1]), unquoted(start[2][1:-1])


class _Symbols:
    """The shortcut for a symbol on the sheet that has no alternate pin functions and no variants."""

    heads = "symbol"

    def __init__(self, fields: _Fields) -> None:
        self._fields = fields

    def take(self, text: str, position: int, into: Node) -> int:
        """Takes a whole run of them."""
        match_start, match_end = _SYMBOL_START.suiting(text, position).match, _SYMBOL_END.suiting(text, position).match
        while start := match_start(text, position):
            fields, after_fields = self._fields.read(text, start.end())
            end = match_end(text, after_fields)
            if not end:
                break
            try:
                into.append([self.heads, _symbol(start, fields, end[1] or "")])
            except ValueError:
                break
            position = end.end()
        return position


def _symbol(start: re.Match[str], fields: dict[str, str], instances: str) -> Symbol:
    lib_name, lib_id, x, y, degrees, mirror, unit, style, in_bom, on_board, dnp, _, uuid = start.groups()
    return Symbol(
        lib_id=lib_id,
        lib_name=lib_id if lib_name is None else lib_name,
        uuid=uuid,
        at=spot(x, y),
        turn=turn_of(int(degrees), mirror),
        unit=int(unit),
        style=int(style or 1),
        flags=Flags(dnp == "yes", in_bom == "yes", on_board == "yes"),
        fields=fields,
        alternates={},
        uses=_uses(instances),
    )


def _uses(instances: str) -> dict[str, Use]:
    if "\\" in instances:
        raise ValueError(instances)
    found = _USE.findall(instances)
    return {path.lower(): Use(reference, int(unit), {}, {}) for path, reference, unit in found if unit}


def _library_pin(head: str, kind: str, x: str, y: str, hide: str, name: str, number: str) -> list[Node]:
    return [[head, LibraryPin(stacked(number), name, kind, bool(hide), spot(x, y), {})]]


_LAYOUTS = (
    Layout(
        "wire|bus",
        rf"~\(pts~\(xy {NUMBER} {NUMBER}\) \(xy {NUMBER} {NUMBER}\)~\)~{STROKE}{UUID}\)",
        lambda head, x1, y1, x2, y2: [[head, (spot(x1, y1), spot(x2, y2))]],
    ),
    Layout(
        "bus_entry",
        rf"~{_AT}\(size {NUMBER} {NUMBER}\)~{STROKE}{UUID}\)",
        lambda head, x, y, width, height: [[head, slanted_line(spot(x, y), spot(width, height))]],
    ),
    Layout(
        "junction|no_connect",
        rf"~{_AT}(?:\(diameter {NUMBERS}\)~\(color {NUMBERS}\)~|){UUID}\)",
        lambda head, x, y: [[head, spot(x, y)]],
    ),
    Layout(
        "label|hierarchical_label",
        rf" {PLAIN_TEXT}~(?:\(shape [a-z_]*\)~|){_AT_AND_ANGLE}{_AUTOPLACED}{_EFFECTS}{UUID}\)",
        lambda head, text, x, y: [[head, Label(head, text, spot(x, y))]],
    ),
    Layout(
        "pin",
        rf" ([a-z_]+) [a-z_]+~{_AT_AND_ANGLE}\(length {NUMBERS}\)(~\(hide yes\)| hide|)~"
        rf"\(name {PLAIN_TEXT}~{_EFFECTS}\)~\(number {PLAIN_TEXT}~{_EFFECTS}\)~\)",
        _library_pin,
    ),
    Layout(
        "pin",
        rf" {PLAIN_TEXT} ([a-z_]+)~{_AT_AND_ANGLE}{UUID}{_EFFECTS}\)",
        lambda head, text, direction, x, y: [[head, Label(head, text, spot(x, y), direction == "output")]],
    ),
    Layout("pin", _OWN_PIN, lambda _: []),
    Layout(
        "polyline",
        rf"~\(pts(?:\s+\(xy {NUMBERS}\))*~\)~{STROKE}\(fill~\(type [a-z]*\)~\)~\)",
        lambda _: [],
    ),
    Layout("image", rf"~\(at {NUMBERS}\)~(?:\(scale {NUMBERS}\)~|){UUID}\(data(?:\s+{ANY_TEXT})*~\)~\)", lambda _: []),
)


def schematic_parser() -> Parser:
    """A parser for the sheets of one design. Where a shortcut fits, a node ends with the record that it stands for."""
    fields = _Fields()
    return Parser(_GRAMMAR, (fields, _Symbols(fields), *_LAYOUTS))

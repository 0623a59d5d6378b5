"""One `.sch` file of KiCad 5 or earlier, without its wiring."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from relnet.design.model import Point
from relnet.prepared.regexes import own_regex
from relnet.readers.kicad.conventions import blank
from relnet.readers.kicad.sexpr import number
from relnet.support.errors import InputError

MARK = "EESchema Schematic File"
MAX_BYTES = 256 << 20
_MM_PER_MIL = 0.0254
_WORD = own_regex(r'(?:\w+=)?"([^"\\]*(?:\\.[^"\\]*)*)"|(\S+)')
_ESCAPE = own_regex(r'\\(["\\])')
_FIELD_NAMES = ("Reference", "Value", "Footprint", "Datasheet")
_TITLE_VARIABLES = {"Title": "TITLE", "Date": "ISSUE_DATE", "Rev": "REVISION", "Comp": "COMPANY"}
_REMEDY = "Save the file again from KiCad, or restore it from a backup."


@dataclass
class Symbol:
    lib_id: str = ""
    stamp: str = ""
    """KiCad's identifier, which was the time when the symbol was placed."""
    unit: int = 1
    at: Point = (0.0, 0.0)
    fields: dict[str, str] = field(default_factory=dict)
    uses: dict[str, tuple[str, int]] = field(default_factory=dict)
    """The reference and unit by the symbol's path, where its sheet is used several times."""


@dataclass
class SubSheet:
    name: str = ""
    file: str = ""
    stamp: str = ""


class Note(NamedTuple):
    text: str
    at: Point


@dataclass(eq=False)
class SheetFile:
    path: Path
    title_variables: dict[str, str] = field(default_factory=dict)
    symbols: list[Symbol] = field(default_factory=list)
    sheets: list[SubSheet] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


class SheetReader:
    def __init__(self, path: Path, text: str) -> None:
        if not text.lstrip().startswith(MARK):
            cause = "this is no schematic of KiCad 5 or earlier" if text.strip() else "the file is empty"
            raise InputError(cause, path, 1, _REMEDY)
        self._sheet = SheetFile(path)
        self._lines = iter(text.split("\n"))
        self._line_number = 0

    def read(self) -> SheetFile:
        try:
            while not (line := self._next_line().strip()).startswith("$EndSCHEMATC"):
                self._add(line)
        except (ValueError, IndexError):
            raise self._fault("this line lacks something, or holds a wrong value") from None
        return self._sheet

    def _fault(self, cause: str) -> InputError:
        return InputError(cause, self._sheet.path, self._line_number, _REMEDY)

    def _next_line(self) -> str:
        line = next(self._lines, None)
        if line is None:
            raise self._fault("the file ends before $EndSCHEMATC, so it is cut short")
        self._line_number += 1
        return line

    def _add(self, line: str) -> None:
        if line.startswith("$Comp"):
            self._sheet.symbols.append(self._symbol())
        elif line.startswith("$Sheet"):
            self._sheet.sheets.append(self._sub_sheet())
        elif line.startswith("$Descr"):
            self._read_title_block()
        elif line.startswith("$EndComp"):
            raise self._fault("a symbol ends here that never began")
        elif line.startswith("Text "):
            _, kind, x, y, *_ = line.split()
            text = self._next_line().replace("\\n", "\n")
            if kind == "Notes":
                self._sheet.notes.append(Note(text, _point(x, y)))

    def _block(self, end: str) -> Iterator[list[str]]:
        """The words of each line."""
        while not (line := self._next_line().strip()).startswith("$"):
            if line:
                yield [word or _ESCAPE.sub(r"\1", quoted) for quoted, word in _WORD.findall(line)]
        if not line.lower().startswith(end.lower()):
            raise self._fault(f"{end} is missing before this line")

    def _read_title_block(self) -> None:
        for key, *texts in self._block("$EndDescr"):
            if texts and (key in _TITLE_VARIABLES or key.startswith("Comment")):
                self._sheet.title_variables[_TITLE_VARIABLES.get(key, key.upper())] = texts[0].replace("\\n", "\n")

    def _symbol(self) -> Symbol:
        symbol = Symbol()
        for key, *words in self._block("$EndComp"):
            if key == "L":
                symbol.lib_id = words[0].lstrip("~").replace("~", " ")
                symbol.fields["Reference"] = words[1]
            elif key == "U":
                unit, _, stamp = words[:3]
                symbol.unit, symbol.stamp = int(unit), stamp.lower()
            elif key == "P":
                symbol.at = _point(words[0], words[1])
            elif key == "AR":
                path, reference, unit = words[:3]
                symbol.uses[path.lower()] = reference, int(unit)
            elif key == "F":
                symbol.fields[_field_name(words)] = blank(words[1])
        if "Reference" not in symbol.fields:
            raise self._fault("the symbol that ends here has no reference")
        return symbol

    def _sub_sheet(self) -> SubSheet:
        sheet = SubSheet()
        for key, *words in self._block("$EndSheet"):
            if key == "U":
                sheet.stamp = words[0].lower()
            elif key == "F0":
                sheet.name = words[0]
            elif key == "F1":
                sheet.file = words[0]
        return sheet


def _field_name(words: list[str]) -> str:
    """From `4 "16V" H 2000 2000 50 0001 C CNN "Voltage"`. The first four fields go by their number."""
    index, _text, *layout_and_name = words
    if 0 <= int(index) < len(_FIELD_NAMES):
        return _FIELD_NAMES[int(index)]
    layout_words = 7
    return " ".join(layout_and_name[layout_words:]) or f"Field{index}"


def _point(x: str, y: str) -> Point:
    return round(number(x) * _MM_PER_MIL, 4), round(number(y) * _MM_PER_MIL, 4)

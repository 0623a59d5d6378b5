"""XLSX workbooks. They are measured first, since calamine lays out a sheet's whole range and cannot be stopped."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path
from string import ascii_uppercase
from xml.parsers import expat

from relnet.prepared.regexes import own_regex
from relnet.readers.parts_list.columns import Row, cell_text, tidy_row
from relnet.readers.parts_list.tables.limits import MAX_CELLS, MAX_CHARACTERS, check_bytes, refuse_entities, too_large

_ADDRESS = own_regex(r"([A-Z]{0,3})([0-9]{1,7})")


def sheets(path: Path, data: bytes) -> dict[str, list[Row]]:
    """Nothing if the archive is no workbook."""
    checked = _checked_copy(path, data)
    return _cells(checked) if checked else {}


def _checked_copy(path: Path, data: bytes) -> io.BytesIO | None:
    """The workbook's XML packed anew, so that calamine sees only what was measured."""
    copy, survey = io.BytesIO(), _Survey(path)
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(copy, "w") as target:
        members = {item.filename: item for item in source.infolist() if item.filename.endswith((".xml", ".rels"))}
        if not any(name.endswith("workbook.xml") for name in members):
            return None
        check_bytes(path, sum(item.file_size for item in members.values()))
        for name, item in members.items():
            with source.open(item) as stream:
                content = stream.read(item.file_size)
            survey.measure(content)
            target.writestr(name, content)
    copy.seek(0)
    return copy


def _cells(content: io.BytesIO) -> dict[str, list[Row]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(content)
    found = {}
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible:
            grid = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
            rows = (tidy_row(line, map(cell_text, cells)) for line, cells in enumerate(grid, 1) if set(cells) != {""})
            found[about.name] = [row for row in rows if any(row.cells)]
    return found


class _Survey:
    """Adds up the room that the sheets will take, and refuses as soon as it is too much."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._cells_before = self._filled = self._longest_text = 0
        self._text_length: int | None = None
        self._row = self._column = self._height = self._width = 0

    def measure(self, content: bytes) -> None:
        self._cells_before += self._height * self._width
        self._row = self._column = self._height = self._width = 0
        self._text_length = None
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.CharacterDataHandler = self._characters
        parser.StartDoctypeDeclHandler = refuse_entities
        parser.Parse(content, True)
        # Every cell may repeat the longest shared text.
        if self._filled * self._longest_text > MAX_CHARACTERS:
            raise too_large(self._path, f"may hold more than {MAX_CHARACTERS:,} characters")

    def _characters(self, text: str) -> None:
        if self._text_length is not None:
            self._text_length += len(text)
            self._longest_text = max(self._longest_text, self._text_length)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(":")[2]
        if tag == "si":
            self._text_length = 0
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif tag == "c":
            self._move(attributes.get("r"))
        elif tag in ("v", "is"):
            if tag == "v":
                self._filled += 1
            self._height, self._width = max(self._height, self._row), max(self._width, self._column)
            if self._cells_before + self._height * self._width > MAX_CELLS:
                raise too_large(self._path, f"spans more than {MAX_CELLS:,} cells")
        elif tag == "sst" and int(attributes.get("uniqueCount", 0)) > MAX_CELLS:
            raise too_large(self._path, f"declares more than {MAX_CELLS:,} texts")

    def _move(self, address: str | None) -> None:
        if address is None:
            self._column += 1
            return
        match = _ADDRESS.fullmatch(address.upper())
        if not match:
            raise ValueError(f"a cell has the address {address[:20]!r}")
        letters, digits = match.groups()
        self._row, self._column = int(digits), 0
        for letter in letters:
            self._column = 26 * self._column + ascii_uppercase.index(letter) + 1

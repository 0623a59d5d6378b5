"""XLSX workbooks. They are measured first, since calamine lays out a sheet's whole range and cannot be stopped."""

from __future__ import annotations

import io
import re
from pathlib import Path

from relnet.readers.parts_list.columns import MAX_CELLS, Row, tidy_row
from relnet.support.errors import InputError

MAX_UNPACKED_BYTES = 32 << 20
MAX_CHARACTERS = 500_000_000
_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ADDRESS = re.compile(r"([A-Z]{0,3})([0-9]{1,7})")
_SAVE_AGAIN = "Save it as XLSX or CSV, without a password."


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def sheets(path: Path, data: bytes) -> dict[str, list[Row]]:
    """The filled rows of each visible sheet; nothing if the file is another kind of archive."""
    if path.suffix.lower() in (".xls", ".ods", ".xlsb") or (data.startswith(_COMPOUND_FILE) and path.suffix == ".xlsx"):
        raise InputError("this kind of workbook is not read", path, remedy=_SAVE_AGAIN)
    if not data.startswith(_ZIP):
        return {}
    try:
        checked = _checked_copy(path, data)
        return _cells(checked) if checked else {}
    except (InputError, KeyboardInterrupt, SystemExit, ImportError):
        raise
    except BaseException as error:  # A panic in calamine is no Exception; zipfile raises a dozen kinds.
        raise InputError(f"the workbook is damaged or cut short ({error})", path, remedy=_SAVE_AGAIN) from None


def _checked_copy(path: Path, data: bytes) -> io.BytesIO | None:
    """The workbook's XML packed anew, so that calamine sees only what was measured."""
    import zipfile

    copy, survey = io.BytesIO(), _Survey(path)
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(copy, "w") as target:
        members = {item.filename: item for item in source.infolist() if item.filename.endswith((".xml", ".rels"))}
        if not any(name.endswith("workbook.xml") for name in members):
            return None
        if sum(item.file_size for item in members.values()) > MAX_UNPACKED_BYTES:
            raise survey.too_large(f"unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB")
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
            rows = (tidy_row(line, map(_text, cells)) for line, cells in enumerate(grid, 1) if set(cells) != {""})
            found[about.name] = [row for row in rows if any(row.cells)]
    return found


def _text(cell: object) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


class _Survey:
    """Adds up the room that the sheets will take, and refuses as soon as it is too much."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._cells_before = self._filled = self._longest_text = 0
        self._text: int | None = None
        self._row = self._column = self._height = self._width = 0

    def too_large(self, how: str) -> InputError:
        remedy = "Copy the parts list alone to a new workbook."
        return InputError(f"the workbook {how}, which is the limit", self._path, remedy=remedy)

    def measure(self, content: bytes) -> None:
        from xml.parsers import expat

        self._cells_before += self._height * self._width
        self._row = self._column = self._height = self._width = 0
        self._text = None
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.CharacterDataHandler = self._characters
        parser.StartDoctypeDeclHandler = self._refuse_entities
        parser.Parse(content, True)
        # Every cell may repeat the longest shared text.
        if self._filled * self._longest_text > MAX_CHARACTERS:
            raise self.too_large(f"may hold more than {MAX_CHARACTERS:,} characters")

    def _refuse_entities(self, *_: object) -> None:
        raise ValueError("it declares XML entities")

    def _characters(self, text: str) -> None:
        if self._text is not None:
            self._text += len(text)
            self._longest_text = max(self._longest_text, self._text)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(":")[2]
        if tag == "si":
            self._text = 0
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif tag == "c":
            self._move(attributes.get("r"))
        elif tag in ("v", "is"):
            self._filled += tag == "v"
            self._height, self._width = max(self._height, self._row), max(self._width, self._column)
            if self._cells_before + self._height * self._width > MAX_CELLS:
                raise self.too_large(f"spans more than {MAX_CELLS:,} cells")
        elif tag == "sst" and int(attributes.get("uniqueCount", 0)) > MAX_CELLS:
            raise self.too_large(f"declares more than {MAX_CELLS:,} texts")

    def _move(self, address: str | None) -> None:
        if address is None:
            self._column += 1
            return
        match = _ADDRESS.fullmatch(address.upper())
        if not match:
            raise ValueError(f"a cell has the address {address[:20]!r}")
        self._row = int(match[2])
        self._column = sum(26**place * (ord(letter) - 64) for place, letter in enumerate(reversed(match[1])))

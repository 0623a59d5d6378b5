"""Names the real cause where a file looks like a design, but is another tool's, unmerged, or only a placeholder."""

from __future__ import annotations

import re
from pathlib import Path

from relnet.prepared.regexes import own_regex
from relnet.support.errors import InputError
from relnet.support.files import MAX_FILE_BYTES, read_text

_CONFLICT_START = "<<<<<<< "
_LFS_POINTER = "version https://git-lfs.github.com/spec/"
_IMPORT = "import it into KiCad (File > Import Non-KiCad Project)"
_REMEDIES = {
    "Eagle": f"Export a parts list from Eagle (File > Export > Partlist), or {_IMPORT}.",
    "Altium": f"Export a Protel netlist or a bill of materials from Altium, or {_IMPORT}.",
    "EasyEDA": f"Export a netlist or a bill of materials from EasyEDA, or {_IMPORT}.",
    "early KiCad": "Open the board in KiCad 4 or later, and save it as a .kicad_pcb.",
}
_BY_ENDING = {
    **dict.fromkeys((".schdoc", ".pcbdoc", ".prjpcb"), "Altium"),
    **dict.fromkeys((".epro", ".eprj"), "EasyEDA"),
    **dict.fromkeys((".dch", ".dip"), "DipTrace"),
    ".opj": "OrCAD",
}
_BY_CONTENT = {
    "Eagle": own_regex(rb"<eagle\b|<!DOCTYPE eagle\b|\A\x10[\x00\x80].\x00", re.DOTALL),
    "Altium": own_regex(rb"\A\|(?:HEADER=Protel|RECORD=Board)"),
    "gEDA": own_regex(rb"\Av \d{8} \d\s"),
    "early KiCad": own_regex(rb"\APCBNEW-BOARD"),
}
FOREIGN_ENDINGS = (".sch", ".brd", *_BY_ENDING)


def foreign_design(path: Path, head: bytes) -> InputError | None:
    """The error for a design in another tool's own format."""
    by_content = (tool for tool, mark in _BY_CONTENT.items() if mark.search(head[:1024]))
    tool = _BY_ENDING.get(path.suffix.lower()) or next(by_content, None)
    if not tool:
        return None
    remedy = _REMEDIES.get(tool, f"Export a netlist or a parts list from {tool}.")
    return InputError(f"this is a design file of {tool}, which relnet does not read", path, remedy=remedy)


def checked_for_git(text: str, path: Path) -> str:
    """The text, unless Git left it unfinished. A file with both sides of a conflict would count parts twice."""
    if text.startswith(_LFS_POINTER):
        raise InputError("this is a Git LFS pointer, not the file itself", path, remedy="Run: git lfs pull")
    if "<" not in text:  # One letter is looked for ten times as fast as several.
        return text
    if text.startswith(_CONFLICT_START):
        line = 1
    elif (before := text.find(f"\n{_CONFLICT_START}")) >= 0:
        line = text.count("\n", 0, before) + 2
    else:
        return text
    remedy = "Resolve the conflict, or check out one side of it."
    raise InputError("the file holds the marks of an unresolved merge conflict (<<<<<<<)", path, line, remedy)


def read_design_text(path: Path, limit: int = MAX_FILE_BYTES) -> str:
    """The text of a design file that Git has not left unfinished."""
    return checked_for_git(read_text(path, limit), path)

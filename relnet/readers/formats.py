"""Chooses the reader for one file by its content. Readers are imported only when they are needed."""

from __future__ import annotations

import re
from pathlib import Path

from relnet.design.model import Design
from relnet.prepared.regexes import own_regex
from relnet.readers.wrong_files import checked_for_git, foreign_design
from relnet.support.encoding import decode
from relnet.support.errors import InputError
from relnet.support.files import read_bytes

_HEAD = own_regex(r"\s*(?:\(\s*(\w+)|(?:<\?xml[^>]*>\s*)?(?:<!.*?>\s*)?<(export)\b)", re.DOTALL)
_NO_DESIGNS = {
    "kicad_symbol_lib": "a symbol library",
    "footprint": "a single footprint",
    "module": "a single footprint",
    "kicad_wks": "a drawing sheet",
}
_KINDS = "Give a KiCad project folder, schematic, board or netlist, another tool's netlist, or a parts list."


class NoDesign(InputError):
    """The file is in none of our formats, as opposed to a damaged one of them."""


def read_file(path: Path, variant: str | None) -> Design:
    """The design in one file, without the rest of its project. Raises NoDesign if it is in no known format."""
    data = read_bytes(path)
    start = checked_for_git(decode(data[:4096]), path)
    head = _HEAD.match(start)
    kind = head and (head[1] or head[2])
    if kind in ("kicad_sch", "kicad_pcb", "export"):
        text = checked_for_git(decode(data), path)
        del data  # a large board is held once, not twice
        if kind == "kicad_sch":
            from relnet.readers.kicad.schematic import read
        elif kind == "kicad_pcb":
            from relnet.readers.kicad.board import read
        else:
            from relnet.readers.kicad.netlist import read
        return read(path, text, variant)
    if not data.strip():
        raise NoDesign("the file is empty", path, remedy=_KINDS)
    if error := foreign_design(path, data):
        raise NoDesign(error.cause, path, remedy=error.remedy)
    if kind in _NO_DESIGNS:
        raise NoDesign(f"this is {_NO_DESIGNS[kind]}, not a design", path, 1, _KINDS)
    if path.suffix.lower() in (".kicad_sch", ".kicad_pcb"):
        cause = f"the file does not start with '({path.suffix[1:].lower()}', as its name promises"
        raise InputError(cause, path, 1, "Save it again from KiCad, or restore it from a backup.")
    design = _read_foreign(path, data)
    if variant:
        raise InputError(f"a {design.format} has no variants", path, remedy="Leave out the variant.")
    return design


def _read_foreign(path: Path, data: bytes) -> Design:
    from relnet.readers import netlists, parts_list

    design = netlists.read(path, checked_for_git(decode(data), path)) or parts_list.read(path, data)
    if design is None:
        cause = "this is no design that relnet knows: no KiCad file, no netlist, and no table with references or values"
        raise NoDesign(cause, path, 1, _KINDS)
    return design

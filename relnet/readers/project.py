"""Finds the files of a project, and reads them as one design."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from relnet.design.model import Design
from relnet.readers.formats import NoDesign, read_file
from relnet.readers.kicad.settings import read_settings
from relnet.readers.merge import merged
from relnet.support.errors import InputError
from relnet.support.files import find_file, read_bytes, read_text

_LEFTOVER = re.compile(r"^(_autosave|_saved_|[.~$#])|[-_ .](bak|backup|save)$", re.IGNORECASE)
_SUB_SHEET = re.compile(r'"([^"\n]+\.kicad_sch)"|^F1 "([^"\n]+\.sch)"', re.IGNORECASE | re.MULTILINE)
_OTHER_INPUTS = ((".net", ".xml", ".asc", ".cir"), (".csv", ".tsv", ".xlsx"))
_EXPORT = (
    "Open it in KiCad 6 or later and save it, or export a netlist beside it (in Eeschema: Tools > Generate Netlist)."
)


def is_project(path: Path) -> bool:
    return path.is_dir() or path.suffix.lower() in (".kicad_pro", ".pro", ".sch")


def read_project(path: Path, variant: str | None) -> Design:
    if path.is_dir():
        main = _main_file(path)
        if main is None:
            return _only_other_input(path, variant)
    else:
        read_bytes(path)
        main = path
    schematic, board, legacy = (find_file(main.with_suffix(end)) for end in (".kicad_sch", ".kicad_pcb", ".sch"))
    if not schematic and main.suffix.lower() == ".kicad_pro":
        schematic = next((top.path for top in read_settings(main).top_sheets if top.path.exists()), None)
    if path.is_dir() and main.suffix.lower() != ".kicad_pro":
        board = board or _alone(_files(path, ".kicad_pcb"))
    if schematic:
        return _with_board(read_file(schematic, variant), board)
    netlist = find_file(main.with_suffix(".net")) or find_file(main.with_suffix(".xml"))
    if legacy and (netlist or board):
        return _legacy(legacy, netlist, board, variant)
    if legacy:
        cause = "relnet reads no schematics of KiCad 5 or earlier, and no netlist or board lies beside this one"
        raise InputError(cause, legacy, remedy=_EXPORT)
    if board:
        return read_file(board, variant)
    raise InputError("the project has no schematic or board of the same name", main, remedy="Name the file to read.")


def _legacy(schematic: Path, netlist: Path | None, board: Path | None, variant: str | None) -> Design:
    listed = read_file(netlist or board or schematic, variant)
    design, stale = _with_board(listed, board if netlist else None), ""
    if board and design.board and {part.lands is None for part in design.parts if part.pins} == {True, False}:
        # A netlist is only an export, and is often left behind. The board is what gets built.
        stale = f" {listed.files[0].name} lists parts that the board lacks, and is not used."
        design = replace(read_file(board, variant), out_of_step=design.out_of_step)
    used = " and ".join(file.name for file in design.files if file in (netlist, board))
    note = f"{schematic.name} is in the format of KiCad 5 or earlier, so the design is read from {used}.{stale}"
    return replace(design, warnings=(note, *design.warnings))


def _with_board(design: Design, path: Path | None) -> Design:
    if not path:
        return design
    from relnet.readers.kicad.board import read_for_project

    board = read_for_project(path, read_text(path), design.variant)
    if not board:
        return replace(design, warnings=(*design.warnings, f"{path.name} has no footprints yet, and is not used."))
    return merged(design, board)


def _files(folder: Path, *endings: str) -> list[Path]:
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"cannot read the folder: {error.strerror}", folder) from None
    return [e for e in entries if e.suffix.lower() in endings and not _LEFTOVER.search(e.stem) and e.is_file()]


def _alone(files: Sequence[Path]) -> Path | None:
    return files[0] if len(files) == 1 else None


def _main_file(folder: Path) -> Path | None:
    for ending in (".kicad_pro", ".kicad_sch", ".sch", ".kicad_pcb"):
        files = _files(folder, ending)
        if len(files) > 1 and ending != ".kicad_pcb":
            files = _roots(files, folder)
        if len(files) > 1:
            raise _several(folder, files)
        if files:
            return files[0]
    return None


def _roots(files: Sequence[Path], folder: Path) -> list[Path]:
    """Without sub-sheets, and the projects that KiCad makes when one is opened alone."""
    sheets = (_SUB_SHEET.findall(read_text(sheet)) for sheet in _files(folder, ".kicad_sch", ".sch"))
    used = {Path(new or old).stem.casefold() for found in sheets for new, old in found}
    return [file for file in files if file.stem.casefold() not in used] or list(files)


def _several(folder: Path, files: Sequence[Path]) -> InputError:
    names = ", ".join(file.name for file in files[:8])
    return InputError(f"the folder holds several designs: {names}", folder, remedy="Name the one to read.")


def _only_other_input(folder: Path, variant: str | None) -> Design:
    for endings in _OTHER_INPUTS:
        designs = []
        for path in _files(folder, *endings):
            try:
                designs.append(read_file(path, variant))
            except NoDesign:
                continue
        if len(designs) > 1:
            raise _several(folder, [design.files[0] for design in designs])
        if designs:
            return replace(designs[0], name=folder.resolve().name)
    below = [path for pattern in ("*/*.kicad_pro", "*/*/*.kicad_pro") for path in sorted(folder.glob(pattern))]
    remedy = f"Did you mean {below[0].parent}?" if below else "Name a project's folder, or a design file."
    raise InputError("the folder holds no KiCad project, netlist or parts list", folder, remedy=remedy)

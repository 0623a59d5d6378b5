"""Finds the design in a folder, and the projects below it."""

from __future__ import annotations

import os
import re
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from relnet.prepared.regexes import own_regex
from relnet.readers.wrong_files import FOREIGN_ENDINGS, foreign_design
from relnet.support.encoding import decode
from relnet.support.errors import InputError
from relnet.support.files import find_file, read_head, read_text

MAX_LEVELS = 10
MAX_ENTRIES = 200_000
MAX_PROJECTS = 100
"""A search for projects ends at so many levels of folders, files and folders seen, or projects found."""

_LEFTOVER = own_regex(r"^(_autosave|_saved_|[.~$#])|[-_ .](bak|backup|save)$", re.IGNORECASE)
_NOT_SEARCHED = own_regex(r"^\.|-backups$|\.pretty$|^(node_modules|__pycache__|rescue-backup)$")
_SUB_SHEET = own_regex(r'"([^"\n]+\.kicad_sch)"|^F1 "([^"\n]+\.sch)"', re.IGNORECASE | re.MULTILINE)
_MAIN_ENDINGS = (".kicad_pro", ".kicad_sch", ".pro", ".sch", ".kicad_pcb")
"""What stands for a project, the best first."""


def files_in(folder: Path, *endings: str) -> list[Path]:
    """Without backups and autosaves."""
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"cannot read the folder: {error.strerror}", folder) from None
    return [e for e in entries if e.suffix.lower() in endings and not _LEFTOVER.search(e.stem) and e.is_file()]


def is_foreign(path: Path) -> bool:
    """Whether the file is another tool's design, which may have one of KiCad 5's endings."""
    return foreign_design(path, read_head(path, 1024)) is not None


def main_files(folder: Path) -> list[Path]:
    """One for each KiCad project in the folder itself."""
    present = files_in(folder, *_MAIN_ENDINGS)
    for ending in _MAIN_ENDINGS:
        files = [file for file in present if file.suffix.lower() == ending and _is_kicads(file)]
        if len(files) > 1 and ending != ".kicad_pcb":
            files = _roots(files, folder)
        if files:
            return files
    return []


def _is_kicads(file: Path) -> bool:
    """Other tools use the endings of KiCad 5 too."""
    if file.suffix.lower() == ".pro":
        schematic = find_file(file.with_suffix(".sch"))
        return schematic is not None and decode(read_head(schematic, 64)).startswith("EESchema")
    return file.suffix.lower() != ".sch" or not is_foreign(file)


def _roots(files: Sequence[Path], folder: Path) -> list[Path]:
    """Without sub-sheets, and the projects that KiCad makes when one is opened alone."""
    used: set[str] = set()
    for sheet in files_in(folder, ".kicad_sch", ".sch"):
        used.update(Path(new or old).stem.casefold() for new, old in _SUB_SHEET.findall(read_text(sheet)))
    roots = [file for file in files if file.stem.casefold() not in used] or list(files)
    if roots[0].suffix.lower().endswith("sch"):
        # Without a project file, a spare sheet shows in having no board.
        return [root for root in roots if find_file(root.with_suffix(".kicad_pcb"))] or roots
    return roots


class Search:
    """What lies below a folder. The nearest folders are searched first, and links to folders are not followed."""

    def __init__(self, folder: Path) -> None:
        self.projects: list[Path] = []
        """Each as the INPUT that reads it: its folder, or its main file if it shares the folder."""
        self.foreign_files: list[Path] = []
        """By their endings, these may be other tools' designs."""
        self._is_complete = True
        for here, names in self._walk(folder):
            self.foreign_files += [here / name for name in names if name.lower().endswith(FOREIGN_ENDINGS)]
            if here != folder and any(name.lower().endswith(_MAIN_ENDINGS) for name in names):
                self.projects += self._projects_in(here)
            if len(self.projects) > MAX_PROJECTS:
                del self.projects[MAX_PROJECTS:]
                self._is_complete = False
                break
        self.projects.sort()

    @property
    def caveat(self) -> str:
        """A sentence if a limit ended the search; otherwise empty."""
        if self._is_complete:
            return ""
        limits = f"{MAX_LEVELS} levels, {MAX_ENTRIES:,} files or {MAX_PROJECTS} projects"
        return f"There may be more: the search ends at {limits}."

    def _walk(self, folder: Path) -> Iterator[tuple[Path, list[str]]]:
        """Each folder with the names of its files."""
        waiting, room = deque([(folder, 0)]), MAX_ENTRIES
        while waiting and room > 0:
            here, level = waiting.popleft()
            file_names, folder_names = _contents(here, room)
            room -= len(file_names) + len(folder_names)
            yield here, file_names
            searched = [here / name for name in folder_names if not _NOT_SEARCHED.search(name)]
            if level < MAX_LEVELS:
                waiting += [(sub_folder, level + 1) for sub_folder in searched]
            elif searched:
                self._is_complete = False
        if room <= 0:
            self._is_complete = False

    def _projects_in(self, folder: Path) -> list[Path]:
        try:
            mains = main_files(folder)
        except InputError:
            return []
        is_inside_project = any(above in self.projects for above in folder.parents)
        # Loose sheets below a project are its own.
        if not mains or (is_inside_project and mains[0].suffix.lower().endswith("sch")):
            return []
        return mains if len(mains) > 1 else [folder]


def _contents(folder: Path, most: int) -> tuple[list[str], list[str]]:
    """The names of its files and of its folders. A folder that cannot be read is taken as empty."""
    files, folders = [], []
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in islice(entries, most):
            if entry.is_dir(follow_symlinks=False):
                folders.append(entry.name)
            else:
                files.append(entry.name)
    return sorted(files), sorted(folders)


def several_designs(folder: Path, files: Sequence[Path]) -> InputError:
    """The error for a folder in which no design can be chosen without the user."""
    names = ", ".join(file.name for file in files)
    return InputError(f"the folder holds several designs: {names}", folder, remedy="Name the one to read.")


def no_design(folder: Path) -> InputError:
    """Says what the folder holds instead."""
    cause = "the folder holds no KiCad project, netlist or parts list"
    search = Search(folder)
    below = search.projects
    if len(below) == 1:
        return InputError(cause, folder, remedy=f"Did you mean {below[0]}? {search.caveat}".strip())
    if below:
        listed = "".join(f"\n  {project}" for project in below)
        remedy = f"Name one of the {len(below)} projects below it:{listed}\n{search.caveat}"
        return InputError(cause, folder, remedy=remedy.strip())
    for path in search.foreign_files[:MAX_PROJECTS]:
        with suppress(InputError):
            if error := foreign_design(path, read_head(path, 1024)):
                return error
    return InputError(cause, folder, remedy=f"Name a project's folder, or a design file. {search.caveat}".strip())

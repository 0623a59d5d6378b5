"""The tree of sheet instances, and each symbol as it is in one of them."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from relnet.readers.kicad.conventions import expand
from relnet.readers.kicad.schematic.sheet_file import SheetFile, SubSheet, Symbol, Use
from relnet.readers.kicad.schematic.sheet_reader import SheetReader
from relnet.readers.kicad.settings import Settings, TopSheet
from relnet.readers.kicad.sheet_tree import Tally, find_sheet, recursive_sheet
from relnet.readers.kicad.variants import NO_CHANGE, Change, Flags
from relnet.readers.wrong_files import read_design_text

if TYPE_CHECKING:
    from relnet.readers.kicad.schematic.rule_areas import Covering

_NO_FLAGS = Flags()


class Exclusions(NamedTuple):
    unfitted: str = ""
    """The reason, if there is one."""
    in_bom: bool = True
    on_board: bool = True

    def joined(self, other: Exclusions) -> Exclusions:
        return Exclusions(
            self.unfitted or other.unfitted, self.in_bom and other.in_bom, self.on_board and other.on_board
        )


@dataclass(eq=False)
class Instance:
    """One use of a sheet's file in the hierarchy."""

    file: SheetFile
    coverings: Mapping[Symbol | SubSheet, Sequence[Covering]]
    name: str
    names: str
    """`/Channels/Left/`."""
    uuids: str
    """The path below the top-level sheet: `/a/b`, or empty."""
    roots: tuple[str, ...]
    """The identifiers that the top-level sheet may go by."""
    variables: Mapping[str, str]
    parent: Instance | None = None
    entry: SubSheet | None = None
    """What stands for this sheet on its parent."""
    depth: int = 0
    children: list[Instance] = field(default_factory=list)
    _excluded: dict[str | None, Exclusions] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._paths = [f"/{root}{self.uuids}" for root in self.roots]

    def use(self, uses: Mapping[str, Use]) -> Use | None:
        """Of an item's entries for each copy of its sheet, the one for this copy."""
        for path in self._paths:
            if path in uses:
                return uses[path]
        return None

    def text(self, text: str) -> str:
        return expand(text, self.variables.get) if "${" in text else text

    def exclusions(self, item: Symbol | SubSheet, change: Change, variant: str | None) -> Exclusions:
        """By the item's own flags, the rule areas that hold it, and the sheets above it."""
        if variant not in self._excluded:
            self._excluded[variant] = self._excluded_as_a_whole(variant)
        if change is NO_CHANGE and item.flags == _NO_FLAGS and item not in self.coverings:
            return self._excluded[variant]
        own = change.applied_to(item.flags)
        found = Exclusions(change.unfitted(item.flags.dnp, variant), own.in_bom, own.on_board)
        for area, by_text_only in self.coverings.get(item, ()):
            reason = "DNP rule area, which only its text touches" if by_text_only else "DNP rule area"
            found = found.joined(Exclusions(reason if area.dnp else "", area.in_bom, area.on_board))
        return found.joined(self._excluded[variant])

    def _excluded_as_a_whole(self, variant: str | None) -> Exclusions:
        if not (self.parent and self.entry):
            return Exclusions()
        use = self.parent.use(self.entry.uses)
        change = use.variants.get(variant or "", NO_CHANGE) if use else NO_CHANGE
        reason = change.unfitted(self.entry.flags.dnp, variant)
        own = Exclusions(f"{reason} on sheet {self.name}" if reason else "")
        return own.joined(self.parent.exclusions(self.entry, change, variant))


class Hierarchy:
    """Reads each sheet's file once, and lists every use of it, from the top down."""

    def __init__(self, path: Path, text: str, settings: Settings) -> None:
        self._reader, self._settings, self._folder = SheetReader(), settings, path.parent
        self._absolute_folder = str(self._folder.absolute())
        self._coverings: dict[SheetFile, Mapping[Symbol | SubSheet, Sequence[Covering]]] = {}
        self._sizes: dict[SheetFile, int] = {}
        self._found: dict[tuple[SheetFile, str], SheetFile] = {}
        self.root = self._read(path, text)
        self.files = {os.path.realpath(path): self.root}
        self.instances: list[Instance] = []
        self._tally = Tally(path)
        named = [top for top in settings.top_sheets if top.path.name.casefold() == path.name.casefold()]
        tops = settings.top_sheets if named else (TopSheet(path, "", ""),)
        for top in tops:
            file = self.root if len(tops) == 1 else self._top_file(top)
            names = f"/{top.name}/" if len(tops) > 1 else "/"
            variables = {**settings.variables, **file.variables, "SHEETNAME": top.name, "SHEETPATH": names}
            self._descend(
                Instance(file, self._coverings[file], top.name, names, "", (top.uuid.lower(), file.uuid), variables)
            )

    def _read(self, path: Path, text: str) -> SheetFile:
        file = self._reader.read(path, text)
        self._coverings[file], self._sizes[file] = {}, _size(file)
        if file.has_excluding_area:
            from relnet.readers.kicad.schematic.rule_areas import coverings

            self._coverings[file] = coverings(file, text)
        return file

    def _top_file(self, top: TopSheet) -> SheetFile:
        file_name = os.path.relpath(top.path, self._folder)
        return self._file(find_sheet(top.name, file_name, self._settings.files[0], self._folder))

    def _file(self, path: Path) -> SheetFile:
        key = os.path.realpath(path)
        if key not in self.files:
            self.files[key] = self._read(path, read_design_text(path))
        return self.files[key]

    def _file_below(self, sheet: Instance, entry: SubSheet, name: str) -> SheetFile:
        file_name = expand(entry.file, {**sheet.variables, "KIPRJMOD": self._absolute_folder}.get)
        if (sheet.file, file_name) not in self._found:
            self._found[sheet.file, file_name] = self._file(find_sheet(name, file_name, sheet.file.path, self._folder))
        return self._found[sheet.file, file_name]

    def _descend(self, sheet: Instance) -> None:
        self.instances.append(sheet)
        self._tally.add_instance(sheet.depth, len(sheet.file.symbols), self._sizes[sheet.file])
        for entry in sheet.file.sheets:
            name = sheet.text(entry.name)
            file = self._file_below(sheet, entry, name)
            above: Instance | None = sheet
            while above:
                if above.file is file:
                    raise recursive_sheet(name, file.path, sheet.file.path)
                above = above.parent
            names = f"{sheet.names}{name}/"
            own = {key: sheet.text(text) for key, text in entry.fields.items()}
            own_in_capitals = {key.upper(): text for key, text in own.items()}
            variables = {**sheet.variables, **file.variables, **own, **own_in_capitals}
            variables.update(SHEETNAME=name, SHEETPATH=names)
            uuids = f"{sheet.uuids}/{entry.uuid}"
            child = Instance(
                file, self._coverings[file], name, names, uuids, sheet.roots, variables, sheet, entry, sheet.depth + 1
            )
            sheet.children.append(child)
            self._descend(child)

    def variant_names(self) -> Iterator[str]:
        yield from self._settings.variants
        for file in self.files.values():
            items: list[Symbol | SubSheet] = [*file.symbols, *file.sheets]
            for item in items:
                for use in item.uses.values():
                    yield from use.variants


def _size(file: SheetFile) -> int:
    """Its lines, texts and pins."""
    libraries = [file.library.get(symbol.lib_name) for symbol in file.symbols]
    pins = sum(library.pads // library.units for library in libraries if library)
    return len(file.wires) + len(file.buses) + len(file.labels) + len(file.texts) + pins

"""Reads a `.kicad_sch` file into its records."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from relnet.readers.kicad.schematic import kiutils_adapter as items
from relnet.readers.kicad.schematic.grammar import schematic_parser
from relnet.readers.kicad.schematic.kiutils_adapter import spot
from relnet.readers.kicad.schematic.library import LibrarySymbol, read_symbol
from relnet.readers.kicad.schematic.sheet_file import SheetFile, SubSheet, Symbol, Text, Use, turn_of
from relnet.readers.kicad.sexpr import (
    MALFORMED,
    Node,
    atom,
    by_head,
    children,
    first_child,
    malformed,
    properties,
)
from relnet.readers.kicad.title_block import title_variables
from relnet.readers.kicad.variants import Flags, read_flags, read_variants
from relnet.support.errors import InputError


class SheetReader:
    """Reads the files of one design, which share their library symbols."""

    def __init__(self) -> None:
        self._parser = schematic_parser()
        self._last_of_name: dict[tuple[str, int], tuple[Node, LibrarySymbol]] = {}

    def read(self, path: Path, text: str) -> SheetFile:
        root = self._parser.parse(text, path) if text.lstrip().startswith("(") else [""]
        if root[0] != "kicad_sch":
            cause = "this is no schematic of KiCad 6 or later" if text.strip() else "the file is empty"
            raise InputError(cause, path, 1, "Open the project in KiCad and save it.")
        sheet = SheetFile(path)
        wiring = _wiring_lists(sheet)
        for item in children(root):
            try:
                if item[0] in wiring:
                    wiring[item[0]].append(items.wiring(item))
                else:
                    self._add(sheet, item)
            except MALFORMED:
                raise malformed(text, path, root, item) from None
        return sheet

    def _add(self, sheet: SheetFile, item: Node) -> None:
        head = item[0]
        if head == "symbol":
            sheet.symbols.append(_symbol(item, sheet.version))
        elif head == "sheet":
            sheet.sheets.append(_sub_sheet(item, sheet.version))
        elif head == "lib_symbols":
            for node in children(item, "symbol"):
                if not isinstance(node[1], str):
                    raise ValueError("a placed symbol, which lost brackets have moved into the library")
                sheet.library[atom(node)] = self._library_symbol(node, sheet.version)
        else:
            _add_setting(sheet, head, item)

    def _library_symbol(self, node: Node, version: int) -> LibrarySymbol:
        """The parser gives the very same node for a definition that recurs word for word, so it is read once."""
        last_node, symbol = self._last_of_name.get((atom(node), version), (None, None))
        if symbol is None or last_node is not node:
            symbol = read_symbol(node, version)
            self._last_of_name[atom(node), version] = node, symbol
        return symbol


def _wiring_lists(sheet: SheetFile) -> dict[str, list[Any]]:
    """Where the sheet keeps each kind of item that makes its nets."""
    return {
        "wire": sheet.wires,
        "bus": sheet.buses,
        "bus_entry": sheet.bus_entries,
        "junction": sheet.junctions,
        "no_connect": sheet.no_connects,
        "label": sheet.labels,
        "global_label": sheet.labels,
        "hierarchical_label": sheet.labels,
    }


def _add_setting(sheet: SheetFile, head: str, item: Node) -> None:
    if head == "version":
        sheet.version = int(item[1])
    elif head == "uuid":
        sheet.uuid = atom(item).lower()
    elif head == "sheet_instances":
        sheet.is_root = True
    elif head == "symbol_instances":
        sheet.legacy_uses = {atom(path).lower(): _use(path, sheet.version) for path in children(item, "path")}
    elif head == "bus_alias":
        sheet.bus_aliases[atom(item)] = list(map(str, by_head(item).get("members", ())))[1:]
    elif head == "rule_area":
        sheet.has_excluding_area |= read_flags(by_head(item)) != Flags()
    elif head == "title_block":
        sheet.variables = title_variables(item)
    elif head in ("text", "text_box"):
        keys = by_head(item)
        # The first text boxes had a `start` instead.
        _, x, y, *_ = keys.get("at") or keys["start"]
        sheet.texts.append(Text(atom(item), spot(x, y)))


def _use(path: Node, version: int) -> Use:
    keys = by_head(path)
    fields = {}
    if "value" in keys or "footprint" in keys:
        fields = {key.title(): atom(keys[key]) for key in ("value", "footprint") if atom(keys.get(key))}
    variants = read_variants(path, version) if "variant" in keys else {}
    page = atom(keys["page"]) if "page" in keys else ""
    return Use(atom(keys.get("reference")), int(atom(keys.get("unit")) or 1), fields, variants, page)


def _uses(keys: Mapping[str, Node], version: int) -> dict[str, Use]:
    uses = {}
    for project in children(keys.get("instances", []), "project"):
        for path in children(project, "path"):
            uses[atom(path).lower()] = _use(path, version)
    return uses


def _alternates(symbol: Node) -> dict[str, str]:
    """The alternate functions that are chosen, by pin number."""
    chosen = {}
    for pin in children(symbol, "pin"):
        if alternate := first_child(pin, "alternate"):
            chosen[atom(pin)] = atom(alternate)
    return chosen


def _symbol(node: Node, version: int) -> Symbol:
    if isinstance(built := node[-1], Symbol):
        return built
    keys = by_head(node)
    return Symbol(
        lib_id=atom(keys["lib_id"]),
        lib_name=atom(keys.get("lib_name") or keys["lib_id"]),
        uuid=atom(keys.get("uuid")).lower(),
        at=spot(*keys["at"][1:3]),
        turn=turn_of(float(atom(keys["at"], 3) or 0), atom(keys.get("mirror"))),
        unit=int(atom(keys.get("unit")) or 1),
        style=int(atom(keys.get("body_style") or keys.get("convert")) or 1),
        flags=read_flags(keys),
        fields=properties(node),
        alternates=_alternates(node) if "pin" in keys else {},
        uses=_uses(keys, version),
    )


def _sub_sheet(node: Node, version: int) -> SubSheet:
    keys, fields = by_head(node), properties(node)
    named = {name.replace(" ", "").lower(): text for name, text in fields.items()}
    # Some KiCad 6 releases wrote the two names in the user's language; they always come first.
    name, file = (named.get(key, text) for key, text in zip(("sheetname", "sheetfile"), fields.values()))
    (x, y), (width, height) = spot(*keys["at"][1:3]), spot(*keys["size"][1:3])
    corners = (x, y), (x + width, y), (x, y + height), (x + width, y + height)
    pins = tuple(map(items.label, children(node, "pin")))
    return SubSheet(
        name, file, atom(keys.get("uuid")).lower(), corners, read_flags(keys), fields, pins, _uses(keys, version)
    )

"""Each symbol as it is on one sheet instance, with the text variables in its fields filled in."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from relnet.readers.kicad.conventions import MAX_EXPANSION, blank, expand, unescape
from relnet.readers.kicad.schematic.hierarchy import Hierarchy, Instance
from relnet.readers.kicad.schematic.library import LibraryPin, LibrarySymbol
from relnet.readers.kicad.schematic.sheet_file import Symbol
from relnet.readers.kicad.variants import NO_CHANGE, Change

MISSING = LibrarySymbol()
"""Stands for a symbol whose definition the file lacks."""
MAX_CROSS_REFERENCES = 20
"""That are followed to fill in one field."""


@dataclass(eq=False)
class Placed:
    """One unit of a symbol."""

    sheet: Instance
    symbol: Symbol
    library: LibrarySymbol
    ref: str
    unit: int
    raw_fields: Mapping[str, str]
    """As they are typed."""
    fields: Mapping[str, str]
    """As KiCad shows them, with variables and escapes resolved."""
    change: Change

    def pins(self) -> list[LibraryPin]:
        """This unit's, each in the alternate function that is chosen for it."""
        pins = self.library.pins(self.unit, self.symbol.style)
        chosen = self.symbol.alternates
        return [pin.used_as(chosen.get(pin.numbers[0], "")) for pin in pins] if chosen else pins

    def variable(self, name: str) -> str | None:
        """What `${name}` stands for in this symbol. It may hold variables in turn."""
        if name in ("REFERENCE", "SHORT_REFERENCE"):
            return self.ref
        for field, text in self.raw_fields.items():
            if field.upper() == name.upper() and text != f"${{{name}}}":
                return text
        library, _, symbol = self.symbol.lib_id.rpartition(":")
        footprint_library, _, footprint = self.raw_fields.get("Footprint", "").rpartition(":")
        built_in = {
            "SYMBOL_LIBRARY": library,
            "SYMBOL_NAME": symbol,
            "SYMBOL_DESCRIPTION": self.library.description,
            "SYMBOL_KEYWORDS": self.library.keywords,
            "FOOTPRINT_LIBRARY": footprint_library,
            "FOOTPRINT_NAME": footprint,
            "UNIT": unit_letter(self.unit),
            "DNP": "DNP" if self.change.applied_to(self.symbol.flags).dnp else "",
        }
        return built_in.get(name, self.sheet.variables.get(name))


def unit_letter(unit: int) -> str:
    """Unit 1 is A, and unit 27 is AA."""
    return unit_letter((unit - 1) // 26) + chr(ord("A") + (unit - 1) % 26) if unit > 0 else ""


class Placements:
    """The symbols of a whole design."""

    def __init__(self, hierarchy: Hierarchy, variant: str | None) -> None:
        self._hierarchy, self._variant = hierarchy, variant
        self.on = {sheet: [self._place(sheet, one) for one in sheet.file.symbols] for sheet in hierarchy.instances}
        # A field can quote any other symbol, so all are placed first.
        for units in self.on.values():
            for unit in units:
                all_texts = "".join(unit.raw_fields.values())
                if "{" in all_texts or "~" in all_texts:
                    unit.fields = self._shown_fields(unit)

    def _place(self, sheet: Instance, symbol: Symbol) -> Placed:
        use = sheet.use(symbol.uses) or self._hierarchy.root.legacy_uses.get(f"{sheet.uuids}/{symbol.uuid}")
        ref = (use.reference if use else "") or symbol.fields.get("Reference") or "?"
        change = use.variants.get(self._variant or "", NO_CHANGE) if use else NO_CHANGE
        fields = symbol.fields
        if use and (use.fields or change.fields):
            fields = {**fields, **use.fields, **change.fields}
        library = sheet.file.library.get(symbol.lib_name) or MISSING
        return Placed(sheet, symbol, library, ref, use.unit if use else symbol.unit, fields, fields, change)

    def _shown_fields(self, unit: Placed) -> dict[str, str]:
        shown = dict(unit.raw_fields)
        for name, text in unit.raw_fields.items():
            if text == "~":
                shown[name] = blank(text, unit.sheet.file.version)
            elif "{" in text:
                shown[name] = unescape(_Expansion(self).of(text, unit))
        return shown

    @cached_property
    def _by_name(self) -> dict[str, list[Placed]]:
        found: dict[str, list[Placed]] = {}
        for units in self.on.values():
            for unit in units:
                found.setdefault(unit.symbol.uuid, []).append(unit)
                found.setdefault(unit.ref.lower(), []).append(unit)
        return found

    @cached_property
    def _sheets(self) -> dict[str, Instance]:
        return {sheet.entry.uuid: sheet for sheet in reversed(self._hierarchy.instances) if sheet.entry}

    def find(self, path: str, seen_from: Instance) -> Placed | Instance | None:
        """By a reference or an identifier, alone or after a sheet path. Of a repeated sheet, the nearest copy."""
        above, _, name = path.lower().rpartition("/")
        copies: Sequence[Placed] = self._by_name.get(name, ())
        named = (unit for unit in copies if above and unit.sheet.uuids and above.endswith(unit.sheet.uuids))
        beside = (unit for unit in copies if unit.sheet is seen_from)
        return next(named, None) or next(beside, None) or next(iter(copies), None) or self._sheets.get(name)


class _Expansion:
    """Of one field. `${uuid:VALUE}` takes a field from another symbol, whose own variables then apply."""

    def __init__(self, design: Placements) -> None:
        self._design = design
        self._followed = 0

    def of(self, text: str, owner: Placed) -> str:
        return expand(text, lambda name: self._look_up(name, owner))

    def _look_up(self, name: str, owner: Placed) -> str | None:
        own = owner.variable(name)
        path, colon, field = name.partition(":")
        if own is not None or not colon or self._followed >= MAX_CROSS_REFERENCES:
            return own
        self._followed += 1
        source = self._design.find(path, owner.sheet)
        if isinstance(source, Instance):
            return source.variables.get(field)
        text = source.variable(field) if source else None
        return self.of(text, source)[:MAX_EXPANSION] if source and text else text

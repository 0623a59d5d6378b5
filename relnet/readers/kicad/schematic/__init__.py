"""A `.kicad_sch` of KiCad 6 or later with its sub-sheets, as a design."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Set
from pathlib import Path

from relnet.design.message import message
from relnet.design.model import Design, Part, Pin, TextNote
from relnet.design.notation.references import summarise
from relnet.readers.kicad.conventions import AUTOMATIC_NAMES, blank, format_name, newer_warning, plain_value, unescape
from relnet.readers.kicad.schematic.hierarchy import Hierarchy
from relnet.readers.kicad.schematic.kiutils_adapter import millimetres
from relnet.readers.kicad.schematic.library import LibrarySymbol
from relnet.readers.kicad.schematic.nets import Net, Netlister
from relnet.readers.kicad.schematic.placed import MISSING, Placed, Placements
from relnet.readers.kicad.settings import choose_variant, settings_for
from relnet.readers.kicad.title_block import title_block
from relnet.readers.kicad.units import distinct_pins, in_packages, package_fields

_OWN_FIELDS = ("Reference", "Value", "Footprint")


def read(path: Path, text: str, variant: str | None) -> Design:
    """The parts and nets of a root sheet, whose text is given, and of all the sheets below it."""
    settings = settings_for(path)
    hierarchy = Hierarchy(path, text, settings)
    variant = choose_variant(variant, hierarchy.variant_names(), path)
    files = hierarchy.files.values()
    aliases = {name: members for file in files for name, members in file.bus_aliases.items()}
    netlister = Netlister({**aliases, **settings.bus_aliases})
    units: list[Placed] = []
    for sheet, placed in Placements(hierarchy, variant).on.items():
        netlister.add_sheet(sheet, placed)
        units += [unit for unit in placed if not unit.library.power and not unit.ref.startswith("#")]
    packages = in_packages(units, _package_name, lambda unit: unit.unit)
    nets = netlister.nets()
    pins = _pins(packages, nets)
    parts = tuple(_part(package, found, variant) for package, found in zip(packages, pins))
    return Design(
        path.stem,
        format_name("schematic", hierarchy.root.version),
        parts,
        files=(*(file.path for file in files), *settings.files),
        schematic=path,
        variant=variant,
        warnings=tuple(_warnings(hierarchy, units, nets)),
        title_block=title_block(hierarchy.root.variables, settings.variables),
        tangled_nets=_names(net for net in nets if net.is_tangled),
        uncertain_nets=_names(net for net in nets if not net.is_certain),
        notes=tuple(_notes(hierarchy)),
    )


def _notes(hierarchy: Hierarchy) -> Iterator[TextNote]:
    for sheet in hierarchy.instances:
        for text, at in sheet.file.texts:
            yield TextNote(unescape(sheet.text(text)), sheet.names, millimetres(at))


def _package_name(unit: Placed) -> Hashable:
    if unit.library.units == 1:
        return unit
    return (unit.ref, unit.symbol.lib_id, unit.fields.get("Value")) if unit.ref.endswith("?") else unit.ref


def _pins(packages: Sequence[Sequence[Placed]], nets: Iterable[Net]) -> list[list[Pin]]:
    """Those of each part."""
    found: list[list[Pin]] = [[] for _ in packages]
    pins_of = {unit: pins for package, pins in zip(packages, found) for unit in package}
    for net in nets:
        name, ends = net.name, net.ends
        if name and name.startswith(AUTOMATIC_NAMES) and len({(unit.ref, number) for unit, number, _ in ends}) == 1:
            name = None
        for unit, number, pin in ends:
            if unit in pins_of:
                pins_of[unit].append(Pin(number, name, pin.name, pin.type))
    return found


def _part(units: Sequence[Placed], pins: Sequence[Pin], variant: str | None) -> Part:
    first = units[0]
    library, symbol = first.library, first.symbol
    fields: Mapping[str, str] = first.fields
    if library.units > 1:
        fields = package_fields([unit.fields for unit in units])
        pins = [*pins, *_undrawn_pins(library, symbol.style, {pin.number for pin in pins})]
    exclusions = first.sheet.exclusions(symbol, first.change, variant)
    description = library.description
    return Part(
        ref=first.ref,
        value=plain_value(fields.get("Value", "")),
        footprint=fields.get("Footprint", ""),
        symbol=unescape(symbol.lib_id),
        description=blank(description),
        keywords=library.keywords,
        fields=_users_fields(fields, description),
        pins=distinct_pins(pins),
        sheet=first.sheet.names,
        uuid=f"{first.sheet.uuids}/{symbol.uuid}",
        unfitted=_why_unfitted(units, variant) or exclusions.unfitted,
        on_board=exclusions.on_board,
        in_bom=exclusions.in_bom,
        drawn_at=millimetres(symbol.at),
    )


def _why_unfitted(units: Sequence[Placed], variant: str | None) -> str:
    """One unit's mark holds for the whole part."""
    for unit in units:
        if reason := unit.change.unfitted(unit.symbol.flags.dnp, variant):
            return reason
    return ""


def _undrawn_pins(library: LibrarySymbol, style: int, drawn: Set[str]) -> Iterator[Pin]:
    """The rest of the package's pins, since units that are not drawn are soldered too."""
    for pin in library.pins(None, style):
        for number in pin.numbers:
            if number not in drawn:
                yield Pin(number, None, pin.name, pin.type)


def _users_fields(fields: Mapping[str, str], library_description: str) -> dict[str, str]:
    kept = dict(fields)
    for name in _OWN_FIELDS:
        kept.pop(name, None)
    if kept.get("Description") == library_description:
        del kept["Description"]
    return kept


def _warnings(hierarchy: Hierarchy, units: Sequence[Placed], nets: Sequence[Net]) -> Iterator[str]:
    root = hierarchy.root
    yield from newer_warning("schematic", root.version)
    if not root.is_root and any(path.count("/") > 1 for symbol in root.symbols for path in symbol.uses):
        yield message(
            "sub-sheet", "{file} is a sub-sheet, and is read without the rest of its project.", file=root.path.name
        )
    if missing := {unit.ref for unit in units if unit.library is MISSING}:
        yield message(
            "symbols-missing",
            "The schematic lacks the symbols of {refs}: they are counted, but their pins are unknown.",
            refs=summarise(missing),
        )
    if undrawn := _names(net for net in nets if net.is_certain and not net.is_as_drawn):
        yield message(
            "nets-not-as-drawn",
            "KiCad 9 does not join these nets as they are drawn, because they have rival names: {nets}. "
            "They are read as KiCad 9 exports them. Check them on the board, and give each net one name.",
            nets=summarise(undrawn),
        )
    if uncertain := _names(net for net in nets if not net.is_certain):
        yield message(
            "nets-uncertain",
            "KiCad 9 does not always join these nets in the same way: {nets}. Each has rival names, or a label where "
            "lines cross, so the board may differ from what is read here. Check them on the board, give each net one "
            "name, and move such labels.",
            nets=summarise(uncertain, most=20),
        )


def _names(nets: Iterable[Net]) -> frozenset[str]:
    return frozenset(unescape(net.name) for net in nets if net.name)

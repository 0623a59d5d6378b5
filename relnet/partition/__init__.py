"""Functional units: explicit assignment first, then sheet instances, then communities of the connection graph."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from relnet.design.element import Element, Unit
from relnet.design.frozen import frozen
from relnet.design.model import Design
from relnet.design.notation.references import natural
from relnet.design.stated.specs import UnitSpec
from relnet.design.traced import Origin
from relnet.partition.affinity import Affinity
from relnet.partition.communities import communities
from relnet.partition.purposes import is_main_part
from relnet.partition.settings import Mode, NamesElsewhere, PartitionSettings
from relnet.partition.unit_names import Group, lead_name, named_by_purpose, sheet_name, unique
from relnet.support.errors import InputError, suggest

OVERSIZED_SHEET = 80
"""A sheet with more counted parts than this is split."""


@frozen
class Partition:
    units: tuple[Unit, ...]
    warnings: tuple[str, ...]


def partition(
    design: Design, elements: Sequence[Element], settings: PartitionSettings, elsewhere: NamesElsewhere
) -> Partition:
    """Puts each part in one functional unit, and names the units."""
    assigned = _assigned(elements, settings.units)
    taken = {element.key for group in assigned for element in group.members}
    free = [element for element in elements if element.key not in taken]
    affinity = Affinity(design, elements)
    found = _found(design, [element for element in free if element.counted], settings.units_by, affinity)
    in_use = (*settings.units, *elsewhere.units, *(group.name for group in assigned))
    own_units = (group.name for group in assigned if _stands_alone(group, settings))
    groups = _join_namesakes(assigned, named_by_purpose(found, in_use, {*own_units, *elsewhere.groups}))
    if not groups:
        groups = [Group(design.name, "sheet", [])]
    _place_uncounted([element for element in free if not element.counted], groups, settings.units_by, affinity)
    names = unique([group.name for group in groups])
    for name in settings.units.keys() - set(names):
        remedy = f"Give it 'parts:', or use a name that 'relnet inspect' shows. {suggest(name, names)}"
        raise InputError(f"the configuration describes the unit '{name}', which the design lacks", remedy=remedy)
    links = _connections(groups)
    units = (
        Unit(name, _keys(group), group.found_by, links[index], settings.units.get(name, UnitSpec()), group.purpose)
        for index, (name, group) in enumerate(zip(names, groups))
    )
    return Partition(tuple(units), tuple(_unmatched(elements, settings.units)))


def _stands_alone(group: Group, settings: PartitionSettings) -> bool:
    """A unit that is listed part by part, or has a main part, is no addition to one that we happen to name alike."""
    spec = settings.units.get(group.name)
    return bool(spec and spec.parts) or any(map(is_main_part, group.members))


def _keys(group: Group) -> tuple[str, ...]:
    return tuple(sorted((element.key for element in group.members), key=natural))


def _assigned(elements: Sequence[Element], specs: Mapping[str, UnitSpec]) -> list[Group]:
    """The units that the user forms. A listed reference outranks the part's own `unit`, and that a pattern."""
    groups = {name: Group(name, "config", []) for name, spec in specs.items() if spec.parts}
    selectors = [(name, selector) for name, spec in specs.items() for selector in spec.parts]
    for element in elements:
        part, stated = element.part, element.spec.unit
        if not (selectors or stated):
            continue
        naming = list(dict.fromkeys(name for name, selector in selectors if selector.names(part)))
        if len(naming) > 1:
            raise InputError(f"{part.key} is listed in the units '{naming[0]}' and '{naming[1]}'", remedy="Keep one.")
        matching = (name for name, selector in selectors if selector.matches(part, element.kind))
        name: str | None
        if naming:
            name = naming[0]
        elif stated:
            name = stated.value
        else:
            name = next(matching, None)
        if name:
            found_by = "field" if stated and stated.origin is Origin.FIELD else "config"
            groups.setdefault(name, Group(name, found_by, [])).members.append(element)
    return list(groups.values())


def _unmatched(elements: Sequence[Element], specs: Mapping[str, UnitSpec]) -> Iterator[str]:
    """A warning for each entry of a unit's `parts` that finds nothing."""
    if not specs:
        return
    refs = {text.casefold() for element in elements for text in (element.key, element.part.ref)}
    for name, spec in specs.items():
        for selector in spec.parts:
            if missing := sorted(selector.refs - refs, key=natural):
                yield f"The unit '{name}' lists {', '.join(missing).upper()}, which the design lacks."
            elif not any(selector.matches(element.part, element.kind) for element in elements):
                yield f"'{selector.text}' in the unit '{name}' matches no part."


def _found(design: Design, counted: list[Element], mode: Mode, affinity: Affinity) -> list[Group]:
    """The units that the design suggests: its sheets, and the communities of a flat or oversized one."""
    sheets: dict[str, list[Element]] = {}
    for element in counted:
        sheets.setdefault("/" if mode == "graph" else element.part.sheet, []).append(element)
    flat = mode == "graph" or len({part.sheet for part in design.parts}) == 1
    groups = []
    for sheet in sorted(sheets, key=natural):
        members = sheets[sheet]
        name = sheet_name(sheet, design.name) or lead_name(members)
        split = mode != "sheets" and (flat or len(members) > OVERSIZED_SHEET)
        pieces = communities(members, affinity) if split else [members]
        if len(pieces) == 1:
            no_name = None if sheet_name(sheet, design.name) else ""
            groups.append(Group(name, "graph" if mode == "graph" else "sheet", members, prefix=no_name))
        else:
            prefix = "" if flat or sheet == "/" or not sheet_name(sheet, "") else f"{name}: "
            named = (Group(prefix + lead_name(piece), "graph", piece, prefix) for piece in pieces)
            groups += sorted(named, key=lambda group: natural(group.name))
    return groups if mode == "sheets" else _without_litter(groups, affinity)


def _without_litter(groups: list[Group], affinity: Affinity) -> list[Group]:
    """A sheet that holds one part joins the unit that the part works with."""
    kept = [group for group in groups if len(group.members) > 1]
    if not kept or len(kept) == len(groups):
        return groups
    home = {element.key: index for index, group in enumerate(kept) for element in group.members}
    for group in groups:
        if len(group.members) == 1:
            index = affinity.best_home(group.members[0].key, home)
            if index is None:
                kept.append(group)
            else:
                kept[index].members.extend(group.members)
    return kept


def _join_namesakes(assigned: list[Group], found: list[Group]) -> list[Group]:
    """Assigning a part to the name of a found unit moves it there."""
    by_name = {group.name: group for group in assigned}
    for group in found:
        if group.name in by_name:
            by_name[group.name].members.extend(group.members)
    return [*assigned, *(group for group in found if group.name not in by_name)]


def _place_uncounted(uncounted: list[Element], groups: list[Group], mode: Mode, affinity: Affinity) -> None:
    """Holes, test pads and unfitted parts form no unit; they are listed with their neighbours."""
    home = {element.key: index for index, group in enumerate(groups) for element in group.members}
    on_sheet: dict[str, dict[str, int]] = {}
    for index, group in enumerate(groups):
        for element in group.members:
            on_sheet.setdefault(element.part.sheet, {})[element.key] = index
    for element in uncounted:
        homes = home if mode == "graph" else on_sheet.get(element.part.sheet, home)
        best = affinity.best_home(element.key, homes)
        if best is None:
            best = next(iter(homes.values()), 0)
        groups[best].members.append(element)


def _connections(groups: list[Group]) -> list[int]:
    """A net of n fitted pins has n - 1 links. Each pin brings one, but for the first in the unit that has most."""
    links: list[int] = []
    most_pins: dict[str, int] = {}
    unit_with_most: dict[str, int] = {}
    for index, group in enumerate(groups):
        parts = [element.part for element in group.members if element.counted]
        nets = [pin.net for part in parts for pin in part.pins if pin.net]
        links.append(len(nets))
        for net, pins in Counter(nets).items():
            if pins > most_pins.get(net, 0):
                most_pins[net], unit_with_most[net] = pins, index
    for index in unit_with_most.values():
        links[index] -= 1
    return links

"""Names for units that a person recognises."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

from relnet.design.classes import family
from relnet.design.element import Element
from relnet.design.model import UNNAMED_SHEET
from relnet.design.notation.references import natural
from relnet.partition.purposes import purpose_of

_LEADS = ("ic", "relay", "transformer", "optocoupler", "other", "transistor", "thyristor", "connector")
_LONGEST_VALUE = 24


class Group(NamedTuple):
    name: str
    found_by: str
    members: list[Element]
    prefix: str | None = None
    """For a group that has no sheet's name to itself: what stands before its own, such as "Power: "."""
    purpose: str = ""


def sheet_name(sheet: str, design_name: str) -> str:
    """Empty where the file keeps no name, as old boards do."""
    return "" if sheet.startswith(f"/{UNNAMED_SHEET}") else sheet.strip("/") or design_name


def lead_name(members: Sequence[Element]) -> str:
    """The reference and value of the part that the others are built around: "U3 LM317"."""

    def weight(element: Element) -> tuple[int, int, str]:
        kind = family(element.kind)
        kind = "ic" if kind == "module" else kind
        rank = _LEADS.index(kind) if kind in _LEADS else len(_LEADS)
        return rank, -element.joints, natural(element.key)

    return _part_name(min(members, key=weight))


def _part_name(element: Element) -> str:
    return f"{element.key} {' '.join(element.part.value.split())[:_LONGEST_VALUE]}".strip()


def named_by_purpose(groups: Sequence[Group], in_use: Collection[str], reserved: Collection[str]) -> list[Group]:
    """Gives each group that has only its lead part's name that of its purpose.

    A group that the configuration calls by a part (`in_use` has "U3 LM317") is named as it says. A purpose that
    several groups share, or whose name is `reserved`, is told apart by a reference: "Amplifier (U2)".
    """
    called = {name.casefold() for name in in_use}
    named, main_parts = list(groups), {}
    for index, group in enumerate(groups):
        if group.prefix is None or group.name.casefold() in called:
            continue
        by_parts = (group.prefix + _part_name(element) for element in group.members)
        if name := next((name for name in by_parts if name.casefold() in called and name not in reserved), None):
            named[index] = group._replace(name=name)
        else:
            purpose, main = purpose_of(group.members)
            main_parts[index] = main
            named[index] = group._replace(name=group.prefix + purpose, purpose=purpose)
    uses = Counter(name.casefold() for name in (*reserved, *(group.name for group in named)))
    for index, main in main_parts.items():
        name, with_ref = named[index].name, f"{named[index].name} ({main.key})"
        if uses[name.casefold()] > 1 or with_ref.casefold() in called:
            named[index] = named[index]._replace(name=with_ref)
    return named


def unique(names: Sequence[str]) -> list[str]:
    """The names in order, with a number after each repeat: "Amplifier", "Amplifier (2)"."""
    seen: dict[str, None] = {}
    for name in names:
        candidate, number = name, 1
        while candidate in seen:
            number += 1
            candidate = f"{name} ({number})"
        seen[candidate] = None
    return list(seen)

"""Names for units that a person recognises."""

from __future__ import annotations

from collections.abc import Sequence

from relnet.design.classes import family
from relnet.design.element import Element
from relnet.design.model import UNNAMED_SHEET
from relnet.design.references import natural

_LEADS = ("module", "ic", "relay", "transformer", "optocoupler", "other", "transistor", "thyristor", "connector")
_LONGEST_VALUE = 24


def sheet_name(sheet: str, design_name: str) -> str:
    """Empty where the file keeps no name, as old boards do."""
    return "" if sheet.startswith(f"/{UNNAMED_SHEET}") else sheet.strip("/") or design_name


def lead_name(members: Sequence[Element]) -> str:
    """The reference and value of the part that the others are built around: "U3 LM317"."""

    def weight(element: Element) -> tuple[int, int, tuple[str | int, ...]]:
        kind = family(element.kind)
        return max(_LEADS.index(kind), 1) if kind in _LEADS else len(_LEADS), -element.joints, natural(element.key)

    lead = min(members, key=weight)
    return f"{lead.key} {' '.join(lead.part.value.split())[:_LONGEST_VALUE]}".strip()


def unique(names: Sequence[str]) -> list[str]:
    seen: dict[str, None] = {}
    for name in names:
        candidate, number = name, 1
        while candidate in seen:
            number += 1
            candidate = f"{name} ({number})"
        seen[candidate] = None
    return list(seen)

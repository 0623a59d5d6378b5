"""Every style of the handbook by name, and the one that a part takes."""

from __future__ import annotations

from collections.abc import Mapping

from relnet.methods.choice import Choices, choose
from relnet.methods.mil217f import (
    capacitors,
    connectors,
    contacts,
    discretes,
    inductive,
    microcircuits,
    others,
    resistors,
)
from relnet.methods.mil217f.style import Style, data
from relnet.methods.sheet import PartSheet

_CHOICES = data(Choices, "choices")
STYLES = {
    alias.casefold(): style
    for family in (microcircuits, discretes, resistors, capacitors, inductive, contacts, connectors, others)
    for table in vars(family.DATA).values()
    if isinstance(table, Mapping)
    for name, style in table.items()
    if isinstance(style, Style)
    for alias in (name, *style.also)
}


def style_of(sheet: PartSheet) -> Style:
    return choose(sheet, _CHOICES, STYLES)

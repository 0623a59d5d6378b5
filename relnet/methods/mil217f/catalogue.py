"""Every style of the handbook by name, and the one that a part takes."""

from __future__ import annotations

from relnet.methods.choice import Choices, choose, models_in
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
_FAMILIES = (microcircuits, discretes, resistors, capacitors, inductive, contacts, connectors, others)
STYLES = models_in(Style, *(family.DATA for family in _FAMILIES))


def style_of(sheet: PartSheet) -> Style:
    return choose(sheet, _CHOICES, STYLES)

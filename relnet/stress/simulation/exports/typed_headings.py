"""The headings of a table typed by hand: which quantity each column holds, and in which unit."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from relnet.design.notation.numbers import quantities
from relnet.prepared.regexes import own_regex
from relnet.support.errors import InputError

NETS = own_regex(r"(net|node|цепь|узел)s?(\W?name)?")
PARTS = own_regex(r"(ref|refdes|reference|designator|part|component|элемент|обозначение)s?")
_QUALIFIERS = {"in", "rms", "dc", "peak", "pk", "mean", "avg", "average", "min", "max", "typ", "nom", "measured"}


class Quantity(NamedTuple):
    """Something that a column may hold. Figures beyond its range are taken as slips of the hand."""

    key: str
    """That of `Stress`."""
    name: str
    unit: str
    least: float
    greatest: float
    headings: str


VOLTAGE = Quantity("voltage_v", "voltage", "V", -1e6, 1e6, "voltages?|volts?|v|u|напряжение")
CURRENT = Quantity("current_a", "current", "A", -1e5, 1e5, "currents?|amps|i|ток")
POWER = Quantity("power_w", "power", "W", -1e6, 1e6, "power|dissipation|watts|p|мощность")
TEMPERATURE = Quantity("temperature_c", "temperature", "°C", -100, 300, "temperature|temp|tj|t|температура")


class Column(NamedTuple):
    """A column of figures."""

    title: str
    quantity: Quantity
    scale: float = 1.0
    """That of the heading's unit. It holds for the cells that have no unit of their own."""


def column_headed(title: str, path: Path, line: int) -> Column | None:
    """Reads a heading such as `Current, mA`, `power (mW)` or `voltage_v`. None if it names no quantity."""
    name, *others = _words(title) or [""]
    named = (one for one in (VOLTAGE, CURRENT, POWER, TEMPERATURE) if re.fullmatch(one.headings, name.casefold()))
    quantity = next(named, None)
    if not quantity:
        return None
    unit_words = [word for word in others if word.casefold() not in _QUALIFIERS and not word.isdigit()]
    if not unit_words:
        return Column(title, quantity)
    unit, scale = _unit_in(unit_words)
    if unit == quantity.unit:
        return Column(title, quantity, scale)
    names_a_corner = quantity == VOLTAGE and not unit and not re.search(r"[(\[]", title)
    if names_a_corner:
        return Column(title, quantity)
    remedy = f"Head it '{name} ({quantity.unit})', with a prefix such as m if you need one."
    raise InputError(f"the heading '{title}' gives no unit of {quantity.name} that relnet knows", path, line, remedy)


def _words(title: str) -> list[str]:
    # `C`, `degC` and `°C` are one unit, in Latin or Cyrillic letters.
    spelt_out = re.sub(r"(?i)(?<![^\W_])(deg ?)?[CС]\b", "°C", title.replace("°", ""))
    return re.findall(r"°?[^\W_]+", spelt_out)


def _unit_in(words: list[str]) -> tuple[str, float]:
    """The unit that the words spell, together as in `m A` or else alone, with the scale of its prefix."""
    for word in ("".join(words), *words):
        shortened = re.sub(r"(?i)^(m)illi|^(k)ilo", r"\1\2", word)
        for one in quantities(f"1{shortened}"):
            if one.unit:
                return one.unit, one.value
    return "", 1.0

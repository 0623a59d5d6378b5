"""Numbers with their units, as people write them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from relnet.prepared.regexes import own_regex

_PREFIXES = {
    **dict.fromkeys(("p", "п"), -12),
    **dict.fromkeys(("n", "н"), -9),
    **dict.fromkeys(("u", "μ", "мк"), -6),
    **dict.fromkeys(("m", "м"), -3),
    "": 0,
    **dict.fromkeys(("k", "к"), 3),
    "meg": 6,
    **dict.fromkeys(("g", "г"), 9),
}
# Case-folded, which also joins the two micro signs and the two ohm signs.
_SPELLINGS = {
    "Ω": ("ω", "ohms", "ohm", "ом", "r", "e"),
    "F": ("f", "ф"),
    "H": ("h", "гн"),
    "Hz": ("hz", "гц"),
    "V": ("v", "vdc", "vac", "volts", "volt", "wv", "в"),
    "A": ("a", "amps", "amp", "а"),
    "W": ("w", "watts", "watt", "вт"),
    "°C": ("°c", "°с", "℃", "ºc", "degc"),
    "%": ("%",),
}
_NEVER_MEGA = ("F", "H", "V", "A", "W")
_NUMBER = own_regex(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:[eE]([-+]?\d{1,3}))?(?:/([1-9]\d{0,8}))?([^\d.]*)(\d*)", re.ASCII)
_LETTERS = r"(?:[^\W\d]|[%°℃])"
_IN_TEXT = own_regex(
    rf"(?<![\w.])(?:[13]/[1-9]\d?(?= ?(?:w|вт))|\d+e[-+]\d\d?|\d+(?:[.,]\d+)?|\.\d+)"
    rf"(?:{_LETTERS}+\d*{_LETTERS}*|(?P<apart> {_LETTERS}+))?(?![\w]|\.\d)",
    re.IGNORECASE,
)
_UNIT_LAST = own_regex(r"(\d+)([^\W\d]+)(\d+)([^\W\d]+)")
MAX_NUMBER_LENGTH = 64


class Quantity(NamedTuple):
    value: float
    unit: str
    """Empty if none was written."""
    prefix: str
    text: str


def parse_number(text: str, unit: str = "") -> float | None:
    """Read `25`, `25 V`, `6V3`, `0,5`, `1/4W`, `4k7` or `5%` in the given unit; None if the text is something else."""
    spellings = _SPELLINGS.get(unit) or (unit.casefold(),)
    if unit == "°C":
        spellings += ("c", "k")
    found = _read(text, unit, spellings) or _read(text, unit, ("",))
    return found.value if found else None


def quantities(text: str) -> Iterator[Quantity]:
    """Every number in a text that stands as a word of its own, with its unit if it has one."""
    for match in _IN_TEXT.finditer(text.replace("_", " ")):
        found = read_quantity(match[0])
        if not found and match["apart"]:
            found = read_quantity(match[0][: -len(match["apart"])])
        if found:
            yield found


@lru_cache(maxsize=4096)
def read_quantity(text: str) -> Quantity | None:
    """The figure that the whole text is, in whichever unit it names; None if it is something else."""
    if text[:1].isalpha() or not _pieces(text):
        return None
    for unit, spellings in (*_SPELLINGS.items(), ("", ("",))):
        if found := _read(text, unit, spellings):
            return found
    return None


@lru_cache(maxsize=16)
def _pieces(text: str) -> tuple[str, ...] | None:
    """The digits, exponent, divisor, suffix and decimals of a figure, which is then tried as one unit after another."""
    plain = "".join(text.split()).replace(",", ".").replace("_", "").replace("−", "-")
    if len(plain) > MAX_NUMBER_LENGTH:
        return None
    if late := _UNIT_LAST.fullmatch(plain):  # 4u7F
        plain = late.expand(r"\1\2\4\3")
    match = _NUMBER.fullmatch(plain)
    if not match:
        return None
    digits, exponent, divisor, _, decimals = match.groups()
    if decimals and (exponent or divisor or not digits.lstrip("+-").isdigit()):
        return None
    return match.groups()


def _read(text: str, unit: str, spellings: tuple[str, ...]) -> Quantity | None:
    pieces = _pieces(text)
    if not pieces:
        return None
    digits, exponent, divisor, suffix, decimals = pieces
    folded = suffix.casefold()
    if not folded.endswith(spellings):
        return None
    for spelling in spellings:
        if not folded.endswith(spelling):
            continue
        prefix = suffix[: len(suffix) - len(spelling)]
        power = _power(prefix, unit)
        if power is not None:
            power += int(exponent or 0) - (2 if spelling == "%" else 0)
            value = float(f"{digits}.{decimals}e{power}" if decimals else f"{digits}e{power}")
            return Quantity(value / int(divisor or 1), unit, prefix, text)
    return None


def _power(prefix: str, unit: str) -> int | None:
    """Parts lists in capitals write `500MA`, and others `16mhz`: the unit tells milli from mega where it can."""
    power = _PREFIXES.get(prefix.casefold())
    if power == -3 and (unit == "Hz" or (prefix.isupper() and unit not in _NEVER_MEGA)):
        return 6
    return power

"""One number with its unit, as people write it."""

from __future__ import annotations

import re

_PREFIXES = {"p": -12, "n": -9, "u": -6, "µ": -6, "μ": -6, "m": -3, "": 0, "k": 3, "K": 3, "M": 6, "G": 9}
_SPELLINGS = {"Ω": ("Ω", "Ω", "ohm", "R"), "°C": ("°C", "C", "K")}
_NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?)(?:/([1-9]\d*))?([^\d.]*)(\d*)")


def parse_number(text: str, unit: str = "") -> float | None:
    """Read `25`, `25 V`, `6V3`, `0,5`, `1/4W`, `4k7` or `5%` in the given unit; None if the text is something else."""
    match = _NUMBER.fullmatch("".join(text.split()).replace(",", ".").replace("_", ""))
    if not match:
        return None
    digits, divisor, suffix, decimals = match.groups()
    if decimals and not digits.lstrip("+-").isdigit():
        return None
    value = float(f"{digits}.{decimals}" if decimals else digits) / int(divisor or 1)
    if unit == "%" and suffix == "%":
        return value / 100
    for spelling in _SPELLINGS.get(unit, (unit,)):
        if spelling and suffix.lower().endswith(spelling.lower()):
            suffix = suffix[: -len(spelling)]
            break
    return value * 10.0 ** _PREFIXES[suffix] if suffix in _PREFIXES else None

"""Keys and inputs in words, the same in every format."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from relnet.design.display import figure, quantity
from relnet.design.traced import Traced

_PREFIXED = {"v": "V", "a": "A", "w": "W", "ohm": "Ω", "f": "F", "h": "H", "hz": "Hz"}
_PLAIN = {"c": "°C", "hours": "h", "fit": "FIT", "ja": "°C/W", "km": "km", "years": "years", "mm": "mm"}


def count(value: float) -> str:
    return f"{value:,.0f}"


def hours(value: float) -> str:
    """With the years, where they are easier to grasp."""
    return f"{figure(value)} h" + (f" ({figure(value / 8760, 3)} years)" if 8760 <= value < 1e15 else "")


def value_text(key: str, value: object) -> str:
    """A value with the unit that its key ends in."""
    ending = key.rpartition("_")[2]
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Mapping):
        return " ".join(f"{name}={item}" for name, item in value.items())
    if not isinstance(value, (int, float)):
        return str(value)
    if ending in _PREFIXED:
        return quantity(value, _PREFIXED[ending])
    if key == "tolerance":
        return f"{figure(100 * value)} %"
    text = f"{value:,}" if isinstance(value, int) else figure(value)
    return f"{text} {_PLAIN.get(ending, '')}".strip()


def traced_text(key: str, given: Traced[Any]) -> str:
    return ("≤ " if given.bound else "") + value_text(key, given.value)


def origin_text(given: Traced[Any]) -> str:
    origin = given.origin.value
    if given.note.startswith(f"{origin} "):
        return given.note
    return f"{origin}: {given.note}" if given.note else origin


def met_text(met: bool | None) -> str:
    return "" if met is None else "met" if met else "NOT MET"

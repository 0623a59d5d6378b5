"""Figures as text, with no more digits than they mean."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import lru_cache

_PREFIXED = {"v": "V", "a": "A", "w": "W", "ohm": "Ω", "f": "F", "h": "H", "hz": "Hz"}
_PLAIN = {"c": "°C", "hours": "h", "fit": "FIT", "ja": "°C/W", "cm2": "cm²", "ev": "eV"}
_PLAIN |= {unit: unit for unit in ("km", "m", "mm", "years")}
_TITLES = {
    "theta_ja": "thermal resistance",
    "power_w": "dissipation",
    "base_fit": "base rate",
    "factors.a": "factor a",
    "factors.pi_film": "factor Πfilm",
    "factors.pi_pw": "factor ΠPW",
    "model": "handbook style",
    "transistors": "transistor count",
    "gates": "gate count",
    "pins": "pin count",
    "word_bits": "word width",
    "memory_bits": "memory size",
    "matings_per_year": "mating rate",
    "operations_per_hour": "switching rate",
    "activation_ev": "activation energy",
    "production_years": "time in production",
    "fit_at_c": "temperature of the maker's rate",
}
_PREFIXES = {-4: "p", -3: "n", -2: "µ", -1: "m", 0: "", 1: "k", 2: "M", 3: "G"}


@lru_cache(maxsize=4096)
def figure(value: float, digits: int = 4) -> str:
    """`1,152`, `867,900`, `0.03240` as `0.0324`, `1.2e-07`."""
    if value == 0 or not math.isfinite(value):
        return "∞" if value == math.inf else f"{value:g}"
    rounded = float(f"{value:.{digits}g}")
    if not 1e-4 <= abs(rounded) < 1e12:
        return f"{rounded:.{digits}g}"
    decimals = max(0, digits - 1 - _decade(rounded))
    text = f"{rounded:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


@lru_cache(maxsize=4096)
def quantity(value: float, unit: str, digits: int = 3) -> str:
    """`4.7 kΩ`, `2 mW`."""
    rounded = float(f"{value:.{digits}g}")
    thousands = _decade(rounded) // 3 if rounded and math.isfinite(rounded) else 0
    step = max(min(_PREFIXES), min(thousands, max(_PREFIXES)))
    return f"{figure(rounded / 1000.0**step, digits)} {_PREFIXES[step]}{unit}"


def probability(value: float) -> str:
    """Five decimals, or enough of them to show two digits of the distance from 1."""
    if not 0 < value < 1:
        return f"{value:g}"
    if value < 1e-3:
        return f"{value:.2g}"
    if 1 - value < 1e-9:
        return "> 0.999999999"
    decimals = max(5, 1 - _decade(1 - value))
    return f"{value:.{decimals}f}"


def _decade(value: float) -> int:
    """2 for 470, and −2 for 0.047."""
    return math.floor(math.log10(abs(value)))


def percent(share: float) -> str:
    """A share from 0 to 1 as "42 %", with one decimal below 10 %."""
    return f"{100 * share:.1f} %" if 0 < abs(share) < 0.0995 else f"{100 * share:.0f} %"


def years_text(years: float, digits: int = 4) -> str:
    """`1 year`, `2.5 years`."""
    shown = figure(years, digits)
    return f"{shown} {'year' if shown == '1' else 'years'}"


def plural(count: int, noun: str) -> str:
    """A count with its noun: "1 part", "1,507 parts"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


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


def key_title(key: str) -> str:
    """A key of `relnet.yaml` in words: "rated voltage"."""
    name, _, ending = key.rpartition("_")
    plain = name if name and (ending in _PREFIXED or ending in _PLAIN) else key
    return _TITLES.get(key) or plain.replace("factors.", "factor ").replace("_", " ")

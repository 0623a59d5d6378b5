"""Figures as text, with no more digits than they mean."""

from __future__ import annotations

import math

_PREFIXES = {-4: "p", -3: "n", -2: "µ", -1: "m", 0: "", 1: "k", 2: "M", 3: "G"}


def figure(value: float, digits: int = 4) -> str:
    """`1,152`, `867,900`, `0.03240` as `0.0324`, `1.2e-07`."""
    if value == 0 or not math.isfinite(value):
        return "∞" if value == math.inf else f"{value:g}"
    rounded = float(f"{value:.{digits}g}")
    if not 1e-4 <= abs(rounded) < 1e12:
        return f"{rounded:.{digits}g}"
    text = f"{rounded:,.{max(0, digits - 1 - math.floor(math.log10(abs(rounded))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def quantity(value: float, unit: str, digits: int = 3) -> str:
    """`4.7 kΩ`, `2 mW`."""
    rounded = float(f"{value:.{digits}g}")
    step = max(-4, min(3, math.floor(math.log10(abs(rounded)) / 3))) if rounded and math.isfinite(rounded) else 0
    return f"{figure(rounded / 1000.0**step, digits)} {_PREFIXES[step]}{unit}"


def probability(value: float) -> str:
    """Five decimals, or enough of them to show two digits of the distance from 1."""
    if not 0 < value < 1:
        return f"{value:g}"
    if value < 1e-3:
        return f"{value:.2g}"
    if 1 - value < 1e-9:
        return "> 0.999999999"
    return f"{value:.{max(5, 1 - math.floor(math.log10(1 - value)))}f}"


def percent(share: float) -> str:
    return f"{100 * share:.1f} %" if 0 < abs(share) < 0.0995 else f"{100 * share:.0f} %"


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"

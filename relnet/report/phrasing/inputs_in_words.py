"""Keys and inputs in words, the same in every format."""

from __future__ import annotations

from typing import Any

from relnet.analysis.settings import HOURS_PER_YEAR
from relnet.design.notation.display import figure, percent, value_text, years_text
from relnet.design.notation.plain_words import condition_words
from relnet.design.traced import Traced


def count(value: float) -> str:
    """A whole number with its thousands parted."""
    return f"{value:,.0f}"


def hours(value: float, hours_a_year: float) -> str:
    """With the years, where they are easier to grasp."""
    years = in_years(value, hours_a_year)
    return f"{figure(value)} h ({years})" if years else f"{figure(value)} h"


def in_years(value: float, hours_a_year: float) -> str:
    """So many hours as years of service. Empty for less than a year, and for a time without end."""
    if not hours_a_year <= value < 1e15:
        return ""
    years = years_text(value / hours_a_year, 3)
    return years if hours_a_year == HOURS_PER_YEAR else f"{years} at {figure(hours_a_year)} h a year"


def traced_text(key: str, given: Traced[Any]) -> str:
    """The value with its unit, marked if it is only an upper bound."""
    text = condition_words(key, given.value) if key == "environment" else value_text(key, given.value)
    return f"≤ {text}" if given.bound else text


def amount(key: str, given: Traced[float]) -> str:
    """A load, rating or limit to three digits, marked if it is only the most or the least that it can be."""
    if key == "temperature_c":
        text = f"{figure(given.value, 3)} °C"
    elif key.endswith("_ratio"):
        text = percent(given.value)
    else:
        text = value_text(key, given.value)
    if given.bound:
        return f"≤ {text}"
    return f"≥ {text}" if given.at_least else text


def origin_text(given: Traced[Any]) -> str:
    """Where the value is from, such as `config: relnet.yaml:12`."""
    origin = given.origin.value
    if given.note_names_origin and not given.assumed:
        return given.note
    return f"{origin}: {given.note}" if given.note else origin


def met_text(met: bool | None) -> str:
    """A requirement's outcome; empty where there is no requirement."""
    if met is None:
        return ""
    return "met" if met else "NOT MET"

"""Voltage, current, power, tolerance and dielectric in a text."""

from __future__ import annotations

import re
from collections.abc import Mapping

from relnet.classify.text.spelling import tidy
from relnet.classify.text.splitting import DIELECTRIC, Word, words_of
from relnet.design.classes import by_class, family, is_a
from relnet.prepared.regexes import own_regex

Meanings = Mapping[str, str]
"""The trait that a figure in each unit is."""

_V, _A, _W = {"V": "rated_voltage_v"}, {"A": "rated_current_a"}, {"W": "rated_power_w"}
_PASSIVE = {"%": "tolerance", "°C": "max_temperature_c"}
# On a connector, switch, relay or IC, "12V" in the value names a signal or a coil.
_IN_VALUES: Mapping[str, Meanings] = {
    **dict.fromkeys(("resistor", "potentiometer"), _V | _W | _PASSIVE),
    "thermistor": {"%": "tolerance"},
    "capacitor": _V | _A | _PASSIVE,
    "inductor": _A | _PASSIVE,
    **dict.fromkeys(("diode", "transistor", "thyristor"), _V | _A | _W),
    "diode.zener": {"V": "zener_voltage_v", "%": "tolerance"} | _W,
    "diode.tvs": {"V": "zener_voltage_v"},
    "fuse": _V | _A,
    "varistor": _V,
}
_ONLY_IN_FIELDS: Mapping[str, Meanings] = {"connector": _V | _A, "switch": _V | _A, "relay": _A, "led": _A}
_OF_A_RATING = ("min", "max", "rated", "dc", "ac", "hold", "tant", "tantalum", "ceramic", "film", "smd", "zener")
_RANGE_OF_VOLTS = own_regex(r"(?<= )([1-9]\d*(?:\.\d)?)-(\d+(?:\.\d)?)V\b")
_RAILS = ("1V0", "1V1", "1V2", "1V5", "1V8", "3V3", "5V0")
"""No capacitor is rated so. `100n 3V3` names the supply that it is for."""
_LEAST_TEMPERATURE_RATING_C = 85
_LEAST_RESISTOR_VOLTS = 25


def meanings_in_value(kind: str) -> Meanings:
    """The rating that a figure in each unit is, in the value or description of a part of this class."""
    return by_class(_IN_VALUES, kind) or {}


def meanings_in_field(kind: str) -> Meanings:
    """The same for a field such as Voltage, which is a rating on a connector too."""
    return meanings_in_value(kind) or by_class(_ONLY_IN_FIELDS, kind) or {}


def read_ratings(text: str, kind: str, meanings: Meanings) -> dict[str, set[float]]:
    """The figures that the text gives for each trait; more than one if it is of two minds."""
    found: dict[str, set[float]] = {}
    words = words_of(text) if meanings else ()
    if any(map(_marks_a_remark, words)):
        words = tuple(word for word in words if not word.in_brackets)
    for word in words:
        if word.figure and word.figure.unit in meanings and _is_rating(word, word.figure.unit, kind):
            found.setdefault(meanings[word.figure.unit], set()).add(word.figure.value)
    if volts := found.get(meanings.get("V", "")):
        volts.update(_starts_of_ranges(text, volts))
    if temperatures := found.pop("max_temperature_c", None):
        # The top of a range is the rating. A lower figure is the temperature at which another one holds.
        top = max(temperatures)
        if top >= _LEAST_TEMPERATURE_RATING_C:
            found["max_temperature_c"] = {top}
    return found


def _marks_a_remark(word: Word) -> bool:
    """As `rail` does in `10uF (12V rail)`."""
    return word.in_brackets and word.text.isalpha() and word.text.casefold() not in _OF_A_RATING


def _starts_of_ranges(text: str, tops: set[float]) -> list[float]:
    """The 16 of `10uF 16-25V`. At the start of a text, as in `10-25V`, such a number is the part's value."""
    ranges = [(float(low), float(top)) for low, top in _RANGE_OF_VOLTS.findall(tidy(text))]
    return [low for low, top in ranges if top in tops and low < top]


def _is_rating(word: Word, unit: str, kind: str) -> bool:
    if re.match(r"0\d", word.text):
        return False
    if word.in_type_name:
        # К50-35-63В and BZX55-5V1 end in their voltage, but BUK98180-100A not in its current.
        return family(kind) in ("capacitor", "resistor") or (unit == "V" and is_a(kind, "diode.zener", "diode.tvs"))
    if unit == "V" and family(kind) in ("resistor", "potentiometer"):
        # `10k (24V)` and `10k 3V3` name the rail that the value is for.
        return word.figure is not None and not word.in_brackets and word.figure.value >= _LEAST_RESISTOR_VOLTS
    is_named_rail = word.text.upper() in _RAILS and family(kind) == "capacitor" and not is_a(kind, "capacitor.super")
    return not is_named_rail


def read_dielectric(text: str) -> str | None:
    """The one ceramic's code in the text, such as X7R. NP0 is given as C0G."""
    written = DIELECTRIC.findall(tidy(text).upper())
    in_latin = (code.replace("С", "C").replace("Х", "X") for code in written)
    codes = {"C0G" if code.startswith(("C", "N")) else code for code in in_latin}
    return codes.pop() if len(codes) == 1 else None

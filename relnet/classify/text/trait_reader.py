"""Turns texts into a part's traits, and keeps account of what could not be taken."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from relnet.classify.facts import Facts
from relnet.classify.text.fields import Fields
from relnet.classify.text.nominal import NOMINALS, read_nominal
from relnet.classify.text.plausible import is_plausible
from relnet.classify.text.ratings import Meanings, meanings_in_field, meanings_in_value, read_dielectric, read_ratings
from relnet.classify.text.spelling import tidy
from relnet.classify.text.splitting import DIELECTRIC, words_of
from relnet.design.classes import family, is_a
from relnet.design.notation.display import quantity, value_text
from relnet.design.notation.numbers import read_quantity
from relnet.design.traced import Origin, Traced, field_note, overlay

_FIELD_UNITS = {"voltage": "V", "current": "A", "power": "W", "tolerance": "%", "temperature": "°C"}
_LOAD_RATINGS = ("rated_voltage_v", "rated_current_a", "rated_power_w")
_NOMINAL_KEYS = frozenset(nominal.key for nominal in NOMINALS.values())
_SHORTEST_ORDER_CODE = 9
_LEAST_BARE_MILLIWATTS = 50
"""A bare 125 under Power may be watts or milliwatts."""
ROUNDING = 0.05
"""Designers write 0.063 W for 1/16 W, 6 V for 6.3 V, and 5 V for a 5.1 V zener."""
_SAME_VALUE = 0.015
"""Less than a step of the series E96, and more than from 4.7 to 4.75."""


class Doubt(NamedTuple):
    """A text from which a trait was not taken."""

    key: str
    """The trait, if a surer source of it settles the doubt."""
    place: str
    text: str
    why: Literal["unreadable", "absurd", "contradicted"]


@dataclass
class TextReader:
    """Reads the texts of one part. `place` is where a text stands, as results cite it."""

    kind: str
    package: str = ""
    origin: Origin = Origin.FIELD
    doubts: list[Doubt] = field(default_factory=list)
    open_keys: set[str] = field(default_factory=set)
    """The traits whose text has a second reading."""

    def value(self, text: str, place: str) -> Facts:
        """All that a text such as `10uF/16V X5R` says."""
        return {**self.nominal(text, place), **self.ratings(text, place, meanings_in_value(self.kind))}

    def part(self, value: str, fields: Fields) -> Facts:
        """What a part's value and fields say together. Where they differ in a rating, the lower one is taken."""
        sources = [self.value(value, "value"), *self.fields(fields)]
        facts = dict(overlay({}, *sources))
        for key in _LOAD_RATINGS:
            ratings = sorted((source[key] for source in sources if key in source), key=lambda rating: rating.value)
            if ratings:
                facts[key], highest = ratings[0], ratings[-1]
                if highest.value > facts[key].value * (1 + ROUNDING):
                    self.doubts.append(Doubt("", highest.note, value_text(key, highest.value), "contradicted"))
        return facts

    def nominal_of_part(self, value: str, fields: Fields) -> Facts:
        """Of what a part's value and fields say, only the resistance, capacitance, inductance or frequency."""
        found = [self.nominal(value, "value")]
        for role in ("value", NOMINALS[family(self.kind)].key):
            found += [self.nominal(text, field_note(name)) for name, text in fields.get(role, ())]
        return overlay({}, *found)

    def description(self, text: str, place: str) -> Facts:
        return {**self.nominal(text, place, in_prose=True), **self.ratings(text, place, meanings_in_value(self.kind))}

    def nominal(self, text: str, place: str, in_prose: bool = False) -> Facts:
        nominal = NOMINALS.get(family(self.kind))
        if not nominal:
            return {}
        key, unit = nominal
        reading = read_nominal(text, self.kind, in_prose)
        if reading is None:
            if not in_prose and self._should_hold_a_value(text):
                self.doubts.append(Doubt(key, place, text, "unreadable"))
            return {}
        if not self._is_plausible(key, reading.value, place, text):
            return {}
        if reading.is_open:
            self.open_keys.add(key)
        if reading.by_convention and self.origin is Origin.FIELD:
            note = f"{place} '{reading.text}' read as {quantity(reading.value, unit, 5)}"
            return {key: Traced(reading.value, Origin.INFERRED, note)}
        return {key: Traced(reading.value, self.origin, place)}

    def _should_hold_a_value(self, text: str) -> bool:
        """False for a mere name, such as `R_US` or a coil's part number, and for a bead's impedance."""
        if is_a(self.kind, "inductor.ferrite", "inductor.common_mode", "thermistor"):
            return False
        words = [word for word in words_of(text) if not word.figure or word.figure.unit in ("", "Ω", "F", "H", "Hz")]
        if is_a(self.kind, "resistor", "capacitor"):
            return any(re.search(r"\d", word.text) and not DIELECTRIC.fullmatch(word.text) for word in words)
        return any(word.text[0].isdigit() and len(word.text) < _SHORTEST_ORDER_CODE for word in words[:1])

    def ratings(self, text: str, place: str, meanings: Meanings) -> Facts:
        """Of two different figures for one trait, neither is taken."""
        facts: dict[str, Any] = {}
        for key, figures in read_ratings(text, self.kind, meanings).items():
            if len(figures) > 1 and key in _LOAD_RATINGS:
                self.doubts.append(Doubt(key, place, text, "unreadable"))
            elif len(figures) == 1:
                (figure,) = figures
                if self._is_plausible(key, figure, place, text):
                    facts[key] = Traced(figure, self.origin, place)
        if family(self.kind) == "capacitor" and (dielectric := read_dielectric(text)):
            facts["dielectric"] = Traced(dielectric, self.origin, place)
        return facts

    def _is_plausible(self, key: str, value: float, place: str, text: str) -> bool:
        if is_plausible(key, value, self.kind, self.package):
            return True
        self.doubts.append(Doubt(key, place, text, "absurd"))
        return False

    def fields(self, fields: Fields, place_of: Callable[[str], str] = field_note) -> Iterator[Facts]:
        """Fields such as Voltage, Power, Rating, Dielectric and Resistance. `place_of` cites one by its name."""
        meanings = meanings_in_field(self.kind)
        for role, unit in _FIELD_UNITS.items():
            if unit in meanings:
                for name, text in fields.get(role, ()):
                    yield self._one_rating(text, place_of(name), unit, meanings[unit])
        for name, text in fields.get("rating", ()):
            yield self.ratings(text, place_of(name), meanings)
        for name, text in fields.get("dielectric", ()):
            yield self.ratings(text, place_of(name), {})
        for name, text in fields.get("value", ()):
            yield self.value(text, place_of(name))
        if nominal := NOMINALS.get(family(self.kind)):
            for name, text in fields.get(nominal.key, ()):
                yield self.nominal(text, place_of(name))

    def _one_rating(self, text: str, place: str, unit: str, key: str) -> Facts:
        """The field's name gives the unit, so the figure needs none."""
        figure = read_quantity(tidy(text).lstrip("±"))
        if figure and figure.unit in ("", unit):
            if unit == "%" and not figure.unit and figure.value < 0.1:
                return {}  # 0.05 may be a share or a percentage
            if unit == "W" and not figure.unit and figure.value >= _LEAST_BARE_MILLIWATTS:
                self.doubts.append(Doubt(key, place, text, "unreadable"))
                return {}
            figure = read_quantity(figure.text + unit) if not figure.unit else figure
        if figure and figure.unit == unit:
            is_sound = self._is_plausible(key, figure.value, place, text)
            return {key: Traced(figure.value, self.origin, place)} if is_sound else {}
        facts = self.ratings(text, place, {unit: key})
        if key not in facts and key in _LOAD_RATINGS and any(map(str.isdigit, text)):
            self.doubts.append(Doubt(key, place, text, "unreadable"))
        return facts


def same_value(first: float, second: float) -> bool:
    """Whether two nominal values are the same but for rounding, as 5 kΩ and 4.99 kΩ are."""
    return abs(first - second) <= _SAME_VALUE * max(abs(first), abs(second))


def agree(first: Facts, second: Facts) -> bool:
    """Whether two texts are about the same part, as far as their nominal values tell."""
    for key in _NOMINAL_KEYS:
        if key in first and key in second and not same_value(first[key].value, second[key].value):
            return False
    return True

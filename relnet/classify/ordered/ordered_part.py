"""What a part's numbers, and their entries in catalogues, say of the part that gets bought."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from relnet.classify.facts import Facts
from relnet.classify.ordered.catalogue import Entry
from relnet.classify.ordered.schemes import FILES, Reading, readings
from relnet.classify.text.nominal import NOMINALS
from relnet.classify.text.ratings import meanings_in_value, read_ratings
from relnet.classify.text.splitting import chip_size_in
from relnet.classify.text.trait_reader import TextReader, agree
from relnet.design.classes import family, is_a
from relnet.design.traced import Origin, Traced, default, overlay

CHIP_FAMILIES = ("resistor", "capacitor", "inductor")
# EIA RS-198: the upper temperature that a ceramic's code stands for.
_DIELECTRIC_TOP_C: Mapping[str, float] = {
    "X5": 85,
    "Y5": 85,
    "Z5": 85,
    "X6": 105,
    "X7": 125,
    "C0": 125,
    "U2": 125,
    "X8": 150,
}


class Ordered(NamedTuple):
    name: str
    """The number, as messages cite it."""
    kind: str
    """The class that its scheme tells; empty if no scheme reads it."""
    facts: Facts
    cited: str = ""
    """The number and its scheme, as results cite them."""
    uprated: bool = False
    """Some data sheets allow it more power than `facts` say."""


def top_temperature_c(dielectric: str) -> float | None:
    """The highest temperature for which a ceramic's code vouches: 125 °C for X7R."""
    return _DIELECTRIC_TOP_C.get(dielectric[:2])


def decoded(number: str, of_family: str, stated: Facts) -> Ordered | None:
    """The number as the family's schemes read it. Of several readings, one with the stated value is taken."""
    if of_family not in FILES:
        return None
    by_makers = _as_read(number, of_family, loose=False)
    for ordered in by_makers:
        if agree(stated, ordered.facts):
            return ordered
    nominal = NOMINALS.get(of_family)
    if nominal and nominal.key in stated:
        for ordered in _as_read(number, of_family, loose=True):
            if agree(stated, ordered.facts):
                return ordered
    return by_makers[0] if by_makers else None


@lru_cache(maxsize=16384)
def _as_read(number: str, of_family: str, loose: bool) -> tuple[Ordered, ...]:
    return tuple([_ordered(number, reading) for reading in readings(number, of_family, loose)])


def _ordered(number: str, reading: Reading) -> Ordered:
    known, figures = reading.known, dict(reading.figures)
    if top := top_temperature_c(str(figures.get("dielectric"))):
        figures["max_temperature_c"] = top
    scheme = f"read as {known.name}" if known.scheme.loose else f"{known.name} scheme"
    caveat = "" if known.scheme.checked else " (our assumption of it)"
    cited = f"part number {number}, {scheme}{caveat}"
    facts = {key: Traced(figure, Origin.RULE, cited) for key, figure in figures.items()}
    if "rated_power_w" in facts and not known.scheme.checked:
        facts["rated_power_w"] = default(figures["rated_power_w"], cited)
    return Ordered(number, known.kind, facts, cited, known.scheme.uprated or not known.scheme.checked)


def listed(entry: Entry, kind: str, stated: Facts) -> Ordered | None:
    """What a catalogue says: its columns first, then the maker's number in it, then its description."""
    place = f"catalogue {entry.file}, {entry.found_by}"
    reader = TextReader(kind, origin=Origin.RULE)
    in_columns = overlay({}, *reader.fields(entry.fields, lambda heading: f"{place}, column {heading}"))
    in_prose = overlay({}, *_described(entry, reader, place))
    by_number = decoded(entry.number, family(kind), overlay(in_columns, in_prose, stated))
    facts = overlay(in_columns, by_number.facts if by_number else {}, in_prose)
    nominal = NOMINALS.get(family(kind))
    if nominal and nominal.key in stated and nominal.key not in facts:
        return None  # an entry without such a value is another kind of part, whose ratings would mislead
    if "dielectric" in facts and (top := top_temperature_c(facts["dielectric"].value)):
        facts = {"max_temperature_c": Traced(top, Origin.RULE, place), **facts}
    if by_number:
        return Ordered(name_of(entry), by_number.kind, facts, by_number.cited)
    return Ordered(name_of(entry), "", facts, place)


def name_of(entry: Entry) -> str:
    """How messages cite an entry: `C14663 (CC0603KRX7R9BB104)`."""
    is_by_code = entry.number and entry.number.upper() != entry.found_by.upper()
    return f"{entry.found_by} ({entry.number})" if is_by_code else entry.found_by


def _described(entry: Entry, reader: TextReader, place: str) -> Iterator[Facts]:
    descriptions = [text for _, text in entry.fields.get("description", ())]
    for text in descriptions:
        yield {**reader.description(text, place), **_blocking_voltage(text, reader.kind, place)}
    packages = [text for _, text in entry.fields.get("package", ())]
    for text in (*packages, *descriptions):
        if family(reader.kind) in CHIP_FAMILIES and (size := chip_size_in(text)):
            yield {"package": Traced(size, Origin.RULE, place)}


def _blocking_voltage(text: str, kind: str, place: str) -> Facts:
    """JLCPCB lists a semiconductor's figures without their names. Its rating is the greatest of the voltages.

    A suppressor's stand-off voltage is the least, below those of breakdown and clamping.
    """
    key = meanings_in_value(kind).get("V")
    if not key or not is_a(kind, "diode", "transistor") or is_a(kind, "diode.zener"):
        return {}
    volts = read_ratings(text, kind, {"V": key}).get(key)
    if not volts:
        return {}
    return {key: Traced(min(volts) if is_a(kind, "diode.tvs") else max(volts), Origin.RULE, place)}

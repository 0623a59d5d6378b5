"""Nominal values and ratings in a part's value, fields and description."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Any, get_args, get_origin

from relnet.classify.patterns import MAX_TEXT
from relnet.classify.specs import Facts
from relnet.design.annotations import Number
from relnet.design.classes import by_class, family, is_a
from relnet.design.display import quantity
from relnet.design.numbers import Quantity, parse_number, quantities
from relnet.design.specs import PartSpec
from relnet.design.traced import Origin, Traced
from relnet.support.schema import slots

NOMINALS = {
    **dict.fromkeys(("resistor", "potentiometer", "thermistor"), ("resistance_ohm", "Ω")),
    "capacitor": ("capacitance_f", "F"),
    "inductor": ("inductance_h", "H"),
    **dict.fromkeys(("crystal", "oscillator"), ("frequency_hz", "Hz")),
}
_V, _A, _W = {"V": "rated_voltage_v"}, {"A": "rated_current_a"}, {"W": "rated_power_w"}
_PASSIVE = {"%": "tolerance", "°C": "max_temperature_c"}
# What a bare figure in each unit means. On a connector, switch, relay or IC, "12V" in the value names a signal or coil.
_MEANINGS: Mapping[str, Mapping[str, str]] = {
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
_FIELD_UNITS = {"voltage": "V", "current": "A", "power": "W", "tolerance": "%", "temperature": "°C"}
_SIZE = re.compile(r"(?<![^\W_])(?<!\d[.,])(?:01005|0201|0402|0603|0805)(?![^\W_])")
_LARGE_SIZES = frozenset(("1005", "1008", "1206", "1210", "1608", "1812", "2010", "2012", "2220", "2512", "3216"))
_GLUED = re.compile(r"(?<=\d)([pnuµμ]f?|мкф?|[пн]ф)(?=\d+(?:[.,]\d+)?[vв])", re.IGNORECASE)
_LEADING_LETTER = re.compile(r"^([Rnuµμ])(?=\d{1,4}(?![^\W_]))(?!0201|0402|0603|0805|1206|1210|2010|2512)")
_TOLERANCE_LETTER = re.compile(r"^(\d+(?:[.,]\d+)?[kKMR]\d*)([FGJ])(?![^\W_])")
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(?=000(?!\d))")
_DIELECTRIC = re.compile(r"(?<![A-Z])(?:[CС][0O]G|NP[0O]|U2J|[XХ][5-8][PRSTL]|Y5[PUV]|Z5U)(?![A-Z])")
_FRACTIONS = {ord("¼"): "1/4", ord("½"): "1/2", ord("⅛"): "1/8", ord("\u00a0"): " ", ord("±"): " "}
# A figure beside one of these words is not the part's main rating.
_OTHER_FIGURE = re.compile(
    r"\b(?:v[_ ]?f|vgs\w*|vth|vce ?\(?sat\)?|i[_ ]?r|ifsm|ipp|isat|igt|vgt|vc|vbr|surge|peak|clamp\w*|trip|leakage|"
    r"forward voltage|saturation)\b ?[=:<]? ?-?[\d.]+ ?[a-zµ]+|"
    r"[\d.]+ ?[a-zµ]+ \(?(?:vf|vgs\w*|vth|ifsm|ipp|isat|igt|surge|peak|clamp\w*|trip|leakage)\b(?! ?[=:<]? ?-?\d)|"
    r"(?:[\d.]+ ?[a-zµω]+ ?)?@ ?[-\d.]+ ?[a-zµ°℃]+(?:, ?[\d.]+ ?[a-zµ]+)?",
    re.IGNORECASE,
)


def figures(text: str) -> list[Quantity]:
    text = _SIZE.sub(" ", " ".join(text[:MAX_TEXT].translate(_FRACTIONS).split()))
    text = _TOLERANCE_LETTER.sub(r"\1", _THOUSANDS.sub(r"\1", _GLUED.sub(r"\1 ", text)))
    return list(quantities(_LEADING_LETTER.sub(r"0\1", re.sub(r"(?i)(?<=\d) ?mfd\b", "uF", text))))


def within_bounds(key: str, value: float) -> bool:
    hint = slots(PartSpec)[key].hint
    while get_origin(hint) is not Annotated:
        hint = get_args(hint)[0]
    bounds: Number = get_args(hint)[1]
    return bounds.low <= value <= bounds.high


def nominal(text: str, kind: str, origin: Origin, note: str, bare: bool = True) -> Facts:
    """The resistance, capacitance, inductance or frequency in a text. `bare` allows a number with no unit or prefix."""
    if family(kind) not in NOMINALS:
        return {}
    key, unit = NOMINALS[family(kind)]
    found = figures(text)
    ranked = [item for item in found if item.unit == unit] or [item for item in found if item.prefix and not item.unit]
    if ranked:
        value = parse_number(ranked[0].text, unit)
        plausible = value is not None and (unit not in "FH" or ranked[0].unit or value < 1)
        if value is None or not plausible or not within_bounds(key, value):
            return {}
        if unit == "F" and ranked[0].prefix in ("M", "М"):
            return {key: _reading(ranked[0].text, value / 1000, unit, note)}
        return {key: Traced(value, origin, note)}
    plain = [item for item in found if not item.unit and item.text not in _LARGE_SIZES and len(item.text) <= 7]
    if not (
        bare and plain and re.match(rf"(?:[RCL]_)?(?:\d{{4}}[ _/])?{re.escape(plain[0].text)}(?!-\w)", text.strip())
    ):
        return {}
    value = plain[0].value if unit == "Ω" else _bare(plain[0], unit, kind)
    if not within_bounds(key, value):
        return {}
    return {key: Traced(value, origin, note) if unit == "Ω" else _reading(plain[0].text, value, unit, note)}


def _reading(text: str, value: float, unit: str, note: str) -> Traced[float]:
    return Traced(value, Origin.INFERRED, f"{note} '{text}' read as {quantity(value, unit, 5)}")


def _bare(number: Quantity, unit: str, kind: str) -> float:
    """GOST 2.702: whole numbers are picofarads, and decimals microfarads. `104` is the marking code."""
    text, value = number.text, number.value
    if unit == "Hz":
        return value if value == 32768 else value * (1e3 if value == 32.768 else 1e6)
    if unit == "H" or not text.isdigit() or is_a(kind, "capacitor.aluminium", "capacitor.tantalum"):
        return value / 1e6
    return (int(text[:2]) * 10 ** int(text[2]) if len(text) == 3 and text[2] in "123456" else value) / 1e12


def ratings(text: str, kind: str, origin: Origin, note: str, meanings: Mapping[str, str] | None = None) -> Facts:
    """Voltage, current, power, tolerance and dielectric. Of two different figures in one unit, neither is taken."""
    meanings = by_class(_MEANINGS, kind) or {} if meanings is None else meanings
    found: dict[str, set[float]] = {}
    for item in figures(_OTHER_FIGURE.sub(" ", text[:MAX_TEXT])) if meanings else ():
        # `1A1` and `2W10` are type names, and X7R's `7R` is no resistance.
        if item.unit in meanings and (item.unit == "V" or not item.text[-1].isdigit() or item.value < 10):
            found.setdefault(meanings[item.unit], set()).add(item.value)
    if "max_temperature_c" in found:
        found["max_temperature_c"] = {top for top in [max(found["max_temperature_c"])] if top >= 85}
    facts: dict[str, Any] = {
        key: Traced(value, origin, note)
        for key, values in found.items()
        for value in values
        if len(values) == 1 and within_bounds(key, value)
    }
    if family(kind) == "capacitor" and (code := _DIELECTRIC.search(text[:MAX_TEXT].upper())):
        facts["dielectric"] = Traced("C0G" if code[0][0] in "CСN" else code[0].replace("Х", "X"), origin, note)
    return facts


def field_facts(fields: Mapping[str, Sequence[tuple[str, str]]], kind: str) -> Iterator[Facts]:
    """Fields such as Voltage, Power, Rating and Dielectric."""
    # In a field, a figure is a rating also for a connector or a switch.
    meanings = by_class(_MEANINGS, kind) or {"connector": _V | _A, "switch": _V | _A, "relay": _A, "led": _A}.get(
        family(kind), {}
    )
    for role, unit in _FIELD_UNITS.items():
        for name, text in fields.get(role, ()) if unit in meanings else ():
            unitless = parse_number(text) is not None and not re.search("[^\\d.,]", text)
            if unit == "%" and unitless and (parse_number(text) or 0) < 0.1:
                continue  # 0.05 may be a share or a percentage
            only = {unit: meanings[unit]}
            yield ratings(text + unit if unitless else text, kind, Origin.FIELD, f"field {name}", only)
    for name, text in fields.get("rating", ()):
        yield ratings(text, kind, Origin.FIELD, f"field {name}", meanings)
    for name, text in fields.get("dielectric", ()) if family(kind) == "capacitor" else ():
        yield ratings(text, kind, Origin.FIELD, f"field {name}", {})
    for name, text in fields.get("nominal", ()):
        yield nominal(text, kind, Origin.FIELD, f"field {name}", bare=family(kind) == "resistor")


def agree(first: Facts, second: Facts) -> bool:
    """Whether two texts are about the same part, as far as their nominal values tell."""
    shared = first.keys() & second.keys() & {key for key, _ in NOMINALS.values()}
    return all(abs(first[key].value - second[key].value) <= 0.02 * first[key].value for key in shared)

"""Ratings that makers spell out in their part numbers."""

from __future__ import annotations

import re
from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import lru_cache

from relnet.classify.patterns import MAX_TEXT
from relnet.classify.specs import Facts, flatten
from relnet.design.classes import family
from relnet.design.frozen import frozen
from relnet.design.numbers import parse_number
from relnet.design.specs import PartSpec
from relnet.design.traced import Origin
from relnet.support.errors import InputError
from relnet.support.packaged import constants, folder
from relnet.support.schema import load_data

# Figures that are written out rather than looked up: the key, its form, and the unit of a code such as 104.
_FIGURES = {
    "pf": ("capacitance_f", r"\d\d[0-8]|\dR\d|R\d\d", 1e-12),
    "uf": ("capacitance_f", r"\d\d[0-4]|\dR\d|R\d\d", 1e-6),
    "volts": ("rated_voltage_v", r"\d\d[0-2]|\dR\d", 1.0),
    "ohms": ("resistance_ohm", r"\d+[RKM]\d*", 1.0),
    "zener": ("zener_voltage_v", r"\dV\d|\d{2,3}(?!\d)", 1.0),
    "standoff": ("zener_voltage_v", r"\d\.\d|\dV\d|\d{2,3}(?!\d)", 1.0),
    "output": ("output_voltage_v", r"\d\.\d\d?|\dV\d", 1.0),
}
_EXPONENT_CODES = ("pf", "uf", "volts")
_FAMILIES = ("capacitor", "resistor", "diode", "ic")


@frozen
class Code:
    key: str
    values: str
    """`1H=50 1E=25`."""


@frozen
class Codes:
    tables: Mapping[str, Code]
    schemes: Mapping[str, Mapping[str, str]]
    """By family and maker, the pieces of a part number."""


def decode(text: str, kind: str) -> Facts:
    """What the first part number in the text says of a part of this class."""
    if family(kind) not in _FAMILIES:
        return {}
    for word in re.split(r"[\s_,/]+", text[:MAX_TEXT].upper().replace("-", "")):
        if len(word) >= 7 and (facts := _decode(word, family(kind))):
            return facts
    return {}


@lru_cache(maxsize=4096)
def _decode(number: str, of_family: str) -> Facts:
    codes = constants(Codes, folder("mappings") / "text" / "part-numbers.yaml")
    for maker, layout in codes.schemes[of_family].items():
        if data := _read(number, layout.split(), codes.tables):
            try:
                return flatten(load_data(PartSpec, data, Origin.RULE, f"part number {number}, {maker} scheme"))
            except InputError:
                return {}  # a code of 000 and the like: the number only looks like the scheme
    return {}


def _read(rest: str, pieces: list[str], tables: Mapping[str, Code]) -> dict[str, object]:
    data: dict[str, object] = {}
    for piece in pieces:
        if piece in _FIGURES:
            key, form, unit = _FIGURES[piece]
            found = re.match(form, rest)
            if not found:
                return {}
            code = found[0]
            if piece in _EXPONENT_CODES and code.isdigit():
                data[key] = f"{int(code[:2]) * 10 ** int(code[2]) * unit:.6g}"
            else:
                data[key] = f"{(parse_number('0' + code.replace('V', 'R'), 'Ω') or 0) * unit:.6g}"
        else:
            table = tables.get(piece)
            meanings = dict(pair.split("=") for pair in table.values.split()) if table else {}
            choices = meanings or piece.split("|")
            code = next((item for item in choices if _starts(rest, item)), "?" * (len(rest) + 1))
            if len(code) > len(rest):
                return {}
            if table:
                data[table.key] = meanings[code]
        rest = rest[len(code) :]
    return data


def _starts(text: str, code: str) -> bool:
    return fnmatchcase(text[: len(code)], code) if "?" in code else text.startswith(code)

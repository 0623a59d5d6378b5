"""Makers' part-number schemes, from `mappings/part-numbers`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import field
from functools import cache, lru_cache
from itertools import groupby
from typing import Literal, NamedTuple

from relnet.classify.ordered.chip_resistors import general_purpose_ratings
from relnet.classify.ordered.layouts import BREAK, CodeTable, Figures, Layout
from relnet.classify.patterns import MAX_TEXT
from relnet.design.frozen import frozen
from relnet.prepared.installation import TABLES, folder
from relnet.prepared.regexes import own_regex
from relnet.support.loading.packaged import constants

FILES = {
    "capacitor": "capacitors",
    "resistor": "resistors",
    "inductor": "inductors",
    "diode": "diodes",
    "varistor": "varistors",
    "ic": "regulators",
}
"""By family of classes."""
_SHORTEST_NUMBER = 4
_SHORTEST_WORD = 7
_NEXT_NUMBER = own_regex(r"[,;|] ?(?=\S{6})| OR ")
_BREAKS = own_regex(r"[\s_‐-―-]+")
_WORDS = own_regex(r"[\s_/(]+")


@frozen
class Scheme:
    layout: str
    example: str
    usual: Literal["ratings", "power", "none"] = "none"
    """What a series of resistors has in common with the general-purpose ones of its size."""
    watts: str = ""
    """The power by size, where the series has its own: `0402=0.1 0805=1/4`."""
    uprated: bool = False
    """Some data sheets of the series allow more power, so a higher figure on the schematic may be right."""
    loose: bool = False
    """A usual arrangement rather than one maker's. It counts only if it gives the value that the design states."""
    checked: bool = True
    """False where we had no catalogue entry to hold the scheme against."""


@frozen
class SchemeFile:
    tables: Mapping[str, CodeTable]
    schemes: Mapping[str, Mapping[str, Scheme]] = field(default_factory=dict)
    """By class, and by maker or series."""


class Known(NamedTuple):
    """A scheme in its file."""

    name: str
    kind: str
    scheme: Scheme
    layout: Layout


_ByFirstCharacter = Mapping[str, list[tuple[tuple[str, ...], Known]]]
"""The schemes, each after those of its layout's openings that start with the character."""


class Reading(NamedTuple):
    """A part number as one scheme reads it."""

    known: Known
    figures: Figures


def _file(name: str) -> SchemeFile:
    return constants(SchemeFile, folder("mappings") / "part-numbers" / f"{name}.yaml")


def schemes_of(family: str) -> Iterator[Known]:
    """The schemes for a family of classes, in their order of precedence."""
    file = _file(FILES[family])
    tables = {**_file("shared").tables, **file.tables}
    for kind, schemes in file.schemes.items():
        for name, scheme in schemes.items():
            yield Known(name, kind, scheme, Layout.of(scheme.layout, tables))


@cache
def _by_first_character(family: str, loose: bool) -> _ByFirstCharacter:
    return TABLES.get(f"schemes.{family}.{'loose' if loose else 'makers'}", lambda: _indexed(family, loose))


def _indexed(family: str, loose: bool) -> _ByFirstCharacter:
    index: dict[str, list[tuple[tuple[str, ...], Known]]] = {}
    for known in schemes_of(family):
        if known.scheme.loose == loose:
            for character, openings in groupby(sorted(known.layout.openings()), key=lambda opening: opening[0]):
                index.setdefault(character, []).append((tuple(openings), known))
    return index


def readings(text: str, family: str, loose: bool = False) -> tuple[Reading, ...]:
    """How the family's makers' schemes, or its loose ones, read the number in a text. Of a list, the first counts."""
    for number in _numbers_in(text):
        if found := _readings(number, family, loose):
            return found
    return ()


@lru_cache(maxsize=1024)
def _numbers_in(text: str) -> list[str]:
    """The whole text, and then those of its words that may be a number."""
    first, *_ = _NEXT_NUMBER.split(text[:MAX_TEXT].upper().strip())
    # A library's name for a part may end in its number: CAP_220UF_16V_16SEPC220MD.
    words = [word for word in _WORDS.split(first) if len(word) >= _SHORTEST_WORD or first.startswith(word)]
    return [number for number in dict.fromkeys((_BREAKS.sub(BREAK, first), *words)) if len(number) >= _SHORTEST_NUMBER]


def _readings(number: str, family: str, loose: bool) -> tuple[Reading, ...]:
    found: list[Reading] = []
    for openings, known in _by_first_character(family, loose).get(number[0], ()):
        if number.startswith(openings):
            for figures in known.layout.readings(number):
                found.append(Reading(known, {**_by_size(known, str(figures.get("package"))), **figures}))
    return tuple(found)


def _by_size(known: Known, size: str) -> Figures:
    scheme = known.scheme
    usual = {} if scheme.usual == "none" else general_purpose_ratings().get(size, {})
    if scheme.usual == "power":
        usual = {key: figure for key, figure in usual.items() if key == "rated_power_w"}
    own = CodeTable(("rated_power_w",), scheme.watts).meaning(size) if scheme.watts else None
    return {**usual, **(own or {})}

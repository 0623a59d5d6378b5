"""What the text notes on the sheets say. A note only ever suggests an answer."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from enum import IntEnum, auto
from typing import NamedTuple

from relnet.design.model import Design, Part, TextNote
from relnet.design.notation.numbers import quantities

_LONGEST_LINE = 200
_BESIDE_MM, _NEARBY_MM = 40, 100
_FULL_CELL_V = 4.2
"""Of lithium-ion and lithium-polymer cells, which is what a count such as 4S usually means."""
_DATA_SHEET_AMBIENT_C, _HOTTEST_AMBIENT_C = 25, 125
_SAME_VOLTS = 0.05

# Patterns, which `re` compiles when a note is first read.
_AMBIENT = r"(?i)\b(?:ambient|t_?amb|ta|operating temp\w*|окружающ\w+)\b"
_CELSIUS = r"(?<![\d.])(?:(?<![\w.])(-))?(\d{1,3}) ?(?:[°º] ?[CС]|℃|deg ?C)(?!\w|/)"
_CELLS = r"(?<![\w.])([1-9]\d?)S(?:\dP)?\b"
_INLET = r"(?i)\b(?:v_?in|in|inputs?|supply|power|batt\w*|li-?(?:po|ion)|jack|питани\w+|вход\w*)\b"
_NOT_STEADY = (
    r"(?i)\b(?:abs(?:olute)?|spikes?|surges?|transients?|clamp\w*|thresholds?|limit\w*|uvlo|ovp|turns? o(?:n|ff)|"
    r"ripple|drop|peak|inrush|rated|capable|tolera\w+|levels?|logic|ttl|cmos|signals?|outputs?|v_?out|not|never|"
    r"across|v_?(?:gs|ds|be|ce))\b"
)
_NO_LOAD = r"(?i)\b(?:peak|inrush|limit\w*|i_?\{?lim|fuse|short|sleep|standby|each|at least|up to)\b"
_FILLERS = r"(?i)\b(?:to|dc|max|nom|typ)\b|[\d.,]+ ?m?[VAW](?:DC)?\d*\b|[\W\d]"


class Noted(NamedTuple):
    """A figure, and the line of a note that gives it."""

    value: float
    line: str

    @property
    def basis(self) -> str:
        return f'the note "{self.line.rstrip(".")}"'


class _Doubt(IntEnum):
    """How far a note may be about something else, the surest first."""

    NAMES_THE_RAIL = auto()
    IS_NEAR_THE_INLET = auto()
    REPEATS_ANOTHER_RAIL = auto()


class _Candidate(NamedTuple):
    doubt: _Doubt
    distance_mm: float
    noted: Noted


def noted_ambient(designs: Iterable[Design]) -> Noted | None:
    """The warmest that a note names, as in "Ambient 0 to 50 °C". A data sheet's 25 °C does not count."""
    found: list[Noted] = []
    for design in designs:
        for note in design.notes:
            for line in _lines(note):
                if re.search(_AMBIENT, line):
                    found += (Noted(float(sign + digits), line) for sign, digits in re.findall(_CELSIUS, line))
    usable = (one for one in found if 0 < one.value <= _HOTTEST_AMBIENT_C and one.value != _DATA_SHEET_AMBIENT_C)
    return max(usable, default=None)


def greatest_volts(text: str) -> float | None:
    """28 for "18 to 28 V", and 16.8 for "4S", at full charge."""
    cells = (round(int(count) * _FULL_CELL_V, 1) for count in re.findall(_CELLS, text))
    return max((*_figures(text, "V"), *cells), default=None)


def noted_voltage(design: Design, nets: Collection[str], inlet: Part | None, made: Collection[float]) -> Noted | None:
    """For a supply on these nets. `made` are the board's own rails, of which most notes about voltages speak.

    The best note names the net. The next best speaks of an input near the inlet, or stands right beside it.
    """
    candidates = []
    for note in design.notes:
        distance, lines = _distance(note, inlet), _lines(note)
        is_headed = bool(lines) and _mentions(lines[0], nets)
        for line in lines:
            is_named = is_headed or _mentions(line, nets)
            volts = greatest_volts(line) if is_named or distance <= _NEARBY_MM else None
            if not volts or re.search(_NOT_STEADY, line):
                continue
            is_made = any(_same(volts, rail) for rail in made)
            if is_named:
                candidates.append(_Candidate(_Doubt.NAMES_THE_RAIL, distance, Noted(volts, line)))
            elif distance <= _BESIDE_MM and _is_only_figures(line):
                doubt = _Doubt.REPEATS_ANOTHER_RAIL if is_made else _Doubt.IS_NEAR_THE_INLET
                candidates.append(_Candidate(doubt, distance, Noted(volts, line)))
            elif not is_made and (re.search(_INLET, line) or re.search(_CELLS, line)):
                candidates.append(_Candidate(_Doubt.IS_NEAR_THE_INLET, distance, Noted(volts, line)))
    return _best(candidates)


def noted_current(design: Design, nets: Collection[str], volts: float, supply: Part | None) -> Noted | None:
    """From the note nearest to the rail's supply that gives a current with the rail's name or voltage: "12V @ 2A"."""
    candidates = []
    for note in design.notes:
        distance = _distance(note, supply)
        if distance > _NEARBY_MM:
            continue
        for line in _lines(note):
            amps = max(_figures(line, "A"), default=None)
            if not amps or re.search(_NO_LOAD, line):
                continue
            if _mentions(line, nets) or any(_same(named, volts) for named in _figures(line, "V")):
                candidates.append(_Candidate(_Doubt.NAMES_THE_RAIL, distance, Noted(amps, line)))
    return _best(candidates)


def _best(candidates: Sequence[_Candidate]) -> Noted | None:
    """The surest; of those the nearest; of those the greatest figure."""
    if not candidates:
        return None
    return min(candidates, key=lambda one: (one.doubt, one.distance_mm, -one.noted.value)).noted


def _lines(note: TextNote) -> list[str]:
    return [" ".join(line.split()) for line in note.text.splitlines() if line.strip() and len(line) <= _LONGEST_LINE]


def _figures(text: str, unit: str) -> Iterator[float]:
    # "9..15V" is a range, and no number with two points.
    return (found.value for found in quantities(text.replace("..", " ")) if found.unit == unit)


def _same(volts: float, other: float) -> bool:
    return math.isclose(abs(volts), abs(other), rel_tol=_SAME_VOLTS)


def _mentions(line: str, nets: Collection[str]) -> bool:
    text = line.casefold()
    for net in nets:
        name = net.rpartition("/")[2].casefold()
        if name in text and name in re.split(r"[\s:=,;()]+", text):
            return True
    return False


def _is_only_figures(line: str) -> bool:
    return not re.sub(_FILLERS, "", line)


def _distance(note: TextNote, part: Part | None) -> float:
    if not part or not part.drawn_at or part.sheet != note.sheet:
        return math.inf
    return math.dist(note.at, part.drawn_at)

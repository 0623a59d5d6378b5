"""Reads a part number piece by piece, as a scheme's layout lays it out."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from itertools import takewhile
from string import ascii_uppercase, digits
from typing import Union

from relnet.classify.ordered.notations import NOTATIONS, WHOLE_NUMBERS
from relnet.design.frozen import frozen
from relnet.design.notation.numbers import parse_number
from relnet.prepared.regexes import own_regex

Figures = Mapping[str, Union[float, str]]
"""By the key of the trait."""

BREAK = "-"
"""May stand between any two pieces, but never within one: BZT52C12-7 is no 127 V diode."""
_LONGEST_FIGURE = 10
_TEXT_KEYS = ("package", "dielectric")
_WILDCARDS = {"?": ascii_uppercase + digits, "@": ascii_uppercase, "#": digits}


@frozen
class CodeTable:
    """What a maker's codes for one place in a number stand for."""

    keys: tuple[str, ...]
    codes: str
    """`1H=50 1E=25`. With several keys, `2GE=0402,0.1`. A - says nothing."""

    @cached_property
    def _cells(self) -> Mapping[str, str]:
        return dict(pair.split("=") for pair in self.codes.split())

    @cached_property
    def _lengths(self) -> Sequence[int]:
        return sorted(set(map(len, self._cells)), reverse=True)

    @property
    def all_codes(self) -> Iterable[str]:
        return self._cells

    def codes_at_start(self, number: str) -> list[tuple[str, Figures]]:
        """What is left of the number after each code that it starts with, and what that code says."""
        found = []
        for length in self._lengths:
            if length <= len(number) and number[:length] in self._cells:
                found.append((number[length:], self.meaning(number[:length]) or {}))
        return found

    def meaning(self, code: str) -> Figures | None:
        if code not in self._cells:
            return None
        figures: dict[str, float | str] = {}
        for key, cell in zip(self.keys, self._cells[code].split(",")):
            if cell != "-":
                figures[key] = cell if key in _TEXT_KEYS else _figure(cell)
        return figures


@cache
def _figure(cell: str) -> float:
    return parse_number(cell, "%") or 0.0


class Piece:
    """The choices for one place in a number: literal texts, and names of tables and notations."""

    def __init__(self, text: str) -> None:
        self.choices = text.replace("\\d", "#").split("|")
        self.is_optional = "" in self.choices
        plain = [choice for choice in self.choices if choice.isalnum() and not choice.islower()]
        self._plain = tuple(plain)
        self._others = [choice for choice in self.choices if choice not in plain]
        self.is_plain = not self._others

    def worth_trying(self, number: str) -> Sequence[str]:
        """A series may have fifty names, which are turned down together."""
        if not self._plain or not (number := number.lstrip(BREAK)).startswith(self._plain):
            return self._others
        return [choice for choice in self.choices if number.startswith(choice) or choice in self._others]


@frozen
class Layout:
    """The pieces of a part number in their order, with the tables that they name."""

    pieces: Sequence[Piece]
    tables: Mapping[str, CodeTable]

    @classmethod
    def of(cls, text: str, tables: Mapping[str, CodeTable]) -> Layout:
        return cls([_piece(piece) for piece in text.split()], tables)

    def openings(self) -> set[str]:
        """A number in this layout starts with one of these texts."""
        found: set[str] = set()
        for piece in self.pieces:
            for choice in filter(None, piece.choices):
                if choice in self.tables:
                    found.update(self.tables[choice].all_codes)
                elif choice in NOTATIONS:
                    found.update(digits if NOTATIONS[choice].key else ascii_uppercase)
                elif choice[0] in _WILDCARDS:
                    found.update(_WILDCARDS[choice[0]])
                else:
                    found.add("".join(takewhile(lambda character: character not in _WILDCARDS, choice)))
            if not piece.is_optional:
                break
        return found

    def readings(self, number: str) -> list[Figures]:
        """Every way in which the number starts as the layout says. What follows, such as a packing code, is free."""
        for piece in self.pieces:
            if piece.is_plain and not any(map(number.__contains__, piece.choices)):
                return []  # which is far quicker to see than by reading up to that piece
        ways: list[tuple[str, Figures]] = [(number, {})]
        for piece in self.pieces:
            ways_so_far, ways = ways, []
            for rest, figures in ways_so_far:
                for choice in piece.worth_trying(rest):
                    for later, said in self._starts(choice, rest):
                        ways.append((later, {**figures, **said}))
            if not ways:
                return []
        return [figures for _, figures in ways]

    def _starts(self, choice: str, number: str) -> Sequence[tuple[str, Figures]]:
        """What is left of the number after this choice, and what the choice said."""
        if not choice:
            return [(number, {})]
        if choice == "no_digit":
            return () if number[:1].isdigit() else [(number, {})]
        if choice == "$":
            return [(number, {})] if not number or number.startswith(BREAK) else ()
        number = number.lstrip(BREAK)
        if choice in self.tables:
            return self.tables[choice].codes_at_start(number)
        if choice in NOTATIONS:
            unbroken, _, _ = number.partition(BREAK)
            found = _figures_at_start(choice, unbroken)
            return [(number[length:], figures) for length, figures in found] if found else ()
        return [(number[len(choice) :], {})] if _starts_with(number[: len(choice)], choice) else ()


@cache
def _piece(text: str) -> Piece:
    return Piece(text)


@lru_cache(maxsize=1024)
def _starts_with(number: str, literal: str) -> bool:
    pairs = zip(number, literal)
    return len(number) >= len(literal) and all(found in _WILDCARDS.get(wanted, wanted) for found, wanted in pairs)


@cache
def _form(name: str) -> re.Pattern[str]:
    return own_regex(NOTATIONS[name].form, re.ASCII)


@lru_cache(maxsize=4096)
def _figures_at_start(name: str, number: str) -> Sequence[tuple[int, Figures]]:
    """The length of each figure that the text may start with, and what it says. Many schemes ask the same."""
    notation, fits = NOTATIONS[name], _form(name).fullmatch
    found: list[tuple[int, Figures]] = []
    for length in range(1, min(len(number), _LONGEST_FIGURE) + 1):
        code, rest = number[:length], number[length:]
        if not fits(code) or (name in WHOLE_NUMBERS and _cuts_a_number(name, code, rest)):
            continue
        if not notation.key:
            found.append((length, {}))
        elif (figure := notation.read(code)) is not None:
            found.append((length, {notation.key: float(f"{figure * notation.unit:.6g}")}))
    return found


def _cuts_a_number(name: str, code: str, rest: str) -> bool:
    """Whether the figure goes on: after 4K in 4K7, and after 12 in 12.5."""
    if rest[:1].isdigit():
        return code[-1].isdigit() or bool(_form(name).fullmatch(code + rest[0]))
    return bool(_form(name).fullmatch(code + rest[:2])) and rest[1:2].isdigit()

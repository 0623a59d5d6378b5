"""Splits a value or a description into words, and tells its figures from sizes and type names."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from relnet.classify.patterns import MAX_TEXT
from relnet.classify.text.spelling import CHIP_SIZE, tidy
from relnet.design.notation.numbers import Quantity, read_quantity
from relnet.prepared.regexes import own_regex

DIELECTRIC = own_regex(r"(?<![A-Z])(?:[CС][0O]G|NP[0O]|U2J|[XХ][5-8][PRSTL]|Y5[PUV]|Z5U)(?![A-Z])")

_SIZE = own_regex(rf"(?<![^\W_])(?<!\d[.,])(?:[RCL]|CC|FB|RES|CAP|IND|SMD)?{CHIP_SIZE}(?![^\W_]|\.\d)", re.IGNORECASE)
_FIGURE = r"[-+]?[\d.]+ ?[a-zμω°]+\d?"
_OTHER = r"vf|vgs\w*|vth|ifsm|ipp|isat|igt|idss|vrms|surge|peak|clamp\w*|trip|leakage"
# A figure beside one of these words, in a range or after ± is neither the part's value nor its main rating.
_OTHER_FIGURE = own_regex(
    rf"\b(?:{_OTHER}|v[_ ]f|vce ?\(?sat\)?|i[_ ]?r|vgt|vc|vbr|forward voltage|saturation|esr|dcr)\b ?[=:<]? ?{_FIGURE}|"
    rf"{_FIGURE} \(?(?:{_OTHER}|esr|dcr)\b(?! ?[=:<]? ?-?\d)|"
    rf"\b(?:for|if|when|at|was|für|для|при) {_FIGURE}|"
    r"[\d.]+m?v ?~ ?[\d.]+v|"
    r"(?:±|\+/?-) ?[\d.,]+[pn][fh]",
    re.IGNORECASE,
)
_CONDITION = own_regex(rf"({_FIGURE})? ?@ ?\(?{_FIGURE}(?:, ?{_FIGURE})?", re.IGNORECASE)
_BRACKETS = own_regex(r"[(\[{]([^()\[\]{}]*)(?:[)\]}]|$)")
_BETWEEN_WORDS = own_regex(
    r"[\s_;|=:*~±<>≥≤、\"()\[\]{}]+|\+/?-|\.{2,}|(?<!\d),|,(?!\d)|"
    # A slash parts words, but for that of a fraction of a watt: 1/8W, 3/4W.
    r"/(?![1-9]\d?(?:w|вт))|(?<!(?<![\d.])[13])/|(?<=3)/(?!4)",
    re.IGNORECASE,
)
_HYPHEN = own_regex(r"(?<!\d[eE])-|-(?!\d\d?(?![\d%./]))")  # but for the sign of an exponent
# 1N4148, 2N60V and 8205A are no nanofarads, nanovolts or kiloamperes.
_READS_AS_A_FIGURE = own_regex(r"\d+[NP]\d{2,}[A-Z]?|\dn\d{3,}[a-z]?|\d{4,5}[AaWw]|\d[AW]\d\d")
_WITH_DIGITS_YET_NO_TYPE = own_regex(rf"{DIELECTRIC.pattern}|[\d.]+(?:PPM|MM)|[XY][12]")
_LEAST_DIGITS_OF_A_NUMBER = 3


class Word(NamedTuple):
    text: str
    figure: Quantity | None
    in_type_name: bool
    """It is a piece of a name such as BUK98180-100A or К50-35-63В."""
    in_brackets: bool


@lru_cache(maxsize=8192)
def words_of(text: str) -> tuple[Word, ...]:
    """The words outside brackets, and then those within. Chip sizes and remarks on other figures are left out."""
    text = _OTHER_FIGURE.sub(" ", tidy(text))
    if "@" in text:
        text = _CONDITION.sub(_without_condition, text)
    if remarks := _BRACKETS.findall(text):
        return (*_words(_BRACKETS.sub(" ", text), in_brackets=False), *_words(" ".join(remarks), in_brackets=True))
    return tuple(_words(text, in_brackets=False))


def _without_condition(found: re.Match[str]) -> str:
    """`1V@1A` is a forward drop and no rating. An inductance at a frequency is the part's value all the same."""
    figure = read_quantity(found[1]) if found[1] else None
    return f"{found[1]} " if figure and figure.unit in ("H", "F", "") else " "


def _words(text: str, in_brackets: bool) -> list[Word]:
    found: list[Word] = []
    for chain in _BETWEEN_WORDS.split(_SIZE.sub("", text)):
        found += _words_in_chain(chain, in_brackets)
    return found


@lru_cache(maxsize=8192)
def _words_in_chain(chain: str, in_brackets: bool) -> tuple[Word, ...]:
    """A chain is a word, or several that hyphens join."""
    pieces = [piece.lstrip("+").rstrip(".?!+") for piece in _HYPHEN.split(chain)]
    pieces = list(filter(None, pieces))
    figures = [None if _READS_AS_A_FIGURE.fullmatch(piece) else read_quantity(piece) for piece in pieces]
    is_type = any(_names_a_type(piece) for piece, figure in zip(pieces, figures) if not figure)
    is_type = is_type or (len(pieces) > 1 and figures[0] is None and is_bare(figures[1]))  # МЛТ-0,125
    return tuple([Word(piece, figure, is_type, in_brackets) for piece, figure in zip(pieces, figures)])


def _names_a_type(piece: str) -> bool:
    return any(map(str.isdigit, piece)) and not _WITH_DIGITS_YET_NO_TYPE.fullmatch(piece.upper())


def is_bare(figure: Quantity | None) -> bool:
    """Whether it is a number with neither prefix nor unit."""
    return figure is not None and not figure.unit and not figure.prefix


@lru_cache(maxsize=8192)
def looks_like_part_number(text: str) -> bool:
    """True for TP4056 and ERJ-3EKF1002V, but not for Res3, R_4k7_0402 or GPIO12."""
    for name in re.split(r"[\s_]", text[:MAX_TEXT]):
        if name.isascii() and _count_digits(name) < _LEAST_DIGITS_OF_A_NUMBER:
            continue
        pieces = "".join(word.text for word in words_of(name) if word.in_type_name and not word.in_brackets)
        if _count_digits(pieces) >= _LEAST_DIGITS_OF_A_NUMBER:
            return True
    return False


def _count_digits(text: str) -> int:
    return sum(map(str.isdigit, text))


def chip_size_in(text: str) -> str:
    """The one chip size that stands in the text as a word; empty if there is none, or more than one."""
    sizes = {size.lstrip("ABCDEFILMNPRS") for size in _SIZE.findall(tidy(text).upper())}
    return sizes.pop() if len(sizes) == 1 else ""

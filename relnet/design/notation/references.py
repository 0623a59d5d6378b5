"""Reference designators: their order, lists and ranges."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from relnet.prepared.regexes import own_regex

MAX_RANGE = 10_000
MAX_PARTS = 200_000
"""In one list or netlist."""

_SIGN = r"(?:[-‐‑–—−…~÷]|\.{2,3})"
_FULL_RANGE = own_regex(rf"(\w{{0,20}}[^\W\d])(\d{{1,9}}){_SIGN}\1(\d{{1,9}})", re.IGNORECASE)
_SHORT_RANGE = own_regex(rf"([^\W\d]+)(\d{{1,9}}){_SIGN}(\d{{1,9}})")
_RANGE_SIGN = own_regex(rf"(?<=\d)(?: ?{_SIGN} ?| to )")
_NUMBERED = own_regex(r"([^\W\d]+)\d+")
_LOOKALIKES = str.maketrans("АВСЕНІКМОРТХ", "ABCEHIKMOPTX")
_PREFIX = own_regex(r"(?<![^\W\d])[A-ZАВСЕНІКМОРТХ]{1,4}(?=\d)")
_DIGITS = own_regex(r"[0-9]{1,18}")


@lru_cache(maxsize=65536)
def natural(text: str) -> str:
    """A sort key that puts R2 before R10. Numbers are made equally long, and marked to come before any character."""
    return _DIGITS.sub(lambda number: "\0" + number[0].zfill(18), text)


def latinise(text: str) -> str:
    """Mends references that were typed with Cyrillic letters which look like Latin ones: С1, ХР2."""
    return text if text.isascii() else _PREFIX.sub(lambda prefix: prefix[0].translate(_LOOKALIKES), text)


def is_full_range(text: str) -> bool:
    """True for `R1-R6`, which unlike `J1-2` cannot be one part's name."""
    return bool(_FULL_RANGE.fullmatch(_close_up(text)))


def expand(text: str) -> list[str]:
    """The references in `R1-R3, R7 R9, 12`. Raises ValueError for a range that runs backwards or is too long."""
    refs: list[str] = []
    for word in re.split(r"[,;\s]+", _close_up(text)):
        lacks_letters = word[:1].isdigit() and not re.search(r"[^\W\d]", word)
        if lacks_letters and refs and (previous := _NUMBERED.fullmatch(refs[-1])):
            word = previous[1] + word
        if match := _FULL_RANGE.fullmatch(word) or _SHORT_RANGE.fullmatch(word):
            refs += _range(match)
        elif word:
            refs.append(word)
        if len(refs) > MAX_PARTS:
            raise ValueError(f"there are more than {MAX_PARTS:,} references, which is the limit")
    return refs


def _close_up(text: str) -> str:
    return _RANGE_SIGN.sub(lambda sign: "-" if sign[0] == " to " else sign[0].strip(), " ".join(text.split()))


def _range(match: re.Match[str]) -> list[str]:
    prefix, first, last = match[1], int(match[2]), int(match[3])
    if not 0 <= last - first < MAX_RANGE:
        raise ValueError(f"the range {match[0]} must run upwards, over at most {MAX_RANGE} references")
    width = len(match[2]) if match[2].startswith("0") else 0
    return [f"{prefix}{number:0{width}}" for number in range(first, last + 1)]


def summarise(refs: Iterable[str], most: int = 6) -> str:
    """`C1, C2, C5 and 12 more`."""
    ordered = sorted(refs, key=natural)
    rest = len(ordered) - most
    return ", ".join(ordered[:most]) + (f" and {rest} more" if rest > 0 else "")

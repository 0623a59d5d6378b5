"""Reference designators: their order, lists and ranges."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

MAX_RANGE = 10_000
_RANGE = re.compile(r"([^\W\d]+)(\d{1,9})(?:-|–|—|\.{2,3}|…|~)(?:\1)?(\d{1,9})", re.IGNORECASE)
_RANGE_SIGN = re.compile(r"(?<=\d) ?(-|–|—|\.{2,3}|…|~) ?")
_DIGITS = re.compile(r"([0-9]{1,18})")


@lru_cache(maxsize=65536)
def natural(text: str) -> tuple[str | int, ...]:
    """A sort key that puts R2 before R10."""
    return tuple(int(piece) if index % 2 else piece for index, piece in enumerate(_DIGITS.split(text)))


def expand(text: str) -> list[str]:
    """The references in `R1-R3, R7 R9`. Raises ValueError for a range that runs backwards or is too long."""
    refs: list[str] = []
    for word in re.split(r"[,;\s]+", _RANGE_SIGN.sub(r"\1", " ".join(text.split()))):
        if match := _RANGE.fullmatch(word):
            prefix, first, last = match[1], int(match[2]), int(match[3])
            if not 0 <= last - first < MAX_RANGE:
                raise ValueError(f"the range {word} must run upwards, over at most {MAX_RANGE} references")
            width = len(match[2]) if match[2].startswith("0") else 0
            refs += (f"{prefix}{number:0{width}}" for number in range(first, last + 1))
        elif word:
            refs.append(word)
    return refs


def summarise(refs: Iterable[str], most: int = 6) -> str:
    """`C1, C2, C5 and 12 more`."""
    ordered = sorted(refs, key=natural)
    rest = len(ordered) - most
    return ", ".join(ordered[:most]) + (f" and {rest} more" if rest > 0 else "")

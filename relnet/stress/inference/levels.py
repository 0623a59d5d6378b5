"""What is known of a net's voltage."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple


class Level(NamedTuple):
    low: float
    high: float
    note: str
    exact: bool = False
    """Otherwise the net stays between `low` and `high`."""


def hull(levels: Iterable[Level]) -> Level:
    """The bound that holds them all. It keeps the note of the one that reaches furthest from ground."""
    listed = list(levels)
    widest = max(listed, key=lambda level: max(level.high, -level.low))
    return Level(min(level.low for level in listed), max(level.high for level in listed), widest.note)


def greatest(first: Level, second: Level) -> float:
    """The greatest magnitude of the voltage between two nets."""
    return max(first.high - second.low, second.high - first.low)

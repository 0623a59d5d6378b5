"""Values that carry their origin, and the precedence between origins."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import is_dataclass
from enum import Enum
from typing import Any, Generic, TypeVar

from relnet.design.frozen import frozen

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)


class Origin(str, Enum):
    """Where an input came from, strongest first."""

    CONFIG = "config"
    FIELD = "field"
    SIMULATION = "simulation"
    INFERRED = "inferred"
    RULE = "rule"
    DEFAULT = "default"


_WEAKNESS = {origin: place for place, origin in enumerate(Origin)}
_DEFAULT = Origin.DEFAULT
"""Up to Python 3.11, looking up a member of an enum takes as long as a call."""


class OriginNote(str):
    """A note that opens by naming its origin, as "field Voltage" does, so that whoever cites it need not."""

    origin: Origin


def origin_note(origin: Origin, text: str) -> OriginNote:
    """`text` is the whole note, the name of the origin included."""
    note = OriginNote(text)
    note.origin = origin
    return note


def field_note(name: str) -> OriginNote:
    """The note of a value that stands in a part's field."""
    return origin_note(Origin.FIELD, f"field {name}")


def our_assumption(details: str = "") -> OriginNote:
    """The note of a value that relnet assumes. `details` go on from the words "our assumption"."""
    return origin_note(_DEFAULT, f"our assumption{details}")


@frozen
class Traced(Generic[T_co]):
    value: T_co
    origin: Origin
    note: str = ""
    """The exact place or reason: "relnet.yaml:12", "field Voltage", "rule chip-0603", "rail +3V3"."""
    bound: bool = False
    """The true value is at most this."""
    floor: float | None = None
    """Where the value rests on a typical figure, the least that it may be."""
    ceiling: float | None = None
    """And the most that it may be, which is infinite for a sum that lacks some loads."""
    at_least: bool = False
    """The true value is this or more: a rating that the user vouches for under `at_least`."""
    estimate: bool = False
    """It is what the user calls typical of many parts, and so tells nothing certain of one."""

    @property
    def assumed(self) -> bool:
        return self.origin is _DEFAULT

    @property
    def note_names_origin(self) -> bool:
        return isinstance(self.note, OriginNote) and self.note.origin is self.origin


_NO_DETAILS = our_assumption()


def default(value: T, note: str = _NO_DETAILS) -> Traced[T]:
    """A value that relnet assumes, which the results then list as an assumption."""
    return Traced(value, _DEFAULT, note)


def weakest(first: Traced[Any], *others: Traced[Any]) -> Origin:
    """The origin of a figure computed from these inputs."""
    origin = first.origin
    for other in others:
        if _WEAKNESS[other.origin] > _WEAKNESS[origin]:
            origin = other.origin
    return origin


def overlay(first: T, *others: T) -> T:
    """Merge dataclasses of one type, field by field. The stronger origin wins; on a tie, the earlier argument."""
    merged: Any = first
    for other in others:
        merged = _merge(merged, other)
    return merged  # type: ignore[no-any-return]


def _merge(upper: Any, lower: Any) -> Any:
    if upper is lower or lower is None:
        return upper
    if upper is None:
        return lower
    if isinstance(upper, Traced):
        return upper if _WEAKNESS[upper.origin] <= _WEAKNESS[lower.origin] else lower
    if isinstance(upper, tuple):
        return upper or lower
    if isinstance(upper, Mapping):
        return _merge_keys(upper, lower)
    if is_dataclass(upper):
        build: Any = type(upper)
        return build(**_merge_keys(vars(upper), vars(lower)))
    return upper


def _merge_keys(upper: Mapping[Any, Any], lower: Mapping[Any, Any]) -> dict[Any, Any]:
    merged = dict(upper)
    for key, value in lower.items():
        if value is not None:
            merged[key] = _merge(upper.get(key), value)
    return merged

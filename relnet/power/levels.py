"""What is known of a net's voltage, and the evidence for it."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from relnet.design.notation.display import quantity
from relnet.design.notation.references import summarise
from relnet.design.traced import Origin, Traced

_SENTENCES = {
    "unknown": "unknown",
    "ground": "ground",
    "stated": "rail {net}",
    "name": "rail {net}",
    "pin_name": "the name of a pin of {part}",
    "fixed": "output of {part}",
    "raised": "output of {part}, raised by {others}",
    "symbol": "output of {part}, by its symbol",
    "feedback": "{part} holds its feedback at {volts}, with {others}",
    "divider": "{others} on {part}, at any usual reference",
    "selected": "{part} is set by what is on its pins",
    "ratio": "{part} converts {net} in a fixed ratio",
    "limit": "what {part} can make of {net}",
    "own_pin": "own regulator of {part}",
    "lifted": "{part} lifts it by {volts}",
    "usb": "USB at {part}",
    "usb_pd": "USB Power Delivery at {part}",
    "poe": "Power over Ethernet at {part}",
    "battery": "{part} at full charge",
    "charger": "{part} charges to {volts}",
    "source": "source {part}",
    "zener": "{part} holds it",
    "switch": "{net} through {part}",
    "diode": "{net} through {part}",
    "resistor": "{net} through {part}",
    "feeds": "it feeds {net} through {part}",
    "switch_node": "{part} switches {net}",
    "network": "{parts} from {net}",
    "driver": "supply of {part}, {net}",
    "follower": "{part} buffers {net}",
    "pull": "{part} pulls it to {net}",
    "coupled": "{part} couples {net} to it",
    "interface": "a line of a standard interface",
}


class Evidence(NamedTuple):
    kind: str
    """A key of `_SENTENCES`."""
    parts: tuple[str, ...] = ()
    """The part that decides comes first."""
    net: str = ""
    """The net that the voltage comes from, or whose name tells it."""
    volts: float | None = None
    source: str = ""
    """The data sheet, or the line of a file."""
    recalled: bool = False
    """The figure was not checked against its source."""


@lru_cache(maxsize=8192)
def describe(evidence: Evidence) -> str:
    """The evidence in words, as findings and reports show it."""
    text = _SENTENCES[evidence.kind].format(
        part="".join(evidence.parts[:1]),
        parts=summarise(evidence.parts, 3),
        others=summarise(evidence.parts[1:], 4) or "no divider",
        net=evidence.net,
        volts=quantity(evidence.volts or 0, "V", 4),
    )
    if evidence.recalled:
        return f"{text} (its data sheet as recalled: our assumption)"
    return f"{text}, {evidence.source}" if evidence.kind == "stated" else text


Form = Literal["steady", "swinging", "bounded"]


class Level(NamedTuple):
    """The net stays between `low` and `high`.

    A steady net is at `typical`, and the interval is what our assumptions leave open. A swinging net reaches both ends
    in turn. Of a bounded net, no more is known.
    """

    low: float
    high: float
    evidence: Evidence
    form: Form = "bounded"
    typical: float = 0.0
    origin: Origin = Origin.INFERRED
    contested: bool = False
    """Other evidence disagrees, here or upstream."""
    rail: str = ""
    """The name of the supply that it is the level of."""

    @property
    def known(self) -> bool:
        return math.isfinite(self.high - self.low)

    @property
    def is_steady(self) -> bool:
        return self.form == "steady"

    @property
    def volts(self) -> float:
        """The one figure to show: the typical one, or else the end that is further from ground."""
        if self.form == "steady":
            return self.typical
        return self.low if abs(self.low) > abs(self.high) else self.high

    @property
    def ends(self) -> tuple[float, float]:
        """The least and the greatest voltage with every assumption at its typical value."""
        return (self.typical, self.typical) if self.form == "steady" else (self.low, self.high)

    @property
    def magnitudes(self) -> tuple[float, float]:
        """The ends of its interval without their sign, the smaller first."""
        ends = abs(self.low), abs(self.high)
        return min(ends), max(ends)

    def because(self, evidence: Evidence) -> Level:
        """The same voltage on another net."""
        return Level(self.low, self.high, evidence, self.form, self.typical, contested=self.contested)

    @property
    def note(self) -> str:
        is_told = not self.rail or self.evidence.kind in ("name", "stated")
        return describe(self.evidence) if is_told else f"rail {self.rail}, {describe(self.evidence)}"

    def shifted(self, other: Level) -> Level:
        """The sum of two voltages, on the evidence of the second."""
        form = self.form if other.is_steady else "bounded"
        low, high, typical = self.low + other.low, self.high + other.high, self.typical + other.typical
        return Level(low, high, other.evidence, form, typical, contested=self.contested or other.contested)

    def negated(self) -> Level:
        return self._replace(low=-self.high, high=-self.low, typical=-self.typical)

    def traced(self) -> Traced[float]:
        return Traced(self.volts, self.origin, describe(self.evidence), not self.is_steady)


def steady(volts: float, evidence: Evidence, *may_be: float) -> Level:
    """`may_be` are the other voltages that our assumptions allow."""
    return Level(min((volts, *may_be)), max((volts, *may_be)), evidence, "steady", volts)


def hull(levels: Iterable[Level], evidence: Evidence | None = None) -> Level:
    """The bound that holds them all, by default on the evidence of the one that reaches furthest from ground."""
    listed = list(levels)
    rail = ""
    if not evidence:
        widest = max(listed, key=lambda level: abs(level.volts))
        evidence, rail = widest.evidence, widest.rail
    lows, highs = zip(*[level.ends for level in listed])
    return Level(min(lows), max(highs), evidence, contested=any(level.contested for level in listed), rail=rail)


GROUND = steady(0.0, Evidence("ground"))
UNKNOWN = Level(-math.inf, math.inf, Evidence("unknown"))


def volts_across(first: Level, second: Level) -> float:
    """The greatest magnitude of the voltage between two known levels, with every assumption at its typical value."""
    (first_low, first_high), (second_low, second_high) = first.ends, second.ends
    return max(first_high - second_low, second_high - first_low)


def across(first: Level, second: Level) -> Traced[float] | None:
    """The greatest magnitude of the voltage between two nets."""
    if not first.known or not second.known:
        return None
    volts = volts_across(first, second)
    most = max(first.high - second.low, second.high - first.low)
    forms = {first.form, second.form}
    if first.contested or second.contested:
        least = 0.0
    elif forms == {"steady"}:
        least = max(first.low - second.high, second.low - first.high, 0)
    else:
        least = volts - (most - volts)
    notes = dict.fromkeys(level.note for level in (first, second) if level.evidence.kind != "ground")
    bound = "bounded" in forms or "steady" not in forms
    return figure_between(volts, least, most, "; ".join(notes) or "ground", bound)


def figure_between(value: float, least: float, most: float, note: str, bound: bool = False) -> Traced[float]:
    """An inferred figure, with the range that our assumptions leave it."""
    floor = least if least < value and not bound else None
    return Traced(value, Origin.INFERRED, note, bound, floor=floor, ceiling=most if most > value else None)

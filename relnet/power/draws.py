"""A current as the sum of its loads, which keeps apart what is stated, what is solved and what is assumed."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from relnet.design.traced import Origin, Traced
from relnet.power.assumptions import assumed


class Draw(NamedTuple):
    stated_a: float = 0.0
    """By the user or a simulation."""
    solved_a: float = 0.0
    assumed_a: float = 0.0
    least_a: float = 0.0
    """What flows with every assumption at its best."""
    is_open: bool = False
    """A load that we cannot estimate, such as whatever a connector feeds, comes on top."""
    excess_a: float = 0.0
    """How much more the stated and solved shares may be, with every assumption at its worst."""

    @property
    def known_a(self) -> float:
        return self.stated_a + self.solved_a

    @property
    def amps(self) -> float:
        return self.known_a + self.assumed_a

    @property
    def is_assumed(self) -> bool:
        if self.is_open and self.known_a < assumed().least_telling_a:
            return True
        return not self.known_a or self.assumed_a > assumed().greatest_assumed_share * self.amps

    def scaled(self, typical: float, least: float | None = None, most: float | None = None) -> Draw:
        """Times a factor, which may be as low as `least` and as high as `most`."""
        stated, solved, guessed = (amps * typical for amps in (self.stated_a, self.solved_a, self.assumed_a))
        least_a = self.least_a * (typical if least is None else least)
        most_a = (self.known_a + self.excess_a) * (typical if most is None else most)
        return Draw(stated, solved, guessed, least_a, self.is_open, most_a - stated - solved)

    def less(self, inflow: Draw) -> Draw:
        """What is left to supply where resistors from higher rails bring a part of it."""
        least_a = max(self.least_a - inflow.known_a - inflow.excess_a, 0)
        solved_a = max(self.solved_a - inflow.solved_a, 0)
        most_solved_a = max(self.solved_a + self.excess_a - inflow.least_a, solved_a)
        return self._replace(solved_a=solved_a, least_a=least_a, excess_a=most_solved_a - solved_a)

    def doubted(self) -> Draw:
        """The same current, where it is only one of the ways that it may take."""
        return Draw(assumed_a=self.amps, is_open=self.is_open)

    def traced(self, note: str) -> Traced[float]:
        most = math.inf if self.is_open else self.known_a + self.excess_a + self.assumed_a * assumed().assumed_spread
        if self.is_open:
            note += ", without loads that are not known"
        elif self.is_assumed:
            note += ", with assumed loads"
        origin = Origin.DEFAULT if self.is_assumed else Origin.INFERRED
        return Traced(self.amps, origin, note, floor=self.least_a, ceiling=most)


OPEN = Draw(is_open=True)


def total(draws: Iterable[Draw]) -> Draw:
    """The sum of several currents, share by share. It is open if any of them is."""
    shares = list(zip(*draws)) or [()] * len(Draw._fields)
    stated, solved, guessed, least, are_open, excess = shares
    return Draw(sum(stated), sum(solved), sum(guessed), sum(least), any(are_open), sum(excess))


def draw_of(amps: Traced[float]) -> Draw:
    """One part's current, filed by its origin. A bound is that of a line which conducts only at times."""
    if amps.bound:
        return Draw(assumed_a=min(amps.value, assumed().signal_a) * assumed().signal_duty)
    if amps.assumed:
        return Draw(assumed_a=amps.value)
    least = amps.value if amps.floor is None else amps.floor
    excess = 0.0 if amps.ceiling is None else amps.ceiling - amps.value
    if amps.origin in (Origin.CONFIG, Origin.FIELD, Origin.SIMULATION):
        return Draw(stated_a=amps.value, least_a=least, excess_a=excess)
    return Draw(solved_a=amps.value, least_a=least, excess_a=excess)

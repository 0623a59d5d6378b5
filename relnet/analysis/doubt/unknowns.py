"""What each assumed input of each part can do to the failure rate."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

from relnet.analysis.doubt.assumptions import guesses
from relnet.analysis.doubt.plausible import plausible
from relnet.analysis.doubt.what_if import Alike, Keys, WhatIf
from relnet.analysis.fragments.selectors import can_be_named
from relnet.design.frozen import frozen, replace
from relnet.design.traced import Traced


class Outcome(NamedTuple):
    gain: float
    """What it adds to the design's rate, in FIT; negative for a saving."""
    keys: Keys
    """The keys of the parts that bring it about."""


_AS_ASSUMED = Outcome(0.0, {})


@frozen
class Unknown:
    """One input of some like parts, moved alone over its plausible values."""

    group: Alike
    key: str
    given: Traced[Any]
    best: Outcome
    worst: Outcome


class Unknowns:
    """The unknowns of all parts of a case, and the rates that they allow."""

    def __init__(self, what_if: WhatIf) -> None:
        self.what_if = what_if
        self._fits: dict[Hashable, float] = {}

    @cached_property
    def by_group(self) -> dict[Alike, list[Unknown]]:
        return {group: list(self._of_group(group)) for group in self.what_if.groups}

    @cached_property
    def assumed_keys(self) -> dict[Alike, set[str]]:
        """Of the parts for which an answer can be written: each needs a reference that a selector can name."""
        return {
            group: {one.key for one in unknowns if one.given.assumed}
            for group, unknowns in self.by_group.items()
            if all(can_be_named(self.what_if.case.survey, key) for key in group.keys)
        }

    def __iter__(self) -> Iterator[Unknown]:
        for unknowns in self.by_group.values():
            yield from unknowns

    def of(self, groups: Iterable[Alike], keys: Collection[str]) -> list[Unknown]:
        """The unknowns of these parts that have one of these keys."""
        found: list[Unknown] = []
        for group in groups:
            found += (unknown for unknown in self.by_group[group] if unknown.key in keys)
        return found

    def rates(self, unknowns: Iterable[Unknown]) -> tuple[float, float]:
        """The design's least and greatest rate over these unknowns, estimated from what each does alone."""
        by_group: dict[Alike, list[Unknown]] = defaultdict(list)
        for unknown in unknowns:
            by_group[unknown.group].append(unknown)
        return self._rates_with([_combined_gains(group, own) for group, own in by_group.items()])

    def factor(self, unknowns: Iterable[Unknown]) -> float:
        """The MTBF with these unknowns at their best, over that with them at their worst."""
        least, greatest = self.rates(unknowns)
        return greatest / least if least else 1.0

    def extreme_rates(self) -> tuple[float, float]:
        """The design's rate with all unknowns at their best at once, and with all at their worst."""
        return self._rates_with([self._extreme_gains(group, unknowns) for group, unknowns in self.by_group.items()])

    def _rates_with(self, gains: Sequence[tuple[float, float]]) -> tuple[float, float]:
        least = self.what_if.fit + math.fsum(best for best, _ in gains)
        return max(least, 0.0), self.what_if.fit + math.fsum(worst for _, worst in gains)

    def _extreme_gains(self, group: Alike, unknowns: Sequence[Unknown]) -> tuple[float, float]:
        gains = [0.0]
        for outcomes in ([one.best for one in unknowns], [one.worst for one in unknowns]):
            together: dict[str, Any] = {}
            for outcome in outcomes:
                gains.append(outcome.gain)
                together.update(outcome.keys)
            if len(together) > 1:
                gains.append(self._gain(group, together))
        return min(gains), max(gains)

    def _gain(self, group: Alike, keys: Keys) -> float:
        change = (self.what_if.stand_in(group), *keys.items())
        if change not in self._fits:
            self._fits[change] = self._fit(group, keys)
        return group.gain_at(self._fits[change])

    def _fit(self, group: Alike, keys: Keys) -> float:
        """Several unfavourable guesses at once can give a temperature at which no part of a working board runs."""
        part = self.what_if.loaded(group, keys)
        hottest_c = max(plausible().hottest_c, group.part.stressed.hot_c.value)
        if part.hot_c.value > hottest_c:
            part = replace(part, hot_c=replace(part.hot_c, value=hottest_c))
        return self.what_if.case.fit(part)

    def _of_group(self, group: Alike) -> Iterator[Unknown]:
        at_least = ((key, given) for key, given in group.part.rate.inputs if given.at_least)
        for key, given in (*guesses(group), *at_least):
            outcomes = self._of_class(group) if key == "class" else self._of_input(group, key, given)
            if outcomes:
                ranked = sorted((_AS_ASSUMED, *outcomes), key=attrgetter("gain"))
                yield Unknown(group, key, given, ranked[0], ranked[-1])

    def _of_input(self, group: Alike, key: str, given: Traced[Any]) -> list[Outcome]:
        changes: list[Keys] = [{key: value} for value in plausible().other_values(key, given, group.element.kind)]
        changes += ({option.key: option.value} for option in group.part.rate.options if option.instead_of == key)
        return [Outcome(self._gain(group, keys), keys) for keys in changes]

    def _of_class(self, group: Alike) -> list[Outcome]:
        """Another class brings unknowns of its own, which an answer about the class would settle with it."""
        if group.element.kind == "unknown":
            # Its whole rate is a guess, like an assumed base rate.
            fit = group.part.fit * group.weight
            return [Outcome(fit * (factor - 1), {}) for factor in plausible().factors["base_fit"]]
        outcomes: list[Outcome] = []
        for other in self.what_if.in_other_classes(group):
            as_other = (other.part.fit - group.part.fit) * group.weight
            extremes = self._extreme_gains(other, list(self._of_group(other)))
            outcomes += (Outcome(as_other + gain, {}) for gain in extremes)
        return outcomes


def _combined_gains(group: Alike, unknowns: Sequence[Unknown]) -> tuple[float, float]:
    """Each saving takes its share of what the others leave, since their sum could be more than the parts' rate."""
    fit = group.part.fit * group.weight
    left = math.prod(1 + one.best.gain / fit for one in unknowns) if fit else 1.0
    return fit * (left - 1), math.fsum(one.worst.gain for one in unknowns)

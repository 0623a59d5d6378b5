"""The constant failure rate after a change, by the real models. Parts that are alike are rated once."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from relnet.analysis.case import Case
from relnet.analysis.survival.system import System, wears
from relnet.design.element import Element
from relnet.design.frozen import replace
from relnet.design.notation.references import natural
from relnet.design.stated.specs import PartSpec
from relnet.design.stated.stress import Stress
from relnet.design.traced import Origin, Traced
from relnet.methods.results import RatedPart
from relnet.stress import warmed
from relnet.stress.checks import PartCheck, check_part
from relnet.stress.loading import leaves_loads, with_same_loads
from relnet.stress.results import StressedPart
from relnet.support.loading.schema import with_key

Keys = Mapping[str, Any]
"""Values by their key in `relnet.yaml`."""


@dataclass(eq=False)
class Alike:
    """Parts whose rates are sure to be equal."""

    part: RatedPart
    """The first of them."""
    as_read: Element
    """That part before any rating was assumed for it."""
    keys: list[str]
    weight: float = 0.0
    """The sum of their units' duties; wearing parts add nothing."""

    @property
    def element(self) -> Element:
        return self.part.stressed.element

    @property
    def stress(self) -> Stress:
        return self.part.stressed.stress

    @property
    def fit(self) -> float:
        return self.part.fit * len(self.keys)

    @property
    def self_heating_c(self) -> float:
        return self.part.stressed.hot_c.value - self.part.stressed.air_c.value

    def gain_at(self, fit: float) -> float:
        """What it adds to the design's rate in FIT, were this the rate of each of these parts."""
        return (fit - self.part.fit) * self.weight


def keys_of(groups: Iterable[Alike]) -> list[str]:
    """The keys of all parts in these groups, in natural order."""
    return sorted((key for group in groups for key in group.keys), key=natural)


class WhatIf:
    """A case's parts in groups of like ones, and its rate with a part or a condition changed."""

    def __init__(self, case: Case, system: System) -> None:
        self.case = case
        self._duty = {name: unit.spec.duty for name, unit in system.units.items()}
        as_read = {element.key: element for element in case.survey.elements}
        groups: dict[Hashable, Alike] = {}
        of_twins: dict[str, Alike] = {}
        self.group_of: dict[str, Alike] = {}
        for part in case.prediction.parts:
            key, twin_key = part.key, part.stressed.twin_key
            if twin_key not in of_twins:
                of_twins[twin_key] = groups.setdefault(case.likeness(as_read[key]), Alike(part, as_read[key], []))
            group = of_twins[twin_key]
            self.group_of[key] = group
            group.keys.append(key)
            if not wears(part.stressed.element):
                group.weight += self._duty[part.unit]
        self.groups = list(groups.values())
        self.fit = system.fit
        self._under: dict[tuple[str, object], float] = {}
        self._reloaded: dict[Hashable, StressedPart] = {}
        self._checks: dict[Alike, list[PartCheck]] = {}
        self._is_plain_board = not case.heat and not case.survey.members
        self._stand_ins = _stand_ins(self.groups, case) if self._is_plain_board else {}

    def stand_in(self, group: Alike) -> Alike:
        """The first group whose loads and rate are those of this one, under any what-if."""
        return self._stand_ins.get(group, group)

    def checks(self, group: Alike) -> list[PartCheck]:
        """Those of the first of these parts, by the loads that its rate rests on."""
        if group not in self._checks:
            self._checks[group] = list(check_part(group.part.stressed, None, self.case.policy))
        return self._checks[group]

    def loaded(self, group: Alike, keys: Keys) -> StressedPart:
        """One of these parts, or of their stand-ins, with these keys set."""
        group = self.stand_in(group)
        if not self._is_plain_board or "typical_self_heating_c" in keys:
            return self._load(group, keys)
        traits = group.element.traits
        of_loads = {key: value for key, value in keys.items() if not leaves_loads(key, traits)}
        if len(of_loads) == len(keys):
            return self._load(group, keys)
        part = self._load(group, of_loads) if of_loads else group.part.stressed
        others = {key: value for key, value in keys.items() if key not in of_loads}
        return with_same_loads(part, _with_keys(part.element.spec, others))

    def _load(self, group: Alike, keys: Keys) -> StressedPart:
        """A change is tried alone and then with others, so each is loaded only once."""
        change = (group, *keys.items())
        if change not in self._reloaded:
            element = group.as_read.with_spec(_with_keys(group.as_read.spec, keys))
            self._reloaded[change] = self.case.load(
                replace(element, kind=keys["class"]) if "class" in keys else element
            )
        return self._reloaded[change]

    def gain(self, group: Alike, keys: Keys) -> float:
        """What these keys, set for these parts, add to the design's rate in FIT."""
        return group.gain_at(self.case.fit(self.loaded(group, keys)))

    def in_other_classes(self, group: Alike) -> list[Alike]:
        """The same parts, were they of each other class that the evidence leaves open."""
        others = []
        for alternative in group.as_read.alternatives:
            element = group.as_read.taken_as(alternative)
            part = self.case.load(element)
            others.append(replace(group, part=RatedPart(part, self.case.rate(part)), as_read=element))
        return others

    def under(self, key: str, value: object) -> float:
        """The design's rate with one condition changed."""
        if (key, value) not in self._under:
            self._under[key, value] = self._rate_under(key, _given(value))
        return self._under[key, value]

    def _rate_under(self, key: str, condition: Traced[Any]) -> float:
        rated = [group for group in self.groups if group not in self._stand_ins]
        if key == "ambient_c":
            case = replace(self.case, stress=replace(self.case.stress, ambient_c=condition))
            fits = {group: case.fit(self._in_other_air(group, case)) for group in rated}
        else:
            case = replace(self.case, methods=with_key(self.case.methods, key, condition))
            fits = {group: case.fit(group.part.stressed) for group in rated}
        of_parts = (fits[self.stand_in(group)] * group.weight for group in self.groups)
        of_items = (item.fit * self._duty.get(item.unit, 1) for item in case.items(self.case))
        return math.fsum((*of_parts, *of_items))

    def _in_other_air(self, group: Alike, case: Case) -> StressedPart:
        """Loads do not depend on the ambient, so most parts need only be warmed, which is quicker than loading."""
        if not self._is_plain_board or group.stress.temperature_c:
            return case.load(group.as_read)
        return warmed(group.part.stressed, case.stress.ambient_c.value - self.case.stress.ambient_c.value)


def _stand_ins(groups: Iterable[Alike], case: Case) -> dict[Alike, Alike]:
    """Parts of one type fall into several groups by how their pins are wired, of which no model takes account."""
    by_type: dict[Hashable, list[Alike]] = {}
    for group in groups:
        element, part = group.as_read, group.as_read.part
        part_type = (element.kind, part.value, part.symbol, part.footprint, len(part.pins), element.lands.value)
        by_type.setdefault((part_type, group.part.fit), []).append(group)
    stand_ins = {}
    for first, *others in by_type.values():
        stand_ins.update({group: first for group in others if _are_rated_alike(first.as_read, group.as_read, case)})
    return stand_ins


def _are_rated_alike(one: Element, other: Element, case: Case) -> bool:
    as_one = case.sameness(other)._replace(first_alike=one.first_alike or one.key)
    return as_one.without_evidence() == case.likeness(one) and one.spec == other.spec


def _with_keys(spec: PartSpec, keys: Keys) -> PartSpec:
    for key, value in keys.items():
        spec = with_key(spec, key, _given(value))
    return spec


def _given(value: object) -> Traced[Any]:
    return Traced(value, Origin.CONFIG, "what if")

"""How far the MTBF moves as the assumed inputs move over plausible bounds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from relnet.analysis.assumptions import guesses
from relnet.analysis.numerics import mtbf
from relnet.analysis.results import Assumptions, MtbfRange, Sensitivity
from relnet.analysis.what_if import Alike, Keys, WhatIf
from relnet.design.display import figure, key_title, plural, value_text
from relnet.design.frozen import frozen
from relnet.support.packaged import constants

SHOWN = 5
_Bounds = Mapping[int, Mapping[str, tuple[Any, ...]]]
_COUNTS = ("transistors", "gates", "memory_bits")
_NOTE = (
    "The range has every assumed input at one of its plausible bounds at once. It is no confidence interval, and it "
    "leaves out the error of the method itself."
)


@frozen
class Plausible:
    conditions: Mapping[str, tuple[str, str]]
    values: Mapping[str, tuple[float, float]]
    factors: Mapping[str, tuple[float, float]]


def range_of(what_if: WhatIf, assumptions: Assumptions) -> MtbfRange | None:
    plausible = constants(Plausible, Path(__file__).with_name("data") / "plausible.yaml")
    conditions = {
        one.key: tuple(float(text) if text[0].isdigit() else text for text in plausible.conditions[one.key])
        for one in assumptions.conditions
        if one.key in plausible.conditions
    }
    bounds = {id(group): dict(_bounds(group, plausible)) for group in what_if.groups}
    if not conditions and not any(bounds.values()):
        return None
    inputs = [*_of_conditions(what_if, conditions, assumptions), *_of_parts(what_if, bounds, plausible, assumptions)]
    best, worst = (
        what_if.of_design({key: pair[side] for key, pair in conditions.items()}, _at_bound(bounds, side))
        for side in (0, 1)
    )
    moving = [one for one in inputs if one.high_hours > one.low_hours * 1.001]
    moving.sort(key=lambda one: (one.low_hours / one.high_hours, one.key))
    hours = [
        mtbf(best),
        mtbf(worst),
        mtbf(what_if.fit),
        *(h for one in moving for h in (one.low_hours, one.high_hours)),
    ]
    return MtbfRange(min(hours), max(hours), tuple(moving[:SHOWN]), _NOTE)


def _bounds(group: Alike, plausible: Plausible) -> Iterator[tuple[str, tuple[Any, ...]]]:
    for key, given in guesses(group):
        if key in plausible.values:
            yield key, plausible.values[key]
        elif key in plausible.factors:
            scaled = (given.value * factor for factor in plausible.factors[key])
            yield key, tuple(max(round(value), 1) if key in _COUNTS else value for value in scaled)


def _at_bound(bounds: _Bounds, side: int, only: str = "") -> Callable[[Alike], Keys]:
    return lambda group: {key: pair[side] for key, pair in bounds[id(group)].items() if only in ("", key)}


def _sensitivity(key: str, subject: str, texts: list[str], fits: list[float], yaml: str) -> Sensitivity:
    (least, best), (most, worst) = sorted(zip(fits, texts))
    return Sensitivity(key, subject, best, worst, mtbf(most), mtbf(least), yaml)


def _of_conditions(
    what_if: WhatIf, conditions: Mapping[str, tuple[Any, ...]], assumptions: Assumptions
) -> Iterator[Sensitivity]:
    now = dict(what_if.case.prediction.conditions)
    for one in assumptions.conditions:
        if pair := conditions.get(one.key):
            fits = [what_if.fit if v == now[one.key].value else what_if.under(one.key, v) for v in pair]
            yield _sensitivity(one.key, one.subject, [value_text(one.key, value) for value in pair], fits, one.yaml)


def _of_parts(
    what_if: WhatIf, bounds: _Bounds, plausible: Plausible, assumptions: Assumptions
) -> Iterator[Sensitivity]:
    by_key: dict[str, list[Alike]] = defaultdict(list)
    for group in what_if.groups:
        for key in bounds[id(group)]:
            by_key[key].append(group)
    for key, groups in by_key.items():
        fits = [what_if.of_parts(groups, _at_bound(bounds, side, key)) for side in (0, 1)]
        texts = [value_text(key, value) for value in plausible.values.get(key, ())]
        texts = texts or [f"{figure(factor)} × as assumed" for factor in plausible.factors[key]]
        subject = f"{key_title(key)} of {plural(sum(len(group.keys) for group in groups), 'part')}"
        yield _sensitivity(key, subject, texts, fits, next(one.yaml for one in assumptions.parts if one.key == key))

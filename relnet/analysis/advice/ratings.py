"""A higher rating or a larger package, for parts whose known load leaves them too little margin."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from relnet.analysis.advice.change import Change, Subject
from relnet.analysis.doubt.what_if import Alike
from relnet.classify import classify
from relnet.classify.settings import ClassifySettings
from relnet.design.classes import is_a
from relnet.design.finding import Finding
from relnet.design.model import Design, Part
from relnet.design.notation.display import percent, quantity
from relnet.prepared.installation import TABLES
from relnet.stress.checks import is_known
from relnet.stress.default_loads import POWER, VOLTAGE, Axis, assumptions

_EASY_RATIO = 0.6
"""A part is chosen to be used no more than this; our assumption, which lets 3.3 V stand on a 6.3 V capacitor."""
_SLIM_MARGIN = 0.1
"""Below the derating limit, as a share of it. A supply's tolerance can use that up; our assumption."""
_CHIP_SIZES = ("0201", "0402", "0603", "0805", "1206", "1210", "2010", "2512")
"""Those that are widely stocked, from the smallest."""
_AS_SOLD = 1.01
"""1/16 W is sold as 63 mW."""


class _Upgrade(NamedTuple):
    axis: Axis
    now: float
    better: float
    is_chip: bool
    is_slim: bool
    answers_finding: bool


def advise(subject: Subject) -> Iterator[Change]:
    """One change for all the parts that need the same step from one rating to another."""
    alike: dict[_Upgrade, list[Alike]] = defaultdict(list)
    for group in subject.what_if.groups:
        if upgrade := _upgrade(subject, group):
            alike[upgrade].append(group)
    for upgrade, groups in alike.items():
        yield _change(subject, upgrade, groups, subject.finding_on(groups[0], upgrade.axis.applied))


def _series(kind: str) -> tuple[Axis, Sequence[float]]:
    """The rating that decides for a class, and the steps in which it is sold."""
    if is_a(kind, "resistor"):
        return POWER, assumptions().resistor_watts
    if is_a(kind, "capacitor") and not is_a(kind, "capacitor.super"):
        return VOLTAGE, assumptions().capacitor_volts
    if is_a(kind, "diode", "transistor") and not is_a(kind, "diode.zener", "diode.tvs"):
        return VOLTAGE, assumptions().semiconductor_volts
    return VOLTAGE, ()


def _upgrade(subject: Subject, group: Alike) -> _Upgrade | None:
    axis, series = _series(group.element.kind)
    traits = group.element.traits
    load, rating = getattr(group.stress, axis.applied), getattr(traits, axis.rating)
    if not series or not is_known(load) or not rating or rating.assumed or rating.at_least:
        return None
    checks = subject.what_if.checks(group)
    limits = (check.limit.value for check in checks if check.quantity == axis.applied and check.limit)
    limit = next(limits, rating.value)
    easy_ratio = min(_EASY_RATIO, (1 - _SLIM_MARGIN) * limit / rating.value)
    better = next((step for step in series if load.value <= easy_ratio * step), None)
    if not better or load.value <= easy_ratio * rating.value:
        return None
    return _Upgrade(
        axis,
        now=rating.value,
        better=better,
        is_chip=axis is POWER and traits.package is not None and traits.package.value in _CHIP_SIZES,
        is_slim=load.value > (1 - _SLIM_MARGIN) * limit,
        answers_finding=subject.finding_on(group, axis.applied) is not None,
    )


def _chip_watts(size: str) -> float:
    """By the rules that rate a design's own resistors, so that the advice holds once it is followed."""
    chip = Part("R1", "1k", footprint=f"R_{size}", symbol="Device:R")
    (element,) = classify(Design("", "", (chip,)), ClassifySettings()).elements
    return element.traits.rated_power_w.value if element.traits.rated_power_w else 0.0


@cache
def _watts_by_size() -> dict[str, float]:
    return TABLES.get("chip_watts", lambda: {size: _chip_watts(size) for size in _CHIP_SIZES})


def _smallest_chip(watts: float) -> str | None:
    return next((size for size, rated in _watts_by_size().items() if rated * _AS_SOLD >= watts), None)


def _change(subject: Subject, upgrade: _Upgrade, groups: list[Alike], finding: Finding | None) -> Change:
    axis = upgrade.axis
    size = _smallest_chip(upgrade.better) if upgrade.is_chip else None
    parts = f"{quantity(upgrade.better, axis.unit)} parts" + (f" ({size})" if size else "")
    load = max(getattr(group.stress, axis.applied).value for group in groups)
    why = f"The load of {quantity(load, axis.unit)} is {percent(load / upgrade.now)} of the rating"
    return Change(
        kind="package" if axis is POWER else "voltage-rating",
        title=f"Use {parts} for {subject.named(groups)} (now {quantity(upgrade.now, axis.unit)})",
        why=f"{why}, which leaves next to no margin to the limit." if upgrade.is_slim and not finding else f"{why}.",
        groups=groups,
        keys={axis.rating: upgrade.better},
        finding=finding,
        for_its_own_sake=upgrade.is_slim,
    )

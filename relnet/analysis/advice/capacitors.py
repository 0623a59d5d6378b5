"""A better dielectric, and electrolytics that wear out early. The thresholds are our assumptions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from relnet.analysis.advice.change import Change, Subject
from relnet.analysis.data import life_data
from relnet.analysis.doubt.what_if import Alike
from relnet.analysis.survival.results import Electrolytic
from relnet.analysis.survival.wear import electrolytics_of
from relnet.design.classes import is_a
from relnet.design.notation.display import figure, years_text

_WEAK_DIELECTRICS = {
    # EIA RS-198: the last letter is the greatest change over the temperature range.
    "Y5V": "Y5V may lose 82 % of its capacitance over its temperature range, where X7R loses 15 %.",
    "Z5U": "Z5U may lose 56 % of its capacitance over its temperature range, where X7R loses 15 %.",
}
_X5R_GREATEST_C = 85
_WARM_FOR_X5R_C = 70
_GREATEST_CERAMIC_F = 22e-6
_GREATEST_CERAMIC_V = 25
_WANTED_YEARS = 10
_LONG_LIFE = {"endurance_hours": 5000.0, "max_temperature_c": 105.0}


def advise(subject: Subject) -> Iterator[Change]:
    """Better dielectrics, ceramics for small tantalums, and longer-lived electrolytics."""
    yield from _dielectrics(subject)
    yield from _tantalums(subject)
    yield from _electrolytics(subject)


def _dielectrics(subject: Subject) -> Iterator[Change]:
    by_reason: dict[tuple[str, str], list[Alike]] = defaultdict(list)
    for group in subject.what_if.groups:
        dielectric = group.element.traits.dielectric
        if not dielectric or dielectric.assumed:
            continue
        name = dielectric.value.upper()
        if name in _WEAK_DIELECTRICS:
            by_reason[name, _WEAK_DIELECTRICS[name]].append(group)
        elif name == "X5R" and group.part.stressed.air_c.value >= _WARM_FOR_X5R_C:
            why = f"X5R is specified up to {_X5R_GREATEST_C} °C, and the air is at {_WARM_FOR_X5R_C} °C or more."
            by_reason[name, why].append(group)
    for (name, why), groups in by_reason.items():
        title = f"Use X7R for {subject.named(groups)} (now {name})"
        keys = {"dielectric": "X7R", "max_temperature_c": 125.0}
        finding = subject.removed_by(groups[0], "temperature_c", keys)
        yield Change("dielectric", title, why, groups, keys, finding=finding, for_its_own_sake=True)


def _tantalums(subject: Subject) -> Iterator[Change]:
    if groups := [group for group in subject.what_if.groups if _could_be_ceramic(group)]:
        yield Change(
            "dielectric",
            f"Use ceramic capacitors in place of the tantalum ones at {subject.named(groups)}",
            "Ceramics of this size are made, and bear a supply's inrush better.",
            groups,
            {"class": "capacitor.ceramic"},
            caveat="Check first that no regulator needs their ESR to be stable.",
        )


def _could_be_ceramic(group: Alike) -> bool:
    element, volts = group.element, group.stress.voltage_v
    farads = element.traits.capacitance_f
    if element.kind != "capacitor.tantalum" or element.class_assumed or not farads or not volts:
        return False
    return farads.value <= _GREATEST_CERAMIC_F and not volts.assumed and volts.value <= _GREATEST_CERAMIC_V


def _electrolytics(subject: Subject) -> Iterator[Change]:
    what_if = subject.what_if
    wanted = subject.settings.requirements.service_life_years or _WANTED_YEARS
    wet = [group for group in what_if.groups if is_a(group.element.kind, "capacitor.aluminium")]
    lives = electrolytics_of([group.part.stressed for group in wet], subject.settings)
    short = [life for life in lives if life.life_years < wanted and _rests_on_the_design(life)]
    if not short:
        return
    groups = [what_if.group_of[life.ref] for life in short]
    shortest = short[0]
    (then,) = electrolytics_of([what_if.loaded(groups[0], _LONG_LIFE)], subject.settings)
    if then.life_years > shortest.life_years:
        yield Change(
            "endurance",
            f"Use a 105 °C, 5,000 h series for {subject.named(groups)}",
            f"{shortest.ref} wears out after {years_text(shortest.life_years, 2)} at {figure(shortest.air_c, 3)} °C, "
            f"and would then last {figure(then.life_years, 2)}.",
            groups,
            _LONG_LIFE,
            caveat="Its present endurance is assumed." if shortest.endurance_hours.assumed else "",
            finding=next((one for one in subject.findings if one.rule == "electrolytic-life"), None),
            for_its_own_sake=True,
        )


def _rests_on_the_design(life: Electrolytic) -> bool:
    """A life that follows from our defaults alone is the same on every board, and says nothing about this one."""
    is_warm = life.air_c > life_data().electrolytic.coolest_c
    return is_warm or life.met is False or not life.endurance_hours.assumed or not life.rated_c.assumed

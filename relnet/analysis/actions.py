"""What to change: concrete steps, each with its effect by the real models."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from relnet.analysis.assumptions import guesses
from relnet.analysis.numerics import mtbf
from relnet.analysis.results import Action
from relnet.analysis.snippets import for_design, for_parts, in_ranges
from relnet.analysis.what_if import Alike, WhatIf
from relnet.design.classes import is_a
from relnet.design.display import figure, key_title, plural, quantity
from relnet.design.references import natural, summarise
from relnet.design.traced import Traced
from relnet.stress.usual import assumptions

SHOWN = 10
LEAST_SHARE = 0.001
COOLER_C = 10
EASY_RATIO = 0.35
"""A new rating is chosen to be used no more than this."""
_GRADED_CLASSES = 3
_CHIP_WATTS = {"0402": 0.063, "0603": 0.1, "0805": 0.125, "1206": 0.25, "1210": 0.5, "2010": 0.75, "2512": 1.0}


class _Step(NamedTuple):
    change: str
    title: str
    fit: float
    yaml: str
    refs: Sequence[str] = ()
    caveat: str = ""


def actions_of(what_if: WhatIf) -> tuple[Action, ...]:
    now = what_if.fit
    steps = (*_ratings(what_if), *_cooling(what_if), *_grades(what_if))
    worth = sorted(
        (step for step in steps if now - step.fit > LEAST_SHARE * now), key=lambda step: (step.fit, step.title)
    )
    return tuple(
        Action(change, title, tuple(refs), now - fit, 1 - fit / now, fit, mtbf(fit), caveat, yaml)
        for change, title, fit, yaml, refs, caveat in worth[:SHOWN]
    )


def _refs(groups: Sequence[Alike]) -> list[str]:
    return sorted((key for group in groups for key in group.keys), key=natural)


def _higher(applied: Traced[float] | None, rating: Traced[float] | None, series: Sequence[float]) -> float | None:
    """The next rating that leaves an easy margin; None where load or rating is only assumed."""
    if not applied or not rating or applied.assumed or rating.assumed or applied.value <= EASY_RATIO * rating.value:
        return None
    return next((value for value in series if applied.value <= EASY_RATIO * value), None)


def _ratings(what_if: WhatIf) -> Iterator[_Step]:
    changes: dict[tuple[str, float, float, bool], list[Alike]] = defaultdict(list)
    for group in what_if.groups:
        kind, traits, stress = group.element.kind, group.element.traits, group.part.stressed.stress
        if is_a(kind, "resistor"):
            key, applied, rating, series = "power", stress.power_w, traits.rated_power_w, assumptions().resistor_watts
        elif is_a(kind, "capacitor", "diode", "transistor"):
            key, applied, rating = "voltage", stress.voltage_v, traits.rated_voltage_v
            series = assumptions().capacitor_volts if is_a(kind, "capacitor") else assumptions().semiconductor_volts
        else:
            continue
        if rating and (higher := _higher(applied, rating, series)):
            chip = key == "power" and bool(traits.package and traits.package.value in ("0201", *_CHIP_WATTS))
            changes[key, rating.value, higher, chip].append(group)
    for (key, old, new, chip), groups in changes.items():
        setting, unit = ("rated_power_w", "W") if key == "power" else ("rated_voltage_v", "V")
        size = next((f" ({size})" for size, watts in _CHIP_WATTS.items() if chip and watts >= new), "")
        refs, loads = _refs(groups), (getattr(group.part.stressed.stress, setting[6:]) for group in groups)
        yield _Step(
            "package" if key == "power" else "voltage-rating",
            f"Use {quantity(new, unit)} parts{size} for {summarise(refs, 4)} (now {quantity(old, unit)})",
            what_if.of_parts(groups, {setting: new}),
            for_parts(in_ranges(refs), setting, new),
            refs,
            f"The {key} is an upper bound, so the saving may be less." * any(load.bound for load in loads),
        )


def _cooling(what_if: WhatIf) -> Iterator[_Step]:
    ambient = dict(what_if.case.prediction.conditions).get("ambient_c")
    if ambient and ambient.value - COOLER_C >= -100:
        cooler = round(ambient.value - COOLER_C, 3)
        yield _Step(
            "cooling",
            f"Keep the air around the board {COOLER_C} °C cooler, at {figure(cooler)} °C",
            what_if.under("ambient_c", cooler),
            for_design("ambient_c", cooler),
            caveat=f"The {figure(ambient.value)} °C is itself assumed." * ambient.assumed,
        )


def _grades(what_if: WhatIf) -> Iterator[_Step]:
    quality = dict(what_if.case.prediction.conditions).get("quality")
    if not quality or quality.value == "military":
        return
    if quality.value == "commercial":
        title = "Buy all parts from qualified makers, and claim VITA 51.1 quality"
        caveat = "It needs known pedigree, and the customer's consent to VITA 51.1."
        yield _Step("grade", title, what_if.under("quality", "vita-51.1"), "quality: vita-51.1", caveat=caveat)
    graded = [g for g in what_if.groups if "quality" in dict(g.part.rate.inputs) and not g.element.spec.rate.quality]
    fits: dict[str, float] = defaultdict(float)
    for group in graded:
        fits[group.element.kind] += group.fit
    for kind in sorted(fits, key=lambda kind: (-fits[kind], kind))[:_GRADED_CLASSES]:
        groups = [group for group in graded if group.element.kind == kind]
        refs = _refs(groups)
        guessed = Counter(key for group in groups for key, _ in guesses(group) if key not in ("class", "model"))
        yield _Step(
            "grade",
            f"Use a screened (military) grade for {summarise(refs, 4) if len(refs) < 5 else plural(len(refs), 'part')}"
            f" ({kind})",
            what_if.of_parts(groups, {"quality": "military"}),
            for_parts(in_ranges(refs), "quality", "military"),
            refs,
            "".join(f"It rests on an assumed {key_title(key)}." for key, _ in guessed.most_common(1)),
        )

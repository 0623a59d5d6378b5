"""Wear-out: the DN life of parts marked as wearing, and the life of wet aluminium electrolytics."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from relnet.analysis.data import life_data
from relnet.analysis.settings import HOURS_PER_YEAR, AnalysisSettings
from relnet.analysis.survival import blocks
from relnet.analysis.survival.dn_distribution import DN, mean_life
from relnet.analysis.survival.numerics import quotient
from relnet.analysis.survival.results import Electrolytic, WearingPart, WearOut
from relnet.analysis.survival.system import System, wears
from relnet.design.classes import is_a
from relnet.design.finding import Finding
from relnet.design.notation.display import figure, years_text
from relnet.design.notation.references import natural
from relnet.design.traced import Traced, default
from relnet.methods.results import RatedPart
from relnet.stress.results import StressedPart


def wearing_parts(parts: Sequence[RatedPart], settings: AnalysisSettings) -> tuple[WearingPart, ...]:
    """The DN life of each part that wears: stated, or read from its failure rate."""
    parts = [part for part in parts if wears(part.stressed.element)]
    if not parts:
        return ()
    test, variation = settings.wear_out.test_hours, settings.wear_out.variation
    gamma_share = blocks.life(DN(1, variation).cumulative_hazard, settings.gamma_percent / 100)

    def wearing(part: RatedPart) -> WearingPart:
        mean = part.stressed.element.spec.life.mean_life_hours or Traced(
            mean_life(part.fit, test.value, variation),
            test.origin,
            f"read from its {figure(part.fit)} FIT, for a test of {figure(test.value)} h",
        )
        hazard = DN(mean.value, variation).cumulative_hazard(settings.mission_hours * part.stressed.unit.spec.life.duty)
        return WearingPart(part.key, part.unit, part.fit, mean, gamma_share * mean.value, math.exp(-hazard))

    return tuple(map(wearing, parts))


def wear_out_of(system: System, parts: tuple[WearingPart, ...], settings: AnalysisSettings) -> WearOut | None:
    """The device's life by wear alone; None if no part wears."""
    if not parts:
        return None
    life = blocks.life(system.device_by(sudden=False, drift=False), settings.gamma_percent / 100)
    return WearOut(settings.wear_out.test_hours, settings.wear_out.variation, parts, life)


def electrolytics_of(parts: Sequence[StressedPart], settings: AnalysisSettings) -> tuple[Electrolytic, ...]:
    """The life of each wet aluminium electrolytic among these parts, the shortest first."""
    lives = (
        _electrolytic(part, settings)
        for part in parts
        if is_a(part.element.kind, "capacitor.aluminium") and not is_a(part.element.kind, "capacitor.aluminium.polymer")
    )
    return tuple(sorted(lives, key=lambda life: (life.life_years, natural(life.ref))))


def _temperature_factor(rated_c: float, air_c: float) -> float:
    """K_T = 2^((T0 − T) / 10), with T at least 40 °C. `data/life.yaml` names the sources."""
    model = life_data().electrolytic
    return float(2 ** ((rated_c - max(air_c, model.coolest_c)) / model.doubling_c))


def _ripple_factor(rated_c: float, ripple_ratio: float) -> float:
    """K_R = K^((1 − (I / I0)²) · ΔT0 / 10), with ΔT0 the core's rise at the rated ripple I0."""
    model = life_data().electrolytic
    base = model.overload_base if ripple_ratio > 1 and rated_c >= model.overload_from_c else model.ripple_base
    return float(base ** ((1 - ripple_ratio**2) * model.core_rise_c / model.doubling_c))


def _electrolytic(part: StressedPart, settings: AnalysisSettings) -> Electrolytic:
    """L = L0 · K_T · K_R in hours, with L0 the endurance at the rated temperature and ripple."""
    model, element = life_data().electrolytic, part.element
    endurance = element.spec.life.endurance_hours or default(model.endurance_hours)
    rated = element.traits.max_temperature_c or default(model.rated_c)
    ripple = part.stress.current_ratio
    if ripple is None or ripple.assumed:
        # Ripple below the rating lengthens the life, and a guess earns no such credit.
        ripple = default(1.0, "our assumption: rated ripple")
    air = (element.spec.stress.temperature_c or part.air_c).value
    heat, load = _temperature_factor(rated.value, air), _ripple_factor(rated.value, ripple.value)
    hours = min(endurance.value * heat * load, model.longest_years * HOURS_PER_YEAR)
    years = min(quotient(hours, settings.hours_per_year * part.unit.spec.life.duty), model.longest_years)
    required = settings.requirements.service_life_years
    rise = None if element.spec.stress.temperature_c else part.stress.rise_c
    notes = (
        (endurance.assumed, f"endurance of {figure(endurance.value)} h assumed"),
        (rated.assumed, f"rating of {figure(rated.value)} °C assumed"),
        (ripple.assumed, "rated ripple assumed"),
        (bool(rise and rise.assumed), "warmed by parts whose watts are assumed"),
        (air < model.coolest_c, f"taken at {figure(model.coolest_c)} °C, the formula's lower bound"),
        (air > rated.value or ripple.value > 1, "used beyond its rating, where the formula does not hold"),
        (years == model.longest_years, f"capped at {figure(years)} years"),
    )
    return Electrolytic(
        ref=element.key,
        endurance_hours=endurance,
        rated_c=rated,
        air_c=max(air, model.coolest_c),
        ripple_ratio=ripple,
        temperature_factor=heat,
        ripple_factor=load,
        life_hours=hours,
        life_years=years,
        met=None if required is None else years >= required,
        note="; ".join(note for holds, note in notes if holds),
    )


def electrolytic_findings(lives: Sequence[Electrolytic], settings: AnalysisSettings) -> Iterator[Finding]:
    """A warning for each that falls short of the required service life, or without one, of the mission."""
    required = settings.requirements.service_life_years
    for life in lives:
        if required and not life.met:
            short = f"{years_text(life.life_years, 3)}, short of the service life of {figure(required)}"
        elif not required and life.life_years * settings.hours_per_year < settings.mission_hours:
            short = f"{figure(life.life_hours, 3)} h, short of the mission of {figure(settings.mission_hours)} h"
        else:
            continue
        note = f" ({life.note})" if life.note else ""
        fix = "Choose a series with a longer endurance, or cool it: 10 °C doubles the life."
        if life.endurance_hours.assumed or life.rated_c.assumed:
            fix = f"Give its endurance_hours and max_temperature_c from the datasheet. {fix}"
        message = f"{life.ref} wears out at {figure(life.air_c, 3)} °C after {short}{note}."
        yield Finding("electrolytic-life", "warning", life.ref, message, fix)

"""The headline figures, and their split by class, unit and redundant group."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

from relnet.analysis.settings import AnalysisSettings, GroupSpec
from relnet.analysis.survival import blocks
from relnet.analysis.survival.numerics import Curve, mtbf, quotient
from relnet.analysis.survival.results import ClassTotal, Group, Redundancy, Totals, UnitTotal, WearingPart
from relnet.analysis.survival.system import System
from relnet.design.notation.display import figure
from relnet.methods.results import Prediction


def totals_of(
    prediction: Prediction, system: System, worn: Sequence[WearingPart], settings: AnalysisSettings
) -> Totals:
    """The device's failure rate, MTBF, probability of survival and life, over the mission."""
    wearing = math.fsum(part.fit for part in worn)
    idle = math.fsum(unit.sudden_fit - unit.mission_fit for unit in system.units.values())
    fit = system.fit if wearing or idle else prediction.fit
    constant = not (system.ages or system.structure.redundant)
    survival, gamma = system.survival(settings.mission_hours), settings.gamma_percent / 100
    return Totals(
        fit=fit,
        mtbf_hours=mtbf(fit),
        mttf_hours=None if constant else blocks.mean_time(system.device),
        redundant=system.structure.redundant,
        note=_note(system, wearing, idle),
        mission_hours=settings.mission_hours,
        probability=survival.overall,
        survival=survival,
        gamma_percent=settings.gamma_percent,
        gamma_life_hours=-math.log(gamma) * mtbf(fit) if constant else blocks.life(system.device, gamma),
        sum_fit=prediction.fit,
        wearing_fit=wearing,
        idle_fit=idle,
        by_class=_by_class(prediction),
        by_unit=_by_unit(prediction, system, settings.mission_hours),
    )


def _note(system: System, wearing: float, idle: float) -> str:
    sentences = []
    if system.structure.redundant:
        sentences.append(
            "With redundancy the device has no constant failure rate: FIT and MTBF count every part failure, "
            "as if all units ran, and MTTF is the mean time until the device fails."
        )
    if wearing:
        sentences.append(f"FIT and MTBF leave out the {figure(wearing)} FIT of wearing parts.")
    if system.ages:
        sentences.append("P(t), MTTF and the gamma-percent life include wear and drift.")
    if idle:
        sentences.append(f"Units that run for part of the time take {figure(idle)} FIT off the sum.")
    return " ".join(sentences)


def _by_class(prediction: Prediction) -> tuple[ClassTotal, ...]:
    fits: dict[str, list[float]] = defaultdict(list)
    for part in prediction.parts:
        fits[part.stressed.element.kind].append(part.rate.fit)
    counts: dict[str, float] = defaultdict(int, {kind: len(of_parts) for kind, of_parts in fits.items()})
    for item in prediction.items:
        counts[item.name] += item.count
        fits[item.name].append(item.fit)
    totals = []
    for name, count in counts.items():
        fit = math.fsum(fits[name])
        totals.append(ClassTotal(name, count, fit, quotient(fit, prediction.fit, 0)))
    return tuple(sorted(totals, key=lambda total: (-total.fit, total.name)))


def _by_unit(prediction: Prediction, system: System, hours: float) -> tuple[UnitTotal, ...]:
    counts = Counter(part.unit for part in prediction.parts)
    return tuple(
        UnitTotal(
            name=name,
            parts=counts[name],
            fit=prediction.unit_fit[name],
            share=quotient(prediction.unit_fit[name], prediction.fit, 0),
            sudden_fit=unit.sudden_fit,
            duty=unit.spec.duty,
            mtbf_hours=mtbf(unit.sudden_fit),
            survival=unit.survival(hours),
        )
        for name, unit in system.units.items()
    )


def redundancy_of(system: System, hours: float) -> Redundancy | None:
    """Each group's probability of survival over these hours, and its mean life; None without groups."""
    if not system.structure.groups:
        return None
    groups = tuple(_group(name, spec, system.blocks[name], hours) for name, spec in system.structure.groups.items())
    in_series = math.exp(-sum(system.blocks[name](hours) for name in system.units))
    return Redundancy(groups, system.structure.series, in_series)


def _group(name: str, spec: GroupSpec, block: Curve, hours: float) -> Group:
    return Group(
        name=name,
        arrangement=spec.kind,
        need=len(spec.members) if spec.kind == "series" else spec.need,
        members=tuple(member.value for member in spec.members),
        probability=math.exp(-block(hours)),
        mttf_hours=blocks.mean_time(block),
    )

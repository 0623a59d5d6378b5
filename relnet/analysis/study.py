"""Runs every analysis that is configured or has something to say."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Literal

from relnet.analysis.advice.ranking import actions_of
from relnet.analysis.case import Case
from relnet.analysis.doubt.assumptions import assumptions_of
from relnet.analysis.doubt.conditions import other_conditions
from relnet.analysis.doubt.mtbf_range import range_of
from relnet.analysis.doubt.unknowns import Unknowns
from relnet.analysis.doubt.what_if import WhatIf
from relnet.analysis.drift.results import Parameter
from relnet.analysis.drift.tolerance import parameters_of, tolerance_findings
from relnet.analysis.fmeca.modes import failure_modes
from relnet.analysis.heat.record import solved_boards
from relnet.analysis.members import Member, qualified
from relnet.analysis.results import Analyses
from relnet.analysis.settings import HOURS_PER_YEAR, AnalysisSettings
from relnet.analysis.survival.curves import Curves, curves_of
from relnet.analysis.survival.system import System, system_of
from relnet.analysis.survival.totals import redundancy_of, totals_of
from relnet.analysis.survival.wear import electrolytic_findings, electrolytics_of, wear_out_of, wearing_parts
from relnet.analysis.targets.allocation import allocation_of
from relnet.analysis.targets.repair import repair_of
from relnet.analysis.targets.requirements import requirements_of
from relnet.analysis.targets.results import Allocation, Requirement
from relnet.classify import mismatch_findings
from relnet.design.finding import Finding, gravest_first
from relnet.design.frozen import frozen
from relnet.design.stated.life_spec import UnitLifeSpec
from relnet.stress import derate


@frozen
class Study:
    """A case with all that the analyses found. The reports present it."""

    case: Case
    settings: AnalysisSettings
    analyses: Analyses
    warnings: tuple[str, ...]
    """Those of every stage, from reading on."""
    system: System
    """The model behind P(t)."""
    what_if: WhatIf
    unknowns: Unknowns
    members: tuple[Member[Study], ...] = ()
    """The boards, if this is a product."""

    @property
    def input_files(self) -> tuple[Path, ...]:
        """Every file that the result rests on, each once."""
        return tuple(dict.fromkeys((*self.case.survey.files, *self.case.points.files)))

    @cached_property
    def curves(self) -> Curves:
        """Worked out when first asked for, since only the reports with charts need them."""
        return curves_of(self.system, self.what_if, self.analyses)

    @cached_property
    def findings_of(self) -> dict[str, list[Finding]]:
        """By part or unit, the gravest first."""
        found: dict[str, list[Finding]] = {}
        for finding in self.analyses.findings:
            found.setdefault(finding.ref, []).append(finding)
        for member in self.members:
            for copy in member.copies:
                found.update((qualified(copy, ref), own) for ref, own in member.own.findings_of.items() if ref)
        return found

    @property
    def hours_a_year(self) -> float:
        """How many of the prediction's hours pass in a year of service."""
        return HOURS_PER_YEAR if self.case.prediction.hours == "calendar" else self.settings.hours_per_year


def study_case(case: Case, settings: AnalysisSettings, lives: Mapping[str, UnitLifeSpec] | None = None) -> Study:
    """Runs the analyses on a case. `lives` stand in for what the units say of themselves."""
    prediction = case.prediction
    wearing, parameters = wearing_parts(prediction.parts, settings), parameters_of(case, settings)
    system = system_of(case, settings, wearing, parameters, lives)
    totals = totals_of(prediction, system, wearing, settings)
    repair = repair_of(system, totals, settings, prediction.hours == "calendar")
    wear_out, electrolytics = wear_out_of(system, wearing, settings), electrolytics_of(case.parts, settings)
    requirements = tuple(requirements_of(totals, repair, wear_out, electrolytics, settings))
    allocation = allocation_of(case, system, settings)
    what_if = WhatIf(case, system)
    findings = (*_of_circuit(what_if), *tolerance_findings(parameters), *electrolytic_findings(electrolytics, settings))
    assumptions, unknowns = assumptions_of(prediction, what_if), Unknowns(what_if)
    analyses = Analyses(
        totals=totals,
        findings=gravest_first(findings),
        verdict=_verdict(requirements, allocation, parameters),
        requirements=requirements,
        allocation=allocation,
        repair=repair,
        redundancy=redundancy_of(system, settings.mission_hours),
        wear_out=wear_out,
        electrolytics=electrolytics,
        parameters=parameters,
        assumptions=assumptions,
        actions=actions_of(what_if, findings, settings),
        mtbf_range=range_of(unknowns, assumptions),
        other_conditions=other_conditions(what_if),
        thermal=solved_boards(case),
        failure_modes=tuple(map(failure_modes, prediction.parts)),
    )
    warnings = (*case.survey.warnings, *case.points.warnings, *prediction.warnings)
    return Study(case, settings, analyses, warnings, system, what_if, unknowns)


def _of_circuit(what_if: WhatIf) -> Iterator[Finding]:
    case, failing = what_if.case, set()
    for group in what_if.groups:
        if any(check.status == "fail" for check in what_if.checks(group)):
            failing.update(group.keys)
    yield from derate([part for part in case.parts if part.element.key in failing], case.stress)
    yield from (conflict.finding() for conflict in case.points.power.conflicts)
    yield from mismatch_findings(case.survey.elements)


def _verdict(
    requirements: Sequence[Requirement], allocation: Allocation | None, parameters: Sequence[Parameter]
) -> Literal["pass", "fail"] | None:
    """None where nothing is required."""
    met = [requirement.met for requirement in requirements]
    if allocation:
        met += [unit.met for unit in allocation.units if unit.binding]
    met += [parameter.met for parameter in parameters if parameter.met is not None]
    if not met:
        return None
    return "pass" if all(met) else "fail"

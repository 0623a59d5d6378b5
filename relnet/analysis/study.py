"""Runs every analysis that is configured or has something to say."""

from __future__ import annotations

from dataclasses import dataclass

from relnet.analysis.case import Case
from relnet.analysis.repair import repair_of
from relnet.analysis.results import Analyses
from relnet.analysis.settings import AnalysisSettings
from relnet.analysis.system import System, system_of
from relnet.analysis.totals import redundancy_of, totals_of
from relnet.stress import derate


@dataclass(frozen=True)
class Study:
    case: Case
    settings: AnalysisSettings
    analyses: Analyses
    warnings: tuple[str, ...]
    """Those of every stage, from reading on."""
    system: System
    """The model behind P(t), from which `analysis.curves` draws."""


def study_case(case: Case, settings: AnalysisSettings) -> Study:
    prediction = case.prediction
    system = system_of(case, settings, (), ())
    totals = totals_of(prediction, system, settings)
    analyses = Analyses(
        totals=totals,
        findings=derate(case.parts, case.stress),
        repair=repair_of(system, totals, settings, prediction.hours == "calendar"),
        redundancy=redundancy_of(system, settings.mission_hours),
    )
    warnings = (*case.survey.warnings, *case.points.warnings, *prediction.warnings)
    return Study(case, settings, analyses, warnings, system)

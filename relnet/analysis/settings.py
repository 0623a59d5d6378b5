"""The keys of `relnet.yaml` that say what is asked of the design."""

from __future__ import annotations

from dataclasses import dataclass

from relnet.design.annotations import PositiveHours


@dataclass(frozen=True)
class AnalysisSettings:
    mission_hours: PositiveHours = 8760.0
    """The time for which the probability of survival is given."""

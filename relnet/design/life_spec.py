"""What users may say of a part's wear and drift, and of a unit's repair and defining parameter."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Optional

from relnet.design.annotations import Share
from relnet.design.traced import Traced


@dataclass(frozen=True)
class LifeSpec:
    wears: Optional[Traced[bool]] = None
    """The part fails by wear, not at a constant rate."""


@dataclass(frozen=True)
class UnitLifeSpec:
    duty: Share = 1.0
    """The share of the mission time for which the unit runs."""

"""Mission phases: the conditions under which each share of the time is spent."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import fsum
from pathlib import Path
from typing import Any, NamedTuple

from relnet.design.frozen import frozen
from relnet.design.traced import Traced
from relnet.methods.settings import MethodSettings, Phase
from relnet.support.loading.packaged import constants

_ALWAYS = Phase(hours=8760)
_PROFILES = Path(__file__).with_name("profiles.yaml")


class Use(NamedTuple):
    """One phase with the design's settings."""

    settings: MethodSettings
    ambient_c: Traced[float]
    phase: Phase = _ALWAYS
    name: str = ""
    share: float = 1.0
    profile: Traced[str] | None = None
    """The ready profile that the phase comes from."""
    is_traced: bool = True
    """False where only the figure of a rate is read, so that its factors and inputs need not be listed."""

    def condition(self, key: str) -> Traced[Any]:
        """The phase's own setting, or else the design's."""
        found: Traced[Any] = getattr(self.phase, key, None) or getattr(self.settings, key)
        return found


@frozen
class Profiles:
    profiles: Mapping[str, Mapping[str, Phase]]


def uses(settings: MethodSettings, ambient_c: Traced[float], fallback: Traced[str] | None) -> list[Use]:
    """The mission's phases. `fallback` is the ready profile of a method that cannot do without one."""
    profile = settings.profile or fallback
    if profile is None:
        return [Use(settings, ambient_c)]
    if isinstance(profile, Traced):
        ready, phases = profile, constants(Profiles, _PROFILES).profiles[profile.value]
    else:
        ready, phases = None, profile
    hours = fsum(phase.hours for phase in phases.values())
    return [
        Use(settings, phase.ambient_c or ambient_c, phase, name, phase.hours / hours, ready)
        for name, phase in phases.items()
    ]


def every_phase_sets(key: str, mission: Sequence[Use]) -> bool:
    """Whether the design's own setting of a condition is replaced throughout the mission."""
    return all(getattr(use.phase, key, None) for use in mission)

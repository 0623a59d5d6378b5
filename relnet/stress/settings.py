"""The keys of `relnet.yaml` that say what parts have to bear."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from relnet.design.annotations import Celsius, SignedVolts
from relnet.design.traced import Traced, default


@dataclass(frozen=True)
class StressSettings:
    ambient_c: Traced[Celsius] = default(30.0, "the usual figure for commercial predictions")
    """The air temperature around the board."""
    sim: tuple[Path, ...] = ()
    """Simulator exports or tables of operating points."""
    rails: Mapping[str, Traced[SignedVolts]] = field(default_factory=dict)
    """Voltages of nets whose names do not tell them."""

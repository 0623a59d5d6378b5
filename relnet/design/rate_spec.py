"""What users may say of a part's failure rate."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Optional

from relnet.design.annotations import Amount, Fit
from relnet.design.traced import Traced


@dataclass(frozen=True)
class RateSpec:
    fit: Optional[Traced[Fit]] = None
    """The maker's failure rate; it takes the place of the model."""
    base_fit: Optional[Traced[Fit]] = None
    """Replaces the method's base rate."""
    quality: Optional[Traced[str]] = None
    """The part's own quality level."""
    factors: Mapping[str, Traced[Amount]] = field(default_factory=dict)
    """Replaces the method's factors of these names; other names multiply the rate."""

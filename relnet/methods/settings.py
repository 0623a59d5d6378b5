"""The keys of `relnet.yaml` that choose the method and its conditions."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from relnet.design.traced import Traced, default

MethodName = Literal["mil-217f", "mil-217f-count", "fides", "coefficient", "nominal"]
Environment = Literal["GB", "GF", "GM", "NS", "NU", "AIC", "AIF", "AUC", "AUF", "ARW", "SF", "MF", "ML", "CL"]


@dataclass(frozen=True)
class MethodSettings:
    method: MethodName = "mil-217f"
    """The prediction method."""
    environment: Traced[Environment] = default("GB", "the usual choice for commercial predictions")
    """The MIL-HDBK-217F environment."""

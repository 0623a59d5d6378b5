"""Each part's rate split by failure mode."""

from __future__ import annotations

from functools import cache

from relnet.analysis.data import mode_table
from relnet.analysis.fmeca.results import FailureModes
from relnet.design.classes import by_class
from relnet.methods.results import RatedPart


def failure_modes(part: RatedPart) -> FailureModes:
    """The part's rate, shared out as MIL-HDBK-338B does for its class."""
    fit, share = part.fit, mode_shares(part.stressed.element.kind)
    short, opens, drift = fit * share.short_fit, fit * share.open_fit, fit * share.drift_fit
    return FailureModes(part.key, fit, short, opens, drift, fit * share.other_fit, share.other, share.basis)


@cache
def mode_shares(kind: str) -> FailureModes:
    """The modes of a part of this class that has 1 FIT."""
    row = by_class(mode_table().classes, kind)
    if row is None:
        return FailureModes("", 1, 0, 0, 0, 1, "not apportioned", "")
    shares = (row.short, row.open, row.drift, sum(row.other.values()))
    short, opens, drift, other = (share / sum(shares) for share in shares)
    return FailureModes("", 1, short, opens, drift, other, ", ".join(row.other), row.row)

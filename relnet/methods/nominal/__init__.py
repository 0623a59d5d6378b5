"""The preliminary estimate: Σ N · λ0 over parts, joints, tracks and boards."""

from __future__ import annotations

from functools import partial

from relnet.methods.method import Method
from relnet.methods.nominal.rates import connection, interconnect, part_rate
from relnet.methods.sheet import Sheet

METHOD = Method(
    title="Nominal failure rates (preliminary estimate)",
    keys=("handbook",),
    part=lambda sheet: sheet.rate(f"Nominal rate, {sheet.kind}", part_rate(sheet)),
    connection=partial(connection, finish=Sheet.rate),
    interconnect=partial(interconnect, finish=Sheet.rate),
    limits=(
        "Load, temperature and environment play no part: every part counts at its nominal rate.",
        "Published nominal rates differ up to 70 times, and most are decades old. The result holds for its set alone.",
    ),
)

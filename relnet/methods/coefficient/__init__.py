"""The final calculation by the coefficient method: λ0 · a(Kn, t) · K1 · K2 · K3."""

from __future__ import annotations

from functools import partial

from relnet.methods import nominal
from relnet.methods.coefficient.corrections import conditions, load_and_temperature
from relnet.methods.method import Method
from relnet.methods.nominal.rates import connection, interconnect, part_rate
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet, Sheet


def _part(sheet: PartSheet) -> Rate:
    source = part_rate(sheet)
    load_and_temperature(sheet)
    return _finish(sheet, f"Corrected rate, {sheet.kind}", source)


def _finish(sheet: Sheet, model: str, source: str) -> Rate:
    conditions(sheet)
    return sheet.rate(model, source)


METHOD = Method(
    title="Coefficient method (final calculation)",
    keys=("handbook", "ambient_c", "mechanical", "humidity", "altitude_m"),
    part=_part,
    connection=partial(connection, finish=_finish),
    interconnect=partial(interconnect, finish=_finish),
    limits=(
        "The built-in tables of load and temperature come from one damaged scan, end at 60 °C, and have none for ICs.",
        nominal.METHOD.limits[-1],
    ),
)

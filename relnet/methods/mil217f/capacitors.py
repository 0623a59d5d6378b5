"""MIL-HDBK-217F Notice 2, 10.1."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from relnet.design.frozen import frozen
from relnet.methods.choice import banded
from relnet.methods.mil217f.style import Style, data, pi_t
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet


@frozen
class Capacitor(Style):
    section: str = "10.1"
    quality: str = "10.1"
    environment: str = "10.1"
    ea: float = 0.0
    x: float = 0.09
    s0: float = 0.6
    n: float = 3.0
    series: bool = False
    vita_from_uf: float = 0.0
    usual_uf: float = 0.1

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        pi_t(sheet, self.ea)
        farads = sheet.value(
            "capacitance_f", sheet.traits.capacitance_f, self.usual_uf / 1e6, "the value is unreadable"
        )
        sheet.factor("pi_c", (farads * 1e6) ** self.x, f"{farads * 1e6:.4g} µF")
        ratio = sheet.ratio("voltage_ratio")
        sheet.factor("pi_v", (ratio / self.s0) ** self.n + 1, f"{ratio:.3g} of rated voltage")
        if self.series:
            _pi_sr(sheet)
        small = round(farads * 1e6, 9) < self.vita_from_uf
        return (replace(self, vita=None) if small else self).finish(sheet)


def _pi_sr(sheet: PartSheet) -> None:
    given = sheet.spec.series_resistance_ohm
    ohms = sheet.value("series_resistance_ohm", given, 0.0, "taken to lie straight on a supply, the worst case")
    per_volt = 0.0
    if ohms:
        volts = sheet.value("voltage_v", sheet.part.stress.voltage_v, 12.0, "nothing tells the voltage")
        per_volt = ohms / max(volts, 1e-6)
    sheet.factor("pi_sr", banded(DATA.pi_sr, per_volt), f"{per_volt:.3g} Ω/V to the supply")


@frozen
class Capacitors:
    styles: Mapping[str, Capacitor]
    pi_sr: Mapping[float, float]


DATA = data(Capacitors, "capacitors")

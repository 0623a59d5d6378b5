"""MIL-HDBK-217F Notice 2, 9.1."""

from __future__ import annotations

from collections.abc import Mapping
from math import exp

from relnet.design.frozen import frozen
from relnet.methods.mil217f.style import Style, data, pi_t
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet


@frozen
class Resistor(Style):
    section: str = "9.1"
    quality: str = "9.1"
    environment: str = "9.1"
    ea: float = 0.0
    stress: int = 0

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        if self.ea:
            pi_t(sheet, self.ea)
        power = sheet.value("power_w", sheet.part.stress.power_w, 0.01, "nothing tells what it dissipates")
        floor = f", taken as {DATA.least_power_w:g} W (our floor)" if power < DATA.least_power_w else ""
        sheet.factor("pi_p", max(power, DATA.least_power_w) ** 0.39, f"{power:.3g} W dissipated{floor}")
        if self.stress:
            scale, slope = DATA.stress[self.stress]
            ratio = sheet.ratio("power_ratio")
            sheet.factor("pi_s", scale * exp(slope * ratio), f"{ratio:.3g} of rated power")
        return self.finish(sheet)


@frozen
class Resistors:
    styles: Mapping[str, Resistor]
    stress: Mapping[int, tuple[float, float]]
    least_power_w: float


DATA = data(Resistors, "resistors")

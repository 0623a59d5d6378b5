"""MIL-HDBK-217F Notice 2, 11.1 and 11.2."""

from __future__ import annotations

from collections.abc import Mapping

from relnet.design.frozen import frozen
from relnet.methods.mil217f.style import Style, data, pi_t
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet


@frozen
class Winding(Style):
    section: str = "11.1"
    quality: str = "11.1"
    environment: str = "11.1"

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        part = sheet.part
        # 11.3: the hot spot is TA + 1.1 · ΔT, unless it was measured.
        pi_t(sheet, DATA.ea, rise=0 if part.stress.temperature_c else 0.1 * (part.hot_c.value - part.air_c.value))
        return self.finish(sheet)


@frozen
class Windings:
    styles: Mapping[str, Winding]
    ea: float


DATA = data(Windings, "inductive")

"""MIL-HDBK-217F Notice 2, sections 19 to 23, and what stands in where the handbook has nothing."""

from __future__ import annotations

from collections.abc import Mapping

from relnet.design.frozen import frozen
from relnet.design.traced import Origin
from relnet.methods.mil217f.style import FIT, Style, data, pi_e
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet, Sheet

_LOWEST_MHZ = 0.5


@frozen
class Crystal(Style):
    section: str = "19.1"
    quality: str = "19.1"
    environment: str = "19.1"

    def rate(self, sheet: PartSheet) -> Rate:
        megahertz = sheet.value("frequency_hz", sheet.traits.frequency_hz, 16e6, "the frequency is unreadable") / 1e6
        base = self.base * max(megahertz, _LOWEST_MHZ) ** 0.23 * FIT
        if megahertz < _LOWEST_MHZ:
            sheet.assumed_factor("base", base, f"the table starts at {_LOWEST_MHZ:g} MHz, which stands in")
        else:
            if megahertz > 105:
                sheet.warn("The table for crystals ends at 105 MHz: its equation is extended.")
            sheet.factor("base", base, f"{megahertz:g} MHz")
        return self.finish(sheet)


@frozen
class Lamp(Style):
    section: str = "20.1"
    environment: str = "20.1"
    pi_a: float = 1.0

    def rate(self, sheet: PartSheet) -> Rate:
        volts = sheet.value("rated_voltage_v", sheet.traits.rated_voltage_v, 12.0, "a usual indicator lamp")
        sheet.factor("base", self.base * volts**1.29 * FIT, f"rated {volts:g} V")
        sheet.assumed_factor("pi_u", 0.72, "lit for 10 to 90 % of the time")
        sheet.factor("pi_a", self.pi_a, self.title)
        return self.finish(sheet)


@frozen
class Generic(Style):
    environment: str = "13.2"

    def base_rate(self, sheet: Sheet) -> None:
        sheet.factor("base", self.base * FIT, "our assumption", origin=Origin.DEFAULT)

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        pi_e(sheet, self.environment)
        return sheet.rate(self.title, "our assumption; the handbook has no model")


@frozen
class Others:
    crystals: Mapping[str, Crystal]
    lamps: Mapping[str, Lamp]
    plain: Mapping[str, Style]
    generic: Mapping[str, Generic]


DATA = data(Others, "others")

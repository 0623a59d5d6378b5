"""MIL-HDBK-217F Notice 2, sections 13 and 14: relays, switches and circuit breakers."""

from __future__ import annotations

from collections.abc import Mapping
from math import exp

from relnet.design.frozen import frozen
from relnet.methods.mil217f.style import FIT, VITA, Style, arrhenius, data, quality_of
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet


@frozen
class Relay(Style):
    section: str = "13.1"
    quality: str = "13.1"
    environment: str = "13.1"
    base: float = 0.0059
    pi_f: float = 0.0

    def rate(self, sheet: PartSheet) -> Rate:
        rated = sheet.value("max_temperature_c", sheet.traits.max_temperature_c, 85.0, "the handbook's lower rating")
        rating, energy = (125, 0.17) if rated >= 125 else (85, 0.19)
        air = sheet.hot_c(25, rating)
        sheet.factor("base", self.base * arrhenius(energy, air) * FIT, f"rated {rating} °C, at {air:.4g} °C")
        _pi_l(sheet)
        form = sheet.contact_form("SPDT")
        sheet.factor("pi_c", DATA.forms[form][0], form)
        cycles = sheet.operations_per_hour()
        if quality_of(sheet, self.quality).value in ("commercial", VITA):
            factor = max(1.0, cycles / 10) if cycles <= 1000 else (cycles / 100) ** 2
        else:
            factor = max(0.1, cycles / 10)
        sheet.factor("pi_cyc", factor, f"{cycles:g} cycles an hour")
        sheet.factor("pi_f", self.pi_f, self.title)
        return self.finish(sheet)


@frozen
class Switch(Style):
    section: str = "14.1"
    quality: str = "14.1"
    environment: str = "14.1"
    by_contacts: bool = False

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        _pi_l(sheet)
        if self.by_contacts:
            form = sheet.contact_form("SPST")
            sheet.factor("pi_c", DATA.forms[form][1] ** 0.33, form)
        return self.finish(sheet)


@frozen
class Breaker(Style):
    section: str = "14.2"
    quality: str = "14.2"
    environment: str = "13.1"

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        sheet.factor("pi_c", sheet.poles(), "poles")
        sheet.assumed_factor("pi_u", 1.0, "not used as the on/off switch")
        return self.finish(sheet)


def _pi_l(sheet: PartSheet) -> None:
    load, ratio = sheet.load_type(), sheet.ratio("current_ratio")
    divisor, last = DATA.load[load]
    if ratio > last:
        sheet.warn(f"The table for {load} loads ends at {last:g} of rated current: the rate is taken there, too low.")
    sheet.factor("pi_l", exp((min(ratio, last) / divisor) ** 2), f"{load} load, {ratio:.3g} of rated current")


@frozen
class Contacts:
    relays: Mapping[str, Relay]
    switches: Mapping[str, Switch]
    breakers: Mapping[str, Breaker]
    plain: Mapping[str, Style]
    load: Mapping[str, tuple[float, float]]
    forms: Mapping[str, tuple[float, float]]


DATA = data(Contacts, "contacts")

"""Resistors, capacitors, magnetics and crystals, based on FIDES 2009."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field, replace
from functools import cached_property
from math import sqrt

from relnet.design.frozen import frozen
from relnet.methods.fides.frame import Model, air_c, data, heat
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet


@frozen
class Resistor(Model):
    rise_c: float = 0.0
    network: bool = False

    def base_rate(self, sheet: PartSheet) -> None:
        count = sheet.value("elements", sheet.traits.elements, 4, "the commonest array") if self.network else 1
        sheet.factor("base", self.base * sqrt(count), f"{count} resistors" if self.network else self.title, "λ0")

    def thermal(self, sheet: PartSheet) -> tuple[float, str]:
        if sheet.part.stress.temperature_c:
            return super().thermal(sheet)
        return heat(self.ea, air_c(sheet) + self.rise_c * sheet.ratio("power_ratio"))


@frozen
class Capacitor(Model):
    reference: float = 0.3

    def thermal(self, sheet: PartSheet) -> tuple[float, str]:
        ratio = sheet.ratio("voltage_ratio")
        value, note = super().thermal(sheet)
        return (ratio / self.reference) ** 3 * value, f"{ratio:.3g} of rated voltage, {note}"


@frozen
class Ceramic(Model):
    limits: tuple[float, float] = (0, 0)
    bases: tuple[float, ...] = ()
    high_weights: Mapping[str, float] = field(default_factory=dict)

    @cached_property
    def _categories(self) -> list[Capacitor]:
        low = Capacitor(self.title, self.sensitivity, weights=self.weights, ea=0.1)
        high = replace(low, weights=self.high_weights)
        rows = zip((low, low, high), ("low", "medium", "high"), self.bases)
        return [replace(model, title=f"{self.title}, {name} CV", base=base) for model, name, base in rows]

    def rate(self, sheet: PartSheet) -> Rate:
        farads = sheet.value("capacitance_f", sheet.traits.capacitance_f, 1e-7, "the value is unreadable")
        volts = sheet.value("rated_voltage_v", sheet.traits.rated_voltage_v, 50.0, "a usual rating")
        sheet.keep()
        product = float(f"{farads * volts:.9g}")
        return self._categories[(product >= self.limits[0]) + (product > self.limits[1])].rate(sheet)


@frozen
class Magnetic(Model):
    rise_c: float = 0.0

    def thermal(self, sheet: PartSheet) -> tuple[float, str]:
        return super().thermal(sheet) if sheet.part.stress.temperature_c else heat(self.ea, air_c(sheet) + self.rise_c)


@frozen
class Crystal(Model):
    def thermal(self, sheet: PartSheet) -> tuple[float, str]:
        rated = sheet.value("max_temperature_c", sheet.traits.max_temperature_c, 85.0, "a usual rating")
        near = air_c(sheet) > rated - 40
        return 5.0 if near else 1.0, f"{'within' if near else 'not within'} 40 °C of the rated {rated:g} °C"


@frozen
class Passives:
    resistors: Mapping[str, Resistor]
    ceramics: Mapping[str, Ceramic]
    capacitors: Mapping[str, Capacitor]
    magnetics: Mapping[str, Magnetic]
    crystals: Mapping[str, Crystal]
    generic: Mapping[str, Model]


DATA = data(Passives, "passives")

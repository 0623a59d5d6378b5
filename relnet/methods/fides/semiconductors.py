"""Discrete semiconductors, LEDs, optocouplers and ICs, based on FIDES 2009: a die in a package."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import field
from functools import lru_cache
from math import exp, sqrt
from typing import Optional

from relnet.design.frozen import frozen
from relnet.methods.choice import banded
from relnet.methods.fides.frame import Model, data, heat
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet

_TERMS = ("case", "solder", "humidity", "vibration")
_FORMULA = " + ".join(["λTH · Πthermal", *(f"λ{name} · Π{name}" for name in _TERMS)])
_Rates = Mapping[str, float]


@frozen
class DiscretePackage:
    names: str
    rates: _Rates


@frozen
class IcPackage:
    names: str
    case: tuple[float, float]
    b: tuple[float, float]
    joints: Mapping[float, tuple[float, float]]
    humidity: Optional[tuple[float, float]] = None
    from_pins: int = 0

    def rates(self, pins: int) -> _Rates:
        solder, vibration = zip(banded(self.joints, pins), self.b)
        curves = zip(_TERMS, (self.case, solder, self.humidity, vibration))
        return {name: exp(-curve[0]) * pins ** curve[1] if curve else 0.0 for name, curve in curves}


@frozen
class Discrete(Model):
    sensitivity: float = 5.2
    ea: float = 0.7
    by_voltage: bool = False
    added: _Rates = field(default_factory=dict)

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        self.powered_terms(sheet)
        rates, package = self.package(sheet)
        sheet.keep()
        for name in _TERMS:
            sheet.factor(f"lambda_{name}", rates[name] + self.added.get(name, 0), package)
            self.term(sheet, name)
        return self.finish(sheet, _FORMULA, active=True)

    def base_rate(self, sheet: PartSheet) -> None:
        dies = sheet.used("elements", sheet.traits.elements) if sheet.traits.elements else 1
        sheet.factor("base", self.base * sqrt(dies), f"{self.title}, {dies} dies" if dies > 1 else self.title, "λTH")

    def thermal(self, sheet: PartSheet) -> tuple[float, str]:
        value, note = heat(self.ea, sheet.hot_c(-55, 175))
        if not self.by_voltage:
            return value, note
        ratio = sheet.ratio("voltage_ratio")
        return value * (0.056 if ratio <= 0.3 else ratio**2.4), f"{note}, {ratio:.3g} of rated voltage"

    def package(self, sheet: PartSheet) -> tuple[_Rates, str]:
        given = _package_name(sheet)
        name = _discrete_package(given)
        if name is None:
            large = sheet.traits.rated_power_w and sheet.traits.rated_power_w.value >= 5
            name = ("TO-220" if large else "TO-92") if _through_hole(sheet) else ("DPAK" if large else "SOT-23")
            sheet.assume("package", name, "the part's package has no row: one of its size stands in")
        return DATA.discrete_packages[name].rates, name


@frozen
class Led(Discrete):
    sensitivity: float = 4.85
    ea: float = 0.4
    rates: _Rates = field(default_factory=dict)

    def package(self, sheet: PartSheet) -> tuple[_Rates, str]:
        return self.rates, "plastic package"


@frozen
class Ic(Discrete):
    sensitivity: float = 6.3

    def base_rate(self, sheet: PartSheet) -> None:
        if self.added:
            super().base_rate(sheet)
        else:
            sheet.factor("base", self.base, self.title, "λTH")

    def package(self, sheet: PartSheet) -> tuple[_Rates, str]:
        given, pins = _package_name(sheet), sheet.pins(8)
        if name := _discrete_package(given):
            return DATA.discrete_packages[name].rates, name
        name, row = next(
            (name, row)
            for name, row in (*DATA.ic_packages.items(), *DATA.stand_ins.items())
            if pins >= row.from_pins and re.search(row.names, given)
        )
        if name in DATA.stand_ins:
            if _through_hole(sheet):
                name, row = "PDIP", DATA.ic_packages["PDIP"]
            sheet.assume("package", name, "the guide's row for the part's package was not found: a like one stands in")
        elif pins > max(row.joints):
            sheet.warn(f"The row for {name} ends at {max(row.joints):g} pins: its equations are extended.")
        return row.rates(pins), f"{name}, {pins} pins"


def _package_name(sheet: PartSheet) -> str:
    return sheet.used("package", sheet.traits.package).upper() if sheet.traits.package else ""


def _through_hole(sheet: PartSheet) -> bool:
    return sheet.traits.mounting is not None and sheet.used("mounting", sheet.traits.mounting) == "tht"


@lru_cache(maxsize=256)
def _discrete_package(given: str) -> str | None:
    return next((name for name, row in DATA.discrete_packages.items() if re.search(row.names, given)), None)


@frozen
class Semiconductors:
    discretes: Mapping[str, Discrete]
    ics: Mapping[str, Ic]
    leds: Mapping[str, Led]
    discrete_packages: Mapping[str, DiscretePackage]
    ic_packages: Mapping[str, IcPackage]
    stand_ins: Mapping[str, IcPackage]


DATA = data(Semiconductors, "semiconductors")

"""What the FIDES 2009 models share: the acceleration terms of a phase, and the multipliers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from math import exp, log
from pathlib import Path
from typing import TypeVar

from relnet.design.frozen import frozen
from relnet.design.traced import Traced, default
from relnet.methods.factors import SYMBOLS
from relnet.methods.formula import times
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet, Sheet
from relnet.support.packaged import constants

T = TypeVar("T")

SOURCE = "based on FIDES 2009"
_MILD = {"relative_humidity": 0.4, "swing_c": 5.0, "vibration_grms": 0.01, "pollution": 1.0, "pi_application": 1.9}
"""Our assumptions for what a user's phase leaves out: a climate-controlled room."""


def data(kind: type[T], name: str) -> T:
    return constants(kind, Path(__file__).with_name(f"{name}.yaml"))


@frozen
class Model:
    """λ0 times a weighted sum of acceleration terms. Each family supplies the thermal one."""

    title: str
    sensitivity: float
    """C, to overstress."""
    base: float = 0.0
    weights: Mapping[str, float] = field(default_factory=dict)
    ea: float = 0.15
    humidity_ea: float = 0.9
    damp_when_on: bool = False
    """Whether humidity also counts while the part is powered."""
    assumed: str = ""
    """What of the row is our assumption."""

    def rate(self, sheet: PartSheet) -> Rate:
        if self.assumed:
            sheet.assume("factors.pi_induced", self.sensitivity, self.assumed)
            sheet.keep()
        self.base_rate(sheet)
        self.powered_terms(sheet)
        return self.finish(sheet, self.weighted_sum(sheet))

    def base_rate(self, sheet: PartSheet) -> None:
        sheet.factor("base", self.base, self.title, "λ0")

    def powered_terms(self, sheet: PartSheet) -> None:
        sheet.factor("pi_thermal", *(self.thermal(sheet) if sheet.use.phase.powered else (0.0, "unpowered")))

    def thermal(self, sheet: PartSheet) -> tuple[float, str]:
        return heat(self.ea, sheet.hot_c(-55, 125))

    def weighted_sum(self, sheet: Sheet) -> str:
        for name in self.weights:
            self.term(sheet, name)
        return f"λ0 · ({' + '.join([f'{weight:g} · Π{name}' for name, weight in self.weights.items()])})"

    def term(self, sheet: Sheet, name: str) -> None:
        """One of the terms that the phase alone decides."""
        if name in ("solder", "case"):
            _cycling(sheet, name)
        elif name == "humidity":
            _humidity(sheet, self.humidity_ea, self.damp_when_on)
        elif name == "vibration":
            grms = _of_phase(sheet, "vibration_grms")
            if grms > 40:
                sheet.warn("The vibration is above 40 Grms, where the models end: their equations are extended.")
            sheet.factor("pi_vibration", (grms / 0.5) ** 1.5, f"{grms:g} Grms")
        elif name == "chemical":
            sheet.factor("pi_chemical", _of_phase(sheet, "pollution"), "pollution")

    def finish(self, sheet: Sheet, formula: str, active: bool = False, placed: bool = True) -> Rate:
        placement = 1.0
        if placed and isinstance(sheet, PartSheet):
            placement = sheet.value("pi_placement", sheet.spec.pi_placement, 1.0, "taken as internal and digital")
        application, ruggedising = _of_phase(sheet, "pi_application"), sheet.condition("pi_ruggedising")
        induced = (placement * application * ruggedising) ** (0.511 * log(self.sensitivity))
        note = (
            f"placement {placement:g}, application {application:g}, ruggedising {ruggedising:g}, C {self.sensitivity:g}"
        )
        sheet.factor("pi_induced", induced, note)
        sheet.assumed_factor("pi_pm", 1.7 if active else 1.6, "nothing is known of the maker's quality")
        sheet.factor("pi_process", sheet.condition("pi_process"), "development, manufacture and use")
        formula = times(formula, " · ".join(SYMBOLS[name] for name in ("pi_induced", "pi_pm", "pi_process")))
        return sheet.rate(self.title, SOURCE, formula)


def heat(energy_ev: float, celsius: float) -> tuple[float, str]:
    """1 at 20 °C."""
    return exp(11604 * energy_ev * (1 / 293 - 1 / (celsius + 273))), f"Ea {energy_ev:g} eV at {celsius:.4g} °C"


def air_c(sheet: PartSheet) -> float:
    celsius = sheet.air_c()
    if not -55 <= celsius <= 125:
        sheet.warn("The temperature is outside −55 to 125 °C, where the models end: their equations are extended.")
    return celsius


def _of_phase(sheet: Sheet, key: str, usual: float | None = None) -> float:
    use = sheet.use
    given: Traced[float] | None = getattr(use.phase, key)
    if given and use.profile:
        sheet.used("profile", use.profile)
        return given.value
    assumed = given or default(_MILD[key] if usual is None else usual, "the phase does not say: a mild figure is taken")
    return sheet.used(f"profile.{use.name}.{key}", assumed)


def _cycling(sheet: Sheet, name: str) -> None:
    phase = sheet.use.phase
    cycles, swing = _of_phase(sheet, "cycles", phase.hours / 24), _of_phase(sheet, "swing_c")
    peak = _of_phase(sheet, "peak_c") if phase.peak_c else sheet.used("ambient_c", sheet.use.ambient_c)
    if swing > 180 or peak > 125:
        sheet.warn("The cycles exceed 180 °C of swing or 125 °C at the top, where the models end.")
    value = 12 * cycles / phase.hours * exp(1414 * (1 / 313 - 1 / (peak + 273)))
    if name == "case":
        value *= (swing / 20) ** 4
    elif cycles:
        length = _of_phase(sheet, "cycle_hours") if phase.cycle_hours else phase.hours / cycles
        value *= (min(length, 2) / 2) ** (1 / 3) * (swing / 20) ** 1.9
    sheet.factor(f"pi_{name}", value, f"{cycles:g} cycles of {swing:g} °C, up to {peak:g} °C")


def _humidity(sheet: Sheet, energy_ev: float, when_on: bool) -> None:
    if sheet.use.phase.powered and not when_on:
        sheet.factor("pi_humidity", 0.0, "none while powered")
        return
    humidity, celsius = _of_phase(sheet, "relative_humidity"), sheet.used("ambient_c", sheet.use.ambient_c)
    value = (humidity / 0.7) ** 4.4 * heat(energy_ev, celsius)[0]
    sheet.factor("pi_humidity", value, f"{100 * humidity:g} % at {celsius:g} °C")

"""MIL-HDBK-217F Notice 2, section 5."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from functools import cached_property
from math import exp

from relnet.design.frozen import frozen
from relnet.methods.choice import banded
from relnet.methods.mil217f.style import EDITION, FIT, Style, arrhenius, data, pi_e, pi_q
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet

_LARGE_GATES = 60_000
_UNITS = {"gates": "gates", "transistors": "transistors", "word_bits": "bits wide", "memory_bits": "bits"}


@frozen
class Microcircuit(Style):
    section: str = "5.1"
    quality: str = "5"
    environment: str = "5"
    size: str = ""
    """The trait that C1 follows."""
    ea: float = 0.0
    c1: Mapping[float, float] = field(default_factory=dict)
    extended: Mapping[float, float] = field(default_factory=dict)
    guess: Mapping[float, int] = field(default_factory=dict)
    count_pins: tuple[int, ...] = ()
    large: float = 0.0
    """λBD of 5.3, for the CMOS kinds that go there above 60,000 gates."""
    cycled: bool = False

    @cached_property
    def bands(self) -> Mapping[float, float]:
        return {**self.c1, **self.extended}

    def size_of(self, sheet: PartSheet) -> int:
        if given := getattr(sheet.traits, self.size):
            size: int = sheet.used(self.size, given)
            return size
        guess = banded(self.guess, sheet.pins(8) if len(self.guess) > 1 else 0)
        return sheet.assume(self.size, guess, "our guess at the size of such an IC")

    def complexity(self, sheet: PartSheet, size: int) -> tuple[float, str]:
        """C1, per 10⁶ hours, and how it was found."""
        note = f"{size:,} {_UNITS[self.size]}"
        if size > max(self.bands):
            note += ", beyond every table: the last band stands in"
            sheet.assume("model", self.title, f"no table reaches beyond {max(self.bands):,.0f} {_UNITS[self.size]}")
        elif size > max(self.c1):
            note += ", by the extension of ANSI/VITA 51.1"
        return banded(self.bands, size), note

    def rate(self, sheet: PartSheet) -> Rate:
        size = self.size_of(sheet)
        if self.large and size > _LARGE_GATES:
            return self._large(sheet)
        c1, note = self.complexity(sheet, size)
        sheet.factor("base", c1 * FIT, note, "C1")
        junction = _pi_t(sheet, self.ea)
        package, pins = _package(sheet), sheet.pins(8)
        sheet.factor("c2", package_rate(package, pins) * FIT, f"{pins} pins, {package}")
        pi_e(sheet, "5")
        if self.cycled:
            _cycling(sheet, min(size, max(self.c1)), junction)
        pi_q(sheet, "5")
        pi_l(sheet)
        formula = f"(C1 · πT + C2 · πE{' + A1 · B1 · πECC' if self.cycled else ''}) · πQ · πL"
        return sheet.rate(self.title, f"{EDITION}, {self.section}", formula)

    def _large(self, sheet: PartSheet) -> Rate:
        sheet.keep()
        sheet.factor("base", self.large * FIT, self.title, "λBD")
        sheet.factor("pi_mfg", 2.0, "not from a QML or QPL line")
        _pi_t(sheet, self.ea)
        area = sheet.value("die_area_cm2", sheet.spec.die_area_cm2, 1.0, "our guess at the die of a large IC")
        sheet.assumed_factor(
            "pi_cd", area / 0.21 * 2**2 * 0.64 + 0.36, f"{area:g} cm² at 1 µm: the handbook knows no finer process"
        )
        pins = sheet.pins(100)
        sheet.factor("lambda_bp", (0.0022 + 1.72e-5 * pins) * FIT, f"{pins} pins")
        pi_e(sheet, "5")
        pi_q(sheet, "5")
        name = sheet.used("package", sheet.traits.package).upper() if sheet.traits.package else ""
        shape = next((shape for shape in DATA.pi_pt if name.endswith(shape)), "surface mount")
        sheet.factor("pi_pt", DATA.pi_pt[shape][_package(sheet) == "plastic"], shape)
        sheet.factor("lambda_eos", 0.065 * FIT, "the handbook's figure for an unknown ESD threshold")
        formula = "λBD · πMFG · πT · πCD + λBP · πE · πQ · πPT + λEOS"
        return sheet.rate(f"{self.title}, above 60,000 gates", f"{EDITION}, 5.3", formula)


@frozen
class Memory(Microcircuit):
    section: str = "5.2"
    size: str = "memory_bits"
    ea: float = 0.6
    guess: Mapping[float, int] = field(default_factory=lambda: {1: 1 << 20})
    count_pins: tuple[int, ...] = (24, 28, 28, 40)

    @cached_property
    def bands(self) -> Mapping[float, float]:
        bits = max(self.c1)
        return {**self.c1, **{bits * 4**step: self.c1[bits] * 2**step for step in range(1, DATA.memory_steps + 1)}}


def package_rate(package: str, pins: int) -> float:
    scale, power = DATA.packages[package]
    return float(scale * pins**power)


def pi_l(sheet: PartSheet) -> None:
    given = sheet.spec.production_years
    years = sheet.used("production_years", given) if given else 2.0
    factor = 1.0 if years >= 2 else min(2.0, max(1.0, 0.01 * exp(5.35 - 0.35 * years)))
    sheet.factor("pi_l", factor, f"{years:g} years in production" if given else "in production for two years or more")


def _pi_t(sheet: PartSheet, energy_ev: float) -> float:
    junction = sheet.hot_c(25, 175)
    sheet.factor("pi_t", 0.1 * arrhenius(energy_ev, junction), f"Ea {energy_ev:g} eV, junction at {junction:.4g} °C")
    return junction


def _package(sheet: PartSheet) -> str:
    package, hermetic = sheet.traits.package, sheet.traits.hermetic
    if hermetic and not sheet.used("hermetic", hermetic):
        return "plastic"
    if package and package.value.upper() in DATA.sealed_packages:
        return DATA.sealed_packages[sheet.used("package", package).upper()]
    return "hermetic" if hermetic else "plastic"


def _cycling(sheet: PartSheet, bits: float, junction: float) -> None:
    """5.2, Flotox. B1 stops at the table's last size: no one reprograms every cell of a large flash memory alike."""
    cycles = sheet.value("write_cycles", sheet.spec.write_cycles, 100, "seldom written: the handbook's lowest band")
    if cycles > max(DATA.a1):
        sheet.warn("The write cycles are beyond the handbook's 500,000: its last band is used.")
    sheet.factor("a1", banded(DATA.a1, cycles) * FIT, f"{cycles:,} programming cycles")
    b1 = (bits / 16000) ** 0.5 * exp(-0.15 / 8.63e-5 * (1 / (junction + 273) - 1 / 333))
    sheet.factor("b1", b1, f"Flotox, taken at {bits:,.0f} bits")
    sheet.factor("pi_ecc", 1.0, "no error correction")


@frozen
class Microcircuits:
    styles: Mapping[str, Microcircuit]
    memories: Mapping[str, Memory]
    memory_steps: int
    packages: Mapping[str, tuple[float, float]]
    sealed_packages: Mapping[str, str]
    a1: Mapping[float, float]
    pi_pt: Mapping[str, tuple[float, float]]


DATA = data(Microcircuits, "microcircuits")

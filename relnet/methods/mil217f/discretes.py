"""MIL-HDBK-217F Notice 2, section 6: diodes, transistors, thyristors and optoelectronics."""

from __future__ import annotations

from collections.abc import Mapping
from math import ceil, exp, log

from relnet.design.frozen import frozen
from relnet.methods.mil217f.style import FIT, VITA, Style, data, quality_of
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet


@frozen
class Discrete(Style):
    quality: str = "6.1"
    environment: str = "6.1"
    b: float = 0.0
    hottest_c: float = 175.0
    vita_base: float = 0.0
    dies: int = 1

    def rate(self, sheet: PartSheet) -> Rate:
        self.die_rate(sheet)
        junction = sheet.hot_c(25, self.hottest_c)
        sheet.factor("pi_t", exp(-self.b * (1 / (junction + 273) - 1 / 298)), f"junction at {junction:.4g} °C")
        self.loading(sheet)
        return self.finish(sheet)

    def die_rate(self, sheet: PartSheet) -> None:
        if self.vita_base and quality_of(sheet, self.quality).value == VITA:
            sheet.factor("base", self.vita_base * FIT, f"{self.title}, as ANSI/VITA 51.1 recommends")
        else:
            self.base_rate(sheet)

    def loading(self, sheet: PartSheet) -> None:
        """The factors between πT and πQ."""

    def elements(self, sheet: PartSheet) -> None:
        given = sheet.traits.elements
        dies = sheet.used("elements", given) if given else self.dies
        if dies > 1:
            sheet.factor("elements", dies, "dies in the package, summed as in 6.15")


@frozen
class Diode(Discrete):
    section: str = "6.1"
    b: float = 3091.0
    stressed: bool = True

    def loading(self, sheet: PartSheet) -> None:
        if self.stressed:
            ratio = sheet.ratio("voltage_ratio")
            sheet.factor("pi_s", 0.054 if ratio <= 0.3 else ratio**2.43, f"{ratio:.3g} of rated reverse voltage")
        sheet.factor("pi_c", 1.0, "metallurgically bonded, as in Appendix A")


@frozen
class RfDiode(Discrete):
    section: str = "6.2"
    quality: str = "6.2"
    environment: str = "6.2"
    b: float = 2100.0
    pi_a: float = 1.0
    power_rated: bool = False

    def loading(self, sheet: PartSheet) -> None:
        sheet.factor("pi_a", self.pi_a, self.title)
        if self.power_rated:
            watts = _rated_power(sheet)
            sheet.factor("pi_r", 0.5 if watts <= 10 else 0.326 * log(watts) - 0.25, f"rated {watts:g} W")


@frozen
class Bipolar(Discrete):
    b: float = 2114.0
    low_frequency: bool = True

    def loading(self, sheet: PartSheet) -> None:
        if self.low_frequency:
            _pi_a(sheet)
        watts = _rated_power(sheet)
        if watts >= 1 and not self.low_frequency:
            sheet.warn("The model for high-frequency transistors ends below 1 W: its equation is extended.")
        sheet.factor("pi_r", 0.43 if watts <= 0.1 else watts**0.37, f"rated {watts:g} W")
        ratio = sheet.ratio("voltage_ratio")
        sheet.factor("pi_s", 0.045 * exp(3.1 * ratio), f"{ratio:.3g} of VCEO")


@frozen
class Fet(Discrete):
    section: str = "6.4"
    b: float = 1925.0

    def loading(self, sheet: PartSheet) -> None:
        watts = _rated_power(sheet)
        for least, factor in DATA.power_fet_pi_a.items():
            if watts >= least:
                sheet.factor("pi_a", factor, f"power FET rated {watts:g} W")
                return
        _pi_a(sheet)


@frozen
class Thyristor(Discrete):
    section: str = "6.10"
    b: float = 3082.0

    def loading(self, sheet: PartSheet) -> None:
        amperes = sheet.value("rated_current_a", sheet.traits.rated_current_a, 4.0, "a thyristor of middle size")
        sheet.factor("pi_r", amperes**0.4, f"rated {amperes:g} A")
        ratio = sheet.ratio("voltage_ratio")
        sheet.factor("pi_s", 0.1 if ratio <= 0.3 else ratio**1.9, f"{ratio:.3g} of rated blocking voltage")


@frozen
class Opto(Discrete):
    section: str = "6.11"
    environment: str = "6.11"
    b: float = 2790.0
    hottest_c: float = 115.0
    dual: float = 0.0

    def die_rate(self, sheet: PartSheet) -> None:
        if self.dual and sheet.traits.elements and sheet.used("elements", sheet.traits.elements) > 1:
            sheet.factor("base", self.dual * FIT, f"{self.title}, dual")
        else:
            self.base_rate(sheet)

    def elements(self, sheet: PartSheet) -> None:
        if not self.dual:
            super().elements(sheet)
        elif sheet.traits.elements and sheet.used("elements", sheet.traits.elements) > 2:
            sheet.factor("elements", ceil(sheet.traits.elements.value / 2), "dual isolators in the package")


@frozen
class Display(Opto):
    section: str = "6.12"
    per_character: float = 0.0

    def die_rate(self, sheet: PartSheet) -> None:
        characters = sheet.value("elements", sheet.traits.elements, 7, "characters, as in Appendix A")
        sheet.factor("base", (self.base + self.per_character * characters) * FIT, f"{characters} characters")

    def elements(self, sheet: PartSheet) -> None:
        """The characters are in λb."""


def _rated_power(sheet: PartSheet) -> float:
    return sheet.value("rated_power_w", sheet.traits.rated_power_w, 0.5, "a small-signal part, as in Appendix A")


def _pi_a(sheet: PartSheet) -> None:
    application = sheet.value("application", sheet.traits.application, "switching", "as most transistors on a board")
    sheet.factor("pi_a", DATA.pi_a[application], application)


@frozen
class Discretes:
    diodes: Mapping[str, Diode]
    rf_diodes: Mapping[str, RfDiode]
    bipolar: Mapping[str, Bipolar]
    fets: Mapping[str, Fet]
    thyristors: Mapping[str, Thyristor]
    plain: Mapping[str, Discrete]
    opto: Mapping[str, Opto]
    displays: Mapping[str, Display]
    pi_a: Mapping[str, float]
    power_fet_pi_a: Mapping[float, float]


DATA = data(Discretes, "discretes")

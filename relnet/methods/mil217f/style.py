"""What the handbook's models share: the Arrhenius term, banded tables, πQ and πE."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from functools import cache
from math import exp
from pathlib import Path
from typing import Optional, TypeVar, get_args

from relnet.design.frozen import frozen
from relnet.design.traced import Traced
from relnet.methods.results import Rate
from relnet.methods.settings import Environment, Quality
from relnet.methods.sheet import PartSheet, Sheet
from relnet.support.errors import InputError, suggest
from relnet.support.packaged import constants

T = TypeVar("T")

EDITION = "MIL-HDBK-217F Notice 2"
FIT = 1000.0
"""The handbook's rates are per 10⁶ hours."""
BOLTZMANN_EV = 8.617e-5
VITA = "vita-51.1"
COLUMN = {name: column for column, name in enumerate(get_args(Environment))}


@frozen
class Levels:
    levels: Mapping[str, float]
    vita: float
    commercial: str = "commercial"
    hermetic: str = ""
    military: str = "MIL-SPEC"
    vita_count: bool = False
    count_levels: Mapping[str, float] = field(default_factory=dict)


@frozen
class Conditions:
    pi_e: Mapping[str, tuple[Optional[float], ...]]
    pi_q: Mapping[str, Levels]


def data(kind: type[T], name: str) -> T:
    return constants(kind, Path(__file__).with_name(f"{name}.yaml"))


CONDITIONS = data(Conditions, "conditions")


@frozen
class Style:
    """A row of the handbook. This one is λb · πQ · πE; each family's own model refines it."""

    title: str
    section: str = ""
    base: float = 0.0
    """Per 10⁶ hours."""
    quality: str = ""
    """The section whose πQ table holds; empty for a model without πQ."""
    environment: str = ""
    """The section whose πE table holds; empty for a model without πE."""
    vita: Optional[float] = None
    """The style's own πQ under VITA 51.1."""
    also: tuple[str, ...] = ()
    """Other styles with the same constants."""

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        return self.finish(sheet)

    def base_rate(self, sheet: Sheet) -> None:
        sheet.factor("base", self.base * FIT, self.title)

    def elements(self, sheet: PartSheet) -> None:
        """Notes how many of the handbook's parts the package holds, if more than one."""

    def finish(self, sheet: PartSheet, formula: str = "") -> Rate:
        """Adds the factors that end nearly every model."""
        if self.quality:
            pi_q(sheet, self.quality, self.vita)
        if self.environment:
            pi_e(sheet, self.environment)
        self.elements(sheet)
        return sheet.rate(self.title, f"{EDITION}, {self.section}", formula)


def arrhenius(energy_ev: float, celsius: float) -> float:
    """1 at 25 °C. The handbook adds 273, not 273.15."""
    return exp(-energy_ev / BOLTZMANN_EV * (1 / (celsius + 273) - 1 / 298))


def pi_t(sheet: PartSheet, energy_ev: float, high: float = 150, rise: float = 0) -> None:
    """πT of the passive parts, whose tables start at 20 °C."""
    celsius = sheet.hot_c(20, high) + rise
    sheet.factor("pi_t", arrhenius(energy_ev, celsius), f"Ea {energy_ev:g} eV at {celsius:.4g} °C")


def pi_e(sheet: Sheet, section: str) -> None:
    name = sheet.condition("environment")
    value = CONDITIONS.pi_e[section][COLUMN[name]]
    if value is None:
        stand_in = CONDITIONS.pi_e["14.1"][COLUMN[name]] or 0
        sheet.assumed_factor("pi_e", stand_in, f"the handbook has no factor in {name}: that of switches stands in")
    else:
        sheet.factor("pi_e", value, name)


def quality_of(sheet: Sheet, section: str) -> Traced[str]:
    """The part's own level, if its family has such a level, or else the design's."""
    own = sheet.spec.quality if isinstance(sheet, PartSheet) else None
    if own:
        names = _level_names(sheet.use.settings.method == "mil-217f-count")
        if name := names[section].get(own.value.casefold()):
            return Traced(name, own.origin, own.note)
        remedy = f"Its levels are: {', '.join(names[section].values())}."
        if not any(own.value.casefold() in levels for levels in names.values()):
            raise InputError(
                f"'{own.value}' is no quality level", own.note, remedy=suggest(own.value, names[section].values())
            )
        sheet.warn(f"The model has no quality level '{own.value}', so the design's is used. {remedy}")
    return sheet.use.settings.quality


@cache
def _level_names(count: bool) -> dict[str, dict[str, str]]:
    return {
        section: {n.casefold(): n for n in (*get_args(Quality), *table.levels, *(table.count_levels if count else ()))}
        for section, table in CONDITIONS.pi_q.items()
    }


def pi_q(sheet: Sheet, section: str, vita: float | None = None) -> None:
    table = CONDITIONS.pi_q[section]
    level = sheet.used("quality", quality_of(sheet, section))
    if level == VITA and (table.vita_count or sheet.use.settings.method != "mil-217f-count"):
        sheet.factor("pi_q", vita or table.vita, "ANSI/VITA 51.1, commercial part of known pedigree")
        return
    if level == "military":
        level = table.military
    elif level in ("commercial", VITA):
        sealed = sheet.traits.hermetic if table.hermetic and isinstance(sheet, PartSheet) else None
        level = table.hermetic if sealed and sheet.used("hermetic", sealed) else table.commercial
    sheet.factor("pi_q", table.levels.get(level) or table.count_levels[level], level)

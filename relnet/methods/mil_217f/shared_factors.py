"""The factors that most models of MIL-HDBK-217F Notice 2 share: the Arrhenius term, πQ and πE."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from functools import cache
from math import exp
from pathlib import Path
from typing import Optional, TypeVar, get_args

from relnet.design.frozen import frozen
from relnet.design.message import message
from relnet.design.traced import Traced
from relnet.methods.curves import kelvin
from relnet.methods.results import Mark
from relnet.methods.settings import Environment, Quality
from relnet.methods.worksheet import Inputs, PartInputs, PartSheet, Sheet
from relnet.support.errors import InputError, suggest
from relnet.support.loading.packaged import constants

T = TypeVar("T")

EDITION = "MIL-HDBK-217F Notice 2"
FIT = 1000.0
"""The handbook's rates are per 10⁶ hours."""
VITA = "vita-51.1"
COLUMN = {name: column for column, name in enumerate(get_args(Environment))}
"""Where each environment stands in the tables' lists."""


@frozen
class QualityTable:
    levels: Mapping[str, float]
    vita: float
    commercial: str = "commercial"
    hermetic: str = ""
    military: str = "MIL-SPEC"
    vita_count: bool = False
    count_levels: Mapping[str, float] = field(default_factory=dict)


@frozen
class Conditions:
    boltzmann_ev: float
    reference_k: float
    pi_e: Mapping[str, tuple[Optional[float], ...]]
    pi_q: Mapping[str, QualityTable]


def table(kind: type[T], name: str) -> T:
    """One of the files in `tables/`, as a dataclass."""
    return constants(kind, Path(__file__).with_name("tables") / f"{name}.yaml")


CONDITIONS = table(Conditions, "conditions")


def arrhenius(activation_ev: float, celsius: float) -> float:
    """exp(−Ea / k · (1 / T − 1 / 298 K)), which is 1 at 25 °C. Ea is in eV."""
    return exp(-activation_ev / CONDITIONS.boltzmann_ev * (1 / kelvin(celsius) - 1 / CONDITIONS.reference_k))


def pi_t(sheet: Sheet, activation_ev: float, celsius: float, inputs: Inputs) -> None:
    """πT of the passive parts: the Arrhenius term at the temperature that was found from `inputs`."""
    sheet.factor("pi_t", arrhenius(activation_ev, celsius), f"Ea {activation_ev:g} eV at {celsius:.4g} °C", inputs)


def has_environment_factor(section: str, environment: Environment) -> bool:
    """Whether the section's table has a figure for the environment."""
    return CONDITIONS.pi_e[section][COLUMN[environment]] is not None


def environment_factor(section: str, environment: Environment) -> float:
    """πE from the section's table. Where that has a gap, the factor of switches (14.1) stands in."""
    value = CONDITIONS.pi_e[section][COLUMN[environment]]
    return environment_factor("14.1", environment) if value is None else value


def pi_e(sheet: Sheet, section: str) -> None:
    """Enters πE from the section's table."""
    inputs = sheet.new_inputs()
    environment = inputs.condition("environment")
    if (value := CONDITIONS.pi_e[section][COLUMN[environment]]) is not None:
        sheet.factor("pi_e", value, environment, inputs)
    else:
        note = f"the handbook has no factor in {environment}: that of switches stands in"
        sheet.assumed_factor("pi_e", environment_factor(section, environment), note, inputs)


def _counts_parts(sheet: Sheet) -> bool:
    return sheet.use.settings.method == "mil-217f-count"


def _own_quality(sheet: Sheet) -> Traced[str] | None:
    return sheet.spec.quality if isinstance(sheet, PartSheet) else None


def quality_of(sheet: Sheet, section: str) -> Traced[str]:
    """The part's own level, if its family has such a level, or else the design's."""
    if own := _own_quality(sheet):
        names = _level_names(_counts_parts(sheet))
        if name := names[section].get(own.value.casefold()):
            return Traced(name, own.origin, own.note)
        if not any(own.value.casefold() in levels for levels in names.values()):
            remedy = suggest(own.value, names[section].values())
            raise InputError(f"'{own.value}' is no quality level", own.note, remedy=remedy)
    return sheet.use.settings.quality


@cache
def _level_names(parts_count: bool) -> dict[str, dict[str, str]]:
    """By section, the levels by their folded names."""
    names = {}
    for section, qualities in CONDITIONS.pi_q.items():
        levels = (*get_args(Quality), *qualities.levels, *(qualities.count_levels if parts_count else ()))
        names[section] = {level.casefold(): level for level in levels}
    return names


def is_vita(sheet: Sheet, section: str) -> bool:
    """Whether ANSI/VITA 51.1 sets this part's inputs. In a parts count it does so only for semiconductors (2.2)."""
    covered = CONDITIONS.pi_q[section].vita_count or not _counts_parts(sheet)
    return covered and quality_of(sheet, section).value == VITA


def pi_q(sheet: Sheet, section: str, style_vita: float | None = None) -> None:
    """Enters πQ from the section's table. `style_vita` is the figure that ANSI/VITA 51.1 has for this very style."""
    qualities, inputs = CONDITIONS.pi_q[section], sheet.new_inputs()
    level = inputs.used("quality", quality_of(sheet, section))
    if (own := _own_quality(sheet)) and own.value.casefold() != level.casefold():
        levels = ", ".join(_level_names(_counts_parts(sheet))[section].values())
        inputs.warn(f"The model has no quality level '{own.value}', so the design's is used. Its levels are: {levels}.")
    if level == VITA and is_vita(sheet, section):
        sheet.mark(Mark.VITA_QUALITY)
        sheet.factor("pi_q", style_vita or qualities.vita, "ANSI/VITA 51.1, commercial part of known pedigree", inputs)
        return
    if level == "military":
        level = qualities.military
    elif level in ("commercial", VITA):
        is_sealed = qualities.hermetic and isinstance(inputs, PartInputs) and inputs.is_hermetic()
        level = qualities.hermetic if is_sealed else qualities.commercial
    sheet.factor("pi_q", qualities.levels.get(level) or qualities.count_levels[level], level, inputs)


@cache
def cited(section: str) -> str:
    """The source of a model: "MIL-HDBK-217F Notice 2, 10.1"."""
    return message("section", "{book}, {section}", book=EDITION, section=section)

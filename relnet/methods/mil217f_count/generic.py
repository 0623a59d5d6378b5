"""Appendix A's generic rates λg, computed from the part-stress models at the appendix's defaults."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from pathlib import Path

from relnet.design.element import Element, Unit
from relnet.design.frozen import frozen
from relnet.design.model import Lands, Part
from relnet.design.specs import PartSpec
from relnet.design.traced import Origin, Traced, default
from relnet.methods.mil217f.catalogue import STYLES
from relnet.methods.mil217f.discretes import Discrete
from relnet.methods.mil217f.microcircuits import Microcircuit, package_rate
from relnet.methods.mil217f.style import COLUMN, CONDITIONS, FIT, Style, arrhenius
from relnet.methods.mission import Use
from relnet.methods.settings import Environment, MethodSettings
from relnet.methods.sheet import PartSheet
from relnet.stress.results import StressedPart
from relnet.support.packaged import constants


@frozen
class Row:
    names: tuple[str, ...]
    model: str = ""
    """The style that the appendix lists for all of these."""
    from_w: float = 0.0
    part: PartSpec = PartSpec()


@frozen
class PthBoard:
    holes: int
    layers: int


@frozen
class Defaults:
    junction_c: tuple[float, ...]
    ambient_c: tuple[float, ...]
    smt_board: tuple[float, ...]
    pth_board: PthBoard
    rows: tuple[Row, ...]


DATA = constants(Defaults, Path(__file__).with_name("defaults.yaml"))
_BY_TITLE = {style.title: style for style in STYLES.values()}


def part_rate(sheet: PartSheet, style: Style, environment: Environment) -> tuple[float, str]:
    """λg in FIT, and the defaults behind it."""
    rating = sheet.traits.rated_power_w
    for index in _rows(style.title):
        least = DATA.rows[index].from_w
        if not least or (rating and sheet.used("rated_power_w", rating) >= least):
            return _evaluated(style.title, index, environment)
    return _evaluated(style.title, None, environment)


@cache
def _rows(title: str) -> list[int]:
    style = _BY_TITLE[title]
    return [
        index
        for index, row in enumerate(DATA.rows)
        if style.section in row.names or any(STYLES.get(name.casefold()) is style for name in row.names)
    ]


@cache
def _evaluated(title: str, index: int | None, environment: Environment) -> tuple[float, str]:
    row = Row(()) if index is None else DATA.rows[index]
    style = STYLES[row.model] if row.model else _BY_TITLE[title]
    celsius = (DATA.junction_c if isinstance(style, Discrete) else DATA.ambient_c)[COLUMN[environment]]
    temperature, one = default(celsius), default(1)
    spec = replace(
        row.part,
        traits=replace(row.part.traits, elements=row.part.traits.elements or one),
        stress=replace(row.part.stress, temperature_c=temperature),
        rate=replace(row.part.rate, factors={**row.part.rate.factors, "pi_q": one}),
    )
    element = Element(Part(""), "", Origin.RULE, "", spec, "", Traced(Lands(), Origin.RULE))
    part = StressedPart(element, Unit("", ()), spec.stress, temperature, temperature)
    rate = style.rate(PartSheet(Use(MethodSettings(environment=default(environment)), temperature), part))
    return rate.fit, f"{environment}, {style.title} at {celsius:g} °C and the appendix's stresses"


def microcircuit_rate(sheet: PartSheet, style: Microcircuit, environment: Environment) -> tuple[float, str]:
    size = style.size_of(sheet)
    c1, note = style.complexity(sheet, size)
    pins = next((pins for limit, pins in zip(style.c1, style.count_pins) if size <= limit), style.count_pins[-1])
    junction, pi_e = DATA.junction_c[COLUMN[environment]], CONDITIONS.pi_e["5"][COLUMN[environment]] or 0
    fit = (c1 * 0.1 * arrhenius(style.ea, junction) + package_rate("hermetic", pins) * pi_e) * FIT
    return fit, f"{environment}, {note}, {pins} pins, junction at {junction:g} °C"

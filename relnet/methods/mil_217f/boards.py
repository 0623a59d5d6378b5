"""MIL-HDBK-217F Notice 2, section 16: plated holes, and fatigue of surface-mount joints."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from math import dist, sqrt
from operator import attrgetter
from typing import NamedTuple, Optional

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.design.frozen import frozen
from relnet.design.message import message
from relnet.design.model import Board
from relnet.methods.mil_217f.shared_factors import COLUMN, FIT, cited, pi_e, pi_q, table
from relnet.methods.results import Rate
from relnet.methods.worksheet import HOTTEST_C, Inputs, Sheet
from relnet.methods.worksheet.row_choice import banded
from relnet.stress.results import StressedPart

_MILS_PER_MM = 1000 / 25.4
_MILS_PER_SIZE_CODE = 10
"""A chip's size code, such as 0603, starts with its length in hundredths of an inch."""
_HOURS_A_YEAR = 8760
_SOLID_BODIES = ("ic", "resistor", "capacitor.ceramic", "diode", "transistor", "led", "crystal", "oscillator")
"""Others, such as connectors, cans and modules, have compliant leads or expand with the board."""


@frozen
class Leads:
    pi_lc: float
    height_mils: float
    packages: str
    ceramic_pi_lc: float = 0.0


@frozen
class Planes:
    plain_up_to: int
    scale: float
    exponent: float


@frozen
class Fatigue:
    cycles_scale: float
    height_share: float
    exponent: float


@frozen
class Boards:
    hole_base: float
    hand_solder_addend: float
    planes: Planes
    fatigue: Fatigue
    swing_c: tuple[Optional[float], ...]
    substrate_ppm: Mapping[str, float]
    package_ppm: Mapping[str, float]
    ecf: Mapping[float, float]
    leads: Mapping[str, Leads]
    size_per_root_pin_mm: float
    size_margin_mm: float


DATA = table(Boards, "boards")


def plated_holes(sheet: Sheet, machine: int, hand: int, board: Board | None) -> Rate:
    """λp = λb · (N1 · πC + N2 · (πC + 13)) · πQ · πE, for N1 holes soldered by machine and N2 by hand. Section 16.1.

    The handbook does not say whether vias count. We count them in N1.
    """
    sheet.factor("base", DATA.hole_base * FIT, "printed board")
    if board:
        note = f"{board.vias:,} vias and {machine:,} machine-soldered holes"
        sheet.factor("machine_holes", machine + board.vias, note)
        sheet.factor("pi_c", complexity_factor(board.copper_layers), f"{board.copper_layers} copper layers")
    else:
        sheet.assumed_factor("machine_holes", machine, "without a board file, no vias are counted")
        sheet.assumed_factor("pi_c", 1.0, "without a board file, two copper layers are taken")
    inputs = sheet.new_inputs()
    inputs.condition("soldering")
    sheet.factor("hand_holes", hand, "hand-soldered holes", inputs)
    pi_q(sheet, "14.1")
    pi_e(sheet, "16.1")
    formula = f"λb · (N1 · πC + N2 · (πC + {DATA.hand_solder_addend:g})) · πQ · πE"
    return sheet.rate("Board, plated through holes", cited("16.1"), formula)


def complexity_factor(planes: int) -> float:
    """πC = 0.65 · P^0.63 for P circuit planes, and 1 for two or fewer."""
    curve = DATA.planes
    return 1.0 if planes <= curve.plain_up_to else float(curve.scale * planes**curve.exponent)


def fatigue_candidates(parts: Sequence[StressedPart]) -> list[StressedPart]:
    """The surface-mount parts that are stiff enough to strain their joints."""
    return [part for part in parts if part.element.lands.value.smd and is_a(part.element.kind, *_SOLID_BODIES)]


class _Wear(NamedTuple):
    per_cycle: float
    """1 / Nf."""
    key: str
    note: str


def solder_fatigue(sheet: Sheet, parts: Sequence[StressedPart], board: Board | None) -> Rate:
    """λSMT = ECF / αSMT, with αSMT = Nf / CR in hours, for the one part whose joints last least. Section 16.2."""
    # Both factors rest on αSMT.
    given, wear, life = sheet.use.settings.solder_fatigue, sheet.new_inputs(), sheet.new_inputs()
    swing_c = wear.used("solder_fatigue.swing_c", given.swing_c) if given.swing_c else _usual_swing_c(wear)
    if given.substrate_ppm:
        substrate_ppm = wear.used("solder_fatigue.substrate_ppm", given.substrate_ppm)
    else:
        kind = "multilayer" if board and board.copper_layers > 2 else "laminate"
        substrate_ppm = wear.assume("solder_fatigue.substrate_ppm", DATA.substrate_ppm[kind], f"FR-4 {kind}")
    worst = max(_wear(part, substrate_ppm, swing_c) for part in _unlike(parts))
    per_hour = worst.per_cycle * wear.used("solder_fatigue.cycles_per_hour", given.cycles_per_hour)
    sheet.factor("base", per_hour * 1e9, f"1 / αSMT of {worst.key}: {worst.note}", wear)
    used_up = life.used("solder_fatigue.life_years", given.life_years) * _HOURS_A_YEAR * per_hour
    # The handbook prints its bands to two decimals.
    sheet.factor("ecf", banded(DATA.ecf, round(used_up, 2)), f"the design life is {used_up:.2g} of αSMT", wear, life)
    if used_up > 1:
        template = "The joints of {ref} are predicted to wear out within the design life."
        sheet.model_inputs.warn(message("joints-wear-out", template, ref=worst.key))
    return sheet.rate("Board, fatigue of surface-mount joints", cited("16.2"))


def _unlike(parts: Sequence[StressedPart]) -> Iterable[StressedPart]:
    """Twins of one size wear alike. The one with the last key stands for them, as it would win the tie."""
    by_key = sorted(parts, key=attrgetter("element.part.key"))
    return {(part.twin_key, _longest_side_mm(part.element)): part for part in by_key}.values()


def _usual_swing_c(inputs: Inputs) -> float:
    name = inputs.condition("environment")
    if swing_c := DATA.swing_c[COLUMN[name]]:
        return swing_c
    stand_in = DATA.swing_c[COLUMN["GM"]] or 0
    return inputs.assume("solder_fatigue.swing_c", stand_in, f"the handbook has none for {name}: that of GM stands in")


def _wear(part: StressedPart, substrate_ppm: float, swing_c: float) -> _Wear:
    """Nf = 3.5 · (d / (0.65 · h) · |αS · ΔT − αCC · (ΔT + Trise)| · 1e-6)^−2.26 · πLC cycles.

    d is the distance from the package's centre to its furthest joint and h the joint's height, both in mils. The
    expansions αS and αCC are in ppm/°C. The part's rise over the air stands for Trise.
    """
    element, traits, curve = part.element, part.element.traits, DATA.fatigue
    package = traits.package.value.upper() if traits.package else ""
    name = _kind_of_leads(package)
    leads = DATA.leads[name]
    size_mils, sized_by = _size_mils(element, package)
    reach_mils = size_mils / 2
    ceramic = is_a(element.kind, "resistor", "capacitor") or bool(traits.hermetic and traits.hermetic.value)
    package_ppm = DATA.package_ppm["ceramic" if ceramic else "plastic"]
    pi_lc = leads.ceramic_pi_lc if ceramic and leads.ceramic_pi_lc else leads.pi_lc
    rise_c = min(max(part.hot_c.value - part.air_c.value, 0), HOTTEST_C)
    mismatch = abs(substrate_ppm * swing_c - package_ppm * (swing_c + rise_c)) * 1e-6
    strain = reach_mils / (curve.height_share * leads.height_mils) * mismatch
    note = f"{name}, d {reach_mils:.0f} mils from {sized_by}, ΔT {swing_c:g} °C, rise {rise_c:.3g} °C"
    return _Wear(strain**curve.exponent / (curve.cycles_scale * pi_lc), element.key, note)


@lru_cache(maxsize=1024)
def _kind_of_leads(package: str) -> str:
    return next(name for name, leads in DATA.leads.items() if re.search(leads.packages, package))


def _longest_side_mm(element: Element) -> float | None:
    if element.part.placement and (corners := element.part.placement.outline):
        return max(map(dist, corners, (*corners[1:], corners[0])))
    return None


def _size_mils(element: Element, package: str) -> tuple[float, str]:
    """The package's longest side, and what told it."""
    if (side_mm := _longest_side_mm(element)) is not None:
        return side_mm * _MILS_PER_MM, "its outline"
    if re.fullmatch(r"\d{4}", package):
        return int(package[:2]) * _MILS_PER_SIZE_CODE, "its size code"
    size_mm = DATA.size_per_root_pin_mm * sqrt(element.joints) + DATA.size_margin_mm
    return size_mm * _MILS_PER_MM, "our guess by its pins"

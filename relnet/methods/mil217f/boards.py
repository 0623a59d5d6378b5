"""MIL-HDBK-217F Notice 2, section 16: plated holes, and fatigue of surface-mount joints."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from math import dist, sqrt
from typing import Optional

from relnet.design.classes import is_a
from relnet.design.frozen import frozen
from relnet.design.model import Board
from relnet.methods.choice import banded
from relnet.methods.mil217f.style import COLUMN, EDITION, FIT, data, pi_e, pi_q
from relnet.methods.results import Rate
from relnet.methods.sheet import Sheet
from relnet.stress.results import StressedPart

_MILS_PER_MM = 1000 / 25.4
_SOLID_BODIES = ("ic", "resistor", "capacitor.ceramic", "diode", "transistor", "led", "crystal", "oscillator")
"""Others, such as connectors, cans and modules, have compliant leads or expand with the board."""


@frozen
class Leads:
    pi_lc: float
    height_mils: float
    packages: str


@frozen
class Boards:
    hole_base: float
    swing_c: tuple[Optional[float], ...]
    substrate_ppm: Mapping[str, float]
    package_ppm: Mapping[str, float]
    ecf: Mapping[float, float]
    leads: Mapping[str, Leads]


DATA = data(Boards, "boards")


def plated_holes(sheet: Sheet, machine: int, hand: int, board: Board | None) -> Rate:
    """16.1. Vias count among the holes that are soldered by machine."""
    sheet.factor("base", DATA.hole_base * FIT, "printed board")
    if board:
        sheet.factor(
            "machine_holes", machine + board.vias, f"{board.vias:,} vias and {machine:,} machine-soldered holes"
        )
        sheet.factor("pi_c", pi_c(board.copper_layers), f"{board.copper_layers} copper layers")
    else:
        sheet.assumed_factor("machine_holes", machine, "without a board file, no vias are counted")
        sheet.assumed_factor("pi_c", 1.0, "without a board file, two copper layers are taken")
    sheet.condition("soldering")
    sheet.factor("hand_holes", hand, "hand-soldered holes")
    pi_q(sheet, "14.1")
    pi_e(sheet, "16.1")
    return sheet.rate("Board, plated through holes", f"{EDITION}, 16.1", "λb · (N1 · πC + N2 · (πC + 13)) · πQ · πE")


def pi_c(layers: int) -> float:
    return 1.0 if layers <= 2 else float(0.65 * layers**0.63)


def fatigue_candidates(parts: Sequence[StressedPart]) -> list[StressedPart]:
    return [part for part in parts if part.element.lands.value.smd and is_a(part.element.kind, *_SOLID_BODIES)]


def solder_fatigue(sheet: Sheet, parts: Sequence[StressedPart], board: Board | None) -> Rate:
    """16.2, for the one part whose joints last least."""
    given = sheet.use.settings.solder_fatigue
    swing = sheet.used("solder_fatigue.swing_c", given.swing_c) if given.swing_c else _usual_swing(sheet)
    if given.substrate_ppm:
        substrate = sheet.used("solder_fatigue.substrate_ppm", given.substrate_ppm)
    else:
        kind = "multilayer" if board and board.copper_layers > 2 else "laminate"
        substrate = sheet.assume("solder_fatigue.substrate_ppm", DATA.substrate_ppm[kind], f"FR-4 {kind}")
    damage, key, note = max(_damage(part, substrate, swing) for part in parts)
    per_hour = damage * sheet.used("solder_fatigue.cycles_per_hour", given.cycles_per_hour)
    sheet.keep()
    sheet.factor("base", per_hour * 1e9, f"1 / αSMT of {key}: {note}")
    used_up = sheet.used("solder_fatigue.life_years", given.life_years) * 8760 * per_hour
    # The handbook prints its bands to two decimals.
    sheet.factor("ecf", banded(DATA.ecf, round(used_up, 2)), f"the design life is {used_up:.2g} of αSMT")
    if used_up > 1:
        sheet.warn(f"The joints of {key} are predicted to wear out within the design life.")
    return sheet.rate("Board, fatigue of surface-mount joints", f"{EDITION}, 16.2")


def _usual_swing(sheet: Sheet) -> float:
    name = sheet.condition("environment")
    if swing := DATA.swing_c[COLUMN[name]]:
        return swing
    stand_in = DATA.swing_c[COLUMN["GM"]] or 0
    return sheet.assume("solder_fatigue.swing_c", stand_in, f"the handbook has none for {name}: that of GM stands in")


def _damage(part: StressedPart, substrate_ppm: float, swing_c: float) -> tuple[float, str, str]:
    """1 / Nf, with the part's key and the figures behind it. The part's rise over the air stands for Trise."""
    element, traits = part.element, part.element.traits
    package = traits.package.value.upper() if traits.package else ""
    name, leads = next((name, leads) for name, leads in DATA.leads.items() if re.search(leads.packages, package))
    if element.part.placement and (corners := element.part.placement.outline):
        size_mm, how = max(dist(corners[index - 1], corner) for index, corner in enumerate(corners)), "its outline"
    elif re.fullmatch(r"\d{4}", package):
        size_mm, how = int(package[:2]) * 0.254, "its size code"
    else:
        size_mm, how = 1.3 * sqrt(element.joints) + 1, "our guess by its pins"
    reach = size_mm / 2 * _MILS_PER_MM
    ceramic = is_a(element.kind, "resistor", "capacitor") or (traits.hermetic and traits.hermetic.value)
    rise = min(max(part.hot_c.value - part.air_c.value, 0), 300)
    mismatch = abs(substrate_ppm * swing_c - DATA.package_ppm["ceramic" if ceramic else "plastic"] * (swing_c + rise))
    damage = (reach / (0.65 * leads.height_mils) * mismatch * 1e-6) ** 2.26 / (3.5 * leads.pi_lc)
    return damage, element.key, f"{name}, d {reach:.0f} mils from {how}, ΔT {swing_c:g} °C, rise {rise:.3g} °C"

"""MIL-HDBK-217F Notice 2, Appendix A: parts count, Σ N · λg · πQ."""

from __future__ import annotations

from relnet.design.message import message
from relnet.methods import mil_217f
from relnet.methods.method import BOARD, Assembly, Method, Tally
from relnet.methods.mil_217f import boards
from relnet.methods.mil_217f.catalogue import style_of
from relnet.methods.mil_217f.interconnect import per_joint
from relnet.methods.mil_217f.parts import large_cmos
from relnet.methods.mil_217f.parts.ic_factors import pi_l
from relnet.methods.mil_217f.parts.microcircuits import Microcircuit
from relnet.methods.mil_217f.parts.others import Generic
from relnet.methods.mil_217f.shared_factors import (
    COLUMN,
    EDITION,
    FIT,
    environment_factor,
    has_environment_factor,
    is_vita,
    pi_q,
)
from relnet.methods.mil_217f_count.generic_rates import DATA, at_default_junction, microcircuit_rate, part_rate
from relnet.methods.results import Rate
from relnet.methods.settings import MethodSettings
from relnet.methods.worksheet import PartSheet, Sheet

_SOURCE = f"{EDITION}, Appendix A"


def _part(sheet: PartSheet) -> Rate:
    """λ = λg · πQ, where λg holds the environment and its default temperature."""
    style = style_of(sheet)
    if isinstance(style, Generic):
        return style.rate(sheet)
    if isinstance(style, Microcircuit):
        return _microcircuit(sheet, style)
    inputs = sheet.new_inputs()
    environment = inputs.condition("environment")
    fit, note = part_rate(inputs, style, environment)
    if style.environment and not has_environment_factor(style.environment, environment):
        inputs.assume("base_fit", fit, f"the handbook has no rate in {environment}: the πE of switches stands in")
    sheet.factor("base", fit, note, inputs, symbol="λg")
    if style.quality:
        pi_q(sheet, style.quality)
    style.elements(sheet)
    return sheet.rate(style.title, _SOURCE)


def _microcircuit(sheet: PartSheet, chosen: Microcircuit) -> Rate:
    """λ = λg · πQ · πL. The appendix has no row above 60,000 gates, so such parts are treated as in part stress."""
    inputs = sheet.new_inputs()
    environment = inputs.condition("environment")
    style, size = chosen.sized(inputs)
    if style.die_base and large_cmos.applies(sheet, size):
        sheet = sheet.with_loads_of(at_default_junction(sheet.part, environment))
        return large_cmos.rate(sheet, style.title, style.die_base, style.activation_ev)
    complexity = style.complexity(sheet, size)
    fit, defaults = microcircuit_rate(style, size, complexity.c1, environment)
    if complexity.assumed:
        inputs.assume("base_fit", fit, complexity.note)
    sheet.factor("base", fit, f"{defaults}, {complexity.note}", inputs, symbol="λg")
    pi_q(sheet, style.quality)
    if is_vita(sheet, style.quality):
        sheet.factor("pi_l", 1.0, "as ANSI/VITA 51.1 sets it for a parts count")
    else:
        pi_l(sheet)
    return sheet.rate(style.title, _SOURCE)


def _interconnect(assembly: Assembly, settings: MethodSettings) -> tuple[str, list[Tally]]:
    if settings.interconnect != "board":
        return per_joint(assembly, settings)
    tallies = [Tally("boards", "Plated holes", {BOARD: 1}, _plated_board)]
    if any(lands.smd for lands in assembly.lands.values()):
        tallies.append(Tally("boards", "Solder fatigue", {BOARD: 1}, _surface_mount_board))
    return "as the generic boards of Appendix A, whatever the board's size", tallies


def _plated_board(sheet: Sheet) -> Rate:
    inputs, board = sheet.new_inputs(), DATA.pth_board
    environment = inputs.condition("environment")
    pi_e = environment_factor("16.1", environment)
    fit = boards.DATA.hole_base * board.holes * boards.complexity_factor(board.layers) * pi_e * FIT
    sheet.factor("base", fit, f"{environment}, {board.holes} holes, {board.layers} planes", inputs, symbol="λg")
    pi_q(sheet, "14.1")
    return sheet.rate("Board, plated through holes", _SOURCE)


def _surface_mount_board(sheet: Sheet) -> Rate:
    inputs = sheet.new_inputs()
    environment = inputs.condition("environment")
    sheet.factor("base", DATA.smt_board[COLUMN[environment]] * FIT, environment, inputs, symbol="λg")
    return sheet.rate("Board, surface mount", _SOURCE)


METHOD = Method(
    title=f"{EDITION}, parts count",
    keys=("environment", "quality", "soldering"),
    part=_part,
    connection=mil_217f.METHOD.connection,
    interconnect=_interconnect,
    models=mil_217f.METHOD.models,
    environment_factor=mil_217f.METHOD.environment_factor,
    symbols=mil_217f.METHOD.symbols,
    has_board_models=True,
    warns_of_buttons=True,
    limits=(
        message(
            "fixed-stresses",
            "The design's own stresses and temperatures play no part: each environment has fixed ones.",
        ),
        *mil_217f.METHOD.limits,
    ),
)

"""MIL-HDBK-217F Notice 2, Appendix A: parts count, Σ N · λg · πQ."""

from __future__ import annotations

from relnet.methods import mil217f
from relnet.methods.method import BOARD, Assembly, Method, Tally
from relnet.methods.mil217f import boards
from relnet.methods.mil217f.catalogue import style_of
from relnet.methods.mil217f.interconnect import per_joint
from relnet.methods.mil217f.microcircuits import Microcircuit, pi_l
from relnet.methods.mil217f.others import Generic
from relnet.methods.mil217f.style import COLUMN, CONDITIONS, EDITION, FIT, pi_q
from relnet.methods.mil217f_count.generic import DATA, microcircuit_rate, part_rate
from relnet.methods.results import Rate
from relnet.methods.settings import MethodSettings
from relnet.methods.sheet import PartSheet, Sheet

_SOURCE = f"{EDITION}, Appendix A"


def _part(sheet: PartSheet) -> Rate:
    style = style_of(sheet)
    if isinstance(style, Generic):
        return style.rate(sheet)
    environment = sheet.condition("environment")
    if isinstance(style, Microcircuit):
        fit, note = microcircuit_rate(sheet, style, environment)
    else:
        fit, note = part_rate(sheet, style, environment)
    if style.environment and CONDITIONS.pi_e[style.environment][COLUMN[environment]] is None:
        sheet.assume("base_fit", fit, f"the handbook has no rate in {environment}: the πE of switches stands in")
    sheet.factor("base", fit, note, "λg")
    if style.quality:
        pi_q(sheet, style.quality)
    if isinstance(style, Microcircuit):
        pi_l(sheet)
    style.elements(sheet)
    return sheet.rate(style.title, _SOURCE)


def _interconnect(assembly: Assembly, settings: MethodSettings) -> tuple[str, list[Tally]]:
    if settings.interconnect != "board":
        return per_joint(assembly, settings)
    tallies = [Tally("boards", "Plated holes", {BOARD: 1}, _plated_board)]
    if any(lands.smd for lands in assembly.lands().values()):
        tallies.append(Tally("boards", "Solder fatigue", {BOARD: 1}, _surface_mount_board))
    return "as the generic boards of Appendix A, whatever the board's size", tallies


def _plated_board(sheet: Sheet) -> Rate:
    environment, board = sheet.condition("environment"), DATA.pth_board
    pi_e = CONDITIONS.pi_e["16.1"][COLUMN[environment]] or 0
    fit = boards.DATA.hole_base * board.holes * boards.pi_c(board.layers) * pi_e * FIT
    sheet.factor("base", fit, f"{environment}, {board.holes} holes, {board.layers} planes", "λg")
    pi_q(sheet, "14.1")
    return sheet.rate("Board, plated through holes", _SOURCE)


def _surface_mount_board(sheet: Sheet) -> Rate:
    environment = sheet.condition("environment")
    sheet.factor("base", DATA.smt_board[COLUMN[environment]] * FIT, environment, "λg")
    return sheet.rate("Board, surface mount", _SOURCE)


METHOD = Method(
    title=f"{EDITION}, parts count",
    keys=("environment", "quality", "soldering"),
    part=_part,
    connection=mil217f.METHOD.connection,
    interconnect=_interconnect,
    models=mil217f.METHOD.models,
    limits=(
        "The design's own stresses and temperatures play no part: each environment has fixed ones.",
        *mil217f.METHOD.limits,
    ),
)

"""Soldering under MIL-HDBK-217F, counted once: per joint by 17.1, or for the whole board by section 16."""

from __future__ import annotations

from functools import partial

from relnet.methods.method import BOARD, Assembly, Tally
from relnet.methods.mil_217f.parts.connectors import connection
from relnet.methods.results import Rate
from relnet.methods.settings import MethodSettings
from relnet.methods.worksheet import Sheet

_HOW = {"mixed": "reflow, through-hole by hand", "machine": "all as reflow", "hand": "all by hand"}


def interconnect(assembly: Assembly, settings: MethodSettings) -> tuple[str, list[Tally]]:
    """What the setting `interconnect` has counted, and how, in words."""
    return _whole_board(assembly, settings) if settings.interconnect == "board" else per_joint(assembly, settings)


def per_joint(assembly: Assembly, settings: MethodSettings) -> tuple[str, list[Tally]]:
    """Each unit's surface-mount and through-hole joints, as connections of 17.1."""
    soldering, lands = settings.soldering.value, assembly.lands
    smd = {unit: own.smd for unit, own in lands.items()}
    tht = {unit: own.tht for unit, own in lands.items()}
    tallies = [
        Tally("joints", "Surface-mount joints", smd, partial(_joint, by_hand=soldering == "hand")),
        Tally("joints", "Through-hole joints", tht, partial(_joint, by_hand=soldering != "machine")),
    ]
    return f"per joint by 17.1 ({_HOW[soldering]})", tallies


def _joint(sheet: Sheet, by_hand: bool) -> Rate:
    sheet.model_inputs.condition("soldering")
    return connection(sheet, "hand-solder" if by_hand else "reflow")


def _whole_board(assembly: Assembly, settings: MethodSettings) -> tuple[str, list[Tally]]:
    from relnet.methods.mil_217f import boards

    board, holes = assembly.design.board, sum(lands.tht for lands in assembly.lands.values())
    machine = holes if settings.soldering.value == "machine" else 0
    plated = partial(boards.plated_holes, machine=machine, hand=holes - machine, board=board)
    tallies = [Tally("boards", "Plated holes", {BOARD: 1}, plated)]
    if parts := boards.fatigue_candidates(assembly.parts):
        fatigue = partial(boards.solder_fatigue, parts=parts, board=board)
        tallies.append(Tally("boards", "Solder fatigue", {BOARD: 1}, fatigue))
    return "for the whole board by section 16 (vias count as holes)", tallies

"""Predictions based on FIDES 2009 edition A and FIDES 2022 edition A, over a mission profile.

The two editions share their equations, and differ in `tables/`.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, partial

from relnet.design.message import message
from relnet.design.traced import default
from relnet.methods.fides import contacts, passives, semiconductors
from relnet.methods.fides.base_model import SYMBOLS, Model
from relnet.methods.fides.editions import FIRST_YEAR, amended_table, year_of
from relnet.methods.method import Assembly, Method, Tally
from relnet.methods.results import Rate
from relnet.methods.settings import MethodSettings
from relnet.methods.worksheet import PartSheet, Sheet
from relnet.methods.worksheet.row_choice import Choices, choose, models_in


@cache
def _models(year: int) -> Mapping[str, Model | passives.Ceramic]:
    rows = models_in(Model, passives.tables(year), semiconductors.tables(year), contacts.tables(year))
    return {**rows, **passives.tables(year).ceramics}


def _part(sheet: PartSheet) -> Rate:
    year = year_of(sheet)
    return choose(sheet, amended_table(Choices, "choices", year), _models(year)).rate(sheet)


def _interconnect(assembly: Assembly, settings: MethodSettings) -> tuple[str, list[Tally]]:
    joints = {unit: sum(lands) for unit, lands in assembly.lands.items()}
    model = partial(contacts.joint, board=assembly.design.board)
    return "in the parts' own models; the board by its joints", [Tally("joints", "Board, by its joints", joints, model)]


def _connection(sheet: Sheet, kind: str) -> Rate:
    if kind:
        note = "no model for connections was found: a joint's share of a board stands in"
        sheet.model_inputs.assume("fit", "", note)
        return contacts.joint(sheet, None)
    sheet.factor("base", 0.0, "", symbol="λ0")
    return sheet.rate("Your item", sheet.base_source)


def edition(year: int) -> Method:
    """The method with the tables of one year."""
    return Method(
        title=f"Based on FIDES {year}",
        keys=("ambient_c", "pi_process", "pi_ruggedising"),
        part=_part,
        connection=_connection,
        interconnect=_interconnect,
        symbols=SYMBOLS,
        models=partial(_models, year),
        profile=default("continuous", "never off, in a climate-controlled room"),
        limits=(
            message(
                "fides-from-secondary-sources",
                "The figures are from secondary sources, not from the guide: the result is FIDES-based, not compliant.",
            ),
            message(
                "profile-decides",
                "The mission profile can move the result tenfold. The ready profiles are relnet's own examples.",
            ),
            message("no-audits", "The guide's audits of process and suppliers are replaced by default factors."),
        ),
    )


METHOD = edition(FIRST_YEAR)

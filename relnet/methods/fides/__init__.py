"""A prediction based on FIDES 2009 edition A, over a mission profile."""

from __future__ import annotations

from functools import partial

from relnet.design.traced import default
from relnet.methods.choice import Choices, choose, models_in
from relnet.methods.fides import contacts, passives, semiconductors
from relnet.methods.fides.frame import Model, data
from relnet.methods.method import Assembly, Method, Tally
from relnet.methods.results import Rate
from relnet.methods.settings import MethodSettings
from relnet.methods.sheet import Sheet

_CHOICES = data(Choices, "choices")
MODELS = models_in(Model, passives.DATA, semiconductors.DATA, contacts.DATA)


def _interconnect(assembly: Assembly, settings: MethodSettings) -> tuple[str, list[Tally]]:
    joints = {unit: sum(lands) for unit, lands in assembly.lands().items()}
    model = partial(contacts.joint, board=assembly.design.board)
    return "in the parts' own models; the board by its joints", [Tally("joints", "Board, by its joints", joints, model)]


def _connection(sheet: Sheet, kind: str) -> Rate:
    if kind:
        sheet.assume("fit", "", "no model for connections was found: a joint's share of a board stands in")
        return contacts.joint(sheet, None)
    sheet.factor("base", 0.0, "", "λ0")
    return sheet.rate("Your item", sheet.base_source)


METHOD = Method(
    title="Based on FIDES 2009",
    keys=("ambient_c", "pi_process", "pi_ruggedising"),
    part=lambda sheet: choose(sheet, _CHOICES, MODELS).rate(sheet),
    connection=_connection,
    interconnect=_interconnect,
    models=MODELS.keys,
    profile=default("continuous", "never off, in a climate-controlled room"),
    limits=(
        "The figures are from secondary sources, not from the guide: the result is FIDES-based, not compliant.",
        "The mission profile can move the result tenfold. The ready profiles are relnet's own examples.",
        "The guide's audits of process and suppliers are replaced by default factors.",
    ),
)

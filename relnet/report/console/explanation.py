"""The text of `explain`: how one part's rate came about."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from relnet.analysis.members import boards_of
from relnet.analysis.study import Study
from relnet.design.element import Element
from relnet.design.notation.display import figure, percent
from relnet.design.traced import Traced
from relnet.methods.results import Rate, RatedPart
from relnet.report.console.terminal import Block, Line, finding_line
from relnet.report.heat.tables import temperature_split
from relnet.report.phrasing.inputs_in_words import origin_text, traced_text
from relnet.report.power.console import chain_table
from relnet.report.table import Column, Table


class Explanation(NamedTuple):
    """A terminal shows the outcome last, and a window first."""

    title: Line
    steps: list[Block]
    outcome: list[Block]


def explanation(study: Study, element: Element) -> list[Block]:
    """What the part was taken for, its inputs with their origins, its factors and its findings."""
    title, steps, outcome = explanation_in_parts(study, element)
    return [title, *steps, "", *outcome]


def explanation_in_parts(study: Study, element: Element) -> Explanation:
    """The same, for a reader that puts it in another order."""
    title, facts = Line(f"{element.key} {element.part.value}", "title"), _facts(study, element)
    rated = study.case.prediction.by_key.get(element.key)
    if not rated:
        reason = f"it is not fitted ({element.unfitted})" if element.unfitted else "parts of class none do not fail"
        return Explanation(title, [facts], [f"It adds nothing to the failure rate: {reason}."])
    temperature = temperature_split(study.case, rated.stressed)
    steps = [facts, *_chain(study, element), *_inputs(rated), *temperature, *_rate(rated.rate)]
    return Explanation(title, steps, list(_outcome(study, rated)))


def _facts(study: Study, element: Element) -> Table:
    part, lands = element.part, element.lands
    facts = [
        ("Symbol", part.symbol),
        ("Footprint", part.footprint),
        ("Class", element.kind),
        ("Decided by", element.rule),
        ("Unit", study.case.survey.unit_of[element.key].name),
        ("Joints", f"{lands.value.smd} surface-mount, {lands.value.tht} through-hole ({origin_text(lands)})"),
    ]
    return Table("", (Column(""), Column("")), [(label, text) for label, text in facts if text])


def _outcome(study: Study, part: RatedPart) -> Iterator[Line]:
    total = study.analyses.totals.sum_fit
    share = f", {percent(part.fit / total)} of the design's rate" if total else ""
    yield Line(f"{figure(part.fit)} FIT{share}", "title")
    yield from map(finding_line, study.findings_of.get(part.key, ()))


def _chain(study: Study, element: Element) -> Iterator[Table]:
    home = study.case.survey.homes[element.key]
    board = next(board for board in boards_of(study.case) if board.name == home.board)
    chain = chain_table(board.own.points.power, home.part)
    if chain.rows:
        yield chain


def _used(rate: Rate) -> dict[str, Traced[Any]]:
    """The inputs of a rate and of all its terms. Its own come last, and win."""
    used: dict[str, Traced[Any]] = {}
    for term in rate.terms:
        used.update(_used(term))
    return {**used, **dict(rate.inputs)}


def _inputs(part: RatedPart) -> Iterator[Table]:
    used = _used(part.rate)
    known = {**vars(part.stressed.element.traits), **vars(part.stressed.stress), "temperature_c": part.stressed.hot_c}
    others = {key: given for key, given in known.items() if given and not given.assumed and key not in used}
    for title, inputs in (("Inputs of the model", used), ("Also known", others)):
        if inputs:
            rows = [(key, traced_text(key, given), origin_text(given)) for key, given in inputs.items()]
            yield Table(title, (Column("Key"), Column("Value"), Column("Origin")), rows)


def _rate(rate: Rate) -> Iterator[Block]:
    for term in rate.terms:
        yield from _rate(term)
    rows = [(factor.symbol, factor.name, factor.value, factor.note) for factor in rate.factors]
    columns = (Column("Factor"), Column("Key"), Column("Value", figure), Column("How"))
    yield Table(f"{rate.model} ({rate.source})", columns, rows)
    yield Line(f"λ = {rate.formula} = {figure(rate.fit)} FIT", indent=2)
    for warning in rate.warnings:
        yield Line(f"warning: {warning}", "warning", 2)

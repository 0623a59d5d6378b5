"""λ0 of parts, joints, tracks and boards, from the chosen handbook."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from relnet.design.traced import Origin, default
from relnet.methods.choice import find_row
from relnet.methods.method import BOARD, Assembly, Tally
from relnet.methods.nominal.handbook import BaseRate, Handbook, shelf
from relnet.methods.results import Rate
from relnet.methods.settings import MethodSettings
from relnet.methods.sheet import PartSheet, Sheet

Finish = Callable[[Sheet, str, str], Rate]
"""Completes a sheet that holds λ0, given the model's name and source."""

_TITLES = {"joint": "Solder joint", "track": "Track", "board": "Printed board"}


def part_rate(sheet: PartSheet) -> str:
    """Notes λ0, and returns its source."""
    books = shelf(sheet.use.settings.handbook.value)
    for book in books:
        row = find_row(sheet, book.classes)
        if row:
            sheet.offer(row.factors)
        if row and row.base_fit is not None:
            break
    else:
        row = book.classes["unknown"][0]
    source = _base(sheet, row, book, books[0], sheet.kind)
    if row.per != "part" and not sheet.spec.base_fit:
        sheet.factor("elements", sheet.pins(2) if row.per == "contact" else sheet.poles(), f"{row.per}s")
    return source


def _base(sheet: Sheet, row: BaseRate, book: Handbook, chosen: Handbook, kind: str) -> str:
    sheet.condition("handbook")
    source, fit = row.source or book.title, row.base_fit or 0.0
    borrowed = book is not chosen and (book is not shelf(chosen.based_on)[0] or chosen.based_on == "combined")
    assumed = row.assumed or (f"the chosen handbook has no rate for {kind}: a built-in one stands in" * borrowed)
    if assumed:
        sheet.used(*(("class", default(kind, assumed)) if kind == "unknown" else ("base_fit", default(fit, assumed))))
    sheet.factor("base", fit, assumed or source, "λ0", Origin.DEFAULT if assumed else Origin.RULE)
    return sheet.base_source or source


def item_rate(sheet: Sheet, what: str, finish: Finish, title: str = "") -> Rate:
    books = shelf(sheet.use.settings.handbook.value)
    for book in books:
        if row := getattr(book, what):
            sheet.offer(row.factors)
            if row.base_fit is not None:
                break
    return finish(sheet, title or _TITLES[what], _base(sheet, row, book, books[0], f"a {what}"))


def connection(sheet: Sheet, kind: str, finish: Finish) -> Rate:
    return item_rate(sheet, "joint", finish, "" if kind else "Your item")


def interconnect(assembly: Assembly, settings: MethodSettings, finish: Finish) -> tuple[str, list[Tally]]:
    joints = {unit: sum(lands) for unit, lands in assembly.lands().items()}
    tracks = {unit.name: unit.spec.tracks.value if unit.spec.tracks else unit.connections for unit in assembly.units}
    books, adjusted = shelf(settings.handbook.value), {name.casefold() for name in settings.items}
    tallies = []
    for what, name, counts in (
        ("joint", "Solder joints", joints),
        ("track", "Tracks", tracks),
        ("board", "Printed board", {BOARD: 1}),
    ):
        rates = (row.base_fit for book in books if (row := getattr(book, what)) and row.base_fit is not None)
        # A handbook leaves something out by giving it the rate 0.
        if next(rates) or f"{what}s" in adjusted:
            tallies.append(Tally(f"{what}s", name, counts, partial(item_rate, what=what, finish=finish)))
    return "per " + ", ".join(tally.group[:-1] for tally in tallies) if tallies else "not counted", tallies

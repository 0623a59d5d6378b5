"""λ0 of parts, joints, tracks and boards, from the chosen handbook."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from relnet.design.traced import Origin
from relnet.methods.method import BOARD, Assembly, Tally
from relnet.methods.nominal.handbook import DEFAULT, BaseRate, Handbook, shelf
from relnet.methods.results import Rate
from relnet.methods.settings import MethodSettings
from relnet.methods.worksheet import Inputs, PartInputs, PartSheet, Sheet
from relnet.methods.worksheet.row_choice import find_row

_TITLES = {"joint": "Solder joint", "track": "Track", "board": "Printed board"}


class Entry(NamedTuple):
    """The row that gave λ0."""

    row: BaseRate
    book: Handbook
    source: str


Finish = Callable[[Sheet, str, Entry], Rate]
"""Completes a sheet that holds λ0, given the model's name."""


def part_base(sheet: PartSheet) -> Entry:
    """Enters λ0 in FIT, and for a rate per contact or pole their number."""
    inputs = sheet.new_inputs()
    row, book = part_row(sheet, inputs)
    entry = _base(sheet, inputs, row, book, sheet.kind)
    if row.per != "part" and not sheet.spec.base_fit:
        count = sheet.new_inputs()
        sheet.factor("elements", count.pins() if row.per == "contact" else count.poles(), f"{row.per}s", count)
    return entry


def part_row(sheet: PartSheet, inputs: PartInputs) -> tuple[BaseRate, Handbook]:
    """The first handbook with a rate for the part. The factors of those before it apply too."""
    books = shelf(sheet.use.settings.handbook.value)
    for book in books:
        row = find_row(inputs, book.classes)
        if row:
            sheet.offer(row.factors)
            if row.base_fit is not None:
                return row, book
    last_resort = books[-1]
    return last_resort.classes["unknown"][0], last_resort


def _base(sheet: Sheet, inputs: Inputs, row: BaseRate, book: Handbook, kind: str) -> Entry:
    chosen = shelf(inputs.condition("handbook"))[0]
    source, fit = row.source or book.title, row.base_fit or 0.0
    named_as_base = chosen.based_on != DEFAULT and book is shelf(chosen.based_on)[0]
    assumed = row.assumed
    if not assumed and book is not chosen and not named_as_base:
        assumed = f"the chosen handbook has no rate for {kind}: a built-in one stands in"
    if assumed and kind == "unknown":
        inputs.assume("class", kind, assumed)
    elif assumed:
        inputs.assume("base_fit", fit, assumed)
    origin = Origin.DEFAULT if assumed else Origin.RULE
    sheet.factor("base", fit, assumed or source, inputs, symbol="λ0", origin=origin)
    return Entry(row, book, sheet.base_source or source)


def item_rate(sheet: Sheet, what: str, finish: Finish, title: str = "") -> Rate:
    """The rate of one joint, track or board, from the first handbook that has it."""
    for book in shelf(sheet.use.settings.handbook.value):
        if what in book.item_rows:
            row = book.item_rows[what]
            sheet.offer(row.factors)
            if row.base_fit is not None:
                break
    return finish(sheet, title or _TITLES[what], _base(sheet, sheet.new_inputs(), row, book, f"a {what}"))


def connection(sheet: Sheet, kind: str, finish: Finish) -> Rate:
    """A user's item. These handbooks rate every kind of connection as a solder joint."""
    return item_rate(sheet, "joint", finish, "" if kind else "Your item")


def interconnect(assembly: Assembly, settings: MethodSettings, finish: Finish) -> tuple[str, list[Tally]]:
    """The joints, tracks and board that the handbook or the user gives a rate, and which they are, in words."""
    joints = {unit: sum(lands) for unit, lands in assembly.lands.items()}
    tracks = {unit.name: unit.spec.tracks.value if unit.spec.tracks else unit.connections for unit in assembly.units}
    books, adjusted = shelf(settings.handbook.value), {name.casefold() for name in settings.items}
    tallies, counted = [], []
    for what, name, counts in (
        ("joint", "Solder joints", joints),
        ("track", "Tracks", tracks),
        ("board", "Printed board", {BOARD: 1}),
    ):
        rows = [book.item_rows[what] for book in books if what in book.item_rows]
        base_fit = next(row.base_fit for row in rows if row.base_fit is not None)
        # A handbook leaves something out by giving it the rate 0.
        if base_fit or f"{what}s" in adjusted:
            tallies.append(Tally(f"{what}s", name, counts, partial(item_rate, what=what, finish=finish)))
            counted.append(what)
    how = f"per {', '.join(counted)}" if counted else "not counted"
    return how, tallies

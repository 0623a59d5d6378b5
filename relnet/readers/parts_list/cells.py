"""What the cells of one row say: how many parts, which, and whether they are fitted."""

from __future__ import annotations

import re

from relnet.design.model import Part
from relnet.design.notation.references import expand, is_full_range, latinise
from relnet.prepared.regexes import own_regex
from relnet.readers.parts_list.columns import Columns, Row
from relnet.readers.parts_list.vocabulary import means

_QUANTITY = own_regex(r"[x×']? ?(\d{1,3}(?: \d{3}){1,3}|\d{1,12})(?:[.,]0+)?(?: ?[^\W\d]+\.?)?(?: ?\([^()]*\))?")
_THOUSANDS = own_regex(r"\d[.,]\d{3}(?!\d)")
_REMARK = own_regex(r"([^\s,;()]{0,100}) ?\(([^()]*)\)")
_CAPITAL_MARKS = ("NP", "NF")
"""Of the short marks, those that mean nothing else beside a reference or a quantity."""
_CHIP_SIZES = {"201", "402", "603", "805"}


def quantity(text: str, alone: bool) -> int | None:
    """A whole number of parts. `1,000` is one or a thousand, so it is refused if it stands `alone`."""
    match = _QUANTITY.fullmatch(text)
    if not match or (alone and _THOUSANDS.search(text)):
        return None
    return int(match[1].replace(" ", ""))


def references(text: str, count: int | None) -> list[str]:
    """The references in a cell. The quantity settles whether `J1-2` and `PWR LED` name one part or two."""
    text = latinise(_REMARK.sub(r"\1 ", text) if "(" in text else text)
    listed = [word.strip() for word in re.split("[,;]", text) if word.strip()]
    if len(listed) == count and all(map(_may_be_one, listed)):
        return listed
    return expand(text)


def _may_be_one(text: str) -> bool:
    numbered = sum(word[-1].isdigit() for word in text.split())
    return numbered < 2 and not text.isdigit() and not is_full_range(text)


def says_not_fitted(text: str) -> bool:
    """True for `DNP`, and for a text with that in brackets: `2 (DNF)`."""
    return any(means(piece, "not_fitted") or piece.strip() in _CAPITAL_MARKS for piece in re.split("[()]", text))


def unfitted(row: Row, columns: Columns, refs: list[str]) -> dict[str, str]:
    """Why each of the row's unfitted parts is so. Raises ValueError for a mark that says neither yes nor no."""
    count = columns.text(row, "quantity")
    # A part that is in stock may be ordered zero times.
    if (quantity(count, alone=False) == 0 and not columns.is_cart) or says_not_fitted(count):
        return dict.fromkeys(refs, f"quantity {count}")
    for index in columns.roles["fitted"]:
        if means(row.cell(index), "no", "not_fitted", "short_marks"):
            return dict.fromkeys(refs, f"{columns.names[index]} column")
    cell = row.cell(columns.reference)
    remarked = _REMARK.findall(latinise(cell)) if "(" in cell else []
    reasons: dict[str, str] = {}
    for word, remark in remarked:
        if says_not_fitted(remark):
            reasons.update(dict.fromkeys(expand(word), f"marked {remark}"))
    for index in columns.roles["unfitted"]:
        reasons.update(dict.fromkeys(_marked(row.cell(index), refs), f"{columns.names[index]} column"))
    return reasons


def _marked(mark: str, refs: list[str]) -> list[str]:
    if not mark or means(mark, "no", "fitted"):
        return []
    if means(mark, "yes", "unfitted") or says_not_fitted(mark):
        return refs
    named = expand(latinise(mark))
    if not set(named) <= set(refs):
        raise ValueError(mark)
    return named


def template(row: Row, columns: Columns) -> Part:
    """The row's part, without a reference."""
    value_at, footprint_at = columns.filled(row, "value"), columns.filled(row, "footprint")
    roles = columns.roles
    used = {columns.reference, value_at, footprint_at, *roles["quantity"], *roles["unfitted"]}
    fields = {name: text for at, (name, text) in enumerate(zip(columns.names, row.cells)) if text and at not in used}
    footprint, description = row.cell(footprint_at), columns.text(row, "description")
    return Part(
        ref="",
        value=row.cell(value_at) or columns.text(row, "part_number"),
        # A spreadsheet takes 0603 for a number and drops its zero.
        footprint=f"0{footprint}" if footprint in _CHIP_SIZES else footprint,
        symbol=columns.text(row, "symbol"),
        description="" if description.isdigit() else description,
        fields=fields,
    )

"""Parts lists in CSV, TSV and XLSX, as tools export them and as people type them."""

from __future__ import annotations

from pathlib import Path

from relnet.design.model import Design
from relnet.readers.parts_list import delimited, workbook
from relnet.readers.parts_list.listing import Listing, list_parts
from relnet.support.errors import InputError

_LEFT_OUT = (
    "A parts list has no nets and no board: voltages and currents are not inferred, units do not follow the circuit, "
    "joints are estimated from footprints, and tracks and vias are left out."
)


def read(path: Path, data: bytes) -> Design | None:
    """The design in a parts list; None if the content is something else."""
    sheets = workbook.sheets(path, data) if workbook.is_workbook(data) else {"": delimited.rows(path, data)}
    listings = {name: found for name, rows in sheets.items() if (found := list_parts(path, rows))}
    if not listings:
        return None
    name = max(listings, key=lambda name: listings[name].rank)
    chosen = listings[name]
    if not chosen.parts:
        raise InputError("this parts list has headings but no parts", path)
    warnings = (_LEFT_OUT, *chosen.warnings, *_unread(name, listings))
    return Design(path.stem, "parts list", tuple(chosen.parts), files=(path,), warnings=warnings)


def _unread(chosen: str, listings: dict[str, Listing]) -> list[str]:
    """Warns of other sheets, unless they only repeat references, as an order form does."""
    return [
        f"Only the sheet {chosen!r} was read. {name!r} lists parts too: copy them over if they belong to the design."
        for name, listing in listings.items()
        if name != chosen and listing.parts and not listings[chosen].covers(listing)
    ]

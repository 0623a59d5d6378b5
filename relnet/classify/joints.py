"""Solder joints: from the board, or else from the footprint's name and the symbol's pins."""

from __future__ import annotations

import re

from relnet.classify.patterns import MAX_TEXT
from relnet.classify.specs import Facts
from relnet.design.model import Lands, Part
from relnet.design.traced import Origin, Traced, default

_GRID = re.compile(r"(?<![A-Z0-9.])([1-9]|0[1-9])X(\d{1,3})(?![\d.]|MM|X)")
_COUNTS = [
    re.compile(pattern)
    for pattern in (
        r"^(?:BGA|LGA)(\d{1,4})[CN]\d+P",  # IPC-7351
        r"\dP\d+X[\dX]+-(\d{1,4})[NLM]?(?![A-Z0-9])",
        r"(?<![A-Z])(?:SOT|TSOT|TO|SC)-?\d{2,3}[A-Z]{0,2}-(\d{1,2})L?(?![\d.]|EP)",
        r"(?:QF[NP]|DFN|SON|SOP|SOIC|(?<![A-Z])SO|SOJ|DI[PL]|SI[PL]|[BLP]GA|CSP|LCC|DSUB|(?<![A-Z])D[BE])[-_]?"
        r"(\d{1,3}|[12]\d{3}(?=[-_]\d\d\.?\d*X))[LW]?(?![\d.X]|[A-Z])",
        r"(?<![\d.])(\d{1,3})[-_]?(?:PINS?|LEADS?)(?![A-Z])",
    )
]
_EXPOSED = re.compile(r"(?<![A-Z0-9.])(\d)EP(?![A-Z])")
_MOUNTING_PADS = re.compile(r"-1MP(?![A-Z])")


def pins_in_name(footprint: str) -> int | None:
    """The pin count that a footprint's name states: `SOIC-8`, `2x05`, `SOT95P280X145-6N`."""
    name = footprint.rpartition(":")[2][:MAX_TEXT].upper()
    for pattern in _COUNTS:
        if found := pattern.search(name):
            return int(found[1]) or None
    grid = _GRID.search(name)
    connector = grid and re.search(r"HEAD|HDR|SOCKET|CONN|PIN|_P\d", footprint[:MAX_TEXT].upper())
    return (int(grid[1]) * int(grid[2]) or None) if grid and connector else None


def count_lands(part: Part, facts: Facts, named_pins: int | None) -> Traced[Lands]:
    """`facts` are the part's merged ones, and `named_pins` is what its footprint or package implies."""
    through = "mounting" in facts and facts["mounting"].value == "tht"

    def spread(count: int) -> Lands:
        return Lands(tht=count) if through else Lands(smd=count)

    if given := facts.get("joints"):
        return Traced(spread(given.value), given.origin, given.note)
    if part.lands is not None:
        return Traced(part.lands, Origin.FIELD, "the board")
    pins = facts.get("pins")
    if pins and pins.origin in (Origin.CONFIG, Origin.FIELD):
        return Traced(spread(pins.value), pins.origin, pins.note)
    name = part.footprint[:MAX_TEXT].upper()
    exposed = _EXPOSED.search(name)
    extra = (int(exposed[1]) if exposed else 0) + (2 if _MOUNTING_PADS.search(name) else 0)
    if named_pins and named_pins + extra >= len(part.pins):
        return Traced(spread(named_pins + extra), Origin.INFERRED, "the footprint's name")
    if part.pins:
        return Traced(spread(len(part.pins)), Origin.INFERRED, "the symbol's pins")
    return Traced(spread(pins.value), pins.origin, pins.note) if pins else default(spread(2))

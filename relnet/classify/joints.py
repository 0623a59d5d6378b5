"""Solder joints: from the board, or else from the footprint's name and the symbol's pins."""

from __future__ import annotations

from relnet.classify.facts import Facts
from relnet.classify.patterns import MAX_TEXT
from relnet.design.model import Lands, Part
from relnet.design.traced import Origin, Traced, default
from relnet.prepared.regexes import own_regex

_EXPOSED = own_regex(r"(?<![A-Z0-9.])(\d)EP(?![A-Z])")
_MOUNTING_PADS = own_regex(r"-1MP(?![A-Z])")


def count_lands(part: Part, facts: Facts, named_pins: tuple[int, str] | None) -> Traced[Lands]:
    """`facts` are the part's merged ones, and `named_pins` is the count that a name implies, and that name."""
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
    extra = _pads_beside_the_pins(part.footprint[:MAX_TEXT].upper())
    count, place = named_pins or (0, "")
    if count and count + extra >= part.pin_count:
        return Traced(spread(count + extra), Origin.INFERRED, place)
    if part.pins:
        return Traced(spread(part.pin_count), Origin.INFERRED, "the symbol's pins")
    return Traced(spread(pins.value), pins.origin, pins.note) if pins else default(spread(2))


def _pads_beside_the_pins(footprint: str) -> int:
    """KiCad's `1EP` is one exposed pad, and its `-1MP` a pair of mounting pads."""
    exposed = _EXPOSED.search(footprint)
    exposed_pads = int(exposed[1]) if exposed else 0
    mounting_pads = 2 if _MOUNTING_PADS.search(footprint) else 0
    return exposed_pads + mounting_pads

"""The names that KiCad gives to nets."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from relnet.readers.kicad.conventions import net_name
from relnet.readers.kicad.schematic.library import LibraryPin
from relnet.readers.kicad.schematic.placed import Placed, unit_letter

End = tuple[Placed, str, LibraryPin]
"""A placed symbol, the number of one of its pads, and the pin that stands for that pad."""


class ExportedNet(NamedTuple):
    """The pieces of drawing to which KiCad 9 gives one name."""

    name: str
    pieces: frozenset[Hashable]
    is_as_drawn: bool
    is_certain: bool
    """It is the same in every order that was tried."""


def unique(name: str, taken: set[str]) -> str:
    """The name, with `_1`, `_2`... if it is taken already. It is added to `taken`."""
    candidate, count = name, 0
    while candidate in taken:
        count += 1
        candidate = f"{name}_{count}"
    taken.add(candidate)
    return candidate


def name_after_pins(ends: Sequence[End], marked_unconnected: bool) -> str | None:
    """`Net-(U1-OUT)` or `Net-(R1-Pad2)`."""
    if len(ends) < 2:
        return None
    on_board = [(unit, number, pin) for unit, number, pin in ends if unit.symbol.flags.on_board] or ends
    names = [_name_after_pin(unit, number, pin.name, marked_unconnected) for unit, number, pin in on_board]
    return min([name for name in names if "-Pad" not in name] or names)


def _name_after_pin(unit: Placed, number: str, name: str, unconnected: bool) -> str:
    start, pad = "unconnected-(" if unconnected else "Net-(", f"-Pad{net_name(number)}"
    if unit.ref.endswith("?"):
        return f"{start}{unit.symbol.uuid}{pad})"
    if not name or name == number:
        return f"{start}{unit.ref}{pad})"
    shared = unit.library.pins_named(unit.unit, unit.symbol.style)[name] > 1
    letter = unit_letter(unit.unit) if unit.library.units > 1 else ""
    return f"{start}{unit.ref}{letter}-{net_name(name)}{pad if shared or unconnected else ''})"

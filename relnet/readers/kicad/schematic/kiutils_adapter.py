"""The schematic items that kiutils models rightly in every KiCad version, as plain values.

Those that the scanner has taken by a shortcut are built already, and need no model.
Symbols and sheets are read in `sheet_reader` and `library`: kiutils misreads hidden pins, and knows no variants.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

from relnet.design.model import Point
from relnet.readers.kicad.sexpr import Node, number

Spot = tuple[int, int]
"""In KiCad's own schematic unit, 100 nm, in which points that touch are equal."""

_LABELS = {
    "label": "LocalLabel",
    "global_label": "GlobalLabel",
    "hierarchical_label": "HierarchicalLabel",
    "pin": "HierarchicalPin",
}


class Label(NamedTuple):
    scope: str
    """`label`, `global_label`, `hierarchical_label`, or `pin` on a sheet."""
    text: str
    at: Spot
    is_output: bool = False
    """Of a pin on a sheet."""


def spot(x: str, y: str) -> Spot:
    """The point that two coordinates in millimetres name."""
    return _in_units(x), _in_units(y)


@lru_cache(maxsize=8192)
def _in_units(coordinate: str) -> int:
    """A drawing lies on a grid, so the same few coordinates recur."""
    return round(number(coordinate) * 10_000)


def millimetres(at: Spot) -> Point:
    """A spot in the unit that the rest of relnet uses."""
    return at[0] / 10_000, at[1] / 10_000


def _spot(position: Any) -> Spot:
    return spot(position.X, position.Y)


def _item(model: str, node: Node, leading: int, *heads: str) -> Any:
    """The node as kiutils models it, without what a newer KiCad may have added, on which kiutils can fail."""
    from kiutils.items import schitems

    kept = [item for item in node if type(item) is list and item and item[0] in heads]
    if len(kept) != len(heads) or list in map(type, node[:leading]):
        raise ValueError(node[0])
    try:
        return getattr(schitems, model).from_sexpr([*node[:leading], *kept])
    except Exception:  # kiutils raises nothing narrower
        raise ValueError(node[0]) from None


def _line(node: Node) -> tuple[Spot, Spot]:
    start, end = _item("Connection", node, 1, "pts").points
    return _spot(start), _spot(end)


def slanted_line(start: Spot, size: Spot) -> tuple[Spot, Spot]:
    """The two ends of a bus entry, the short line from a bus to a wire."""
    (x, y), (width, height) = start, size
    return start, (x + width, y + height)


def _bus_entry(node: Node) -> tuple[Spot, Spot]:
    entry = _item("BusEntry", node, 1, "at", "size")
    return slanted_line(_spot(entry.position), _spot(entry.size))


def _mark(node: Node) -> Spot:
    return _spot(_item("Junction" if node[0] == "junction" else "NoConnect", node, 1, "at").position)


def label(node: Node) -> Label:
    """A label of any scope, or a pin on a sheet's box, which names a net likewise."""
    if isinstance(built := node[-1], Label):
        return built
    on_sheet = node[0] == "pin"
    item = _item(_LABELS[node[0]], node, 3 if on_sheet else 2, "at")
    if on_sheet:
        return Label(node[0], item.name, _spot(item.position), item.connectionType == "output")
    return Label(node[0], item.text, _spot(item.position))


_READERS = {"wire": _line, "bus": _line, "bus_entry": _bus_entry, "junction": _mark, "no_connect": _mark}


def wiring(node: Node) -> Any:
    """The ends of a wire, bus or bus entry, the spot of a junction or no-connect mark, or a label."""
    return node[-1] if isinstance(node[-1], tuple) else _READERS.get(node[0], label)(node)

"""A footprint's pads, and the soldered lands that they form."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from typing import NamedTuple

from relnet.design.model import Lands, Pin
from relnet.readers.kicad.sexpr import Node, atom, by_head, children
from relnet.readers.kicad.shapes import Box, angle, bounds, corners, moved, point, trace
from relnet.support.sets import Sets

_TOUCH_MM = 1e-4


class Pad(NamedTuple):
    pin: Pin
    kind: str
    """`smd` or `thru_hole` where it is soldered; otherwise empty."""
    copper: bool
    box: Box
    """In the footprint's frame."""


def read_pad(node: Node, footprint_angle: float, copper_layers: Container[str]) -> Pad:
    """A pad's pin, how it is soldered, and the box that it covers."""
    keys = by_head(node)
    kind, layers = atom(node, 2), keys.get("layers", ())
    copper = kind != "np_thru_hole" and any(layer.endswith(".Cu") or layer in copper_layers for layer in layers[1:])
    # A pad's angle in the file includes its footprint's.
    turn = 0 if atom(node, 3) == "circle" else angle(keys["at"]) - footprint_angle
    # KiCad 10 names the net; earlier versions give its number first.
    net = keys.get("net", [])
    name = atom(net, len(net) - 1)
    pin = Pin(atom(node), name or None, atom(keys.get("pinfunction")), atom(keys.get("pintype")).partition("+")[0])
    soldered = copper and kind in ("smd", "thru_hole")
    return Pad(pin, kind if soldered else "", copper, _box(keys, turn))


def _box(keys: Mapping[str, Node], turn: float) -> Box:
    (x, y), (width, height) = point(keys["at"]), point(keys["size"])
    shapes = children(keys["primitives"]) if "primitives" in keys else []
    offsets = children(keys["drill"], "offset") if "drill" in keys else []
    across, down = abs(width) / 2, abs(height) / 2
    if not (shapes or offsets or turn):
        return x - across, y - down, x + across, y + down
    points = corners((-across, -down, across, down))
    for shape in shapes:
        points += trace(shape[0], by_head(shape))
    for offset in offsets:
        points = moved(points, point(offset), 0)
    return bounds(moved(points, (x, y), turn))


def count_lands(pads: Iterable[Pad]) -> Lands:
    """The solder joints of a footprint. Pads that share a number and touch make one."""
    by_number: dict[str, list[Pad]] = defaultdict(list)
    for pad in pads:
        if pad.kind:
            by_number[pad.pin.number].append(pad)
    # Of an exposed pad and its thermal vias, the largest tells how the land is soldered.
    kinds = [max(land, key=_area).kind for namesakes in by_number.values() for land in _touching(namesakes)]
    return Lands(kinds.count("smd"), kinds.count("thru_hole"))


def _area(pad: Pad) -> float:
    left, top, right, bottom = pad.box
    return (right - left) * (bottom - top)


def _touching(pads: Sequence[Pad]) -> Iterable[Sequence[Pad]]:
    if len(pads) == 1:
        return [pads]
    pads = sorted(set(pads), key=lambda pad: (pad.box, pad.kind))
    joined: Sets[int] = Sets()
    for index, pad in enumerate(pads):
        _, top, right, bottom = pad.box
        for other in range(index + 1, len(pads)):
            other_left, other_top, _, other_bottom = pads[other].box
            if other_left > right + _TOUCH_MM:
                break
            if other_top <= bottom + _TOUCH_MM and other_bottom >= top - _TOUCH_MM:
                joined.join(index, other)
    lands: dict[int, list[Pad]] = defaultdict(list)
    for index, pad in enumerate(pads):
        lands[joined.find(index)].append(pad)
    return lands.values()

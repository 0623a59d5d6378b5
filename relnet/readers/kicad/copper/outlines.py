"""The shapes of pads, holes and drawings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from relnet.design.model import Point
from relnet.prepared.regexes import own_regex
from relnet.readers.kicad.copper.model import Shape
from relnet.readers.kicad.sexpr import Node, atom, by_head, children, number
from relnet.readers.kicad.shapes import corners, moved, point, trace

_CLOSED = ("poly", "rect", "circle")
_FARTHEST_SUM_MM = 1e12
_FILL = own_regex(r"(\(filled_polygon\s(?:\s*\((?:layer|island)[^()]*\))*\s*\(pts\s)((?:\s*\(xy [^()]*\))+)")


def with_flat_fills(text: str) -> str:
    """A zone's `(pts (xy 1 2) (xy 3 4))` as `(pts 1 2 3 4)`. Fills are most of a board, and so parse much faster."""
    return _FILL.sub(lambda fill: fill[1] + fill[2].replace("(xy", " ").replace(")", " "), text)


def fill_points(fill: Mapping[str, Node]) -> list[Point]:
    """From the first arc on, the points are still lists."""
    items = fill["pts"][1:]
    kinds = list(map(type, items))
    first_list = kinds.index(list) if list in kinds else len(items)
    flat = list(map(float, items[:first_list]))
    if len(flat) % 2 or not sum(map(abs, flat)) < _FARTHEST_SUM_MM:
        raise ValueError("a point lacks a number, or has one that is no place")
    xs, ys = flat[0::2], flat[1::2]
    closed_rest = trace("gr_poly", {"pts": items[first_list:]})
    return [*zip(xs, ys), *closed_rest[:-1]]


def length(node: Node | None, index: int = 1) -> float:
    """A width, size or drill; 0 where the file gives none."""
    value = number(node[index]) if node else 0.0
    if value < 0:
        raise ValueError(value)
    return value


def placed(shape: Shape, origin: Point, degrees: float) -> Shape:
    """The shape turned about its own origin, and then moved to `origin`."""
    return shape._replace(points=moved(shape.points, origin, degrees))


def drawing(node: Node) -> Shape | None:
    """A `gr_` or `fp_` item; None for one that is no shape, such as a text."""
    keys, kind = by_head(node), node[0][3:]
    points = trace(node[0], keys)
    if not points:
        return None
    width = length(keys.get("width") or by_head(keys.get("stroke", [])).get("width"))
    filled_in_kicad_5 = kind == "poly" or not width
    filled = atom(keys["fill"]) in ("yes", "solid") if "fill" in keys else filled_in_kicad_5
    return Shape(points, width / 2, is_area=filled and kind in _CLOSED)


def rounded_box(width: float, height: float, radius: float) -> Shape:
    """A pad's outline about its centre. With the greatest radius it is an oval or a circle."""
    radius = min(radius, width / 2, height / 2)
    right, bottom = width / 2 - radius, height / 2 - radius
    if right and bottom:
        return Shape(corners((-right, -bottom, right, bottom)), radius, is_area=True)
    return Shape([(-right, -bottom), (right, bottom)] if right or bottom else [(0.0, 0.0)], radius)


def pad_shapes(form: str, keys: Mapping[str, Node]) -> Iterator[Shape]:
    """About the pad's own origin, before it is turned. Chamfers and the slant of a trapezoid are left out."""
    width, height = length(keys["size"]), length(keys["size"], 2)
    if form == "custom":
        form = atom(by_head(keys.get("options", [])).get("anchor")) or "circle"
        yield from filter(None, map(drawing, children(keys.get("primitives", []))))
    if form == "circle":
        yield rounded_box(width, width, width)
    elif form == "oval":
        yield rounded_box(width, height, width)
    else:
        share = length(keys.get("roundrect_rratio")) if form == "roundrect" else 0.0
        yield rounded_box(width, height, share * min(width, height))


def drill_size(drill: Node | None) -> tuple[float, float]:
    """Width and height: `(drill 0.8)` or `(drill oval 1 2)`. A surface pad's `drill` holds only an offset."""
    sizes = [length(drill, index) for index in range(1, len(drill or ())) if atom(drill, index) not in ("", "oval")]
    return (sizes[0], sizes[-1]) if sizes else (0.0, 0.0)


def drill_offset(drill: Node | None) -> Point:
    """How far the pad's copper lies from its hole."""
    offset = by_head(drill or []).get("offset")
    return point(offset) if offset else (0.0, 0.0)

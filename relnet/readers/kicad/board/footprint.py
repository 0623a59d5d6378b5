"""One footprint of a board, as a part."""

from __future__ import annotations

from collections.abc import Container, Mapping
from typing import NamedTuple

from relnet.design.model import UNNAMED_SHEET, Part, Pin, Placement, Point
from relnet.design.notation.references import natural
from relnet.readers.kicad.board.grammar import Line
from relnet.readers.kicad.board.lands import Pad, count_lands, read_pad
from relnet.readers.kicad.conventions import blank, expand, is_users_field, plain_value, unescape
from relnet.readers.kicad.sexpr import Node, atom, by_head, children, properties
from relnet.readers.kicad.shapes import angle, bounds, corners, moved, point, trace
from relnet.readers.kicad.variants import NO_CHANGE, Flags, read_variants

_SHAPES = frozenset(("fp_line", "fp_rect", "fp_circle", "fp_arc", "fp_poly"))


class Context(NamedTuple):
    copper_layers: Container[str]
    variables: Mapping[str, str]
    variant: str | None


class Footprint(NamedTuple):
    part: Part
    edges: list[list[Point]]
    """What it draws of the board's edge."""


def read_footprint(node: Node, context: Context) -> Footprint:
    """The part that a footprint stands for, with its fields, pins, joints and place."""
    keys = by_head(node)
    at, turn = (point(keys["at"]), angle(keys["at"])) if "at" in keys else ((0.0, 0.0), 0.0)
    pads = [read_pad(pad, turn, context.copper_layers) for pad in children(node, "pad")]
    change = read_variants(node).get(context.variant, NO_CHANGE) if context.variant else NO_CHANGE
    texts = {atom(text).title(): atom(text, 2) for text in children(node, "fp_text") if atom(text) != "user"}
    raw = {**texts, **properties(node), **change.fields}

    def variable(name: str) -> str | None:
        return raw.get(name) or raw.get(name.title()) or context.variables.get(name)

    fields = {name: unescape(expand(text, variable)) if "{" in text else blank(text) for name, text in raw.items()}
    drawn = _drawn(node)
    attributes = keys.get("attr", ())
    uuid = atom(keys.get("path")).lower()
    side = "back" if atom(keys.get("layer")).startswith(("B.", "Back", "Cuivre")) else "front"
    part = Part(
        ref=fields.get("Reference") or "?",
        value=plain_value(fields.get("Value", "")),
        footprint=unescape(atom(node)),
        description=fields.get("ki_description", ""),
        keywords=fields.get("ki_keywords", ""),
        fields={name: text for name, text in fields.items() if is_users_field(name)},
        pins=_pins(pads),
        sheet=_sheet(atom(keys.get("sheetname")) or raw.get("Sheetname") or raw.get("Sheet name", ""), uuid),
        uuid=uuid,
        unfitted=change.unfitted("dnp" in attributes, context.variant),
        in_bom=change.applied_to(Flags(in_bom="exclude_from_bom" not in attributes)).in_bom,
        footprint_description=f"{atom(keys.get('descr'))} {atom(keys.get('tags'))}".strip(),
        lands=count_lands(pads),
        placement=Placement(at, side, tuple(moved(_body(drawn, pads), at, turn))),  # type: ignore[arg-type]
    )
    return Footprint(part, [moved(edge, at, turn) for edge in drawn.get("Cuts", ())])


def _drawn(node: Node) -> dict[str, list[list[Point]]]:
    """The shapes by the last word of their layer."""
    drawn: dict[str, list[list[Point]]] = {}
    for item in children(node):
        if isinstance(line := item[-1], Line):
            drawn.setdefault(line.layer.rpartition(".")[2], []).append(line.ends)
        elif item[0] in _SHAPES:
            keys = by_head(item)
            layer = atom(keys.get("layer")).rpartition(".")[2]
            if layer in ("Cuts", "CrtYd") or (layer in ("Fab", "SilkS") and "CrtYd" not in drawn):
                drawn.setdefault(layer, []).append(trace(item[0], keys))
    return drawn


def _body(drawn: Mapping[str, list[list[Point]]], pads: list[Pad]) -> list[Point]:
    shapes = drawn.get("CrtYd") or drawn.get("Fab") or drawn.get("SilkS", [])
    points = [at for shape in shapes for at in shape]
    for pad in pads:
        left, top, right, bottom = pad.box
        points += (left, top), (right, bottom)
    return corners(bounds(points)) if points else []


def _pins(pads: list[Pad]) -> tuple[Pin, ...]:
    pins: dict[str, Pin] = {}
    for pad in pads:
        number = pad.pin.number
        if pad.copper and number and not (number in pins and pins[number].net):
            # KiCad 10 appends the number to the pin's name.
            name = blank(pad.pin.name.removesuffix(f"_{number}"))
            pins[number] = pad.pin if name == pad.pin.name else pad.pin._replace(name=name)
    return tuple(pins[number] for number in sorted(pins, key=natural))


def _sheet(name: str, uuid: str) -> str:
    """KiCad 9 saves the sheet's path, 6 to 8 its name, and earlier ones only its identifier."""
    above = uuid.rpartition("/")[0].strip("/")
    if name.startswith("/"):
        return name if name.endswith("/") else f"{name}/"
    return f"/{name or UNNAMED_SHEET + above}/" if above else "/"

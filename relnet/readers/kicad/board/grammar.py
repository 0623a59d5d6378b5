"""What the scanner keeps of a board, and its shortcuts for the lists that make up most of one."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from relnet.design.model import Point
from relnet.readers.kicad.sexpr import (
    NUMBER,
    NUMBERS,
    PLAIN_TEXT,
    STROKE,
    UUID,
    Grammar,
    Layout,
    Node,
    Parser,
    number,
)

_GRAMMAR = Grammar(
    skipped="uuid|tstamp|stroke|segment|effects|model|polygon|fill_segments|fill|fp_text\\s+user"
    "|gr_text|gr_text_box|fp_text_box|dimension|image|table|generated|group|embedded_files|setup|net_class|teardrops",
    trimmed="property|fp_text|via|filled_polygon",
)


class Line(NamedTuple):
    """A footprint's straight line. It ends the node, where a shortcut has built it."""

    layer: str
    ends: list[Point]


@lru_cache(maxsize=4096)
def _line(head: str, x1: str, y1: str, x2: str, y2: str, layer: str) -> list[Node]:
    """Like footprints have the same lines."""
    return [[head, Line(layer.strip('"'), [(number(x1), number(y1)), (number(x2), number(y2))])]]


def _pad(
    head: str, name: str, kind: str, shape: str, at: str, size: str, layers: str, *texts: str | None
) -> list[Node]:
    pad = [head, name, kind, shape, at.split(), size.split(), ["layers", *layers.split('"')[1::2]]]
    pad += [[key, text] for key, text in zip(("net", "pinfunction", "pintype"), texts) if text is not None]
    return [pad]


def _zone_fill(_: str, points: str) -> list[Node]:
    """Nothing, if the points' brackets pair off. To delete the rest is faster than to match it."""
    brackets = points.encode().translate(None, b"xy-.0123456789 \t\n")
    if brackets != b"()" * (len(brackets) // 2):
        raise ValueError
    return []


_LAYOUTS = (
    Layout(
        "fp_line",
        rf"~\(start {NUMBER} {NUMBER}\)~\(end {NUMBER} {NUMBER}\)~(?:{STROKE}|)"
        rf'\(layer ("[.\w]*"|[.\w]+)\)~(?:\(width {NUMBERS}\)~|)(?:{UUID}|\(tstamp [-\w]*\)~|)\)',
        _line,
    ),
    Layout(
        "pad",
        rf" {PLAIN_TEXT} ([a-z_]+) ([a-z]+)~\((at {NUMBERS})\)~\((size {NUMBERS})\)~(?:\(drill [.0-9 oval]*\)~|)"
        r'\(layers((?: "[^"\\]*")*)\)~(?:\((?:remove_unused_layers|roundrect_rratio) [.0-9a-z]*\)~)*'
        rf"(?:\(net (?:[0-9]+ |){PLAIN_TEXT}\)~|)(?:\(pinfunction {PLAIN_TEXT}\)~|)(?:\(pintype {PLAIN_TEXT}\)~|)"
        rf"{UUID}\)",
        _pad,
    ),
    Layout("filled_polygon", r'~(?:\(layer "[.\w]*"\)~|)\(pts((?:\n[ \t]*\([^\n]*)*)\n[ \t]*\)~\)', _zone_fill),
)


def board_parser() -> Parser:
    """A parser that passes over tracks, zone fills and texts."""
    return Parser(_GRAMMAR, _LAYOUTS)

"""A `.kicad_pcb` of KiCad 4 or later, as a design."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from relnet.design.model import Board, Design, Part, Point
from relnet.prepared.regexes import own_regex
from relnet.readers.kicad.board.footprint import Context, read_footprint
from relnet.readers.kicad.board.grammar import board_parser
from relnet.readers.kicad.board.layers import copper_layers_in
from relnet.readers.kicad.conventions import file_version, format_name, newer_warning
from relnet.readers.kicad.settings import Settings, choose_variant, settings_for
from relnet.readers.kicad.sexpr import MALFORMED, Node, atom, by_head, children, malformed
from relnet.readers.kicad.shapes import trace
from relnet.readers.kicad.title_block import title_block, title_variables
from relnet.readers.panel import one_of_panel
from relnet.support.errors import InputError

_TRACK_WIDTH = own_regex(r"\(segment\s(?:\s*locked)?(?:\s*\((?:start|end|locked)\s[^()]*\))+\s*\(width\s+([\d.]+)\s*\)")


def read(path: Path, text: str, variant: str | None) -> Design:
    """The design as a board alone tells it: a part for each footprint, with its pads' nets."""
    root = board_parser().parse(text, path)
    known = (atom(by_head(item).get("name")) for item in children(by_head(root).get("variants", []), "variant"))
    settings = settings_for(path)
    return _design(path, text, root, settings, choose_variant(variant, (*known, *settings.variants), path))


def read_for_project(path: Path, text: str, variant: str | None) -> Design | None:
    """None for a board without footprints, such as a new project's. The schematic has vouched for the variant."""
    root = board_parser().parse(text, path)
    if root[0] != "kicad_pcb":
        raise InputError("this is no KiCad board", path, 1, "Restore it from a backup, or name the schematic alone.")
    if not by_head(root).keys() & {"footprint", "module"}:
        return None
    return _design(path, text, root, settings_for(path), variant)


def _design(path: Path, text: str, root: Node, settings: Settings, variant: str | None) -> Design:
    keys = by_head(root)
    copper = set(copper_layers_in(keys.get("layers", [])))
    if not copper:
        raise InputError("the board has no table of layers", path, remedy="Save it again from KiCad.")
    variables = {**{atom(item): atom(item, 2) for item in children(root, "property")}, **settings.variables}
    context = Context(copper, variables, variant)
    parts: list[Part] = []
    edges: list[list[Point]] = []
    for item in children(root):
        try:
            if item[0] in ("footprint", "module"):
                part, drawn = read_footprint(item, context)
                parts.append(part)
                edges += drawn
            elif item[0].startswith("gr_"):
                shape = by_head(item)
                if atom(shape.get("layer")) == "Edge.Cuts":
                    edges.append(trace(item[0], shape))
        except MALFORMED:
            raise malformed(text, path, root, item) from None
    version = file_version(atom(keys.get("version")))
    design = Design(
        path.stem,
        format_name("board", version),
        _apart_by_instance(parts),
        _board(root, text, len(copper), edges),
        files=(path, *settings.files),
        variant=variant,
        warnings=newer_warning("board", version),
        title_block=title_block(title_variables(keys.get("title_block")), variables),
    )
    return one_of_panel(design)


def _board(root: Node, text: str, layers: int, edges: Sequence[Sequence[Point]]) -> Board:
    vias = Counter(map(_via_kind, children(root, "via")))
    widths = [float(width) for width in set(_TRACK_WIDTH.findall(text)) if re.fullmatch(r"\d{0,4}\.?\d+", width)]
    return Board(
        copper_layers=layers,
        vias=sum(vias.values()),
        blind_vias=vias["blind"] + vias["buried"],
        micro_vias=vias["micro"],
        narrowest_track_mm=min(filter(None, widths), default=None),
        outline=tuple(tuple(edge) for edge in edges if edge),
    )


def _via_kind(via: Node) -> str:
    """`blind`, `buried`, `micro`, or empty for a via through the whole board."""
    return next((word for word in via[1:] if isinstance(word, str) and word != "locked"), "")


def _apart_by_instance(parts: Sequence[Part]) -> tuple[Part, ...]:
    """KiCad 6 to 8 save only a sheet's own name, which copies of it under different parents share."""
    instances: dict[str, dict[str, int]] = defaultdict(dict)
    for part in parts:
        if part.uuid and part.sheet != "/":
            copies = instances[part.sheet]
            copies.setdefault(part.uuid.rpartition("/")[0], len(copies) + 1)
    apart = []
    for part in parts:
        if part.uuid and len(copies := instances[part.sheet]) > 1:
            number = copies[part.uuid.rpartition("/")[0]]
            part = replace(part, sheet=f"{part.sheet.removesuffix('/')} ({number})/")
        apart.append(part)
    return tuple(apart)

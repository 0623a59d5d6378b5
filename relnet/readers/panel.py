"""Recognises a panel, which holds several copies of one board, and keeps one of them."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from relnet.design.message import message
from relnet.design.model import Design, Part
from relnet.prepared.regexes import own_regex

MAX_BOARDS = 500
_KIKIT_NET = own_regex(r"Board_(\d{1,9})-")
_SAME_PLACE_MM = 0.02
_NEAREST = 16
"""A part on a neighbouring board may be nearer than the one on the same board. So many are tried."""


def one_of_panel(design: Design) -> Design:
    """Any other board is returned as it is."""
    named = _by_net_names(design.parts)
    if len({frozenset(_contents(parts).items()) for parts in named}) > 1:
        warning = message(
            "panel-of-different-boards",
            "This is a panel of {count} boards that differ. They are counted together, as one design.",
            count=len(named),
        )
        return replace(design, warnings=(warning, *design.warnings))
    copies = _copies(design.parts)
    count, kept = (len(named), named[0]) if len(named) > 1 else _by_layout(copies)
    if count < 2 or not design.board:
        return design
    # What has no net belongs to the board if it repeats with it. The rest is on the panel's frame.
    anchors = copies[_identity(kept[0])]
    for same in copies.values():
        is_loose = len(same) == count == len(anchors) and not _is_wired(same[0])
        if is_loose and (beside := _copy_beside(kept[0], anchors, same)):
            kept.append(beside)
    board = design.board
    return replace(
        design,
        parts=tuple(map(_with_plain_nets, kept)),
        board=replace(
            board,
            vias=round(board.vias / count),
            blind_vias=round(board.blind_vias / count),
            micro_vias=round(board.micro_vias / count),
            copies=count,
        ),
        warnings=(_panel_warning(count), *design.warnings),
    )


def _is_wired(part: Part) -> bool:
    return any(pin.net for pin in part.pins)


def _identity(part: Part) -> tuple[str, str, str]:
    """The same for the copies of a part, which keep their link to the schematic even if they are renamed."""
    return part.uuid or part.ref, part.value, part.footprint


def _copies(parts: Sequence[Part]) -> dict[tuple[str, str, str], list[Part]]:
    copies = defaultdict(list)
    for part in parts:
        copies[_identity(part)].append(part)
    return copies


def _contents(parts: Sequence[Part]) -> Counter[tuple[str, str]]:
    return Counter((part.value, part.footprint) for part in parts)


def _by_net_names(parts: Sequence[Part]) -> list[list[Part]]:
    """The wired parts of each board of a KiKit panel; nothing if a part is wired to no board, or to several."""
    boards: dict[int, list[Part]] = defaultdict(list)
    for part in filter(_is_wired, parts):
        marks = [_KIKIT_NET.match(pin.net) for pin in part.pins if pin.net]
        numbers = {int(mark[1]) for mark in marks if mark}
        if len(numbers) != 1:
            return []
        boards[numbers.pop()].append(part)
    return [boards[number] for number in sorted(boards)]


def _by_layout(copies: dict[tuple[str, str, str], list[Part]]) -> tuple[int, list[Part]]:
    """A panel made by pasting: every wired part comes equally often, and each time in the same place on its board."""
    wired = [same for same in copies.values() if _is_wired(same[0])]
    counts = {len(same) for same in wired}
    annotated = not any(same[0].ref.endswith(("?", "**")) for same in wired)
    if len(wired) < 2 or len(counts) > 1 or not 1 < max(counts) <= MAX_BOARDS or not annotated:
        return 1, []
    anchors, *others = wired
    anchor = min(anchors, key=_from_corner)
    kept = [anchor]
    for same in others:
        beside = _copy_beside(anchor, anchors, same)
        if beside is None:
            return 1, []
        kept.append(beside)
    return len(anchors), kept


def _copy_beside(anchor: Part, anchors: Sequence[Part], copies: Sequence[Part]) -> Part | None:
    """The copy on the anchor's board: it is as far from it as every other anchor is from some copy."""
    for copy in sorted(copies, key=lambda copy: _distance(anchor, copy))[:_NEAREST]:
        apart = _distance(anchor, copy)
        if all(any(abs(_distance(other, one) - apart) < _SAME_PLACE_MM for one in copies) for other in anchors):
            return copy
    return None


def _distance(first: Part, second: Part) -> float:
    return math.dist(first.placement.at, second.placement.at) if first.placement and second.placement else math.inf


def _from_corner(part: Part) -> float:
    return math.hypot(*part.placement.at) if part.placement else math.inf


def _with_plain_nets(part: Part) -> Part:
    pins = (pin._replace(net=pin.net and _KIKIT_NET.sub("", pin.net, 1)) for pin in part.pins)
    return replace(part, pins=tuple(pins))


def _panel_warning(count: int) -> str:
    return message("panel", "This is a panel of {count} boards. The parts and the rate are those of one.", count=count)

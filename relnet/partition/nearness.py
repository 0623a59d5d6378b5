"""Finds a part's nearest neighbours on the board without comparing every pair."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from relnet.design.element import Element

Box = tuple[float, float, float, float]
_MOST_COMPARED = 200


def _box(element: Element) -> Box | None:
    placement = element.part.placement
    if not placement:
        return None
    xs, ys = zip(*(placement.outline or (placement.at,)))
    return min(xs), min(ys), max(xs), max(ys)


def _distance(a: Box, b: Box) -> float:
    """The gap between two bodies; their centres settle it where they overlap."""
    gap = math.hypot(max(a[0] - b[2], b[0] - a[2], 0), max(a[1] - b[3], b[1] - a[3], 0))
    return gap + 0.1 * math.hypot(a[0] + a[2] - b[0] - b[2], a[1] + a[3] - b[1] - b[3])


class Neighbourhood:
    """The placed parts among `candidates`, which are indices into `members`, on a grid."""

    def __init__(self, members: Sequence[Element], candidates: Iterable[int]) -> None:
        self._members = members
        self._boxes = {number: box for number in candidates if (box := _box(members[number]))}
        self._cells: dict[tuple[int, int], list[int]] = defaultdict(list)
        self._span = math.isqrt(len(self._boxes) // 3) + 1
        low_x, low_y, high_x, high_y = zip(*self._boxes.values() or [(0.0, 0.0, 0.0, 0.0)])
        self._corner = min(low_x), min(low_y)
        self._pitch = max(max(high_x) - min(low_x), max(high_y) - min(low_y), 1.0) / self._span
        for number, box in self._boxes.items():
            for cell in self._cover(box, 0):
                self._cells[cell].append(number)

    def _cover(self, box: Box, margin: int) -> list[tuple[int, int]]:
        left, top, right, bottom = (
            min(max(int((edge - self._corner[side % 2]) / self._pitch), 0), self._span) for side, edge in enumerate(box)
        )
        columns = range(max(left - margin, 0), min(right + margin, self._span) + 1)
        return [(x, y) for x in columns for y in range(max(top - margin, 0), min(bottom + margin, self._span) + 1)]

    def nearest(self, number: int, count: int) -> list[int]:
        box = self._boxes.get(number) or _box(self._members[number])
        if not box or not self._boxes:
            return []
        margin, found = 1, set[int]()
        while len(found) < count and margin < 2 * self._span + 2:
            cells = (self._cells.get(cell, ())[:_MOST_COMPARED] for cell in self._cover(box, margin))
            found = {other for cell in cells for other in cell if other != number}
            margin *= 2
        return sorted(found, key=lambda other: (_distance(box, self._boxes[other]), other))[:count]

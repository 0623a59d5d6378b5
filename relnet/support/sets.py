"""Disjoint sets."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Generic, TypeVar

T = TypeVar("T", bound=Hashable)


class Sets(Generic[T]):
    """networkx has this too, but importing it takes longer than reading a schematic."""

    def __init__(self) -> None:
        self._above: dict[T, T] = {}

    def find(self, item: T) -> T:
        """The item that stands for all those which are joined with this one."""
        above = self._above
        root = above.get(item)
        if root is None:
            return item
        if root not in above:
            return root
        while root in above:
            root = above[root]
        # Hang all that was passed straight on the root, which shortens the next search.
        while item in above:
            above[item], item = root, above[item]
        return root

    def join(self, first: T, second: T) -> None:
        """Make one set of the sets of two items."""
        above = self._above
        if first in above:
            first = self.find(first)
        if second in above:
            second = self.find(second)
        if first != second:
            above[second] = first

    def copy(self) -> Sets[T]:
        """The same sets, which can be joined further while these stay as they are."""
        twin: Sets[T] = Sets()
        twin._above = dict(self._above)
        return twin

"""What the questions about one board's inlets and rails share."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from functools import cached_property

from relnet.analysis.doubt.what_if import Alike
from relnet.analysis.members import Member, qualified
from relnet.analysis.questions.question import KeyPath
from relnet.analysis.study import Study
from relnet.design.model import Part
from relnet.power.results import OpenPoint, Rail

_PASSES_VOLTAGE_ON = ("diode", "switch", "transistor", "contact", "resistor")


class BoardSupplies:
    """Rails and parts have the names of the board's own files. An answer's effect is that on the whole product."""

    def __init__(self, study: Study, board: Member[Study]) -> None:
        self._study, self.board = study, board
        self.case = board.own.case
        self.design, self.tree = self.case.survey.design, self.case.points.power.tree

    @cached_property
    def parts(self) -> dict[str, Part]:
        return {part.key: part for part in self.design.parts}

    def open_points(self, *topics: str) -> list[OpenPoint]:
        return [point for point in self.case.points.power.open_points if point.topic in topics]

    def children(self, rail: Rail) -> list[Rail]:
        return self.tree.children.get(rail.name, [])

    def passed_on_to(self, rail: Rail) -> list[Rail]:
        """The rails that get its voltage through one diode, switch or resistor."""
        return [child for child in self.children(rail) if child.main_supply.role in _PASSES_VOLTAGE_ON]

    def parts_on(self, rails: Iterable[Rail]) -> set[str]:
        """The keys of the parts that have a pin on one of these rails."""
        keys: set[str] = set()
        for rail in rails:
            for net in rail.nets:
                keys.update(self.design.keys_on_net.get(net, ()))
        return keys

    def converters_on(self, rails: Iterable[Rail]) -> Iterator[str]:
        """The keys of the parts that make a further rail from one of these."""
        for rail in rails:
            yield from (child.main_supply.ref for child in self.children(rail))

    def place(self, rail: Rail, key: str) -> KeyPath:
        """Where in `relnet.yaml` an answer about this rail goes."""
        return "rails", qualified(self.board.name, rail.name), key

    def groups(self, keys: Iterable[str]) -> list[Alike]:
        """The groups of like parts to which these parts of the board belong."""
        group_of = self._study.what_if.group_of
        named = (self.board.qualified(key) for key in sorted(keys))
        return list(dict.fromkeys(group_of[key] for key in named if key in group_of))

    def factor(self, groups: Iterable[Alike], inputs: Collection[str]) -> float:
        """By which the MTBF moves over these assumed inputs of these parts."""
        return self._study.unknowns.factor(self._study.unknowns.of(groups, inputs))


def is_unnamed(rail: Rail) -> bool:
    """Whether KiCad made up the net's name, which then tells a reader nothing."""
    return rail.name.startswith("Net-(")

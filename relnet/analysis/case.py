"""A design under given conditions: all that a prediction depends on. What-ifs are changed copies of it."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from relnet.analysis.members import Member, boards_of, qualified
from relnet.analysis.sameness import Sameness
from relnet.design.element import Element, Unit
from relnet.design.frozen import frozen, replace
from relnet.design.model import Design, Part
from relnet.methods import predict, predict_items, rater_for
from relnet.methods.method import Assembly
from relnet.methods.prediction.rating import Rater
from relnet.methods.results import Item, Prediction, Rate
from relnet.methods.settings import MethodSettings
from relnet.stress import load_part
from relnet.stress.checks import PartCheck, check_parts
from relnet.stress.policy import Policy, load_policy
from relnet.stress.results import OperatingPoints, StressedPart
from relnet.stress.settings import StressSettings
from relnet.thermal.results import BoardHeat
from relnet.thermal.settings import ThermalSettings


class Home(NamedTuple):
    """Where a product has a part from. For a single board, the names are empty."""

    board: str
    copy: str
    part: Part
    """Under the key and with the nets that it has on its board."""


@frozen
class Survey:
    """What was read, classified and partitioned."""

    design: Design
    elements: tuple[Element, ...]
    units: tuple[Unit, ...]
    files: tuple[Path, ...]
    """Design, configuration and rule files."""
    warnings: tuple[str, ...]
    members: tuple[Member[Survey], ...] = ()
    """The boards, if this is a product."""

    @cached_property
    def homes(self) -> dict[str, Home]:
        """By part key."""
        homes = {}
        for board in boards_of(self):
            for copy in board.copies:
                for element in board.own.elements:
                    homes[qualified(copy, element.key)] = Home(board.name, copy, element.part)
        return homes

    @cached_property
    def _first_copies(self) -> dict[str, str]:
        return {board.name: board.copies[0] for board in boards_of(self)}

    def first_copy(self, key: str) -> str:
        """The key of the same part on the first copy of its board, under which its findings stand."""
        home = self.homes[key]
        return qualified(self._first_copies[home.board], home.part.key)

    def named(self, name: str) -> list[Element]:
        """The parts called R1, Controller/R1 or Relay card#2/R1. Unless a copy is named, the first stands for all."""
        found = []
        for element in self.elements:
            home, names = self.homes[element.key], [element.key]
            if element.key == self.first_copy(element.key):
                own = (home.part.key, home.part.ref)
                names += (*own, *(qualified(home.board, one) for one in own))
            if name.casefold() in map(str.casefold, names):
                found.append(element)
        return found

    @cached_property
    def unit_of(self) -> dict[str, Unit]:
        return {key: unit for unit in self.units for key in unit.keys}


@frozen
class Case:
    survey: Survey
    points: OperatingPoints
    stress: StressSettings
    methods: MethodSettings
    thermal: ThermalSettings = ThermalSettings()
    heat: BoardHeat | None = None
    """The solved board, under `thermal: board`."""

    @property
    def members(self) -> tuple[Member[Case], ...]:
        """The boards, if this is a product."""
        return ()

    def rate(self, part: StressedPart) -> Rate:
        """One loaded part's failure rate, by this case's method and conditions."""
        return rater_for(self.stress.ambient_c, self.methods)(part)

    def fit(self, part: StressedPart) -> float:
        """The figure of that rate alone, which is quicker."""
        return self._untraced_rater(part).fit

    @cached_property
    def _untraced_rater(self) -> Rater:
        return rater_for(self.stress.ambient_c, self.methods, is_traced=False)

    def items(self, before: Case) -> Sequence[Item]:
        """The joints and other items alone. `before` is the same design under other conditions, already loaded."""
        # Only the board models look at the parts' temperatures.
        assembly = self.assembly if self.methods.interconnect == "board" else before.assembly
        return predict_items(assembly, self.stress.ambient_c, self.methods)

    def load(self, element: Element) -> StressedPart:
        """One part with its loads and temperatures in this case."""
        if self.heat:
            element = self.heat.mounted(element, self.stress.ambient_c.value)
        return load_part(element, self.survey.unit_of[element.key], self.points, self.stress)

    def sameness(self, element: Element) -> Sameness:
        """Everything that a part's loads, temperatures and rate follow from."""
        key = element.key
        found, added_traits = self.points.stress.get(key), self.points.power.traits.get(key)
        unit_rise_c, place = self.survey.unit_of[key].spec.rise_c, key if self.heat else ""
        return Sameness(element.first_alike or key, found, added_traits, unit_rise_c, place)

    def likeness(self, element: Element) -> Hashable:
        """Equal for parts whose rates are sure to be, under any what-if."""
        return self.sameness(element).without_evidence()

    @cached_property
    def parts(self) -> tuple[StressedPart, ...]:
        """The counted parts with their loads. The same ones, such as the capacitors of one rail, are loaded once."""
        loaded: dict[Sameness, StressedPart] = {}
        parts = []
        for element in self.survey.elements:
            if not element.counted:
                continue
            sameness = self.sameness(element)
            first = loaded.get(sameness)
            if first is None:
                first = loaded[sameness] = replace(self.load(element), first_twin=element.key)
            # Loading gives a part a new spec where it assumes a rating.
            own = element if first.element.spec is element.spec else element.with_spec(first.element.spec)
            unit = self.survey.unit_of[element.key]
            parts.append(StressedPart(own, unit, first.stress, first.air_c, first.hot_c, first.first_twin))
        return tuple(parts)

    @cached_property
    def assembly(self) -> Assembly:
        return Assembly(self.survey.design, self.survey.units, self.parts)

    @cached_property
    def policy(self) -> Policy:
        return load_policy(self.stress.derating)

    @cached_property
    def checks(self) -> tuple[PartCheck, ...]:
        return check_parts(self.parts, self.points, self.policy)

    @cached_property
    def prediction(self) -> Prediction:
        return predict(self.assembly, self.stress.ambient_c, self.methods)

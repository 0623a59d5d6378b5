"""A product under given conditions. Each board is loaded and rated by its own case; this one only gathers."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from relnet.analysis.case import Case, Survey
from relnet.analysis.members import Member, boards_of, naming_errors, qualified
from relnet.analysis.product.conditions import common_conditions, refuse_unlike_rates
from relnet.design.element import Element
from relnet.design.frozen import frozen
from relnet.design.message import about
from relnet.design.stated.stress import Stress
from relnet.design.traced import Traced
from relnet.methods import basis_of, predict
from relnet.methods.method import BOARD, Assembly
from relnet.methods.results import Item, Prediction, Rate
from relnet.methods.settings import MethodSettings
from relnet.stress.results import OperatingPoints, SimulationMatch, StressedPart
from relnet.stress.settings import StressSettings

ASSEMBLY = "Assembly"
"""The unit of the product's own items, such as cables."""


def product_case(
    survey: Survey, members: Sequence[Member[Case]], stress: StressSettings, methods: MethodSettings
) -> ProductCase:
    """One case for the whole product, which hands each part to its board's case."""
    return ProductCase(survey, _points(members), stress, methods, as_read=_AsRead(tuple(members), stress, methods))


@frozen
class _AsRead:
    members: tuple[Member[Case], ...] = ()
    stress: StressSettings = StressSettings()
    methods: MethodSettings = MethodSettings()


@frozen
class ProductCase(Case):
    as_read: _AsRead = _AsRead()
    """The boards and settings before any what-if."""

    @cached_property
    def members(self) -> tuple[Member[Case], ...]:
        """What a what-if or sweep has changed in the product's settings holds for every board."""
        stress, methods = _changes(self.stress, self.as_read.stress), _changes(self.methods, self.as_read.methods)
        members = []
        for member in self.as_read.members:
            case = member.own
            if stress:
                case = replace(case, stress=replace(case.stress, **stress))
            if methods:
                case = replace(case, methods=replace(case.methods, **methods))
            members.append(member.holding(case))
        return tuple(members)

    @cached_property
    def _board_cases(self) -> dict[str, Case]:
        return {board.name: board.own for board in boards_of(self)}

    def _on_its_board(self, element: Element) -> tuple[Case, Element]:
        """The case of the element's board, and the element under the name that it has there."""
        home = self.survey.homes[element.key]
        return self._board_cases[home.board], replace(element, part=home.part)

    def _in_product(self, part: StressedPart, element: Element) -> StressedPart:
        """A board's loaded part, under the names that the product gives to this element and its unit."""
        board, unit = self.survey.homes[element.key].board, self.survey.unit_of[element.key]
        first_twin = qualified(board, part.first_twin) if part.first_twin else ""
        return replace(part, element=replace(part.element, part=element.part), unit=unit, first_twin=first_twin)

    def load(self, element: Element) -> StressedPart:
        case, own = self._on_its_board(element)
        return self._in_product(case.load(own), element)

    def likeness(self, element: Element) -> Hashable:
        case, own = self._on_its_board(element)
        return self.survey.homes[element.key].board, case.likeness(own)

    def rate(self, part: StressedPart) -> Rate:
        return self._board_cases[self.survey.homes[part.element.key].board].rate(part)

    def fit(self, part: StressedPart) -> float:
        return self._board_cases[self.survey.homes[part.element.key].board].fit(part)

    def items(self, before: Case) -> Sequence[Item]:
        items = []
        for member, was in zip(self.members, before.members):
            items += _of_copies(member, member.own.items(was.own))
        own_items, _ = self._own_items
        return [*items, *own_items]

    @cached_property
    def parts(self) -> tuple[StressedPart, ...]:
        loaded = {}
        for board, case in self._board_cases.items():
            loaded.update({(board, part.element.key): part for part in case.parts})
        parts = []
        for element in self.survey.elements:
            if element.counted:
                home = self.survey.homes[element.key]
                parts.append(self._in_product(loaded[home.board, home.part.key], element))
        return tuple(parts)

    @cached_property
    def _own_items(self) -> tuple[list[Item], tuple[str, ...]]:
        """Those under the product's `items:`, and the warnings about them."""
        if not self.methods.items:
            return [], ()
        settings = replace(self.methods, interconnect="none")
        found = predict(Assembly(self.survey.design, self.survey.units, ()), self.stress.ambient_c, settings)
        items = [replace(item, unit=ASSEMBLY) if item.unit == BOARD else item for item in found.items]
        return items, found.warnings

    @cached_property
    def prediction(self) -> Prediction:
        members = []
        for member in self.members:
            with naming_errors(member.name):
                members.append(member.holding(member.own.prediction))
        refuse_unlike_rates(members, self.survey.files[0])
        parts = []
        for part in self.parts:
            home = self.survey.homes[part.element.key]
            parts.append(replace(self._board_cases[home.board].prediction.by_key[home.part.key], stressed=part))
        own_items, own_warnings = self._own_items
        items = [item for member in members for item in _of_copies(member, member.own.items)]
        conditions, differences = common_conditions(members)
        of_boards = (about(member.name, warning) for member in members for warning in member.own.warnings)
        whole = replace(
            members[0].own,
            conditions=conditions,
            interconnect="; ".join(dict.fromkeys(member.own.interconnect for member in members)),
            parts=tuple(parts),
            items=(*items, *own_items),
            limits=tuple(dict.fromkeys(limit for member in members for limit in member.own.limits)),
            warnings=(*differences, *of_boards, *own_warnings),
        )
        return replace(whole, basis=basis_of(whole, self.rate, _fit_by_board_models(whole, members)))


def _fit_by_board_models(whole: Prediction, members: Sequence[Member[Prediction]]) -> float | None:
    """The product's sum with `interconnect: board` for each board that now counts its joints."""
    changes = [
        member.count * (member.own.basis.board_fit - member.own.fit)
        for member in members
        if member.own.basis.board_fit is not None
    ]
    return whole.fit + sum(changes) if changes else None


def _changes(settings: object, before: object) -> dict[str, Any]:
    return {key: value for key, value in vars(settings).items() if value is not getattr(before, key)}


def _of_copies(member: Member[object], items: Sequence[Item]) -> list[Item]:
    return [replace(item, unit=qualified(copy, item.unit)) for copy in member.copies for item in items]


def _points(members: Sequence[Member[Case]]) -> OperatingPoints:
    stress: dict[str, Stress] = {}
    rails: dict[str, Traced[float]] = {}
    simulations: list[SimulationMatch] = []
    for member in members:
        points = member.own.points
        for copy in member.copies:
            stress.update((qualified(copy, key), loads) for key, loads in points.stress.items())
            rails.update((qualified(copy, net), volts) for net, volts in points.rails.items())
        for match in points.simulations:
            parts = tuple(member.qualified(key) for key in match.parts)
            simulations.append(replace(match, file=qualified(member.name, match.file), parts=parts))
    return OperatingPoints(
        stress=stress,
        rails=rails,
        simulations=tuple(simulations),
        files=tuple(file for member in members for file in member.own.points.files),
        warnings=tuple(about(member.name, warning) for member in members for warning in member.own.points.warnings),
    )

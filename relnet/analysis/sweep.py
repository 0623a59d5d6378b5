"""The same design under other conditions or methods."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from relnet.analysis.case import Case
from relnet.design.traced import Origin, Traced
from relnet.methods.settings import Environment, MethodName


class Point(NamedTuple):
    ambient_c: float
    fit: float
    """Of all parts and items, as `Prediction.fit`."""


def sweep_temperature(case: Case, ambients: Iterable[float]) -> tuple[Point, ...]:
    return tuple(Point(ambient, at_ambient(case, ambient).prediction.fit) for ambient in ambients)


def at_ambient(case: Case, ambient_c: float) -> Case:
    if ambient_c == case.stress.ambient_c.value:
        return case
    return replace(case, stress=replace(case.stress, ambient_c=Traced(ambient_c, Origin.CONFIG, "sweep")))


def in_environment(case: Case, environment: Environment) -> Case:
    return replace(case, methods=replace(case.methods, environment=Traced(environment, Origin.CONFIG, "sweep")))


def by_method(case: Case, method: MethodName) -> Case:
    return case if method == case.methods.method else replace(case, methods=replace(case.methods, method=method))

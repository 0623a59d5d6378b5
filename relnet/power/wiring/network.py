"""Nodal analysis of a small network of resistors and diodes. Nodes are numbers, so equal ones are solved once."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

CLOSED_OHMS = 1e-4
OPEN_OHMS = 1e17
_BLOCKING_OHMS = 1e13
"""A diode that is off leaks far more than an open switch, so a switched-off LED hands its supply's voltage on."""
_ROUNDS = 12
_TOLERANCE_V = 1e-9


class Edge(NamedTuple):
    first: int
    second: int
    ohms: float
    drop: float | None = None
    """Of a diode, which is ideal but for this and conducts from `first` to `second` only."""


class Solution(NamedTuple):
    volts: tuple[float, ...]
    """By node."""
    amps: tuple[float, ...]
    """By edge, from `first` to `second`."""


@lru_cache(maxsize=16384)
def solve_network(edges: tuple[Edge, ...], held: tuple[float | None, ...]) -> Solution | None:
    """`held` has the voltage of each node, or None for those to be solved. Each needs a path to a held one.

    One diode at a time is switched, until all agree with their voltages. None if they never do.
    """
    conducting = [edge.drop is None for edge in edges]
    diodes = [position for position, edge in enumerate(edges) if edge.drop is not None]
    for _ in range(_ROUNDS + 2 * len(diodes)):
        volts = _node_voltages(edges, conducting, held)
        excess = [volts[edge.first] - volts[edge.second] - (edge.drop or 0) for edge in edges]
        wrong = [at for at in diodes if _is_in_wrong_state(conducting[at], excess[at])]
        if not wrong:
            amps = [over / edge.ohms if on else 0.0 for edge, over, on in zip(edges, excess, conducting)]
            return Solution(tuple(round(value, 9) for value in volts), tuple(round(value, 10) for value in amps))
        worst = max(wrong, key=lambda at: abs(excess[at]))
        conducting[worst] = not conducting[worst]
    return None


def _node_voltages(edges: Sequence[Edge], conducting: Sequence[bool], held: Sequence[float | None]) -> list[float]:
    """Removes one free node after the other. Only positive conductances are added, so no digits are lost."""
    siemens: list[dict[int, float]] = [{} for _ in held]
    pushed_amps = [0.0] * len(held)
    for (first, second, ohms, drop), on in zip(edges, conducting):
        conductance = 1 / (ohms if on else _BLOCKING_OHMS)
        siemens[first][second] = siemens[second][first] = siemens[first].get(second, 0) + conductance
        if on and drop:
            pushed_amps[first] += conductance * drop
            pushed_amps[second] -= conductance * drop
    free = [node for node, volts in enumerate(held) if volts is None]
    for node in free:
        total = sum(siemens[node].values())
        for first, weight in siemens[node].items():
            if held[first] is not None:
                continue
            del siemens[first][node]
            pushed_amps[first] += pushed_amps[node] * weight / total
            for second, other in siemens[node].items():
                if second != first:
                    siemens[first][second] = siemens[first].get(second, 0) + weight * other / total
    volts = [value or 0.0 for value in held]
    for node in reversed(free):
        pulled = sum(weight * volts[other] for other, weight in siemens[node].items())
        volts[node] = (pulled + pushed_amps[node]) / sum(siemens[node].values())
    return volts


def _is_in_wrong_state(conducts: bool, excess_v: float) -> bool:
    """Whether a diode conducts below its forward drop, or blocks above it."""
    return excess_v < -_TOLERANCE_V if conducts else excess_v > _TOLERANCE_V

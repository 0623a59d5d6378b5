"""Clusters of signal nets that discrete parts join, and their solution at every extreme of switches and drivers."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from relnet.design.notation.references import summarise
from relnet.design.traced import Traced
from relnet.power.assumptions import Drop
from relnet.power.levels import Evidence, Level, figure_between, hull, steady
from relnet.power.wiring.branches import Branch
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.network import Edge, Solution, solve_network

MAX_BUSES = 100
_MAX_STATES = 64
_MAX_DOUBTFUL_ENDS = 2
_ABSURD_A = 20.0
"""With no resistor to set it, a current says only that the voltages around it are nominal."""


class Cluster(NamedTuple):
    buses: list[Bus]
    branches: list[Branch]
    ends: list[Bus]
    """The buses that it hangs on, whose levels are already set."""


class BranchLoad(NamedTuple):
    branch: Branch
    volts: Traced[float]
    amps: Traced[float] | None


class Solved(NamedTuple):
    levels: dict[Bus, Level]
    loads: list[BranchLoad]


class Web:
    """Branches by the buses that they join."""

    def __init__(self, branches: Iterable[Branch]) -> None:
        self.branches = list(branches)
        self._at: dict[Bus, list[int]] = defaultdict(list)
        for position, branch in enumerate(self.branches):
            self._at[branch.first].append(position)
            self._at[branch.second].append(position)

    def at(self, bus: Bus) -> list[Branch]:
        return [self.branches[position] for position in self._at.get(bus, ())]

    def clusters(self, buses: Iterable[Bus], held: Collection[Bus]) -> Iterator[Cluster]:
        seen: set[Bus] = set()
        for start in buses:
            if start in held or start in seen:
                continue
            seen.add(start)
            if start not in self._at:
                yield Cluster([start], [], [])
                continue
            inner, positions, ends = [start], dict[int, None](), dict[Bus, None]()
            for bus in inner:
                for position in self._at[bus]:
                    positions[position] = None
                    far = self.branches[position].other_end(bus)
                    if far in held:
                        ends[far] = None
                    elif far not in seen:
                        seen.add(far)
                        inner.append(far)
            yield Cluster(inner, [self.branches[position] for position in positions], list(ends))


class _Way(NamedTuple):
    """A branch without its part, between the numbers of its nodes."""

    first: int
    second: int
    ohms: tuple[float, ...]
    drop: Drop | None
    is_resistor: bool


class _End(NamedTuple):
    """The figures of a level."""

    volts: tuple[float, ...]
    """Those that it takes in turn, with typical assumptions."""
    doubt: tuple[float, float] | None
    """The least and the greatest that a steady one may be, if they differ."""


class _Doubt(NamedTuple):
    """One choice for everything that is assumed: the steady voltages, and which drop the junctions have."""

    volts: Sequence[Sequence[float]]
    drop: str


class _Figures(NamedTuple):
    """Each list has an entry for each doubt, that with typical assumptions first."""

    volts: list[list[list[float]]]
    """By bus, its voltages in all states."""
    drops: list[list[float]]
    """By branch, the peak across it."""
    amps: list[list[float]]
    is_absurd: bool


def solve_cluster(cluster: Cluster, ends: Sequence[Level]) -> Solved | None:
    """`ends` are the levels of the cluster's ends. None if it is too large, or does not settle."""
    held = tuple(map(_end, ends))
    states = math.prod(len(end.volts) for end in held) * math.prod(len(branch.ohms) for branch in cluster.branches)
    if states > _MAX_STATES or len(cluster.buses) > MAX_BUSES:
        return None
    figures = _solve(len(cluster.buses), _ways(cluster), held)
    is_exact = states == 1 and all(level.is_steady for level in ends)
    if not figures or (figures.is_absurd and is_exact):
        return None
    keys = tuple(dict.fromkeys(branch.element.key for branch in cluster.branches))
    strongest_bus, strongest = max(zip(cluster.ends, ends), key=lambda end: abs(end[1].volts))
    contested = any(level.contested for level in ends)
    levels = {}
    for bus, volts in zip(cluster.buses, figures.volts):
        evidence = Evidence("network", keys[:8], strongest_bus.name)
        level = _exact(volts, evidence) if is_exact else Level(min(volts[0]), max(volts[0]), evidence)
        levels[bus] = level._replace(contested=True) if contested else level
    note = f"{summarise(keys, 3)} on {strongest.note}"
    loads = []
    for branch, drops, currents in zip(cluster.branches, figures.drops, figures.amps):
        is_told = branch.role == "resistor" or not figures.is_absurd
        amps = _figure(currents, note, is_exact, contested) if is_told else None
        loads.append(BranchLoad(branch, _figure(drops, note, is_exact, contested), amps))
    return Solved(levels, loads)


def _end(level: Level) -> _End:
    is_doubtful = level.is_steady and level.low < level.high
    return _End(tuple(sorted(set(level.ends))), (level.low, level.high) if is_doubtful else None)


def _ways(cluster: Cluster) -> tuple[_Way, ...]:
    nodes = {bus: node for node, bus in enumerate((*cluster.buses, *cluster.ends))}
    return tuple(
        _Way(nodes[branch.first], nodes[branch.second], branch.ohms, branch.drop, branch.role == "resistor")
        for branch in cluster.branches
    )


@lru_cache(maxsize=1024)
def _solve(bus_count: int, ways: tuple[_Way, ...], ends: tuple[_End, ...]) -> _Figures | None:
    """It sees nothing but figures, so like clusters are solved once."""
    runs = [_solutions(bus_count, ways, doubt) for doubt in _doubts(ways, ends)]
    if not all(runs):
        return None
    volts, drops, amps = [], [], []
    for node in range(bus_count):
        volts.append([[solution.volts[node] for solution in run] for run in runs])
    for position, way in enumerate(ways):
        drops.append([max(abs(each.volts[way.first] - each.volts[way.second]) for each in run) for run in runs])
        amps.append([max(abs(each.amps[position]) for each in run) for run in runs])
    is_absurd = any(peaks[0] > _ABSURD_A for way, peaks in zip(ways, amps) if not way.is_resistor)
    return _Figures(volts, drops, amps, is_absurd)


def _exact(volts: list[list[float]], evidence: Evidence) -> Level:
    typical, *others = (run[0] for run in volts)
    return steady(typical, evidence, *others)


def _figure(peaks: list[float], note: str, is_exact: bool, contested: bool) -> Traced[float]:
    """The first of the peaks is that with typical assumptions."""
    return figure_between(peaks[0], 0 if contested else min(peaks), max(peaks), note, bound=not is_exact)


def _doubts(ways: Sequence[_Way], ends: Sequence[_End]) -> Iterator[_Doubt]:
    """The typical choice, and then the extreme ones."""
    volts = [end.volts for end in ends]
    yield _Doubt(volts, "typical")
    drops = ("least", "most") if any(way.drop for way in ways) else ("typical",)
    doubtful = {position: end.doubt for position, end in enumerate(ends) if end.doubt}
    if not doubtful and len(drops) == 1:
        return
    for drop in drops:
        for extremes in product(*islice(doubtful.values(), _MAX_DOUBTFUL_ENDS)):
            chosen = dict(zip(doubtful, extremes))
            yield _Doubt([[chosen[end]] if end in chosen else each for end, each in enumerate(volts)], drop)


def _solutions(bus_count: int, ways: Sequence[_Way], doubt: _Doubt) -> list[Solution]:
    """One for each state of the switches and drivers; none if one has no solution."""
    free = (None,) * bus_count
    choices = []
    for way in ways:
        drop = way.drop and getattr(way.drop, doubt.drop)
        choices.append([Edge(way.first, way.second, ohms, drop) for ohms in way.ohms])
    states = product(product(*choices), product(*doubt.volts))
    found = [solve_network(edges, (*free, *end_volts)) for edges, end_volts in states]
    solved = [solution for solution in found if solution]
    return solved if len(solved) == len(found) else []


def bounded_by_ends(cluster: Cluster, levels: Mapping[Bus, Level]) -> Solved:
    """Without solving it: nets that only such parts join stay between the voltages that they hang on."""
    return Solved(dict.fromkeys(cluster.buses, hull(levels[end] for end in cluster.ends)), [])

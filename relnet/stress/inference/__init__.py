"""Stresses that the nets tell without a simulation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from relnet.design.stress import Stress
from relnet.design.traced import Traced
from relnet.stress.circuit import Circuit
from relnet.stress.inference.bounds import bound_signals
from relnet.stress.inference.levels import Level
from relnet.stress.inference.loads import Loads
from relnet.stress.inference.network import solve_networks
from relnet.stress.inference.rails import find_rails


class Inferred(NamedTuple):
    stress: dict[str, Stress]
    rails: dict[str, Traced[float]]


def infer(circuit: Circuit, stated: Mapping[str, Traced[float]]) -> Inferred:
    """`stated` are the user's rails, under the design's names for them."""
    rails = find_rails(circuit, stated)
    levels = {net: Level(volts.value, volts.value, volts.note, exact=True) for net, volts in rails.items()}
    solved, currents = solve_networks(circuit, levels)
    levels.update(solved)
    levels.update(bound_signals(circuit, levels))
    loads = Loads(circuit, levels, currents)
    stress = {element.key: found for element in circuit.counted if (found := loads.of(element))}
    return Inferred(stress, {net: rails[net] for net in sorted(rails) if net not in circuit.grounds})

"""The steps of the model, from a circuit to its voltages, currents and conflicts."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from relnet.design.element import Element
from relnet.design.frozen import replace
from relnet.design.stated.stress import Stress
from relnet.design.stated.traits import Traits
from relnet.design.traced import Origin, Traced, overlay
from relnet.power.assumptions import assumed
from relnet.power.circuit import Circuit
from relnet.power.conflicts import Conflict
from relnet.power.currents.consumers import Consumers
from relnet.power.currents.open_points import find_open_points
from relnet.power.currents.routes import Routes
from relnet.power.currents.tree import Currents
from relnet.power.devices import find_feeds
from relnet.power.devices.feed import Feed
from relnet.power.levels import Level
from relnet.power.results import PowerModel
from relnet.power.settings import RailSpec
from relnet.power.voltages.parts import PartVoltages
from relnet.power.voltages.signals import Signals
from relnet.power.voltages.supplies import Supplies
from relnet.power.voltages.transistor_roles import Application, role_in_network, with_dissipation
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Wiring

_MAX_CUTS = 3
"""So many times, links that cannot be true are cut and the supplies solved again."""


class _Solution(NamedTuple):
    supplies: Supplies
    conflicts: list[Conflict]
    signals: Signals
    routes: Routes
    consumers: Consumers
    currents: Currents


def solve_power(
    circuit: Circuit, rails: Mapping[str, RailSpec] | None = None, simulated: Mapping[str, Stress] | None = None
) -> PowerModel:
    """`rails` are by the design's own names for its nets, and `simulated` are loads by part. It changes nothing."""
    rails = rails or {}
    volts = {net: spec.voltage_v for net, spec in rails.items() if spec.voltage_v}
    amps = {net: spec.current_a for net, spec in rails.items() if spec.current_a}
    told = _told_loads(circuit, simulated or {})
    solution = _solve(circuit, volts, amps, told, {})
    if solution.currents.drops:
        # Known currents lose a voltage in some resistors that is worth counting.
        solution = _solve(circuit, volts, amps, told, solution.currents.drops)
    supplies, conflicts, signals, routes, consumers, currents = solution
    wiring = supplies.wiring
    traits = _added_traits(supplies)
    levels: dict[str, Level] = {}
    rail_nets: list[str] = []
    for bus, level in signals.levels.items():
        if level.known:
            for net in bus.nets:
                levels[net] = level
            if not bus.is_ground and (level.is_steady or bus in routes.feeds):
                rail_nets += bus.nets
    return PowerModel(
        levels=levels,
        rails={net: levels[net].traced() for net in sorted(rail_nets)},
        stress=_stresses(solution, traits),
        traits=traits,
        tree=currents.tree,
        conflicts=tuple(conflicts),
        open_points=tuple(find_open_points(wiring, routes, consumers, currents.tree, told)),
        supplies=supplies,
        routes=routes,
    )


def _told_loads(circuit: Circuit, simulated: Mapping[str, Stress]) -> dict[str, Stress]:
    told = {}
    for element in circuit.counted:
        stress = element.spec.stress
        if element.key in simulated:
            stress = overlay(stress, simulated[element.key])
        if stress.current_a or stress.power_w:
            told[element.key] = stress
    return told


def _solve(
    circuit: Circuit,
    volts: Mapping[str, Traced[float]],
    amps: Mapping[str, Traced[float]],
    told: Mapping[str, Stress],
    drops: Mapping[str, float],
) -> _Solution:
    supplies, conflicts = _solve_supplies(circuit, volts, drops)
    wiring = supplies.wiring
    signals = Signals(supplies)
    routes = Routes(supplies, also=(wiring.bus_of[net] for net in amps))
    consumers = Consumers(wiring, routes, signals, told)
    return _Solution(supplies, conflicts, signals, routes, consumers, Currents(wiring, routes, consumers, amps))


def _solve_supplies(
    circuit: Circuit, volts: Mapping[str, Traced[float]], drops: Mapping[str, float]
) -> tuple[Supplies, list[Conflict]]:
    false_links: list[Conflict] = []
    for _ in range(_MAX_CUTS + 1):
        wiring = Wiring(circuit, cut={key for conflict in false_links for key in conflict.links}, resistive=drops)
        supplies = Supplies(wiring, find_feeds(wiring, drops), volts)
        found = list(supplies.false_links())
        false_links += found
        if not found:
            break
    # Two nets that the user has put at different voltages are the user's word, and no finding.
    reported = [each for each in false_links if not (each.first and each.first.evidence.kind == "stated")]
    return supplies, list(dict.fromkeys([*reported, *supplies.conflicts()]))


def _stresses(solution: _Solution, traits: Mapping[str, Traits]) -> dict[str, Stress]:
    voltages = PartVoltages(solution.supplies, solution.signals)
    wiring, found, nothing = solution.supplies.wiring, {}, Stress()
    for element in wiring.circuit.counted:
        key, stress = element.key, voltages.of(element) or nothing
        if carried := solution.currents.stress.get(key):
            stress = replace(stress, current_a=carried.current_a, power_w=carried.power_w)
        if estimate := solution.consumers.estimates.get(key):
            stress = replace(stress, power_w=estimate)
        if key in wiring.transistors:
            stress = with_dissipation(stress, traits[key].application if key in traits else None)
        if stress is not nothing and any(vars(stress).values()):
            found[key] = stress
    return found


def _added_traits(supplies: Supplies) -> dict[str, Traits]:
    wiring = supplies.wiring
    traits = {key: ratings for key, chip in wiring.chips.items() if (ratings := _ratings(chip))}
    roles = {key: role_in_network(dies[0], wiring) for key, dies in wiring.transistors.items() if dies}
    for feeds in supplies.feeds.values():
        for feed in feeds:
            switched = [each.element for each in wiring.channels_on(feed.output)] if feed.role == "switch_node" else []
            for part in (*feed.parts, *switched):
                if part.key in wiring.transistors:
                    roles[part.key] = _role_in_supply(part, feed)
    return {**traits, **{key: Traits(application=role) for key, role in roles.items() if role}}


def _role_in_supply(transistor: Element, feed: Feed) -> Traced[Application]:
    if feed.role == "linear" and feed.element is transistor:
        return Traced("linear", Origin.INFERRED, f"it is in series with {feed.output.name}, and not driven as a switch")
    return Traced("switching", Origin.INFERRED, f"it switches {feed.output.name}")


def _ratings(chip: Chip) -> Traits | None:
    row = chip.row
    if not row:
        return None

    def rating(value: float | None) -> Traced[float] | None:
        if not value:
            return None
        note = f"{row.source}, as recalled: our assumption"
        spread = assumed().recalled_rating_spread
        return Traced(value, Origin.RULE, note, floor=value / spread, ceiling=value * spread)

    currents = {channel.rated_amps(chip.names) for channel in row.channels}
    amps = currents.pop() if len(currents) == 1 else None
    if not row.max_input_v and not amps:
        return None
    return Traits(rated_voltage_v=rating(row.max_input_v), rated_current_a=rating(amps))

"""Discrete parts as the branches of a network: fixed resistances, diodes, and resistances that change."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import Literal, NamedTuple

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.power.assumptions import Drop, forward_drop, zener_drop
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.dies import is_either_way_round, optocoupler_sides, potentiometer_dies, resistor_dies
from relnet.power.wiring.layout import Transistor, Wiring
from relnet.power.wiring.network import CLOSED_OHMS, OPEN_OHMS, Edge

Role = Literal["resistor", "junction", "channel", "variable"]
_MAX_TANGLED_NETS = 6


class Branch(NamedTuple):
    element: Element
    role: Role
    first: Bus
    second: Bus
    ohms: tuple[float, ...]
    """One value, or the least and the greatest."""
    drop: Drop | None = None
    """Of a junction, which conducts from `first` to `second`."""

    def other_end(self, bus: Bus) -> Bus:
        return self.second if bus is self.first else self.first

    def edge(self, nodes: Mapping[Bus, int], ohms: float) -> Edge:
        return Edge(nodes[self.first], nodes[self.second], ohms)


_ANY_OHMS = (CLOSED_OHMS, OPEN_OHMS)


def branches_of(element: Element, wiring: Wiring) -> list[Branch] | None:
    """None for a part that is no such network."""
    if element.key in wiring.cut:
        return None
    if element.key in wiring.transistors:
        dies = wiring.transistors[element.key]
        found = [branch for die in dies for branch in _transistor(die)] if dies else _tangle(element, wiring)
    elif element.key in wiring.diodes:
        found = _diodes(element, wiring)
    elif is_a(element.kind, "resistor"):
        found = _resistors(element, wiring)
    elif is_a(element.kind, "potentiometer"):
        found = _potentiometer(element, wiring)
    elif is_a(element.kind, "optocoupler"):
        found = _optocoupler(element, wiring)
    elif is_a(element.kind, "thermistor", "switch"):
        found = _tangle(element, wiring)
    else:
        return None
    return found and [branch for branch in found if branch.first is not branch.second]


def _tangle(element: Element, wiring: Wiring) -> list[Branch] | None:
    """A part that may have any resistance between any two of its pins."""
    buses = wiring.buses_of(element)
    if len(buses) > _MAX_TANGLED_NETS:
        return None
    if is_a(element.kind, "switch") and len(buses) > 2:
        # A shield's pin is not switched to the others' rail.
        shields = [wiring.bus_of[pin.net] for pin in element.part.pins if pin.net and pin.name.upper() == "SHIELD"]
        if len(shields) == 1:
            buses = [bus for bus in buses if bus not in shields]
    return [Branch(element, "variable", *pair, _ANY_OHMS) for pair in combinations(buses, 2)]


def _resistors(element: Element, wiring: Wiring) -> list[Branch] | None:
    dies, value = resistor_dies(element, wiring.circuit), element.traits.resistance_ohm
    if dies is None:
        return _tangle(element, wiring)
    bus_of = wiring.bus_of
    if not value or value.assumed:
        return [Branch(element, "variable", bus_of[first], bus_of[second], _ANY_OHMS) for first, second in dies]
    ohms = (max(value.value, CLOSED_OHMS),)
    return [Branch(element, "resistor", bus_of[first], bus_of[second], ohms) for first, second in dies]


def _potentiometer(element: Element, wiring: Wiring) -> list[Branch] | None:
    """The two stretches on either side of the wiper, each from nothing to the whole track."""
    dies, value = potentiometer_dies(element), element.traits.resistance_ohm
    if dies is None or not value or value.assumed:
        return _tangle(element, wiring)
    ohms = (CLOSED_OHMS, max(value.value, CLOSED_OHMS))
    return [Branch(element, "variable", wiring.bus_of[wiper], wiring.bus_of[end], ohms) for wiper, end in dies]


def _junction(element: Element, anode: Bus, cathode: Bus, drop: Drop) -> Branch:
    return Branch(element, "junction", anode, cathode, (CLOSED_OHMS,), drop)


def _diodes(element: Element, wiring: Wiring) -> list[Branch] | None:
    dies: Sequence[tuple[Bus, Bus]] = [(die.anode, die.cathode) for die in wiring.diodes[element.key]]
    zener, buses = element.traits.zener_voltage_v, wiring.buses_of(element)
    if len(buses) == 2 and is_either_way_round(element):
        drop = zener_drop(zener.value) if zener else forward_drop(element)
        return [_junction(element, buses[0], buses[1], drop), _junction(element, buses[1], buses[0], drop)]
    if not dies or (is_a(element.kind, "diode.zener") and not zener):
        return _tangle(element, wiring)
    branches = [_junction(element, anode, cathode, forward_drop(element)) for anode, cathode in dies]
    if zener:
        branches += [_junction(element, cathode, anode, zener_drop(zener.value)) for anode, cathode in dies]
    return branches


def _transistor(die: Transistor) -> Iterator[Branch]:
    """Whether it switches or amplifies, each voltage around it lies between those when it is fully off and fully on."""
    yield Branch(die.element, "channel", die.drain, die.source, _ANY_OHMS)
    if die.is_bipolar and die.polarity != "p":
        yield _junction(die.element, die.control, die.source, forward_drop(die.element))
    if die.is_bipolar and die.polarity != "n":
        yield _junction(die.element, die.source, die.control, forward_drop(die.element))


def _optocoupler(element: Element, wiring: Wiring) -> list[Branch] | None:
    sides = optocoupler_sides(element, wiring.circuit)
    if not sides:
        return None
    anode, cathode = (wiring.bus_of[net] for net in sides.led)
    outputs = (wiring.bus_of[net] for net in sides.detector)
    detector = [Branch(element, "variable", *pair, _ANY_OHMS) for pair in combinations(outputs, 2)]
    return [_junction(element, anode, cathode, forward_drop(element)), *detector]

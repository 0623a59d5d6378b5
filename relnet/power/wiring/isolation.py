"""The sides of isolation barriers. A voltage on one side says nothing of the voltage across the barrier."""

from __future__ import annotations

from collections import defaultdict

from relnet.classify.patterns import Patterns
from relnet.design.element import Element
from relnet.power.circuit import resistance
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.layout import Wiring

_BARRIER_OHMS = 100e3
"""A resistor from this size on only bleeds charge between two grounds; our assumption."""
_BARRIERS = ("capacitor", "varistor", "diode.tvs", "optocoupler", "transformer", "relay", "module.power")
_ISOLATOR = Patterns(
    r"isolat*, iso\d*, adum*, adm[23][04-8]*, si8[2-9]\d*, amc[13]\d*, acs7*, ucc2[13]\d*, nsi\d*, ca is*"
)


def find_sides(wiring: Wiring) -> dict[Bus, Bus]:
    """For each bus whose ground is known, one ground of its side. It is empty if there is only one side."""
    grounds = [bus for bus in wiring.buses if bus.is_ground]
    if len(grounds) < 2:
        return {}
    sides = _flood_from(grounds, wiring)
    if len({sides[ground] for ground in grounds}) < 2:
        return {}
    isolated = [ground for ground in grounds if ground.has_word("isolated")]
    if len(isolated) == 1:
        named = [bus for bus in wiring.buses if bus not in sides and bus.has_word("isolated")]
        sides.update(dict.fromkeys(named, sides[isolated[0]]))
    return sides


def _flood_from(grounds: list[Bus], wiring: Wiring) -> dict[Bus, Bus]:
    """For each bus, the first of the grounds that leads to it through parts which do not isolate."""
    all_grounds = set(grounds)
    joints_at: dict[Bus, list[str]] = defaultdict(list)
    joined_by: dict[str, list[Bus]] = {}
    for element in wiring.circuit.parts_other_than(*_BARRIERS, "connector", "none"):
        buses = wiring.buses_of(element)
        own_grounds = all_grounds.intersection(buses)
        if len(own_grounds) < 2 or not _isolates(element, own_grounds, wiring):
            joined_by[element.key] = buses
            for bus in buses:
                joints_at[bus].append(element.key)
    sides = {}
    for ground in grounds:
        waiting = [ground]
        for bus in waiting:
            if bus not in sides:
                sides[bus] = ground
                for key in joints_at[bus]:
                    waiting += joined_by.pop(key, ())
    return sides


def _isolates(element: Element, grounds: set[Bus], wiring: Wiring) -> bool:
    """Of a part that has pins on these grounds, which are several."""
    if chip := wiring.chips.get(element.key):
        part = element.part
        described = any(map(_ISOLATOR.occur_in, (part.value, part.symbol, part.description)))
        return described or chip.has_topology("isolated") or any(ground.has_word("isolated") for ground in grounds)
    return (resistance(element) or 0) >= _BARRIER_OHMS

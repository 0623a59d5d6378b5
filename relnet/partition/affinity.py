"""How strongly parts belong together, from the nets that they share and from their places on the board."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import combinations

from relnet.design.classes import family
from relnet.design.element import Element
from relnet.design.model import Design
from relnet.partition.nearness import Neighbourhood

_GROUND = re.compile(r"GND|VSS|EARTH|^0V?$|^COM$", re.IGNORECASE)
_SUPPLY = re.compile(r"^[+-]?\d+[.,]?\d*V\d*[A-Z]?$|^[+-]\d|^[+-]?[AD]?V(CC|DD|EE|BAT|BUS|IN|SYS)", re.IGNORECASE)
_SERVED = ("ic", "module", "oscillator")
_WIDEST_SIGNAL = 16
"""A net that reaches more parts than this is a supply, whatever its name."""
_NEIGHBOURS = 6
_NEIGHBOUR_PULL = 0.04
_SUPPLY_PULL = 0.4
_NUMBERING_PULL = 0.25
_NUMBERED = re.compile(r"(.*?)(\d{1,9})")


class Affinity:
    def __init__(self, design: Design, elements: Sequence[Element]) -> None:
        self._design = design
        self._elements = {element.key: element for element in elements}

    @cached_property
    def _members(self) -> dict[str, list[str]]:
        """The counted parts on each net."""
        return {
            name: list(dict.fromkeys(key for key, _ in terminals if self._elements[key].counted))
            for name, terminals in self._design.nets.items()
        }

    @cached_property
    def _grounds(self) -> set[str]:
        return {name for name in self._members if _GROUND.search(name.rpartition("/")[2])}

    @cached_property
    def _supplies(self) -> set[str]:
        return self._grounds | {
            name
            for name, terminals in self._design.nets.items()
            if len(self._members[name]) > _WIDEST_SIGNAL
            or _SUPPLY.search(name.rpartition("/")[2])
            or sum(pin.type == "power_in" for _, pin in terminals) > 1
        }

    def _nets(self, key: str) -> list[str]:
        return list(dict.fromkeys(pin.net for pin in self._elements[key].part.pins if pin.net))

    def best_home(self, key: str, homes: Mapping[str, int]) -> int | None:
        """Of the groups in `homes`, the one that shares most with the part; None if none shares a net with it."""
        pull: dict[int, float] = defaultdict(float)
        for net in self._nets(key):
            members = self._members[net][:_WIDEST_SIGNAL]
            for other in members:
                if other in homes:
                    pull[homes[other]] += (0.01 if net in self._supplies else 1) / len(members)
        return max(sorted(pull), key=pull.__getitem__) if pull else None

    def links(self, members: Sequence[Element]) -> dict[tuple[int, int], float]:
        """Weighted links between the members, by index."""
        index = {element.key: number for number, element in enumerate(members)}
        weights: dict[tuple[int, int], float] = defaultdict(float)
        on_net: dict[str, list[int]] = defaultdict(list)
        for key, number in index.items():
            for net in self._nets(key):
                on_net[net].append(number)
        for net, numbers in on_net.items():
            if net not in self._supplies:
                for pair in combinations(numbers, 2):
                    weights[pair] += 1 / (len(self._members[net]) - 1)
        # A 32-bit bus ties two chips more than one wire does, but not 32 times as much.
        weights = defaultdict(float, {pair: min(weight, math.sqrt(weight)) for pair, weight in weights.items()})
        everywhere = Neighbourhood(members, range(len(members)))
        for number in range(len(members)):
            for other in everywhere.nearest(number, _NEIGHBOURS):
                weights[min(number, other), max(number, other)] += _NEIGHBOUR_PULL
        for net, numbers in on_net.items():
            if net in self._supplies and net not in self._grounds:
                rail = Neighbourhood(members, numbers)
                for number in numbers:
                    few = [other for other in numbers if other != number] if len(numbers) <= _WIDEST_SIGNAL else []
                    others = rail.nearest(number, 2) or few
                    for other in others:
                        weights[min(number, other), max(number, other)] += _SUPPLY_PULL / len(others)
        for pair in _numbered_in_turn(members):
            weights[pair] += _NUMBERING_PULL
        return weights

    def decoupled(self, members: Sequence[Element]) -> dict[int, int]:
        """For each decoupling capacitor, the IC that it serves: the nearest on its rail, or else the neediest."""
        capacitors: dict[str, list[int]] = defaultdict(list)
        supply_pins: dict[str, Counter[int]] = defaultdict(Counter)
        for number, element in enumerate(members):
            nets = self._nets(element.key)
            rails = [net for net in nets if net not in self._grounds]
            if family(element.kind) == "capacitor" and len(nets) == 2 and len(rails) == 1:
                if rails[0] in self._supplies:
                    capacitors[rails[0]].append(number)
            elif family(element.kind) in _SERVED:
                for pin in element.part.pins:
                    if pin.net:
                        supply_pins[pin.net][number] += 1
        served: dict[int, int] = {}
        for rail, numbers in capacitors.items():
            if not supply_pins[rail]:
                continue
            chips = Neighbourhood(members, supply_pins[rail])
            in_turn = list(supply_pins[rail].elements())
            for turn, number in enumerate(numbers):
                served[number] = next(iter(chips.nearest(number, 1)), in_turn[turn * len(in_turn) // len(numbers)])
        return served


def _numbered_in_turn(members: Sequence[Element]) -> list[tuple[int, int]]:
    """Parts are numbered as they are drawn, so R12 and R13 more often than not belong together. U1 and U2 do not."""
    small = ((index, element) for index, element in enumerate(members) if family(element.kind) not in _SERVED)
    refs = ((_NUMBERED.fullmatch(element.key), index) for index, element in small)
    places = {(ref[1], int(ref[2])): index for ref, index in refs if ref}
    following = ((index, places.get((prefix, number + 1))) for (prefix, number), index in places.items())
    return [(min(pair), max(pair)) for index, other in following if other is not None for pair in [(index, other)]]

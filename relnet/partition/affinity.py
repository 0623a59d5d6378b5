"""How strongly parts belong together, from the nets that they share and from their places on the board."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import combinations

from relnet.design.classes import family
from relnet.design.element import Element
from relnet.design.model import Design
from relnet.names.rails import is_ground, is_supply
from relnet.partition.nearness import Neighbourhood
from relnet.prepared.regexes import own_regex

_SERVED = ("ic", "module", "oscillator")
_WIDEST_SIGNAL = 16
"""A net that reaches more parts than this is a supply, whatever its name."""
# The weights are our choice, against 1 for a wire between two parts.
_RAIL_SHARE = 0.01
_NEIGHBOURS = 6
_NEIGHBOUR_PULL = 0.04
_SUPPLY_PULL = 0.4
_NUMBERING_PULL = 0.25
_NUMBERED = own_regex(r"(?P<letters>.*?)(?P<number>\d{1,9})")

Links = dict[tuple[int, int], float]
"""The weight of each pair of members, by their indices, the lower first."""


class Affinity:
    """The weights of the connection graph, of which `communities` makes units."""

    def __init__(self, design: Design, elements: Sequence[Element]) -> None:
        self._design = design
        self._elements = {element.key: element for element in elements}
        self._members: dict[str, list[str]] = {}

    def _on(self, net: str) -> list[str]:
        """The counted parts on a net. Found on demand, since a design with sheets asks of few nets."""
        if net not in self._members:
            keys = dict.fromkeys(self._design.keys_on_net[net])
            self._members[net] = [key for key in keys if self._elements[key].counted]
        return self._members[net]

    def _is_rail(self, net: str) -> bool:
        """Whether it is a supply or a ground, which joins parts that have nothing else in common."""
        if len(self._on(net)) > _WIDEST_SIGNAL or is_ground(net) or is_supply(net):
            return True
        return self._supply_pins[net] > 1

    @cached_property
    def _supply_pins(self) -> Counter[str | None]:
        """How many each net has."""
        return Counter([pin.net for part in self._design.parts for pin in part.pins if pin.type == "power_in"])

    def _nets(self, key: str) -> list[str]:
        return list(dict.fromkeys(pin.net for pin in self._elements[key].part.pins if pin.net))

    def best_home(self, key: str, homes: Mapping[str, int]) -> int | None:
        """Of the groups in `homes`, the one that shares most with the part; None if none shares a net with it."""
        pull: dict[int, float] = defaultdict(float)
        for net in self._nets(key):
            members = self._on(net)[:_WIDEST_SIGNAL]
            strength = _RAIL_SHARE if self._is_rail(net) else 1
            for other in members:
                if other in homes:
                    pull[homes[other]] += strength / len(members)
        return max(sorted(pull), key=pull.__getitem__) if pull else None

    def links(self, members: Sequence[Element]) -> Links:
        """How strongly each pair of members is tied: by signals, by nearness, by a supply and by their numbering."""
        on_net: dict[str, list[int]] = defaultdict(list)
        for number, element in enumerate(members):
            for net in self._nets(element.key):
                on_net[net].append(number)
        weights = self._signal_links(on_net)
        everywhere = Neighbourhood(members, range(len(members)))
        for number in range(len(members)):
            for other in everywhere.nearest(number, _NEIGHBOURS):
                weights[_pair(number, other)] += _NEIGHBOUR_PULL
        for net, numbers in on_net.items():
            if self._is_rail(net) and not is_ground(net):
                _add_supply_links(weights, members, numbers)
        for pair in _numbered_in_turn(members):
            weights[pair] += _NUMBERING_PULL
        return weights

    def _signal_links(self, on_net: Mapping[str, list[int]]) -> Links:
        weights: Links = defaultdict(float)
        for net, numbers in on_net.items():
            if not self._is_rail(net):
                for pair in combinations(numbers, 2):
                    weights[pair] += 1 / (len(self._on(net)) - 1)
        # A 32-bit bus ties two chips more than one wire does, but not 32 times as much.
        return defaultdict(float, {pair: min(weight, math.sqrt(weight)) for pair, weight in weights.items()})

    def decoupled(self, members: Sequence[Element]) -> dict[int, int]:
        """For each decoupling capacitor, the IC that it serves: the nearest on its rail, or else the neediest."""
        capacitors: dict[str, list[int]] = defaultdict(list)
        supply_pins: dict[str, Counter[int]] = defaultdict(Counter)
        for number, element in enumerate(members):
            if rail := self._smoothed_by(element):
                capacitors[rail].append(number)
            elif family(element.kind) in _SERVED:
                for pin in element.part.pins:
                    if pin.net:
                        supply_pins[pin.net][number] += 1
        served: dict[int, int] = {}
        for rail, numbers in capacitors.items():
            if not supply_pins[rail]:
                continue
            chips = Neighbourhood(members, supply_pins[rail])
            # Without a board, the capacitors are dealt out over the ICs' supply pins.
            in_turn = list(supply_pins[rail].elements())
            for turn, number in enumerate(numbers):
                nearest = chips.nearest(number, 1)
                served[number] = nearest[0] if nearest else in_turn[turn * len(in_turn) // len(numbers)]
        return served

    def _smoothed_by(self, element: Element) -> str | None:
        """The supply of a capacitor that lies between one and ground."""
        nets = self._nets(element.key) if family(element.kind) == "capacitor" else []
        live = [net for net in nets if not is_ground(net)]
        return live[0] if len(nets) == 2 and len(live) == 1 and self._is_rail(live[0]) else None


def _pair(one: int, other: int) -> tuple[int, int]:
    return min(one, other), max(one, other)


def _add_supply_links(weights: Links, members: Sequence[Element], on_supply: Sequence[int]) -> None:
    """A supply ties each part to its two nearest on it. Without a board, a small supply ties all its parts."""
    supply = Neighbourhood(members, on_supply)
    for number in on_supply:
        others = supply.nearest(number, 2)
        if not others and len(on_supply) <= _WIDEST_SIGNAL:
            others = [other for other in on_supply if other != number]
        for other in others:
            weights[_pair(number, other)] += _SUPPLY_PULL / len(others)


def _numbered_in_turn(members: Sequence[Element]) -> Iterator[tuple[int, int]]:
    """Parts are numbered as they are drawn, so R12 and R13 more often than not belong together. U1 and U2 do not."""
    places: dict[tuple[str, int], int] = {}
    for index, element in enumerate(members):
        ref = _NUMBERED.fullmatch(element.key)
        if ref and family(element.kind) not in _SERVED:
            places[ref["letters"], int(ref["number"])] = index
    for (letters, number), index in places.items():
        if (letters, number + 1) in places:
            yield _pair(index, places[letters, number + 1])

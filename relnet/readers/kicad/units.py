"""A part from the units that it is drawn as: which belong together, and their fields and pins."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import chain
from typing import TypeVar

from relnet.design.model import Pin
from relnet.design.notation.references import natural

Unit = TypeVar("Unit")


def in_packages(
    units: Iterable[Unit], name_of: Callable[[Unit], Hashable], number_of: Callable[[Unit], int]
) -> list[list[Unit]]:
    """The units of each physical part, in their order. A unit that comes twice under one name starts another part."""
    namesakes: dict[Hashable, list[list[Unit]]] = defaultdict(list)
    seen: dict[tuple[Hashable, int], int] = {}
    for unit in units:
        name = name_of(unit)
        packages, place = namesakes[name], (name, number_of(unit))
        earlier = seen.get(place, 0)
        seen[place] = earlier + 1
        if earlier == len(packages):
            packages.append([unit])
        else:
            packages[earlier].append(unit)
    found = chain.from_iterable(namesakes.values())
    return [sorted(package, key=number_of) if len(package) > 1 else package for package in found]


def package_fields(of_units: Sequence[Mapping[str, str]]) -> Mapping[str, str]:
    """Each field as the first unit has it that fills it in."""
    fields = dict(of_units[0])
    for later in of_units[1:]:
        fields.update({name: text for name, text in later.items() if text and not fields.get(name)})
    return fields


def distinct_pins(drawn: Iterable[Pin]) -> tuple[Pin, ...]:
    """One for each number. As in KiCad's netlist, a number that is drawn on several nets is on each of them."""
    first: dict[str, Pin] = {}
    on_other_nets: dict[str, list[Pin]] = {}
    for pin in drawn:
        number = pin.number
        if number not in first or (pin.net and not first[number].net):
            first[number] = pin
        elif pin.net:
            last = on_other_nets[number][-1] if number in on_other_nets else first[number]
            if pin.net != last.net:
                on_other_nets.setdefault(number, []).append(pin)
    pins = []
    for number in sorted(first, key=natural):
        pins.append(first[number])
        if number in on_other_nets:
            pins += on_other_nets[number]
    return tuple(pins)

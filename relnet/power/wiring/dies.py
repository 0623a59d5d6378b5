"""The single resistors, diodes and transistors inside a package, by their nets."""

from __future__ import annotations

from collections import defaultdict
from itertools import product
from typing import NamedTuple

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.power.circuit import Channel, Circuit, has_sure_poles
from relnet.prepared.regexes import own_regex

_ARRAY_PIN = own_regex(r"R?(\d+)\.[12]")
_DIE_ROLES = (("B", "C", "E"), ("G", "D", "S"))
_DIE_PIN = own_regex(r"([BCEGDS])_?(\d)")


def resistor_dies(element: Element, circuit: Circuit) -> list[tuple[str, str]] | None:
    """None if it is not known which pins belong together."""
    nets = circuit.nets[element.key]
    if len(element.part.pins) <= 2 or not is_a(element.kind, "resistor.array"):
        return [(nets[0], nets[1])] if len(nets) == 2 else None
    ends: dict[str, list[str | None]] = defaultdict(list)
    for pin in element.part.pins:
        die = _ARRAY_PIN.fullmatch(pin.name) or _ARRAY_PIN.fullmatch(pin.number)
        if not die:
            return None
        ends[die[1]].append(pin.net)
    pairs = [nets_of_die for nets_of_die in ends.values() if len(nets_of_die) == 2]
    return [(first, second) for first, second in pairs if first and second]


def potentiometer_dies(element: Element) -> list[tuple[str, str]] | None:
    """The stretches from the wiper, pin 2, to each end that is wired. None for other pins than 1 to 3."""
    nets = {pin.number: pin.net for pin in element.part.pins if pin.net}
    if "2" not in nets or not nets.keys() <= {"1", "2", "3"}:
        return None
    return [(nets["2"], nets[end]) for end in ("1", "3") if end in nets]


def is_either_way_round(diode: Element) -> bool:
    """An LED or a zener whose pins do not tell its poles is taken to be the right way round, whichever that is."""
    return bool(is_a(diode.kind, "led") or diode.traits.zener_voltage_v) and not has_sure_poles(diode)


def diode_dies(element: Element, circuit: Circuit) -> list[tuple[str, str]] | None:
    """Anode and cathode of a single diode, or of several with one common pin; None for any other."""
    roles, nets = circuit.roles(element), circuit.nets[element.key]
    anodes, cathodes = roles.get("A", []), roles.get("K", [])
    wired = [net for net in nets if len(circuit.on_net[net]) > 1]
    if is_a(element.kind, "diode.bridge"):
        # Its + and - are its output, and no anode and cathode.
        return None
    if min(len(anodes), len(cathodes)) != 1 or not {*anodes, *cathodes}.issuperset(wired):
        return None
    return [(anode, cathode) for anode, cathode in product(anodes, cathodes) if anode != cathode]


def transistor_dies(element: Element, circuit: Circuit) -> list[Channel]:
    """Empty if the pins do not tell."""
    if channel := circuit.channel(element):
        return [channel]
    dies: dict[str, dict[str, str]] = defaultdict(dict)
    for pin in element.part.pins:
        if pin.net and (name := _DIE_PIN.fullmatch(pin.name.upper())):
            dies[name[2]][name[1]] = pin.net
    channels = []
    for nets, (control, high, low) in product(dies.values(), _DIE_ROLES):
        if nets.keys() == {control, high, low}:
            channels.append(Channel(nets[control], nets[high], nets[low]))
    return channels


class CouplerSides(NamedTuple):
    led: tuple[str, str]
    """The nets on its anode and its cathode."""
    detector: list[str]


def optocoupler_sides(element: Element, circuit: Circuit) -> CouplerSides | None:
    """Of the usual couplers with four or six pins, whose LED is on pins 1 and 2."""
    pins = element.part.pins
    nets = {pin.number: pin.net for pin in pins if pin.net and len(circuit.on_net[pin.net]) > 1}
    numbers = {pin.number for pin in pins}
    has_four = numbers == set("1234") and element.kind == "optocoupler"
    has_six = "6" in numbers and numbers <= set("123456") and "3" not in nets
    if not (has_four or has_six) or not nets.keys() >= set("12"):
        return None
    detector = [nets[number] for number in "6543" if number in nets]
    return CouplerSides((nets["1"], nets["2"]), detector)

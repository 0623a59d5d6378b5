"""Nets of a known, steady voltage."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.design.traced import Origin, Traced
from relnet.stress.circuit import Circuit, resistance
from relnet.stress.rail_names import named_voltage

LINK_OHMS = 1.0
"""A resistor up to this carries a rail on; our assumption."""


def find_rails(circuit: Circuit, stated: Mapping[str, Traced[float]]) -> dict[str, Traced[float]]:
    rails = {net: Traced(0.0, Origin.INFERRED, "ground") for net in sorted(circuit.grounds)}
    for net in circuit.on_net:
        named = None if net in rails else named_voltage(net)
        if named and (named.plain or _carries_power(circuit, net)):
            rails[net] = Traced(named.volts, Origin.INFERRED, f"rail {net}")
    for element in circuit.counted:
        volts, roles = element.traits.output_voltage_v, circuit.roles(element)
        # With its ground pin lifted, a fixed regulator gives another voltage.
        if volts and not volts.assumed and all(net in circuit.grounds for net in roles.get("GND", ())):
            for net in roles.get("OUT", ())[:1]:
                rails.setdefault(net, Traced(volts.value, Origin.INFERRED, f"output of {element.key}"))
    rails.update({net: Traced(volts.value, volts.origin, f"rail {net}, {volts.note}") for net, volts in stated.items()})
    _carry(circuit, rails, set(stated))
    return rails


def _carries_power(circuit: Circuit, net: str) -> bool:
    contacts = circuit.on_net[net]
    if any(pin.type in ("power_in", "power_out") for _, pin in contacts):
        return True
    return circuit.is_decoupled(net) and any(
        not is_a(element.kind, "resistor", "capacitor", "none") and pin.type != "input" for element, pin in contacts
    )


def is_link(element: Element) -> bool:
    """Whether the part drops no voltage worth counting."""
    if element.kind == "none":
        names = f"{element.part.symbol} {element.part.footprint}".casefold().replace("_", "").replace("-", "")
        return "nettie" in names or "bridged" in names
    ohms = resistance(element)
    return is_a(element.kind, "inductor", "fuse", "resistor.jumper") or (ohms is not None and ohms <= LINK_OHMS)


def _carry(circuit: Circuit, rails: dict[str, Traced[float]], stated: set[str]) -> None:
    waiting = deque(sorted(rails, key=lambda net: (net not in stated, -abs(rails[net].value))))
    while waiting:
        net = waiting.popleft()
        for element, _ in circuit.on_net.get(net, ()):
            ends = circuit.ends(element)
            if not ends or not is_link(element):
                continue
            other = ends[ends[0] == net]
            # A coil that no capacitor steadies leads to a switching node, or carries a signal.
            swings = is_a(element.kind, "inductor") and not is_a(element.kind, "inductor.ferrite")
            if other not in rails and not (swings and not circuit.is_decoupled(other)):
                source = rails[net]
                note = source.note if " through " in source.note else f"{source.note} through {element.key}"
                rails[other] = Traced(source.value, Origin.INFERRED, note)
                waiting.append(other)

"""What may feed a bus with any voltage. Without these, a weaker supply that we do understand would seem to set it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.names.vocabulary import pin_is
from relnet.power.devices.feed import Feed
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Diode, Wiring

_MAY_FEED = ("diode", "led", "transformer", "relay", "thyristor")


def find_unknown_feeds(wiring: Wiring, understood: Sequence[Feed]) -> Iterator[Feed]:
    """Those of ICs' power outputs, rectifiers, voltage doublers and relays that are part of no device."""
    modelled = {(part.key, feed.output) for feed in understood for part in feed.parts}
    taken = {part.key for feed in understood for part in feed.parts} | wiring.link_keys
    behind_diodes = {feed.output for feed in understood if feed.role == "diode"}
    for chip in wiring.chips.values():
        yield from (feed for feed in _power_outputs(chip, wiring) if (chip.key, feed.output) not in modelled)
    feeding = {element.key for element in wiring.circuit.parts(*_MAY_FEED)}.union(wiring.cut) - taken
    for element in wiring.circuit.counted:
        if element.key in feeding:
            yield from (Feed(element, bus) for bus in _fed_by(element, wiring, behind_diodes) if not bus.is_ground)


def _power_outputs(chip: Chip, wiring: Wiring) -> Iterator[Feed]:
    if chip.has_topology("switch_controller", "monitor", "gate_driver", "poe"):
        return
    if "power_out" not in chip.pin_types and not chip.handles_power:
        return
    outputs = [
        pin.bus for pin in chip.pins if pin.type == "power_out" or (chip.handles_power and pin_is(pin.name, "OUT"))
    ]
    for bus in dict.fromkeys(outputs):
        is_steady = bus.is_smoothed or wiring.is_rail(bus) or bool(bus.connectors)
        if is_steady and not bus.is_ground:
            inputs = (each for each in chip.usual("IN") or chip.supplies if each not in outputs and not each.is_ground)
            yield Feed(chip.element, bus, next(inputs, None))


def _fed_by(element: Element, wiring: Wiring, behind_diodes: set[Bus]) -> list[Bus]:
    if element.key in wiring.cut:
        return wiring.buses_of(element)
    if is_a(element.kind, "diode.bridge", "transformer"):
        return [bus for bus in wiring.buses_of(element) if wiring.is_rail(bus)]
    if element.key in wiring.diodes:
        return [diode.cathode for diode in wiring.diodes[element.key] if _rectifies(diode, wiring)]
    if is_a(element.kind, "relay", "thyristor"):
        buses = wiring.buses_of(element)
        return [bus for bus in buses if bus in behind_diodes and not _supplies_the_coil(bus, buses, wiring)]
    return []


def _rectifies(diode: Diode, wiring: Wiring) -> bool:
    """Whether it charges a rail from a winding or from the capacitor of a voltage doubler."""
    if diode.anode.is_ground or not wiring.is_rail(diode.cathode):
        return False
    coils = diode.anode.parts("inductor", "transformer")
    return any(diode.cathode not in wiring.buses_of(coil) for coil in coils) or wiring.is_pumped(diode.anode)


def _supplies_the_coil(bus: Bus, of_relay: list[Bus], wiring: Wiring) -> bool:
    """A relay's pins have no names, but the flyback diode shows where its coil is."""
    return any(diode.anode in of_relay and not wiring.is_rail(diode.anode) for diode in wiring.diodes_to(bus))

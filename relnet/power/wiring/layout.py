"""`Wiring`: the buses of a circuit, with its chips, diodes and transistors on them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property
from typing import NamedTuple

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.power.assumptions import assumed
from relnet.power.circuit import POWERED, Circuit, resistance
from relnet.power.wiring.buses import Bus, is_connector, join_nets
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.dies import diode_dies, transistor_dies


class Diode(NamedTuple):
    element: Element
    anode: Bus
    cathode: Bus


class Transistor(NamedTuple):
    element: Element
    control: Bus
    drain: Bus
    """Or collector."""
    source: Bus
    """Or emitter."""

    def other_end(self, bus: Bus) -> Bus:
        return self.source if bus is self.drain else self.drain

    @property
    def is_bipolar(self) -> bool:
        return is_a(self.element.kind, "transistor.bipolar")

    @property
    def polarity(self) -> str | None:
        polarity = self.element.traits.polarity
        return polarity.value if polarity and not polarity.assumed else None


class Wiring:
    """The circuit with its nets joined into buses, and what is asked of it most, by bus."""

    def __init__(self, circuit: Circuit, cut: Collection[str] = (), resistive: Collection[str] = ()) -> None:
        """`cut` are the keys of links that cannot be true, and `resistive` those of links that drop too much."""
        self.circuit, self.cut = circuit, cut
        self.buses, self.shorts = join_nets(circuit, {*cut, *resistive})
        self.bus_of = {net: bus for bus in self.buses for net in bus.nets}
        self.link_keys = {link.element.key for bus in self.buses for link in bus.links}
        self._buses_of: dict[str, list[Bus]] = {}
        self.connectors = {each.key: each for each in circuit.parts("connector", "none") if is_connector(each)}
        for bus in self.buses_at(self.connectors.values()):
            bus.connectors = [element for key, element in bus.elements.items() if key in self.connectors]
        self.chips = {each.key: Chip(each, self.bus_of) for each in circuit.parts(*POWERED)}
        self.diodes: dict[str, list[Diode]] = {}
        """By part, where its pins tell. Suppressors are left out, since they do not conduct in operation."""
        self.transistors: dict[str, list[Transistor]] = {}
        for element in circuit.parts("transistor", "diode", "led"):
            if is_a(element.kind, "transistor"):
                dies = transistor_dies(element, circuit)
                self.transistors[element.key] = [Transistor(element, *self._on(die)) for die in dies]
            elif not is_a(element.kind, "diode.tvs", "diode.photo", *POWERED):
                pairs = diode_dies(element, circuit) or []
                self.diodes[element.key] = [Diode(element, *self._on(pair)) for pair in pairs]

    def _on(self, nets: Collection[str]) -> list[Bus]:
        return [self.bus_of[net] for net in nets]

    def buses_of(self, element: Element) -> list[Bus]:
        """Its different buses, in the order of its pins."""
        if element.key not in self._buses_of:
            self._buses_of[element.key] = list(dict.fromkeys(self._on(self.circuit.nets[element.key])))
        return self._buses_of[element.key]

    def buses_at(self, elements: Iterable[Element]) -> set[Bus]:
        """Those on which any of these parts has a pin."""
        return {self.bus_of[net] for element in elements for net in self.circuit.nets[element.key]}

    def other_end(self, element: Element, bus: Bus) -> Bus | None:
        """Of a part that lies between this bus and just one other."""
        others = [other for other in self.buses_of(element) if other is not bus]
        return others[0] if len(others) == 1 else None

    def net_on(self, element: Element, bus: Bus) -> str:
        """The net at which a part touches a bus, or the bus's own if it does not."""
        nets = self.circuit.nets[element.key] if bus.links else ()
        return next((net for net in nets if self.bus_of[net] is bus), bus.name)

    def chips_on(self, bus: Bus) -> list[Chip]:
        return [self.chips[element.key] for element in bus.parts(*POWERED)]

    def signal_path(self, pin: Bus) -> list[Bus]:
        """A pin's bus, and those one resistor away from it that are neither ground nor smoothed."""
        beyond = (self.other_end(resistor, pin) for resistor in pin.parts("resistor"))
        return [pin, *(bus for bus in beyond if bus and not bus.is_ground and not bus.is_smoothed)]

    def diodes_from(self, anode: Bus) -> list[Diode]:
        by_anode, _ = self._diodes_by_end
        return by_anode.get(anode, [])

    def diodes_to(self, cathode: Bus) -> list[Diode]:
        _, by_cathode = self._diodes_by_end
        return by_cathode.get(cathode, [])

    @cached_property
    def _diodes_by_end(self) -> tuple[dict[Bus, list[Diode]], dict[Bus, list[Diode]]]:
        """Without LEDs."""
        by_anode, by_cathode = defaultdict(list), defaultdict(list)
        for dies in self.diodes.values():
            for diode in dies:
                if is_a(diode.element.kind, "diode") and diode.anode is not diode.cathode:
                    by_anode[diode.anode].append(diode)
                    by_cathode[diode.cathode].append(diode)
        return by_anode, by_cathode

    def grounded_zener(self, bus: Bus) -> Element | None:
        """The zener of known voltage from the bus to ground, if it has one."""
        diodes = (each.element for each in self.diodes_to(bus) if each.anode.is_ground)
        return next((each for each in diodes if is_a(each.kind, "diode.zener") and each.traits.zener_voltage_v), None)

    def channels_on(self, bus: Bus) -> list[Transistor]:
        """The transistors that have their drain or their source on it."""
        return self._channels.get(bus, [])

    def controlled_by(self, bus: Bus) -> list[Transistor]:
        """The transistors that have their gate or base on it."""
        dies = (die for element in bus.parts("transistor") for die in self.transistors[element.key])
        return [die for die in dies if die.control is bus]

    @cached_property
    def _channels(self) -> dict[Bus, list[Transistor]]:
        found = defaultdict(list)
        for dies in self.transistors.values():
            for transistor in dies:
                if transistor.drain is not transistor.source:
                    found[transistor.drain].append(transistor)
                    found[transistor.source].append(transistor)
        return found

    @cached_property
    def powering(self) -> dict[Bus, list[Chip]]:
        """The chips that have a supply pin on each bus."""
        found = defaultdict(list)
        for chip in self.chips.values():
            for bus in chip.supplies:
                found[bus].append(chip)
        return dict(found)

    @cached_property
    def at_coils(self) -> set[Bus]:
        """The buses at the ends of coils."""
        return self.buses_at(self.circuit.parts("inductor"))

    @cached_property
    def at_modules(self) -> set[Bus]:
        return self.buses_at(self.circuit.parts("module"))

    @cached_property
    def has_pd_controller(self) -> bool:
        return any(chip.has_topology("usb_pd") for chip in self.chips.values())

    def is_private(self, bus: Bus, chip: Chip) -> bool:
        """Whether nothing but this chip could feed the bus."""
        others = (element for element, _ in bus.contacts if element is not chip.element)
        return not bus.connectors and all(is_a(other.kind, "capacitor", "resistor", "none") for other in others)

    def is_rail(self, bus: Bus) -> bool:
        """Whether the bus looks like a supply, by the pins on it or by its name and capacitors."""
        if bus.is_ground:
            return False
        if bus in self.powering or bus.has_plain_name or bus.parts("battery"):
            return True
        is_bulk = bus.smoothing_f >= assumed().bulk_f
        return bus.is_smoothed and (bus.has_supply_name or (is_bulk and not self.has_signal_pin(bus)))

    def is_pumped(self, bus: Bus) -> bool:
        """Whether it lies between two diodes, and a capacitor from a switching net can lift it."""
        if bus.is_smoothed or bus.connectors or not self.diodes_to(bus) or not self.diodes_from(bus):
            return False
        beyond = (self.other_end(capacitor, bus) for capacitor in bus.parts("capacitor"))
        return any(far and not far.is_ground and not far.is_smoothed and not far.has_supply_name for far in beyond)

    def has_signal_pin(self, bus: Bus) -> bool:
        """Whether a chip that handles no power has a pin on it that is not a supply's."""
        return any(not chip.handles_power and bus not in chip.supplies for chip in self.chips_on(bus))

    def returns_to_ground(self, bus: Bus) -> bool:
        """Whether it is ground, or lies on a sense resistor to ground."""
        if bus.is_ground or bus.is_smoothed:
            return bus.is_ground
        low = (each for each in bus.parts("resistor") if 0 < (resistance(each) or 0) <= assumed().link_ohms)
        return any(far.is_ground for each in low for far in self.buses_of(each))

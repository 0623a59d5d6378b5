"""Finds the discrete parts that carry a supply from one bus to another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.power.devices.feed import Feed
from relnet.power.devices.passes import LinearTransistor, Pass, PassTransistor, SeriesDiode
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Diode, Transistor, Wiring

_MOMENTARY = ("switch.pushbutton", "switch.dip", "switch.rotary")
_AT_A_FIXED_GATE = ("resistor", "capacitor", "diode.zener", "diode.tvs")
_MOST_GATE_BUSES = 8


class PassFinder:
    """Searches the parts that no other feed has taken."""

    def __init__(self, wiring: Wiring, feeds: Sequence[Feed]) -> None:
        """`feeds` are those of the sources, the power ICs and the switch nodes."""
        self._wiring = wiring
        self._taken = {part.key for feed in feeds for part in feed.parts}
        self._switching = {feed.output for feed in feeds if not feed.is_supply}
        supplying = [feed for feed in feeds if feed.is_supply]
        self._supplies = {feed.output for feed in supplying} | {feed.input for feed in supplying if feed.input}
        self._paths = {(feed.input, feed.output) for feed in feeds}
        self._carriers: dict[Bus, bool] = {}

    def find(self) -> Iterator[Feed]:
        wiring = self._wiring
        for element in wiring.circuit.parts("transistor", "diode", "switch"):
            if element.key in self._taken:
                continue
            for transistor in wiring.transistors.get(element.key, ()):
                if self._joins(transistor.drain, transistor.source):
                    yield from self._transistor(transistor)
            if _is_rectifier(element):
                yield from filter(None, map(self._diode, wiring.diodes.get(element.key, ())))
            if is_a(element.kind, "switch") and not is_a(element.kind, *_MOMENTARY):
                yield from self._contacts(element)

    def _is_rail(self, bus: Bus) -> bool:
        return bus in self._supplies or self._wiring.is_rail(bus)

    def _joins(self, first: Bus, second: Bus) -> bool:
        return first is not second and self._carries(first) and self._carries(second)

    def _carries(self, bus: Bus) -> bool:
        if bus not in self._carriers:
            is_steady = not bus.is_ground and bus not in self._switching
            self._carriers[bus] = is_steady and (self._is_rail(bus) or self._is_waypoint(bus))
        return self._carriers[bus]

    def _is_waypoint(self, bus: Bus) -> bool:
        """A bus without a capacitor on a supply's way: behind its connector, or between two of its pass parts."""
        wiring, channels = self._wiring, self._wiring.channels_on(bus)
        if wiring.has_signal_pin(bus) or bus.parts("inductor", "transformer") or wiring.returns_to_ground(bus):
            return False
        if wiring.is_pumped(bus) or _is_clamped_line(bus, wiring):
            return False
        if any(wiring.returns_to_ground(each.other_end(bus)) for each in channels) and not bus.is_smoothed:
            return False
        # Only a pair that is joined back to back passes a supply. Any other pushes and pulls.
        if len({(each.drain is bus, each.polarity) for each in channels}) > 1 and not bus.is_smoothed:
            return False
        diodes = [each for each in (*wiring.diodes_from(bus), *wiring.diodes_to(bus)) if _is_rectifier(each.element)]
        directions = {each.anode is bus for each in diodes if not each.anode.is_ground}
        ways = len(channels) + len(bus.parts("switch")) + len(directions)
        if bus.connectors:
            return True
        return not wiring.controlled_by(bus) and (ways > 1 or (bool(channels) and bus.is_smoothed))

    def _diode(self, diode: Diode) -> Feed | None:
        anode, cathode = diode.anode, diode.cathode
        if not self._joins(anode, cathode) or self._is_adjust_pin(anode) or self._is_adjust_pin(cathode):
            return None
        is_negative = anode.has_negative_name or cathode.has_negative_name
        source, output = (cathode, anode) if is_negative else (anode, cathode)
        # Across a regulator, it only protects.
        return None if (output, source) in self._paths else SeriesDiode(diode.element, output, source, is_negative)

    def _is_adjust_pin(self, bus: Bus) -> bool:
        """That of a regulator such as the LM317 has a large capacitor and a protective diode, yet is no rail."""
        regulators = (chip for chip in self._wiring.chips_on(bus) if chip.handles_power)
        return bus not in self._supplies and any(bus in chip.usual("FB") for chip in regulators)

    def _contacts(self, switch: Element) -> Iterator[Feed]:
        """Between two pins, or from the middle one of three to each of the others."""
        wiring = self._wiring
        buses = wiring.buses_of(switch)
        common = [wiring.bus_of[pin.net] for pin in switch.part.pins if pin.net and pin.number == "2"]
        live = [bus for bus in buses if not bus.is_ground and len(bus.contacts) > 1]
        if len(live) == 2:
            common = live[:1]
        if len(live) > 3 or not common:
            return
        pole = common[0]
        for throw in live:
            if self._joins(pole, throw):
                yield Pass(switch, throw, pole, "may pass")
                yield Pass(switch, pole, throw, "may pass")

    def _transistor(self, transistor: Transistor) -> Iterator[Feed]:
        element, gate, drain, source = transistor
        drivers = self._drivers(gate)
        amplified = any(
            chip.is_a("ic.linear.amplifier", "ic.linear.reference", "ic.linear.regulator") for chip in drivers
        )
        is_driven_high = any(not chip.is_logic for chip in drivers)
        zener = self._wiring.grounded_zener(gate) if transistor.is_bipolar and transistor.polarity != "p" else None
        follows = transistor.polarity == "n" and not _is_fet_in_negative_supply(transistor)
        if zener or (follows and (transistor.is_bipolar or amplified or not is_driven_high)):
            yield LinearTransistor(element, source, drain, zener)
        elif amplified and not any(chip.has_topology("switch_controller") for chip in drivers):
            yield LinearTransistor(element, drain, source)
        elif transistor.is_bipolar:
            yield PassTransistor(element, drain, source, "may pass")
        elif gate is not source and self._is_other_supply(gate):
            # Another supply switches it off, so it works as an ideal diode.
            yield PassTransistor(element, source, drain)
        elif self._guards_an_inlet(transistor):
            yield PassTransistor(element, source, drain, "may pass")
            yield PassTransistor(element, drain, source, "may pass back")
        else:
            yield PassTransistor(element, drain, source, "may pass")
            yield PassTransistor(element, source, drain, "may pass" if follows else "may pass back")

    def _guards_an_inlet(self, fet: Transistor) -> bool:
        """Against a reversed supply: its drain is on the connector, and nothing can take its gate from ground."""
        gate = fet.control
        if not fet.drain.connectors or fet.drain.has_word("outlet") or fet.source.connectors:
            return False
        if gate.is_ground:
            return True
        is_passive = all(part is fet.element or is_a(part.kind, *_AT_A_FIXED_GATE) for part in gate.elements.values())
        pulled_to = {self._wiring.other_end(resistor, gate) for resistor in gate.parts("resistor")} - {fet.source}
        return is_passive and bool(pulled_to) and all(bus and bus.is_ground for bus in pulled_to)

    def _is_other_supply(self, gate: Bus) -> bool:
        is_fed = self._is_rail(gate) or bool(gate.connectors)
        return self._carries(gate) and (gate in self._supplies or (gate.has_supply_name and is_fed))

    def _drivers(self, gate: Bus) -> list[Chip]:
        """The chips on a gate, or behind the resistors in front of it."""
        near = [gate]
        for bus in near:
            if bus.is_ground or self._is_rail(bus) or len(near) > _MOST_GATE_BUSES:
                continue
            beyond = (self._wiring.other_end(resistor, bus) for resistor in bus.parts("resistor"))
            for far in beyond:
                if far and far not in near and not self._wiring.channels_on(far):
                    near.append(far)
        signals = [bus for bus in near if not bus.is_ground and not self._is_rail(bus)]
        return [chip for bus in signals for chip in self._wiring.chips_on(bus)]


def _is_fet_in_negative_supply(transistor: Transistor) -> bool:
    """There, an N-channel FET does what a P-channel one does in a positive supply."""
    ends = (transistor.drain, transistor.source)
    is_positive = any(bus.has_plain_name and not bus.has_negative_name for bus in ends)
    return not transistor.is_bipolar and any(bus.has_negative_name for bus in ends) and not is_positive


def _is_rectifier(element: Element) -> bool:
    return is_a(element.kind, "diode") and not is_a(element.kind, "diode.zener", "diode.varactor", "diode.pin")


def _is_clamped_line(bus: Bus, wiring: Wiring) -> bool:
    """A signal with one diode from ground and another of the same type to a rail."""
    lower = {diode.element.part.value for diode in wiring.diodes_to(bus) if diode.anode.is_ground}
    upper = {diode.element.part.value for diode in wiring.diodes_from(bus)}
    return not bus.is_smoothed and not bus.has_word("inlet") and not lower.isdisjoint(upper)

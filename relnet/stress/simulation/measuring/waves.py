"""The voltages, currents and powers of parts, over one block of a plot."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from typing import Literal, NamedTuple

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.names.rails import is_supply
from relnet.power.circuit import POWERED, Circuit, resistance
from relnet.prepared.regexes import own_regex
from relnet.stress.simulation.measuring.samples import Samples
from relnet.stress.simulation.measuring.series import Series

_SIM_PIN = own_regex(r"(\S+?)=\"?([^\s\"]+)")
_MAX_SIM_PINS_TEXT = 10_000
_RESISTIVE = ("resistor", "thermistor", "varistor", "other.lamp")
_PASSING_POWER_ON = ("capacitor", "inductor", "transformer", "battery", "connector")
"""The power that a simulator saves for these is stored or delivered, and does not heat them."""


class Wave(NamedTuple):
    """A series, and how a stress is taken from it."""

    quantity: str
    """A key of `Stress`. The figures of waves with the same key add up."""
    taken: Literal["peak", "rms", "mean"]
    values: Series
    between_rows: bool = False
    """The values hold from each row to the next, so there is one fewer."""


class Waves:
    """Works out what each part bears from what the simulator saved."""

    def __init__(self, circuit: Circuit, samples: Samples) -> None:
        self._circuit, self._samples = circuit, samples

    def of(self, element: Element) -> list[Wave]:
        """The part's waves. A power that the simulator saved outranks one worked out here."""
        waves = list(self._by_class(element))
        power = self._samples.saved(element, "p")
        if power is None or is_a(element.kind, *_PASSING_POWER_ON):
            return waves
        return [*(wave for wave in waves if wave.quantity != "power_w"), Wave("power_w", "mean", power)]

    def _by_class(self, element: Element) -> Iterator[Wave]:
        if is_a(element.kind, *POWERED):
            return self._powered(element)
        if is_a(element.kind, "transistor"):
            return self._transistor(element)
        if is_a(element.kind, "diode", "led"):
            return self._diode(element)
        if is_a(element.kind, "capacitor"):
            return self._capacitor(element)
        if is_a(element.kind, *_RESISTIVE):
            return self._resistive(element)
        return self._conductor(element)

    def _potential(self, net: str) -> Series | None:
        if net in self._samples.voltages:
            return self._samples.voltages[net]
        return self._samples.zero if net in self._circuit.grounds else None

    def _between(self, first: str, second: str) -> Series | None:
        """The voltage of the first net over the second."""
        differences, voltages = self._samples.differences, self._samples.voltages
        if (first, second) in differences:
            return differences[first, second]
        if (second, first) in differences:
            return -differences[second, first]
        high, low = self._potential(first), self._potential(second)
        # Two grounds alone would give 0 V to a part that the simulation never had.
        return high - low if high and low and (first in voltages or second in voltages) else None

    def _across(self, element: Element) -> Series | None:
        """From anode to cathode, or from plus to minus, where the part has those."""
        ends = self._circuit.poles(element) or self._circuit.ends(element)
        return self._between(*ends) if ends else None

    def _current(self, element: Element, nets: Iterable[str], *figures: str) -> Series | None:
        """As saved under one of these figures, or else as the resistors on one of these nets tell it."""
        if saved := self._samples.saved(element, *figures):
            return saved
        for net in nets:
            if amps := self._fed_by_resistors(element, net):
                return amps
        return None

    def _fed_by_resistors(self, element: Element, net: str) -> Series | None:
        """The current into the part, where only resistors share its net. Capacitors carry none at rest."""
        # A supply's source is often in the deck alone.
        if net in self._circuit.grounds or is_supply(net):
            return None
        currents = []
        for other, _ in self._circuit.on_net[net]:
            if other is element or (is_a(other.kind, "capacitor") and not self._samples.in_time):
                continue
            ohms, far_ends = resistance(other), [end for end in self._circuit.nets[other.key] if end != net]
            drop = self._between(far_ends[0], net) if len(far_ends) == 1 else None
            if not ohms or not drop:
                return None
            currents.append(drop / ohms)
        return reduce(Series.__add__, currents) if currents else None

    def _resistive(self, element: Element) -> Iterator[Wave]:
        ohms, volts, amps = resistance(element), self._across(element), self._samples.saved(element, "i")
        if ohms and volts and not amps:
            amps = volts / ohms
        if ohms and amps and not volts:
            volts = amps * ohms
        if volts:
            yield Wave("voltage_v", "peak", abs(volts))
        if amps:
            yield Wave("current_a", "rms", amps)
        if volts and amps:
            yield Wave("power_w", "mean", volts * amps)

    def _conductor(self, element: Element) -> Iterator[Wave]:
        if is_a(element.kind, "connector", "transformer"):
            return
        in_series = is_a(element.kind, "inductor", "fuse")
        ends = self._circuit.ends(element) if in_series else None
        if amps := self._current(element, ends or (), "i"):
            yield Wave("current_a", "rms", amps)

    def _capacitor(self, element: Element) -> Iterator[Wave]:
        volts, farads = self._across(element), element.traits.capacitance_f
        if volts:
            yield Wave("voltage_v", "peak", abs(volts))
            if self._circuit.poles(element):
                yield Wave("reverse_voltage_v", "peak", _reverse(volts))
        # An operating point says nothing of ripple.
        if not self._samples.in_time:
            return
        if amps := self._samples.saved(element, "i"):
            yield Wave("current_a", "rms", amps)
        elif volts and farads:
            yield Wave("current_a", "rms", self._samples.slope(volts) * farads.value, between_rows=True)

    def _diode(self, element: Element) -> Iterator[Wave]:
        across = self._across(element)
        volts = across or self._samples.saved(element, "vd")
        amps = self._current(element, self._circuit.ends(element) or (), "id", "i", "i:a", "i:k")
        if volts:
            direction_is_known = not across or self._circuit.poles(element)
            yield Wave("voltage_v", "peak", _reverse(volts) if direction_is_known else abs(volts))
        if amps:
            yield Wave("current_a", "rms", amps)
        if volts and amps:
            yield Wave("power_w", "mean", volts * amps)

    def _transistor(self, element: Element) -> Iterator[Wave]:
        channel = self._circuit.channel(element)
        channel_nets, control_nets = ([channel.high, channel.low], [channel.control]) if channel else ([], [])
        across, drive = self._transistor_voltages(element)
        amps = self._current(element, channel_nets, "ic", "id", "i:c", "i:d")
        has_gate = is_a(element.kind, "transistor.fet", "transistor.igbt")
        if across:
            yield Wave("voltage_v", "peak", abs(across))
        if drive and has_gate:
            yield Wave("gate_voltage_v", "peak", abs(drive))
        if amps:
            yield Wave("current_a", "rms", amps)
        if across and amps:
            # Each product is averaged alone, since simulators differ in the signs of a PNP's currents.
            yield Wave("power_w", "mean", across * amps)
            if drive and not has_gate and (base_amps := self._current(element, control_nets, "ib", "i:b")):
                yield Wave("power_w", "mean", drive * base_amps)

    def _transistor_voltages(self, element: Element) -> tuple[Series | None, Series | None]:
        """VCE and VBE, or VDS and VGS: from the nets, or else from the device's own figures."""
        channel, saved = self._circuit.channel(element), self._samples.saved
        across = self._between(channel.high, channel.low) if channel else None
        drive = self._between(channel.control, channel.low) if channel else None
        across, drive = across or saved(element, "vce", "vds"), drive or saved(element, "vbe", "vgs")
        if not across and drive and (control_over_high := saved(element, "vbc", "vgd")):
            across = drive - control_over_high
        return across, drive

    def _powered(self, element: Element) -> Iterator[Wave]:
        if supply := self._supply_voltage(self._circuit.supplies(element)):
            yield Wave("voltage_v", "peak", supply)
        if pins := self._pin_loads(element):
            yield Wave("current_a", "rms", _greatest([abs(amps) for _, amps in pins]))
            yield Wave("power_w", "mean", reduce(Series.__add__, (volts * amps for volts, amps in pins)))

    def _supply_voltage(self, nets: Sequence[str]) -> Series | None:
        """From the highest of an IC's supplies to the lowest, if all of them are known."""
        potentials = list(filter(None, map(self._potential, nets)))
        if len(nets) < 2 or len(potentials) < len(nets) or self._samples.voltages.keys().isdisjoint(nets):
            return None
        highest, lowest = _greatest(potentials), -_greatest([-volts for volts in potentials])
        return highest - lowest

    def _pin_loads(self, element: Element) -> list[tuple[Series, Series]]:
        """The voltage and the current of each simulated pin. Empty unless all are known, those on ground aside."""
        sim_pins = element.part.fields.get("Sim.Pins", "")[:_MAX_SIM_PINS_TEXT]
        port_of = dict(_SIM_PIN.findall(sim_pins.casefold()))
        loads = []
        for pin in element.part.pins:
            number = pin.number.casefold()
            if not pin.net or (port_of and number not in port_of):
                continue
            ports = [port_of[number]] if port_of else [pin.name.casefold(), number]
            volts, amps = self._potential(pin.net), self._samples.saved(element, *(f"i:{port}" for port in ports))
            if volts and amps:
                loads.append((volts, amps))
            elif pin.net not in self._circuit.grounds:
                return []
        return loads


def _reverse(volts: Series) -> Series:
    """The magnitude of a negative voltage, and 0 for a positive one."""
    return abs((-volts).greater_of(0.0))


def _greatest(several: Sequence[Series]) -> Series:
    return reduce(lambda first, second: first.greater_of(second), several)

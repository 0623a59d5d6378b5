"""An IC or module with its row, and the roles of its pins."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.names.vocabulary import is_listed, pin_is, usual_pin_names
from relnet.power.circuit import SUPPLIES, has_stated_pinout
from relnet.power.ic_rows import Channel, IcRow, PinRole, find_row
from relnet.power.levels import Evidence
from relnet.power.wiring.buses import Bus
from relnet.prepared.regexes import own_regex

LOGIC = ("ic.processor", "ic.programmable", "ic.digital", "ic.memory", "module.radio", "oscillator")
_PART_NUMBER = own_regex(r"[A-Za-z]\d{3}|\d{2}[A-Za-z]+\d{2}")
_NO_POWER_PATH = ("load", "monitor", "usb_pd")


class ChipPin(NamedTuple):
    name: str
    type: str
    net: str
    bus: Bus
    number: str


class Chip:
    """A powered part, with its pins on their buses and its row of the power ICs, if it has one."""

    def __init__(self, element: Element, bus_of: Mapping[str, Bus]) -> None:
        self.element, self.key = element, element.key
        self.is_logic = is_a(element.kind, *LOGIC)
        self.row, self.names = _identify(element)
        """`names` are those of its part number, value and symbol that the row stands for."""
        told = _told_names(element, self.row)
        self.pins = [
            ChipPin(told.get(pin.number, pin.name), pin.type, pin.net, bus_of[pin.net], pin.number)
            for pin in element.part.pins
            if pin.net
        ]
        self.buses = list(dict.fromkeys([pin.bus for pin in self.pins]))
        self._pin_names = {pin.name for pin in self.pins}
        self.pin_types = {pin.type for pin in self.pins}
        self.has_pin_types = "power_in" in self.pin_types
        """Symbols from other tools often call every pin an input."""
        self._listed: dict[str, list[Bus]] = {}

    def is_a(self, *kinds: str) -> bool:
        return is_a(self.element.kind, *kinds)

    def has_topology(self, *topologies: str) -> bool:
        return self.row is not None and any(channel.topology in topologies for channel in self.row.channels)

    @cached_property
    def handles_power(self) -> bool:
        """Whether it converts or switches a supply, so that its pins may be far from its own supply."""
        if self.row and any(channel.topology not in _NO_POWER_PATH for channel in self.row.channels):
            return True
        if self.is_logic:
            return False
        return self.is_a(*SUPPLIES) or (bool(self.usual("SW", "BOOT")) and bool(self.usual("FB", "BOOT")))

    @cached_property
    def has_pin_names(self) -> bool:
        return any(name and not name.isdigit() for name in self._pin_names)

    def usual(self, *roles: str) -> list[Bus]:
        """The buses on the pins that have the usual names for these roles."""
        return self.listed(usual_pin_names(*roles))

    def listed(self, names: str) -> list[Bus]:
        """The buses on the pins that have one of these names, such as `VIN* IN#`."""
        if names not in self._listed:
            found = {name for name in self._pin_names if is_listed(name, names)}
            buses = [pin.bus for pin in self.pins if pin.name in found] if found else []
            self._listed[names] = list(dict.fromkeys(buses))
        return self._listed[names]

    def net_in_role(self, role: str, bus: Bus) -> str | None:
        return next((pin.net for pin in self.pins if pin.bus is bus and pin_is(pin.name, role)), None)

    def on(self, role: PinRole, channel: Channel) -> list[Bus]:
        """The buses in one role of a channel. The names in its row take the place of the usual ones."""
        if role in channel.pins:
            return self.listed(channel.pins[role])
        if role == "IN":
            return self.inputs
        if role == "OUT" and channel.topology.endswith("charger"):
            return self.usual("BATTERY") or self.usual("OUT")
        return self.usual(role)

    @cached_property
    def inputs(self) -> list[Bus]:
        """The buses on its input pins, or else on the likeliest of the other names for an input."""
        others = (self.listed(name) for name in usual_pin_names("OTHER_IN").split())
        return [bus for bus in self.usual("IN") or next(filter(None, others), []) if not bus.is_ground]

    def on_any_channel(self, role: PinRole) -> list[Bus]:
        """The buses on the pins of this role, for each channel of its row that names such pins."""
        channels = self.row.channels if self.row else ()
        found = []
        for channel in channels:
            if role in channel.pins:
                found += self.on(role, channel)
        return found

    @cached_property
    def supplies(self) -> list[Bus]:
        """The buses on its supply pins but ground, those with the most pins first. Some it may feed itself."""
        found = [pin.bus for pin in self.supply_pins]
        if self.row and self.handles_power:
            for channel in self.row.channels:
                found += [bus for bus in self.on("IN", channel) if not bus.is_ground]
        if not found and not self.has_pin_names:
            # Old boards and most other netlists name no pins.
            found = [pin.bus for pin in self.pins if pin.bus.has_supply_name and not pin.bus.is_ground]
        return [bus for bus, _ in Counter(found).most_common()]

    @cached_property
    def supply_pins(self) -> list[ChipPin]:
        # Among pins with types, VIN or VBUS as an input only measures.
        signal_types = ("input", "bidirectional", "output") if self.has_pin_types and not self.handles_power else ()
        pins = [pin for pin in self.pins if pin.type not in signal_types and not pin.bus.is_ground]
        return list(filter(self._is_supply_pin, pins))

    def _is_supply_pin(self, pin: ChipPin) -> bool:
        if pin.type == "power_out" or not (pin.type == "power_in" or pin_is(pin.name, "SUPPLY", "IN")):
            return False
        if pin_is(pin.name, "NO_SUPPLY", "SW", "BOOT", "OUT"):
            return False
        if self.row and is_listed(pin.name, self.row.senses):
            return False
        if pin_is(pin.name, "FLOATING_RETURN") and not pin.bus.is_smoothed and self.usual("BOOT"):
            return False
        return pin.type == "power_in" or pin_is(pin.name, "SUPPLY") or self.is_a(*SUPPLIES)

    def evidence(self, kind: str, *parts: str, net: str = "", volts: float | None = None) -> Evidence:
        """For a figure that comes from its row."""
        source, recalled = (self.row.source, not self.row.checked) if self.row else ("", False)
        return Evidence(kind, (self.key, *parts), net, volts, source, recalled)


def _identify(element: Element) -> tuple[IcRow | None, list[str]]:
    """The ordered part decides, then the value. A symbol is often borrowed from another part with the same pins."""
    number = element.traits.part_number
    own = list(dict.fromkeys(filter(None, (number.value if number else "", element.part.value))))
    symbol = element.part.symbol.rpartition(":")[2]
    row = next(filter(None, map(find_row, own)), None)
    if not row and not any(map(_PART_NUMBER.search, own)):
        row = find_row(symbol)
    return row, [name for name in (*own, symbol) if row and find_row(name) is row]


def _told_names(element: Element, row: IcRow | None) -> Mapping[str, str]:
    """By pin number, the names that the user states, or that stand in where the file has none."""
    pins, pinout = element.part.pins, element.traits.pinout
    if pinout and has_stated_pinout(element):
        return pinout.value
    if any(pin.name and pin.name != pin.number and not pin.name.isdigit() for pin in pins):
        return {}
    if pinout:
        return pinout.value
    return row.pinout.get(len(pins), {}) if row else {}

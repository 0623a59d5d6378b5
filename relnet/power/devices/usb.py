"""USB sockets. VBUS is 5 V only where nothing on the board can ask for more."""

from __future__ import annotations

import re
from collections.abc import Iterator

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.names.rails import local_name
from relnet.names.vocabulary import is_listed
from relnet.power.assumptions import assumed
from relnet.power.circuit import resistance
from relnet.power.devices.feed import Feed, Given
from relnet.power.levels import UNKNOWN, Evidence, Level, steady
from relnet.power.wiring.buses import Bus, is_connector
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Wiring
from relnet.prepared.regexes import own_regex

_USB = own_regex(r"usb|type.?c", re.IGNORECASE)
_HOST_SOCKET = own_regex(r"usb\d?[ _-]?(type[ _-]?)?a(?![a-z])", re.IGNORECASE)
_VBUS_PADS = own_regex(r"([AB][49])+")
_CC_PADS = ("A5", "B5")
_CC_PINS = "CC* *_CC* UCPD*"
_POWER_PATH_PINS = "PP_* PP#_* PPHV* PP5V*"
_NAMES_OF_VBUS = ("vusb", "usbvbus", "vbususb", "usbvcc", "vccusb")
_SIMPLE_SOCKET_PADS = 7
_EXTENDED_RANGE_V = 27
"""A controller that works up to here is made for the extended power range."""
_LEAST_SINK_OHMS = 4000
"""A sink shows 5.1 kΩ on CC."""


def find_usb(wiring: Wiring) -> Iterator[Feed]:
    """The feeds of VBUS at sockets and at PD controllers, and those of a sink's CC lines."""
    controllers = [chip for chip in wiring.chips.values() if chip.has_topology("usb_pd")]
    for element in wiring.circuit.parts("connector", "module", "none"):
        for bus in _vbus_of(element, wiring):
            lines = _cc_lines(element, wiring)
            if any(line.has_supply_name for line in lines):
                # With a supply on CC, the socket carries the board's own cable and not USB.
                continue
            level = _port_level(element, bus, lines, controllers, wiring)
            # A host's socket supplies whatever the board switches onto it.
            is_host = not lines and any(map(_HOST_SOCKET.search, _texts(element)))
            yield Given(element, bus, level, "usb", "passes" if is_host else "holds")
            yield from filter(None, (_sink_line(element, line, wiring) for line in lines))
    for chip in wiring.chips.values():
        if chip in controllers or (not chip.row and not chip.is_logic and chip.listed(_POWER_PATH_PINS)):
            # It switches any voltage of the contract onto its port.
            ports = [pin.bus for pin in chip.pins if is_listed(pin.name, "VBUS*") and pin.type != "input"]
            level = _negotiated(chip.element, [chip])
            yield from (
                Given(chip.element, bus, level, "usb", "passes") for bus in dict.fromkeys(ports) if not bus.is_ground
            )


def _texts(element: Element) -> tuple[str, ...]:
    part = element.part
    return part.value, part.symbol, part.footprint, part.description, part.ref


def _vbus_of(element: Element, wiring: Wiring) -> list[Bus]:
    is_module = is_a(element.kind, "module") and not is_a(element.kind, "module.power", "module.radio")
    if not is_module and not is_connector(element):
        return []
    pins = [pin for pin in element.part.pins if pin.net]
    found = [pin for pin in pins if is_listed(pin.name, "VBUS VBUS# VUSB")]
    if not found and not is_module and any(map(_USB.search, _texts(element))):
        found = [pin for pin in pins if _VBUS_PADS.fullmatch(pin.number)]
        if not found and len(element.part.pins) <= _SIMPLE_SOCKET_PADS:
            found = [pin for pin in pins if pin.number == "1" and not is_listed(pin.name, "D* GND ID")]
    buses = dict.fromkeys(wiring.bus_of[pin.net] for pin in found if pin.net)
    return [bus for bus in buses if not bus.is_ground and any(other is not element for other, _ in bus.contacts)]


def _cc_lines(socket: Element, wiring: Wiring) -> list[Bus]:
    pins = (pin for pin in socket.part.pins if is_listed(pin.name, "CC CC1 CC2") or pin.number in _CC_PADS)
    return list(
        dict.fromkeys(wiring.bus_of[pin.net] for pin in pins if pin.net and not wiring.bus_of[pin.net].is_ground)
    )


def _port_level(socket: Element, vbus: Bus, lines: list[Bus], controllers: list[Chip], wiring: Wiring) -> Level:
    on_lines = [chip for line in lines for chip in _chips_near(line, wiring)]
    talkers = [chip for chip in controllers if vbus in chip.buses or on_lines]
    talkers += [chip for chip in on_lines if not chip.row and _may_negotiate(chip, lines, wiring)]
    if not talkers:
        return steady(assumed().usb_v, Evidence("usb", (socket.key,)))
    return _negotiated(socket, talkers)


def _negotiated(port: Element, talkers: list[Chip]) -> Level:
    if any(chip.row and chip.row.input_v and chip.row.input_v[1] > _EXTENDED_RANGE_V for chip in talkers):
        return UNKNOWN
    return Level(assumed().usb_v, assumed().usb_pd_v, Evidence("usb_pd", (port.key, talkers[0].key)))


def _chips_near(line: Bus, wiring: Wiring) -> list[Chip]:
    beyond = (wiring.other_end(resistor, line) for resistor in line.parts("resistor"))
    signals = [bus for bus in beyond if bus and not bus.is_ground and bus not in wiring.powering]
    return [chip for bus in (line, *signals) for chip in wiring.chips_on(bus)]


def _may_negotiate(chip: Chip, lines: list[Bus], wiring: Wiring) -> bool:
    """A processor's ADC often reads the current on offer from the sink's resistors, and asks for nothing."""
    return bool(chip.listed(_CC_PINS)) or not any(_sink_ohms(line, wiring) for line in lines)


def _sink_ohms(line: Bus, wiring: Wiring) -> float | None:
    for resistor in line.parts("resistor"):
        far, ohms = wiring.other_end(resistor, line), resistance(resistor)
        if far and far.is_ground and ohms and ohms >= _LEAST_SINK_OHMS:
            return ohms
    return None


def _sink_line(socket: Element, line: Bus, wiring: Wiring) -> Feed | None:
    """The source drives a current into the sink's resistor on CC."""
    ohms = _sink_ohms(line, wiring)
    if not ohms or len(line.parts("resistor")) > 1 or wiring.chips_on(line):
        return None
    level = Level(0, min(ohms * assumed().usb_cc_a, assumed().usb_v), Evidence("usb", (socket.key,)))
    feed = Given(socket, line, level, "line")
    feed.is_supply = False
    return feed


def is_named_usb(bus: Bus) -> bool:
    """`VUSB` or `USB_VBUS`. A plain `VBUS` may be any bus."""
    for net in bus.nets:
        if "usb" in net.casefold() and re.sub(r"[^a-z]", "", local_name(net).casefold()) in _NAMES_OF_VBUS:
            return True
    return False

"""The voltages that names claim for a bus, where the circuit agrees that it is such a supply."""

from __future__ import annotations

from collections.abc import Sequence

from relnet.design.classes import is_a
from relnet.names.rails import Named, named_voltage
from relnet.names.vocabulary import pin_names
from relnet.power.assumptions import assumed
from relnet.power.devices.feed import Feed
from relnet.power.devices.ics.converters import Converter
from relnet.power.devices.usb import is_named_usb
from relnet.power.levels import Evidence, Level, steady
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.layout import Wiring
from relnet.prepared.regexes import own_regex

_OWN_PIN = own_regex(
    r"(?:V(?:DD|CC|REG|OUT)|REG|LDO|V)?_?(?:(1)V(\d)|([23])V(\d)|(?<=[A-Z])(1)(8)|(?<=[A-Z])(3)(3))_?(?:OUT)?"
)


def name_claims(bus: Bus, feeds: Sequence[Feed], onward: Sequence[Feed], wiring: Wiring) -> list[Level]:
    """One for each of its nets whose name counts. `onward` are the feeds that draw on the bus.

    A decorated name gives way to a plain one, and decorated names that disagree tell nothing.
    """
    names = [(net, named) for net in bus.nets if (named := named_voltage(net))]
    if not names or bus.is_ground or any(not feed.is_supply for feed in feeds):
        return []
    is_supply = bool(feeds or onward) or bus in wiring.powering or _is_loaded(bus)
    is_label = _names_its_converter(bus, feeds, wiring)
    names = [(net, named) for net, named in names if bus.is_smoothed or not named.may_be_return]
    names = [(net, named) for net, named in names if named.bare or not (is_label or _names_an_output(named, onward))]
    counted = [(net, named) for net, named in names if named.plain]
    if not counted and is_supply and len({named.volts for _, named in names}) == 1:
        counted = names
    # The name that the bus goes by comes first.
    counted.sort(key=lambda entry: entry[0] != bus.name)
    return [_claim(net, named) for net, named in counted]


def _claim(net: str, named: Named) -> Level:
    evidence = Evidence("name", net=net)
    if named.least_v is None:
        return steady(named.volts, evidence)
    return Level(named.least_v, named.volts, evidence, typical=named.volts)


def _names_an_output(named: Named, onward: Sequence[Feed]) -> bool:
    """`3V3_VIN` is the input of the converter that makes 3.3 V."""
    outputs = (
        feed.output for feed in onward if isinstance(feed, Converter) and feed.role in ("linear", "buck", "boost")
    )
    names = (named_voltage(net) for output in outputs for net in output.nets)
    return any(other.volts == named.volts for other in names if other)


def _names_its_converter(bus: Bus, feeds: Sequence[Feed], wiring: Wiring) -> bool:
    """`12V_VDD` is the own supply of the converter that makes 12 V, and is not at 12 V."""
    if bus.connectors or any(feed.grip != "idle" for feed in feeds):
        return False
    chips = wiring.chips_on(bus)
    if len(chips) != 1 or not chips[0].handles_power:
        return False
    return wiring.is_private(bus, chips[0]) and bool(chips[0].usual("IN")) and bus not in chips[0].usual("IN", "OUT")


def _is_loaded(bus: Bus) -> bool:
    if any(pin.type in ("power_in", "power_out") for _, pin in bus.contacts):
        return True
    active = (pin for element, pin in bus.contacts if not is_a(element.kind, "resistor", "capacitor", "none"))
    return bus.is_smoothed and any(pin.type != "input" for pin in active)


def rounded(claim: Level, feeds: Sequence[Feed]) -> Level:
    """`+3V` behind a converter that we cannot read is more often 3.3 V than 3 V."""
    higher = assumed().rounded_names.get(claim.typical)
    if higher and "3v0" not in claim.evidence.net.casefold() and any(isinstance(feed, Converter) for feed in feeds):
        return Level(claim.typical, higher, claim.evidence)
    return claim


def hinted_level(bus: Bus, wiring: Wiring) -> Level | None:
    """The weakest evidence, for a bus of which nothing else is known: the names of pins, and `VUSB`."""
    if is_named_usb(bus) and not wiring.has_pd_controller:
        return steady(assumed().usb_v, Evidence("name", net=bus.name))
    if not (bus.connectors or bus.is_smoothed or bus in wiring.at_modules):
        return None
    hints = {}
    for element, pin in bus.contacts:
        chip, volts = wiring.chips.get(element.key), None
        if is_a(element.kind, "module") or element.key in wiring.connectors:
            named = named_voltage(pin.name)
            volts = named.volts if named and named.bare else None
        elif chip and bus.is_smoothed and wiring.is_private(bus, chip):
            volts = _own_pin_volts(pin.name)
        if volts:
            hints[volts] = steady(volts, Evidence("pin_name", (element.key,)))
    return next(iter(hints.values())) if len(hints) == 1 else None


def _own_pin_volts(name: str) -> float | None:
    """`VDD18`, `REG1V8` or `3V3OUT`."""
    found = _OWN_PIN.fullmatch("".join(pin_names(name)[:1]))
    return float(".".join(filter(None, found.groups()))) if found else None

"""Where power comes in: batteries, a simulator's sources, Power over Ethernet and connectors."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.design.notation.numbers import parse_number
from relnet.power.assumptions import Cell, assumed
from relnet.power.circuit import is_simulated_source
from relnet.power.devices.feed import Feed, Given, Lift
from relnet.power.levels import UNKNOWN, Evidence, Level, steady
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.layout import Wiring
from relnet.prepared.regexes import own_regex

SOURCE_ROLES = ("battery", "source", "poe", "usb", "inlet")
_CELL_COUNT = own_regex(r"(?<![a-z\d.])(\d{1,2}) ?(?:s(?:\d{1,2}p)?(?![a-z\d])|x ?(?=[a-z]|18650|2\d{3})|-?cells?)")
_PACK_VOLTS = own_regex(r"(?<![a-z\d.])(\d{1,3}(?:[.,]\d+)?) ?v(\d?)(?![a-z\d])")
_LITHIUM_ION_V = 3.7
_SMALL_CONNECTOR_NETS = 4


def find_sources(wiring: Wiring) -> Iterator[Feed]:
    """The feeds of batteries, a simulator's DC sources and PoE controllers."""
    for element in wiring.circuit.parts("battery", "none"):
        if is_a(element.kind, "battery"):
            yield from _two_poled(element, _battery_volts(element), "battery", wiring)
        elif element.kind == "none" and is_simulated_source(element):
            yield from _two_poled(element, _simulated_volts(element), "source", wiring)
    for chip in wiring.chips.values():
        if chip.has_topology("poe"):
            least, most = assumed().poe_v
            level = steady(most, Evidence("poe", (chip.key,)), least)
            plus, minus = chip.listed("VDD VPOS VPORTP VIN"), chip.listed("VSS VNEG VPORTN VEE")
            returns = chip.listed("RTN GND") or minus
            for base in dict.fromkeys((*returns[:1], *minus[:1])):
                yield from (Lift(chip.element, bus, base, level, "poe") for bus in plus[:1])


def _two_poled(element: Element, level: Level, role: str, wiring: Wiring) -> Iterator[Feed]:
    buses = wiring.buses_of(element)
    if len(buses) != 2:
        return
    marked = [pin.net for pin in element.part.pins if pin.net and "+" in (pin.name, pin.number)]
    if marked:
        plus = wiring.bus_of[marked[0]]
    elif role == "battery":
        plus = buses[1] if buses[0].is_ground else buses[0]
    else:
        plus = buses[0]
    minus = buses[1] if plus is buses[0] else buses[0]
    if not plus.is_ground:
        yield Lift(element, plus, minus, level, role)
    elif not minus.is_ground:
        yield Lift(element, minus, plus, level.negated(), role)


def _simulated_volts(source: Element) -> Level:
    """Only a plain DC source tells a voltage."""
    is_direct = source.part.symbol.rpartition(":")[2] == "VDC"
    text = re.sub(r"(?i)^dc[ =(]*|\)$", "", source.part.value.strip())
    volts = parse_number(text.lstrip("+-"), "V") if is_direct else None
    if volts is None:
        return UNKNOWN
    return steady(-volts if text.startswith("-") else volts, Evidence("source", (source.key,)))


def _battery_volts(battery: Element) -> Level:
    """At full charge. The interval reaches down to the nominal voltage, which is what its nets are named after."""
    part, evidence = battery.part, Evidence("battery", (battery.key,))
    texts = [part.value.casefold(), part.footprint.rpartition(":")[2].casefold().replace("_", " ")]
    cell = _cell_named_in(texts)
    nominal = _pack_volts(part.value.casefold())
    if nominal is not None:
        return steady(_full_charge(nominal, cell), evidence, nominal)
    if not cell:
        return UNKNOWN
    counted = next(filter(None, map(_CELL_COUNT.search, texts)), None)
    # KiCad's symbol Battery is a pack of several cells.
    if not counted and part.symbol.endswith(":Battery") and cell.nominal_v < 3:
        return UNKNOWN
    count = int(counted[1]) if counted else 1
    return steady(round(count * cell.full_v, 6), evidence, count * cell.nominal_v)


def _cell_named_in(texts: Sequence[str]) -> Cell | None:
    for text in texts:
        for cell in assumed().cells:
            if cell.match.occur_in(text):
                return cell
    return None


def _pack_volts(value: str) -> float | None:
    """7.4 for "7.4v", "7,4 v" and "7v4"."""
    stated = _PACK_VOLTS.search(value)
    if not stated:
        return None
    number, tenths = stated.groups()
    if tenths and number.isdigit():
        return float(f"{number}.{tenths}")
    return float(number.replace(",", "."))


def _full_charge(nominal: float, cell: Cell | None) -> float:
    """A pack that is a whole number of such cells; without a chemistry, 3.7 V and its multiples are lithium-ion."""
    kinds = [cell] if cell else [each for each in assumed().cells if each.nominal_v == _LITHIUM_ION_V]
    for kind in kinds:
        count = round(nominal / kind.nominal_v)
        if count and abs(nominal / count - kind.nominal_v) <= (0.11 if cell else 0.001):
            return round(count * kind.full_v, 6)
    return nominal


def _serves_a_switched_load(connector: Element, wiring: Wiring) -> bool:
    """Such as a fan or a valve, whose return is a transistor and not ground."""
    buses = [wiring.bus_of[net] for net in wiring.circuit.nets[connector.key]]
    is_switched = any(wiring.channels_on(bus) and bus.parts("diode") and not bus.has_word("inlet") for bus in buses)
    return is_switched and not any(bus.is_ground for bus in buses)


def find_inlet(bus: Bus, feeds: Sequence[Feed], wiring: Wiring) -> Feed | None:
    """The connector that may bring an unknown voltage to a bus which only diodes or transistors feed."""
    if not bus.connectors or any(feed.grip == "holds" or feed.role in ("switch", "usb") for feed in feeds):
        return None
    if bus.has_word("battery"):
        return Given(bus.connectors[0], bus, UNKNOWN, "inlet", "passes")
    if bus.has_word("outlet"):
        return None
    only_diodes = all(feed.role == "diode" for feed in feeds) and not bus.has_plain_name
    for connector in bus.connectors:
        is_small = len(wiring.circuit.nets[connector.key]) <= _SMALL_CONNECTOR_NETS
        if feeds and _serves_a_switched_load(connector, wiring):
            continue
        signs = [is_small, only_diodes, bus.has_word("inlet")]
        if is_a(connector.kind, "connector.power") or sum(signs) >= 2:
            return Given(connector, bus, UNKNOWN, "inlet", "passes")
    return None

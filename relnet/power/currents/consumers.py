"""What draws on each rail, apart from the feeds of other rails."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.design.notation.display import percent, quantity
from relnet.design.stated.stress import Stress
from relnet.design.traced import Origin, Traced, default, our_assumption
from relnet.power.assumptions import assumed
from relnet.power.circuit import resistance
from relnet.power.currents.routes import Routes
from relnet.power.devices.ics.converters import Converter
from relnet.power.devices.ics.dividers import Divider
from relnet.power.devices.passes import SeriesResistor
from relnet.power.draws import OPEN, Draw, draw_of, total
from relnet.power.levels import UNKNOWN, Level
from relnet.power.voltages.signals import Signals
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Wiring

_DRAW_NOTHING = ("capacitor", "varistor", "diode.tvs", "crystal", "none")
_BIG_CHIPS = ("ic.processor", "ic.programmable")
_USUAL_SUPPLY_V = 3.3
_ADDRESSABLE_LED_W = 0.05
"""The one kind of chip for which no rule assumes a power."""
_CORE_V = 1.5
_LEAST_PULL_OHMS = 1000
_NOTHING_TOLD = Stress()


class Consumers:
    """The current that each part draws from each rail."""

    def __init__(self, wiring: Wiring, routes: Routes, signals: Signals, told: Mapping[str, Stress]) -> None:
        """`told` are the loads that the user or a simulation gives, by part."""
        self._wiring, self._routes, self._signals, self._told = wiring, routes, signals, told
        self.draws: dict[Bus, dict[str, Draw]] = defaultdict(dict)
        """By rail and part."""
        self.inflows: dict[str, list[Draw]] = defaultdict(list)
        """By net, the steady currents that resistors bring to a rail from higher ones."""
        self.estimates: dict[str, Traced[float]] = {}
        """The dissipation of the chips for which their converters tell more than their class does."""
        feeds = [feed for own in routes.feeds.values() for feed in own]
        self._carrying = {(part.key, feed.input) for feed in feeds for part in feed.parts}
        self._carrying |= {(part.key, feed.output) for feed in feeds for part in feed.parts}
        self._made = {(feed.element.key, feed.output) for feed in feeds}
        self._inputs = {feed.input for feed in feeds}
        self._converts = {feed.element.key for feed in feeds if feed.role not in ("own regulator", "contact")}
        for chip in wiring.chips.values():
            for bus, draw in self._chip_draws(chip):
                self.draws[bus][chip.key] = draw
        for bus, own in routes.feeds.items():
            self._add_discretes(bus)
            for converter in (feed for feed in own if isinstance(feed, Converter)):
                self._add_charge(converter)
                self._add_hungry_chips(converter)
            for resistor in (feed for feed in own if isinstance(feed, SeriesResistor)):
                self._limit_filtered(resistor)

    def level(self, bus: Bus) -> Level:
        return self._signals.levels.get(bus, UNKNOWN)

    def _chip_draws(self, chip: Chip) -> Iterator[tuple[Bus, Draw]]:
        """Its power is shared among its supplies by their pins. What flows from plus to minus flows in both."""
        if chip.key in self._converts and chip.handles_power:
            return
        buses = [bus for bus in chip.supplies if bus in self._routes.feeds and (chip.key, bus) not in self._made]
        if not buses:
            return
        levels = {bus: self.level(bus) for bus in buses}
        volts = {bus: abs(level.volts) if level.known else _USUAL_SUPPLY_V for bus, level in levels.items()}
        negative = [level for level in levels.values() if level.typical < 0 and level.is_steady]
        is_split = len(buses) == 2 and len(negative) == 1
        told = self._told.get(chip.key, _NOTHING_TOLD)
        watts = told.power_w or chip.element.traits.typical_power_w or default(_ADDRESSABLE_LED_W)
        amps = told.current_a
        if not amps and not told.power_w and watts.assumed and chip.row and chip.row.quiescent_a:
            amps = default(chip.row.quiescent_a)
        pins = Counter([pin.bus for pin in chip.pins if pin.bus in volts])
        is_told = bool(told.power_w or told.current_a)
        drives = chip.has_topology("motor_driver", "led_driver") and not told.current_a
        for bus in buses:
            share = 1.0 if is_split else pins[bus] / sum(pins.values())
            if amps:
                draw = draw_of(amps).scaled(share)
            else:
                draw = draw_of(watts).scaled(share / max(sum(volts.values()) if is_split else volts[bus], 0.1))
            is_sure = (len(buses) == 1 or is_split) and (amps is not None or levels[bus].is_steady)
            yield bus, total([draw if is_sure and is_told else draw.doubted(), OPEN if drives else Draw()])

    def _add_discretes(self, bus: Bus) -> None:
        for element in bus.elements.values():
            if (element.key, bus) not in self._carrying and element.key not in self.draws[bus]:
                draw = self._discrete_draw(element, bus)
                if draw and (draw.amps or draw.is_open):
                    self.draws[bus][element.key] = draw

    def _discrete_draw(self, element: Element, bus: Bus) -> Draw | None:
        if is_a(element.kind, *_DRAW_NOTHING):
            return OPEN if element.key in self._wiring.connectors else None
        if chip := self._wiring.chips.get(element.key):
            # Without supply pins that we can tell, it may well run on this rail.
            return OPEN if not chip.supplies and chip.key not in self._converts else None
        told = self._told.get(element.key)
        if told and (draw := self._told_draw(element, told, bus)):
            return draw
        loads = [
            load for load in self._signals.loads.get(element.key, ()) if bus in (load.branch.first, load.branch.second)
        ]
        if loads and all(load.amps for load in loads):
            outgoing = [load for load in loads if self._flows_out(bus, load.branch.other_end(bus))]
            incoming = [load.amps for load in loads if load not in outgoing]
            self.inflows[self._wiring.net_on(element, bus)] += (draw_of(amps) for amps in incoming if amps)
            return total(draw_of(load.amps) for load in outgoing if load.amps)
        return None if self._is_negligible(element, bus) else OPEN

    def _told_draw(self, element: Element, told: Stress, bus: Bus) -> Draw | None:
        """A stated current counts on the higher of the part's rails, and so does the power of a part across one."""
        far = self._wiring.other_end(element, bus)
        if is_a(element.kind, "diode.zener") or (far and not self._flows_out(bus, far)):
            return None
        if told.current_a:
            return draw_of(told.current_a)
        level, ohms = self.level(bus), resistance(element)
        if told.power_w and ohms:
            return draw_of(Traced((told.power_w.value / ohms) ** 0.5, told.power_w.origin))
        is_load = not is_a(element.kind, "transistor", "diode", "inductor", "connector", "fuse")
        if told.power_w and level.is_steady and level.typical and (is_load and not is_a(element.kind, "led")):
            return draw_of(told.power_w).scaled(1 / abs(level.typical))
        return None

    def _flows_out(self, bus: Bus, far: Bus) -> bool:
        here, there = self.level(bus), self.level(far)
        if not here.known or not there.is_steady:
            return True
        return here.volts * there.volts <= 0 or abs(there.volts) < abs(here.volts)

    def _is_negligible(self, element: Element, bus: Bus) -> bool:
        """A pull-up, a gate, or a diode that only clamps."""
        if dies := self._wiring.transistors.get(element.key):
            return all(bus not in (die.drain, die.source) for die in dies)
        if is_a(element.kind, "diode"):
            diodes = self._wiring.diodes.get(element.key) or []
            return all(diode.anode is not bus or diode.cathode in self._routes.feeds for diode in diodes)
        ohms = element.traits.resistance_ohm
        return is_a(element.kind, "thermistor", "switch") or (ohms is not None and ohms.value >= _LEAST_PULL_OHMS)

    def _add_charge(self, charger: Converter) -> None:
        """The current that its resistor sets flows only while it charges, so it is an assumption."""
        pins = charger.chip.on("PROG", charger.channel) if charger.channel.charge_gain_v else []
        ohms = Divider(pins[0], charger.chip, self._wiring).ohms_to_ground if pins else None
        if ohms and charger.channel.charge_gain_v:
            cells = charger.output.parts("battery") or charger.output.connectors or [charger.element]
            self.draws[charger.output][cells[0].key] = Draw(assumed_a=charger.channel.charge_gain_v / ohms)

    def _limit_filtered(self, resistor: SeriesResistor) -> None:
        """A filter is chosen to drop little, which tells more of what is behind it than a share of the pins does."""
        level, draws = self.level(resistor.output), self.draws[resistor.output]
        guessed = total(draws.values()).assumed_a
        most = assumed().neglected_drop * abs(level.volts) / resistor.ohms
        if level.known and resistor.is_filter and not resistor.zener and guessed > most:
            draws.update({key: draw._replace(assumed_a=draw.assumed_a * most / guessed) for key, draw in draws.items()})

    def _add_hungry_chips(self, converter: Converter) -> None:
        """A converter for many amperes was chosen for the chips on it."""
        bus, rated = converter.output, rated_amps(converter)
        chips = [chip for chip in self._wiring.powering.get(bus, ()) if chip.key not in self._converts]
        if not chips or not rated or rated < assumed().big_converter_a or not self.level(bus).known:
            return
        is_core = abs(self.level(bus).volts) <= _CORE_V
        hungry = [chip for chip in chips if is_big(chip) and is_core]
        is_dedicated = bus not in self._inputs and not total(self.draws[bus].values()).is_open
        if not hungry and is_dedicated and rated >= assumed().dedicated_converter_a:
            most = max(len(chip.pins) for chip in chips)
            hungry = [chip for chip in chips if len(chip.pins) == most]
        use = assumed().big_converter_use
        for chip in hungry:
            amps, typical = use * rated / len(hungry), chip.element.traits.typical_power_w
            is_told = chip.key in self._told or (typical and not typical.assumed)
            if not is_told and amps > self.draws[bus].get(chip.key, Draw()).amps:
                self.draws[bus][chip.key] = Draw(assumed_a=amps)
                built = f"the {quantity(rated, 'A')} that {converter.element.key} is built for"
                self.estimate(chip, our_assumption(f": it takes {percent(use)} of {built}"))

    def estimate(self, chip: Chip, note: str) -> None:
        rails = [bus for bus in chip.supplies if chip.key in self.draws[bus] and self.level(bus).known]
        watts = sum(self.draws[bus][chip.key].amps * abs(self.level(bus).volts) for bus in rails)
        self.estimates[chip.key] = Traced(watts, Origin.DEFAULT, note)


def is_big(chip: Chip) -> bool:
    """Whether it is a processor or FPGA with so many pins that it may dissipate watts."""
    pins = chip.element.traits.pins
    count = max(len(chip.element.part.pins), pins.value if pins and not pins.assumed else 0)
    return count >= assumed().big_chip_pins and (chip.is_a(*_BIG_CHIPS) or chip.element.kind == "ic")


def rated_amps(converter: Converter) -> float | None:
    """What it is built for: its IC's rating, or else its coil's, or else what so small a coil is for."""
    coil = converter.stage.coil
    ratings = [converter.element.traits.rated_current_a, coil and coil.traits.rated_current_a]
    stated = (rating.value for rating in ratings if rating and not rating.assumed)
    henries = coil.traits.inductance_h if coil and converter.stage.topology == "buck" else None
    by_coil = assumed().coil_a_henries / henries.value if henries and not henries.assumed else None
    if by_coil and by_coil < assumed().big_converter_a:
        by_coil = None
    return converter.channel.rated_amps(converter.chip.names) or next(stated, by_coil)

"""Each part's voltage, and the currents and dissipation that the networks around it tell."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.design.frozen import replace
from relnet.design.notation.display import quantity
from relnet.design.stated.stress import Stress
from relnet.design.traced import Traced, default
from relnet.names.vocabulary import pin_is
from relnet.power.assumptions import assumed
from relnet.power.circuit import has_sure_poles
from relnet.power.devices.feed import Lift
from relnet.power.devices.ics.converters import Converter
from relnet.power.devices.passes import LoadSwitch
from relnet.power.levels import GROUND, UNKNOWN, Level, across, hull, volts_across
from relnet.power.voltages.clusters import BranchLoad
from relnet.power.voltages.signals import Signals
from relnet.power.voltages.supplies import Supplies
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.isolation import find_sides
from relnet.power.wiring.layout import Transistor

Figure = Traced[float]
_MAX_SUPPLIES = 20
_LEAST_ZENER_V = 1.2


class PartVoltages:
    """Turns the voltages of the buses into the loads of the parts between them."""

    def __init__(self, supplies: Supplies, signals: Signals) -> None:
        self._wiring, self._signals = supplies.wiring, signals
        self._supplies = supplies
        self._sides = find_sides(self._wiring)
        feeds = [feed for own in supplies.feeds.values() for feed in own]
        self._rises = {(feed.output, feed.base): feed.rise(supplies.levels) for feed in feeds if isinstance(feed, Lift)}
        self._paths: dict[str, list[Converter | LoadSwitch]] = {}
        for feed in feeds:
            if isinstance(feed, (Converter, LoadSwitch)):
                self._paths.setdefault(feed.element.key, []).append(feed)
        self._own = {(feed.element.key, feed.output) for feed in feeds}
        self._between: dict[tuple[Bus, Bus], Figure | None] = {}

    def of(self, element: Element) -> Stress | None:
        if element.key in self._wiring.link_keys:
            return None
        if chip := self._wiring.chips.get(element.key):
            return Stress(voltage_v=self._supply(chip))
        if is_a(element.kind, "capacitor"):
            return self._capacitor(element)
        if is_a(element.kind, "resistor"):
            return self._resistor(element)
        if is_a(element.kind, "transistor"):
            return self._transistor(element)
        if is_a(element.kind, "diode.tvs", "diode.zener"):
            stress = self._diode(element)
            return replace(stress, voltage_v=self._on_clamp(element, stress.voltage_v, element.traits.zener_voltage_v))
        if is_a(element.kind, "varistor"):
            volts = self._greatest(self._wiring.buses_of(element))
            return Stress(voltage_v=self._on_clamp(element, volts, element.traits.rated_voltage_v))
        if is_a(element.kind, "diode", "led", "optocoupler"):
            return self._diode(element)
        if is_a(element.kind, "potentiometer", "thermistor"):
            return Stress(voltage_v=self._greatest(self._wiring.buses_of(element)))
        return None

    def level(self, bus: Bus) -> Level:
        return self._signals.levels.get(bus, UNKNOWN)

    def between(self, first: Bus, second: Bus) -> Figure | None:
        if (first, second) not in self._between:
            self._between[first, second] = self._find_between(first, second)
        return self._between[first, second]

    def _find_between(self, first: Bus, second: Bus) -> Figure | None:
        one, other = self.level(first), self.level(second)
        rise = self._rises.get((first, second)) or self._rises.get((second, first))
        if rise and rise.known and not _are_set_by_user(one, other):
            return across(one, other) if first.is_ground or second.is_ground else across(rise, GROUND)
        return None if self._are_isolated((first, second)) else across(one, other)

    def _are_isolated(self, buses: Sequence[Bus]) -> bool:
        """Whether they lie on different sides of a barrier."""
        return bool(self._sides) and len({self._sides[bus] for bus in buses if bus in self._sides}) > 1

    def _greatest(self, buses: Sequence[Bus]) -> Figure | None:
        """Between any two pins; it is only a bound if there are more than two."""
        if len(buses) == 2:
            return self.between(*buses)
        if len(buses) < 2 or self._are_isolated(buses):
            return None
        return across(span := hull(map(self.level, buses)), span)

    def _loads(self, element: Element, role: str) -> list[BranchLoad]:
        loads = self._signals.loads.get(element.key)
        if not loads:
            return []
        if self._are_isolated(self._wiring.buses_of(element)):
            return [] if role == "resistor" else loads[:1]
        return [load for load in loads if load.branch.role == role]

    def _capacitor(self, element: Element) -> Stress:
        if signal := self._signals.coupled.get(element.key):
            return Stress(voltage_v=_as_bound(across(hull([GROUND, signal]), hull([GROUND]))))
        volts = self._greatest(self._wiring.buses_of(element))
        poles = volts and self._wiring.circuit.poles(element)
        if not poles:
            return Stress(voltage_v=volts)
        plus, minus = (self.level(self._wiring.bus_of[net]) for net in poles)
        is_reversed = plus.is_steady and minus.is_steady and minus.typical > plus.typical
        return Stress(voltage_v=volts, reverse_voltage_v=volts if is_reversed else None)

    def _resistor(self, element: Element) -> Stress | None:
        loads = self._loads(element, "resistor")
        if not loads:
            return self._unsolved_resistor(element)
        worst = max(loads, key=lambda load: load.volts.value)
        if not worst.volts.value:
            watts = assumed().series_resistor_w
            return Stress(power_w=default(watts, f"it carries no direct current; we assume {quantity(watts, 'W')}"))
        powers = [_joule(load.volts, load.branch.ohms[0]) for load in loads]
        if len(element.part.pins) <= 2:
            return Stress(voltage_v=worst.volts, current_a=worst.amps, power_w=powers[0])
        # The dies of an array that are not solved may dissipate as well.
        is_whole = 2 * len(loads) >= len([pin for pin in element.part.pins if pin.net])
        power = replace(powers[0], value=sum(each.value for each in powers), bound=True, floor=None, ceiling=None)
        return Stress(voltage_v=_as_bound(worst.volts), power_w=power) if is_whole else None

    def _unsolved_resistor(self, element: Element) -> Stress | None:
        buses, ohms = self._wiring.buses_of(element), element.traits.resistance_ohm
        volts = self._greatest(buses)
        if not volts or any((element.key, bus) in self._own for bus in buses):
            return None
        if len(buses) > 2 or not ohms or ohms.assumed or not ohms.value or volts.bound is False:
            return Stress(voltage_v=volts)
        amps = replace(volts, value=volts.value / ohms.value, ceiling=None)
        return Stress(voltage_v=volts, current_a=amps, power_w=_joule(volts, ohms.value))

    def _diode(self, element: Element) -> Stress:
        currents = [(load.branch, load.amps) for load in self._loads(element, "junction") if load.amps]
        branch, amps = max(currents, key=lambda each: each[1].value, default=(None, None))
        if not is_a(element.kind, "diode"):
            # An LED is there to light, so no current says that we have it wrong.
            return Stress(current_a=amps if amps and amps.value else None)
        dies = self._wiring.diodes.get(element.key) or []
        # A zener's power follows from its current only in reverse.
        is_forward = branch and branch.drop and branch.drop.typical < _LEAST_ZENER_V
        if is_a(element.kind, "diode.zener") and is_forward and amps and amps.value:
            amps = None
        buses = self._wiring.buses_of(element)
        if len(dies) != 1 or len(buses) != 2 or not has_sure_poles(element):
            return Stress(voltage_v=self._blocked(buses, dies_known=False), current_a=amps)
        anode, cathode = self.level(dies[0].anode), self.level(dies[0].cathode)
        volts = self.between(dies[0].anode, dies[0].cathode)
        in_supply_path = anode.is_steady and anode.low > 0 and cathode.low > 0
        if volts and cathode.ends[1] - anode.ends[0] >= volts.value > 0 and not in_supply_path:
            return Stress(voltage_v=volts, current_a=amps)
        return Stress(voltage_v=self._blocked(buses, dies_known=True), current_a=amps)

    def _on_clamp(self, clamp: Element, volts: Figure | None, own: Figure | None) -> Figure | None:
        """Above its `own` voltage, a clamp holds a signal down, and may do so with a supply behind a resistor."""
        if not volts or not own or volts.bound or volts.value <= own.value:
            return volts
        buses = self._wiring.buses_of(clamp)
        if any(bus not in self._supplies.levels for bus in buses):
            return _as_bound(volts)
        return replace(volts, floor=own.value) if any(map(self._is_behind_resistor, buses)) else volts

    def _is_behind_resistor(self, bus: Bus) -> bool:
        return {feed.role for feed in self._supplies.feeds.get(bus, ())} == {"resistor"}

    def _blocked(self, buses: Sequence[Bus], dies_known: bool) -> Figure | None:
        """In a supply's path, a diode or transistor blocks one side when the other is off."""
        volts = self._greatest(buses)
        levels = list(map(self.level, buses))
        if not volts or (not dies_known and any(bus.is_ground for bus in buses)):
            return volts
        span = hull([GROUND, *levels])
        blocked = across(span, span)
        return volts if blocked and blocked.value <= volts.value and not dies_known else blocked

    def _transistor(self, element: Element) -> Stress:
        dies = self._wiring.transistors[element.key]
        if not dies:
            return Stress(voltage_v=self._blocked(self._wiring.buses_of(element), dies_known=True))
        volts = _worst([self._channel_volts(die) for die in dies])
        gates = (
            [self._gate_volts(die) for die in dies] if is_a(element.kind, "transistor.fet", "transistor.igbt") else []
        )
        currents = [load.amps for load in self._loads(element, "channel")]
        amps = _worst(currents) if len(currents) == len(dies) else None
        return Stress(voltage_v=volts, gate_voltage_v=_worst(gates), current_a=amps)

    def _channel_volts(self, die: Transistor) -> Figure | None:
        volts = self.between(die.drain, die.source)
        blocked = self._blocked((die.drain, die.source), dies_known=True)
        is_switched = any(self.level(bus).form == "swinging" for bus in (die.drain, die.source))
        if volts and blocked and is_switched and volts.value >= blocked.value:
            return volts
        return blocked if blocked and blocked.value else None

    def _gate_volts(self, die: Transistor) -> Figure | None:
        volts = self.between(die.control, die.source)
        # Between two nets that move together, the extremes are not reached at once.
        return volts if self.level(die.source).is_steady else _as_bound(volts)

    def _supply(self, chip: Chip) -> Figure | None:
        if chip.key in self._paths and not chip.is_a("ic.processor"):
            return _worst([self._input_volts(path, chip) for path in self._paths[chip.key]])
        supplies = [bus for bus in chip.supplies if (chip.key, bus) not in self._own]
        supplies = [bus for bus in supplies if self.level(bus).known or not self._wiring.is_private(bus, chip)]
        grounds = [bus for bus in chip.buses if bus.is_ground]
        levels = list(dict.fromkeys(map(self.level, supplies)))
        if grounds:
            levels.append(GROUND)
        levels = levels[-_MAX_SUPPLIES:]
        if not grounds and len(returns := chip.usual("GND")) == 1:
            live = [bus for bus in supplies if bus not in returns]
            if len(live) == 1:
                return self.between(live[0], returns[0])
        if len(levels) < 2 or not all(level.known for level in levels):
            return None
        volts = across(*max(combinations(levels, 2), key=lambda pair: volts_across(*pair)))
        # A rating is that of one supply, and of several it is not known which.
        has_several = len({level.volts for level in levels if level.volts > 0}) > 1
        if has_several or _is_lifted(chip, supplies):
            return _as_bound(volts)
        return volts if volts and volts.value else None

    def _input_volts(self, path: Converter | LoadSwitch, chip: Chip) -> Figure | None:
        """From the input to the chip's ground pin. A regulator that has none bears the drop to its output."""
        if not path.input:
            return None
        returns = chip.on("GND", path.channel)
        is_floating = path.channel.reference_to == "output" and not any(bus.is_ground for bus in returns)
        if is_floating or (returns and not any(bus.is_ground for bus in returns)):
            return self.between(path.input, path.output if is_floating else returns[0])
        # The coil of a boost converter may hang on another supply than the chip itself.
        inputs = [path.input] if path.input in chip.buses else chip.supplies[:1]
        return across(self.level(inputs[0]), GROUND) if inputs else None


def _are_set_by_user(one: Level, other: Level) -> bool:
    """Whether both are steady, and one is so because the user states it."""
    return "stated" in (one.evidence.kind, other.evidence.kind) and one.is_steady and other.is_steady


def _is_lifted(chip: Chip, supplies: list[Bus]) -> bool:
    """Whether its first ground pin is neither on ground nor on one of these supplies."""
    bus = next((pin.bus for pin in chip.pins if pin_is(pin.name, "GND")), None)
    return bus is not None and not bus.is_ground and bus not in supplies


def _as_bound(figure: Figure | None) -> Figure | None:
    return figure and replace(figure, bound=True, floor=None)


def _worst(figures: Sequence[Figure | None]) -> Figure | None:
    """The greatest, if all are known."""
    known = [figure for figure in figures if figure]
    return max(known, key=lambda figure: figure.value) if known and len(known) == len(figures) else None


def _joule(volts: Figure, ohms: float) -> Figure:
    """P = V² / R."""
    floor, ceiling = (None if each is None else each**2 / ohms for each in (volts.floor, volts.ceiling))
    return replace(volts, value=volts.value**2 / ohms, floor=floor, ceiling=ceiling)

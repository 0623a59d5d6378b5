"""The pins that an IC drives for its own use: those of inner regulators, charge pumps and bootstrap capacitors."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

from relnet.names.vocabulary import is_listed
from relnet.power.devices.feed import Feed, Grip, Levels, Lift
from relnet.power.ic_rows import IcRow
from relnet.power.levels import GROUND, UNKNOWN, Evidence, Level, hull, steady
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Wiring


class OwnRegulator(Feed):
    """A pin that an IC holds at a voltage for its own use."""

    role = "own regulator"
    grip: Grip = "idle"

    def __init__(self, chip: Chip, output: Bus, source: Bus | None, volts: float) -> None:
        super().__init__(chip.element, output, source)
        self._level = steady(volts, chip.evidence("own_pin"))
        is_driver = chip.has_topology("gate_driver", "motor_driver", "boost")
        self._pumps = volts < 0 or is_driver or output in chip.usual("PUMPED")

    def offer(self, levels: Levels) -> Level | None:
        supply, level = levels.get(self.input, UNKNOWN) if self.input else UNKNOWN, self._level
        if not supply.is_steady or not 0 < supply.typical < abs(level.typical):
            return level
        if not self._pumps:
            return supply.because(level.evidence)
        # A charge pump doubles its supply at most.
        doubled = math.copysign(2 * supply.typical, level.typical)
        return level if abs(doubled) >= abs(level.typical) else hull([GROUND, steady(doubled, level.evidence)])


class Bootstrap(Lift):
    """A capacitor on a switch node, charged from a supply or from the chip's own regulator."""

    is_supply = False

    def __init__(
        self, chip: Chip, boot: Bus, node: Bus, volts: float | None, supplies: list[Bus], is_sure: bool
    ) -> None:
        super().__init__(chip.element, boot, node, UNKNOWN, "bootstrap")
        self._chip, self._volts, self._supplies, self._is_sure = chip, volts, supplies, is_sure

    @property
    def reads(self) -> tuple[Bus, ...]:
        return (self.base, *self._supplies)

    def rise(self, levels: Levels) -> Level:
        supplies = [levels.get(bus, UNKNOWN) for bus in self._supplies]
        supply = max(supplies, key=lambda level: level.high, default=UNKNOWN)
        if self._volts and not (supply.is_steady and supply.typical < self._volts):
            return steady(self._volts, self._chip.evidence("lifted", volts=self._volts), 0.8 * self._volts)
        if not supply.known:
            return UNKNOWN
        evidence = Evidence("lifted", (self._chip.key,), volts=supply.volts)
        if self._is_sure and supply.is_steady:
            return supply.because(evidence)._replace(low=max(supply.low - 1, 0))
        return Level(0, supply.ends[1], evidence)


def read_own_pins(chip: Chip, wiring: Wiring) -> Iterator[Feed]:
    """The feeds of the pins that the chip regulates, pumps or bootstraps."""
    if chip.row:
        yield from _regulated(chip, chip.row)
        yield from _pumped(chip, chip.row, wiring)
    yield from _bootstraps(chip, wiring)


def _volts_by_bus(chip: Chip, volts_by_names: Mapping[str, float]) -> dict[Bus, float]:
    return {bus: volts for names, volts in volts_by_names.items() for bus in chip.listed(names)}


def _regulated(chip: Chip, row: IcRow) -> Iterator[Feed]:
    regulated = _volts_by_bus(chip, row.regulates)
    if not regulated:
        return
    outer = [pin.bus for pin in chip.supply_pins if not is_listed(pin.name, " ".join(row.regulates))]
    main = next((bus for bus in (*chip.inputs, *chip.supplies) if bus in outer), None)
    source = next((bus for bus in (main, *outer) if bus and bus not in regulated), main)
    for bus, volts in regulated.items():
        # Tied to a supply of the chip and to no other, the regulator is bypassed.
        if not bus.is_ground and set(outer) != {bus}:
            yield OwnRegulator(chip, bus, None if source is bus else source, volts)


def _pumped(chip: Chip, row: IcRow, wiring: Wiring) -> Iterator[Feed]:
    for bus, volts in _volts_by_bus(chip, row.pumps).items():
        base = _across_capacitor(bus, chip, wiring) or next(iter(chip.on("IN", row.first)), None)
        if base and not base.is_ground and not bus.is_ground and base is not bus:
            pump = Lift(chip.element, bus, base, steady(volts, chip.evidence("lifted", volts=volts)), "pump")
            pump.is_supply = False
            yield pump


def _bootstraps(chip: Chip, wiring: Wiring) -> Iterator[Feed]:
    told = _volts_by_bus(chip, chip.row.bootstraps) if chip.row else {}
    # A processor's BOOT pin selects its memory.
    usual = [] if chip.is_logic else chip.usual("BOOT")
    for boot in dict.fromkeys((*told, *usual)):
        node = None if boot.is_ground or boot.is_smoothed else _across_capacitor(boot, chip, wiring)
        if not node:
            continue
        charging = [diode.anode for diode in wiring.diodes_to(boot) if wiring.is_rail(diode.anode)]
        is_sure = bool(charging) or told.get(boot) == 0
        yield Bootstrap(chip, boot, node, None if charging else told.get(boot), charging or chip.supplies, is_sure)


def _across_capacitor(bus: Bus, chip: Chip, wiring: Wiring) -> Bus | None:
    """The chip's other pin on which this one's capacitor stands."""
    beyond = (wiring.other_end(capacitor, bus) for capacitor in bus.parts("capacitor"))
    return next((far for far in beyond if far and not far.is_ground and far in chip.buses), None)

"""Nets that swing between two supplies: those of converters, half bridges, and switches with a flyback diode."""

from __future__ import annotations

from collections.abc import Iterator

from relnet.design.element import Element
from relnet.power.devices.feed import Feed, Flow, Grip, Levels
from relnet.power.devices.ics.stages import Stage
from relnet.power.draws import OPEN, Draw
from relnet.power.levels import GROUND, UNKNOWN, Evidence, Level, hull
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Wiring

_INDUCTIVE = ("relay", "inductor", "transformer", "connector", "other")


class SwitchNode(Feed):
    """A net that swings from `bottom` to `top`."""

    role = "switch_node"
    grip: Grip = "holds"
    is_supply = False

    def __init__(
        self, element: Element, node: Bus, top: Bus | None, bottom: Bus | None = None, reaches: bool = True
    ) -> None:
        """It is unknown without a `top`, and goes down to ground without a `bottom`."""
        super().__init__(element, node)
        self._top, self._bottom, self._reaches = top, bottom, reaches

    @property
    def reads(self) -> tuple[Bus, ...]:
        return tuple(filter(None, (self._top, self._bottom)))

    def offer(self, levels: Levels) -> Level | None:
        if not self._top:
            return UNKNOWN
        top, bottom = levels.get(self._top), levels.get(self._bottom) if self._bottom else GROUND
        if not top or not bottom:
            return None
        span = hull([top, bottom], Evidence("switch_node", (self.element.key,), self._top.name))
        is_sure = all(end.is_steady and end.low >= end.typical - 1 for end in (top, bottom))
        return span._replace(form="swinging") if self._reaches and is_sure else span


class Chopped(Feed):
    """The smoothed output of a half bridge, whose duty we do not know."""

    role = "switching"

    def offer(self, levels: Levels) -> Level | None:
        assert self.input
        top = levels.get(self.input)
        return top and hull([GROUND, top], Evidence("limit", (self.element.key,), self.input.name))

    def input_draw(self, flow: Flow) -> Draw:
        return OPEN


def stage_nodes(chip: Chip, stage: Stage) -> Iterator[Feed]:
    """A converter's switch node, which swings between the two voltages that its topology tells."""
    if not stage.switch_node:
        return
    tops = {"buck": stage.input, "boost": stage.output, "inverter": stage.input if stage.output else None}
    bottom = stage.output if stage.topology == "inverter" else None
    yield SwitchNode(chip.element, stage.switch_node, tops.get(stage.topology), bottom)


def read_driver_outputs(chip: Chip) -> Iterator[Feed]:
    """The outputs of a motor driver, and those of a transistor array whose diodes clamp them to its COM pin."""
    if chip.row and chip.has_topology("motor_driver") and "IN" in chip.row.first.pins:
        tops, outputs = chip.on("IN", chip.row.first), chip.usual("MOTOR_OUT")
    else:
        outputs = [pin.bus for pin in chip.pins if pin.type == "open_collector"]
        tops = chip.listed("COM") if outputs else []
    if len(tops) != 1 or tops[0].is_ground:
        return
    for bus in dict.fromkeys(outputs):
        if bus.parts(*_INDUCTIVE) and not bus.is_ground and not bus.has_supply_name and bus not in chip.supplies:
            yield SwitchNode(chip.element, bus, tops[0], reaches=chip.has_topology("motor_driver"))


def find_switch_nodes(bus: Bus, wiring: Wiring) -> Iterator[Feed]:
    """Those that discrete transistors make of a bus on which their channels end."""
    channels = wiring.channels_on(bus)
    if bus.is_ground or wiring.is_rail(bus) or wiring.returns_to_ground(bus):
        return
    lower = [each for each in channels if wiring.returns_to_ground(each.other_end(bus))]
    upper = [each for each in channels if _is_top(each.other_end(bus), wiring)]
    if bus.is_smoothed and not (upper and lower):
        # Only a full bridge leg moves the small capacitor across a motor.
        return
    catches = [each for each in wiring.diodes_to(bus) if each.anode.is_ground]
    if upper and (lower or (catches and bus.parts("inductor"))):
        if len({each.other_end(bus) for each in upper}) > 1:
            yield SwitchNode(upper[0].element, bus, None)
            return
        top = upper[0].other_end(bus)
        yield SwitchNode(upper[0].element, bus, top, reaches=not upper[0].is_bipolar)
        for coil in bus.parts("inductor"):
            far = wiring.other_end(coil, bus)
            if far and far.is_smoothed and far is not top:
                yield Chopped(coil, far, top)
    elif lower and not upper and bus.parts(*_INDUCTIVE):
        yield from _clamped(bus, lower[0].element, wiring)


def _is_top(bus: Bus, wiring: Wiring) -> bool:
    return wiring.is_rail(bus) or (not wiring.returns_to_ground(bus) and (bus.is_smoothed or bool(bus.connectors)))


def _clamped(bus: Bus, transistor: Element, wiring: Wiring) -> Iterator[Feed]:
    """A flyback diode keeps the node at the supply of its load. Without one, a coil can drive it anywhere."""
    clamps = [each.cathode for each in wiring.diodes_from(bus) if _is_top(each.cathode, wiring)]
    if clamps:
        is_load_supply = any(clamps[0] in wiring.buses_of(load) for load in bus.parts(*_INDUCTIVE))
        yield SwitchNode(transistor, bus, clamps[0], reaches=is_load_supply)

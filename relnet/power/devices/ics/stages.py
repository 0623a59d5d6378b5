"""Reads the power stage of a switching converter from its structure: a coil between a pin and a smoothed net."""

from __future__ import annotations

from typing import NamedTuple

from relnet.design.element import Element
from relnet.names.vocabulary import pin_is
from relnet.power.devices.ics.dividers import sensed_buses
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Diode, Transistor, Wiring

SWITCHING = ("buck", "boost", "buck_boost", "inverter", "switching", "switching_charger", "led_driver")


class Stage(NamedTuple):
    topology: str
    """`switching` if its structure sets no limit to its output."""
    input: Bus | None
    output: Bus | None
    switch_node: Bus | None = None
    coil: Element | None = None
    diode: Element | None = None
    transistors: tuple[Element, ...] = ()


def find_stages(chip: Chip, wiring: Wiring) -> list[Stage]:
    """One stage for each coil that the chip switches."""
    stages: dict[str, Stage] = {}
    nodes = _switch_nodes(chip, wiring)
    for node in nodes:
        for coil in node.parts("inductor"):
            far = wiring.other_end(coil, node)
            if far and coil.key not in stages and (stage := _read_stage(chip, node, coil, far, nodes, wiring)):
                transistors = _transistors_on([end for end in (node, far) if end in nodes], wiring)
                stages[coil.key] = stage._replace(switch_node=node, coil=coil, transistors=transistors)
    return list(stages.values())


def _transistors_on(buses: list[Bus], wiring: Wiring) -> tuple[Element, ...]:
    """The parts whose channels end on these buses, each once."""
    by_key = {die.element.key: die.element for bus in buses for die in wiring.channels_on(bus)}
    return tuple(by_key.values())


def _switch_nodes(chip: Chip, wiring: Wiring) -> list[Bus]:
    """The buses that the chip may switch, itself or through a transistor's gate."""
    nodes = chip.on_any_channel("SW")
    if chip.has_topology(*SWITCHING) or (not chip.row and chip.is_a("ic.linear.switcher")):
        pins = [bus for bus in chip.buses if not bus.is_ground and not bus.is_smoothed and bus not in chip.supplies]
        driven = [transistor for pin in pins for transistor in _driven(pin, wiring)]
        nodes += pins + [end for transistor in driven for end in (transistor.drain, transistor.source)]
    elif not chip.has_topology("gate_driver", "motor_driver") and not wiring.at_coils.isdisjoint(chip.buses):
        nodes += [pin.bus for pin in chip.pins if pin.bus in wiring.at_coils and pin_is(pin.name, "SW")]
    return [bus for bus in dict.fromkeys(nodes) if _may_swing(bus, wiring)]


def _may_swing(bus: Bus, wiring: Wiring) -> bool:
    is_rail = bus.is_smoothed or len(wiring.powering.get(bus, ())) > 1 or bool(bus.connectors)
    return not is_rail and not bus.is_ground


def _driven(pin: Bus, wiring: Wiring) -> list[Transistor]:
    return [die for gate in wiring.signal_path(pin) for die in wiring.controlled_by(gate)]


def _read_stage(chip: Chip, node: Bus, coil: Element, far: Bus, nodes: list[Bus], wiring: Wiring) -> Stage | None:
    """`far` is the coil's other end."""
    top = _bridge_top(node, wiring)
    inputs = _inputs(chip, node)
    outputs = [bus for bus in chip.usual("OUT") if bus not in nodes and not bus.is_ground]
    sensed = sensed_buses(chip, wiring)
    if far.is_ground:
        return _inverter(chip, node, top or _first(inputs), wiring)
    if far in nodes and far in chip.buses and far not in sensed and far not in outputs and not far.has_supply_name:
        source = next((bus for bus in inputs if bus not in outputs), top)
        return Stage("buck_boost", source, _first(outputs or sensed))
    rectifier = _first_diode([each for each in wiring.diodes_from(node) if _is_output(each.cathode, far, inputs)])
    if rectifier and far not in sensed:
        return Stage("boost", far, rectifier.cathode, diode=rectifier.element)
    if rectifier is None and _is_coil_fed(chip, far, inputs, outputs, sensed):
        output = next((bus for bus in (top, *outputs, *sensed) if bus and bus is not far), None)
        is_at_chip = output is not None and (output is top or output in chip.buses)
        is_plain = is_at_chip and len(node.parts("capacitor")) <= 1
        return Stage("boost" if is_plain else "switching", far, output)
    catch = _first_diode([each for each in wiring.diodes_to(node) if each.anode.is_ground])
    source = top or _first([bus for bus in inputs if bus is not far])
    return Stage("buck", source, far, diode=catch and catch.element)


def _is_output(bus: Bus, coil_end: Bus, inputs: list[Bus]) -> bool:
    """Whether a diode from the switch node to this bus rectifies. One that leads back to the input only clamps."""
    is_clamp = bus is coil_end or (inputs == [bus] and coil_end.is_smoothed)
    return not bus.is_ground and not is_clamp and (bus.is_smoothed or bus.has_supply_name or bool(bus.connectors))


def _is_coil_fed(chip: Chip, far: Bus, inputs: list[Bus], outputs: list[Bus], sensed: list[Bus]) -> bool:
    """Whether the coil hangs on the converter's input, as that of a boost converter does."""
    if far in sensed or far in outputs or chip.has_topology("switching_charger"):
        return False
    if chip.row and not chip.has_topology("switching", "led_driver"):
        return chip.has_topology("boost") and (far in inputs or not chip.has_topology("buck"))
    if inputs == [far] or (far in chip.usual("BATTERY") and bool(outputs)):
        return True
    return len(outputs) == 1 and not [bus for bus in inputs if bus is not outputs[0]]


def _inverter(chip: Chip, node: Bus, source: Bus | None, wiring: Wiring) -> Stage | None:
    rectifier = _first_diode([each for each in wiring.diodes_to(node) if not each.anode.is_ground])
    if rectifier:
        return Stage("inverter", source, rectifier.anode, diode=rectifier.element)
    lifted = [bus for bus in chip.usual("GND") + chip.usual("OUT") if not bus.is_ground and bus is not node]
    return Stage("inverter", source, lifted[0]) if lifted else None


def _inputs(chip: Chip, node: Bus) -> list[Bus]:
    rows = chip.row.channels if chip.row else ()
    own = [channel for channel in rows if "IN" in channel.pins and node in chip.on("SW", channel)]
    found = chip.on("IN", own[-1]) if own else chip.inputs or chip.supplies
    return [bus for bus in found if not bus.is_ground and bus is not node]


def _bridge_top(node: Bus, wiring: Wiring) -> Bus | None:
    """The bus beyond the upper transistor on a switch node."""
    beyond = (each.other_end(node) for each in wiring.channels_on(node))
    return _first([bus for bus in beyond if not wiring.returns_to_ground(bus)])


def _first(buses: list[Bus]) -> Bus | None:
    return buses[0] if buses else None


def _first_diode(diodes: list[Diode]) -> Diode | None:
    return diodes[0] if diodes else None

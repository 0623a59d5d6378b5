"""Turns an IC into devices: by the channels of its row, or else by its structure."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from relnet.classify.patterns import Patterns
from relnet.power.devices.feed import Feed, Given, Lift
from relnet.power.devices.ics.converters import Converter, LinearConverter, SwitchingConverter
from relnet.power.devices.ics.dividers import sensed_buses
from relnet.power.devices.ics.setpoints import Fixed, Setpoint, read_setpoint
from relnet.power.devices.ics.shunts import read_shunt
from relnet.power.devices.ics.stages import SWITCHING, Stage, find_stages
from relnet.power.devices.passes import Conductor, LoadSwitch
from relnet.power.devices.switch_nodes import stage_nodes
from relnet.power.ic_rows import Channel
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Wiring

_SWITCH = Patterns(
    "(load|power|distribution|side|usb) switch*, e fuse*, ideal diode*, power (mux|multiplexer), current limit* switch*"
)
_REGULATOR = Patterns("ldo, regulator*, reference*")


def read_power_ic(chip: Chip, wiring: Wiring) -> Iterator[Feed]:
    """The feeds of the chip's converters and switches, with their switch nodes; none for any other chip."""
    stages = find_stages(chip, wiring)
    channels = chip.row.channels if chip.row else ()
    if not chip.row or (not stages and not chip.handles_power and chip.row.first.topology == "load"):
        channels = () if stages else _by_structure(chip)
    switching = [channel for channel in channels if channel.topology in SWITCHING]
    used: list[Channel] = []
    for stage in stages:
        channel = _channel_of(stage, switching, chip)
        used.append(channel)
        yield from _switching(chip, channel, stage, wiring)
    for channel in channels:
        if channel not in used:
            yield from _without_coil(chip, channel, wiring, has_stages=bool(stages))


def read_conductor(chip: Chip) -> Iterator[Feed]:
    """A Hall-effect current sensor passes its line on, in either direction."""
    if chip.is_logic:
        return
    ends = [bus for bus in chip.usual("CONDUCTOR") if not bus.is_ground]
    if len(ends) == 2:
        one, other = ends
        yield Conductor(chip.element, one, other, "may pass")
        yield Conductor(chip.element, other, one, "may pass")


def _by_structure(chip: Chip) -> tuple[Channel, ...]:
    """What an IC without a row or a coil is, as far as its class, its description and its pins tell."""
    part = chip.element.part
    texts = (part.description, part.keywords, part.value)
    if chip.is_a("module.power"):
        return (Channel("isolated" if chip.usual("OUT_GND") else "switching"),)
    if chip.is_a("ic.linear.reference") and chip.listed("K CATHODE"):
        return (Channel("shunt"),)
    if chip.is_a("ic.linear.switcher"):
        return (Channel("switching"),)
    if not chip.is_a("ic") or chip.is_a("ic.processor", "ic.programmable", "ic.linear.amplifier"):
        return ()
    if not chip.usual("IN") or not chip.usual("OUT"):
        return ()
    described = any(map(_SWITCH.occur_in, texts)) and not any(map(_REGULATOR.occur_in, texts))
    if (described or (chip.usual("OF_SWITCH") and not chip.is_a("ic.linear.regulator"))) and not chip.usual("FB"):
        return (Channel("switch"),)
    is_linear = chip.is_a("ic.linear.regulator", "ic.linear.reference") and not chip.usual("LIFTED")
    return (Channel("linear"),) if is_linear else ()


def _channel_of(stage: Stage, channels: list[Channel], chip: Chip) -> Channel:
    named = [channel for channel in channels if stage.switch_node in chip.on("SW", channel)]
    if named or len(channels) == 1:
        return max(named or channels, key=lambda channel: "SW" in channel.pins)
    return Channel("inverter" if stage.topology == "inverter" else "buck")


def _switching(chip: Chip, channel: Channel, stage: Stage, wiring: Wiring) -> Iterator[Feed]:
    if channel.topology == "switching_charger":
        # Its coil feeds the system or the battery, and many of these also run backwards.
        stage = stage._replace(topology="switching", output=next(iter(chip.on("OUT", channel)), stage.output))
    elif channel.topology == "led_driver" or (stage.topology == "buck" and channel.topology in ("boost", "buck_boost")):
        stage = stage._replace(topology="switching")
    yield from stage_nodes(chip, stage)
    if stage.output and not stage.output.is_ground and channel.topology != "led_driver":
        yield from _converter(SwitchingConverter, chip, channel, stage, stage.output, wiring)


def _converter(
    kind: type[Converter], chip: Chip, channel: Channel, stage: Stage, output: Bus, wiring: Wiring
) -> Iterator[Feed]:
    setpoint = read_setpoint(chip, channel, output, stage.input, wiring)
    yield kind(chip, channel, stage, output, setpoint)
    if setpoint.held_pin:
        pin = Given(chip.element, *setpoint.held_pin, "feedback")
        pin.is_supply = False
        yield pin


def _without_coil(chip: Chip, channel: Channel, wiring: Wiring, has_stages: bool) -> Iterator[Feed]:
    topology = channel.topology
    inputs = [bus for bus in chip.on("IN", channel) if not bus.is_ground]
    outputs = [bus for bus in chip.on("OUT", channel) if not bus.is_ground]
    source = inputs[0] if inputs else None
    if topology == "shunt":
        yield from read_shunt(chip, channel, wiring)
    elif topology == "switch":
        for output, each in product(outputs, inputs):
            if each is not output:
                yield LoadSwitch(chip, channel, output, each)
    elif topology == "isolated":
        yield from _isolated(chip, channel, source, wiring)
    elif topology in ("linear", "linear_charger"):
        for output in outputs:
            yield from _one_of(LinearConverter, chip, channel, Stage("linear", source, output), outputs, wiring)
    elif topology == "charge_pump" and any(bus.is_ground for bus in chip.on("GND", channel)):
        for output in outputs:
            yield from _one_of(SwitchingConverter, chip, channel, Stage(topology, source, output), outputs, wiring)
    elif topology in SWITCHING and topology != "led_driver" and not has_stages:
        # A module, with its coil inside, or a converter with a transformer.
        is_module = bool(outputs) and topology in ("buck", "boost")
        if not outputs:
            # Its output is then the first supply that its feedback senses.
            sensed = [bus for bus in sensed_buses(chip, wiring) if bus.is_smoothed and bus not in inputs]
            outputs = sensed[:1]
        for output in outputs:
            stage = Stage(topology if is_module else "switching", source, output)
            yield from _one_of(SwitchingConverter, chip, channel, stage, outputs, wiring)


def _one_of(
    kind: type[Converter], chip: Chip, channel: Channel, stage: Stage, outputs: list[Bus], wiring: Wiring
) -> Iterator[Feed]:
    """One row's figure cannot stand for several outputs, unless each has its own divider."""
    assert stage.output
    if len(outputs) > 1 and channel.reference_v is None:
        yield kind(chip, channel, stage, stage.output, Setpoint())
    else:
        yield from _converter(kind, chip, channel, stage, stage.output, wiring)


def _isolated(chip: Chip, channel: Channel, source: Bus | None, wiring: Wiring) -> Iterator[Feed]:
    """Its output counts from its own return, which may be ground, or may stand on anything."""
    for output, base in zip(chip.on("OUT", channel), chip.on("OUT_GND", channel)):
        setpoint = read_setpoint(chip, channel, output, source, wiring)
        if isinstance(setpoint, Fixed) and output.is_ground:
            output, base, setpoint = base, output, Fixed(setpoint.level.negated())
        if output.is_ground:
            continue
        if base.is_ground or not isinstance(setpoint, Fixed):
            yield SwitchingConverter(chip, channel, Stage("isolated", source, output), output, setpoint)
        else:
            yield Lift(chip.element, output, base, setpoint.level, "isolated")

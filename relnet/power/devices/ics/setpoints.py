"""The output that a converter is set to: by its part number, its feedback network, or what is on its pins."""

from __future__ import annotations

import math

from relnet.design.classes import is_a
from relnet.design.traced import Origin
from relnet.power.assumptions import assumed, forward_drop, zener_drop
from relnet.power.devices.feed import Levels
from relnet.power.devices.ics.dividers import Divider, Response
from relnet.power.ic_rows import Channel, find_row
from relnet.power.levels import Evidence, Level, steady
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import Chip
from relnet.power.wiring.layout import Wiring
from relnet.prepared.regexes import own_regex

_VOLTS_IN_VALUE = own_regex(
    r"(?<![\d.])(\d{1,2})V(\d{1,2})(?!\d)|[-_ ](\d{1,2})\.(\d{1,2})V?(?![\d.]| ?[AM])|(?:^|[-_ ])(\d{1,2})()V\b"
)
_FAMILY = own_regex(r"[A-Za-z]+\d{3,4}[A-Za-z]?")
_UNDIVIDED = 0.98
"""A feedback pin that follows the output by this much is as good as tied to it."""
_SELECTION_TOLERANCE = 0.04


class Setpoint:
    """This one is not known."""

    reads: tuple[Bus, ...] = ()
    parts: tuple[str, ...] = ()
    held_pin: tuple[Bus, Level] | None = None
    """The feedback pin and its voltage, where the output's own is only bounded."""

    def output(self, supply: Level | None, levels: Levels) -> Level | None:
        return None


class Fixed(Setpoint):
    """One voltage, whatever the input."""

    def __init__(self, level: Level, parts: tuple[str, ...] = ()) -> None:
        self.level, self.parts = level, parts

    def output(self, supply: Level | None, levels: Levels) -> Level | None:
        return self.level


class Ratio(Setpoint):
    """Output = gain · input."""

    def __init__(self, gain: float, evidence: Evidence) -> None:
        self._gain, self._evidence = gain, evidence

    def output(self, supply: Level | None, levels: Levels) -> Level | None:
        if not supply or not supply.known:
            return None
        low, high = sorted((supply.low * self._gain, supply.high * self._gain))
        return supply.because(self._evidence)._replace(low=low, high=high, typical=supply.typical * self._gain)


class Divided(Setpoint):
    """The converter drives its output until the feedback pin is at the reference."""

    def __init__(self, chip: Chip, divider: Divider, sensed: Bus, references: tuple[float, ...], floats: bool) -> None:
        """`references` are the reference or the ends of its range. If it `floats`, it counts from the output."""
        self._divider, self._sensed, self._references, self._floats = divider, sensed, references, floats
        self.reads, self.parts = tuple(divider.reads(sensed)), divider.parts
        if len(references) == 1:
            self._evidence = chip.evidence("feedback", *self.parts, volts=abs(references[0]))
        else:
            self._evidence = Evidence("divider", (chip.key, *self.parts))
        varies = self.reads or any(len(branch.ohms) > 1 for branch in divider.branches)
        if varies and len(references) == 1 and not floats:
            self.held_pin = divider.pin, steady(references[0], self._evidence)

    def output(self, supply: Level | None, levels: Levels) -> Level | None:
        responses = self._divider.responses(self._sensed, levels)
        volts = [self._solved(response, reference) for response in responses for reference in self._references]
        if not volts or not all(map(math.isfinite, volts)):
            return None
        if len(volts) > 1:
            return Level(min(volts), max(volts), self._evidence)
        return steady(volts[0], self._evidence)._replace(contested=self._divider.is_contested)

    def _solved(self, response: Response, reference: float) -> float:
        gain = response.gain - 1 if self._floats else response.gain
        return round((reference - response.offset_v) / gain, 6) if abs(gain) > 1e-4 else math.inf


def read_setpoint(chip: Chip, channel: Channel, output: Bus, source: Bus | None, wiring: Wiring) -> Setpoint:
    """What sets this output, by the strongest evidence: the user, the row, the feedback network, the name."""
    stated = chip.element.traits.output_voltage_v
    if stated and stated.origin in (Origin.CONFIG, Origin.FIELD) and not (chip.row and chip.row.more_channels):
        return Fixed(steady(stated.value, Evidence("fixed", (chip.key,))))
    if channel.gain is not None:
        return Ratio(channel.gain, chip.evidence("ratio", net=source.name)) if source else Setpoint()
    if selected := _selected(chip, channel, wiring):
        return selected
    if channel.programmable:
        return Setpoint()
    fixed = fixed_volts(chip, channel)
    divider, sensed = _find_divider(chip, channel, output, wiring)
    if divider and sensed and not _is_undivided(divider, sensed):
        # A divider on a fixed regulator raises its output by an amount that its data sheet does not promise.
        return Setpoint() if fixed else _divided(chip, channel, divider, sensed)
    if fixed and _regulates_its_ground(chip, channel, output):
        return Fixed(steady(-fixed, fixed_evidence(chip, channel)))
    if fixed and fixed > 0 and (lifted := _lifted_by_a_diode(chip, channel, fixed, wiring)):
        return lifted
    if channel.topology != "isolated" and not _is_grounded(chip, channel):
        return Setpoint()
    if fixed:
        return Fixed(steady(fixed, fixed_evidence(chip, channel)))
    if by_symbol := _symbol_volts(chip, channel):
        return Fixed(steady(by_symbol, Evidence("symbol", (chip.key,))))
    return _at_reference(chip, channel, output, divider is not None)


def _symbol_volts(chip: Chip, channel: Channel) -> float | None:
    """Where the value names only a family of fixed regulators, a borrowed symbol tells which of them is meant."""
    symbol = chip.element.part.symbol.rpartition(":")[2]
    row = find_row(symbol)
    is_open = channel.has_fixed_versions and channel.reference_v is None and all(map(_FAMILY.fullmatch, chip.names))
    return row.first.fixed_output(symbol) if row and is_open and row.first.topology == channel.topology else None


def fixed_volts(chip: Chip, channel: Channel) -> float | None:
    """The output that the part's number or value names; None for an adjustable part."""
    for name in chip.names:
        if channel.is_named_adjustable(name):
            return None
        if volts := channel.fixed_output(name):
            return volts
    if channel.cell_v and channel.cells and channel.reference_v is None:
        return channel.cell_v * channel.cells
    is_adjustable = channel.reference_v is not None and not channel.has_fixed_versions
    if is_adjustable or (chip.row and (chip.row.more_channels or channel.topology.endswith("charger"))):
        return None
    decoded = chip.element.traits.output_voltage_v
    if decoded and not decoded.assumed:
        return decoded.value
    figures = _VOLTS_IN_VALUE.findall(chip.element.part.value.upper())
    if len(figures) != 1 or channel.topology not in ("linear", "shunt"):
        return None
    whole, *fraction = filter(None, figures[0])
    return float(f"{whole}.{''.join(fraction)}")


def fixed_evidence(chip: Chip, channel: Channel) -> Evidence:
    """A voltage that the part's number names is not recalled. A charger's full voltage, or a reference, may be."""
    is_named = fixed_volts(chip, channel) and not channel.cell_v
    return chip.evidence("fixed")._replace(recalled=False) if is_named else chip.evidence("fixed")


def _regulates_its_ground(chip: Chip, channel: Channel, output: Bus) -> bool:
    """A fixed buck converter inverts if its ground pin is on the output and its feedback pin on ground."""
    return output in chip.on("GND", channel) and any(bus.is_ground for bus in chip.on("FB", channel))


def _lifted_by_a_diode(chip: Chip, channel: Channel, volts: float, wiring: Wiring) -> Setpoint | None:
    """A diode or zener under a fixed regulator's ground pin adds its drop to the output."""
    returns = [bus for bus in chip.on("GND", channel) if not bus.is_ground and channel.topology == "linear"]
    parts = returns[0].parts("diode", "resistor", "transistor", "switch", "connector") if returns else []
    if len(parts) != 1:
        return None
    zener = wiring.grounded_zener(returns[0])
    if zener and zener.traits.zener_voltage_v:
        drop = zener_drop(zener.traits.zener_voltage_v.value)
    elif any(diode.cathode.is_ground for diode in wiring.diodes_from(returns[0])):
        drop = forward_drop(parts[0])
    else:
        return None
    evidence = Evidence("raised", (chip.key, parts[0].key))
    return Fixed(steady(volts + drop.typical, evidence, volts + drop.least, volts + drop.most), (parts[0].key,))


def _is_grounded(chip: Chip, channel: Channel) -> bool:
    """With its ground pin lifted, a fixed regulator gives another voltage."""
    returns = chip.on("GND", channel) or (chip.on("FB", channel) if channel.reference_to == "output" else [])
    return any(bus.is_ground for bus in returns or chip.buses)


def _feedback_pins(chip: Chip, channel: Channel) -> list[Bus]:
    pins = chip.on("FB", channel)
    if not pins and (channel.reference_to == "output" or channel.topology == "linear"):
        # The symbol of a fixed version calls the same pin GND.
        return [bus for bus in chip.on("GND", channel) if not bus.is_ground]
    return pins


def _find_divider(chip: Chip, channel: Channel, output: Bus, wiring: Wiring) -> tuple[Divider | None, Bus | None]:
    """The feedback network, and the bus that it senses."""
    pins = _feedback_pins(chip, channel)
    named = [Divider(pin, chip, wiring) for pin in pins if pin is not output and not pin.is_ground]
    for divider in named:
        if divider.is_whole and (sensed := _sensed(divider, output, wiring)):
            return divider, sensed
    if pins or channel.reference_v is None or channel.has_fixed_versions:
        return None, None
    # The file does not name the pin, but only one has a divider from the output.
    others = (Divider(bus, chip, wiring) for bus in chip.buses if bus is not output and not bus.is_ground)
    found = [each for each in others if each.is_whole and output in each.ends and not _is_undivided(each, output)]
    return (found[0], output) if len(found) == 1 else (None, None)


def _sensed(divider: Divider, output: Bus, wiring: Wiring) -> Bus | None:
    """The output itself, or the bus beyond a pass transistor or a switch on it."""
    if output in divider.ends:
        return output
    live = [end for end in divider.ends if not end.is_ground]
    if len(live) != 1 or not live[0].is_smoothed:
        return None
    passing = [each.other_end(output) for each in wiring.channels_on(output)]
    return live[0] if live[0] in passing else None


def _is_undivided(divider: Divider, sensed: Bus) -> bool:
    if any(end is not sensed and not end.is_ground for end in divider.ends):
        return False
    # A network with too many switches to solve has no responses.
    responses = divider.responses(sensed, {})
    return bool(responses) and all(response.gain >= _UNDIVIDED for response in responses)


def _divided(chip: Chip, channel: Channel, divider: Divider, sensed: Bus) -> Setpoint:
    on_output = sensed in chip.on("GND", channel)
    if channel.reference_v is not None:
        is_floating = channel.reference_to == "output"
        reference = -channel.reference_v if is_floating else channel.reference_v
        return Divided(chip, divider, sensed, (reference,), is_floating or on_output)
    has_ground = any(bus.is_ground for bus in chip.buses)
    may_be_negative = channel.topology in ("inverter", "switching", "charge_pump") or sensed.has_negative_name
    if may_be_negative or not has_ground or divider.pin not in chip.usual("FB"):
        return Setpoint()
    return Divided(chip, divider, sensed, assumed().reference_v, floats=False)


def _at_reference(chip: Chip, channel: Channel, output: Bus, is_tied: bool) -> Setpoint:
    """An adjustable part without a divider gives its reference, and whatever its grounded pins add."""
    is_adjustable = not channel.has_fixed_versions or any(map(channel.is_named_adjustable, chip.names))
    pins = _feedback_pins(chip, channel)
    if channel.reference_to == "output":
        is_tied = any(pin.is_ground for pin in pins)
    if channel.reference_v and is_adjustable and (is_tied or output in pins or channel.strapped_v):
        added = sum(volts for name, volts in channel.strapped_v.items() if _is_strapped(chip, name))
        kind = "selected" if channel.strapped_v else "feedback"
        return Fixed(steady(round(channel.reference_v + added, 6), chip.evidence(kind, volts=channel.reference_v)))
    return Setpoint()


def _is_strapped(chip: Chip, pin_name: str) -> bool:
    return any(bus.is_ground for bus in chip.listed(pin_name))


def _selected(chip: Chip, channel: Channel, wiring: Wiring) -> Setpoint | None:
    """An output that one resistor on the feedback pin sets, or the lack of one."""
    if not channel.selected_v and channel.set_current_a is None:
        return None
    pins = chip.on("FB", channel)
    divider = Divider(pins[0], chip, wiring) if pins else None
    ohms = divider.ohms_to_ground if divider else None
    if channel.set_current_a is not None:
        volts = ohms and round(ohms * channel.set_current_a, 6)
    elif ohms:
        volts = _selected_by_resistor(channel, ohms)
    elif pins and pins[0].is_ground:
        volts = channel.selected_v.get("ground")
    else:
        others = [element for pin in pins for element, _ in pin.contacts if element is not chip.element]
        is_open = chip.has_pin_names and all(is_a(element.kind, "capacitor", "none") for element in others)
        volts = channel.selected_v.get("open") if is_open else None
    parts = divider.parts if divider else ()
    return Fixed(steady(volts, chip.evidence("selected", *parts)), parts) if volts else None


def _selected_by_resistor(channel: Channel, ohms: float) -> float | None:
    for listed, volts in channel.selected_v.items():
        if not isinstance(listed, str) and abs(listed - ohms) <= _SELECTION_TOLERANCE * listed:
            return volts
    return None

"""What each pin on a signal net can do to it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from typing import Literal, NamedTuple

from relnet.design.classes import is_a
from relnet.names.vocabulary import is_listed, pin_is
from relnet.power.assumptions import assumed
from relnet.power.devices.feed import Levels
from relnet.power.levels import GROUND, UNKNOWN, Evidence, Level, hull
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.chips import LOGIC, Chip, ChipPin
from relnet.power.wiring.layout import Wiring

Action = Literal["drives", "may drive", "listens", "sinks", "senses", "strays"]
"""A pin that senses or strays can leave the range of its chip's supplies, so it is no bound on its net. One that strays
may also drive it there."""
_ACTIONS: dict[str, Action] = {
    "output": "drives",
    "tri_state": "drives",
    "open_collector": "sinks",
    "power_out": "strays",
}


class SignalPin(NamedTuple):
    chip: Chip
    action: Action
    span: Level
    """The range of the chip's supplies."""


def signal_pins(wiring: Wiring, levels: Levels, own: Collection[tuple[str, Bus]]) -> Mapping[Bus, list[SignalPin]]:
    """The chips' pins on the buses that have no level yet. `own` are the supplies that chips make for themselves."""
    found = defaultdict(list)
    for chip in wiring.chips.values():
        inner = [bus for bus in chip.supplies if (chip.key, bus) in own or _is_inner(bus, chip, wiring, levels)]
        outer = [bus for bus in chip.supplies if bus not in inner]
        span = _span(chip, outer and [*outer, *_unnamed_supplies(chip)], levels)
        pumps = _has_charge_pump(chip, wiring, levels)
        switches = chip.handles_power and not chip.has_topology("linear", "linear_charger", "switch")
        pins_by_action: dict[Action, SignalPin] = {}
        for pin in chip.pins:
            if pin.bus not in levels:
                action = _action(chip, pin)
                if (pumps and action != "listens") or (switches and _is_power_pin(pin, wiring)):
                    action = "strays"
                if action not in pins_by_action:
                    pins_by_action[action] = SignalPin(chip, action, span)
                found[pin.bus].append(pins_by_action[action])
    return found


def _unnamed_supplies(chip: Chip) -> list[Bus]:
    """A driver's power stage may hang on a pin of any name. Its connector and its large capacitor give it away."""
    if chip.is_a(*LOGIC, "ic.linear.amplifier"):
        return []
    untyped = (pin.bus for pin in chip.pins if pin.type in ("passive", "unspecified", ""))
    return [bus for bus in untyped if bus.smoothing_f >= assumed().bulk_f and bus.connectors]


def _has_charge_pump(chip: Chip, wiring: Wiring, levels: Levels) -> bool:
    """Whether it makes a supply of its own, as an RS-232 transceiver or a display's driver does."""
    if not chip.is_logic and chip.usual("FLYING"):
        return True
    smoothed = [bus for bus in chip.buses if bus.is_smoothed]
    unfed = [bus for bus in smoothed if levels.get(bus, UNKNOWN).evidence.kind in ("unknown", "own_pin")]
    return any(wiring.is_private(bus, chip) and chip.net_in_role("PUMPED", bus) for bus in unfed)


def _is_inner(bus: Bus, chip: Chip, wiring: Wiring, levels: Levels) -> bool:
    """A supply that says nothing of the pins: a backup cell's, or one that nothing else could feed."""
    if len(chip.supplies) < 2 or levels.get(bus, UNKNOWN).known:
        return False
    return wiring.is_private(bus, chip) or (chip.is_logic and chip.net_in_role("BACKUP", bus) is not None)


def _span(chip: Chip, supplies: list[Bus], levels: Levels) -> Level:
    # With no names, any pin may be one that senses or lifts.
    if not supplies or not (chip.has_pin_names or chip.is_a(*LOGIC, "ic.linear.amplifier")):
        return UNKNOWN
    highest = max(supplies, key=lambda bus: abs(levels.get(bus, UNKNOWN).volts))
    return hull(
        [GROUND, *(levels.get(bus, UNKNOWN) for bus in supplies)], Evidence("driver", (chip.key,), highest.name)
    )


def _action(chip: Chip, pin: ChipPin) -> Action:
    if chip.row and is_listed(pin.name, chip.row.senses):
        return "strays" if chip.handles_power else "senses"
    if not chip.is_logic:
        if pin_is(pin.name, "FB", "LISTENS"):
            return "listens"
        if pin_is(pin.name, "SINKS"):
            return "sinks"
        if pin_is(pin.name, "LIFTED"):
            return "senses" if pin.type == "input" and chip.has_pin_types and not chip.handles_power else "strays"
        if pin_is(pin.name, "BOOT", "SW", "CONDUCTOR"):
            return "strays"
    if pin.type in ("input", "power_in") and chip.has_pin_types:
        return "listens"
    action = _ACTIONS.get(pin.type, "may drive")
    # Which of several supplies an output follows is not known.
    if action == "drives" and len(chip.supplies) > 1 and not chip.is_a("ic.linear.amplifier"):
        return "may drive"
    return action


def _is_power_pin(pin: ChipPin, wiring: Wiring) -> bool:
    """On a converter or driver, a pin without a name, or one at a transistor's channel, may be at any voltage."""
    if not pin.name or wiring.channels_on(pin.bus):
        return True
    return any(not is_a(each.kind, "inductor.ferrite") for each in pin.bus.parts("inductor"))


def followers(chip: Chip) -> Iterator[tuple[Bus, Bus]]:
    """The input and output of each amplifier in the chip whose output is tied to its inverting input."""
    if not chip.is_a("ic.linear.amplifier"):
        return
    outputs = {pin.bus for pin in chip.pins if pin.type == "output"}
    pluses = [pin for pin in chip.pins if pin_is(pin.name, "PLUS_INPUT")]
    for minus in chip.pins:
        if minus.bus in outputs and pin_is(minus.name, "MINUS_INPUT"):
            # In a package of several amplifiers, the two inputs of each are neighbours.
            own = [plus for plus in pluses if len(pluses) == 1 or _are_neighbours(plus, minus)]
            if len(own) == 1:
                yield own[0].bus, minus.bus


def _are_neighbours(first: ChipPin, second: ChipPin) -> bool:
    return first.number.isdecimal() and second.number.isdecimal() and abs(int(first.number) - int(second.number)) == 1

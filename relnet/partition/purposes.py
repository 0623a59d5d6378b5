"""What a group of parts is for, in an engineer's words: "3.3 V supply", "CAN interface"."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Optional

from relnet.classify.patterns import Patterns
from relnet.design.classes import by_class, is_a
from relnet.design.element import Element
from relnet.design.frozen import frozen
from relnet.design.message import message
from relnet.design.notation.references import natural
from relnet.names.rails import local_name, named_voltage
from relnet.prepared.regexes import own_regex
from relnet.support.loading.packaged import constants

_MAIN_PARTS = ("ic", "module", "relay", "transformer", "optocoupler", "oscillator", "other.display", "other.valve")
_CONVERTERS = ("ic.linear.regulator", "ic.linear.switcher", "module.power")
_OUTPUT_PIN = own_regex(r"[+-]?V?_?O(UT)?\d?", re.IGNORECASE)
_SWITCH_PIN = own_regex(r"(SW|LX|PH|L)\d?", re.IGNORECASE)
_MODEL_NAME = own_regex(r"(?<![\w-])[A-Za-z]+\d{2}[A-Za-z\d]{0,12}")
_ONE_WORD = own_regex(r"[^\W_]{4,16}")
_MOST_VOLTAGES = 2


@frozen
class Topic:
    name: str
    words: Patterns
    signals: Optional[Patterns] = None


@frozen
class Purposes:
    by_class: Mapping[str, str]
    topics: tuple[Topic, ...]
    by_class_alone: Mapping[str, str]
    without_main_part: Mapping[str, str]


def purposes() -> Purposes:
    """The names of circuits, and the classes and words that suggest each."""
    return constants(Purposes, Path(__file__).with_name("purposes.yaml"))


def is_main_part(element: Element) -> bool:
    """Whether a circuit is built around such a part."""
    return is_a(element.kind, *_MAIN_PARTS)


def purpose_of(members: Sequence[Element]) -> tuple[str, Element]:
    """The name, and the part that gave it."""
    largest_first = sorted(members, key=lambda element: (-element.joints, natural(element.key)))
    if main := next(filter(is_main_part, largest_first), None):
        return _around(main, members), main
    for element in largest_first:
        if is_a(element.kind, "connector") and (topic := _topic(element)):
            return topic, element
    for kind, name in purposes().without_main_part.items():
        for element in largest_first:
            if is_a(element.kind, kind):
                return name, element
    return "Other parts", largest_first[0]


def _around(main: Element, members: Sequence[Element]) -> str:
    if name := by_class(purposes().by_class, main.kind):
        return name
    if is_a(main.kind, *_CONVERTERS):
        return _supply(members)
    if name := _topic(main) or by_class(purposes().by_class_alone, main.kind):
        return name
    # A part's value may be a whole library path, or a maker's name and a package.
    value = main.part.value.rpartition(":")[2]
    model = _ONE_WORD.fullmatch(value) or _MODEL_NAME.search(value.replace("_", " "))
    return message("circuit-around", "{part} circuit", part=model[0] if model else main.key)


def _topic(element: Element) -> str | None:
    part, number = element.part, element.traits.part_number
    texts = part.value, number.value if number else "", part.symbol.rpartition(":")[2], part.description
    for topic in purposes().topics:
        if any(map(topic.words.occur_in, texts)):
            return topic.name
    names = {name for pin in part.pins for name in (pin.name, local_name(pin.net or ""))}
    for topic in purposes().topics:
        if topic.signals and any(map(topic.signals.occur_in, names)):
            return topic.name
    return None


def _supply(members: Sequence[Element]) -> str:
    """The voltages are named only if those of all the converters are known."""
    outputs = [_output_volts(element, members) for element in members if is_a(element.kind, *_CONVERTERS)]
    volts = sorted(set().union(*outputs))
    if not all(outputs) or len(volts) > _MOST_VOLTAGES:
        return "Power supply"
    texts = [f"{value:g} V" for value in volts]
    if len(texts) == 1:
        return message("supply-of-one-voltage", "{voltage} supply", voltage=texts[0])
    return message("supply-of-two-voltages", "{first} and {second} supply", first=texts[0], second=texts[1])


def _output_volts(converter: Element, members: Sequence[Element]) -> set[float]:
    if fixed := converter.traits.output_voltage_v:
        return {fixed.value}
    named = (named_voltage(net) for net in _output_nets(converter, members) if net)
    return {name.volts for name in named if name}


def _output_nets(converter: Element, members: Sequence[Element]) -> Iterator[str | None]:
    """Those of its output pins, and those behind a coil on its switch pins. A boost's coil leads to its input."""
    pins = converter.part.pins
    yield from (pin.net for pin in pins if _OUTPUT_PIN.fullmatch(pin.name))
    switched = {pin.net for pin in pins if pin.net and _SWITCH_PIN.fullmatch(pin.name)}
    inputs = {pin.net for pin in pins if "IN" in pin.name.upper() or pin.type == "power_in"}
    for coil in (element for element in members if is_a(element.kind, "inductor")):
        ends = {pin.net for pin in coil.part.pins}
        if ends & switched:
            yield from ends - switched - inputs

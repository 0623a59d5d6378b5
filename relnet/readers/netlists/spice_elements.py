"""One SPICE card as a part, in the terms that a schematic would use."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from relnet.design.frozen import frozen
from relnet.design.model import Part, Pin
from relnet.prepared.regexes import own_regex
from relnet.readers.netlists.builder import Builder
from relnet.support.loading.packaged import constants

_NUMBER = own_regex(
    r"([-+]?(?:\d{1,30}(?:\.\d{0,30})?|\.\d{1,30})(?:e[-+]?\d{1,2})?)(meg|[tgkmuµμnpfr]?)(\d{0,9})[^\W\d]*"
)
_EXPONENTS = {"t": 12, "g": 9, "meg": 6, "k": 3, "m": -3, "u": -6, "µ": -6, "μ": -6, "n": -9, "p": -12, "f": -15}
_PREFIXES = {9: "G", 6: "M", 3: "k", 0: "", -3: "m", -6: "u", -9: "n", -12: "p"}
_AFTER_MODEL = own_regex(r"[\d.]+(?:e[-+]?\d+)?|on|off|thermal|\{.*", re.IGNORECASE)
_SOURCE_LIBRARY = "Simulation_SPICE:"


class Card(NamedTuple):
    line: int
    name: str
    words: list[str]

    @property
    def positional(self) -> list[str]:
        """The words before the first `name=value`."""
        return list(takewhile(lambda word: "=" not in word and word.lower() != "params:", self.words))

    @property
    def named(self) -> dict[str, str]:
        pairs = (word.partition("=") for word in self.words if "=" in word)
        return {name.lower(): text.rstrip(",") for name, _, text in pairs}


@dataclass
class Definitions:
    """What a deck defines, by names in lower case: SPICE ignores case."""

    models: dict[str, str] = field(default_factory=dict)
    subcircuits: dict[str, list[str]] = field(default_factory=dict)
    parameters: dict[str, Decimal | None] = field(default_factory=dict)
    nets: dict[str, str] = field(default_factory=lambda: {"0": "GND", "gnd": "GND"})

    def pins(self, nodes: Sequence[str], names: Sequence[str] = ()) -> tuple[Pin, ...]:
        """A pin for each node, numbered from 1. A net keeps the spelling that the deck first gave it."""
        pins = []
        for index, node in enumerate(nodes):
            net = self.nets.setdefault(node.lower(), node)
            pins.append(Pin(str(index + 1), net, names[index] if index < len(names) else ""))
        return tuple(pins)

    def number(self, text: str) -> Decimal | None:
        bare = text.strip("{}' ").lower()
        return self.parameters[bare] if bare in self.parameters else spice_number(bare)


@frozen
class Kind:
    symbol: str
    description: str
    pins: tuple[str, ...] = ()
    unit: str = ""
    ratings: Mapping[str, tuple[str, str]] = field(default_factory=dict)


@frozen
class Kinds:
    passives: Mapping[str, Kind]
    semiconductors: Mapping[str, Kind]
    polarities: Mapping[str, str]
    sources: Mapping[str, Kind]
    ideal: Mapping[str, Kind]


def spice_number(text: str) -> Decimal | None:
    """`1M` is a thousandth, `1Meg` a million and `1F` a femto; letters after the prefix mean nothing."""
    match = _NUMBER.fullmatch(text.strip("{}' ").lower())
    if not match:
        return None
    # In `4k7`, the prefix stands for the decimal point.
    digits, prefix, decimals = match.groups()
    if decimals and not digits.isdecimal():
        return None
    return Decimal(f"{digits}.{decimals}" if decimals else digits).scaleb(_EXPONENTS.get(prefix, 0))


def _written(number: Decimal, unit: str) -> str:
    exponent = min(max(number.adjusted() // 3 * 3, min(_PREFIXES)), max(_PREFIXES)) if number else 0
    return f"{number.scaleb(-exponent).normalize():f}{_PREFIXES[exponent]}{unit}"


def element(card: Card, deck: Definitions, builder: Builder) -> Part:
    """The part that a card stands for. The first letter of its name tells its kind and its pins."""
    kinds = constants(Kinds, Path(__file__).with_name("spice_elements.yaml"))
    letter = card.name[0].upper()
    if card.words == [f"__{card.name}"]:
        builder.note("KiCad had no model for these, so they have no value or connections", card.name)
        return Part(card.name)
    if letter == "X" and card.positional:
        return _subcircuit(card, deck, builder)
    kind = {**kinds.passives, **kinds.semiconductors, **kinds.sources, **kinds.ideal}.get(letter)
    if kind is None or len(card.positional) < len(kind.pins) or len(card.words) <= len(kind.pins):
        found = " ".join([card.name, *card.words])[:60]
        raise builder.error(f"{found!r} is no element with its nodes and value", card.line, "Mend or remove the line.")
    pins = deck.pins(card.words[: len(kind.pins)], kind.pins)
    part = Part(card.name, symbol=kind.symbol, description=kind.description, pins=pins)
    if deck.number(card.named.get("m", "1")) != 1:
        builder.note("Counted as one part each, though `m=` puts several in parallel", card.name)
    if letter in kinds.passives:
        return _passive(part, card, kind, deck, builder)
    if letter in kinds.semiconductors:
        model = _model(card.positional[len(pins) :], deck)
        polarity = kinds.polarities.get(deck.models.get(model.lower(), ""), "")
        # KiCad makes up a name for a model that a symbol's fields define.
        value = "" if model.startswith("__") else model
        return replace(part, value=value, description=f"{polarity} {kind.description}".strip())
    if letter in kinds.ideal:
        builder.note("Ideal elements have no failure rate, though they may stand for real parts", card.name)
    return _simulated(part, card, kind, deck)


def _passive(part: Part, card: Card, kind: Kind, deck: Definitions, builder: Builder) -> Part:
    named = card.named
    texts = [named.get(card.name[0].lower(), ""), *card.positional[2:4]]
    number = next((found for found in map(deck.number, texts) if found is not None), None)
    if number is None:
        builder.note("Values given by an expression or a model are not worked out", card.name)
    fields = {}
    for key, (name, unit) in kind.ratings.items():
        if rating := deck.number(named.get(key, "").rstrip("%")):
            fields[name] = f"{rating:f}{unit}"
    return replace(part, value="" if number is None else _written(number, kind.unit), fields=fields)


def _model(words: list[str], deck: Definitions) -> str:
    """The model's name, from among optional nodes before it and an area or flags after it."""
    defined = [word for word in words if word.lower() in deck.models]
    possible = [word for word in words if not _AFTER_MODEL.fullmatch(word)]
    if candidates := defined or possible:
        return candidates[-1]
    return words[0] if words else ""


def _simulated(part: Part, card: Card, kind: Kind, deck: Definitions) -> Part:
    words = card.words[len(kind.pins) :]
    levels = [word for word in words if word.lower() != "dc"]
    level = deck.number(levels[0]) if kind.unit and len(levels) == 1 else None
    symbol = kind.symbol if level is None else f"{card.name[0].upper()}DC"
    value = " ".join(words) if level is None else _written(level, kind.unit)
    return replace(part, value=value, symbol=_SOURCE_LIBRARY + symbol, in_bom=False, on_board=False)


def _subcircuit(card: Card, deck: Definitions, builder: Builder) -> Part:
    *nodes, name = card.positional
    builder.note("Each use of a subcircuit counts as one part, whatever is inside it", card.name)
    # With no more to go by, only the name or the number of pins tells a chip from a discrete part's model.
    is_chip = not re.match(r"X§?[A-Z]", card.name.upper()) and len(nodes) > 2
    description = "Integrated circuit" if is_chip or (len(nodes) > 4 and card.name[1].upper() == "D") else ""
    pins = deck.pins(nodes, deck.subcircuits.get(name.lower(), ()))
    return Part(card.name, name, description=description, keywords="subcircuit", pins=pins)

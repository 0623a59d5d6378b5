"""SPICE decks: which cards are parts. Nothing that a deck includes is opened, and nothing is evaluated."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from relnet.prepared.regexes import own_regex
from relnet.readers.netlists.builder import Builder, Lines
from relnet.readers.netlists.spice_elements import Card, Definitions, element, spice_number

MARK = own_regex(
    r"^[ \t]*\.(?:end|title|model|subckt|include|inc|lib|param|options?|control|op|tran|ac|dc)(?!\S)",
    re.IGNORECASE | re.MULTILINE,
)
_COMMENT = own_regex(r";|(?:^|\s)(?:\$(?!\S)|//)")
_WORD = own_regex(r"""(?:\{[^{}]*\}|'[^']*'|"[^"]*"|\S)+""")
_EQUALS = own_regex(r" ?= ?")
_CLOSERS = {".subckt": ".ends", ".macro": ".eom", ".control": ".endc"}
_WRAPPED = own_regex(r"X§?([A-Z]{1,3}\d+)", re.IGNORECASE)


def parse(lines: Lines, builder: Builder) -> None:
    """Gives the builder a part for each element at the deck's top level."""
    cards = list(_top_level(_cards(_without_title(lines, builder)), builder))
    definitions = _definitions(cards, builder)
    elements = [card for card in cards if not card.name.startswith(".")]
    names = {card.name.upper() for card in elements}
    for card in elements:
        part = element(card, definitions, builder)
        # Schematic tools put an X before the reference of a part whose model is a subcircuit.
        if (wrapped := _WRAPPED.fullmatch(card.name)) and wrapped[1].upper() not in names:
            part = replace(part, ref=wrapped[1], key=wrapped[1])
        builder.add(part)


def _without_title(lines: Lines, builder: Builder) -> Lines:
    """The first line is a title, whatever it says."""
    filled = [(number, line.strip()) for number, line in lines if line.strip()]
    number, title = filled[0]
    words = title.split()
    if title.startswith("."):
        return filled
    if len(words) > 2 and re.fullmatch(r"[A-Za-z]+\d+", words[0]):
        if number > 1:
            return filled
        builder.note("The first line of a deck is its title, so this is not counted as a part", words[0])
    return filled[1:]


def _cards(lines: Lines) -> Iterator[Card]:
    joined: list[tuple[int, list[str]]] = []
    for number, raw in lines:
        line = _COMMENT.split(raw, maxsplit=1)[0]
        if line.startswith("+"):
            if joined:
                _, continued = joined[-1]
                continued.extend(line[1:].split())
        elif line and not line.startswith(("*", "#")):
            joined.append((number, line.split()))
    for number, pieces in joined:
        name, *words = _WORD.findall(_EQUALS.sub("=", " ".join(pieces)))
        yield Card(number, name, words)


def _top_level(cards: Iterator[Card], builder: Builder) -> Iterator[Card]:
    """The cards up to `.end`, without the insides of subcircuits and scripts."""
    awaited: list[str] = []
    for card in cards:
        name = card.name.lower()
        if not awaited:
            if name == ".end":
                return
            yield card
        if name in _CLOSERS:
            awaited.append(_CLOSERS[name])
        elif awaited and name == awaited[-1]:
            awaited.pop()
    missing = awaited[-1] if awaited else ".end"
    raise builder.error(f"the closing {missing} is missing", remedy="Add it if the file is whole and not cut short.")


def _definitions(cards: list[Card], builder: Builder) -> Definitions:
    found = Definitions()
    for card in cards:
        name = card.name.lower()
        if name == ".model" and len(card.words) > 1:
            found.models[card.words[0].lower()] = card.words[1].partition("(")[0].upper()
        elif name in (".subckt", ".macro") and card.words:
            found.subcircuits[card.words[0].lower()] = Card(card.line, name, card.words[1:]).positional
        elif name == ".param":
            found.parameters.update({key: spice_number(text) for key, text in card.named.items()})
        elif name in (".include", ".inc") and card.words:
            builder.note(
                "Included files are not read, so any parts in them are not counted", card.words[0].strip("\"'")
            )
        elif name == ".if":
            builder.note("Conditions are not evaluated, so the parts of every branch count", " ".join(card.words))
    return found

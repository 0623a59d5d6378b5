"""The texts of charts and of the calculation note, which are data, and numbers as each language writes them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from pathlib import Path

from relnet.design import display
from relnet.design.classes import by_class
from relnet.design.frozen import frozen
from relnet.support.packaged import constants

_FOLDER = Path(__file__).with_name("languages")
LANGUAGES = tuple(sorted(path.stem for path in _FOLDER.glob("*.yaml")))


@frozen
class Language:
    texts: Mapping[str, str]
    """Templates for `str.format`."""
    tag: str = "en-GB"
    decimal_comma: bool = False
    """With it, thousands are parted by a space."""
    words: Mapping[str, str] = field(default_factory=dict)
    """For what the program names in English: keys, choices, units, items."""
    classes: Mapping[str, str] = field(default_factory=dict)

    def say(self, key: str, /, **values: object) -> str:
        return self.texts[key].format(**{name: self.cell(value) for name, value in values.items()})

    def digits(self, number: str) -> str:
        return number.replace(",", "\u00a0").replace(".", ",") if self.decimal_comma else number

    def cell(self, value: object) -> str:
        return self.digits(display.figure(value, 5)) if isinstance(value, (int, float)) else str(value)

    def probability(self, value: float) -> str:
        return self.digits(display.probability(value))

    def percent(self, share: float) -> str:
        return self.digits(display.percent(share))

    def word(self, english: str) -> str:
        return self.words.get(english, english)

    def kind(self, name: str) -> str:
        return by_class(self.classes, name) or name

    def value(self, text: str) -> str:
        """A value that the program wrote, with its unit: `50 mW`, `16 V to 50 V`, `commercial`."""
        pieces = text.split(" ")
        return " ".join(self.digits(piece) if piece.lstrip("-")[:1].isdigit() else self.word(piece) for piece in pieces)


def language(code: str) -> Language:
    return constants(Language, _FOLDER / f"{code}.yaml")

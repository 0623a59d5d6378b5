"""The texts of charts and of the calculation note, which are data, and numbers as each language writes them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field

from relnet.design.classes import by_class
from relnet.design.frozen import frozen
from relnet.design.message import Message, as_message
from relnet.design.notation import display
from relnet.design.notation.plain_words import capitalised, class_words
from relnet.prepared.regexes import own_regex
from relnet.report.choices import LANGUAGE_FOLDER
from relnet.support.loading.packaged import constants

_NUMBER = own_regex(r"[-−]?\d[\d,]*(\.\d+)?(e[-+]\d+)?[%,]?")
_ENGLISH_WORD = own_regex(r"\b[A-Za-z]?[a-z]{2,}\b")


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
    messages: Mapping[str, str] = field(default_factory=dict)
    """By the kind of a `Message`, a template that may name any of its fields."""

    def say(self, key: str, /, **values: object) -> str:
        """One of the `texts`, with these values put in."""
        return self.texts[key].format(**{name: self.cell(value) for name, value in values.items()})

    def digits(self, number: str) -> str:
        """An English number such as `1,234.5`, with this language's separators."""
        return number.replace(",", "\u00a0").replace(".", ",") if self.decimal_comma else number

    def cell(self, value: object) -> str:
        return self.digits(display.figure(value, 5)) if isinstance(value, (int, float)) else str(value)

    def probability(self, value: float) -> str:
        return self.digits(display.probability(value))

    def percent(self, share: float) -> str:
        return self.digits(display.percent(share))

    def word(self, english: str) -> str:
        """One of the program's terms; as it is, if it has no translation."""
        return self.words.get(english, english)

    def kind(self, name: str) -> str:
        """A class of parts in words."""
        return by_class(self.classes, name) or class_words(name)

    def value(self, text: str) -> str:
        """A value that the program wrote, with its unit: `50 mW`, `16 V to 50 V`, `smd, tht`."""
        phrases = (self.words.get(phrase) or self._by_words(phrase) for phrase in text.split(", "))
        return self.words.get(text) or ", ".join(phrases)

    def _by_words(self, phrase: str) -> str:
        pieces = phrase.split(" ")
        return " ".join(self.digits(piece) if _NUMBER.fullmatch(piece) else self.word(piece) for piece in pieces)

    def is_foreign(self, text: str) -> bool:
        """Whether English words remain in a text of the program's that should be in this language."""
        return bool(self.words) and bool(_ENGLISH_WORD.search(text))

    def message(self, english: str) -> str | None:
        """A sentence or name of the program's in this language; None if there is no translation."""
        if not self.messages:
            return english
        said = as_message(english)
        if said.kind not in self.messages:
            return self.words.get(english) or self.words.get(capitalised(english))
        fields = {name: self._field(text) for name, text in said.fields.items()}
        return None if None in fields.values() else self.messages[said.kind].format(**fields)

    def _field(self, text: str) -> str | None:
        return self.message(text) if isinstance(text, Message) else self.value(text)


def language(code: str) -> Language:
    """The language with one of the codes in `LANGUAGES`."""
    return constants(Language, LANGUAGE_FOLDER / f"{code}.yaml")

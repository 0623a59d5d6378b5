"""Whether a part's value, fields or description mark it as not fitted."""

from __future__ import annotations

import re
from functools import lru_cache

from relnet.classify.patterns import MAX_TEXT
from relnet.classify.text.fields import Fields
from relnet.design.classes import family
from relnet.design.model import Part
from relnet.names.part_fields import fold, holds_mark, means, words
from relnet.prepared.regexes import own_regex

# On these a short mark beside the value can mean nothing else, but for the exceptions below.
_SIMPLE_PARTS = ("resistor", "capacitor", "inductor", "diode", "led", "transistor", "fuse", "crystal", "thermistor")
_OTHER_MEANINGS = {
    "capacitor": ("np",),  # non-polarised
    "inductor": ("np", "ns"),  # lead-free, not shielded
    "led": ("nm",),
    "switch": ("nc", "open"),
    "relay": ("nc", "open"),
}
_TERMS_OF_DATA_SHEETS = ("dnl", "dns", "noload")
_SHORT_REMARKS = ("nb", "nc", "nf", "ni", "nm", "np")
"""Of the short marks, those that can mean nothing else as a whole remark: `n.b.` is "nicht bestückt"."""
_UNITS = ("nf", "na", "nm", "ns")
_BETWEEN_REMARKS = own_regex(r"[,;()\[\]]| - ")
_MARK = r"[^\W\d_]+(?:[./ ][^\W\d_]+)?\.?"
_MARK_FIRST = own_regex(rf"(?P<mark>{_MARK})[ _/,;:*-]*(?:(?P<bracket>\()|[\d.])")
_MARK_LAST = [own_regex(rf"(?P<before>.*\d.*?)[ _/,;:*(\[-]+(?P<mark>{mark})[)\]*]?") for mark in (r"[^\W\d_]+", _MARK)]


def why_unfitted(part: Part, fields: Fields, kind: str) -> str:
    """The text that marks the part as not fitted; empty if none does."""
    if _marks_value(part.value, kind):
        return f"value {part.value}"
    for role, named in fields.items():
        for name, text in named:
            if _marks_field(role, text, kind):
                return f"field {name}: {text}"
    return f"description {part.description}" if _marks_description(part.description, kind) else ""


@lru_cache(maxsize=4096)
def _marks_value(value: str, kind: str) -> bool:
    value = value[:MAX_TEXT].strip()
    if holds_mark(value):
        return True
    is_simple, other_meanings = family(kind) in _SIMPLE_PARTS, _OTHER_MEANINGS.get(family(kind), ())
    if means(value, "short_marks"):
        # On a connector or a module, N/A says that it has no value.
        return is_simple or fold(value) not in ("na", *other_meanings)
    first = _MARK_FIRST.match(value)
    if first and _is_short_mark(first["mark"], kind):
        is_apart = not value[first.end("mark")].isdigit()  # NC7SZ04, NA555
        return is_apart and (is_simple or bool(first["bracket"]))
    return is_simple and _ends_in_a_mark(value, kind)


def _is_short_mark(text: str, kind: str) -> bool:
    return means(text, "short_marks") and fold(text) not in _OTHER_MEANINGS.get(family(kind), ())


def _ends_in_a_mark(value: str, kind: str) -> bool:
    """As `10k NC` does. The `nF` of `10 nF` is a unit, unless the part is a resistor."""
    if not fold(value).endswith(tuple(words("short_marks"))):
        return False
    for pattern in _MARK_LAST:
        last = pattern.fullmatch(value)
        if last and _is_short_mark(last["mark"], kind):
            follows_a_number = re.search(r"(?<![^\W_])[\d.]+$", last["before"])
            is_unit = fold(last["mark"]) in _UNITS and follows_a_number and "(" not in value
            return family(kind) == "resistor" or not is_unit
    return False


def _marks_field(role: str, text: str, kind: str) -> bool:
    if role == "unfitted":
        return means(text, "yes") or holds_mark(text)
    if role == "fitted" or (role == "fit" and not any(map(str.isdigit, text))):
        return means(text, "no") or means(text, "short_marks") or holds_mark(text)
    if role == "value":
        return _marks_value(text, kind)
    if role == "description":
        return _marks_description(text, kind)
    if role == "remark" and fold(text) in _SHORT_REMARKS:
        may_be_a_contact = fold(text) == "nc" and family(kind) not in _SIMPLE_PARTS
        return not may_be_a_contact and fold(text) not in _OTHER_MEANINGS.get(family(kind), ())
    return role in ("remark", "part_number", "lcsc") and bool(_marks_alone(text))


def _marks_alone(text: str) -> list[str]:
    """KiBom's `-variant` and `+variant` hold only for a variant, and so does "DNP for the 5 V model"."""
    pieces = map(str.strip, _BETWEEN_REMARKS.split(text[:MAX_TEXT]))
    return [fold(piece) for piece in pieces if means(piece, "not_fitted") and not piece.startswith(("+", "-"))]


@lru_cache(maxsize=4096)
def _marks_description(text: str, kind: str) -> bool:
    if family(kind) not in _SIMPLE_PARTS:
        return means(text, "not_fitted") or any(mark not in _TERMS_OF_DATA_SHEETS for mark in _marks_alone(text))
    pieces = text[:MAX_TEXT].split()
    return bool(_marks_alone(text)) or any(means(word, "not_fitted") for word in (*pieces[:1], *pieces[-1:]))

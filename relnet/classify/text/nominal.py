"""The resistance, capacitance, inductance or frequency that a text states. It is read whole, or not at all."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from relnet.classify.text.spelling import CHIP_SIZE, tidy
from relnet.classify.text.splitting import Word, is_bare, words_of
from relnet.design.classes import family, is_a
from relnet.design.notation.numbers import parse_number
from relnet.design.notation.preferred_values import is_preferred
from relnet.prepared.regexes import own_regex


class Nominal(NamedTuple):
    key: str
    unit: str


NOMINALS = {
    **dict.fromkeys(("resistor", "potentiometer", "thermistor"), Nominal("resistance_ohm", "Ω")),
    "capacitor": Nominal("capacitance_f", "F"),
    "inductor": Nominal("inductance_h", "H"),
    **dict.fromkeys(("crystal", "oscillator"), Nominal("frequency_hz", "Hz")),
}
"""By family of classes."""

_LEADING_LETTER = own_regex(r"R\d{2,4}|[pnuμ]\d{1,4}")
"""R47 is 0.47 Ω. R1 is more likely a reference that was left in the value."""
_POINT_MAY_GROUP = own_regex(r"[1-9]\d?\.\d00(?:[ΩR]|[pnuμ]F?)", re.IGNORECASE)
"""`2.200uF` is 2200 µF to a German."""
_E_FOR_OHM = own_regex(r"(\d{1,3})([eE])(\d{1,2})")
_TOLERANCE_LETTER = own_regex(r"(\d+(?:[.,]\d+)?(?:[kKMR]\d*|[pnuμ][FH]|R\d+))[FGJKM]")
_RESISTOR_CODE = own_regex(r"([1-9]\d{1,2})([1-5])([FGJ]?)")
_CAPACITOR_CODE = own_regex(r"(?:[0-3][A-HJVW])?([1-9]\d)([1-8](?=[FGJKMZ])|0(?=[GJK]))[FGJKMZ]")
_INDUCTOR_CODE = own_regex(r"(?:([1-9]\d)([0-3])[JKMN]|(\d?)R(\d{1,2})[JKMN]?)")
_CRYSTAL_LETTER = own_regex(r"[QXY]([\d.]+[kM]Hz)")
_POT_TAPER = own_regex(r"[ABCW](\d+(?:\.\d+)?[kKM])|(\d+(?:\.\d+)?[kKM])[ABCW]")
_COUNT_OF_ELEMENTS = own_regex(r"(?<![^\W_])\d{1,2} ?[x×*] ?(?=\d)| ?[x×*] ?\d{1,2}$", re.IGNORECASE)
# What may be a prefix or a unit that we do not know, and so must not be dropped from behind a number.
_MAY_SCALE = own_regex(r"(?:kil|meg|gig|mil|mi[ck]r|nan|pi[ck]|.?ohm|.?far).*|.{1,2}|.*[^\x00-\x7f].*", re.IGNORECASE)
_MILLI_OR_MEGA = own_regex(r"\dMR\b|\d MOHMS?\b.*(?<![\d/.])[1-9]\d?W\b")
"""Lists in capitals write milliohms so: `10MR`, and `5 MOHM 2W` for a shunt."""
_LETTERS_OF_THE_PART = ("R", "C", "L", "RES", "CAP", "IND")
_LEAST_VOLTS_OF_PICOFARADS = 50
_LEAST_BARE_MICRO_UNITS = 1e-3
"""A bare number below this is in farads or henries: 0.00022 is 220 µF, and nobody's way to write 220 pF."""


class Reading(NamedTuple):
    value: float
    text: str
    by_convention: bool = False
    """The text does not say it outright, as `104` and `0,47` do not."""
    is_open: bool = False
    """By another convention it is another value, as a capacitor's `100` is."""


@lru_cache(maxsize=8192)
def read_nominal(text: str, kind: str, in_prose: bool = False) -> Reading | None:
    """In prose, such as a description, only a figure with a prefix or unit counts."""
    unit = NOMINALS[family(kind)].unit
    if is_a(kind, "resistor.array"):
        text = _COUNT_OF_ELEMENTS.sub(" ", text)
    if unit == "Ω" and _MILLI_OR_MEGA.search(text):
        return None
    if not in_prose and unit == "Ω" and re.fullmatch(r"[1-9]\d+[RΩ]", tidy(text)):
        return Reading(float(tidy(text)[:-1]), text)  # 1210R is no chip size
    words = words_of(text)
    outside = [word for word in words if not word.in_brackets]
    reading = _stated(outside, kind, in_prose)
    if reading or in_prose or any(_may_be_the_value(word, unit) for word in outside):
        return reading
    # `NA(10k)` has its value in the brackets, while `10k (4k7 for 3V3)` has a remark there.
    return _stated([word for word in words if word.in_brackets], kind, in_prose=True)


def _may_be_the_value(word: Word, unit: str) -> bool:
    return word.text[0].isdigit() and (word.figure is None or word.figure.unit in (unit, ""))


def _stated(words: Sequence[Word], kind: str, in_prose: bool) -> Reading | None:
    unit = NOMINALS[family(kind)].unit
    if not in_prose and words and words[0].text.upper() in _LETTERS_OF_THE_PART:
        words = words[1:]
    readings: dict[int, Reading] = {}
    for at, word in enumerate(words):
        if found := _word(word, kind, leads=at == 0 and not in_prose):
            readings[at] = found
    if not readings:
        return None if in_prose else _bare_start(words, kind)
    with_unit = {at: found for at, found in readings.items() if _names_unit(words[at], unit)}
    if in_prose or unit != "Ω":
        readings = with_unit or readings
    if len({f"{found.value:.4g}" for found in readings.values()}) > 1:
        return None
    at, reading = next(iter(readings.items()))
    return reading if in_prose or _stands_alone(words, at) else None


def _names_unit(word: Word, unit: str) -> bool:
    return word.figure is not None and word.figure.unit == unit


def _stands_alone(words: Sequence[Word], at: int) -> bool:
    """False for the `20k` of `10-20k` and of `1 20k`, and for the `4k` of `4k 7`."""
    if at and is_bare(words[at - 1].figure) and not words[at - 1].in_type_name:
        return False
    after = words[at + 1].text if at + 1 < len(words) else ""
    return not (len(after) == 1 and after.isdigit() and re.fullmatch(r"\d+[^\W\d]", words[at].text))


def _word(word: Word, kind: str, leads: bool) -> Reading | None:
    """The value in a word that has a prefix, a unit or a code. Only the value's leading word can be a code."""
    unit = NOMINALS[family(kind)].unit
    if leads and (coded := _coded(word.text, kind)):
        return coded
    figure = word.figure
    if figure is None or figure.unit not in (unit, "") or is_bare(figure) or re.match(r"0\d", word.text):
        return None
    if word.in_type_name and not figure.unit and (unit != "Ω" or figure.prefix not in ("k", "K", "к")):
        return None
    if word.in_type_name and re.fullmatch(f"{CHIP_SIZE}R", word.text):
        return None  # the size in CSS2H-2512R-L500F
    if unit == "Hz" and not figure.unit and figure.prefix.casefold() not in ("k", "m"):
        return None  # the 4P of a crystal counts its pads
    value = parse_number(word.text, unit)
    if value is None or (unit in "FH" and not figure.unit and value >= 1):
        return None
    if unit == "F" and figure.prefix in ("M", "М"):
        return Reading(value / 1000, word.text, by_convention=True, is_open=True)  # old lists write MF for µF
    is_open = word.in_type_name or bool(_POINT_MAY_GROUP.fullmatch(word.text))
    return Reading(value, word.text, by_convention=is_open, is_open=is_open)


def _coded(text: str, kind: str) -> Reading | None:
    """Marking codes, and spellings that are no plain number with a prefix."""
    unit = NOMINALS[family(kind)].unit
    if unit == "F" and (code := _CAPACITOR_CODE.fullmatch(text)):
        return _marked(code, text, kind)
    if unit == "H" and not is_a(kind, "inductor.ferrite") and (code := _INDUCTOR_CODE.fullmatch(text)):
        microhenries = f"{code[1]}e{code[2]}" if code[1] else f"0{code[3]}.{code[4]}"
        return Reading(float(microhenries) / 1e6, text, by_convention=True)
    if unit == "Hz" and (lettered := _CRYSTAL_LETTER.fullmatch(text)) and (hertz := parse_number(lettered[1], unit)):
        return Reading(hertz, text)
    if unit == "Ω" and (ohms := _e_for_ohm(text) or _resistor_code(text)):
        return ohms
    plain = _as_plain_number(text, kind)
    looks_like_ohms = bool(re.search("[RkKM]", plain))
    if not plain or looks_like_ohms != (unit == "Ω"):
        return None
    value = parse_number(plain, unit)
    return None if value is None else Reading(value, text)


def _as_plain_number(text: str, kind: str) -> str:
    """`4k7J` without its tolerance, `B10k` without its taper, and `R47` as `0R47`. Empty for any other text."""
    if lettered := _TOLERANCE_LETTER.fullmatch(text):
        return lettered[1]
    if is_a(kind, "potentiometer") and (tapered := _POT_TAPER.fullmatch(text)):
        return tapered[1] or tapered[2]
    return f"0{text}" if _LEADING_LETTER.fullmatch(text) else ""


def _marked(code: re.Match[str], text: str, kind: str) -> Reading:
    """`104K` counts picofarads. An electrolytic's `101M` counts microfarads, since none is as small as 100 pF."""
    figure = int(code[1]) * 10 ** int(code[2])
    in_microfarads = is_a(kind, "capacitor.aluminium", "capacitor.tantalum") and int(code[2]) < 4
    return Reading(figure / (1e6 if in_microfarads else 1e12), text, by_convention=True)


def _e_for_ohm(text: str) -> Reading | None:
    """`4E7` is 4.7 Ω, as `100E` is 100 Ω. `10e3` and `1E6` are exponents: 10.3 Ω is not made, and 1 MΩ is common."""
    written = _E_FOR_OHM.fullmatch(text)
    if not written:
        return None
    whole, letter, last = written.groups()
    ohms = float(f"{whole}.{last}")
    is_power = last in ("3", "6") and (letter == "e" or whole == "1")
    if whole == "0" or (is_preferred(ohms) and not is_power):
        return Reading(ohms, text, by_convention=True)
    return Reading(float(text), text, by_convention=True)


def _resistor_code(text: str) -> Reading | None:
    """`103` and `4701` are markings, since 103 Ω and 4701 Ω are not made. `102` may be 102 Ω, and is left so."""
    code = _RESISTOR_CODE.fullmatch(text)
    if not code or not is_preferred(float(code[1])) or (not code[3] and is_preferred(float(text))):
        return None
    return Reading(float(f"{code[1]}e{code[2]}"), text, by_convention=True)


def _bare_start(words: Sequence[Word], kind: str) -> Reading | None:
    """A value that starts with a number without prefix or unit."""
    if not words:
        return None
    first, *later = words
    if first.in_type_name or not first.figure or not is_bare(first.figure):
        return None
    if later and _may_belong_to_the_number(later[0]):
        return None
    if re.fullmatch(rf"\d{{8,}}|0+[1-9]\d*|{CHIP_SIZE}", first.text):
        return None  # an order code or a size
    reading = _bare(first.text, first.figure.value, kind)
    # `10/16V` is more likely 10 µF than 10 pF, which is hardly made for so few volts.
    volts = [word.figure.value for word in later if word.figure and word.figure.unit == "V"]
    is_in_picofarads = family(kind) == "capacitor" and reading.is_open and reading.value < first.figure.value / 1e9
    if is_in_picofarads and volts and max(volts) < _LEAST_VOLTS_OF_PICOFARADS:
        return None
    return reading


def _may_belong_to_the_number(next_word: Word) -> bool:
    """More digits, or what may be a prefix or a unit."""
    return is_bare(next_word.figure) if next_word.figure else bool(_MAY_SCALE.fullmatch(next_word.text))


def _bare(text: str, number: float, kind: str) -> Reading:
    """GOST 2.702: whole numbers are picofarads, and decimals microfarads. `104` is the marking code."""
    unit = NOMINALS[family(kind)].unit
    if unit == "Ω":
        return Reading(number, text, is_open=bool(_RESISTOR_CODE.fullmatch(text)))
    if unit == "Hz":
        return Reading(_bare_hertz(number), text, by_convention=True, is_open=True)
    if number < _LEAST_BARE_MICRO_UNITS or "e" in text.lower():
        return Reading(number, text, by_convention=True)
    if unit == "F" and (code := re.fullmatch(r"([1-9]\d)([1-7])", text)):
        return _marked(code, text, kind)
    if unit == "H" and (code := re.fullmatch(r"([1-9]\d)([1-3])", text)):
        return Reading(float(f"{code[1]}e{code[2]}") / 1e6, text, by_convention=True)
    in_picofarads = unit == "F" and text.isdigit() and not is_a(kind, "capacitor.aluminium", "capacitor.tantalum")
    return Reading(number / (1e12 if in_picofarads else 1e6), text, by_convention=True, is_open=True)


def _bare_hertz(number: float) -> float:
    """A small number counts megahertz, but for the kilohertz of a watch crystal."""
    if number >= 1000:
        return number
    return number * (1e3 if number == 32.768 else 1e6)

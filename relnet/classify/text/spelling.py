"""Brings the many spellings of a figure to one: `４,７００ kilo-ohms` and `10Î¼F` to `4700kΩ` and `10μF`."""

from __future__ import annotations

import re
import unicodedata
from contextlib import suppress
from functools import lru_cache
from itertools import chain

from relnet.classify.patterns import MAX_TEXT
from relnet.prepared.regexes import own_regex

CHIP_SIZE = r"(?:01005|0201|0402|0603|0805|1206|1210|1812|2010|2220|2512)"

# The code pages in which UTF-8 gets opened by mistake, and what is sure to have been meant if it comes out again.
_MISTAKEN_PAGES = ("cp1252", "latin-1", "cp1251", "cp1250", "mac-roman", "cp437", "cp850", "gbk", "cp932")
_MEANT = own_regex(r"[\x00-\x7f\u00a0\u00b5\u03bc\u03a9\u2126\u2009±°℃¼½⅛×ÂÎÃ©âмкМКФфОоВвАаГгнптц]+")
_PLAINLY_SOUND = own_regex(r"[\x00-\x7f\u00b5\u03bc\u03a9\u2126±°]*")
"""No garbling leaves only these, so the code pages need not be loaded."""
_SEVERAL_BEYOND_ASCII = own_regex(r"[^\x00-\x7f]{2}")
_FIRST_EAST_ASIAN = "\u2e80"
_LOST_MICRO = own_regex(r"(?<=\d) ?(?:[?\ufffd]{1,2}|ï¿½|æ)(?=[FH]\b)", re.IGNORECASE)
_LOST_SIGN = own_regex(r"\ufffd+|ï¿½")

# By the sign that each stands for.
_PREFIX_WORDS = {
    "p": ("pico", "piko", "пико", "μμ", "uu"),
    "n": ("nano", "нано"),
    "μ": ("micro", "mikro", "микро", "мікро"),
    "m": ("milli", "mill", "милли", "мілі", "毫"),
    "k": ("kilo", "kil", "кило", "кіло", "千"),
    "M": ("mega", "meg", "мега", "мег", "兆"),
    "G": ("giga", "gig"),
}
_UNIT_WORDS = {
    "Ω": ("ohms", "ohm", "ohmios", "омов", "ома", "ом", "欧姆", "欧"),
    "F": ("farads", "farad", "fd", "фарад"),
    "H": ("henries", "henrys", "henry", "генри"),
    "Hz": ("hertz", "герц"),
}
_NUMBER = r"(?<![^\W_])(?<!\d[.,])(?:\d+(?:[.,/]\d+)?|\.\d+)(?:e[-+]\d\d?)?"
_PREFIX = r"(?:[pnuμmkgпнмкг]|мк)"
_UNIT = r"(?:[ΩFHVAWR%ФВА]|Hz|Гц|Гн|Вт|V[AD]C|WV|volts?|amps?|watts?|°[CС]|ppm)"
_SIGNS = {word: sign for sign, words in {**_PREFIX_WORDS, **_UNIT_WORDS}.items() for word in words}
_SPELT_PREFIX, _SPELT_UNIT = ("|".join(chain(*signs.values())) for signs in (_PREFIX_WORDS, _UNIT_WORDS))
_SPELT = own_regex(
    rf"(?<=\d)[ -]?(?:({_SPELT_PREFIX})(?:[ -]?({_SPELT_UNIT}|[ΩFH]|Hz))?|({_PREFIX}\d*|R\d*|)[ -]?({_SPELT_UNIT}))"
    r"(?![^\W\d_])",
    re.IGNORECASE,
)
_APART = own_regex(rf"({_NUMBER}) ?({_PREFIX}\d*|) ?({_UNIT}|)(?![^\W_])", re.IGNORECASE)
_GROUPED = own_regex(
    r"(?<![^\W_])(?<![.,])(?<!\d-)[1-9]\d{0,2}(?:(?:[,'’ ]\d{3})+|(?:\.\d{3}){2,})(?!\d)(?P<after> ?[^\W\d_]*)"
)
_RATING_UNITS = ("v", "vdc", "vac", "в", "w", "mw", "ma", "ppm")
_CYRILLIC = own_regex("[а-я]")

_REWRITES = (
    (own_regex(r"(?<=\d) ?mfd\b", re.IGNORECASE), "μF"),
    (own_regex(r"(?<=\d)VWM\b"), "V"),  # a suppressor's stand-off voltage
    (own_regex(r"(?<=\d) (?=[pnuμ][fh]\d+(?:[.,]\d+)?[va])", re.IGNORECASE), ""),  # 10 uF16V
)
_LEAST_FIGURES_OF_A_LIST = 4

# Figures that were typed without a space between them.
_GLUED = own_regex(
    r"(?<![^\W_])[\d.,]+(?:"
    r"(?:[pnuμ]f|мкф|[пн]ф|[uμ]|[nuμ]h)(?=[xх×]?\d+(?:[.,]\d+)?[vвa]\d?(?![^\W_x]))|"  # 10uF16V
    r"[pn](?=(?:6\.3|10|16|25|35|50|63|100|250)v(?![^\W_x]))|"  # 100n50V
    r"v(?=[\d.,]+[pnuμ]f)|"  # 16V10uF
    r"(?:[pnuμ]f|v)(?=[xy]\d[rsv]|c[0o]g|np[0o])|"  # 16VX5R
    r"(?:[kmr]|[km]?Ω)(?=(?:0\.[15]|[15])%)|"  # 10k1%
    rf"[pnuμkmr][fΩ]?(?={CHIP_SIZE}(?![^\W_]))"  # 10k0603
    r")(?:[xх×](?=\d+(?:[.,]\d+)?[vвa]))?",
    re.IGNORECASE,
)


@lru_cache(maxsize=8192)
def tidy(text: str) -> str:
    """The text with each figure as one word, in plain digits and with the signs of its prefix and unit."""
    text = text[:MAX_TEXT]
    if not text.isascii():
        # A text may have been garbled twice. NFKC also mends full-width digits, and the two micro and ohm signs.
        text = unicodedata.normalize("NFKC", _ungarbled(_ungarbled(text))).replace("\u2044", "/").replace("−", "-")
    text = " ".join(_LOST_SIGN.sub(" ", _LOST_MICRO.sub("μ", text)).split())
    if not any(map(str.isdigit, text)):
        return text
    for pattern, plain in _REWRITES:
        text = pattern.sub(plain, text)
    text = _SPELT.sub(_in_signs, text)
    text = _APART.sub(_closed_up, _GROUPED.sub(_ungrouped, text))
    text, seams = _GLUED.subn(_parted, text)
    if seams:
        text = _GLUED.sub(_parted, text)  # 10uF16VX5R has a second seam
    return re.sub(r"(\dR\d*)Ω", r"\1", text) if "Ω" in text else text


def _parted(glued: re.Match[str]) -> str:
    return glued[0].rstrip("xXхХ×") + " "


def _ungarbled(text: str) -> str:
    if _PLAINLY_SOUND.fullmatch(text) or not _may_be_garbled(text):
        return text
    for page in _MISTAKEN_PAGES:
        with suppress(UnicodeError):
            if _MEANT.fullmatch(meant := text.encode(page).decode()):
                return meant
    return text


def _may_be_garbled(text: str) -> bool:
    """A garbled sign becomes several characters in a row, or one of an East Asian script. A lone ™ is neither."""
    return max(text) >= _FIRST_EAST_ASIAN or bool(_SEVERAL_BEYOND_ASCII.search(text))


def _in_signs(found: re.Match[str]) -> str:
    """`kilo-ohms` as `kΩ`. A lone `mill` or `gig` is left, since it may be anything."""
    pieces = [piece for piece in found.groups() if piece]
    if [piece.casefold() for piece in pieces] in (["mill"], ["kil"], ["gig"]):
        return found[0]
    return "".join(_SIGNS.get(piece.casefold(), piece) for piece in pieces)


def _ungrouped(found: re.Match[str]) -> str:
    """`4,700 Ω` is 4700 Ω. But `32,768 kHz` and `4,700 кОм` have a decimal comma, and `10 100V` is two figures."""
    after = found["after"].strip().casefold()
    number = found[0].removesuffix(found["after"])
    has_decimal_comma = number.count(",") == 1 and (after.startswith(("khz", "mhz")) or _CYRILLIC.match(after))
    follows_a_figure = re.search(r"\d", re.sub(CHIP_SIZE, "", found.string[: found.start()]))
    # Catalogues list a part's figures without names: `4 470Ω 62.5mW 8 ±200ppm ±5%` is four resistors of 470 Ω.
    starts_a_list = len(re.findall(r"\d\S*", found.string[found.end() :])) >= _LEAST_FIGURES_OF_A_LIST
    may_be_two = follows_a_figure or starts_a_list or after in _RATING_UNITS
    is_two_figures = " " in number and may_be_two and not number.endswith("000")
    if has_decimal_comma or is_two_figures:
        return found[0]
    if after.startswith(("k", "m")) and re.fullmatch(r"\d+,(?!000)\d{3}", number) and after not in _RATING_UNITS:
        return number.replace(",", "?") + found["after"]  # 4,700k may be either, so it is left unreadable
    return re.sub(r"\D", "", number) + found["after"]


def _closed_up(found: re.Match[str]) -> str:
    if " " not in found[0]:
        return found[0]
    number, prefix, unit = found.groups()
    if re.fullmatch(CHIP_SIZE, number) and (number.startswith("0") or unit.upper() in ("R", "F")):
        return found[0]
    if prefix in ("N", "P") and not unit:
        return found[0]  # 1 N-channel
    gap = " " if found[0].endswith(" ") else ""
    return number + prefix + unit + gap

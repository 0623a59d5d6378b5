"""What a net's name says of its voltage."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from relnet.names.vocabulary import net_words
from relnet.prepared.regexes import own_regex

_MAX_NAME = 200
_PANEL_PREFIX = own_regex(r"^Board_\d+-")
_SUBSCRIPT = own_regex(r"[_^]\{([^{}]*)\}")
_UNNAMED = ("Net-", "N-", "N$", "unconnected-")
_DECIMAL_UNDERSCORE = own_regex(r"(?<![^\W_])([a-z]*\d{1,2})_(\d{1,2}v)(?![^\W_])")
_WORD = own_regex(r"(?:(?<![^\W_])[-+]|\+)?[^\W_]+(?:[.,]\d[^\W_]*)?(?:[-+](?![^\W_]))?")
_FIGURES = (
    r"(?P<whole>\d{1,3})[vв](?P<fraction>\d{1,3})?",  # 3V3, 12V
    r"(?P<whole>\d{1,3})[.,p](?P<fraction>\d{1,3})[vв]",  # 3.3V, 3P3V
    r"(?<=[vdcp])(?P<whole>\d{1,2})[p.](?P<fraction>\d{1,2})",  # V1P05, VCC3.3
    r"(?:(?<=vdd)|(?<=vcc))(?=18|25|33)(?P<whole>\d)(?P<fraction>\d)",  # VDD33
    r"(?<=^[-+])(?P<whole>\d{1,2})(?:[.,](?P<fraction>\d))?$",  # +12, -5.2
)
_VOLTS = [
    own_regex(rf"(?P<sign>[-+]?)(?P<before>[a-z]*?){figure}(?P<after>[a-z]{{0,6}}\d?)(?P<end>[-+]?)")
    for figure in _FIGURES
]
_SIGNED_NUMBER_ALONE = _VOLTS[-1]
_NEGATIVE_PREFIXES = ("m", "n", "pn", "vn", "vm", "neg", "minus", "vee")
_REFERENCE_PREFIXES = ("u", "ic", "q", "j", "k", "r", "c", "l", "t", "x", "sw", "tp", "ch", "rev")
"""`U2V1` is pin V1 of U2."""
_USUAL_ALONE = ("3v", "5v", "9v", "12v", "15v", "24v", "48v")
_USUAL_DECIMALS = ("3_3v", "0_9v")
_MAINS_V = (100, 110, 115, 120, 127, 220, 230, 240, 277)
"""Without a sign or DC, such a figure is the rms value of the mains."""
_LOWER_END = own_regex(r"(?<![^\W_])(\d{1,3}(?:[.,]\d)?)v? ?(?:-|\.\.|to) ?\+?(?=\d)")


class Named(NamedTuple):
    volts: float
    plain: bool
    """It has a sign, or only words for a supply. Otherwise it may be a signal at that level, as `MOTOR_5V` may be."""
    bare: bool
    """Nothing but the figure is in the name."""
    may_be_return: bool = False
    """`24V-` is a negative supply, or else the return of `24V+`."""
    least_v: float | None = None
    """The lower end of a range such as `9-36V`, whose upper end is `volts`."""


@lru_cache(maxsize=65536)
def local_name(net: str) -> str:
    """Without its sheets and a panel's prefix; empty for a net that its designer did not name."""
    name = _PANEL_PREFIX.sub("", net) if net.startswith("Board_") else net
    return "" if name.startswith(_UNNAMED) else name.rpartition("/")[2][:_MAX_NAME]


def without_markup(name: str) -> str:
    """`V_{IO}` as VIO."""
    return _SUBSCRIPT.sub(r"\1", name) if "{" in name else name


@lru_cache(maxsize=65536)
def _words(net: str) -> tuple[str, ...]:
    name = without_markup(local_name(net)).casefold().replace("−", "-")
    if "v" in name:
        name = _DECIMAL_UNDERSCORE.sub(_join_decimal, name)
    return tuple(_WORD.findall(name))


def _join_decimal(match: re.Match[str]) -> str:
    """`1_8V` is 1.8 V. `PORT_2_5V` may as well be the 5 V of port 2, so it is left with two figures and tells none."""
    head, tail = match.groups()
    letters = head.rstrip("0123456789")
    if letters and letters not in (*net_words("supply"), *_NEGATIVE_PREFIXES):
        return match[0]
    words_before = re.findall(r"[^\W_]+", match.string[: match.start()])
    numbered = not net_words("supply").issuperset(words_before) or len(tail) > 2
    if numbered and tail in _USUAL_ALONE and not match[0].endswith(_USUAL_DECIMALS):
        return f"{head}v_{tail}"
    return f"{head}.{tail}"


def _stem(word: str) -> str:
    return word.strip("+-").rstrip("0123456789")


def has_word(net: str, *topics: str) -> bool:
    """Whether the name has a word of one of these lists in `names.yaml`."""
    stems = [_stem(word) for word in _words(net)]
    return any(not net_words(topic).isdisjoint(stems) for topic in topics)


def _figures_in(words: Iterable[str]) -> list[re.Match[str]]:
    return list(filter(None, map(_figure_in, words)))


@lru_cache(maxsize=16384)
def _figure_in(word: str) -> re.Match[str] | None:
    if word.isalpha():
        return None
    for pattern in _VOLTS:
        if figure := pattern.fullmatch(word):
            return figure
    return None


@lru_cache(maxsize=16384)
def _is_ground_word(word: str) -> bool:
    if word.strip("+-") in net_words("ground"):
        return True
    stem = _stem(word)
    return stem.startswith("gnd") or stem.endswith("gnd") or (stem in net_words("ground") and not stem[0].isdigit())


@lru_cache(maxsize=65536)
def is_ground(net: str) -> bool:
    """Whether the name is a ground's, as `AGND` or `0V` is, and not that of a net about one, as `GND_SENSE` is."""
    if local_name(net) == "0":
        return True
    ground_words = list(filter(_is_ground_word, _words(net)))
    if not ground_words or has_word(net, "about", "not_ground"):
        return False
    figures = _figures_in(word for word in _words(net) if word not in ground_words)
    if figures and all("vss" in word for word in ground_words):
        return False
    return not any(figure["sign"] == "-" for figure in figures)


@lru_cache(maxsize=65536)
def named_voltage(net: str) -> Named | None:
    """`+3V3`, `/psu/+12V`, `-15V`, `PN12V`, `VCC_1V8`, `0V8`; None for `3V3_EN`, `VCC` or `VBUS`."""
    figures = _figures_in(_words(net))
    if len(figures) != 1 or is_ground(net) or "~{" in net or figures[0]["before"] in _REFERENCE_PREFIXES:
        return None
    figure = figures[0]
    others = _other_words(net, figure)
    volts = float(f"{figure['whole']}.{figure['fraction'] or 0}")
    if not volts or others & (net_words("about") | net_words("signal")) or any(map(_is_ground_word, others - {"vss"})):
        return None
    only_supply_words = others <= net_words("supply") | net_words("negative")
    if figure.re is _SIGNED_NUMBER_ALONE and not only_supply_words:
        # `VCC+5` is a rail, but `AI+5` is the positive line of input 5.
        return None
    if volts in _MAINS_V and not figure["sign"] and "dc" not in others:
        return None
    plain = bool(figure["sign"]) or only_supply_words
    name = local_name(net).casefold()
    if "+-" in name or "±" in name:
        return None
    lower_end = _LOWER_END.search(name)
    least = float(lower_end[1].replace(",", ".")) if lower_end else volts
    if least < volts:
        # A range from zero, such as `0-10V`, is that of a signal.
        return Named(volts, plain, bare=False, least_v=least) if least else None
    if _is_negative(figure, others):
        volts = -volts
    return Named(volts, plain, bare=others <= {"p", "pp"}, may_be_return=figure["end"] == "-")


def _is_negative(figure: re.Match[str], others: set[str]) -> bool:
    if "-" in (figure["sign"], figure["end"]) or not others.isdisjoint(net_words("negative")):
        return True
    return figure["before"] in _NEGATIVE_PREFIXES or figure["after"] == "n"


def _other_words(net: str, figure: re.Match[str]) -> set[str]:
    """One letter after a figure, as in `+3.3VA`, tells only which of several such rails it is."""
    others = {_stem(word) for word in _words(net) if word != figure[0]}
    if figure["before"] not in _NEGATIVE_PREFIXES:
        others.add(figure["before"])
    if len(figure["after"]) > 1:
        others.add(_stem(figure["after"]))
    return others - {""}


@lru_cache(maxsize=65536)
def is_supply(net: str) -> bool:
    """Whether the name is a supply's, with or without a voltage."""
    if named_voltage(net):
        return True
    stems = {_stem(word) for word in _words(net)} - {"p"}
    return not stems.isdisjoint(net_words("supply") | net_words("battery")) and not has_word(net, "about")

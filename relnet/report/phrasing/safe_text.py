"""Keeps users' text harmless, and our symbols readable on any console."""

from __future__ import annotations

import codecs
import io
import re
import sys

from relnet.prepared.regexes import own_regex

NO_BREAK_SPACE = "\u00a0"
_CONTROLS = own_regex("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_FALLBACKS = {
    **dict(zip("λπγνμµτΩΔΣ", ("lambda", "pi", "gamma", "nu", "u", "u", "tau", "Ohm", "d", "sum"))),
    **dict(zip("≥≤→∞±°≈²⁹⁶", (">=", "<=", "->", "inf", "+/-", "", "~", "^2", "^9", "^6"))),
    **dict(zip("·×−–—─…’█", "*x----.'#")),
}
_BEFORE_UNIT = (
    r"(?<=\d) (?=(?:[pnµmkMG]?(?:V|A|W|F|H|Ω|Hz)|°C|%|h|FIT|years?|mm|(?:[пнмкМ]|мк)?(?:В|А|Вт|Ф|Ом|Гц)|ч)(?!\w))"
    r"|(?<=[≤≥×]) (?=\d)"
)


def printable(text: str) -> str:
    """Without the control characters that would steer a terminal or break an XML file."""
    return _CONTROLS.sub("\ufffd", text)


def one_line(text: str) -> str:
    """Printable, and with single spaces in place of line ends and tabs."""
    return re.sub(r"[\n\t ]+", " ", printable(text)).strip(" ")


def with_units_tied(text: str) -> str:
    """With a no-break space between a number and its unit."""
    return re.sub(_BEFORE_UNIT, NO_BREAK_SPACE, text)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(_FALLBACKS.get(char, "?") for char in error.object[error.start : error.end]), error.end


def harden_streams() -> None:
    """Spell out what the console's code page lacks, instead of failing on it."""
    codecs.register_error("relnet-spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="relnet-spell-out")

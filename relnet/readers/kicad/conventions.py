"""KiCad's conventions for text: escapes, variables, versions and the names of unconnected pins."""

from __future__ import annotations

import re
from collections.abc import Callable

from relnet.prepared.regexes import own_regex

MAX_EXPANSION = 100_000
"""Characters that a text may have once its variables are filled in."""

AUTOMATIC_NAMES = ("Net-(", "unconnected-(")
"""How the names start that KiCad gives to nets without a label."""

_KICADS_FIELDS = ("Reference", "Value", "Footprint", "Sheetname", "Sheetfile", "Sheet name", "Sheet file")
_MAX_ROUNDS = 10
_LAST_WITH_TILDE = 20250317
_VARIABLE = own_regex(r"\$\{([^${}]*)\}")
_SIMULATED = own_regex(
    r'type="\w" model="(?P<model>[^"]+)"(?: lib="[^"]*")?|[rcl]="?(?P<quantity>[\d.][^\s"]*)"?(?: ic=\S+)?'
)
_ESCAPES = {
    "slash": "/",
    "backslash": "\\",
    "dblquote": '"',
    "quote": "'",
    "lt": "<",
    "gt": ">",
    "bar": "|",
    "colon": ":",
    "space": " ",
    "dollar": "$",
    "tab": "\t",
    "return": "\n",
    "brace": "{",
    "comma": ",",
}
_ESCAPE = own_regex(rf"(?<![$~^_])\{{({'|'.join(_ESCAPES)})\}}")
_LAST_OF = {
    "schematic": ((20211123, 6), (20230121, 7), (20231120, 8), (20250114, 9), (20260306, 10)),
    "board": ((4, 4), (20171130, 5), (20211014, 6), (20221018, 7), (20240108, 8), (20241229, 9), (20260206, 10)),
}


def unescape(text: str) -> str:
    """A name as KiCad shows it: `A/B` for `A{slash}B`."""
    return _ESCAPE.sub(lambda escape: _ESCAPES[escape[1]], text) if "{" in text else text


def net_name(text: str) -> str:
    """A slash in a net's name is escaped, since slashes part its sheet path."""
    if "{" in text or "/" in text or "\n" in text:
        return unescape(text).replace("/", "{slash}").replace("\n", "")
    return text


def expand(text: str, look_up: Callable[[str], str | None]) -> str:
    """Fill in `${NAME}`. An unknown variable stays as it is, as in KiCad."""
    for _ in range(_MAX_ROUNDS):
        if "${" not in text:
            break
        room = MAX_EXPANSION

        def filled(variable: re.Match[str]) -> str:
            nonlocal room
            found = look_up(variable[1])
            room -= len(found or "")
            return variable[0] if found is None or room < 0 else found

        before, text = text, _VARIABLE.sub(filled, text)
        if text == before or room < 0 or len(text) > MAX_EXPANSION:
            return before
    return text


def blank(text: str, version: int = 0) -> str:
    """Before KiCad 10, `~` stood for no text."""
    return "" if text == "~" and version <= _LAST_WITH_TILDE else text


def plain_value(value: str) -> str:
    """KiCad 7 turned the values of simulated parts into `${SIM.PARAMS}`, which reads `type="R" model="47" lib=""`."""
    found = _SIMULATED.fullmatch(value) if "=" in value else None
    return (found["model"] or found["quantity"]) if found else value


def is_users_field(name: str) -> bool:
    """Boards and netlists keep KiCad's own bookkeeping among a part's fields."""
    return name not in _KICADS_FIELDS and not name.startswith("ki_")


def format_name(kind: str, version: int) -> str:
    """Such as "KiCad 9 board", from the date that a file gives as its version."""
    release = next((release for last, release in _LAST_OF[kind] if version <= last), None)
    return release_format(kind, release) if release else f"KiCad {kind}"


def release_format(kind: str, release: int) -> str:
    """The `Design.format` of a schematic or board that this release of KiCad saved."""
    return f"KiCad {release} {kind}"


def file_version(stamp: str) -> int:
    """The date in a board's `(version 20241229)`; 0 if it is none."""
    return int(stamp) if stamp.isdecimal() and len(stamp) < 10 else 0


def newer_warning(kind: str, version: int) -> tuple[str, ...]:
    """A warning if the file's format is later than any that we know; otherwise nothing."""
    last, release = _LAST_OF[kind][-1]
    warning = f"The {kind} was saved by a KiCad later than {release}. What that has added to the format is ignored."
    return (warning,) if version > last else ()

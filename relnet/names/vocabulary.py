"""The vocabulary of net and pin names."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache, cached_property, lru_cache
from pathlib import Path

from relnet.design.frozen import frozen
from relnet.prepared.regexes import own_regex
from relnet.support.loading.packaged import constants

_MARKUP = own_regex(r"[~^_]\{|[{}~#!*\\\s]")
_MAX_PIN_NAME = 80
_CHANNEL = r"_?(?:\d{0,2}|[A-D])"
"""What `#` stands for in a list of pin names."""
_LAST_CHANNEL = own_regex(f"{_CHANNEL}$")


@frozen
class Words:
    nets: Mapping[str, str]
    roles: Mapping[str, Mapping[str, str]]
    pins: Mapping[str, str]

    @cached_property
    def role_of(self) -> dict[tuple[str, str], str]:
        """By family and pin name."""
        found = {}
        for kind, roles in self.roles.items():
            for role, names in roles.items():
                found.update({(kind, name): role for name in names.split()})
        return found


@cache
def words() -> Words:
    """The lists of `names.yaml`."""
    return constants(Words, Path(__file__).with_name("names.yaml"))


@cache
def net_words(topic: str) -> frozenset[str]:
    """The words that mark a net as being about this topic, such as `ground` or `inlet`."""
    return frozenset(words().nets[topic].split())


@lru_cache(maxsize=16384)
def pin_names(name: str) -> tuple[str, ...]:
    """`~{SS}/TR` as SS and TR, and `V_{IN}` as VIN."""
    if name.isalnum():
        return (name[:_MAX_PIN_NAME].upper(),)
    plain = _MARKUP.sub("", name[:_MAX_PIN_NAME].replace("{slash}", "/")).upper()
    return tuple(filter(None, plain.split("/")))


@lru_cache(maxsize=16384)
def _spellings(name: str) -> str:
    """Each name of a pin between spaces, also with `#` for what may be its channel: ` IN2 IN# IN2# `."""
    spellings = []
    for each in pin_names(name):
        channel = _LAST_CHANNEL.search(each)
        assert channel
        spellings.append(each)
        for end in range(channel.start(), len(each) + 1):
            spellings.append(f"{each[:end]}#")
    return f" {' '.join(spellings)} " if spellings else ""


class _PinList:
    """Most of its entries are looked for as plain text, since compiling them takes longer than all their uses."""

    def __init__(self, listed: str) -> None:
        self._texts = []
        """Of those with wildcards only at their ends, what a pin's spellings must hold: ` VCC` for `VCC*`."""
        self._globs = []
        """The others, each with the letters between its wildcards."""
        for entry in listed.upper().split():
            text = f" {entry} ".removeprefix(" *").removesuffix("* ")
            if text and "*" not in text and "#" not in entry[:-1]:
                self._texts.append(text)
            else:
                self._globs.append((entry, entry.replace("*", "#").split("#")))

    def has(self, name: str) -> bool:
        spellings = _spellings(name)
        for text in self._texts:
            if text in spellings:
                return True
        for glob, pieces in self._globs:
            if all(piece in spellings for piece in pieces) and any(map(_pattern(glob).fullmatch, pin_names(name))):
                return True
        return False


_pin_list = lru_cache(maxsize=1024)(_PinList)


@lru_cache(maxsize=1024)
def _pattern(glob: str) -> re.Pattern[str]:
    return re.compile(re.escape(glob).replace(r"\*", ".*").replace(r"\#", _CHANNEL))


@lru_cache(maxsize=65536)
def is_listed(name: str, listed: str) -> bool:
    """Whether one of a pin's names is in a list such as `VIN* IN#`."""
    return _pin_list(listed).has(name)


@cache
def usual_pin_names(*roles: str) -> str:
    """The list of the usual names for any of these roles."""
    return " ".join(words().pins[role] for role in roles)


@lru_cache(maxsize=65536)
def pin_is(name: str, *roles: str) -> bool:
    """Whether a pin has one of the usual names for any of these roles."""
    return is_listed(name, usual_pin_names(*roles))

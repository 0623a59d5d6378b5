"""The members of a bus, from its label: `D[0..7]`, `USB{DP DM}` or `{ALIAS}`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple

from relnet.prepared.regexes import own_regex
from relnet.readers.kicad.conventions import net_name, unescape
from relnet.support.errors import InputError

MAX_WIDTH = 10_000
MAX_MEMBERS = 1_000_000
"""Over all the labels of all sheet instances."""
_MAX_NESTING = 10
_MARKED = r"[~^_]\{[^{}]*\}"
_VECTOR = own_regex(r"([^\[\]]*)\[(\d{1,9})\.\.(\d{1,9})\]([}+\-PN]*)")
_GROUP = own_regex(rf"((?:{_MARKED}|[^\s{{}}\[\]])*)(?<![~^_$])\{{(.*)\}}", re.DOTALL)
_MEMBER = own_regex(r'"([^"]*)"|((?:\\ |[^\s,])+)')


class Member(NamedTuple):
    name: str
    """The net's name on the sheet."""
    short: str
    """Without the group's name."""
    vector: str = ""
    """The vector within a group that it belongs to, as that is written."""
    position: int = 0
    """In its vector."""


class Bus:
    """What a label's text stands for. Labels with the same text share one."""

    def __init__(self, members: Sequence[Member], is_vector: bool, group_name: str = "") -> None:
        self.members, self.is_vector, self.group_name = members, is_vector, group_name
        self.names = [member.name for member in members]

    def matched_with(self, other: Bus) -> Iterable[tuple[str, str]]:
        """Our members with theirs. A vector matches by position, a group by name."""
        if other is self or (other.is_vector and self.is_vector):
            return zip(self.names, other.names)
        theirs = {member.short: member.name for member in other.members}
        return [(member.name, theirs[member.short]) for member in self.members if member.short in theirs]


class BusLabels:
    """Reads the labels of one design, within the limits on its buses."""

    def __init__(self, aliases: Mapping[str, Sequence[str]]) -> None:
        self._aliases = aliases
        self._known: dict[str, Bus | None] = {}
        self._members = 0

    def read(self, label: str, path: Path) -> Bus | None:
        """None if the label names a single net."""
        if "[" not in label and "{" not in label:
            return None
        if label not in self._known:
            try:
                self._known[label] = _bus(unescape(label), self._aliases)
            except ValueError:
                cause = f"the bus '{label[:60]}' has more than {MAX_WIDTH:,} members, which is the limit"
                raise InputError(cause, path) from None
        bus = self._known[label]
        self._members += len(bus.members) if bus else 0
        if self._members > MAX_MEMBERS:
            raise InputError(f"the buses have more than {MAX_MEMBERS:,} members in all, the limit", path)
        return bus


def _bus(text: str, aliases: Mapping[str, Sequence[str]]) -> Bus | None:
    """Raises ValueError for a bus that is too wide."""
    if group := _GROUP.fullmatch(text):
        group_name, words = net_name(group[1]), [quoted or word for quoted, word in _MEMBER.findall(group[2])]
        prefix = f"{group_name}." if group_name else ""
        found: list[Member] = []
        for name, vector, position in _listed(words, aliases, words_read=count(1)):
            found.append(Member(prefix + name, name, vector, position))
            if len(found) > MAX_WIDTH:
                raise ValueError(text)
        return Bus(found, is_vector=False, group_name=group_name)
    if names := _vector(text):
        return Bus([Member(name, name, "", position) for position, name in enumerate(names)], is_vector=True)
    return None


def _vector(text: str) -> list[str] | None:
    found = _VECTOR.fullmatch(text)
    if not found or " " in found[1]:
        return None
    first, last = sorted((int(found[2]), int(found[3])))
    if last - first >= MAX_WIDTH:
        raise ValueError(text)
    return [net_name(f"{found[1]}{index}{found[4]}") for index in range(first, last + 1)]


def _listed(
    words: Sequence[str], aliases: Mapping[str, Sequence[str]], words_read: Iterator[int], depth: int = 0
) -> Iterator[tuple[str, str, int]]:
    """The nets in a group's list, each with the vector that it belongs to, if any, and its position there.

    `words_read` counts through all levels, since aliases can multiply.
    """
    for word in words:
        if next(words_read) > 2 * MAX_WIDTH:
            raise ValueError(word)
        if word in aliases and depth < _MAX_NESTING and not (depth and word in aliases[word]):
            yield from _listed(aliases[word], aliases, words_read, depth + 1)
        elif (group := _GROUP.fullmatch(word)) and depth < _MAX_NESTING:
            inner = _listed(group[2].replace(",", " ").split(), aliases, words_read, depth + 1)
            prefix = f"{net_name(group[1])}." if group[1] else ""
            yield from ((prefix + name, vector and prefix + vector, position) for name, vector, position in inner)
        elif names := _vector(unescape(word)):
            yield from ((name, net_name(word), position) for position, name in enumerate(names))
        else:
            yield net_name(word.replace("\\ ", " ")), "", 0

"""Finds the design's net for a name that a user typed or a simulator wrote."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from relnet.power.circuit import Circuit
from relnet.prepared.regexes import own_regex

_MARKUP = own_regex(r"([~^_])\{([^{}]*)\}")
_NOT_IN_SPICE = own_regex(r"[%(),\[\]<>~\s]")
_AFTER_PIN = own_regex(r"(?:net|unconnected)-_(.+)-pad(.+)_")


def as_in_spice(name: str) -> str:
    """As KiCad's export writes it, in lower case: `Net-(D1-A)` is `net-_d1-a_`."""
    plain = _MARKUP.sub(lambda mark: ("~" if mark[1] == "~" else "") + mark[2], name.replace("{slash}", "/"))
    return _NOT_IN_SPICE.sub("_", re.sub("^//+", "/root/", plain)).casefold()


def _without_root(name: str) -> str:
    return as_in_spice(name).lstrip("/")


def _without_sheets(name: str) -> str:
    return as_in_spice(name).rpartition("/")[2]


def _letters(name: str) -> str:
    """For exports that spell all else with underscores. A sign stays, or +5V would be -5V."""
    return re.sub(r"(?<=.)[\W_]", "", _without_root(name))


_Spelling = Callable[[str], str]
_SPELLINGS: tuple[_Spelling, ...] = (str, as_in_spice, _without_root, _letters)


class _Index(NamedTuple):
    spell: _Spelling
    """Brings the name that is sought into the form of the keys."""
    nets: dict[str, list[str]]


def _by_spelling(nets: Iterable[str], spell: _Spelling) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for net in nets:
        found.setdefault(spell(net), []).append(net)
    return found


class NetNames:
    """The design's nets under each of their spellings, from the exact one to the loosest."""

    def __init__(self, circuit: Circuit) -> None:
        self._indexes = [_Index(spell, _by_spelling(circuit.on_net, spell)) for spell in _SPELLINGS]
        self._indexes.append(_Index(as_in_spice, _by_spelling(circuit.on_net, _without_sheets)))
        self._by_pin: dict[tuple[str, str], str] = {}
        for net, contacts in circuit.on_net.items():
            for element, pin in contacts:
                self._by_pin[element.key.casefold(), pin.number.casefold()] = net

    def candidates(self, name: str) -> Iterator[list[str]]:
        """The nets that the name may mean, the closest spelling first."""
        for spell, nets in self._indexes:
            yield nets.get(spell(name), [])
        # KiCad 6 named an unlabelled net after another of its pins than later versions do.
        if (pin := _AFTER_PIN.fullmatch(as_in_spice(name))) and pin.groups() in self._by_pin:
            yield [self._by_pin[pin[1], pin[2]]]

    def find(self, name: str) -> str | None:
        """None also for a name that fits several nets."""
        nets = next(filter(None, self.candidates(name)), [])
        return nets[0] if len(nets) == 1 else None

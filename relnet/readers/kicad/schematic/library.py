"""The library symbols that a schematic carries."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from relnet.prepared.regexes import own_regex
from relnet.readers.kicad.conventions import blank
from relnet.readers.kicad.schematic.kiutils_adapter import Spot, spot
from relnet.readers.kicad.sexpr import Node, atom, by_head, children, flag, properties

MAX_STACKED_PINS = 10_000
_PIN_RANGE = own_regex(r"(\D*)(\d{1,9})-(?:\1)?(\d{1,9})")


class LibraryPin(NamedTuple):
    numbers: tuple[str, ...]
    """Several where one drawn pin stands for a stack of pads."""
    name: str
    type: str
    hidden: bool
    at: Spot
    alternates: Mapping[str, str]
    """Electrical types by alternate name."""

    def used_as(self, alternate: str) -> LibraryPin:
        return self._replace(name=alternate, type=self.alternates[alternate]) if alternate in self.alternates else self


@dataclass(eq=False)
class LibrarySymbol:
    power: str = ""
    """`global`, `local`, or empty for an ordinary symbol."""
    properties: Mapping[str, str] = field(default_factory=dict)
    bodies: Mapping[tuple[int, int], list[LibraryPin]] = field(default_factory=dict)
    """By unit and body style; 0 stands for all of them."""
    units: int = 1
    numbers_are_jumpers: bool = False
    jumpers: tuple[tuple[str, ...], ...] = ()
    _pins: dict[tuple[int | None, int], list[LibraryPin]] = field(default_factory=dict)
    _named: dict[tuple[int, int], Counter[str]] = field(default_factory=dict)

    @property
    def description(self) -> str:
        return self.properties.get("Description") or self.properties.get("ki_description", "")

    @property
    def keywords(self) -> str:
        return self.properties.get("ki_keywords", "")

    @cached_property
    def pads(self) -> int:
        return sum(len(pin.numbers) for pins in self.bodies.values() for pin in pins)

    def pins(self, unit: int | None, style: int) -> list[LibraryPin]:
        """Those of one unit, or of all."""
        if (unit, style) not in self._pins:
            found = self._pins[unit, style] = []
            for (own_unit, own_style), pins in self.bodies.items():
                if own_style in (0, style) and (unit is None or own_unit in (0, unit)):
                    found += pins
        return self._pins[unit, style]

    def pins_named(self, unit: int, style: int) -> Counter[str]:
        """How many pins of a unit bear each name."""
        if (unit, style) not in self._named:
            pins = {(pin.name, pin.numbers) for pin in self.pins(unit, style) if pin.type != "no_connect"}
            self._named[unit, style] = Counter(name for name, _ in pins)
        return self._named[unit, style]


def read_symbol(node: Node, version: int) -> LibrarySymbol:
    """A symbol's definition: its pins by unit and body style, and whether it is a power symbol."""
    keys = by_head(node)
    bodies: dict[tuple[int, int], list[LibraryPin]] = {}
    for body in children(node, "symbol"):
        _, unit, style = body[1].rsplit("_", 2)
        bodies.setdefault((int(unit), int(style)), []).extend(_pin(pin, version) for pin in children(body, "pin"))
    return LibrarySymbol(
        power=(atom(keys["power"]) or "global") if "power" in keys else "",
        properties=properties(node),
        bodies=bodies,
        units=max([1, *(unit for unit, _ in bodies)]),
        numbers_are_jumpers=flag(keys.get("duplicate_pin_numbers_are_jumpers")),
        jumpers=tuple(tuple(map(str, group)) for group in children(keys.get("jumper_pin_groups", []))),
    )


def _pin(node: Node, version: int) -> LibraryPin:
    if isinstance(built := node[-1], LibraryPin):
        name = blank(built.name, version)
        return built if name == built.name else built._replace(name=name)
    keys = by_head(node)
    return LibraryPin(
        stacked(atom(keys["number"])),
        blank(atom(keys.get("name")), version),
        atom(node),
        "hide" in node or flag(keys.get("hide")),
        spot(*keys["at"][1:3]),
        {atom(item): atom(item, 2) for item in children(node, "alternate")} if "alternate" in keys else {},
    )


def stacked(number: str) -> tuple[str, ...]:
    """The pads behind `[1,2,3]` or `[A1-A4,B2]`."""
    if not (number.startswith("[") and number.endswith("]")):
        return (number,)
    pads: list[str] = []
    for piece in filter(None, map(str.strip, number[1:-1].split(","))):
        if found := _PIN_RANGE.fullmatch(piece):
            first, last = int(found[2]), int(found[3])
            if len(pads) + last - first >= MAX_STACKED_PINS:
                raise ValueError(number)
            pads += (f"{found[1]}{index}" for index in range(first, last + 1))
        else:
            pads.append(piece)
    return tuple(pads) or (number,)

"""The format of rule files."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import field, fields
from functools import cached_property
from typing import Annotated, Literal, Optional

from relnet.classify.patterns import Patterns
from relnet.design.annotations import Key, Number, Positive
from relnet.design.classes import ClassName
from relnet.design.frozen import frozen
from relnet.design.notation.numbers import parse_number
from relnet.design.stated.specs import PartSpec


@frozen
class Span:
    """`3`, `3..8`, `10u..` or `..0.1`, ends included."""

    low: float
    high: float

    @classmethod
    def parse(cls, text: str) -> Span:
        first, dots, last = (piece.strip() for piece in text.partition(".."))
        low = parse_number(first) if first else -math.inf
        high = parse_number(last) if last else math.inf
        high = high if dots else low
        if low is None or high is None or low > high or not (first or last):
            raise ValueError(f"'{text}' is no range; write 3, 3..8, 10u.. or ..0.1")
        return cls(low, high)

    def holds(self, figure: float) -> bool:
        """Whether the figure lies in the range."""
        return self.low <= figure <= self.high


@frozen
class Signs:
    prefix: tuple[Patterns, ...] = ()
    """The letters of the reference."""
    name: tuple[Patterns, ...] = ()
    """The part number, the value, or the symbol's name unless the value names another part."""
    part_number: tuple[Patterns, ...] = ()
    """The maker's number, from a field, a catalogue or the value; * stands for any."""
    value: tuple[Patterns, ...] = ()
    """The value."""
    symbol: tuple[Patterns, ...] = ()
    """The symbol's name, without its library."""
    library: tuple[Patterns, ...] = ()
    """The symbol's library."""
    footprint: tuple[Patterns, ...] = ()
    """The footprint's name, without its library."""
    footprint_library: tuple[Patterns, ...] = ()
    """The footprint's library."""
    description: tuple[Patterns, ...] = ()
    """The symbol's description and keywords."""
    footprint_description: tuple[Patterns, ...] = ()
    """The footprint's description and tags."""
    text: tuple[Patterns, ...] = ()
    """Any of the above but prefix, name and part_number."""
    pin_names: tuple[Patterns, ...] = ()
    """The different pin names in alphabetical order: `^B C E$`."""
    package: tuple[Patterns, ...] = ()
    """The package that other rules found; for rules that set no class."""
    pins: Optional[Span] = None
    """The number of pins."""
    nets: Optional[Span] = None
    """The number of different nets on the pins."""
    lands: Optional[Span] = None
    """The number of soldered lands on the board."""
    nominal: Optional[Span] = None
    """Resistance, capacitance or inductance in ohms, farads or henries; for rules that have `for`."""

    @cached_property
    def given(self) -> list[str]:
        """The names of the signs that the rule states."""
        return [item.name for item in fields(self) if getattr(self, item.name)]

    @cached_property
    def of_counts(self) -> list[str]:
        """Of those, the ranges."""
        return [sign for sign in self.given if isinstance(getattr(self, sign), Span)]

    @property
    def of_texts(self) -> list[str]:
        """Of those, the patterns."""
        return [sign for sign in self.given if sign not in self.of_counts]


@frozen
class Table:
    by: Literal["name", "package", "footprint", "text"]
    """The sign that the rows' patterns are tried on."""
    rows: Mapping[Patterns, str]
    """Cells parted by spaces, with - for none. The first row that matches is used."""
    set: tuple[str, ...] = ()
    """The keys of the first cells."""
    assume: tuple[str, ...] = ()
    """The keys of the remaining cells, which are guesses."""
    whole_numbers: bool = False
    """A * after a digit takes no further digit, so that the row irf740* is not for the IRF7404."""


@frozen
class Rule:
    id: str
    """The name by which results cite the rule."""
    kind: Annotated[Optional[ClassName], Key("class")] = None
    """The class of the parts that match."""
    scope: Annotated[tuple[ClassName, ...], Key("for")] = ()
    """The rule is only for parts already found to be of these classes."""
    any: Signs = Signs()
    """At least one of these signs must match."""
    all: Signs = Signs()
    """All of these signs must match."""
    unless: Signs = Signs()
    """The rule does not apply if one of these signs matches."""
    weight: Annotated[float, Number("", 0.01, 100)] = 1.0
    """Scales the rule's evidence against that of other rules."""
    set: PartSpec = PartSpec()
    """What follows from the match."""
    assume: PartSpec = PartSpec()
    """What is only a guess."""
    alternatives: tuple[ClassName, ...] = ()
    """What else the parts may be, where the rule only assumes their class."""
    rules_out: tuple[ClassName, ...] = ()
    """Classes that a part of this build cannot have, whatever else speaks for them."""
    admits: tuple[ClassName, ...] = ()
    """The only classes for which the part's name counts as evidence."""
    table: Optional[Table] = None
    """Figures for many parts or packages, one a line."""
    thermal_constant: Optional[Positive] = None
    """c of an IC package, for theta_ja = 1.15 c pins^-0.58 (FIDES 2009)."""
    source: str = ""
    """Where the figures come from."""

    def __post_init__(self) -> None:
        if not (self.any.given or self.all.given or self.table or self.scope):
            raise ValueError(f"the rule '{self.id}' would match every part; give it 'any', 'all', 'table' or 'for'")
        if self.set.kind:
            raise ValueError(f"in the rule '{self.id}', write 'class' beside 'id', not under 'set'")
        if "package" in self._tried and (self.kind or self.assume.kind):
            raise ValueError(f"the rule '{self.id}' cannot tell a class from 'package'; match 'footprint' instead")
        if "nominal" in self._tried and not self.scope:
            raise ValueError(f"the rule '{self.id}' needs 'for', since 'nominal' depends on the class")

    @cached_property
    def _tried(self) -> tuple[str, ...]:
        return (*self.any.given, *self.all.given, *self.unless.given, self.table.by if self.table else "")


@frozen
class RuleFile:
    version: Literal[1]
    """The format of this file."""
    rules: tuple[Rule, ...] = ()
    """Where two rules set the same key, the earlier one wins."""


@frozen
class PartsFile:
    version: Literal[1]
    """The format of this file."""
    parts: Mapping[str, PartSpec] = field(default_factory=dict)
    """Data by part number; * and ? are wildcards."""

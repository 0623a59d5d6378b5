"""What every method returns. Reports show these as they are and never recompute."""

from __future__ import annotations

from enum import Enum
from functools import cached_property
from math import fsum
from typing import Any, NamedTuple, Union

from relnet.design.frozen import frozen
from relnet.design.traced import Origin, Traced
from relnet.methods.settings import MethodName
from relnet.stress.results import StressedPart

Setting = Union[float, str]
"""The value of a key in `relnet.yaml`."""
BASE_SYMBOLS = ("λb", "λ0", "λg", "λBD", "λTH", "C1")
"""What the handbooks print for the factor `base`."""


class Input(NamedTuple):
    """Something that a model used. With origin `default` it is an assumption, and its note says what was assumed."""

    key: str
    """The key that would set it, for the part (`rated_voltage_v`) or for the design (`environment`)."""
    given: Traced[Any]


class Factor(NamedTuple):
    name: str
    """As users name it to override it: `base`, `pi_t`, `k1`."""
    symbol: str
    """As the handbook prints it: λb, πT, K1."""
    value: float
    note: str = ""
    """How it was found: "Ea 0.35 eV at 40 °C"."""
    origin: Origin = Origin.RULE


class Option(NamedTuple):
    """A key and value that the user might set in place of one of our guesses."""

    key: str
    value: Setting
    instead_of: str
    """The key of the assumed input that it would settle."""


class Mark(Enum):
    """What a rate took from ANSI/VITA 51.1, which asks that a report say so."""

    VITA_QUALITY = "quality"
    VITA_LOAD = "load"
    VITA_EXTENSION = "extension"


@frozen
class Rate:
    fit: float
    model: str
    """Such as "Capacitor, style CDR"."""
    source: str
    """Such as "MIL-HDBK-217F Notice 2, 10.1"."""
    formula: str
    """The right-hand side in the factors' symbols, giving FIT: "λb · πT · πQ", "(C1 · πT + C2 · πE) · πQ"."""
    factors: tuple[Factor, ...]
    """Those that are rates (λb, C1) are in FIT."""
    inputs: tuple[Input, ...] = ()
    terms: tuple[Rate, ...] = ()
    """The sub-parts or mission phases behind a rate that is a sum."""
    warnings: tuple[str, ...] = ()
    """Where the model is used outside its range. They do not name the part, so that equal ones can be gathered."""
    guesses: tuple[str, ...] = ()
    """The keys of those assumed inputs that can change the rate severalfold."""
    options: tuple[Option, ...] = ()
    """Other answers for them."""
    marks: frozenset[Mark] = frozenset()
    apart_fit: float | None = None
    """The rate of a part that is not needed in operation. Its `fit`, which counts against the mission, is 0."""


@frozen
class RatedPart:
    stressed: StressedPart
    rate: Rate
    """Of the part alone; its joints are among the items."""

    @property
    def key(self) -> str:
        return self.stressed.element.key

    @property
    def unit(self) -> str:
        return self.stressed.unit.name

    @property
    def fit(self) -> float:
        return self.rate.fit


@frozen
class Item:
    """Something that fails but is no part of the design: joints, tracks, the board, or an item of the user's."""

    name: str
    unit: str
    """The name of a functional unit, or `Board` for what belongs to none."""
    count: float
    rate: Rate
    """Of one."""
    are_joints: bool = False
    """Its count is one of solder joints."""

    @property
    def fit(self) -> float:
        return self.count * self.rate.fit


@frozen
class MakersRate:
    refs: tuple[str, ...]
    part_number: str
    stated_fit: float
    source: str
    """The field or line that gave it."""
    stated_at_c: float | None
    """None if the rate was not scaled for temperature."""
    stated_environment: str | None
    """None if the method has no factor by which to scale it for the environment."""
    fit: float
    """Of one part, as adjusted."""


@frozen
class Alternative:
    key: str
    value: Setting
    model: str
    """The model that the parts would then take."""
    fit: float


@frozen
class Guess:
    """An assumed input that decides much of the rate. Rates are those of all its parts together."""

    refs: tuple[str, ...]
    key: str
    taken: Setting
    """For the first of the parts."""
    reason: str
    fit: float
    share: float
    alternatives: tuple[Alternative, ...]


@frozen
class Basis:
    """What a reader must be told of how the figure came about. Parts are given by their keys."""

    vita: tuple[str, ...] = ()
    """The parts that took the quality factor of ANSI/VITA 51.1."""
    vita_loads: tuple[str, ...] = ()
    """Those that took its default stress."""
    vita_extended: tuple[str, ...] = ()
    """The ICs whose C1 is from its extension of the handbook's table."""
    makers_rates: tuple[MakersRate, ...] = ()
    apart: tuple[str, ...] = ()
    """The parts that are not needed in operation."""
    apart_fit: float = 0.0
    buttons: tuple[str, ...] = ()
    """Keys and push buttons that count at the rate of MIL-HDBK-217F."""
    button_fit: float = 0.0
    board_fit: float | None = None
    """The sum over parts and items that `interconnect: board` would give, where joints were counted instead."""
    guesses: tuple[Guess, ...] = ()


@frozen
class Prediction:
    method: MethodName
    title: str
    """Method and edition: "MIL-HDBK-217F Notice 2, part stress"."""
    conditions: tuple[Input, ...]
    """The design-wide settings that this method used."""
    hours: str
    """`operating` or `calendar`: the kind of hour that the rates are per."""
    interconnect: str
    """How joints and board were counted, in a few words."""
    parts: tuple[RatedPart, ...]
    items: tuple[Item, ...] = ()
    limits: tuple[str, ...] = ()
    """What the method cannot tell."""
    warnings: tuple[str, ...] = ()
    basis: Basis = Basis()

    @cached_property
    def fit(self) -> float:
        return fsum([*(part.rate.fit for part in self.parts), *(item.fit for item in self.items)])

    @cached_property
    def by_key(self) -> dict[str, RatedPart]:
        return {part.key: part for part in self.parts}

    @cached_property
    def unit_fit(self) -> dict[str, float]:
        shares: dict[str, list[float]] = {}
        for part in self.parts:
            shares.setdefault(part.stressed.unit.name, []).append(part.rate.fit)
        for item in self.items:
            shares.setdefault(item.unit, []).append(item.fit)
        return {name: fsum(fits) for name, fits in shares.items()}

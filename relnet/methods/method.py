"""What a method has to supply."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import field
from functools import cache, cached_property
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple, get_args

from relnet.design.element import Unit
from relnet.design.frozen import frozen
from relnet.design.model import Design, Lands
from relnet.design.traced import Traced
from relnet.methods.results import Rate
from relnet.methods.settings import Environment, MethodName, MethodSettings
from relnet.stress.results import StressedPart

if TYPE_CHECKING:
    from relnet.methods.worksheet import PartSheet, Sheet

METHOD_NAMES: tuple[MethodName, ...] = get_args(MethodName)
BOARD = "Board"
"""The unit of items that belong to no functional unit."""


@frozen
class Assembly:
    """What joints, tracks and boards are counted from."""

    design: Design
    units: Sequence[Unit]
    parts: Sequence[StressedPart]

    @cached_property
    def lands(self) -> Mapping[str, Lands]:
        """Solder joints by unit."""
        smd = {unit.name: 0 for unit in self.units}
        tht = dict(smd)
        for part in self.parts:
            unit, own = part.unit.name, part.element.lands.value
            smd[unit] += own.smd
            tht[unit] += own.tht
        return {unit: Lands(smd[unit], tht[unit]) for unit in smd}


class Tally(NamedTuple):
    """Joints, tracks or boards of one kind."""

    group: str
    """The name under `items:` that adjusts them."""
    name: str
    counts: dict[str, int]
    """By unit."""
    model: Callable[[Sheet], Rate]


@frozen
class Method:
    """A method is a package that holds one of these as `METHOD`. `load` finds it by its name."""

    title: str
    keys: tuple[str, ...]
    """The design-wide conditions that it uses."""
    part: Callable[[PartSheet], Rate]
    """The model of a part."""
    connection: Callable[[Sheet, str], Rate]
    """The model of a user's item, given the kind of connection."""
    interconnect: Callable[[Assembly, MethodSettings], tuple[str, list[Tally]]]
    """How joints and board are counted, in words, and the counts."""
    limits: tuple[str, ...]
    """What it cannot tell, in sentences for the reports."""
    symbols: Mapping[str, str] = field(default_factory=dict)
    """What its handbook prints for each factor, by name. A user's factor of such a name replaces, never multiplies."""
    models: Callable[[], Collection[str]] = tuple
    """The names that the key `model` takes, folded."""
    profile: Traced[str] | None = None
    """The default mission of a method that models unpowered phases itself."""
    environment_factor: Callable[[PartSheet, Environment], float | None] = lambda sheet, environment: None
    """πE of the part's own model, by which a maker's rate is carried from one environment to another."""
    has_board_models: bool = False
    """Whether `interconnect: board` has a meaning."""
    has_solder_fatigue: bool = False
    """Whether its board models read the settings under `solder_fatigue`."""
    warns_of_buttons: bool = False
    """Whether its rate of a push button is so high that a result has to point it out."""
    ignores_unsaid: tuple[str, ...] = ()
    """Settings that it ignores without a warning, since its name and limits say as much."""
    variant: Callable[[MethodSettings], Method | None] = lambda settings: None
    """What takes the method's place under these settings, if anything does."""


@cache
def load(name: MethodName) -> Method:
    """The method of this name. Its package has the same name, with `_` for `-`: `mil-217f` is `mil_217f`."""
    method: Method = import_module(f"relnet.methods.{name.replace('-', '_')}").METHOD
    return method


def method_for(settings: MethodSettings) -> Method:
    """The chosen method, or what takes its place under these settings."""
    method = load(settings.method)
    return method.variant(settings) or method

"""Which row of a handbook a part takes: by its class, then by its traits."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from functools import cached_property
from typing import Any, TypeVar

from relnet.design.classes import FAMILIES, family
from relnet.design.frozen import frozen
from relnet.design.stated.traits import Traits
from relnet.design.traced import Traced
from relnet.methods.worksheet.inputs import PartInputs
from relnet.methods.worksheet.sheet import PartSheet
from relnet.support.errors import suggest


@frozen
class Row:
    when: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Traits, and the values for which the row holds."""
    at_least: Mapping[str, float] = field(default_factory=dict)
    """Traits, and the least value for which the row holds."""
    assumed: str = ""
    """Why the row is only a stand-in or a guess."""

    def __post_init__(self) -> None:
        for key in (*self.when, *self.at_least):
            if key not in Traits.__annotations__:
                raise ValueError(f"'{key}' is no trait of a part. {suggest(key, Traits.__annotations__)}")

    @cached_property
    def _folded_when(self) -> list[tuple[str, set[str]]]:
        return [(key, set(map(str.casefold, values))) for key, values in self.when.items()]

    def holds(self, traits: Traits) -> bool:
        """Whether a part with these traits takes the row."""
        for key, values in self._folded_when:
            trait = getattr(traits, key)
            if trait is None or str(trait.value).casefold() not in values:
                return False
        for key, least in self.at_least.items():
            trait = getattr(traits, key)
            if trait is None or not isinstance(trait.value, (int, float)) or trait.value < least:
                return False
        return True


@frozen
class ModelRow(Row):
    model: str = ""
    alternatives: tuple[str, ...] = ()
    """Other models, for where the row is a stand-in or rests on an assumed rating."""


@frozen
class Choices:
    classes: Mapping[str, tuple[ModelRow, ...]]


R = TypeVar("R", bound=Row)
M = TypeVar("M")
N = TypeVar("N", int, float)


def check_class(kind: str) -> None:
    """Refuses a class in a user's file that no part can have."""
    if family(kind) not in FAMILIES:
        raise ValueError(f"'{kind}' is no element class. {suggest(family(kind), FAMILIES)}")


def find_row(inputs: PartInputs, table: Mapping[str, tuple[R, ...]]) -> R | None:
    """The first row that holds for the part's class, or else for its nearest ancestor."""
    kind = inputs.part.element.kind
    while kind:
        for row in table.get(kind, ()):
            if row.holds(inputs.traits):
                for key in (*row.when, *row.at_least):
                    trait: Traced[Any] = getattr(inputs.traits, key)
                    inputs.used(key, trait)
                return row
        kind = kind.rpartition(".")[0]
    return None


def choose(sheet: PartSheet, choices: Choices, models: Mapping[str, M]) -> M:
    """The model that the user named, if this method has it, or else that of the part's class."""
    named, inputs = sheet.spec.model, sheet.model_inputs
    if named and named.value.casefold() in models:
        name = inputs.used("model", named)
    else:
        row = find_row(inputs, choices.classes) or choices.classes["unknown"][0]
        name = row.model
        if row.assumed and sheet.kind == "unknown":
            inputs.assume("class", "unknown", row.assumed)
            sheet.guess("class")
        elif row.assumed:
            inputs.assume("model", name, row.assumed)
        for alternative in row.alternatives:
            for guess in ("model", *row.at_least):
                sheet.option("model", alternative, instead_of=guess)
    return models[name.casefold()]


def banded(bands: Mapping[N, M], value: float) -> M:
    """The entry of the first band whose upper limit holds the value, or else the last."""
    for limit, entry in bands.items():
        if value <= limit:
            return entry
    return bands[max(bands)]


def models_in(kind: type[M], *files: object) -> dict[str, M]:
    """The models in the tables of loaded data files, by folded name."""
    models = {}
    for data in files:
        for table in vars(data).values():
            if isinstance(table, Mapping):
                models.update(_by_every_name(kind, table))
    return models


def _by_every_name(kind: type[M], table: Mapping[str, object]) -> dict[str, M]:
    models = {}
    for name, model in table.items():
        if isinstance(model, kind):
            models.update({alias.casefold(): model for alias in (name, *getattr(model, "also", ()))})
    return models

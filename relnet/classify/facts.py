"""PartSpecs as flat tables of the keys that are set, which merge far faster than the nested dataclasses."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import is_dataclass, replace
from functools import cache
from operator import attrgetter
from typing import Any

from relnet.design.classes import check_class
from relnet.design.stated.specs import PartSpec
from relnet.design.traced import Origin, Traced
from relnet.support.errors import InputError
from relnet.support.loading.schema import field_paths

Facts = Mapping[str, Any]
"""Values of PartSpec's fields, by YAML key."""


def flatten(spec: PartSpec) -> Facts:
    """The keys that a spec sets, with its class checked."""
    blank = _blank()
    facts = {key: value for key, value in _values(spec).items() if value is not blank[key] and value != blank[key]}
    if spec.kind:
        try:
            facts["class"] = replace(spec.kind, value=check_class(spec.kind.value))
        except ValueError as error:
            raise InputError(str(error), spec.kind.note) from None
    return facts


def _values(spec: PartSpec) -> Facts:
    return {key: read(spec) for key, read in _readers().items()}


@cache
def _readers() -> Mapping[str, Callable[[PartSpec], Any]]:
    return {key: attrgetter(".".join(path)) for key, path in field_paths(PartSpec).items()}


@cache
def _blank() -> Facts:
    return _values(PartSpec())


def assemble(facts: Facts) -> PartSpec:
    """The spec that sets these keys."""
    by_record: dict[tuple[str, ...], dict[str, Any]] = {}
    paths = field_paths(PartSpec)
    for key, value in facts.items():
        *records, name = paths[key]
        by_record.setdefault(tuple(records), {})[name] = value
    # The keys lie in PartSpec itself, or one record down, as its traits do. A field's default tells its record's type.
    own = by_record.pop((), {})
    for (name,), values in by_record.items():
        record_type = type(getattr(PartSpec, name))
        own[name] = record_type(**values)
    return PartSpec(**own)


def relabel(facts: Any, origin: Origin, note: str | None = None) -> Any:
    """The same values, at any depth, under another origin. Without a note each keeps its own."""
    if isinstance(facts, Traced):
        return Traced(facts.value, origin, facts.note if note is None else note)
    if isinstance(facts, Mapping):
        return {key: relabel(value, origin, note) for key, value in facts.items()}
    if type(facts) is tuple:
        return tuple(relabel(item, origin, note) for item in facts)
    if is_dataclass(facts) and not isinstance(facts, type) and not hasattr(facts, "parse"):
        return replace(facts, **relabel(vars(facts), origin, note))
    return facts

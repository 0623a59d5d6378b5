"""Tells a figure that a part can have from one that is absurd for its class or package."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, lru_cache

from relnet.classify.rules.file_format import Span
from relnet.design.classes import is_a
from relnet.design.frozen import frozen
from relnet.prepared.installation import folder
from relnet.support.loading.packaged import constants

Limits = Mapping[str, Span]
"""By the key of the trait."""


@frozen
class Plausible:
    any_part: Limits
    classes: Mapping[str, Limits]
    packages: Mapping[str, Mapping[str, Limits]]
    """By class, and by package."""


@cache
def _known() -> Plausible:
    return constants(Plausible, folder("mappings") / "text" / "plausible.yaml")


@lru_cache(maxsize=1024)
def _limits_for(kind: str, package: str) -> tuple[Limits, ...]:
    known = _known()
    of_class = (limits for name, limits in known.classes.items() if is_a(kind, name))
    of_package = (packages.get(package, {}) for name, packages in known.packages.items() if is_a(kind, name))
    return (known.any_part, *of_class, *of_package)


def is_plausible(key: str, value: float, kind: str, package: str) -> bool:
    """Whether a part of this class and package can have this figure for the trait `key`."""
    return all(limits[key].holds(value) for limits in _limits_for(kind, package) if key in limits)

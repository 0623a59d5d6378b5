"""Data that ships with relnet."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from relnet.design.traced import Origin
from relnet.prepared.installation import SOURCES, TABLES
from relnet.support.loading.schema import Loader
from relnet.support.loading.yaml_nodes import read_nodes

T = TypeVar("T")


def constants(kind: type[T], path: Path) -> T:
    """A packaged YAML file as a dataclass, read once."""
    loaded: T = _constants(kind, path)  # type: ignore[arg-type]
    return loaded


@cache
def _constants(kind: type[Any], path: Path) -> Any:
    def load() -> Any:
        return Loader(path, Origin.RULE).load(kind, read_nodes(path))

    for source in SOURCES:
        if path.is_relative_to(source):
            return TABLES.get(".".join((*path.relative_to(source).parts, kind.__name__)), load)
    return load()

"""Data that ships with relnet."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from relnet.design.traced import Origin
from relnet.support.schema import Loader
from relnet.support.yaml_nodes import read_own_nodes

T = TypeVar("T")
_PACKAGE = Path(__file__).resolve().parent.parent


def folder(name: str) -> Path:
    """`mappings` or `kicad_plugin`: beside the package in a checkout, inside it once installed."""
    inside = _PACKAGE / name
    return inside if inside.is_dir() else _PACKAGE.parent / name


def constants(kind: type[T], path: Path) -> T:
    """A packaged YAML file as a dataclass, read once."""
    loaded: T = _load(kind, path)  # type: ignore[arg-type]
    return loaded


@cache
def _load(kind: type[Any], path: Path) -> Any:
    return Loader(path, Origin.RULE).load(kind, read_own_nodes(path))

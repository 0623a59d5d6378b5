"""Where relnet's own files lie, and the cache of what is made of them."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from relnet.prepared.data_cache import DataCache

_PACKAGE = Path(__file__).resolve().parents[1]


@cache
def folder(name: str) -> Path:
    """`mappings` or `kicad_plugin`: beside the package in a checkout, inside it once installed."""
    inside = _PACKAGE / name
    return inside if inside.is_dir() else _PACKAGE.parent / name


SOURCES = (_PACKAGE, folder("mappings"))
TABLES = DataCache(_PACKAGE / "__pycache__", SOURCES)

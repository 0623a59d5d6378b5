"""Reads any supported input into a Design."""

from __future__ import annotations

from pathlib import Path

from relnet.design.model import Design
from relnet.readers.formats import read_file
from relnet.readers.project import is_project, read_project
from relnet.readers.tidy import tidied

__all__ = ["read_design"]


def read_design(path: Path, variant: str | None = None) -> Design:
    """A folder or project file merges schematic and board. A design file is read alone."""
    return tidied(read_project(path, variant) if is_project(path) else read_file(path, variant))

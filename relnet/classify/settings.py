"""The keys of `relnet.yaml` that say what parts are."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from pathlib import Path

from relnet.design.frozen import frozen
from relnet.design.selector import Selector
from relnet.design.specs import PartSpec


@frozen
class ClassifySettings:
    rules: tuple[Path, ...] = ()
    """Rule files that lie over the built-in ones."""
    parts_files: tuple[Path, ...] = ()
    """Files of ratings, thermal data and makers' FIT by part number."""
    parts: Mapping[Selector, PartSpec] = field(default_factory=dict)
    """Data for single parts, or for the parts that a pattern selects."""

"""Sets of base rates and load tables for the nominal and coefficient methods: built in, or the user's own file."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, Optional, get_args

from relnet.design.annotations import Amount, Fit
from relnet.design.frozen import frozen
from relnet.design.traced import Origin, Traced
from relnet.methods.choice import Row, check_class
from relnet.methods.nominal.table import LoadTable
from relnet.methods.settings import HandbookName
from relnet.support.errors import InputError, suggest
from relnet.support.packaged import constants
from relnet.support.schema import load_file

DEFAULT = "combined"


@frozen
class BaseRate(Row):
    base_fit: Optional[Fit] = None
    """λ0. Without it the row only adds its factors."""
    per: Literal["part", "contact", "pole"] = "part"
    """What λ0 is the rate of."""
    factors: Mapping[str, Traced[Amount]] = field(default_factory=dict)
    """As the key of `parts:`, which takes precedence."""
    source: str = ""
    """Where the row is from, if not from the handbook's own source."""


@frozen
class Handbook:
    version: Literal[1] = 1
    title: str = ""
    """The source, as reports cite it."""
    based_on: HandbookName = "combined"
    """The set that supplies whatever this one lacks."""
    classes: Mapping[str, tuple[BaseRate, ...]] = field(default_factory=dict)
    """Rows by element class."""
    joint: Optional[BaseRate] = None
    track: Optional[BaseRate] = None
    board: Optional[BaseRate] = None
    tables: Mapping[str, tuple[LoadTable, ...]] = field(default_factory=dict)
    """a(Kn, t) by element class."""

    def __post_init__(self) -> None:
        for kind in (*self.classes, *self.tables):
            check_class(kind)


def shelf(chosen: str | Path) -> tuple[Handbook, ...]:
    """The chosen handbook, then those that fill its gaps."""
    if isinstance(chosen, str):
        return _built_in(chosen)
    try:
        stamp = chosen.stat()
    except OSError:
        cause = "this is neither a handbook file nor the name of a built-in set"
        raise InputError(cause, chosen, remedy=suggest(chosen.name, get_args(HandbookName))) from None
    return _own(chosen, stamp.st_mtime_ns, stamp.st_size)


@cache
def _built_in(name: str) -> tuple[Handbook, ...]:
    book = constants(Handbook, Path(__file__).with_name("handbooks") / f"{name}.yaml")
    return (book,) if name == DEFAULT else (book, *_built_in(DEFAULT))


@lru_cache(maxsize=16)
def _own(path: Path, *_stamp: int) -> tuple[Handbook, ...]:
    book = load_file(Handbook, path, Origin.RULE)
    return (replace(book, title=book.title or path.name), *_built_in(book.based_on))

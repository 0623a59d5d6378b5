"""relnet's own regular expressions, translated once for an installation instead of in every run.

Python translates an expression into a program for its matcher, and for the two hundred of a run that is a tenth of a
small design's time. `re` has no public way to keep a program, so on the versions of Python that we have checked we
take the same three steps as `re.compile` and keep what the first two give. Any other version just calls `re.compile`.
"""

from __future__ import annotations

import re
import sys
from typing import Any, AnyStr, NamedTuple

from relnet.prepared.data_cache import GrowingTable
from relnet.prepared.installation import TABLES

_IS_CHECKED = sys.implementation.name == "cpython" and (3, 11) <= sys.version_info < (3, 14)
_re: Any = re


class _Program(NamedTuple):
    """In the order in which the matcher takes them."""

    flags: int
    code: list[int]
    groups: int
    number_of_name: dict[str, int]
    name_of_number: tuple[str | None, ...]


_PROGRAMS: GrowingTable[_Program] = GrowingTable(TABLES, "regular-expressions")


def own_regex(pattern: AnyStr, flags: int = 0) -> re.Pattern[AnyStr]:
    """Stands for `re.compile`. The pattern is kept on disk, so it must hold no text of a design or configuration."""
    if not _IS_CHECKED:
        return re.compile(pattern, flags)
    flags = int(flags)
    program = _PROGRAMS.get((pattern, flags), lambda: _translated(pattern, flags))
    compiled: re.Pattern[AnyStr] = _re._compiler._sre.compile(pattern, *program)
    return compiled


def _translated(pattern: str | bytes, flags: int) -> _Program:
    parsed = _re._parser.parse(pattern, flags)
    code = list(map(int, _re._compiler._code(parsed, flags)))
    state = parsed.state
    names = {number: name for name, number in state.groupdict.items()}
    name_of_number = tuple(map(names.get, range(state.groups)))
    own_groups = state.groups - 1  # the whole match counts as one
    return _Program(flags | state.flags, code, own_groups, state.groupdict, name_of_number)

"""The selectors by which `relnet.yaml` picks out given parts, on a single board or in a product."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable

from relnet.analysis.case import Survey
from relnet.analysis.fragments.yaml_lines import in_ranges
from relnet.analysis.members import qualified
from relnet.design.stated.selector import Selector
from relnet.prepared.regexes import own_regex

_PLAIN_REFERENCE = own_regex("[A-Z]+[0-9]+")
_WIDTH = 80
"""Longer lists are split, since YAML limits the length of a key."""


def selectors_for(survey: Survey, keys: Iterable[str]) -> list[str]:
    """`R1-R4, R7`, or `Controller/R1-R4, R7`. The copies of a board are named together."""
    by_board: dict[str, set[str]] = {}
    for key in keys:
        board, own_key = _board_and_key(survey, key)
        by_board.setdefault(board, set()).add(own_key)
    return [
        qualified(board, line.rstrip(","))
        for board, own_keys in by_board.items()
        for line in textwrap.wrap(in_ranges(own_keys), _WIDTH, break_long_words=False, break_on_hyphens=False)
    ]


def _board_and_key(survey: Survey, key: str) -> tuple[str, str]:
    """The part's board, and the key that it has there."""
    if not survey.members:
        return "", key
    home = survey.homes[key]
    return home.board, home.part.key


def can_be_named(survey: Survey, key: str) -> bool:
    """False for a reference such as `R?` or `J1-2`, which a selector would read as a pattern or a range."""
    _, own_key = _board_and_key(survey, key)
    if _PLAIN_REFERENCE.fullmatch(own_key):
        return True
    try:
        return Selector.parse(own_key).refs == {own_key.casefold()} and not own_key[0].isdigit()
    except ValueError:
        return False


def names_of(survey: Survey, keys: Iterable[str]) -> list[str]:
    """The parts as a sentence names them: once for all copies of their board."""
    if not survey.members:
        return list(dict.fromkeys(keys))
    homes = (survey.homes[key] for key in keys)
    return list(dict.fromkeys(qualified(home.board, home.part.key) for home in homes))

"""The pattern language of rules: wildcards over whole words, which no input can make slow."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from itertools import product
from math import prod
from typing import Generic, TypeVar

T = TypeVar("T")
Words = tuple[str, ...]

MAX_TEXT = 300
"""Characters of a part's text that patterns see."""
MAX_PATTERN = 300
MAX_WORDS = 8
MAX_CHOICES = 1000
"""Spellings that the `(a|b)` groups of one pattern may stand for."""

START, END = "^", "$"
_WORD = re.compile(r"[^\W_]+(?:\.[0-9][^\W_]*)*")
_GLOB = re.compile(r"(?:[^\W_]|\[!?[\w-]+\]|[*?]|\.(?=[0-9\[?]))+")
_GROUP = re.compile(r"\(([^()]*)\)")
_WILD = re.compile(r"[*?\[]")
_HEAD = re.compile(r"\^?([^\W_]{0,3})")
_STRAY = re.compile(r"[()|\\\[\]{}]|\.\*|(?<=.)\^|\$(?=.)")


@lru_cache(maxsize=8192)
def words(text: str) -> Words:
    """`SOT-23_Hand` as `^ sot 23 hand $`."""
    return (START, *_WORD.findall(text[:MAX_TEXT].casefold()), END)


def spellings(text: str) -> Iterator[str]:
    """The patterns in a comma-separated text, with their `(a|b)` groups multiplied out."""
    for pattern in text.casefold().split(","):
        pattern = pattern.strip()
        if "(" in pattern:
            yield from map("".join, product(*(piece.split("|") for piece in _GROUP.split(pattern))))
        elif pattern:
            yield pattern


@lru_cache(maxsize=8192)
def _readings(pattern: str) -> tuple[Words, ...]:
    """The globs for successive words. `sot-23` also stands for the one word `sot23`."""
    first, *rest = _GLOB.findall(pattern.replace("\\d", "[0-9]"))
    readings: list[Words] = [(first,)]
    for glob in rest:
        joinable = [] if _WILD.match(glob) else [reading for reading in readings if not reading[-1].endswith("*")]
        readings = [(*reading, glob) for reading in readings] + [(*head, last + glob) for *head, last in joinable]
    before, after = (START,) * pattern.startswith(START), (END,) * pattern.endswith(END)
    return tuple((*before, *reading, *after) for reading in readings)


def _fits(word: str, glob: str) -> bool:
    wild = _WILD.search(glob)
    if not wild:
        return word == glob
    if word in (START, END) or not word.startswith(glob[: wild.start()]):
        return False
    # fnmatch does not backtrack between stars.
    return glob[wild.start() :] == "*" or fnmatchcase(word, glob)


def _matches_at(pattern: str, text: Words, at: int) -> bool:
    at -= pattern.startswith(START)
    return any(
        at + len(globs) <= len(text) and all(map(_fits, text[at : at + len(globs)], globs))
        for globs in _readings(pattern)
    )


class Index(Generic[T]):
    """Finds, among thousands of patterns, those that occur in a text."""

    def __init__(self) -> None:
        self._by_head: dict[str, list[tuple[str, T]]] = {}
        self._found: dict[str, frozenset[T]] = {}

    def add(self, patterns: str, owner: T) -> None:
        for pattern in spellings(patterns):
            head = _HEAD.match(pattern)
            self._by_head.setdefault(head[1] if head else "", []).append((pattern, owner))

    def find(self, text: str) -> frozenset[T]:
        if text not in self._found:
            split = words(text)
            self._found[text] = frozenset(
                owner
                for at, word in enumerate(split[1:-1], 1)
                for head in {"", word[:1], word[:2], word[:3]}
                for pattern, owner in self._by_head.get(head, ())
                if _matches_at(pattern, split, at)
            )
        return self._found[text]


@dataclass(frozen=True)
class Patterns:
    """Comma-separated patterns, such as `BC54[6-9]*, (2N|MMBT)3904*`."""

    text: str

    @classmethod
    def parse(cls, text: str) -> Patterns:
        for pattern in map(str.strip, text.split(",")):
            if len(pattern) > MAX_PATTERN:
                raise ValueError(f"a pattern has more than {MAX_PATTERN} characters; part patterns with commas")
            if prod(group.count("|") + 1 for group in _GROUP.findall(pattern)) > MAX_CHOICES:
                raise ValueError(f"the pattern '{pattern}' stands for more than {MAX_CHOICES} spellings")
            bare = re.sub(r"\\d|\[!?[\w-]+\]", "0", _GROUP.sub(lambda group: group[1].replace("|", ""), pattern))
            if stray := _STRAY.search(bare):
                raise ValueError(
                    f"'{stray[0]}' is out of place in the pattern '{pattern}'. Patterns are no regular expressions: "
                    r"they know * ? \d [a-c] (a|b), ^ at the start and $ at the end"
                )
        for pattern in [*spellings(text)] or [text]:
            if not 0 < len(_GLOB.findall(pattern.replace("\\d", "0"))) <= MAX_WORDS:
                raise ValueError(f"the pattern '{pattern}' needs from 1 to {MAX_WORDS} words")
        return cls(text)

    @cached_property
    def _index(self) -> Index[None]:
        index: Index[None] = Index()
        index.add(self.text, None)
        return index

    def occur_in(self, text: str) -> bool:
        return bool(self._index.find(text))

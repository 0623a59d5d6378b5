"""The pattern language of rules: wildcards over whole words, which no input can make slow."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from itertools import accumulate, product
from math import inf, prod
from operator import methodcaller
from typing import Generic, TypeVar

from relnet.design.frozen import frozen
from relnet.prepared.regexes import own_regex

T = TypeVar("T")
Words = tuple[str, ...]

MAX_TEXT = 300
"""Characters of a part's text that patterns see."""
MAX_PATTERN = 300
MAX_WORDS = 8
MAX_CHOICES = 1000
"""Spellings that the `(a|b)` groups of one pattern may stand for."""

START, END = "^", "$"
_MOST_REMEMBERED_TEXTS = 8192
_WORD = own_regex(r"[^\W_]+(?:\.[0-9][^\W_]*)*")
_GLOB = own_regex(r"(?:[^\W_]|\[!?[\w-]+\]|[*?]|\.(?=[0-9\[?]))+")
_GROUP = own_regex(r"\(([^()]*)\)")
_WILD = own_regex(r"[*?\[]")
_UNSPELT = own_regex(r"\[[^]]*\]|[*?]")
_PLACE = own_regex(r"\[[^]]*\]|[^*]")
_PLAIN_CHOICE = own_regex(r"\[(?:[a-z]-[a-z]|[0-9]-[0-9]|\w)+\]")
_RANGE = own_regex("(.)-(.)")
_OPEN_AFTER_A_DIGIT = own_regex(r"(?:\d|\[[\d-]+\])\*$")
_STRAY = own_regex(r"[()|\\\[\]{}]|\.\*|(?<=.)\^|\$(?=.)")


@lru_cache(maxsize=8192)
def words(text: str) -> Words:
    """`SOT-23_Hand` as `sot 23 hand $`."""
    return (*_WORD.findall(text[:MAX_TEXT].casefold()), END)


def spellings(text: str) -> Iterator[str]:
    """The patterns in a comma-separated text, with their `(a|b)` groups multiplied out."""
    for pattern in text.casefold().split(","):
        pattern = pattern.strip()
        if "(" in pattern:
            yield from map("".join, product(*(piece.split("|") for piece in _GROUP.split(pattern))))
        elif pattern:
            yield pattern


def with_whole_numbers(patterns: str) -> str:
    """The patterns with no further digit under a last `*`: `irf740*` then takes IRF740A, but not IRF7404."""
    closed = []
    for pattern in spellings(patterns):
        stem = pattern.removesuffix("*")
        closed += [stem, f"{stem}[!0-9]*"] if _OPEN_AFTER_A_DIGIT.search(pattern) else [pattern]
    return ",".join(closed)


def _first_words(globs: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each glob that the first word may fit, and the globs after it. `sot-23` also stands for the one word `sot23`."""
    first, later = "", list(globs)
    while later:
        first += later.pop(0)
        yield first, " ".join(later)
        if first.endswith("*") or (later and (later[0] == END or _WILD.match(later[0]))):
            return


@lru_cache(maxsize=8192)
def _readings(globs: str) -> list[Words]:
    """The ways to lay these globs over successive words."""
    found: list[Words] = []
    for first, later in _first_words(globs.split()):
        found += [(first, *reading) for reading in _readings(later)]
    return found or [()]


def _fits(word: str, glob: str) -> bool:
    return word == glob or (word != END and _test(glob)(word))


@lru_cache(maxsize=8192)
def _test(glob: str) -> Callable[[str], bool]:
    """Tells whether a word fits the glob. Compiling one is slow, so all but the rarest kind do without."""
    if not _WILD.search(glob):
        return glob.__eq__
    before_stars, star, rest = glob.partition("*")
    if not rest and not _WILD.search(before_stars):
        return methodcaller("startswith", before_stars)
    between_stars, _, after_stars = rest.rpartition("*")
    head, tail = _PLACE.findall(before_stars), _PLACE.findall(after_stars)
    shortest = len(head) + len(tail)
    longest = inf if star else shortest

    def fits(word: str) -> bool:
        if not shortest <= len(word) <= longest or (head and not all(map(_fits_place, word, head))):
            return False
        tail_at = len(word) - len(tail)
        if tail and not all(map(_fits_place, word[tail_at:], tail)):
            return False
        if between_stars.isalnum():
            return between_stars in word[len(head) : tail_at]
        return not between_stars or fnmatchcase(word, glob)  # fnmatch does not backtrack between stars

    return fits


@lru_cache(maxsize=8192)
def _fits_place(character: str, place: str) -> bool:
    """`place` is one character of a glob: itself, `?` or `[a-c]`."""
    if not place.startswith("["):
        return place in (character, "?")
    return character in _choices(place) if _PLAIN_CHOICE.fullmatch(place) else fnmatchcase(character, place)


@lru_cache(maxsize=1024)
def _choices(plain_choice: str) -> str:
    """`abcx` for `[a-cx]`."""
    return _RANGE.sub(lambda ends: "".join(map(chr, range(ord(ends[1]), ord(ends[2]) + 1))), plain_choice[1:-1])


def _filing(glob: str) -> tuple[Iterable[str], str]:
    """The stems under which a glob is filed, and further letters that a word must hold to fit it.

    The stem of `bc54?` is `bc54`, those of `[bs]m*` are `b` and `s`, and that of the whole word `res` is `res$`.
    """
    stem, *later_letters = _UNSPELT.split(glob)
    if not later_letters:
        return [stem + END], ""
    opening_choice = _PLAIN_CHOICE.match(glob)
    choices = _choices(opening_choice[0]) if opening_choice else ""
    return choices or [stem], max(reversed(later_letters), key=len)


@lru_cache(maxsize=8192)
def _stems_of(word: str) -> Words:
    """Those under which a glob that the word fits may be filed."""
    return tuple(accumulate(word + END, initial=""))


class Index(Generic[T]):
    """Finds, among thousands of patterns, those that occur in a text."""

    def __init__(self) -> None:
        self._owners: list[T] = []
        self._filed: dict[str, list[str]] = {}
        """By stem, a line for each first glob: letters needed, the glob, `^` or not, owner's number, later globs."""
        self._unpacked: dict[str, dict[str, list[list[str]]]] = {}
        self._by_word: dict[str, list[tuple[bool, Words, T]]] = {}
        self._found: dict[str, frozenset[T]] = {}

    def add(self, patterns: str, owner: T) -> None:
        """File comma-separated patterns. `find` answers with their owner."""
        number = str(len(self._owners))
        self._owners.append(owner)
        for pattern in spellings(patterns):
            start = START if pattern.startswith(START) else ""
            end = [END] if pattern.endswith(END) else []
            for first, later in _first_words(_GLOB.findall(pattern.replace("\\d", "[0-9]")) + end):
                stems, needed = _filing(first)
                line = f"{needed},{first},{start},{number},{later}"
                for stem in stems:
                    self._filed.setdefault(stem, []).append(line)

    def __getstate__(self) -> dict[str, object]:
        """Thousands of lines are loaded from the cache and few are ever tried, so a stem's are kept as one text."""
        return {**vars(self), "_filed": {stem: "\n".join(self._lines(stem)) for stem in self._filed}}

    def _lines(self, stem: str) -> list[str]:
        filed: list[str] | str = self._filed[stem]
        return filed.split("\n") if isinstance(filed, str) else filed

    def _by_needed_letters(self, stem: str) -> dict[str, list[list[str]]]:
        by_letters: dict[str, list[list[str]]] = {}
        for line in self._lines(stem):
            needed, *cells = line.split(",")
            by_letters.setdefault(needed, []).append(cells)
        return by_letters

    def _starting(self, word: str) -> list[tuple[bool, Words, T]]:
        """Of the readings whose first glob fits the word: whether it must open the text, the later globs, the owner."""
        candidates: list[list[str]] = []
        for stem in self._filed.keys() & _stems_of(word):
            if stem not in self._unpacked:
                self._unpacked[stem] = self._by_needed_letters(stem)
            for needed, lines in self._unpacked[stem].items():
                if needed in word:
                    candidates += lines
        found = []
        for first, start, number, later in candidates:
            if first == word or _test(first)(word):
                for reading in _readings(later):
                    found.append((start == START, reading, self._owners[int(number)]))
        return found

    def find(self, text: str) -> frozenset[T]:
        """The owners of the patterns that occur in the text."""
        found = self._found.get(text)
        if found is None:
            if len(self._found) >= _MOST_REMEMBERED_TEXTS:
                self._found, self._by_word = {}, {}
            found = self._found[text] = self._owners_in(words(text))
        return found

    def _owners_in(self, split: Words) -> frozenset[T]:
        owners, by_word = [], self._by_word
        for at, word in enumerate(split[:-1]):
            if word not in by_word:
                by_word[word] = self._starting(word)
            for opens_the_text, later, owner in by_word[word]:
                if opens_the_text and at > 0:
                    continue
                if not later or (at + len(later) < len(split) and all(map(_fits, split[at + 1 :], later))):
                    owners.append(owner)
        return frozenset(owners)


@frozen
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

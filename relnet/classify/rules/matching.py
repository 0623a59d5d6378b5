"""Finds the rules that match one part."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import NamedTuple

from relnet.classify.rules.file_format import Span
from relnet.classify.rules.rulebook import Counts, Entry, Hit, RuleBook, Texts
from relnet.design.classes import is_a


class Match(NamedTuple):
    entry: Entry
    signs: tuple[str, ...]
    """The subjects that matched."""
    row: int | None

    def is_for(self, kind: str) -> bool:
        """Whether the rule's `for` takes in a part of this class."""
        scope = self.entry.scope
        return not scope or is_a(kind, *scope)


class Matcher:
    """The rules of one book, tried on one part. It is asked again as the part's family and package become known."""

    def __init__(self, book: RuleBook, texts: Texts, counts: Counts) -> None:
        self._book, self._counts = book, counts
        self._hits = book.hits(texts)
        for_any_family = [entry for entry in self._hits if not entry.families]
        self._of_any_family = self._tried({*for_any_family, *book.unindexed("")}, counts)
        self._of_a_family: dict[tuple[str, float | None], dict[Entry, Match | None]] = {("", None): {}}

    def matches(self, family: str = "", nominal: float | None = None, package: str = "") -> list[Match]:
        """The rules that hold, in their order, but for those that are only for other families."""
        counts = {**self._counts, "nominal": nominal}
        if (family, nominal) not in self._of_a_family:
            for_the_family = [entry for entry in self._hits if family in entry.families]
            self._of_a_family[family, nominal] = self._tried({*for_the_family, *self._book.unindexed(family)}, counts)
        found = {**self._of_any_family, **self._of_a_family[family, nominal]}
        # The package bears only on the rules whose patterns occur in it.
        for entry, hits in self._book.hits({"package": (package,)}).items():
            if not entry.families or family in entry.families:
                found[entry] = _match(entry, [*self._hits.get(entry, ()), *hits], counts)
        return sorted(filter(None, found.values()), key=attrgetter("entry.order"))

    def _tried(self, entries: Iterable[Entry], counts: Counts) -> dict[Entry, Match | None]:
        return {entry: _match(entry, self._hits.get(entry, ()), counts) for entry in entries}


def _match(entry: Entry, hits: Sequence[Hit], counts: Counts) -> Match | None:
    """None if the rule does not hold. The subjects that speak for it are those of `any`, or else those of `all`."""
    of_any: dict[str, None] = {}
    of_all: dict[str, list[str]] = {}
    row = None
    for hit in hits:
        if hit.clause == "unless":
            return None
        if hit.clause == "all":
            of_all.setdefault(hit.sign, []).append(hit.subject)
        else:
            of_any[hit.subject] = None
            row = hit.row if row is None else row
    for sign, span in entry.all_ranges:
        if _lies_in(counts.get(sign), span):
            of_all[sign] = [sign]
    if len(of_all) < len(entry.all_signs):
        return None
    for sign, span in entry.unless_ranges:
        if _lies_in(counts.get(sign), span):
            return None
    for sign, span in entry.any_ranges:
        if _lies_in(counts.get(sign), span):
            of_any[sign] = None
    if entry.needs_any:
        return Match(entry, tuple(of_any), row) if of_any else None
    subjects: list[str] = []
    for sign in entry.all_signs:
        subjects += of_all[sign]
    return Match(entry, tuple(subjects), None)


def _lies_in(count: float | None, span: Span) -> bool:
    return count is not None and span.holds(count)

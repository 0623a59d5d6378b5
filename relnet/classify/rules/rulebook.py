"""The rules in the form in which they are tried, indexed by their patterns."""

from __future__ import annotations

import pickle
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from operator import attrgetter
from pathlib import Path
from typing import Literal, NamedTuple

from relnet.classify.facts import Facts
from relnet.classify.patterns import Index
from relnet.classify.rules.file_format import Signs, Span
from relnet.classify.rules.rule_files import WrittenRule, rules_in
from relnet.design.classes import ClassName, family
from relnet.design.traced import Origin
from relnet.prepared.installation import TABLES, folder

_UNDER_TEXT = ("value", "symbol", "library", "footprint", "footprint_library", "description", "footprint_description")

Texts = Mapping[str, Sequence[str]]
"""What the patterns of `Signs` are tried on, by subject. Of two texts, the earlier one chooses a table's row."""
Counts = Mapping[str, "float | None"]
"""What the ranges of `Signs` are tried on."""
Clause = Literal["any", "all", "unless"]
"""Where a pattern stands in its rule. Those of a table count as `any`."""


class Entry:
    """What a run needs of one rule. It loads from the cache in a fraction of the time that the whole rule takes."""

    def __init__(self, order: int, written: WrittenRule) -> None:
        rule = written.rule
        self.order, self.id, self.name, self.own = order, rule.id, written.name, written.own
        self.kind = rule.kind.name if rule.kind else ""
        self.weight = rule.weight
        self.scope = _names(rule.scope)
        self.families = tuple(map(family, self.scope))
        self.alternatives = _names(rule.alternatives)
        self.may_guess_a_class = bool(rule.assume.kind or (rule.table and rule.table.assume))
        self.rules_out = _names(rule.rules_out)
        self.admits = _names(rule.admits)
        self.thermal_constant = rule.thermal_constant
        self.note_of_a_guess = written.note(Origin.DEFAULT) if rule.thermal_constant else ""
        self.row_names = tuple(patterns.text for patterns in rule.table.rows) if rule.table else ()
        self.needs_any = bool(rule.any.given or rule.table)
        self.all_signs = tuple(rule.all.given)
        self.any_ranges = _ranges(rule.any)
        self.all_ranges = _ranges(rule.all)
        self.unless_ranges = _ranges(rule.unless)
        self._written: WrittenRule | None = written
        self._facts: dict[int | None, tuple[Facts, Facts]] = {}
        self._packed_rows: dict[int | None, bytes] = {}

    def facts(self, row: int | None) -> tuple[Facts, Facts]:
        """What the rule sets and what it assumes, with the cells of one row of its table."""
        if row not in self._facts:
            self._facts[row] = self._written.facts(row) if self._written else pickle.loads(self._packed_rows[row])
        return self._facts[row]

    def read_in_full(self) -> None:
        """Load every row now, and let go of the YAML."""
        if self._written:
            for row in (None, *range(len(self._written.rows))):
                self.facts(row)
            self._written = None

    def pack_for_cache(self) -> None:
        """A design needs few of a table's rows, so each is unpacked only when it is asked for."""
        self.read_in_full()
        self._packed_rows = {row: pickle.dumps(facts) for row, facts in self._facts.items() if row is not None}
        self._facts = {None: self._facts[None]}


def _names(classes: Iterable[ClassName]) -> tuple[str, ...]:
    return tuple(kind.name for kind in classes)


def _ranges(signs: Signs) -> tuple[tuple[str, Span], ...]:
    return tuple((sign, getattr(signs, sign)) for sign in signs.of_counts)


class Hit(NamedTuple):
    """One of a rule's patterns occurs in a text of a part."""

    entry: Entry
    clause: Clause
    sign: str
    subject: str
    row: int | None
    sign_order: int


class RuleBook:
    """Rules in their order of precedence."""

    def __init__(self, paths: Sequence[Path], own: bool) -> None:
        self.entries: list[Entry] = []
        self._indexes: dict[str, Index[tuple[Entry, Clause, int | None]]] = {}
        self._sign_order: dict[str, int] = {}
        """A rule's signs vote in the order in which the book first uses them, which settles ties."""
        self._unindexed: dict[str, list[Entry]] = {}
        for path in paths:
            for written in rules_in(path, own):
                self._add(written)
        if own:
            self.read_in_full()

    def read_in_full(self) -> None:
        """Load every rule and row now, which finds their errors."""
        for entry in self.entries:
            entry.read_in_full()

    def _add(self, written: WrittenRule) -> None:
        entry, rule = Entry(len(self.entries), written), written.rule
        self.entries.append(entry)
        if rule.table:
            for row, patterns in enumerate(written.row_patterns):
                self._file(patterns, entry, "any", rule.table.by, row)
        clauses: dict[Clause, Signs] = {"any": rule.any, "all": rule.all, "unless": rule.unless}
        for clause, signs in clauses.items():
            for sign in signs.of_texts:
                self._file(",".join(patterns.text for patterns in getattr(signs, sign)), entry, clause, sign)
        if entry.any_ranges or not (entry.needs_any or rule.all.of_texts):
            for name in entry.families or [""]:
                self._unindexed.setdefault(name, []).append(entry)

    def _file(self, patterns: str, entry: Entry, clause: Clause, sign: str, row: int | None = None) -> None:
        self._indexes.setdefault(sign, Index()).add(patterns, (entry, clause, row))
        if clause == "any":
            self._sign_order.setdefault(sign, len(self._sign_order))

    def hits(self, texts: Texts) -> dict[Entry, list[Hit]]:
        """Where the patterns occur in a part's texts, by rule."""
        found: list[Hit] = []
        for subject, of_subject in texts.items():
            for text in filter(None, of_subject):
                found += self._hits_in(subject, text)
        by_entry: dict[Entry, list[Hit]] = {}
        for hit in sorted(found, key=attrgetter("sign_order")):
            by_entry.setdefault(hit.entry, []).append(hit)
        return by_entry

    @lru_cache(maxsize=4096)  # noqa: B019  (bounded, so a user's book is let go in time)
    def _hits_in(self, subject: str, text: str) -> list[Hit]:
        """Those in one text, a table's first row first. Kinds of part share most of their texts."""
        found = []
        for sign in (subject, "text") if subject in _UNDER_TEXT else (subject,):
            if sign in self._indexes:
                for entry, clause, row in self._indexes[sign].find(text):
                    found.append(Hit(entry, clause, sign, subject, row, self._sign_order.get(sign, 0)))
        return sorted(found, key=lambda hit: hit.row or 0)

    def unindexed(self, of_family: str) -> list[Entry]:
        """The rules for a family that no text calls up, and so are tried on each of its parts. "" is any family."""
        return self._unindexed.get(of_family, [])

    def entry(self, rule_id: str) -> Entry:
        """The rule with this `id`."""
        return next(entry for entry in self.entries if entry.id == rule_id)


@cache
def built_in() -> RuleBook:
    """The rules of `mappings/`."""
    return TABLES.get("rules", _read_built_in, _pack_for_cache)


def _pack_for_cache(book: RuleBook) -> None:
    for entry in book.entries:
        entry.pack_for_cache()


def _read_built_in() -> RuleBook:
    return RuleBook(sorted(folder("mappings").glob("*.yaml")), own=False)

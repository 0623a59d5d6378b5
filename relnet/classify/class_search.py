"""Finds the class of one kind of part, from the rules that match it and from its numbers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import product

from relnet.classify.evidence import Evidence
from relnet.classify.facts import Facts
from relnet.classify.ordered.ordered_part import Ordered, decoded, listed, name_of
from relnet.classify.rules.matching import Match, Matcher
from relnet.classify.rules.rulebook import RuleBook
from relnet.classify.rules.voting import (
    DECODED_WEIGHT,
    Verdict,
    Vote,
    admitted,
    family_of,
    not_ruled_out,
    refined,
    votes_of,
    without_look_alikes,
)
from relnet.classify.text.nominal import NOMINALS
from relnet.classify.text.trait_reader import TextReader
from relnet.design.classes import family, is_a
from relnet.design.traced import Origin, Traced

_DISCRETE_FAMILIES = ("resistor", "capacitor", "inductor", "diode")
_MOST_PINS_OF_A_DISCRETE = 4


class ClassSearch:
    """Finds the class of all parts that are alike but for their references and nets."""

    def __init__(self, evidence: Evidence, own_rules: RuleBook, built_in_rules: RuleBook) -> None:
        self.evidence = evidence
        self._books = own_rules, built_in_rules
        texts, counts = evidence.texts(), evidence.counts()
        telling = {**texts, "library": ()} if evidence.library_is_the_projects else texts
        self._own = Matcher(own_rules, texts, counts) if own_rules.entries else None
        self._built_in = Matcher(built_in_rules, telling, counts)
        self._matches: dict[tuple[str, str], list[Match]] = {}
        self._written: dict[str, Facts] = {}
        self._nominals: dict[str, float | None] = {}

    def matching(self, kind: str = "", package: str = "") -> list[Match]:
        """The rules that match once the part's family, and perhaps its package, are known. The user's come first."""
        of_family = family(kind)
        if (of_family, package) not in self._matches:
            known = of_family, self._nominal(of_family), package
            own = self._own.matches(*known) if self._own else []
            self._matches[of_family, package] = own + self._built_in.matches(*known)
        return self._matches[of_family, package]

    def footprint_package(self, kind: str) -> str:
        """The package that the footprint's name alone tells; empty if it tells none."""
        _, built_in_rules = self._books
        return _package_of(self.evidence.footprints, kind, built_in_rules)

    def _written_value(self, of_family: str) -> Facts:
        """The nominal value as the design states it, before the class is known more closely."""
        if of_family not in self._written and of_family in NOMINALS:
            reader = TextReader(of_family, self.footprint_package(of_family))
            self._written[of_family] = reader.nominal_of_part(self.evidence.part.value, self.evidence.fields)
        return self._written.get(of_family, {})

    def _nominal(self, of_family: str) -> float | None:
        """The ohms, farads or henries of the ordered part, or else those that the design states."""
        if of_family in NOMINALS and of_family not in self._nominals:
            key, written = NOMINALS[of_family].key, self._written_value(of_family)
            in_value = self.named_in_value(of_family)
            sources = [*(ordered.facts for ordered in self.ordered(of_family, written)), written]
            sources += [in_value.facts] if in_value else []
            self._nominals[of_family] = next((facts[key].value for facts in sources if key in facts), None)
        return self._nominals.get(of_family)

    def ordered(self, kind: str, written: Facts) -> list[Ordered]:
        """What the part's numbers say, taken as those of this class; the most trusted first."""
        evidence = self.evidence
        own_numbers = [number.value for number in evidence.numbers]
        entries = evidence.entries if evidence.entries and self._catalogue_agrees else []
        # The user's catalogue goes before our scheme, and a maker's number before a distributor's code.
        by_number, by_code = [], []
        for entry in entries:
            if entry.found_by.upper() in map(str.upper, own_numbers):
                by_number.append(listed(entry, kind, written))
            else:
                by_code.append(listed(entry, kind, written))
        by_number = by_number or [decoded(number, family(kind), written) for number in own_numbers]
        return list(filter(None, by_number + by_code))

    def named_in_value(self, kind: str) -> Ordered | None:
        """The part that the value names, where that is a part number."""
        of_family = family(kind)
        for text in self.evidence.values:
            # A diode's name may be as short as SS14.
            may_be_number = text in self.evidence.all_numbers or of_family not in NOMINALS
            if may_be_number and (ordered := decoded(text, of_family, {})):
                return ordered
        return None

    def _decoded_as(self, families: Sequence[str]) -> Ordered | None:
        """The first number that a maker's own scheme for one of these families reads."""
        if self.evidence.pin_count <= _MOST_PINS_OF_A_DISCRETE:
            for number, name in product(self.evidence.all_numbers, families):
                if ordered := decoded(number, name, {}):
                    return ordered
        return None

    def _numbers_votes(self, of_family: str) -> Iterator[Vote]:
        if of_family:
            found = [*self.ordered(of_family, self._written_value(of_family)), self.named_in_value(of_family)]
        else:
            found = [self._decoded_as(admitted(_DISCRETE_FAMILIES, self.matching()))]
        for ordered in found:
            if ordered and ordered.kind:
                yield Vote(ordered.kind, "name", DECODED_WEIGHT, ordered.cited)
                return

    @cached_property
    def by_rules(self) -> Verdict:
        """The class that the rule files give. The first of the user's rules that matches decides."""
        if not self._own:
            return self._by_vote()
        found = self._own_class("") or self._by_vote()
        return self._own_class(found.kind.value) or found

    def _by_vote(self) -> Verdict:
        start = self._family if self._catalogue_agrees else self._unlisted._family
        # A rival family is named as closely as the evidence allows.
        rivals = tuple(self._refined(_taken(rival)).kind.value for rival in start.alternatives)
        return self._refined(Verdict(start.kind, rivals))

    @cached_property
    def _family(self) -> Verdict:
        matches = self.matching()
        votes = [*self._numbers_votes(""), *votes_of(matches)]
        return family_of(without_look_alikes(not_ruled_out(votes, matches), matches))

    @cached_property
    def _unlisted(self) -> ClassSearch:
        """The part as the design alone shows it."""
        return ClassSearch(self.evidence.without_the_entries(), *self._books)

    @cached_property
    def _catalogue_agrees(self) -> bool:
        """False where a wrong code would make a transistor of C1."""
        return not self.evidence.entries or bool(admitted([self._family.kind.value], self.matching()))

    @cached_property
    def ordered_in_any_family(self) -> Ordered | None:
        """The ordered part with the class that its number or its entry tells, whatever the part is drawn as."""
        by_number = self._decoded_as(_DISCRETE_FAMILIES)
        if by_number or not self.evidence.entries:
            return by_number
        listed_as = ClassSearch(self.evidence.of_the_entries_alone(), *self._books)._family.kind
        if listed_as.assumed or listed_as.value == "none" or admitted([listed_as.value], self.matching()):
            return None
        return Ordered(name_of(self.evidence.entries[0]), listed_as.value, {})

    def _own_class(self, kind: str) -> Verdict | None:
        for match in self.matching(kind):
            if match.entry.own and match.entry.kind and match.is_for(kind):
                return self.narrowed(Traced(match.entry.kind, Origin.RULE, match.entry.name))
        return None

    def _refined(self, start: Verdict) -> Verdict:
        kind = start.kind.value
        matches = self.matching(kind)
        built_in = [match for match in matches if not match.entry.own]
        votes = [*self._numbers_votes(family(kind)), *votes_of(built_in)]
        return refined(start, not_ruled_out(votes, matches), matches)

    def narrowed(self, stated: Traced[str]) -> Verdict:
        """A user who says `capacitor` or `transistor` leaves it to the rules which kind."""
        if "." in stated.value:
            return Verdict(stated)
        found = self._refined(Verdict(stated))
        if alternatives := tuple(other for other in found.alternatives if is_a(other, stated.value)):
            return Verdict(found.kind, alternatives)
        return Verdict(Traced(found.kind.value, stated.origin, stated.note))


@lru_cache(maxsize=1024)
def _package_of(footprints: tuple[str, ...], kind: str, rules: RuleBook) -> str:
    for match in Matcher(rules, {"footprint": footprints}, {}).matches(family(kind)):
        stated, _ = match.entry.facts(match.row)
        if "package" in stated and match.is_for(kind):
            return str(stated["package"].value)
    return ""


def _taken(kind: str) -> Verdict:
    return Verdict(Traced(kind, Origin.RULE))

"""Merges all that is said of a kind of part, once its class is known."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from relnet.classify.class_search import ClassSearch
from relnet.classify.evidence import TYPE_NAME
from relnet.classify.facts import Facts
from relnet.classify.ordered.mismatch import mismatches
from relnet.classify.ordered.ordered_part import CHIP_FAMILIES, Ordered
from relnet.classify.rules.matching import Match
from relnet.classify.text.nominal import NOMINALS
from relnet.classify.text.pin_counts import pins_in_name, pins_in_package
from relnet.classify.text.splitting import chip_size_in, words_of
from relnet.classify.text.trait_reader import Doubt, TextReader, agree
from relnet.design.classes import family, is_a
from relnet.design.element import Mismatch
from relnet.design.traced import Origin, Traced, default, field_note, overlay


def _theta_ja(package_constant: float, pins: int) -> float:
    """θJA = 1.15 · c · pins^−0.58, in °C/W, on a board that conducts poorly. FIDES 2009."""
    return float(round(1.15 * package_constant * pins**-0.58, 1))


def _holds_a_figure(value: str) -> bool:
    return any(word.figure and not word.in_type_name for word in words_of(value))


def _of_rules(matches: Sequence[Match], kind: str) -> Iterator[Facts]:
    """What each rule sets and assumes. A rule that was outvoted says nothing."""
    for match in matches:
        claimed = match.entry.kind
        if match.is_for(kind) and (not claimed or is_a(kind, claimed) or is_a(claimed, kind)):
            yield from filter(None, match.entry.facts(match.row))


@lru_cache(maxsize=1024)
def _merged_rules(matches: tuple[Match, ...], kind: str) -> Facts:
    """The same rules match many kinds of part, such as all the resistors of one size."""
    return overlay({}, *_of_rules(matches, kind))


@lru_cache(maxsize=1024)
def _described(text: str, place: str, kind: str, package: str) -> tuple[Facts, Facts]:
    """The nominal value in a description, and all that it says."""
    reader = TextReader(kind, package, Origin.RULE)
    return reader.nominal(text, place, in_prose=True), reader.description(text, place)


class MergedFacts:
    """From the strongest: the user's word on this part, the ordered part, its texts, the user's patterns, the rules."""

    def __init__(self, search: ClassSearch, kind: str, stated: Sequence[Facts], patterns: Sequence[Facts]) -> None:
        """`stated` is what the user said of this part, and `patterns` what they said of parts like it."""
        self._search, self._evidence, self._part, self._kind = search, search.evidence, search.evidence.part, kind
        self._footprint_package = search.footprint_package(kind)
        self._reader = TextReader(kind, self._footprint_package)
        self._in_value = search.named_in_value(kind)
        self._written = self._read_texts()
        self._ordered = search.ordered(kind, self._written)
        if self._in_value and not self._ordered and not self._evidence.numbers:
            self._ordered, self._in_value = [self._in_value], None
        self._upper = overlay({}, *stated, self._as_ordered(), *patterns)
        self._matches = self._matches_with_package()
        self._built_in = _merged_rules(tuple([match for match in self._matches if not match.entry.own]), kind)
        self.named_pins = self._named_pins()
        self.facts = self._merged()

    def _read_texts(self) -> Facts:
        value = self._part.value
        # The figures within a number that a scheme reads are the scheme's to tell.
        is_number = self._in_value and self._in_value.name == value and not re.search(r"[\s_/(]", value.strip())
        written = self._reader.part("" if is_number else value, self._evidence.fields)
        return {**written, **self._number()}

    def _number(self) -> Facts:
        evidence, value = self._evidence, self._part.value
        if evidence.numbers:
            return {"part_number": evidence.numbers[0]}
        for entry in evidence.entries:
            if entry.number:
                return {"part_number": Traced(entry.number, Origin.RULE, f"catalogue {entry.file}, {entry.found_by}")}
        is_name = TYPE_NAME.fullmatch(value) and not _holds_a_figure(value)
        is_number = is_name and (value in evidence.all_numbers or family(self._kind) not in NOMINALS)
        if is_number and "_" not in value and self._kind != "none":
            return {"part_number": Traced(value, Origin.INFERRED, "value")}
        return {}

    def _as_ordered(self) -> Facts:
        """The ordered part decides over the value and the fields. Of two numbers for different parts, the first."""
        bought: Facts = {}
        if self._ordered:
            first = self._ordered[0]
            bought = overlay({}, *(one.facts for one in self._ordered if agree(one.facts, first.facts)))
            if first.uprated and "rated_power_w" in self._written:
                bought = {key: fact for key, fact in bought.items() if key != "rated_power_w"}
        in_value = self._in_value.facts if self._in_value and agree(self._in_value.facts, bought) else {}
        return {**in_value, **self._written, **bought}

    def _matches_with_package(self) -> list[Match]:
        """The rules that match once the package is known, which other rules tell."""
        by_rules = _merged_rules(tuple(self._search.matching(self._kind)), self._kind)
        package = overlay(self._upper.get("package"), by_rules.get("package"))
        return self._search.matching(self._kind, package.value if package else "")

    def _merged(self) -> Facts:
        """All that is known of the part, by key."""
        own = _of_rules([match for match in self._matches if match.entry.own], self._kind)
        facts = dict(overlay(self._upper, *own, self._physical(), *self._from_descriptions(), self._built_in))
        for match in self._matches:
            constant = match.entry.thermal_constant
            if constant and "pins" in facts and match.is_for(self._kind):
                theta = _theta_ja(constant, facts["pins"].value)
                facts.setdefault("theta_ja", default(theta, match.entry.note_of_a_guess))
        return facts

    def _named_pins(self) -> tuple[int, str] | None:
        """The lands that the footprint, package or connector's name implies, and which of them does."""
        if in_name := pins_in_name(self._part, is_a(self._kind, "connector")):
            return in_name
        for package in self._evidence.packages:
            if count := pins_in_package(package):
                return count, "the package's name"
        by_rule = self._built_in.get("pins")
        return (by_rule.value, "the footprint's name") if by_rule and not by_rule.assumed else None

    def _physical(self) -> Facts:
        """The mounting and the number of pins, as the board, the names and the symbol show them."""
        part = self._part
        facts: dict[str, object] = {}
        if part.lands and sum(part.lands):
            # A tab, a shield's pegs or thermal vias do not make a surface-mount part a through-hole one.
            mounting = "tht" if part.lands.tht > part.lands.smd else "smd"
            facts["mounting"] = Traced(mounting, Origin.INFERRED, "the board")
        count, place = self.named_pins or (0, "")
        if count and count + 1 >= self._evidence.pin_count:
            facts["pins"] = Traced(count, Origin.RULE, place)
        elif part.pins:
            facts["pins"] = Traced(self._evidence.pin_count, Origin.RULE, "the symbol's pins")
        return facts

    def _from_descriptions(self) -> Iterator[Facts]:
        """A description is often left over from the part that this one was copied from."""
        for name, text in self._evidence.fields.get("description", ()):
            nominal, facts = _described(text, field_note(name), self._kind, self._footprint_package)
            if agree(self._upper, nominal):
                yield facts
        if of_symbol := self._part.description:
            nominal, facts = _described(of_symbol, "description", self._kind, self._footprint_package)
            if (self._evidence.symbol_is_the_part or nominal) and agree(self._upper, nominal):
                yield facts

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        """The texts that could not be taken, as far as nothing surer stands in for them."""
        return tuple(dict.fromkeys(doubt for doubt in self._reader.doubts if doubt.key not in self._upper))

    @property
    def mismatches(self) -> tuple[Mismatch, ...]:
        """Where the ordered part is not the one that is drawn."""
        found = [*self._other_family()]
        for ordered in self._ordered:
            found += mismatches(self._drawn(ordered), ordered, self._kind)
        # A maker's number and a distributor's code for the same part make one mismatch.
        different: dict[tuple[str, object], Mismatch] = {}
        for one in found:
            different.setdefault((one.key, one.ordered.value), one)
        return tuple(different.values())

    def _drawn(self, ordered: Ordered) -> Facts:
        """What the schematic says outright. A text with a second reading, as a bare `100` has, proves nothing."""
        named = self._in_value.facts if self._in_value else {}
        drawn = {key: replace(fact, note="value") for key, fact in named.items() if key != "package"}
        drawn.update({key: fact for key, fact in self._written.items() if key not in self._reader.open_keys})
        size = ordered.facts["package"].value if "package" in ordered.facts else ""
        # A footprint such as R_0603_0805 takes either size.
        if size and not re.search(rf"(?<!\d){size}(?!\d|metric)", self._part.footprint.casefold()):
            drawn.update(self._drawn_size())
        return drawn

    def _drawn_size(self) -> Facts:
        if self._part.footprint and self._footprint_package.isdigit():
            return {"package": Traced(self._footprint_package, Origin.FIELD, "footprint")}
        size = chip_size_in(self._part.value)
        return {"package": Traced(size, Origin.FIELD, "value")} if size else {}

    def _other_family(self) -> Iterator[Mismatch]:
        """A resistor's number on a capacitor."""
        if self._ordered or family(self._kind) not in CHIP_FAMILIES:
            return
        ordered = self._search.ordered_in_any_family
        if not ordered or family(ordered.kind) == family(self._kind):
            return
        # A 0 Ω link that stands in for a bead, and is drawn as one, says so in its value.
        as_ordered = TextReader(ordered.kind).nominal(self._part.value, "value", in_prose=True)
        is_meant = (as_ordered and agree(as_ordered, ordered.facts)) or ordered.name == self._part.value
        if not is_meant:
            drawn, bought = Traced(family(self._kind), Origin.RULE), Traced(family(ordered.kind), Origin.RULE)
            yield Mismatch("class", drawn, bought, ordered.name)

"""Turns parts into elements: configuration over fields over rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import NamedTuple

from relnet.classify import notices
from relnet.classify.class_search import ClassSearch
from relnet.classify.config_entries import ConfigEntries
from relnet.classify.evidence import Evidence, count_nets, keys_for_catalogues, prefix_of
from relnet.classify.facts import Facts, assemble, flatten
from relnet.classify.joints import count_lands
from relnet.classify.merging import MergedFacts
from relnet.classify.ordered.catalogue import Entry, look_up
from relnet.classify.parts_files import PartsFiles
from relnet.classify.rules.rulebook import RuleBook, built_in
from relnet.classify.rules.voting import Verdict
from relnet.classify.settings import ClassifySettings
from relnet.classify.text.fields import Fields, by_role, own_facts
from relnet.classify.text.trait_reader import Doubt
from relnet.classify.text.unfitted import why_unfitted
from relnet.design.element import Alternative, Element, Mismatch
from relnet.design.frozen import frozen
from relnet.design.model import Design, Lands, Part
from relnet.design.notation.references import summarise
from relnet.design.stated.specs import PartSpec
from relnet.design.traced import Origin, Traced, field_note, overlay
from relnet.support.errors import InputError
from relnet.support.loading.schema import load_data

_NUMBER_AND_NAME = attrgetter("number", "name")


@frozen
class Classification:
    elements: tuple[Element, ...]
    warnings: tuple[str, ...] = ()


class _Outcome(NamedTuple):
    first_alike: str
    kind: Traced[str]
    spec: PartSpec
    marked: str
    """Why its texts say that it is not fitted."""
    lands: Traced[Lands]
    alternatives: tuple[Alternative, ...]
    mismatches: tuple[Mismatch, ...]
    doubts: tuple[Doubt, ...]
    unread_fits: tuple[str, ...]


def classify(design: Design, settings: ClassifySettings) -> Classification:
    """One element for each part, in order."""
    classifier = _Classifier(design, settings)
    elements = tuple(classifier.element(part) for part in design.parts)
    return Classification(elements, (*classifier.warnings(), *notices.of_elements(elements)))


def _catalogue_entries(design: Design, settings: ClassifySettings) -> dict[str, Entry]:
    """All the design's numbers are looked up at once, so that each catalogue is passed through only once."""
    if not settings.catalogues:
        return {}
    numbers = {spec.traits.part_number.value for spec in settings.parts.values() if spec.traits.part_number}
    for part in design.parts:
        fields = by_role(part.fields)
        numbers.update(keys_for_catalogues(part, fields))
        if own := own_facts(part.key, fields.get("own", ())).get("part_number"):
            numbers.add(own.value)
    return look_up(settings.catalogues, numbers)


class _Classifier:
    def __init__(self, design: Design, settings: ClassifySettings) -> None:
        self._design = design
        self._books = RuleBook(settings.rules[::-1], own=True), built_in()
        self._parts_files = PartsFiles(settings.parts_files)
        self._catalogue = _catalogue_entries(design, settings)
        self._has_pins = any(part.pins for part in design.parts)
        self._entries = ConfigEntries(settings.parts)
        self._at_least = settings.at_least
        self._fields: dict[tuple[str, ...], tuple[Fields, int]] = {}
        self._field_numbers: dict[tuple[object, ...], int] = {}
        self._outcomes: dict[tuple[object, ...], _Outcome] = {}
        self._unread: dict[str, list[str]] = {}
        self._doubted: dict[Doubt, list[str]] = {}

    def element(self, part: Part) -> Element:
        outcome = self._outcome(part)
        kind, spec, lands = outcome.kind, outcome.spec, outcome.lands
        unfitted = part.unfitted or outcome.marked
        # A pattern such as `R*: {fitted: true}` is the user's word too, and flags have no other override.
        if spec.fitted:
            unfitted = "" if spec.fitted.value else spec.fitted.note
        if unfitted or kind.value == "none":
            lands = Traced(Lands(), Origin.RULE, "not fitted" if unfitted else "class none")
        for name in outcome.unread_fits:
            self._unread.setdefault(name, []).append(part.key)
        if not unfitted:
            for doubt in outcome.doubts:
                self._doubted.setdefault(doubt, []).append(part.key)
        return Element(
            part,
            kind.value,
            kind.origin,
            kind.note,
            spec,
            unfitted,
            lands,
            outcome.alternatives,
            outcome.mismatches,
            outcome.first_alike,
        )

    def _fields_of(self, part: Part) -> tuple[Fields, int]:
        """The fields that we read, and a number that parts share if those are the same."""
        texts = (*part.fields, *part.fields.values())
        known = self._fields.get(texts)
        if known is None:
            fields = by_role(part.fields)
            read = tuple([(role, *named) for role, named in fields.items()])
            known = self._fields[texts] = fields, self._field_numbers.setdefault(read, len(self._field_numbers))
        return known

    def _outcome(self, part: Part) -> _Outcome:
        """Parts that are alike in all that counts here are worked out once."""
        named = self._entries.naming(part)
        caught = self._entries.catching(part)
        fields, fields_number = self._fields_of(part)
        key = (
            (prefix_of(part.ref), part.value, part.footprint, part.symbol, part.description, part.keywords),
            (part.footprint_description, part.lands, named, caught, count_nets(part), fields_number),
            tuple([selector.matches(part) for selector in self._at_least]),
            tuple(map(_NUMBER_AND_NAME, part.pins)),
        )
        outcome = self._outcomes.get(key)
        if outcome is None:
            outcome = self._outcomes[key] = self._work_out(part, fields, named, caught)
        return outcome

    def _work_out(self, part: Part, fields: Fields, named: Sequence[int], caught: Sequence[int]) -> _Outcome:
        in_config = self._entries.use(named)
        own = own_facts(part.key, fields.get("own", ()))
        number = overlay({}, *in_config, own).get("part_number")
        evidence = Evidence(part, fields, self._design.name, self._has_pins, self._catalogue, number)
        search = ClassSearch(evidence, *self._books)
        listed = self._parts_files.look_up(dict.fromkeys((*evidence.all_numbers, part.value)))
        makers_fit, unread_fits = _makers_fit(fields.get("fit", ()))
        stated = [*in_config, *listed, own, makers_fit]

        # An entry such as `class=capacitor` finds its parts only once they have a class, and may then refine it.
        first_kind, _ = _verdict(search, [*stated, *self._entries.use_as_rules(caught)])
        patterns = self._entries.use_as_rules(sorted({*caught, *self._entries.catching_class(first_kind.value)}))
        kind, other_kinds = _verdict(search, [*stated, *patterns])

        merged = MergedFacts(search, kind.value, stated, patterns)
        alternatives = []
        for other in other_kinds:
            facts = MergedFacts(search, other, stated, patterns).facts
            alternatives.append(Alternative(other, self._spec(part, replace(kind, value=other), facts)))
        return _Outcome(
            first_alike=part.key,
            kind=kind,
            spec=self._spec(part, kind, merged.facts),
            marked=why_unfitted(part, fields, kind.value),
            lands=count_lands(part, merged.facts, merged.named_pins),
            alternatives=tuple(alternatives),
            mismatches=merged.mismatches,
            doubts=merged.doubts,
            unread_fits=unread_fits,
        )

    def _spec(self, part: Part, kind: Traced[str], facts: Facts) -> PartSpec:
        return assemble({**overlay(facts, self._least(part, kind.value, facts)), "class": kind})

    def _least(self, part: Part, kind: str, facts: Facts) -> Facts:
        """The ratings of `at_least` that nothing surer stands against."""
        least = {}
        for selector, ratings in self._at_least.items():
            for key, rating in vars(ratings).items():
                if rating and selector.matches(part, kind) and (key not in facts or facts[key].assumed):
                    least[key] = replace(rating, note=f"at least this; {rating.note}", at_least=True)
        return least

    def warnings(self) -> Iterator[str]:
        yield from self._entries.warnings(self._design)
        for name, keys in self._unread.items():
            yield f"The field {name} of {summarise(keys)} is no failure rate in FIT, and is not used."
        yield from notices.of_doubts(self._doubted)


def _verdict(search: ClassSearch, users_facts: Sequence[Facts]) -> Verdict:
    """The class that the user states, refined by the rules, or else that of the rules."""
    said = overlay(None, *(facts.get("class") for facts in users_facts))
    return search.narrowed(said) if said else search.by_rules


def _makers_fit(fields: Sequence[tuple[str, str]]) -> tuple[Facts, tuple[str, ...]]:
    """A plain `FIT` field, and the names of those that cannot be read."""
    for name, text in fields:
        if not any(map(str.isdigit, text)):
            continue  # "Fit: yes" is about fitting
        try:
            return flatten(load_data(PartSpec, {"fit": text}, Origin.FIELD, field_note(name))), ()
        except InputError:
            return {}, (name,)
    return {}, ()

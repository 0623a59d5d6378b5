"""The list of parts, each part's explanation, and the corrections that the user can make to it."""

from __future__ import annotations

from typing import Any

from relnet.analysis.fragments.selectors import can_be_named, selectors_for
from relnet.analysis.questions.question import Choice
from relnet.analysis.study import Study
from relnet.design.classes import CLASSES
from relnet.design.element import Element
from relnet.design.notation.display import figure, percent
from relnet.design.notation.plain_words import ORIGIN_WORDS, class_words
from relnet.design.notation.references import natural, summarise
from relnet.design.traced import Origin, Traced
from relnet.methods.results import RatedPart
from relnet.report.console.explanation import explanation_in_parts
from relnet.report.console.terminal import SEVERITY_TONES
from relnet.report.html.parts import Row, part_rows
from relnet.support.errors import InputError

from ..messages import Explanation, Field, Part
from .blocks import as_blocks
from .entries import UNSET, Change, Entry

_KINDS = sorted((Choice(kind, class_words(kind)) for kind in CLASSES), key=lambda choice: choice.words.casefold())
_CLASS = Entry("Class", choices=[choice for choice in _KINDS if choice.value != "unknown"])
_RATINGS = {
    "rated_voltage_v": Entry("Rated voltage", "V", 25),
    "rated_current_a": Entry("Rated current", "A", 0.5),
    "rated_power_w": Entry("Rated power", "W", 0.25),
    "max_temperature_c": Entry("Rated temperature", "°C", 125),
    "theta_ja": Entry("Thermal resistance, °C/W", "", 60),
}
_LOADS = {
    "voltage_v": Entry("Applied voltage", "V", 12),
    "current_a": Entry("Current", "A", 0.1),
    "power_w": Entry("Dissipation", "W", 0.1),
    "temperature_c": Entry("Measured temperature", "°C", 70),
}
_ENTRIES = {"class": _CLASS, **_RATINGS, **_LOADS}


def listed(study: Study) -> list[Part]:
    """Every part, the greatest failure rate first."""
    rows = sorted(part_rows(study), key=lambda row: natural(row.element.key))
    parts = [_part(row, place) for place, row in enumerate(rows)]
    fits = {row.element.key: row.fit for row in rows}
    return sorted(parts, key=lambda part: -fits[part["key"]])


def _part(row: Row, place: int) -> Part:
    element = row.element
    doubt = "?" if element.class_assumed else ""
    kind = "not fitted" if element.unfitted else class_words(element.kind) + doubt
    rate = [figure(row.fit), percent(row.share)] if element.counted else ["", ""]
    return {
        "key": element.key,
        "ref": element.part.ref,
        "cells": [element.key, element.part.value, kind, *rate],
        "order": [place, element.part.value.casefold(), kind.casefold(), -row.fit, -row.fit],
        "tone": SEVERITY_TONES.get(row.severity, "" if element.counted else "quiet"),
    }


def explained(study: Study, element: Element) -> Explanation:
    """What `relnet explain` says, and the fields that correct it."""
    rated = study.case.prediction.by_key.get(element.key)
    fields = [_CLASS.field("class", element.kind, ORIGIN_WORDS[element.kind_origin])]
    if rated:
        fields += [_field(name, rated) for name in (*_RATINGS, *_LOADS)]
    title, steps, outcome = explanation_in_parts(study, element)
    return {
        "part": element.key,
        "blocks": as_blocks([title, *outcome, *steps]),
        "fields": fields,
        "equals": len(_equals(study, element)),
    }


def _field(name: str, rated: RatedPart) -> Field:
    stressed = rated.stressed
    given: Traced[float] | None = getattr(stressed.element.traits if name in _RATINGS else stressed.stress, name)
    if not given:
        return _ENTRIES[name].field(name, None, "not known")
    return _ENTRIES[name].field(name, given.value, _origin_words(given))


def _origin_words(given: Traced[float]) -> str:
    if given.bound:
        return "an upper bound"
    return "at least" if given.at_least else ORIGIN_WORDS[given.origin]


def _equals(study: Study, element: Element) -> list[str]:
    """The keys of the parts that have one data sheet with this one."""

    def type_of(one: Element) -> tuple[str, str, str]:
        return one.kind, one.part.value, one.part.footprint

    survey = study.case.survey
    alike = (one.key for one in survey.elements if type_of(one) == type_of(element))
    return [key for key in alike if key == element.key or can_be_named(survey, key)]


def correction(study: Study, element: Element, name: str, typed: str, with_equals: bool) -> Change:
    """The entry under `parts:` that states what was typed."""
    survey = study.case.survey
    if not can_be_named(survey, element.key):
        raise InputError(f"relnet.yaml cannot name the part {element.key}", remedy="Give it a reference such as R1.")
    keys = _equals(study, element) if with_equals else [element.key]
    change = _ENTRIES[name].change(typed, *(("parts", selector, name) for selector in selectors_for(survey, keys)))
    return change._replace(words=f"{summarise(keys, 4)}, {change.words}")


def overruled_by(element: Element, name: str, change: Change) -> str:
    """The line of the configuration that wins over a correction, as a later entry for `C1-C4` does; or empty."""
    spec = element.spec
    stated = {"class": spec.kind, **vars(spec.traits), **vars(spec.stress)}
    given: Traced[Any] | None = stated[name]
    if not given or given.origin is not Origin.CONFIG:
        return ""
    entry = _ENTRIES[name]
    is_as_typed = change.value != UNSET and entry.field(name, given.value, "") == entry.field(name, change.value, "")
    return "" if is_as_typed else given.note

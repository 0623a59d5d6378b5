"""A part's fields: what each holds, and the facts in `relnet.KEY` fields."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path

from relnet.classify.facts import Facts, flatten
from relnet.classify.patterns import MAX_TEXT, Index, Patterns
from relnet.design.frozen import frozen
from relnet.design.stated.specs import PartSpec
from relnet.design.traced import Origin, field_note, overlay
from relnet.names.part_fields import means, part_number_rank
from relnet.prepared.installation import TABLES, folder
from relnet.prepared.regexes import own_regex
from relnet.support.errors import InputError
from relnet.support.loading.packaged import constants
from relnet.support.loading.schema import load_data
from relnet.support.loading.yaml_nodes import parse_nodes

Fields = Mapping[str, Sequence[tuple[str, str]]]
"""The names and texts of fields, by what they hold."""

_OWN_FIELD = own_regex(r"\s*relnet\s*[._:\s-]\s*(\S.*?)\s*", re.IGNORECASE | re.DOTALL)
_BLANKS = frozenset(("", "~", "-", "--", "---", "—", "?", "n/a", "tbd", "*", "nan", "null"))
_PIN_ROLES = own_regex(r"(\w+)\s*[=:]\s*([^\s,;]+)")


@frozen
class Vocabulary:
    fields: Mapping[str, Patterns]


@cache
def _roles() -> Index[tuple[int, str]]:
    return TABLES.get("field-roles", _indexed_roles)


def _indexed_roles() -> Index[tuple[int, str]]:
    index: Index[tuple[int, str]] = Index()
    vocabulary = constants(Vocabulary, folder("mappings") / "text" / "fields.yaml")
    for order, (role, names) in enumerate(vocabulary.fields.items()):
        index.add(names.text, (order, role))
    return index


@lru_cache(maxsize=4096)
def role_of(name: str) -> str:
    """What a field of this name holds; empty if it is nothing that we read."""
    if _OWN_FIELD.fullmatch(name[:MAX_TEXT]):
        return "own"
    if found := _roles().find(name):
        _, role = min(found)
        return role
    if part_number_rank(name):
        return "part_number"
    return next((role for role in ("unfitted", "fitted") if means(name, role)), "")


def by_role(fields: Mapping[str, str]) -> Fields:
    """The name and text of each field that we read and that is filled in."""
    found: dict[str, list[tuple[str, str]]] = {}
    for name, text in fields.items():
        if (role := role_of(name)) and (text := text.strip()).casefold() not in _BLANKS:
            found.setdefault(role, []).append((name, text))
    return found


def own_facts(ref: str, fields: Sequence[tuple[str, str]]) -> Facts:
    """`relnet.KEY` fields. A further dot goes into a mapping: `relnet.factors.pi_q`."""
    facts: Facts = {}
    for name, text in fields:
        match = _OWN_FIELD.fullmatch(name[:MAX_TEXT])
        assert match
        key, *inner = match[1].split(".")
        try:
            data = _data(key, text)
            for step in reversed(inner):
                data = {step: data}
            facts = overlay(facts, flatten(load_data(PartSpec, {key: data}, Origin.FIELD, field_note(name))))
        except InputError as error:
            raise InputError(error.cause, f"{ref}, field {name}", remedy=error.remedy) from None
    return facts


def _data(key: str, text: str) -> object:
    if text.startswith(("{", "[")):
        return parse_nodes(text, Path())
    return (dict(_PIN_ROLES.findall(text[:MAX_TEXT])) or text) if key.casefold() == "pinout" else text

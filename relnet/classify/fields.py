"""What a part's fields say: `relnet.KEY`, part numbers, descriptions, and whether it is fitted."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from pathlib import Path

from relnet.classify.patterns import MAX_TEXT, Index, Patterns
from relnet.classify.specs import Facts, flatten
from relnet.design.frozen import frozen
from relnet.design.model import Part
from relnet.design.specs import PartSpec
from relnet.design.traced import Origin, overlay
from relnet.support.errors import InputError
from relnet.support.packaged import constants, folder
from relnet.support.schema import load_data
from relnet.support.yaml_nodes import parse_nodes

_OWN_FIELD = re.compile(r"\s*relnet\s*[._:\s-]\s*(\S.*?)\s*", re.IGNORECASE | re.DOTALL)
_BLANKS = frozenset(("", "~", "-", "--", "---", "—", "?", "n/a", "tbd", "*"))
_PIN_ROLES = re.compile(r"(\w+)\s*[=:]\s*([^\s,;]+)")


@frozen
class Vocabulary:
    fields: Mapping[str, Patterns]
    unfitted: Patterns
    unfitted_alone: Patterns
    affirmative: Patterns
    negative: Patterns


def vocabulary() -> Vocabulary:
    return constants(Vocabulary, folder("mappings") / "text" / "fields.yaml")


@cache
def _roles() -> Index[tuple[int, str]]:
    index: Index[tuple[int, str]] = Index()
    for role in enumerate(vocabulary().fields):
        index.add(vocabulary().fields[role[1]].text, role)
    return index


@lru_cache(maxsize=4096)
def role_of(name: str) -> str:
    """What a field of this name holds; empty if it is nothing that we read."""
    return "own" if _OWN_FIELD.fullmatch(name[:MAX_TEXT]) else min(_roles().find(name), default=(0, ""))[1]


def by_role(part: Part) -> dict[str, list[tuple[str, str]]]:
    """The name and text of each field that we read and that is filled in."""
    found: dict[str, list[tuple[str, str]]] = {}
    for name, text in part.fields.items():
        if (role := role_of(name)) and (text := text.strip()).casefold() not in _BLANKS:
            found.setdefault(role, []).append((name, text))
    return found


def own_facts(ref: str, fields: list[tuple[str, str]]) -> Facts:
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
            facts = overlay(facts, flatten(load_data(PartSpec, {key: data}, Origin.FIELD, f"field {name}")))
        except InputError as error:
            raise InputError(error.cause, f"{ref}, field {name}", remedy=error.remedy) from None
    return facts


def _data(key: str, text: str) -> object:
    if text.startswith(("{", "[")):
        return parse_nodes(text, Path())
    return (dict(_PIN_ROLES.findall(text[:MAX_TEXT])) or text) if key.casefold() == "pinout" else text


def why_unfitted(value: str, fields: Mapping[str, list[tuple[str, str]]]) -> str:
    """The value or field that marks a part as not fitted; empty if none does."""
    known = vocabulary()

    def marked(text: str) -> bool:
        return known.unfitted.occur_in(text)

    if marked(value) or known.unfitted_alone.occur_in(value):
        return f"value {value}"
    tests: dict[str, Callable[[str], bool]] = {
        "not_fitted": lambda text: marked(text) or known.affirmative.occur_in(text),
        "fitted": lambda text: marked(text) or known.negative.occur_in(text) or known.unfitted_alone.occur_in(text),
        # KiBom's `-variant` and `+variant` hold only for a variant, and so does "DNP for the 5 V model".
        "remark": lambda text: any(_only(piece, known.unfitted) for piece in re.split(r"[,;]", text[:MAX_TEXT])),
        "part_number": lambda text: _only(text, known.unfitted),
    }
    return next(
        (f"field {name}: {text}" for role, test in tests.items() for name, text in fields.get(role, ()) if test(text)),
        "",
    )


def _only(text: str, markers: Patterns) -> bool:
    """Whether the text is a marker and nothing else."""
    return _whole(markers).occur_in(text) and not text.strip().startswith(("+", "-"))


@cache
def _whole(markers: Patterns) -> Patterns:
    return Patterns(",".join(f"^{pattern.strip().strip('^$')}$" for pattern in markers.text.split(",")))

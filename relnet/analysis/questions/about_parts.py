"""What the questions about parts share: which parts an answer would settle, and how they are selected and named."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

from relnet.analysis.doubt.unknowns import Unknowns
from relnet.analysis.doubt.what_if import Alike, keys_of
from relnet.analysis.fragments.selectors import names_of, selectors_for
from relnet.analysis.questions.question import KeyPath
from relnet.design.classes import family, is_a
from relnet.design.notation.plain_words import class_words
from relnet.design.notation.references import summarise
from relnet.support.loading.schema import key_value

_MOST_NAMED = 4


def open_groups(unknowns: Unknowns, keys: Collection[str], *classes: str) -> list[Alike]:
    """The parts of these classes, or of any, whose rate rests on one of these assumed inputs."""
    groups = [group for group, assumed in unknowns.assumed_keys.items() if not assumed.isdisjoint(keys)]
    return [group for group in groups if is_a(group.element.kind, *classes)] if classes else groups


def can_be_asked_about(unknowns: Unknowns, group: Alike) -> bool:
    """An answer is written under the parts' references, so each needs one that a selector can name."""
    return group in unknowns.assumed_keys


def by_part_type(groups: Iterable[Alike]) -> list[list[Alike]]:
    """Parts of one class, value and footprint have one data sheet, and are asked about together."""
    alike: dict[tuple[str, str, str], list[Alike]] = {}
    for group in groups:
        part = group.element.part
        alike.setdefault((group.element.kind, part.value, part.footprint), []).append(group)
    return list(alike.values())


def places_by_name(unknowns: Unknowns, groups: Sequence[Alike], key: str, under: str = "parts") -> tuple[KeyPath, ...]:
    """Where an answer goes so that it holds for exactly these parts."""
    return tuple((under, selector, key) for selector in selectors_for(unknowns.what_if.case.survey, keys_of(groups)))


def places_by_class(
    unknowns: Unknowns, groups: Sequence[Alike], key: str, inputs: Collection[str]
) -> tuple[KeyPath, ...]:
    """By class, which also covers parts that are added later, unless that would answer for other parts too."""
    others = _classes_of_others(unknowns, set(groups), key, inputs)
    widest: list[str] = []
    # A class sorts before its subclasses.
    for kind in sorted({group.element.kind for group in groups}):
        would_answer_for_others = any(is_a(other, kind) for other in others)
        if not is_a(kind, *widest) and not would_answer_for_others:
            widest.append(kind)
    rest = [group for group in groups if not is_a(group.element.kind, *widest)]
    by_class = [("parts", f"class={kind}", key) for kind in widest]
    return (*by_class, *places_by_name(unknowns, rest, key))


def _classes_of_others(unknowns: Unknowns, chosen: Collection[Alike], key: str, inputs: Collection[str]) -> set[str]:
    """Of the parts that are not asked about, but are of the same families and have this key or would take it."""
    families = {family(group.element.kind) for group in chosen}
    kinds = set()
    for group in unknowns.by_group:
        kind = group.element.kind
        if group in chosen or kind in kinds or family(kind) not in families:
            continue
        if key_value(group.as_read.spec, key) or unknowns.of([group], inputs):
            kinds.add(kind)
    return kinds


def count_of(groups: Iterable[Alike]) -> int:
    """How many parts these groups hold."""
    return sum(len(group.keys) for group in groups)


def listed(unknowns: Unknowns, groups: Sequence[Alike]) -> str:
    """`C1, C2, C5, C6 and 12 more`."""
    return summarise(_names(unknowns, groups), _MOST_NAMED)


def labelled(unknowns: Unknowns, groups: Sequence[Alike]) -> str:
    """Parts of one type: `U2 (ATmega328P)`."""
    element = groups[0].element
    return f"{listed(unknowns, groups)} ({element.part.value.strip('~ ') or class_words(element.kind)})"


def each_of(unknowns: Unknowns, groups: Sequence[Alike]) -> str:
    """The same as the singular subject of a sentence."""
    return labelled(unknowns, groups) if is_one(unknowns, groups) else f"each of {labelled(unknowns, groups)}"


def is_one(unknowns: Unknowns, groups: Sequence[Alike]) -> bool:
    """Whether a sentence about these parts is in the singular. The copies of a board count once."""
    return len(_names(unknowns, groups)) == 1


def _names(unknowns: Unknowns, groups: Sequence[Alike]) -> list[str]:
    return names_of(unknowns.what_if.case.survey, [key for group in groups for key in group.keys])

"""What had to be assumed, ranked by how much of the rate rests on it."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from relnet.analysis.doubt.results import Assumption, Assumptions
from relnet.analysis.doubt.what_if import Alike, WhatIf, keys_of
from relnet.analysis.fragments.yaml_lines import for_design, for_parts, in_ranges, nested
from relnet.analysis.survival.numerics import quotient
from relnet.design.notation.display import key_title, value_text
from relnet.design.notation.references import summarise
from relnet.design.traced import Traced, default
from relnet.methods.results import Prediction
from relnet.methods.settings import MethodSettings
from relnet.support.loading.schema import field_paths

_MOST_NAMED = 4


class _Guess(NamedTuple):
    group: Alike
    given: Traced[Any]


def guesses(group: Alike) -> Iterator[tuple[str, Traced[Any]]]:
    """The assumed inputs that are the parts' own, not the design's."""
    element = group.element
    if element.class_assumed:
        others = " or ".join(alternative.kind for alternative in element.alternatives)
        reason = f"nothing in the design tells it from {others}" if others else "no rule tells the kind of part"
        yield "class", default(element.kind, reason)
    if element.kind == "unknown":
        return
    conditions = field_paths(MethodSettings)
    for key, given in group.part.rate.inputs:
        if key not in conditions and key != "ambient_c" and given.assumed:
            yield key, given


def assumptions_of(prediction: Prediction, what_if: WhatIf) -> Assumptions:
    """The assumed conditions, and one entry for each assumed input of each class of parts."""
    by_key_and_class: dict[tuple[str, str], list[_Guess]] = defaultdict(list)
    resting_fit = 0.0
    for group in what_if.groups:
        own_guesses = list(guesses(group))
        if own_guesses:
            resting_fit += group.fit
        for key, given in own_guesses:
            by_key_and_class[key, group.element.kind].append(_Guess(group, given))
    parts = [_of_parts(key, kind, members, what_if) for (key, kind), members in by_key_and_class.items()]
    parts.sort(key=lambda one: (-one.fit, one.key in ("class", "model"), one.subject))
    conditions = [_of_design(key, given, prediction.fit) for key, given in prediction.conditions if given.assumed]
    return Assumptions(tuple(conditions), tuple(parts), resting_fit, _share(resting_fit, prediction.fit))


def _share(fit: float, total: float) -> float:
    return min(quotient(fit, total, 0), 1)


def _of_design(key: str, given: Traced[Any], total: float) -> Assumption:
    line = for_design(key, given.value)
    return Assumption(key, key_title(key), value_text(key, given.value), given.note, (), total, 1, line)


def _of_parts(key: str, kind: str, members: Sequence[_Guess], what_if: WhatIf) -> Assumption:
    groups = [guess.group for guess in members]
    refs = keys_of(groups)
    are_few = len(refs) <= _MOST_NAMED
    weightiest = max(members, key=lambda guess: guess.group.fit).given
    fit = math.fsum(_class_difference(what_if, group) if key == "class" else group.fit for group in groups)
    ((usual_note, _),) = Counter(guess.given.note for guess in members).most_common(1)
    # A class's pattern cannot change that class.
    selector = in_ranges(refs) if are_few or key == "class" else f"class={kind}"
    parts = summarise(refs) if are_few else f"{len(refs)} × {kind}"
    return Assumption(
        key=key,
        subject=f"{key_title(key)} of {parts}",
        value=_values_in_words(key, [guess.given.value for guess in members]) or value_text(key, weightiest.value),
        note=usual_note,
        refs=tuple(refs),
        fit=fit,
        share=_share(fit, what_if.case.prediction.fit),
        yaml=for_parts(selector, key, weightiest.value),
        selector=selector,
        setting=for_design(*nested(key, weightiest.value)),
    )


def _class_difference(what_if: WhatIf, group: Alike) -> float:
    """How far the rate moves if the class is another: a low guess hides much. Without alternatives, all of it."""
    return max((abs(other.fit - group.fit) for other in what_if.in_other_classes(group)), default=group.fit)


def _values_in_words(key: str, values: Sequence[object]) -> str:
    """`16 V to 50 V` for figures, and the first two of words. Empty for anything else."""
    figures = sorted({value for value in values if isinstance(value, (int, float))})
    words = sorted({value for value in values if isinstance(value, str)})
    if figures and not words:
        least, greatest = value_text(key, figures[0]), value_text(key, figures[-1])
        return least if least == greatest else f"{least} to {greatest}"
    if words and not figures:
        return ", ".join(words if len(words) <= 2 else [*words[:2], "others"])
    return ""

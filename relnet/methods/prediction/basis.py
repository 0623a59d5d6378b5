"""Gathers what a result must say of itself: VITA 51.1, makers' rates, what is counted apart, and dominant guesses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from math import fsum

from relnet.design.classes import is_a
from relnet.design.frozen import replace
from relnet.design.notation.references import natural
from relnet.design.traced import Origin, Traced
from relnet.methods.method import load
from relnet.methods.prediction.makers_rates import USUAL_ENVIRONMENT
from relnet.methods.prediction.rating import Rater
from relnet.methods.results import Alternative, Basis, Guess, MakersRate, Mark, Option, Prediction, Rate, RatedPart
from relnet.methods.worksheet import ASSUMED
from relnet.support.loading.schema import with_key


def basis_of(prediction: Prediction, rater: Rater, board_fit: float | None) -> Basis:
    """`rater` rates a changed part as the prediction did."""
    parts = prediction.parts
    marked = [part for part in parts if part.rate.marks]
    apart = [part for part in parts if part.rate.apart_fit is not None]
    buttons = [part for part in parts if _is_handbook_button(part)] if load(prediction.method).warns_of_buttons else []
    return Basis(
        vita=_keys(part for part in marked if Mark.VITA_QUALITY in part.rate.marks),
        vita_loads=_keys(part for part in marked if Mark.VITA_LOAD in part.rate.marks),
        vita_extended=_keys(part for part in marked if Mark.VITA_EXTENSION in part.rate.marks),
        makers_rates=tuple(_makers_rates(parts)),
        apart=_keys(apart),
        apart_fit=fsum(map(_own_fit, apart)),
        buttons=_keys(buttons),
        button_fit=fsum(part.fit for part in buttons),
        board_fit=board_fit,
        guesses=_dominant_guesses(prediction, rater),
    )


def _keys(parts: Iterable[RatedPart]) -> tuple[str, ...]:
    return tuple(sorted((part.key for part in parts), key=natural))


def _own_fit(part: RatedPart) -> float:
    return part.fit if part.rate.apart_fit is None else part.rate.apart_fit


def _is_handbook_button(part: RatedPart) -> bool:
    """A key or push button of whose rate and need the user has said nothing."""
    element = part.stressed.element
    if not is_a(element.kind, "switch.pushbutton"):
        return False
    spec = element.spec.rate
    return not (spec.fit or spec.base_fit or spec.model or spec.subparts or spec.needed_in_operation)


def _makers_rates(parts: Sequence[RatedPart]) -> Iterator[MakersRate]:
    alike: dict[MakersRate, list[RatedPart]] = defaultdict(list)
    for part in parts:
        element = part.stressed.element
        spec = element.spec.rate
        if spec.fit:
            number = element.traits.part_number
            scaled = "environment" in dict(part.rate.inputs)
            rate = MakersRate(
                refs=(),
                part_number=number.value if number else element.part.value,
                stated_fit=spec.fit.value,
                source=spec.fit.note,
                stated_at_c=spec.fit_at_c.value if spec.fit_at_c else None,
                stated_environment=(spec.fit_environment or USUAL_ENVIRONMENT).value if scaled else None,
                fit=_own_fit(part),
            )
            alike[rate].append(part)
    rates = (replace(rate, refs=_keys(members)) for rate, members in alike.items())
    yield from sorted(rates, key=lambda rate: natural(rate.refs[0]))


def _dominant_guesses(prediction: Prediction, rater: Rater) -> tuple[Guess, ...]:
    """Those that carry much of the rate, or whose alternative would add much. Parts with one guess count together."""
    alike: dict[Hashable, tuple[str, list[RatedPart]]] = {}
    for part in prediction.parts:
        for key in part.rate.guesses:
            taken = dict(part.rate.inputs)[key]
            _, members = alike.setdefault((key, taken.note, part.rate.options), (key, []))
            members.append(part)
    guesses = []
    for key, members in alike.values():
        fit = fsum(part.fit for part in members)
        rate = members[0].rate
        options = [option for option in rate.options if option.instead_of == key]
        alternatives = tuple(_alternative(members, option, rater) for option in options)
        at_stake = max([fit, *(alternative.fit - fit for alternative in alternatives)])
        if fit and at_stake >= ASSUMED.dominant_share * prediction.fit:
            taken = dict(rate.inputs)[key]
            guesses.append(Guess(_keys(members), key, taken.value, taken.note, fit, fit / prediction.fit, alternatives))
    return tuple(sorted(guesses, key=lambda guess: (-guess.fit, guess.refs)))


def _alternative(parts: Sequence[RatedPart], option: Option, rater: Rater) -> Alternative:
    answer = Traced(option.value, Origin.CONFIG, "an alternative")
    once: dict[Hashable, Rate] = {}
    for part in parts:
        stressed = part.stressed
        if stressed.twin_key not in once:
            element = stressed.element.with_spec(with_key(stressed.element.spec, option.key, answer))
            once[stressed.twin_key] = rater(replace(stressed, element=element))
    rates = [once[part.stressed.twin_key] for part in parts]
    return Alternative(option.key, option.value, rates[0].model, fsum(rate.fit for rate in rates))

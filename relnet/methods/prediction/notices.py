"""A prediction's warnings: models used outside their range, and settings that had no effect."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from relnet.design.message import about, as_message, in_mid_sentence, message
from relnet.design.stated.rate_spec import Overrides
from relnet.design.traced import Origin, Traced
from relnet.methods.method import METHOD_NAMES, Method, load
from relnet.methods.mission import Use, every_phase_sets
from relnet.methods.results import Item, Rate, RatedPart
from relnet.methods.settings import MethodSettings, SolderFatigue
from relnet.support.errors import InputError, suggest

_NAMED_PARTS = 6
_ONE_PART = (Origin.CONFIG, Origin.FIELD)


def gathered(sources: Iterable[tuple[str, Rate]]) -> list[str]:
    """Each warning once, with the parts that it concerns."""
    names: dict[str, dict[str, None]] = {}
    for name, rate in sources:
        for warning in rate.warnings:
            names.setdefault(warning, {})[name] = None
    return [_about_parts(list(concerned), in_mid_sentence(warning)) for warning, concerned in names.items()]


def unused_keys(parts: Sequence[RatedPart], items: Sequence[Item], settings: MethodSettings) -> list[str]:
    """Keys that no model read. One that a pattern gives to many parts need be read by only one of them."""
    of_twins = {part.stressed.twin_key: part.stressed.element.spec.rate for part in parts}
    with_keys = {twin_key for twin_key, spec in of_twins.items() if any(_given(spec))}
    stating = [part for part in parts if part.stressed.twin_key in with_keys] if with_keys else []
    sources: list[tuple[str, Overrides, Rate]] = [(p.key, p.stressed.element.spec.rate, p.rate) for p in stating]
    sources += [(item.name, settings.items[item.name], item.rate) for item in items if item.name in settings.items]
    read: set[tuple[str, str]] = set()
    missed = []
    for name, spec, rate in sources:
        for key, given in _given(spec):
            if any(key == used.key for used in rate.inputs):
                read.add((key, given.note))
            else:
                missed.append((name, key, given))
    unused: dict[str, dict[str, None]] = {}
    for name, key, given in missed:
        if key == "model":
            _check_model(given)
        if key != "unit" and (given.origin in _ONE_PART or (key, given.note) not in read):
            unused.setdefault(key, {})[name] = None
    return [
        _about_parts(list(names), f"'{key}' has no effect, since the {settings.method} rate does not use it.")
        for key, names in unused.items()
    ]


def _given(spec: Overrides) -> Iterator[tuple[str, Traced[Any]]]:
    for key, given in vars(spec).items():
        if type(given) is Traced and not given.assumed:
            yield key, given
    for name, factor in spec.factors.items():
        yield f"factors.{name}", factor


def _check_model(named: Traced[str]) -> None:
    """A model of another method is only unused, but one of no method is a mistake."""
    known: list[str] = []
    for method in METHOD_NAMES:
        known += load(method).models()
    if named.value.casefold() not in known:
        raise InputError(f"no method has a model '{named.value}'", named.note, remedy=suggest(named.value, known))


def ignored_settings(mission: Sequence[Use], ambient_c: Traced[float], method: Method) -> list[str]:
    """Warnings of the design-wide settings that the user gave, and that change nothing."""
    settings = mission[0].settings
    warnings: list[str] = []
    if ignored := _keys_that_the_method_lacks(mission, ambient_c, method):
        warnings.append(
            message(
                "conditions-ignored",
                "The {method} method ignores {ignored}. Its conditions are: {used}.",
                method=settings.method,
                ignored=", ".join(ignored),
                used=", ".join(method.keys),
            )
        )
    for key in method.keys:
        given = ambient_c if key == "ambient_c" else getattr(settings, key)
        if not given.assumed and every_phase_sets(key, mission):
            warnings.append(f"The design's {key} has no effect, since every phase of the profile has its own.")
    return warnings


def _keys_that_the_method_lacks(mission: Sequence[Use], ambient_c: Traced[float], method: Method) -> list[str]:
    settings = mission[0].settings
    given = [key for key, value in vars(settings).items() if isinstance(value, Traced) and not value.assumed]
    has_own_phases = settings.profile and not mission[0].profile
    if has_own_phases:
        for use in mission:
            given += [key for key, value in vars(use.phase).items() if isinstance(value, Traced)]
    if not ambient_c.assumed and "ambient_c" not in method.ignores_unsaid:
        given.append("ambient_c")
    ignored = [key for key in dict.fromkeys(given) if key not in (*method.keys, "profile", "dormant_ratio")]
    if method.profile:
        # A method with a mission of its own reads the keys that only a phase can have.
        ignored = [key for key in ignored if key in vars(settings) or key == "ambient_c"]
    reads_solder_fatigue = method.has_solder_fatigue and settings.interconnect == "board"
    if settings.solder_fatigue != SolderFatigue() and not reads_solder_fatigue:
        ignored.append("solder_fatigue")
    if settings.interconnect == "board" and not method.has_board_models:
        ignored.append("interconnect: board")
    return ignored


def check_mission(mission: Sequence[Use], method: Method) -> None:
    """Refuses a mission that is never powered, where that would give a rate of 0."""
    settings = mission[0].settings
    if not any(use.phase.powered for use in mission) and not method.profile and not settings.dormant_ratio.value:
        remedy = "Add a powered phase, set dormant_ratio, or choose a FIDES method."
        raise InputError(f"no phase is powered, and {settings.method} has no model for that", remedy=remedy)


def _about_parts(names: Sequence[str], said: str) -> str:
    first, more = ", ".join(names[:_NAMED_PARTS]), len(names) - _NAMED_PARTS
    if more <= 0:
        return about(first, said)
    return message(
        "about-many", "{names} and {more} more: {said}", names=first, more=f"{more:,}", said=as_message(said)
    )

"""Failure-rate models: one package per method, one module per part family."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import fsum

from relnet.design.traced import Origin, Traced
from relnet.methods.method import Assembly, Method, method_for
from relnet.methods.mission import Use, every_phase_sets, uses
from relnet.methods.prediction.basis import basis_of
from relnet.methods.prediction.items import rate_items
from relnet.methods.prediction.notices import check_mission, gathered, ignored_settings, unused_keys
from relnet.methods.prediction.rating import Rater, rate_each, rate_in_mission
from relnet.methods.results import Input, Item, Prediction, RatedPart
from relnet.methods.settings import MethodSettings

__all__ = ["basis_of", "predict", "predict_items", "rater_for"]


def rater_for(ambient_c: Traced[float], settings: MethodSettings, is_traced: bool = True) -> Rater:
    """What rates one part exactly as `predict` does. Of a rate that is not traced, only `fit` may be read."""
    method = method_for(settings)
    mission = [use._replace(is_traced=is_traced) for use in uses(settings, ambient_c, method.profile)]
    return lambda part: rate_in_mission(part, ambient_c.value, mission, method)


def predict_items(assembly: Assembly, ambient_c: Traced[float], settings: MethodSettings) -> Sequence[Item]:
    """The joints, boards and other items alone, exactly as `predict` finds them."""
    method = method_for(settings)
    _, items, _ = rate_items(assembly, uses(settings, ambient_c, method.profile), method)
    return items


def predict(assembly: Assembly, ambient_c: Traced[float], settings: MethodSettings) -> Prediction:
    """The rate of every part and item by the chosen method, with the conditions and warnings that go with them."""
    method = method_for(settings)
    mission = uses(settings, ambient_c, method.profile)
    check_mission(mission, method)
    ignored = ignored_settings(mission, ambient_c, method)
    rater = rater_for(ambient_c, settings)
    rated = rate_each(assembly.parts, rater)
    interconnect, items, item_warnings = rate_items(assembly, mission, method)
    warned = [(part.key, part.rate) for part in rated if part.rate.warnings]
    warned += ((item.name, item.rate) for item in items)
    always_on = all(use.phase.powered for use in mission)
    prediction = Prediction(
        method=settings.method,
        title=method.title,
        conditions=_conditions(mission, ambient_c, method),
        hours="operating" if always_on and not method.profile else "calendar",
        interconnect=interconnect,
        parts=rated,
        items=tuple(items),
        limits=method.limits,
        warnings=(*ignored, *item_warnings, *unused_keys(rated, items, settings), *gathered(warned)),
    )
    board_fit = _fit_by_board_models(rated, assembly, mission, method)
    return replace(prediction, basis=basis_of(prediction, rater, board_fit))


def _fit_by_board_models(
    parts: Sequence[RatedPart], assembly: Assembly, mission: Sequence[Use], method: Method
) -> float | None:
    """The sum that `interconnect: board` would give, where joints are counted instead."""
    settings = mission[0].settings
    if not method.has_board_models or settings.interconnect != "joints":
        return None
    whole_board = replace(settings, interconnect="board")
    _, items, _ = rate_items(assembly, [use._replace(settings=whole_board) for use in mission], method)
    return fsum([*(part.rate.fit for part in parts), *(item.fit for item in items)])


def _conditions(mission: Sequence[Use], ambient_c: Traced[float], method: Method) -> tuple[Input, ...]:
    settings = mission[0].settings
    conditions = []
    for key in method.keys:
        is_idle = key == "soldering" and settings.interconnect == "none"
        if not is_idle and not every_phase_sets(key, mission):
            conditions.append(Input(key, ambient_c if key == "ambient_c" else getattr(settings, key)))
    if mission[0].name:
        phases = ", ".join(f"{use.name} {use.share:.0%}" for use in mission)
        conditions.append(Input("profile", mission[0].profile or Traced(phases, Origin.CONFIG, "your phases")))
    if not method.profile and not all(use.phase.powered for use in mission):
        conditions.append(Input("dormant_ratio", settings.dormant_ratio))
    return tuple(conditions)

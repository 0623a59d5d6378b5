"""The greatest voltage of each inlet and battery."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from relnet.analysis.doubt.what_if import Alike, keys_of
from relnet.analysis.members import boards_of, qualified
from relnet.analysis.questions.about_parts import count_of
from relnet.analysis.questions.board_supplies import BoardSupplies, is_unnamed
from relnet.analysis.questions.notes import greatest_volts, noted_voltage
from relnet.analysis.questions.question import Question, rounded
from relnet.analysis.study import Study
from relnet.design.classes import is_a
from relnet.design.model import Part
from relnet.design.notation.display import quantity
from relnet.design.notation.references import summarise
from relnet.power.results import OpenPoint, Rail
from relnet.prepared.regexes import own_regex
from relnet.stress.checks import is_known
from relnet.stress.default_loads import usual_for

_USUAL_VOLTS = {
    "inlet_voltage": (5.0, 12.0, 24.0, 48.0),
    # Lithium-ion packs at full charge.
    "battery_voltage": (4.2, 8.4, 12.6, 16.8, 25.2, 42.0, 54.6),
}
_LOW_VOLTS = (3.3, 1.8, 1.2)
_BULK_FROM_F = 4.7e-6
"""From this size on, a higher rating costs room and money, so the rating hints at the supply; our assumption."""
_BULK_RATIO = 0.55
"""The greatest share of its rating at which such a capacitor is guessed to work; our assumption."""
_VOLTS_IN_NAME = own_regex(r"(?<![\w.])\d+(?:\.\d+)?V\d*", re.IGNORECASE)
_LONGEST_VALUE = 20
_SUPPLY_CONNECTOR_PINS = 2


class _Suggestion(NamedTuple):
    volts: float
    basis: str
    is_blind: bool = False


def ask(study: Study) -> Iterator[Question]:
    """A question for each supply that comes from outside with an unknown voltage."""
    for board in boards_of(study):
        supplies = BoardSupplies(study, board)
        for point in supplies.open_points(*_USUAL_VOLTS):
            yield _voltage(supplies, point)


def suggested_volts(supplies: BoardSupplies) -> dict[str, float]:
    """The size of the voltage that each open rail would have with the suggested answers, by the rail's name."""
    volts: dict[str, float] = {}
    for point in supplies.open_points(*_USUAL_VOLTS):
        fed = _at_its_voltage(supplies, supplies.tree.rail_of[point.net])
        suggestion = _suggestion(supplies, point, fed)
        volts.update({rail.name: abs(float(suggestion.volts)) for rail in fed})
    return volts


def _voltage(supplies: BoardSupplies, point: OpenPoint) -> Question:
    rail, inlet = supplies.tree.rail_of[point.net], supplies.parts.get(point.ref)
    fed = _at_its_voltage(supplies, rail)
    open_rails = [one for one in fed if not one.level.is_steady]
    keys = supplies.parts_on(open_rails)
    waiting = _waiting(supplies, fed)
    converters = supplies.groups(supplies.converters_on(open_rails))
    suggestion = _suggestion(supplies, point, fed)
    is_battery = point.topic == "battery_voltage"
    what = "battery's voltage at full charge" if is_battery else "greatest steady voltage"
    why = [f"The circuit does not tell it, and it bears on {summarise(keys, 4)}."]
    if is_battery:
        why.append("A count of lithium cells such as 4S will do.")
    why += _caution(suggestion.volts, waiting)
    return Question(
        name=f"voltage {qualified(supplies.board.name, rail.name)}",
        text=supplies.board.said(f"What is the {what} {_where(rail, inlet)}?"),
        why=" ".join(why),
        suggested=-suggestion.volts if _is_negative(fed) else suggestion.volts,
        basis=suggestion.basis,
        places=(supplies.place(rail, "voltage_v"),),
        unit="V",
        understand=greatest_volts,
        factor=supplies.factor(waiting, ("voltage_ratio", "load_factor")),
        onward_factor=supplies.factor(converters, ("power_w", "theta_ja")),
        checks=count_of(group for group in waiting if "voltage_v" in usual_for(group.element.kind).checked),
        is_blind=suggestion.is_blind,
    )


def _suggestion(supplies: BoardSupplies, point: OpenPoint, fed: Sequence[Rail]) -> _Suggestion:
    return _from_the_design(supplies, point, fed) or _blind_guess(point, _waiting(supplies, fed))


def _waiting(supplies: BoardSupplies, fed: Sequence[Rail]) -> list[Alike]:
    """The parts whose voltage is unknown for as long as that of these rails is."""
    keys = supplies.parts_on(rail for rail in fed if not rail.level.is_steady)
    return [group for group in supplies.groups(keys) if not is_known(group.stress.voltage_v)]


def _at_its_voltage(supplies: BoardSupplies, rail: Rail) -> list[Rail]:
    """The rail and those that it is passed on to, as far as the first whose voltage is known."""
    if rail.level.is_steady:
        return [rail]
    rails = [rail]
    for child in supplies.passed_on_to(rail):
        rails += _at_its_voltage(supplies, child)
    return rails


def _from_the_design(supplies: BoardSupplies, point: OpenPoint, fed: Sequence[Rail]) -> _Suggestion | None:
    """From a note, from the rail that it feeds, or from a name."""
    inlet, names = supplies.parts.get(point.ref), {rail.name for rail in fed}
    # A note that names a rail of known voltage is about that rail.
    nets = list(chain.from_iterable(rail.nets for rail in fed if not rail.level.is_steady))
    made = [rail.level.volts for rail in supplies.tree.rails if rail.level.is_steady and rail.name not in names]
    if noted := noted_voltage(supplies.design, nets, inlet, made):
        return _Suggestion(noted.value, noted.basis)
    for rail in fed:
        if rail.level.is_steady:
            return _Suggestion(rounded(abs(rail.level.volts), 3), f"that of {rail.name}, which it feeds")
    for name in (*nets, inlet.value if inlet else ""):
        named = (greatest_volts(word) for word in _VOLTS_IN_NAME.findall(name.replace("_", " ")))
        if volts := max(filter(None, named), default=None):
            return _Suggestion(volts, f'the name "{name}"')
    return None


def _blind_guess(point: OpenPoint, on_rail: Sequence[Alike]) -> _Suggestion:
    """A guess must not put a part beyond its rating, which would be an error of our own making."""
    usual = [volts for volts in _USUAL_VOLTS[point.topic] if volts >= point.low] or [rounded(point.low)]
    ratings = _stated_ratings(on_rail)
    most = min(ratings.values(), default=math.inf)
    if usual[0] > most:
        volts = next((lower for lower in _LOW_VOLTS if lower <= most), most)
        return _Suggestion(volts, "a mere guess, within the ratings of the parts on it", is_blind=True)
    bulk_rating = min((rating for group, rating in ratings.items() if _is_bulk(group)), default=0.0)
    fitting = [volts for volts in usual if volts <= min(_BULK_RATIO * bulk_rating, most, point.high)]
    if fitting:
        basis = f"a mere guess, the usual supply for capacitors of {quantity(bulk_rating, 'V')}"
        return _Suggestion(max(fitting), basis, is_blind=True)
    return _Suggestion(usual[0], "a mere guess, the lowest usual supply that could run the circuit", is_blind=True)


def _stated_ratings(groups: Iterable[Alike]) -> dict[Alike, float]:
    ratings = {group: group.element.traits.rated_voltage_v for group in groups}
    return {group: one.value for group, one in ratings.items() if one and not one.assumed and not one.at_least}


def _is_bulk(group: Alike) -> bool:
    farads = group.element.traits.capacitance_f
    return is_a(group.element.kind, "capacitor") and farads is not None and farads.value >= _BULK_FROM_F


def _caution(volts: float, on_rail: Iterable[Alike]) -> Iterator[str]:
    """Where a note or a name disagrees with the parts, one of them is wrong, and only the designer knows which."""
    too_low = {group: rating for group, rating in _stated_ratings(on_rail).items() if rating < volts}
    if too_low:
        rating = quantity(min(too_low.values()), "V")
        yield f"Mind that the suggestion is above the rating of {summarise(keys_of(too_low), 4)} ({rating})."


def _is_negative(rails: Iterable[Rail]) -> bool:
    return any(rail.level.volts < 0 if rail.level.is_steady else _has_minus(rail.name) for rail in rails)


def _has_minus(net: str) -> bool:
    name = net.rpartition("/")[2]
    return name.startswith("-") or name.endswith("-")


def _where(rail: Rail, inlet: Part | None) -> str:
    if not inlet:
        return f"on {rail.name}"
    value = inlet.value.strip("~ ")
    at = f"at {inlet.key} ({value})" if 0 < len(value) <= _LONGEST_VALUE else f"at {inlet.key}"
    has_more_pins = len(inlet.pins) > _SUPPLY_CONNECTOR_PINS
    return at if is_unnamed(rail) and not has_more_pins else f"{at}, on {rail.name}"

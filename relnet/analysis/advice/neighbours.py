"""Parts that one neighbour on a solved board warms, and what that costs them. The thresholds are our assumptions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from relnet.analysis.advice.change import Change, Subject
from relnet.analysis.doubt.what_if import Alike
from relnet.analysis.members import boards_of
from relnet.analysis.survival.numerics import quotient
from relnet.analysis.survival.wear import electrolytics_of
from relnet.design.classes import is_a
from relnet.design.notation.display import figure, percent, quantity
from relnet.stress.heat import warmed
from relnet.thermal.results import Neighbour

_LEAST_RISE_C = 5.0
_LEAST_COST = 0.1
"""Of a part's life or failure rate."""
_MOST_OF_A_KIND = 3


class _Victim(NamedTuple):
    group: Alike
    """The part, on all copies of its board."""
    neighbour: Neighbour
    """The one that warms it most, under its name in the product."""
    lost_life: float
    """As a share of the life that it would have; 0 for what is no wet electrolytic."""
    added_fit: float


def advise(subject: Subject) -> Iterator[Change]:
    """The few parts that lose most life, and the few that gain most rate, by one warm neighbour."""
    victims = list(_victims(subject))
    ageing = sorted((one for one in victims if one.lost_life >= _LEAST_COST), key=lambda one: -one.lost_life)
    for victim in ageing[:_MOST_OF_A_KIND]:
        yield _change(subject, victim, f"costs it {percent(victim.lost_life)} of its life")
    others = sorted((one for one in victims if one.lost_life < _LEAST_COST), key=lambda one: -one.added_fit)
    for victim in others[:_MOST_OF_A_KIND]:
        added = quotient(victim.added_fit, victim.group.part.fit - victim.added_fit, 0)
        if added >= _LEAST_COST:
            yield _change(subject, victim, f"raises its failure rate by {percent(added)}")


def _victims(subject: Subject) -> Iterator[_Victim]:
    for board in boards_of(subject.what_if.case):
        if not (heat := board.own.heat):
            continue
        for element in filter(heat.warms, board.own.survey.elements):
            neighbours = heat.split(element.key).neighbours
            # A ceramic capacitor usually has to stay beside the part that it decouples.
            if neighbours and neighbours[0].rise_c >= _LEAST_RISE_C and not is_a(element.kind, "capacitor.ceramic"):
                group = subject.what_if.group_of[board.qualified(element.key)]
                yield _victim(subject, group, neighbours[0]._replace(key=board.qualified(neighbours[0].key)))


def _victim(subject: Subject, group: Alike, neighbour: Neighbour) -> _Victim:
    now = group.part.stressed
    without = warmed(now, -neighbour.rise_c)
    lost_life = 0.0
    if lives := electrolytics_of([now], subject.settings):
        (shorter,) = lives
        (longer,) = electrolytics_of([without], subject.settings)
        lost_life = 1 - quotient(shorter.life_years, longer.life_years, 1)
    return _Victim(group, neighbour, lost_life, group.part.fit - subject.what_if.case.fit(without))


def _change(subject: Subject, victim: _Victim, cost: str) -> Change:
    group, (neighbour, rise_c, watts) = victim.group, victim.neighbour
    rise_without_c = round((group.stress.rise_c.value if group.stress.rise_c else 0.0) - rise_c, 1)
    caveat = ""
    if watts.assumed or watts.bound:
        caveat = f"That dissipation is {'assumed' if watts.assumed else 'an upper bound'}."
    return Change(
        kind="placement",
        title=f"{subject.named([group])} is {figure(round(rise_c))} °C warmer because of {neighbour}, which {cost}",
        why=f"{neighbour} dissipates {quantity(watts.value, 'W')}. Move them apart, or lead that heat another way.",
        groups=[group],
        # A chassis may cool a part below the ambient, which `rise_c` cannot state.
        keys={"rise_c": rise_without_c} if rise_without_c >= 0 else {},
        caveat=caveat,
        leads=victim.lost_life >= _LEAST_COST,
    )

"""Temperatures: ambient, plus the rises of unit and part, plus dissipation times thermal resistance."""

from __future__ import annotations

from relnet.design.element import Element
from relnet.design.frozen import replace
from relnet.design.notation.display import figure, quantity
from relnet.design.traced import Traced, default, our_assumption, weakest
from relnet.stress.default_loads import assumptions, usual_for
from relnet.stress.results import StressedPart

MAX_RISE_C = 300.0
"""Such a part burns; no model is followed further."""


def thermal_resistance(element: Element, rated_power: Traced[float] | None) -> Traced[float] | None:
    """From the part to its air, in °C/W: its own, or else from the usual rise at rated power, or its class's."""
    if element.traits.theta_ja:
        return element.traits.theta_ja
    usual = usual_for(element.kind)
    if usual.rated_rise_c and rated_power:
        return default(
            usual.rated_rise_c / rated_power.value, our_assumption(f": {usual.rated_rise_c:g} °C at rated power")
        )
    return default(usual.theta_ja, our_assumption(f" for class {element.kind}")) if usual.theta_ja else None


def surrounding_air(ambient: Traced[float], *rises: Traced[float] | None) -> Traced[float]:
    """The air around a part: ambient plus the rises that are given."""
    if not any(rises):
        return ambient
    given = [rise for rise in rises if rise]
    note = "ambient" + "".join(f" + {figure(rise.value)} °C ({rise.note})" for rise in given)
    celsius = ambient.value + sum(rise.value for rise in given)
    # The neighbours' warming on a solved board may be less than it was found to be.
    doubt = sum(rise.value - rise.floor for rise in given if rise.floor is not None)
    bound = any(rise.bound for rise in given)
    return Traced(celsius, weakest(ambient, *given), note, bound, celsius - doubt if doubt else None)


def greatest_rise_c(power: Traced[float]) -> float:
    """At which a part's self-heating is held."""
    return assumptions().greatest_guessed_rise_c if power.assumed or power.bound else MAX_RISE_C


def self_heated(air: Traced[float], power: Traced[float] | None, theta: Traced[float] | None) -> Traced[float]:
    """The part's own temperature, T = air + P · θ."""
    if not power or not theta or not power.value:
        return air
    rise = power.value * theta.value
    most = greatest_rise_c(power)
    note = f"air + {quantity(power.value, 'W')} × {theta.value:.4g} °C/W"
    if rise > most:
        rise, note = most, f"{note}, held at a rise of {most:g} °C"
    return Traced(air.value + rise, weakest(air, power, theta), note, power.bound or air.bound)


def warmed(part: StressedPart, delta_c: float) -> StressedPart:
    """The same part at an ambient `delta_c` higher. A measured temperature moves with the ambient too."""
    if not delta_c:
        return part
    air, hot = shifted(part.air_c, delta_c), shifted(part.hot_c, delta_c)
    return StressedPart(part.element, part.unit, part.stress, air, hot, part.first_twin)


def shifted(celsius: Traced[float], by_c: float) -> Traced[float]:
    """A temperature and its range, moved by so many degrees."""
    floor = None if celsius.floor is None else celsius.floor + by_c
    ceiling = None if celsius.ceiling is None else celsius.ceiling + by_c
    return replace(celsius, value=celsius.value + by_c, floor=floor, ceiling=ceiling)


def least_warmed(part: StressedPart) -> StressedPart:
    """The part with its neighbours on a solved board at their least. Any other part is returned as it is."""
    if part.air_c.floor is None or part.stress.temperature_c:
        return part
    cooler = warmed(part, part.air_c.floor - part.air_c.value)
    air = replace(cooler.air_c, note="the least that its neighbours warm it to")
    return replace(cooler, air_c=air, hot_c=air if part.hot_c is part.air_c else cooler.hot_c)

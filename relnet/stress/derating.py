"""Holds each part's loads against its ratings and against the derating policy."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from relnet.design.classes import is_a
from relnet.design.display import figure, percent, quantity
from relnet.design.finding import Finding, Severity
from relnet.design.traced import Origin, Traced
from relnet.stress.policy import Policy, allowed, load_policy
from relnet.stress.results import StressedPart
from relnet.stress.settings import StressSettings
from relnet.stress.usual import CURRENT, POWER, VOLTAGE, Axis, assumptions

GATE = Axis("gate_voltage_v", "rated_gate_voltage_v", "gate_voltage_ratio", "V")
REVERSED_V = 1.0
"""Electrolytic capacitors bear about this much against their polarity; our assumption."""
_SLACK = 1 + 1e-9
_VERBS = {VOLTAGE: "bears", CURRENT: "carries", POWER: "dissipates", GATE: "has a gate voltage of"}
_USERS = (Origin.CONFIG, Origin.FIELD)


def derate(parts: Sequence[StressedPart], settings: StressSettings) -> tuple[Finding, ...]:
    """Errors first. A load that is only assumed or bounded raises nothing."""
    policy = load_policy(settings.derating)
    alike = {part.twin_key: part for part in parts}
    faulty = {key for key, part in alike.items() if any(_check(part, policy))}
    findings = [finding for part in parts if part.twin_key in faulty for finding in _check(part, policy) if finding]
    return tuple(sorted(findings, key=lambda finding: finding.severity != "error"))


def _check(part: StressedPart, policy: Policy) -> Iterator[Finding | None]:
    yield _reversed(part)
    for axis in _VERBS:
        yield _electrical(part, axis, policy)
    yield _thermal(part, policy)


def is_known(load: Traced[float] | None) -> bool:
    return load is not None and not load.assumed and not load.bound


def _cited(value: Traced[float], unit: str) -> str:
    shown = f"{figure(value.value, 3)} °C" if unit == "°C" else quantity(value.value, unit)
    return f"{shown} ({'assumed' if value.assumed else value.origin.value}{': ' if value.note else ''}{value.note})"


def _reversed(part: StressedPart) -> Finding | None:
    volts, key = part.stress.reverse_voltage_v, part.element.key
    if not volts or not is_known(volts) or volts.value <= REVERSED_V:
        return None
    message = f"{key} is polarised, and bears {_cited(volts, 'V')} against its polarity."
    limit = Traced(REVERSED_V, Origin.RULE, "what an electrolytic capacitor bears in reverse; our assumption")
    fix = "Turn it round, or use a non-polarised capacitor."
    return Finding("reversed", "error", key, message, fix, "reverse_voltage_v", volts, limit)


def _electrical(part: StressedPart, axis: Axis, policy: Policy) -> Finding | None:
    element = part.element
    applied, rating = getattr(part.stress, axis.applied), getattr(element.traits, axis.rating)
    ratio = getattr(part.stress, axis.ratio, None)
    if is_known(applied) and rating and not rating.assumed:
        used = applied.value / rating.value
    elif ratio and is_known(ratio):
        used, applied, rating = ratio.value, None, None
    elif is_known(applied) and rating and axis in (POWER, GATE):
        used = applied.value / rating.value
    else:
        return None
    celsius = (part.hot_c if policy.by_body else part.air_c).value
    rule = policy.limit(element.kind, axis.ratio)
    share = allowed(rule[0], celsius) if rule else 1.0
    guessed = bool(rating and rating.assumed)
    if used <= (1.0 if guessed else share) * _SLACK:
        return None
    if applied:
        load = f"{element.key} {_VERBS[axis]} {_cited(applied, axis.unit)}, {percent(used)} of its rating of "
        load += _cited(rating, axis.unit)
        fix = _fix(part, axis, applied.value, share, guessed)
    else:
        load = f"{element.key} works at {percent(used)} of its {axis.rating[:-2].replace('_', ' ')} ({ratio.note})"  # type: ignore[union-attr]
        fix = f"Lower the load to {percent(share)} of the rating."
    key, stress = (axis.applied, applied) if applied else (axis.ratio, ratio)
    if used > _SLACK or not rule:
        limit = rating or Traced(1.0, Origin.RULE, "the rating")
        marginal = stress and stress.floor is not None and stress.floor <= limit.value
        load += ", at a usual forward drop." if marginal else "."
        severity: Severity = "warning" if guessed or marginal else "error"
        return Finding("overstress", severity, element.key, load, fix, key, stress, limit)
    message = f"{load}; the limit at {figure(celsius, 3)} °C is {percent(share)} ({rule[1]})."
    limit = Traced(share * (rating.value if rating else 1), Origin.RULE, rule[1])
    return Finding("derating", "warning", element.key, message, fix, key, stress, limit)


def _fix(part: StressedPart, axis: Axis, applied: float, share: float, guessed: bool) -> str:
    if not share:
        return "Keep the part cooler: the policy allows it no load at this temperature."
    needed = applied / share
    if axis is VOLTAGE and is_a(part.element.kind, "capacitor"):
        needed = next((volts for volts in assumptions().capacitor_volts if volts * _SLACK >= needed), needed)
    elif axis is POWER and is_a(part.element.kind, "resistor"):
        needed = next((watts for watts in assumptions().resistor_watts if watts * _SLACK >= needed), needed)
    elif float(f"{needed:.3g}") * _SLACK < needed:
        needed *= 1.005  # so that the three digits shown are enough
    fix = f"Use {quantity(needed, axis.unit)} or more"
    return f"{fix}, or state the part's {axis.rating}." if guessed else f"{fix}."


def _thermal(part: StressedPart, policy: Policy) -> Finding | None:
    element, stress = part.element, part.stress
    rated, theta = element.traits.max_temperature_c, element.traits.theta_ja
    heated = bool(stress.temperature_c) or is_known(stress.power_w)
    # Without a known dissipation, the part is at least as warm as its air.
    hot = part.hot_c if heated else part.air_c
    fix = "Cool the part or lower its dissipation" if hot.value > part.air_c.value else "Cool the part's surroundings"
    computed = hot.value > part.air_c.value and not stress.temperature_c
    # A package's thermal resistance knows nothing of heat sinks and copper.
    unsure = computed and not (theta and theta.origin in _USERS)
    fix += "; if it has a heat sink or much copper, state its theta_ja." if unsure else ", or use one rated higher."
    if rated and hot.value > rated.value:
        sure = not rated.assumed and (not unsure or part.air_c.value > rated.value)
        severity: Severity = "error" if sure else "warning"
        message = f"{element.key} reaches {_reached(part, hot)}, above its rating of {_cited(rated, '°C')}."
        return Finding("overstress", severity, element.key, message, fix, "temperature_c", hot, rated)
    limit = min(_temperature_limits(element.kind, rated, policy), key=lambda limit: limit.value, default=None)
    if limit and hot.value > limit.value:
        message = (
            f"{element.key} reaches {_reached(part, hot)}; the limit is {figure(limit.value, 3)} °C ({limit.note})."
        )
        return Finding("derating", "warning", element.key, message, fix, "temperature_c", hot, limit)
    return None


def _reached(part: StressedPart, hot: Traced[float]) -> str:
    return f"{figure(hot.value, 3)} °C ({'the air around it' if hot is part.air_c else hot.note})"


def _temperature_limits(kind: str, rated: Traced[float] | None, policy: Policy) -> Iterator[Traced[float]]:
    if rule := policy.limit(kind, "temperature_c"):
        yield Traced(allowed(rule[0], 0), Origin.RULE, rule[1])
    if not rated or rated.assumed:
        return
    if rule := policy.limit(kind, "temperature_margin_c"):
        margin = allowed(rule[0], 0)
        yield Traced(rated.value - margin, Origin.RULE, f"{margin:g} °C below its rating; {rule[1]}")
    if rule := policy.limit(kind, "temperature_ratio"):
        share = allowed(rule[0], 0)
        yield Traced(rated.value * share, Origin.RULE, f"{percent(share)} of its rating; {rule[1]}")

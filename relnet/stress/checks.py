"""Holds each of a part's loads against its rating and the derating policy, and says what could not be held."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from relnet.design.frozen import frozen
from relnet.design.notation.display import percent, quantity
from relnet.design.stated.stress import Stress
from relnet.design.traced import Origin, Traced
from relnet.stress.clamps import clamp_of, lasting_voltage
from relnet.stress.default_loads import CURRENT, GATE, POWER, VOLTAGE, Axis, usual_for
from relnet.stress.heat import least_warmed
from relnet.stress.policy import Policy, allowed
from relnet.stress.results import OperatingPoints, StressedPart

Status = Literal["fail", "not checked", "safe by bound", "pass"]
Gap = Literal["no load", "no rating", "loose bound", "open load"]
WORST_FIRST: tuple[Status, ...] = ("fail", "not checked", "safe by bound", "pass")
AXES = {axis.applied: axis for axis in (VOLTAGE, CURRENT, POWER, GATE)}
REVERSED = Traced(1.0, Origin.RULE, "what an electrolytic capacitor bears in reverse; our assumption")
SLACK = 1 + 1e-9


@frozen
class PartCheck:
    """One load of one part."""

    ref: str
    quantity: str
    """`voltage_v`, `current_a`, `power_w`, `gate_voltage_v`, `reverse_voltage_v` or `temperature_c`. It is a ratio's
    key, such as `voltage_ratio`, where the user stated only that."""
    load: Traced[float] | None
    rating: Traced[float] | None
    limit: Traced[float] | None
    """The rating after derating, in the same unit; its note names the policy."""
    status: Status
    gap: Gap | None = None
    """Why it is not checked. An `open load` may be greater than the figure, by more than the margin."""

    @property
    def margin(self) -> float | None:
        """How far the load is below the limit: a share of the limit, or degrees for a temperature."""
        if self.status == "not checked" or not self.load or not self.limit:
            return None
        if self.quantity == "temperature_c":
            return self.limit.value - self.load.value
        return 1 - self.load.value / self.limit.value if self.limit.value else None


def is_known(load: Traced[float] | None) -> bool:
    """Whether the load is a figure of this part, and no assumption, bound or estimate for many."""
    return load is not None and not load.assumed and not load.bound and not load.estimate


def check_parts(parts: Sequence[StressedPart], points: OperatingPoints, policy: Policy) -> tuple[PartCheck, ...]:
    """Every check of every part, in the order of the parts."""
    of_twins: dict[Hashable, list[PartCheck]] = {}
    checks: list[PartCheck] = []
    for part in parts:
        ref = part.element.key
        if part.twin_key not in of_twins:
            of_twins[part.twin_key] = list(check_part(part, points.stress.get(ref), policy))
        for check in of_twins[part.twin_key]:
            checks.append(
                PartCheck(ref, check.quantity, check.load, check.rating, check.limit, check.status, check.gap)
            )
    return tuple(checks)


def count_parts(checks: Iterable[PartCheck]) -> Counter[Status]:
    """The parts by the worst of their checks."""
    worst: dict[str, Status] = {}
    for check in checks:
        worst[check.ref] = min(check.status, worst.get(check.ref, "pass"), key=WORST_FIRST.index)
    return Counter(worst.values())


def check_part(part: StressedPart, found: Stress | None, policy: Policy) -> Iterator[PartCheck]:
    """The checks that its class needs, and any other that can be made. `found` holds the circuit's own bounds."""
    needed = usual_for(part.element.kind).checked
    axes = [axis for axis in AXES.values() if axis.applied in needed or _can_be_held(part, axis)]
    made = [_polarity(part), *(_electrical(part, found, axis, policy) for axis in axes)]
    if VOLTAGE not in axes:
        made.append(_overdriven_zener(part, policy))
    for check in filter(None, (*made, _thermal(part, found, policy))):
        if check.quantity in needed or check.status == "fail" or (needed and check.status != "not checked"):
            yield check


def adds_to_checks(found: Stress | None, part: StressedPart) -> bool:
    """Whether the circuit has a bound where the part's rate takes a usual figure. If not, `found` changes no check."""
    for key in AXES if found else ():
        bound, load = getattr(found, key), getattr(part.stress, key)
        if bound and bound is not load and (not load or load.assumed):
            return True
    return False


def _can_be_held(part: StressedPart, axis: Axis) -> bool:
    """Whether the part has a rating of this kind, or a known share of one."""
    return getattr(part.element.traits, axis.rating) is not None or is_known(getattr(part.stress, axis.ratio, None))


def _polarity(part: StressedPart) -> PartCheck | None:
    volts = part.stress.reverse_voltage_v
    return _judged(part, "reverse_voltage_v", volts, REVERSED, REVERSED) if volts else None


def _overdriven_zener(part: StressedPart, policy: Policy) -> PartCheck | None:
    """A zener is meant to work at its voltage, so there is no margin to show, but only a failure."""
    check = _clamped(part, part.stress.voltage_v, policy)
    return check if check and check.status == "fail" else None


def _clamped(part: StressedPart, volts: Traced[float] | None, policy: Policy) -> PartCheck | None:
    """The voltage on a clamp against that from which it conducts. A policy's row for all diodes leaves it out."""
    clamp = clamp_of(part.element)
    if not clamp:
        return None
    derated = _derated(part, VOLTAGE, clamp.volts, policy) if policy.limits_voltage_of(part.element.kind) else None
    return _judged(part, VOLTAGE.applied, lasting_voltage(volts, clamp), clamp.volts, derated or clamp.limit)


def _derated(part: StressedPart, axis: Axis, rating: Traced[float], policy: Policy) -> Traced[float] | None:
    """What the policy allows of a rating; None if it sets no limit."""
    rule = policy.limit(part.element.kind, axis.ratio)
    if not rule:
        return None
    curve, source = rule
    return Traced(allowed(curve, policy_temperature(part, policy)) * rating.value, Origin.RULE, source)


def _electrical(part: StressedPart, found: Stress | None, axis: Axis, policy: Policy) -> PartCheck:
    key = axis.applied
    load, rating = getattr(part.stress, key), getattr(part.element.traits, axis.rating)
    if not load or load.assumed:
        load = getattr(found, key, None) or load
    ratio = getattr(part.stress, axis.ratio, None)
    is_only_a_ratio = is_known(ratio) and not is_known(load)
    if axis is VOLTAGE and not is_only_a_ratio and (clamped := _clamped(part, load, policy)):
        return clamped
    if is_known(ratio) and not (is_known(load) and rating and not rating.assumed):
        key, load, rating = axis.ratio, ratio, Traced(1.0, Origin.RULE, "the rating")
    if not rating:
        return _judged(part, key, load, None, None)
    check = _judged(part, key, load, rating, _derated(part, axis, rating, policy) or rating)
    # A package limits power, so a load above the usual rating is worth a warning. It comes in any voltage and current.
    guess_counts = axis in (POWER, GATE) and not rating.at_least
    if rating.assumed and guess_counts and load and _certain_part(load).value > rating.value * SLACK:
        return replace(check, load=_certain_part(load), status="fail", gap=None)
    return check


def policy_temperature(part: StressedPart, policy: Policy) -> float:
    """The temperature at which the policy's curves are read: the body's or the air's."""
    return (part.hot_c if policy.by_body else part.air_c).value


def _certain_part(load: Traced[float]) -> Traced[float]:
    """A known load; or else the least of an assumed one, which is what its known shares add up to."""
    if is_known(load):
        return load
    least = 0.0 if load.bound else load.floor or 0.0
    return Traced(least, Origin.INFERRED, f"at least this; {load.note}")


def _judged(
    part: StressedPart, key: str, load: Traced[float] | None, rating: Traced[float] | None, limit: Traced[float] | None
) -> PartCheck:
    """Only a certain load fails, and only a certain rating passes. All else is not checked, and says why."""
    ref = part.element.key
    if not load:
        return PartCheck(ref, key, load, rating, limit, "not checked", "no load")
    if not rating or not limit or rating.assumed:
        return PartCheck(ref, key, load, rating, limit, "not checked", "no load" if load.assumed else "no rating")
    most = limit.value * SLACK
    if _certain_part(load).value > most:
        if rating.at_least:
            return PartCheck(ref, key, load, rating, limit, "not checked", "no rating")
        return PartCheck(ref, key, _certain_part(load), rating, limit, "fail")
    if load.assumed:
        return PartCheck(ref, key, load, rating, limit, "not checked", "no load")
    if rating.floor is not None and load.value <= most and load.value > most * rating.floor / rating.value:
        # The rating is only recalled, and may be lower.
        return PartCheck(ref, key, load, rating, limit, "not checked", "no rating")
    if load.value > most:
        return PartCheck(ref, key, load, rating, limit, "not checked", "loose bound")
    if load.ceiling is not None and load.ceiling > most:
        return PartCheck(ref, key, load, rating, limit, "not checked", "open load")
    return PartCheck(ref, key, load, rating, limit, "safe by bound" if load.bound else "pass")


def _thermal(part: StressedPart, found: Stress | None, policy: Policy) -> PartCheck:
    ref, rated = part.element.key, part.element.traits.max_temperature_c
    limits = list(_temperature_limits(part.element.kind, rated, policy))
    limit = min(limits, key=lambda limit: limit.value, default=None)
    rise = part.stress.rise_c
    least = _certain_temperature(part if is_known(rise) else least_warmed(part))
    if limit and least.value > limit.value:
        return PartCheck(ref, "temperature_c", least, rated, limit, "fail")
    status, gap = _thermal_status(part, found, limit)
    return PartCheck(ref, "temperature_c", part.hot_c, rated, limit, status, gap)


def _thermal_status(part: StressedPart, found: Stress | None, limit: Traced[float] | None) -> tuple[Status, Gap | None]:
    power = None if part.stress.temperature_c else part.stress.power_w
    if power and power.assumed and found and found.power_w:
        # The rate takes the usual figure in place of a higher bound, but the bound may still show the part safe.
        power = found.power_w
    if not limit or limit.assumed:
        return "not checked", "no rating"
    if not power:
        return ("pass", None) if part.hot_c.value <= limit.value else ("not checked", "open load")
    if power.assumed:
        return "not checked", "no load"
    theta = part.element.traits.theta_ja
    most_w = max(power.value, power.ceiling or 0)
    if max(part.hot_c.value, part.air_c.value + most_w * (theta.value if theta else 0)) > limit.value:
        return "not checked", "loose bound" if power.bound else "open load"
    return ("safe by bound" if power.bound else "pass"), None


def _certain_temperature(part: StressedPart) -> Traced[float]:
    """Without a known dissipation, the part is at least as warm as its air and its known loads make it."""
    power, theta = part.stress.power_w, part.element.traits.theta_ja
    if part.stress.temperature_c or is_known(power):
        return part.hot_c
    watts = _certain_part(power).value if power else 0.0
    if not watts or not theta:
        return part.air_c
    note = f"air + at least {quantity(watts, 'W')} × {theta.value:.4g} °C/W"
    return Traced(part.air_c.value + watts * theta.value, Origin.INFERRED, note)


def _temperature_limits(kind: str, rated: Traced[float] | None, policy: Policy) -> Iterator[Traced[float]]:
    if rule := policy.limit(kind, "temperature_c"):
        yield Traced(rule.figure, Origin.RULE, rule.source)
    if not rated:
        return
    yield rated
    if rated.assumed:
        return
    if rule := policy.limit(kind, "temperature_margin_c"):
        yield Traced(rated.value - rule.figure, Origin.RULE, f"{rule.figure:g} °C below its rating; {rule.source}")
    if rule := policy.limit(kind, "temperature_ratio"):
        yield Traced(rated.value * rule.figure, Origin.RULE, f"{percent(rule.figure)} of its rating; {rule.source}")

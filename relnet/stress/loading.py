"""Completes a part's stresses: what is given, then what the circuit tells, then stated defaults."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import fields
from functools import cache
from math import inf, sqrt

from relnet.design.classes import family, is_a
from relnet.design.element import Element, Unit
from relnet.design.frozen import replace
from relnet.design.notation.display import quantity
from relnet.design.stated.rate_spec import RateSpec
from relnet.design.stated.specs import PartSpec
from relnet.design.stated.stress import Stress
from relnet.design.stated.traits import Traits
from relnet.design.traced import Origin, Traced, default, our_assumption, overlay, weakest
from relnet.power.assumptions import forward_drop, zener_drop
from relnet.power.circuit import POWERED, SUPPLIES
from relnet.stress.default_loads import CURRENT, POWER, VOLTAGE, Axis, assumptions, usual_for
from relnet.stress.estimates import estimate, estimated_power, estimated_ratio, in_place_of
from relnet.stress.heat import self_heated, surrounding_air, thermal_resistance
from relnet.stress.results import OperatingPoints, StressedPart
from relnet.stress.settings import StressSettings

Figure = Traced[float]
MAX_RATIO = 1e6
_STATED = (Origin.CONFIG, Origin.FIELD, Origin.SIMULATION)
_READ_ONLY_BY_MODELS = {"transistors", "gates", "memory_bits", "word_bits", *(item.name for item in fields(RateSpec))}


def load_part(element: Element, unit: Unit, points: OperatingPoints, settings: StressSettings) -> StressedPart:
    """The part with all its loads and temperatures. Ratings that had to be assumed are added to its traits."""
    if added := points.power.traits.get(element.key):
        element = element.with_spec(replace(element.spec, traits=overlay(element.traits, added)))
    loads = _Loads(element, points.stress.get(element.key))
    stress = loads.completed()
    power = stress.power_w
    theta = thermal_resistance(element, loads.rating(POWER)) if power else None
    if theta is not element.traits.theta_ja and theta:
        loads.guessed["theta_ja"] = theta
    if loads.guessed:
        traits = replace(element.traits, **loads.guessed)
        element = element.with_spec(replace(element.spec, traits=traits))
    air = surrounding_air(settings.ambient_c, unit.spec.rise_c, stress.rise_c)
    return StressedPart(element, unit, stress, air, stress.temperature_c or self_heated(air, power, theta))


def leaves_loads(key: str, traits: Traits) -> bool:
    """Whether a part with these traits has the same loads and assumed ratings, whatever is stated for this key."""
    if key == "theta_ja":
        return not traits.typical_self_heating_c
    return key in _READ_ONLY_BY_MODELS


def with_same_loads(part: StressedPart, spec: PartSpec) -> StressedPart:
    """As `load_part` would give it, for the loaded part's own spec with changes that leave the loads as they are."""
    stress, air = part.stress, part.air_c
    hot = part.hot_c
    if spec.traits.theta_ja is not part.element.traits.theta_ja:
        hot = stress.temperature_c or self_heated(air, stress.power_w, spec.traits.theta_ja)
    return StressedPart(part.element.with_spec(spec), part.unit, stress, air, hot)


@cache
def _ratio_of_class(kind: str, key: str) -> Figure:
    return default(getattr(usual_for(kind), key), our_assumption(f" for class {kind}"))


def _outranks(one: Figure, other: Figure | None) -> bool:
    return other is None or (one.origin is not other.origin and weakest(one, other) is other.origin)


class _Loads:
    """The fields of a `Stress` while they are filled in."""

    def __init__(self, element: Element, found: Stress | None) -> None:
        self.kind, self.traits, self.usual = element.kind, element.traits, usual_for(element.kind)
        self.element = element
        summed = found.current_a if found else None
        self.carries_current = is_a(self.kind, *SUPPLIES) or (summed is not None and summed.origin not in _STATED)
        """Its current is that of its loads, and does not flow from its supply to its ground."""
        self.guessed: dict[str, Figure] = {}
        self.known: dict[str, Figure] = {key: given for key, given in vars(element.spec.stress).items() if given}
        if self.usual.rated_power_w and not self.traits.rated_power_w:
            self.guessed[POWER.rating] = default(self.usual.rated_power_w, f"a usual rating for a {family(self.kind)}")
        if found:
            loose = self._loose(found)
            for key, value in vars(found).items():
                if value and key not in loose:
                    self._offer(key, value)

    def rating(self, axis: Axis) -> Figure | None:
        return self.guessed.get(axis.rating) or getattr(self.traits, axis.rating)

    def _offer(self, key: str, value: Figure) -> None:
        if _outranks(value, self.known.get(key)):
            self.known[key] = value

    def _loose(self, found: Stress) -> list[str]:
        """Bounds so high that they say nothing about a working circuit."""
        loose = []
        for axis, most in ((VOLTAGE, 1.0), (CURRENT, 1.0), (POWER, assumptions().sensible_ratio)):
            applied, rating = getattr(found, axis.applied), self.rating(axis)
            if not applied or not applied.bound or not rating or (axis is VOLTAGE and rating.assumed):
                continue
            if applied.value > most * rating.value:
                loose += [VOLTAGE.applied] if axis is VOLTAGE else [CURRENT.applied, POWER.applied]
        return loose

    def completed(self) -> Stress:
        factor = self.known.get("load_factor")
        if factor and len(self.usual.load_factor) == 1:
            self._offer(self.usual.load_factor[0], factor)
        self._relate()
        guess = self.known.get(POWER.applied)
        if guess and guess.assumed:
            self.known[POWER.applied] = in_place_of(guess, self._estimated_power())
        for axis in (VOLTAGE, CURRENT, POWER):
            applied = self.known.get(axis.applied)
            is_unsure = applied and (applied.bound or (applied.assumed and applied.ceiling == inf))
            if applied and is_unsure and axis.ratio not in self.known:
                self._complete_unsure(axis, applied)
            else:
                self._complete(axis)
        if not factor:
            self.known["load_factor"] = self._load_factor()
        return Stress(**self.known)

    def _relate(self) -> None:
        """A voltage, current or power that was stated alone tells the others."""
        volts, amps, watts = map(self.known.get, (VOLTAGE.applied, CURRENT.applied, POWER.applied))
        ohms = self.traits.resistance_ohm
        if is_a(self.kind, "resistor") and ohms and ohms.value and not ohms.assumed:
            # In an array, the voltage and the current are one element's, and the power is that of all.
            ohms_of_all = ohms.value * (self.traits.elements.value if self.traits.elements else 1)
            if watts and not watts.bound:
                self._derive(VOLTAGE, watts, lambda power: sqrt(power * ohms.value**2 / ohms_of_all), "√(P·R)")
                self._derive(CURRENT, watts, lambda power: sqrt(power / ohms_of_all), "√(P/R)")
            if amps and not amps.bound:
                self._derive(VOLTAGE, amps, lambda current: current * ohms.value, "I·R")
                self._derive(POWER, amps, lambda current: current**2 * ohms_of_all, "I²·R")
            if volts and not volts.bound:
                self._derive(CURRENT, volts, lambda voltage: voltage / ohms.value, "V/R")
                self._derive(POWER, volts, lambda voltage: voltage**2 * ohms_of_all / ohms.value**2, "V²/R")
        elif amps and is_a(self.kind, "diode", "led"):
            zener = self.traits.zener_voltage_v
            drop = zener_drop(zener.value) if zener else forward_drop(self.element)
            how = f"I × {quantity(drop.typical, 'V')}"
            self._derive(POWER, amps, lambda current: current * drop.typical, how, drop.least / (drop.typical or 1))
        elif amps and volts and is_a(self.kind, *POWERED) and not self.carries_current:
            self._derive(POWER, amps, lambda current: current * volts.value, f"I × {quantity(volts.value, 'V')}")

    def _derive(
        self, axis: Axis, source: Figure, formula: Callable[[float], float], how: str, least_share: float = 1.0
    ) -> None:
        """`least_share` is the least that the result may be, for a formula that rests on a typical figure."""
        certain = source.floor if source.floor is not None or source.assumed else source.value
        value = formula(source.value)
        floor = None if certain is None else formula(certain) * least_share
        ceiling = None if source.ceiling is None else formula(source.ceiling)
        note = f"{how}; {source.note}"
        self._offer(axis.applied, Traced(value, source.origin, note, source.bound, floor, ceiling=ceiling))

    def _complete_unsure(self, axis: Axis, unsure: Figure) -> None:
        """A bound is no load: the rate uses it only if it is below the usual figure. An open sum, only if above."""
        measure = axis.applied if axis is POWER else axis.ratio
        # Once with the unsure figure, and once without it, which gives the usual one.
        self._complete(axis)
        own = {key: self.known.pop(key) for key in (axis.applied, axis.ratio)}
        self._complete(axis)
        usual = self.known.get(measure)
        is_below_usual = usual is not None and own[measure].value <= usual.value
        if not usual or (is_below_usual if unsure.bound else not is_below_usual):
            self.known.update(own)
        elif axis is not POWER:
            self.known[axis.applied] = unsure
        else:
            self.known[axis.applied] = replace(usual, floor=None if unsure.bound else unsure.floor)

    def _complete(self, axis: Axis) -> None:
        """Load = ratio · rating. The surer of load and ratio gives the other; without either, the ratio is usual."""
        applied, ratio, rating = self.known.get(axis.applied), self.known.get(axis.ratio), self.rating(axis)
        if rating and rating.at_least and applied and applied.value > rating.value:
            # The least that the user vouches for is too little here, so this part's rating is open again.
            rating = self.guessed[axis.rating] = default(rating.value)
        stated = rating is not None and not rating.assumed
        if ratio and not (applied and stated and _outranks(applied, ratio)):
            if rating and (applied is None or ((stated or axis is POWER) and _outranks(ratio, applied))):
                note = f"{ratio.value:g} ({ratio.note}) of {quantity(rating.value, axis.unit)}"
                self.known[axis.applied] = Traced(ratio.value * rating.value, weakest(ratio, rating), note)
        elif applied:
            self.known[axis.ratio] = self._divided(axis, applied, rating if stated else self._sensible(axis, applied))
        else:
            self.known[axis.ratio] = self._usual_ratio(axis)
        if axis is POWER and POWER.applied not in self.known:
            self._assume_power(rating, ratio is None)

    def _usual_ratio(self, axis: Axis) -> Figure:
        return estimated_ratio(self.traits, axis.ratio) or _ratio_of_class(self.kind, axis.ratio)

    def _divided(self, axis: Axis, applied: Figure, rating: Figure | None) -> Figure:
        if not rating:
            return self._usual_ratio(axis)
        if applied.estimate:
            return estimate(applied.value / rating.value, applied)
        rated = f"{'an assumed ' if rating.assumed else ''}{quantity(rating.value, axis.unit)}"
        note = f"{quantity(applied.value, axis.unit)} of {rated}"
        return Traced(min(applied.value / rating.value, MAX_RATIO), weakest(applied, rating), note, applied.bound)

    def _sensible(self, axis: Axis, applied: Figure) -> Figure | None:
        """The rating to assume. A package limits power, but comes in any voltage and current that a designer needs."""
        guess = self.rating(axis)
        needed = applied.value / assumptions().sensible_ratio
        if axis is POWER or (guess and guess.value >= needed):
            return guess
        if axis is VOLTAGE and is_a(self.kind, "capacitor"):
            needed = max(needed, self.usual.rated_voltage_v)
            needed = next((volts for volts in assumptions().capacitor_volts if volts >= needed), needed)
        elif not guess:
            return None
        note = f"none is stated; taken to be chosen with a margin for {quantity(applied.value, axis.unit)}"
        self.guessed[axis.rating] = default(needed, note)
        return self.guessed[axis.rating]

    def _estimated_power(self) -> Figure | None:
        rating = self.rating(POWER)
        return estimated_power(self.traits, thermal_resistance(self.element, rating), rating)

    def _assume_power(self, rating: Figure | None, ratio_is_open: bool) -> None:
        power = self._estimated_power() or self.traits.typical_power_w
        if not power and self.usual.power_w is not None:
            power = default(self.usual.power_w, our_assumption(f" for class {self.kind}"))
        if power:
            if rating and power.assumed:
                power = replace(power, value=min(power.value, rating.value * assumptions().sensible_ratio))
            self.known[POWER.applied] = power
            if ratio_is_open:
                self.known[POWER.ratio] = self._divided(POWER, power, rating)
        elif rating:
            share = self.usual.power_ratio
            note = our_assumption(f": {share:g} of {quantity(rating.value, 'W')}")
            self.known[POWER.applied] = default(share * rating.value, note)

    def _load_factor(self) -> Figure:
        keys = self.usual.load_factor
        key = keys[0] if len(keys) == 1 else self._greatest(keys)
        ratio = self.known[key]
        return Traced(ratio.value, ratio.origin, f"{key.replace('_', ' ')}: {ratio.note}", ratio.bound)

    def _greatest(self, keys: Sequence[str]) -> str:
        """Of these ratios. Where some were stated or simulated, guesses do not outvote them."""
        if any(self.known[key].origin in _STATED for key in keys):
            keys = [key for key in keys if not self.known[key].assumed]
        return max(keys, key=lambda key: self.known[key].value)

"""The device as a whole: how its units fail, and what follows for P(t)."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property

from relnet.analysis.case import Case
from relnet.analysis.drift.results import Parameter
from relnet.analysis.settings import AnalysisSettings
from relnet.analysis.survival.blocks import MIN_STANDBY_VARIATION
from relnet.analysis.survival.dn_distribution import DN
from relnet.analysis.survival.numerics import Curve
from relnet.analysis.survival.results import Survival, WearingPart
from relnet.analysis.survival.structure import Structure, structure_of
from relnet.design.element import Element
from relnet.design.frozen import frozen
from relnet.design.stated.life_spec import UnitLifeSpec
from relnet.methods.results import Prediction
from relnet.support.errors import InputError


@frozen
class UnitModel:
    """One functional unit: its constant rate, and the DN lives of its wearing parts and drifting parameters."""

    name: str
    spec: UnitLifeSpec
    sudden_fit: float
    wear: tuple[DN, ...] = ()
    drift: tuple[DN, ...] = ()

    @property
    def mission_fit(self) -> float:
        return self.sudden_fit * self.spec.duty

    def block(self, sudden: bool = True, wear: bool = True, drift: bool = True) -> Curve:
        """The unit's block over mission time, with these causes of failure."""
        rate, duty = (self.mission_fit * 1e-9 if sudden else 0.0), self.spec.duty
        counts: Counter[DN] = Counter()
        if wear:
            counts.update(self.wear)
        if drift:
            counts.update(self.drift)
        lives = counts.items()
        if not lives:
            return lambda hours: rate * hours
        return lambda hours: rate * hours + sum(count * life.cumulative_hazard(duty * hours) for life, count in lives)

    def survival(self, hours: float) -> Survival:
        return _survival(hours, self.block(wear=False, drift=False), self.block(drift=False), self.block())


@frozen
class System:
    """The units, and how the device depends on them."""

    units: Mapping[str, UnitModel]
    structure: Structure

    @cached_property
    def fit(self) -> float:
        return math.fsum(unit.mission_fit for unit in self.units.values())

    @cached_property
    def ages(self) -> bool:
        return any(unit.wear or unit.drift for unit in self.units.values())

    @cached_property
    def blocks(self) -> Mapping[str, Curve]:
        """Of every unit and group."""
        return self.structure.blocks({name: unit.block() for name, unit in self.units.items()})

    @cached_property
    def device(self) -> Curve:
        return self.structure.device(self.blocks)

    def device_by(self, sudden: bool = True, wear: bool = True, drift: bool = True) -> Curve:
        """The device's block with only some causes of failure."""
        units = {name: unit.block(sudden, wear, drift) for name, unit in self.units.items()}
        return self.structure.device(self.structure.blocks(units))

    @cached_property
    def _stages(self) -> tuple[Curve, Curve, Curve]:
        if not self.ages:
            return self.device, self.device, self.device
        return self.device_by(wear=False, drift=False), self.device_by(drift=False), self.device

    def survival(self, hours: float) -> Survival:
        return _survival(hours, *self._stages)


def _survival(hours: float, sudden: Curve, with_wear: Curve, with_all: Curve) -> Survival:
    """Each factor is what its cause adds to those before it, so that they multiply with redundancy too."""
    sudden_hazard, worn_hazard, whole_hazard = sudden(hours), with_wear(hours), with_all(hours)
    wear = math.exp(sudden_hazard - worn_hazard) if worn_hazard > sudden_hazard else 1.0
    drift = math.exp(worn_hazard - whole_hazard) if whole_hazard > worn_hazard else 1.0
    return Survival(hours, math.exp(-whole_hazard), math.exp(-sudden_hazard), wear, drift)


def wears(element: Element) -> bool:
    """Whether the part follows a wear-out distribution, and not a constant rate."""
    life = element.spec.life
    return life.wears.value if life.wears else life.mean_life_hours is not None


def sudden_fits(prediction: Prediction) -> dict[str, float]:
    """Each unit's constant rate: that of its items, and of its parts that do not wear."""
    fits: dict[str, list[float]] = {name: [] for name in prediction.unit_fit}
    for part in prediction.parts:
        if not wears(part.stressed.element):
            fits[part.unit].append(part.fit)
    for item in prediction.items:
        fits[item.unit].append(item.fit)
    return {name: math.fsum(values) for name, values in fits.items()}


def system_of(
    case: Case,
    settings: AnalysisSettings,
    wearing: Sequence[WearingPart],
    parameters: Sequence[Parameter],
    lives: Mapping[str, UnitLifeSpec] | None = None,
) -> System:
    """The units with their rates and lives, joined as `redundancy:` says. `lives` stand in for the units' own."""
    fits = sudden_fits(case.prediction) if wearing else case.prediction.unit_fit
    variation = settings.wear_out.variation
    specs = lives or {unit.name: unit.spec.life for unit in case.survey.units}
    wear: dict[str, list[DN]] = defaultdict(list)
    for part in wearing:
        wear[part.unit].append(DN(part.mean_life_hours.value, variation))
    drift: dict[str, list[DN]] = defaultdict(list)
    for parameter in parameters:
        drift[parameter.unit].append(DN(parameter.mean_life_hours, variation))
    units = {}
    # In the design's order of units, and then those that only items have.
    for name in dict.fromkeys((*specs, *fits)):
        if name in fits:
            spec = specs.get(name, UnitLifeSpec())
            units[name] = UnitModel(name, spec, fits[name], tuple(wear[name]), tuple(drift[name]))
    system = System(units, structure_of(units, settings.redundancy))
    standby = any(group.kind == "standby" for group in settings.redundancy.values())
    if standby and system.ages and variation < MIN_STANDBY_VARIATION:
        raise InputError(f"with a standby group, the 'variation' of wear_out must be at least {MIN_STANDBY_VARIATION}")
    return system

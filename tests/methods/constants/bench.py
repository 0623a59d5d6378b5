"""Rates one part or board with no design around it, so that thousands of figures can be checked in seconds.

The tests in this folder pin the methods' tables. Their figures are transcribed from the handbooks' fact sheets, and
their equations are written anew. They take no fixtures, since `benchmarks.mutation.method_tables` calls them itself.
"""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
import yaml

from relnet.design.element import Element, Unit
from relnet.design.model import Design, Lands, Part
from relnet.design.stated.specs import PartSpec
from relnet.design.stated.stress import Stress
from relnet.design.traced import Origin, Traced, default, overlay
from relnet.methods import predict, predict_items, rater_for
from relnet.methods.method import Assembly
from relnet.methods.settings import MethodSettings
from relnet.stress.results import StressedPart
from relnet.support.loading.schema import Loader
from relnet.support.loading.yaml_nodes import parse_nodes

ENVIRONMENTS = ("GB", "GF", "GM", "NS", "NU", "AIC", "AIF", "AUC", "AUF", "ARW", "SF", "MF", "ML", "CL")
UNIT = Unit("All", (), connections=1)
_UNKNOWN = default(0.25)
_LOADS = Stress(voltage_ratio=_UNKNOWN, current_ratio=_UNKNOWN, power_ratio=_UNKNOWN, load_factor=_UNKNOWN)


def near(value, rel=1e-9):
    return pytest.approx(value, rel=rel, abs=0)


def _load(kind, keys):
    path = Path("test.yaml")
    return Loader(path, Origin.CONFIG).load(kind, parse_nodes(f"{{{keys}}}", path))


@cache
def settings(keys):
    return _load(MethodSettings, keys)


@cache
def part(keys, air_c=40, ref="X1"):
    """A part with these keys of `relnet.yaml`. Its ratios are an assumed 0.25 unless given, and it does not warm."""
    spec = _load(PartSpec, keys)
    joints = spec.joints.value if spec.joints else 0
    through_hole = spec.traits.mounting and spec.traits.mounting.value == "tht"
    lands = Traced(Lands(0, joints) if through_hole else Lands(joints, 0), Origin.CONFIG)
    element = Element(Part(ref), spec.kind.value if spec.kind else "other", Origin.CONFIG, "", spec, "", lands)
    air = Traced(air_c, Origin.CONFIG)
    return StressedPart(element, UNIT, overlay(spec.stress, _LOADS), air, spec.stress.temperature_c or air)


def warmer(stressed, rise_c):
    return replace(stressed, hot_c=Traced(stressed.air_c.value + rise_c, Origin.INFERRED))


def guessing(stressed, **traits):
    """The part with these traits as assumptions."""
    element = stressed.element
    guessed = replace(element.traits, **{key: default(value) for key, value in traits.items()})
    return replace(stressed, element=replace(element, spec=replace(element.spec, traits=guessed)))


class Rated:
    def __init__(self, rate):
        self.fit, self.model, self.source, self.terms = rate.fit, rate.model, rate.source, rate.terms
        self.warnings, self.options = " ".join(rate.warnings), [(one.key, one.value) for one in rate.options]
        self.assumed = {key: given.value for key, given in rate.inputs if given.assumed}
        self._factors = {factor.symbol: factor for factor in rate.factors}

    def __getitem__(self, symbol):
        return self._factors[symbol].value

    def note(self, symbol):
        return self._factors[symbol].note


def rate(keys, design="", air_c=40):
    stressed = part(keys, air_c) if isinstance(keys, str) else keys
    return Rated(rater_for(stressed.air_c, settings(design))(stressed))


def items(design, parts=(), board=None, air_c=40):
    """The rate of one of each item, by its name."""
    whole = Design("test", "test", (), board=board)
    found = predict_items(Assembly(whole, [UNIT], parts), Traced(air_c, Origin.CONFIG), settings(design))
    return {item.name: Rated(item.rate) for item in found}


def prediction(parts, design=""):
    return predict(Assembly(Design("test", "test", ()), [UNIT], parts), Traced(40, Origin.CONFIG), settings(design))


def rows(text):
    """A table's lines as lists of cells parted by `|`. A cell that is a number becomes one."""
    return [[_cell(cell.strip()) for cell in line.split("|")] for line in text.strip().splitlines()]


def _cell(text):
    try:
        return float(text)
    except ValueError:
        return text


def figures(text):
    return [None if word == "n/a" else float(word) for word in str(text).split()]


def bands(text):
    """`100: .01, 300: .02` by rising limits."""
    return {float(limit): float(value) for limit, value in yaml.safe_load(f"{{{text}}}").items()}


def check_bands(found_at, expected, above=None):
    """Each band holds at its limit, and the next one just above it. `above` is what holds above the last."""
    values = [*expected.values(), above]
    for limit, value, following in zip(expected, values, values[1:]):
        assert found_at(limit) == near(value), limit
        if following is not None:
            assert found_at(limit + 1 if limit >= 100 or limit == int(limit) > 5 else limit * 1.001) == near(following)


def check_range(rated_at, low, high):
    """A model warns just outside its range, and not at its ends."""
    warned = [bool(rated_at(value).warnings) for value in (low - 0.5, low, high, high + 0.5)]
    assert warned == [True, False, False, True]

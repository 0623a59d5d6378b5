"""Gathers the operating points."""

from __future__ import annotations

from collections.abc import Sequence

from relnet.design.element import Element
from relnet.design.model import Design
from relnet.stress.results import OperatingPoints
from relnet.stress.settings import StressSettings


def find_operating_points(
    design: Design, elements: Sequence[Element], settings: StressSettings, simulate: bool = False
) -> OperatingPoints:
    return OperatingPoints(rails=settings.rails)

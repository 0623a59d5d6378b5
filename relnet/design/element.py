"""A part once it is classified, and the functional units that such parts form."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

from relnet.design.frozen import frozen, with_attributes
from relnet.design.model import Lands, Part
from relnet.design.stated.specs import PartSpec, UnitSpec
from relnet.design.stated.traits import Traits
from relnet.design.traced import Origin, Traced


@frozen
class Alternative:
    """Another class that the evidence leaves open, and what would then be known of the part."""

    kind: str
    spec: PartSpec


@frozen
class Mismatch:
    """A trait in which the ordered part differs from what the schematic states."""

    key: str
    stated: Traced[float | str]
    ordered: Traced[float | str]
    number: str
    """What is ordered."""


@frozen
class Element:
    part: Part
    kind: str
    """The element class."""
    kind_origin: Origin
    rule: str
    """The rule, field or configuration line that decided the class."""
    spec: PartSpec
    """What configuration, fields and rules say of the part, merged by precedence."""
    unfitted: str
    """Why the part is not fitted (flag, field, text or configuration); empty if it is."""
    lands: Traced[Lands]
    """Its solder joints; none for an unfitted part or class `none`."""
    alternatives: tuple[Alternative, ...] = ()
    """The other classes that it may be. Only an assumed class has any."""
    mismatches: tuple[Mismatch, ...] = ()
    first_alike: str = ""
    """The key of the board's first part that differs from it only in reference and nets, and so has the same spec."""

    @cached_property
    def key(self) -> str:
        return self.part.key

    @property
    def traits(self) -> Traits:
        return self.spec.traits

    @property
    def joints(self) -> int:
        return sum(self.lands.value)

    @property
    def class_assumed(self) -> bool:
        return self.kind_origin is Origin.DEFAULT

    def with_spec(self, spec: PartSpec) -> Element:
        """The same part, with other things known of it."""
        # Copied with `key` and `counted`, on which the spec has no bearing.
        return with_attributes(Element, vars(self) | {"spec": spec})

    def taken_as(self, alternative: Alternative) -> Element:
        """The same part, had the user given it this class."""
        return replace(self, kind=alternative.kind, kind_origin=Origin.CONFIG, spec=alternative.spec, alternatives=())

    @cached_property
    def counted(self) -> bool:
        """Whether the part can fail."""
        return not self.unfitted and self.kind != "none"


@frozen
class Unit:
    name: str
    keys: tuple[str, ...]
    """Its parts, uncounted ones included."""
    found_by: str = "graph"
    """`config`, `field`, `sheet` or `graph`."""
    connections: int = 0
    """Pin-to-pin links. A link between two units counts in one of them."""
    spec: UnitSpec = UnitSpec()
    purpose: str = ""
    """The words of its name that relnet chose, which a note may translate: "3.3 V supply"."""

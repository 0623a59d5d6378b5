"""The name that KiCad holds for a net or a bus, and for each member of a bus."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import groupby
from typing import Literal

from relnet.readers.kicad.schematic.hierarchy import Instance
from relnet.readers.kicad.schematic.nets.buses import Bus
from relnet.readers.kicad.schematic.nets.drivers import Driver

_NAMELESS_GROUP = "BUS"

Kind = Literal["net", "vector", "group"]


class Connection:
    """Nets whose connections end up with the same full name are one net."""

    def __init__(self, kind: Kind, name: str, path: str, sheet: Instance, written: str, position: int = 0) -> None:
        """`path` is that of the sheet, or empty for a global name."""
        self.kind, self.is_bus = kind, kind != "net"
        self.name, self.full_name = name, path + name
        self.sheet = sheet
        """Where the name comes from."""
        self.written = written
        """The name as its own label has it, without a group's name. Renaming leaves it."""
        self.position = position
        """In its vector. Renaming leaves it."""
        self.members: Sequence[Connection] = ()
        """A member of a group can be a vector."""

    def take_name_of(self, other: Connection) -> None:
        """The members take theirs too: those of a vector by position, and those of a group by their written names."""
        self.kind, self.is_bus = other.kind, other.is_bus
        self.name, self.full_name, self.sheet = other.name, other.full_name, other.sheet
        if not other.is_bus:
            return
        if not self.members:
            self.members = other.members
        elif other.kind == "vector":
            for ours, theirs in zip(self.members, other.members):
                ours.take_name_of(theirs)
        else:
            by_written_name = {member.written: member for member in reversed(other.members)}
            for ours in self.members:
                if ours.written in by_written_name:
                    ours.take_name_of(by_written_name[ours.written])

    def member_like(self, wanted: Connection) -> Connection | None:
        """This bus's counterpart to a member of another label."""
        if self.kind == "vector":
            return self._members_by_position.get(wanted.position)
        return self._nets_by_written_name.get(wanted.written)

    @cached_property
    def _members_by_position(self) -> dict[int, Connection]:
        """A group that has taken a vector's name has only its first member, since all of them stand at 0."""
        return {member.position: member for member in reversed(self.members)}

    @cached_property
    def _nets_by_written_name(self) -> dict[str, Connection]:
        nets: list[Connection] = []
        for member in self.members:
            nets += member.members or [member]
        return {net.written: net for net in nets}


def kind_of(driver: Driver) -> Kind:
    """What a label's text stands for, whether it is on a wire or on a bus."""
    if not driver.bus:
        return "net"
    return "vector" if driver.bus.is_vector else "group"


def connection_of(driver: Driver, suffix: str = "") -> Connection:
    """The names that a label gives. A suffix sets those of a sheet pin apart from its namesakes'."""
    bus = driver.bus
    if bus and not bus.is_vector:
        return _group(driver, bus, (bus.group_name or _NAMELESS_GROUP) + suffix if suffix else bus.group_name)
    path, sheet = driver.path, driver.sheet
    connection = Connection(kind_of(driver), driver.name + suffix, path, sheet, driver.name)
    if bus:
        connection.members = [
            Connection("net", name + suffix, path, sheet, short, position) for name, short, _, position in bus.members
        ]
    return connection


def _group(driver: Driver, bus: Bus, group_name: str) -> Connection:
    path, sheet = driver.path, driver.sheet
    prefix = f"{group_name}." if group_name else ""
    members = []
    for vector, run in groupby(bus.members, key=lambda member: member.vector):
        nets = [Connection("net", prefix + short, path, sheet, short, position) for _, short, _, position in run]
        if vector:
            members.append(Connection("vector", prefix + vector, path, sheet, vector))
            members[-1].members = nets
        else:
            members += nets
    group = Connection("group", group_name + driver.name.removeprefix(bus.group_name), path, sheet, driver.name)
    group.members = members
    return group

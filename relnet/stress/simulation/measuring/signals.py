"""Ties the columns of a plot to the design's nets and parts."""

from __future__ import annotations

import re

from relnet.design.element import Element
from relnet.power.circuit import Circuit
from relnet.prepared.regexes import own_regex
from relnet.stress.net_names import NetNames
from relnet.stress.simulation.plots import Plot

_WRAPPED = own_regex(r"(?P<kind>[vip]|i[bcdegsx]|vdb|vp|vm)\((?P<inner>.*)\)", re.IGNORECASE)
_PARAMETER = own_regex(r"@(?P<device>.+)\[(?P<figure>\w+)\]")
_BRANCH = "#branch"
_INTERNAL = own_regex(
    r"probe_int|\$poly\$"  # sources that ngspice adds
    r"|#(?!branch)"  # a device's inner node
    r"|^\w[.:]\w+[.:]|^x[^./]*[.:]\w"  # a device or a node within a subcircuit
    r"|^[\d.]+[a-z]*$",  # a bare number
    re.IGNORECASE,
)


class Signals:
    """Column numbers by what they hold."""

    def __init__(self, circuit: Circuit, nets: NetNames, plot: Plot) -> None:
        self._nets = nets
        self._parts = {element.key.casefold(): element for element in circuit.fitted}
        self.voltages: dict[str, int] = {}
        self.differences: dict[tuple[str, str], int] = {}
        self.of_part: dict[tuple[str, str], int] = {}
        """By part key, and `i`, `p`, `ic`, `vds`... or `i:PORT`."""
        self.matched: list[str] = []
        self.unmatched: list[str] = []
        columns = range(1 if plot.has_axis else 0, len(plot.names))
        # A loose spelling must not take the net of an exact one.
        for column in sorted(columns, key=lambda column: self._looseness(plot.names[column])):
            name = plot.names[column]
            if self._take(name.strip(), column):
                self.matched.append(name)
            elif not _is_internal(name):
                self.unmatched.append(name)

    def _looseness(self, name: str) -> int:
        """0 for a name that is spelt as its net is, and more for each liberty that matching it takes."""
        return next((rank for rank, nets in enumerate(self._nets.candidates(_inner(name))) if nets), 0)

    def _take(self, name: str, column: int) -> bool:
        """Notes what the column holds. False if the design has no such thing."""
        wrapped = _WRAPPED.fullmatch(name)
        kind, inner = (wrapped["kind"].casefold(), wrapped["inner"]) if wrapped else ("v", name)
        if parameter := _PARAMETER.fullmatch(inner):
            return self._take_figure(parameter["device"], parameter["figure"].casefold(), column)
        if inner.casefold().endswith(_BRANCH):
            kind, inner = "i", inner[: -len(_BRANCH)]
        device, _, port = inner.casefold().partition(":")
        if port == "power":
            return self._take_figure(device, "p", column)
        if kind.startswith(("i", "p")):
            return self._take_figure(device, f"i:{port}" if port else kind, column)
        return kind == "v" and self._take_voltage(inner, column)

    def _take_voltage(self, nodes: str, column: int) -> bool:
        if net := self._nets.find(nodes):
            return self.voltages.setdefault(net, column) == column
        first, _, second = nodes.partition(",")
        high, low = self._nets.find(first.strip()), self._nets.find(second.strip())
        if high and low:
            self.differences[high, low] = column
            return True
        return nodes == "0"

    def _take_figure(self, device: str, figure: str, column: int) -> bool:
        if element := self._part(device.casefold()):
            self.of_part.setdefault((element.key, figure), column)
        return element is not None

    def _part(self, device: str) -> Element | None:
        """KiCad puts SPICE's letter before a reference that lacks it: XU1, MQ1. LTspice parts the two with §."""
        return self._parts.get(device) or self._parts.get(device[1:].lstrip("§†_"))


def _inner(name: str) -> str:
    wrapped = _WRAPPED.fullmatch(name.strip())
    return (wrapped["inner"] if wrapped else name).lstrip("@")


def _is_internal(name: str) -> bool:
    """Whether the simulator made the signal up, so that no design could have it. A numbered node, `v(3)`, is real."""
    inner = _inner(name)
    is_numbered_node = inner.isdigit() and inner != name
    return bool(_INTERNAL.search(inner)) and not is_numbered_node

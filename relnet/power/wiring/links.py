"""The parts that join nets and drop no voltage worth counting: ties, jumpers, fuses, beads, shunts and filter coils."""

from __future__ import annotations

from typing import NamedTuple

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.names.rails import named_voltage
from relnet.names.vocabulary import pin_is
from relnet.power.assumptions import assumed
from relnet.power.circuit import POWERED, Circuit, Contact, is_net_tie, resistance
from relnet.prepared.regexes import own_regex

_CLOSED = own_regex(r"(?:bridged|closed|soldered|shorted)\W{0,2}(1-?2-?3|1-?2|2-?3)?|jumper\w{0,3}_(?:nc)\b")
_OPEN = own_regex(r"open")


class Link(NamedTuple):
    element: Element
    first: str
    second: str
    ohms: float = 0.0

    def other_end(self, net: str) -> str:
        return self.second if net == self.first else self.first

    def live_end(self, circuit: Circuit) -> str:
        """Of a link to ground, the other net."""
        return self.second if self.first in circuit.grounds else self.first


def find_links(circuit: Circuit) -> list[Link]:
    """Each pair of nets that one part holds at the same voltage."""
    least_loads = _least_load_ohms(circuit)
    links = []
    for element in circuit.parts("none", "inductor", "thermistor", "fuse", "resistor"):
        ohms = resistance(element)
        nets = _joined_by(element, ohms, circuit)
        for net in nets[1:]:
            links.append(Link(element, nets[0], net, ohms or 0.0))
    return [link for link in links if not _divides(link, least_loads, circuit)]


def _joined_by(element: Element, ohms: float | None, circuit: Circuit) -> list[str]:
    if ohms is not None:
        return circuit.nets[element.key] if ohms <= assumed().link_ohms else []
    if element.kind == "none":
        return _joined_by_copper(element, circuit)
    if is_a(element.kind, "inductor"):
        return _joined_by_coil(element, circuit)
    if is_a(element.kind, "thermistor"):
        return _joined_by_inrush_limiter(element, circuit)
    return circuit.nets[element.key] if is_a(element.kind, "fuse", "resistor.jumper", "resistor.shunt") else []


def _joined_by_copper(element: Element, circuit: Circuit) -> list[str]:
    """All nets of a tie, and those of a solder jumper that is closed as the board is made."""
    if is_net_tie(element):
        return circuit.nets[element.key]
    part = element.part
    for text in map(str.casefold, (part.value, part.footprint, part.symbol)):
        if closed := _CLOSED.search(text):
            pads = closed[1] or "12"
            return list(dict.fromkeys(pin.net for pin in part.pins if pin.net and pin.number in tuple(pads)))
        if _OPEN.search(text):
            break
    return []


def _joined_by_inrush_limiter(element: Element, circuit: Circuit) -> list[str]:
    """A thermistor of a few ohms has next to none once it is warm."""
    ohms, nets = element.traits.resistance_ohm, circuit.nets[element.key]
    is_low = ohms is not None and not ohms.assumed and ohms.value <= assumed().inrush_limiter_ohms
    return nets if is_low and circuit.grounds.isdisjoint(nets) else []


def _joined_by_coil(element: Element, circuit: Circuit) -> list[str]:
    nets = circuit.nets[element.key]
    live = [net for net in nets if net not in circuit.grounds]
    if len(nets) == 4:
        # A common-mode choke with one winding in the ground has the other in the supply.
        return live if len(live) == 2 else []
    bead = is_a(element.kind, "inductor.ferrite")
    if len(nets) != 2 or (len(live) == 1 and not bead):
        return []
    unsteady = (net for net in live if not circuit.is_smoothed(net))
    switched = any(_may_switch(contact, bead) for net in unsteady for contact in circuit.on_net[net])
    return [] if switched else nets


def _may_switch(contact: Contact, behind_bead: bool) -> bool:
    """Whether the pin can make the end of a coil swing."""
    element, pin = contact
    if is_a(element.kind, *POWERED) and pin_is(pin.name, "SW"):
        return True
    if behind_bead or (pin.net and (named := named_voltage(pin.net)) and named.bare):
        return False
    if is_a(element.kind, *POWERED):
        return pin.type != "power_in" and not pin_is(pin.name, "SUPPLY")
    return is_a(element.kind, "transistor", "diode", "led", "transformer") and not is_a(element.kind, "diode.tvs")


def _least_load_ohms(circuit: Circuit) -> dict[str, float]:
    """For each net, the least resistor from it to ground."""
    least: dict[str, float] = {}
    for element in circuit.parts("resistor"):
        nets = circuit.nets[element.key]
        if not circuit.grounds.isdisjoint(nets) and (ohms := resistance(element)):
            for net in nets:
                least[net] = min(ohms, least.get(net, ohms))
    return least


def _divides(link: Link, least_loads: dict[str, float], circuit: Circuit) -> bool:
    """Whether a low resistor forms a divider with a load that is nearly as low."""
    ends = (link.first, link.second)
    if not link.ohms or not circuit.grounds.isdisjoint(ends):
        return False
    return any(link.ohms > assumed().neglected_drop * least_loads[net] for net in ends if net in least_loads)

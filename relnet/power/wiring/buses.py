"""Buses: the groups of nets that links hold at one voltage."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import chain

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.design.notation.references import natural
from relnet.names.rails import has_word, is_supply, local_name, named_voltage
from relnet.names.vocabulary import pin_is
from relnet.power.assumptions import assumed
from relnet.power.circuit import POWERED, Circuit, Contact
from relnet.power.wiring.links import Link, find_links
from relnet.support.sets import Sets


class Bus:
    """Most buses are a single net. Two buses are equal only if they are the same object."""

    def __init__(self, circuit: Circuit, nets: list[str], links: list[Link]) -> None:
        self.nets, self.links, self._circuit = nets, links, circuit
        self.is_ground = not circuit.grounds.isdisjoint(nets)
        self.name = min(nets, key=self._obscurity) if links else nets[0]
        """The net that an engineer would call it by."""
        self.contacts = circuit.on_net[self.name]
        """Those of all parts but its own links."""
        farads = circuit.smoothing_f.get(self.name, 0)
        if links:
            inside = {link.element.key for link in links}
            contacts = chain.from_iterable(circuit.on_net[net] for net in nets)
            self.contacts = [(element, pin) for element, pin in contacts if element.key not in inside]
            farads = sum(circuit.smoothing_f.get(net, 0) for net in nets)
        self.elements = {element.key: element for element, _ in self.contacts}
        """Each of those parts once, by its key."""
        self.smoothing_f = 0.0 if self.is_ground else farads
        self.is_smoothed = self.smoothing_f >= assumed().smoothing_f
        self.connectors: Sequence[Element] = ()
        """`Wiring` fills them in."""
        self._parts: dict[tuple[str, ...], list[Element]] = {}

    def __repr__(self) -> str:
        return f"Bus({self.name})"

    def _obscurity(self, net: str) -> tuple[object, ...]:
        is_rail = net in self._circuit.grounds if self.is_ground else is_supply(net)
        named = named_voltage(net)
        return (
            not local_name(net),
            not is_rail,
            not (named and named.plain),
            -len(self._circuit.on_net[net]),
            natural(net),
        )

    def parts(self, *kinds: str) -> list[Element]:
        """The parts of these classes that have a pin on it."""
        if kinds not in self._parts:
            self._parts[kinds] = [element for element in self.elements.values() if is_a(element.kind, *kinds)]
        return self._parts[kinds]

    def has_word(self, *topics: str) -> bool:
        return any(has_word(net, *topics) for net in self.nets)

    @cached_property
    def has_supply_name(self) -> bool:
        return any(map(is_supply, self.nets))

    @cached_property
    def has_plain_name(self) -> bool:
        return any(named.plain for named in map(named_voltage, self.nets) if named)

    @cached_property
    def has_negative_name(self) -> bool:
        return any(named.volts < 0 for named in map(named_voltage, self.nets) if named)

    def links_between(self, start: str, end: str) -> list[Link]:
        """The shortest chain of links from one of its nets to another."""
        came_by: dict[str, Link | None] = dict(self.walk(start))
        chain = []
        while link := came_by[end]:
            chain.append(link)
            end = link.other_end(end)
        return chain[::-1]

    def walk(self, start: str) -> Iterator[tuple[str, Link | None]]:
        """Each net, from `start` outwards, with the link that leads to it."""
        reached: list[tuple[str, Link | None]] = [(start, None)]
        seen = {start}
        for net, link in reached:
            yield net, link
            for onward in self.links_at.get(net, ()):
                if (far := onward.other_end(net)) not in seen:
                    seen.add(far)
                    reached.append((far, onward))

    @cached_property
    def links_at(self) -> dict[str, list[Link]]:
        found = defaultdict(list)
        for link in self.links:
            found[link.first].append(link)
            found[link.second].append(link)
        return dict(found)


def is_connector(element: Element) -> bool:
    """Whether wires leave the board here. Card edges and pads for wires count; test points and jumpers do not."""
    if element.kind != "none":
        return is_a(element.kind, "connector")
    part = element.part
    if len(part.pins) > 3:
        return not part.ref.upper().startswith(("H", "MH", "NT", "SH"))
    return part.ref.upper().rstrip("0123456789") in ("J", "P", "CN", "CON", "W")


def join_nets(circuit: Circuit, cut: Collection[str]) -> tuple[list[Bus], list[Link]]:
    """The buses, and the links that would short a supply to ground. `cut` are the keys of links to leave open."""
    links = [link for link in find_links(circuit) if link.element.key not in cut]
    to_ground = [link for link in links if (link.first in circuit.grounds) != (link.second in circuit.grounds)]
    grounding = {link.element.key for link in to_ground}
    kept = [link for link in links if link.element.key not in grounding]
    groups: Sets[str] = Sets()
    for link in kept:
        groups.join(link.first, link.second)
    near_ground = {groups.find(link.live_end(circuit)) for link in to_ground}
    nets = [net for net in _linked_nets(links) if groups.find(net) in near_ground]
    supplied = {groups.find(net) for net in nets if _is_supplied(net, circuit)}
    conducting = {groups.find(net) for net in nets if _has_direct_path(net, circuit)}
    shorts: list[Link] = []
    grounded: list[Link] = []
    for link in to_ground:
        group = groups.find(link.live_end(circuit))
        # A resistor across a supply is a load, and one behind a capacitor a snubber.
        is_return = link.ohms <= assumed().ground_link_ohms and group in conducting
        if group in supplied and not link.ohms:
            shorts.append(link)
        elif group not in supplied and (is_return or not link.ohms):
            grounded.append(link)
    for link in grounded:
        groups.join(link.first, link.second)
    return _buses(circuit, groups, [*kept, *grounded]), shorts


def _is_supplied(net: str, circuit: Circuit) -> bool:
    if net in circuit.grounds:
        return False
    named = named_voltage(net)
    return bool(named and named.plain and not named.may_be_return) or any(map(_supplies, circuit.on_net[net]))


def _supplies(contact: Contact) -> bool:
    element, pin = contact
    if is_a(element.kind, *POWERED):
        return pin_is(pin.name, "OUT") and (pin.type == "power_out" or is_a(element.kind, "ic.linear.regulator"))
    return pin.name == "+" and (is_a(element.kind, "battery") or element.kind == "none")


def _has_direct_path(net: str, circuit: Circuit) -> bool:
    return any(not is_a(element.kind, "capacitor", "resistor") for element, _ in circuit.on_net[net])


def _linked_nets(links: list[Link]) -> set[str]:
    return {net for link in links for net in (link.first, link.second)}


def _buses(circuit: Circuit, groups: Sets[str], links: list[Link]) -> list[Bus]:
    group_of = {net: groups.find(net) for net in _linked_nets(links)}
    nets_of: dict[str, list[str]] = defaultdict(list)
    links_of: dict[str, list[Link]] = defaultdict(list)
    for net in circuit.on_net:
        nets_of[group_of.get(net, net)].append(net)
    for link in links:
        links_of[group_of[link.first]].append(link)
    return [Bus(circuit, nets, links_of.get(group, [])) for group, nets in nets_of.items()]

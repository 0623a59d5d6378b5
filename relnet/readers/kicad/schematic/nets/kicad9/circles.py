"""Cuts out of a design the nets and buses that can bear on its doubtful nets, so that the rest costs no time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence, Set
from itertools import chain

from relnet.readers.kicad.schematic.nets.bus_links import BusLinks, distinct
from relnet.readers.kicad.schematic.nets.drivers import Driver
from relnet.support.sets import Sets


def circles_around(nets: Set[Hashable], links: BusLinks, sheet_pins: Sequence[Driver]) -> list[list[Driver]]:
    """The labels, power pins and sheet pins of each circle. No name can pass from one circle to another."""
    circles = _circles(links, sheet_pins)
    found: dict[Hashable, list[Driver]] = {circles.find(net): [] for net in nets}
    for root, drivers in links.drivers.items():
        if (circle := circles.find(links.net_of(root))) in found:
            found[circle] += [driver for driver in drivers if not driver.child]
    for pin in sheet_pins:
        if (circle := circles.find(links.net_of(pin.node))) in found:
            found[circle].append(pin)
    return list(found.values())


def _circles(links: BusLinks, sheet_pins: Sequence[Driver]) -> Sets[Hashable]:
    """Joins each bus with its members, each sheet pin with its namesakes, and any name with its global namesake."""
    circles: Sets[Hashable] = Sets()
    global_names = set[str]().union(*links.global_names.values())
    for driver in chain.from_iterable(links.drivers.values()):
        if not driver.is_global and driver.name in global_names:
            circles.join(links.net_of(driver.node), links.net_of(driver.name))
    for pin in sheet_pins:
        net = links.net_of(pin.node)
        circles.join(net, links.net_of(links.node_named(pin.sheet, pin.name)))
        if pin.bus:
            circles.join(net, (pin.sheet, pin.claim))
    bus_labels = [*chain.from_iterable(links.buses.values()), *(pin for pin in sheet_pins if pin.bus)]
    for bus, nets in _related_nets(bus_labels, links, global_names).items():
        for net in nets:
            circles.join(bus, net)
    return circles


def _related_nets(labels: Sequence[Driver], links: BusLinks, global_names: Set[str]) -> dict[Hashable, set[Hashable]]:
    """Of each bus: its members, their global namesakes, and the names that it claims on each sheet."""
    known_everywhere = set(global_names)
    for label in labels:
        if label.is_global:
            known_everywhere.update(label.member_names)
    related: dict[Hashable, set[Hashable]] = defaultdict(set)
    for label in distinct(labels):
        nets = related[links.net_of(label.node)]
        nets.update(map(links.net_of, links.member_nodes([label])))
        nets.update(map(links.net_of, known_everywhere.intersection(label.member_names)))
        nets.add((label.sheet, label.claim))
    return related

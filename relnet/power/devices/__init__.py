"""Devices: small rules, each of which feeds one bus. `find_feeds` reads them from the wiring."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from relnet.power.devices.discrete_passes import PassFinder
from relnet.power.devices.feed import Feed
from relnet.power.devices.ics.own_pins import read_own_pins
from relnet.power.devices.ics.power_ics import read_conductor, read_power_ic
from relnet.power.devices.series_resistors import find_series_resistors
from relnet.power.devices.sources import find_inlet, find_sources
from relnet.power.devices.switch_nodes import find_switch_nodes, read_driver_outputs
from relnet.power.devices.unknown_feeds import find_unknown_feeds
from relnet.power.devices.usb import find_usb
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.layout import Wiring

Feeds = dict[Bus, list[Feed]]


def find_feeds(wiring: Wiring, known_a: Mapping[str, float]) -> Feeds:
    """The feeds of each bus. `known_a` are the currents in the series resistors that drop a voltage worth counting."""
    feeds: Feeds = defaultdict(list)
    for feed in _feeds_of_devices(wiring):
        feeds[feed.output].append(feed)
    for bus, own in feeds.items():
        if any(feed.grip in ("holds", "passes") and feed.role != "usb" for feed in own):
            own[:] = [feed for feed in own if feed.grip != "idle"]
        if own[0].is_supply and own[0].grip != "idle" and (inlet := find_inlet(bus, own, wiring)):
            own.append(inlet)
    supplied = {bus for bus, own in feeds.items() if any(map(_supplies, own))}
    for feed in find_series_resistors(wiring, supplied, known_a):
        feeds[feed.output].append(feed)
    return dict(feeds)


def _feeds_of_devices(wiring: Wiring) -> list[Feed]:
    """The surest first: the later searches leave out what the earlier ones have explained."""
    chips = wiring.chips.values()
    found = [*find_sources(wiring), *find_usb(wiring)]
    for chip in chips:
        found += read_power_ic(chip, wiring)
    for chip in chips:
        found += (*read_conductor(chip), *read_driver_outputs(chip))
    already_fed = {feed.output for feed in found}
    for bus in filter(wiring.channels_on, wiring.buses):
        if bus not in already_fed:
            found += find_switch_nodes(bus, wiring)
    for chip in chips:
        found += read_own_pins(chip, wiring)
    found += PassFinder(wiring, found).find()
    found += find_unknown_feeds(wiring, found)
    return found


def _supplies(feed: Feed) -> bool:
    return feed.is_supply and feed.grip != "may pass back"

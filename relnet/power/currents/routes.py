"""The way that power takes: which of a rail's feeds supply it, in an order without loops."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterable
from enum import IntEnum, auto
from itertools import chain

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.design.traced import Origin
from relnet.power.devices.feed import Feed, Given
from relnet.power.devices.sources import SOURCE_ROLES
from relnet.power.levels import UNKNOWN, Level
from relnet.power.voltages.supplies import Supplies
from relnet.power.wiring.buses import Bus

_STANDBY = 0.85
"""A feed whose voltage is below this share of its rail's carries nothing."""
_INLET_CLASSES = ("connector.power", "connector.terminal")


class _Place(IntEnum):
    """What a rail seems to be before the flow is known. Power is followed from the first of these to the last."""

    SOURCE = auto()
    INLET = auto()
    ON_A_CONNECTOR = auto()
    UNFED = auto()
    BEFORE_A_SWITCH = auto()
    SWITCHED_OUTLET = auto()
    BEHIND_A_SWITCH = auto()
    BEHIND_A_CONVERTER = auto()
    """Or behind a diode, or anything else that conducts one way."""


class Routes:
    """The rails of the power tree, each with the feeds that supply it."""

    def __init__(self, supplies: Supplies, also: Iterable[Bus] = ()) -> None:
        """`also` are further buses that belong in the tree."""
        self._supplies, self._wiring = supplies, supplies.wiring
        self._ways = {bus: self._feeds_of(bus) for bus in self._rails(set(also))}
        self._onward: dict[Bus, list[Feed]] = defaultdict(list)
        for feeds in self._ways.values():
            feeds[:] = [feed for feed in feeds if feed.input is None or feed.input in self._ways]
            for feed in feeds:
                if feed.input:
                    self._onward[feed.input].append(feed)
        self.feeds: dict[Bus, list[Feed]] = {}
        """For each rail, those that supply it or stand by, the main one first. The rails are in the order of flow."""
        self._reached: dict[Bus, list[Feed]] = {}
        self._came_from: dict[Bus, Bus | None] = {}
        for bus in sorted(self._ways, key=self._place):
            if bus not in self._reached:
                self._flood(bus)
        self._order()

    def _rails(self, also: set[Bus]) -> list[Bus]:
        """The buses that belong in the tree."""
        supplies = self._supplies
        all_feeds = chain.from_iterable(supplies.feeds.values())
        inputs = {feed.input for feed in all_feeds if feed.is_supply}
        found = []
        for bus in self._wiring.buses:
            feeds = supplies.feeds.get(bus, [])
            if bus.is_ground or (feeds and not any(feed.is_supply for feed in feeds)):
                continue
            if bus in also or bus in inputs or self._looks_like_a_rail(bus, is_fed=bool(feeds)):
                found.append(bus)
        return found

    def _looks_like_a_rail(self, bus: Bus, is_fed: bool) -> bool:
        wiring = self._wiring
        level = self._supplies.levels.get(bus, UNKNOWN)
        # A simulation gives the voltages of signals too.
        if level.known and (level.origin is not Origin.SIMULATION or wiring.is_rail(bus)):
            return True
        if not is_fed and bus not in wiring.powering:
            return False
        chips = wiring.chips_on(bus)
        return level.known or len(chips) != 1 or not wiring.is_private(bus, chips[0])

    def _feeds_of(self, bus: Bus) -> list[Feed]:
        feeds = [feed for feed in self._supplies.feeds.get(bus, ()) if feed.is_supply and feed.input is not bus]
        is_driven = any(
            feed.role not in SOURCE_ROLES and feed.input and feed.grip in ("holds", "passes") for feed in feeds
        )
        # A socket that the board supplies is a load.
        ways = {(feed.element.key, feed.input): feed for feed in feeds if not (is_driven and feed.role == "usb")}
        return list(ways.values())

    def _place(self, bus: Bus) -> _Place:
        feeds = self._ways[bus]
        if any(feed.input is None and feed.grip == "holds" for feed in feeds):
            return _Place.SOURCE
        if any(_is_one_way(feed) for feed in feeds if feed.input):
            return _Place.BEHIND_A_CONVERTER
        if any(feed.role == "inlet" for feed in feeds):
            return _Place.INLET
        if bus.connectors and not bus.has_word("outlet") and all(feed.role != "usb" for feed in feeds):
            return _Place.SWITCHED_OUTLET if self._level(bus).evidence.kind == "switch" else _Place.ON_A_CONNECTOR
        if not feeds:
            return _Place.UNFED
        return _Place.BEFORE_A_SWITCH if all(feed.grip == "may pass back" for feed in feeds) else _Place.BEHIND_A_SWITCH

    def _flood(self, root: Bus) -> None:
        """Follows converters, switches and diodes first, and only then the parts that conduct both ways."""
        self._reached[root] = self._sources(root)
        waiting, undecided = deque([root]), deque[Feed]()
        while waiting or undecided:
            if waiting:
                feeds = self._onward[waiting.popleft()]
                undecided.extend(feed for feed in feeds if not _is_one_way(feed))
                feeds = [feed for feed in feeds if _is_one_way(feed)]
            else:
                either_way = undecided.popleft()
                feeds = [either_way] if self._may_take(either_way) else []
            for feed in feeds:
                if feed.output not in self._reached:
                    sources = [each for each in self._ways[feed.output] if each.input is None and each.role != "usb"]
                    self._reached[feed.output] = [*sources, feed]
                    self._came_from[feed.output] = feed.input
                    waiting.append(feed.output)
                elif not self._leads_back(feed):
                    self._reached[feed.output].append(feed)

    def _leads_back(self, feed: Feed) -> bool:
        """Whether its input has its own power from its output."""
        bus = feed.input
        while bus and bus is not feed.output:
            bus = self._came_from.get(bus)
        return bus is feed.output

    def _may_take(self, feed: Feed) -> bool:
        """A part that conducts both ways feeds a bus that nothing else has reached, or stands beside its twin."""
        taken = self._reached.get(feed.output)
        if taken is None:
            place = self._place(feed.output)
            runs_back = feed.grip == "may pass back" and place is _Place.BEHIND_A_CONVERTER
            return place not in (_Place.SOURCE, _Place.INLET) and not runs_back
        return bool(taken) and taken[-1].input is feed.input and feed.grip == taken[-1].grip

    def _sources(self, root: Bus) -> list[Feed]:
        sources = [feed for feed in self._ways[root] if feed.input is None]
        if not sources and (inlet := self._inlet(root)):
            return [Given(inlet, root, UNKNOWN, "inlet")]
        return sources

    def _inlet(self, bus: Bus) -> Element | None:
        """Of several connectors, one that is made for power, or else the one with the fewest nets."""
        nets = self._wiring.circuit.nets
        sources = [each for each in bus.connectors if not is_a(each.kind, "connector.coaxial")]
        return min(sources, key=lambda each: (not is_a(each.kind, *_INLET_CLASSES), len(nets[each.key])), default=None)

    def _order(self) -> None:
        """Each rail comes after its inputs. A feed that would close a loop is left out."""
        opened: set[Bus] = set()
        for start in self._reached:
            stack = [] if start in opened else [start]
            while stack:
                bus = stack[-1]
                if bus not in opened:
                    opened.add(bus)
                    stack += (feed.input for feed in self._reached[bus] if feed.input and feed.input not in opened)
                    continue
                stack.pop()
                if bus not in self.feeds:
                    usable = [feed for feed in self._reached[bus] if feed.input is None or feed.input in self.feeds]
                    self.feeds[bus] = sorted(usable, key=lambda feed: (self.is_standby(feed), feed.input is None))

    def is_standby(self, feed: Feed) -> bool:
        if len(self._reached[feed.output]) < 2:
            return False
        level, offer = self._level(feed.output), feed.offer(self._supplies.levels) or UNKNOWN
        if not offer.known:
            return level.known and level.evidence.kind != "name" and level.evidence.parts[:1] != (feed.element.key,)
        return level.is_steady and abs(offer.volts) < _STANDBY * abs(level.volts)

    def is_bypassed(self, bus: Bus) -> bool:
        """Whether a transistor from a higher rail may carry a share of the load beside the rail's regulator."""
        level = self._level(bus)
        for feed in self._ways[bus]:
            is_left_out = feed.grip == "may pass" and feed not in self.feeds[bus]
            source = self._level(feed.input) if feed.input and is_left_out else UNKNOWN
            if source.known and abs(source.volts) * _STANDBY > abs(level.volts):
                return True
        return False

    def _level(self, bus: Bus) -> Level:
        return self._supplies.levels.get(bus, UNKNOWN)


def _is_one_way(feed: Feed) -> bool:
    return feed.role not in ("transistor", "contact") or feed.grip == "passes"

"""Sums the loads up the tree, and gives each part on the way its current."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import replace

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.design.stated.stress import Stress
from relnet.design.traced import Traced
from relnet.names.rails import local_name, without_markup
from relnet.power.assumptions import assumed
from relnet.power.currents.consumers import Consumers
from relnet.power.currents.routes import Routes
from relnet.power.devices.feed import Feed, Flow
from relnet.power.devices.passes import SeriesResistor
from relnet.power.draws import Draw, draw_of, total
from relnet.power.levels import UNKNOWN
from relnet.power.results import Load, PowerTree, Rail, Supply
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.layout import Wiring
from relnet.power.wiring.links import Link

_LEAST_SHARE_LEFT = 0.001
"""Less than this of a stated current is only what rounding leaves."""


class Currents:
    """The power tree with its currents, and the loads of the parts that carry them."""

    def __init__(
        self, wiring: Wiring, routes: Routes, consumers: Consumers, stated: Mapping[str, Traced[float]]
    ) -> None:
        """`stated` are the currents that the user gives, by net."""
        self._wiring, self._routes, self._consumers, self._stated = wiring, routes, consumers, stated
        self.stress: dict[str, Stress] = {}
        self.drops: dict[str, float] = {}
        """The known current in each resistor that loses more of its rail's voltage than we neglect."""
        self._drawn: dict[str, list[Draw]] = defaultdict(list)
        """By net, what the feeds of other rails take from it."""
        self._labels = _labels(list(routes.feeds))
        rails = [self._sum(bus, feeds) for bus, feeds in reversed(routes.feeds.items())]
        self.tree = PowerTree(tuple(reversed(rails)))

    def _sum(self, bus: Bus, feeds: list[Feed]) -> Rail:
        working = [feed for feed in feeds if not self._routes.is_standby(feed)] or feeds
        entries = list(dict.fromkeys(self._entry(feed) for feed in working)) or [bus.name]
        self._share_out_stated(bus)
        draws = self._consumers.draws[bus]
        on_net: dict[str, list[Draw]] = defaultdict(list)
        for key, element in bus.elements.items():
            if key in draws:
                on_net[self._wiring.net_on(element, bus)].append(draws[key])
        draw = self._along_links(bus, entries, on_net)
        supplies = [self._supply(feed, draw, working) for feed in feeds]
        loads = sorted((Load(key, each) for key, each in draws.items()), key=lambda load: -load.draw.amps)
        links = tuple(dict.fromkeys(link.element.key for link in bus.links))
        return Rail(
            bus.name,
            self._labels[bus],
            tuple(bus.nets),
            self._consumers.level(bus),
            draw,
            tuple(supplies),
            tuple(loads),
            links,
        )

    def _entry(self, feed: Feed) -> str:
        """The net at which its current enters its rail: that of a coil or diode rather than of a sense pin."""
        touching = [part for part in feed.parts if feed.output in self._wiring.buses_of(part)]
        return self._pin_net(touching[-1], feed.output, "OUT") if touching else feed.output.name

    def _exit(self, feed: Feed, source: Bus) -> str:
        touching = [part for part in feed.parts if source in self._wiring.buses_of(part)]
        return self._pin_net(touching[-1], source, "IN") if touching else source.name

    def _pin_net(self, part: Element, bus: Bus, role: str) -> str:
        chip = self._wiring.chips.get(part.key)
        return (chip and chip.net_in_role(role, bus)) or self._wiring.net_on(part, bus)

    def _share_out_stated(self, bus: Bus) -> None:
        """What a stated current leaves over goes to the chips, if they are all that is not known on the rail."""
        stated = [self._stated[net] for net in bus.nets if net in self._stated]
        if len(stated) != 1:
            return
        draws = self._consumers.draws[bus]
        chips = [
            self._wiring.chips[key] for key, draw in draws.items() if key in self._wiring.chips and draw.is_assumed
        ]
        guessed = sum(draws[chip.key].amps for chip in chips)
        below = [each for net in bus.nets for each in self._drawn.get(net, ())]
        everything = total([*draws.values(), *below])
        if not guessed or everything.is_open or (total(below).is_assumed and below):
            return
        left = stated[0].value - (everything.amps - guessed)
        if left <= _LEAST_SHARE_LEFT * stated[0].value:
            return
        for chip in chips:
            draws[chip.key] = draws[chip.key].scaled(left / guessed)
            self._consumers.estimate(chip, f"its assumed share of the current that is stated for {bus.name}")

    def _along_links(self, bus: Bus, entries: list[str], on_net: dict[str, list[Draw]]) -> Draw:
        """From the far ends of the rail back to where it is fed. Returns all that it supplies."""
        steps = list(bus.walk(entries[0]))
        pairs = Counter(frozenset((link.first, link.second)) for link in bus.links)
        # In a mesh, or with feeds at several places, the current has more than one way.
        is_sure = len(pairs) == len(bus.nets) - 1 and len(entries) == 1
        beyond: dict[str, Draw] = {}
        own = {net: [*on_net[net], *self._drawn.get(net, ())] for net in bus.nets}
        has_own = {net for net, draws in own.items() if draws}
        for net, link in reversed(steps):
            summed = total(own[net])
            if inflows := self._consumers.inflows.get(net):
                summed = summed.less(total(inflows))
            beyond[net] = self._with_stated(net, summed)
            if link:
                own[link.other_end(net)].append(beyond[net])
        for net, link in steps[1:]:
            assert link
            near = link.other_end(net)
            is_told_above = beyond[near].stated_a > beyond[net].stated_a
            if is_told_above and near not in has_own and len(own[near]) == 1:
                beyond[net] = beyond[near]
            self._load_links(bus, link, net, beyond[net] if is_sure else beyond[net].doubted())
        return _topped_up(beyond[entries[0]])

    def _with_stated(self, net: str, summed: Draw) -> Draw:
        stated = self._stated.get(net)
        if not stated:
            return summed
        return draw_of(stated) if stated.value >= summed.least_a else summed

    def _load_links(self, bus: Bus, link: Link, far_net: str, draw: Draw) -> None:
        near = link.other_end(far_net)
        twins = [each for each in bus.links_at[far_net] if each.other_end(far_net) == near]
        # Links in parallel share the current by their conductances, or evenly where one has no resistance.
        siemens = [1.0] * len(twins)
        if all(twin.ohms for twin in twins):
            siemens = [1 / twin.ohms for twin in twins]
        for twin, own in zip(twins, siemens):
            share = _topped_up(draw).scaled(own / sum(siemens))
            if twin.element.counted and (share.amps or twin.element.key not in self.stress):
                self._add(twin.element, Stress(current_a=share.traced(f"the loads beyond it on {far_net}")), adds=False)
            self._note_drop(twin.element, twin.ohms, share.known_a, bus)

    def _note_drop(self, resistor: Element, ohms: float, amps: float, bus: Bus) -> None:
        level = self._consumers.level(bus)
        if level.is_steady and amps * ohms > assumed().neglected_drop * abs(level.typical):
            self.drops[resistor.key] = amps

    def _supply(self, feed: Feed, draw: Draw, working: list[Feed]) -> Supply:
        keys = tuple(part.key for part in feed.parts)
        source = feed.input.name if feed.input else None
        if feed not in working:
            return Supply(feed.element.key, feed.role, source, Draw(), keys, feed.feedback, is_standby=True)
        share = self._share(feed, draw, working)
        level = self._consumers.level
        flow = Flow(share, level(feed.input) if feed.input else UNKNOWN, level(feed.output), feed.output.name)
        if feed.input:
            self._drawn[self._exit(feed, feed.input)].append(feed.input_draw(flow))
        if isinstance(feed, SeriesResistor):
            # Its voltage already allows for the resistors from its output to ground.
            divided_a = abs(flow.output.volts) * feed.load_siemens if flow.output.known else 0.0
            self._note_drop(feed.element, feed.ohms, share.known_a - divided_a, feed.input)
        loads = list(feed.loads(flow)) or self._source_loads(feed, flow)
        for element, stress in loads:
            self._add(element, stress, adds=True)
        power = next((stress.power_w for element, stress in loads if element is feed.element), None)
        return Supply(feed.element.key, feed.role, source, share, keys, feed.feedback, power)

    def _share(self, feed: Feed, draw: Draw, working: list[Feed]) -> Draw:
        """Twins share the load. Of different feeds, each may have to carry all of it, or none."""
        if self._routes.is_bypassed(feed.output):
            return draw.doubted()
        if len(working) == 1:
            return draw
        are_twins = feed.input and all(each.input is feed.input and each.role == feed.role for each in working)
        return draw.scaled(1 / len(working)) if are_twins else draw.doubted()

    def _source_loads(self, feed: Feed, flow: Flow) -> list[tuple[Element, Stress]]:
        """A connector's rating is that of one contact."""
        if not is_a(feed.element.kind, "connector", "battery"):
            return []
        bus_of = self._wiring.bus_of
        contacts = sum(1 for pin in feed.element.part.pins if pin.net and bus_of[pin.net] is feed.output)
        note = f"the loads on {flow.net}" + (f", shared by {contacts} contacts" if contacts > 1 else "")
        return [(feed.element, Stress(current_a=flow.draw.scaled(1 / contacts).traced(note)))]

    def _add(self, element: Element, stress: Stress, adds: bool) -> None:
        """A part with several channels has the greatest of their currents, and the sum of their losses."""
        before = self.stress.get(element.key)
        if before:
            currents = [each for each in (before.current_a, stress.current_a) if each]
            power = _summed(before.power_w, stress.power_w) if adds else None
            stress = Stress(current_a=max(currents, key=lambda each: each.value, default=None), power_w=power)
        self.stress[element.key] = stress


def _labels(buses: list[Bus]) -> dict[Bus, str]:
    short = {bus: without_markup(local_name(bus.name) or bus.name) for bus in buses}
    uses = Counter(short.values())
    return {bus: name if uses[name] == 1 else without_markup(bus.name.lstrip("/")) for bus, name in short.items()}


def _topped_up(draw: Draw) -> Draw:
    lacking = assumed().outlet_a - draw.amps
    return total([draw, Draw(assumed_a=lacking)]) if draw.is_open and lacking > 0 else draw


def _summed(first: Traced[float] | None, second: Traced[float] | None) -> Traced[float] | None:
    if not first or not second:
        return None
    weaker = max(first, second, key=lambda each: (each.assumed, each.bound, each.value))
    floor = sum(each.floor or 0 for each in (first, second))
    ceiling = sum(each.value if each.ceiling is None else each.ceiling for each in (first, second))
    return replace(weaker, value=first.value + second.value, floor=floor, ceiling=ceiling)

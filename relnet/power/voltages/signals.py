"""The voltages of the nets between the supplies. Only a pin that drives a net bounds it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import chain

from relnet.classify.patterns import Index
from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.names.rails import local_name
from relnet.power.assumptions import assumed
from relnet.power.circuit import POWERED, is_simulated_source
from relnet.power.levels import GROUND, UNKNOWN, Evidence, Level, hull
from relnet.power.voltages.clusters import BranchLoad, Cluster, Solved, Web, bounded_by_ends, solve_cluster
from relnet.power.voltages.pins import Action, SignalPin, followers, signal_pins
from relnet.power.voltages.supplies import Supplies
from relnet.power.wiring.branches import Branch, branches_of
from relnet.power.wiring.buses import Bus
from relnet.power.wiring.network import CLOSED_OHMS, OPEN_OHMS

_INERT = ("capacitor", "varistor", "diode.tvs", "crystal", "none")
_STIFF = ("inductor", "transformer", "battery", "relay", "thyristor", "diode.bridge")
_LEAST_DIVIDER_OHMS = 500
"""Lower resistors from a pin to both rails terminate a line, and do not set its voltage."""
_LEAST_PULL_OHMS = 300
_LINE_BUSES = 3


class Signals:
    """The level of every bus, the supplies' included, and the loads of the branches between them."""

    def __init__(self, supplies: Supplies) -> None:
        self._wiring = wiring = supplies.wiring
        self.levels = dict(supplies.levels)
        self.loads: dict[str, list[BranchLoad]] = defaultdict(list)
        """By part."""
        self.coupled: dict[str, Level] = {}
        """The capacitors that couple a signal to a net which rests at ground, each with that signal."""
        self._quiet: set[Bus] = set()
        feeds = [feed for own in supplies.feeds.values() for feed in own]
        carriers = {part.key for feed in feeds if feed.is_supply for part in feed.parts}
        self._pins = signal_pins(wiring, self.levels, {(feed.element.key, feed.output) for feed in feeds})
        self._buses_where_a_pin = _buses_by_action(self._pins)
        discretes = wiring.circuit.parts_other_than(*_INERT, *POWERED)
        branches = {each.key: branches_of(each, wiring) for each in discretes if each.key not in wiring.link_keys}
        unsolvable = [each for each in discretes if branches.get(each.key) is None]
        self._exposed = self._exposed_buses(unsolvable)
        self._active = self._exposed | self._buses_where_a_pin["drives"] | self._buses_where_a_pin["may drive"]
        """The buses to which anything but their branches may bring a voltage."""
        self._stiff = self._buses_loaded_by(wiring.circuit.parts(*_STIFF))
        self._bound_of = cache(_bound_of)
        """Most lines share their drivers' supplies with many others."""
        self._web = Web([*chain.from_iterable(filter(None, branches.values())), *self._sinks()])
        self._buffer_references()
        for cluster in self._open_clusters():
            self._solve_or_drive(cluster)
        held = set(self.levels)
        self._settle_undriven(self._open_clusters())
        self._load_resistors_between(held, carriers)

    def _open_clusters(self) -> list[Cluster]:
        """The groups of buses that have no level yet."""
        return list(self._web.clusters(self._wiring.buses, self.levels))

    def _settle_undriven(self, undriven: list[Cluster]) -> None:
        self._quiet = self._quiet_buses(undriven)
        resting = [cluster for cluster in undriven if not self._solve_undriven(cluster)]
        self.levels.update({bus: level for cluster in resting for bus, level in self._at_rest(cluster)})

    def _load_resistors_between(self, held: set[Bus], carriers: set[str]) -> None:
        """Those from one held bus straight to another, which are in no cluster. `carriers` are parts of feeds."""
        for branch in self._web.branches:
            is_direct = branch.role == "resistor" and branch.first in held and branch.second in held
            if is_direct and branch.element.key not in carriers and not self._is_solved(branch):
                self._solve(Cluster([], [branch], [branch.first, branch.second]))

    def _is_solved(self, branch: Branch) -> bool:
        return any(load.branch is branch for load in self.loads.get(branch.element.key, ()))

    def _sinks(self) -> Iterator[Branch]:
        """An open-drain pin is a switch to its chip's ground."""
        for bus, pins in self._pins.items():
            if bus in self._buses_where_a_pin["sinks"]:
                sinking = next(pin.chip for pin in pins if pin.action == "sinks")
                if ground := next((each for each in sinking.buses if each.is_ground), None):
                    yield Branch(sinking.element, "variable", bus, ground, (CLOSED_OHMS, OPEN_OHMS))

    def _buffer_references(self) -> None:
        """A follower hands on the steady voltage of a rail or of a divider, as that of a virtual ground does."""
        for chip in self._wiring.chips.values():
            for source, output in followers(chip):
                for cluster in self._web.clusters([source], self.levels):
                    if self._is_divider(cluster) and not self._couplings(cluster):
                        self._solve(cluster)
                level = self.levels.get(source, UNKNOWN)
                if level.is_steady and output not in self.levels:
                    self.levels[output] = level.because(Evidence("follower", (chip.key,), source.name))

    def _quiet_buses(self, clusters: list[Cluster]) -> set[Bus]:
        """Those that hang on steady voltages, and to which no chain of capacitors brings a signal."""
        calm = [cluster for cluster in clusters if self._is_passive(cluster) and self._hangs_on_steady(cluster)]
        cluster_of = {bus: cluster for cluster in calm for bus in cluster.buses}
        quiet = self._quiet = set(cluster_of)
        disturbed = [cluster for cluster in calm if self._couplings(cluster)]
        for cluster in disturbed:
            for bus in quiet.intersection(cluster.buses):
                quiet.remove(bus)
                beyond = (self._wiring.other_end(capacitor, bus) for capacitor in bus.parts("capacitor"))
                disturbed += [cluster_of[far] for far in beyond if far in quiet]
        return quiet

    def _is_passive(self, cluster: Cluster) -> bool:
        return self._active.isdisjoint(cluster.buses)

    def _hangs_on_steady(self, cluster: Cluster) -> bool:
        is_fixed = all(len(branch.ohms) == 1 for branch in cluster.branches)
        return is_fixed and bool(cluster.ends) and all(self.levels[end].is_steady for end in cluster.ends)

    def _exposed_buses(self, unsolvable: list[Element]) -> set[Bus]:
        """Those to which something that we cannot solve may bring a voltage."""
        wiring = self._wiring
        foreign = [each for each in wiring.circuit.fitted if each.key in wiring.cut or is_simulated_source(each)]
        loaded = self._buses_loaded_by([*wiring.connectors.values(), *unsolvable, *foreign])
        return loaded | self._buses_where_a_pin["strays"]

    def _buses_loaded_by(self, parts: list[Element]) -> set[Bus]:
        """Those on which the parts have pins, but for the bus that such a part is a link of."""
        return {bus for part in parts for bus in self._wiring.buses_of(part) if part.key in bus.elements}

    def _solve_or_drive(self, cluster: Cluster) -> None:
        if self._is_divider(cluster) and self._solve(cluster):
            return
        has_source = not self._is_passive(cluster) or any(not end.is_ground for end in cluster.ends)
        # All are found before any is kept, so that none counts as a supply of another.
        driven = {bus: level for bus in cluster.buses if (level := self._driven_level(bus, cluster, has_source))}
        self.levels.update(driven)

    def _is_divider(self, cluster: Cluster) -> bool:
        """Fixed parts between different steady voltages, which feed nothing but inputs."""
        driven = self._buses_where_a_pin["drives"]
        if len(cluster.ends) < 2 or any(bus in self._exposed or bus in driven for bus in cluster.buses):
            return False
        ends = [self.levels[end] for end in cluster.ends]
        if len({level.ends for level in ends}) < 2 or any(
            level.form == "swinging" or not level.known for level in ends
        ):
            return False
        if any(len(branch.ohms) > 1 for branch in cluster.branches):
            return False
        ambiguous = [bus for bus in cluster.buses if bus in self._buses_where_a_pin["may drive"]]
        return not ambiguous or (len(ambiguous) == 1 and self._is_measured(ambiguous[0], cluster))

    def _is_measured(self, bus: Bus, cluster: Cluster) -> bool:
        """Whether a pin that could be an output is there to measure a divider."""
        pins = [pin for each in cluster.buses for pin in self._pins.get(each, ())]
        if len(pins) > 1 or any(each.parts("transistor", "led", "optocoupler") for each in cluster.buses):
            return False
        resistors = [branch for branch in cluster.branches if branch.role == "resistor"]
        return len(resistors) > 1 and sum(branch.ohms[0] for branch in resistors) >= _LEAST_DIVIDER_OHMS

    def _driven_level(self, bus: Bus, cluster: Cluster, has_source: bool) -> Level | None:
        """The bound on a net that chips drive, or that is pulled up for them. None leaves it to its cluster."""
        pins = self._pins.get(bus)
        sensed, straying = self._buses_where_a_pin["senses"], self._buses_where_a_pin["strays"]
        if not pins or bus in sensed or bus in straying or not self._may_be_signal(bus):
            return None
        branches = self._web.at(bus)
        drivers = [pin for pin in pins if pin.action in ("drives", "may drive")]
        pulls = self._pulls(bus, branches, is_driven=bool(drivers)) if branches else []
        driving = _deciding(drivers)
        if bus.connectors and not pulls and not driving and (pulls := self._distant_pull(cluster)):
            driving = _deciding(pins)
        if not driving and not has_source:
            # Nothing else is there, so the chip sets the pin itself, as it does that of a timing resistor.
            driving = _deciding(pins)
        if not driving:
            is_pulled_up = any(level.known and level.volts for level in pulls)
            if not is_pulled_up or not (drivers or bus.connectors or self._is_only_pulled(bus, branches)):
                return None
        levels = [pin.span for pin in driving] + pulls
        if branches:
            levels += self._switched_supplies(bus, branches)
            if any(_is_led_into(bus, each) for each in branches) and not any(pin.chip.is_logic for pin in pins):
                # While an LED's driver is off, its pin rises towards the LED's supply.
                levels += [self.levels[end] for end in cluster.ends]
        return self._bound_of(*levels)

    def _is_only_pulled(self, bus: Bus, branches: list[Branch]) -> bool:
        """Whether all its branches are one resistor to a bus that has its level."""
        return len(branches) == 1 and branches[0].role == "resistor" and branches[0].other_end(bus) in self.levels

    def _may_be_signal(self, bus: Bus) -> bool:
        if bus in self._stiff:
            return False
        if not bus.is_smoothed or not bus.connectors:
            return True
        is_supply = bus.smoothing_f >= assumed().bulk_f or bus.has_supply_name
        # A pin of no stated kind, on a chip that is no logic, may be a switch's or a sensor's in a supply's line.
        is_doubtful = any(pin.action == "may drive" and not pin.chip.is_logic for pin in self._pins.get(bus, ()))
        return not is_supply and not (is_doubtful and not self._web.at(bus))

    def _pulls(self, bus: Bus, branches: list[Branch], is_driven: bool) -> list[Level]:
        """The supplies that resistors pull it to. One that is divided down for the pin does not count."""
        pulls = []
        for branch in branches:
            if branch.role != "resistor":
                continue
            far = branch.other_end(bus)
            if far.is_ground and is_driven:
                return []
            level = self.levels.get(far)
            # Against a low resistor, whatever is on a connector is no logic output.
            is_pull = branch.ohms[0] >= _LEAST_PULL_OHMS or is_driven or not bus.connectors
            if level and level.known and is_pull and not far.is_ground:
                pulls.append(level.because(Evidence("pull", (branch.element.key,), far.name)))
        return pulls

    def _distant_pull(self, cluster: Cluster) -> list[Level]:
        """The one supply of a small cluster, if only pull-up resistors lead to it."""
        supplies = [end for end in cluster.ends if not end.is_ground]
        if len(supplies) != 1 or len(cluster.buses) > _LINE_BUSES:
            return []
        ways = [each for each in cluster.branches if supplies[0] in (each.first, each.second)]
        if not all(each.role == "resistor" and each.ohms[0] >= _LEAST_PULL_OHMS for each in ways):
            return []
        return [self.levels[supplies[0]].because(Evidence("pull", (ways[0].element.key,), supplies[0].name))]

    def _switched_supplies(self, bus: Bus, branches: list[Branch]) -> Iterator[Level]:
        """What a transistor can switch onto it."""
        for branch in branches:
            if branch.role != "channel":
                continue
            far = branch.other_end(bus)
            if far in self.levels:
                yield self.levels[far]
            elif not self._may_be_signal(far):
                yield UNKNOWN

    def _solve_undriven(self, cluster: Cluster) -> bool:
        """False if it hangs on nothing but ground, or if its voltages are unknown."""
        if not self._is_passive(cluster):
            return False
        ends = [self.levels[end] for end in cluster.ends]
        if not all(level.known for level in ends) or not any(level.volts for level in ends):
            return False
        is_biased = len({level.ends for level in ends}) == 1 and ends[0].is_steady
        if is_biased and self._couplings(cluster):
            return False
        if not self._solve(cluster):
            self._keep(bounded_by_ends(cluster, self.levels))
        return True

    def _solve(self, cluster: Cluster) -> bool:
        ends = [self.levels[end] for end in cluster.ends]
        if not all(level.known for level in ends):
            return False
        if limit := _pair_limit(cluster):
            evidence = Evidence("interface")
            solved = solve_cluster(cluster, [Level(0, limit, evidence), GROUND])
            solved = solved and Solved(bounded_by_ends(cluster, self.levels).levels, solved.loads)
        else:
            solved = solve_cluster(cluster, ends)
        if solved:
            self._keep(self._reached(cluster, solved) if all(level.is_steady for level in ends) else solved)
        return solved is not None

    def _reached(self, cluster: Cluster, solved: Solved) -> Solved:
        """With one plain switch in it, a cluster does get to both of its states."""
        changing = [branch for branch in cluster.branches if len(branch.ohms) > 1]
        if (
            len(changing) != 1
            or any(self._pins.get(bus) for bus in cluster.buses)
            or not self._is_plain_switch(changing[0], cluster)
        ):
            return solved
        return solved._replace(levels={bus: level._replace(form="swinging") for bus, level in solved.levels.items()})

    def _is_plain_switch(self, branch: Branch, cluster: Cluster) -> bool:
        if branch.role != "channel":
            return is_a(branch.element.kind, "switch")
        dies = [die for die in self._wiring.transistors[branch.element.key] if die.drain is branch.first]
        return all(die.source in cluster.ends and die.control not in cluster.buses for die in dies)

    def _keep(self, solved: Solved) -> None:
        self.levels.update(solved.levels)
        for load in solved.loads:
            self.loads[load.branch.element.key].append(load)

    def _couplings(self, cluster: Cluster) -> dict[str, Level]:
        """The capacitors that bring a signal from outside, each with that signal."""
        found, inner = {}, set(cluster.buses)
        for bus in cluster.buses:
            for capacitor in bus.parts("capacitor"):
                far = self._wiring.other_end(capacitor, bus)
                if not far or far in inner or far in self._quiet:
                    continue
                level = self.levels.get(far, UNKNOWN)
                if not level.is_steady:
                    found[capacitor.key] = level.because(Evidence("coupled", (capacitor.key,), far.name))
        return found

    def _at_rest(self, cluster: Cluster) -> Iterator[tuple[Bus, Level]]:
        """What is left to say of a cluster that nothing drives with direct current."""
        ends = [self.levels[end] for end in cluster.ends]
        is_biased = bool(ends) and all(level.is_steady for level in ends) and self._is_passive(cluster)
        couplings = self._couplings(cluster) if is_biased else {}
        if couplings and all(level.known for level in couplings.values()):
            # A capacitor hands on the swing of its other side, in either direction.
            signal, rest = hull(couplings.values()), hull(ends)
            swing = signal.high - signal.low
            level = signal._replace(low=rest.low - swing, high=rest.high + swing)
            yield from ((bus, level) for bus in cluster.buses)
            self.coupled.update(couplings if not rest.volts and len(couplings) == 1 else {})
            return
        for bus in cluster.buses:
            if level_of_line := _line_level(bus):
                yield bus, level_of_line


def _buses_by_action(pins_on: Mapping[Bus, list[SignalPin]]) -> Mapping[Action, set[Bus]]:
    buses = defaultdict(set)
    for bus, pins in pins_on.items():
        for pin in pins:
            buses[pin.action].add(bus)
    return buses


def _bound_of(*levels: Level) -> Level:
    """From ground to the furthest of them."""
    return hull([GROUND, *levels]) if all(level.known for level in levels) else UNKNOWN


def _is_led_into(bus: Bus, branch: Branch) -> bool:
    return branch.second is bus and not branch.first.is_ground and is_a(branch.element.kind, "led")


def _deciding(pins: list[SignalPin]) -> list[SignalPin]:
    """Those whose supplies bound their net. Chips on one line share its logic level, so the known ones tell it."""
    known = [pin for pin in pins if pin.span.known]
    if len(known) < len(pins) and not any(pin.chip.is_logic for pin in known):
        sure = [pin for pin in pins if pin.action == "drives"]
        if not all(pin.span.known for pin in sure):
            return sure
    return [pin for pin in known if pin.action == "drives" or pin.chip.is_logic] or known


def _line_level(bus: Bus) -> Level | None:
    """A line of a standard interface, between its connector and a coupling capacitor."""
    if bus.is_smoothed or not bus.parts("capacitor") or bus.has_supply_name:
        return None
    for patterns, volts in assumed().line_v.items():
        if any(patterns.occur_in(local_name(net)) for net in bus.nets):
            return Level(0, volts, Evidence("interface"))
    return None


def _pair_limit(cluster: Cluster) -> float | None:
    """The greatest voltage on a termination between the two lines of a standard pair."""
    if len(cluster.ends) != 2 or any(branch.role != "resistor" for branch in cluster.branches):
        return None
    if any(end.is_ground for end in cluster.ends):
        return None
    one_end, other_end = cluster.ends
    if not (one := _lines_of_pairs(one_end)):
        return None
    other = _lines_of_pairs(other_end)
    for position, pair in enumerate(assumed().pairs):
        first, second = (position, "first"), (position, "second")
        if (first in one and second in other) or (first in other and second in one):
            return pair.volts
    return None


def _lines_of_pairs(bus: Bus) -> set[tuple[int, str]]:
    """The lines of standard pairs that the names of its nets, or of its first few pins, speak of."""
    names = [*map(local_name, bus.nets), *(pin.name for _, pin in bus.contacts[:8])]
    return set(chain.from_iterable(map(_pair_index().find, names)))


@cache
def _pair_index() -> Index[tuple[int, str]]:
    """Finds a pair's position among the assumptions, and which of its lines a name is that of."""
    index: Index[tuple[int, str]] = Index()
    for position, pair in enumerate(assumed().pairs):
        index.add(pair.first.text, (position, "first"))
        index.add(pair.second.text, (position, "second"))
    return index

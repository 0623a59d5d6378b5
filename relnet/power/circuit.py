"""The fitted parts by net, and the roles of their pins."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from relnet.design.classes import family, is_a
from relnet.design.element import Element
from relnet.design.model import Pin
from relnet.design.traced import Origin
from relnet.names.rails import is_ground, local_name, named_voltage
from relnet.names.vocabulary import pin_is, words
from relnet.power.assumptions import assumed

POWERED = ("ic", "module", "oscillator", "led.addressable")
SUPPLIES = ("ic.linear.regulator", "ic.linear.switcher", "ic.linear.reference", "module.power")
_ROLE_TABLES = {"diode": "diode", "led": "diode", "capacitor": "capacitor", "transistor": "transistor"}

Contact = tuple[Element, Pin]


class Channel(NamedTuple):
    """A transistor's nets."""

    control: str
    high: str
    """Collector or drain."""
    low: str


class Circuit:
    """What is connected to what, before anything is known of voltages."""

    def __init__(self, elements: Sequence[Element], stated_v: Mapping[str, float] | None = None) -> None:
        """`stated_v` are the voltages that the user gives some nets, which decide whether those are grounds."""
        self._stated_v = stated_v or {}
        self.fitted = [element for element in elements if not element.unfitted or is_net_tie(element)]
        """With the net ties, which are copper however they are marked."""
        self.counted = [element for element in self.fitted if element.counted]
        self.on_net: dict[str, list[Contact]] = defaultdict(list)
        self.nets: dict[str, list[str]] = {}
        """Each part's different nets, in the order of its pins."""
        self._positions: dict[str, list[int]] = defaultdict(list)
        """Where the parts of each class stand in `fitted`."""
        for position, element in enumerate(self.fitted):
            self._positions[element.kind].append(position)
            nets: dict[str, None] = {}
            for pin in element.part.pins:
                if net := pin.net:
                    nets[net] = None
                    self.on_net[net].append((element, pin))
            self.nets[element.key] = list(nets)
        self.on_net = dict(self.on_net)
        self._roles: dict[str, dict[str, list[str]]] = {}

    def parts(self, *kinds: str) -> list[Element]:
        """The fitted parts of these classes."""
        return self._parts_of(kind for kind in self._positions if is_a(kind, *kinds))

    def parts_other_than(self, *kinds: str) -> list[Element]:
        """The fitted parts of all but these classes."""
        return self._parts_of(kind for kind in self._positions if not is_a(kind, *kinds))

    def _parts_of(self, kinds: Iterable[str]) -> list[Element]:
        positions = chain.from_iterable(self._positions[kind] for kind in kinds)
        return [self.fitted[position] for position in sorted(positions)]

    @cached_property
    def grounds(self) -> set[str]:
        named = {net for net in self._named_grounds() if net not in self._stated_v}
        return named | {net for net, volts in self._stated_v.items() if not volts}

    def _named_grounds(self) -> set[str]:
        found = set(filter(is_ground, self.on_net))
        if not found:
            return set(filter(_may_be_return, self.on_net))
        named_vss = {net for net in found if "vss" in net.casefold()}
        if named_vss != found:
            # Beside a ground, VSS is often an amplifier's negative supply.
            found -= {net for net in named_vss if self._reaches_an_amplifier(net)}
        return {net for net in found if not self._stands_on_a_rail(net)} or found

    def _reaches_an_amplifier(self, net: str) -> bool:
        return any(is_a(element.kind, "ic.linear.amplifier") for element, _ in self.on_net[net])

    def _stands_on_a_rail(self, ground: str) -> bool:
        """A local ground that a link ties to a negative rail, as that of an inverting converter is."""
        if "_" not in local_name(ground):
            return False
        for element, _ in self.on_net[ground]:
            ohms = resistance(element)
            if is_net_tie(element) or (ohms is not None and ohms <= assumed().ground_link_ohms):
                names = map(named_voltage, self.nets[element.key])
                if any(named and named.plain and named.volts < 0 for named in names):
                    return True
        return False

    def ends(self, element: Element) -> tuple[str, str] | None:
        """The nets of a part that has just two."""
        nets = self.nets[element.key]
        return (nets[0], nets[1]) if len(nets) == 2 else None

    def roles(self, element: Element) -> Mapping[str, list[str]]:
        """The nets in each role. A stated pinout outranks the pins' names, and those a package's usual pinout."""
        if element.key not in self._roles:
            by_number = _named_roles(element)
            pinout = element.traits.pinout
            if pinout and (has_stated_pinout(element) or not by_number):
                by_number = {number: role.upper() for number, role in pinout.value.items()}
            found: dict[str, list[str]] = {}
            for pin in element.part.pins:
                if (role := by_number.get(pin.number)) and pin.net and pin.net not in found.setdefault(role, []):
                    found[role].append(pin.net)
            self._roles[element.key] = found
        return self._roles[element.key]

    def _each_once(self, element: Element, *roles: str) -> list[str]:
        """The net of each role; none at all unless each role is on exactly one."""
        nets_by_role, found = self.roles(element), []
        for role in roles:
            nets = nets_by_role.get(role, ())
            if len(nets) != 1:
                return []
            found += nets
        return found

    def poles(self, element: Element) -> tuple[str, str] | None:
        """Anode and cathode, or a polarised capacitor's plus and minus."""
        if not self.roles(element):
            return None
        nets = self._each_once(element, "A", "K") or self._each_once(element, "+", "-")
        return (nets[0], nets[1]) if nets and self.ends(element) else None

    def channel(self, element: Element) -> Channel | None:
        for roles in (("B", "C", "E"), ("G", "D", "S"), ("G", "C", "E")):
            if nets := self._each_once(element, *roles):
                return Channel(*nets)
        return None

    def supplies(self, element: Element) -> list[str]:
        """The nets that power an IC, its ground included."""
        pins = [pin for pin in element.part.pins if pin.net]
        typed = [pin for pin in pins if pin.type == "power_in"]
        named = [pin for pin in pins if pin.type != "power_out" and pin_is(pin.name, "SUPPLY")]
        nets = [pin.net for pin in typed or named if pin.net] + list(self.roles(element).get("IN", ()))
        if all(net in self.grounds for net in nets):
            # Old boards and most other netlists name no pins.
            nets += [pin.net for pin in pins if pin.net and named_voltage(pin.net)]
        outputs = self.roles(element).get("OUT", ())
        nets += [pin.net for pin in pins if pin.net and pin.net in self.grounds]
        return [net for net in dict.fromkeys(nets) if net not in outputs]

    @cached_property
    def smoothing_f(self) -> Mapping[str, float]:
        """The capacitance from each net to ground. A capacitor of unknown value counts as one that smooths."""
        farads: dict[str, float] = defaultdict(float)
        for element in self.parts("capacitor"):
            nets = self.nets[element.key]
            if not self.grounds.isdisjoint(nets):
                value = element.traits.capacitance_f
                for net in nets:
                    farads[net] += value.value if value else assumed().smoothing_f
        return dict(farads)

    def is_smoothed(self, net: str) -> bool:
        return net not in self.grounds and self.smoothing_f.get(net, 0) >= assumed().smoothing_f


def _named_roles(element: Element) -> dict[str, str]:
    """By pin number, the roles that the pins' own names tell."""
    table = "regulator" if is_a(element.kind, *SUPPLIES) else _ROLE_TABLES.get(family(element.kind), "")
    if not table:
        return {}
    role_of = words().role_of
    roles = {}
    for pin in element.part.pins:
        role = role_of.get((table, pin.name.casefold().rstrip("0123456789_")))
        if not role and table in ("diode", "transistor"):
            role = role_of.get((table, pin.number.casefold()))
        if role:
            roles[pin.number] = role
    return roles


def has_stated_pinout(element: Element) -> bool:
    """Whether the user has said which pin is which."""
    pinout = element.traits.pinout
    return pinout is not None and pinout.origin in (Origin.CONFIG, Origin.FIELD)


def has_sure_poles(element: Element) -> bool:
    """Whether the design itself says which pin is which. Libraries differ in the pin that they call 1."""
    return has_stated_pinout(element) or bool(_named_roles(element))


def is_simulated_source(element: Element) -> bool:
    """Whether it is one of KiCad's symbols for a simulator, which are not on the board."""
    return element.part.symbol.startswith("Simulation_SPICE:")


def is_net_tie(element: Element) -> bool:
    """Whether it is copper that joins nets, by its symbol or footprint."""
    names = f"{element.part.symbol} {element.part.footprint}".casefold().replace("_", "").replace("-", "")
    return element.kind == "none" and "nettie" in names


def resistance(element: Element) -> float | None:
    """That of a single resistor whose value is known."""
    ohms = element.traits.resistance_ohm
    single = is_a(element.kind, "resistor") and not is_a(element.kind, "resistor.array")
    return ohms.value if single and ohms and not ohms.assumed else None


def _may_be_return(net: str) -> bool:
    named = named_voltage(net)
    return named is not None and named.may_be_return

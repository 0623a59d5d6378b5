"""Signs that a circuit switches or oscillates, so that an operating point is not what its parts bear."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from relnet.design.classes import is_a
from relnet.design.element import Element
from relnet.power.circuit import Circuit
from relnet.prepared.regexes import own_regex
from relnet.stress.simulation.running.deck import TOP

_WAVEFORMS = "pulse|sine?|pwl|exp|sffm|am|trnoise|trrandom"
_VARYING_CARD = own_regex(
    rf"[vi]\S*\s+\S+\s+\S+\s(.*\s)?({_WAVEFORMS})\b"  # a source with a waveform
    r"|[begrcl]\S*\s+\S+\s+\S+\s.*(?<![\w/.-])(?<![vi]\()time(?![\w-])"  # a formula over time
    r"|\.model\s+\S+\s+(d_osc|d_pwm|square|triangle|sine)\b",  # XSPICE's oscillators
    re.IGNORECASE | re.DOTALL,
)
_MAX_CARD = 2000
_TIMER = own_regex(r"[a-z]{2,3}7?55[56]", re.IGNORECASE)


def signs_in_deck(by_subcircuit: Mapping[str, Sequence[str]]) -> Iterator[str]:
    """The devices that vary with time, by themselves or through their model. A library's unused models say nothing."""
    varying = _varying_models(by_subcircuit)
    devices = [card for card in by_subcircuit[TOP] if not card.startswith(".")]
    for card in (*filter(_varies, devices), *_users(devices, varying)):
        yield f"{card.split()[0]} varies with time"


def _varying_models(by_subcircuit: Mapping[str, Sequence[str]]) -> set[str]:
    """The names of the models and subcircuits that vary with time."""
    subcircuits = {name: cards for name, cards in by_subcircuit.items() if name != TOP}
    varying = {name for name, cards in subcircuits.items() if any(map(_varies, cards))}
    for card in by_subcircuit[TOP]:
        if card.startswith(".") and _varies(card):
            _keyword, name, *_ = card.casefold().split()
            varying.add(name)
    # Subcircuits within subcircuits.
    while more := {name for name, cards in subcircuits.items() if _users(cards, varying)} - varying:
        varying |= more
    return varying


def _varies(card: str) -> bool:
    return bool(_VARYING_CARD.match(card[:_MAX_CARD]))


def _users(cards: Sequence[str], models: set[str]) -> list[str]:
    instances = (card for card in cards if card.casefold().startswith(("x", "a")))
    return [card for card in instances if not models.isdisjoint(card.casefold().split())]


def signs_in_design(circuit: Circuit, simulated: Collection[str] | None = None) -> Iterator[str]:
    """The parts that switch or oscillate. `simulated` are the keys of those to look at; by default, all."""
    for element in circuit.fitted:
        if element.part.fields.get("Sim.Device", "").upper() in ("V", "I"):
            if re.fullmatch(_WAVEFORMS, element.part.fields.get("Sim.Type", ""), re.IGNORECASE):
                yield f"{element.key} varies with time"
        elif (simulated is None or element.key in simulated) and (sign := _sign(element, circuit)):
            yield f"{element.key} {sign}"


def _sign(element: Element, circuit: Circuit) -> str:
    if is_a(element.kind, "ic.linear.switcher"):
        return "is a switching regulator"
    if is_a(element.kind, "crystal", "oscillator"):
        return "oscillates"
    if is_a(element.kind, "ic") and _TIMER.match(element.part.value):
        return "is a timer"
    if not is_a(element.kind, "transistor"):
        return ""
    if coil := _coil_driven_by(element, circuit):
        return f"drives the coil {coil.key}"
    for other in _coupled_to(element, circuit):
        if other is not element and element in _coupled_to(other, circuit):
            return f"and {other.key} form a multivibrator"
    return ""


def _coil_driven_by(transistor: Element, circuit: Circuit) -> Element | None:
    channel = circuit.channel(transistor)
    if not channel:
        return None
    for net in (channel.high, channel.low):
        if net in circuit.grounds or circuit.is_smoothed(net):
            continue
        for coil in _parts_on(net, circuit, "inductor", "transformer"):
            if coil.kind != "inductor.ferrite":
                return coil
    return None


def _coupled_to(transistor: Element, circuit: Circuit) -> Iterator[Element]:
    """The transistors whose base or gate this one's collector or drain reaches through a capacitor."""
    channel = circuit.channel(transistor)
    if not channel or circuit.is_smoothed(channel.high):
        return
    for capacitor in _parts_on(channel.high, circuit, "capacitor"):
        far_nets = [net for net in circuit.nets[capacitor.key] if net != channel.high]
        for net in far_nets:
            for other in _parts_on(net, circuit, "transistor"):
                driven = circuit.channel(other)
                if driven and driven.control == net:
                    yield other


def _parts_on(net: str, circuit: Circuit, *kinds: str) -> list[Element]:
    return [element for element, _ in circuit.on_net[net] if is_a(element.kind, *kinds)]

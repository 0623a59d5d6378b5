"""Element classes: dotted names, most general first."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

T = TypeVar("T")

_REFINEMENTS = {
    "resistor": "array shunt jumper wirewound composition",
    "potentiometer": "trimmer",
    "thermistor": "",
    "varistor": "",
    "capacitor": "ceramic aluminium aluminium.polymer tantalum tantalum.polymer film mica trimmer super",
    "inductor": "ferrite power common_mode variable",
    "transformer": "power audio pulse rf flyback",
    "diode": "signal rectifier fast schottky zener tvs varactor bridge pin photo",
    "led": "infrared addressable",
    "optocoupler": "triac logic",
    "transistor": "bipolar fet fet.jfet igbt unijunction photo",
    "thyristor": "triac",
    "ic": "linear linear.regulator linear.switcher linear.amplifier linear.reference linear.interface "
    "linear.converter linear.sensor digital processor programmable "
    "memory memory.flash memory.eeprom memory.rom memory.sram memory.dram",
    "module": "power radio",
    "crystal": "resonator",
    "oscillator": "",
    "connector": "coaxial card_edge circular telephone power terminal socket",
    "switch": "pushbutton toggle dip rotary reed rocker sensitive breaker",
    "relay": "reed latching solid_state",
    "fuse": "resettable",
    "battery": "",
    "other": "antenna microphone buzzer valve display filter lamp neon motor sensor",
    "none": "",
    "unknown": "",
}

FAMILIES = tuple(_REFINEMENTS)
CLASSES = (*FAMILIES, *(f"{family}.{name}" for family, names in _REFINEMENTS.items() for name in names.split()))
"""The classes that relnet tells apart. Users may refine any of them further."""


def family(kind: str) -> str:
    return kind.partition(".")[0]


def is_a(kind: str, *ancestors: str) -> bool:
    return any(kind == ancestor or kind.startswith(f"{ancestor}.") for ancestor in ancestors)


def by_class(table: Mapping[str, T], kind: str) -> T | None:
    """The table's entry for a class, or else for its nearest ancestor."""
    while kind:
        if kind in table:
            return table[kind]
        kind = kind.rpartition(".")[0]
    return None

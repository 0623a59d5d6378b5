"""The roles of pins, and which nets are ground or a chip's supply."""

import pytest

from relnet.power.assumptions import forward_drop
from relnet.power.circuit import resistance
from tests.power.circuits import solved


def first_part(text, config=""):
    """The circuit, and its first part."""
    circuit = solved(text, config).wiring.circuit
    return circuit, circuit.fitted[0]


@pytest.mark.parametrize(
    ("chip", "nets"),
    [
        ("U1 XY1234 P:power_in=A VDD:passive=B X=C", ["A"]),
        ("U1 XY1234 VDD:passive=A VCC:power_out=B X=C Y=+5V", ["A"]),
        ("U1 XY1234 +5V A GND", ["+5V", "GND"]),
        ("U1 XY1234 P:power_in=A X=GND Y=B", ["A", "GND"]),
        ("U1 L7805 IN:passive=A OUT:power_in=B GND=GND", ["GND", "A"]),
    ],
)
def test_the_nets_that_power_a_chip(chip, nets):
    circuit, part = first_part(chip)
    assert circuit.supplies(part) == nets


@pytest.mark.parametrize(
    ("link", "is_ground"),
    [
        ("R1 0.1 LOCAL_GND -15V", False),
        ("R1 0.11 LOCAL_GND -15V", True),
        ("NT1 NetTie LOCAL_GND -0V9", False),
        ("R1 0 LOCAL_GND +0V9", True),
        ("R1 0 LOCAL_GND X", True),
    ],
)
def test_a_local_ground_on_a_negative_rail_is_none(link, is_ground):
    circuit, _ = first_part(f"{link}; C1 1u +5V GND")
    assert ("LOCAL_GND" in circuit.grounds) == is_ground


@pytest.mark.parametrize(("farads", "is_smoothed"), [("47n", True), ("46n", False), ("C", True)])
def test_the_least_capacitor_that_smooths(farads, is_smoothed):
    board = solved(f"C1 {farads} A GND; C2 1u B A")
    assert (board.wiring.circuit.is_smoothed("A"), board.bus("A").is_smoothed) == (is_smoothed, is_smoothed)
    assert not board.wiring.circuit.is_smoothed("B")
    assert board.bus("GND").smoothing_f == 0


@pytest.mark.parametrize(
    ("part", "ohms"), [("R1 1k A B", 1000), ("R1 R A B", None), ("TH1 1k A B", None), ("RN1 1k A B C D", None)]
)
def test_only_a_single_resistor_has_a_resistance(part, ohms):
    assert resistance(first_part(part)[1]) == ohms


@pytest.mark.parametrize(
    ("kind", "drop"),
    [
        ("diode", (0.4, 0.7, 1.1)),
        ("diode.schottky", (0.15, 0.35, 0.7)),
        ("led", (1.1, 2, 3.4)),
        ("optocoupler", (0.9, 1.2, 1.6)),
        ("transistor.bipolar", (0.5, 0.7, 0.95)),
    ],
)
def test_the_drop_that_is_assumed_of_a_junction(kind, drop):
    assert forward_drop(first_part("X1 Part A B", f"parts: {{X1: {{class: {kind}}}}}")[1]) == drop


def test_parts_by_class_stay_in_the_order_of_the_design():
    circuit = solved("C1 1u A B; D1 1N4148 A B; D2 BZX84C5V1 A B; D3 1N4148 A B; R1 1k A B").wiring.circuit
    assert [element.key for element in circuit.parts("resistor", "diode")] == ["D1", "D2", "D3", "R1"]
    assert [element.key for element in circuit.parts_other_than("diode.zener", "resistor")] == ["C1", "D1", "D3"]

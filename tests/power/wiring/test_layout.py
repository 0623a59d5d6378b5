"""What a bus looks like by the parts on it, and which chips have their supplies there."""

import pytest

from relnet.power.wiring.isolation import find_sides
from tests.power.circuits import mcu, solved


@pytest.mark.parametrize(
    ("circuit", "is_rail"),
    [
        ("C1 4.7u A GND", True),
        ("C1 4.6u A GND", False),
        (f"C1 4.7u A GND; {mcu('+3V3', 'A')}", False),
        ("C1 4.7u A GND; U1 L7805 IN=X OUT=A GND=GND", True),
        ("BT1 9V +=A -=GND", True),
        (mcu("A"), True),
    ],
)
def test_what_looks_like_a_rail(circuit, is_rail):
    board = solved(circuit)
    assert board.wiring.is_rail(board.bus("A")) == is_rail


@pytest.mark.parametrize(
    ("circuit", "returns"),
    [("R1 1 A GND", True), ("R1 1.1 A GND", False), ("R1 R A GND", False), ("R1 1 A GND; C1 1u A GND", False)],
)
def test_a_sense_resistor_leads_to_ground(circuit, returns):
    board = solved(circuit)
    assert board.wiring.returns_to_ground(board.bus("A")) == returns


DOUBLER = "D1 1N4148 A=IN K=A; D2 1N4148 A=A K=OUT; C1 1u A X"


@pytest.mark.parametrize(
    ("circuit", "is_pumped"),
    [
        (DOUBLER, True),
        (f"{DOUBLER}; C2 1u A GND", False),
        (f"{DOUBLER}; J1 In A GND", False),
        (DOUBLER.replace("A=IN K=A", "A=IN K=Y"), False),
        (DOUBLER.replace("A=A K=OUT", "A=Y K=OUT"), False),
        (DOUBLER.replace("D1 1N4148", "LED1 Red"), False),
    ],
)
def test_the_middle_of_a_voltage_doubler(circuit, is_pumped):
    board = solved(circuit)
    assert board.wiring.is_pumped(board.bus("A")) == is_pumped


@pytest.mark.parametrize(
    ("diode", "is_found"), [("BZX84C5V1 K=A A=GND", True), ("Zener K=A A=GND", False), ("BZX84C5V1 K=A A=X", False)]
)
def test_a_zener_of_known_voltage_to_ground(diode, is_found):
    board = solved(f"D1 {diode}")
    assert bool(board.wiring.grounded_zener(board.bus("A"))) == is_found


@pytest.mark.parametrize(
    ("chip", "supplies"),
    [
        ("XY1234 VDDIO=B VDD=A VDD=A GND=GND", ["A", "B"]),
        ("XY1234 VDD=A VCC:power_out=B", ["A"]),
        ("XY1234 VDD=A VBUS:input=B", ["A"]),
        ("XY1234 VDD:input=A X:input=B", ["A"]),
        ("XY1234 VDD=A VBUS:input=B SW=X FB=Y", ["A", "B"]),
        ("XY1234 VDD=A VS:power_in=B", ["A", "B"]),
        ("XY1234 VDD=A VS:power_in=B BOOT=X", ["A"]),
        ("XY1234 VDD=A VS:power_in=B BOOT=X; C1 1u B GND", ["A", "B"]),
        ("XY1234 VDD=A IN:passive=B", ["A"]),
        ("QQ99 IN:passive=A OUT=B symbol=Regulator_Linear:Other", ["A"]),
        ("XY1234 VDD=A VREF:power_in=B", ["A"]),
        ("INA219 VDD=A IN+:power_in=B", ["A"]),
        ("XY1234 VCC A GND", ["VCC"]),
        ("XY1234 X=VCC Y=A", []),
        ("XY1234 1=VCC 2=A", ["VCC"]),
    ],
)
def test_a_chips_supplies(chip, supplies):
    assert [bus.name for bus in solved(f"U1 {chip}").wiring.chips["U1"].supplies] == supplies


@pytest.mark.parametrize(
    ("chip", "handles_power"),
    [
        ("XY1234 SW=A FB=B", True),
        ("XY1234 BOOT=A", True),
        ("XY1234 SW=A", False),
        ("XY1234 FB=A", False),
        ("ATtiny85 BOOT=A", False),
        ("INA219 VDD=A", False),
    ],
)
def test_which_chips_handle_power(chip, handles_power):
    assert solved(f"U1 {chip}").wiring.chips["U1"].handles_power == handles_power


def test_pins_that_are_named_by_their_numbers_take_the_usual_pinout():
    assert solved("U1 AMS1117-3.3 1=GND 2=OUT 3=+12V footprint=SOT-223").volts("OUT") == 3.3


@pytest.mark.parametrize(
    ("between", "is_barrier"),
    [
        ("R1 100k GND GND2", True),
        ("R1 99k GND GND2", False),
        ("J1 Plug GND GND2", True),
        ("SW1 Power GND GND2", False),
        ("U1 XY1234 GND1=GND GND2=GND2 X=GND_ISO", True),
    ],
)
def test_what_parts_two_grounds(between, is_barrier):
    board = solved(between)
    sides = find_sides(board.wiring)
    assert (sides.get(board.bus("GND")) is not sides.get(board.bus("GND2"))) == is_barrier


def test_a_rail_called_isolated_has_a_side_only_if_one_ground_is_called_so():
    for grounds, has_side in (("GND GND_ISO", True), ("GND2_ISO GND_ISO", False), ("GND GND2", False)):
        board = solved(f"C1 1n {grounds}; C2 1n +5V_ISO A")
        sides = find_sides(board.wiring)
        assert (board.bus("+5V_ISO") in sides, board.bus("A") in sides) == (has_side, False)
    assert find_sides(solved("R1 1k A GND").wiring) == {}

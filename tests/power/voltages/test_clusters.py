"""Networks of discrete parts, solved at each extreme of their switches, drops and supplies."""

import pytest

from tests.power.circuits import mcu, near, solved


def ladder(nets):
    """Equal resistors from 10 V to ground, with so many nets between them."""
    names = ["+10V", *(f"N{n}" for n in range(1, nets + 1)), "GND"]
    return "; ".join(f"R{n} 1k {a} {b}" for n, (a, b) in enumerate(zip(names, names[1:]), 1))


def test_up_to_a_hundred_nets_are_solved_together():
    assert solved(ladder(100)).volts("N100") == 10 / 101
    assert solved(ladder(101)).volts("N100") == (0, 10)


@pytest.mark.parametrize(("keys", "highest"), [(6, 5), (7, 10)])
def test_up_to_six_switches_are_tried_in_all_their_states(keys, highest):
    switches = "; ".join(f"SW{n} Key A GND" for n in range(keys))
    assert solved(f"R1 1k +10V A; R2 1k A GND; {switches}").volts("A") == (0, highest)


def test_the_evidence_of_a_large_network_names_eight_parts():
    assert len(solved(ladder(9)).power.levels["N1"].evidence.parts) == 8


@pytest.mark.parametrize(("ohms", "amps"), [(0.5 + 1e-3, 10 / 0.501), (0.49, None)])
def test_more_than_twenty_amperes_in_a_junction_are_not_believed(ohms, amps):
    circuit = f"RN1 {ohms} +12V A symbol=Device:R_Pack02; LED1 Red A=A K=GND"
    assert solved(circuit, "parts: {LED1: {forward_voltage_v: 2}}").amps("LED1") == amps


def test_a_switch_that_would_short_a_rail_leaves_only_the_resistors_a_bound():
    board = solved("SW1 Key +5V A symbol=Switch:SW_Push; LED1 Red A=A K=GND; R1 1k A GND")
    assert (board.amps("LED1"), board.found("R1", "current_a").bound) == (None, True)


def test_a_resistor_between_two_doubtful_rails_has_the_range_of_both():
    volts = solved("BT1 '3S LiPo' +=A -=GND; BT2 18650 +=B -=GND; R1 1k A B").found("R1", "voltage_v")
    assert (volts.floor, volts.value, volts.ceiling) == (near(11.1 - 4.2), near(12.6 - 4.2), near(12.6 - 3.7))


def test_a_network_on_a_contested_rail_may_carry_nothing():
    board = solved("U1 L7812 IN=+24V OUT=+5V GND=GND; R1 1k +5V A; R2 1k A GND")
    assert (board.found("R1", "voltage_v").floor, board.power.levels["A"].contested) == (0, True)


@pytest.mark.parametrize(
    ("circuit", "role"),
    [
        (f"{mcu('+5V', 'B')}; R2 100 E GND", None),
        ("U1 LM358 V+=+12V O:output=B; R2 0 E GND", None),
        (f"{mcu('+5V', '+5V')}; R1 1k +5V B; R2 0 E GND", None),
        ("R1 47k +12V B; R2 1k E GND; C1 1u B GND", None),
        ("R1 47k +12V B; R2 1k E GND; C1 1u B +12V", None),
        ("R1 47k +12V B; R2 1 E GND; C1 1u B IN", None),
        ("R1 47k +12V B; C1 1u B IN", None),
        ("R2 1k E GND; C1 1u B IN", None),
        (f"R1 47k +12V B; R2 1k E GND; C1 1u B IN; {mcu('+5V', 'B')}", None),
        ("R1 47k X B; R2 1k E GND; C1 1u X IN", "linear"),
        (f"{mcu('+5V', 'B')}; R2 1 E GND", "switching"),
    ],
)
def test_what_tells_whether_a_transistor_switches(circuit, role):
    traits = solved(f"Q1 BC847 B=B C=C E=E; {circuit}").power.traits.get("Q1")
    assert (traits and traits.application.value) == role


def test_like_networks_keep_their_own_parts_and_supplies():
    board = solved(
        "R1 1k +10V A; R2 1k A GND; R3 1k +10V B; R4 1k B GND; R5 1k +5V C; R6 1k C GND; R7 3k +5V D; R8 1k D GND"
    )
    assert [board.volts(net) for net in "ABCD"] == [5, 5, 2.5, 1.25]
    assert [board.power.levels[net].evidence.parts for net in "AB"] == [("R1", "R2"), ("R3", "R4")]


def test_lines_with_one_driver_keep_their_own_pull_ups():
    board = solved(f"{mcu('+3V3', 'A', 'B', 'C')}; R1 10k B +5V; R2 10k C +12V")
    assert [board.volts(net) for net in "ABC"] == [(0, 3.3), (0, 5), (0, 12)]

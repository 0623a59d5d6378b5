"""Which diodes, transistors and switches are taken to carry a supply, and which way."""

import pytest

from tests.power.circuits import mcu, near, solved

LOAD = "C1 10u OUT GND"
INTO_X = "D1 SS14 A=+12V K=X"


@pytest.mark.parametrize(
    ("circuit", "carries"),
    [
        ("J1 Out X", True),
        ("D2 SS14 A=X K=OUT", True),
        ("SW1 Power X OUT", True),
        ("Q1 AO3401 G=G S=X D=OUT", True),
        ("R1 1k X GND", False),
        ("D2 SS14 A=+5V K=X", False),
        ("D2 BZX84C12 A=X K=OUT", False),
        (f"J1 Out X; {mcu('+3V3', 'X')}", False),
        ("J1 Out X; L1 10u X Y", False),
        ("J1 Out X; R1 0.5 X GND", False),
        ("J1 Out X; Q1 2N7002 G=G D=X S=GND", False),
        ("J1 Out X; Q1 2N7002 G=G D=X S=GND; C2 100n X GND", True),
        ("Q1 AO3401 G=G S=X D=OUT; Q2 AO3401 G=G D=X S=Y", False),
        ("Q1 AO3401 G=G S=X D=OUT; Q2 AO3401 G=G D=X S=Y; C2 100n X GND", True),
        ("D2 SS14 A=X K=OUT; Q1 2N7002 G=X D=Y S=Z", False),
    ],
)
def test_a_net_without_a_large_capacitor_on_a_supplys_way(circuit, carries):
    assert (("D1", "diode", "+12V") in solved(f"{INTO_X}; {circuit}; {LOAD}").feeds("X")) == carries


def test_a_transistor_alone_feeds_a_net_only_if_it_is_smoothed():
    assert solved("Q1 AO3401 G=G S=+12V D=X; C1 100n X GND").feeds("X") == [("Q1", "transistor", "+12V")]
    assert solved("Q1 AO3401 G=G S=+12V D=X; C1 1n X GND").feeds("X") == []
    assert solved("D1 SS14 A=+12V K=X; C1 100n X GND").feeds("X") == []


@pytest.mark.parametrize(
    ("parts", "net", "is_inlet"),
    [
        ("D2 SS14 A=GND K=X", "X", False),
        ("D2 1N4007 A=GND K=X", "X", True),
        ("D2 SS14 A=GND K=X; C2 100n X GND", "X", True),
        ("D2 SS14 A=GND K=VIN", "VIN", True),
    ],
)
def test_two_equal_diodes_clamp_a_line_unless_it_looks_like_an_inlet(parts, net, is_inlet):
    assert bool(solved(f"J1 In {net}; D1 SS14 A={net} K=OUT; {LOAD}; {parts}").feeds("OUT")) == is_inlet


@pytest.mark.parametrize(
    ("pins", "ways"),
    [
        ("A B", {"AB", "BA"}),
        ("A B C", {"AB", "BA", "BC", "CB"}),
        ("A GND C", {"AC", "CA"}),
        ("A UNUSED C", {"AC", "CA"}),
        ("A - C", {"AC", "CA"}),
        ("A B C D", set()),
        ("A - C D", set()),
    ],
)
def test_the_contacts_of_a_switch(pins, ways):
    board = solved(f"SW1 Power {pins}; " + "; ".join(f"C{n} 10u {net} GND" for n, net in enumerate("ABCD")))
    assert {source + net for net in "ABCD" for _, _, source in board.feeds(net)} == ways


def test_a_push_button_passes_no_supply():
    assert solved(f"SW1 Key +12V OUT symbol=Switch:SW_Push; {LOAD}").feeds("OUT") == []


def grips(circuit):
    """How Q1 feeds its source's net S from its drain's net D, and the other way."""
    board = solved(f"{circuit}; C1 10u S GND; C2 10u D GND")
    feeds = board.power.supplies.feeds
    return [" ".join(f"{feed.role} {feed.grip}" for feed in feeds.get(board.bus(net), ())) for net in "SD"]


N_FET, P_FET = "Q1 AO3400 G=G S=S D=D", "Q1 AO3401 G=G S=S D=D"
DRIVER, AMPLIFIER = "U1 XY1234 VDD=+24V X={}", "U1 LM358 V+=+24V O:output={}"
FOLLOWER, IDEAL_DIODE = ["linear may pass", ""], ["transistor passes", ""]
P_SWITCH = ["transistor may pass back", "transistor may pass"]
N_SWITCH = ["transistor may pass"] * 2


@pytest.mark.parametrize(
    ("circuit", "expected"),
    [
        (N_FET, FOLLOWER),
        (f"{N_FET}; {DRIVER.format('G')}", N_SWITCH),
        (f"{N_FET}; {AMPLIFIER.format('G')}", FOLLOWER),
        (f"{N_FET}; R1 1k G GND; R2 1k G X; R3 1k X Y; {DRIVER.format('Y')}", N_SWITCH),
        (f"{N_FET}; R1 1k G +24V; R2 1k +24V Y; {DRIVER.format('Y')}", FOLLOWER),
        (f"{N_FET}; R1 1k G GND; R2 1k GND Y; {DRIVER.format('Y')}", FOLLOWER),
        (f"{N_FET}; R1 1k G X; Q2 2N7002 G=Y D=X S=GND; {DRIVER.format('X')}", FOLLOWER),
        (f"Q1 BC847 B=G E=S C=D; {DRIVER.format('G')}", FOLLOWER),
        ("Q1 BC857 B=G E=S C=D; D1 BZX84C12 A=GND K=G", ["", "transistor may pass"]),
        (f"{P_FET}; D1 BZX84C12 A=GND K=G", P_SWITCH),
        (P_FET.replace("G=G", "G=+5V"), IDEAL_DIODE),
        (P_FET.replace("G=G", "G=VBUS") + "; J1 In VBUS", IDEAL_DIODE),
        (f"{P_FET}; U1 L7805 IN=+12V OUT=G GND=GND", IDEAL_DIODE),
        (f"{P_FET}; J1 In G", P_SWITCH),
        (f"{P_FET}; C3 10u G GND", P_SWITCH),
        (P_FET.replace("G=G", "G=VBUS"), P_SWITCH),
    ],
)
def test_how_a_transistors_gate_decides_what_it_passes(circuit, expected):
    assert grips(circuit) == expected


@pytest.mark.parametrize(("resistors", "expected"), [(8, N_SWITCH), (9, FOLLOWER)])
def test_a_gates_driver_is_looked_for_behind_eight_resistors(resistors, expected):
    chain = "; ".join(f"R{n} 1k G{n or ''} G{n + 1}" for n in range(resistors))
    assert grips(f"{N_FET}; {chain}; {DRIVER.format(f'G{resistors}')}") == expected


FOLLOWED = "R1 2.2k IN B; D1 BZX84C12 A=GND K=B; Q1 BC817 B=B C=IN E=OUT; C1 10u OUT GND; C2 10u IN GND; R2 113 OUT GND"


def test_a_follower_needs_more_than_its_zeners_voltage():
    assert solved(FOLLOWED, "rails: {IN: 12}").volts("OUT") == (0, 12)


def test_the_range_of_a_followers_loss():
    # The output is between 10.21 V and 12.34 V, and the load 113 Ω.
    close = solved(FOLLOWED, "rails: {IN: 12.1}").found("Q1", "power_w")
    assert (close.floor, close.value, close.ceiling) == (0, near(0.8 * 0.1), near((12.1 - 10.21) * 12.34 / 113))
    assert solved(f"{FOLLOWED}; J1 In IN GND", "rails: {OUT: 11}").found("Q1", "power_w") is None


@pytest.mark.parametrize(("supply", "span"), [(0.5, (0, 0.5)), (-1, None)])
def test_a_diode_passes_nothing_below_ground(supply, span):
    board = solved(f"D1 1N4148 A=A K=OUT; C2 10u A GND; {LOAD}", f"rails: {{A: {supply}}}")
    assert (board.span("OUT") if "OUT" in board.power.levels else None) == span
    assert not span or board.volts("OUT") == 0


def test_the_range_of_a_droppers_current():
    amps = solved(f"R1 1k +12V OUT; D1 BZX84C10 A=GND K=OUT; {LOAD}; {mcu('OUT')}").found("R1", "current_a")
    assert (amps.floor, amps.value, amps.ceiling) == (near(0.0013), near(0.002), near(0.0027))
    close = solved(f"R1 1k +10V5 OUT; D1 BZX84C10 A=GND K=OUT; {LOAD}; {mcu('OUT')}")
    assert close.found("R1", "current_a").floor == 0


def test_a_zener_at_its_supplys_voltage_does_not_conduct():
    board = solved(f"R1 100 +10V OUT; D1 BZX84C10 A=GND K=OUT; {LOAD}; {mcu('OUT')}")
    assert board.power.levels["OUT"].evidence.kind == "resistor"


def test_a_stated_current_that_a_resistor_cannot_pass_leaves_a_bound():
    assert solved(f"R1 100 +0V9 OUT; {LOAD}; {mcu('OUT')}", "parts: {U9: {current_a: 0.01}}").volts("OUT") == (0, 0.9)


def test_a_filter_on_a_bounded_or_negative_rail():
    assert solved(f"R1 10 5-9V OUT; J1 In 5-9V GND; {LOAD}; {mcu('OUT')}").volts("OUT") == (5, 9)
    assert solved(f"R1 10 -5V OUT; {LOAD}; {mcu('OUT')}").span("OUT") == (-5, -4.5)


@pytest.mark.parametrize(
    ("circuit", "feed"),
    [
        ("R1 100k +12V OUT", "R1"),
        ("R1 101k +12V OUT", None),
        ("R1 100 +12V OUT; R2 50 +12V OUT", "R2"),
        ("R1 100 +12V OUT; R2 100 +5V OUT", None),
        ("R1 100 +12V OUT; J1 In OUT GND", None),
        ("R1 100 A OUT; C2 10u A GND", None),
        ("R1 100 A OUT; C2 10u A GND; J1 In A GND", "R1"),
        ("R1 100 A OUT; J1 In A GND", None),
        ("R1 100 A OUT; U1 L7805 IN=+12V OUT=A GND=GND", "R1"),
        ("R1 R +12V OUT", None),
    ],
)
def test_the_one_resistor_that_feeds_a_supply_pin(circuit, feed):
    feeds = solved(f"{circuit}; {LOAD}; {mcu('OUT')}").feeds("OUT")
    assert [ref for ref, _, _ in feeds] == ([feed] if feed else [])


@pytest.mark.parametrize(("more", "fed"), [("", []), ("R2 1k +5V GND", ["+5VA"]), ("R2 1k +5VA GND", ["+5V"])])
def test_of_two_named_rails_the_busier_feeds_the_other(more, fed):
    board = solved(f"R1 10 +5V +5VA; {mcu('+5V')}; {mcu('+5VA', ref='U8')}; {more}")
    assert [net for net in ("+5V", "+5VA") if board.feeds(net)] == fed


@pytest.mark.parametrize(
    ("ohms", "load", "volts"),
    [
        (10, f"{mcu('OUT')}; {mcu('OUT', ref='U8')}", 12),
        (11, f"{mcu('OUT')}; {mcu('OUT', ref='U8')}", (0, 12)),
        (11, "U1 QQ99 VI=OUT VO=X GND=GND symbol=Regulator_Linear:Other", (0, 12)),
        (11, "U1 XY1234 VIN=OUT GND=GND", 12),
        (221, mcu("OUT"), (0, 12)),
    ],
)
def test_a_filter_for_a_converter_or_several_chips_has_ten_ohms_at_most(ohms, load, volts):
    assert solved(f"R1 {ohms} +12V OUT; {LOAD}; {load}").volts("OUT") == volts


def test_two_transistors_pass_a_supply_only_back_to_back():
    assert solved(f"Q1 AO3401 G=G D=+12V S=X; Q2 AO3401 G=G S=X D=OUT; {LOAD}").volts("OUT") == 12
    assert solved(f"Q1 AO3401 G=G S=+12V D=X; Q2 AO3401 G=G S=X D=OUT; {LOAD}").volts("OUT") != 12


def test_a_diode_from_a_switch_node_passes_no_supply():
    buck = "U1 TPS54202 VIN=+12V SW=VCC GND=GND; L1 10u VCC Y; C2 22u Y GND; U2 XY1234 VDD=VCC"
    assert solved(f"{buck}; D1 SS14 A=X K=VCC; C3 10u X GND").feeds("VCC") == [("U1", "switch_node", None)]


def test_a_filter_to_a_rail_below_a_volt():
    assert solved(f"R1 10 +0V9 OUT; {LOAD}; {mcu('OUT')}").span("OUT") == (0.81, 0.9)


def test_a_filter_behind_one_that_has_no_single_supply():
    board = solved(f"R1 100 +12V A; R2 100 +5V A; {mcu('A', ref='U8')}; R3 100 +12V OUT; {LOAD}; {mcu('OUT')}")
    assert board.feeds("OUT") == [("R3", "resistor", "+12V")]


@pytest.mark.parametrize(("fet", "inlet", "volts"), [("AO3401", "+12V", 12), ("AO3400", "-12V", -12)])
@pytest.mark.parametrize(
    "gate", ["G=GND", "G=G; R2 10k G GND", "G=G; R2 10k G GND; R3 1M G BUS; D1 SMAJ15CA G BUS; C2 10n G BUS"]
)
def test_a_fet_against_a_reversed_supply_passes_it_from_its_connector(fet, inlet, volts, gate):
    board = solved(f"J1 In {inlet} GND; C1 10u BUS GND; R1 120 BUS GND; Q1 {fet} D={inlet} S=BUS {gate}")
    assert (board.volts("BUS"), board.fed_by("BUS")) == (volts, [("Q1", "transistor", inlet)])
    assert (board.fed_by(inlet), board.amps("Q1")) == ([("J1", "inlet", None)], 0.1)


@pytest.mark.parametrize(
    ("port", "gate"), [("PORT", f"R2 10k G GND; {mcu('+3V3', 'G')}"), ("PORT", "R2 10k G X"), ("OUT", "R2 10k G GND")]
)
def test_a_fet_that_is_switched_or_feeds_an_outlet_is_no_such_guard(port, gate):
    board = solved(f"J1 Port {port} GND; C1 10u +12V GND; Q1 AO3401 G=G D={port} S=+12V; {gate}")
    assert board.fed_by(port) == [("Q1", "transistor", "+12V")]


def test_an_n_channel_fet_switches_a_negative_supply_from_its_source():
    board = solved("J1 In -12V GND; Q1 AO3400 G=G S=-12V D=BUS; C1 10u BUS GND")
    assert (board.volts("BUS"), board.rail("BUS").parent) == (-12, "-12V")

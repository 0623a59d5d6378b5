"""Further faults in the supplies: the rails as the FMECA sees them, and how an upset spreads over them."""

import pytest
from pytest import approx

from relnet.analysis.fmeca.consequences import Consequences, Note, State, Upset
from relnet.analysis.fmeca.effects.sentences import local_effect, rail_sentences
from relnet.analysis.fmeca.ratings import is_newly_beyond
from relnet.analysis.fmeca.supplies.overvoltage import clamps_on, overstressed_on, signed_volts
from relnet.analysis.fmeca.supplies.spreading import Spread
from tests.fmeca.circuits import BUCK, CHIP, FUSED_BRANCHES, JACK, MCU, ORED, ZENER
from tests.fmeca.outcomes import DETERMINED, UNTOLD
from tests.fmeca.solving import effect_of, grid_of
from tests.fmeca.test_sentences import FOLLOWER
from tests.fmeca.test_supplies import BOOST, INLET, L7805

REGULATED = f"{INLET}U1 {L7805.format('+12V', '+5V')}\nC1 1uF +5V GND\n"
NEGATIVE = f"J2 Barrel_Jack -12V GND {JACK}\n"
ENABLED = "U2 AP2112K-3.3 +5V:VIN:power_in GND:GND:power_in {}:EN:input +3V3:VOUT:power_out\nC2 1uF +3V3 GND\n"
AMPLIFIER = "LM358 {}:V+:power_in GND:V-:power_in"


def statuses(grid, **upset):
    return {net: state.status for net, state in Spread(grid, Upset(**upset)).changed.items()}


@pytest.mark.parametrize(
    ("pin", "more", "enabled_by"),
    [
        ("+12V", "", ("+12V",)),
        ("EN", "R1 10k EN +12V\nR2 10k EN GND\nC3 1nF EN +5V", ("+12V",)),
        ("EN", "R1 10k EN +12V\nR2 10k EN +5V", ()),
        ("EN", "R1 10k EN +3V3", ()),
        ("GND", "", ()),
    ],
    ids=["on a rail", "divider", "two rails", "its own output", "ground"],
)
def test_the_rail_that_enables_a_regulator(pin, more, enabled_by):
    (way,) = grid_of(REGULATED + ENABLED.format(pin) + more).ways_through["U2"]
    assert (way.source, way.enabled_by, way.also_needs) == ("+5V", enabled_by, ())


def test_a_regulator_senses_the_net_of_its_feedback_pin_or_of_its_divider():
    assert grid_of(BUCK + "R9 1M FB +12V").ways_through["U1"][0].senses == "+3V3"
    fixed = "U1 LM2596S-5 +12V:VIN:power_in SW:OUT:output GND:GND:power_in +5V:FB:input GND:~{ON}/OFF:input\n"
    circuit = f"{INLET}{fixed}L1 33uH SW RAW\nD1 SS34 SW:K GND:A\nC1 10uF RAW GND\nR1 0 RAW +5V\nC2 10uF +5V GND"
    (way,) = grid_of(circuit).ways_through["U1"]
    assert (way.entry, way.senses) == ("RAW", "+5V")
    assert effect_of(circuit, "R1 open").rails == {"RAW": "high", "+5V": "lost"}


def test_a_regulator_that_senses_beyond_an_open_link_stops_with_its_input():
    grid = grid_of(BUCK.replace("SW +3V3", "SW RAW") + "R9 0 RAW +3V3\nC9 1uF RAW GND")
    assert statuses(grid, opened={"R9"}, grounded={"+12V"})["RAW"] == "lost"


@pytest.mark.parametrize(
    ("circuit", "is_reference"),
    [
        ("R1 1k +12V +5V\nR2 1k +5V GND", True),
        (f"{NEGATIVE}R1 1k -12V -5V\nR2 1k -5V GND", True),
        (f"{NEGATIVE}R1 1k -12V +5V\nR2 1k +5V GND", False),
        (f"J2 Barrel_Jack +5V_B GND {JACK}\nR1 1k +5V_B +5V\nR2 1k +5V GND", False),
        (f"J2 Barrel_Jack VIN GND {JACK}\nC2 1uF VIN GND\nR1 1k VIN +5V\nR2 1k +5V GND", False),
        (f"R1 1k +12V +5V\nU1 {AMPLIFIER.format('+5V')}", False),
        ("R1 1k +12V +5V\nR2 0 +5V X\nR3 1k X GND", False),
    ],
    ids=["divider", "negative", "other sign", "equal", "unknown", "supplies an IC", "link"],
)
def test_a_net_with_a_rails_name_is_a_reference_if_a_higher_rail_feeds_it_and_nothing_runs_on_it(circuit, is_reference):
    assert bool(grid_of(INLET + circuit).references) == is_reference


def test_each_of_two_ways_gives_its_own_voltage():
    first, second = grid_of(ORED.replace("+12V_B", "+6V_B")).rail_of["VOUT"].ways
    assert first.volts - second.volts == approx(6)


def test_a_plain_connector_beside_a_regulator_is_an_outlet():
    circuit = f"{REGULATED}J2 Conn +5V GND symbol=Connector:Conn_01x02 sheet=/Out/"
    assert [way.main_key for way in grid_of(circuit).rail_of["+5V"].ways] == ["U1"]
    assert effect_of(circuit, "J2 open").units_lost == {"Out"}


def test_an_upset_reaches_back_up_the_tree_through_an_enable_pin():
    later = "U3 AP2112K-3.3 +12V:VIN:power_in GND:GND:power_in +3V3:EN:input +3V3_B:VOUT:power_out\nC3 1uF +3V3_B GND"
    grid = grid_of(REGULATED + ENABLED.format("+5V") + later)
    assert statuses(grid, grounded={"+5V"}) == dict.fromkeys(("+5V", "+3V3", "+3V3_B"), "lost")


def test_doubt_stops_at_a_fuse_that_may_open():
    grid = grid_of(FUSED_BRANCHES)
    assert statuses(grid, unsure={"VB"}, may_open={"F2"}) == {"VB": "unsure"}
    assert set(statuses(grid, unsure={"VB"})) == {"VB", "+12V", "VA", "+5V"}


def test_a_fuse_opens_on_its_branch_while_the_trunk_is_hit_too():
    grid = grid_of(FUSED_BRANCHES)
    assert statuses(grid, opened={"F2"}, raised={"+12V": State("high", 20)}) == {
        "+12V": "high",
        "VA": "high",
        "VB": "lost",
    }


def test_a_weaker_supply_that_takes_over_hands_its_voltage_on():
    grid = grid_of(ORED.replace("+12V_B", "+9V_B"))
    weaker = grid.rail_of["VOUT"].ways[1]
    assert Spread(grid, Upset(grounded={"+12V_A"})).changed["VOUT"] == ("normal", weaker.volts)
    assert "VOUT" not in Spread(grid, Upset(grounded={"+9V_B"})).changed


def test_a_way_that_is_only_in_doubt_has_not_failed():
    grid = grid_of(ORED)
    assert not Spread(grid, Upset(unsure={"+12V_A"})).takeovers
    assert not Spread(grid, Upset(grounded={"+12V_A", "+12V_B"})).takeovers


@pytest.mark.parametrize(
    ("diode", "volts", "clamps"),
    [
        ("BZX84C10 +5V:K GND:A", 11, {}),
        ("BZX84C10 +5V:K GND:A", 11.1, {"D1": 11}),
        ("BZX84C10 +5V:K X:A", 20, {}),
        ("1N4148 +5V:K GND:A", 20, {}),
    ],
)
def test_a_zener_to_ground_clamps_from_a_tenth_above_its_voltage(diode, volts, clamps):
    assert clamps_on("+5V", volts, grid_of(f"{REGULATED}D1 {diode}")) == approx(clamps)


def test_the_lowest_clamp_holds_its_whole_rail_and_a_negative_rail_keeps_its_sign():
    grid = grid_of(f"{REGULATED}{NEGATIVE}D1 BZX84C10 +5V:K GND:A\nD2 BZX84C12 +5V:K GND:A\nR1 0 +5V X\nC2 1uF X GND")
    changed = {"+5V": State("high", 20), "X": State("high", 20), "-12V": State("low", 3), "+12V": State("high")}
    assert signed_volts(changed, grid) == approx({"+5V": 11, "X": 11, "-12V": -3})


@pytest.mark.parametrize(
    ("part", "volts", "is_overstressed"),
    [
        ("C9 1uF +5V GND Voltage=10V", {"+5V": 10}, False),
        ("C9 1uF +5V GND Voltage=5V", {"+5V": 5.1}, True),
        ("C9 1uF +5V GND Voltage=4V", {"+5V": 10}, False),
        ("C9 1uF +5V -12V Voltage=20V", {"+5V": 9}, True),
        ("C9 1uF +5V -12V Voltage=20V", {"+5V": 9, "-12V": 0}, False),
        ("C9 1uF +5V X Voltage=4V", {"+5V": 9}, False),
        (f"R9 1k +5V GND {CHIP}", {"+5V": 10}, False),
        (f"R9 1k +5V GND {CHIP}", {"+5V": 10.1}, True),
        (f"R9 200 +5V GND {CHIP}", {"+5V": 10}, False),
        (f"R9 260 +5V GND {CHIP}", {"+5V": 10}, True),
        (f"U9 {MCU.format(rail='+5V')}", {"+5V": 7.1}, True),
        (f"U9 {MCU.format(rail='+12V')} +5V:PA0:input", {"+5V": 20}, False),
    ],
)
def test_a_part_on_a_high_rail_is_overstressed_if_the_fault_takes_it_beyond_its_rating(part, volts, is_overstressed):
    found = list(overstressed_on("+5V", volts, grid_of(REGULATED + NEGATIVE + part)))
    assert found == ([part.split()[0]] if is_overstressed else [])


def test_a_part_at_its_rating_was_within_it_and_still_is():
    (resistor,) = (part for part in grid_of(f"{INLET}R1 1k +12V GND {CHIP}").parts_on("+12V") if part.key == "R1")
    loads = [(0.1, 0.11), (0.05, 0.1), (0.11, 0.2)]
    assert [is_newly_beyond(resistor, "power_w", *load) for load in loads] == [True, False, False]


def test_a_part_is_unjudged_only_beyond_what_it_is_known_to_bear():
    circuit = BUCK.replace("Voltage=6.3V", "Voltage=12V").replace("Voltage=50V", "")
    assert effect_of(circuit, "R1 open").on_supplies.endswith("Whether C4 can bear it is not known.")


@pytest.mark.parametrize(
    ("capacitor", "rails", "in_doubt"),
    [
        ("+5V +5V_B", {}, set()),
        ("+5V_B +5V2", {}, set()),
        ("+5V +12V", {"+5V": "high"}, set()),
        ("+5V +4V", {}, {"+5V", "+4V"}),
        ("+5V -5V", {}, {"+5V", "-5V"}),
    ],
)
def test_a_short_lifts_a_regulators_rail_but_which_of_two_sources_gives_way_is_not_told(capacitor, rails, in_doubt):
    others = [net for net in capacitor.split() if net not in ("+5V", "+12V")]
    jacks = "".join(f"J{n} Barrel_Jack {net} GND {JACK}\nC{n} 1uF {net} GND\n" for n, net in enumerate(others, 2))
    effect = effect_of(f"{REGULATED}{jacks}C9 1uF {capacitor}", "C9 short")
    assert (effect.rails, set(effect.rails_in_doubt)) == (rails, in_doubt)


def test_a_short_across_a_buck_converter_lifts_its_output_but_one_across_a_boost_converter_is_not_told():
    assert effect_of(BUCK + "C9 1uF +12V +3V3", "C9 short").rails == {"+3V3": "high"}
    assert effect_of(BOOST + "C9 1uF +12V VF", "C9 short").rails == {}
    third = f"J9 Barrel_Jack +9V GND {JACK}\nC9 1uF +9V +3V3"
    assert effect_of(BUCK + third, "C9 short").rails == {}


def test_a_short_across_a_switch_on_an_unknown_supply_lifts_nothing():
    circuit = ORED.replace("+12V_", "VIN_") + "C9 1uF VIN_A VOUT"
    assert effect_of(circuit, "C9 short").rails == {}


@pytest.mark.parametrize(
    ("circuit", "fault", "words"),
    [
        (f"{REGULATED}R1 1k +12V +5V", "R1 open", "No steady effect."),
        (f"{REGULATED}R1 1k +5V GND", "R1 open", "No steady effect."),
        (f"{ZENER}D9 1N4148 VCC:K GND:A", "D9 open", "No steady effect, but it no longer protects VCC."),
        (f"{ZENER}R9 100k VCC GND", "R9 open", "No steady effect."),
        (f"{ZENER}D9 BZX84C15 VAMP:K GND:A", "D9 open", "No steady effect, but it no longer protects VAMP."),
        (f"{INLET}R9 0 GND AGND\nC9 1nF GND AGND", "C9 open", "No steady effect."),
        (f"{INLET}C9 1uF +12V GND", "C9 open", "No steady effect."),
        (f"{REGULATED}R9 0 +5V X\nC9 1nF +5V X", "C9 short", "No steady effect, since +5V and X are at one voltage."),
        (FUSED_BRANCHES, "F1 opens slowly", "No effect by itself, but a second fault"),
        (ORED, "C3 open", "No steady effect."),
    ],
)
def test_a_part_between_two_supplies_that_carries_neither(circuit, fault, words):
    assert effect_of(circuit, fault).local_effect.startswith(words)


def test_of_two_equal_capacitors_behind_a_rectifier_neither_is_its_reservoir():
    circuit = "D1 MB6S VP:+ GND:- A1:~ A2:~ symbol=Device:D_Bridge_+-AA\nJ1 AC A1 A2 symbol=Connector:Conn_01x02\n"
    circuit += f"C1 1000uF VP GND\nC2 1000uF VP GND\nU1 {L7805.format('VP', '+5V')}\nC3 1uF +5V GND"
    assert effect_of(circuit, "C1 open").certainty == DETERMINED
    assert effect_of(circuit.replace("C1 1000uF", "C1 X"), "C1 open").certainty == UNTOLD


def test_a_shorted_resettable_fuse_no_longer_protects():
    effect = effect_of(f"{INLET}F1 1A +12V VA symbol=Device:Polyfuse\nC1 1uF VA GND", "F1 short")
    assert effect.local_effect == "No steady effect, but an overload is no longer cut off."


def test_a_link_is_no_shunt_for_an_ic_on_one_of_its_ends():
    circuit = f"{INLET}R1 0.1 +12V VL\nC1 1uF VL GND\nU1 {AMPLIFIER.format('VL')} X:+:input\nR2 1k X GND\n"
    circuit += "".join(f"C{number} 1uF +12V GND\n" for number in range(2, 6))
    assert effect_of(circuit, "R1 short").certainty == DETERMINED


def test_a_shorted_diode_of_the_stronger_supply_feeds_nothing_back():
    effect = effect_of(ORED.replace("+12V_B", "+6V_B"), "D1 short")
    assert (effect.certainty, "drives a current" in effect.local_effect) == (DETERMINED, False)


def test_a_drifting_diode_moves_its_rail():
    assert "it moves VOUT" in effect_of(ORED, "D1 drift").local_effect


def test_the_diode_of_a_buck_converter_matters_only_when_it_shorts():
    assert effect_of(BUCK, "D1 drift").certainty == effect_of(BOOST, "L1 short").certainty == UNTOLD


def test_a_battery_that_shorts_takes_its_rail_down():
    circuit = f"BT1 CR2032 VBAT:+ GND:- symbol=Device:Battery_Cell\nU1 {MCU.format(rail='VBAT')}"
    assert [effect_of(circuit, f"BT1 {mode}").rails for mode in ("short", "open", "drift")] == [
        {"VBAT": "lost"},
        {"VBAT": "lost"},
        {},
    ]


def test_a_loss_is_only_assumed_where_nothing_is_shown_to_stop():
    shown = [(BUCK, "C3 short"), (FUSED_BRANCHES, "C3 short"), (ZENER, "R1 short"), (BUCK, "C3 open")]
    assert not any(effect_of(*fault).is_loss_assumed for fault in shown)
    assert effect_of(BUCK, "L1 short").is_loss_assumed


def test_a_regulators_unit_is_lost_with_the_rail_that_another_units_fault_takes_down():
    circuit = BUCK + "C9 1uF +3V3 GND sheet=/Extra/"
    assert effect_of(circuit.replace("FB sheet=/Power/", "FB sheet=/Logic/"), "C9 short").units_lost == {
        "Power",
        "Logic",
        "Extra",
    }


def test_four_notes_are_told():
    found = Consequences(notes=[Note("stays off", (f"D{number}",)) for number in range(1, 6)])
    assert local_effect(found, ()) == "D1 stays off. D2 stays off. D3 stays off. D4 stays off."


def test_a_net_is_said_to_stay_alive_only_if_it_does():
    found = Consequences(notes=[Note("fuse acts", ("F1",), ("/VIN",))])
    assert [local_effect(found, nets) for nets in ((), ("/VIN",))] == ["F1 opens, and VIN stays alive.", "F1 opens."]


def test_a_negative_rail_is_told_with_its_sign():
    sentences = rail_sentences({"-12V": State("low", 3.333)}, grid_of(f"{NEGATIVE}C1 1uF -12V GND"))
    assert sentences == ["-12V is too low, at about -3.3 V."]


@pytest.mark.parametrize(
    ("links", "is_tree"), [("R1 0 +12V A\nR2 0 A B", True), ("R1 0 +12V A\nR2 0 A B\nR3 0 B +12V", False)]
)
def test_a_rail_with_a_ring_of_links_is_no_tree(links, is_tree):
    assert grid_of(f"{INLET}{links}\nC1 1uF B GND").rail_of["A"].is_tree == is_tree


@pytest.mark.parametrize(("volts", "sign"), [(0.5, 1), (-0.5, -1)])
def test_a_stated_voltage_gives_a_rail_its_sign(volts, sign):
    grid = grid_of(f"J1 Barrel_Jack VX GND {JACK}\nU1 {AMPLIFIER.format('VX')}", f"rails: {{VX: {volts}}}")
    assert grid.rail_of["VX"].sign == sign


def test_a_small_rail_feeds_a_smaller_reference_whatever_else_is_on_it():
    circuit = f"J1 Barrel_Jack +1V2 GND {JACK}\nR1 1k +0V6 GND\nR2 1k +0V6 X\nR3 1k +1V2 +0V6"
    assert grid_of(circuit).references == {"+0V6"}


def test_a_net_that_a_connector_may_feed_is_no_reference():
    circuit = f"{INLET}R1 1k +12V +5V\nR2 1k +5V GND\nJ2 Conn +5V X symbol=Connector:Conn_01x02"
    assert not grid_of(circuit).references


def test_a_converters_current_leaves_by_its_coil_or_diode():
    grid = grid_of(BOOST.replace("+12V:K", "RAW:K") + "R9 0 RAW +12V\nC9 1uF RAW GND")
    assert [(way.source, way.entry) for way in grid.ways_through["U1"]] == [("VF", "RAW")]


def test_a_regulator_needs_no_pin_on_its_own_output():
    regulator = "U2 AP2112K-3.3 +5V:VIN:power_in GND:GND:power_in +3V3:VBIAS:power_in +3V3:VOUT:power_out"
    assert grid_of(f"{REGULATED}{regulator}\nC2 1uF +3V3 GND").ways_through["U2"][0].also_needs == ()


def test_a_linear_regulator_with_no_feedback_pin_senses_nothing():
    assert grid_of(REGULATED).ways_through["U1"][0].senses is None


def test_a_divider_senses_its_own_rail_whatever_else_leads_to_it():
    assert grid_of("R0 1M FB +12V" + BUCK).ways_through["U1"][0].senses == "+3V3"


def test_a_bleeder_beside_a_regulator_is_not_one_of_its_parts():
    assert grid_of(f"{REGULATED}R1 1k +12V +5V").rail_of["+5V"].main_way.keys == ("U1",)


def test_of_two_working_ways_the_higher_decides():
    grid = grid_of(ORED.replace("+12V_B", "+9V_B"))
    strong, weak = grid.rail_of["VOUT"].ways
    offers = {strong: State("low", 0.25), weak: State("low", 0.5)}
    assert Spread(grid, Upset(offers=offers)).changed["VOUT"] == ("low", 0.5)
    for unknown, known in ((strong, weak), (weak, strong)):
        offers = {unknown: State("low"), known: State("low", 0.5)}
        assert Spread(grid, Upset(offers=offers)).changed["VOUT"] == ("low", 0.5)


def test_a_takeover_is_told_under_its_rails_name():
    grid = grid_of(ORED + "R9 0 VOUT X\nC9 1uF X GND")
    spread = Spread(grid, Upset(grounded={"+12V_A"}))
    assert [takeover.net for takeover in spread.takeovers.values()] == ["VOUT"]


def test_a_short_between_two_grounds_changes_nothing():
    effect = effect_of(f"{INLET}C1 1uF +12V GND\nC2 1uF +12V AGND\nC9 1nF GND AGND", "C9 short")
    assert (effect.rails, "at one voltage" in effect.local_effect) == ({}, True)


def test_a_short_between_rails_is_harmless_only_if_the_lower_bears_the_higher():
    """4.6 V are within a tenth of 5.1 V, but 5.1 V are not within a tenth of 4.6 V."""
    circuit = f"J1 Barrel_Jack +5V1 GND {JACK}\nJ2 Barrel_Jack +4V6 GND {JACK}\nC1 1uF +5V1 +4V6"
    assert set(effect_of(circuit, "C1 short").rails_in_doubt) == {"+5V1", "+4V6"}


def test_an_ic_on_a_third_rail_does_not_measure_a_link():
    circuit = f"{INLET}R1 0.1 +12V VL\nC1 1uF VL GND\nR2 1k VL GND\nU1 {AMPLIFIER.format('+12V')}\n"
    circuit += "".join(f"C{number} 1uF +12V GND\n" for number in range(2, 6))
    assert effect_of(circuit, "R1 short").certainty == DETERMINED


def test_a_rectifier_has_no_steady_state():
    circuit = "J1 AC A1 GND symbol=Connector:Conn_01x02\nT1 Transformer A1 GND S GND\nD1 1N4007 VP:K S:A\n"
    circuit += f"C1 1000uF VP GND\nU1 {L7805.format('VP', '+5V')}\nC3 1uF +5V GND"
    assert effect_of(circuit, "D1 short").certainty == UNTOLD


def test_a_shorted_follower_on_a_known_supply_gives_that_supply():
    assert "VCC is too high, at about 12 V" in effect_of(FOLLOWER, "Q1 short").on_supplies


def test_a_shorted_dropper_that_lost_little_leaves_its_rail_normal():
    circuit = f"{INLET}R1 100 +12V VCC\nD1 BZX84C11 VCC:K GND:A\nC1 1uF VCC GND\nU1 {AMPLIFIER.format('VCC')}"
    assert effect_of(circuit, "R1 short").rails == {}


def test_a_shorted_diode_between_equal_supplies_feeds_nothing_back():
    circuit = f"{INLET}D1 SS34 +12V_X:K +12V:A\nU1 {AMPLIFIER.format('+12V_X')}\nC1 1uF +12V_X GND"
    assert "drives a current" not in effect_of(circuit, "D1 short").local_effect


@pytest.mark.parametrize("part", ["C9 1uF VIN GND", "U9 LM358 VIN:V+:power_in GND:V-:power_in"])
def test_a_part_on_a_rail_of_unknown_voltage_is_taken_to_have_borne_it(part):
    circuit = f"J1 Barrel_Jack VIN GND {JACK}\nU1 X VIN:VCC:power_in\n{part}"
    grid = grid_of(circuit, "parts: {'U9, C9': {rated_voltage_v: 0.5}}")
    assert list(overstressed_on("VIN", {"VIN": 50}, grid)) == [part.split()[0]]


def test_a_capacitor_between_two_positive_rails_bears_their_difference():
    grid = grid_of(f"{REGULATED}C9 1uF +5V +12V Voltage=10V")
    assert list(overstressed_on("+5V", {"+5V": 23}, grid)) == ["C9"]


def test_a_sentence_names_the_first_of_its_parts_and_nets():
    found = Consequences(notes=[Note("limit acts", ("U1", "U2"), ("A", "B"))])
    assert local_effect(found, ("B",)) == "U1 limits the current, and A stays alive."


def test_a_shorted_fet_that_guards_a_negative_supply_changes_no_rail():
    guard = f"{NEGATIVE}Q1 2N7002 GND:G VX:S -12V:D\nU1 LM358 GND:V+:power_in VX:V-:power_in"
    effect = effect_of(f"{guard}\nC1 10uF VX GND", "Q1 short")
    assert (effect.rails, effect.rails_in_doubt) == ({}, ())


def test_a_shorted_transistor_that_may_be_a_switch_is_not_said_to_lift_its_rail():
    circuit = f"{INLET}Q1 2N7002 G:G VX:S +12V:D\nR1 10k G GND\nU1 {AMPLIFIER.format('VX')}"
    effect = effect_of(f"{circuit}\nC1 10uF VX GND", "Q1 short")
    assert (effect.rails, effect.rails_in_doubt) == ({}, ("VX",))

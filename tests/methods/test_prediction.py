"""From the models to a whole prediction: items, phases, sub-parts and warnings. The figures are worked by hand."""

from dataclasses import replace

import pytest

from relnet.design.element import Unit
from relnet.design.model import Design
from relnet.design.traced import Origin, Traced, default
from relnet.methods import predict
from relnet.methods.method import Assembly
from relnet.support.errors import InputError
from tests.methods.constants.bench import UNIT, near, part, prediction, rate, settings

SMD, THT = part("class: resistor, joints: 6", ref="R1"), part("class: resistor, joints: 2, mounting: tht", ref="R2")
USUAL_AMBIENT = default(30.0)
# MIL-HDBK-217F 17.1, in FIT
REFLOW, BY_HAND, CRIMP = 0.069, 1.3, 0.26


def predicted(design, parts=(SMD, THT), ambient_c=USUAL_AMBIENT, units=(UNIT,)):
    return predict(Assembly(Design("test", "test", ()), units, parts), ambient_c, settings(design))


def items(design, **others):
    return {(item.name, item.unit): (item.count, item.rate.fit) for item in predicted(design, **others).items}


def joints(smd, tht, unit="All"):
    counted = {("Surface-mount joints", unit): smd, ("Through-hole joints", unit): tht}
    return {key: near(value) for key, value in counted.items() if value}


@pytest.mark.parametrize(
    ("design", "expected"),
    [
        ("", joints((6, REFLOW), (2, BY_HAND))),
        ("soldering: machine", joints((6, REFLOW), (2, REFLOW))),
        ("soldering: hand", joints((6, BY_HAND), (2, BY_HAND))),
        ("interconnect: none", {}),
        # A count of the user's is taken for the commonest kind.
        ("items: {joints: {count: 50}}", joints((50, REFLOW), None, "Board")),
        ("items: {JOINTS: {count: 50, unit: all}}", joints((50, REFLOW), None)),
        ("items: {joints: {count: 0}}", {}),
        ("items: {joints: {unit: board}}", joints((6, REFLOW), (2, BY_HAND), "Board")),
        ("items: {joints: {fit: 3}}", joints((6, 3), (2, 3))),
        ("items: {joints: {connection: crimp}}", joints((6, CRIMP), (2, CRIMP))),
        ("items: {joints: {factors: {Kp: 2}}}", joints((6, 2 * REFLOW), (2, 2 * BY_HAND))),
        ("interconnect: none, items: {Fan: {fit: 900}}", {("Fan", "Board"): (1, 900)}),
        ("interconnect: none, items: {Fan: {fit: 9, count: 3, unit: All}}", {("Fan", "All"): (3, 9)}),
        ("interconnect: none, environment: GF, items: {Wire: {base_fit: 4}}", {("Wire", "Board"): (1, 4 * 2)}),
        ("interconnect: none, items: {tracks: {count: 5, fit: 2}}", {("tracks", "Board"): (5, 2)}),
        ("interconnect: none, items: {tracks: {count: 5, base_fit: 2}}", {("tracks", "Board"): (5, 2)}),
        ("interconnect: none, items: {tracks: {count: 5, connection: crimp}}", {("tracks", "Board"): near((5, CRIMP))}),
        ("interconnect: none, items: {tracks: {count: 5}}", {}),
        ("interconnect: none, items: {tracks: {fit: 2}}", {}),
        ("method: fides, interconnect: none, items: {Wire: {base_fit: 4}}", {("Wire", "Board"): (1, 4)}),
    ],
)
def test_items(design, expected):
    assert items(design) == expected


def test_joints_are_counted_in_their_own_units():
    other = Unit("Other", ())
    found = predicted("", parts=[SMD, SMD, replace(THT, unit=other)], units=[UNIT, other])
    assert [(item.unit, item.count) for item in found.items] == [("All", 12), ("Other", 2)]
    part_fit = found.parts[0].fit
    assert found.unit_fit == near({"All": 2 * part_fit + 12 * REFLOW, "Other": found.parts[2].fit + 2 * BY_HAND})
    assert found.fit == near(sum(found.unit_fit.values()))


def test_a_count_of_boards_multiplies_both_board_models():
    found = items("interconnect: board, items: {boards: {count: 3}}")
    assert {name: count for (name, _), (count, _) in found.items()} == {"Plated holes": 3, "Solder fatigue": 3}


def test_an_item_in_a_unit_that_does_not_exist_is_refused():
    with pytest.raises(InputError, match="no unit 'Al'"):
        predicted("items: {Fan: {fit: 1, unit: Al}}")


@pytest.mark.parametrize(
    ("design", "words"),
    [
        ("items: {Fan: {count: 2}}", "the item 'Fan' needs"),
        ("profile: {}", "from 1 to 100 phases"),
        (f"profile: {{{', '.join(f'p{number}: {{hours: 1}}' for number in range(101))}}}", "from 1 to 100 phases"),
        ("profile: {stored: {hours: 1, powered: no}}", "no phase is powered"),
    ],
    ids=["item", "no phase", "101 phases", "never on"],
)
def test_settings_that_are_refused(design, words):
    with pytest.raises(InputError, match=words):
        predicted(design)


@pytest.mark.parametrize(
    ("key", "lowest", "highest"),
    [
        ("mechanical: {}", 0.01, 10),
        ("altitude_m: {}", -500, 1e6),
        ("pi_process: {}", 1, 8),
        ("pi_ruggedising: {}", 1, 2),
        ("solder_fatigue: {{life_years: {}}}", 0.01, 1000),
        ("solder_fatigue: {{cycles_per_hour: {}}}", 1e-6, 1000),
        ("solder_fatigue: {{substrate_ppm: {}}}", 0, 200),
        ("profile: {{a: {{hours: 1, cycles: {}}}}}", 0, 1e9),
        ("profile: {{a: {{hours: 1, vibration_grms: {}}}}}", 0, 1000),
        ("profile: {{a: {{hours: 1, pollution: {}}}}}", 0, 16),
        ("profile: {{a: {{hours: 1, pi_application: {}}}}}", 1, 10),
    ],
)
def test_ranges_of_settings(key, lowest, highest):
    for inside, outside in ((lowest, lowest - 0.005), (highest, highest + 0.5)):
        settings(key.format(inside))
        with pytest.raises(InputError):
            settings(key.format(outside))


@pytest.mark.parametrize(
    ("design", "warning"),
    [
        ("environment: GF, quality: military, soldering: hand", ""),
        ("mechanical: van", "The mil-217f method ignores mechanical. Its conditions are: environment, ambient_c,"),
        ("method: fides, environment: GF", "The fides method ignores environment."),
        ("method: fides, interconnect: board", "ignores interconnect: board."),
        ("solder_fatigue: {life_years: 1}", "ignores solder_fatigue."),
        ("solder_fatigue: {life_years: 1}, interconnect: board", ""),
        ("method: mil-217f-count, interconnect: board", ""),
        ("method: mil-217f-count, solder_fatigue: {life_years: 1}, interconnect: board", "ignores solder_fatigue."),
        ("profile: {a: {hours: 1, cycles: 3}}", "ignores cycles."),
        ("profile: office", ""),
        ("method: fides, profile: {a: {hours: 1, cycles: 3}}", ""),
        ("method: fides, profile: {a: {hours: 1, environment: GF}}", "ignores environment."),
        ("method: fides, profile: {a: {hours: 1, powered: no}}", ""),
        ("dormant_ratio: 0.1, profile: {a: {hours: 1, powered: no}}", ""),
        ("environment: GF, profile: {a: {hours: 1, environment: GM}}", "The design's environment has no effect"),
        ("environment: GF, profile: {a: {hours: 1, environment: GM}, b: {hours: 1}}", ""),
        ("profile: {a: {hours: 1, environment: GM}}", ""),
        ("items: {tracks: {count: 5}}", "'items: tracks' is ignored"),
        ("items: {Solder points: {fit: 1}}", "'Solder points' adds to the counted joints"),
        ("items: {Solder points: {connection: crimp}}", ""),
        ("items: {Solder points: {fit: 1}}, interconnect: none", ""),
        ("items: {Fan: {fit: 1, unit: All, factors: {pi_q: 2}}}", "Fan: 'factors.pi_q' has no effect"),
    ],
)
def test_a_setting_without_effect_is_named(design, warning):
    assert [warning in text for text in predicted(design).warnings] == ([True] if warning else [])


@pytest.mark.parametrize(("method", "is_said"), [("mil-217f", False), ("mil-217f-count", True), ("nominal", False)])
def test_an_ambient_without_effect_is_named(method, is_said):
    warnings = predicted(f"method: {method}", ambient_c=Traced(50.0, Origin.CONFIG)).warnings
    assert any("ignores ambient_c" in text for text in warnings) == is_said


def test_a_parts_key_without_effect_is_named():
    resistors = [part("class: resistor, write_cycles: 5", ref=f"R{number}") for number in range(1, 9)]
    ending = ": 'write_cycles' has no effect, since the mil-217f rate does not use it."
    assert prediction(resistors[:6]).warnings == ("R1, R2, R3, R4, R5, R6" + ending,)
    assert prediction(resistors[:7]).warnings == ("R1, R2, R3, R4, R5, R6 and 1 more" + ending,)


def test_a_rules_key_need_be_read_by_only_one_of_its_parts():
    def ruled(kind, ref):
        plain = part(f"class: {kind}", ref=ref)
        spec = plain.element.spec
        spec = replace(spec, rate=replace(spec.rate, write_cycles=Traced(5, Origin.RULE, "rule ours")))
        return replace(plain, element=replace(plain.element, spec=spec))

    assert prediction([ruled("resistor", "R1"), ruled("ic.memory.eeprom", "U1")]).warnings == ()
    assert prediction([ruled("resistor", "R1")]).warnings[0].startswith("R1: 'write_cycles' has no effect")


def test_a_model_of_another_method_is_unused_and_one_of_none_is_refused():
    assert "'model' has no effect" in prediction([part("class: resistor, model: fides-mosfet")]).warnings[0]
    with pytest.raises(InputError, match="no method has a model 'RMM'"):
        prediction([part("class: resistor, model: RMM")])


def test_equal_warnings_are_gathered():
    parts = [part("class: resistor, power_ratio: 1.5", ref=ref) for ref in ("R1", "R2")]
    assert [text[:35] for text in prediction(parts).warnings] == ["R1, R2: the power ratio is above 1,"]
    assert prediction([part("class: resistor, power_ratio: 1")]).warnings == ()


@pytest.mark.parametrize(
    ("design", "hours", "conditions"),
    [
        ("", "operating", "environment ambient_c quality soldering"),
        ("interconnect: none", "operating", "environment ambient_c quality"),
        ("profile: {a: {hours: 1, environment: GM}}", "operating", "ambient_c quality soldering profile"),
        ("profile: office", "calendar", "environment ambient_c quality soldering profile dormant_ratio"),
        ("method: fides", "calendar", "ambient_c pi_process pi_ruggedising profile"),
        ("method: fides, profile: office", "calendar", "ambient_c pi_process pi_ruggedising profile"),
    ],
)
def test_the_conditions_that_a_result_names(design, hours, conditions):
    found = predicted(design)
    assert (found.hours, [key for key, _ in found.conditions]) == (hours, conditions.split())


def test_the_profile_is_named_or_spelt_out():
    own = dict(predicted("profile: {a: {hours: 3}, b: {hours: 1}}").conditions)
    assert (own["profile"].value, own["ambient_c"].value, own["environment"].value) == ("a 75%, b 25%", 30, "GB")
    assert dict(predicted("profile: office").conditions)["profile"].value == "office"


@pytest.mark.parametrize("keys", ["class: fuse", "class: fuse, fit: 10", "subparts: {wire: {base_fit: 10}}"])
@pytest.mark.parametrize(("dormant", "fit"), [("", 10 * 3 / 4), ("dormant_ratio: 0.2, ", 10 * 3 / 4 + 2 / 4)])
def test_an_unpowered_phase_counts_at_the_dormant_ratio(keys, dormant, fit):
    """A fuse has 10 FIT in GB."""
    assert rate(keys, f"{dormant}profile: {{a: {{hours: 3}}, b: {{hours: 1, powered: no}}}}").fit == near(fit)


@pytest.mark.parametrize(("ratio", "counts"), [(0, False), (0.1, True)])
def test_a_phase_that_adds_nothing_neither_warns_nor_assumes(ratio, counts):
    phases = "profile: {a: {hours: 1, powered: no, ambient_c: 200}}"
    rated = rate("class: resistor", f"dormant_ratio: {ratio}, {phases}")
    assert (bool(rated.warnings), "environment" in rated.assumed) == (counts, counts)


def test_a_phase_warms_the_part_and_the_heaviest_phase_gives_the_inputs():
    phases = "profile: {a: {hours: 1, ambient_c: 70, environment: GM}, b: {hours: 2, environment: GF}}"
    found = prediction([part("class: resistor")], phases).parts[0].rate
    alone = [rate("class: resistor", "environment: GM", 70).fit, rate("class: resistor", "environment: GF", 40).fit]
    assert [term.fit for term in found.terms] == near(alone)
    assert (found.fit, found.formula) == (near((alone[0] + 2 * alone[1]) / 3), "w1 · λ1 + w2 · λ2")
    assert dict(found.inputs)["environment"].value == "GM"
    long_and_mild = prediction([part("class: resistor")], phases.replace("hours: 2", "hours: 100")).parts[0].rate
    assert dict(long_and_mild.inputs)["environment"].value == "GF"


@pytest.mark.parametrize(
    ("keys", "fit"),
    [
        ("subparts: {coil: {base_fit: 30, factors: {pi_q: 3}}, pin: {base_fit: 2, count: 4}}", 30 * 3 + 2 * 4),
        ("operations_per_hour: 20, subparts: {a: {base_fit: 1}, b: {base_fit: 0.5, per_operation: yes}}", 1 + 10),
        ("subparts: {link: {class: fuse, count: 2}}, factors: {Kp: 3}", 2 * 10 * 3),
        ("subparts: {link: {class: fuse, base_fit: 7, factors: {pi_e: 2}}}", 7 * 2),
    ],
)
def test_sums_of_sub_parts(keys, fit):
    assert rate(keys).fit == near(fit)


def test_only_a_sub_part_of_the_same_family_takes_the_wholes_ratings():
    ratings = "rated_power_w: 5, power_w: 2, application: linear"
    dual = rate(f"class: transistor, elements: 2, {ratings}, subparts: {{a: {{class: transistor.bipolar}}}}")
    assert dual.fit == near(rate(f"class: transistor.bipolar, {ratings}").fit)
    module = rate(f"class: module, {ratings}, subparts: {{a: {{class: transistor.bipolar}}, b: {{class: resistor}}}}")
    assert [term.fit for term in module.terms] == near(
        [rate("class: transistor.bipolar").fit, rate("class: resistor").fit]
    )
    with pytest.raises(InputError, match="in sub-part 'a', 'resister' is no element class"):
        rate("subparts: {a: {class: resister}}")


@pytest.mark.parametrize(("other_fit", "is_stated"), [(18.9 * 200, True), (19.1 * 200, False)])
def test_a_guess_is_stated_from_a_twentieth_of_the_rate(other_fit, is_stated):
    """Our generic rate is 200 FIT."""
    found = prediction([part("class: other")], f"items: {{Rest: {{fit: {other_fit}}}}}")
    assert [(guess.fit, guess.share) for guess in found.basis.guesses] == ([near((200, 1 / 19.9))] if is_stated else [])


def test_guesses_are_listed_by_their_rates():
    kinds = {"X1": "other", "X2": "other.valve", "X3": "unknown", "X4": "other"}
    found = prediction([part(f"class: {kind}", ref=ref) for ref, kind in kinds.items()]).basis.guesses
    assert [(guess.refs, guess.key) for guess in found] == [
        (("X2",), "model"),
        (("X1", "X4"), "model"),
        (("X3",), "class"),
    ]


@pytest.mark.parametrize("profile", ["continuous", "office"])
def test_a_default_in_place_of_a_fides_questionnaire_is_a_guess(profile):
    def guessed(keys):
        found = prediction([part(keys)], f"method: fides-2022, profile: {profile}")
        return [(guess.key, guess.taken) for guess in found.basis.guesses]

    assert guessed("class: transistor.igbt") == [("factors.pi_pw", 10)]
    assert guessed("class: transistor.igbt, factors: {pi_pw: 2}") == []
    assert guessed("class: other") == [("model", "generic")]


@pytest.mark.parametrize(
    ("keys", "method", "is_named"),
    [
        ("", "mil-217f", True),
        ("", "mil-217f-count", True),
        ("", "fides", False),
        ("fit: 1", "mil-217f", False),
        ("base_fit: 1", "mil-217f", False),
        ("model: switch-toggle", "mil-217f", False),
        ("needed_in_operation: yes", "mil-217f", False),
        ("subparts: {a: {base_fit: 1}}", "mil-217f", False),
    ],
)
def test_a_button_is_pointed_out_until_the_user_has_spoken_of_it(keys, method, is_named):
    found = prediction([part(f"class: switch.pushbutton, {keys}"), part("class: fuse", ref="F1")], f"method: {method}")
    assert found.basis.buttons == (("X1",) if is_named else ())
    assert found.basis.button_fit == (found.parts[0].fit if is_named else 0)


def test_equal_makers_rates_are_listed_together():
    stated = {"U10": "fit: 2, fit_at_c: 40", "U2": "fit: 2, fit_at_c: 40", "U3": "fit: 3, needed_in_operation: no"}
    parts = [part(f"class: ic, part_number: LM358, {keys}", ref=ref) for ref, keys in stated.items()]
    found = prediction(parts, "environment: GF").basis.makers_rates
    assert [(one.refs, one.part_number, one.stated_at_c, one.stated_environment, one.fit) for one in found] == [
        (("U2", "U10"), "LM358", 40, "GB", near(2 * 4)),
        (("U3",), "LM358", None, "GB", near(3 * 4)),
    ]


@pytest.mark.parametrize(
    ("design", "has_one"),
    [("", True), ("interconnect: board", False), ("interconnect: none", False), ("method: fides", False)],
)
def test_the_sum_by_the_board_models_is_given_where_joints_are_counted_in_their_place(design, has_one):
    assert predicted(design).basis.board_fit == (near(predicted("interconnect: board").fit) if has_one else None)


def test_a_part_that_is_not_needed_has_a_factor_of_nothing():
    found = prediction([part("class: fuse, needed_in_operation: no"), part("class: fuse", ref="F1")])
    assert (found.basis.apart, found.basis.apart_fit, found.parts[0].rate.factors[-1].value) == (("X1",), 10, 0)


def test_the_formula_of_sub_parts_numbers_them_and_counts_only_several():
    keys = "subparts: {a: {base_fit: 1}, b: {base_fit: 2, count: 3}}"
    assert prediction([part(keys)]).parts[0].rate.formula == "λ1 + 3 · λ2"


def test_only_a_sub_part_of_the_same_family_is_used_like_the_whole():
    def relay_in(kind):
        return rate(f"class: {kind}, operations_per_hour: 50, subparts: {{a: {{class: relay}}}}").fit

    assert [relay_in("relay"), relay_in("module")] == near(
        [rate("class: relay, operations_per_hour: 50").fit, rate("class: relay").fit]
    )


@pytest.mark.parametrize(
    ("method", "joint"), [("mil-217f", "crimp"), ("nominal", "solder joint")], ids=["mil-217f", "nominal"]
)
def test_an_item_bears_the_name_of_its_connection_or_is_the_users_own(method, joint):
    found = predicted(f"method: {method}, items: {{Crimps: {{connection: crimp}}, Wires: {{base_fit: 1}}}}")
    models = {item.name: item.rate.model for item in found.items}
    assert joint in models["Crimps"].lower() and models["Wires"].startswith("Your item")


@pytest.mark.parametrize(("method", "year"), [("fides", 2009), ("fides-2022", 2022)])
def test_each_edition_of_fides_names_its_year(method, year):
    assert predicted(f"method: {method}").title == f"Based on FIDES {year}"


def test_a_profile_may_have_a_hundred_phases():
    phases = ", ".join(f"p{number}: {{hours: 1}}" for number in range(100))
    assert len(settings(f"profile: {{{phases}}}").profile) == 100


def test_a_guess_of_just_a_twentieth_is_stated():
    assert len(prediction([part("class: other")], "items: {Rest: {fit: 3800}}").basis.guesses) == 1

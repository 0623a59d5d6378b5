"""What a rate says of itself: the inputs that it lists, which of them are assumed, and the edges of its models."""

from dataclasses import replace

import pytest

from relnet.design.model import Placement
from relnet.design.traced import Origin, Traced, default
from relnet.methods import rater_for
from tests.methods.constants.bench import guessing, items, near, part, prediction, rate, settings, warmer


def listed(stressed, design=""):
    """The keys of the inputs, without the design's own."""
    inputs = dict(rater_for(stressed.air_c, settings(design))(stressed).inputs)
    return inputs.keys() - {"ambient_c", "quality", "environment", "capacitance_f"}


@pytest.mark.parametrize(
    ("volts", "rating", "ratio", "keys"),
    [
        (Origin.CONFIG, Origin.FIELD, Traced(0.2, Origin.INFERRED), {"voltage_v", "rated_voltage_v", "voltage_ratio"}),
        # Only the rating is missing, so only that is to be asked for.
        (Origin.CONFIG, Origin.DEFAULT, default(0.2), {"voltage_v", "rated_voltage_v"}),
        (Origin.DEFAULT, Origin.FIELD, default(0.2), {"voltage_ratio"}),
        (Origin.CONFIG, Origin.FIELD, Traced(0.7, Origin.CONFIG), {"voltage_ratio"}),
    ],
)
def test_a_ratio_lists_the_load_and_rating_that_it_is_the_quotient_of(volts, rating, ratio, keys):
    plain = part("class: capacitor.ceramic")
    traits = replace(plain.element.traits, rated_voltage_v=Traced(25.0, rating))
    element = replace(plain.element, spec=replace(plain.element.spec, traits=traits))
    stress = replace(plain.stress, voltage_v=Traced(5.0, volts), voltage_ratio=ratio)
    assert listed(replace(plain, element=element, stress=stress)) == keys


@pytest.mark.parametrize(
    ("keys", "environment", "is_listed"), [("", "GB", False), ("", "GF", True), ("fit_environment: GB", "GB", True)]
)
def test_the_environment_of_a_makers_rate_is_listed_where_it_matters(keys, environment, is_listed):
    assert ("fit_environment" in listed(part(f"class: ic, fit: 2, {keys}"), f"environment: {environment}")) == is_listed


@pytest.mark.parametrize(("gates", "is_assumed"), [(60_000, False), (60_001, True)])
def test_a_parts_count_beyond_the_last_row_is_an_assumption(gates, is_assumed):
    assert ("base_fit" in rate(f"model: gate-array, gates: {gates}", "method: mil-217f-count").assumed) == is_assumed


@pytest.mark.parametrize(("watts", "is_floored"), [(1e-9, True), (0.1, False)])
def test_our_floor_of_a_resistors_power_is_named(watts, is_floored):
    assert ("our floor" in rate(f"class: resistor, power_w: {watts}").note("πP")) == is_floored


def test_a_package_of_several_leds_counts_each_and_one_of_isolators_counts_pairs():
    assert rate("class: led, elements: 3").fit == near(3 * rate("class: led").fit)
    dual = rate("class: optocoupler, elements: 2").fit
    assert [rate(f"class: optocoupler, elements: {count}").fit for count in (3, 4, 5)] == near(
        [2 * dual, 2 * dual, 3 * dual]
    )


@pytest.mark.parametrize("method", ["fides", "fides-2022"])
def test_a_pitch_is_listed_only_where_it_chose_the_row(method):
    assert "pitch_mm" not in listed(part("class: ic, package: SOIC, pins: 8, pitch_mm: 1.27"), f"method: {method}")
    assert "pitch_mm" in listed(part("class: ic, package: QFN, pins: 32, pitch_mm: 0.4"), "method: fides-2022")


@pytest.mark.parametrize(("plastic", "ceramic"), [("DIP", "CERDIP"), ("QFP", "CQFP"), ("BGA", "CBGA")])
def test_a_sealed_ic_takes_the_ceramic_row_of_fides(plastic, ceramic):
    def row(keys):
        return rate(f"class: ic, pins: 40, {keys}", "method: fides-2022").note("λcase")

    assert row(f"package: {plastic}, hermetic: yes") == row(f"package: {ceramic}") != row(f"package: {plastic}")


@pytest.mark.parametrize("outline", [((0, 0), (5, 0), (5, 12.7), (0, 12.7)), ((0, 0), (5, 3), (5, 9), (0, 12.7))])
def test_solder_fatigue_takes_half_the_longest_side_of_the_outline(outline):
    """12.7 mm are 500 mils."""
    plain = part("class: ic, joints: 8")
    placed = replace(plain.element.part, placement=Placement((0, 0), "front", outline))
    found = items("interconnect: board", [replace(plain, element=replace(plain.element, part=placed))])
    assert "d 250 mils from its outline" in found["Solder fatigue"].note("λb")


def test_vitas_default_stress_is_claimed_only_for_models_that_use_it():
    kinds = ("connector", "crystal", "diode.zener", "transistor.fet", "diode", "thyristor", "transistor.bipolar")
    found = prediction([part(f"class: {kind}", ref=kind) for kind in kinds], "quality: vita-51.1")
    assert found.basis.vita_loads == ("diode", "thyristor", "transistor.bipolar")


def test_the_humidity_of_a_phase_is_given_in_percent():
    phases = "profile: {stored: {hours: 1, powered: no, ambient_c: 20, relative_humidity: 0.7}}"
    rated = rate("class: ic", f"method: fides, {phases}")
    assert (rated["Πhumidity"], rated.note("Πhumidity")) == (near(1), "70 % at 20 °C")


@pytest.mark.parametrize(
    ("keys", "design", "key"),
    [
        ("class: resistor.wirewound", "method: coefficient", "factors.a"),
        ("class: relay", "method: fides", "base_fit"),
        ("class: capacitor.tantalum", "method: fides", "factors.pi_induced"),
        ("class: relay", "method: mil-217f-count, environment: CL", "base_fit"),
    ],
)
def test_a_stand_in_is_an_assumption_and_a_resistors_own_row_is_none(keys, design, key):
    assert (key in rate(keys, design).assumed, key in rate("class: resistor", design).assumed) == (True, False)


def test_a_parts_count_of_a_model_without_an_environment_assumes_nothing():
    assert "base_fit" not in rate("class: relay", "method: mil-217f-count").assumed


@pytest.mark.parametrize(
    ("keys", "rise_c", "expected"),
    [
        ("power_w: 1, theta_ja: 10", 0, set()),
        ("power_w: 1, theta_ja: 10", 10, {"power_w", "theta_ja"}),
        ("power_w: 1", 10, {"temperature_c"}),
        ("rise_c: 5", 0, {"rise_c"}),
    ],
)
def test_a_temperature_lists_what_it_follows_from(keys, rise_c, expected):
    assert listed(warmer(part(f"class: led, {keys}"), rise_c)) == expected


def test_pins_that_are_counted_from_the_joints_have_their_origin():
    stressed = part("class: ic, joints: 8")
    assert dict(rater_for(stressed.air_c, settings(""))(stressed).inputs)["pins"].origin == Origin.CONFIG


def loaded(kind, **loads):
    plain = part(f"class: {kind}")
    return replace(plain, stress=replace(plain.stress, **loads))


def rated_at(stressed, **ratings):
    spec = replace(stressed.element.spec, traits=replace(stressed.element.traits, **ratings))
    return replace(stressed, element=replace(stressed.element, spec=spec))


def under_vita(stressed):
    return dict(rater_for(stressed.air_c, settings("quality: vita-51.1"))(stressed).inputs)


@pytest.mark.parametrize(
    ("volts", "ratio", "taken"),
    [
        (default(1.0), 0.7, 0.5),
        (Traced(1.0, Origin.DEFAULT, floor=1), 0.7, 0.7),
        (Traced(1.0, Origin.CONFIG), 0.7, 0.7),
        (Traced(1.0, Origin.CONFIG), 0.3, 0.5),
    ],
)
def test_vitas_default_hides_no_higher_ratio_of_a_load_that_is_told(volts, ratio, taken):
    assert under_vita(loaded("diode", voltage_v=volts, voltage_ratio=default(ratio)))["voltage_ratio"].value == taken


def test_a_told_load_at_vitas_very_default_does_not_claim_it():
    stressed = loaded("diode", voltage_v=Traced(1.0, Origin.CONFIG), voltage_ratio=default(0.5))
    assert prediction([stressed], "quality: vita-51.1").basis.vita_loads == ()


@pytest.mark.parametrize(("origin", "is_listed"), [(Origin.CONFIG, True), (Origin.DEFAULT, False)])
def test_under_vita_a_guessed_rating_is_asked_for_where_the_voltage_is_told(origin, is_listed):
    stressed = rated_at(loaded("diode", voltage_v=Traced(1.0, origin)), rated_voltage_v=default(10.0))
    assert ("rated_voltage_v" in under_vita(stressed)) == is_listed


@pytest.mark.parametrize(("origin", "watts"), [(Origin.CONFIG, 0.01), (Origin.DEFAULT, 0.05)])
def test_under_vita_a_resistor_dissipates_half_its_rating_unless_its_power_is_told(origin, watts):
    stressed = rated_at(loaded("resistor", power_w=Traced(0.01, origin)), rated_power_w=default(0.1))
    assert under_vita(stressed)["power_w"].value == watts


@pytest.mark.parametrize(
    ("keys", "watts"), [("voltage_v: 0, current_a: 0", 0), ("voltage_v: 12", 2), ("current_a: 1", 2)]
)
def test_a_fet_is_rated_by_what_it_switches_only_if_both_voltage_and_current_are_told(keys, watts):
    assert rate(guessing(part(f"class: transistor.fet, {keys}"), rated_power_w=40)).assumed["rated_power_w"] == watts


def test_a_bound_below_half_the_rating_replaces_vitas_default():
    def bounded(volts):
        stressed = loaded("diode", voltage_v=Traced(volts, Origin.INFERRED, bound=True))
        return rated_at(stressed, rated_voltage_v=Traced(10.0, Origin.FIELD))

    ratio = under_vita(bounded(4.0))["voltage_ratio"]
    assert (ratio.value, ratio.bound, ratio.assumed) == (0.4, True, False)
    assert prediction([bounded(5.0)], "quality: vita-51.1").basis.vita_loads == ("X1",)

"""A what-if gives what a real run with that change gives."""

import pytest
from pytest import approx

from relnet.analysis import sweep
from relnet.pipeline import Job
from relnet.report.content.verdict import gate_of
from tests.designs import netlist


def test_parts_are_alike_only_if_their_loads_and_their_air_are(study):
    circuit = "C1 1u +5V GND\nC2 1u VCC_5V GND\nC3 1u +12V GND\nC4 1u +5V GND"
    found = study(circuit, "rails: {+5V: 5, VCC_5V: 5}\nunits: {Hot: {parts: C4, rise_c: 20, duty: 0.5}}")
    assert [(group.keys, group.weight) for group in found.what_if.groups] == [
        (["C1", "C2"], 2),
        (["C3"], 1),
        (["C4"], 0.5),
    ]


def test_a_wearing_part_has_no_weight(study):
    (group,) = study("R1 1k A B", "parts: {R1: {wears: yes}}").what_if.groups
    assert group.weight == 0


def test_a_measured_temperature_stays_in_other_air(study):
    def run(ambient):
        config = f"ambient_c: {ambient}\nparts: {{U1: {{temperature_c: 70}}}}\nunits: {{design: {{duty: 0.5}}}}"
        return study("U1 LM358 A B\nU2 LM358 A B", config)

    assert run(30).what_if.under("ambient_c", 50) == approx(run(50).analyses.totals.fit)


@pytest.mark.parametrize(("key", "value"), [("ambient_c", 50), ("environment", "GM")])
def test_a_products_condition_replaces_that_of_each_board(tmp_path, key, value):
    def run(own):
        (tmp_path / "card" / "relnet.yaml").write_text(own)
        return Job(tmp_path).study

    (tmp_path / "card").mkdir()
    netlist(tmp_path / "card", "U1 LM358 A B")
    (tmp_path / "relnet.yaml").write_text("boards: {Card: {path: card, count: 2}}")
    changed = run("ambient_c: 40").what_if.under(key, value)
    assert changed == approx(
        run(f"{key}: {value}" + ("" if key == "ambient_c" else "\nambient_c: 40")).analyses.totals.fit
    )


def test_a_sweep_is_a_real_run(study):
    case = study("U1 LM358 A B").case
    swept = sweep.at_ambient(case, 60), sweep.in_environment(case, "GM"), sweep.by_method(case, "nominal")
    runs = [study("U1 LM358 A B", config) for config in ("ambient_c: 60", "environment: GM", "method: nominal")]
    assert [one.prediction.fit for one in swept] == approx([one.analyses.totals.fit for one in runs])
    assert sweep.at_ambient(case, 30) is case is sweep.by_method(case, "mil-217f")


@pytest.mark.parametrize("own", ["gates: 50", "typical_self_heating_c: 12", "temperature_c: 70", "current_a: 0.02"])
@pytest.mark.parametrize(
    "keys", [{"theta_ja": 40}, {"transistors": 900}, {"power_w": 0.2, "theta_ja": 40, "base_fit": 3}], ids=str
)
def test_a_part_that_keeps_its_loads_is_rated_as_if_loaded_anew(study, own, keys):
    def run(*more):
        return study("U1 LM358 +5V GND", f"parts: {{U1: {{{', '.join((own, *more))}}}}}")

    before, after = run(), run(*(f"{key}: {value}" for key, value in keys.items()))
    gain = before.what_if.gain(before.what_if.group_of["U1"], keys)
    assert gain == approx(after.analyses.totals.fit - before.analyses.totals.fit)


def test_only_a_part_that_differs_in_nothing_but_its_wiring_has_a_stand_in(study):
    circuit = "U1 LM358 A B C\nU2 LM358 D D E\nU3 LM358 F G H\nU4 LM358 I J K"
    # Neither the rating nor the rise of 0 °C changes the rate as it is.
    what_if = study(circuit, "parts: {U3: {rated_power_w: 1}}\nunits: {Own: {parts: U4, rise_c: 0}}").what_if
    assert [what_if.stand_in(group).keys for group in what_if.groups] == [["U1"], ["U1"], ["U3"], ["U4"]]


@pytest.mark.parametrize("config", ["quality: vita-51.1", "method: coefficient", "method: fides", "profile: office"])
def test_the_figure_alone_is_that_of_the_traced_rate(study, config):
    circuit = "R1 1k A B\nC1 1u A B\nU1 LM358 A B\nU2 LM358 A B"
    case = study(circuit, f"{config}\nparts: {{U2: {{factors: {{pi_q: 3, mine: 2}}}}}}").case
    assert [case.fit(part) for part in case.parts] == [part.fit for part in case.prediction.parts]


def test_a_bound_that_the_rate_leaves_aside_still_counts_in_the_gate(study):
    # 3.3 V across 330 Ω are at most 33 mW, which is above the usual load but within the limit.
    found = study("R1 330 +3V3 A\nU1 74HC00 A +3V3 GND", "parts: {R1: {rated_power_w: 0.125}}")
    assert found.case.parts[0].stress.power_w.assumed
    assert gate_of(found).coverage.safe_by_bound == 1

"""Three published calculations, recomputed from their own inputs, through the command line."""

import shutil

import pytest
from pytest import approx

from tests.places import FIXTURES

TRANSMITTER = FIXTURES / "fm-transmitter"


def column(rows, key):
    return [row[key] for row in rows]


def test_phase_shift_oscillator(cli_json):
    totals = cli_json("analyze", FIXTURES / "phase-shift-oscillator")["totals"]
    assert [totals[key] for key in ("fit", "mtbf_hours", "gamma_life_hours")] == approx(
        [855.9, 1168361, 11742], rel=5e-5
    )
    assert totals["probability"] == approx(0.999144, abs=5e-7)


def test_control_module(cli_json):
    totals = cli_json("analyze", FIXTURES / "control-module")["totals"]
    assert [totals[key] for key in ("fit", "mtbf_hours", "probability")] == approx(
        [1152.2595, 867860, 0.98854], rel=5e-6
    )


def test_transmitter(cli_json):
    result = cli_json("analyze", TRANSMITTER)
    totals, allocation, repair = result["totals"], result["allocation"], result["repair"]
    assert [totals["fit"], totals["mtbf_hours"], totals["probability"]] == approx([62200, 16077, 0.96337], rel=2e-5)
    assert column(result["units"], "fit") == approx([7700, 14150, 23950, 16400])
    assert [unit["counts"]["joints"] for unit in result["units"]] == [10, 13, 23, 14]
    assert allocation["required_fit"] == approx(68037, abs=0.5)
    units = allocation["units"]
    assert column(units, "share") == approx([0.1238, 0.2275, 0.3850, 0.2637], abs=5e-5)
    assert column(units, "allocated_fit") == approx([8423, 15478, 26197, 17939], abs=0.5)
    assert column(units, "required_probability") == approx([0.99496, 0.99076, 0.98440, 0.98929], abs=5e-6)
    assert column(units, "predicted_probability") == approx([0.99539, 0.99155, 0.98573, 0.99021], abs=5e-6)
    figures = [repair[key] for key in ("mean_repair_hours", "expected_repairs", "total_repair_hours")]
    assert figures == approx([1.2996, 1.0897, 1.416], rel=2e-4)
    assert repair["at_mission"] == approx(
        {"hours": 600, "availability": 0.999919, "readiness": 0.96329, "technical_use": 0.99413}, abs=5e-6
    )


def test_transmitter_refined(cli_json):
    result = cli_json("analyze", TRANSMITTER, "--config", TRANSMITTER / "refined.yaml")
    fits = {part["ref"]: part["fit"] for part in result["parts"]}
    assert [fits[ref] for ref in ("R3", "R4", "C1", "C3", "C4")] == approx(
        [912.5, 227.3, 462.2, 462.2, 1058.8], rel=5e-4
    )
    assert result["wear_out"]["parts"][0]["mean_life_hours"]["value"] == approx(3.7e5, rel=0.03)
    (gain,) = result["parameters"]
    assert [gain["nominal"], gain["allowed_low"], gain["allowed_high"]] == approx([46.81, 41.2, 52.4], rel=1e-3)
    influences = sorted(gain["influences"], key=lambda influence: influence["ref"])
    assert column(influences, "coefficient") == approx([-1, 1])
    assert column(influences, "drift_fit") == approx([858, 214], abs=0.5)
    assert column(influences, "mean_life_hours") == approx([2.95e5, 3.75e5], rel=0.03)
    survival = result["totals"]["by_unit"][1]["survival"]
    assert [survival["wear_out"], survival["parametric"]] == approx([1, 1], abs=5e-6)


@pytest.mark.parametrize(("required", "status", "words"), [("0.96", 0, "Check passed"), ("0.97", 1, "0.97 by 0.00663")])
def test_the_gate(required, status, words, tmp_path, cli):
    config = shutil.copytree(TRANSMITTER, tmp_path / "copy") / "relnet.yaml"
    config.write_text(config.read_text("utf-8").replace("probability: 0.96", f"probability: {required}"), "utf-8")
    result = cli("check", config.parent)
    assert (result.exit_code, words in result.stdout) == (status, True)

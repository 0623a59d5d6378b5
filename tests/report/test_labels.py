"""Labels and notes that must follow the settings."""

import pytest

from relnet.pipeline import make_job
from relnet.report.console.summary import headline
from relnet.report.content.verdict import key_figures
from relnet.report.phrasing.inputs_in_words import hours
from relnet.thermal.results import Neighbour, Split
from tests.power.circuits import write
from tests.stress.parts import stated

PART = "R1 1k A B sheet=/A/; R2 1k C D sheet=/B/"
RATES = "units_by: sheets\ninterconnect: none\nparts: {R1: {fit: 5000}, R2: {fit: 5000}}\n"
"""Their MTBF is 100,000 h."""


@pytest.mark.parametrize(
    ("value", "year", "expected"),
    [
        (8759, 8760, "8,759 h"),
        (8760, 8760, "8,760 h (1 year)"),
        (3999, 4000, "3,999 h"),
        (6000, 4000, "6,000 h (1.5 years at 4,000 h a year)"),
    ],
)
def test_hours_in_years(value, year, expected):
    assert hours(value, year) == expected


@pytest.mark.parametrize(("method", "years"), [("mil-217f", "25 years at 4,000 h a year"), ("fides", "11.4 years")])
def test_only_operating_hours_are_spread_over_more_years(tmp_path, method, years):
    study = make_job(write(tmp_path, PART, f"{RATES}method: {method}\nhours_per_year: 4000")).study
    assert key_figures(study)[0].remark == years
    assert dict(headline(study))["MTBF"] == f"100,000 h ({years})"


@pytest.mark.parametrize(
    ("units", "rest"), [("{}", ""), ("{A: {budget_fit: 9}}", ", but a budget of its own replaces the share of A")]
)
def test_an_allocation_names_the_units_with_a_budget(tmp_path, units, rest):
    study = make_job(write(tmp_path, PART, f"{RATES}requirements: {{fit: 1e5}}\nunits: {units}")).study
    assert study.analyses.allocation.basis == f"in proportion to the predicted rates{rest}"


@pytest.mark.parametrize(
    ("options", "has_range"), [("--to 85", False), ("--to 205", True), ("--to 85 --format csv", True)]
)
def test_a_sweep_shows_the_models_range_only_where_a_point_is_outside(cli, tmp_path, options, has_range):
    result = cli("sweep", write(tmp_path, "C1 1u A B"), "--step", "60", *options.split())
    assert result.exit_code == 0 and ("Range" in result.output) == has_range


@pytest.mark.parametrize(
    ("chassis_c", "names"),
    [
        (14.2, ["the chassis", "D2"]),
        (-14.2, ["the chassis", "D2"]),
        (0.05, ["D2", "the chassis"]),
        (0.04, ["D2"]),
    ],
)
def test_the_chassis_is_among_the_causes_of_a_rise(chassis_c, names):
    split = Split(None, 0, 0.1, (Neighbour("D2", 0.1, stated(1)),), 0, 0, 0.1, chassis_c)
    assert [name for name, _ in split.causes] == names
    assert split.rise.note.endswith(f"°C of it from {names[0]}")

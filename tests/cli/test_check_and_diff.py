import json
from xml.etree import ElementTree

import pytest

from tests.designs import netlist

OVERSTRESSED = "C7 '10u 6V3' +12V GND"
WAIVER = "check: {waivers: [{rule: overstress, ref: C7, reason: Fitted for the 5 V model only}]}"


@pytest.fixture
def check(tmp_path, cli):
    def run(circuit, config="", *options):
        (tmp_path / "relnet.yaml").write_text(config)
        return cli("check", netlist(tmp_path, circuit), *options)

    return run


@pytest.mark.parametrize(
    ("circuit", "config"),
    [
        ("C1 '1u 16V' +12V GND", "check: {fail_on: derating}"),
        ("ZZ1 x A B", "check: {fail_on: unknown-parts}"),
        ("U1 LM358 A B", "check: {max_assumed: 50%}"),
        ("R1 1k A B", "check: {fail_on: out-of-step}"),
        ("R1 1k A B", "requirements: {mtbf_hours: 1e12}"),
        ("R1 1k A B", "units: {design: {budget_fit: 0.1}}"),
    ],
)
def test_what_fails_only_when_asked(check, circuit, config):
    assert (check(circuit).exit_code, check(circuit, config).exit_code) == (0, 1)


def test_waivers(check):
    assert (check(OVERSTRESSED).exit_code, check(OVERSTRESSED, WAIVER).exit_code) == (1, 0)
    assert "waives nothing" in check("R1 1k A B", WAIVER).stdout
    assert "lacks the key 'reason'" in check(OVERSTRESSED, "check: {waivers: [{rule: overstress}]}").stderr


def test_formats(check):
    assert json.loads(check(OVERSTRESSED, "", "--format", "json").stdout)["passed"] is False
    suite = ElementTree.fromstring(check(f"{OVERSTRESSED}\nZZ1 '<b>&' A B", "", "--format", "junit").stdout)
    assert (suite.get("failures"), "<b>&" in suite.findtext(".//system-out")) == ("1", True)
    assert check(OVERSTRESSED, "", "--format", "github").stdout.startswith("::error file=")


def test_regression(check, cli, tmp_path):
    cli("analyze", netlist(tmp_path, "R1 1k A B FIT=100"), "-o", tmp_path / "released.json")
    config = "check: {baseline: released.json, max_increase: 5%}"
    assert [check(f"R1 1k A B FIT={fit}", config).exit_code for fit in (104, 106)] == [0, 1]


def test_diff_sums_to_the_total_and_ignores_re_annotation(tmp_path, cli, cli_json):
    (tmp_path / "relnet.yaml").write_text("interconnect: none")
    old = netlist(tmp_path, "R1 1k A B FIT=1\nR2 1k A B FIT=2\nR3 1k A B FIT=4", "old.net")
    new = netlist(tmp_path, "R9 1k A B FIT=1 uuid=R1\nR2 2k A B FIT=10\nR4 1k A B FIT=32", "new.net")
    cli("analyze", old, "-o", tmp_path / "old.json")
    for before in (old, tmp_path / "old.json"):
        diff = cli_json("diff", before, new)
        assert {change["ref"]: change["delta_fit"] for change in diff["changes"]} == {"R2": 8, "R3": -4, "R4": 32}
        assert diff["delta_fit"] == 36
    assert "R4" in cli("diff", old, new).stdout

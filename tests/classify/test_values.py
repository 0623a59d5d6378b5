"""Values and ratings as people write them."""

import pytest


def traits(analyze, ref, value, *fields):
    part = analyze(f"{ref} '{value}' A B {' '.join(fields)}")[ref]
    return {key: given["value"] for key, given in part["traits"].items() if given["origin"] in ("field", "inferred")}


@pytest.mark.parametrize(
    ("text", "ohms"),
    [
        *(("4k7", 4700), ("4R7", 4.7), ("0R5", 0.5), ("330R", 330), ("470e", 470), ("1M", 1e6), ("1m", 1e-3)),
        *(("330к", 330e3), ("10\u2126", 10), ("10\u03a9", 10), ("0603 10k", 1e4), ("4,7 kOhm", 4700), ("100", 100)),
    ],
)
def test_resistance(analyze, text, ohms):
    assert traits(analyze, "R1", text)["resistance_ohm"] == pytest.approx(ohms)


@pytest.mark.parametrize(
    ("text", "microfarads", "volts"),
    [
        *(("2u2", 2.2, None), (".1uF", 0.1, None), ("470uF 25V", 470, 25), ("10uF/16V", 10, 16), ("1uF/", 1, None)),
        *(("100n/50V/X7R/0603", 0.1, 50), ("22u 6V3", 22, 6.3), ("0,001uF", 0.001, None), ("0,1uF", 0.1, None)),
        *(("10мк", 10, None), ("0,1 мкФ", 0.1, None), ("1\u00b5F", 1, None), ("1\u03bcF", 1, None)),
    ],
)
def test_capacitance(analyze, text, microfarads, volts):
    found = traits(analyze, "C1", text)
    assert (found["capacitance_f"], found.get("rated_voltage_v")) == (pytest.approx(microfarads / 1e6), volts)


@pytest.mark.parametrize(("text", "farads"), [("0,47", 0.47e-6), ("100", 100e-12)])
def test_a_bare_capacitance_is_a_stated_reading(analyze, text, farads):
    given = analyze(f"C1 {text} A B")["C1"]["traits"]["capacitance_f"]
    assert (given["value"], given["origin"]) == (pytest.approx(farads), "inferred")
    assert "read as" in given["note"]


def test_ratings_in_the_value_and_in_fields(analyze):
    assert traits(analyze, "R1", "26K1 1/2W") == {"resistance_ohm": 26100, "rated_power_w": 0.5}
    assert traits(analyze, "R1", "1k", "Power=0.25W", "Tolerance=1%")["tolerance"] == 0.01
    found = traits(analyze, "C1", "1u", "Rating=25V", "Dielectric=x7r")
    assert (found["rated_voltage_v"], found["dielectric"]) == (25, "X7R")


def test_a_part_number_with_a_comma_is_one_part(analyze):
    result = analyze("Q1 BSS138PW,115 G S D")
    assert (len(result["parts"]), result["Q1"]["class"]) == (1, "transistor.fet")


@pytest.mark.parametrize(
    "marking", ["DNP", "DNI", "'10k DNM'", "NA(10k)", "10k DNP=yes", "10k Config=DNF", "10k Populate=no"]
)
def test_unfitted(analyze, marking):
    value, _, field = marking.partition(" ") if "=" in marking else (marking, "", "")
    part = analyze(f"R1 {value} A B {field}\nR2 1k A B")["R1"]
    assert (part["fitted"], part["joints"], part["fit"]) == (False, 0, 0)

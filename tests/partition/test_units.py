import random

from tests.designs import netlist


def stage(n, name):
    """A filter stage around an op-amp, fed by the stage before."""
    return f"""U{n} {name} +5V:VCC:power_in GND:GND:power_in P{n} M{n} OUT{n}
        C{n}9 100n +5V GND
        R{n}1 1k OUT{n - 1} X{n}
        R{n}2 1k X{n} P{n}
        R{n}3 1k M{n} GND
        R{n}4 1k M{n} OUT{n}
        C{n}1 1n X{n} OUT{n}
        C{n}2 1n P{n} GND"""


FLAT = "\n".join(stage(n, name) for n, name in ((1, "LM321"), (2, "OPA333"), (3, "TL071")))


def members(result):
    return {unit["name"]: {p["ref"] for p in result["parts"] if p["unit"] == unit["name"]} for unit in result["units"]}


def test_a_flat_design_falls_into_its_stages_despite_the_supply(analyze):
    units = members(analyze(FLAT))
    assert list(units) == ["Amplifier (U1)", "Amplifier (U2)", "Amplifier (U3)"]
    assert units["Amplifier (U2)"] == {"U2", "C29", "C21", "C22", "R21", "R22", "R23", "R24"}


def test_the_order_of_parts_does_not_matter(analyze):
    lines = FLAT.splitlines()
    random.Random(1).shuffle(lines)
    shuffled, plain = analyze("\n".join(lines)), analyze(FLAT)
    assert (members(shuffled), shuffled["totals"]) == (members(plain), plain["totals"])


def test_configuration_then_fields_then_sheets(analyze):
    circuit = """
        R1 1k A B sheet=/In/ relnet.unit=Theirs
        R2 1k A B sheet=/In/ relnet.unit=Theirs
        R3 1k A B sheet=/In/
        R4 1k A B sheet=/In/
        R5 1k B C sheet=/Out/
        R6 1k B C sheet=/Out/
    """
    result = analyze(circuit, "units: {Mine: {parts: R1}}")
    assert members(result) == {"Mine": {"R1"}, "Theirs": {"R2"}, "In": {"R3", "R4"}, "Out": {"R5", "R6"}}
    # Nets of 4, 6 and 2 pins.
    assert (
        result["counts"]["connections"] == sum(unit["counts"]["connections"] for unit in result["units"]) == 3 + 5 + 1
    )
    assert len(analyze(circuit, "", "--units", "graph")["units"]) == 2


def test_a_net_has_one_link_less_in_the_first_unit_with_most_of_its_pins(analyze):
    circuit = """
        R1 1k A B sheet=/In/
        R2 1k A C sheet=/In/
        R3 1k A B sheet=/Out/
        R4 1k A B sheet=/Out/
    """
    # Each has four pins. A is a tie and C lies in the first; the second has most of B.
    assert {unit["name"]: unit["counts"]["connections"] for unit in analyze(circuit)["units"]} == {"In": 2, "Out": 3}


def test_a_sheet_of_one_part_joins_its_neighbour(analyze):
    circuit = "R1 1k A B sheet=/In/\nR2 1k A B sheet=/In/\nR3 1k B C sheet=/Lone/"
    assert members(analyze(circuit)) == {"In": {"R1", "R2", "R3"}}
    assert len(analyze(circuit, "", "--units", "sheets")["units"]) == 2


def test_a_unit_that_does_not_exist_is_refused(tmp_path, refusal):
    (tmp_path / "relnet.yaml").write_text("units: {desing: {rise_c: 5}}")
    assert "Did you mean 'design'" in refusal("analyze", netlist(tmp_path, "R1 1k A B"))

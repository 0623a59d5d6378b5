"""Which of a part's numbers, texts and descriptions is believed."""

import pytest

from relnet.classify import mismatch_findings
from relnet.classify.evidence import Evidence, prefix_of
from relnet.classify.ordered.mismatch import mismatches
from relnet.classify.ordered.ordered_part import Ordered, decoded
from relnet.design.model import Part, Pin
from relnet.design.traced import Origin, Traced
from tests.classify.parts import element, known

SAMSUNG_50_V = "CL10B104KB8NNNC"


@pytest.mark.parametrize(
    ("ref", "value", "fields", "number"),
    [
        *(
            ("U1", "LM358", {}, "LM358"),
            ("U1", "LM358_dual", {}, None),
            ("U1", "3V3", {}, None),
            ("U1", "X1", {}, None),
        ),
        *(("R1", "Res3", {}, None), ("R1", "ABC123", {}, "ABC123"), ("LOGO1", "Logo2", {}, None)),
        *(("R1", "1k", {"MPN": "10k"}, None), ("R1", "1k", {"MPN": "C25804"}, None), ("C1", "", {"MPN": "1uF"}, None)),
        *(("R1", "1k", {"MPN": "7447"}, "7447"), ("R1", "1k", {"MPN": "4K7"}, "4K7"), ("F1", "", {"MPN": "2A"}, "2A")),
        *(("U1", "A1", {"MPN2": "B22"}, "B22"), ("U1", "A1", {"Part Number": "B22", "MPN": "C33"}, "C33")),
        ("U1", "A1", {"Наименование": "B22", "Part Number": "C33"}, "C33"),
    ],
)
def test_the_part_number(ref, value, fields, number):
    assert known(ref, value, fields=fields).get("part_number") == number


@pytest.mark.parametrize(("ref", "prefix"), [("/Keys/sw12", "SW"), ("С1", "C"), ("12", ""), ("R_A1", "R_A")])
def test_the_letters_of_a_reference(ref, prefix):
    assert prefix_of(ref) == prefix


@pytest.mark.parametrize(("value", "volts"), [("1N4148", 75), ("1N4148W", 75), ("clamp", 75), ("XYZ54", None)])
def test_a_symbols_name_and_description_count_only_if_it_is_the_part(value, volts):
    found = known("D1", value, symbol="Diode:1N4148", description="75V switching diode")
    assert found.get("rated_voltage_v") == volts


def test_a_description_of_another_value_is_left_over():
    ratings = [known("C1", value, description="100nF 16V").get("rated_voltage_v") for value in ("100n", "1u")]
    assert ratings == [16, None]


def test_a_description_that_gives_the_value_counts_whatever_the_symbol():
    assert known("C1", "100n", symbol="Lib:ABC123", description="100nF 16V")["rated_voltage_v"] == 16
    assert known("D1", "XYZ54", symbol="Lib:ABC123", fields={"Desc": "Diode 75V"})["rated_voltage_v"] == 75


def test_the_last_of_a_large_ics_pin_names_are_seen():
    pins = [*(f"A{number:03}" for number in range(80)), "VDD"]
    assert "vdd" in " ".join(Evidence(element("Z1", pins=pins).part, {}, "", True, {}).texts()["pin_names"]).split()


def test_a_number_in_the_value_adds_to_one_in_a_field_only_if_they_agree():
    fields = {"MPN": "ERA-3AEB103V"}
    volts = [
        element("R1", value, fields=fields).traits.rated_voltage_v for value in ("RC0603FR-0710KL", "RC0603FR-071KL")
    ]
    assert [rating.assumed for rating in volts] == [False, True]


def test_of_two_numbers_for_different_parts_the_first_counts():
    found = element("R1", "10k", fields={"MPN": "ERA-3AEB103V", "Part Number": "RC0603FR-071KL"})
    assert (found.traits.resistance_ohm.value, found.traits.rated_voltage_v.assumed) == (1e4, True)
    assert [mismatch.key for mismatch in found.mismatches] == ["resistance_ohm"]


def test_a_stated_power_stands_only_beside_a_series_that_may_bear_it():
    numbers = "CRCW060310K0FKEA", "RC0603FR-0710KL"
    assert [known("R1", "10k 0.125W", fields={"MPN": number})["rated_power_w"] for number in numbers] == [0.125, 0.1]
    assert known("R1", "10k", fields={"MPN": numbers[0]})["rated_power_w"] == 0.1


def test_a_value_that_starts_with_a_number_may_go_on():
    assert known("D1", "BZT52C12 0.3W")["rated_power_w"] == 0.3


def test_a_rule_that_was_outvoted_says_nothing():
    assert "elements" not in known("BR1", "x", fields={"relnet.class": "resistor"})
    assert known("BR1", "x", fields={"relnet.class": "diode.bridge.own"})["elements"] == 4


def test_only_a_part_of_few_pins_is_classed_by_a_discretes_number():
    kinds = [element("Z1", SAMSUNG_50_V, pins=count).kind for count in (4, 5)]
    assert kinds == ["capacitor.ceramic", "ic"]


@pytest.mark.parametrize(
    ("ref", "value", "number", "keys"),
    [
        ("C1", "100n 52V", SAMSUNG_50_V, []),
        ("C1", "100n 52.7V", SAMSUNG_50_V, ["rated_voltage_v"]),
        ("C1", "100n 9.6%", SAMSUNG_50_V, []),
        ("C1", "100n 9.5%", SAMSUNG_50_V, ["tolerance"]),
        ("C1", "100n X7S", SAMSUNG_50_V, []),
        ("C1", "100n X8R", SAMSUNG_50_V, ["dielectric"]),
        ("C1", "100n 150°C", SAMSUNG_50_V, ["max_temperature_c"]),
        ("C1", "1n C0G", "CL10C102JB8NNNC", []),
        ("C1", "1n X7R", "CL10C102JB8NNNC", []),
        ("C1", "1n C0G", "GCM1885G1H102JA16", []),
        ("D1", "12.6V", "BZT52C12", []),
        ("D1", "11.4V", "BZT52C12", ["zener_voltage_v"]),
        ("D1", "BZT52C15", "BZT52C12", ["zener_voltage_v"]),
        ("R1", "RC0805FR-0710KL", "RC0603FR-0710KL", ["rated_voltage_v", "rated_power_w"]),
        ("R1", "10k 1W", "RMCP0603FT10K0", []),
        ("L1", "RC0603JR-070RL", "", []),
        ("L1", "10uH", "RC0603JR-070RL", ["class"]),
        ("J1", "x", "RC0603JR-070RL", []),
        ("C1", "100n", "unknown-123", []),
    ],
)
def test_the_bounds_of_a_mismatch(ref, value, number, keys):
    assert [mismatch.key for mismatch in element(ref, value, fields={"MPN": number}).mismatches] == keys


def test_a_finding_names_each_mismatch_and_says_which_part_is_rated():
    parts = (
        element("C1", "1u 100V", fields={"MPN": SAMSUNG_50_V}),
        element("C2", "1u", fields={"MPN": "RC0603FR-071KL"}),
    )
    in_value, in_class = mismatch_findings(parts)
    assert in_value.message == (
        f"C1 is not ordered as it is drawn: the capacitance of {SAMSUNG_50_V} is 100 nF, but the value says 1 µF; "
        f"the rated voltage of {SAMSUNG_50_V} is 50 V, but the value says 100 V."
    )
    assert in_value.fix.endswith("the ordered part.")
    assert in_class.fix.endswith("the part as it is drawn.")


def test_a_figure_cites_its_scheme_and_a_loose_one_says_so():
    assert element("C1", SAMSUNG_50_V).traits.rated_voltage_v.note == f"part number {SAMSUNG_50_V}, Samsung scheme"
    loose = element("C1", "220uF", fields={"MPN": "QQ1E221M0607"}).traits.rated_voltage_v
    assert loose.note == "part number QQ1E221M0607, read as JIS volts, microfarads"


@pytest.fixture
def listed(tmp_path):
    """The part whose LCSC code finds this one row."""

    def find(ref, value, number, description, package=""):
        path = tmp_path / "stock.csv"
        path.write_text(f"LCSC,MPN,Package,Description\nC12345,{number},{package},{description}\n", encoding="utf-8")
        return element(ref, value, fields={"LCSC": "C12345"}, catalogues=[path])

    return find


@pytest.mark.parametrize(
    ("ref", "description", "key", "volts"),
    [
        ("Q1", "NPN 6V 160V 200mV", "rated_voltage_v", 160),
        ("D1", "TVS 9.2V 5V 6.4V", "zener_voltage_v", 5),
        ("D1", "Zener 5V 6.4V", "zener_voltage_v", None),
        ("F1", "Fuse 32V 63V", "rated_voltage_v", None),
    ],
)
def test_unnamed_voltages_in_a_catalogue(listed, ref, description, key, volts):
    rating = getattr(listed(ref, "", "XYZ123", description).traits, key)
    assert (rating.value if rating else None) == volts


def test_an_entry_gives_the_number_the_size_and_the_temperature(listed):
    traits = listed("C1", "100n", "XYZ123", "100nF 16V X6S", "0402").traits
    assert [trait.value for trait in (traits.part_number, traits.package, traits.max_temperature_c)] == [
        "XYZ123",
        "0402",
        105,
    ]
    assert traits.package.note == traits.max_temperature_c.note == "catalogue stock.csv, C12345"


@pytest.mark.parametrize(("number", "name"), [("XYZ123", "C12345 (XYZ123)"), ("", "C12345")])
def test_a_mismatch_names_the_code_and_the_number(listed, number, name):
    (mismatch,) = listed("C1", "1u", number, "100nF").mismatches
    assert mismatch.number == name


def test_a_wrong_code_does_not_make_a_transistor_of_a_capacitor(listed):
    found = listed("C1", "100n", "BC847", "NPN transistor 45V")
    assert (found.kind, found.traits.rated_voltage_v) == ("capacitor.ceramic", None)
    assert [(mismatch.key, mismatch.ordered.value) for mismatch in found.mismatches] == [("class", "transistor")]


def test_a_code_for_a_part_that_the_letter_admits_is_no_mismatch(listed):
    assert listed("R1", "10k", "XYZ123", "Varistor 30V").mismatches == ()
    assert listed("R1", "10k", "XYZ123", "").mismatches == ()


def test_a_makers_scheme_goes_before_a_usual_arrangement_that_also_fits():
    found = element("C1", "22uF", fields={"MPN": "UWT1V220MCL1GS"})
    assert found.traits.rated_voltage_v.note.endswith("Nichicon scheme")


def subjects(part, has_pins=True):
    evidence = Evidence(part, {}, "", has_pins, {})
    return {**evidence.texts(), **evidence.counts()}


@pytest.mark.parametrize(("library", "symbol"), [("demo-altium-import", "Cap"), ("Mine", "root_0_Cap")])
def test_only_an_imported_symbol_loses_its_sheets_name(library, symbol):
    assert subjects(Part("C1", "1u", symbol=f"{library}:root_0_Cap"))["symbol"] == (symbol,)


def test_nets_are_counted_only_in_a_design_that_has_pins():
    part = Part("R1", "1k", pins=(Pin("1", "A"), Pin("2", "A")))
    assert (subjects(part)["nets"], subjects(part, has_pins=False)["nets"]) == (1, None)


def test_a_pin_that_is_named_by_its_number_has_no_name_unless_it_is_the_plus():
    assert subjects(Part("C1", "1u", pins=(Pin("+", "A", "+"), Pin("2", "B", "2"))))["pin_names"] == ("plus",)


@pytest.mark.parametrize(("letters", "pieces"), [(300, 1), (301, 2)])
def test_long_pin_names_are_seen_in_two_pieces(letters, pieces):
    assert len(subjects(element("Z1", pins=["a" * letters]).part)["pin_names"]) == pieces


def test_a_number_in_the_value_is_the_ordered_part_only_if_no_field_has_one():
    alone = element("R1", "RC0603FR-0710KL", "R_0805")
    assert [mismatch.key for mismatch in alone.mismatches] == ["package"]
    assert element("R1", "RC0603FR-0710KL", "R_0805", fields={"MPN": "XYZ123"}).mismatches == ()


def test_the_figures_within_a_number_are_not_read_as_text():
    assert element("C1", "CA45-B-16V-10uF-K").traits.rated_voltage_v.note.startswith("part number")


def test_a_value_with_a_figure_is_no_part_number():
    assert "part_number" not in known("U1", "LDO/3V3")


def test_the_first_of_two_numbers_says_whether_a_stated_power_stands():
    fields = {"MPN": "RC0603FR-0710KL", "Part Number": "CRCW060310K0FKEA"}
    assert known("R1", "10k 0.125W", fields=fields)["rated_power_w"] == 0.1


def test_a_bare_number_in_a_description_is_no_other_value():
    assert known("R1", "10k", description="47 series, 2W")["rated_power_w"] == 2


def test_a_size_in_the_value_is_held_against_the_number_where_the_footprint_tells_none():
    (mismatch,) = element("R1", "10k 0805", "Mine:pads", fields={"MPN": "RC0603FR-0710KL"}).mismatches
    assert (mismatch.key, mismatch.stated.value, mismatch.stated.note) == ("package", "0805", "value")


def test_only_a_value_with_its_unit_says_that_a_link_stands_in_for_a_bead():
    found = [element("L1", value, fields={"MPN": "RC0603JR-070RL"}).mismatches for value in ("0R", "0")]
    assert list(map(len, found)) == [0, 1]


@pytest.mark.parametrize(
    ("key", "ordered"), [("zener_voltage_v", 21), ("zener_voltage_v", 19), ("tolerance", 21), ("rated_voltage_v", 19)]
)
def test_five_percent_off_is_only_rounding(key, ordered):
    bought = Ordered("XYZ123", "", {key: Traced(ordered, Origin.RULE)})
    assert list(mismatches({key: Traced(20, Origin.FIELD)}, bought, "diode.zener")) == []


def test_a_finding_is_filed_under_its_first_mismatch():
    (finding,) = mismatch_findings([element("C1", "1u 100V", fields={"MPN": SAMSUNG_50_V})])
    assert finding.quantity == "capacitance_f"


def test_of_several_readings_that_all_differ_from_the_value_the_first_scheme_counts():
    ordered = decoded("RK73H1JTTD1000F", "resistor", {"resistance_ohm": Traced(47, Origin.FIELD)})
    assert ordered.cited.endswith("KOA RK73 up to 1 kΩ scheme")


def test_a_catalogues_diode_without_a_voltage_gets_none(listed):
    assert listed("D1", "", "XYZ123", "Diode").traits.rated_voltage_v is None


def test_a_number_of_four_letters_is_the_shortest():
    assert decoded("SS34", "diode", {}).facts["rated_voltage_v"].value == 40
    assert decoded("SS3", "diode", {}) is None

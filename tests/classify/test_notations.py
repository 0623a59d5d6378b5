"""The figures that part numbers write out, and how a layout reads them."""

import pytest

from relnet.classify.ordered.layouts import CodeTable, Layout
from relnet.classify.ordered.schemes import readings

TABLES = {"size": CodeTable(("package", "rated_power_w"), "1=0402,- 10=0603,1/10")}


def read(layout, number):
    return list(Layout.of(layout, TABLES).readings(number))


@pytest.mark.parametrize(
    ("notation", "code", "figure"),
    [
        *(("pf", "104", 1e-7), ("pf", "229", 2.2e-12), ("pf", "508", 5e-13), ("pf", "R50", 5e-13), ("pf", "000", None)),
        *(("large_pf", "109", 0.01), ("electrolytic_pf", "107", 1e-4), ("uf", "221", 2.2e-4), ("uf", "4R7", 4.7e-6)),
        *(("plain_uf", "2200", 2.2e-3), ("volts", "160", 16), ("volts", "6R3", 6.3), ("volts", "170", None)),
        *(("ohms", "4K7", 4700), ("ohms", "1M", 1e6), ("ohms", "0R", 0), ("four_place_ohms", "5L00", 0.005)),
        *(("low_coded_ohms", "1001", 1000), ("low_coded_ohms", "1011", None), ("low_coded_ohms", "000", 0)),
        *(("beyschlag_ohms", "2207", 0.22), ("beyschlag_ohms", "2208", 2.2), ("plain_ohms", "4", 4)),
        *(("milliohms", "2.5MR", 0.0025), ("watts", "1/4", 0.25), ("amps", "2R5", 2.5), ("nh", "332", 3.3e-6)),
        *(("uh", "470", 4.7e-5), ("uh", "6N2", 6.2e-9), ("diode_volts", "5V1", 5.1), ("output", "3.3", 3.3)),
    ],
)
def test_a_notation(notation, code, figure):
    found = [value for figures in read(f"{notation} $", code) for value in figures.values()]
    assert found == ([] if figure is None else [pytest.approx(figure, rel=1e-9, abs=0)])


def test_only_the_volts_in_which_capacitors_are_sold():
    """The R10 series, and the other steps of makers' ranges."""
    sold = [2, 4, 8, 10, 12, 16, 20, 25, 35, 40, 50, 63, 75, 80, 100, 120, 125, 160, 180, 200, 220, 250, 315, 350, 400]
    sold += [420, 450, 500, 630, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 6000]
    near = sorted({volts + step for volts in sold for step in (-1, 0, 1)})
    assert [volts for volts in near if read("plain_volts $", str(volts))] == sold
    assert [volts for volts in (2.5, 2.7, 6.3, 6.8, 7.5) if read("plain_volts $", str(volts))] == [2.5, 6.3, 7.5]


@pytest.mark.parametrize(
    ("layout", "number", "expected"),
    [
        ("A size", "A10", [{"package": "0603", "rated_power_w": 0.1}, {"package": "0402"}]),
        ("A size", "A1", [{"package": "0402"}]),
        ("A size X", "A-1-X", [{"package": "0402"}]),
        ("A diode_volts", "A12-7", [{"zener_voltage_v": 12}]),
        ("A diode_volts", "A127", [{"zener_voltage_v": 127}]),
        ("A diode_volts", "A12.5", [{"zener_voltage_v": 12.5}]),
        ("A diode_volts", "A12VT1", [{"zener_voltage_v": 12}]),
        ("A ohms", "A4K7L", [{"resistance_ohm": 4700}]),
        ("A pf", "A1040", [{"capacitance_f": 1e-7}]),
        ("A letters $", "ABC", [{}]),
        ("A body X", "A123456ABCDX", [{}]),
        ("A B| $", "A-B", [{}, {}]),
        ("A no_digit", "A-1", [{}]),
        ("A no_digit", "A1", []),
        ("A no_digit", "A1B", []),
        ("A output", "A3.3V", [{"output_voltage_v": 3.3}]),
        ("A diode_volts", "A12.5B", [{"zener_voltage_v": 12.5}]),
        ("A $", "AB", []),
        ("A\\d@?", "A1B2", [{}]),
        ("A\\d@?", "A1B", []),
        ("A\\d@?", "AAB2", []),
        ("A\\d@?", "A112", []),
    ],
)
def test_a_layout(layout, number, expected):
    assert read(layout, number) == expected


@pytest.mark.parametrize(
    ("layout", "starts"),
    [
        ("AB|CD X", "AB CD"),
        ("A| size X", "A 1 10"),
        ("pf X", "0 1 2 3 4 5 6 7 8 9"),
        ("\\dX", "0 1 2 3 4 5 6 7 8 9"),
        ("CA4\\dB|F@ X", "CA4 F"),
    ],
)
def test_what_a_number_may_start_with(layout, starts):
    assert Layout.of(layout, TABLES).openings() == set(starts.split())


@pytest.mark.parametrize(
    ("text", "volts"),
    [
        *(("bzt52c12", 12), ("BZT52C12, BZT52C15", 12), ("XYZ1234 or BZT52C15", None), ("D_ZENER_BZT52C12", 12)),
        *(("ZMM5V1 (LL34)", 5.1), ("D_ZMM5V1", None), ("D_BZX84C5", None), ("D_MM3Z5V1", 5.1), ("BZT52 C12", 12)),
    ],
)
def test_the_number_within_a_text(text, volts):
    assert next((reading.figures["zener_voltage_v"] for reading in readings(text, "diode")), None) == volts


def test_a_table_lists_its_codes_and_may_say_zero():
    table = CodeTable(("resistance_ohm",), "AB=0 CD=1")
    assert (list(table.all_codes), table.meaning("AB")) == (["AB", "CD"], {"resistance_ohm": 0})

"""Lists of pin names, in which `*` stands for any text and `#` for a channel's number or letter."""

import pytest

from relnet.names.vocabulary import is_listed


@pytest.mark.parametrize(
    ("entry", "listed", "unlisted"),
    [
        ("VIN", "VIN vin V_{IN} EN/VIN ~{VIN}", "VIN1 PVIN VI VI/N"),
        ("VIN#", "VIN VIN1 VIN12 VIN_ VIN_12 VINA VIN_D", "VIN123 VINE VINA1 VIN__1 PVIN1"),
        ("LED#", "LED LEDA", "LE LEA"),
        ("L1#", "L1 L12 L123", "L L1234"),
        ("GH*", "GH GHA GH_LEFT", "HIGH G/H"),
        ("*GND", "GND AGND", "GND1 GNDA"),
        ("*GND#", "AGND AGND_2", "AGND_EXT"),
        ("*VCC*", "VCC AVCC_IO", "VC VC/C"),
        ("IN#+", "IN+ IN1+ IN_B+", "IN1 IN1- VIN1+ IN/+"),
        ("PP#_*", "PP_ PP1_CABLE", "PP1 PP123_X"),
        ("V*IO", "VIO VDD_IO", "VIO1 V/IO"),
        ("*", "A 1", "~"),
        ("", "", "A ~"),
    ],
)
def test_what_an_entry_stands_for(entry, listed, unlisted):
    names = [*listed.split(), *unlisted.split(), ""]
    assert [name for name in names if is_listed(name, entry)] == listed.split()


def test_any_entry_of_a_list_will_do():
    assert [is_listed(name, "en IN#+ *gnd") for name in ("EN", "IN2+", "PGND", "OUT")] == [True, True, True, False]

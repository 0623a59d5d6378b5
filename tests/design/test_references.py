from relnet.design.notation.references import natural


def test_numbers_are_in_their_order_and_come_before_any_character():
    ordered = ["9", "10", "R", "R2", "R2.9", "R2.10", "R2A", "R10", "R100000", "R 1", "R-1", "RN1"]
    assert sorted(set(ordered), key=natural) == ordered

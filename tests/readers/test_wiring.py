"""Labels and junctions between the ends of a line."""

from pathlib import Path

import pytest

from relnet.readers.kicad.schematic.kiutils_adapter import Label
from relnet.readers.kicad.schematic.nets.wiring import LAST_OF_KICAD_9, Drawing
from relnet.readers.kicad.schematic.sheet_file import SheetFile

LABEL = (100, 100)
ACROSS = ((0, 100), (300, 100))


def drawing(**items):
    file = SheetFile(Path(), LAST_OF_KICAD_9, labels=[Label("label", "X", LABEL)], **items)
    return Drawing(file, pins=set(), idle_pins=set())


def labelled(drawn, at):
    return drawn.piece(at) == drawn.piece(LABEL)


@pytest.mark.parametrize("wire", [ACROSS, ACROSS[::-1], ((100, 300), (100, 0)), ((300, 300), (0, 0))])
def test_a_label_holds_to_a_wire_in_any_direction(wire):
    assert labelled(drawing(wires=[wire]), wire[0])


@pytest.mark.parametrize("wire", [((0, 100), (99, 100)), ((100, 300), (100, 101)), ((0, 0), (300, 200))])
def test_a_label_beside_or_beyond_a_wire_does_not(wire):
    assert not labelled(drawing(wires=[wire]), wire[0])


def test_a_label_and_a_junction_on_one_wire():
    drawn = drawing(wires=[ACROSS, ((200, 100), (200, 300))], junctions=[(200, 100)])
    assert labelled(drawn, (200, 300))
    assert not drawn.crossings


def test_a_wire_that_ends_at_the_label_is_a_rival_of_one_that_passes():
    assert drawing(wires=[ACROSS, (LABEL, (100, 300))]).open_choices == [LABEL]


def test_a_bus_that_ends_at_the_label_is_preferred_to_a_wire_that_passes():
    drawn = drawing(wires=[ACROSS], buses=[(LABEL, (100, 300))])
    assert not labelled(drawn, ACROSS[0])
    assert (drawn.crossings, drawn.open_choices) == ([LABEL], [])

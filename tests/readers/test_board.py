import pytest

from relnet.design.model import Lands
from relnet.readers import read_design

LAYERS = '(layers (0 "F.Cu" signal) (1 "In1.Cu" power) (2 "In2.Cu" mixed) (31 "B.Cu" signal) (44 "Edge.Cuts" user))'


def board(folder, *items, version=20241229):
    path = folder / "b.kicad_pcb"
    path.write_text(f"(kicad_pcb (version {version}) {LAYERS}\n{chr(10).join(items)})")
    return read_design(path)


def pad(number, kind="smd", x=0, size="1 1", layers='"F.Cu"', net="", turn=0):
    return f'(pad "{number}" {kind} rect (at {x} 0 {turn}) (size {size}) (layers {layers}) {net})'


def footprint(*pads, ref="U1", extra=""):
    return f'(footprint "L:F" (layer "F.Cu") (at 10 20) (property "Reference" "{ref}") {extra} {" ".join(pads)})'


@pytest.mark.parametrize(
    ("pads", "lands"),
    [
        ([pad(1), pad(2, "thru_hole", 3, layers='"*.Cu"')], Lands(1, 1)),
        ([pad(9, size="4 4"), pad(9, "thru_hole", 1, "0.5 0.5"), pad(9, "thru_hole", -1, "0.5 0.5")], Lands(1, 0)),
        ([pad("S"), pad("S", x=5)], Lands(2, 0)),
        ([pad(1, size="1 6", turn=90), pad(1, x=3)], Lands(1, 0)),
        ([pad("", "np_thru_hole", layers='"*.Cu"'), pad("", layers='"F.Paste"'), pad(1, "connect")], Lands(0, 0)),
    ],
    ids=["both kinds", "exposed pad with vias", "apart", "touching once turned", "unsoldered"],
)
def test_lands(pads, lands, tmp_path):
    assert board(tmp_path, footprint(*pads)).parts[0].lands == lands


def test_layers_vias_tracks_and_outline(tmp_path):
    facts = board(
        tmp_path,
        *(f"(via {kind} (at 0 0) (size 1))" for kind in ("", "blind", "buried", "micro", "locked")),
        *(f'(segment (start 0 0) (end 1 0) (width {width}) (layer "F.Cu"))' for width in (0.25, 0.15)),
        '(gr_rect (start 0 0) (end 30 40) (layer "Edge.Cuts"))',
        '(gr_arc (start 1 0) (mid 0 1) (end -1 0) (layer "Edge.Cuts"))',
    ).board
    assert (facts.copper_layers, facts.vias, facts.blind_vias, facts.micro_vias) == (4, 5, 2, 1)
    assert facts.narrowest_track_mm == 0.15
    assert facts.outline[0][2] == (30, 40)
    assert all(x * x + y * y == pytest.approx(1) and y > -1e-9 for x, y in facts.outline[1])


@pytest.mark.parametrize("net", ['(net 1 "GND")', '(net "GND")'], ids=["numbered", "KiCad 10"])
def test_nets(net, tmp_path):
    design = board(tmp_path, footprint(pad(1, net=net), pad(2, x=2, net=net)))
    assert [pin.number for _, pin in design.nets["GND"]] == ["1", "2"]


def test_kicad_4_module(tmp_path):
    module = """(module R_0603 (layer B.Cu) (at 5 5 90) (path /5A/5B) (descr 0.1")
        (fp_text reference R1 (at 0 0)) (fp_text value 4k7 (at 0 0))
        (pad 1 smd rect (at 2 0 90) (size 1 1) (layers B.Cu) (net 1 /A)))"""
    (part,) = board(tmp_path, module, version=4).parts
    assert (part.ref, part.value, part.placement.side, part.pins[0].net) == ("R1", "4k7", "back", "/A")
    assert [sum(corner[axis] for corner in part.placement.outline) / 4 for axis in (0, 1)] == pytest.approx([5, 3])


def test_dnp_and_variant(tmp_path):
    board(
        tmp_path,
        '(variants (variant (name "Full")))',
        footprint(extra='(attr smd dnp) (variant (name "Full") (dnp no))'),
    )
    assert read_design(tmp_path / "b.kicad_pcb").parts[0].unfitted
    assert not read_design(tmp_path / "b.kicad_pcb", "Full").parts[0].unfitted

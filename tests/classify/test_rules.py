import pytest
import yaml

from relnet.classify.patterns import Patterns
from relnet.classify.rules.rulebook import built_in
from tests.classify.parts import element
from tests.designs import netlist
from tests.places import ROOT


def test_every_built_in_rule_loads():
    book = built_in()
    book.read_in_full()
    entries = book.entries
    assert len({entry.id for entry in entries}) == len(entries)


@pytest.mark.parametrize(
    ("line", "kind"),
    [
        ("VT1 КТ315 A B C", "transistor.bipolar"),
        ("VD1 КС147А A B", "diode.zener"),
        ("DA1 x A B C D", "ic.linear"),
        ("DD1 x A B C D", "ic.digital"),
        ("ZQ1 x A B", "crystal"),
        ("HL1 x A B", "led"),
        ("XS1 x A B", "connector"),
        ("XP1 x A B", "connector"),
        ("BM1 x A B", "other.microphone"),
        ("WA1 x A", "other.antenna"),
        ("X9 x A:B B:C C:E", "transistor.bipolar"),
        ("U1 x A B C MPN=AMS1117-3.3", "ic.linear.regulator"),
        ("C1 10u A B footprint=Capacitor_Tantalum_SMD:CP_EIA-3216-18_Kemet-A", "capacitor.tantalum"),
        ("R1 1k A B footprint=Capacitor_SMD:C_0805_2012Metric", "resistor"),
        ("J1 x A B footprint=Connector_Phoenix_MC:PhoenixContact_MC_1x02_ThreadedFlange_MountHole", "connector"),
        ("RV1 10k A B C footprint=Potentiometer_THT:Potentiometer_Piher_PT-10-V10_Vertical_Hole", "potentiometer"),
        ("AE1 x A symbol=Device:Antenna footprint=Connector_Wire:SolderWire-0.5sqmm_1x01", "other.antenna"),
        ("H1 M3 A footprint=MountingHole:MountingHole_3.2mm_M3_Pad", "none"),
        ("NT1 x A B symbol=Device:NetTie_2 footprint=NetTie:NetTie-2_SMD_Pad0.5mm", "none"),
        ("J1 x A B symbol=Connector:Conn_01x02 footprint=Connector:Tag-Connect_TC2030-IDC-NL", "none"),
    ],
)
def test_class(analyze, line, kind):
    part = analyze(f"{line}\nR99 1k A B")[line.split()[0]]
    assert f"{part['class']}.".startswith(f"{kind}.")
    assert part["rule"].startswith("rule ")


@pytest.mark.parametrize("library", ["audio_amp", "audio-amp-rescue", "audio_old-cache"])
def test_the_name_of_a_projects_own_library_tells_nothing(library, tmp_path, cli_json):
    circuit = f"Z1 x A B symbol={library}:Thing\nZ2 x A B symbol=Audio:Thing"
    parts = cli_json("inspect", netlist(tmp_path, circuit, "audio_amp.net"))["parts"]
    assert [part["class"] for part in parts] == ["unknown", "ic.linear"]


@pytest.mark.parametrize(
    ("footprint", "least_w", "below_w"),
    [
        ("SOT-23", 0, 2),
        ("DFN-3_1x0.6mm", 0, 2),
        ("Vishay_PowerPAK_SC70-6L_Single", 0, 2),
        ("SOIC-8_3.9x4.9mm_P1.27mm", 2, 5),
        ("TO-252-2", 5, 50),
        ("Vishay_PowerPAK_1212-8_Single", 5, 50),
        ("PDFN-8L", 5, 50),
        ("TO-263-2", 50, 250),
        ("TDSON-8-1", 50, 250),
        ("Infineon_PG-HSOF-8-1", 50, 250),
    ],
)
def test_a_fet_in_a_power_package_is_a_power_fet(footprint, least_w, below_w):
    """The bands are those of πA in MIL-HDBK-217F 6.4."""
    rating = element("Q1", "NMOS", footprint, pins="GDS").traits.rated_power_w
    assert least_w <= (rating.value if rating else 0) < below_w


def test_the_package_implies_ratings(analyze):
    result = analyze("R1 1k A B footprint=R_0402_1005Metric\nR2 1k A B footprint=R_2512_6332Metric")
    assert [result[ref]["traits"]["rated_power_w"]["value"] for ref in ("R1", "R2")] == [1 / 16, 1]


def test_an_unknown_part_is_counted_and_listed(analyze):
    result = analyze("ZZ1 thing A B")
    assert (result["ZZ1"]["class"], result["ZZ1"]["fit"]) == ("unknown", 200)
    assert "No rule knows ZZ1" in result["warnings"][0]


def test_precedence(analyze, tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "version: 1\nrules:\n  - {id: ours, class: capacitor.film, any: {value: 47n}, set: {rated_voltage_v: 100}}\n"
    )
    circuit = (
        "C1 47n A B\nC2 47n A B Voltage=63V\nC3 47n A B Voltage=63V\nC4 1n A B relnet.class=capacitor.mica\nC5 1n A B"
    )
    result = analyze(circuit, "rules: ours.yaml\nparts: {C3: {rated_voltage_v: 400}, value=1n: {rated_voltage_v: 25}}")
    ratings = [result[ref]["traits"]["rated_voltage_v"] for ref in ("C1", "C2", "C3", "C5")]
    assert [(r["value"], r["origin"]) for r in ratings] == [(100, "rule"), (63, "field"), (400, "config"), (25, "rule")]
    assert (result["C1"]["rule"], result["C4"]["class"]) == ("rule ours (ours.yaml)", "capacitor.mica")


def test_joints_without_a_board(analyze):
    result = analyze("U1 x A B footprint=Package_DFN_QFN:QFN-16-1EP_3x3mm\nJ1 x A B footprint=PinHeader_2x05_P2.54mm")
    assert [(result[ref]["smd_joints"], result[ref]["tht_joints"]) for ref in ("U1", "J1")] == [(17, 0), (0, 10)]
    assert result["U1"]["joints_origin"] == "inferred"


def test_a_mistyped_field_names_part_and_key(tmp_path, refusal):
    message = refusal("analyze", netlist(tmp_path, "R1 1k A B relnet.rated_powr_w=1"))
    assert "R1, field relnet.rated_powr_w" in message
    assert "rated_power_w" in message


def test_no_pattern_is_slow_or_a_regular_expression():
    assert not Patterns.parse("*a" * 100 + "b").occur_in("a" * 299)
    with pytest.raises(ValueError, match="no regular expressions"):
        Patterns.parse("(a+)+{2}")


def test_the_mappings_load_without_libyaml():
    """The plugin carries PyYAML's pure-Python parser, which ends a text in braces at a question mark."""
    for path in (ROOT / "mappings").rglob("*.yaml"):
        assert yaml.compose(path.read_text("utf-8"), yaml.BaseLoader), path

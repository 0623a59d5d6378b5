"""Values worked out from the FIDES 2009 formulas, for one two-phase profile."""

import pytest

PROFILE = """
method: fides
profile:
  running: {hours: 3650, ambient_c: 40, relative_humidity: 30%, swing_c: 20, cycles: 365, cycle_hours: 10, peak_c: 40,
            vibration_grms: 0.3, pollution: 1, pi_application: 1.9}
  idle: {hours: 5110, powered: no, ambient_c: 20, relative_humidity: 70%, swing_c: 5, cycles: 365, cycle_hours: 14,
         peak_c: 23, vibration_grms: 0.01, pollution: 1, pi_application: 1.9}
ambient_c: 40
"""


@pytest.mark.parametrize(
    ("keys", "fit"),
    [
        ("class: resistor, power_ratio: 0.5", 0.0863),
        ("class: capacitor.ceramic, capacitance_f: 100n, dielectric: X7R, rated_voltage_v: 50, voltage_v: 10", 0.7422),
        ("class: capacitor.aluminium, voltage_ratio: 0.6", 7.1929),
        ("class: transistor.fet, package: SOT-23, temperature_c: 50", 1.5399),
        ("class: ic.processor, package: LQFP, pins: 64, temperature_c: 50", 9.2255),
    ],
)
def test_parts(analyze, keys, fit):
    result = analyze("X1 x A B", f"{PROFILE}parts: {{X1: {{{keys}}}}}")
    assert result["X1"]["fit"] == pytest.approx(fit, abs=1e-4)
    assert (result["method"]["title"], result["method"]["hours"]) == ("Based on FIDES 2009", "calendar")


def test_board(tmp_path, cli_json):
    layers = " ".join(f'({index} "L{index}.Cu" signal)' for index in range(4))
    part = '(footprint "x" (at 0 0) (property "Reference" "R1") (pad "1" smd rect (at 0 0) (size 1 1) (layers "F.Cu")))'
    track = "(segment (start 0 0) (end 1 0) (width 0.15))"
    (tmp_path / "b.kicad_pcb").write_text(f"(kicad_pcb (version 20241229) (layers {layers}) {part} {track})")
    (tmp_path / "relnet.yaml").write_text(f"{PROFILE}parts: {{R1: {{class: resistor, joints: 500}}}}")
    assert sum(item["fit"] for item in cli_json("analyze", tmp_path)["items"]) == pytest.approx(2.4276, abs=1e-4)


def test_a_stand_in_is_named(analyze):
    result = analyze("C1 1u A B\nU1 x A B", "method: fides\nparts: {C1: {class: capacitor.film}, U1: {package: BGA}}")
    assert "stands in" in result["C1"]["rate"]["inputs"]["model"]["note"]
    assert "stands in" in result["U1"]["rate"]["inputs"]["package"]["note"]

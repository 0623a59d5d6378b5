"""Stresses from `--simulate` are within 1 % of what ngspice itself measures on KiCad's export."""

import re
import subprocess

import pytest

from tests.designs import Sheet
from tests.places import FIXTURES
from tests.readers.kicad import exported

DIODE = {"lib_id": "Device:D", "Sim_Device": "D", "Sim_Pins": "1=K 2=A", "Sim_Params": "rs=0.05 is=1n n=1.5"}


def schematic(analysis):
    sheet = Sheet().define("Device:D", "1:K 2:A").define("Device:Q_PMOS", "1:G 2:D 3:S")
    return sheet.add(f'(text "{analysis}" (at 10 10 0))')


def source(sheet, ref, kind, parameters, *nets):
    fields = {"Sim_Device": "V", "Sim_Type": kind, "Sim_Pins": "1=+ 2=-", "Sim_Params": parameters}
    return sheet.part(ref, f"V{kind}", *nets, lib_id=f"Simulation_SPICE:V{kind}", **fields)


def rectifier():
    sheet = source(schematic(".tran 20u 100m"), "V1", "SIN", "dc=0 ampl=12 f=50", "LINE", "GND")
    sheet.part("R1", "4.7", "LINE", "A").part("D1", "1N4007", "OUT", "A", **DIODE).part("R2", "220", "OUT", "GND")
    wanted = {
        "C1 voltage_v": "max v(out)",
        "C1 current_a": "rms @c1[i]",
        "D1 voltage_v": "max v(out)-v(a)",
        "D1 current_a": "rms i(v1)",
        "D1 power_w": "avg -(v(a)-v(out))*i(v1)",
        "R1 power_w": "avg @r1[p]",
        "R2 power_w": "avg @r2[p]",
    }
    return sheet.part("C1", "470u", "OUT", "GND", lib_id="Device:C"), "40m", wanted


def converter():
    sheet = source(schematic(".tran 20n 2m"), "V1", "DC", "dc=12", "IN", "GND")
    source(sheet, "V2", "PULSE", "y1=12 y2=2 td=0 tr=100n tf=100n tw=4u per=10u", "GATE", "GND")
    model = {"Sim_Device": "PMOS", "Sim_Type": "MOS1", "Sim_Pins": "1=G 2=D 3=S", "Sim_Params": "vto=-2 kp=1"}
    sheet.part("Q1", "PMOS", "GATE", "SW", "IN", lib_id="Device:Q_PMOS", **model).part(
        "D1", "SS14", "SW", "GND", **DIODE
    )
    sheet.part("L1", "47u", "SW", "OUT", lib_id="Device:L").part("C1", "22u", "OUT", "GND", lib_id="Device:C")
    wanted = {
        "Q1 voltage_v": "max v(in)-v(sw)",
        "Q1 current_a": "rms i(v1)",
        "Q1 power_w": "avg -(v(in)-v(sw))*i(v1)",
        "D1 voltage_v": "max v(sw)",
        "D1 power_w": "avg -v(sw)*(i(l1)+i(v1))",
        "L1 current_a": "rms i(l1)",
        "C1 voltage_v": "max v(out)",
        "C1 current_a": "rms i(l1)-v(out)/5",
        "R1 power_w": "avg @r1[p]",
    }
    return sheet.part("R1", "5", "OUT", "GND"), "1.5m", wanted


def measured(tool, path, folder, commands):
    deck = exported(tool("kicad-cli"), path, folder / "deck.cir", "spice").read_text()
    control = "\n".join((".control", "save all @r1[p] @r2[p] @c1[i]", "run", *commands, ".endc", ".end"))
    (folder / "deck.cir").write_text(deck.replace("\n.end", f"\n{control}"))
    said = subprocess.run([tool("ngspice"), "-b", "deck.cir"], cwd=folder, capture_output=True, text=True).stdout
    return [float(value) for value in re.findall(r"^m\d+ *= *(\S+)", said, re.MULTILINE)]


def stresses(result, names):
    parts = {part["ref"]: part for part in result["parts"]}
    return [parts[ref]["stress"][key] for ref, key in map(str.split, names)]


@pytest.mark.parametrize("circuit", [rectifier, converter])
def test_transient(circuit, tool, tmp_path, cli_json):
    sheet, start, wanted = circuit()
    path = sheet.write(tmp_path)
    (tmp_path / "relnet.yaml").write_text(f"sim_from_s: {start}s")
    commands = [
        f"let w{index} = {expression}\nmeas tran m{index} {kind} w{index} from={start}"
        for index, (kind, expression) in enumerate(map(str.split, wanted.values()))
    ]
    theirs = measured(tool, path, tmp_path, commands)
    assert stresses(cli_json("analyze", path, "--simulate"), wanted) == pytest.approx(theirs, rel=0.01)


@pytest.mark.parametrize("options", [(), ("--simulate", "--config", "empty.yaml")], ids=["its export", "simulated"])
def test_the_transmitters_bias_point(options, tool, tmp_path, cli_json, monkeypatch):
    wanted = {
        "R3 power_w": "@r3[p]",
        "R4 power_w": "@r4[p]",
        "VT1 current_a": "@qvt1[ic]",
        "VT1 power_w": "@qvt1[p]",
        "VT1 voltage_v": "@qvt1[vbe]-@qvt1[vbc]",
        "VT2 current_a": "@jvt2[id]",
        "VD1 current_a": "@dvd1[id]",
        "L2 current_a": "i(l2)",
    }
    monkeypatch.chdir(tmp_path)
    (tmp_path / "empty.yaml").touch()
    project = FIXTURES / "fm-transmitter"
    commands = [f"let m{index} = {expression}\nprint m{index}" for index, expression in enumerate(wanted.values())]
    theirs = measured(tool, project / "fm-transmitter.kicad_sch", tmp_path, commands)
    assert stresses(cli_json("analyze", project, *options), wanted) == pytest.approx(theirs, rel=0.01)


def test_nothing_in_a_deck_is_run_as_a_command(tool, tmp_path, cli_json):
    tool("ngspice")
    touch = f"shell touch {tmp_path / 'ran'}"
    (tmp_path / "models.lib").write_text(f"*# {touch}\n.CONTROL\n{touch}\n.ENDC\n.model d1 d\n")
    (tmp_path / ".spiceinit").write_text(touch)
    deck = tmp_path / "deck.cir"
    deck.write_text(f"* t\n.include models.lib\nV1 a 0 3\nR1 a 0 1k\n*#{touch}\n.control\n{touch}\n.endc\n.op\n.end\n")
    result = cli_json("analyze", deck, "--simulate")
    assert stresses(result, ["R1 power_w"]) == [pytest.approx(0.009)]
    assert "ngspice: the deck's .control is not run." in result["warnings"]
    assert not (tmp_path / "ran").exists()


def test_the_time_limit_and_no_simulation_from_a_file(tool, tmp_path, refusal, monkeypatch):
    tool("ngspice")
    deck = tmp_path / "deck.cir"
    deck.write_text("* t\nV1 a 0 sin(0 1 1meg)\nR1 a 0 1k\n.tran 1n 1000\n.end\n")
    monkeypatch.setenv("RELNET_SIM_SECONDS", "0.3")
    assert "stopped at the time limit of 0.3 s" in refusal("analyze", deck, "--simulate")
    (tmp_path / "relnet.yaml").write_text("simulate: true")
    assert "unknown key 'simulate'" in refusal("analyze", deck)

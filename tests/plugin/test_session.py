"""What the worker replies to each request of the window. The command line is the reference."""

import os
import re

import pytest
import yaml

from kicad_plugin.service import documents
from kicad_plugin.service.session import Session
from relnet.readers.kicad import board as board_reader
from tests.designs import netlist

CIRCUIT = """
    R1 10k +12V OUT footprint=Resistor_SMD:R_0603_1608Metric
    C1 100n +12V GND footprint=Capacitor_SMD:C_0603_1608Metric
    C2 100n +12V GND footprint=Capacitor_SMD:C_0603_1608Metric
    C3 100n OUT GND footprint=Capacitor_SMD:C_0603_1608Metric
    C4 1u OUT GND footprint=Capacitor_SMD:C_0603_1608Metric
"""


class Window:
    """Makes requests as the window does, and keeps the last view."""

    def __init__(self, path):
        self.path, self.config = path, path.with_name("relnet.yaml")
        self._session = Session(path, path.parent / "plugin")
        self.opened = self.ask("open")

    def ask(self, do, **arguments):
        reply = self._session.reply_to({"do": do, **arguments})
        self.view = reply.get("view") or self.view
        return reply

    def do(self, do, **arguments):
        reply = self.ask(do, **arguments)
        assert "error" not in reply, reply["error"]
        return reply

    def correct(self, part, name, typed, with_equals=False):
        return self.ask("correct", part=part, name=name, typed=typed, with_equals=with_equals)

    @property
    def result(self):
        return self.view["result"]

    def stated(self):
        return {key: value for key, value in yaml.safe_load(self.config.read_text("utf-8")).items() if key != "version"}

    def question(self, words):
        return next(one for one in self.result["questions"] if words in one["text"])

    def condition(self, name):
        return next(one for one in self.view["conditions"] if one["name"] == name)


@pytest.fixture
def fan(board):
    return Window(board)


@pytest.fixture
def small(tmp_path):
    return Window(netlist(tmp_path, CIRCUIT))


def test_the_first_view_is_the_command_lines_result(fan, cli_json):
    expected = cli_json("analyze", fan.path.parent)
    assert fan.result["fit"] == expected["totals"]["fit"]
    assert [one["text"] for one in fan.result["questions"]] == [one["text"] for one in expected["questions"]]
    assert fan.result["findings"][0]["text"] == expected["findings"][0]["message"]
    assert fan.result["parts"][0]["key"] == max(expected["parts"], key=lambda part: part["fit"])["key"]
    assert not fan.config.exists()


def test_an_answer_is_saved_without_reading_the_design_again(board, cli_json, monkeypatch):
    board.with_name("relnet.yaml").write_text("# Ours.\nambient_c: 40  # measured\n")
    fan = Window(board)
    question = fan.question("Where does the product run?")
    with monkeypatch.context() as patch:
        patch.setattr(board_reader, "board_parser", None)
        reply = fan.do("answer", name=question["name"], typed=next(w for w in question["choices"] if "vehicle" in w))
    assert fan.config.read_text() == "# Ours.\nambient_c: 40  # measured\nenvironment: GM\n"
    assert fan.result["fit"] == cli_json("analyze", board.parent)["totals"]["fit"]
    assert question["name"] not in [one["name"] for one in fan.result["questions"]]
    assert re.match(r"Saved: in a vehicle.* MTBF [\d,]+ → [\d,]+ h", reply["said"]["text"])


def test_every_suggestion_can_be_accepted_as_it_is_shown(fan):
    while open_ones := fan.result["questions"]:
        question = open_ones[0]
        if question["prefilled"] and question["name"] != "thermal":
            fan.do("answer", name=question["name"], typed=question["prefilled"])
        else:
            fan.do("pass_over", name=question["name"])
    assert {"environment", "ambient_c", "rails", "parts"} <= set(fan.stated())


def test_an_answer_tells_of_the_finding_that_it_brings_to_light(fan):
    said = fan.do("answer", name=fan.question("voltage at J1")["name"], typed="28 V")["said"]
    # 28 V less a diode's drop, on a capacitor of 25 V.
    assert (said["tone"], "New finding: C1 bears 27." in said["text"]) == ("bad", True)
    assert (fan.result["findings"][0]["kind"], fan.result["findings"][0]["part"]) == ("Error", "C1")


@pytest.mark.parametrize(("typed", "refusal"), [("", "Type an answer"), ("warm", "not understood"), ("900", "300")])
def test_a_refused_answer_changes_nothing(small, typed, refusal):
    before = small.view
    assert refusal in small.ask("answer", name="ambient_c", typed=typed)["error"]
    assert (small.view, small.config.exists()) == (before, False)


def test_undo_goes_back_through_every_kind_of_change(small):
    first = small.result
    small.do("answer", name="ambient_c", typed="50")
    small.do("set", name="method", typed="FIDES 2022")
    small.correct("C1", "rated_voltage_v", "16")
    small.do("state_rail", rail="+12V", name="voltage_v", typed="13,8 V")
    for _ in range(4):
        assert small.view["can_take_back"]
        small.do("take_back")
    assert (small.result, small.view["can_take_back"], small.config.exists()) == (first, False, False)


def test_conditions_are_in_words_and_those_of_the_method(small):
    assert small.condition("environment")["value"].startswith("indoors")
    assert small.condition("environment")["origin"] == "assumed"
    small.do("set", name="method", typed="coefficient method")
    names = [one["name"] for one in small.view["conditions"]]
    assert ("mechanical" in names, "quality" in names) == (True, False)


def test_every_choice_of_every_condition_is_taken(small):
    for method in small.condition("method")["choices"]:
        small.do("set", name="method", typed=method)
        for field in small.view["conditions"][1:]:
            if field["choices"] and field["name"] != "thermal":
                small.do("set", name=field["name"], typed=field["choices"][-1])
                assert small.condition(field["name"])["value"] == field["choices"][-1]
                small.do("take_back")


def test_a_figure_is_shown_as_it_can_be_typed(small):
    assert small.condition("mission_hours")["value"] == "8760 h"
    small.do("set", name="mission_hours", typed="87600 h")
    small.do("set", name="requirements.mtbf_hours", typed="900000000")
    assert small.stated() == {"mission_hours": 87600, "requirements": {"mtbf_hours": "9e+08"}}
    assert small.result["verdict"]["tone"] == "bad"
    small.do("set", name="requirements.mtbf_hours", typed="")
    small.do("set", name="mission_hours", typed="")
    assert (small.result["verdict"]["tone"], small.condition("mission_hours")["value"]) == ("", "8760 h")


def test_a_rating_is_corrected_and_the_correction_removed(small):
    before = small.result["fit"]
    small.correct("C1", "rated_voltage_v", "10 V")
    assert small.stated() == {"parts": {"C1": {"rated_voltage_v": 10}}}
    assert "120 % of its rating" in small.result["findings"][0]["text"]
    fields = {one["name"]: one for one in small.do("explain", part="C1")["explanation"]["fields"]}
    assert (fields["rated_voltage_v"]["value"], fields["rated_voltage_v"]["origin"]) == ("10 V", "stated")
    small.correct("C1", "rated_voltage_v", "")
    assert (small.result["fit"], small.result["finding_count"]) == (before, 0)


def test_a_class_is_corrected_for_all_equal_parts(small):
    assert small.do("explain", part="C2")["explanation"]["equals"] == 3
    small.correct("C2", "class", "film capacitor", with_equals=True)
    assert small.stated() == {"parts": {"C1-C3": {"class": "capacitor.film"}}}


def test_a_load_needs_its_unit(small):
    assert "needs its unit" in small.correct("R1", "power_w", "50")["error"]
    small.correct("R1", "power_w", "50 mW")
    assert small.stated() == {"parts": {"R1": {"power_w": 0.05}}}


@pytest.mark.parametrize("typed", ["50 V", ""])
def test_a_correction_that_another_entry_overrules_is_refused(tmp_path, typed):
    text = "parts:\n  C1: {rated_voltage_v: 25}\n  C1-C3: {rated_voltage_v: 16}\n"
    (tmp_path / "relnet.yaml").write_text(text)
    small = Window(netlist(tmp_path, CIRCUIT))
    assert "relnet.yaml:3" in small.correct("C1", "rated_voltage_v", typed)["error"]
    assert small.config.read_text() == text


def test_an_explanation_opens_with_the_rate_and_the_findings(small):
    small.correct("C1", "rated_voltage_v", "10 V")
    title, rate, finding, *_ = small.do("explain", part="C1")["explanation"]["blocks"]
    assert (title["text"], "FIT" in rate["text"], finding["text"].startswith("error")) == ("C1 100n", True, True)


def test_the_power_tree(fan):
    rails = [(rail["cells"][0].replace(" ", ""), rail["part"]) for rail in fan.result["rails"]]
    assert rails == [("SUPPLY", "J1"), ("└VIN", "D1"), ("└+5V", "U1"), ("└+3V3", "U2")]


def test_a_rails_current_keeps_its_stated_voltage(tmp_path):
    (tmp_path / "relnet.yaml").write_text("rails: {+12V: 13}\n")
    small = Window(netlist(tmp_path, CIRCUIT))
    small.do("state_rail", rail="+12V", name="current_a", typed="200 mA")
    assert small.stated() == {"rails": {"+12V": {"voltage_v": 13, "current_a": 0.2}}}
    assert [field["value"] for field in small.result["rails"][0]["fields"]] == ["13 V", "200 mA"]


def test_solving_the_board_gives_the_map(fan, cli_json):
    assert fan.result["heat"]["map"] is None
    fan.do("set", name="thermal", typed="board")
    assert fan.result["fit"] == cli_json("analyze", fan.path.parent)["totals"]["fit"]
    front, _ = fan.result["heat"]["map"]["faces"]
    assert fan.result["heat"]["warmest"][0]["key"] in front["outlines"]
    assert fan.stated() == {"thermal": "board"}


def test_a_change_on_disk_is_never_missed(small):
    netlist(small.path.parent, CIRCUIT + "R2 1k OUT GND")
    os.utime(small.path, (1e9, 1e9))
    small.do("answer", name="ambient_c", typed="50")
    assert "R2" in [part["key"] for part in small.result["parts"]]


def test_a_condition_that_stands_in_the_way_can_be_changed(tmp_path):
    (tmp_path / "relnet.yaml").write_text("sim: [gone.raw]\n")
    small = Window(netlist(tmp_path, CIRCUIT))
    assert ("gone.raw" in small.opened["error"], small.result) == (True, None)
    assert small.condition("sim")["value"] == "gone.raw"
    small.do("set", name="sim", typed="")
    assert small.result["fit"] > 0


def test_a_simulator_file_is_saved_relative_to_the_project(small):
    table = small.path.with_name("bench 1.csv")
    table.write_text("ref,power_w\nR1,0.05\n")
    small.do("set", name="sim", typed=str(table))
    assert small.stated() == {"sim": ["bench 1.csv"]}
    assert "inputs" in small.ask("export", document="parts", file=str(table))["error"]


def test_a_board_beside_a_products_file_is_shown_and_takes_no_answers(tmp_path):
    (tmp_path / "relnet.yaml").write_text("boards: {Main: {path: design.net}}")
    small = Window(netlist(tmp_path, CIRCUIT))
    assert small.result["fit"] > 0
    assert "product's file" in small.ask("answer", name="ambient_c", typed="50")["error"]
    assert small.config.read_text() == "boards: {Main: {path: design.net}}"


COMMANDS = {
    "report": ("analyze", "--document", "report"),
    "reliability": ("analyze",),
    "report-with-fmeca": ("fmeca",),
    "fmeca": ("fmeca",),
    "tables": ("analyze",),
    "note": ("analyze", "--document", "note"),
    "note-ru": ("analyze", "--lang", "ru"),
    "result": ("analyze",),
}


@pytest.mark.parametrize("document", documents.offered(), ids=lambda document: document["name"])
def test_each_document_is_the_command_lines(small, cli, document):
    small.do("set", name="document.customer", typed="Jörg: <b> #1")
    command, *options = COMMANDS.get(document["name"]) or ("analyze", "--table", document["name"])
    # The other paged documents share the report's writers, which are slow.
    slow = {".pdf", ".docx"} if document["name"] != "report" else set()
    for ending in sorted(set(document["formats"]) - slow):
        ours, theirs = (small.path.with_name(name + ending) for name in ("window", "terminal"))
        small.do("export", document=document["name"], file=str(ours))
        assert cli(command, small.path, "-o", theirs, *options).exit_code == 0
        assert ours.read_bytes() == theirs.read_bytes()


def test_no_document_is_written_over_a_design(fan):
    before = fan.path.read_bytes()
    assert "ending" in fan.ask("export", document="result", file=str(fan.path))["error"]
    assert fan.path.read_bytes() == before


def test_a_fault_of_our_own_is_a_reply_too(small, monkeypatch):
    monkeypatch.setattr(documents, "export", lambda *arguments: 1 / 0)
    assert "ZeroDivisionError" in small.ask("export", document="result", file="result.json")["error"]

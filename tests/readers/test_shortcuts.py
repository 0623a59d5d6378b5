"""The scanner's shortcuts for KiCad's own layout read what the slow way reads."""

import json
import random
import shutil
from dataclasses import is_dataclass
from pathlib import Path

import pytest

from relnet.readers import read_design
from relnet.readers.kicad.board.grammar import board_parser
from relnet.readers.kicad.schematic import grammar as sheet_grammar
from relnet.readers.kicad.schematic.sheet_reader import SheetReader
from relnet.readers.kicad.sexpr import Parser, children, first_child
from relnet.support.errors import InputError
from tests.places import FIXTURES


def laid_out_otherwise(text):
    """KiCad never puts a tab after a head, so no shortcut fits."""
    for head in ("at", "xy", "start", "unit", "uuid"):
        text = text.replace(f"({head} ", f"({head}\t")
    return text


@pytest.fixture
def project(tmp_path):
    return shutil.copytree(FIXTURES / "sensor-node", tmp_path / "sensor-node")


def test_a_project_reads_the_same_in_another_layout(project):
    as_saved = read_design(project)
    for file in (*project.glob("*.kicad_sch"), *project.glob("*.kicad_pcb")):
        file.write_text(laid_out_otherwise(file.read_text("utf-8")), "utf-8")
    assert read_design(project) == as_saved


def test_a_field_may_hold_quotes_brackets_and_backslashes(project):
    chance, sheet = random.Random(1), project / "power.kicad_sch"
    pieces = ['"', "\\", "(", ")", " ", "n", "\n", "µ", '" "', "(property "]
    fields = {f"F{number}": "".join(chance.choices(pieces, k=chance.randrange(5))) for number in range(500)}
    drawn = "(at 0 0 0)\n(effects\n(font\n(size 1 1)\n)\n)"
    added = "".join(
        f'(property "{name}" {json.dumps(text, ensure_ascii=False)}\n{drawn}\n)\n' for name, text in fields.items()
    )
    library, mark, symbols = sheet.read_text("utf-8").partition("(lib_id ")
    sheet.write_text(library + mark + symbols.replace("(instances", f"{added}(instances"), "utf-8")
    part = next(part for part in read_design(project).parts if part.sheet == "/Power/")
    assert {name: part.fields[name] for name in fields} == fields


def contents(item):
    """All that was read, as plain data."""
    if isinstance(item, dict):
        return {key: contents(value) for key, value in item.items()}
    if isinstance(item, (list, tuple)):
        return [contents(each) for each in item]
    return contents(vars(item)) if is_dataclass(item) else item


@pytest.mark.parametrize("file", sorted(FIXTURES.glob("*/*.kicad_sch")), ids=lambda file: file.name)
def test_no_shortcut_loses_what_the_nets_of_another_design_may_need(file):
    text = file.read_text("utf-8").replace('" input\n', '" output\n', 1).replace("(unit 1)", "(mirror y)\n(unit 1)", 9)
    as_saved, otherwise = (SheetReader().read(file, each) for each in (text, laid_out_otherwise(text)))
    assert contents(as_saved) == contents(otherwise)


def outcome(text):
    """What is read, or else the error and its line."""
    try:
        return contents(SheetReader().read(Path("design"), text))
    except InputError as error:
        return error.cause, error.line


def field(name, text, place="1 2 0"):
    return f'(property "{name}" "{text}" (at {place}) (effects (font (size 1 1))))\n'


SYMBOL = f"""(symbol (lib_name "R_1") (lib_id "Device:R") (at 1 2 90) (mirror x) (unit 2) (body_style 2)
(in_bom no) (on_board yes) (dnp yes) (uuid "ab")
{field("Reference", "R1")}{field("Value", "1k", "3 4 0")}{field("Note", "n", "5 6 0")}(pin "1" (uuid "cd"))
(instances (project "p" (path "/AB" (reference "R7") (unit 3)))))
"""
SHEET = f"""(kicad_sch (version 20250114)
(lib_symbols (symbol "R_1" (symbol "R_1_1_1" (pin input line (at 7 8 0) (length 1) (hide yes)
(name "~" (effects (font (size 1 1)))) (number "[1-2]" (effects (font (size 1 1))))))))
{SYMBOL}{SYMBOL.replace("R1", "R2")}{SYMBOL.replace("Note", "Other")}
(junction (at 9 9) (uuid "ef"))
(junction (at 8 9) (uuid "ef")))
"""


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", ""),
        ('"1k"', '"(at 1 2) (pin (property "'),
        ('"n"', r'"a \"b\" \\"'),
        ('"R7"', r'"R\\7"'),
        ('"p"', '"(path "'),
        ("(at 3 4 0)", "(at 3 (4 0)"),
        ("(at 5 6 0)", '(at 5 "6 0)'),
        ("(at 3 4 0) (effects", "(at 3 4 0) ((effects"),
        ("(at 5 6 0)", "(at 5 6 0) (a (b (c (d))))"),
        ("(at 1 2 90)", "(at 1.2.3 2 90)"),
        ("(at 8 9)", "(at 8 -)"),
        ('(uuid "cd")', '(uuid "cd") (alternate "TX")'),
        ('"1k"', f'"{"k" * 20_000}"'),
    ],
    ids=lambda text: text[:20],
)
def test_an_unusual_or_damaged_sheet_reads_as_by_the_slow_way(old, new, monkeypatch):
    text = SHEET.replace(old, new)
    quick = outcome(text)
    monkeypatch.setattr(sheet_grammar, "Parser", lambda grammar, shortcuts: Parser(grammar))
    assert quick == outcome(text)


def test_kicads_own_layout_takes_the_shortcuts():
    sheet = sheet_grammar.schematic_parser().parse((FIXTURES / "sensor-node/power.kicad_sch").read_text("utf-8"), None)
    board = board_parser().parse(next(FIXTURES.glob("sensor-node/*.kicad_pcb")).read_text("utf-8"), None)
    footprint = first_child(board, "footprint")
    assert {len(item) for item in (*children(sheet, "symbol"), *children(sheet, "label"))} == {2}
    assert {len(line) for line in children(footprint, "fp_line")} == {2}


def test_a_definition_that_recurs_is_read_by_each_files_own_version():
    reader = SheetReader()
    sheets = [reader.read(Path("sheet"), SHEET.replace("20250114", version)) for version in ("20250114", "20260306")]
    assert [sheet.library["R_1"].pins(1, 1)[0].name for sheet in sheets] == ["", "~"]


def test_a_changed_definition_of_the_same_name_is_read_anew():
    reader = SheetReader()
    sheets = [reader.read(Path("sheet"), SHEET.replace("input", kind)) for kind in ("input", "output", "input")]
    assert [sheet.library["R_1"].pins(1, 1)[0].type for sheet in sheets] == ["input", "output", "input"]


@pytest.mark.parametrize("points", ["(xy 1 2) (xy 3 4", "(xy 1 2)) (xy 3 4)", '(xy 1 "2)'])
def test_damage_in_a_zones_fill_is_noticed(points):
    def board(points):
        return f'(kicad_pcb (zone (filled_polygon (layer "F.Cu") (pts\n {points}\n ))))'

    assert board_parser().parse(board("(xy 1 2)"), Path("board")) == ["kicad_pcb", ["zone"]]
    with pytest.raises(InputError):
        board_parser().parse(board(points), Path("board"))


@pytest.mark.parametrize("layout", [str, laid_out_otherwise])
def test_a_symbol_that_damage_has_moved_into_the_library_is_not_lost_in_silence(layout):
    text = layout(f"(kicad_sch (version 20250114)\n(lib_symbols\n{SYMBOL}))")
    assert outcome(text) == ("this 'lib_symbols' lacks something, or holds a wrong value", 2)

"""What the classifier remembers or skips gives the results of doing all the work."""

import pickle
from fnmatch import fnmatchcase
from itertools import product

import pytest

from relnet.classify import classify, patterns
from relnet.classify.ordered.layouts import Layout
from relnet.classify.patterns import Index, Patterns
from relnet.classify.rules.matching import Matcher
from relnet.classify.rules.rulebook import RuleBook
from relnet.classify.settings import ClassifySettings
from relnet.classify.text.spelling import tidy
from relnet.classify.text.splitting import looks_like_part_number
from relnet.design.model import Design, Part
from tests.classify.parts import known

RULES = """
version: 1
rules:
  - {id: small, for: resistor, any: {nominal: ..10}, unless: {package: "0402"}}
  - {id: both, all: {prefix: ^r$, text: thin}, unless: {value: dnp}}
  - {id: sized, table: {by: text, set: rated_power_w, rows: {late: 1, early: 2, first: 3}}}
"""


@pytest.fixture
def book(tmp_path):
    path = tmp_path / "rules.yaml"
    path.write_text(RULES)
    return RuleBook([path], own=True)


def ids(matches):
    return [match.entry.id for match in matches]


@pytest.mark.parametrize("glob", ["a*a", "*a", "*ab*", "a*b*b", "?*[ab]", "[b1]a*", "*a*b*", "[!a]*1", "a**", "*a?*1"])
def test_a_glob_takes_the_words_that_fnmatch_takes(glob):
    words = ["".join(letters) for length in range(1, 5) for letters in product("ab1", repeat=length)]
    occurs = Patterns.parse(glob).occur_in
    assert list(filter(occurs, words)) == [word for word in words if fnmatchcase(word, glob)]


def test_an_index_finds_the_same_once_it_has_been_in_the_cache():
    index = Index()
    index.add("to 220*, ^to 92$", "body")
    index.add("to*, [a-c]1", "word")
    kept = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(index))))
    texts = ("TO-220AB", "TO-92", "x TO-92", "b1", "d1")
    assert [kept.find(text) for text in texts] == [{"body", "word"}, {"body", "word"}, {"word"}, {"word"}, set()]


def test_any_neighbouring_words_of_a_pattern_may_be_written_as_one():
    texts = ["a b c", "ab c", "a bc", "abc", "a bc d", "ac"]
    assert list(filter(Patterns("a b c$").occur_in, texts)) == texts[:4]


def test_an_index_remembers_only_so_many_texts(monkeypatch):
    monkeypatch.setattr(patterns, "_MOST_REMEMBERED_TEXTS", 2)
    index = Index()
    index.add("r*", 0)
    assert [index.find(f"R{number}") for number in range(9)] == [{0}] * 9
    assert len(index._found) <= 2


def test_a_matcher_is_asked_again_with_another_family_value_or_package(book):
    matcher = Matcher(book, {}, {})
    asked = [("resistor", 1, "0402"), ("resistor", 1, ""), ("resistor", 47, ""), ("capacitor", 1, "")]
    assert [ids(matcher.matches(*question)) for question in asked] == [[], ["small"], [], []]


def test_one_text_counts_only_for_the_signs_of_its_subject(book):
    parts = [{"symbol": ["thin"]}, {"name": ["thin"]}, {"value": ["thin dnp"]}, {"symbol": ["thin dnp"]}]
    found = [ids(Matcher(book, {"prefix": ["R"], **texts}, {}).matches()) for texts in parts]
    assert found == [["both"], [], [], ["both"]]


def test_the_first_text_chooses_the_row_and_a_packed_row_keeps_its_figure(book):
    for entry in book.entries:
        entry.pack_for_cache()
    [match] = Matcher(pickle.loads(pickle.dumps(book)), {"value": ["first early", "late"]}, {}).matches()
    stated, _ = match.entry.facts(match.row)
    assert stated["rated_power_w"].value == 2


def test_parts_are_alike_only_if_the_fields_that_we_read_are():
    fields = [{"Voltage": "16"}, {"Voltage": "16", "Author": "x"}, {"Voltage": "25"}, {"Current": "16"}]
    parts = tuple(Part(f"C{number}", "1u", fields=texts) for number, texts in enumerate(fields, 1))
    elements = classify(Design("design", "test", parts), ClassifySettings()).elements
    assert [element.first_alike for element in elements] == ["C1", "C1", "C3", "C4"]


def test_one_description_is_read_anew_for_another_class():
    zener, rectifier = (known("D1", "x", symbol=symbol, description="12V") for symbol in ("D_Zener", "D"))
    assert (zener.get("zener_voltage_v"), rectifier.get("zener_voltage_v")) == (12, None)


def test_a_layout_needs_only_the_letters_of_pieces_that_have_no_other_choice():
    assert Layout.of("A X| Y|\\d Z|W", {}).readings("A1W") == [{}]


def test_a_garbled_sign_is_mended_even_where_it_became_one_character():
    assert [tidy("±5%".encode().decode(page)) for page in ("gbk", "cp1252")] == ["±5%", "±5%"]


def test_digits_that_a_sign_stands_for_count_towards_a_part_number():
    assert [looks_like_part_number(text) for text in ("AB12", "AB123", "AB1⑫")] == [False, True, True]

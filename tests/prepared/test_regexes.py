import atexit
import re

import pytest

from relnet.prepared import regexes
from relnet.prepared.data_cache import DataCache, GrowingTable
from relnet.prepared.regexes import own_regex
from relnet.readers.kicad.sexpr import Grammar

PATTERNS = [
    (r"(?P<letters>[A-Z]+)(\d+)(?P<unit>[a-d])?", 0),
    (r"(?P<letters>[A-Z]+)(\d+)(?P<unit>[a-d])?", re.IGNORECASE),
    (r"(?i)(\w)\1(?<!мк)ф", 0),
    (r"\w+.", re.ASCII | re.DOTALL),
    (rb"\A\x10[\x00\x80].", re.DOTALL),
    (Grammar().tokens.pattern, re.ASCII),
]


@pytest.fixture(autouse=True)
def new_run(monkeypatch, tmp_path):
    def start():
        monkeypatch.setattr(regexes, "_PROGRAMS", GrowingTable(DataCache(tmp_path, []), "programs"))

    monkeypatch.delenv("RELNET_DATA_CACHE", raising=False)
    monkeypatch.setattr(atexit, "register", lambda function: None)
    start()
    return start


def test_a_kept_program_equals_what_python_compiles(monkeypatch, new_run):
    for pattern, flags in PATTERNS:
        own_regex(pattern, flags)
    regexes._PROGRAMS.keep()
    new_run()
    monkeypatch.delattr(regexes, "_translated")
    for pattern, flags in PATTERNS:
        ours, pythons = own_regex(pattern, flags), re.compile(pattern, flags)
        # Equal patterns have the same text, flags and program.
        assert (ours, ours.groups, ours.groupindex) == (pythons, pythons.groups, pythons.groupindex)


def test_groups_keep_their_names():
    match = own_regex(*PATTERNS[0]).fullmatch("U12b")
    assert (match.groups(), match["letters"], match.lastgroup) == (("U", "12", "b"), "U", "unit")


def test_an_unchecked_python_keeps_nothing(monkeypatch):
    monkeypatch.setattr(regexes, "_IS_CHECKED", False)
    monkeypatch.delattr(regexes, "_PROGRAMS")
    assert own_regex("r+", re.IGNORECASE).fullmatch("rR")

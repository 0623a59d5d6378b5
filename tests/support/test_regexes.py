import pickle
import re
import subprocess
import sys

import pytest

from relnet.readers.kicad.schematic.grammar import GRAMMAR
from relnet.support.loading import regexes
from relnet.support.loading.regexes import own_regex

PATTERNS = [
    (r"(?P<letters>[A-Z]+)(\d+)(?P<unit>[a-d])?", 0),
    (r"(?P<letters>[A-Z]+)(\d+)(?P<unit>[a-d])?", re.IGNORECASE),
    (r"(?i)(\w)\1(?<!мк)ф", 0),
    (r"\w+.", re.ASCII | re.DOTALL),
    (rb"\A\x10[\x00\x80].", re.DOTALL),
    (GRAMMAR.tokens.pattern, GRAMMAR.tokens.flags),
]


@pytest.fixture(autouse=True)
def _nothing_kept(monkeypatch):
    monkeypatch.setattr(regexes, "_PROGRAMS", {})
    monkeypatch.setattr(regexes, "_keep_at_exit", lambda: None)


def test_a_kept_program_equals_what_python_compiles(monkeypatch):
    for pattern, flags in PATTERNS:
        own_regex(pattern, flags)
    monkeypatch.setattr(regexes, "_PROGRAMS", pickle.loads(pickle.dumps(regexes._PROGRAMS)))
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
    assert own_regex("r+", re.IGNORECASE).fullmatch("rR")
    assert not regexes._PROGRAMS


@pytest.mark.skipif(not regexes._IS_CHECKED, reason="this Python's programs are not kept")
def test_the_next_run_finds_the_program(tmp_path, monkeypatch):
    monkeypatch.delenv("RELNET_DATA_CACHE", raising=False)
    script = """
import pathlib, sys
from relnet.support.loading import data_cache, installation
installation.TABLES = data_cache.DataCache(pathlib.Path(sys.argv[1]), [])
from relnet.support.loading import regexes
print(len(regexes._PROGRAMS), regexes.own_regex("R[0-9]+").search("see R12.")[0])
"""
    runs = [subprocess.check_output([sys.executable, "-c", script, tmp_path], text=True) for _ in range(2)]
    assert runs == ["0 R12\n", "1 R12\n"]

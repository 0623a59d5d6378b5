import os
import subprocess
import sys

import pytest

from relnet.prepared.data_cache import DataCache


class Installation:
    """A package of one table. Each `run` is as a new process."""

    def __init__(self, folder):
        self.folder, self.cache = folder, folder / "__pycache__"
        (folder / "data").mkdir()
        self.table = folder / "data" / "table.yaml"
        self.table.write_text("16")
        self.loads = 0

    def load(self):
        self.loads += 1
        return [int(self.table.read_text())]

    def run(self):
        return DataCache(self.cache, [self.folder]).get("table", self.load, lambda table: table.append("complete"))


@pytest.fixture
def installed(tmp_path, monkeypatch):
    monkeypatch.delenv("RELNET_DATA_CACHE", raising=False)
    return Installation(tmp_path)


def test_a_table_is_loaded_once(installed):
    assert installed.run() == installed.run() == [16, "complete"]
    assert installed.loads == 1


def test_a_changed_table_of_the_same_size_is_loaded_again(installed):
    installed.run()
    installed.table.write_text("25")
    os.utime(installed.table, ns=(0, 1))
    assert installed.run()[0] == 25


def test_changed_code_has_every_table_loaded_again(installed):
    installed.run()
    (installed.folder / "model.py").write_text("")
    installed.run()
    assert installed.loads == 2


def test_damage_anywhere_in_the_file_is_noticed(installed):
    installed.run()
    (file,) = installed.cache.iterdir()
    whole = file.read_bytes()
    for at in range(len(whole)):
        for damaged in (whole[:at], whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :]):
            file.write_bytes(damaged)
            assert installed.run() == [16, "complete"]
    assert installed.loads == 1 + 2 * len(whole)


def test_a_read_only_installation_does_only_the_work_that_it_needs(installed, monkeypatch):
    # Root, as in CI, may write to any folder.
    monkeypatch.setattr(os, "access", lambda path, mode: False)
    assert installed.run() == installed.run() == [16]
    assert not list(installed.cache.iterdir())


def test_a_folder_that_cannot_be_made(installed):
    installed.cache.write_text("a file in its place")
    assert installed.run() == [16]


def test_it_can_be_switched_off(installed, monkeypatch):
    monkeypatch.setenv("RELNET_DATA_CACHE", "off")
    assert installed.run() == [16]
    assert not installed.cache.exists()


def test_a_growing_table_keeps_what_each_run_has_added(installed):
    script = """
import pathlib, sys
from relnet.prepared.data_cache import DataCache, GrowingTable
folder, run, *keys = sys.argv[1:]
table = GrowingTable(DataCache(pathlib.Path(folder), []), "table")
print(*(table.get(key, lambda: run) for key in keys))
"""
    runs = (["first", "a"], ["second", "a", "b"], ["third", "a", "b", "c"])
    printed = [
        subprocess.check_output([sys.executable, "-c", script, installed.cache, *run], text=True) for run in runs
    ]
    assert printed == ["first\n", "first second\n", "first second third\n"]

import os
import subprocess
import sys

import pytest

RUN = """
import pathlib, sys
from relnet.prepared import data_cache, installation
folder = pathlib.Path(sys.argv[1])
installation.TABLES = data_cache.DataCache(folder / "kept", [folder / "board"])
from relnet.prepared.modules import import_from_one_file
import_from_one_file("board")
sys.path.insert(0, str(folder))
sys.dont_write_bytecode = True
opened = []
sys.addaudithook(lambda event, details: event == "open" and opened.append(str(details[0])))
from board.parts import resistor
file = pathlib.Path(resistor.__file__).relative_to(folder).as_posix()
print(resistor.OHMS, file, "opened" if resistor.__file__ in opened else "kept")
"""


@pytest.fixture
def resistor(tmp_path, monkeypatch):
    monkeypatch.delenv("RELNET_DATA_CACHE", raising=False)
    parts = tmp_path / "board" / "parts"
    parts.mkdir(parents=True)
    (parts.parent / "__init__.py").touch()
    (parts / "__init__.py").touch()
    (parts / "resistor.py").write_text("OHMS = 470")
    return parts / "resistor.py"


def run(folder):
    done = subprocess.run([sys.executable, "-c", RUN, folder], capture_output=True, text=True, check=False)
    return (done.stdout + done.stderr).splitlines()[-1]


def test_a_module_is_opened_once_and_again_when_it_has_changed(tmp_path, resistor):
    assert run(tmp_path) == "470 board/parts/resistor.py opened"
    assert run(tmp_path) == "470 board/parts/resistor.py kept"
    resistor.write_text("OHMS = 680")
    os.utime(resistor, ns=(0, 1))
    assert run(tmp_path) == "680 board/parts/resistor.py opened"


def test_a_module_that_is_gone_is_missed_as_usual(tmp_path, resistor):
    run(tmp_path)
    resistor.unlink()
    assert run(tmp_path).startswith("ImportError: cannot import name 'resistor' from 'board.parts'")

"""Finds and runs the two outside programs: kicad-cli and ngspice."""

from __future__ import annotations

import os
import re
import subprocess
from pathlib import Path
from typing import NamedTuple

from relnet.prepared.regexes import own_regex
from relnet.support.encoding import decode
from relnet.support.errors import InputError

SECONDS = 300.0
_LIMIT_VARIABLE = "RELNET_SIM_SECONDS"
_USUAL_FOLDERS = ("/Applications/KiCad/KiCad.app/Contents/MacOS", "C:/Spice64/bin")
# ngspice.exe would open a window of its own.
_ON_WINDOWS = {"kicad-cli": "kicad-cli.exe", "ngspice": "ngspice_con.exe"}
_COMPLAINT = own_regex(r"error|too small|fail", re.IGNORECASE)


class Outcome(NamedTuple):
    """How a program ended."""

    status: int
    output: str

    @property
    def complaint(self) -> str:
        """The few lines that most likely tell what went wrong: those from the first error on, or else the last."""
        lines = [line.strip() for line in self.output.split("\n") if line.strip()]
        errors = [number for number, line in enumerate(lines) if _COMPLAINT.search(line)]
        telling = lines[errors[0] : errors[0] + 3] if errors else lines[-2:]
        return " ".join(telling)[:300].rstrip(".")


def find_program(name: str) -> Path:
    """On the PATH, or where its installer puts it. `shutil.which` would also take one from the project's folder."""
    file_name = _ON_WINDOWS[name] if os.name == "nt" else name
    for folder in (*map(Path, os.get_exec_path()), *map(Path, _USUAL_FOLDERS), *_kicads_on_windows()):
        program = folder / file_name
        if program.is_absolute() and os.path.isfile(program) and os.access(program, os.X_OK):
            return program
    raise InputError(f"--simulate needs {file_name}, which is not on the PATH", remedy="Install it, or use --sim.")


def _kicads_on_windows() -> list[Path]:
    """The `bin` folder of each KiCad that is installed for all users or for this one, the newest first."""
    folders: list[Path] = []
    for variable, pattern in (("PROGRAMFILES", "KiCad/*/bin"), ("LOCALAPPDATA", "Programs/KiCad/*/bin")):
        if root := os.environ.get(variable):
            folders += Path(root).glob(pattern)
    return sorted(folders, key=_version, reverse=True)


def _version(bin_folder: Path) -> list[int]:
    return [int(number) for number in re.findall("[0-9]+", bin_folder.parent.name)]


def run_program(program: Path, arguments: list[str], folder: Path, source: Path) -> Outcome:
    """Runs it in `folder`, within the time limit. An error names `source`, the design's file."""
    seconds = _time_limit()
    try:
        done = subprocess.run(
            [program, *arguments],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=seconds,
        )
    except subprocess.TimeoutExpired:
        cause = f"{program.name} was stopped at the time limit of {seconds:g} s"
        raise InputError(cause, source, remedy=f"Shorten the simulation, or set {_LIMIT_VARIABLE}.") from None
    except OSError as error:
        raise InputError(f"cannot start {program}: {error.strerror}", source) from None
    return Outcome(done.returncode, decode(done.stdout))


def _time_limit() -> float:
    text = os.environ.get(_LIMIT_VARIABLE, "")
    if text and not re.fullmatch(r"\d{1,6}(\.\d+)?", text):
        raise InputError(f"{_LIMIT_VARIABLE} is '{text}', and should be a number of seconds")
    return float(text or SECONDS)

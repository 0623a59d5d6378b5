"""The text that comes before each plot's values in a raw file."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path

from relnet.design.frozen import frozen
from relnet.prepared.regexes import own_regex
from relnet.stress.simulation.plots import Analysis
from relnet.support.encoding import decode
from relnet.support.errors import InputError

MARK = own_regex(r"\s*Title:")
MAX_BYTES = 32 << 20
_ANALYSES: dict[str, Analysis] = {"transient": "transient", "operating point": "operating point", "dc ": "DC sweep"}
_SMALL_SIGNAL = ("ac ", "noise")


@frozen
class Header:
    """What a plot holds, and how its values are laid out. All but the names are in lower case."""

    plot_name: str
    flags: list[str]
    command: str
    """The simulator's name. Xyce, and ngspice before 44, leave it out."""
    names: list[str]
    points: int
    offset_s: float
    """LTspice counts time from the start of saving, which is this late in the run."""
    is_binary: bool

    @property
    def is_complex(self) -> bool:
        """Whether each value has an imaginary part."""
        return "complex" in self.flags

    @property
    def analysis(self) -> Analysis | None:
        """None for a plot that tells no loads."""
        if self.is_complex:
            return None
        for words, analysis in _ANALYSES.items():
            if words in self.plot_name:
                return analysis
        return None

    @property
    def is_small_signal(self) -> bool:
        """Whether the plot holds gains or noise."""
        return self.is_complex or any(word in self.plot_name for word in _SMALL_SIGNAL)

    @property
    def axis_bytes(self) -> int:
        """The size of a row's first value. QSPICE keeps the frequency real among complex values."""
        return 16 if self.is_complex and "qspice" not in self.command else 8

    @property
    def value_bytes(self) -> int:
        """The size of each other value. Only LTspice saves single precision, unless it is told otherwise."""
        if self.is_complex:
            return 16
        return 4 if "ltspice" in self.command and "double" not in self.flags else 8

    @property
    def row_bytes(self) -> int:
        """The size of one point's values."""
        return self.axis_bytes + self.value_bytes * (len(self.names) - 1)


def damaged(cause: str, path: Path) -> InputError:
    """The error for a raw file that is not as its simulator wrote it."""
    return InputError(cause, path, remedy="Run the simulation again.")


def next_header(path: Path, lines: Iterator[str]) -> Header | None:
    """Reads up to the next plot's values. None at the end of the file."""
    found: list[str] = []
    size = 0
    for line in lines:
        size += len(line) + 1
        if size > MAX_BYTES or "\0" in line:
            raise damaged("the file holds more than its header announces, or is damaged", path)
        form = line.strip().casefold()
        if found and form in ("binary:", "values:"):
            try:
                return _parsed(found, is_binary=form == "binary:")
            except (IndexError, KeyError, ValueError):
                raise damaged("the raw file's header is damaged, or the run left no points", path) from None
        # Xyce ends a file with a line of its own, which starts no header.
        if found or MARK.match(line):
            found.append(line)
    if found:
        raise damaged("the file ends inside a header, so it is cut short", path)
    return None


def _parsed(lines: list[str], is_binary: bool) -> Header:
    text = decode("\n".join(lines).encode(errors="surrogateescape"))
    # QSPICE's `.param` and `.alias` lines hold formulas, which are not needed.
    remaining = (line for line in text.split("\n") if line.strip() and not line.startswith("."))
    entries = {}
    for line in remaining:
        key, _, value = line.strip().casefold().partition(":")
        if key == "variables":
            break
        entries[key] = value.strip()
    names = [_variable_name(line) for line in remaining]
    points, offset_s = int(entries["no. points"]), float(entries.get("offset") or 0)
    if not names or len(names) != int(entries["no. variables"]) or points < 1 or not math.isfinite(offset_s):
        raise ValueError
    flags, command = entries["flags"].split(), entries.get("command", "")
    return Header(entries["plotname"], flags, command, names, points, offset_s, is_binary)


def _variable_name(line: str) -> str:
    """From `3 v(out) voltage`. Where tabs part the three, the name may hold spaces."""
    cells = line.strip().split("\t")
    _number, name, _kind, *_ = cells if len(cells) > 2 else line.split()
    return "".join(letter if letter.isprintable() else "?" for letter in name)

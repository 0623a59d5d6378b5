"""What the readers of simulators' logs share."""

from __future__ import annotations

import re
from collections.abc import Iterable

from relnet.prepared.regexes import own_regex

MAX_BYTES = 64 << 20
MAX_LINE = 4000
NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_HEAD_LETTERS = 2000
_MARK = own_regex(r"^(Circuit:|LTspice|Total elapsed time:)", re.MULTILINE)
# LTspice writes `.step vin=10`, and QSPICE `1 of 3 steps: .step vin=10`.
_STEP = own_regex(r"(?:\d+ of \d+ steps:\s+)?\.step\s+(\S+=.*)")


def is_log(text: str) -> bool:
    """Whether the text starts as a log of LTspice or ngspice does."""
    return bool(_MARK.search(text[:_HEAD_LETTERS]))


def lines_of(text: str) -> list[str]:
    """The lines without their margins, each cut to a length that patterns can search quickly."""
    return [line.strip()[:MAX_LINE] for line in text.split("\n")]


def step_names(lines: Iterable[str]) -> list[str]:
    """The settings of each step of a stepped run, such as `vin=10 load=1`."""
    return [step[1] for step in map(_STEP.fullmatch, lines) if step]

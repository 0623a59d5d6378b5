"""OrcadPCB2, and the dialect of it that Pcbnew used until 2013.

The brackets are no s-expressions: names hold unquoted brackets of their own. One item is on each line.
"""

from __future__ import annotations

import re

from relnet.design.model import Part, Pin
from relnet.prepared.regexes import own_regex
from relnet.readers.netlists.builder import Builder, Lines, stated

MARK = own_regex(r"\A\s*(?:\(\s*\{|# *EESchema Netlist Version)", re.IGNORECASE)
_LIBRARY = own_regex(r"\{Lib=([^{}]*)\}")


def parse(lines: Lines, builder: Builder) -> None:
    """Gives the builder each part, and the pins and nets that are listed under it."""
    ref = None
    for number, line in _body(lines):
        if line == ")":
            if ref is None:
                return
            ref = None
        elif ref is None:
            part = _part(number, line, builder)
            builder.add(part)
            ref = part.ref
        else:
            builder.connect(ref, _pin(number, line, builder))
    raise builder.cut_short("the closing bracket")


def _body(lines: Lines) -> Lines:
    """The lines after the opening bracket and its comment."""
    filled = [(number, line.strip()) for number, line in lines if line.strip() and not line.lstrip().startswith("#")]
    texts = [line for _, line in filled]
    has_comment_below = len(texts) > 1 and texts[1].startswith("{")
    if texts[:1] == ["("] and not has_comment_below:
        return filled[1:]
    for index, line in enumerate(texts):
        if line.endswith("}"):
            return filled[index + 1 :]
    return []


def _part(number: int, line: str, builder: Builder) -> Part:
    words = _LIBRARY.sub("", line[1:]).split()
    if not line.startswith("(") or len(words) < 3:
        raise builder.unexpected(line, "a part", number)
    _, footprint, ref, *value = words
    library = _LIBRARY.search(line)
    return Part(ref, stated(" ".join(value)), stated(footprint), library[1] if library else "")


def _pin(number: int, line: str, builder: Builder) -> Pin:
    words = line[1:-1].split(None, 1)
    if not (line.startswith("(") and line.endswith(")") and words):
        raise builder.unexpected(line, "a pin and its net", number)
    net = words[1].strip() if len(words) > 1 else "?"
    return Pin(words[0], None if net == "?" else net)

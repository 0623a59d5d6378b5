"""Altium's WireList: two tables in columns of fixed width, which long names fill without a gap."""

from __future__ import annotations

import re

from relnet.design.model import Part, Pin
from relnet.prepared.regexes import own_regex
from relnet.readers.netlists.builder import Builder, Lines, pin_type

MARK = own_regex(r"\A\s*(?:Wire List\s*)?<<< Component List >>>", re.IGNORECASE)
_NET = own_regex(r"\[\d+\](.*)")
_PART_COLUMNS = (0, 32, 47, None)
_PIN_COLUMNS = (8, 19, 27, 42, 54, None)


def parse(lines: Lines, builder: Builder) -> None:
    """Gives the builder the parts of the component list, and the nets of the wire list."""
    filled = [(number, line.expandtabs().rstrip()) for number, line in lines if line.strip()]
    titles = [index for index, (_, line) in enumerate(filled) if line.lstrip().startswith("<<<")]
    if len(titles) < 2:
        raise builder.cut_short("the list of wires")
    parts_title, wires_title, *_ = titles
    for number, line in filled[parts_title + 1 : wires_title]:
        value, ref, footprint = _cells(line, _PART_COLUMNS)
        if len(ref.split()) != 1 or line[_PART_COLUMNS[1]] == " ":
            raise builder.unexpected(line, "value, reference and footprint in their columns", number)
        builder.add(Part(ref, value, footprint))
    # A line of headings follows the title.
    _wires(filled[wires_title + 2 :], builder)


def _wires(lines: Lines, builder: Builder) -> None:
    net, whole = "", False
    for number, line in lines:
        if heading := _NET.match(line.lstrip()):
            net, whole = heading[1].strip() or heading[0], False
            continue
        ref, pin, name, kind, value = _cells(line, _PIN_COLUMNS)
        if not (net and ref and pin and kind) or line[: _PIN_COLUMNS[0]].strip():
            raise builder.unexpected(line, "a pin in its columns", number)
        builder.connect(ref, Pin(pin, net, name, pin_type(kind)))
        # The format has no closing mark, but a whole line ends with its part's value.
        part = builder.part(ref)
        whole = part is None or len(value) >= len(part.value)
    if not whole:
        raise builder.cut_short("the end of the last net")


def _cells(line: str, columns: tuple[int | None, ...]) -> list[str]:
    return [line[start:end].strip() for start, end in zip(columns, columns[1:])]

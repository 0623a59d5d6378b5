"""Protel 1, Protel 2 and Tango: each part in square brackets, each net in round ones, an item on each line."""

from __future__ import annotations

import re
from collections.abc import Iterator

from relnet.design.model import Part, Pin
from relnet.prepared.regexes import own_regex
from relnet.readers.netlists.builder import Builder, Lines, pin_type, stated

MARK = own_regex(r'\A\s*(?:PROTEL NETLIST|\[[ \t]*\n[ \t]*[^\s"{\[])', re.IGNORECASE)
_CLOSERS = {"[": "]", "(": ")", "{": "}"}


def parse(lines: Lines, builder: Builder) -> None:
    """Gives the builder the parts, which stand in square brackets, and the nets, in round ones."""
    blocks = list(_blocks(lines, builder))
    nets = [block for opener, block in blocks if opener == "("]
    if not nets:
        raise builder.cut_short("the list of nets")
    for opener, block in blocks:
        if opener == "[":
            items = [line for _, line in block]
            part = _keyed_part(items) if items[0].upper() == "DESIGNATOR" else _plain_part(items)
            if not part.ref:
                number, _ = block[0]
                raise builder.error("a part has no reference", number, "Annotate the design and export it again.")
            builder.add(part)
    for (first, net), *pins in nets:
        for number, line in pins:
            if line:
                _connect(number, line, net or f"unnamed-{first}", builder)


def _blocks(lines: Lines, builder: Builder) -> Iterator[tuple[str, Lines]]:
    opener = ""
    block: Lines = []
    for number, raw in lines:
        line = raw.strip()
        if not opener:
            if line in _CLOSERS:
                opener, block = line, []
            elif line and not line.upper().startswith("PROTEL NETLIST"):
                raise builder.unexpected(line, "an opening bracket", number)
        elif line == _CLOSERS[opener]:
            if block:
                yield opener, block
            opener = ""
        elif line == opener:
            raise builder.unexpected(line, repr(_CLOSERS[opener]), number)
        else:
            block.append((number, line))
    if opener:
        raise builder.cut_short(f"the last {_CLOSERS[opener]!r}")


def _plain_part(items: list[str]) -> Part:
    """Protel has the value on the third line. Tango has the part's type there, and the value on the fourth."""
    ref, footprint, kind, value, *_ = (*items, "", "", "")
    return Part(ref, value or kind, stated(footprint), kind if value else "")


def _keyed_part(items: list[str]) -> Part:
    """Protel 2 gives each field as two lines: its name, and its text."""
    fields = {name: text for name, text in zip(items[::2], items[1::2]) if name and text not in ("", "*")}
    named = {name.upper(): name for name in fields}
    ref, kind, value, footprint, description = (
        fields.pop(named.get(name, ""), "") for name in ("DESIGNATOR", "PARTTYPE", "VALUE", "FOOTPRINT", "DESCRIPTION")
    )
    return Part(ref, value or stated(kind), stated(footprint), kind if value else "", description, fields=fields)


def _connect(number: int, line: str, net: str, builder: Builder) -> None:
    """Reads `U1-2`, Tango's `U1,2`, or Protel 2's `U1-2 LM317-OUT PASSIVE`."""
    word, *rest = line.split()
    ref, pin = builder.split(word, "-,", number)
    type_words = 2 if pin_type(" ".join(rest[-2:])) else 1
    label = " ".join(rest[:-type_words])
    # The search stops short of the end, where a hyphen belongs to the name: `LM358-IN-`.
    name = label[label.rfind("-", 0, -1) + 1 :]
    builder.connect(ref, Pin(pin, net, name, pin_type(" ".join(rest[-type_words:]))))

"""PADS ASCII netlists: `*PART*`, `*NET*`, and the attributes under `*MISC*`."""

from __future__ import annotations

import re

from relnet.design.model import Part, Pin
from relnet.prepared.regexes import own_regex
from relnet.readers.netlists.builder import Builder, Lines, stated

MARK = own_regex(r"\A\s*[*!]PADS[-0-9]", re.IGNORECASE)
_KEYWORD = own_regex(r"\*([A-Z_]+)\*(.*)", re.IGNORECASE)
_ATTRIBUTE = own_regex(r'"([^"]+)"(.*)')
_SECTION_OF = {"SIGNAL": "NET", "SIG": "NET", "CONNECTION": "NET"}


def parse(lines: Lines, builder: Builder) -> None:
    """Gives the builder the parts and nets of a PADS netlist's sections."""
    sections = _sections(lines, builder)
    if sections.keys() & {"PARTDECAL", "ROUTE", "SCH"}:
        raise builder.error("there is a whole drawing", remedy="Export a netlist: parts and connections only.")
    attributes = _attributes(sections.get("MISC", []))
    for _, line in sections.get("PART", []):
        builder.add(_part(line, attributes))
    net = None
    for number, line in sections.get("NET", []):
        if keyword := _KEYWORD.match(line):
            net = keyword[2].strip()
        elif not net:
            raise builder.unexpected(line, "*SIGNAL* and a net's name", number)
        else:
            for word in line.split():
                ref, pin = builder.split(word, ".", number)
                builder.connect(ref, Pin(pin, net))


def _sections(lines: Lines, builder: Builder) -> dict[str, Lines]:
    sections: dict[str, Lines] = {}
    section = ""
    for number, raw in lines:
        line = raw.strip()
        keyword = _KEYWORD.match(line)
        name = keyword[1].upper() if keyword else ""
        if name == "END":
            return sections
        if name and name != "REMARK":
            section = _SECTION_OF.get(name, name)
            sections.setdefault(section, [])
        if line and name in ("", "SIGNAL", "SIG"):
            sections.setdefault(section, []).append((number, line))
    raise builder.cut_short("the closing *END*")


def _attributes(lines: Lines) -> dict[tuple[str, ...], dict[str, str]]:
    """The attributes of each owner, such as ("PART", "R1") or ("PARTTYPE", "RES0603")."""
    owners: dict[tuple[str, ...], dict[str, str]] = {}
    current: dict[str, str] = {}
    for _, line in lines:
        if attribute := _ATTRIBUTE.match(line):
            current[attribute[1]] = attribute[2].strip().strip('"')
        elif line != "{":
            current = owners.setdefault(tuple(line.rstrip("{").split()), {})
    return owners


def _part(line: str, attributes: dict[tuple[str, ...], dict[str, str]]) -> Part:
    ref, *rest = line.split(None, 1)
    # Without an `@`, exporters write the footprint in the part type's place.
    kind, _, footprint = "".join(rest).rpartition("@")
    fields = {**attributes.get(("PARTTYPE", kind or footprint), {}), **attributes.get(("PART", ref), {})}
    named = {name.lower(): name for name in fields}
    value = fields.pop(named.get("value", ""), "")
    description = fields.get(named.get("description", ""), "")
    return Part(ref, value or kind, stated(footprint), kind if value else "", description, fields=fields)

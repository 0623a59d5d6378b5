"""What a KiCad 10 variant changes on one symbol, sheet or footprint."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from relnet.readers.kicad.sexpr import Node, atom, by_head, children, flag


class Change(NamedTuple):
    dnp: bool | None = None
    fields: Mapping[str, str] = {}

    def unfitted(self, flagged: bool, variant: str | None) -> str:
        if self.dnp is None:
            return "DNP flag" if flagged else ""
        return f"DNP in variant {variant}" if self.dnp else ""


NO_CHANGE = Change()


def read_variants(node: Node) -> dict[str, Change]:
    found = {}
    for variant in children(node, "variant"):
        keys = by_head(variant)
        fields = {atom(pair["name"]): atom(pair.get("value")) for pair in map(by_head, children(variant, "field"))}
        found[atom(keys["name"])] = Change(flag(keys["dnp"]) if "dnp" in keys else None, fields)
    return found

"""Weighs the evidence of the matching rules to find a part's class."""

from __future__ import annotations

from collections.abc import Sequence

from relnet.classify.rulebook import Match
from relnet.design.classes import is_a
from relnet.design.traced import Origin, Traced

WEIGHTS = {
    "name": 5,
    "symbol": 4,
    "library": 3,
    "footprint": 3,
    "pin_names": 3,
    "prefix": 3,
    "value": 2,
    "description": 2,
    "footprint_library": 1,
    "footprint_description": 1,
    "pins": 1,
    "lands": 1,
    "nominal": 1,
}
UNKNOWN = Traced("unknown", Origin.DEFAULT, "no rule matches")


def in_scope(match: Match, kind: str) -> bool:
    scope = match.entry.rule.scope
    return not scope or is_a(kind, *(item.name for item in scope))


def refine(matches: Sequence[Match], start: Traced[str] | None = None, once: bool = False) -> Traced[str] | None:
    """Walk down the tree of classes, at each level to the branch with the most evidence.

    Within a branch each subject counts once, by its strongest rule, so that many rules on one word do not add up.
    """
    found = start
    while True:
        parent = found.value if found else ""
        depth = parent.count(".") + 1 if parent else 0
        branches: dict[str, dict[str, tuple[float, Match]]] = {}
        for match in matches:
            rule = match.entry.rule
            kind = rule.kind.name if rule.kind else parent
            if kind != parent and (not parent or is_a(kind, parent)) and in_scope(match, parent):
                votes = branches.setdefault(".".join(kind.split(".")[: depth + 1]), {})
                for sign in match.signs or ("nominal",):
                    if (weight := WEIGHTS[sign] * rule.weight) > votes.get(sign, (0,))[0]:
                        votes[sign] = weight, match
        if not branches:
            return found
        best = max(branches, key=lambda name: sum(weight for weight, _ in branches[name].values()))
        _, decisive = max(branches[best].values(), key=lambda vote: vote[0])
        found = Traced(best, Origin.RULE, decisive.entry.name)
        if once:
            return found


def guess(matches: Sequence[Match], found: Traced[str]) -> Traced[str]:
    """The first refinement that a rule assumes, where no evidence gave one."""
    for match in matches:
        assumed = match.entry.facts(match.row)[1].get("class")
        if assumed and assumed.value.startswith(f"{found.value}.") and in_scope(match, found.value):
            return Traced(assumed.value, Origin.DEFAULT, match.entry.name)
    return found

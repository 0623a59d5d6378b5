"""Weighs the evidence of the matching rules to find a part's class."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache, reduce
from operator import add, attrgetter
from typing import NamedTuple

from relnet.classify.rules.matching import Match
from relnet.classify.rules.rulebook import Entry
from relnet.design.classes import is_a
from relnet.design.traced import Origin, Traced

WEIGHTS = {
    "name": 5,
    "part_number": 5,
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
    "nets": 1,
    "lands": 1,
    "nominal": 1,
}
DECODED_WEIGHT = 12
"""Of a number that a scheme reads to its end, against 5 for one that only starts like a known type."""
_CLOSE = 0.9
"""A rival with this share of the winner's evidence leaves the class open."""
_WEIGHT = attrgetter("weight")
_ONE_WITNESS = {"footprint_library": "footprint", "footprint_description": "footprint", "part_number": "name"}


class Vote(NamedTuple):
    kind: str
    sign: str
    weight: float
    cited: str
    scope: tuple[str, ...] = ()
    """It counts only once the part is found to be of one of these classes."""


class Verdict(NamedTuple):
    kind: Traced[str]
    alternatives: tuple[str, ...] = ()


UNKNOWN = Verdict(Traced("unknown", Origin.DEFAULT, "no rule matches"))


def votes_of(matches: Sequence[Match]) -> list[Vote]:
    """One for each sign of each matching rule that gives a class."""
    votes: list[Vote] = []
    for entry, signs, _ in matches:
        if entry.kind:
            votes += _votes_of_rule(entry, signs or ("nominal",))
    return votes


@lru_cache(maxsize=4096)
def _votes_of_rule(entry: Entry, signs: tuple[str, ...]) -> tuple[Vote, ...]:
    return tuple(Vote(entry.kind, sign, WEIGHTS[sign] * entry.weight, entry.name, entry.scope) for sign in signs)


def not_ruled_out(votes: Sequence[Vote], matches: Sequence[Match]) -> list[Vote]:
    """The votes that the part's pins and body leave standing."""
    kept = list(votes)
    for match in matches:
        if ruled_out := match.entry.rules_out:
            kept = [vote for vote in kept if not is_a(vote.kind, *ruled_out)]
    return kept


def without_look_alikes(votes: Sequence[Vote], matches: Sequence[Match]) -> list[Vote]:
    """Strikes out the names that speak for a class for which the reference letter cannot stand."""
    kept = list(votes)
    for kinds in _admitted_classes(matches):
        kept = [vote for vote in kept if _witness(vote) != "name" or is_a(vote.kind, *kinds)]
    return kept


def admitted(families: Sequence[str], matches: Sequence[Match]) -> Sequence[str]:
    """Those of the families for any of whose classes the part's reference letter may stand."""
    for kinds in _admitted_classes(matches):
        families = [name for name in families if _holds_a(name, kinds)]
    return families


def _admitted_classes(matches: Sequence[Match]) -> list[tuple[str, ...]]:
    return [match.entry.admits for match in matches if match.entry.admits]


@lru_cache(maxsize=1024)
def _holds_a(of_family: str, kinds: tuple[str, ...]) -> bool:
    return any(is_a(kind, of_family) for kind in kinds)


def _witness(vote: Vote) -> str:
    """A footprint's name, library and description say one thing three times."""
    return _ONE_WITNESS.get(vote.sign, vote.sign)


class _Branch(NamedTuple):
    kind: str
    votes: dict[str, Vote]
    """The strongest of each witness, so that many rules on one word do not add up."""
    weight: float

    @property
    def is_only_a_look_alike(self) -> bool:
        return self.votes.keys() == {"name"} and self.weight < DECODED_WEIGHT

    def traced(self) -> Traced[str]:
        return Traced(self.kind, Origin.RULE, max(self.votes.values(), key=_WEIGHT).cited)


def _branches(votes: Sequence[Vote], parent: str) -> list[_Branch]:
    """The classes one level below the parent that have any evidence, the strongest first."""
    by_kind: dict[str, dict[str, Vote]] = {}
    for vote in votes:
        kind = _child_towards(vote.kind, parent)
        if kind and (not vote.scope or is_a(parent, *vote.scope)):
            strongest, witness = by_kind.setdefault(kind, {}), _witness(vote)
            if witness not in strongest or vote.weight > strongest[witness].weight:
                strongest[witness] = vote
    branches = [_Branch(kind, best, _total(best.values())) for kind, best in by_kind.items()]
    return sorted(branches, key=_WEIGHT, reverse=True)


def _total(votes: Iterable[Vote]) -> float:
    """Not by `sum`, whose last digit differs from Python 3.12 on, and would settle a tie the other way."""
    total: float = reduce(add, map(_WEIGHT, votes))
    return total


@lru_cache(maxsize=4096)
def _child_towards(kind: str, parent: str) -> str:
    """`ic.linear` for `ic.linear.regulator` under `ic`. Empty unless the class lies below the parent."""
    if kind == parent or (parent and not is_a(kind, parent)):
        return ""
    depth = len(parent.split(".")) if parent else 0
    return ".".join(kind.split(".")[: depth + 1])


def family_of(votes: Sequence[Vote]) -> Verdict:
    """The family with the most evidence, and its close rivals."""
    branches = _branches(votes, "")
    if any("description" in branch.votes and len(branch.votes) > 1 for branch in branches):
        branches = [branch for branch in branches if not branch.is_only_a_look_alike]
    if not branches:
        return UNKNOWN
    # A part is dropped only on clear evidence.
    close = [branch for branch in _close_to_the_best(branches) if branch.kind != "none"] or branches[:1]
    return _among(close)


def _close_to_the_best(branches: Sequence[_Branch]) -> list[_Branch]:
    return [branch for branch in branches if branch.weight >= _CLOSE * branches[0].weight]


def _among(close: Sequence[_Branch]) -> Verdict:
    best, *rivals = close
    kind = best.traced()
    if not rivals:
        return Verdict(kind)
    return Verdict(Traced(kind.value, Origin.DEFAULT, kind.note), tuple(rival.kind for rival in rivals))


def refined(start: Verdict, votes: Sequence[Vote], matches: Sequence[Match]) -> Verdict:
    """Walk down the tree of classes, at each level to the branch with the most evidence, and then guess."""
    found = start
    while branches := _branches(votes, found.kind.value):
        # Only these families' kinds differ enough in their rates to be worth a question.
        may_stay_open = found.kind.value in ("capacitor", "transistor")
        found = _under(found, _among(_close_to_the_best(branches) if may_stay_open else branches[:1]))
    for match in matches:
        if match.entry.may_guess_a_class and (guessed := _guess(match, found.kind.value)):
            return _under(found, guessed)
    return found


def _under(parent: Verdict, child: Verdict) -> Verdict:
    """A refinement is no surer than the class that it refines."""
    alternatives = tuple(dict.fromkeys((*child.alternatives, *parent.alternatives)))
    origin = Origin.DEFAULT if alternatives else child.kind.origin
    return Verdict(Traced(child.kind.value, origin, child.kind.note), alternatives)


def _guess(match: Match, kind: str) -> Verdict | None:
    """The refinement that a rule assumes. With alternatives, it may also call the class itself in doubt."""
    _, guesses = match.entry.facts(match.row)
    assumed = guesses.get("class")
    if not assumed or not match.is_for(kind):
        return None
    alternatives = match.entry.alternatives
    doubts_own_scope = bool(alternatives) and kind in match.entry.scope
    if is_a(assumed.value, kind) and (assumed.value != kind or doubts_own_scope):
        return Verdict(Traced(assumed.value, Origin.DEFAULT, match.entry.name), alternatives)
    return None

"""The headings and marks that parts lists use."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from relnet.design.frozen import frozen
from relnet.support.packaged import constants

_NOISE = re.compile(r"[\W_]+")


@frozen
class Vocabulary:
    reference: tuple[str, ...]
    maybe_reference: tuple[str, ...]
    quantity: tuple[str, ...]
    value: tuple[str, ...]
    part_number: tuple[str, ...]
    footprint: tuple[str, ...]
    symbol: tuple[str, ...]
    description: tuple[str, ...]
    unfitted: tuple[str, ...]
    fitted: tuple[str, ...]
    position: tuple[str, ...]
    yes: tuple[str, ...]
    no: tuple[str, ...]
    not_fitted: tuple[str, ...]
    totals: tuple[str, ...]
    stated_count: tuple[str, ...]


def fold(text: str) -> str:
    """`Ref. Des` and `${REFDES}` become `refdes`. A bare sign, such as a tick, stays."""
    return _NOISE.sub("", text.casefold()) or text


@cache
def words(topic: str) -> Mapping[str, int]:
    """The folded words on a topic of vocabulary.yaml, each with its rank."""
    topics = constants(Vocabulary, Path(__file__).with_name("vocabulary.yaml"))
    return {word: rank for rank, word in enumerate(dict.fromkeys(map(fold, getattr(topics, topic))))}


def means(text: str, *topics: str) -> bool:
    folded = fold(text)
    return any(folded in words(topic) for topic in topics)

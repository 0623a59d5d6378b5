"""The words that schematics and parts lists share: names of part-number fields, and marks of unfitted parts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from itertools import accumulate, product

from relnet.design.frozen import frozen
from relnet.prepared.installation import TABLES, folder
from relnet.prepared.regexes import own_regex
from relnet.support.loading.packaged import constants

_NOISE = own_regex(r"[\W_]+")
_NUMBER_SIGN = own_regex(r"(?<=[^\W\d])[ ._]{0,3}[#№]")
_WORD = own_regex(r"[^\W_]+")
_SOURCE = own_regex(r"\d+")
_FIRST_OF_UNSPACED_SCRIPTS = "\u3040"
_LONGEST_MARK_WORDS = 3
_LONGEST_TEXT = 300


@frozen
class PartWords:
    maker: tuple[str, ...]
    number: tuple[str, ...]
    part_number: tuple[str, ...]
    unfitted: tuple[str, ...]
    fitted: tuple[str, ...]
    yes: tuple[str, ...]
    no: tuple[str, ...]
    not_fitted: tuple[str, ...]
    short_marks: tuple[str, ...]


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """`Mfr. #` and `MFR_NO` become `mfrno`. A bare sign, such as a tick, stays."""
    small = text[:_LONGEST_TEXT].casefold()
    if "#" in small or "№" in small:
        small = _NUMBER_SIGN.sub("no", small)
    return _NOISE.sub("", small) or text


def words(topic: str) -> Mapping[str, int]:
    """The folded words on a topic of part-words.yaml, each with its rank."""
    return _topics()[topic]


@cache
def _topics() -> Mapping[str, Mapping[str, int]]:
    return TABLES.get("part-words", _folded_topics)


def _folded_topics() -> Mapping[str, Mapping[str, int]]:
    known = constants(PartWords, folder("mappings") / "text" / "part-words.yaml")
    best, *others = known.part_number
    of_makers = (f"{maker} {number}" for maker, number in product(known.maker, known.number))
    listed = {
        **vars(known),
        "part_number": (best, *of_makers, *others),
        "unfitted": (*known.unfitted, *known.not_fitted),
    }
    return {topic: _ranked(texts) for topic, texts in listed.items()}


def _ranked(texts: Iterable[str]) -> Mapping[str, int]:
    return {word: rank for rank, word in enumerate(dict.fromkeys(map(fold, texts)))}


def means(text: str, topic: str) -> bool:
    """Whether the whole text is a word on the topic."""
    return fold(text) in words(topic)


@lru_cache(maxsize=4096)
def part_number_rank(name: str) -> tuple[int, int] | None:
    """Sorts the names of part-number fields, the most trusted first; None for any other name.

    A second source, such as `MPN2` or `Manufacturer 2 Part Number`, comes after every name of the first.
    """
    folded = fold(name)
    rank = words("part_number").get(_SOURCE.sub("", folded))
    if rank is None:
        return None
    source = _SOURCE.search(folded)
    return (int(source[0][:3]) if source else 1), rank


def holds_mark(text: str) -> bool:
    """Whether a sure mark of an unfitted part stands anywhere in the text: `10k DNP`, `100n (do not fit)`."""
    marks = words("not_fitted")
    found = _WORD.findall(text[:_LONGEST_TEXT].casefold())
    for first in range(len(found)):
        if not marks.keys().isdisjoint(accumulate(found[first : first + _LONGEST_MARK_WORDS])):
            return True
    # Chinese and Japanese have no spaces between words.
    return not text.isascii() and any(mark in text for mark in marks if mark >= _FIRST_OF_UNSPACED_SCRIPTS)

"""The ratings of general-purpose chip resistors. They stand once, in the rule `chip-resistor`."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from relnet.classify.rules.rulebook import built_in


@cache
def general_purpose_ratings() -> Mapping[str, Mapping[str, float]]:
    """By size, the smallest first: the power, voltage and temperature of a thick-film series such as Yageo RC."""
    entry = built_in().entry("chip-resistor")
    by_size = {}
    for row, size in enumerate(entry.row_names):
        stated, _ = entry.facts(row)
        by_size[size] = {key: rating.value for key, rating in stated.items()}
    return by_size

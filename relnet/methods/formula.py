"""Formulas in factors' symbols. A rate is computed from the very text that reports show."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

_Products = list[tuple[str, ...]]


def evaluate(formula: str, values: Mapping[str, float]) -> float:
    total = 0.0
    for product, symbols in _expand(formula):
        for symbol in symbols:
            product *= values[symbol]
        total += product
    return total


def times(formula: str, symbol: str) -> str:
    outside = formula
    while (shorter := re.sub(r"\([^()]*\)", "", outside)) != outside:
        outside = shorter
    return f"({formula}) · {symbol}" if "+" in outside else f"{formula} · {symbol}"


@lru_cache(maxsize=1024)
def _expand(formula: str) -> tuple[tuple[float, tuple[str, ...]], ...]:
    """The formula multiplied out: each product as its number and its symbols."""
    expanded = []
    for names in _sum(iter(re.findall(r"[()+]|[^\s()+·]+", formula))):
        number = 1.0
        for name in names:
            number *= float(name) if name[0].isdigit() else 1
        expanded.append((number, tuple(name for name in names if not name[0].isdigit())))
    return tuple(expanded)


def _sum(tokens: Iterator[str]) -> _Products:
    done: _Products = []
    current: _Products = [()]
    for token in tokens:
        if token == ")":
            break
        if token == "+":
            done, current = done + current, [()]
        else:
            operand = _sum(tokens) if token == "(" else [(token,)]
            current = [left + right for left in current for right in operand]
    return done + current

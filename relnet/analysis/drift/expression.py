"""Arithmetic over part values. The text is parsed into a tree and walked here; it is never compiled or run."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Mapping

from relnet.design.frozen import frozen
from relnet.prepared.regexes import own_regex

MAX_LENGTH = 2000
MAX_DEPTH = 100

Term = Callable[[Mapping[str, float]], float]

_OPERATORS: Mapping[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_FUNCTIONS: Mapping[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "atan": math.atan,
    "abs": abs,
    "parallel": lambda *values: 1 / sum(1 / value for value in values),
}
_GRAMMAR = f"numbers such as 4.7e3, references, pi, + - * / ^, brackets and {', '.join(_FUNCTIONS)}"
# Checked before Python's parser sees the text, which would take comments, strings and `1if` in its own way.
_STRAY = own_regex(r"[^\w .,+\-*/^()]|(?<![\w.])[\d.]+(?![eE][-+]?\d)[^\W\d]")


@frozen
class Expression:
    names: tuple[str, ...]
    """Its references, in order of first use."""
    term: Term

    def value(self, values: Mapping[str, float]) -> float:
        """Raises ValueError where it has no finite value."""
        try:
            result = self.term(values)
        except (ArithmeticError, ValueError):
            result = math.nan
        if not math.isfinite(result):
            raise ValueError("the expression has no finite value for these parts, or within their tolerances")
        return result

    def slope(self, values: Mapping[str, float], name: str) -> float:
        """The derivative by one part's value, as a central difference."""
        step = abs(values[name]) * 1e-5 or 1e-9
        above, below = (self.value({**values, name: values[name] + sign * step}) for sign in (1, -1))
        return (above - below) / (2 * step)


def parse(text: str) -> Expression:
    """Raises ValueError, with the cause."""
    if len(text) > MAX_LENGTH:
        raise ValueError(f"the expression is longer than {MAX_LENGTH} characters")
    text = " ".join(text.split())
    if stray := _STRAY.search(text):
        raise ValueError(f"'{stray[0]}' has no place in an expression, which takes {_GRAMMAR}")
    try:
        tree = ast.parse(text.replace("^", "**"), mode="eval")
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError(f"the expression is incomplete or nested too deeply; it takes {_GRAMMAR}") from None
    names: dict[str, None] = {}
    term = _term(tree.body, names, 0)
    return Expression(tuple(names), term)


def _term(node: ast.expr, names: dict[str, None], depth: int) -> Term:
    if depth > MAX_DEPTH:
        raise ValueError(f"the expression is nested more than {MAX_DEPTH} deep")
    if isinstance(node, ast.Constant) and isinstance(number := node.value, (int, float)) and type(number) is not bool:
        return lambda values: float(number)
    if isinstance(node, ast.Name):
        name = node.id.upper()
        if name in ("PI", "Π"):
            return lambda values: math.pi
        names[name] = None
        return lambda values: values[name]
    apply, operands = _operation(node)
    terms = [_term(operand, names, depth + 1) for operand in operands]
    return lambda values: apply(*(term(values) for term in terms))


def _operation(node: ast.expr) -> tuple[Callable[..., float], list[ast.expr]]:
    if isinstance(node, ast.BinOp) and type(node.op) in _OPERATORS:
        return _OPERATORS[type(node.op)], [node.left, node.right]
    if isinstance(node, ast.UnaryOp) and type(node.op) in _OPERATORS:
        return _OPERATORS[type(node.op)], [node.operand]
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and not node.keywords:
        name = node.func.id.lower()
        if name not in _FUNCTIONS:
            raise ValueError(f"'{node.func.id}' is no function; there are {', '.join(_FUNCTIONS)}")
        if name == "parallel" and len(node.args) < 2:
            raise ValueError("parallel() takes two values or more")
        if name != "parallel" and len(node.args) != 1:
            raise ValueError(f"{name}() takes one value")
        return _FUNCTIONS[name], node.args
    raise ValueError(f"an expression takes only {_GRAMMAR}")

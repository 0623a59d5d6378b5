"""KiCad's s-expressions as nested lists of text. What is only drawing is passed over without being built."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol

from relnet.design.frozen import frozen
from relnet.prepared.regexes import own_regex
from relnet.support.errors import InputError

Node = list[Any]
"""A head, then atoms, nodes, and what a shortcut has built. Equal ones may be one object, so none is ever changed."""

MAX_DEPTH = 100
_MOST_VERSIONS = 8
"""Of repeated lists that start alike, so many are compared."""

# Possessive repeats only save time, since no pattern here is ambiguous. Python had faults in them before 3.11.5.
_MANY, _SOME = ("*+", "++") if sys.version_info >= (3, 11, 5) else ("*", "+")
_PLAIN = rf'[^()"]{_MANY}'
STRING = rf'"[^"\\]{_MANY}(?:\\.[^"\\]{_MANY}){_MANY}"'
# KiCad 4 and 5 leave a quote inside a word as it is: 0.1".
_QUOTED = rf'(?<![^\s()]){STRING}|(?<=[^\s()])"'
_ATOMS = rf"{_PLAIN}(?:(?:{_QUOTED}){_PLAIN}){_MANY}"
_ATOM = own_regex(rf"({STRING})|(\S+)", re.DOTALL | re.ASCII)
_ESCAPE = own_regex(r'\\([\\"nrt])')
_ESCAPED = {"n": "\n", "r": "\r", "t": "\t"}
_MARKS = own_regex(rf'{_QUOTED}|\(\s*(\w*)|[)"]', re.DOTALL | re.ASCII)
_TRUE = ("yes", "true")
_KEY_LETTERS = 3
"""By so many letters of a head, its shortcuts are looked up."""

# Pieces for the patterns of shortcuts. Only NUMBER and PLAIN_TEXT have a group.
NUMBER = r"([-.0-9]+)"
NUMBERS = r"[-.0-9 ]*"
PLAIN_TEXT = r'"([^"\\]*)"'
ANY_TEXT = r'"[^"]*(?<!\\)"'
"""Any that holds no quote. It is passed over five times as fast as a plain one."""
UUID = rf"\(uuid (?:{ANY_TEXT}|[-0-9a-f]*)\)~"
STROKE = rf"\(stroke~\(width {NUMBERS}\)~\(type [a-z]*\)~\)~"

FIELDS = "\0fields"
"""The head of a node that a shortcut makes of several `property` lists. It holds one mapping."""


def contents(depth: int) -> str:
    """The pattern for what a list holds, down to a depth. Deeper lists take the slow way."""
    return rf"{_PLAIN}(?:(?:\({contents(depth - 1)}\)|{_QUOTED}){_PLAIN}){_MANY}" if depth else _ATOMS


class Shortcut(Protocol):
    """Takes frequent lists in one step if they are laid out as KiCad writes them. Any other takes the slow way."""

    heads: str
    """Those that it may take, with `|` between them."""

    def take(self, text: str, position: int, into: Node) -> int:
        """Adds the nodes of the lists that start here, and tells where they end: `position` if it takes none."""


class Form:
    """A pattern for a list as KiCad writes it. In it, `~` is a gap between lists, and `*` and `+` give nothing back."""

    def __init__(self, pattern: str) -> None:
        self._pattern = pattern.replace("+", _SOME).replace("*", _MANY)

    @cached_property
    def _tabbed(self) -> re.Pattern[str]:
        return own_regex(self._pattern.replace("~", rf"\n\t{_MANY}"), re.ASCII)

    @cached_property
    def _spaced(self) -> re.Pattern[str]:
        return own_regex(self._pattern.replace("~", rf"\s{_MANY}"), re.ASCII)

    def suiting(self, text: str, position: int) -> re.Pattern[str]:
        """For the list that starts here. Since KiCad 8, each gap is a new line and tabs, which is faster to match."""
        return self._tabbed if text[position - 1] == "\t" else self._spaced


class Layout:
    """A shortcut for each list that fits a form."""

    def __init__(self, heads: str, pattern: str, build: Callable[..., Iterable[Node]]) -> None:
        """`pattern` is the form of what follows the head.

        `build` takes the head and the groups' texts. By a ValueError, it leaves the list to the slow way.
        """
        self.heads, self._form, self._build = heads, Form(rf"\(({heads}){pattern}~"), build

    def take(self, text: str, position: int, into: Node) -> int:
        """Takes a whole run of such lists."""
        match, build = self._form.suiting(text, position).match, self._build
        while found := match(text, position):
            try:
                into += build(*found.groups())
            except ValueError:
                break
            position = found.end()
        return position


@frozen
class Grammar:
    """What a reader wants of a file. Each text is a pattern for what follows an opening bracket."""

    skipped: str = "(?!)"
    trimmed: str = "(?!)"
    """Lists of which only the leading atoms matter."""
    repeated: str = "(?!)"
    """Large lists that recur word for word, and are built once."""

    @cached_property
    def tokens(self) -> re.Pattern[str]:
        """Its groups hold the atoms of a trimmed, a flat or a repeated list, and any other token."""
        return own_regex(
            rf"(?:(?:\((?:{self.skipped})(?![^\s()]){contents(5)}\)\s*){{1,64}}"
            rf"|\((?:(?=(?:{self.trimmed})\s)(?P<trimmed>{_ATOMS})(?=[()]){contents(4)}\)"
            rf"|(?P<flat>{_ATOMS})\)|(?={self.repeated})(?P<repeated>{_ATOMS}))"
            rf'|(?P<other>\({_ATOMS}|\)|(?=[^\s()"]|{STRING}){_ATOMS}|"))\s*',
            re.DOTALL | re.ASCII,
        )


class Parser:
    """Reads files by one grammar. Files that one parser reads share their equal nodes."""

    def __init__(self, grammar: Grammar, shortcuts: Iterable[Shortcut] = ()) -> None:
        self._tokens = grammar.tokens
        self._shortcuts: dict[str, list[Shortcut]] = {}
        for shortcut in shortcuts:
            for head in shortcut.heads.split("|"):
                self._shortcuts.setdefault(f"({head[:_KEY_LETTERS]}", []).append(shortcut)
        self._built: dict[str, Node] = {}
        self._met: dict[str, list[tuple[str, Node]]] = {}
        """The text and node of the repeated lists, by their leading atoms."""

    def parse(self, text: str, path: Path) -> Node:
        """The one list that the file holds."""
        try:
            top = [item for item in self._sequence(text) if isinstance(item, list)]
        except ValueError:
            top = []
        if len(top) != 1 or not top[0]:
            raise _fault(text, path)
        return top[0]

    def _take_repeated(self, atoms: str, text: str, position: int, into: Node) -> int:
        """Like a shortcut, for a list that was met before. Comparing is far faster than scanning."""
        for known, node in self._met.get(atoms, ())[:_MOST_VERSIONS]:
            # `startswith` is slow where only one of the texts holds a letter beyond Latin-1.
            if text[position : position + len(known)] == known:
                into.append(node)
                return position + len(known)
        return position

    def _sequence(self, text: str) -> Node:
        """Builds the lists."""
        built, shortcuts, next_token = self._built, self._shortcuts, self._tokens.search
        current: Node = []
        outer: list[Node] = []
        repeated_depth, repeated_start, repeated_atoms = -1, 0, ""
        position = 0
        while True:
            start = position
            if shortcuts:
                for shortcut in shortcuts.get(text[start : start + 1 + _KEY_LETTERS], ()):
                    position = shortcut.take(text, start, current)
                    if position > start:
                        break
                if position > start:
                    continue
            match = next_token(text, position)
            if match is None:
                break
            kind, position = match.lastgroup, match.end()
            if kind is None:
                continue
            token = match[kind]
            if token == ")":
                if not outer:
                    raise ValueError
                if len(outer) == repeated_depth:
                    known = text[repeated_start : match.start() + 1]
                    self._met.setdefault(repeated_atoms, []).append((known, current))
                    repeated_depth = -1
                current = outer.pop()
            elif kind in ("flat", "trimmed"):
                node = built.get(token)
                if node is None:
                    node = built[token] = _atoms(token)
                current.append(node)
            elif kind == "repeated" or token[0] == "(":
                if kind == "repeated" and repeated_depth < 0:
                    start = match.start()
                    if (end := self._take_repeated(token, text, start, current)) > start:
                        position = end
                        continue
                    repeated_depth, repeated_start, repeated_atoms = len(outer) + 1, start, token
                outer.append(current)
                if len(outer) > MAX_DEPTH:
                    raise ValueError
                current = _atoms(token if kind == "repeated" else token[1:])
                outer[-1].append(current)
            elif token == '"':
                raise ValueError
            else:
                current += _atoms(token)
        if outer:
            raise ValueError
        return current


def _atoms(text: str) -> Node:
    if '"' not in text:
        return text.split()
    # Most often a head and quoted texts, with nothing escaped.
    pieces = text.split('"')
    head, between_texts = pieces[0], pieces[2::2]
    if "\\" not in text and head[-1:] == " " and len(pieces) % 2 and not "".join(between_texts).strip():
        return head.split() + pieces[1::2]
    found = [word or quoted[1:-1] for quoted, word in _ATOM.findall(text)]
    return list(map(unquoted, found)) if "\\" in text else found


def unquoted(text: str) -> str:
    """What a text between quotes stands for, with its backslashes resolved."""
    return _ESCAPE.sub(_unescaped, text) if "\\" in text else text


def _unescaped(escape: re.Match[str]) -> str:
    return _ESCAPED.get(escape[1], escape[1])


def _fault(text: str, path: Path) -> InputError:
    """Finds out, the slow way, what is wrong with the brackets and where."""
    remedy = "Save the file again from KiCad, or restore it from a backup."
    opened: list[str] = []
    closed = False
    for mark in _MARKS.finditer(text):
        cause = ""
        if mark[0] == '"' and text[mark.start() - 1] in " \t\n()":
            cause = "a quoted text is never closed, so the file may be cut short"
        elif closed:
            cause = "text follows the last closing bracket"
        elif mark[0][0] == "(":
            opened.append(mark[1][:40])
            if len(opened) > MAX_DEPTH:
                cause = f"brackets are nested more than {MAX_DEPTH} deep, which is the limit"
        elif mark[0] == ")":
            closed = len(opened) <= 1
            del opened[-1:]
        if cause:
            return InputError(cause, path, text.count("\n", 0, mark.start()) + 1, remedy)
    cause = f"the file ends inside '{'/'.join(opened[:3])}', so it is cut short" if opened else "the file is damaged"
    return InputError(cause, path, text.count("\n") + 1, remedy)


MALFORMED = (ValueError, IndexError, TypeError, AttributeError, KeyError, OverflowError)
"""What reading an item raises if it lacks something or holds the wrong thing."""


def malformed(text: str, path: Path, root: Node, item: Node) -> InputError:
    """The error for one of the root's items, with its line."""
    head = item[0] if item and isinstance(item[0], str) else ""
    namesakes_before = next((index for index, other in enumerate(children(root, head)) if other is item), 0)
    depth, line = 0, None
    for mark in _MARKS.finditer(text):
        if mark[0] == ")":
            depth -= 1
        elif mark[0].startswith("("):
            depth += 1
            if depth == 2 and mark[1] == head:
                if not namesakes_before:
                    line = text.count("\n", 0, mark.start()) + 1
                    break
                namesakes_before -= 1
    cause = f"this '{head[:40]}' lacks something, or holds a wrong value"
    return InputError(cause, path, line, "Save the file again from KiCad, or restore it from a backup.")


def children(node: Node, head: str | None = None) -> list[Node]:
    """The lists within a node that have this head, or any head."""
    if head is None:
        return [item for item in node if type(item) is list and item and type(item[0]) is str]
    return [item for item in node if type(item) is list and item and item[0] == head]


def first_child(node: Node, head: str) -> Node:
    """The first list within a node that has this head; empty if there is none."""
    return next(iter(children(node, head)), [])


def by_head(node: Node) -> dict[str, Node]:
    """The last child of each head."""
    return {item[0]: item for item in node if type(item) is list and item and type(item[0]) is str}


def atom(node: Node | None, index: int = 1) -> str:
    """The text at this place of a node; empty if there is none."""
    found = node[index] if node and len(node) > index else ""
    return found if type(found) is str else ""


def flag(node: Node | None, absent: bool = False) -> bool:
    """`(dnp)` and `(dnp yes)` are true."""
    return absent if node is None else len(node) == 1 or node[1] in _TRUE


def properties(node: Node) -> dict[str, str]:
    """The fields of a symbol, sheet or footprint."""
    found: dict[str, str] = {}
    for item in children(node):
        if item[0] == FIELDS:
            found.update(item[1])
        elif item[0] == "property":
            name, text = item[2:4] if item[1] == "private" and len(item) > 3 else item[1:3]
            found[name] = text if type(text) is str else ""
    return found


def number(text: str) -> float:
    """Raises ValueError for what is no length or angle of a real drawing."""
    value = float(text)
    if not -1e9 < value < 1e9:
        raise ValueError(text)
    return value

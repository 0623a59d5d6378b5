"""Fills frozen dataclasses from YAML, led by their annotations, with errors that name file, line and remedy.

Understood: dataclasses, `Traced[X]`, `Optional`, `Union`, `Literal`, `tuple[X, ...]`, `tuple[X, Y]`, `Mapping[K, V]`,
`str`, `bool`, `int`, `float`, `Path` (relative to the file), the marks of `design.annotations`, and any class with a
`parse(text)` class method. A ValueError from `parse` or `__post_init__` becomes an error at that line.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass
from functools import cache, reduce
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, TypeVar, Union, get_args, get_origin, get_type_hints

from relnet.design.annotations import INLINE, Key, Number
from relnet.design.frozen import frozen, replace
from relnet.design.notation.numbers import parse_number
from relnet.design.traced import Origin, Traced
from relnet.prepared.installation import TABLES
from relnet.support.errors import InputError, suggest
from relnet.support.loading.yaml_nodes import (
    MappingNode,
    Node,
    ScalarNode,
    SequenceNode,
    is_null,
    key_name,
    read_nodes,
    to_nodes,
)

T = TypeVar("T")
_BOOLEANS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


def load_file(kind: type[T], path: Path, origin: Origin = Origin.CONFIG) -> T:
    """A user's YAML file as a dataclass, whose `Traced` values name their lines."""
    return Loader(path, origin).load(kind, read_nodes(path))


def load_data(kind: type[T], data: object, origin: Origin, place: str) -> T:
    """Load plain data or text that has no file; `place` stands in errors and notes ("R1, field relnet.fit")."""
    return Loader(None, origin, place).load(kind, to_nodes(data))


class Slot(NamedTuple):
    """Where a YAML key goes: the field `name` of `owner`, reached through the inline fields in `via`."""

    via: tuple[str, ...]
    owner: type
    name: str
    hint: Any
    required: bool


@cache
def slots(kind: type) -> Mapping[str, Slot]:
    """The keys of a dataclass, those of its inline fields included."""
    found: dict[str, Slot] = {}
    hints = _hints(kind)
    for item in fields(kind):
        hint = hints[item.name]
        marks = get_args(hint)[1:] if get_origin(hint) is Annotated else ()
        if INLINE in marks:
            inner = slots(get_args(hint)[0])
            if clash := found.keys() & inner.keys():
                raise TypeError(f"{kind.__name__} has two keys named {clash.pop()}")
            found.update({key: slot._replace(via=(item.name, *slot.via)) for key, slot in inner.items()})
        else:
            key = next((mark.name for mark in marks if isinstance(mark, Key)), item.name)
            required = item.default is MISSING and item.default_factory is MISSING
            found[key] = Slot((), kind, item.name, hint, required)
    return found


@cache
def _hints(kind: type) -> Mapping[str, Any]:
    return get_type_hints(kind, include_extras=True)


@frozen
class Loader:
    """Loads the nodes of one file, or of one option or field, and gives each `Traced` value this `origin`."""

    path: Path | None
    origin: Origin
    place: str = ""
    """Stands for file and line where a node has none."""
    board: str = ""
    """Stands before the file's name in notes, since each board of a product has a `relnet.yaml`."""

    def load(self, kind: type[T], node: Node) -> T:
        """The node as an instance of `kind`. Raises InputError at the first line that does not fit."""
        loaded: T = self._value(kind, node, "the file")
        return loaded

    def _error(self, node: Node, cause: str, remedy: str = "") -> InputError:
        if node.line:
            return InputError(cause, self.path, node.line, remedy)
        return InputError(cause, self.place or self.path, None, remedy)

    def _note(self, node: Node) -> str:
        if not (self.path and node.line):
            return self.place
        folder = f"{self.board}/" if self.board else ""
        return f"{folder}{self.path.name}:{node.line}"

    def _value(self, hint: Any, node: Node, key: str) -> Any:
        form, args = get_origin(hint), get_args(hint)
        if form is Annotated:
            number = next((mark for mark in args[1:] if isinstance(mark, Number)), None)
            return self._number(args[0], number, node, key) if number else self._value(args[0], node, key)
        if form is Union:
            return self._union(args, node, key)
        if form is Traced:
            return Traced(self._value(args[0], node, key), self.origin, self._note(node))
        if form is tuple:
            return self._tuple(args, node, key)
        if form in (Mapping, dict):
            return {
                self._value(args[0], name, key): self._value(args[1], value, name.value)
                for name, value in self.pairs(node, key)
            }
        if hint in (int, float):
            return self._number(hint, Number(), node, key)
        if is_dataclass(hint) and not hasattr(hint, "parse"):
            return self._record(hint, node, key)
        return self._scalar(hint, node, key)

    def _text(self, node: Node, key: str) -> str:
        if not isinstance(node, ScalarNode):
            raise self._error(node, f"'{key}' takes a single value, not a list or mapping")
        return str(node.value).strip()

    def _scalar(self, hint: Any, node: Node, key: str) -> Any:
        text = self._text(node, key)
        if hint is str:
            return text
        if hint is Path:
            if not text or "\0" in text:
                raise self._error(node, f"'{key}' needs a file name")
            path = Path(text.replace("\\", "/"))
            return self.path.parent / path if self.path and node.line else path
        if hint is bool or get_origin(hint) is Literal:
            choices = _BOOLEANS if hint is bool else {str(choice): choice for choice in get_args(hint)}
            for name, choice in choices.items():
                if name.casefold() == text.casefold():
                    return choice
            raise self._error(node, f"'{text}' is no choice for '{key}'", suggest(text, choices))
        try:
            return hint.parse(text)
        except ValueError as error:
            raise self._error(node, str(error)) from None

    def _number(self, kind: type, number: Number, node: Node, key: str) -> float:
        text = self._text(node, key)
        try:
            value: float | None = float(text)
        except ValueError:
            if _has_ambiguous_comma(text):
                cause = f"the comma in '{text}' may mark thousands or decimals"
                raise self._error(node, cause, "Leave it out, or write a decimal point.") from None
            value = parse_number(text, number.unit)
        if value is None or not math.isfinite(value):
            unit = f" in {number.unit}" if number.unit.strip("%") else ""
            raise self._error(node, f"'{key}' needs a number{unit}, not '{text}'")
        if not number.low <= value <= number.high:
            remedy = f"For a percentage write {text}%." if number.unit == "%" and "%" not in text and value > 0 else ""
            raise self._error(node, f"'{key}' must be from {number.low:g} to {number.high:g}, not {text}", remedy)
        if kind is int and value != round(value):
            raise self._error(node, f"'{key}' needs a whole number, not {text}")
        return round(value) if kind is int else value

    def _union(self, options: tuple[Any, ...], node: Node, key: str) -> Any:
        if type(None) in options and is_null(node):
            return None
        options = tuple(option for option in options if option is not type(None))
        of_its_shape = [option for option in options if isinstance(node, _shape(option))]
        failures = []
        for option in of_its_shape or options[:1]:
            try:
                return self._value(option, node, key)
            except InputError as error:
                failures.append(error)
        raise failures[0]

    def _tuple(self, args: tuple[Any, ...], node: Node, key: str) -> tuple[Any, ...]:
        items = [] if is_null(node) else _listed(node)
        hints = [args[0]] * len(items) if args[-1] is Ellipsis else args
        if len(hints) != len(items):
            raise self._error(node, f"'{key}' needs a list of {len(hints)} values")
        return tuple(self._value(hint, item, key) for hint, item in zip(hints, items))

    def pairs(self, node: Node, key: str) -> list[tuple[Node, Node]]:
        """A mapping's keys and values, with those merged in by `<<`. `key` names the mapping in errors."""
        if is_null(node):
            return []
        if not isinstance(node, MappingNode):
            raise self._error(node, f"{key} must hold 'key: value' lines", "Put a space after each colon.")
        own: dict[str, tuple[Node, Node]] = {}
        merged: dict[str, tuple[Node, Node]] = {}
        for name, value in node.value:
            text = self._text(name, key)
            if text == "<<":
                for source in reversed(_listed(value)):
                    merged.update((pair[0].value, pair) for pair in self.pairs(source, key))
            elif text in own:
                raise self._error(name, f"'{text}' is given twice", "Join the two entries.")
            else:
                own[text] = name, value
        return list({**merged, **own}.values())

    def _record(self, kind: Any, node: Node, key: str) -> Any:
        known = slots(kind)
        given: dict[tuple[str, ...], dict[str, Any]] = {}
        for name, value in self.pairs(node, key):
            text = name.value.strip()
            slot = known.get(text) or known.get(key_name(text))
            if slot is None:
                raise self._error(name, f"unknown key '{text}'", suggest(text, known))
            if slot.name in given.get(slot.via, ()):
                raise self._error(name, f"'{text}' is given twice", "Keep one of them.")
            if not is_null(value):
                given.setdefault(slot.via, {})[slot.name] = self._value(slot.hint, value, text)
        for text, slot in known.items():
            if slot.required and slot.name not in given.get(slot.via, ()):
                raise self._error(node, f"{key} lacks the key '{text}'")
        try:
            return _assemble(kind, (), given)
        except ValueError as error:
            raise self._error(node, str(error)) from None


def _has_ambiguous_comma(text: str) -> bool:
    """True for `4,700`, but not for `0,470` or `4,7000`."""
    whole, _, rest = text.partition(",")
    return whole.isdigit() and not whole.startswith("0") and rest[:3].isdigit() and not rest[3:4].isdigit()


def _listed(node: Node) -> list[Node]:
    """One value may stand for a list of one."""
    return node.value if isinstance(node, SequenceNode) else [node]


def _assemble(kind: Any, via: tuple[str, ...], given: Mapping[tuple[str, ...], Mapping[str, Any]]) -> Any:
    """The dataclass at the path `via`, with those of its inline fields for which `given` has keys."""
    inline = {path[len(via)] for path in given if len(path) > len(via) and path[: len(via)] == via}
    inner = {name: _assemble(get_args(_hints(kind)[name])[0], (*via, name), given) for name in inline}
    return kind(**given.get(via, {}), **inner)


def _shape(hint: Any) -> type[Node]:
    form = get_origin(hint)
    if form in (Annotated, Traced):
        return _shape(get_args(hint)[0])
    if form is Union:
        return Node
    if form is tuple:
        return SequenceNode
    record = is_dataclass(hint) and not hasattr(hint, "parse")
    return MappingNode if record or form in (Mapping, dict) else ScalarNode


@cache
def field_paths(kind: type) -> Mapping[str, tuple[str, ...]]:
    """For each key of one of relnet's dataclasses, the fields that lead to its value. Quicker than `slots`."""

    def find() -> Mapping[str, tuple[str, ...]]:
        return {key: (*slot.via, slot.name) for key, slot in slots(kind).items()}

    return TABLES.get(f"keys.{kind.__module__}.{kind.__name__}", find)


def key_value(record: object, key: str) -> Any:
    """What a loaded dataclass holds under one YAML key."""
    kind: type = type(record)
    return reduce(getattr, field_paths(kind)[key], record)


def with_key(record: T, key: str, value: object) -> T:
    """A copy of a loaded dataclass with one YAML key set, wherever its inline fields keep that key."""
    kind: type = type(record)
    return _with_field(record, *field_paths(kind)[key], value=value)


def _with_field(holder: T, name: str, *within: str, value: object) -> T:
    inner = _with_field(getattr(holder, name), *within, value=value) if within else value
    return replace(holder, **{name: inner})


def without_line(place: str) -> str:
    """The file of a loaded value's place, such as `relnet.yaml:12`. Any other text is returned as it is."""
    file, _, line = place.rpartition(":")
    return file if file.endswith("yaml") and line.isdigit() else place

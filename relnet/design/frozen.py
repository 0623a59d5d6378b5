"""Frozen dataclasses that cost nothing to define.

`dataclass(frozen=True)` compiles six methods for each class. A run defines over two hundred, and with the standard
decorator a design of 60 parts takes about a quarter longer. These are still dataclasses, but only `__init__` is
compiled, only when the first instance is made, and only once for an installation.
"""

from __future__ import annotations

import marshal
from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from typing import TYPE_CHECKING, Any, TypeVar

from relnet.prepared.data_cache import GrowingTable
from relnet.prepared.installation import TABLES

T = TypeVar("T")
_BYTECODE: GrowingTable[bytes] = GrowingTable(TABLES, "constructors")

if TYPE_CHECKING:
    from typing_extensions import dataclass_transform
else:

    def dataclass_transform(**_):
        return lambda decorator: decorator


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(kind: type[T]) -> type[T]:
    """Stands for `@dataclass(frozen=True)`."""
    # Without a docstring, `dataclass` would work one out.
    kind.__doc__ = kind.__doc__ or kind.__name__
    made: Any = dataclass(init=False, repr=False, eq=False)(kind)
    contents = attrgetter("__class__", *(item.name for item in fields(made) if item.compare))

    def first_init(self: T, /, *given: object, **named: object) -> None:
        made.__init__ = _compiled_init(made)
        made.__init__(self, *given, **named)

    made.__init__ = first_init
    made.__setattr__ = made.__delattr__ = _refuse
    made.__eq__ = lambda self, other: type(other) is type(self) and contents(self) == contents(other)
    made.__hash__ = lambda self: hash(contents(self))
    made.__repr__ = _representation
    return kind


def _compiled_init(kind: Any) -> Callable[..., None]:
    """Written out from the fields' names, as `dataclass` does it."""
    items = fields(kind)
    lines = [f"def __init__(_self, {', '.join(item.name for item in items)}):"]
    scope: dict[str, Any] = {"_MISSING": MISSING, "_set": object.__setattr__}
    defaults: list[object] = []
    for item in items:
        if defaults or item.default is not MISSING or item.default_factory is not MISSING:
            defaults.append(item.default)
        if defaults and item.default is MISSING:
            scope[f"_make_{item.name}"] = _factory(kind, item)
            lines.append(f"if {item.name} is _MISSING: {item.name} = _make_{item.name}()")
    # Python 3.11 reads attributes five times as fast from a new dictionary as from one that `__dict__` gives.
    entries = ", ".join(f"'{item.name}': {item.name}" for item in items)
    lines.append(f"_set(_self, '__dict__', {{{entries}}})")
    if hasattr(kind, "__post_init__"):
        lines.append("_self.__post_init__()")
    source = "\n ".join(lines)
    bytecode = _BYTECODE.get(source, lambda: marshal.dumps(compile(source, "<frozen record>", "exec")))
    exec(marshal.loads(bytecode), scope)
    init: Callable[..., None] = scope["__init__"]
    init.__defaults__ = tuple(defaults)
    init.__qualname__ = kind.__name__
    return init


def _factory(kind: type, item: Field[Any]) -> Callable[[], object]:
    """What makes a field that was not given. A subclass may have a required one after those with defaults."""

    def refuse() -> object:
        raise TypeError(f"{kind.__name__} needs {item.name}")

    return refuse if item.default_factory is MISSING else item.default_factory


def replace(record: T, /, **changes: Any) -> T:
    """As `dataclasses.replace`, in a fraction of its time."""
    kind: Any = type(record)
    values, names = vars(record) | changes, kind.__dataclass_fields__
    if len(values) == len(names) and not hasattr(record, "__post_init__"):
        return with_attributes(type(record), values)
    # Without the cached properties. A change that names no field is refused here.
    changed: T = kind(**{name: values[name] for name in names} | changes)
    return changed


def with_attributes(kind: type[T], attributes: dict[str, Any]) -> T:
    """A record that has just these attributes, made without its constructor and its checks."""
    record = object.__new__(kind)
    object.__setattr__(record, "__dict__", attributes)
    return record


def _representation(self: Any) -> str:
    arguments = (f"{item.name}={getattr(self, item.name)!r}" for item in fields(self))
    return f"{type(self).__name__}({', '.join(arguments)})"


def _refuse(self: object, name: str, *_: object) -> None:
    raise FrozenInstanceError(f"cannot change {name}")

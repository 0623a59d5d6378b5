"""Frozen dataclasses that cost nothing to define.

`dataclass(frozen=True)` compiles six methods for each class. Over our two hundred classes, that took a fifth of a
small design's whole run. These are still dataclasses, but they share their methods.
"""

from __future__ import annotations

from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from typing import TYPE_CHECKING, Any, TypeVar

T = TypeVar("T")

if TYPE_CHECKING:
    from typing_extensions import dataclass_transform
else:

    def dataclass_transform(**_):
        return lambda decorator: decorator


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(kind: type[T]) -> type[T]:
    # Without a docstring, `dataclass` would work one out.
    kind.__doc__ = kind.__doc__ or kind.__name__
    made: Any = dataclass(init=False, repr=False, eq=False)(kind)
    defaults = {item.name: item.default for item in fields(made)}
    factories: dict[str, Any] = {item.name: item.default_factory for item in fields(made) if item.default is MISSING}
    check = getattr(kind, "__post_init__", None)

    # So many positional arguments leave nothing to make or to check.
    least = len(defaults) + 1 if check else max(map(list(defaults).index, factories), default=-1) + 1

    def initialise(self: T, *given: object, **named: object) -> None:
        values = self.__dict__
        values.update(defaults)
        if not named and least <= len(given) <= len(defaults):
            values.update(zip(defaults, given))
            return
        values.update(zip(defaults, given), **named)
        if len(values) > len(defaults) or len(given) + len(named) > len(defaults):
            raise TypeError(f"{kind.__name__} takes only {', '.join(defaults)}")
        for name, factory in factories.items():
            if values[name] is MISSING:
                if factory is MISSING:
                    raise TypeError(f"{kind.__name__} needs {name}")
                values[name] = factory()
        if check:
            check(self)

    def contents(self: T) -> tuple[object, ...]:
        return tuple(map(self.__dict__.__getitem__, defaults))

    made.__init__, made.__setattr__, made.__delattr__ = initialise, _refuse, _refuse
    made.__eq__ = lambda self, other: type(other) is type(self) and contents(self) == contents(other)
    made.__hash__ = lambda self: hash(contents(self))
    made.__repr__ = lambda self: f"{kind.__name__}({', '.join(map('{}={!r}'.format, defaults, contents(self)))})"
    return kind


def _refuse(self: object, name: str, *_: object) -> None:
    raise FrozenInstanceError(f"cannot change {name}")

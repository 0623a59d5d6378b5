"""The entries under `parts:` in relnet.yaml, and which of them speak of a part."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from relnet.classify.facts import Facts, flatten, relabel
from relnet.design.classes import CLASSES
from relnet.design.message import message
from relnet.design.model import Design, Part
from relnet.design.notation.references import summarise
from relnet.design.stated.selector import Selector
from relnet.design.stated.specs import PartSpec
from relnet.design.traced import Origin
from relnet.support.errors import did_you_mean


class ConfigEntries:
    """Entries are known by their index. The file's last has the lowest, since it lies over the earlier ones."""

    def __init__(self, parts: Mapping[Selector, PartSpec]) -> None:
        self._selectors = list(reversed(list(parts)))
        self._facts = [flatten(parts[selector]) for selector in self._selectors]
        self._patterns = {index: selector for index, selector in enumerate(self._selectors) if selector.globs}
        self._by_ref: dict[str, list[int]] = {}
        for index, selector in enumerate(self._selectors):
            for ref in selector.refs:
                self._by_ref.setdefault(ref, []).append(index)
        self._used: set[int] = set()

    def naming(self, part: Part) -> tuple[int, ...]:
        """The entries that list the part's reference."""
        if not self._by_ref:
            return ()
        return tuple(sorted({*self._by_ref.get(part.key.casefold(), ()), *self._by_ref.get(part.ref.casefold(), ())}))

    def catching(self, part: Part) -> tuple[int, ...]:
        """Those with a pattern that fits it, such as `R*` or `value=10k`."""
        if not self._patterns:
            return ()
        return tuple(index for index, selector in self._patterns.items() if selector.catches(part))

    def catching_class(self, kind: str) -> tuple[int, ...]:
        """Those for all parts of a class."""
        return tuple(index for index, selector in self._patterns.items() if selector.catches_class(kind))

    def use(self, indices: Sequence[int]) -> list[Facts]:
        """What these entries say. They no longer count as matching no part."""
        self._used.update(indices)
        return [self._facts[index] for index in indices]

    def use_as_rules(self, indices: Sequence[int]) -> list[Facts]:
        """The same with the weight of a rule, since a pattern yields to what a part's own fields say."""
        return [relabel(facts, Origin.RULE) for facts in self.use(indices)]

    def warnings(self, design: Design) -> Iterator[str]:
        """Of the entries that were never used, and of references that the design lacks."""
        refs = {part.ref.casefold() for part in design.parts} | {part.key.casefold() for part in design.parts}
        for index, selector in reversed(list(enumerate(self._selectors))):
            if index not in self._used and not selector.shared:
                yield f"The entry '{selector.text}' under 'parts:' matches no part.{_hint(selector)}"
            elif missing := [ref.upper() for ref in selector.refs - refs]:
                yield message(
                    "entry-names-absent-parts",
                    "The entry '{entry}' under 'parts:' names {refs}, which the design lacks.",
                    entry=selector.text,
                    refs=summarise(missing),
                )


def _hint(selector: Selector) -> str:
    """The class that a misspelt `class=` may have meant."""
    if selector.attribute != "class" or selector.globs[0] in CLASSES:
        return ""
    question = did_you_mean(selector.globs[0], CLASSES)
    return f" {question}" if question else ""

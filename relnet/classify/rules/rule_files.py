"""Reads the rules of a file from its YAML."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from relnet.classify.facts import Facts, flatten, relabel
from relnet.classify.patterns import with_whole_numbers
from relnet.classify.rules.file_format import Rule, RuleFile
from relnet.design.stated.specs import PartSpec
from relnet.design.traced import Origin, origin_note, our_assumption
from relnet.support.errors import InputError
from relnet.support.loading.schema import Loader
from relnet.support.loading.yaml_nodes import MappingNode, Node, ScalarNode, SequenceNode, key_name, read_nodes


def rules_in(path: Path, own: bool) -> list[WrittenRule]:
    """The rules of a file, in their order. A user's file is checked first."""
    root = read_nodes(path)
    if own:
        check_version(root, path)
        Loader(path, Origin.RULE).load(RuleFile, root)
    return [WrittenRule(path, node, own) for node in _items(_children(root).get("rules"))]


def _children(node: Node | None) -> dict[str, Node]:
    """Keys are spelt as leniently as the loader takes them."""
    return {key_name(key.value): value for key, value in _merged(_pairs(node))}


def _merged(pairs: Sequence[tuple[Node, Node]]) -> Iterator[tuple[Node, Node]]:
    """The pairs of a mapping, after those that YAML's `<<` brings into it."""
    for key, value in pairs:
        if key.value == "<<":
            for source in reversed(_items(value)):
                yield from _merged(source.value)
    yield from ((key, value) for key, value in pairs if key.value != "<<")


def _items(node: Node | None) -> list[Node]:
    if isinstance(node, SequenceNode):
        return list(node.value)
    return [node] if node and node.value else []


@dataclass(eq=False)
class WrittenRule:
    """A rule in its file."""

    path: Path
    node: Node
    own: bool
    """The user's rule, not a built-in one."""

    @cached_property
    def rows(self) -> list[tuple[Node, Node]]:
        rows = _children(_children(self.node).get("table")).get("rows")
        return list(_merged(rows.value)) if isinstance(rows, MappingNode) else []

    @cached_property
    def rule(self) -> Rule:
        return Loader(self.path, Origin.RULE).load(Rule, self.node)

    @property
    def row_patterns(self) -> list[str]:
        """Those of each row of the rule's table."""
        patterns = [key.value for key, _ in self.rows]
        table = self.rule.table
        return list(map(with_whole_numbers, patterns)) if table and table.whole_numbers else patterns

    @cached_property
    def name(self) -> str:
        users_file = f" ({self.path.name})" if self.own else ""
        return origin_note(Origin.RULE, f"rule {self.rule.id}{users_file}")

    def note(self, origin: Origin) -> str:
        """How results cite a figure of this rule."""
        cited = f"{self.name}: {self.rule.source}" if self.rule.source else self.name
        if origin is Origin.DEFAULT and not self.own:
            return our_assumption(f", {cited}")
        return origin_note(Origin.RULE, cited)

    def _label(self, spec: PartSpec, origin: Origin) -> Facts:
        facts: Facts = relabel(flatten(spec), origin, self.note(origin))
        return facts

    @cached_property
    def _of_the_rule(self) -> tuple[Facts, Facts]:
        return self._label(self.rule.set, Origin.RULE), self._label(self.rule.assume, Origin.DEFAULT)

    def facts(self, row: int | None) -> tuple[Facts, Facts]:
        """What the rule sets and what it assumes, with the cells of one row of its table."""
        stated, assumed = self._of_the_rule
        if row is None:
            return stated, assumed
        _, cells = self.rows[row]
        stated_in_row, assumed_in_row = self._cells(cells)
        return {**stated, **stated_in_row}, {**assumed, **assumed_in_row}

    def _cells(self, node: Node) -> tuple[Facts, Facts]:
        table, line = self.rule.table, node.line
        assert table
        cells = node.value.split()
        if len(cells) != len(table.set) + len(table.assume):
            cause = f"the row has {len(cells)} cells for {len(table.set) + len(table.assume)} columns"
            raise InputError(cause, self.path, line, "Write - for an empty cell, and no space within a cell.")

        def load(keys: Sequence[str], texts: Sequence[str], origin: Origin) -> Facts:
            filled = [(key, text) for key, text in zip(keys, texts) if text != "-"]
            pairs = [(ScalarNode(key, line), ScalarNode(text, line)) for key, text in filled]
            given = MappingNode(pairs, line)
            return self._label(Loader(self.path, origin).load(PartSpec, given), origin) if given.value else {}

        return load(table.set, cells, Origin.RULE), load(table.assume, cells[len(table.set) :], Origin.DEFAULT)


def check_version(root: Node, path: Path) -> None:
    """Checked first, since a later format's keys would otherwise be called typing errors."""
    if not all(isinstance(key, ScalarNode) for key, _ in _pairs(root)):
        return  # the loader refuses such keys
    version = _children(root).get("version")
    if version and isinstance(version.value, str) and version.value != "1":
        cause = f"this relnet reads version 1 of the format, not {version.value}"
        raise InputError(cause, path, version.line, "Upgrade relnet, or correct the version.")


def _pairs(node: Node | None) -> list[tuple[Node, Node]]:
    return node.value if isinstance(node, MappingNode) else []

"""Ratings, thermal data and makers' FIT by part number, kept apart from any one project."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from relnet.classify.facts import Facts, flatten
from relnet.classify.patterns import MAX_TEXT
from relnet.classify.rules.file_format import PartsFile
from relnet.classify.rules.rule_files import check_version
from relnet.design.traced import Origin
from relnet.support.loading.schema import Loader
from relnet.support.loading.yaml_nodes import read_nodes


def _folded(number: str) -> str:
    return "".join(number[:MAX_TEXT].casefold().split())


class PartsFiles:
    """Later files and entries lie over earlier ones, and exact numbers over wildcards."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self._exact: dict[str, list[Facts]] = {}
        self._wild: list[tuple[str, Facts]] = []
        for path in reversed(paths):
            root = read_nodes(path)
            check_version(root, path)
            for number, spec in reversed(list(Loader(path, Origin.CONFIG).load(PartsFile, root).parts.items())):
                if "*" in number or "?" in number:
                    self._wild.append((_folded(number), flatten(spec)))
                else:
                    self._exact.setdefault(_folded(number), []).append(flatten(spec))

    def look_up(self, numbers: Iterable[str]) -> list[Facts]:
        folded = [_folded(number) for number in numbers if number]
        exact = [facts for number in folded for facts in self._exact.get(number, ())]
        return exact + [facts for number in folded for glob, facts in self._wild if fnmatchcase(number, glob)]

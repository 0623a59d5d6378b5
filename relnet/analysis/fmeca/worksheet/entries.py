"""Ties what the user wrote under `fmeca:` to the design as it is today, and warns of what no longer fits."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import TypeVar

from relnet.analysis.fmeca.ratios import mode_ratios
from relnet.analysis.fmeca.settings import EndEffect, RailEndEffect, RailState, RowEntry
from relnet.analysis.members import Member, boards_of, qualified
from relnet.analysis.study import Study
from relnet.design.element import Element
from relnet.design.model import Part
from relnet.names.rails import local_name, without_markup
from relnet.prepared.regexes import own_regex
from relnet.support.errors import suggest

Entry = TypeVar("Entry", EndEffect, RailEndEffect)
_ID_DIGITS = 12
_COPY_NUMBER = own_regex(r"#\d+(?=/|$)")


def levels_of(study: Study) -> Iterator[Member[Study]]:
    """Each board and nested product with the names of its copies, the innermost first, and at last the whole."""
    for member in study.members:
        for inner in levels_of(member.own):
            copies = tuple(qualified(outer, copy) for outer in member.copies for copy in inner.copies)
            yield Member(qualified(member.name, inner.name), copies, inner.own)
    yield Member("", ("",), study)


def part_id(part: Part) -> str:
    """A short name that re-annotation keeps, made from KiCad's identifier. It is empty where the input has none."""
    return hashlib.sha256(part.uuid.encode()).hexdigest()[:_ID_DIGITS] if part.uuid else ""


class Names:
    """Finds units, nets or parts in any case. In a product, a name without a copy's number stands for all copies."""

    def __init__(self, spellings: Iterable[tuple[str, str]]) -> None:
        """Takes each spelling with the name that it stands for."""
        self._found: dict[str, list[str]] = defaultdict(list)
        self.spellings: list[str] = []
        for spelling, name in dict.fromkeys(spellings):
            self.spellings.append(spelling)
            for each in {spelling, _COPY_NUMBER.sub("", spelling)}:
                self._found[each.casefold()].append(name)

    def find(self, text: str) -> list[str]:
        """All that the text stands for."""
        return self._found.get(text.casefold(), [])


class Entries:
    """All names are those of the whole product. A product's entry lies over that of its board."""

    def __init__(self, study: Study) -> None:
        self.units: dict[str, EndEffect] = {}
        """By unit or redundant group."""
        self.rails: dict[str, RailEndEffect] = {}
        self.rows: dict[tuple[str, str], list[RowEntry]] = defaultdict(list)
        """By part and mode, the weakest first."""
        self.warnings: list[str] = []
        for level in levels_of(study):
            settings = level.own.settings.fmeca
            if settings.units or settings.rails or settings.rows:
                _Level(level, self).read()


class _Level:
    """The entries of one `relnet.yaml`."""

    def __init__(self, level: Member[Study], entries: Entries) -> None:
        self._copies, self._study, self._entries = level.copies, level.own, entries
        survey = level.own.case.survey
        self._elements = {element.key: element for element in survey.elements if element.counted}
        self._parts = Names((key, key) for key in self._elements)
        units = (unit.name for unit in survey.units)
        self._units = Names((name, name) for name in (*units, *level.own.system.structure.groups))
        self._rails = Names(self._rail_spellings())
        self._keys_by_id: dict[str, list[str]] = defaultdict(list)
        for key in self._elements:
            part = survey.homes[key].part
            for identifier in filter(None, (part.uuid, part_id(part))):
                self._keys_by_id[identifier].append(key)

    def read(self) -> None:
        settings, entries = self._study.settings.fmeca, self._entries
        for name, unit_entry in settings.units.items():
            units = [self._study.case.survey.unit_of[key].name for key in self._with_id(unit_entry.id, name)]
            self._file(entries.units, units or self._find(name, self._units, "unit", unit_entry), unit_entry)
        for name, rail_entry in settings.rails.items():
            nets = self._fed_by(self._with_id(rail_entry.effect.id, name))
            self._file(entries.rails, nets or self._find(name, self._rails, "rail", rail_entry.effect), rail_entry)
        # An entry for one mode lies over one for all modes of its part.
        for entry in sorted(settings.rows, key=lambda entry: entry.mode is not None):
            self._read_row(entry)

    def _rail_spellings(self) -> Iterator[tuple[str, str]]:
        for board in boards_of(self._study):
            for net in board.own.case.points.power.tree.rail_of:
                spellings = (net, without_markup(net).lstrip("/"), local_name(net) or net)
                for copy in board.copies:
                    yield from ((qualified(copy, each), qualified(copy, net)) for each in spellings)

    def _fed_by(self, keys: list[str]) -> list[str]:
        boards = {board.name: board.own for board in boards_of(self._study)}
        nets = []
        for home in (self._study.case.survey.homes[key] for key in keys):
            rails = boards[home.board].case.points.power.tree.rails
            fed = [rail for rail in rails if home.part.key in (supply.ref for supply in rail.supplies)]
            if len(fed) == 1:
                nets.append(qualified(home.copy, fed[0].name))
        return nets

    def _file(self, table: dict[str, Entry], names: list[str], entry: Entry) -> None:
        table.update((qualified(copy, name), entry) for copy in self._copies for name in names)

    def _find(self, name: str, names: Names, noun: str, entry: EndEffect) -> list[str]:
        if not names.find(name):
            self._warn(
                entry.severity.note, f"is not used: the design has no {noun} '{name}'", suggest(name, names.spellings)
            )
        return names.find(name)

    def _warn(self, place: str, what: str, remedy: str = "") -> None:
        self._entries.warnings.append(f"The FMECA entry at {place} {what}. {remedy}".strip())

    def _with_id(self, identifier: str, name: str) -> list[str]:
        """The keys of the fitted parts with this identifier, on the board that `name` starts with."""
        found = []
        for key in self._keys_by_id.get(identifier, ()):
            home = self._study.case.survey.homes[key]
            prefixes = tuple(f"{board}/".casefold() for board in (home.board, home.copy))
            if not home.board or name.casefold().startswith(prefixes):
                found.append(key)
        return found

    def _read_row(self, entry: RowEntry) -> None:
        place = entry.ref.note
        lost = self._resolved(entry.units_lost or (), self._units, "unit", place)
        rails: dict[str, RailState] = {}
        for name, state in (entry.rails or {}).items():
            rails.update(dict.fromkeys(self._resolved([name], self._rails, "rail", place), state))
        for element in self._parts_of(entry):
            modes = [ratio.mode for ratio in mode_ratios(element.kind)]
            chosen = [mode for mode in modes if entry.mode is None or mode == entry.mode.casefold()]
            if not chosen:
                self._warn(
                    place, f"is not used: {element.key} has no mode '{entry.mode}'", f"It has {', '.join(modes)}."
                )
            for copy in self._copies:
                own = _in_copy(entry, copy, lost, rails)
                for mode in chosen:
                    self._entries.rows[qualified(copy, element.key), mode].append(own)

    def _resolved(self, texts: Iterable[str], names: Names, noun: str, place: str) -> list[str]:
        found = []
        for text in texts:
            found += names.find(text)
            if not names.find(text):
                self._warn(place, f"names the {noun} '{text}', which the design lacks", suggest(text, names.spellings))
        return found

    def _parts_of(self, entry: RowEntry) -> list[Element]:
        """The identifier decides, since after re-annotation the reference may be another part's."""
        ref, place = entry.ref.value, entry.ref.note
        keys = self._with_id(entry.id, ref) if entry.id else self._parts.find(ref)
        if not keys:
            what = f"with the id {entry.id}, once {ref}" if entry.id else ref
            self._warn(place, f"is not used: the design has no fitted part {what}", "Remove or correct it.")
        elif not entry.id and (identifier := part_id(self._study.case.survey.homes[keys[0]].part)):
            self._warn(place, f"would not follow {ref} through re-annotation", f"Add 'id: {identifier}' to it.")
        return [self._elements[key] for key in keys]


def _in_copy(entry: RowEntry, copy: str, lost: list[str], rails: Mapping[str, RailState]) -> RowEntry:
    """The entry with the names that the whole product gives to its units and rails."""
    return replace(
        entry,
        units_lost=None if entry.units_lost is None else tuple(qualified(copy, name) for name in lost),
        rails=None if entry.rails is None else {qualified(copy, net): state for net, state in rails.items()},
    )

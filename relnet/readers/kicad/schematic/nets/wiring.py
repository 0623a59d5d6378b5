"""Which points of one sheet are joined by what is drawn on it: wires, buses, junctions and bus entries."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence, Set
from itertools import chain

from relnet.readers.kicad.schematic.kiutils_adapter import Spot
from relnet.readers.kicad.schematic.sheet_file import SheetFile
from relnet.support.sets import Sets

LAST_OF_KICAD_9 = 20250114
"""The file version. KiCad 10 joins some drawings otherwise."""

Line = tuple[Spot, Spot]


class Drawing:
    """Whatever stands on a spot belongs to that spot's piece of the drawing."""

    def __init__(self, file: SheetFile, pins: Set[Spot], idle_pins: Set[Spot]) -> None:
        """`idle_pins` are of the type that connects to nothing."""
        labels = [label.at for label in file.labels]
        for sheet in file.sheets:
            labels += [pin.at for pin in sheet.pins]
        marks, junctions = _Spots([*labels, *file.junctions]), set(file.junctions)
        self._wires, self._buses = _Lines(file.wires, marks, junctions), _Lines(file.buses, marks, junctions)
        self._joined: Sets[Hashable] = Sets()
        self.piece = self._joined.find
        self.crossings: list[Spot] = []
        """Labels on several lines. KiCad 10 joins the lines, and KiCad 9.0 gives the label to one of them."""
        self.open_choices: list[Spot] = []
        """Those of them for which KiCad 9.0 takes now one line and now another."""
        self._joins_crossings = file.version > LAST_OF_KICAD_9
        items = {*pins, *labels, *junctions, *file.no_connects}
        self._join_lines(items)
        stacked = {at for at, count in Counter(labels).items() if count > 1}
        self._join_labels(set(labels), held={*pins, *idle_pins, *stacked, *file.no_connects})
        if file.bus_entries:
            self._join_entries(file.bus_entries, items)

    def _join_lines(self, items: Set[Spot]) -> None:
        """A wire and a bus that end on one spot stay apart, unless something else stands there."""
        for start, end in self._wires.pieces:
            self._joined.join(start, end)
        for start, end in self._buses.pieces:
            self._joined.join(_on_bus(start), _on_bus(end))
        for at in self._buses.ends & items:
            self._joined.join(at, _on_bus(at))

    def _join_labels(self, labels: Set[Spot], held: Set[Spot]) -> None:
        """A label also holds to a line between its ends, unless a pin, a label or a cross on its spot holds it.

        KiCad 9 prefers a bus to a wire. Its choice between two of a kind varies, so we join both.
        """
        for at in sorted(labels & {*self._wires.over, *self._buses.over}):
            wires = self._wires.touching(at)
            buses = [_on_bus(end) for end in self._buses.touching(at)]
            lines: Sequence[Hashable] = () if at in held else buses or wires
            if len(wires) + len(buses) > 1:
                lines = self._lines_at_crossing(at, [*wires, *buses], lines)
            for line in lines:
                self._joined.join(line, at)

    def _lines_at_crossing(
        self, at: Spot, lines: Sequence[Hashable], preferred: Sequence[Hashable]
    ) -> Sequence[Hashable]:
        """Those that a label on several lines holds to. KiCad 9 chooses among the preferred ones."""
        if len({self.piece(spot) for spot in (at, *lines)}) > 1:
            self.crossings.append(at)
        if self._joins_crossings:
            return lines
        if len({self.piece(spot) for spot in preferred}) > 1:
            self.open_choices.append(at)
        return preferred

    def _join_entries(self, entries: Sequence[Line], items: Set[Spot]) -> None:
        """An entry is a short wire, but joins no other entry, and nothing at an end that lies on a bus."""
        ends = _ends(entries) - self._buses.ends
        live = (ends & items) | (ends & self._wires.ends)
        live -= _Spots(live).under(self._buses.pieces).keys()
        for start, end in entries:
            if start in live and end in live:
                self._joined.join(start, end)


def _on_bus(at: Spot) -> Hashable:
    return at, "bus"


def _ends(lines: Iterable[Line]) -> set[Spot]:
    return set(chain.from_iterable(lines))


class _Lines:
    """The wires or the buses of a sheet."""

    def __init__(self, lines: Sequence[Line], marks: _Spots, junctions: Set[Spot]) -> None:
        """`marks` has the spots of the labels and junctions."""
        self.pieces = [line for line in lines if line[0] != line[1]]
        self.over = marks.under(self.pieces)
        """One end of each line that passes over a mark, by the mark."""
        if not junctions.isdisjoint(self.over):
            self.pieces = _split(self.pieces, _Spots(junctions))
            self.over = marks.under(self.pieces)
        self.ends = _ends(self.pieces)

    def touching(self, mark: Spot) -> list[Spot]:
        """One end of each line that passes over a mark, and its own spot for all those that end there."""
        ends = self.over.get(mark, [])
        return [*ends, mark] if mark in self.ends else ends


def _split(lines: Sequence[Line], junctions: _Spots) -> list[Line]:
    """The editor cuts lines at their junctions as it opens a file. Only generated files are not saved that way."""
    cuts = dict(junctions.between_ends(lines))
    pieces: list[Line] = []
    for line in lines:
        if line in cuts:
            stops = [min(line), *cuts[line], max(line)]
            pieces += zip(stops, stops[1:])
        else:
            pieces.append(line)
    return pieces


class _Spots:
    """Sorted, so that those on a line are found without trying each."""

    def __init__(self, spots: Iterable[Spot]) -> None:
        self._all = sorted(set(spots))
        self._columns: dict[int, list[Spot]] = defaultdict(list)
        self._rows: dict[int, list[Spot]] = defaultdict(list)
        for spot in self._all:
            x, y = spot
            self._columns[x].append(spot)
            self._rows[y].append(spot)

    def under(self, lines: Iterable[Line]) -> dict[Spot, list[Spot]]:
        """For each spot that lies between the ends of any of the lines, one end of each such line."""
        found: dict[Spot, list[Spot]] = {}
        for (start, _), between in self.between_ends(lines):
            for at in between:
                found.setdefault(at, []).append(start)
        return found

    def between_ends(self, lines: Iterable[Line]) -> Iterator[tuple[Line, list[Spot]]]:
        """Each line that has any of the spots between its ends, with those spots in their order."""
        for line in lines:
            start, end = line
            (x1, y1), (x2, y2) = line
            if y1 == y2:
                spots = self._rows.get(y1)
            elif x1 == x2:
                spots = self._columns.get(x1)
            else:
                spots = self._beside_slanted(line)
            if not spots:
                continue
            if start > end:
                start, end = end, start
            first = bisect_right(spots, start)
            if first < len(spots) and spots[first] < end:
                yield line, spots[first : bisect_left(spots, end)]

    def _beside_slanted(self, line: Line) -> list[Spot]:
        """Those within one unit of it."""
        (x1, y1), (x2, y2) = start, end = sorted(line)
        between = self._all[bisect_right(self._all, start) : bisect_left(self._all, end)]
        width, height = x2 - x1, y2 - y1
        return [(x, y) for x, y in between if abs(width * (y - y1) - height * (x - x1)) <= max(width, abs(height))]

"""Operating points that a simulator prints: ngspice's output and LTspice's log."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from relnet.prepared.regexes import own_regex
from relnet.stress.simulation.exports.logs import NUMBER, lines_of
from relnet.stress.simulation.plots import Export, refuse_small_signal, steady_state

_PRINTED = own_regex(rf"(?P<name>\S+) = (?P<value>{NUMBER})(?P<imaginary>,\S+)?")
_WITH_KIND = own_regex(rf"(?P<name>\S+?):?\s+(?P<value>{NUMBER})\s+(?:voltage|device_current|subckt_current)")
_IN_TABLE = own_regex(rf"(?P<name>\S+)\s+(?P<value>{NUMBER})")
_TABLE_HEADINGS = (["node", "voltage"], ["source", "current"])
_LTSPICE_LINES = ("LTspice", "Matrix Compiler", "tnom = ", ".step ")
_DEVICE_FIGURES = frozenset(("i", "p", "id", "ic", "ib", "vd", "vbe", "vbc", "vce", "vgs", "vgd", "vds"))


def read(path: Path, text: str) -> Export | None:
    """The operating points in the text, or None. Each time that a name comes again, another one starts."""
    points: list[dict[str, float]] = [{}]
    for name, value in _figures(path, lines_of(text)):
        if name in points[-1]:
            points.append({})
        points[-1][name] = value
    if not _is_operating_point(points[0]):
        return None
    if len(points) == 1:
        return Export(path, [steady_state("operating point", points[0], "")])
    return Export(path, [steady_state("operating point", point, f"point {n}") for n, point in enumerate(points, 1)])


def _is_operating_point(figures: dict[str, float]) -> bool:
    """A lone `name = 1` may be anything, unless the name is that of a signal."""
    return len(figures) > 1 or any(re.search(r"[(\[#]", name) for name in figures)


def _figures(path: Path, lines: Sequence[str]) -> Iterator[tuple[str, float]]:
    # In LTspice's log, `name = value` is a statistic of the run.
    from_ltspice = any(line.startswith(_LTSPICE_LINES) for line in lines)
    devices: list[str] = []
    in_table = False
    for line in lines:
        words = line.casefold().split()
        if words in _TABLE_HEADINGS:
            in_table = True
        elif not words:
            devices = []
        elif words[0] in ("device", "name:"):
            devices, in_table = line.split()[1:], False
        elif devices and len(words) == len(devices) + 1 and words[0].rstrip(":") in _DEVICE_FIGURES:
            yield from _device_row(devices, words)
        elif found := _WITH_KIND.fullmatch(line) or (in_table and _IN_TABLE.fullmatch(line)):
            is_node = not re.search("[(#]", found["name"])
            yield f"v({found['name']})" if is_node else found["name"], float(found["value"])
        elif not from_ltspice and (found := _PRINTED.fullmatch(line)):
            if found["imaginary"]:
                raise refuse_small_signal(path)
            yield found["name"], float(found["value"])
        elif not line.startswith("-"):
            in_table = False


def _device_row(devices: Sequence[str], words: Sequence[str]) -> Iterator[tuple[str, float]]:
    """A row such as `Vce: 4.2 0.1`, which has one figure for each device in its heading."""
    figure, *values = words
    for device, value in zip(devices, values):
        if re.fullmatch(NUMBER, value):
            yield f"@{device}[{figure.rstrip(':')}]", float(value)

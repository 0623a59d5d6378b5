"""The `.meas` results in an LTspice log: one line for each, or in a stepped run one table for each."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from relnet.design.notation.references import summarise
from relnet.prepared.regexes import own_regex
from relnet.stress.simulation.exports.logs import NUMBER, lines_of, step_names
from relnet.stress.simulation.plots import MAX_VALUE, Block, Export, Plot
from relnet.support.errors import InputError

_SIGNAL = r"[vi]\w?\([^()\s]+\)"
_INSTANT = own_regex(_SIGNAL, re.IGNORECASE)
_EXTREME = own_regex(rf"(?:max|min)\((?P<signal>{_SIGNAL})\)", re.IGNORECASE)
_RMS_CURRENT = own_regex(r"rms\(i[cd]?\((?P<device>[^()\s]+)\)\)", re.IGNORECASE)
_ONE_LINE = own_regex(
    rf"(?P<name>[^\s:]+): (?P<expression>[^\s=]+) ?= ?(?P<value>{NUMBER})(?: at (?P<at>\S+)| from .*)?", re.IGNORECASE
)
_TABLE_TITLE = "Measurement: "
_STEP_NUMBER = own_regex(r"[1-9][0-9]{0,8}")


class _Result(NamedTuple):
    name: str
    expression: str
    value: float
    step: str
    at: str
    """The time, or the swept value; empty for a result over a span."""


def has_tables(text: str) -> bool:
    """Whether the text is the log of a stepped run with measurements."""
    return f"\n{_TABLE_TITLE}" in f"\n{text}"


def read(path: Path, text: str) -> Export | None:
    """Uses a voltage or current at one time, its greatest and least, and a part's rms current. None without any."""
    instants: dict[str, dict[str, float]] = defaultdict(dict)
    extremes: dict[tuple[str, str], list[_Result]] = defaultdict(list)
    rms_currents: dict[str, float] = defaultdict(float)
    unused: dict[str, None] = {}
    for result in _results(lines_of(text)):
        if result.at and _INSTANT.fullmatch(result.expression):
            instants[f"{result.step} at {result.at}".strip()][result.expression] = result.value
        elif extreme := _EXTREME.fullmatch(result.expression):
            extremes[result.name, extreme["signal"]].append(result)
        elif current := _RMS_CURRENT.fullmatch(result.expression):
            if not 0 <= result.value < MAX_VALUE:
                raise InputError(f"{result.name} is no rms current", path, remedy="The run may not have converged.")
            ref = current["device"].upper()
            rms_currents[ref] = max(rms_currents[ref], result.value)
        else:
            unused[result.name] = None
    plots = _instant_plots(instants)
    plots += (_extreme_plot(name, signal, results) for (name, signal), results in extremes.items())
    if not plots and not rms_currents:
        return None
    warnings = ["only its .meas results could be used, and those may miss the peaks. The run's .raw file has them."]
    if unused:
        warnings.append(f"the measurements {summarise(unused)} tell no part's load, and are not used.")
    return Export(path, plots, {ref: {"current_a": amps} for ref, amps in rms_currents.items()}, warnings)


def _instant_plots(instants: dict[str, dict[str, float]]) -> list[Plot]:
    """Only what was measured in one step and at one time belongs together, as the two ends of a part must."""
    rows_by_signals: dict[tuple[str, ...], dict[str, list[float]]] = defaultdict(dict)
    for instant, values in instants.items():
        rows_by_signals[tuple(values)][instant] = list(values.values())
    return [
        Plot("measurements", signals, [Block.of_rows(rows.values())], steps=list(rows))
        for signals, rows in rows_by_signals.items()
    ]


def _extreme_plot(name: str, signal: str, results: Sequence[_Result]) -> Plot:
    values, steps = [result.value for result in results], [result.step for result in results]
    return Plot("measurements", [signal], [Block([values])], label=name, steps=steps, of_extremes=True)


def _results(lines: Sequence[str]) -> Iterator[_Result]:
    steps = step_names(lines)
    name, headings = "", list[str]()
    for line in lines:
        cells = line.split("\t") if "\t" in line else line.split()
        if line.startswith(_TABLE_TITLE):
            name, headings = line.removeprefix(_TABLE_TITLE), []
        elif name and cells[:1] == ["step"]:
            headings = cells
        elif len(cells) == len(headings) > 1 and _STEP_NUMBER.fullmatch(cells[0]):
            yield from _table_row(name, headings, cells, steps)
        elif found := _ONE_LINE.fullmatch(line):
            yield _Result(found["name"], found["expression"], float(found["value"]), "", found["at"] or "")


def _table_row(name: str, headings: Sequence[str], cells: Sequence[str], steps: Sequence[str]) -> Iterator[_Result]:
    """A table's columns are the step's number, the measured expression, and then `at`, or `FROM` and `TO`."""
    number, value, expression = int(cells[0]), cells[1], headings[1]
    step = steps[number - 1] if number <= len(steps) else f"step {number}"
    # A step in which the measurement failed holds a word, and an AC analysis decibels.
    if re.fullmatch(NUMBER, value):
        yield _Result(name, expression, float(value), step, dict(zip(headings, cells)).get("at", ""))

"""What data sheets say of power ICs: one row in `data/ics/` for each family."""

from __future__ import annotations

import pickle
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Literal, Optional, Union

from relnet.classify.patterns import Index, Patterns
from relnet.design.annotations import INLINE, Amperes, Number, Ohms, PositiveCount, Share, SignedVolts, Volts
from relnet.design.frozen import frozen
from relnet.design.traced import Origin
from relnet.prepared.installation import TABLES
from relnet.prepared.regexes import own_regex
from relnet.support.loading.schema import Loader
from relnet.support.loading.yaml_nodes import parse_nodes

FOLDER = Path(__file__).parent / "data" / "ics"
_ROW_START = own_regex(r"^- match: +(.+)$", re.MULTILINE)

Topology = Literal[
    "linear",
    "buck",
    "boost",
    "buck_boost",
    "inverter",
    "switching",
    "isolated",
    "charge_pump",
    "shunt",
    "switch",
    "switch_controller",
    "linear_charger",
    "switching_charger",
    "gate_driver",
    "motor_driver",
    "led_driver",
    "usb_pd",
    "poe",
    "monitor",
    "load",
]
PinRole = Literal["IN", "OUT", "FB", "SW", "GND", "OUT_GND", "PROG"]


@frozen
class Channel:
    """One path from an input to an output. Most ICs have just one."""

    topology: Topology = "load"
    pins: Mapping[PinRole, str] = field(default_factory=dict)
    """Pin names for each role, parted by spaces and with `*` as a wildcard, where they are not the usual ones."""
    output_v: Optional[SignedVolts] = None
    """The output of every part of the family."""
    output_names: Mapping[str, SignedVolts] = field(default_factory=dict)
    """Regular expressions for the part's name, each with the output that it stands for."""
    output_codes: Mapping[str, float] = field(default_factory=dict)
    """Regular expressions whose group is a number in the part's name, each with the volts for one unit of it."""
    adjustable: Optional[str] = None
    """A regular expression for the names of the adjustable versions, in a family that also has fixed ones."""
    reference_v: Optional[SignedVolts] = None
    """What the feedback pin is held at."""
    reference_to: Literal["ground", "output"] = "ground"
    """`output` if the reference is the output less the feedback pin, as in an LM317."""
    set_current_a: Optional[Annotated[float, Number("A", -1, 1)]] = None
    """The current that the feedback pin drives into a resistor, whose voltage the output follows."""
    strapped_v: Mapping[str, Volts] = field(default_factory=dict)
    """Pins that each add so much to the reference when they are grounded."""
    selected_v: Mapping[Union[Literal["open", "ground"], Ohms], Volts] = field(default_factory=dict)
    """The output by what is on the feedback pin in place of a divider: nothing, ground, or a resistor to ground."""
    gain: Optional[float] = None
    """Output over input, where nothing regulates: -1 or 2 for a charge pump, 0.5 for a bus terminator."""
    programmable: bool = False
    """Software or straps can set another output, so the row's figures do not tell it."""
    external_switches: bool = False
    """A controller: the load's current flows in transistors outside it."""
    rated_current_a: Optional[Amperes] = None
    """The continuous output current; the greatest in the family."""
    lower_currents_a: Mapping[str, Amperes] = field(default_factory=dict)
    """Regular expressions for the names of the members that are rated for less, each with its current."""
    dropout_v: Optional[Volts] = None
    """Typical, at the rated current."""
    on_resistance_ohm: Optional[Ohms] = None
    efficiency: Optional[Share] = None
    """Our assumption for its class of converter at half the rated current, whatever `source` and `checked` say."""
    cell_v: Optional[Volts] = None
    """A charger's full-charge voltage for each cell."""
    cells: Optional[PositiveCount] = None
    """Cells in series; absent if the charger can be set for several counts."""
    charge_gain_v: Optional[Volts] = None
    """The charge current times the resistance on the PROG pin."""

    def fixed_output(self, name: str) -> float | None:
        """The output that this part number or value stands for."""
        if self.is_named_adjustable(name):
            return None
        for pattern, volts in self.output_names.items():
            if re.search(pattern, name, re.IGNORECASE):
                return volts
        for pattern, unit_v in self.output_codes.items():
            if code := re.search(pattern, name, re.IGNORECASE):
                return round(float(re.sub("[vV,_]", ".", code[1])) * unit_v, 6)
        return self.output_v

    def rated_amps(self, names: Sequence[str]) -> float | None:
        """The output current of the member of the family that has these names."""
        for pattern, amps in self.lower_currents_a.items():
            if names and re.search(pattern, names[0], re.IGNORECASE):
                return amps
        return self.rated_current_a

    def is_named_adjustable(self, name: str) -> bool:
        return bool(self.adjustable and re.search(self.adjustable, name, re.IGNORECASE))

    @property
    def has_fixed_versions(self) -> bool:
        return bool(self.output_names or self.output_codes)


@frozen
class IcRow:
    match: Patterns
    """Part numbers, in the pattern language of rules."""
    source: str
    checked: bool = False
    """Whether the figures that set a voltage were read in the source. Otherwise they are recalled: our assumption.
    Ratings count as recalled in every row, even where `source` says that one was read."""
    first: Annotated[Channel, INLINE] = Channel()
    more_channels: tuple[Channel, ...] = ()
    pinout: Mapping[PositiveCount, Mapping[str, str]] = field(default_factory=dict)
    """Pin names by number, for each count of pins, for files that name no pins."""
    input_v: Optional[tuple[SignedVolts, SignedVolts]] = None
    """The working range of the input."""
    max_input_v: Optional[Volts] = None
    """The magnitude of the input's absolute maximum."""
    quiescent_a: Optional[Amperes] = None
    """Its own typical draw."""
    regulates: Mapping[str, SignedVolts] = field(default_factory=dict)
    """Pins that it holds at a voltage of its own: VCAP, INTVCC, VREF."""
    bootstraps: Mapping[str, Volts] = field(default_factory=dict)
    """Pins that it holds so far above the switch node; 0 for as far as its own supply."""
    pumps: Mapping[str, Volts] = field(default_factory=dict)
    """Pins that it holds so far above its input."""
    senses: str = ""
    """Pins that only measure, and may be above its supply."""

    @cached_property
    def channels(self) -> tuple[Channel, ...]:
        return (self.first, *self.more_channels)


class _PackedRow:
    """A design uses a few rows of a thousand, so only those are unpacked, from YAML or from the cache."""

    def __init__(self, path: Path, text: str) -> None:
        self._packed: tuple[Path, str] | bytes = path, text

    @cached_property
    def row(self) -> IcRow:
        return self._unpacked()

    def _unpacked(self) -> IcRow:
        if isinstance(self._packed, bytes):
            kept: IcRow = pickle.loads(self._packed)
            return kept
        path, text = self._packed
        [node] = parse_nodes(text, path).value
        return Loader(path, Origin.RULE).load(IcRow, node)

    def pack_for_cache(self) -> None:
        self._packed = pickle.dumps(self._unpacked())


def _split_rows(path: Path) -> Iterator[tuple[str, str]]:
    """The patterns and the whole text of each row of a file."""
    text = path.read_text(encoding="utf-8")
    starts = list(_ROW_START.finditer(text))
    ends = [start.start() for start in starts[1:]] + [len(text)]
    for start, end in zip(starts, ends):
        yield start[1].strip().strip("'\""), text[start.start() : end]


@cache
def _rows_in(file: str) -> list[_PackedRow]:
    def split() -> list[_PackedRow]:
        path = FOLDER / file
        return [_PackedRow(path, text) for _, text in _split_rows(path)]

    return TABLES.get(f"power-ics.{file}", split, _pack_for_cache)


def _pack_for_cache(rows: list[_PackedRow]) -> None:
    for row in rows:
        row.pack_for_cache()


@cache
def _catalogue() -> Index[tuple[str, int]]:
    """Each row's file and position in it, by its patterns."""
    return TABLES.get("power-ics", _index_rows)


def _index_rows() -> Index[tuple[str, int]]:
    index: Index[tuple[str, int]] = Index()
    for file in _files():
        for position, (patterns, _) in enumerate(_split_rows(FOLDER / file)):
            index.add(patterns, (file, position))
    return index


def _files() -> list[str]:
    return sorted(path.name for path in FOLDER.glob("*.yaml"))


def find_row(name: str) -> IcRow | None:
    """The first row that matches a part number, value or symbol name."""
    places = _catalogue().find(name)
    if not places:
        return None
    file, position = min(places)
    return _rows_in(file)[position].row


def all_rows() -> list[IcRow]:
    """Every row, parsed, for checks of the data."""
    return [packed.row for file in _files() for packed in _rows_in(file)]

"""A design as read from its files: parts, pins, nets and board facts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import field
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from relnet.design.frozen import frozen

Point = tuple[float, float]
"""Millimetres in the frame of the board or sheet; y grows downwards, as in KiCad."""
UNNAMED_SHEET = "#"
"""Starts the name of a sheet of which only an identifier is known."""
NOT_PHYSICAL = "excluded from the board and the BOM"
"""Why a symbol that is drawn only for simulation or for the reader is not fitted."""


SPICE_DECK = "SPICE deck"
"""The one `Design.format` on which later stages act."""


class Pin(NamedTuple):
    number: str
    net: str | None = None
    name: str = ""
    type: str = ""
    """KiCad's electrical type: `passive`, `power_in`, `output`...; empty where the file has none."""


class Lands(NamedTuple):
    """Soldered lands: copper pads that share a number and touch count once."""

    smd: int = 0
    tht: int = 0


@frozen
class Placement:
    at: Point
    side: Literal["front", "back"]
    outline: tuple[Point, ...]
    """The corners of the footprint's body or courtyard box, already moved and turned."""


@frozen
class Part:
    ref: str
    value: str = ""
    footprint: str = ""
    symbol: str = ""
    """`Library:Name`, or a bare name."""
    description: str = ""
    keywords: str = ""
    fields: Mapping[str, str] = field(default_factory=dict)
    """Every field but reference, value and footprint, under the names that the designer gave."""
    pins: tuple[Pin, ...] = ()
    """One for each pin number, unconnected ones included. A number that is drawn on two nets comes twice."""
    sheet: str = "/"
    """The path of the sheet instance, by name: `/`, `/Power/`, `/Channels/Left/`."""
    uuid: str = ""
    """KiCad's identifier with its sheet path, which survives re-annotation; empty where there is none."""
    unfitted: str = ""
    """Why the part is not fitted ("DNP flag"); empty if it is."""
    on_board: bool = True
    in_bom: bool = True
    footprint_description: str = ""
    """The footprint's own description and tags."""
    lands: Lands | None = None
    """None without a board."""
    placement: Placement | None = None
    key: str = ""
    """Unique in the design: the reference, with `#2`, `#3`... on its repeats."""
    drawn_at: Point | None = None
    """Where its first unit stands on `sheet`; None without a schematic."""

    def __post_init__(self) -> None:
        if not self.key:
            object.__setattr__(self, "key", self.ref)

    @property
    def pin_count(self) -> int:
        return len({pin.number for pin in self.pins})


class Terminal(NamedTuple):
    key: str
    pin: Pin


@frozen
class Board:
    copper_layers: int
    vias: int
    blind_vias: int = 0
    """Blind and buried ones, among `vias`."""
    micro_vias: int = 0
    narrowest_track_mm: float | None = None
    outline: tuple[tuple[Point, ...], ...] = ()
    """The board's edge as polylines."""
    copies: int = 1
    """Of the board in its file. Above 1 the file is a panel: `outline` is the whole panel's, the rest one board's."""


@frozen
class TitleBlock:
    """As the designer typed it, with text variables filled in. What is not given is empty."""

    title: str = ""
    revision: str = ""
    date: str = ""
    company: str = ""
    comments: tuple[str, ...] = ()


@frozen
class TextNote:
    """A free text or a text box on a schematic sheet."""

    text: str
    sheet: str
    """The path of the sheet instance, as in `Part.sheet`."""
    at: Point
    """On the sheet."""


@frozen
class Difference:
    """One place where a board is out of step with its schematic."""

    ref: str
    """The part; empty for a net."""
    text: str


@frozen
class Design:
    name: str
    format: str
    """What was read, in words: "KiCad 9 schematic and board", "parts list"."""
    parts: tuple[Part, ...]
    board: Board | None = None
    files: tuple[Path, ...] = ()
    """Every file that was read, the main one first."""
    schematic: Path | None = None
    """The root `.kicad_sch`, if one was read."""
    variant: str | None = None
    warnings: tuple[str, ...] = ()
    out_of_step: tuple[Difference, ...] = ()
    """Differences between board and schematic. `warnings` has their summary."""
    title_block: TitleBlock = TitleBlock()
    """That of the root schematic, or else of the board or netlist."""
    notes: tuple[TextNote, ...] = ()
    tangled_nets: frozenset[str] = frozenset()
    """Nets that KiCad does not always join as they are drawn, so a board may differ there and be up to date."""
    uncertain_nets: frozenset[str] = frozenset()
    """Those of them on which KiCad 9's own exports of one drawing can disagree. `warnings` has their summary."""

    @cached_property
    def nets(self) -> Mapping[str, tuple[Terminal, ...]]:
        nets: dict[str, list[Terminal]] = {}
        for part in self.parts:
            for pin in part.pins:
                if pin.net:
                    nets.setdefault(pin.net, []).append(Terminal(part.key, pin))
        return {name: tuple(nets[name]) for name in sorted(nets)}

    @cached_property
    def keys_on_net(self) -> Mapping[str, Sequence[str]]:
        """As `nets`, but with only the key of each terminal, which is much quicker to gather."""
        keys: dict[str, list[str]] = {}
        for part in self.parts:
            for pin in part.pins:
                if pin.net:
                    keys.setdefault(pin.net, []).append(part.key)
        return keys

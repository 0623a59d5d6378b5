"""Exports the schematic through kicad-cli, and runs ngspice on it."""

from __future__ import annotations

from pathlib import Path

from relnet.design.model import SPICE_DECK, Design
from relnet.prepared.regexes import own_regex
from relnet.stress.simulation.running.analyses import Analysis
from relnet.stress.simulation.running.deck import Deck
from relnet.stress.simulation.running.programs import find_program, run_program
from relnet.stress.simulation.running.workbook import Workbook, workbook_of
from relnet.support.errors import InputError
from relnet.support.files import read_text

_OWN_RUN = "Run the simulation yourself, and give its result with --sim."
_GAVE_UP = own_regex(r"simulation\(s\) aborted|simulation interrupted")


class Ngspice:
    """The design's simulation, made ready in a folder of its own."""

    def __init__(self, design: Design, folder: Path) -> None:
        source = design.schematic or design.files[0]
        if design.variant:
            raise InputError("KiCad's SPICE export does not follow a variant", source, remedy=_OWN_RUN)
        if not design.schematic and design.format != SPICE_DECK:
            cause = "--simulate needs a schematic of KiCad 6 or later, or a SPICE deck"
            raise InputError(cause, source, remedy=_OWN_RUN)
        self._folder, self._program = folder, find_program("ngspice")
        self.workbook = workbook_of(source) if design.schematic else Workbook()
        self.deck = Deck(_exported(source, folder) if design.schematic else read_text(source), source)
        self.files = [self.workbook.path] if self.workbook.path else []
        # ngspice reads this file in place of the user's.
        behaviour = self.workbook.behaviour
        (folder / ".spiceinit").write_text(f"set ngbehavior={behaviour}\n" if behaviour else "unset ngbehavior\n")

    def warnings(self) -> list[str]:
        """What the user set up, and is missing or not run."""
        return [*self.workbook.warnings, *(f"the deck's {card} is not run." for card in sorted(self.deck.left_out))]

    def run(self, analysis: Analysis) -> Path:
        """The raw file, which is left in the folder until the next run."""
        raw = self._folder / "result.raw"
        cards = (*analysis.settings, analysis.command)
        # Measuring a subcircuit's power adds sources, with which some circuits do not converge.
        for text in dict.fromkeys((self.deck.text(cards, probes=True), self.deck.text(cards, probes=False))):
            raw.unlink(missing_ok=True)
            (self._folder / "deck.cir").write_text(text, encoding="utf-8")
            outcome = run_program(self._program, ["-b", "-r", raw.name, "deck.cir"], self._folder, self.deck.source)
            if not outcome.status and raw.exists() and not _GAVE_UP.search(outcome.output):
                return raw
        cause = f"ngspice failed on {analysis.text}: {outcome.complaint}"
        raise InputError(cause, self.deck.source, remedy="Make the simulation run in KiCad first.")


def _exported(schematic: Path, folder: Path) -> str:
    output = folder / "export.cir"
    arguments = ["sch", "export", "netlist", "--format", "spice", "-o", str(output), str(schematic.resolve())]
    outcome = run_program(find_program("kicad-cli"), arguments, folder, schematic)
    if outcome.status or not output.exists():
        raise InputError(f"kicad-cli could not export it: {outcome.complaint}", schematic, remedy=_OWN_RUN)
    return read_text(output)

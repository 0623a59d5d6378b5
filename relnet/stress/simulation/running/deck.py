"""Makes a SPICE deck safe to run: one file, with nothing in it that ngspice would take as a command."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from relnet.prepared.regexes import own_regex
from relnet.support.errors import InputError
from relnet.support.files import find_file, read_text

TOP = ""
MAX_NESTING = 20
MAX_LINES = 2_000_000
_COMMENT_MARKS = ("*", ";", "$", "#")
_INCLUDE = own_regex(
    r"""\.(?:inc|lib)\w*\s+(?:"(?P<quoted>[^"]+)"|'(?P<single>[^']+)'|(?P<bare>\S+))\s*(?P<section>[^\s;$*]*)""",
    re.IGNORECASE,
)
_ANALYSIS = own_regex(r"\.(op|tran|dc|ac|noise|pz|sp|disto|sens|tf)(?!\w)", re.IGNORECASE)
# Cards that describe a circuit. Any other is left out.
_CARDS = own_regex(
    r"\.(model|subckt|ends|param|func|options?|opt|temp|ic|nodeset|global|if|elseif|else|endif)(?!\w)", re.IGNORECASE
)
_HARMLESS = own_regex(r"\.(title|end|endl|save|probe|print|plot|meas\w*|four|backanno|kicad)\b", re.IGNORECASE)
# These models start programs, load libraries or open files.
_REACHING_OUT = own_regex(r"(?<!\w)(d_process|d_cosim|d_source|d_state|filesource|table[23]d|xfer)(?!\w)", re.I)


def analysis_kind(card: str) -> str:
    """`tran` for `.tran 1u 10m`; empty for a card that asks for no analysis."""
    found = _ANALYSIS.match(card)
    return found[1].casefold() if found else ""


class Deck:
    """The cards of a circuit, apart from the analyses that it asks for."""

    def __init__(self, text: str, source: Path) -> None:
        self.source, self._read = source, 0
        self.left_out: set[str] = set()
        _title, _, body = text.partition("\n")
        cards = self._safe_cards(body)
        self.analyses = [card for card in cards if analysis_kind(card)]
        self.cards = [card for card in cards if not analysis_kind(card)]
        """Those of the circuit and its models, each with the lines that continue it."""

    def commands(self, text: str) -> list[str]:
        """The cards of a workbook's tab, held to the same rules. Its other lines are for ngspice's prompt."""
        dotted = [line for line in text.splitlines() if line.strip().startswith((".", "+"))]
        return self._safe_cards("\n".join(dotted))

    def text(self, analysis: Sequence[str], probes: bool) -> str:
        """With these cards for its analysis, and every current saved. `probes` also measures subcircuits' power."""
        names = (card.split()[0].casefold() for card in self.by_subcircuit()[TOP])
        probed = [f".probe p({name})" for name in names if probes and re.fullmatch(r"x\w+", name)]
        return "\n".join(["relnet", *self.cards, ".options savecurrents", ".save all", *probed, *analysis, ".end\n"])

    def by_subcircuit(self) -> dict[str, list[str]]:
        """The cards within each, by its name in lower case. Those of the circuit itself have the name `TOP`."""
        found: dict[str, list[str]] = {TOP: []}
        within = [TOP]
        for card in self.cards:
            first, *others = card.casefold().split()
            if first == ".subckt" and others:
                within.append(others[0])
            elif first == ".ends":
                within = within[:-1] or [TOP]
            else:
                found.setdefault(within[-1], []).append(card)
        return found

    def _safe_cards(self, text: str) -> list[str]:
        cards = _joined(self._lines(text, self.source.parent, "", 0))
        if found := _REACHING_OUT.search("\n".join(cards).replace("\n+", " ")):
            cause = f"the model {found[1]} would reach outside the simulation, so relnet does not run it"
            raise InputError(cause, self.source, remedy="Run the simulation yourself, and give its result with --sim.")
        return [" ".join(card.replace("\n+", " ").split()) if analysis_kind(card) else card for card in cards]

    def _lines(self, text: str, folder: Path, section: str, depth: int) -> Iterator[str]:
        """The lines that are safe to run, with those of the included files in their places."""
        lines = re.sub(r"[\x00-\x08\x0b-\x1f]", " ", text).split("\n")
        self._read += len(lines)
        if depth > MAX_NESTING or self._read > MAX_LINES:
            limit = f"{MAX_NESTING} levels of includes or {MAX_LINES:,} lines"
            raise InputError(f"the simulation's models are past the limit of {limit}", self.source)
        statements = self._outside_control_blocks(map(str.strip, lines))
        card_is_kept = False
        taken = _in_section(statements, section) if section else statements
        for line in taken:
            if include := _INCLUDE.match(line):
                path = self._included(folder, include["quoted"] or include["single"] or include["bare"])
                wanted = include["section"].casefold() if line.casefold().startswith(".lib") else ""
                yield from self._lines(read_text(path), path.parent, wanted, depth + 1)
                card_is_kept = False
                continue
            # A line that starts with + continues the card before it.
            if not line.startswith("+"):
                card_is_kept = bool(line[0].isalpha() or _CARDS.match(line) or analysis_kind(line))
            if card_is_kept:
                yield line
            elif line.startswith(".") and not _HARMLESS.match(line):
                self.left_out.add(line.casefold().split()[0])

    def _outside_control_blocks(self, lines: Iterable[str]) -> Iterator[str]:
        """Without comments too, since ngspice runs one that starts with `*#`."""
        in_block = False
        for line in lines:
            if in_block or line.casefold().startswith(".control"):
                self.left_out.add(".control")
                in_block = not line.casefold().startswith(".endc")
            elif line and not line.startswith(_COMMENT_MARKS):
                yield line

    def _included(self, folder: Path, name: str) -> Path:
        path = find_file(folder / name.replace("\\", "/"))
        if not path:
            remedy = "Restore the model, or simulate in KiCad and give the result with --sim."
            raise InputError(f"the simulation needs {name}, which is missing", self.source, remedy=remedy)
        return path


def _in_section(lines: Iterable[str], section: str) -> Iterator[str]:
    """The lines of a library from `.lib SECTION` to `.endl`."""
    within = False
    for line in lines:
        if line.casefold().split() == [".lib", section]:
            within = True
        elif line.casefold().startswith(".endl"):
            within = False
        elif within:
            yield line


def _joined(lines: Iterable[str]) -> list[str]:
    cards: list[list[str]] = []
    for line in lines:
        if line.startswith("+"):
            cards[-1].append(line)
        else:
            cards.append([line])
    return ["\n".join(card) for card in cards]

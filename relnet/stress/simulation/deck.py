"""Makes a SPICE deck safe to run: one file, with nothing in it that ngspice would take as a command."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from relnet.support.errors import InputError
from relnet.support.files import find_file, read_text

MAX_NESTING = 20
MAX_LINES = 2_000_000
_INCLUDE = re.compile(r"""\.(inc\w*|lib\w*)\s+(?:"([^"]+)"|'([^']+)'|(\S+))\s*([^\s;$*]*)""", re.IGNORECASE)
# Cards that describe a circuit or its analysis. Any other is left out.
_CARDS = re.compile(
    r"\.(model|subckt|ends|param|func|options?|opt|temp|ic|nodeset|global|if|elseif|else|endif|op|tran|dc)(?![\w])",
    re.IGNORECASE,
)
_HARMLESS = re.compile(r"\.(title|end|endl|save|probe|print|plot|meas\w*|four|backanno|ac|noise)\b", re.IGNORECASE)
# These models start programs, load libraries or open files.
_REACHING_OUT = re.compile(r"(?<!\w)(d_process|d_cosim|d_source|d_state|filesource|table[23]d|xfer)(?!\w)", re.I)
_ANALYSIS = re.compile(r"\.(op|tran|dc)\b", re.IGNORECASE)


class Deck:
    def __init__(self, text: str, source: Path) -> None:
        self._source, self._read = source, 0
        self.left_out: set[str] = set()
        self.cards = list(self._cards(text.partition("\n")[2], source.parent, "", 0))
        if found := _REACHING_OUT.search("\n".join(self.cards).replace("\n+", " ")):
            cause = f"the model {found[1]} would reach outside the simulation, so relnet does not run it"
            raise InputError(cause, source, remedy="Run the simulation yourself, and give its result with --sim.")

    def text(self, probes: bool) -> str:
        """With every current saved, and an operating point if the deck asks for no analysis."""
        inside, devices = 0, []
        for card in map(str.casefold, self.cards):
            inside += card.startswith(".subckt") - card.startswith(".ends")
            if card.startswith("x") and not inside and re.fullmatch(r"\w+", card.split()[0]):
                devices.append(f".probe p({card.split()[0]})")
        analysis = [] if any(map(_ANALYSIS.match, self.cards)) else [".op"]
        return "\n".join(
            ["relnet", *self.cards, ".options savecurrents", ".save all", *devices * probes, *analysis, ".end\n"]
        )

    def _cards(self, text: str, folder: Path, section: str, depth: int) -> Iterator[str]:
        lines = re.sub(r"[\x00-\x08\x0b-\x1f]", " ", text).split("\n")
        self._read += len(lines)
        if depth > MAX_NESTING or self._read > MAX_LINES:
            limit = f"{MAX_NESTING} levels of includes or {MAX_LINES:,} lines"
            raise InputError(f"the simulation's models are past the limit of {limit}", self._source)
        wanted, in_control, kept = not section, False, False
        for line in map(str.strip, lines):
            word = line.casefold()
            if in_control or word.startswith(".control"):
                self.left_out.add(".control")
                in_control, kept = not word.startswith(".endc"), False
            elif section and (word.split() == [".lib", section] or word.startswith(".endl")):
                wanted = word.startswith(".lib")
            elif not wanted or not line or line[0] in "*;$#":
                continue
            elif include := _INCLUDE.match(line):
                path = self._included(folder, include[2] or include[3] or include[4])
                part = include[5].casefold() if word.startswith(".lib") else ""
                yield from self._cards(read_text(path), path.parent, part, depth + 1)
                kept = False
            elif kept := kept if line[0] == "+" else bool(line[0].isalpha() or _CARDS.match(line)):
                yield line
            elif line[0] == "." and not _HARMLESS.match(line):
                self.left_out.add(word.split()[0])

    def _included(self, folder: Path, name: str) -> Path:
        path = find_file(folder / name.replace("\\", "/"))
        if not path:
            raise InputError(
                f"the simulation needs {name}, which is missing", self._source, remedy="Restore the model."
            )
        return path

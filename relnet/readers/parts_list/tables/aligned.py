"""Text whose columns are lined up with spaces, as Eagle's Partlist and its bom.ulp write it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from relnet.prepared.regexes import own_regex
from relnet.readers.parts_list.columns import MAX_TITLE_ROWS, Row, heading_score, is_heading_word, tidy_row
from relnet.readers.parts_list.tables.limits import Room, check_bytes
from relnet.support.errors import InputError

_WORD = own_regex(r"\S+")
_LONGEST_HEADING = 5000
_SAMPLE_LINES = 200


def rows(path: Path, text: str) -> list[Row]:
    """The heading and the rows under it; none if no line is a heading."""
    text = text.replace("\u00a0", " ")  # As pasted from a web page.
    first_lines = text.split("\n", MAX_TITLE_ROWS)[:MAX_TITLE_ROWS]
    top = next((index for index, line in enumerate(first_lines) if _is_heading(line)), None)
    if top is None:
        return []
    check_bytes(path, len(text))
    lines = text.split("\n")[top:]
    starts, room, found = _column_starts(lines[0], lines[1:_SAMPLE_LINES]), Room(path), []
    for number, line in enumerate(lines, top + 1):
        if not line.strip(" -=\t"):
            continue
        cuts = [_cut(line, start) for start in starts]
        if any(_is_in_word(line, cut) for cut in cuts):
            cause = "this row does not line up with the headings"
            raise InputError(cause, path, number, "Export the list again, or save it as CSV.")
        cells = [line[start:end] for start, end in zip([0, *cuts], [*cuts, len(line)])]
        room.take_row(cells)
        found.append(tidy_row(number, cells))
    return [row for row in found if any(row.cells)]


def _is_heading(line: str) -> bool:
    """Most of its words must be headings, so that a sentence about parts and values is none."""
    words = line[:_LONGEST_HEADING].split()
    leading = words[:3]
    is_short = len(line) < _LONGEST_HEADING
    return is_short and sum(map(is_heading_word, leading)) >= 2 and "  " in line and heading_score(Row(0, words)) > 0


def _column_starts(heading: str, sample: Sequence[str]) -> list[int]:
    """Of every column but the first. A single space may part two headings, or the words of one: `Position (mm)`."""
    starts = []
    for word in list(_WORD.finditer(heading))[1:]:
        start = word.start()
        follows_closely = not heading[:start].endswith("  ") and not is_heading_word(word[0])
        cuts_words = any(_is_in_word(line, _cut(line, start)) for line in sample)
        if not (follows_closely and (cuts_words or word[0].startswith("("))):
            starts.append(start)
    return starts


def _cut(line: str, start: int) -> int:
    """Eagle pads by bytes, so each µ or Ω may pull the rest of its row to the left."""
    if line.isascii() or not _is_in_word(line, start):
        return start
    extra_bytes = len(line[:start].encode(errors="replace")) - start
    further_left = reversed(range(max(start - extra_bytes, 1), start))
    return next((cut for cut in further_left if not _is_in_word(line, cut)), start)


def _is_in_word(line: str, at: int) -> bool:
    return at < len(line) and not line[at - 1].isspace() and not line[at].isspace()

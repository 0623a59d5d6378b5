"""The note as one Markdown file, with its plots inside it."""

from __future__ import annotations

import base64
import re
from collections.abc import Sequence

from relnet.report.language import Language
from relnet.report.note.document import Block, Figure, Grid
from relnet.report.note.plots import picture
from relnet.report.text import printable

_PREFIXES = {"title": "# ", "heading": "## ", "paragraph": "", "formula": "> ", "item": "- "}
_MARKUP = re.compile(r"[\\`*_\[\]|~$#]|^[-+=]|(?<=^\d)[.)](?= )")


def write(blocks: Sequence[Block], words: Language) -> str:
    pieces, pictures = [], []
    for block in blocks:
        if isinstance(block, Grid):
            rule = ["--:" if numeric else "---" for numeric in block.numeric]
            rows = [[*map(_escaped, block.headings)], rule, *([*map(_escaped, row)] for row in block.rows)]
            pieces += [_escaped(block.caption), "\n".join(f"| {' | '.join(row)} |" for row in rows)]
        elif isinstance(block, Figure):
            data = base64.b64encode(picture(block.chart, words)).decode()
            pieces += [f"![{_escaped(block.chart.title)}][{block.chart.key}]", _escaped(block.caption)]
            pictures.append(f"[{block.chart.key}]: data:image/png;base64,{data}")
        else:
            pieces.append(_PREFIXES[block.style] + _escaped(block.text))
    return "\n\n".join([*pieces, *pictures]) + "\n"


def _escaped(text: str) -> str:
    line = re.sub(r"[\n\t ]+", " ", printable(text)).strip()
    return _MARKUP.sub(r"\\\g<0>", line).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")

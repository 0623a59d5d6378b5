"""A document as one Markdown file, with its pictures inside it."""

from __future__ import annotations

import base64

from relnet.prepared.regexes import own_regex
from relnet.report.document.model import Banner, Document, Figure, Grid, Text
from relnet.report.phrasing.safe_text import one_line

_PREFIXES = {"title": "# ", "heading": "## ", "subheading": "### ", "formula": "> ", "item": "- "}
_MARKUP = own_regex(r"[\\`*_\[\]|~$#]|^[-+=]|(?<=^\d)[.)](?= )")


def write(document: Document) -> str:
    """The text of the file. The pictures stand at its end, as data addresses."""
    pieces: list[str] = []
    pictures: list[str] = []
    for block in document.blocks:
        if isinstance(block, Text):
            pieces.append(_PREFIXES.get(block.style, "") + _escaped(block.text))
        elif isinstance(block, Banner):
            pieces.append(f"> **{_escaped(block.title)}**\n>\n> {_escaped(block.text)}")
        elif isinstance(block, Grid):
            pieces += [_escaped(block.caption), _table(block)]
        elif isinstance(block, Figure):
            label = f"figure-{len(pictures) + 1}"
            pieces += [f"![{_escaped(block.title)}][{label}]", _escaped(block.caption)]
            pictures.append(f"[{label}]: data:image/png;base64,{base64.b64encode(block.png).decode()}")
    return "\n\n".join(filter(None, [*pieces, *pictures])) + "\n"


def _table(grid: Grid) -> str:
    width = len(grid.numeric)
    rows = [[_escaped(text) for text in grid.headings] if grid.headings else ["" for _ in grid.numeric]]
    rows.append(["--:" if numeric else "---" for numeric in grid.numeric])
    for row in grid.rows:
        cells = [_escaped(text) for text in row]
        if cells[0] and (len(cells) < width or not grid.headings):
            cells[0] = f"**{cells[0]}**"
        rows.append(cells + [""] * (width - len(cells)))
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", one_line(text)).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")

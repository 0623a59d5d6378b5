"""Tables for DOCX, written as XML: python-docx's cell objects would take minutes over a large board's parts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from relnet.prepared.regexes import own_regex
from relnet.report.document import look as looks
from relnet.report.document.columns import SetCell, SetGrid, fit
from relnet.report.document.fonts import Measure
from relnet.report.document.look import Look
from relnet.report.document.model import Grid

_BREAKABLE = own_regex(r"\S[-–—/\\+%|(]\S|\S[-/] ")
"""Word processors may break a line at these signs, in the midst of a part number or a range."""


def table_element(grid: Grid, look: Look, width: float, measure: Measure) -> Any:
    """The table with fixed columns, ready to be put into python-docx's tree."""
    fitted = fit(grid, width, look, measure)
    columns = "".join(f'<w:gridCol w:w="{_twips(column)}"/>' for column in fitted.widths)
    rows = "".join(_rows(grid, fitted, look))
    properties = _properties(fitted, look, grid.to_fill_in)
    return parse_xml(f"<w:tbl {nsdecls('w')}>{properties}<w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>")


def _twips(points: float) -> int:
    return round(20 * points)


def _properties(fitted: SetGrid, look: Look, to_fill_in: bool) -> str:
    boxed = look.ruled or to_fill_in
    sides = ("top", "left", "bottom", "right", "insideH", "insideV") if boxed else ("top", "bottom", "insideH")
    colour = looks.BLACK if look.ruled else looks.RULE_COLOUR
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{colour}"/>' for side in sides)
    padding = {"top": 1.5, "left": looks.CELL_PADDING, "bottom": 1.5, "right": looks.CELL_PADDING}
    margins = "".join(f'<w:{side} w:w="{_twips(points)}" w:type="dxa"/>' for side, points in padding.items())
    return (
        f'<w:tblPr><w:tblW w:w="{_twips(sum(fitted.widths))}" w:type="dxa"/><w:jc w:val="center"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
        "</w:tblPr>"
    )


def _rows(grid: Grid, fitted: SetGrid, look: Look) -> Iterator[str]:
    for number, row in enumerate(fitted.rows):
        is_head, is_band = number == 0 and bool(grid.headings), len(row) < len(fitted.widths)
        marks = "<w:cantSplit/>"
        if is_head:
            marks += "<w:tblHeader/>"
        elif grid.to_fill_in:
            marks += f'<w:trHeight w:val="{_twips(looks.HANDWRITING_HEIGHT)}"/>'
        frame = f'<w:gridSpan w:val="{len(fitted.widths)}"/>' if is_band else ""
        if (is_head or is_band) and not look.ruled:
            frame += f'<w:shd w:val="clear" w:fill="{looks.HEAD_SHADE if is_head else looks.BAND_SHADE}"/>'
        if grid.to_fill_in:
            frame += '<w:vAlign w:val="center"/>'
        layout = '<w:pStyle w:val="Cell"/>'
        if fitted.ties[number]:
            layout += "<w:keepNext/>"
        yield f"<w:tr><w:trPr>{marks}</w:trPr>"
        for cell, width, numeric in zip(row, [sum(fitted.widths)] if is_band else fitted.widths, grid.numeric):
            alignment = '<w:jc w:val="right"/>' if numeric and not is_band else ""
            yield f'<w:tc><w:tcPr><w:tcW w:w="{_twips(width)}" w:type="dxa"/>{frame}</w:tcPr>'
            yield f"<w:p><w:pPr>{layout}{alignment}</w:pPr>{_run(cell, fitted.size)}</w:p></w:tc>"
        yield "</w:tr>"


def _run(cell: SetCell, size: float) -> str:
    font = "<w:b/>" if cell.bold else ""
    if cell.tone:
        font += f'<w:color w:val="{looks.TONE_COLOURS[cell.tone]}"/>'
    # A text that cannot break in a wrong place is left to flow, so that it is easy to edit.
    whole = " ".join(cell.lines)
    lines = cell.lines if _BREAKABLE.search(whole) or cell.parted else [whole]
    text = "<w:br/>".join(f"<w:t>{escape(line)}</w:t>" for line in lines)
    return f'<w:r><w:rPr>{font}<w:sz w:val="{round(2 * size)}"/></w:rPr>{text}</w:r>'

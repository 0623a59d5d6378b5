"""The note as a DOCX file on A4, set as design documents usually are."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Sequence
from datetime import datetime
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from relnet.report.language import Language
from relnet.report.note.document import Block, Figure, Grid, Text
from relnet.report.note.plots import picture
from relnet.report.text import printable

_WIDTH_MM = 170
_STYLES = {"title": "Title", "heading": "Heading 1", "paragraph": "Normal", "formula": "Formula", "item": "List Bullet"}
# A fixed date, so that the same input gives the same bytes.
_DATE = datetime(2000, 1, 1)


def write(blocks: Sequence[Block], words: Language) -> bytes:
    document = _blank(words)
    for block, following in zip(blocks, [*blocks[1:], None]):
        if isinstance(block, Grid):
            document.add_paragraph(printable(block.caption), "Caption").paragraph_format.keep_with_next = True
            _table(document, block)
            document.add_paragraph(style="Cell")
        elif isinstance(block, Figure):
            frame = document.add_paragraph(style="Formula")
            frame.add_run().add_picture(io.BytesIO(picture(block.chart, words)), width=Mm(150))
            frame.paragraph_format.keep_with_next = True
            document.add_paragraph(block.caption, "Caption").alignment = WD_ALIGN_PARAGRAPH.CENTER
        else:
            paragraph = document.add_paragraph(printable(block.text), _STYLES[block.style])
            if block.style == "paragraph" and isinstance(following, Text) and following.style == "formula":
                paragraph.paragraph_format.keep_with_next = True
    document.core_properties.title = document.paragraphs[0].text[:250]
    return _saved(document)


def _blank(words: Language) -> Any:
    document: Any = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(25), Mm(15), Mm(20), Mm(20)
    styles = document.styles
    for name in ("Formula", "Cell", "Number"):
        styles.add_style(name, styles["Normal"].type).base_style = styles["Normal"]
    sizes = {"Normal": 12, "Title": 16, "Heading 1": 14, "Caption": 11, "Cell": 9, "Number": 9}
    for name, size in sizes.items():
        style = styles[name]
        # The template's theme fonts would outrank the name.
        for fonts in style.element.xpath(".//w:rFonts | .//w:pBdr"):
            fonts.getparent().remove(fonts)
        style.font.name, style.font.size, style.font.color.rgb = "Times New Roman", Pt(size), RGBColor(0, 0, 0)
        style.font.bold = name in ("Title", "Heading 1")
        style.paragraph_format.space_after = Pt(0 if size < 10 else 6)
    styles["Formula"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    styles["Number"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    styles["Normal"].element.get_or_add_rPr().append(OxmlElement("w:lang", {qn("w:val"): words.tag}))
    footer = page.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
    properties = document.core_properties
    properties.author, properties.comments, properties.created, properties.modified = "", "", _DATE, _DATE
    return document


def _table(document: Any, grid: Grid) -> None:
    table = document.add_table(0, len(grid.headings), "Table Grid")
    table.autofit = False
    needs = [
        4 + max(*(min(len(row[index]), 26) for row in grid.rows), *map(len, heading.split()))
        for index, heading in enumerate(grid.headings)
    ]
    for column, need in zip(table.columns, needs):
        column.width = Mm(_WIDTH_MM * need / sum(needs))
    styles = [document.styles["Number" if numeric else "Cell"].style_id for numeric in grid.numeric]
    for texts in (grid.headings, *grid.rows):
        row = table.add_row()
        marks = ("w:cantSplit", "w:tblHeader") if texts is grid.headings else ("w:cantSplit",)
        row._tr.get_or_add_trPr().extend(map(OxmlElement, marks))
        for cell, text, style in zip(row.cells, texts, styles):
            paragraph = cell.paragraphs[0]
            # Setting a style by its object searches all styles, for each cell.
            paragraph._p.style = style
            paragraph.add_run(printable(text)).bold = texts is grid.headings or None
            paragraph.paragraph_format.keep_with_next = texts is grid.headings or None


def _saved(document: Any) -> bytes:
    first, second = io.BytesIO(), io.BytesIO()
    document.save(first)
    with zipfile.ZipFile(first) as dated, zipfile.ZipFile(second, "w") as fixed:
        for name in dated.namelist():
            fixed.writestr(zipfile.ZipInfo(name), dated.read(name), zipfile.ZIP_DEFLATED)
    return second.getvalue()

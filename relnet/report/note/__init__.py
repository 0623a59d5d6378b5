"""The calculation note: the reliability chapter of a design document or a diploma."""

from __future__ import annotations

from relnet.analysis.study import Study
from relnet.report.language import language
from relnet.report.note.chapter import chapter


def to_markdown(study: Study, code: str) -> str:
    from relnet.report.note.markdown import write

    return write(chapter(study, language(code)), language(code))


def to_docx(study: Study, code: str) -> bytes:
    from relnet.report.note.word import write

    return write(chapter(study, language(code)), language(code))

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from relnet.analysis.study import Study
from relnet.cli.options import job_options, output_options
from relnet.cli.output import choose_format, deliver, warn
from relnet.pipeline import Job
from relnet.report.json_result import dumps, input_files, study_json
from relnet.report.language import LANGUAGES
from relnet.report.spreadsheets import SHEETS, to_csv, to_xlsx
from relnet.report.summary import summary
from relnet.report.terminal import Block

_FORMATS = ("text", "json", "html", "markdown", "docx", "csv", "xlsx")


@click.command("analyze")
@job_options
@output_options(_FORMATS)
@click.option("--all", "everything", is_flag=True, help="Show every row in the terminal, not only the first few.")
@click.option("--lang", type=click.Choice(LANGUAGES), default="en", help="Language of the Markdown or DOCX note.")
@click.option("--table", type=click.Choice(tuple(SHEETS)), help="The table that CSV holds.  [default: parts]")
def command(
    job: Job, format_name: str | None, output: Path | None, everything: bool, lang: str, table: str | None
) -> None:
    """Predict failure rate, MTBF and survival, and say what to change.

    INPUT is a KiCad project folder, schematic, board or netlist, another tool's netlist, or a parts list.
    """
    chosen = choose_format(format_name, output, _FORMATS)
    if lang != "en" and chosen not in ("markdown", "docx"):
        raise click.UsageError("--lang is for the calculation note: add -o note.docx or -o note.md.")
    if table and chosen != "csv":
        raise click.UsageError("--table is for CSV: add -o table.csv or --format csv.")
    study = job.study
    job.progress("Writing the result")
    content = _content(study, chosen, everything, lang, table or "parts")
    warn(study.warnings)
    deliver(content, output, input_files(study))


def _content(study: Study, chosen: str, everything: bool, lang: str, table: str) -> str | bytes | Sequence[Block]:
    if chosen == "text":
        return summary(study, everything)
    if chosen == "json":
        return dumps(study_json(study))
    if chosen == "csv":
        return to_csv(SHEETS[table](study))
    if chosen == "xlsx":
        return to_xlsx(study)
    if chosen == "html":
        from relnet.report.html import render

        return render(study)
    from relnet.report.note import to_docx, to_markdown

    return to_docx(study, lang) if chosen == "docx" else to_markdown(study, lang)

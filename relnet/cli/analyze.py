from __future__ import annotations

from pathlib import Path

import click

from relnet.cli.options import job_options, output_options
from relnet.cli.output import choose_format, deliver, warn
from relnet.pipeline import Job
from relnet.report.json_result import dumps, input_files, study_json

_FORMATS = ("text", "json")


@click.command("analyze")
@job_options
@output_options(_FORMATS)
def command(job: Job, format_name: str | None, output: Path | None) -> None:
    """Predict failure rate, MTBF and survival, and say what to change."""
    choose_format(format_name, output, _FORMATS)
    study = job.study
    warn(study.warnings)
    deliver(dumps(study_json(study)), output, input_files(study))

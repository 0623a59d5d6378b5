"""The options that commands share, and the pipeline job that they describe."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial, wraps
from pathlib import Path
from typing import Any, get_args

import click

from relnet.methods.settings import MethodName
from relnet.partition.settings import Mode
from relnet.pipeline import Job, make_job
from relnet.report.console.progress import Progress

Command = Callable[..., Any]
PATH = click.Path(path_type=Path)

_OPTIONS = {
    "config": click.option("--config", type=PATH, help="Configuration file.  [default: relnet.yaml beside INPUT]"),
    "method": click.option("--method", metavar="NAME", help=f"{', '.join(get_args(MethodName))}.  [default: mil-217f]"),
    "environment": click.option("--environment", metavar="CODE", help="MIL-HDBK-217F environment.  [default: GB]"),
    "ambient": click.option("--ambient", metavar="CELSIUS", help="Air temperature around the board.  [default: 30]"),
    "mission_hours": click.option("--mission-hours", metavar="HOURS", help="Time for P(t).  [default: 8760]"),
    "sim": click.option("--sim", type=PATH, multiple=True, help="Simulator export or table of stresses; repeatable."),
    "simulate": click.option("--simulate", is_flag=True, help="Export through kicad-cli and run ngspice."),
    "thermal": click.option("--thermal", metavar="MODE", help="package, or board: solve its heat.  [default: package]"),
    "variant": click.option("--variant", metavar="NAME", help="KiCad 10 design variant."),
    "units": click.option("--units", type=click.Choice(get_args(Mode)), help="How to find units.  [default: auto]"),
}


def shared_options(command: Command) -> Command:
    """Add the shared options. The command receives `new_job`, which turns a path into a Job."""

    @wraps(command)
    def run(**arguments: Any) -> Any:
        shared = {name: arguments.pop(name) for name in _OPTIONS}
        progress = click.get_current_context().with_resource(Progress())
        return command(new_job=partial(make_job, progress=progress.step, **shared), **arguments)

    for option in reversed(_OPTIONS.values()):
        option(run)
    return run


def job_options(command: Command) -> Command:
    """Add INPUT and the shared options. The command receives `job`."""

    @wraps(command)
    def run(new_job: Callable[[Path], Job], path: Path, **arguments: Any) -> Any:
        job = new_job(path)
        _leave_to_the_collector(job)
        return command(job=job, **arguments)

    return click.argument("path", metavar="INPUT", type=PATH)(shared_options(run))


def _leave_to_the_collector(job: Job) -> None:
    """A cycle is freed only by the collector, which `main` switches off. Ending the process frees it far quicker."""
    cycle: list[object] = [job]
    cycle.append(cycle)


def output_options(formats: Sequence[str]) -> Callable[[Command], Command]:
    """Add `--format` and `-o`. The command receives `format_name` and `output`, for `output.choose_format`."""
    choice = click.Choice(formats, case_sensitive=False)
    format_option = click.option("--format", "format_name", type=choice, help="[default: by -o's ending, or text]")
    output_option = click.option("-o", "--output", type=PATH, help="Write to this file instead of the terminal.")
    return lambda command: format_option(output_option(command))

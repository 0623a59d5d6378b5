"""The command line. Each command is a module, imported only when it runs."""

from __future__ import annotations

import atexit
import gc
import os
from importlib import import_module
from typing import Any

import click

from relnet.prepared.modules import import_from_one_file
from relnet.report.phrasing.safe_text import harden_streams, printable
from relnet.support.errors import InputError
from relnet.support.version import VERSION

_COMMANDS = (
    "analyze",
    "ask",
    "inspect",
    "explain",
    "power",
    "fmeca",
    "init",
    "check",
    "diff",
    "compare",
    "sweep",
    "schema",
    "plugin",
)


class _BadInput(click.ClickException):
    exit_code = 2


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        name = "analyze" if cmd_name == "analyse" else cmd_name
        if name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.commands.{name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            raise _BadInput(printable(str(error))) from None
        except ModuleNotFoundError as error:
            from relnet.support.libraries import missing_library

            raise _BadInput(str(missing_library(error))) from None
        except MemoryError:
            raise _BadInput("there is not enough memory for this input") from None
        except KeyboardInterrupt:
            # click would exit with 1, which here means that a check failed.
            click.echo("Interrupted.", err=True)
            ctx.exit(130)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="relnet")
def relnet() -> None:
    """Predict the reliability of an electronic design from its KiCad files.

    Start with: relnet analyze PROJECT_FOLDER
    """


def main() -> None:
    """The entry point of the `relnet` command."""
    harden_streams()
    import_from_one_file("relnet")
    # A run builds millions of small objects and hardly a cycle, so collecting only costs time, also at the exit.
    gc.disable()
    atexit.register(gc.freeze)
    # The board's heat is solved no faster on several threads, and on a busy machine they wait for each other.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    relnet(prog_name="relnet")

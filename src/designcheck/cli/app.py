"""The commands, gathered."""

from typing import Annotated

import typer

from designcheck.base.version import __version__
from designcheck.cli import check, packs, report, studies

app = typer.Typer(no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _version(wanted: bool) -> None:
    if wanted:
        print(f"designcheck {__version__}")
        raise typer.Exit


@app.callback()
def _designcheck(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Design checks and calculation notes for mechanical parts."""


for _command in (check.check, report.report, report.verify, studies.diff, studies.size, studies.sweep):
    app.command()(_command)
for _other in (packs.init, packs.explain, packs.schemas, packs.examples):
    app.command()(_other)

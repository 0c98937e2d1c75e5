"""The commands, gathered."""

from typing import Annotated

import typer

from designcheck.base.version import __version__
from designcheck.cli import check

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


for _command in (check.check,):
    app.command()(_command)

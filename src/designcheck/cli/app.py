"""The commands, gathered."""

import copy
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from designcheck.base.diagnostics import UsageError, listing, quoted
from designcheck.base.version import __version__
from designcheck.cli import check, packs, report, risk, serve, studies

app = typer.Typer(no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


class _Command(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Of an option that is given twice the parser would keep only the last value, so it first gathers them all."""
        gathering = copy.copy(self)
        gathering.params = list(map(copy.copy, self.params))
        singles = [each for each in gathering.params if not (each.multiple or getattr(each, "is_flag", True))]
        for option in singles:
            option.multiple = True
        given = gathering.make_parser(ctx).parse_args(args=list(args))[0]
        for option in () if ctx.resilient_parsing else singles:
            values = given.get(str(option.name))
            if isinstance(values, list) and len(set(values)) > 1:
                raise UsageError(
                    f"{option.opts[0]} takes one value, but is given {listing(map(quoted, values), 'and')}"
                )
        return super().parse_args(ctx, args)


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
    app.command(cls=_Command)(_command)
for _other in (risk.risk, serve.serve, packs.init, packs.explain, packs.schemas, packs.examples):
    app.command(cls=_Command)(_other)

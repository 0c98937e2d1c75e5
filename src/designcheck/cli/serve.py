"""designcheck serve"""

from pathlib import Path
from typing import Annotated

import typer

from designcheck.cli import options


def serve(
    path: Annotated[Path, typer.Argument(metavar="[PATH]", help="A spec, a table or a folder.")] = Path(),
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, help="0 picks a free one. Default: 8417, or else a free one.")
    ] = None,
    no_open: Annotated[bool, typer.Option("--no-open", help="Only print the address.")] = False,
    template: Annotated[
        Path | None, typer.Option(metavar="PATH", help="The notes' house style, as for report.")
    ] = None,
    rules: options.RulesOption = None,
    policy: options.PolicyOption = None,
    decimal: options.DecimalOption = None,
) -> None:
    """Open the workbench in a browser, on this computer only. Ctrl+C stops it."""
    from designcheck.workbench.serving import serve as start
    from designcheck.workbench.site import site_at

    def announce(address: str) -> None:
        options.emit(f"{address}\n")
        options.say("The workbench runs until you press Ctrl+C. Whoever has this address can use it.")

    start(site_at(path, template, **options.house(rules, policy, decimal)), port, not no_open, announce)

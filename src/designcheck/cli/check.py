"""designcheck check"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from designcheck.base.diagnostics import UsageError, listing
from designcheck.base.memory import collect_rarely
from designcheck.cli import options


class Format(StrEnum):
    text = "text"
    json = "json"
    junit = "junit"
    sarif = "sarif"
    github = "github"
    gitlab = "gitlab"
    csv = "csv"
    markdown = "markdown"


def check(
    paths: options.PathsArgument = None,
    formats: Annotated[
        list[Format] | None, typer.Option("--format", help="Default: text. Repeatable, each with its own -o.")
    ] = None,
    outputs: Annotated[
        list[Path] | None, typer.Option("--output", "-o", metavar="FILE", help="Write to a file instead of the screen.")
    ] = None,
    reports: Annotated[
        list[str] | None, typer.Option("--report", metavar="FORMAT=FILE", help="Also write this report. Repeatable.")
    ] = None,
    details: Annotated[
        bool, typer.Option("--details", help="Every result and check, in each load case. For text, markdown and csv.")
    ] = False,
    units: Annotated[options.Units, typer.Option(help="The units of every format but json.")] = options.Units.si,
    fail_on: options.FailOnOption = options.FailOn.fail,
    rules: options.RulesOption = None,
    policy: options.PolicyOption = None,
    decimal: options.DecimalOption = None,
) -> None:
    """Check components. Exit status: 0 nothing fails, 1 a check fails, 2 the input is wrong."""
    import designcheck
    from designcheck.api.deferred import source_of
    from designcheck.outputs.formats import asides, render

    collect_rarely(makes_no_cycles=True)
    wanted = _destinations(formats or [Format.text], outputs or [], reports or [])
    report = designcheck.check(paths or None, fail_on=fail_on.value, **options.house(rules, policy, decimal))
    run, warnings_fail = source_of(report), fail_on is options.FailOn.warn
    for name, output in wanted:
        text = render(run, name, warnings_fail, options.wants_colour(output), details=details, units=units.value)
        options.emit(text, output, run.workspace.sources)
    for aside in asides(run, [name for name, _ in wanted], details=details, units=units.value):
        options.say(aside)
    if all(output for _, output in wanted):
        from designcheck.checks.findings import tally

        options.say(f"{run.verdict} ({tally(run)})")
    raise typer.Exit(report.exit_status)


def _destinations(formats: list[Format], outputs: list[Path], reports: list[str]) -> list[tuple[str, Path | None]]:
    if len(outputs) != len(formats) and (outputs or len(formats) > 1):
        raise UsageError("give each --format its own -o FILE, or add reports with --report FORMAT=FILE")
    wanted: list[tuple[str, Path | None]] = list(zip(formats, outputs or [None], strict=True))  # type: ignore[list-item]
    for report in reports:
        name, _, file = report.partition("=")
        if name not in list(Format) or not file:
            raise UsageError(f"--report takes FORMAT=FILE, where FORMAT is {listing(Format)}")
        wanted.append((name, Path(file)))
    if len({output and output.resolve() for _, output in wanted}) < len(wanted):
        raise UsageError("two reports would go to the same file")
    return wanted

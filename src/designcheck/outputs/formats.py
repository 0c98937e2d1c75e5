"""The formats of `check`, each imported only when it is asked for."""

from designcheck.checks.model import Run


def render(run: Run, name: str, warnings_fail: bool = False, colour: bool = False) -> str:
    if name == "json":
        from designcheck.outputs.json_report import render_json

        return render_json(run)
    if name == "text":
        from designcheck.outputs.terminal import render_text

        return render_text(run, colour)
    from designcheck.outputs import code_hosts, junit, markdown, spreadsheet

    if name == "junit":
        return junit.render_junit(run, warnings_fail)
    renderers = {
        "sarif": code_hosts.render_sarif,
        "github": code_hosts.render_github,
        "gitlab": code_hosts.render_gitlab,
        "csv": spreadsheet.render_csv,
        "markdown": markdown.render_markdown,
    }
    return renderers[name](run)

"""Runs the installed command in forks of a process that has imported the libraries, which is most of a start.

In a thorough run nothing of designcheck is loaded before the fork, so each run starts as a user's does.
"""

import atexit
import contextlib
import gc
import importlib
import json
import os
import runpy
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

LIBRARIES = ("numpy", "yaml", "typer", "jsonschema", "jinja2", "pypdf", "rich.console", "rich.table", "weasyprint")


@cache
def _server():
    server = subprocess.Popen([sys.executable, "-P", __file__], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    atexit.register(server.communicate)
    return server


def run_forked(command, cwd="."):
    with tempfile.TemporaryDirectory() as folder:
        outputs = [Path(folder, name) for name in ("stdout", "stderr")]
        request = [command, os.path.abspath(cwd), dict(os.environ), list(map(str, outputs))]
        server = _server()
        server.stdin.write(json.dumps(request).encode() + b"\n")
        server.stdin.flush()
        status = int(server.stdout.readline())
        return subprocess.CompletedProcess(command, status, *(each.read_text("utf-8") for each in outputs))


def _become(command, cwd, environment, outputs):
    for number, path in enumerate((os.devnull, *outputs)):
        os.dup2(os.open(path, os.O_RDWR | os.O_CREAT), number)
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(environment)
    sys.argv = command
    runpy.run_path(command[0], run_name="__main__")
    sys.exit()


def _warm_up_typer():
    """It imports more once it reads a value."""
    import typer

    def command(path: Path = Path()):
        pass

    app = typer.Typer()
    app.command()(command)
    app([], standalone_mode=False)


def _load_the_engine():
    for name in ("cli.app", "api.checking", "outputs.terminal", "studies.revisions", "notes.writing"):
        importlib.import_module(f"designcheck.{name}")
    list(importlib.import_module("designcheck.registry.catalog").built_in_registry().packs())


def _serve():
    for name in LIBRARIES:
        with contextlib.suppress(OSError), contextlib.redirect_stdout(sys.stderr):  # WeasyPrint without Pango
            importlib.import_module(name)
    _warm_up_typer()
    if "DESIGNCHECK_THOROUGH" not in os.environ:
        _load_the_engine()
    gc.freeze()
    for line in sys.stdin:
        if (child := os.fork()) == 0:
            _become(*json.loads(line))
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)


if __name__ == "__main__":
    _serve()

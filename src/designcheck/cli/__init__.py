"""The command line. Commands import what they need when they run, so that a small check starts quickly."""

import io
import os
import sys

from designcheck.base.diagnostics import InputError, UsageError, printable
from designcheck.base.memory import abandon, collect_rarely


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # The arrays are too small to gain from threads, which take longer to start than a check takes to run.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    collect_rarely()
    from designcheck.cli.app import app

    try:
        app(prog_name="designcheck")
    except InputError as error:
        _stop("\n".join(map(str, error.diagnostics)))
    except UsageError as error:
        _stop("\n".join(map(printable, f"error: {error}".split("\n"))))
    except Exception as error:
        # Python's own status would be 1, which says that a check failed.
        if os.environ.get("DESIGNCHECK_TRACEBACK"):
            raise
        _stop(f"internal error, so there is no verdict: {error!r}\nSet DESIGNCHECK_TRACEBACK=1 for details.")
    finally:
        abandon(sys.exception())  # whose traceback holds the command's results


def _stop(message: str) -> None:
    print(message, file=sys.stderr)
    sys.exit(2)

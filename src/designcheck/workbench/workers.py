"""The engine runs in other processes, so that a study can be stopped and never holds up a save."""

import asyncio
import contextlib
import multiprocessing
import os
import signal
import sys
import time
import traceback
from collections.abc import Awaitable, Callable
from multiprocessing.connection import Connection
from typing import Any

from designcheck.base.diagnostics import Error
from designcheck.base.memory import collect_rarely
from designcheck.workbench.site import Site

_PATIENCE = 1.0  # seconds that an unwanted task may run: a new process would take as long to warm up


class Cancelled(Exception):
    """Nobody waits for the answer any more."""


class Worker:
    """One process, which does one task at a time."""

    def __init__(self, site: Site) -> None:
        self.site = site
        self.turn = asyncio.Lock()
        self.process: Any = None

    def start(self) -> None:
        if not (self.process and self.process.is_alive()):
            context = multiprocessing.get_context("spawn")
            self.connection, theirs = context.Pipe()
            self.process = context.Process(target=_work, args=(self.site, theirs), daemon=True)
            self.process.start()
            theirs.close()

    def stop(self) -> None:
        if process := self.process:
            self.process = None
            process.terminate()
            process.join(2)
            process.kill()

    async def do(self, task: str, request: dict[str, Any], is_unwanted: Callable[[], Awaitable[bool]]) -> Any:
        """Raises Error with what the user should be told."""
        async with self.turn:
            if await is_unwanted():
                raise Cancelled
            self.start()
            began, answer = (
                time.monotonic(),
                asyncio.create_task(asyncio.to_thread(_ask, self.connection, task, request)),
            )
            while not (await asyncio.wait([answer], timeout=0.1))[0]:
                if time.monotonic() - began > _PATIENCE and await is_unwanted():
                    await asyncio.to_thread(self.stop)
                    raise Cancelled
        result, failure = answer.result()
        if failure:
            raise Error(failure)
        return result


def _ask(connection: Any, task: str, request: dict[str, Any]) -> tuple[Any, str]:
    try:
        connection.send((task, request))
        answer: tuple[Any, str] = connection.recv()
    except (EOFError, OSError):
        return None, "the calculation was stopped, so there is no verdict"
    return answer


def _work(site: Site, connection: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())  # so that a printing browser is closed too
    os.chdir(site.folder)
    collect_rarely()
    from designcheck.workbench.tasks import answer

    with contextlib.suppress(EOFError, OSError):
        while True:
            task, request = connection.recv()
            try:
                outcome: tuple[Any, str] = answer(site, task, request), ""
            except Error as error:
                outcome = None, str(error)
            except Exception as error:
                if os.environ.get("DESIGNCHECK_TRACEBACK"):
                    traceback.print_exc()
                outcome = None, f"internal error, so there is no verdict: {error!r}"
            connection.send(outcome)

"""Output files that are either the earlier version or the whole new one."""

import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from designcheck.base.diagnostics import UsageError


@contextmanager
def replacing(path: Path, unless: Callable[[], bool] = bool) -> Iterator[BinaryIO]:
    """`unless` is asked at the last moment whether to leave the file as it is."""
    try:
        if path.exists() and not path.is_file():  # a device or a pipe must be written to, not replaced
            with path.open("wb") as stream:
                yield stream
        else:
            yield from _through_draft(path.resolve(), unless)
    except OSError as error:
        raise UsageError(f"cannot write {path}: {error.strerror or error}") from None


def _through_draft(target: Path, unless: Callable[[], bool]) -> Iterator[BinaryIO]:
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".designcheck-{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        if not unless():
            draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def write_file(path: Path, content: bytes, unless: Callable[[], bool] = bool) -> None:
    with replacing(path, unless) as stream:
        stream.write(content)

"""Reading with a size limit, writing without loss, and where the packaged data lies."""

import os
from pathlib import Path

from designcheck.base import limits
from designcheck.base.diagnostics import Place, UsageError, refusal

_PACKAGE = Path(__file__).resolve().parents[1]


def data_folder(name: str) -> Path:
    """rules, schemas or templates: at the top of a checkout, inside the package in a wheel."""
    checkout = _PACKAGE.parents[1]
    in_checkout = _PACKAGE.parent.name == "src" and (checkout / "pyproject.toml").is_file()
    return checkout / name if in_checkout else _PACKAGE / "data" / name


def shown_path(path: Path) -> str:
    """Relative to the working folder, as CI systems expect."""
    try:
        return Path(os.path.relpath(path)).as_posix()
    except ValueError:  # another drive on Windows
        return path.as_posix()


def absolute(path: Path) -> Path:
    return Path(os.path.abspath(path))


def read_bytes(path: Path, limit: int = limits.FILE_BYTES, asked_at: Place | None = None) -> bytes:
    name = shown_path(path)
    place = asked_at or Place(name)
    try:
        size = path.stat().st_size
        if not path.is_file():
            raise refusal(place, f"cannot read {name}: it is not an ordinary file")
        if size > limit:
            raise refusal(place, f"{name} is too large: the size limit is {limit // 2**20} MiB")
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise refusal(place, f"cannot read {name}: {getattr(error, 'strerror', None) or error}") from None


class Sources:
    """The files a run has read, as it read them, so that a note attaches what was really computed."""

    def __init__(self) -> None:
        self.contents: dict[Path, bytes] = {}

    def read(self, path: Path, limit: int = limits.FILE_BYTES, asked_at: Place | None = None) -> bytes:
        path = absolute(path)
        if path not in self.contents:
            self.contents[path] = read_bytes(path, limit, asked_at)
        return self.contents[path]

    def protect(self, output: Path) -> None:
        if output.exists() and any(source.exists() and output.samefile(source) for source in self.contents):
            raise UsageError(f"{shown_path(output)} is an input of this run; write to another file")

"""What a workbench was started on, and so which files it may touch."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from designcheck.base.diagnostics import UsageError
from designcheck.base.files import absolute

EDITED_SUFFIXES = (".yaml", ".yml", ".json")


class Forbidden(Exception):
    """A file that is not the workbench's to read or write."""


@dataclass(frozen=True)
class Site:
    folder: Path  # files are named relative to it, and workers run in it
    only: str = ""  # the file, if it was started on one
    template: Path | None = None
    rules: tuple[Path, ...] = ()
    policy: Path | None = None
    decimal: Any = None

    @property
    def root(self) -> Path:
        return self.folder / self.only

    def path_of(self, name: str) -> Path:
        return absolute(self.folder / name)

    def holds(self, name: str) -> bool:
        """Hidden files are other tools', and a link may not lead out."""
        if self.only or not name.isprintable() or "\\" in name or ":" in name:
            return name == self.only
        ways = ((self.path_of(name), self.folder), (self.path_of(name).resolve(), self.folder.resolve()))
        inside = (path.relative_to(folder).parts if path.is_relative_to(folder) else () for path, folder in ways)
        return all(parts and not any(part.startswith(".") for part in parts) for parts in inside)


def site_at(path: Path, template: Path | None, rules: Any, policy: Path | None, decimal: Any = None) -> Site:
    path = absolute(path)
    if not (path.exists() or (path.suffix.lower() in (".yaml", ".yml") and path.parent.is_dir())):
        raise UsageError(f"{os.path.relpath(path)} is no file and no folder; a new spec's name ends in .yaml")
    folder, only = (path, "") if path.is_dir() else (path.parent, path.name)
    given = (template and absolute(template), tuple(map(absolute, rules)), policy and absolute(policy))
    return Site(folder.resolve(), only, *given, decimal)

"""Which files a run reads."""

import os
import posixpath
import re
from collections.abc import Iterator, Sequence
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

from designcheck.base import limits
from designcheck.base.diagnostics import Diagnostic, Place
from designcheck.base.files import absolute, shown_path
from designcheck.specs.model import Skipped
from designcheck.specs.policy import Policy

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
TABLE_SUFFIXES = (".csv", ".tsv", *WORKBOOK_SUFFIXES)
UNREAD_SUFFIXES = (".xls", ".xlsb", ".ods", ".fods", ".numbers")  # only searched for signs of parts
JSON_DIALECTS = (".jsonc", ".json5", ".jsonl", ".ndjson")
_COMMON_SUFFIXES = (".json", *JSON_DIALECTS, ".toml", ".txt")  # not even listed unless they hold parts
READ_SUFFIXES = (".yaml", ".yml", *TABLE_SUFFIXES, *_COMMON_SUFFIXES, *UNREAD_SUFFIXES)
UNREAD_FORMAT = "this format is not read; save it as .xlsx"
_SPEC_START = re.compile(rb'[^{]{0,9}\{\s*(?:"designcheck"[^,]*,\s*)?"components"')
_SILENT_FOLDERS = (".git", ".venv", "__pycache__", "node_modules")


class Candidate(NamedTuple):
    path: Path
    is_named: bool  # by the caller, so it must be a spec


def find_files(
    paths: Sequence[Path], policy: Policy, within: Path | None = None
) -> Iterator[Candidate | Skipped | Diagnostic]:
    """Each file once for each folder that holds it or a link to it, in a stable order."""
    named = {absolute(path) for path in paths}
    seen: set[tuple[str, str]] = set()
    for path in paths:
        for found in _walk(absolute(path), policy, set(), within) if path.is_dir() else [absolute(path)]:
            if not isinstance(found, Path):
                yield found
            elif (real := (os.path.realpath(found), os.path.realpath(found.parent))) not in seen:
                seen.add(real)
                if found == policy.path:
                    yield Skipped(shown_path(found), "it is the house policy")
                else:
                    yield Candidate(found, found in named)


def is_checked_by_default(path: Path, policy: Policy) -> bool:
    """Whether a check without paths would come to that file."""
    if not policy.path:
        return True
    for start in map(absolute, policy.paths or [policy.path.parent]):
        steps = (each for each in (path, *path.parents) if start in each.parents)
        if path.is_relative_to(start) and not any(_passed_over(each, each != path, policy) for each in steps):
            return True
    return False


def _walk(
    folder: Path, policy: Policy, visited: set[str], within: Path | None
) -> Iterator[Path | Skipped | Diagnostic]:
    visited.add(os.path.realpath(folder))  # links may lead in a circle
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        yield Diagnostic("error", Place(shown_path(folder)), f"cannot read this folder: {error.strerror}")
        return
    for path in entries:
        is_folder, suffix = path.is_dir(), path.suffix.lower()
        if path.name in _SILENT_FOLDERS or not (is_folder or suffix in READ_SUFFIXES):
            continue
        if within and not Path(os.path.realpath(path)).is_relative_to(within):
            yield Skipped(shown_path(path) + "/" * is_folder, "it is a link that leads out of the folder")
            continue
        if not is_folder and suffix in _COMMON_SUFFIXES and not _is_worth_a_look(path):
            continue
        if reason := _passed_over(path, is_folder, policy):
            yield Skipped(shown_path(path) + "/" * is_folder, reason)
        elif not is_folder:
            yield path
        elif os.path.realpath(path) not in visited:
            yield from _walk(path, policy, visited, within)


def _is_worth_a_look(path: Path) -> bool:
    """Most JSON and text files are not ours, so one that cannot be read is no error, unless it starts like a spec."""
    try:
        if path.name.startswith(".") or not path.is_file():
            return False
        with path.open("rb") as file:
            return path.stat().st_size <= limits.FILE_BYTES or bool(_SPEC_START.match(file.read(200)))
    except OSError:
        return False


def _passed_over(path: Path, is_folder: bool, policy: Policy) -> str:
    if path.name.startswith((".", "~$")):
        return "it is hidden"
    if is_folder and (path / "pyvenv.cfg").exists():
        return "it is a Python environment"
    if policy.path and path.is_relative_to(policy.path.parent):
        relative = path.relative_to(policy.path.parent).as_posix()
        patterns = (posixpath.normpath(pattern.replace("\\", "/")).lstrip("/") for pattern in policy.exclude)
        if any(fnmatch(relative, pattern) for pattern in patterns):
            return "the policy excludes it"
    if not is_folder and path.suffix.lower() in UNREAD_SUFFIXES:
        is_exported = any(path.with_suffix(suffix).is_file() for suffix in TABLE_SUFFIXES)
        return UNREAD_FORMAT if is_exported or not _is_worth_a_look(path) else ""
    return ""

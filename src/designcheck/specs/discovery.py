"""Which files a run reads."""

import difflib
import os
from collections.abc import Collection, Iterator, Sequence
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

from designcheck.base.diagnostics import Diagnostic, Place
from designcheck.base.files import absolute, shown_path
from designcheck.documents.nodes import Map, Node, Seq
from designcheck.specs.model import Skipped
from designcheck.specs.policy import POLICY_NAMES, Policy
from designcheck.specs.sections import MATERIAL_FILE_KEYS

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")
READ_SUFFIXES = (".yaml", ".yml", *TABLE_SUFFIXES)
_UNREAD_SUFFIXES = (".xls", ".ods")
_SILENT_FOLDERS = (".git", ".venv", "__pycache__", "node_modules")


class Candidate(NamedTuple):
    path: Path
    is_named: bool  # by the caller, so it must be a spec


def find_files(paths: Sequence[Path], policy: Policy) -> Iterator[Candidate | Skipped | Diagnostic]:
    """Each file once, in a stable order."""
    named = {absolute(path) for path in paths}
    seen: set[str] = set()
    for path in paths:
        for found in _walk(absolute(path), policy, set()) if path.is_dir() else [absolute(path)]:
            if not isinstance(found, Path):
                yield found
            elif (real := os.path.realpath(found)) not in seen:
                seen.add(real)
                if found == policy.path:
                    yield Skipped(shown_path(found), "it is the house policy")
                else:
                    yield Candidate(found, found in named)


def _walk(folder: Path, policy: Policy, visited: set[str]) -> Iterator[Path | Skipped | Diagnostic]:
    visited.add(os.path.realpath(folder))  # links may lead in a circle
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        yield Diagnostic("error", Place(shown_path(folder)), f"cannot read this folder: {error.strerror}")
        return
    for path in entries:
        is_folder, suffix = path.is_dir(), path.suffix.lower()
        if path.name in _SILENT_FOLDERS or not (is_folder or suffix in READ_SUFFIXES + _UNREAD_SUFFIXES):
            continue
        if reason := _passed_over(path, is_folder, policy):
            yield Skipped(shown_path(path) + "/" * is_folder, reason)
        elif not is_folder:
            yield path
        elif os.path.realpath(path) not in visited:
            yield from _walk(path, policy, visited)


def _passed_over(path: Path, is_folder: bool, policy: Policy) -> str:
    if path.name.startswith((".", "~$")):
        return "it is hidden"
    if is_folder and (path / "pyvenv.cfg").exists():
        return "it is a Python environment"
    if not is_folder and path.suffix.lower() in _UNREAD_SUFFIXES:
        return "this format is not read; save it as .xlsx"
    if policy.path and path.is_relative_to(policy.path.parent):
        relative = path.relative_to(policy.path.parent).as_posix()
        if any(fnmatch(relative, pattern.rstrip("/")) for pattern in policy.exclude):
            return "the policy excludes it"
    return ""


def looks_like_spec(root: Node, types: Collection[str]) -> bool:
    """Generous, so that a spec whose `components` is misspelt or misplaced is refused rather than skipped."""
    if isinstance(root, Map):
        if root.keys() & {"openapi", "asyncapi", "swagger"}:
            return False
        holders = [key.lower() for key, value in root.items() if key == "components" or isinstance(value, Map | Seq)]
        if difflib.get_close_matches("components", holders[:200], cutoff=0.75):
            return True
    return _holds_a_component(root, types, 4)


def _holds_a_component(node: Node, types: Collection[str], depth: int) -> bool:
    if isinstance(node, Map) and "id" in node and str(node.get("type")) in types:
        return True
    children = node.values() if isinstance(node, Map) else node if isinstance(node, Seq) else ()
    return depth > 0 and any(_holds_a_component(child, types, depth - 1) for child in children)


def other_role(path: Path, roots: Sequence[Node]) -> str:
    """What else of ours a file is, if it is not a spec."""
    keys = {key for root in roots if isinstance(root, Map) for key in root}
    if path.name in POLICY_NAMES:
        return "it is a policy, but not the one of this run"
    if "designcheck" in keys and keys & {"type", "extends", "library"}:
        return "it is a rule pack"
    return "it holds materials only" if "materials" in keys and keys <= set(MATERIAL_FILE_KEYS) else ""

"""Whether the files that a run has read, or the folders that hold them, have changed."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from designcheck.workbench.site import Site

Stamps = dict[Path, object]


def stamps_of(site: Site, names: Iterable[str]) -> Stamps:
    """A folder's is its list of files, which saving one of them leaves as it was."""
    files = {site.path_of(name) for name in names}
    folders = {folder for parent in {path.parent for path in files} for folder in (parent, *parent.parents)}
    stamps: Stamps = {}
    for path in sorted(files):
        with suppress(OSError):
            stamps[path] = ((status := path.stat()).st_mtime_ns, status.st_size)
    for folder in sorted(each for each in {site.folder, *folders} if each.is_relative_to(site.folder)):
        with suppress(OSError):
            stamps[folder] = sorted(name for name in os.listdir(folder) if not name.startswith("."))
    return stamps


def without(stamps: Stamps, own: Path | None) -> Stamps:
    return {path: stamp for path, stamp in stamps.items() if path != own}

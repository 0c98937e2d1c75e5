"""A spec as text, and back into the bytes that its file had."""

import codecs
import difflib
import hashlib
import os
import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from designcheck.base.atomic import write_file
from designcheck.base.diagnostics import UsageError
from designcheck.base.files import read_bytes
from designcheck.documents.decoding import decode, encodings_of

_BY_MARK = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_LINE = re.compile(r"([^\r\n]*)(\r\n|\r|\n|\Z)")


class Conflict(Exception):
    """The file is no longer the one that was opened."""


class Unencodable(UsageError):
    """The file's own encoding lacks a character."""


class Stored(NamedTuple):
    content: bytes | None  # None where there is no file

    @property
    def version(self) -> str:
        return "" if self.content is None else hashlib.sha256(self.content).hexdigest()


def stored_at(path: Path) -> Stored:
    return Stored(read_bytes(path) if os.path.lexists(path) else None)


def save(path: Path, text: str, version: str, as_utf8: bool = False) -> Stored:
    old = stored_at(path)
    if old.version != version:
        raise Conflict
    if old.content is not None and not os.access(path, os.W_OK):
        raise UsageError("the file is read-only")
    content = like(old.content or b"", text, as_utf8)
    if content != old.content:
        write_file(path, content, unless=lambda: stored_at(path).version != version)
    if stored_at(path).content != content:
        raise Conflict
    return Stored(content)


def like(old: bytes, text: str, as_utf8: bool = False) -> bytes:
    """In the encoding of the old, and with its own end on every line that it had."""
    mark = next((each for each in _BY_MARK if old.startswith(each)), b"")
    candidates = [_BY_MARK[mark]] if mark else encodings_of(old)
    encoding = next((each for each in candidates if _decodes(old, each)), "utf-8")
    before = old[len(mark) :].decode(encoding, "replace")
    written = _with_line_ends(text, before.removesuffix("\x1a")) + "\x1a" * before.endswith("\x1a")
    try:
        content = written.encode() if as_utf8 else mark + written.encode(encoding)
        if decode(content, "") == text:
            return content
    except ValueError:
        pass
    raise Unencodable("the file's encoding cannot hold all of these characters")


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _with_line_ends(text: str, before: str) -> str:
    if "\r" not in before:
        return text
    old_lines, old_ends = zip(*_LINE.findall(before), strict=True)
    usual = Counter(filter(None, old_ends))
    *lines, last = text.split("\n")
    ends = [usual.most_common(1)[0][0]] * len(lines)
    for _, old, old_end, new, new_end in differences(list(old_lines), lines) if len(usual) > 1 else ():
        for was, now in zip(range(old, old_end), range(new, new_end), strict=False):
            ends[now] = old_ends[was] or ends[now]
    return "".join(map(str.__add__, lines, ends)) + last


def differences(old: list[str], new: list[str]) -> list[tuple[str, int, int, int, int]]:
    return [*difflib.SequenceMatcher(None, old, new, autojunk=len(old) > 2000).get_opcodes()]

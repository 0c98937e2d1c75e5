"""Bytes to text, however the editor saved them."""

import codecs

from designcheck.base.diagnostics import InputError, Place, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(content: bytes, name: str) -> str:
    """The text, with every line ending in a line feed."""
    candidates = encodings_of(content)
    line = 1
    for encoding in candidates:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
        else:
            return text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    raise refusal(Place(name, line), f"the file's encoding is not valid {' or '.join(candidates)}: save it as UTF-8")


def decode_roughly(content: bytes) -> str:
    """Never fails, so that a file in a strange encoding is an error only if it turns out to be ours."""
    try:
        return decode(content, "")
    except InputError:
        return content.decode(encodings_of(content)[0], "replace").replace("\r\n", "\n").replace("\r", "\n")


def is_guessed(content: bytes) -> bool:
    """Nothing tells one code page from another, so what is not Unicode is taken for Western Windows."""
    return len(encodings_of(content)) > 1 and content.decode(errors="ignore").encode() != content


def encodings_of(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    head = content[:200]
    if head[1::2].count(0) > len(head) / 4:
        return ("utf-16-le",)
    if head[::2].count(0) > len(head) / 4:
        return ("utf-16-be",)
    return ("utf-8", "cp1252")

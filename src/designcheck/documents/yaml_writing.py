"""Texts, lists and mappings as YAML that reads back as the same texts."""

import json
import re

from designcheck.documents.yaml_reader import NULLS
from designcheck.documents.yaml_spots import MERGE, Alias, Data

_PLAIN = re.compile(r"(?:[\w=(+.±°]|-\S)(?:(?!: | #)[^\"'])*(?<![ :])")
_OPAQUE = re.compile(r"[,\[\]{}:?]")  # inside brackets
NULL = "~"  # as a value, it takes away an inherited one


def scalar(text: str, in_flow: bool, quote: str = "") -> str:
    """`quote` is the one that stood there."""
    if quote == "'" and text.isprintable():
        return "'" + text.replace("'", "''") + "'"
    is_plain = _PLAIN.fullmatch(text) and text.isprintable() and text not in NULLS and not text.startswith("---")
    if quote != '"' and is_plain and not (in_flow and _OPAQUE.search(text)):
        return text
    escaped = json.dumps(text, ensure_ascii=False)
    return re.sub(r"[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]", lambda found: f"\\u{ord(found[0]):04x}", escaped)


def inline(value: Data, in_flow: bool = False, quote: str = "") -> str:
    if isinstance(value, Alias):
        return f"*{value.name}"
    if isinstance(value, dict):
        return "{" + ", ".join(entry(key, each, True, quote) for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(inline(each, True, quote) for each in value) + "]"
    return value if value == NULL and not quote else scalar(value, in_flow, quote)


def entry(key: str, value: Data, in_flow: bool, quote: str = "") -> str:
    return f"{key if key == MERGE else scalar(key, in_flow, quote)}: {inline(value, in_flow, quote)}"


def block(mapping: dict[str, Data]) -> list[str]:
    """A line for each key, and for each item of a list."""
    lines = []
    for key, value in mapping.items():
        if isinstance(value, list) and value:
            lines += [f"{scalar(key, False)}:", *(f"  {line}" for each in value for line in item(each))]
        elif isinstance(value, dict) and len(inline(value)) > 80:
            lines += [f"{scalar(key, False)}:", *(f"  {line}" for line in block(value))]
        else:
            lines.append(entry(key, value, False))
    return lines


def item(value: Data) -> list[str]:
    return dashed(block(value) if isinstance(value, dict) and len(value) > 4 else [inline(value)])


def dashed(lines: list[str]) -> list[str]:
    """As one item of a list."""
    first, *others = lines
    return [f"- {first}", *(f"  {line}" for line in others)]

"""A long spec with only the components that one of them needs, on their own lines, so that an edit shows at once.

The page follows it with a check of the whole file, which has the last word.
"""

import bisect
import re
from typing import NamedTuple

_FEW = 4  # components, which are all checked at every edit
_LIST = re.compile(r"\ncomponents:[ \t]*(?:#.*)?(?:\n[ \t]*(?:#.*)?)*?\n( *)- ")
_NEXT_KEY = re.compile(r"\n(?:[^\s#-]|---)")
_ID = re.compile(r"""id:(?<!\wid:) *["']?([^\s,}"'#]+)""")
_ANCHOR = re.compile(r"&(?<!\S&)[\w-]")
_DECIMALS = [re.compile(rf""": ["']?[-= ]*\d+\{sign}\d\d?\D""") for sign in ",."]  # which tell how 1.200 is read


class Narrowed(NamedTuple):
    text: str
    kept: list[int]  # the components' numbers in the whole
    chosen: int
    before: tuple[int, int]  # the characters before the chosen one: in the whole, and here
    after: tuple[int, int]

    def widened(self, whole: str, new: str) -> str | None:
        """The whole, with a change that was made here. None unless it lies in the chosen component."""
        head, tail = self.text[: self.before[1]], self.text[len(self.text) - self.after[1] :]
        if not (new.startswith(head) and new.endswith(tail) and len(new) >= len(head) + len(tail)):
            return None
        return whole[: self.before[0]] + new[len(head) : len(new) - len(tail)] + whole[len(whole) - self.after[0] :]


def narrowed(text: str, chosen: int, line: int | None = None) -> Narrowed | None:
    """`line`, from 1, chooses the component that stands there instead."""
    found = _LIST.search("\n" + text)
    if not found or text.count("components:") > 1:
        return None
    first = found.start(1) - 2
    end = following.start() if (following := _NEXT_KEY.search(text, first + 1)) else len(text)
    starts = [each.start() for each in re.compile(rf"\n{found[1]}-\s").finditer(text, first, end)]
    if len(starts) <= _FEW:
        return None
    items = [text[start:stop] for start, stop in zip(starts, [*starts[1:], end], strict=True)]
    if line is not None and first <= (offset := len(text) - len(text.split("\n", line - 1)[-1])) <= end:
        chosen = bisect.bisect(starts, offset) - 1
    chosen = min(max(chosen, 0), len(items) - 1)
    marks = [*_ANCHOR.finditer(text, first, end), *(each.search(text, first, end) for each in _DECIMALS)]
    wanted = [chosen, *(bisect.bisect(starts, each.start()) - 1 for each in marks if each)]
    kept = _with_what_they_name(items, wanted, text[:first] + text[end:])
    shown = [item if number in kept else "\n" * item.count("\n") for number, item in enumerate(items)]
    head, tail = text[:first] + "".join(shown[:chosen]), "".join(shown[chosen + 1 :]) + text[end:]
    after = len(text) - starts[chosen] - len(items[chosen])
    return Narrowed(head + items[chosen] + tail, sorted(kept), chosen, (starts[chosen], len(head)), (after, len(tail)))


def _with_what_they_name(items: list[str], wanted: list[int], shared: str) -> set[int]:
    ids = [[each.replace("-", "_") for each in _ID.findall(item)] for item in items]  # a text may seem to hold one
    numbers: dict[str, list[int]] = {}
    for number, name in ((number, name) for number, names in enumerate(ids) for name in names):
        numbers.setdefault(name, []).append(number)
    kept: set[int] = set()
    pending = [*wanted, *(each for name in _named(shared) for each in numbers.get(name, ()))]
    for number in pending:
        if number not in kept:
            kept.add(number)
            pending += [each for name in (*ids[number], *_named(items[number])) for each in numbers.get(name, ())]
    return kept


def _named(text: str) -> list[str]:
    return re.findall(r"\b([^\W\d]\w*)\.\w", text) if "=" in text else []

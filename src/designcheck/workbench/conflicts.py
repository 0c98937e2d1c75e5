"""A file that was changed both in the page and on disk."""

from collections.abc import Iterator
from itertools import islice

from designcheck.base.diagnostics import InputError
from designcheck.documents.yaml_spots import Data, spots_of
from designcheck.workbench.storage import differences

_MOST_LINES = 40
_Values = dict[tuple[object, ...], object]


def merged(base: str, mine: str, theirs: str) -> str | None:
    """With the changes of both. Lines alone would match a component with its copy, so the values are compared too."""
    if (text := merged_lines(base, mine, theirs)) is None:
        return None
    try:
        old, ours, others, both = map(_values_of, (base, mine, theirs, text))
    except InputError:
        return None
    for path in {*old, *ours, *others, *both}:
        was, now = old.get(path), both.get(path)
        if {now} != ({ours.get(path), others.get(path)} - {was} or {was}):
            return None
    return text


def merged_lines(base: str, mine: str, theirs: str) -> str | None:
    """If no line is changed by both."""
    lines, changes = base.split("\n"), set[tuple[int, int, tuple[str, ...]]]()
    for side in (mine.split("\n"), theirs.split("\n")):
        found = differences(lines, side)
        changes |= {(start, end, tuple(side[first:last])) for tag, start, end, first, last in found if tag != "equal"}
    result: list[str] = []
    reached, was_insertion = 0, False
    for number, (start, end, new) in enumerate(sorted(changes)):
        if start < reached or (number and start == reached and (was_insertion or start == end)):
            return None
        result += [*lines[reached:start], *new]
        reached, was_insertion = end, start == end
    return "\n".join(result + lines[reached:])


def _values_of(text: str) -> _Values:
    return dict(_leaves([each.written for each in spots_of(text, "")], ()))


def _leaves(data: Data, path: tuple[object, ...]) -> Iterator[tuple[tuple[object, ...], object]]:
    """A list's items go by their ids, if each has its own."""
    if isinstance(data, dict):
        for key, each in data.items():
            yield from _leaves(each, (*path, key))
    elif isinstance(data, list):
        ids = [str(each["id"]) for each in data if isinstance(each, dict) and "id" in each]
        for step, each in zip(ids if len(set(ids)) == len(data) else range(len(data)), data, strict=True):
            yield from _leaves(each, (*path, step))
    else:
        yield path, data


def changes_between(base: str, theirs: str) -> list[str]:
    old, new = base.split("\n"), theirs.split("\n")
    rows = (
        f"{number + 1:>4} {sign}{lines[number]}"
        for tag, start, end, first, last in differences(old, new)
        if tag != "equal"
        for sign, lines, numbers in (("-", old, range(start, end)), ("+", new, range(first, last)))
        for number in numbers
    )
    return list(islice(rows, _MOST_LINES))

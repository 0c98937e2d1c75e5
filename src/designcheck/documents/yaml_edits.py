"""One change to a YAML text, which leaves every other character as it was.

A value that comes through an alias or a merge key is overridden where it is used; the anchor's own stays. Each result
is read again, and refused unless it differs from the old in just what was asked.
"""

import copy
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from designcheck.base.diagnostics import InputError, UsageError
from designcheck.documents import yaml_writing as writing
from designcheck.documents.yaml_spots import MERGE, Alias, Data, Spot, spots_of

Path = Sequence[str | int]  # the number of the document comes first
CANNOT = "the form cannot make this change without disturbing the file: make it in the YAML"
WHOLLY = "wholly"  # as the value of a removal: an inherited entry may not just be masked
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")  # of JSON
_COMMENT = re.compile(r"(?<!\S)#[^\n]*")


class Edit(NamedTuple):
    action: str  # set, remove, rename (to `value`), or raise (an item above the one before it)
    path: Path
    value: Any = None


def edited(text: str, edit: Edit, name: str) -> str:
    """Raises InputError if the text is not YAML, and UsageError if the change cannot be made."""
    roots = spots_of(text, name)
    try:
        splicer = _Splicer(text, name.lower().endswith(".json"))
        whole = Spot("list", 0, 0, len(text), values=roots)
        spot, own, in_flow = _as_written(whole, edit)
        new, expected = splicer.apply(spot, own, in_flow), changed(whole.written, own)
        again = Spot("list", 0, 0, len(new), values=spots_of(new, name))
        if again.written == expected and (
            new.count("#") >= text.count("#") or _same_comments(splicer, whole, new, again)
        ):
            return new
    except (InputError, LookupError, TypeError, ValueError):
        pass
    raise UsageError(CANNOT)


def _same_comments(old: "_Splicer", before: Spot, new: str, after: Spot) -> bool:
    return len(old.comments(before, 0, before.end)) == len(_Splicer(new, False).comments(after, 0, after.end))


def changed(data: Data, edit: Edit) -> Data:
    top: Any = [copy.deepcopy(data)]
    holder: Any = top
    last: Any = 0
    for step in edit.path:
        if isinstance(holder, dict) and not isinstance(holder.get(last), dict | list):
            if edit.action != "set":
                return data
            holder[last] = [] if isinstance(step, int) else {}
        holder, last = holder[last], step
    if edit.action == "set" and isinstance(holder, list):
        holder[last : last + 1] = [edit.value]
    elif edit.action == "set":
        holder[last] = edit.value
    elif edit.action == "remove":
        holder.pop(last) if isinstance(holder, list) else holder.pop(last, None)
    elif edit.action == "raise" and last > 0:
        holder[last - 1], holder[last] = holder[last], holder[last - 1]
    elif edit.action == "rename" and (edit.value == last or edit.value not in holder):
        pairs = [(edit.value if key == last else key, value) for key, value in holder.items()]
        holder.clear()
        holder.update(pairs)
    else:
        raise ValueError(edit.action)
    result: Data = top[0]
    return result


def _as_written(spot: Spot, edit: Edit) -> tuple[Spot, Edit, bool]:
    """The same change, to an entry of a collection that is written out; with that, and whether it is in brackets."""
    depth, in_flow = 0, False
    while True:
        in_flow |= spot.style == "flow"
        step, rest = edit.path[depth], edit._replace(path=edit.path[depth + 1 :])
        here, child = edit.path[: depth + 1], None if (at := spot.place(step)) is None else spot.values[at]
        inherited = spot.inherited.get(str(step)) if spot.form == "mapping" else None
        if not rest.path:
            is_masked = edit.action == "remove" and inherited is not None
            if is_masked and edit.value == WHOLLY:
                raise LookupError
            return spot, Edit("set", here, writing.NULL) if is_masked else edit, in_flow
        if child and child.form in ("mapping", "list"):
            spot, depth = child, depth + 1
            continue
        old = child.meant if child else inherited or ""
        if edit.action != "set" and isinstance(old, str):
            return spot, Edit("set", here, child.written) if child else Edit("remove", here), in_flow  # as it is
        new: Any = changed({"": old}, rest._replace(path=("", *rest.path)))
        new = new[""]
        can_merge = rest.path[1:] or not (edit.action == "rename" or (edit.action, edit.value) == ("remove", WHOLLY))
        if child and child.form == "alias" and isinstance(old, dict) and can_merge:
            key = str(rest.path[0])
            new = {MERGE: Alias(child.text), key: new.get(key, writing.NULL)}
        return spot, Edit("set", here, new), in_flow


class _Splicer:
    def __init__(self, text: str, is_json: bool) -> None:
        self.text = text
        self.quote = '"' if is_json else ""

    def apply(self, holder: Spot, edit: Edit, in_flow: bool) -> str:
        at = holder.place(edit.path[-1]) if edit.path[1:] else None
        if at is None:
            if not edit.path[1:] or edit.action not in ("set", "remove"):
                raise LookupError
            return self.add(holder, edit.path[-1], edit.value) if edit.action == "set" else self.text
        if edit.action == "set":
            return self.replace(holder, at, edit.value, in_flow)
        if edit.action == "rename":
            key = holder.keys[at]
            return self.put(key.body, key.end, writing.scalar(edit.value, in_flow, self.quote or key.style))
        if edit.action == "raise":
            (first, gap), (second, end) = (self.extent(holder, each) for each in (at - 1, at))
            return self.put(first, end, self.text[second:end] + self.text[gap:second] + self.text[first:gap])
        return self.remove(holder, at)

    def put(self, start: int, end: int, new: str) -> str:
        return self.text[:start] + new + self.text[end:]

    def line_start(self, at: int) -> int:
        return self.text.rfind("\n", 0, at) + 1

    def line_end(self, at: int) -> int:
        return len(self.text) if (found := self.text.find("\n", at)) < 0 else found

    def head(self, holder: Spot, at: int) -> int:
        """Where an entry starts: at its key, or at its dash."""
        if holder.keys or holder.style:
            return (holder.keys or holder.values)[at].start
        start = holder.values[at - 1].end if at else holder.body
        dash = re.compile(r"(?:\s|#[^\n]*)*-").match(self.text, start)
        if not dash:
            raise LookupError
        return dash.end() - 1

    def extent(self, holder: Spot, at: int) -> tuple[int, int]:
        end = holder.values[at].end
        return self.head(holder, at), end if holder.style else self.line_end(end)

    def comments(self, spot: Spot, start: int, end: int) -> list[str]:
        """Between those places, which hold the spot."""
        outside, pending = list(self.text[start:end]), [spot]
        for each in pending:
            pending += [*each.keys, *each.values]
            if each.form == "text" and start <= each.body < each.end <= end:
                outside[each.body - start : each.end - start] = "x" * (each.end - each.body)
        return _COMMENT.findall("".join(outside))

    def replace(self, holder: Spot, at: int, value: Data, in_flow: bool) -> str:
        old = holder.values[at]
        if old.written == value:
            return self.text
        quote = self.quote or (old.style if old.style in ("'", '"') and isinstance(value, str) else "")
        stays_number = self.quote and not old.style and _NUMBER.fullmatch(str(value))  # a text might read otherwise
        new = str(value) if stays_number else writing.inline(value, in_flow, quote)
        if old.body == old.end:
            lacks_colon = holder.keys and old.start == holder.keys[at].end
            return self.put(old.body, old.end, f": {new}" if lacks_colon else f" {new}")
        if old.form in ("text", "alias") or old.style or not holder.keys:
            return self.put(old.body, old.end, new)
        start, end = self.text.index(":", holder.keys[at].end) + 1, self.line_end(old.end)
        anchor = re.match(r"&\S+ ?|", self.text[old.start : old.body].replace("\n", " "))
        indent = "\n" + " " * (self.head(holder, at) - self.line_start(self.head(holder, at)))
        kept = "".join(indent + each for each in self.comments(old, start, end))
        return self.put(start, end, f" {anchor[0] if anchor else ''}{new}{kept}")

    def add(self, holder: Spot, step: str | int, value: Data) -> str:
        if holder.style:
            is_item = holder.form == "list"
            new = (
                writing.inline(value, True, self.quote)
                if is_item
                else writing.entry(str(step), value, True, self.quote)
            )
            if not holder.values:
                return self.put(holder.body + 1, holder.body + 1, new)
            last, end = self.head(holder, len(holder.values) - 1), holder.values[-1].end
            indent = self.text[self.line_start(last) : last]
            return self.put(end, end, (f",\n{indent}" if indent.isspace() else ", ") + new)
        first, end = self.head(holder, 0), self.line_end(holder.end)
        lines = writing.item(value) if holder.form == "list" else writing.block({str(step): value})
        return self.put(end, end, "".join(f"\n{' ' * (first - self.line_start(first))}{line}" for line in lines))

    def remove(self, holder: Spot, at: int) -> str:
        """Its comments stay."""
        start, end = self.extent(holder, at)
        if holder.style:
            comma = re.compile(r"\s*,[ \t]*").match(self.text, end)
            if comma and at + 1 < len(holder.values):
                return self.without(start, comma.end(), [])
            before = re.compile(r",\s*\Z").search(self.text, holder.values[at - 1].end, start) if at else None
            return self.without(before.start() if before else start, end if before or not comma else comma.end(), [])
        comments = self.comments(holder.values[at], start, end)
        if len(holder.values) == 1:
            empty = "  " + ("[]" if holder.form == "list" else "{}")
            return self.put(start, end, " ".join([empty, *comments]))
        if self.text[self.line_start(start) : start].strip():  # on the line of its item's dash
            following = self.head(holder, at + 1)
            indent = "\n" + " " * (start - self.line_start(start))
            kept = self.comments(holder.values[at], start, following)
            return self.put(start, following, "".join(each + indent for each in kept))
        return self.without(start, end, comments)

    def without(self, start: int, end: int, comments: list[str]) -> str:
        """A line that is left blank goes too."""
        first, last = self.line_start(start), self.line_end(end)
        indent = self.text[first:start]
        if comments or indent.strip() or self.text[end:last].strip():
            return self.put(start, end, f"\n{indent}".join(comments))
        return self.put(first, last + 1, "")

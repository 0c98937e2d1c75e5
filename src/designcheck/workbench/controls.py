"""The pieces of a form. Each brings the edits that it makes, so the page need not know how a spec is written."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from designcheck.documents.nodes import Map, Node, Null, Seq, Text
from designcheck.documents.yaml_edits import Edit
from designcheck.documents.yaml_spots import Data

Path = tuple[str | int, ...]
CHOSEN: Path = ("@",)  # stands for the path of the chosen component


@dataclass
class Action:
    label: str
    edits: list[Edit]
    focus: Path = ()  # of what it adds
    sign: str = ""  # shown in place of the label


@dataclass(eq=False)
class Control:
    """A value to type or choose, or a group of them."""

    path: Path
    label: str
    node: Node | None = None  # as it is written
    form: str = "text"  # or quantity, choice, group, or name: a key that can be changed
    name: str = ""  # as the engine's messages call it
    symbol: str = ""
    text: str = ""
    placeholder: str = ""  # what holds while it is blank
    reading: str = ""  # how the engine took it
    help: str = ""
    is_shown: bool = True  # else its group offers it
    is_idle: bool = False  # a default that nothing uses, so its group only offers it
    caution: str = ""  # told when it is changed
    is_varied: bool = False
    options: list[tuple[str, str]] = field(default_factory=list)  # of a text: suggestions
    before: list[Edit] = field(default_factory=list)  # made along with any value
    target: Path = ()  # where the value goes, if not to its path
    clearing: list[Edit] = field(default_factory=list)  # made for a blank
    children: list["Control"] = field(default_factory=list)
    offers: list[Action] = field(default_factory=list)
    actions: list[Action] = field(default_factory=list)
    messages: list[tuple[str, str]] = field(default_factory=list)  # each with its level

    def with_inner(self) -> Iterator["Control"]:
        yield self
        for child in self.children:
            yield from child.with_inner()

    def as_json(self) -> dict[str, Any]:
        told = {key: value for key, value in vars(self).items() if value and key not in ("node", "name")}
        told |= {key: [vars(each) for each in told[key]] for key in ("offers", "actions") if key in told}
        told |= (
            {"children": [each.as_json() for each in self.children]} if self.children or self.form == "group" else {}
        )
        return told | ({} if self.node is None else {"line": self.node.mark.line + 1})


def given(holder: Node | None, key: str) -> Node | None:
    node = holder.get(key) if isinstance(holder, Map) else None
    return None if isinstance(node, Null) else node


def data_of(node: Node) -> Data:
    if isinstance(node, Map):
        return {str(key): data_of(value) for key, value in node.items() if not isinstance(value, Null)}
    return [data_of(each) for each in node] if isinstance(node, Seq) else str(node)


def typed(path: Path, label: str, node: Node | None, clearing: Path = (), **more: Any) -> Control:
    """`clearing` is what a blank removes, if more than the value."""
    text = str(node) if isinstance(node, Text) else "" if node is None else "…"
    return Control(path, label, node, text=text, clearing=[Edit("remove", clearing or path)], **more)


def emptied(holder: Node | None, key: str, path: Path) -> Path:
    """The holder's own path if nothing would be left in it, since an empty one is refused."""
    return path if isinstance(holder, Map) and holder.keys() == {key} else ()


def unused_name(stem: str, taken: Any, joint: str = " ") -> str:
    names = (stem if number == 1 else f"{stem}{joint}{number}" for number in range(1, len(taken) + 2))
    return next(name for name in names if name not in taken)

"""The tree of a document: text, lists and mappings that know where they were written."""

from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

from designcheck.base.diagnostics import Diagnostic, Place
from designcheck.base.sentences import Sentence, about


class Mark(NamedTuple):
    """Counts from 0, like the YAML parser's own marks, which the nodes of a YAML file keep as they are."""

    name: str
    line: int
    column: int
    cell: str = ""


class Text(str):
    """A scalar as it was typed: `0250`, `1.4410` and `NO` stay what they are."""

    __slots__ = ("mark",)
    mark: Any


class Null(Text):
    """`null` or `~` without quotes, or Python's None: a value that is absent. As an id or a name it is still text."""

    __slots__ = ()


class Cell(Text):
    """A value from a table or a program rather than from YAML."""

    __slots__ = ("is_stored_number", "series", "unit")
    unit: str  # of the column, for a value that has none of its own
    is_stored_number: bool  # then its point is a decimal point, whatever the document declares
    series: Any  # the magnitudes of an array; the text is 1, so it is read as the worth of their unit


class Seq(list["Node"]):
    __slots__ = ("mark",)
    mark: Any


class Map(dict[str, "Node"]):
    """Its keys are Text."""

    __slots__ = ("mark",)
    mark: Any

    def key(self, name: str) -> Text:
        return next(key for key in self if key == name and isinstance(key, Text))


Node: TypeAlias = Text | Seq | Map


def text_at(value: str, mark: Any) -> Text:
    node = Text(value)
    node.mark = mark
    return node


def null_at(typed: str, mark: Any) -> Null:
    node = Null(typed)
    node.mark = mark
    return node


def cell_at(value: str, mark: Mark, unit: str = "", is_stored_number: bool = False, series: Any = None) -> Cell:
    node = Cell(value)
    node.mark, node.unit, node.is_stored_number, node.series = mark, unit, is_stored_number, series
    return node


def map_at(mark: Any, entries: dict[str, Node] | None = None) -> Map:
    node = Map(entries or ())
    node.mark = mark
    return node


def seq_at(mark: Any, items: list[Node] | None = None) -> Seq:
    node = Seq(items or ())
    node.mark = mark
    return node


def place_of(node: Node) -> Place:
    mark = node.mark
    return Place(mark.name, mark.line + 1, mark.column + 1, getattr(mark, "cell", ""))


def error_at(node: Node, message: str) -> Diagnostic:
    return Diagnostic("error", place_of(node), message)


def error_in(node: Node, path: str, text: str) -> Diagnostic:
    return error_at(node, about(path, text))


def form_of(node: Node) -> str:
    if isinstance(node, Text):
        return Sentence("a single value") if node else Sentence("nothing")
    return Sentence("a list") if isinstance(node, Seq) else Sentence("a mapping")


def descendants(node: Node) -> Iterator[Node]:
    """The node, and every value inside it."""
    yield node
    for child in node.values() if isinstance(node, Map) else node if isinstance(node, Seq) else ():
        yield from descendants(child)

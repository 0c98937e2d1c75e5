"""YAML to nodes, from the parser's events: loading would retype scalars and drop duplicate keys."""

import io
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import yaml
from yaml import events

from designcheck.base import limits
from designcheck.base.diagnostics import Diagnostic, InputError, Place, character_name, quoted, refusal
from designcheck.base.sentences import Sentence, Term, clauses
from designcheck.documents.decoding import decode
from designcheck.documents.nodes import Map, Node, Null, Seq, Text, error_at, map_at, place_of, text_at

Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
_ODD_SPACE = "\xa0\u2000-\u200b\u202f\u2060\u3000\ufeff"
# Where YAML wants a real space: in the indentation, after a list's dash, and after a key's colon.
_FALSE_SPACE = re.compile(rf"^ *(?:-|(?:- +)?\w+:)?([{_ODD_SPACE}])(?![{_ODD_SPACE} ]*$)", re.MULTILINE)
NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_PLAIN_TAGS = frozenset(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "map", "seq", "merge"))


class Document(NamedTuple):
    root: Node
    faults: list[Diagnostic]  # well-formed YAML that would lose or alter a value
    spoilt: Mapping[int, Node] = {}  # the nodes that those faults are in, by id
    suggests_comma: bool = False  # as the decimal sign: a CSV file with semicolons does

    def spoils(self, node: Node) -> bool:
        if not self.spoilt or id(node) in self.spoilt:
            return bool(self.spoilt)
        children = node.values() if isinstance(node, Map) else node if isinstance(node, Seq) else ()
        return any(map(self.spoils, children))


class _Anchored(NamedTuple):
    node: Node
    size: int
    depth: int


class _Named(io.BytesIO):
    """The parser copies a stream's name into every mark."""

    name: str


def read_yaml(content: bytes, name: str) -> list[Document]:
    text = decode(content, name)
    _refuse_odd_characters(text, name)
    stream = _Named(text.encode())
    stream.name = name
    parser = Parser(stream)
    try:
        return _Builder(parser.get_event).documents()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, name) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise refusal(Place(name), Sentence("invalid YAML: {problem}", problem=_problem(str(error)))) from None
    finally:
        parser.dispose()


def read_one_mapping(content: bytes, name: str) -> Map:
    """For files that hold a single mapping and are of no use in part: packs and policies."""
    documents = read_yaml(content, name)
    if len(documents) != 1 or not isinstance(documents[0].root, Map):
        raise refusal(Place(name), Sentence("expected one YAML document that holds a mapping"))
    if documents[0].faults:
        raise InputError(*documents[0].faults)
    return documents[0].root


def _refuse_odd_characters(text: str, name: str) -> None:
    found = _CONTROL.search(text) or (None if text.isascii() else _FALSE_SPACE.search(text))
    if found:
        at = found.end() - 1
        place = Place(name, text.count("\n", 0, at) + 1, at - text.rfind("\n", 0, at))
        name = character_name(text[at])
        raise refusal(place, Sentence("invisible character {name}: delete it, or type a plain space", name=name))


def _syntax_error(error: yaml.MarkedYAMLError, text: str, name: str) -> InputError:
    mark = error.problem_mark or error.context_mark
    lines = text.split("\n")
    line = min(mark.line, len(lines) - 1) if mark else 0
    place = Place(name, line + 1, mark.column + 1 if mark else 1)
    if re.match(r"[ -]*\t", lines[line]):
        return refusal(place, Sentence("a tab indents this line, which YAML forbids: indent with spaces"))
    problem: str = _problem(str(error.problem))
    if error.context_mark:
        context, begun = Term(str(error.context), str(error.context), "while reading"), error.context_mark.line + 1
        problem = Sentence("{problem} ({context} from line {line})", problem=problem, context=context, line=begun)
    advice = Sentence(
        "check the indentation and brackets, and put quotes round text that holds ': ' or starts with a sign"
    )
    return refusal(place, clauses(Sentence("invalid YAML: {problem}", problem=problem), advice))


def _problem(text: str) -> Term:
    """The parser's own words, of which a catalogue has only the common ones."""
    return Term(text, text, "invalid syntax")


class _Builder:
    def __init__(self, next_event: Any) -> None:
        self.next_event = next_event
        self.anchors: dict[str, _Anchored] = {}
        self.faults: list[Diagnostic] = []
        self.spoilt: dict[int, Node] = {}
        self.written = 0
        self.aliased = 0
        self.deepest = 0

    def fault(self, holder: Node, at: Node, message: str) -> None:
        self.faults.append(error_at(at, message))
        self.spoilt[id(holder)] = holder

    def documents(self) -> list[Document]:
        found = []
        while type(event := self.next_event()) is not events.StreamEndEvent:
            if type(event) is events.DocumentStartEvent:
                self.faults, self.spoilt = [], {}
                root = self.node(self.next_event(), 0)
                if root != "":
                    found.append(Document(root, self.faults, self.spoilt))
        return found

    def node(self, event: Any, depth: int) -> Node:
        kind = type(event)
        if kind is events.AliasEvent:
            return self.alias(event, depth)
        size_before, deepest_before = self.written + self.aliased, self.deepest
        self.deepest = depth
        node: Node
        if kind is events.ScalarEvent:
            node = text_at(event.value, event.start_mark)
        elif depth >= limits.NESTING:
            raise self.refuse(event, Sentence("nesting is too deep: the limit is {most} levels", most=limits.NESTING))
        elif kind is events.MappingStartEvent:
            node = self.mapping(event, depth + 1)
        else:
            node = self.sequence(event, depth + 1)
        self.written += 1
        if event.tag is not None and event.tag not in _PLAIN_TAGS:
            self.fault(node, node, Sentence("the YAML tag {tag} has no meaning here: remove it", tag=quoted(event.tag)))
        if event.anchor is not None:
            size = self.written + self.aliased - size_before
            self.anchors[event.anchor] = _Anchored(node, size, self.deepest - depth)
        if deepest_before > self.deepest:
            self.deepest = deepest_before
        return node

    def sequence(self, start: Any, depth: int) -> Seq:
        node = Seq()
        node.mark = start.start_mark
        while type(event := self.next_event()) is not events.SequenceEndEvent:
            node.append(self.node(event, depth))
        return node

    def mapping(self, start: Any, depth: int) -> Map:
        # Nearly every event of a large file passes here, so plain scalars skip the general path.
        next_event, scalar, end = self.next_event, events.ScalarEvent, events.MappingEndEvent
        node = Map()
        node.mark = start.start_mark
        key: Node
        value: Node
        while type(event := next_event()) is not end:
            if type(event) is scalar and event.anchor is None:
                key = Text(event.value)
                key.mark = event.start_mark
            else:
                key = self.node(event, depth)
            event = next_event()
            if type(event) is scalar and event.anchor is None and event.tag is None:
                # A blank in braces is more likely a lost colon, as in {value: 5 N, at 20 mm}.
                is_null = event.value in NULLS and not event.style and (event.value or not start.flow_style)
                value = (Null if is_null else Text)(event.value)
                value.mark = event.start_mark
            else:
                value = self.node(event, depth)
            if not isinstance(key, Text):
                self.fault(node, key, Sentence("a key must be a name, not a list or a mapping"))
            elif key in node:
                message = Sentence("duplicate key {key}: it is given above as well, so keep one", key=quoted(key))
                self.fault(node, key, message)
            elif not value and start.flow_style and key[:1].isdigit():
                self.split_number(node, key)
            else:
                node[key] = value
        self.written += 2 * len(node)
        return self.merged(node) if "<<" in node else node

    def split_number(self, node: Map, tail: Text) -> None:
        """YAML reads `{value: 50,5 N}` as the value 50 and a key `5 N`."""
        name = next(reversed(node), "")
        head = node.get(name)
        whole = text_at(f"{head},{tail}", head.mark) if isinstance(head, Text) else tail
        text = Sentence(
            'inside braces a comma ends the value, even a decimal comma: write "{typed}" in quotes', typed=whole
        )
        self.fault(node, whole, Sentence("{input}: {text}", input=name, text=text))
        if name:
            node[name] = whole

    def merged(self, node: Map) -> Map:
        bases = node.pop("<<")
        whole = map_at(node.mark, node)
        for base in bases if isinstance(bases, Seq) else [bases]:
            if not isinstance(base, Map):
                self.fault(whole, base, Sentence("the merge key << takes a mapping, or a list of mappings"))
                continue
            if id(base) in self.spoilt or id(node) in self.spoilt:
                self.spoilt[id(whole)] = whole
            for key, value in base.items():
                whole.setdefault(key, value)
        return whole

    def alias(self, event: Any, depth: int) -> Node:
        target = self.anchors.get(event.anchor)
        if target is None:
            message = Sentence("the alias *{name} needs a finished anchor &{name} above it", name=event.anchor)
            raise self.refuse(event, message)
        self.aliased += target.size
        allowed = min(limits.ALIAS_NODES + limits.ALIAS_RATIO * self.written, limits.ALIAS_NODES_AT_MOST)
        if self.aliased > allowed:
            message = Sentence("alias expansion is too large: the limit for this file is {most} values", most=allowed)
            raise self.refuse(event, message)
        if depth + target.depth >= limits.NESTING:
            message = Sentence("this alias makes nesting too deep: the limit is {most} levels", most=limits.NESTING)
            raise self.refuse(event, message)
        self.deepest = max(self.deepest, depth + target.depth)
        return target.node

    @staticmethod
    def refuse(event: Any, message: str) -> InputError:
        return refusal(place_of(text_at("", event.start_mark)), message)

"""What a component takes from the defaults, in words that mean the same in its own file."""

import re

from designcheck.checks.model import Run
from designcheck.documents.nodes import Map, Node, Seq, map_at, seq_at, text_at
from designcheck.specs.merging import merged_defaults
from designcheck.specs.model import Component
from designcheck.specs.values import QuantityReader

_TWO_READINGS = re.compile(r"(?<![\w.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])")


def inherited_by(component: Component, run: Run) -> Map:
    mark = component.node.mark
    reader = next((each.reader for each in run.workspace.houses if each.policy is component.policy), None)
    if not (component.pack and reader):
        return map_at(mark)
    defaults = merged_defaults(component.defaults, component.pack)
    return map_at(mark, {key: _unambiguous(node, reader) for key, node in defaults.items()})


def _unambiguous(node: Node, reader: QuantityReader) -> Node:
    """A policy's 1,200 would be another number in a file with decimal commas."""

    def spelt_out(found: re.Match[str]) -> str:
        if not (read := reader.read(text_at(found[0], node.mark), ("ratio",), "", [])):
            return found[0]
        return f"{read.value:.0f}" if read.value >= 1000 else f"{found[0]}0"

    if isinstance(node, Map):
        return map_at(node.mark, {key: _unambiguous(each, reader) for key, each in node.items()})
    if isinstance(node, Seq):
        return seq_at(node.mark, [_unambiguous(each, reader) for each in node])
    return text_at(_TWO_READINGS.sub(spelt_out, node), node.mark) if _TWO_READINGS.search(node) else node

"""A component that was refused as its type's default kind may have been meant as another."""

from collections.abc import Iterator

from designcheck.base.diagnostics import Diagnostic, quoted
from designcheck.base.sentences import Term
from designcheck.documents.nodes import Map, Node, Seq, Text, error_at
from designcheck.quantities.printing import Phrase
from designcheck.registry.catalog import Registry
from designcheck.registry.model import Pack
from designcheck.specs.resemblance import folded


def signs_of_other_kinds(node: Map, pack: Pack, registry: Registry) -> Iterator[Diagnostic]:
    """For each other kind, the first field or kind of item that it knows and this pack does not."""
    strange = [(key, word) for key, word in _words(node) if not _knows(pack, key, word)]
    for kind in registry.types[pack.type] if strange else ():
        other = registry.pack(pack.type, kind)
        if word := next((word for key, word in strange if _knows(other, key, word)), None):
            advice = Phrase(
                "if this is a {title}, write kind: {kind}",
                title=Term(other.title.lower(), other.title, is_cited=True),
                kind=kind,
            )
            values = {"typed": quoted(word), "type": pack.type, "kind": pack.kind, "advice": advice}
            yield error_at(word, Phrase("{typed} belongs to another kind of {type} than {kind}: {advice}", values))


def _words(node: Node) -> Iterator[tuple[str, Text]]:
    """Each key, and the kind of each item of a list, with the key that it stands under."""
    for key, value in node.items() if isinstance(node, Map) else ():
        assert isinstance(key, Text)
        if key == "load_cases" and not isinstance(value, Text):
            for case in value.values() if isinstance(value, Map) else value:
                yield from _words(case)
            continue
        yield key, key
        kinds = (item.get("kind") for item in value if isinstance(item, Map)) if isinstance(value, Seq) else ()
        yield from ((key, kind) for kind in kinds if isinstance(kind, Text))


def _knows(pack: Pack, key: str, word: Text) -> bool:
    field = pack.record.keys.get(key)
    if field is None:  # a table's short heading, such as that of a load, is then left as a key
        return word is key and any(key in each.records for each in pack.record.fields.values())
    return word is key or folded(word) in field.records

"""The one rule by which policies, defaults, a component and its load cases combine.

Mappings combine key by key at every depth; a list or a single value replaces the one below. Each value stays the node
that it was, and so keeps its origin.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from designcheck.documents.nodes import Map, Node, Text, map_at, text_at
from designcheck.registry.model import Field, Pack, Record
from designcheck.specs.limits import LEAST, bare_side

Written = Mapping[str, Node]


class Sides(Map):
    """One result's limits from several layers, among which a bare value may stand under its side's name."""

    __slots__ = ()


class Capped(Map):
    """A material under `extends`, with the default allowable values that it may not exceed."""

    __slots__ = ()


def merge(below: Written, top: Written, pack: Pack, over_defaults: bool = False) -> dict[str, Node]:
    merged = _merge(below, top, pack.record, over_defaults)
    under, over = below.get("limits"), top.get("limits")
    if isinstance(under, Map) and isinstance(over, Map):
        both = {name: _sides(under[name], over[name], bare_side(pack, name)) for name in over if name in under}
        merged["limits"] = map_at(over.mark, {**under, **over, **both})
    return merged


def merged_defaults(layers: Iterable[Written], pack: Pack) -> dict[str, Node]:
    merged: dict[str, Node] = {}
    for layer in layers:
        known = {key: value for key, value in layer.items() if key in pack.record.keys}
        merged = merge(merged, known, pack, over_defaults=True)
    return merged


def _merge(below: Written, top: Written, record: Record, over_defaults: bool) -> dict[str, Node]:
    merged = dict(below)
    for key, node in top.items():
        field, under = record.keys.get(key), below.get(key)
        for spelling in field.spellings if field else ():
            if spelling not in top and record.keys.get(spelling) is field:
                merged.pop(spelling, None)
        for rival in rivals(record).get(key, ()):
            if rival not in top:
                merged.pop(rival, None)
        if field and under and field.form == "material":
            node = _material(under, node, field, over_defaults)
        elif field and field.form == "group" and isinstance(under, Map) and isinstance(node, Map):
            is_replaced = key in rivals(record) and _chooses_otherwise(under, node, field.records[""])
            node = map_at(node.mark, _merge({} if is_replaced else under, node, field.records[""], over_defaults))
        merged[key] = node
    return merged


def records_in(record: Record) -> Iterator[Record]:
    """Itself, and those of its groups, lists and materials at every depth."""
    yield record
    for field in record.fields.values():
        for inner in field.records.values():
            yield from records_in(inner)


@lru_cache(maxsize=256)
def rivals(record: Record) -> dict[str, list[str]]:
    """For each key, those that say the same thing another way."""
    found: dict[str, list[str]] = {}
    for key, field in record.keys.items():
        for other in record.fields[field.gives_way_to].spellings if field.gives_way_to in record.fields else ():
            found.setdefault(key, []).append(other)
            found.setdefault(other, []).append(key)
    return found


def _chooses_otherwise(under: Map, over: Map, record: Record) -> bool:
    """A group of another shape has no use for the sizes below."""
    choices = (name for name, field in record.fields.items() if field.form == "choice" and field.required)
    return any(name in under and name in over and under[name] != over[name] for name in choices)


def _sides(under: Node, over: Node, bare: str) -> Node:
    if isinstance(over, Map) and not over:
        return over  # to be refused
    sides = Sides(under if isinstance(under, Map) else {bare: under})
    sides.mark = over.mark
    if isinstance(over, Map):
        sides.update(over)
    else:
        sides.pop("min" if bare == LEAST else "max", None)
        sides[bare] = over
    return sides


def extends_default(default: Node, own: Map | None, field: Field) -> bool:
    """Whether a component's figures add to the default material, instead of replacing it."""
    return own is None or not ("extends" in own or (_is_complete(own, field) and _is_complete(default, field)))


def _material(under: Node, over: Node, field: Field, over_defaults: bool) -> Node:
    """Figures extend the material below. Two materials are never mixed: steel's fatigue strength is not brass's."""
    is_named = not isinstance(over, Map) or "extends" in over
    if isinstance(over, Map) and not is_named and (not over_defaults or extends_default(under, over, field)):
        return map_at(over.mark, {text_at("extends", over.mark): under, **over})
    # A default allowable stress limits every part, unless it is a whole material's and the part names another.
    ceilings = {key: each for key, each in _figures(under).items() if _is_ceiling(key, field)}
    if not (ceilings and over_defaults and _is_anonymous(under)) or (is_named and _is_complete(under, field)):
        return over
    capped = Capped({text_at("extends", over.mark): over, **ceilings})
    capped.mark = over.mark
    return capped


def _is_anonymous(node: Node) -> bool:
    return isinstance(node, Map) and ("extends" not in node or _is_anonymous(node["extends"]))


def _figures(node: Node | None) -> dict[str, Node]:
    return {**_figures(node.get("extends")), **node} if isinstance(node, Map) else {}


def _is_ceiling(key: str, field: Field) -> bool:
    figure = field.records[""].keys.get(key)
    return bool(figure and figure.kept_as)


def _is_complete(node: Node, field: Field) -> bool:
    if isinstance(node, Text) or not _is_anonymous(node):
        return True
    strengths = tuple(key for key, figure in field.records[""].keys.items() if figure.looser)
    figures = _figures(node).keys() - {"extends"}
    if all(_is_ceiling(key, field) for key in figures) and len(field.complete_with) != 1:
        return False  # an allowable stress alone is a ceiling rather than a material
    return all(figures & set(need) for need in field.complete_with or (strengths,))

"""`part: NAME`: the catalogue's row, laid under what the component says itself."""

import difflib
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from designcheck.base.diagnostics import Diagnostic, Severity, did_you_mean, invisible_character, listing, quoted
from designcheck.base.sentences import clauses
from designcheck.documents.nodes import Cell, Map, Node, Text, error_in, map_at, place_of
from designcheck.quantities.printing import Phrase
from designcheck.registry.catalog import Registry
from designcheck.registry.model import Pack, Record
from designcheck.specs.catalogues import Catalogue
from designcheck.specs.components import find_pack
from designcheck.specs.headings import PART
from designcheck.specs.merging import records_in
from designcheck.specs.model import Inputs, Part
from designcheck.specs.values import Faults, QuantityReader, as_typed, expect, has_error, unknown_keys

RESTATED = "restated_part"  # the code of a diagnostic
_IDENTITY = ("type", "kind", "name")


class Stock(NamedTuple):
    """The catalogues that hold for one document."""

    catalogues: Sequence[Catalogue]
    registry: Registry
    reader: QuantityReader

    def opened(self) -> Sequence[Catalogue]:
        for catalogue in self.catalogues:
            catalogue.open(self.registry, self.reader)
        return self.catalogues

    def take(self, node: Node, pack: Pack | None, faults: Faults) -> Part | None:
        if (text := expect(node, Text, PART, faults)) is None:
            return None
        name = text.removesuffix(".0") if isinstance(text, Cell) and text.is_stored_number else text.strip()
        entries = [entry for catalogue in self.opened() for entry in catalogue.find(name)]
        for catalogue in self.catalogues:  # one that cannot be read might list the part too
            if has_error(catalogue.faults) or any(each.listing.catalogue is catalogue for each in entries):
                faults += catalogue.faults
        if any(has_error(catalogue.faults) for catalogue in self.catalogues):
            return None
        if not entries:
            faults.append(error_in(text, PART, self._unknown(name)))
        for entry in entries[1:2]:
            values = {"name": quoted(name), "place": place_of(entries[0].key)}
            message = Phrase("{name} is listed already, at {place}: keep one of the rows", values)
            faults.append(error_in(entry.key, PART, message))
        if len(entries) != 1:
            return None
        return Part(name, text, entries[0], entries[0].fields(self.registry, pack, faults))

    def _unknown(self, name: str) -> str:
        if not self.catalogues:
            return Phrase(
                "no catalogue is named, so {name} cannot be looked up; list its file under catalogues",
                name=quoted(name),
            )
        names = {each.lower(): each for one in self.catalogues for rows in one.listings for each in rows.names if each}
        word = name[:80].lower()
        close = difflib.get_close_matches(word, names, n=3, cutoff=0.6)
        alike = [each for each in names if _bare(each) == _bare(word)]
        close = list(dict.fromkeys([*alike, *[each for each in names if each.startswith(word)][:2], *close]))[:3]
        advice = invisible_character(name) or (did_you_mean(listing(quoted(names[x]) for x in close)) if close else "")
        files = listing(catalogue.name for catalogue in self.catalogues)
        doubts = (catalogue.doubt_about(name) for catalogue in self.catalogues)
        return clauses(Phrase("{name} is not in {files}", name=quoted(name), files=files), *doubts, advice)

    def pack_of(self, node: Map, faults: Faults) -> Pack | None:
        """The row's type and kind, or the component's where the row has none."""
        found: Faults = []
        if (part := self.take(node[PART], None, found)) is None:
            faults += found
            return None
        pack = find_pack({**node, **part.row}, node, self.registry, faults)
        faults += [] if pack else found
        return pack if pack and self._agrees(node, pack, part, faults) else None

    def _agrees(self, written: Mapping[str, Node], pack: Pack, part: Part, faults: Faults) -> bool:
        stated = {key: written[key] for key in ("type", "kind") if key in written}
        known = {"type": pack.type, "kind": pack.kind}
        for key, node in stated.items():
            word = str(node).strip().lower().replace(" ", "_").replace("-", "_")
            if known[key] and word != known[key].lower():
                is_row = written is part.row
                said, other = (str(node), known[key]) if is_row else (known[key], str(node))
                values = {"key": key, "name": quoted(part.name), "said": quoted(said), "other": quoted(other)}
                message = Phrase("the {key} of {name} is {said}, not {other}", values)
                faults.append(error_in(part.node if is_row else node, PART, message))
                return False
        return True

    def parts(self, node: Map, pack: Pack, faults: Faults) -> dict[str, Part]:
        """Those that a component or a load case names, by the path of the group that takes each."""
        found = {}
        for path, record, name in _named(node, pack.record, ""):
            if (part := self.take(name, None if path else pack, faults)) is None:
                continue
            if path:
                found[path] = self._fitted(part, record, path, faults)
            elif self._agrees(part.row, pack, part, faults):
                unknown_keys(
                    part.row, [*record.keys, "limits", "type", "name", *["kind"] * bool(pack.kind)], "", faults
                )
                found[path] = part
        return found

    def _fitted(self, part: Part, record: Record, path: str, faults: Faults) -> Part:
        """A group takes the fields that it has. The others of the row's own type are remarked on."""
        row, pack = part.row, find_pack(part.row, part.row, self.registry, faults if "type" in part.row else [])
        unknown_keys(row, [*record.keys, *_IDENTITY, *([*pack.record.keys, "limits"] if pack else ())], "", faults)
        kept = {key: value for key, value in row.items() if key in record.keys and not (pack and key in _IDENTITY)}
        if not kept:
            message = Phrase("{name} has no field that {input} takes", name=quoted(part.name), input=path)
            faults.append(error_in(part.node, f"{path}.{PART}", message))
        elif left := [key for key in row if key not in kept and key not in _IDENTITY]:
            text = "{field} takes no {names}, so that of part {part} is not checked."
            values = {"field": path, "names": ", ".join(left), "part": part.name}
            faults.append(Diagnostic("info", place_of(part.node), Phrase(text, values), "unused_input"))
        return part._replace(row=map_at(row.mark, kept))


def _bare(name: str) -> str:
    """Without what spreadsheets and typists add or drop."""
    return re.sub(r"[\W_]", "", name.removesuffix(".0")).lstrip("0")


def _named(node: Map, record: Record, path: str) -> Iterator[tuple[str, Record, Node]]:
    if PART in node and PART not in record.keys:
        yield path, record, node[PART]
    for key, value in node.items():
        if isinstance(value, Map) and (field := record.keys.get(key)) and field.form == "group":
            yield from _named(value, field.records[""], f"{path}.{field.name}".lstrip("."))


def without_parts(node: Map, record: Record) -> Map:
    kept = map_at(node.mark)
    for key, value in node.items():
        field = record.keys.get(key)
        if field and field.form == "group" and isinstance(value, Map):
            kept[key] = without_parts(value, field.records[""])
        elif field or key != PART:
            kept[key] = value
    return kept


def layer_of(path: str, part: Part) -> Map:
    """The row, where it stands in its component."""
    layer = part.row
    for name in reversed(path.split(".")) if path else ():
        layer = map_at(layer.mark, {name: layer})
    return layer


def restatements(part: Part, listed: Inputs, inputs: Inputs, pack: Pack) -> Iterator[Diagnostic]:
    """Where a load case departs from its row. That is a warning, unless it is known to be on the safe side."""
    replaced = [path for path, each in listed.materials.items() if _material_name(inputs, path) != each.name]
    stated = [path for path, node in listed.nodes.items() if isinstance(node, Text) and path not in listed.materials]
    of_library = [f"{path}.{name}" for path, material in listed.materials.items() for name in material.figures]
    for path in dict.fromkeys([*replaced, *stated, *(each for each in of_library if each in inputs.nodes)]):
        if path not in replaced and (path.partition(".")[0] in replaced or _said(listed, path) == _said(inputs, path)):
            continue
        here = inputs.nodes.get(path, part.node)
        severity: Severity = "info" if _is_stricter(path, listed, inputs, pack) else "warning"
        values = {"field": listed.name_of(path), "part": part.name}
        text = "{field} is not the catalogue's for part {part}: the spec replaces it."
        if path in inputs.nodes and isinstance(here, Text) and isinstance(there := listed.nodes.get(path), Text):
            text = "{field} is {given} here, in place of the catalogue's {listed} for part {part}."
            values |= {"given": as_typed(here), "listed": as_typed(there)}
        yield Diagnostic(severity, place_of(here), Phrase(text, values), RESTATED)


def _material_name(inputs: Inputs, path: str) -> str | None:
    return inputs.materials[path].name if path in inputs.materials else None


def _said(inputs: Inputs, path: str) -> object:
    return inputs.values.get(path), inputs.words.get(path), path in inputs.tolerances and inputs.tolerances[path]


def _is_stricter(path: str, listed: Inputs, inputs: Inputs, pack: Pack) -> bool:
    if path not in listed.values or path not in inputs.values or path in listed.tolerances:
        return False
    name, old, new = path.rpartition(".")[2], listed.values[path], inputs.values[path]
    ways = {record.fields[name].looser for record in records_in(pack.record) if name in record.fields}
    return old == new or (len(ways) == 1 and all(ways) and (new > old if "lower" in ways else new < old))

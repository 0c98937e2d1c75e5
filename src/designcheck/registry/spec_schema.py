"""The JSON Schemas of specs and policy files, generated from the packs."""

import json
import re
from collections.abc import Iterable
from functools import lru_cache

from designcheck.base.diagnostics import listing
from designcheck.base.sentences import Term, clauses
from designcheck.documents.conformance import Schema
from designcheck.quantities.kinds import KINDS, Kind
from designcheck.quantities.printing import Phrase
from designcheck.registry.catalog import Registry
from designcheck.registry.library import library
from designcheck.registry.model import Field, Pack, Record
from designcheck.registry.pack_schema import pack_schema
from designcheck.registry.schema_parts import (
    BLANK_OR_SCALAR,
    DRAFT,
    SCALAR,
    TEXT,
    VERSION,
    by_form,
    described,
    list_of,
    mapping_of,
    record,
)

PROJECT_FIELDS = {
    "title": "Title of the note",
    "number": "Document number",
    "revision": "Revision",
    "author": "Who prepared the note",
    "checker": "Who checked it",
    "date": "Date, printed as typed",
    "logo": "A PNG, JPEG or SVG file, relative to this one",
    "paper": "A4 or Letter",
}
WAIVER_FIELDS = {
    "rule": "The rule that is waived",
    "reason": "Why the finding is accepted",
    "up_to": "The largest utilisation that the waiver covers",
    "expires": "Its last day, as YYYY-MM-DD",
    "approved_by": "Who accepted it",
}
_DECIMAL = described({"enum": ["comma", "point"]}, "The decimal sign, which settles numbers such as 1,200")
_PART = described({"type": ["string", "number"]}, "A row of a catalogue, which supplies its fields")
_PATHS = by_form(TEXT, array=list_of(TEXT))


def field_summary(field: Field) -> Phrase:
    """What a field takes, in a few words."""
    parts = [listing(_option(field, name) for name in field.options)] if field.options else []
    if field.kind:
        parts = [listing(Phrase(KINDS[name].noun) for name in field.kind_names)]
        parts += [Phrase("{bound}", bound=bound.phrase()) for bound in field.bounds]
    if field.default is not None:
        parts.append(
            Phrase("default {figure}", figure=_option(field, field.default) if field.options else field.default)
        )
    elif field.default_step:
        formulas = (Phrase(str(case.formula.node)) for case in field.default_step.cases)
        parts.append(Phrase("default {figure}", figure=listing(formulas)))
    elif field.optional:
        parts.append(Phrase("optional"))
    return Phrase("{text}", text=clauses(*parts))


def _option(field: Field, name: str) -> Term:
    return Term(name, field.options.get(name, name), is_cited=True)


def _choice(options: Iterable[str]) -> Schema:
    """Offered by the editor as listed, and accepted in any letter case like the reader does."""
    options = list(options)
    spelt = "|".join(re.sub("[a-zA-Z_]", _any_case, option) for option in options)
    return {"anyOf": [{"enum": options}, {"type": "string", "pattern": rf"^\s*({spelt})\s*$"}]}


def _any_case(letter: re.Match[str]) -> str:
    return r"[_\s-]" if letter[0] == "_" else f"[{letter[0].lower()}{letter[0].upper()}]"


def _quantity(kind: Kind) -> Schema:
    if not kind.unit:
        return {"type": ["string", "number"]}
    return {"type": "string", "pattern": r"[^\d\s.,+-]", "patternErrorMessage": f"give a unit, such as {kind.unit}"}


def _field(field: Field, with_help: bool) -> Schema:
    if field.kind:
        schema = _quantity(field.kind)
    elif field.form == "choice":
        schema = _choice([*field.options, *field.synonyms])
    elif field.form == "flag":
        schema = {"type": ["boolean", "string", "number"]}
    elif field.form == "material":
        schema = {"$ref": "#/$defs/material"}
    elif field.form == "group":
        schema = record({"part": _PART} | _properties(field.records[""], with_help))
    elif "" in field.records:
        schema = list_of(record(_properties(field.records[""], with_help)))
    else:
        items = {
            kind: record({"kind": {}} | _properties(item, with_help), "kind") for kind, item in field.records.items()
        }
        schema = list_of(_switch("kind", items))
    if not field.required or field.gives_way_to:
        schema = by_form(schema, null={})
    summary = field_summary(field) if with_help else ""
    return described(schema, f"{field.label} ({summary})" if summary else field.label)


def _properties(fields: Record, with_help: bool = True) -> Schema:
    properties = {key: _field(field, with_help) for key, field in fields.keys.items()}
    for key, field in fields.keys.items():
        if key != field.name:
            relation = "Twice" if key == field.as_diameter else "The same as"
            properties[key]["description"] = f"{relation} {field.name}, which it replaces"
    return properties


def _switch(key: str, branches: dict[str, Schema], default: str | None = None) -> Schema:
    # Without the choice on the key itself, a misspelt value would match no branch and so be valid.
    cases = [
        {"if": {"properties": {key: _choice([value])}, "required": [key] * (value != default)}, "then": schema}
        for value, schema in branches.items()
    ]
    return {"type": "object", "required": [key] * (not default), "properties": {key: _choice(branches)}, "allOf": cases}


def _material(registry: Registry, names: Iterable[str] = (), with_help: bool = True) -> Schema:
    extends = described(TEXT, "A material to start from: one of this file, an included file or the library")
    name = TEXT | {"examples": examples} if (examples := list(names)) else TEXT
    figures = _properties(registry.material, with_help)
    return by_form(name, object=record({"extends": extends, "name": TEXT} | figures))


def _component(pack: Pack, with_help: bool = True) -> Schema:
    limits = {
        name: described(
            by_form(_quantity(kind), object=record({"min": _quantity(kind), "max": _quantity(kind)}), null={}),
            pack.record.steps[name].label,
        )
        for name, kind in pack.results.items()
    }
    inputs = (
        {"part": _PART}
        | _properties(pack.record, with_help)
        | {"limits": described(by_form(record(limits), null={}), "Limits on results")}
    )
    case = by_form(BLANK_OR_SCALAR, object=record(inputs))
    cases = by_form(mapping_of(case), array=list_of(record({"name": TEXT} | inputs, "name")))
    waiver = record({key: described(BLANK_OR_SCALAR, text) for key, text in WAIVER_FIELDS.items()}, "rule", "reason")
    identity = {
        "id": described(TEXT, "Unique in this file"),
        "name": described(BLANK_OR_SCALAR, "What the note calls the component"),
        "type": _choice([pack.type]),
        **({"kind": _choice([pack.kind])} if pack.kind else {}),
    }
    extras = {
        "load_cases": described(cases, "Named sets of overrides; each is checked"),
        "waivers": described({"type": "array", "items": waiver}, "Findings that have been accepted"),
    }
    return {"title": pack.title, **record(identity | inputs | extras, "id")}


def _complete(pack: Pack) -> Schema:
    """Required fields, unless load cases supply them. A house policy may supply the material."""
    fields = [field for field in pack.record.fields.values() if field.required and field.form != "material"]
    spellings = {name: field.spellings for name, field in pack.record.fields.items()}
    ways = [(*field.spellings, *spellings.get(field.gives_way_to, ())) for field in fields]
    plain = [keys[0] for keys in ways if len(keys) == 1]
    either = [{"oneOf": [{"required": [key]} for key in keys]} for keys in ways if len(keys) > 1]
    return {"if": {"required": ["load_cases"]}, "else": {"required": plain, **({"allOf": either} if either else {})}}


@lru_cache(maxsize=64)
def component_schema(registry: Registry, pack: Pack) -> Schema:
    """For one component as it is written, with or without the fields that defaults supply."""
    return {**_component(pack, with_help=False), "$defs": {"material": _material(registry, with_help=False)}}


def _by_type(registry: Registry, prefix: str) -> Schema:
    def refer(pack: Pack) -> Schema:
        return {"$ref": f"#/$defs/{prefix}{pack.name.replace(' ', '.')}"}

    types = {}
    for name, kinds in registry.types.items():
        branches = {kind: refer(registry.pack(name, kind)) for kind in kinds}
        types[name] = branches.get("") or _switch("kind", branches, registry.default_kind(name))
    # Without its row, neither the pack of a component that names a part nor what it still lacks is known.
    by_part: Schema = {"required": ["id"], "properties": {"id": TEXT, "part": _PART, "type": _choice(types)}}
    if not prefix:
        by_part |= {"if": {"required": ["type", "kind"]}, "then": _switch("type", types)}
    return {"type": "object", "if": {"required": ["part"]}, "then": by_part, "else": _switch("type", types)}


def _shared_sections(registry: Registry) -> Schema:
    defaults: Schema = {}
    for pack in registry.packs():
        for key, schema in _properties(pack.record).items():
            defaults[key] = (
                schema if defaults.get(key, schema) == schema else {"description": pack.record.keys[key].label}
            )
    return {
        "designcheck": VERSION,
        "decimal": _DECIMAL,
        "include": described(_PATHS, "Files of materials or parameters, or other specs, relative to this one"),
        "catalogues": described(_PATHS, "CSV or XLSX tables of parts, relative to this file"),
        "materials": described({"type": "object", "additionalProperties": {"$ref": "#/$defs/material"}}, "By name"),
        "defaults": described(record(defaults), "For every component that has such a field and leaves it out"),
        "project": record({key: described(BLANK_OR_SCALAR, text) for key, text in PROJECT_FIELDS.items()}),
    }


def policy_sections() -> Schema:
    floor = {**record({"min": SCALAR, "max": SCALAR}), "minProperties": 1}
    terms = list_of({"enum": [key for key in WAIVER_FIELDS if key not in ("rule", "reason")]})
    return {
        "paths": described(_PATHS, "What is checked when the command names nothing"),
        "exclude": described(_PATHS, "Patterns of files to pass over in folders"),
        "rules": described(_PATHS, "Folders of the company's own rule packs"),
        "floors": described(mapping_of(floor), "By field: bounds that no spec may cross"),
        "severities": described(mapping_of({"enum": ["fail", "warn"]}), "By rule: what exceeding it counts as"),
        "require": described(_PATHS, "Rules that must run on every component whose type has them"),
        "waivers": described(record({"require": terms}, "require"), "What every waiver must state"),
        "fail_on": described({"enum": ["fail", "warn"]}, "The least verdict that fails the run"),
    }


def schema_files(registry: Registry) -> dict[str, str]:
    """The text of every schema, by file name."""
    material = {"material": _material(registry, (entry.name for entry in library()))}
    packs = {pack.name.replace(" ", "."): pack for pack in registry.packs()}
    definitions = {name: _component(pack) for name, pack in packs.items()}
    definitions |= {f"complete.{name}": _complete(pack) for name, pack in packs.items()}
    shared = _shared_sections(registry)
    parameters = {"parameters": described(mapping_of(SCALAR), "By name: quantities, or expressions that start with =")}
    spec = record(shared | parameters | {"components": list_of(_by_type(registry, ""))}, "components")
    spec |= {
        "if": {"required": ["defaults"]},
        "else": {"properties": {"components": {"items": _by_type(registry, "complete.")}}},
    }
    included = {key: shared[key] for key in ("designcheck", "decimal", "include", "materials", "catalogues")}
    materials = record(included | parameters)
    materials["anyOf"] = [{"required": [key]} for key in ("materials", "catalogues", "parameters")]
    anchors: Schema = {"patternProperties": {r"^(x-|\.)": {}}}
    policy = record(shared | policy_sections())
    schemas = {
        "spec": {"title": "designcheck spec", **spec, **anchors, "$defs": material | definitions},
        "materials": {"title": "designcheck materials", **materials, **anchors, "$defs": material},
        "policy": {"title": "designcheck house policy", **policy, **anchors, "$defs": material},
        "pack": pack_schema(),
    }
    return {
        f"{name}.schema.json": json.dumps({"$schema": DRAFT, **schema}, indent=1, ensure_ascii=False) + "\n"
        for name, schema in schemas.items()
    }

"""The JSON Schema of a rule pack. A pack that meets it can be built without further checks of its structure."""

from designcheck.documents.conformance import Schema
from designcheck.quantities.kinds import KINDS
from designcheck.registry.schema_parts import DRAFT, FLAG, SCALAR, TEXT, VERSION, by_form, list_of, mapping_of, record

_NAME = {"type": "string", "pattern": "^[A-Za-z][A-Za-z0-9_]*$", "patternErrorMessage": "use letters, digits and _"}
_STEP_NAME = {
    "type": "string",
    "pattern": r"^[A-Za-z][A-Za-z0-9_]*(\( *[A-Za-z]\w*( *, *[A-Za-z]\w*)* *\))?$",
    "patternErrorMessage": "expected a name such as stress, or a function such as stress(x)",
}
_KIND = {"enum": list(KINDS)}
_WAY = {"enum": ["lower", "higher"]}
_NAMED = record({"name": _NAME, "symbol": TEXT, "label": TEXT}, "name", "symbol", "label")
_POINT = {**list_of(SCALAR), "minItems": 2, "maxItems": 2}
_CASES = by_form(SCALAR, array=list_of(record({"when": SCALAR, "formula": SCALAR}, "formula")))
_REMARKS = list_of(by_form(TEXT, object=record({"when": SCALAR, "text": TEXT}, "text")))
_SHOWN = {"symbol": TEXT, "label": TEXT, "kind": _KIND}

# What each element of a sketch takes. docs/packs.md says how they are drawn.
_STYLE = {"enum": ["part", "other", "thick", "thin", "axis", "blank"]}
_SIDE = {"enum": ["above", "below", "left", "right"]}
_ALONG = {"variable": _NAME, "from": SCALAR, "to": SCALAR, "point": _POINT}
_SHAPES: dict[str, tuple[Schema, Schema]] = {
    "line": ({"points": {**list_of(_POINT), "minItems": 2}}, {"style": _STYLE}),
    "rectangle": ({"points": {**list_of(_POINT), "minItems": 2, "maxItems": 2}}, {"style": _STYLE}),
    "circle": ({"point": _POINT, "radius": SCALAR}, {"style": _STYLE}),
    "curve": (_ALONG, {"style": _STYLE}),
    "support": (
        {"point": _POINT, "side": _SIDE, "style": {"enum": ["clamp", "pivot", "slider"]}},
        {"direction": _POINT},
    ),
    "arrow": (
        {"point": _POINT, "direction": _POINT},
        {"value": TEXT, "like": TEXT, "style": {"enum": ["push", "pull"]}},
    ),
    "axes": ({}, {}),
    "turn": ({"point": _POINT, "value": TEXT}, {}),
    "spread": ({**_ALONG, "direction": _POINT}, {"value": TEXT, "like": TEXT}),
    "dimension": ({"points": {**list_of(_POINT), "minItems": 2, "maxItems": 2}, "value": TEXT, "side": _SIDE}, {}),
    "label": ({"point": _POINT, "value": TEXT, "side": _SIDE}, {"direction": _POINT}),
}


def _shape() -> Schema:
    common = {"draw": {"enum": list(_SHAPES)}, "when": SCALAR, "view": TEXT}
    branches = [
        {
            "if": {"properties": {"draw": {"const": name}}, "required": ["draw"]},
            "then": record(common | required | optional, *required),
        }
        for name, (required, optional) in _SHAPES.items()
    ]
    return {"type": "object", "required": ["draw"], "properties": {"draw": common["draw"]}, "allOf": branches}


def _definitions() -> Schema:
    step = {**_SHOWN, "formula": _CASES, "when": SCALAR, "result": FLAG, "needs": list_of(TEXT)}
    step |= {"better": _WAY, "signed": FLAG, "stands_for": _NAME, "when_used": FLAG, "replaceable": FLAG}
    step |= {"unknown_of": _NAME, "table": TEXT, "total": FLAG, "last": FLAG, "brief": FLAG}
    step |= {"heading": TEXT, "source": TEXT, "key": FLAG}
    has_formula = {"if": {"not": {"required": ["unknown_of"]}}, "then": {"required": ["formula"]}}
    scalar_field = {
        "kind": {"enum": [*KINDS, "choice", "flag"]},
        "symbol": TEXT,
        "label": TEXT,
        "hint": TEXT,
        "gives_way_to": _NAME,
        "kept_as": _NAMED,
        "shown_when": SCALAR,
        "switch": record({"when": SCALAR, "option": _NAME}, "when", "option"),
        "looser": _WAY,
        "spare": FLAG,
        "also": list_of(_NAME),
        "synonyms": mapping_of(_NAME, _NAME),
        "optional": FLAG,
        "default": SCALAR,
        "default_formula": _CASES,
        "signed": FLAG,
        "min": SCALAR,
        "max": SCALAR,
        "above": SCALAR,
        "or": record({"name": _NAME, **_SHOWN}, "name", "kind", "symbol", "label"),
        "options": mapping_of(TEXT, _NAME),
    }
    inner = {
        "label": TEXT,
        "fields": mapping_of(record(scalar_field, "kind", "label"), _NAME),
        "steps": {"$ref": "#/$defs/steps"},
        "require": {"$ref": "#/$defs/require"},
        "rules": {"$ref": "#/$defs/rules"},
        "validity": {"$ref": "#/$defs/rules"},
        "sketch": {"$ref": "#/$defs/sketch"},
    }
    inner_list = scalar_field | inner | {"kind": {"enum": [*KINDS, "choice", "flag", "group", "list"]}}
    material = record({key: inner[key] for key in ("fields", "steps", "validity")})
    inner = inner | {"fields": mapping_of(record(inner_list, "kind", "label"), _NAME)}
    outer_field = scalar_field | inner | {"kind": {"enum": [*KINDS, "choice", "flag", "group", "list", "material"]}}
    outer_field |= {"kinds": mapping_of(record(inner, "label"), _NAME), "inherits": FLAG, "include": list_of(_NAME)}
    outer_field |= {"subscript": TEXT, "size": TEXT, "stands_in_for": _NAME, "complete_with": list_of(TEXT)}
    rule = {"label": TEXT, "when": SCALAR, "needs": list_of(TEXT), "demand": SCALAR, "limit": SCALAR, "last": FLAG}
    rule |= {"asked_by": list_of(TEXT)}
    return {
        "steps": mapping_of(by_form(_CASES, object=record(step) | has_formula), _STEP_NAME),
        "require": list_of(record({"that": SCALAR, "field": _NAME, "message": TEXT}, "that", "field", "message")),
        "sketch": list_of(_shape()),
        "fields": mapping_of(record(outer_field, "kind", "label"), _NAME),
        "material": material,
        "rules": mapping_of(
            record(rule | {"kind": _KIND, "advice": _REMARKS, "quiet": FLAG}, "label", "demand", "limit"), _NAME
        ),
    }


def pack_schema() -> Schema:
    system = {
        "label": TEXT,
        "heading": TEXT,
        "source": TEXT,
        "unknowns": mapping_of(record({**_SHOWN, "when": SCALAR, "slope": SCALAR}, *_SHOWN), _STEP_NAME),
        "equations": list_of(record({"when": SCALAR, "label": TEXT, "formula": TEXT}, "formula")),
    }
    span = {"variable": _NAME, "from": SCALAR, "to": SCALAR, "loading": _NAMED, "residual": _NAMED}
    span |= {"stored": TEXT, "released": TEXT, "released_always": TEXT, "factor": _NAMED, "reversed_factor": _NAMED}
    needs = {"from": "variable", "to": "variable", "variable": "from to unknowns", "stored": "variable"}
    needs |= {"loading": "variable residual", "residual": "loading", "released": "stored factor"}
    needs |= dict.fromkeys(("factor", "reversed_factor", "released_always"), "released")
    stride = {"type": ["string", "number"], "pattern": r"^(?=.*[1-9])\d+(\.\d+)?$", "exclusiveMinimum": 0}
    together = {"allOf": [{"if": {"required": [key]}, "then": {"required": needs[key].split()}} for key in needs]}
    column = record({"kind": _KIND, "values": {**list_of(SCALAR), "minItems": 2}}, "kind", "values")
    plot = {"label": TEXT, "variable": _NAME, "from": SCALAR, "to": SCALAR, "curves": list_of(TEXT)}
    across = record({"variable": _NAME, "from": SCALAR, "to": SCALAR, "mark": SCALAR}, "variable", "from", "to")
    extras = {"when": SCALAR, "mark": SCALAR, "limit": SCALAR, "downwards": FLAG, "across": across}
    series = mapping_of(record({"unit": SCALAR, "terms": TEXT}, "terms"), _NAME)
    table = record({"label": TEXT, "columns": mapping_of(column, _NAME), "series": series}, "label")
    table |= {"if": {"not": {"required": ["series"]}}, "then": {"required": ["columns"]}}
    example = {
        "name": TEXT,
        "source": TEXT,
        "component": {"type": "object"},
        "results": mapping_of(SCALAR),
        "utilisation": mapping_of(SCALAR),
        "verdict": {"enum": ["pass", "warn", "fail", "error"]},
        "tolerance": SCALAR,
    }
    sections = {
        "designcheck": VERSION,
        "type": _NAME,
        "kind": _NAME,
        "extends": _NAME,
        "library": _NAME,
        "include": list_of(_NAME),
        "title": TEXT,
        "family": TEXT,
        "method": TEXT,
        "headings": list_of(TEXT),
        "assumptions": _REMARKS,
        "left_out": _REMARKS,
        "alike_in_all_cases": list_of(record({"when": SCALAR, "that": SCALAR, "text": TEXT}, "that", "text")),
        "variables": mapping_of(record({"symbol": TEXT, "kind": _KIND}, "symbol", "kind"), _NAME),
        "tables": mapping_of(table, _NAME),
        **{name: {"$ref": f"#/$defs/{name}"} for name in ("fields", "material", "steps", "require", "rules", "sketch")},
        "validity": {"$ref": "#/$defs/rules"},
        "systems": mapping_of(record(system | span | {"stride": stride}, "label", "equations") | together, _NAME),
        "plots": list_of(record(plot | extras, *plot)),
        "starter": example["component"],
        "examples": list_of(record(example, "name", "component")),
        "translations": mapping_of(mapping_of(TEXT)),
    }
    return {
        "$schema": DRAFT,
        "title": "designcheck rule pack",
        **record(sections),
        "if": {"required": ["type"]},
        "then": {"required": ["title", "method", "fields"]},
        "$defs": _definitions(),
    }

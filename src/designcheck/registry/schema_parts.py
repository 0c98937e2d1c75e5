"""Building blocks of the JSON Schemas.

An editor sees `1.5` and `true` as a number and a boolean, where our reader sees text, so scalars allow both.
"""

from designcheck.base.version import FORMAT_VERSION
from designcheck.documents.conformance import Schema

DRAFT = "https://json-schema.org/draft/2020-12/schema"
SCALAR: Schema = {"type": ["string", "number", "boolean"]}
BLANK_OR_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
TEXT: Schema = {"type": ["string", "number"], "minLength": 1}
FLAG: Schema = {"enum": [True, False, "true", "false"]}
VERSION: Schema = {"description": "Format version", "enum": [FORMAT_VERSION, str(FORMAT_VERSION)]}


def record(properties: Schema, *required: str) -> Schema:
    schema: Schema = {"type": "object", "properties": properties, "additionalProperties": False}
    return schema | {"required": list(required)} if required else schema


def list_of(item: Schema) -> Schema:
    return {"type": "array", "items": item, "minItems": 1}


def mapping_of(value: Schema, key: Schema | None = None) -> Schema:
    schema: Schema = {"type": "object", "additionalProperties": value, "minProperties": 1}
    return schema | {"propertyNames": key} if key else schema


def by_form(otherwise: Schema, **forms: Schema) -> Schema:
    """if/then rather than oneOf, whose message could only say that nothing matched."""
    schema = otherwise
    for form, then in forms.items():
        schema = {"if": {"type": form}, "then": then, "else": schema}
    return schema


def described(schema: Schema, description: str) -> Schema:
    return {"description": description, **schema}

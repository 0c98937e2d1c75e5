"""A document held against a JSON Schema, with located messages in plain words."""

from collections.abc import Iterator
from typing import Any

from designcheck.base.diagnostics import Diagnostic, listing, quoted, suggestion
from designcheck.documents.nodes import Node, error_at, form_of

Schema = dict[str, Any]

_FORMS = {"object": "a mapping", "array": "a list"}


def schema_faults(root: Node, schema: Schema, prefix: str = "") -> list[Diagnostic]:
    # Imported here because it takes as long as the rest of a small run.
    from jsonschema import Draft202012Validator
    from referencing import Registry

    validator = Draft202012Validator(schema, registry=Registry())  # an empty registry fetches no remote $ref
    faults = [fault for error in validator.iter_errors(root) for fault in _explain(error, prefix)]
    return sorted(set(faults))


def _explain(error: Any, prefix: str) -> Iterator[Diagnostic]:
    node = error.instance
    path = prefix + "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in error.absolute_path)
    where = f"{path.lstrip('.')}: " if path else ""
    wanted = error.validator_value
    if error.validator == "additionalProperties":
        known = error.schema.get("properties", {})
        for key in node:
            if key not in known:
                yield error_at(key, f"{where}unknown key {quoted(key)}; {suggestion(key, known)}")
    elif error.validator == "required":
        yield error_at(node, f"{where}missing {listing([name for name in wanted if name not in node], 'and')}")
    elif error.validator == "type":
        names = [wanted] if isinstance(wanted, str) else wanted
        forms = dict.fromkeys(_FORMS.get(name, "a single value") for name in names)
        yield error_at(node, f"{where}expected {listing(forms)}, found {form_of(node)}")
    elif error.validator == "enum":
        words = [word for word in wanted if isinstance(word, str)]
        yield error_at(node, f"{where}{quoted(str(node))} is not known; {suggestion(str(node), words)}")
    elif error.validator in ("minLength", "minItems", "minProperties") and wanted == 1:
        yield error_at(node, f"{where}must not be empty")
    elif error.validator == "pattern" and "patternErrorMessage" in error.schema:
        yield error_at(node, f"{where}{quoted(node)}: {error.schema['patternErrorMessage']}")
    else:
        yield error_at(node, f"{where}{error.message[:200]}")

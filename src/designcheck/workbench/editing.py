"""The form's edits, made in a spec's text."""

from designcheck.base.diagnostics import InputError, UsageError
from designcheck.documents.nodes import Map, Node, Seq
from designcheck.documents.yaml_edits import CANNOT, Edit, edited
from designcheck.documents.yaml_reader import read_yaml
from designcheck.workbench.controls import CHOSEN, Path
from designcheck.workbench.narrowing import narrowed


def components_in(roots: list[Node]) -> list[tuple[Path, Node]]:
    lists = [root.get("components") if isinstance(root, Map) else None for root in roots]
    numbered = ((number, items) for number, items in enumerate(lists) if isinstance(items, Seq))
    return [((number, "components", at), node) for number, items in numbered for at, node in enumerate(items)]


def with_edits(text: str, name: str, chosen: int, edits: list[Edit]) -> str:
    if all(each.path[0] == CHOSEN[0] and each.path[1:] for each in edits) and (part := narrowed(text, chosen)):
        new = _edited(part.text, name, part.kept.index(part.chosen), edits)
        if (whole := part.widened(text, new)) is not None:
            return whole
    return _edited(text, name, chosen, edits)


def _edited(text: str, name: str, chosen: int, edits: list[Edit]) -> str:
    try:
        components = components_in([each.root for each in read_yaml(text.encode(), name)])
        for edit in edits:
            path = (*components[chosen][0], *edit.path[1:]) if edit.path[0] == CHOSEN[0] else edit.path
            text = edited(text, edit._replace(path=path), name)
    except (InputError, IndexError):
        raise UsageError(CANNOT) from None
    return text

"""The form of what a file's components share: its parameters, its title block, and the files that it names."""

from dataclasses import replace

from designcheck.checks.model import Run
from designcheck.documents.nodes import Map, Node, Seq, place_of
from designcheck.documents.yaml_edits import Edit
from designcheck.quantities.printing import Amount, Style
from designcheck.specs.values import is_expression
from designcheck.workbench.controls import Action, Control, emptied, given, typed, unused_name

_PROJECT = {
    "title": "Title",
    "number": "Number",
    "revision": "Revision",
    "date": "Date",
    "author": "Prepared by",
    "checker": "Checked by",
}
_NAMED = {"catalogues": "Catalogue file", "include": "Included file"}


def file_forms(roots: list[Node], run: Run, style: Style) -> list[Control]:
    def home(key: str) -> int:
        return next((number for number, root in enumerate(roots) if given(root, key) is not None), 0)

    if not all(isinstance(root, Map) for root in roots) or not roots:
        return []
    say, at = style.say, home("project")
    project = given(roots[at], "project")
    block = Control((at, "project"), say("Title block"), project, "group", "project")
    for key, label in _PROJECT.items():
        block.children.append(typed((at, "project", key), say(label), given(project, key), name=f"project.{key}"))
    settings = Control((0,), say("File"), None, "group")
    signs, at = [("point", say("point: 1.250 is 1¼")), ("comma", say("comma: 1,250 is 1¼"))], home("decimal")
    sign = given(roots[at], "decimal")
    settings.children.append(typed((at, "decimal"), say("Decimal sign"), sign, form="choice", options=signs))
    for key, label in _NAMED.items():
        path, node = (home(key), key), given(roots[home(key)], key)
        names = node if isinstance(node, Seq) else [] if node is None else [node]
        for number, name in enumerate([*names, None]):
            made = typed((*path, number), say(label), name, path * (len(names) == 1), is_shown=name is not None)
            made.before = [Edit("set", path, [*map(str, names)])] * (not isinstance(node, Seq))
            settings.children.append(made)
    return [
        _parameters(home("parameters"), given(roots[home("parameters")], "parameters"), run, style),
        block,
        settings,
    ]


def _parameters(document: int, node: Node | None, run: Run, style: Style) -> Control:
    say, path = style.say, (document, "parameters")
    group, entries = (
        Control(path, say("Parameters"), node, "group", "parameters"),
        node if isinstance(node, Map) else {},
    )
    computed = {place_of(each.node): values for each, values in run.machine.parameters.items()} if run.machine else {}
    for number, (key, value) in enumerate(entries.items()):
        assert isinstance(node, Map)
        here = (*path, str(key))
        name = typed((*path, number, "name"), say("Name"), node.key(key), form="name", target=here)
        made = typed((*path, number), str(key), value, form="quantity", target=here, name=f"parameters.{key}")
        made.clearing, made.is_varied = [Edit("set", here, "")], bool(made.text) and not is_expression(value)
        first = next(iter(computed.get(place_of(value), ())), None)
        if is_expression(value) and first and first.shown_kind:
            made.reading = style.amount(Amount(first.nominal, first.shown_kind))
        removal = Edit("remove", emptied(node, key, path) or here)
        made.actions = [Action(say("Remove {what}", what=str(key)), [removal], sign="×")]
        group.children.append(replace(made, children=[name]))
    new = Edit("set", (*path, unused_name("p", entries, "")), "1 mm")
    group.offers = [Action(say("Parameter"), [new], (*path, len(entries), "name"))]
    return group

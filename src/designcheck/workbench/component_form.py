"""A component's form: its pack's fields, and what every type takes besides."""

import re
from contextlib import suppress
from dataclasses import replace

from designcheck.base.diagnostics import InputError
from designcheck.checks.model import Assessment, CaseResult, Run
from designcheck.documents.nodes import Map, Node, Seq, Text, map_at
from designcheck.documents.yaml_edits import WHOLLY, Edit
from designcheck.notes.content.vocabulary import Vocabulary
from designcheck.quantities.printing import Style
from designcheck.registry.builder import COMPONENT_KEYS
from designcheck.registry.library import library
from designcheck.registry.model import Pack, Record
from designcheck.specs.headings import PART
from designcheck.specs.limits import LEAST, bare_side
from designcheck.workbench.controls import CHOSEN, Action, Control, Path, emptied, given, typed, unused_name
from designcheck.workbench.field_form import Fields
from designcheck.workbench.inheriting import inherited_by

_NOT_POSITIVE = re.compile(r"\s*(?:[-−–]|\+?[0.,]+(?![0-9.,]))")
_SUGGESTIONS = 300
_WAIVER = {
    "rule": "Rule",
    "reason": "Reason",
    "up_to": "Up to a utilisation of",
    "expires": "Last day (YYYY-MM-DD)",
    "approved_by": "Approved by",
}


def component_form(
    node: Node, assessment: Assessment | None, run: Run, own_materials: list[str], style: Style
) -> Control:
    say, pack = style.say, assessment.component.pack if assessment else None
    materials = [*dict.fromkeys([*own_materials, *(each.name for each in library())])]
    fields = Fields(style, _result(assessment, None), materials, _parts(assessment, str(given(node, PART) or "")))
    if pack and assessment:
        defaults = inherited_by(assessment.component, run)
        used = {path for case in assessment.cases for path in case.nominal.calculation.used}
        form = replace(fields, base=defaults, used=used).record(pack.record, node, CHOSEN, "", COMPONENT_KEYS)
        form.children += [
            _limits(fields, pack, given(node, "limits"), (*CHOSEN, "limits")),
            _load_cases(replace(fields, base=defaults), pack, node, assessment),
            _waivers(pack, given(node, "waivers"), fields),
        ]
    else:  # of no known type, so all that it says is shown as it stands
        form = fields.record(Record(), node, CHOSEN, "", ("id", "name"))
    names = (("id", say("Identifier")), ("name", say("Description")))
    form.children[:0] = [typed((*CHOSEN, key), label, given(node, key), name=key) for key, label in names]
    form.label = say(pack.title) if pack else say("Component")
    return form


def _result(assessment: Assessment | None, case: Node | None) -> CaseResult | None:
    """Of the load case of that name, or of the base. Another's values would mislead."""
    results = assessment.cases if assessment else []
    own = (each for each in results if (each.case.node == case if case else not isinstance(each.case.node, Text)))
    return next(own, None)


def _parts(assessment: Assessment | None, begun: str) -> list[str] | None:
    if not (assessment and (reader := assessment.component.reader)):
        return None
    with suppress(InputError):
        names = [name for each in reader.stock.opened() for listing in each.listings for name in listing.names if name]
        near = (name for name in names if len(names) <= _SUGGESTIONS or name.lower().startswith(begun.lower()))
        return [*near][:_SUGGESTIONS]
    return []


def _limits(fields: Fields, pack: Pack, node: Node | None, path: Path) -> Control:
    say = fields.style.say
    group = Control(path, say("Limits"), node, "group", "limits", is_shown=True)
    for name, kind in pack.results.items():
        entry, here, bare = given(node, name), (*path, name), bare_side(pack, name)
        usual, whole = "min" if bare == LEAST else "max", emptied(node, name, path) or here
        for side in sorted(("min", "max"), key=lambda each: each != usual):
            is_bare = side == usual and not isinstance(entry, Map)
            relation = say("at least") if side == "min" else say("at most")
            if is_bare and side == "max" and pack.record.steps[name].is_signed:
                relation = say("at most, in either sense")
            label = f"{say(pack.record.steps[name].label)}, {relation}"
            if is_bare:
                made = typed((*here, side), label, entry, whole, name=f"limits.{name}", target=here)
                fields.quantity(made, f"limits.{name}.{bare}", kind)
            else:
                clearing = emptied(entry, side, whole)
                made = typed((*here, side), label, given(entry, side), clearing, name=f"limits.{name}.{side}")
                made.before = [Edit("set", here, {usual: str(entry)})] * isinstance(entry, Text)
                if side == "min" != usual and (most := _only_maximum(entry)):
                    made.clearing = [Edit("set", here, most)]
                fields.quantity(made, made.name, kind)
            group.children.append(replace(made, is_shown=made.node is not None, is_varied=False))
    group.children += fields.strays(node, pack.results, path)
    return group


def _only_maximum(entry: Node | None) -> str:
    """Once its minimum is gone it is written bare, since a lone `max` would let any negative value pass."""
    most = given(entry, "max")
    is_pair = isinstance(entry, Map) and entry.keys() == {"min", "max"}
    return str(most) if is_pair and isinstance(most, Text) and not _NOT_POSITIVE.match(most) else ""


def _load_cases(fields: Fields, pack: Pack, component: Node, assessment: Assessment | None) -> Control:
    say, node, path = fields.style.say, given(component, "load_cases"), (*CHOSEN, "load_cases")
    group = Control(path, say("Load cases"), node, "group", "load_cases")
    layers = (each for each in (fields.base, component) if isinstance(each, Map))
    base = map_at(component.mark, {key: value for layer in layers for key, value in layer.items()})
    cases: list[tuple[str | int, Node | None, Node]] = []
    if isinstance(node, Seq):
        cases = [(at, given(each, "name"), each) for at, each in enumerate(node)]
    elif isinstance(node, Map):
        cases = [(str(key), node.key(key), each) for key, each in node.items()]
    for number, (key, name, overrides) in enumerate(cases):
        here = (*path, key)
        own = replace(fields, result=_result(assessment, name) if name else None, base=base, is_override=True)
        case = own.record(pack.record, overrides, here, "", ("name", "limits"))
        case.label, case.node = say("Load case {name}", name=name or ""), name
        naming = typed((*here, "name"), say("Name"), name)
        case.children.insert(0, naming if isinstance(key, int) else replace(naming, form="name", target=here))
        case.children.append(_limits(own, pack, given(overrides, "limits"), (*here, "limits")))
        case.actions = [fields.removal(case.label, path)]
        if len(cases) > 1:  # a null would only empty it
            case.actions[0].edits = [Edit("remove", here, WHOLLY)]
        for each in case.with_inner():  # by number, so that a control outlives a change of the name
            each.target, each.path = each.target or each.path, (*path, number, *each.path[len(here) :])
            each.offers = [replace(offer, focus=(*path, number, *offer.focus[len(here) :])) for offer in each.offers]
        group.children.append(case)
    new = unused_name(say("case"), [each for _, each, _ in cases])
    edit = Edit("set", (*path, len(cases)), {"name": new}) if isinstance(node, Seq) else Edit("set", (*path, new), {})
    group.offers = [Action(say("Load case"), [edit], (*path, len(cases)))]
    return group


def _waivers(pack: Pack, node: Node | None, fields: Fields) -> Control:
    say, path, items = fields.style.say, (*CHOSEN, "waivers"), node if isinstance(node, Seq) else []
    group, words = Control(path, say("Waivers"), node, "group", "waivers"), Vocabulary([pack], fields.style)
    for at, item in enumerate(items):
        here = (*path, at)
        row = Control(here, f"{say('Waiver')} {at + 1}", item, "group", f"waivers[{at}]")
        for key, label in _WAIVER.items():
            row.children.append(typed((*here, key), say(label), given(item, key), name=f"{row.name}.{key}"))
        row.children[0].form = "choice"
        row.children[0].options = [(rule, words.rule_label(rule) or rule) for rule in pack.rule_names]
        row.children += fields.strays(item, _WAIVER, here)
        row.actions = [fields.removal(row.label, here if len(items) > 1 else path)]
        group.children.append(row)
    edit = Edit("set", (*path, len(items)), {}) if items else Edit("set", path, [{}])
    group.offers = [Action(say("Waiver"), [edit], (*path, len(items)))]
    return group

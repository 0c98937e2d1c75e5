"""What is said about a refused input or an exceeded limit."""

import datetime
import math
from collections.abc import Iterator

from designcheck.base.diagnostics import Diagnostic, Place, quoted
from designcheck.base.sentences import Sentence, about, clauses
from designcheck.checks.branches import Refusal
from designcheck.checks.model import Assessment, Check, Corner, Point
from designcheck.checks.placeholders import Message
from designcheck.documents.nodes import Text, place_of
from designcheck.quantities.printing import Amount, Phrase, Utilisation
from designcheck.registry.model import TABLE_RANGE
from designcheck.specs.model import Inputs, LoadCase
from designcheck.specs.values import as_typed


def phrase_of(message: Message, point: Point) -> Phrase:
    values = {name: Amount(point.value(at[0]), at[1]) if at else "–" for name, at in message.placeholders.items()}
    if isinstance(message.template, Sentence):
        return Phrase(message.template.template, {**message.template.values, **values})
    return Phrase(message.template, values)


def input_name(path: str, inputs: Inputs) -> str:
    """As the spec calls it."""
    return inputs.name_of(path)


def corner_amounts(corner: Corner, inputs: Inputs) -> dict[str, Amount]:
    """By the names and in the terms of the spec: a diameter stays a diameter."""
    return {
        input_name(path, inputs): Amount(value * (2 if path in inputs.halved else 1), inputs.tolerances[path].kind)
        for path, value in corner.items()
    }


def corner_phrase(corner: Corner, inputs: Inputs) -> Phrase:
    amounts = corner_amounts(corner, inputs).items()
    each = (Phrase("{input} = {value}", input=name, value=amount) for name, amount in amounts)
    return Phrase("{text}", text=clauses(*each))


def is_inside(corner: Corner, inputs: Inputs) -> bool:
    """Whether the point lies between the ends of a tolerance, and so is no corner in the strict sense."""

    def ends(path: str) -> Iterator[float]:
        return (inputs.nominal(path) + each for each in inputs.tolerances[path].tolerance or ())

    plain = (path for path in corner if path not in inputs.varied)
    return not all(any(math.isclose(corner[path], end, rel_tol=1e-12) for end in ends(path)) for path in plain)


def implausible_diagnostic(path: str, point: Point, case: LoadCase) -> Diagnostic:
    inputs = case.inputs
    node = inputs.nodes.get(path, case.node)
    value = Amount(point.value(path) * (2 if path in inputs.halved else 1), point.calculation.binder.kind_of(path))
    if isinstance(node, Text) and path in inputs.nodes and path not in (*inputs.varied, *inputs.series):
        template = "{field}: {typed} is read as {value}, which is far outside the plausible range; check its unit"
        text = Phrase(template, {"field": inputs.name_of(path), "typed": as_typed(node), "value": value})
    else:
        template = "{field}: some values are far outside the plausible range; check the unit"
        text = Phrase(template, {"field": inputs.name_of(path)})
    return Diagnostic("warning", place_of(node), text, "implausible_value")


def raised_diagnostic(path: str, house_name: str, case: LoadCase) -> Diagnostic:
    values = {"field": path, "name": house_name}
    text = Phrase("{field} is raised above that of the house material {name}.", values)
    return Diagnostic("warning", place_of(case.inputs.nodes.get(path, case.node)), text, "house_material")


def refusal_diagnostic(refusal: Refusal, point: Point, case: LoadCase, corner: Corner) -> Diagnostic:
    inputs, path = case.inputs, refusal.path
    text: str = phrase_of(refusal.message, point)
    if path in inputs.expressions and path not in inputs.varied and math.isfinite(value := point.value(path)):
        amount = Amount(value * (2 if path in inputs.halved else 1), point.calculation.binder.kind_of(path))
        text = Phrase("{typed} gives {value}: {text}", typed=quoted(inputs.expressions[path]), value=amount, text=text)
    owner, _, field = path.partition(".")
    material = inputs.materials.get(owner)
    if material and material.library and refusal.is_missing:
        values = {"name": material.library.name, "example": f"{{extends: {material.name}, {field}: ...}}"}
        text = clauses(text, Phrase("the library has none for {name}: write {example}", values))
    if case.name:
        text = Phrase("{text} (load case {name})", text=text, name=quoted(case.name))
    if corner:
        text = Phrase("{text} (at the tolerance corner {corner})", text=text, corner=corner_phrase(corner, inputs))
    node = next((inputs.nodes[each] for each in (path, owner) if each in inputs.nodes), case.node)
    return Diagnostic("error", place_of(node), about(path and input_name(path, inputs), text))


def place_of_check(check: Check, assessment: Assessment) -> Place:
    if check.criterion.category == "limit":
        return place_of(check.case.inputs.nodes[check.criterion.subject])
    return assessment.component.place


def sentences(check: Check, today: datetime.date, located: bool = True) -> list[Phrase]:
    """Why a check does not pass; if `located`, with its load case and corner."""
    criterion = check.criterion
    values = {
        "label": Phrase(criterion.label),
        "demand": Amount(check.demand, criterion.kind),
        "limit": Amount(check.limit, criterion.kind),
        "utilisation": Utilisation(check.utilisation),
    }
    if criterion.category == "validity":
        template = "{label}: not met, with {demand} against {limit}, a ratio of {utilisation}."
    elif criterion.is_minimum:
        template = "{label}: {demand} against a minimum of {limit}, utilisation {utilisation}."
    else:
        template = "{label}: demand {demand} against a limit of {limit}, utilisation {utilisation}."
    said = [Phrase(template, values)]
    if criterion.kind.name == "temperature":
        said.append(Phrase("The ratio is that of the temperatures above absolute zero."))
    if criterion.name == TABLE_RANGE:
        said.append(Phrase("The table's nearest entry is used, and nothing is extrapolated."))
    if criterion.subject and criterion.category != "limit":
        name, _, index = criterion.subject.rstrip("]").partition("[")
        item = Phrase("item {number} of {list}", {"number": int(index) + 1, "list": name}) if index else name
        said.append(Phrase("It concerns {item}.", {"item": item}))
    if located and check.case.name:
        said.append(Phrase("Load case: {name}.", {"name": check.case.name}))
    if located and check.corner:
        inputs = check.case.inputs
        template = (
            "Inside the tolerances: {corner}." if is_inside(check.corner, inputs) else "Tolerance corner: {corner}."
        )
        said.append(Phrase(template, {"corner": corner_phrase(check.corner, inputs)}))
    if check.assumed:
        template = "It fails whatever the absent {fields} may be; these figures are the best case."
        said.append(Phrase(template, {"fields": ", ".join(check.assumed)}))
    said += [phrase_of(message, check.point) for message in check.advice]
    if check.waiver and check.status != "waived":
        if check.waiver.expires and check.waiver.expires < today:
            said.append(Phrase("Its waiver expired on {date}.", {"date": check.waiver.expires}))
        else:
            said.append(
                Phrase(
                    "It has outgrown its waiver, which covers {most}.", {"most": Utilisation(check.waiver.up_to or 0)}
                )
            )
    elif check.waiver:
        said.append(Phrase("Waived: {reason}", {"reason": check.waiver.reason}))
    return said

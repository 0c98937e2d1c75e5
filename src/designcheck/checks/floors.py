"""The house policy's floors, held against every row."""

from designcheck.base.sentences import Term
from designcheck.checks.branches import Branch, Refusal
from designcheck.checks.calculation import Calculation, MissingInput, Unavailable, uniform
from designcheck.checks.placeholders import Message, message_of
from designcheck.documents.nodes import place_of
from designcheck.quantities.printing import Phrase
from designcheck.registry.binding import Scope
from designcheck.specs.policy import Floor


def hold_to_floor(floor: Floor, branch: Branch, calculation: Calculation) -> None:
    used = branch.calculation.used
    for scope in calculation.binder.scopes():
        if text := _of_field(floor, scope, calculation, used):
            branch.refusals.append(Refusal(scope.prefix + scope.record.keys[floor.field].name, Message(text, {})))
            continue
        for step in scope.record.steps.values():
            path = scope.prefix + step.name
            if step.stands_for != floor.field or (step.when_used and path not in used):
                continue
            try:
                if not uniform(floor.bound.admits(calculation.value(path))):
                    value = message_of(f"{{{step.name}}}", scope, calculation).placeholders[step.name]
                    label = Term(step.label.lower(), step.label, is_cited=True)
                    text = Phrase("the {label}, {value}, {broken}", label=label, broken=_broken(floor))
                    message = Message(text, {"value": value})
                    branch.refusals.append(Refusal(scope.prefix.rstrip("."), message))
            except MissingInput as error:
                branch.unheld += [(floor, missing) for missing in error.args]
            except Unavailable:
                pass


def _of_field(floor: Floor, scope: Scope, calculation: Calculation, used: set[str]) -> str:
    field, binder = scope.record.keys.get(floor.field), calculation.binder
    if field is None or field.kind is not floor.kind:
        return ""
    path = scope.prefix + field.name
    if binder.is_given(path) or path in used:
        value = calculation.value(path) * (2 if floor.field == field.as_diameter else 1)
        if uniform(floor.bound.admits(value)):
            return ""
        if binder.is_given(path):
            return _broken(floor)
        return Phrase("its default {broken}; state a value, or a default", broken=_broken(floor))
    # Leaving out a requirement, such as a life, is the loosest value of all.
    is_requirement = (field.looser, floor.bound.relation) == ("lower", "min")
    if is_requirement and path not in binder.present and not scope.holder:
        return Phrase("leaving it out {broken}", broken=_broken(floor))
    return ""


def _broken(floor: Floor) -> str:
    values = {"field": floor.field, "bound": floor.bound.phrase(), "place": place_of(floor.node)}
    return Phrase("breaks the house policy, which wants {field} {bound} ({place})", values)

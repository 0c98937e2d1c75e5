"""Rows of one shape taken through their pack: requirements, results, rules and limits."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import lru_cache
from typing import Any

import numpy as np

from designcheck.base.diagnostics import InputError
from designcheck.base.sentences import clauses, lowered
from designcheck.checks.absences import why_absent
from designcheck.checks.admission import admit
from designcheck.checks.branches import Branch, NotRun, Refusal, with_holders
from designcheck.checks.calculation import Calculation, Entangled, Fork, MissingInput, Unavailable, Undefined, uniform
from designcheck.checks.criteria import Category, Comparison, Criterion, utilisation
from designcheck.checks.floors import hold_to_floor
from designcheck.checks.placeholders import Message, message_of
from designcheck.documents.nodes import error_at
from designcheck.formulas.evaluate import evaluate
from designcheck.formulas.tree import FALSE, TRUE, Expression, named, names_in
from designcheck.quantities.kinds import Kind
from designcheck.quantities.printing import AT_THE_LIMIT, Phrase
from designcheck.registry.binding import Binder, BoundFormula, Scope
from designcheck.registry.model import (
    ENGINE_RULES,
    MATERIAL_THICKNESS,
    TABLE_RANGE,
    Field,
    Formula,
    Requirement,
    Rule,
    Step,
)
from designcheck.specs.limits import MOST, is_minimum
from designcheck.specs.policy import Floor


class _Switch(Exception):
    """The rows are to be taken through the pack again, with the choice and the option in `args`."""


def evaluate_rows(
    binder: Binder,
    columns: dict[str, Any],
    count: int,
    floors: Sequence[Floor] = (),
    with_advice: bool = False,
    only_rule: str = "",
    only_values: Sequence[str] = (),
) -> Iterator[Branch]:
    """What is found for a row never depends on the rows beside it: where they would differ, they are split."""
    pending: list[tuple[Calculation, Any]] = [(Calculation(binder, dict(columns), count), None)]
    while pending:
        calculation, rows = pending.pop()
        branch = Branch(calculation, rows)
        try:
            examiner = _Examiner(branch, floors, with_advice)
            if only_values:
                examiner.some_values(only_values)
            else:
                examiner.one_rule(only_rule) if only_rule else examiner.everything()
        except Fork as fork:
            parts = (np.flatnonzero(mask) for mask in (~fork.mask, fork.mask))
            pending += [(calculation.take(part), part if rows is None else rows[part]) for part in parts]
            continue
        except _Switch as switch:
            pending.append((calculation.switched(*switch.args), rows))
            continue
        except InputError as error:  # a fault of the pack that only these rows bring out
            branch.pack_errors = error.diagnostics
        except RecursionError:
            first = next(iter(binder.pack.record.fields.values())).node
            branch.pack_errors = (error_at(first, "the steps of this pack rest on one another too deeply"),)
        yield branch


@lru_cache(maxsize=256)
def _may_change_with_a_switch(binder: Binder, paths: tuple[str, ...]) -> bool:
    """Deciding a switch may cost far more than the values that are wanted."""
    fields = binder.pack.record.fields.items()
    others = [binder.choosing(name, field.switch[1]) for name, field in fields if field.switch]
    pending = list(paths) if others else []
    for path in (each for each in pending if each not in binder.present):
        entry, scope = binder.locate(path)
        step = entry if isinstance(entry, Step) else entry.default_step
        if step and step.system:
            return True
        for case in step.cases if step else ():
            for formula in case:
                bound = binder.formula(formula, scope)
                if bound.tree.op == "under" or any(each.formula(formula, scope).tree != bound.tree for each in others):
                    return True
                pending += [name for name in bound.names if name not in pending]
                if formula is case.when and bound.tree == FALSE:
                    break
    return False


def _amount(value: float, kind: Kind) -> Expression:
    return Expression("amount", name=kind.name, number=value)


class _Examiner:
    def __init__(self, branch: Branch, floors: Sequence[Floor], with_advice: bool) -> None:
        self.branch = branch
        self.calculation = branch.calculation
        self.binder = branch.calculation.binder
        self.floors = floors
        self.with_advice = with_advice
        self.scopes = list(self.binder.scopes())
        self.ran: list[tuple[int, Rule, Scope]] = []  # with the place of its comparison
        self.not_run: list[tuple[Rule, Scope, tuple[str, ...]]] = []
        self.entangled: set[str] = set()

    def everything(self) -> None:
        branch, calculation = self.branch, self.calculation
        branch.refusals, branch.implausible = admit(calculation)
        for stage in ((self.requirements,), (self.switches, self.results, self.rules, self.limits), (self.finite,)):
            for part in () if branch.refusals else stage:
                part()
        if branch.refusals:
            return
        calculation.used = calculation.behind(calculation.used | calculation.deciding)
        self.table_ranges()
        self.material_ranges()
        branch.not_run = {rule.name: self.why_not_run(rule, scope, needs) for rule, scope, needs in self.not_run}
        branch.idle = tuple(self.idle())
        aside = calculation.aside()
        for when, that, text in self.binder.pack.stances:
            with suppress(Unavailable, MissingInput):
                if aside.decide(when, self.binder.root):
                    branch.stances[text] = aside.decide(that, self.binder.root)
        for floor in self.floors:
            hold_to_floor(floor, branch, aside)
        if self.with_advice:
            self.advice(aside)
        calculation.values, calculation.derivations = aside.values, aside.derivations

    def one_rule(self, name: str) -> None:
        self.requirements()
        if not self.branch.refusals:
            self.rules(name)
            self.finite()

    def some_values(self, paths: Sequence[str]) -> None:
        """Those that exist go to `results`. The limits may have no values yet."""
        branch = self.branch
        branch.refusals = [each for each in admit(self.calculation)[0] if not each.path.startswith("limits.")]
        if not branch.refusals:
            self.requirements()
        if not branch.refusals and _may_change_with_a_switch(self.binder, tuple(paths)):
            self.switches()
        for path in () if branch.refusals else paths:
            try:
                self.calculation.value(path)
                branch.results.append(path)
            except (Unavailable, MissingInput) as error:
                branch.not_run[path] = NotRun(error.args)

    def refuse(self, path: str, text: str, is_missing: bool = False) -> None:
        refusal = Refusal(path, Message(text, {}), is_missing)
        if refusal not in self.branch.refusals:
            self.branch.refusals.append(refusal)

    @contextmanager
    def if_available(self) -> Iterator[None]:
        """An input does not count as used by a value that then turns out not to exist."""
        used = set(self.calculation.used)
        try:
            yield
        except (Unavailable, Fork):
            self.calculation.used = used
            raise

    @contextmanager
    def asking_for_inputs(self) -> Iterator[None]:
        try:
            yield
        except Undefined:
            self.refuse("", _not_finite(Phrase("a condition of the pack")))
        except MissingInput as error:
            for path in error.args:
                entry, scope = self.binder.locate(path)
                assert isinstance(entry, Field)
                if scope.holder and scope.holder.path not in self.binder.words:
                    path, entry = scope.holder.path, scope.holder
                summary = clauses(lowered(entry.label), Phrase(entry.hint))
                self.refuse(path, Phrase("missing ({summary})", summary=summary), is_missing=True)

    def requirements(self) -> None:
        """Nothing is put to a solver with inputs that are refused already."""
        listed = ((each, scope) for scope in self.scopes for each in scope.record.requirements)
        open_ = [(each, scope) for each, scope in listed if self.binder.formula(each.that, scope).tree != TRUE]
        solving = [pair for pair in open_ if self.needs_solving(pair[0].that, pair[1])]
        for pair in open_:
            if pair not in solving:
                self.requirement(*pair)
        for pair in solving:
            if not self.branch.refusals:
                self.requirement(*pair)

    def requirement(self, requirement: Requirement, scope: Scope) -> None:
        with self.asking_for_inputs(), suppress(Unavailable):
            if not uniform(self.calculation.truth(requirement.that, scope) == 1):
                is_static = self.binder.formula(requirement.that, scope).tree == FALSE
                path = self.binder.path_of(requirement.field, scope)
                if scope.holder and self.binder.is_given(scope.holder.path) and path not in self.binder.present:
                    path = scope.prefix + requirement.field  # neither the item nor the component has it
                message = message_of(requirement.message, scope, self.calculation)
                self.branch.refusals.append(Refusal(path, message, is_static))

    def needs_solving(self, formula: Formula, scope: Scope) -> bool:
        entries = (self.binder.locate(name)[0] for name in self.binder.formula(formula, scope).names)
        steps = (each for each in entries if isinstance(each, Step))
        return any(step.system or any(case.formula.tree.op == "under" for case in step.cases) for step in steps)

    def switches(self) -> None:
        for name, field in self.binder.pack.record.fields.items():
            if field.switch and name in self.binder.shape.defaulted and self.binder.words[name] == field.default:
                with self.asking_for_inputs(), suppress(Unavailable):
                    if self.calculation.decide(field.switch[0], self.binder.root):
                        raise _Switch(name, field.switch[1])

    def results(self) -> None:
        for name in self.binder.pack.results:
            with self.asking_for_inputs(), suppress(Unavailable), self.if_available():
                self.calculation.value(name)
                self.branch.results.append(name)

    def compare(self, criterion: Criterion, values: dict[str, Any] | None = None) -> None:
        values = values or self.calculation.values
        demand, limit = (evaluate(side, values) for side in (criterion.demand, criterion.limit))
        used = utilisation(demand, limit, criterion.kind.factor, criterion.is_minimum)
        self.branch.comparisons.append(Comparison(criterion, demand, limit, used))

    def rules(self, only: str = "") -> None:
        for scope in self.scopes:
            for rule in (each for each in scope.record.rules.values() if only in ("", each.name)):
                try:
                    with self.asking_for_inputs(), self.if_available():
                        self.rule(rule, scope)
                except Unavailable as error:
                    self.not_run.append((rule, scope, error.args))
                    if isinstance(error, Entangled):
                        self.entangled.add(rule.name)

    def rule(self, rule: Rule, scope: Scope) -> None:
        calculation = self.calculation
        if self.binder.formula(rule.when, scope).tree == FALSE:
            return
        if unmet := self.binder.unmet(rule.needs, scope):
            with suppress(Unavailable, MissingInput):
                if not calculation.aside().decide(rule.when, scope):
                    return
            raise Unavailable(*unmet)
        if calculation.decide(rule.when, scope):
            demand, limit = (self.binder.formula(side, scope) for side in (rule.demand, rule.limit))
            used = set(calculation.used)
            try:
                calculation.require(demand.names + limit.names)
            except Unavailable:
                both = Expression("sub", (demand.tree, limit.tree))
                sides = calculation.completed(BoundFormula(both, names_in(both))).tree.args
                demand, limit = (BoundFormula(side, names_in(side)) for side in sides)
            if rule.is_quiet:  # a test of plausibility does not make its values inputs of the note
                calculation.used = used
            category: Category = "validity" if rule.name.startswith("validity.") else "rule"
            assert rule.kind
            self.ran.append((len(self.branch.comparisons), rule, scope))
            subject = self.subject(scope)
            self.compare(Criterion(rule.name, rule.label, category, rule.kind, demand.tree, limit.tree, False, subject))

    def subject(self, scope: Scope) -> str:
        several = scope.holder and int(self.binder.words.get(scope.holder.path, 0)) > 1
        return scope.prefix.rstrip(".") if several or (scope.holder and scope.holder.subscript) else ""

    def limits(self) -> None:
        for path in self.binder.shape.numbers:
            if path.startswith("limits."):
                with self.asking_for_inputs():
                    self.limit(path)

    def limit(self, path: str) -> None:
        _, name, side = path.split(".")
        try:
            value = self.calculation.value(name)
        except Unavailable as error:
            why = why_absent(error.args)
            text = Phrase("cannot be checked, because {input} has no value here: {why}", input=name, why=why)
            self.refuse(path, text, is_missing=True)
            return
        demand = named(name)
        # A bare limit bounds the size of a signed result: −5 mm must not pass a limit of 2 mm.
        if side == MOST and uniform((value < 0) & (self.calculation.value(path) >= 0)):
            demand = Expression("call", (demand,), "abs")
        pack = self.binder.pack
        label, kind = pack.record.steps[name].label, pack.results[name]
        self.compare(Criterion(f"limit.{name}", label, "limit", kind, demand, named(path), is_minimum(path), path))

    def finite(self) -> None:
        calculation = self.calculation
        computed = [(path, calculation.values[path]) for path in calculation.derivations]
        computed += [(each.criterion.name, side) for each in self.branch.comparisons for side in each[1:4]]
        for name, value in computed:
            if not uniform(np.isfinite(value)):
                what = Phrase("{input}", input=name) if name in calculation.derivations else Phrase("{rule}", rule=name)
                self.refuse("", _not_finite(what))
                return

    def table_ranges(self) -> None:
        for path, (tree, _, _) in self.calculation.derivations.items():
            if tree.op == "lookup":
                table = self.binder.pack.tables[tree.name.split(".")[0]]
                keys, kind = next(iter(table.columns.values())), next(iter(table.kinds.values()))
                subject = self.subject(self.binder.locate(path)[1])
                for end, is_least in ((keys[0], True), (keys[-1], False)):
                    label, limit = ENGINE_RULES[TABLE_RANGE], _amount(end, kind)
                    criterion = Criterion(TABLE_RANGE, label, "validity", kind, tree.args[0], limit, is_least, subject)
                    self.compare(criterion)

    def material_ranges(self) -> None:
        for path, figure in self.binder.banded.items():
            scope = self.binder.locate(path)[1]
            if path in self.calculation.used and (size := self.calculation.size_of(scope)):
                kind, label = self.binder.kind_of(size), ENGINE_RULES[MATERIAL_THICKNESS]
                for end, is_least in ((figure.bands[-1][0], False), (figure.least_size, True)):
                    if 0 < end < np.inf:
                        limit = _amount(end, kind)
                        criterion = Criterion(MATERIAL_THICKNESS, label, "validity", kind, named(size), limit, is_least)
                        self.compare(criterion, {size: self.calculation.stock_size(size)})

    def why_not_run(self, rule: Rule, scope: Scope, needs: tuple[str, ...]) -> NotRun:
        def given(names: Iterable[str]) -> tuple[str, ...]:
            return tuple(filter(self.binder.is_given, (self.binder.path_of(name, scope) for name in names)))

        supplied = given(name for need in rule.needs for name in need)
        supplied = tuple(path for path in supplied if not getattr(self.binder.locate(path)[0], "is_spare", False))
        asking = [given(names) for names in rule.asked_by if len(given(names)) == len(names)]
        waiting = tuple(path for path in supplied if path not in self.branch.checked)
        return NotRun(needs, tuple(names[0] for names in asking), waiting, rule.name in self.entangled)

    def idle(self) -> Iterator[str]:
        """A material describes more than one part needs, so it only counts as a whole; so does an idle group.

        A required field is never idle: nobody chose to give it.
        """
        binder, used = self.binder, with_holders(self.calculation.used)
        for scope in self.scopes:
            holder = scope.holder
            if holder and holder.form != "list" and holder.path not in used:
                if not holder.required and any(
                    path.startswith(scope.prefix) for path in (*binder.shape.numbers, *binder.banded)
                ):
                    yield holder.path
            elif not (holder and holder.form == "material"):
                paths = (
                    scope.prefix + name
                    for name, field in scope.record.fields.items()
                    if field.kind and not field.required
                )
                yield from (path for path in paths if path not in used and binder.is_given(path))

    def advice(self, calculation: Calculation) -> None:
        comparisons = self.branch.comparisons
        for index, rule, scope in self.ran:
            if rule.advice and np.max(comparisons[index].utilisation) > AT_THE_LIMIT:
                advice = []
                for each in rule.advice:
                    with suppress(Unavailable, MissingInput):
                        applies = calculation.truth(each.when, scope) == 1
                        advice.append((applies, message_of(each.text, scope, calculation)))
                comparisons[index] = comparisons[index]._replace(advice=advice)


def _not_finite(what: str) -> str:
    return Phrase("{what} has no finite value for these inputs, so nothing can be concluded", what=what)

"""The values of some rows of one shape, each computed when it is first asked for.

All rows take the same case of every step. Where they would differ, Fork is raised and the caller splits them.
"""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from designcheck.base.diagnostics import refusal
from designcheck.checks.pruning import has_choice, pruned, unconditional_names
from designcheck.documents.nodes import Mark, place_of, text_at
from designcheck.formulas.evaluate import evaluate, truth
from designcheck.formulas.tree import TRUE, Expression, conjuncts, named, names_in
from designcheck.registry.binding import Binder, BoundFormula, Scope
from designcheck.registry.model import Field, Formula, Step, System


class Fork(Exception):
    def __init__(self, mask: Any) -> None:
        self.mask = mask


class Unavailable(Exception):
    """A value that does not apply, or that waits for the optional inputs in `args`."""


class Entangled(Unavailable):
    """One that may well apply: what it lacks lies in a branch that could not be cut off."""


class MissingInput(Exception):
    """A value that cannot do without the absent inputs in `args`."""


class Undefined(MissingInput):
    """A condition that compares something without a value, and so is neither true nor false."""


class Derivation(NamedTuple):
    tree: Expression
    names: tuple[str, ...]  # what it rests on directly
    condition: Expression = TRUE  # what chose this case, if numbers did


def uniform(mask: Any) -> bool:
    """What a condition is in every row."""
    if not mask.ndim:
        return bool(mask)
    if mask.all():
        return True
    if mask.any():
        raise Fork(mask)
    return False


@cache
def _just(step: str) -> Formula:
    return Formula(named(step), text_at(step, Mark("", 0, 0)))


def nominal(path: str) -> str:
    """The key of a toleranced input's nominal value, among the values of rows that depart from it."""
    return f"nominal {path}"


def is_foreign(key: str) -> bool:
    """Of a number elsewhere in the machine, which rows carry along so that their corner can be told."""
    return key[0] == "^"


class Calculation:
    def __init__(self, binder: Binder, values: dict[str, Any], count: int) -> None:
        self.binder = binder
        self.count = count
        self.values = values  # an array, or one float for all rows
        self.derivations: dict[str, Derivation] = {}
        self.used: set[str] = set()
        self.deciding: set[str] = set()  # what conditions have looked at
        self.others: dict[Binder, Calculation] = {}  # the same rows under another option of some choice
        self.solving: tuple[System, ...] = ()  # whose unknowns hold trial values

    def take(self, rows: Any) -> "Calculation":
        """Some rows by their indices, or a single one."""
        values = {path: value[rows] if value.ndim else value for path, value in self.values.items()}
        part = self._with(values, np.size(rows))
        part.others = {binder: other.take(rows) for binder, other in self.others.items()}
        return part

    def aside(self) -> "Calculation":
        """A copy, for work that must not count as a use of the inputs."""
        copy = self._with(dict(self.values), self.count)
        copy.others = {binder: other.aside() for binder, other in self.others.items()}
        return copy

    def under(self, choice: str, option: str) -> "Calculation":
        if self.binder.words.get(choice) == option:
            return self
        if (binder := self.binder.choosing(choice, option)) not in self.others:
            keys = (*binder.shape.numbers, *map(nominal, binder.shape.numbers), *filter(is_foreign, self.values))
            inputs = {key: self.values[key] for key in keys if key in self.values}
            self.others[binder] = Calculation(binder, inputs, self.count)
        return self.others[binder]

    def switched(self, choice: str, option: str) -> "Calculation":
        """The one that takes over from this, which it keeps to compare with."""
        other = self.under(choice, option)
        self.others, other.others = {}, {self.binder: self}
        return other

    def _with(self, values: dict[str, Any], count: int) -> "Calculation":
        other = Calculation(self.binder, values, count)
        other.derivations, other.used, other.deciding = dict(self.derivations), set(self.used), set(self.deciding)
        other.solving = self.solving
        return other

    def behind(self, paths: Iterable[str]) -> set[str]:
        """Those paths, and all that their values rest on."""
        found, pending = set(), list(paths)
        while pending:
            if (path := pending.pop()) not in found:
                found.add(path)
                pending += self.derivations[path].names if path in self.derivations else ()
        return found

    def compute(self, formula: Formula, scope: Scope) -> Any:
        return evaluate(self.prepared(formula, scope), self.values)

    def truth(self, formula: Formula, scope: Scope) -> Any:
        return truth(self.prepared(formula, scope), self.values)

    def decide(self, formula: Formula, scope: Scope) -> bool:
        bound = self.binder.formula(formula, scope)
        if bound.tree.op == "truth":  # as most conditions are, once the shape is known
            return bool(bound.tree.number)
        found = self.truth(formula, scope)
        self.deciding.update(bound.names)
        if uniform(np.isnan(found)):
            raise Undefined
        return uniform(found == 1)

    def prepared(self, formula: Formula, scope: Scope, along: str = "") -> Expression:
        """The bound formula, once all that it names has been computed."""
        return self.completed(self.binder.formula(formula, scope, along)).tree

    def completed(self, bound: BoundFormula) -> BoundFormula:
        """If a value that it names is unavailable, it loses the branches that these rows do not take.

        The names then include those of the conditions that chose.
        """
        try:
            self.require(bound.names)
            return bound
        except Unavailable:
            if not has_choice(bound.tree):
                raise
        looked_at: list[str] = []
        tree = pruned(bound.tree, self.binder, lambda condition, is_exact: self._holds(condition, is_exact, looked_at))
        self.require(unconditional_names(tree))
        try:
            self.require(names_in(tree))
        except Unavailable as error:
            raise Entangled(*error.args) from None
        return BoundFormula(tree, tuple(dict.fromkeys((*names_in(tree), *looked_at))))

    def _holds(self, condition: Expression, is_exact: bool, looked_at: list[str]) -> bool | None:
        with suppress(Unavailable, MissingInput):
            self.require(names_in(condition))
            if not uniform(np.isnan(found := truth(condition, self.values))):
                looked_at += names_in(condition)
                return uniform(evaluate(condition, self.values) if is_exact else found == 1)
        return None

    def require(self, paths: Iterable[str]) -> None:
        missing: list[str] = []
        waiting: list[tuple[str, ...]] = []  # not the exceptions, which would hold this frame and its arrays
        kind = Unavailable
        for path in paths:
            try:
                self.value(path)
            except Undefined:
                raise
            except MissingInput as error:
                missing += error.args
            except Unavailable as error:
                waiting.append(error.args)
                kind = Entangled if isinstance(error, Entangled) else kind
        if waiting:
            raise kind(*dict.fromkeys(need for each in waiting for need in each))
        if missing:
            raise MissingInput(*dict.fromkeys(missing))

    def value(self, path: str) -> Any:
        if path not in self.values:
            entry, scope = self.binder.locate(path)
            if path in self.binder.banded:
                self.values[path] = self._banded(path, scope)
            elif isinstance(entry, Field):
                if entry.default_step is None:
                    raise MissingInput(path)
                self._step(path, entry.default_step, scope)
            elif entry.system:
                self._solve(entry.system, path)
                if path not in self.values:
                    raise Unavailable
            else:
                self._step(path, entry, scope)
        self.used.add(path)
        return self.values[path]

    def size_of(self, material: Scope) -> str | None:
        """The path of the thickness that chooses a library material's strength."""
        binder, sizes = self.binder, material.holder.sizes if material.holder else ()
        size = next((each for each in sizes if each in binder.present or each in binder.pack.record.steps), None)
        if size is None:
            return None
        other = self.binder.root.record.fields.get(material.holder.stands_in_for if material.holder else "")
        if other and other.size in self.binder.present and not self.binder.is_given(other.name):
            return other.size if uniform(self.stock_size(other.size) > self.stock_size(size)) else size
        return size

    def stock_size(self, size: str) -> Any:
        """Standards class a product by its nominal size, wherever in its tolerance it lies."""
        return self.values.get(nominal(size), self.value(size))

    def _banded(self, path: str, scope: Scope) -> Any:
        figure = self.binder.banded[path]
        sizes, strengths = np.array(figure.bands).T
        if (size := self.size_of(scope)) is None:
            return strengths.min()
        stock = self.stock_size(size)
        band = np.minimum(np.searchsorted(sizes * (1 + 1e-9), stock), len(sizes) - 1)
        if not figure.exponents:
            return strengths[band]
        # Outside its range a power law goes on falling, but never rising.
        return (
            strengths[band] * (sizes[band] / np.maximum(stock, figure.least_size)) ** np.array(figure.exponents)[band]
        )

    def _step(self, path: str, step: Step, scope: Scope) -> None:
        if unmet := self.binder.unmet(step.needs, scope):
            raise Unavailable(*unmet)
        for case in step.cases:
            if self.decide(case.when, scope):
                tree, names = self.completed(self.binder.formula(case.formula, scope))
                when = self.completed(self.binder.formula(case.when, scope))
                names += when.names
                if tree.op == "under":
                    self.values[path], inputs = self._under(*tree.name.split())
                    names += inputs
                else:
                    self.values[path] = self._lookup(tree) if tree.op == "lookup" else evaluate(tree, self.values)
                self.derivations[path] = Derivation(tree, names, when.tree)
                return
        raise Unavailable

    def _under(self, step: str, choice: str, option: str) -> tuple[Any, tuple[str, ...]]:
        """Also the inputs that the value rests on."""
        other, formula = self.under(choice, option), _just(step)
        value = other.compute(formula, other.binder.root)
        behind = other.behind(other.binder.formula(formula, other.binder.root).names)
        return value, tuple(path for path in self.binder.shape.numbers if path in behind)

    def _lookup(self, tree: Expression) -> Any:
        """Held at the table's ends. The caller warns of that."""
        table, column = tree.name.split(".")
        columns = self.binder.pack.tables[table].columns
        return np.interp(evaluate(tree.args[0], self.values), next(iter(columns.values())), columns[column])

    def equations(self, system: System) -> list[tuple[str, Expression]]:
        """With their labels. A loop gives one for each item."""
        root = self.binder.root
        chosen = (each for each in system.equations if self.decide(each.when, root))
        return [
            (each.label, tree) for each in chosen for tree in conjuncts(self.binder.formula(each.formula, root).tree)
        ]

    def _solve(self, system: System, wanted: str) -> None:
        from designcheck.checks.systems import solve

        if system in self.solving:
            raise refusal(place_of(system.node), "an equation holds an unknown that does not apply here")
        solve(self, system, wanted)

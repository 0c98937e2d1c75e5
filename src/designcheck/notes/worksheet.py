"""One row worked through: each step as symbols = numbers with units = result."""

import bisect
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from markupsafe import Markup, escape

from designcheck.checks.calculation import Calculation
from designcheck.formulas.evaluate import evaluate
from designcheck.formulas.tree import ZERO, Expression, named, names_in, with_args
from designcheck.formulas.typeset import number_html, typeset
from designcheck.notes import arithmetic
from designcheck.notes.display import Display, has_variable
from designcheck.notes.naming import label_of, symbol_of
from designcheck.quantities.kinds import Kind
from designcheck.quantities.printing import DIGITS, Amount, Phrase, Style, exact_digits
from designcheck.registry.model import Step, System

_INEQUALITIES = ("lt", "le", "gt", "ge")


class Line(NamedTuple):
    label: str
    html: Markup
    remark: Markup = Markup()


def amount_html(amount: Amount, style: Style, digits: int = DIGITS) -> Markup:
    unit = style.unit(amount.kind)
    html = number_html(amount.value / style.factor(amount.kind), digits, style)
    return Markup(f"{html}\xa0{escape(unit)}" if unit else html)


def full_amount_html(amount: Amount, style: Style) -> Markup:
    return amount_html(amount, style, exact_digits(amount.value / style.factor(amount.kind)))


class Worksheet:
    def __init__(self, calculation: Calculation, style: Style) -> None:
        self.calculation = calculation
        self.binder = calculation.binder
        self.style = style
        self.display = Display(calculation)
        self.zeros: set[str] = set()  # what is left of terms that cancel
        self._lines: list[Line] = []
        self._done: set[str] = set()

    def take_lines(self) -> list[Line]:
        """Those written since the last call."""
        lines, self._lines = self._lines, []
        return lines

    def results(self, names: Iterable[str]) -> None:
        for name in names:
            tree = self.calculation.derivations[name].tree
            if not (tree.op == "name" and tree.name in self._done):  # only another name for a line above
                self.explain(name)

    def side(self, tree: Expression, amount: Amount, digits: int) -> Markup:
        """A check's demand or limit. The steps it rests on are written out as lines."""
        shown = self.display.shown(tree)
        self._explain_all(shown)
        is_constant = not names_in(shown)
        if shown.op == "name" and shown.name not in self.calculation.derivations:
            digits = max(digits, exact_digits(amount.value / self.style.factor(amount.kind)))
        value = amount_html(amount._replace(value=0) if shown.name in self.zeros else amount, self.style, digits)
        return value if is_constant else Markup(f"{self._symbols(shown)} =\xa0{value}")

    def explain(self, path: str) -> None:
        if path in self._done:
            return
        derivation, call = self.calculation.derivations.get(path), self.display.calls.get(path)
        if not (derivation or call):
            return
        self._done.add(path)
        entry = self.binder.locate(call.path if call else path)[0]
        if call:
            self._line(path, call.path, call.node)
        elif isinstance(entry, Step) and entry.system:
            self._system(entry.system)
        elif derivation and (
            isinstance(entry, Step) or len(names_in(derivation.tree)) > 1
        ):  # a plain default is an input
            remark = self._condition(derivation.condition)
            if derivation.tree.op == "peak_at":
                self._peak(path, derivation.tree)
            elif derivation.tree.op == "lookup":
                self._lookup(path, derivation.tree)
            else:
                self._line(path, path, derivation.tree, remark)

    def _explain_all(self, shown: Expression) -> None:
        """First all that a formula rests on."""
        functions, self.display.functions = self.display.functions, {}
        for name in names_in(shown):
            self.explain(name)
        for path in functions:
            self._define(path)

    def _amount(self, path: str) -> Amount:
        call = self.display.calls.get(path)
        value = 0.0 if path in self.zeros else float(self.calculation.values[path])
        return Amount(value, self.binder.kind_of(call.path if call else path))

    def _as_symbols(self, node: Expression) -> Expression:
        if node.op == "name" and (call := self.display.calls.get(node.name)):
            node = Expression("symbol", call.arguments, call.path)
        if node.op in ("name", "symbol"):
            return Expression(
                "symbol", tuple(map(self._as_symbols, node.args)), symbol_of(self.binder, node.name, self.style)
            )
        if node.op in ("variable", "peak_at", "integral"):
            symbol = self.binder.pack.variables[node.name.partition("#")[0]].symbol
            return Expression(node.op if node.args else "symbol", tuple(map(self._as_symbols, node.args)), symbol)
        return with_args(node, self._as_symbols)

    def _symbols(self, node: Expression) -> str:
        return typeset(arithmetic.rounded_constants(self._as_symbols(node), self.style), self.style)

    def _write(self, path: str, source: str, parts: list[str], remark: str = "") -> None:
        amount = self._amount(path)
        result = amount_html(amount, self.style)
        if len(parts) == 1 and path not in self.zeros:  # an input passed on, which must not look changed
            result = full_amount_html(amount, self.style)
        if amount.kind.name == "angle" and abs(amount.value) >= 0.2:
            remark = f"{self.style.number(np.degrees(amount.value))}° {remark}".strip()
        shown = [part for part in dict.fromkeys(parts) if part != result]
        html = " =\xa0".join(shown) + f' {"≈" if path in self.zeros else "="}\xa0<b class="q">{result}</b>'
        self._lines.append(Line(label_of(self.binder, source, self.style), Markup(html), Markup(remark)))

    def _line(self, path: str, source: str, tree: Expression, remark: str = "") -> None:
        shown = self.display.shown(tree)
        self._explain_all(shown)
        head, formula = self._symbols(named(path)), self._symbols(shown)
        if formula == head and shown.name in self._done:
            return
        if shown.op == "name" and shown.name in self.zeros:
            self.zeros.add(path)
        if has_variable(shown):
            self._write(
                path, source, [head, formula], f"{escape(self.style.say('integrated numerically'))} {remark}".strip()
            )
        elif not shown.args:
            self._write(path, source, [head] if formula == head or shown.op != "name" else [head, formula], remark)
        else:
            numbers, factor = self._numbers(path, shown)
            self._write(path, source, [head, formula, numbers], f"{factor} {remark}".strip())

    def _numbers(self, path: str, shown: Expression) -> tuple[str, str]:
        derived = self.calculation.derivations.keys() | self.display.calls.keys()
        operands = {name: arithmetic.Operand(self._amount(name), name not in derived) for name in names_in(shown)}
        values = {name: np.float64(operand.amount.value) for name, operand in operands.items()}
        rests_on_noise = not self.zeros.isdisjoint(operands) and evaluate(shown, values) == 0
        if rests_on_noise or arithmetic.is_noise(shown, values, self._amount(path).value):
            self.zeros.add(path)
        result = self._amount(path)
        filled = arithmetic.with_numbers(shown, operands, result, self.style)
        return typeset(filled, self.style, times_sign=True), self._factor(filled, result.kind)

    def _factor(self, filled: Expression, kind: Kind) -> str:
        factor = arithmetic.unit_factor(filled, kind, self.style)
        if factor == 1:
            return ""
        sign, size = ("×", factor) if factor > 1 else ("÷", 1 / factor)
        return f"{escape(self.style.say('for the units:'))} {sign}\xa0{number_html(size, 7, self.style)}"

    def _condition(self, condition: Expression) -> str:
        """Why this case of a formula applies."""
        if condition.op not in _INEQUALITIES:
            return ""
        shown = self.display.shown(condition)
        self._explain_all(shown)
        return f"{escape(self.style.say('since'))} {self._symbols(shown)}"

    def _define(self, path: str) -> None:
        if path in self._done:
            return
        self._done.add(path)
        applied = self.binder.definition(path)
        self.calculation.require(names_in(applied))
        shown = self.display.outline(applied.args[0])
        self._explain_all(shown)
        head = self._symbols(Expression("symbol", applied.args[1:], path))
        self._lines.append(Line(label_of(self.binder, path, self.style), Markup(f"{head} =\xa0{self._symbols(shown)}")))

    def _peak(self, path: str, tree: Expression) -> None:
        shown = self.display.outline(tree)
        self._explain_all(shown)
        parts = [self._symbols(named(path)), self._symbols(shown)]
        if landmark := self.display.landmark(path):
            if landmark != ZERO:
                parts.append(self._symbols(landmark))
            elif self.calculation.values[path]:
                self.zeros.add(path)
        self._write(path, path, parts)

    def _lookup(self, path: str, tree: Expression) -> None:
        at = self.display.shown(tree.args[0])
        self._explain_all(at)
        name, column = tree.name.split(".")
        table = self.binder.pack.tables[name]
        key, value = next(iter(table.columns)), float(evaluate(at, self.calculation.values))
        keys = table.columns[key]
        head, parts, factor = self._symbols(named(path)), [], ""
        if keys[0] < value < keys[-1] and value not in keys:
            above = bisect.bisect(keys, value)
            (x0, x1), (y0, y1) = (
                [
                    Expression("amount", name=table.kinds[each].name, number=table.columns[each][row])
                    for row in (above - 1, above)
                ]
                for each in (key, column)
            )
            share = Expression("div", (Expression("sub", (at, x0)), Expression("sub", (x1, x0))))
            between = Expression("add", (y0, Expression("mul", (Expression("sub", (y1, y0)), share))))
            numbers, factor = self._numbers(path, between)
            parts = [numbers]
        source = escape(self.style.say(Phrase("from the table “{table}”, at", {"table": Phrase(table.label)})))
        self._write(path, path, [head, *parts], f"{source} {self._symbols(at)} {factor}".strip())

    def _system(self, system: System) -> None:
        unknowns = [step.name for _, step in system.unknowns if step.name in self.calculation.values]
        self._done.update(unknowns)
        lines = []
        for label, bound in self.calculation.equations(system):
            shown = self.display.outline(bound.tree)
            self._explain_all(shown)
            lines.append(Line(self.style.say(label or system.label), Markup(self._symbols(shown))))
        self._lines += lines
        for name in unknowns:
            html = (
                f'{self._symbols(named(name))} =\xa0<b class="q">{amount_html(self._amount(name), self.style, 6)}</b>'
            )
            remark = escape(self.style.say("solved from the conditions above"))
            self._lines.append(Line(label_of(self.binder, name, self.style), Markup(html), remark))

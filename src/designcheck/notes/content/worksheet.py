"""One row worked through: each step as symbols = numbers with units = result."""

import bisect
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache

import numpy as np

from designcheck.base import rich_text as rich
from designcheck.base.rich_text import Rich, plain
from designcheck.checks.calculation import Calculation, MissingInput, Unavailable
from designcheck.documents.nodes import Mark, text_at
from designcheck.formulas.evaluate import evaluate
from designcheck.formulas.tree import ZERO, Expression, named, names_in, walk, with_args
from designcheck.formulas.typeset import Chunk, flowing, typeset
from designcheck.notes.content import arithmetic
from designcheck.notes.content.display import Display
from designcheck.notes.content.equations import (
    Part,
    amount_text,
    ending_in,
    equation,
    in_symbols,
    inline,
    where_greatest,
)
from designcheck.notes.content.item_tables import ItemTables
from designcheck.notes.content.line_book import LineBook
from designcheck.notes.content.model import Line
from designcheck.notes.content.naming import label_of
from designcheck.notes.content.system_lines import write_system
from designcheck.quantities.kinds import RADIANS
from designcheck.quantities.printing import DIGITS, Amount, Phrase, Style
from designcheck.registry.model import Field, Formula, Step, System

_INEQUALITIES = ("lt", "le", "gt", "ge")
_METHODS = {
    "interpolated": "interpolated in the table",
    "series": "summed from the series",
    "greatest_over": "searched numerically",
    "variable": "integrated numerically",
}


@lru_cache(maxsize=4096)
def _method_of(shown: Expression) -> str:
    """Of a formula that a calculator cannot redo."""
    ops = {each.op for each in walk(shown)}
    return next((method for op, method in _METHODS.items() if op in ops), "")


class Worksheet:
    def __init__(self, calculation: Calculation, style: Style) -> None:
        self.calculation = calculation
        self.binder = calculation.binder
        self.style = style
        self.display = Display(calculation)
        self.zeros: set[str] = set()  # what is left of terms that cancel
        self.book = LineBook(self.binder.pack.headings)
        self.systems: set[System] = set()  # those that are written
        self._tables = ItemTables(self)

    def results(self, names: Iterable[str]) -> None:
        for name in names:
            tree = self.calculation.derivations[name].tree
            if tree.op == "name" and tree.name in self.book.lines:  # only another name for a line above
                self.book.lines.setdefault(name, self.book.lines[tree.name])
            else:
                with self.book.working_on((), None):
                    self.explain(name)

    def side(self, tree: Expression, amount: Amount, digits: int) -> tuple[Rich, list[Line]]:
        """A check's demand or limit, and the lines that it comes from, which are written if they are not yet."""
        shown = self.prepared(self.display.shown(tree, opens=False))
        if shown.op == "name" and not self._is_derived(shown.name):
            digits = max(digits, self.style.exact_digits(amount))
        value, names = amount_text(amount, self.style, digits), names_in(shown)
        text = flowing([*self.symbols(shown, flat=True), Chunk(f"= {value}", 0)]) if names else rich.whole(value)
        return text, [self.book.lines[name] for name in names if name in self.book.lines]

    def explain(self, path: str) -> None:
        derivation, call = self.calculation.derivations.get(path), self.display.calls.get(path)
        if self.book.has(path) or not (derivation or call):
            return
        entry = self.binder.locate(call.path if call else path)[0]
        is_column = isinstance(entry, Step) and entry.table
        with self.book.working_on([] if is_column else [path], getattr(entry, "topic", None)):
            self._tables.write_table(path) if is_column else self._explain(path, entry)

    def _explain(self, path: str, entry: Field | Step) -> None:
        derivation, call = self.calculation.derivations.get(path), self.display.calls.get(path)
        if call and isinstance(entry, Step) and entry.system:
            write_system(self, entry.system)
            if arithmetic.is_solved_zero(call.node.args[0], self.calculation.values):
                self.zeros.add(path)
            self.write(path, [], self.say("from the solution above"))
        elif call and isinstance(entry, Step) and entry.is_brief:
            self._define(call.path)
            self.write(path, [], self.say("by the formula above"))
        elif call:
            self._line(path, call.node)
        elif derivation and derivation.tree.op == "under":
            self._comparison(path, *derivation.tree.name.split())
        elif isinstance(entry, Step) and entry.system:
            write_system(self, entry.system)
        elif derivation and derivation.tree.op == "peak_at":
            self._peak(path, derivation.tree)
        elif derivation and derivation.tree.op == "root_of":
            curve = inline(self.symbols(self.prepared(self.display.outline(derivation.tree.args[0]))))
            along = inline(self.symbols(Expression("variable", name=derivation.tree.name)))
            self.write(path, [], f"{self.say('solved for')} {along} {self.say('in')} {curve}\xa0=\xa00")
        elif derivation and derivation.tree.op == "self_gap":
            curve = inline(self.symbols(self.prepared(self.display.outline(derivation.tree.args[0]))))
            self.write(path, [], f"{self.say('searched along the curve')} {curve}")
        elif derivation and derivation.tree.op == "lookup":
            self._lookup(path, derivation.tree)
        elif derivation and (isinstance(entry, Step) or len(names_in(derivation.tree)) > 1):
            self._line(path, derivation.tree, self._condition(derivation.condition))  # a plain default is an input

    def prepared(self, shown: Expression) -> Expression:
        """Writes first all that a formula rests on."""
        functions, places = self.display.take_mentions()
        for name in (*places, *names_in(shown)):
            self.explain(name)
        for path in functions:
            self._define(path)
        return shown

    def _is_derived(self, path: str) -> bool:
        return path in self.calculation.derivations or path in self.display.calls

    def _source(self, path: str) -> str:
        return call.path if (call := self.display.calls.get(path)) else path

    def _amount(self, path: str) -> Amount:
        value = 0.0 if path in self.zeros else float(self.calculation.values[path])
        return Amount(value, self.binder.kind_of(self._source(path)))

    def symbols(self, node: Expression, flat: bool = False) -> Part:
        return in_symbols(self._with_calls(node) if self.display.calls else node, self.binder, self.style, flat)

    def _with_calls(self, node: Expression) -> Expression:
        if node.op == "name" and (call := self.display.calls.get(node.name)):
            node = Expression("symbol", call.arguments, call.path)
        return with_args(node, self._with_calls)

    def say(self, text: str) -> str:
        return plain(self.style.say(text))

    def add(self, label: str, text: Rich, *remarks: Rich) -> None:
        self.book.add(Line(label, text, "; ".join(filter(None, remarks))))

    def write(self, path: str, parts: list[Part], *remarks: Rich, digits: int = DIGITS) -> None:
        amount, head = self._amount(path), self.symbols(named(path))
        result, source = amount_text(amount, self.style, digits), self._source(path)
        shown = [part for part in dict.fromkeys(map(tuple, [head, *parts])) if inline(part) != result]
        text = equation(shown, ending_in(result, "≈" if path in self.zeros else "="))
        # Later lines may take it as an arc over its radius.
        radians = (
            self.style.amount(Amount(amount.value, RADIANS)) if amount.kind.name == "angle" and amount.value else ""
        )
        key = path if source == path else f"{source} {inline(head)}"
        remark = "; ".join(filter(None, (radians, *remarks)))
        line = Line(label_of(self.binder, source, self.style), text, remark, key, result, amounts=(amount,))
        self.book.add(line, stating=[path])

    def _line(self, path: str, tree: Expression, remark: str = "") -> None:
        shown = self.prepared(self.display.shown(tree))
        formula = self.symbols(shown)
        if method := _method_of(shown):
            self.write(path, [formula], self.say(method), remark)
        elif shown.op == "over" and all(term.op == "name" for term in shown.args):
            self.write(path, [formula], self.say("from the table above"), remark)
        elif shown.args:
            numbers, factor = self._numbers(path, shown)
            self.write(path, [formula, numbers], factor, remark)
        elif shown.op != "name":
            self.write(path, [], remark)
        elif not self.book.has(shown.name):  # an input passed on, which must not look changed
            self.write(path, [formula], remark, digits=self.style.exact_digits(self._amount(path)))
        else:
            self.zeros.update([path] if shown.name in self.zeros else [])
            if formula != self.symbols(named(path)):
                self.write(path, [formula], remark)
            elif shown.name in self.book.lines:
                self.book.lines[path] = self.book.lines[shown.name]

    def _numbers(self, path: str, shown: Expression) -> tuple[Part, str]:
        """Also says what the bare numbers' result needs, where their units do not cancel by themselves."""
        operands = {
            name: arithmetic.Operand(self._amount(name), not self._is_derived(name)) for name in names_in(shown)
        }
        values = {name: np.float64(operand.amount.value) for name, operand in operands.items()}
        rests_on_noise = not self.zeros.isdisjoint(operands) and evaluate(shown, values) == 0
        if rests_on_noise or arithmetic.is_noise(shown, values, self._amount(path).value):
            self.zeros.add(path)
        result = self._amount(path)
        filled = arithmetic.with_numbers(shown, operands, result, self.style)
        return typeset(filled, self.style, times_sign=True), arithmetic.unit_hint(filled, result.kind, self.style)

    def _condition(self, condition: Expression) -> str:
        """Why this case of a formula applies."""
        if condition.op not in _INEQUALITIES:
            return ""
        return f"{self.say('since')} {inline(self.symbols(self.prepared(self.display.shown(condition))))}"

    def _define(self, path: str) -> None:
        if not self.book.has(path):
            with self.book.working_on((), getattr(self.binder.locate(path)[0], "topic", None)):
                self._definition(path)

    def _definition(self, path: str) -> None:
        if (holder := self.binder.locate(path)[1].holder) and holder.is_tabulated:
            self._tables.write_function(path)
            return
        applied = self.binder.definition(path)
        self.calculation.require(names_in(applied))
        for name in names_in(applied):
            if getattr(self.binder.locate(name)[0], "system", None):
                self.explain(name)  # its equations define the functions that they hold, perhaps this one
        if self.book.has(path):
            return
        self.book.enter([path])
        shown = self.prepared(self.display.outline(applied.args[0]))
        head = self.symbols(Expression("symbol", applied.args[1:], path))
        self.add(label_of(self.binder, path, self.style), equation([head, self.symbols(shown)]))

    def _comparison(self, path: str, step: str, choice: str, option: str) -> None:
        """A step's value under another option follows its value under this one, which the remark repeats."""
        field = self.binder.pack.record.fields[choice]
        values = {"choice": Phrase(field.label), "option": Phrase(field.options[option])}
        remark = plain(self.style.say("{choice}: {option}", **values))
        own = self.binder.formula(Formula(named(step), text_at(step, Mark("", 0, 0))), self.binder.root).tree
        with suppress(MissingInput, Unavailable):
            self.calculation.require(names_in(own))
        if own.op == "name" and own.name in self.calculation.values:
            self.explain(own.name)
            result = amount_text(self._amount(own.name), self.style)
            remark += f", {self.say('against')} {equation([self.symbols(own), [Chunk(result, 0)]])}"
        self.write(path, [], remark)

    def _peak(self, path: str, tree: Expression) -> None:
        shown = self.prepared(self.display.outline(tree))
        remark = where_greatest(shown, self.symbols, self.style)
        landmark = self.display.landmark(path)
        if landmark == ZERO and self.calculation.values[path]:
            self.zeros.add(path)
        self.write(path, [self.symbols(landmark)] if landmark and landmark != ZERO else [], remark)

    def _lookup(self, path: str, tree: Expression) -> None:
        at = self.prepared(self.display.shown(tree.args[0]))
        name, column = tree.name.split(".")
        table = self.binder.pack.tables[name]
        key, value = next(iter(table.columns)), float(evaluate(at, self.calculation.values))
        keys = table.columns[key]
        title = plain(self.style.say("from the table “{table}”, at", table=Phrase(table.label)))
        source = f"{title} {inline(self.symbols(at))}"
        if not keys[0] < value < keys[-1] or value in keys:
            self.write(path, [], source)
            return
        rows = (bisect.bisect(keys, value) - 1, bisect.bisect(keys, value))
        (x0, x1), (y0, y1) = (
            [Expression("amount", name=table.kinds[each].name, number=table.columns[each][row]) for row in rows]
            for each in (key, column)
        )
        share = Expression("div", (Expression("sub", (at, x0)), Expression("sub", (x1, x0))))
        numbers, factor = self._numbers(
            path, Expression("add", (y0, Expression("mul", (Expression("sub", (y1, y0)), share))))
        )
        self.write(path, [numbers], source, factor)

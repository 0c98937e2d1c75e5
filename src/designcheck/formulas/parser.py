"""Formula text to a tree, through a whitelist of Python's expression syntax. Nothing is ever executed."""

import ast
import math
import warnings
from collections.abc import Callable
from functools import lru_cache

from designcheck.base import limits
from designcheck.base.diagnostics import quoted
from designcheck.base.sentences import Term
from designcheck.formulas.functions import FUNCTIONS
from designcheck.formulas.tree import FALSE, PI, SEARCHES, TRUE, Expression, FormulaError, chain, named, number
from designcheck.quantities.dimension import QuantityError
from designcheck.quantities.kinds import KINDS
from designcheck.quantities.printing import Phrase
from designcheck.quantities.reader import read_quantity

_BINARY = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "div", ast.Pow: "pow"}
_COMPARE = {ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge", ast.Eq: "eq", ast.NotEq: "ne"}
_CONSTANTS = {"pi": PI, "true": TRUE, "false": FALSE}
_AGGREGATES = ("sum", "min", "max", "any", "all", "next")
RESERVED = frozenset(
    {
        *_CONSTANTS,
        *_AGGREGATES,
        *FUNCTIONS,
        *SEARCHES,
        "given",
        "count",
        "quantity",
        "lookup",
        "under",
        "before",
        "interpolated",
        "series",
    }
)

_Convert = Callable[[ast.expr], Expression]


@lru_cache(maxsize=4096)
def parse(text: str) -> Expression:
    if len(text) > limits.FORMULA_CHARACTERS:
        raise FormulaError(
            Phrase("the formula is too long: the limit is {most} characters", most=limits.FORMULA_CHARACTERS)
        )
    if "#" in text:
        raise FormulaError(Phrase("a formula cannot hold '#': all that follows it would be dropped"))
    try:
        with warnings.catch_warnings(action="ignore"):
            syntax = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError) as error:
        said = str(getattr(error, "msg", error))  # a catalogue has only the common ones of Python's own words
        raise FormulaError(Phrase("cannot read the formula: {why}", why=Term(said, said, "invalid syntax"))) from None
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    return _convert(syntax.body, 0)


def _too_deep() -> FormulaError:
    return FormulaError(
        Phrase("the formula is nested too deeply: the limit is {most} levels", most=limits.FORMULA_DEPTH)
    )


def _convert(syntax: ast.expr, depth: int) -> Expression:
    if depth > limits.FORMULA_DEPTH:
        raise _too_deep()

    def convert(child: ast.expr) -> Expression:
        return _convert(child, depth + 1)

    match syntax:
        case ast.Constant(value=str(word)):
            return Expression("word", name=word)
        case ast.Constant(value=int(value) | float(value)) if not isinstance(value, bool):
            if not value < 1e100 or not math.isfinite(value):
                raise FormulaError(Phrase("a number in the formula is out of range"))
            return number(value)
        case ast.Name(id=name) if name in _CONSTANTS:
            return _CONSTANTS[name]
        case ast.Name() | ast.Attribute():
            return named(_dotted(syntax))
        case ast.BinOp(op=ast.BitXor()):
            raise FormulaError(Phrase("write a power with **, not ^"))
        case ast.BinOp(left, op, right) if type(op) in _BINARY:
            return Expression(_BINARY[type(op)], (convert(left), convert(right)))
        case ast.UnaryOp(ast.USub() | ast.Not() as op, operand):
            return Expression("neg" if isinstance(op, ast.USub) else "not", (convert(operand),))
        case ast.BoolOp(op, values) if len(values) <= limits.FORMULA_DEPTH:
            return chain("and" if isinstance(op, ast.And) else "or", [convert(value) for value in values])
        case ast.IfExp(test, body, orelse):
            return Expression("if", (convert(test), convert(body), convert(orelse)))
        case ast.Compare(left, [ast.In()], [ast.Tuple(options)]) if 0 < len(options) <= limits.FORMULA_DEPTH:
            return chain("or", [Expression("eq", (convert(left), convert(option))) for option in options])
        case ast.Compare(left, ops, rights) if len(ops) <= 2 and all(type(op) in _COMPARE for op in ops):
            sides = [convert(side) for side in (left, *rights)]
            return chain("and", [Expression(_COMPARE[type(op)], (sides[i], sides[i + 1])) for i, op in enumerate(ops)])
        case ast.Call(function, args, []):
            return _call(_dotted(function), args, convert)
    raise FormulaError(
        Phrase(
            "{syntax} is not part of the formula language",
            syntax=Term(f"{type(syntax).__name__} syntax", "this syntax"),
        )
    )


def _dotted(syntax: ast.expr) -> str:
    match syntax:
        case ast.Name(id=name):
            return name
        case ast.Attribute(owner, name):
            return f"{_dotted(owner)}.{name}"
    raise FormulaError(Phrase("expected a name, such as {one} or {other}", one="thickness", other="load.value"))


def _call(name: str, args: list[ast.expr], convert: _Convert) -> Expression:
    match args:
        case [ast.GeneratorExp() as items] if name in _AGGREGATES:
            return _each(name, items, convert)
        case [ast.Attribute(ast.Name(id="limits"), result)] if name == "given":
            return Expression("limited", (named(result),))
        case [field] if name in ("given", "count"):
            return Expression(name, name=_dotted(field))
        case [ast.Constant(value=str(text))] if name == "quantity":
            return _amount(text)
        case [ast.Name() as step, first] if name == "before":
            return Expression("before", (convert(step), convert(first)))
        case [column, at] if name in ("lookup", "interpolated"):
            return Expression(name, (convert(at),), _dotted(column))
        case [column, *places] if name == "series" and places:
            return Expression(name, tuple(map(convert, places)), _dotted(column))
        case [ast.Name() as step, ast.Compare(ast.Name(), [ast.Eq()], [ast.Constant(str())]) as choice] if (
            name == "under"
        ):
            return Expression("under", (convert(step), convert(choice)))
        case [ast.Tuple([x, y]), ast.Name(id=variable), start, end, *breaks] if name == "self_gap":
            point = Expression("point", (convert(x), convert(y)))
            return Expression(name, (point, *map(convert, (start, end, *breaks))), variable)
        case [body, ast.Name(id=variable), start, end, *breaks] if name in SEARCHES and name != "self_gap":
            cuts = [_each("breaks", at, convert) if isinstance(at, ast.GeneratorExp) else convert(at) for at in breaks]
            return Expression(name, (*map(convert, (body, start, end)), *cuts), variable)
    expected = FUNCTIONS[name].arguments if name in FUNCTIONS else -1
    if name in RESERVED and not (len(args) >= 2 if expected is None else len(args) == expected):
        raise FormulaError(Phrase("wrong arguments for {name}()", name=name))
    return Expression("call", tuple(map(convert, args)), name)


def _each(aggregate: str, items: ast.GeneratorExp, convert: _Convert) -> Expression:
    match items.generators:
        case [ast.comprehension(ast.Name(id=item), ast.Name() | ast.Attribute() as source, [] | [_] as filters, 0)]:
            kept = convert(filters[0]) if filters else TRUE
            return Expression("each", (convert(items.elt), named(item), named(_dotted(source)), kept), aggregate)
    example = "sum(load.value for load in loads)"
    raise FormulaError(Phrase("expected one loop over a list, as in {example}", example=example))


def _amount(text: str) -> Expression:
    try:
        measure = read_quantity(text, tuple(KINDS), "point")
    except QuantityError as error:
        raise FormulaError(f"cannot read quantity({quoted(text)}): {str(error)[:100]}") from None
    if measure.tolerance:
        raise FormulaError(Phrase("a quantity in a formula takes no tolerance"))
    return Expression("amount", name=measure.kind.name, number=measure.value)

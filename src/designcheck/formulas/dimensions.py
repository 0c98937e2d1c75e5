"""The dimension of a formula, or the reason it has none."""

from typing import Literal, NamedTuple, Protocol, TypeAlias

from designcheck.base.diagnostics import quoted, suggestion
from designcheck.formulas.evaluate import evaluate
from designcheck.formulas.functions import FUNCTIONS
from designcheck.formulas.tree import COMPARISONS, SEARCHES, Expression, FormulaError, walk
from designcheck.quantities.dimension import NONE, Dimension
from designcheck.quantities.kinds import KINDS
from designcheck.quantities.printing import Phrase
from designcheck.quantities.units import noun_with


class Choice(NamedTuple):
    options: tuple[str, ...]


# A bare 0 fits every dimension.
Type: TypeAlias = Dimension | Choice | Literal["condition", "zero"]


class Names(Protocol):
    """What the names in a formula stand for."""

    def type_of(self, name: str) -> Type: ...
    def type_of_call(self, name: str, arguments: list[Type]) -> Type: ...
    def type_of_lookup(self, column: str, at: Type) -> Type: ...
    def type_of_series(self, column: str, at: list[Type]) -> Type: ...
    def type_before(self, name: str) -> Type: ...
    def require_field(self, name: str, is_list: bool) -> object: ...
    def with_item(self, item: str, source: str, only_kinds: tuple[str, ...]) -> "Names": ...
    def with_variable(self, variable: str) -> "Names": ...


def describe(found: Type) -> str:
    if isinstance(found, Dimension):
        kind = next((kind for kind in KINDS.values() if kind.dimension == found), None)
        return Phrase("a pure number") if found == NONE else noun_with(kind, str(found)) if kind else str(found)
    if isinstance(found, Choice):
        return Phrase("a choice")
    return Phrase("a condition") if found == "condition" else Phrase("a number")


def agree(first: Type, second: Type, action: str, name: str = "") -> Type:
    """The common dimension of two numbers. `action` may hold the `name` of a function."""
    if first == "zero" and (second == "zero" or isinstance(second, Dimension)):
        return second
    if isinstance(first, Dimension) and second in (first, "zero"):
        return first
    values = {"action": Phrase(action, name=name), "first": describe(first), "second": describe(second)}
    raise FormulaError(Phrase("dimension mismatch: {action} {first} and {second}", values))


def infer(node: Expression, names: Names) -> Type:
    op = node.op
    if op == "each":
        return _each(node, names)
    if op in SEARCHES:
        return _search(node, names)
    if op == "before":
        return agree(names.type_before(node.args[0].name), infer(node.args[1], names), "before() is given")
    types = [infer(arg, names) for arg in node.args]
    match op:
        case "number":
            return NONE if node.number else "zero"
        case "amount":
            return KINDS[node.name].dimension
        case "word":
            return Choice((node.name,))
        case "name":
            return names.type_of(node.name)
        case "given" | "count":
            names.require_field(node.name, is_list=op == "count")
            return "condition" if op == "given" else NONE
        case "limited":
            return "condition"
        case "truth" | "and" | "or" | "not":
            _conditions(*types)
            return "condition"
        case "add" | "sub":
            return agree(types[0], types[1], "the formula adds")
        case "point":
            return agree(types[0], types[1], "a point has")
        case "neg":
            return _dimension(types[0])
        case "mul":
            return _dimension(types[0]) * _dimension(types[1])
        case "div":
            return _dimension(types[0]) / _dimension(types[1])
        case "pow":
            return _power(node, types[0], types[1])
        case "if":
            _conditions(types[0])
            return agree(types[1], types[2], "the two branches give")
        case "under":
            return types[0]
        case "lookup" | "interpolated":
            return names.type_of_lookup(node.name, types[0])
        case "series":
            return names.type_of_series(node.name, types)
        case "call":
            return _call(node.name, types) if node.name in FUNCTIONS else names.type_of_call(node.name, types)
    assert op in COMPARISONS
    _compare(node, types[0], types[1])
    return "condition"


def _dimension(found: Type) -> Dimension:
    if found == "zero":
        return NONE
    if not isinstance(found, Dimension):
        raise FormulaError(Phrase("expected a number, found {found}", found=describe(found)))
    return found


def _conditions(*types: Type) -> None:
    for found in types:
        if found != "condition":
            raise FormulaError(Phrase("expected a condition, found {found}", found=describe(found)))


def _compare(node: Expression, left: Type, right: Type) -> None:
    if isinstance(left, Choice) and isinstance(right, Choice) and node.op in ("eq", "ne"):
        word, field = (left, right) if node.args[0].op == "word" else (right, left)
        if not set(word.options) & set(field.options):
            raise FormulaError(f"{quoted(word.options[0])} is no option; {suggestion(word.options[0], field.options)}")
    else:
        agree(left, right, "the formula compares")


def _power(node: Expression, base: Type, exponent: Type) -> Dimension:
    agree(NONE, exponent, "an exponent must be")
    if _dimension(base) == NONE:
        return NONE
    if any(part.op not in ("number", "neg", "add", "sub", "mul", "div", "pow") for part in walk(node.args[1])):
        raise FormulaError(
            Phrase("dimension mismatch: {base} can only be raised to a constant power", base=describe(base))
        )
    power = float(evaluate(node.args[1], {}))
    result = _dimension(base) ** power if abs(power) <= 100 else None
    if result is None or max(abs(result.length), abs(result.force), abs(result.time)) > 100:
        raise FormulaError(Phrase("the exponent is out of range"))
    return result


def _call(name: str, types: list[Type]) -> Type:
    function = FUNCTIONS[name]
    if function.dimension == "root":
        return _dimension(types[0]) ** 0.5
    common: Type = NONE if function.dimension == "pure" else "zero"
    for found in types:
        common = agree(common, found, "{name}() is given" if function.dimension == "same" else "{name}() mixes", name)
    return common


def _kinds_picked(kept: Expression, kind: str) -> tuple[str, ...]:
    """Those that a loop's filter names, as in load.kind in ('force', 'drop'); none if it may keep any."""
    if kept.op == "or":
        left, right = (_kinds_picked(each, kind) for each in kept.args)
        return left + right if left and right else ()
    is_pick = kept.op == "eq" and kept.args[0].name == kind and kept.args[1].op == "word"
    return (kept.args[1].name,) if is_pick else ()


def _each(node: Expression, names: Names) -> Type:
    body, item, source, kept = node.args
    inner = names.with_item(item.name, source.name, _kinds_picked(kept, f"{item.name}.kind"))
    found = infer(body, inner)
    _conditions(infer(kept, inner))
    if node.name in ("any", "all"):
        _conditions(found)
        return found
    return agree("zero", found, f"{node.name}() is given")


def _search(node: Expression, names: Names) -> Dimension:
    inner = names.with_variable(node.name)
    along, body = inner.type_of(node.name), _dimension(infer(node.args[0], inner))
    for point in node.args[1:]:
        agree(along, infer(point, names), f"{node.op}() runs between")
    if node.op in ("self_gap", "greatest_over"):
        return body
    return _dimension(along) * body if node.op == "integral" else _dimension(along)

"""Exact tidying for display: P L²(3L − L)/(6EI) becomes P L³/(3EI).

Like terms are collected and like factors cancelled, in rational arithmetic. Nothing is expanded, so a formula that
does not collapse keeps the form its author gave it.
"""

from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from designcheck.formulas.tree import ZERO, Expression, chain, number, walk, with_args

_SPECIAL_VALUES = {("ln", 1.0): 0, ("sin", 0.0): 0, ("cos", 0.0): 1, ("sqrt", 0.0): 0, ("abs", 0.0): 0, ("exp", 0.0): 1}
_FITS_IN_A_NUMERATOR = 9  # nodes
_LARGEST_COEFFICIENT = 10**6


class _Term(NamedTuple):
    coefficient: Fraction
    powers: dict[Expression, int]


@lru_cache(maxsize=4096)
def tidy(node: Expression) -> Expression:
    try:
        return _build(_terms(node))
    except (ZeroDivisionError, OverflowError):
        return node


def _constant(value: float) -> list[_Term]:
    return [_Term(Fraction(int(value)), {})] if value else []


def _atom(node: Expression) -> list[_Term]:
    return [_Term(Fraction(1), {node: 1})]


def _terms(node: Expression) -> list[_Term]:
    op, args = node.op, node.args
    if op == "number" and node.number == int(node.number) and node.number < _LARGEST_COEFFICIENT:
        return _constant(node.number)
    if op == "add":
        return _collected(_terms(args[0]) + _terms(args[1]))
    if op == "sub":
        return _collected(_terms(args[0]) + _negated(_terms(args[1])))
    if op == "neg":
        return _negated(_terms(args[0]))
    if op in ("mul", "div"):
        return _product(_terms(args[0]), _terms(args[1]), 1 if op == "mul" else -1)
    if op == "pow" and args[1].op == "number" and args[1].number in range(1, 10):
        base = _terms(args[0])
        if not _is_ratio(base):
            return _product(_constant(1), base, int(args[1].number))
    node = with_args(node, tidy)
    if op == "call" and len(args) == 1 and node.args[0].op == "number":
        special = _SPECIAL_VALUES.get((node.name, node.args[0].number))
        return _atom(node) if special is None else _constant(special)
    return _atom(node)


def _is_ratio(terms: list[_Term]) -> bool:
    """(C/P)³ reads better than C³/P³."""
    return len(terms) == 1 and any(power < 0 for power in terms[0].powers.values())


def _negated(terms: list[_Term]) -> list[_Term]:
    return [_Term(-term.coefficient, term.powers) for term in terms]


def _collected(terms: list[_Term]) -> list[_Term]:
    alike: dict[frozenset[tuple[Expression, int]], _Term] = {}
    for term in terms:
        key = frozenset(term.powers.items())
        earlier = alike.get(key)
        alike[key] = _Term(earlier.coefficient + term.coefficient, earlier.powers) if earlier else term
    return [term for term in alike.values() if term.coefficient]


def _product(left: list[_Term], right: list[_Term], power: int) -> list[_Term]:
    """left × right^power"""
    if not right and power < 0:
        raise ZeroDivisionError
    if not left or not right:
        return []
    if right == _constant(1):
        return left
    if left == _constant(1) and power == 1:
        return right
    (first,), (second,) = (terms if len(terms) == 1 else _atom(_build(terms)) for terms in (left, right))
    powers = dict(first.powers)
    for atom, exponent in second.powers.items():
        powers[atom] = powers.get(atom, 0) + exponent * power
    coefficient = first.coefficient * second.coefficient**power
    if max(abs(coefficient.numerator), coefficient.denominator) > 2**53:
        raise OverflowError
    powers = {atom: exponent for atom, exponent in powers.items() if exponent}
    if coefficient == 1 and list(powers.values()) == [1] and (only := next(iter(powers))).op in ("add", "sub"):
        return _terms(only)  # all round the bracket has cancelled
    return [_Term(coefficient, powers)]


def _build(terms: list[_Term]) -> Expression:
    if not terms:
        return ZERO
    whole = _magnitude(terms[0]) if terms[0].coefficient > 0 else Expression("neg", (_magnitude(terms[0]),))
    for term in terms[1:]:
        whole = Expression("add" if term.coefficient > 0 else "sub", (whole, _magnitude(term)))
    return whole


def _magnitude(term: _Term) -> Expression:
    def factors(coefficient: int, sign: int) -> list[Expression]:
        powers = [(atom, power * sign) for atom, power in term.powers.items() if power * sign > 0]
        powers.sort(key=lambda pair: bool(pair[0].args))  # brackets and functions come last
        raised = [atom if power == 1 else Expression("pow", (atom, number(power))) for atom, power in powers]
        return [number(coefficient)] * (coefficient != 1) + raised

    top, bottom = factors(abs(term.coefficient.numerator), 1), factors(term.coefficient.denominator, -1)
    if not bottom:
        return chain("mul", top or [number(1)])
    beside = [factor for factor in top if _is_bulky(factor)]
    above = [factor for factor in top if factor not in beside] or [number(1)]
    return chain("mul", [Expression("div", (chain("mul", above), chain("mul", bottom))), *beside])


def _is_bulky(factor: Expression) -> bool:
    def size(node: Expression) -> int:
        return 1 + sum(map(size, node.args))

    return size(factor) > _FITS_IN_A_NUMERATOR or any(node.op in ("div", "if", "integral") for node in walk(factor))

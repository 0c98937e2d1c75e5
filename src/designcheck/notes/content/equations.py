"""The parts of a note's lines: amounts, formulas in symbols, and the equals signs between them."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from designcheck.base import rich_text as rich
from designcheck.base.rich_text import Rich, plain
from designcheck.formulas.tree import SEARCHES, Expression, walk
from designcheck.formulas.typeset import Chunk, flowing, number_text, typeset
from designcheck.notes.content import arithmetic
from designcheck.notes.content.naming import symbol_of
from designcheck.quantities.printing import DIGITS, Amount, Style
from designcheck.registry.binding import Binder

LINE_WIDTH = 37  # em that a line has for all but its result; past it, the numbers start a line of their own
_ITEM = re.compile(r"([\w.]+)\[(\d+)\]\.")

Part = Sequence[Chunk]  # what stands between two equals signs


class Item(NamedTuple):
    """Of a tabulated list. A formula written for it calls it j, and so holds for the others like it."""

    holder: str
    number: int


def item_of(path: str) -> Item | None:
    found = _ITEM.match(path)
    return Item(found[1], int(found[2])) if found else None


@lru_cache(maxsize=256)
def amount_text(amount: Amount, style: Style, digits: int = DIGITS) -> Rich:
    unit, text = style.unit(amount.kind), number_text(style.shown(*amount), digits, style)
    return f"{text}\xa0{unit}" if unit not in ("", "°") else text + unit


def full_amount_text(amount: Amount, style: Style) -> Rich:
    return amount_text(amount, style, style.exact_digits(amount))


def inline(part: Part) -> str:
    return part[0].text if len(part) == 1 else " ".join([chunk.text for chunk in part])


def width_of(part: Part) -> float:
    return sum([chunk.width + 0.3 for chunk in part])


def equation(parts: Sequence[Part], ending: str = "") -> Rich:
    if sum(map(width_of, parts)) + len(parts) <= LINE_WIDTH:  # the usual case, and far quicker to lay out as one run
        return rich.whole(" = ".join(map(inline, parts))) + ending
    head, *others = parts
    signed = [flowing([Chunk(f"= {first.text}", 0), *rest]) for first, *rest in others]
    return f"{flowing(head)} {rich.BREAK.join(signed)}{ending}"


def ending_in(result: Rich, sign: str = "=") -> Rich:
    return " " + rich.whole(f"{sign} {rich.bold(result)}")


def general_symbol(binder: Binder, path: str, style: Style, mark: str = "j") -> str:
    base = style.say(binder.locate(path)[0].symbol)
    return f"{base},{mark}" if "_" in base else f"{base}_{mark}"


@lru_cache(maxsize=4096)
def in_symbols(node: Expression, binder: Binder, style: Style, flat: bool = False, item: Item | None = None) -> Part:
    """The same for every component of a shape."""

    def symbol(path: str, item: Item | None) -> str:
        own = item_of(path)
        if item and own and own.holder == item.holder and item.number - own.number in (0, 1):
            return general_symbol(binder, path, style, "j" if own == item else "j−1")
        return symbol_of(binder, path, style)

    def converted(node: Expression, item: Item | None) -> Expression:
        if node.op == "over" and (general := over_items(node)):
            return general
        if node.op == "interpolated":
            return Expression("symbol", (converted(node.args[0], item),), node.name.partition(".")[2])
        if node.op == "series":
            column = node.name.partition("\n")[0].partition(".")[2]
            return Expression("symbol", tuple(converted(arg, item) for arg in node.args), column)
        if node.op == "origin" and item:
            return Expression("symbol", (), general_symbol(binder, node.name, style, "j−1"))
        args = tuple(converted(arg, item) for arg in node.args)
        if node.op in ("name", "symbol"):
            return Expression("symbol", args, symbol(node.name, item))
        if node.op == "variable" or node.op in SEARCHES:
            variable = binder.pack.variables[node.name.partition("#")[0]].symbol
            return Expression(node.op if args else "symbol", args, variable)
        return node._replace(args=args)

    def over_items(node: Expression) -> Expression | None:
        """One term for all, if they differ only in their item."""
        aggregate, holder = node.name.split()
        terms = list(node.args)
        while aggregate == "next" and terms[-1].op == "if":
            terms[-1:] = terms[-1].args[1:]
        general = set()
        for term in terms:
            items = (item_of(each.name) for each in walk(term))
            general.add(converted(term, max((each for each in items if each and each.holder == holder), default=None)))
        if len(general) > 1 or len(terms) < 2:
            return None
        sign = {"sum": "Σ"}.get(aggregate, aggregate)
        return general.pop() if aggregate == "next" else Expression("aggregate", (general.pop(),), sign)

    return typeset(arithmetic.rounded_constants(converted(node, item), style), style, flat=flat)


def where_greatest(search: Expression, symbols: Callable[[Expression], Part], style: Style) -> str:
    along = Expression("variable", name=search.name)
    curve, start, end, variable = (inline(symbols(each)) for each in (*search.args[:3], along))
    words = [plain(style.say(each)) for each in ("where", "is greatest, for")]
    return f"{words[0]} {curve} {words[1]} " + "\xa0≤\xa0".join((start, variable, end))

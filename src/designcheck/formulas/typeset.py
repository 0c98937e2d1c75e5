"""A tree as rich text, with real fractions, powers and roots.

Names have been replaced by then: with `symbol` nodes for the line of symbols, with `amount` nodes for the numbers.
A formula is cut into chunks that stay whole, so a line breaks only before an operator, and never beside a bracket.
"""

from collections.abc import Sequence
from functools import cache, lru_cache, reduce
from typing import NamedTuple

from designcheck.base import rich_text as rich
from designcheck.base.rich_text import Rich, plain
from designcheck.formulas.tree import COMPARISONS, Expression, written_out
from designcheck.quantities.kinds import PRINTED_KINDS
from designcheck.quantities.printing import MOST_DIGITS, Style, split_number

# How tightly a piece holds together. A slash is weaker than a product, so a/b never stands bare beside a factor.
_CONDITION, _SUM, _SLASH, _SIGNED, _PRODUCT, _FRACTION, _POWER, _ATOM = range(8)
_NO_BREAK = "\xa0"
# Widths are estimates, in em.
_CHARACTER = 0.52
_SMALL = 0.72  # of a subscript or an exponent
_WHOLE_SUM = 9  # a sum up to this width is not broken...
_WHOLE_PRODUCT = 24  # ...nor a product up to this
_FLAT = 30  # a quotient of numbers up to this width takes a slash: its symbols have shown its form
_WIDEST = 33  # for a fraction or a root, which cannot break: a wider one is written with a slash or a power


class Chunk(NamedTuple):
    text: Rich
    width: float


class _Piece(NamedTuple):
    chunks: tuple[Chunk, ...]
    binding: int = _ATOM
    tall: bool = False
    starts_with_digit: bool = False  # or with a fraction: written beside a factor, it would join it

    @property
    def width(self) -> float:
        return sum([chunk.width for chunk in self.chunks])

    @property
    def text(self) -> Rich:
        return " ".join([chunk.text for chunk in self.chunks])


def typeset(node: Expression, style: Style, times_sign: bool = False, flat: bool = False) -> tuple[Chunk, ...]:
    """`times_sign` writes every product with ×, as numbers with units need; `flat`, every quotient with a slash."""
    return _Typesetter(style, times_sign).piece(node, 2 if flat else 0).chunks


def flowing(chunks: Sequence[Chunk]) -> str:
    """Text that may break between the chunks only."""
    return " ".join(rich.whole(chunk.text) for chunk in chunks)


def symbol_text(symbol: str) -> str:
    """σ_max is an italic σ with an upright subscript."""
    base, _, subscript = symbol.partition("_")
    return rich.italic(plain(base)) + (rich.sub(plain(subscript)) if subscript else "")


def number_text(value: float, digits: int, style: Style) -> str:
    mantissa, exponent = split_number(value, digits)
    return style.localised(mantissa) + ("×10" + rich.sup(style.localised(str(exponent))) if exponent else "")


def _whole(
    text: Rich, width: float, binding: int = _ATOM, tall: bool = False, starts_with_digit: bool = False
) -> _Piece:
    return _Piece((Chunk(text, width),), binding, tall, starts_with_digit)


@cache
def _text(text: str) -> _Piece:
    return _whole(plain(text), len(text) * _CHARACTER)


def _glued(*pieces: _Piece, binding: int = _ATOM) -> _Piece:
    chunks = list(pieces[0].chunks)
    for piece in pieces[1:]:
        last, (first, *rest) = chunks.pop(), piece.chunks
        chunks += [Chunk(last.text + first.text, last.width + first.width), *rest]
    return _Piece(tuple(chunks), binding, any(piece.tall for piece in pieces), pieces[0].starts_with_digit)


def _joined(left: _Piece, sign: str, right: _Piece, binding: int, whole_up_to: float) -> _Piece:
    """With a break before the sign, unless all of it is narrow."""
    signed = _glued(_text(f"{sign}{_NO_BREAK}"), right) if sign else right
    joined = _Piece(left.chunks + signed.chunks, binding, left.tall or right.tall, left.starts_with_digit)
    if joined.width <= whole_up_to:
        return _whole(joined.text, joined.width + _CHARACTER / 2, *joined[1:])
    return joined


def _fenced(piece: _Piece, fences: str = "()") -> _Piece:
    opening, closing = (_whole(rich.marked("tall", fence) if piece.tall else fence, 0.35) for fence in fences)
    return _glued(opening, piece, closing)


def _at_least(piece: _Piece, binding: int) -> _Piece:
    return piece if piece.binding >= binding else _fenced(piece)


def _raised(base: _Piece, exponent: _Piece) -> _Piece:
    base = _at_least(base, _ATOM)
    return _glued(base, _whole(rich.sup(exponent.text, base.tall), exponent.width * _SMALL), binding=_POWER)


@lru_cache(maxsize=1024)
def _amount(node: Expression, style: Style) -> _Piece:
    """The value is printed in full: whoever made the node has rounded it."""
    kind = PRINTED_KINDS[node.name or "ratio"]
    value = style.shown(node.number, kind)
    digits, unit = number_text(abs(value), MOST_DIGITS - 1, style), style.unit(kind)
    text = f"{digits}{_NO_BREAK * (unit != '°')}{unit}" if unit else digits.removeprefix("1×")
    width = (len(rich.unmarked(digits)) + len(unit) * 1.3) * _CHARACTER
    if value < 0:
        return _whole(f"−{text}", width + _CHARACTER, _SIGNED)
    return _whole(text, width, _PRODUCT if unit or "×" in digits else _ATOM, starts_with_digit=True)


class _Typesetter:
    def __init__(self, style: Style, times_sign: bool) -> None:
        self.style = style
        self.times_sign = times_sign

    def piece(self, node: Expression, level: int) -> _Piece:
        """`level` counts the fractions round the node. Inside one, or in an exponent, a quotient takes a slash."""
        op = node.op
        if op in ("number", "amount"):
            return _amount(node, self.style)
        if op == "pow":
            return _raised(self.piece(node.args[0], level), self.piece(node.args[1], 2))
        if op == "div":
            return self.quotient(node, level)
        if op == "integral":
            return self.integral(node, level)
        if op == "greatest_over":
            body, start, end = (self.piece(arg, 2 if index else level) for index, arg in enumerate(node.args[:3]))
            bounds = f"{_NO_BREAK}≤{_NO_BREAK}".join((start.text, symbol_text(node.name), end.text))
            head = _whole(f"max{rich.sub(bounds)}{_NO_BREAK}", 2 + (start.width + end.width + 3) * _SMALL)
            return _glued(head, _at_least(body, _PRODUCT), binding=_SLASH)
        if op == "if":
            return self.cases(node, level)
        if op in ("over", "origin"):
            return self.piece(written_out(node), level)
        args = [self.piece(arg, level) for arg in node.args]
        if op == "aggregate":
            head = _whole(f"{node.name}{rich.sub('j')}{_NO_BREAK}", 1 + len(node.name) * _CHARACTER)
            return _glued(head, _at_least(args[0], _PRODUCT), binding=_SLASH)
        if op == "point":
            return self.function(_text(""), args)
        if op == "word":  # a name from a spec
            return _text(node.name)
        if op == "symbol":
            base, _, subscript = node.name.partition("_")
            symbol = _whole(symbol_text(node.name), (len(base) + len(subscript) * _SMALL) * _CHARACTER)
            return self.function(symbol, args) if args else symbol
        if op == "call":
            return self.call(node.name, args)
        if op == "mul":
            left, right = _at_least(args[0], _SIGNED), _at_least(args[1], _PRODUCT)
            sign = "×" if self.times_sign or right.starts_with_digit else ""
            return _joined(left, sign, right, min(left.binding, _PRODUCT), _WHOLE_PRODUCT)
        if op in ("add", "sub"):
            is_signed = args[1].chunks[0].text.startswith("−")
            right = _fenced(args[1]) if is_signed or (op == "sub" and args[1].binding <= _SUM) else args[1]
            return _joined(args[0], "+" if op == "add" else "−", right, _SUM, _WHOLE_SUM)
        if op == "neg":
            return _glued(_text("−"), _at_least(args[0], _PRODUCT), binding=_SIGNED)
        if op in COMPARISONS:
            return _joined(args[0], COMPARISONS[op], args[1], _SUM, _WHOLE_PRODUCT)
        if op == "not":
            return _glued(self.word("not"), _fenced(args[0]), binding=_SUM)
        if op == "truth":
            return self.word("yes" if node.number else "no")
        assert op in ("and", "or"), op
        return _joined(_at_least(args[0], _SUM), self.style.say(op), _at_least(args[1], _SUM), _CONDITION, 0)

    def word(self, text: str) -> _Piece:
        return _text(self.style.say(text))

    def quotient(self, node: Expression, level: int) -> _Piece:
        top, bottom = (self.piece(arg, level + 1) for arg in node.args)
        width = max(top.width, bottom.width) + 0.6
        is_simple = not any(arg.args for arg in node.args) or (self.times_sign and top.width + bottom.width <= _FLAT)
        if (
            not is_simple
            and width <= _WIDEST
            and (level == 0 or (level == 1 and top.width + bottom.width > _WHOLE_PRODUCT))
        ):
            text = rich.paired("fraction", top.text, bottom.text)
            return _whole(text, width, _FRACTION, tall=True, starts_with_digit=True)
        top, bottom = _at_least(top, _PRODUCT), _at_least(bottom, _POWER)
        if top.width + bottom.width <= _WHOLE_PRODUCT:
            return _glued(top, _text("\xa0/\xa0" if self.times_sign else "/"), bottom, binding=_SLASH)
        return _joined(top, "/", bottom, _SLASH, 0)

    def function(self, name: _Piece, args: list[_Piece]) -> _Piece:
        separator = _text(";" if self.style.decimal_sign == "," else ",")
        inside = reduce(lambda left, right: _joined(_glued(left, separator), "", right, _ATOM, _WHOLE_SUM), args)
        return _glued(name, _fenced(inside), binding=_POWER)

    def call(self, name: str, args: list[_Piece]) -> _Piece:
        if name == "pi":
            return _text("π")
        if name == "abs" and "|" not in args[0].text:  # bars within bars could be paired in two ways
            return _fenced(args[0], "||")
        if name == "sqrt" and args[0].width > _WIDEST:
            return _raised(args[0], _text("1/2"))
        if name == "sqrt":
            sign = rich.marked("tall", "√") if args[0].tall else "√"
            return _whole(sign + rich.marked("radicand", args[0].text), args[0].width + 0.8, _POWER, args[0].tall)
        return self.function(_text(name), args)

    def integral(self, node: Expression, level: int) -> _Piece:
        start, end = (self.piece(arg, 2) for arg in node.args[1:3])
        bounds = rich.paired("bounds", end.text, start.text)
        sign = _whole(rich.marked("tall", "∫") + bounds, 0.7 + max(start.width, end.width), tall=True)
        differential = _whole(f"{_NO_BREAK}d{symbol_text(node.name)}", 1.3)
        return _glued(sign, _at_least(self.piece(node.args[0], level), _PRODUCT), differential, binding=_SUM)

    def cases(self, node: Expression, level: int) -> _Piece:
        rows = []
        while node.op == "if":
            condition, value, node = node.args
            rows.append((self.piece(value, level), _glued(self.word("if"), _text(" "), self.piece(condition, 2))))
        rows.append((self.piece(node, level), self.word("otherwise")))
        text = rich.cases((flowing(value.chunks), when.text) for value, when in rows)
        width = min(max(value.width + when.width for value, when in rows) + 1.5, _WIDEST)
        return _whole(text, width, _POWER, tall=True)

"""A tree as HTML with real fractions, powers and roots. templates/equations.css lays it out.

Names have been replaced by then: with `symbol` nodes for the line of symbols, with `amount` nodes for the numbers.
"""

from html import escape
from typing import NamedTuple

from designcheck.formulas.tree import COMPARISONS, Expression
from designcheck.quantities.kinds import KINDS
from designcheck.quantities.printing import MOST_DIGITS, Style, split_number

_CONDITION, _SUM, _SIGNED, _PRODUCT, _FRACTION, _POWER, _ATOM = range(7)
_NO_BREAK = "\xa0"


class _Piece(NamedTuple):
    html: str
    binding: int
    tall: bool = False
    starts_with_digit: bool = False  # or with a fraction: written beside a factor, it would join it


def typeset(node: Expression, style: Style, times_sign: bool = False) -> str:
    """`times_sign` writes every product with ×, as numbers with units need."""
    return _Typesetter(style, times_sign).piece(node, 0).html


def symbol_html(symbol: str) -> str:
    """σ_max is an italic σ with an upright subscript."""
    base, _, subscript = symbol.partition("_")
    return f"<i>{escape(base)}</i>" + (f"<sub>{escape(subscript)}</sub>" if subscript else "")


def number_html(value: float, digits: int, style: Style) -> str:
    mantissa, exponent = split_number(value, digits)
    return style.localised(mantissa) + (f"×10<sup>{style.localised(str(exponent))}</sup>" if exponent else "")


def _fenced(piece: _Piece, fences: str = "()") -> _Piece:
    opening, closing = (f'<span class="tall">{fence}</span>' if piece.tall else fence for fence in fences)
    return _Piece(f"{opening}{piece.html}{closing}", _ATOM, piece.tall)


def _at_least(piece: _Piece, binding: int) -> _Piece:
    return piece if piece.binding >= binding else _fenced(piece)


def _joined(left: _Piece, joint: str, right: _Piece, binding: int) -> _Piece:
    return _Piece(f"{left.html}{joint}{right.html}", binding, left.tall or right.tall, left.starts_with_digit)


class _Typesetter:
    def __init__(self, style: Style, times_sign: bool) -> None:
        self.style = style
        self.times_sign = times_sign

    def piece(self, node: Expression, level: int) -> _Piece:
        """`level` counts the fractions round the node; the third level, and any exponent, uses a slash."""
        op = node.op
        if op in ("number", "amount"):
            return self.amount(node)
        if op == "pow":
            return self.power(node, level)
        if op == "div":
            return self.quotient(node, level)
        if op in ("integral", "peak_at"):
            return self.search(node, level)
        if op == "if":
            return self.cases(node, level)
        args = [self.piece(arg, level) for arg in node.args]
        if op == "symbol":
            return self.function(symbol_html(node.name), args) if args else _Piece(symbol_html(node.name), _ATOM)
        if op == "call":
            return self.call(node.name, args)
        if op == "mul":
            return self.product(*args)
        if op in ("add", "sub"):
            right = _at_least(args[1], _PRODUCT) if op == "sub" or args[1].html.startswith("−") else args[1]
            return _joined(args[0], f" {'+' if op == 'add' else '−'}{_NO_BREAK}", right, _SUM)
        if op == "neg":
            return _joined(_Piece("−", _ATOM), "", _at_least(args[0], _PRODUCT), _SIGNED)
        if op in COMPARISONS:
            return _joined(args[0], f"{_NO_BREAK}{escape(COMPARISONS[op])}{_NO_BREAK}", args[1], _SUM)
        if op == "not":
            return _joined(_Piece(self.word("not"), _ATOM), " ", _fenced(args[0]), _SUM)
        assert op in ("and", "or"), op
        return _joined(_at_least(args[0], _SUM), f" {self.word(op)} ", _at_least(args[1], _SUM), _CONDITION)

    def word(self, text: str) -> str:
        return escape(self.style.say(text))

    def amount(self, node: Expression) -> _Piece:
        """The value is printed in full: whoever made the node has rounded it."""
        kind = KINDS[node.name or "ratio"]
        value = node.number / self.style.factor(kind)
        digits = number_html(abs(value), MOST_DIGITS - 1, self.style)
        unit = self.style.unit(kind)
        html = f"{digits}{_NO_BREAK}{escape(unit)}" if unit else digits
        if unit or "×" in digits:
            html = f'<span class="q">{html}</span>' if "/" in unit or "<" in digits else html
        if value < 0:
            return _Piece(f"−{html}", _SIGNED)
        return _Piece(html, _PRODUCT if unit or "×" in digits else _ATOM, starts_with_digit=True)

    def product(self, left: _Piece, right: _Piece) -> _Piece:
        left, right = _at_least(left, _SIGNED), _at_least(right, _PRODUCT)
        joint = f" ×{_NO_BREAK}" if self.times_sign or right.starts_with_digit else _NO_BREAK
        return _joined(left, joint, right, min(left.binding, _PRODUCT))

    def quotient(self, node: Expression, level: int) -> _Piece:
        top, bottom = (self.piece(arg, level + 1) for arg in node.args)
        if level >= 2:
            slashed = _joined(_at_least(top, _PRODUCT), "/", _at_least(bottom, _POWER), _SIGNED)
            # Weaker than a product, so that a/b never stands bare beside another factor.
            return slashed._replace(binding=_SUM)
        html = f'<span class="frac"><span class="num">{top.html}</span><span class="den">{bottom.html}</span></span>'
        return _Piece(html, _FRACTION, tall=True, starts_with_digit=True)

    def power(self, node: Expression, level: int) -> _Piece:
        base = _at_least(self.piece(node.args[0], level), _ATOM)
        exponent = self.piece(node.args[1], 2)
        opening = '<sup class="high">' if base.tall else "<sup>"
        return _Piece(f"{base.html}{opening}{exponent.html}</sup>", _POWER, base.tall, base.starts_with_digit)

    def function(self, name: str, args: list[_Piece]) -> _Piece:
        separator = "; " if self.style.decimal_sign == "," else ", "
        inside = _Piece(separator.join(arg.html for arg in args), _ATOM, any(arg.tall for arg in args))
        return _joined(_Piece(name, _ATOM), "", _fenced(inside), _POWER)

    def call(self, name: str, args: list[_Piece]) -> _Piece:
        if name == "pi":
            return _Piece("π", _ATOM)
        if name == "abs":
            return _fenced(args[0], "||")
        if name == "sqrt":
            sign = '<span class="tall">√</span>' if args[0].tall else "√"
            html = f'<span class="root">{sign}<span class="radicand">{args[0].html}</span></span>'
            return _Piece(html, _POWER, args[0].tall)
        return self.function(name, args)

    def search(self, node: Expression, level: int) -> _Piece:
        variable = symbol_html(node.name)
        start, end = (self.piece(arg, 2).html for arg in node.args[1:3])
        body = self.piece(node.args[0], level)
        if node.op == "peak_at":
            stretch = _NO_BREAK.join((start, "≤", variable, "≤", end))
            return _Piece(f"{self.word('place of the greatest')} {body.html} {self.word('for')} {stretch}", _SUM)
        bounds = f'<span class="bounds"><span>{end}</span><span>{start}</span></span>'
        html = f'<span class="tall">∫</span>{bounds}{_at_least(body, _PRODUCT).html}{_NO_BREAK}d{variable}'
        return _Piece(html, _SUM, tall=True)

    def cases(self, node: Expression, level: int) -> _Piece:
        rows = []
        while node.op == "if":
            condition, value, node = node.args
            when = f"{self.word('if')} {self.piece(condition, 2).html}"
            rows.append(f'{self.piece(value, level).html} <span class="when">{when}</span>')
        rows.append(f'{self.piece(node, level).html} <span class="when">{self.word("otherwise")}</span>')
        return _Piece(f'<span class="cases">{"".join(f"<span>{row}</span>" for row in rows)}</span>', _POWER, True)

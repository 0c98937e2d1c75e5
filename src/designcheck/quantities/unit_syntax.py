"""A unit's spelling split into names and powers: N/mm², in-lb, N.m, 1/min."""

import re

from designcheck.base.diagnostics import quoted
from designcheck.base.sentences import Sentence
from designcheck.quantities.dimension import QuantityError
from designcheck.quantities.spellings import PHRASES

Factors = list[tuple[str, int]]

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SIGNS = str.maketrans(
    dict.fromkeys("−–‐‑‒－", "-")
    | dict.fromkeys("\t\xa0\u2002\u2003\u2007\u2008\u2009\u200a\u202f", " ")
    | dict.fromkeys("·⋅∙•×", "*")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("′’‘ʼ", "'")
    | dict.fromkeys("⁄∕", "/")
    | {"μ": "µ", "º": "°", "˚": "°", "＋": "+", "℃": "°C", "℉": "°F", "\u212a": "K", "∆": "Δ"}
)
_FACTOR = re.compile(r"""([^\W\d]+|[%‰°"'])(?: ?(?:\^|\*\*) ?(?:\(([+-]?\d)\)|([+-]?\d))|(-?\d))?(?!\d)""")
_WATER_COLUMN = re.compile(r"(mm|cm|m|in|ft)\.? ?(?:H[2₂]O|w\.?[cg]\.?|CE|(?-i:WS))", re.IGNORECASE)
_DEGREE = re.compile(r"(Δ ?)?(?:° ?|\bdeg(?:rees?|rés?)?\.? ?)(C|F|K|R|Celsius|Fahrenheit)\b", re.IGNORECASE)
_JOINT = re.compile(r" ?(/| per | par ) ?|\.? ?[*.-] ?| ")


def plain_signs(text: str) -> str:
    """Typographic signs as keyboard ones. NFKC would not do: it turns 10⁵ into 105."""
    if not text.isascii():
        text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)
    return " ".join(filter(None, text.translate(_SIGNS).replace("''", '"').split(" ")))


def split_unit(spelling: str) -> Factors:
    """Read from left to right, so N/mm²·m/s is a pressure times a speed."""
    text = PHRASES.get(spelling.lower(), spelling)
    if column := _WATER_COLUMN.fullmatch(text):
        return [(f"{column[1].lower()}WC", 1)]
    text = re.sub(r"^(mm|in)\.? Hg$", r"\1Hg", re.sub(r"\bcu\.? ?(in|ft)\b", r"\1^3", text))
    text = re.sub(r"\bsq\.? ?(in|ft)\b", r"\1^2", text).replace("./", "/").removesuffix(".")
    text = _DEGREE.sub(_degree_name, text)
    text = re.sub(r"^1 ?(?=/)", "", text)
    factors, end = _product(text, 0) if text else ([], 0)
    scaled = len(factors) > 1 and any(name in "%‰" for name, _ in factors)
    if end < len(text) or len(factors) > 6 or scaled:
        raise QuantityError(Sentence("{unit} is not a unit", unit=quoted(spelling)))
    return factors


def _degree_name(found: re.Match[str]) -> str:
    letter = found[2][0].upper()
    return "K" if letter == "K" else f"{'delta_' if found[1] else ''}deg{letter}"


def _product(text: str, at: int) -> tuple[Factors, int]:
    factors: Factors = []
    sign, end = 1, at
    if leading := re.compile("/ ?").match(text, at):
        sign, at = -1, leading.end()
    while True:
        if text.startswith("(", at):
            inner, close = _product(text, at + 1)
            if not inner or not text.startswith(")", close):
                return factors, end
            factors += [(name, power * sign) for name, power in inner]
            end = close + 1
        elif found := _FACTOR.match(text, at):
            factors.append((found[1], sign * int(found[2] or found[3] or found[4] or 1)))
            end = found.end()
        else:
            return factors, end
        joint = _JOINT.match(text, end)
        if not joint:
            return factors, end
        sign, at = -1 if joint[1] else 1, joint.end()

"""An expression as an engineer types it, with its quantities and names taken out for the packs' parser."""

import re
from collections.abc import Callable
from typing import NamedTuple, Protocol

from designcheck.base import limits
from designcheck.base.diagnostics import quoted, suggestion
from designcheck.base.sentences import clauses
from designcheck.formulas.functions import FUNCTIONS
from designcheck.formulas.parser import parse
from designcheck.formulas.tree import COMPARISONS, Expression, FormulaError, walk
from designcheck.quantities.dimension import Dimension, QuantityError
from designcheck.quantities.kinds import KINDS
from designcheck.quantities.printing import Phrase
from designcheck.quantities.reader import Measure
from designcheck.quantities.unit_syntax import plain_signs
from designcheck.quantities.units import resolve_unit

ALL_KINDS = tuple(KINDS)
WORDS = frozenset({"if", "else", "and", "or", "not", *FUNCTIONS})

_WORD = r"[^\W\d]\w*"
_FACTOR = r"""(?:°?[^\W\d]+|[%‰°"'])(?:(?:\^|\*\*)-?\d(?![.,]?\d)|\d)?(?!\w)"""
_TOKEN = re.compile(
    rf"""quantity\(\ ?(?P<quote>['"])(?P<quoted>.*?)(?P=quote)\ ?\)
    |(?P<name>{_WORD}(?:\[\d+\])?(?:\.{_WORD}(?:\[\d+\])?)*)
    |(?P<number>\d+\ \d+/\d+|\d{{1,3}}(?:\ \d{{3}})+(?:[.,]\d+)?(?!\d)|(?:\d+|(?=\.\d))(?:[.,]\d+)*(?:[eE][+-]?\d+)?)
    """,
    re.VERBOSE,
)
_HYPHENATED = re.compile(r"(?<!\w)(\w+(?:-\w+)+)\.[^\W\d]")
_FRACTION = re.compile(r"\d+/\d+(?![.,]?\d)")
_FIRST_FACTOR = re.compile(rf"(?: 1/| ?/| ?){_FACTOR}")
_NEXT_FACTOR = re.compile(rf"[*/.-](?:{_FACTOR}|\([^() ]+\))")
_OPERATIONS = frozenset(
    {"number", "name", "add", "sub", "mul", "div", "pow", "neg", "call", "if", "and", "or", "not", *COMPARISONS}
)


class Context(Protocol):
    """The file in which an expression stands."""

    @property
    def has_decimal_comma(self) -> bool: ...

    def is_name(self, word: str) -> bool:
        """Of a parameter or a component."""

    def could_stand_for(self, word: str, dimension: Dimension) -> bool:
        """Whether a parameter of that name may have that dimension."""


class Parsed(NamedTuple):
    tree: Expression  # its operands are the names _0, _1 and so on
    operands: tuple[str | Measure, ...]


def operand_name(index: int) -> str:
    return f"_{index}"


def parse_expression(typed: str, context: Context, read: Callable[[str], Measure]) -> Parsed:
    """`read` takes a number with its unit as the file writes them. Raises FormulaError."""
    if len(typed) > limits.FORMULA_CHARACTERS:
        raise FormulaError(
            Phrase("the expression is too long: the limit is {most} characters", most=limits.FORMULA_CHARACTERS)
        )
    text = plain_signs(" ".join(typed.split())).lstrip("=").strip()
    if not text:
        raise FormulaError(Phrase("nothing follows the ="))
    if re.search(r"±|\+/-", text):
        raise FormulaError(Phrase("an expression takes no tolerance; give it to a parameter, and use that"))
    for owner in _HYPHENATED.finditer(text):
        _refuse_hyphens(owner[1].split("-"), context)
    operands: list[str | Measure] = []
    plain, at = "", 0
    while found := _TOKEN.search(text, at):
        plain, at = plain + text[at : found.start()], found.end()
        operand: str | Measure
        if found["name"] and (found["name"] in WORDS or text[at:].lstrip().startswith("(")):
            if found["name"] in FUNCTIONS and context.is_name(found["name"]):
                raise FormulaError(
                    Phrase("{name} is a function, so nothing else can have that name", name=quoted(found["name"]))
                )
            if found["name"] not in WORDS:
                unknown = Phrase("{name} is no function", name=quoted(found["name"]))
                raise FormulaError(clauses(unknown, suggestion(found["name"], FUNCTIONS)))
            plain += found["name"]
            continue
        if found["number"] and re.match(r"\.[^\W\d]", text[at:]) and context.is_name(found["number"]):
            raise FormulaError(
                Phrase("an expression cannot name the id {id}: start that id with a letter", id=found["number"])
            )
        if found["name"]:
            operand = found["name"]
        elif found["quote"]:
            operand = read(found["quoted"])
        else:
            start, at, has_unit = _quantity_at(text, found, plain, context)
            plain = plain[: len(plain) - (found.start() - start)]
            operand = read(text[start:at])
            if not has_unit:
                plain += f" {operand.value!r} "
                continue
        if isinstance(operand, Measure) or operand not in operands:
            operands.append(operand)
        plain += f" {operand_name(operands.index(operand))} "
    tree = parse((plain + text[at:]).replace(";", ",").strip())
    if any(node.op not in _OPERATIONS or (node.op == "call" and node.name not in FUNCTIONS) for node in walk(tree)):
        raise FormulaError(Phrase("an expression takes arithmetic, functions, and 'a if condition else b'"))
    return Parsed(tree, tuple(operands))


def _refuse_hyphens(words: list[str], context: Context) -> None:
    """With a parameter `pre` and a component `arm`, pre-arm.length would be taken for a difference."""
    for rest in (words[first:] for first in range(len(words) - 1)):
        if context.is_name("_".join(rest)):
            values = {"id": "-".join(rest), "spelt": "_".join(rest)}
            raise FormulaError(Phrase("write the id {id} as {spelt}, or put spaces round a minus sign", values))


def _quantity_at(text: str, number: re.Match[str], before: str, context: Context) -> tuple[int, int, bool]:
    """Where it starts and ends, and whether it has a unit."""
    start, end, before = number.start(), number.end(), before.rstrip()
    if "," in number[0] and not context.has_decimal_comma and _is_among_arguments(before):
        raise FormulaError(
            Phrase("{typed} may be one number or two: put a space after a comma between two", typed=quoted(number[0]))
        )
    fraction = None if before.endswith(("/", "**")) else _FRACTION.match(text, start)
    if fraction and (after := _unit_end(text, fraction.end(), context)) > fraction.end():
        end = after  # 1/2 in
    elif (end := _unit_end(text, end, context)) == number.end():
        if (word := re.match(rf" ?({_WORD})", text[end:])) and word[1] not in WORDS:
            product = Phrase("write {number} * {name}", number=number[0], name=word[1])
            why = product if context.is_name(word[1]) else Phrase("it is no unit that is known")
            raise FormulaError(Phrase("cannot read {typed}: {why}", typed=quoted(number[0] + word[0]), why=why))
        return start, end, False
    if text[end:].lstrip().startswith("**"):
        raise FormulaError(Phrase("put {typed} in brackets to raise it to a power", typed=quoted(text[start:end])))
    # Below zero, a temperature is not the opposite of one above.
    is_negative = text[:start].endswith("-") and before[:-1].rstrip()[-1:] in "(,;<>=+-*/"
    return start - is_negative, end, True


def _is_among_arguments(before: str) -> bool:
    while (shorter := re.sub(r"\w*\([^()]*\)", "", before)) != before:
        before = shorter
    return bool(re.search(r"\b(min|max) ?\([^(]*$", before))


def _unit_end(text: str, start: int, context: Context) -> int:
    """A unit is written without spaces, and stops before a name."""
    first = _FIRST_FACTOR.match(text, start)
    word = _first_word(first[0]) if first else ""
    if not first or text[first.end() :].startswith("(") or (word in WORDS and word != "min"):
        return start
    if "/" in first[0] and not first[0].startswith(" 1") and context.is_name(word):
        return start
    dimension = _dimension(first[0])
    if dimension and context.could_stand_for(word, dimension):
        raise _ambiguous(word)
    best, end = first.end() if dimension else start, first.end()
    while factor := _NEXT_FACTOR.match(text, end):
        end = factor.end()
        is_unit = _dimension(text[start:end]) and not text[end:].startswith("(")
        if name := next(filter(context.is_name, re.findall(r"[^\W\d]+\w*", factor[0])), ""):
            if is_unit:
                raise _ambiguous(name)
            break
        best = end if is_unit else best
    return best


def _first_word(text: str) -> str:
    found = re.search(_WORD, text)
    return found[0] if found else ""


def _dimension(unit: str) -> Dimension | None:
    try:
        return resolve_unit(unit.strip(), ALL_KINDS)[0].dimension
    except QuantityError:
        return None


def _ambiguous(word: str) -> FormulaError:
    return FormulaError(
        Phrase(
            "{name} is both a unit and a name here: for the name, put an operator with spaces before it;"
            " for the unit, write the value as in quantity('5 N/m')",
            name=quoted(word),
        )
    )

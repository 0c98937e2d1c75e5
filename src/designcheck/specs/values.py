"""Single values read from their nodes, each fault recorded at its place."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TypeVar

from designcheck.base.diagnostics import Diagnostic, did_you_mean, quoted, suggestion
from designcheck.base.sentences import clauses, reason_of
from designcheck.documents.nodes import Cell, Map, Node, Seq, Text, error_in, form_of, place_of
from designcheck.quantities.dimension import QuantityError
from designcheck.quantities.kinds import KINDS
from designcheck.quantities.numbers import DecimalMark, decimal_sign_of, two_readings
from designcheck.quantities.printing import Phrase
from designcheck.quantities.reader import Measure, read_quantity
from designcheck.registry.model import Bound

Faults = list[Diagnostic]
_Form = TypeVar("_Form", Text, Seq, Map)

_FORMS = {Text: "a single value", Seq: "a list", Map: "a mapping"}
_FREE_TEXT = frozenset({"id", "name", "project", "reason", "approved_by", "extends", "include", "part", "catalogues"})
_COUNTED_IN_THOUSANDS = ("force", "moment", "stress", "modulus", "rotational_speed", "life")
_FLAGS = dict.fromkeys(("true", "yes", "y", "on", "1", "oui", "vrai"), "true")
_FLAGS |= dict.fromkeys(("false", "no", "n", "off", "0", "non", "faux"), "false")


def is_expression(node: Node | None) -> bool:
    return isinstance(node, Text) and node.lstrip().startswith("=")


def has_error(faults: Iterable[Diagnostic]) -> bool:
    return any(fault.severity == "error" for fault in faults)


def expect(node: Node, form: type[_Form], path: str, faults: Faults) -> _Form | None:
    if isinstance(node, form) and node != "":
        return node
    text = Phrase("expected {form}, found {found}", form=Phrase(_FORMS[form]), found=form_of(node))
    faults.append(error_in(node, path, text))
    return None


def unknown_keys(node: Map, known: Iterable[str], prefix: str, faults: Faults) -> None:
    for key in node:
        if key not in known:
            assert isinstance(key, Text)
            text = clauses(Phrase("unknown field {key}", key=quoted(key)), suggestion(key, known))
            faults.append(error_in(key, prefix.rstrip("."), text))


def read_choice(
    node: Node, options: Iterable[str], path: str, faults: Faults, synonyms: Mapping[str, str] | None = None
) -> str | None:
    if expect(node, Text, path, faults) is None:
        return None
    word = str(node)
    if word in options:
        return word
    folded = re.sub(r"[\s-]", "_", word.strip()).lower()
    matches = [option for option in options if option.lower() == folded]
    if len(matches) == 1:
        return matches[0]
    if synonyms and folded in synonyms:
        return synonyms[folded]
    text = clauses(Phrase("{typed} is not known", typed=quoted(word)), suggestion(word, options))
    faults.append(error_in(node, path, text))
    return None


def read_flag(node: Node, path: str, faults: Faults) -> str | None:
    return _FLAGS.get(str(node).strip().lower()) or read_choice(node, ("true", "false"), path, faults)


def read_texts(node: Node | None, path: str, faults: Faults) -> list[Text]:
    """One text, or a list of them."""
    items = [] if node is None else node if isinstance(node, Seq) else [node]
    return [text for item in items if (text := expect(item, Text, path, faults))]


class _Convention:
    """How one file writes its decimals."""

    def __init__(self, declared: DecimalMark, roots: Sequence[Node], suggests_comma: bool, is_inherited: bool) -> None:
        self.is_inherited = is_inherited  # from a policy, whose author never saw this file
        self.suggests_comma = suggests_comma
        self.declared = declared
        self.roots = roots

    @cached_property
    def examples(self) -> dict[str, Text]:
        """For each decimal sign that the file certainly uses, its first use."""
        found: dict[str, Text] = {}
        for text in (text for root in self.roots for text in _values(root)):
            if not (isinstance(text, Cell) and text.is_stored_number):
                # Between a function's arguments, a comma proves nothing.
                is_plain = is_expression(text) and not re.search(r"\b(min|max)\b", text)
                for number in re.findall(r"(?<![\w.,])\d[\d.,]*", text) if is_plain else (text,):
                    found.setdefault(decimal_sign_of(number), text)
        return found


def _values(node: Node) -> Iterator[Text]:
    if isinstance(node, Text):
        yield node
    elif isinstance(node, Seq):
        for item in node:
            yield from _values(item)
    else:
        for key, value in node.items():
            if key not in _FREE_TEXT and not (key.endswith("material") and isinstance(value, Text)):
                yield from _values(value)


class QuantityReader:
    """Reads each node by the convention of the file it was written in."""

    def __init__(self, decimal: DecimalMark = None) -> None:
        self.decimal = decimal  # the caller's, for files that declare none
        self.house_decimal: DecimalMark = None  # the policy's, failing that
        self.conventions: dict[str, _Convention] = {}

    def learn(self, name: str, roots: Sequence[Node], faults: Faults, suggests_comma: bool = False) -> None:
        declared = self.decimal or self.house_decimal
        nodes = [root["decimal"] for root in roots if isinstance(root, Map) and "decimal" in root]
        words = [read_choice(node, ("comma", "point"), "decimal", faults) for node in nodes]
        if len(set(words)) > 1:
            faults.append(error_in(nodes[-1], "decimal", Phrase("the documents of one file must agree on it")))
        elif words and words[0]:
            declared = "comma" if words[0] == "comma" else "point"
        self.conventions[name] = _Convention(declared, roots, suggests_comma, not (words or self.decimal))

    def read_input(
        self, node: Node, kinds: tuple[str, ...], path: str, faults: Faults, bounds: Sequence[Bound] = ()
    ) -> Measure | None:
        """An expression only holds its place: its value comes once all files are read."""
        if is_expression(node):
            return Measure(math.nan, KINDS[kinds[0]])
        return self.read(node, kinds, path, faults, bounds)

    def read(
        self, node: Node, kinds: tuple[str, ...], path: str, faults: Faults, bounds: Sequence[Bound] = ()
    ) -> Measure | None:
        if not (isinstance(node, Text) and node):
            expect(node, Text, path, faults)
            return None
        if node[0] == "=":
            faults.append(error_in(node, path, Phrase("an expression cannot stand here; write the value")))
            return None
        convention = self.conventions[node.mark.name]
        decimal, unit = convention.declared, ""
        if isinstance(node, Cell):
            decimal, unit = "point" if node.is_stored_number else decimal, node.unit
        try:
            measure = read_quantity(node, kinds, decimal, unit)
            if measure.doubtful and not (isinstance(node, Cell) and node.is_stored_number):
                _doubt(measure, convention, node, path, faults)
        except QuantityError as error:
            text = Phrase("cannot read {typed}: {why}", typed=quoted(as_typed(node)), why=reason_of(error))
            faults.append(error_in(node, path, text))
            return None
        for bound in () if isinstance(node, Cell) and node.series is not None else bounds:  # an array's go row by row
            if not bound.admits(measure.value):
                faults.append(error_in(node, path, _out_of_bounds(node, measure, bound)))
                return None
            if measure.tolerance and not all(bound.admits(measure.value + each) for each in measure.tolerance):
                text = Phrase("must be {bound} over its whole tolerance", bound=bound.phrase())
                faults.append(error_in(node, path, text))
                return None
        return measure


def as_typed(node: Text) -> str:
    shows_unit = not isinstance(node, Cell) or not node.unit or re.search(r"""[^\W\d_eEx]|[%°"]""", node)
    return str(node) if shows_unit or not isinstance(node, Cell) else f"{node} {node.unit}"


def _doubt(measure: Measure, convention: _Convention, node: Text, path: str, faults: Faults) -> None:
    """1.200 is taken at its word, unless the rest of the file speaks against that reading."""
    digits, examples = measure.doubtful, convention.examples
    sign = "." if "." in digits else ","
    values = {"field": path, "digits": digits}
    warning = None
    if convention.declared:
        decimal = {"point": ".", "comma": ","}[convention.declared]
        if sign != decimal and sign in examples:
            template = (
                "{field}: {digits} is read with a thousands separator, but on line {line} the same sign is decimal"
            )
            warning = Phrase(template, {**values, "line": place_of(examples[sign]).line})
        elif sign != decimal and convention.is_inherited and decimal not in examples and not _is_round_count(measure):
            template = "{field}: the policy makes {digits} read as {value}; declare 'decimal:' in this file to be sure"
            warning = Phrase(template, {**values, "value": digits.replace(sign, "")})
    elif "," in examples:
        line = place_of(examples[","]).line
        raise QuantityError(Phrase("line {line} has a decimal comma, so {text}", line=line, text=two_readings(digits)))
    elif "." not in examples:
        if convention.suggests_comma:
            raise QuantityError(Phrase("between semicolons, {text}", text=two_readings(digits)))
        # Sizes are often padded to three decimals; 1.200 N more likely means 1200 N.
        if digits.endswith("0") and measure.kind.unit and measure.kind.name not in ("length", "angle"):
            warning = Phrase("{field}: the point in {digits} is read as decimal; declare 'decimal:' to be sure", values)
    if warning:
        faults.append(Diagnostic("warning", place_of(node), warning, "doubtful_number"))


def _is_round_count(measure: Measure) -> bool:
    """1.200 N or 20.000 h, which nobody pads to three decimals as they do sizes, factors and kilonewtons."""
    kind, number = measure.kind, float(re.sub("[.,]", "", measure.doubtful))
    in_plain_unit = any(math.isclose(abs(measure.value), number * each) for each in (kind.factor, kind.us_factor))
    return in_plain_unit and number % 10 == 0 and kind.name in _COUNTED_IN_THOUSANDS


def _out_of_bounds(node: Text, measure: Measure, bound: Bound) -> str:
    typed = as_typed(node)
    lacks_percent = measure.kind is KINDS["percentage"] and "%" not in typed and measure.value > 1
    text = Phrase("must be {bound}, not {typed}", bound=bound.phrase(), typed=quoted(typed))
    return clauses(text, did_you_mean(f"{typed} %") if lacks_percent else "")

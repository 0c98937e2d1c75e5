"""A component's calculation in numbered lines, and the rows of its checks.

The governing load case and corner are worked in full; any other only as far as the checks that are worst there need.
"""

from collections.abc import Iterable, Iterator, Mapping

from designcheck.base import rich_text as rich
from designcheck.base.rich_text import Rich, plain
from designcheck.checks.model import Assessment, Check, Corner, Point
from designcheck.checks.wording import corner_amounts, is_inside
from designcheck.notes.content.equations import amount_text, full_amount_text
from designcheck.notes.content.model import CheckRow, Group, KeyResult, Line, Working
from designcheck.notes.content.naming import check_label, label_of, source_name, symbol_text_of
from designcheck.notes.content.vocabulary import case_label
from designcheck.notes.content.worksheet import Worksheet
from designcheck.quantities.printing import Amount, Style
from designcheck.specs.model import LoadCase

_KEY_RESULTS = 6  # of a pack that names none


def _is_kept_range(check: Check) -> bool:
    return check.criterion.category == "validity" and check.status == "pass"


def _identity(line: Line) -> tuple[str, ...]:
    return line.label, line.text, line.remark, str(line.table and line.table.rows)


class Workings:
    def __init__(self, assessment: Assessment, style: Style, numbers: Mapping[tuple[str, str], int]) -> None:
        top, case, component = assessment.governing, assessment.governing_case, assessment.component
        assert case
        self.style, self.numbers = style, numbers
        self.chapter = numbers[component.place.file, component.id]
        self.sections: list[Working] = []
        self.sheets: list[Working] = []  # the same, with the lines that stand in an earlier one
        self.rows: dict[Check, CheckRow] = {}
        self._corners: dict[Point, int] = {}  # numbered as they come up
        self._written: dict[tuple[str, ...], Line] = {}  # with their numbers
        governing = assessment.worked_point
        by_point: dict[Point, list[Check]] = {governing: []}
        for check in assessment.checks:
            by_point.setdefault(check.point, []).append(check)
        self.calculation = governing.alone()
        sheet = Worksheet(self.calculation, style)
        results = [name for name in self.calculation.binder.pack.results if name in self.calculation.derivations]
        sheet.results(results)
        corner = top.corner if top and not top.assumed else None
        self._work(sheet, by_point.pop(governing), self._links(case.case, corner, sheet), always=True)
        self.key_results = list(self._key_results(sheet, results))
        for point, checks in by_point.items():
            sheet = Worksheet(point.alone(), style)
            self._work(sheet, checks, self._links(checks[0].case, checks[0].corner, sheet), always=False)
        self.summary = self._summary(top) if top else None

    def _key_results(self, sheet: Worksheet, results: list[str]) -> Iterator[KeyResult]:
        binder, style = sheet.binder, self.style
        limited = {path.split(".")[1] for path in binder.shape.numbers if path.startswith("limits.")}
        chosen = {name for name in results if binder.pack.record.steps[name].is_key} or set(results[:_KEY_RESULTS])
        for name in (name for name in results if name in chosen | limited):
            line = sheet.book.lines.get(name)
            amount = Amount(float(self.calculation.values[name]), binder.kind_of(name))
            value = line.result if line and line.result else amount_text(amount, style)
            symbol, cited = symbol_text_of(binder, name, style), self._cited([line] if line else [])
            yield KeyResult(name, label_of(binder, name, style), symbol, value, cited, amounts=(amount,))

    def _cited(self, lines: Iterable[Line]) -> Rich:
        shown = filter(None, (self._written.get(_identity(line)) for line in lines))
        return ", ".join(dict.fromkeys(rich.link(line.anchor, line.number) for line in shown))

    def _sides(self, check: Check) -> tuple[Amount, Amount, int]:
        demand, limit = (Amount(value, check.criterion.kind) for value in (check.demand, check.limit))
        return demand, limit, self.style.digits_apart(demand, limit)

    def _links(self, case: LoadCase, corner: Corner | None, sheet: Worksheet) -> list[Line]:
        if not case.inputs.expressions:
            return []
        from designcheck.links.model import LinkedInputs
        from designcheck.notes.content.link_lines import LinkLines

        assert isinstance(case.inputs, LinkedInputs)
        return list(LinkLines(case.inputs, corner, self.numbers, self.style).lines(sheet.binder))

    def _work(self, sheet: Worksheet, checks: list[Check], links: list[Line], always: bool) -> None:
        book, sides = sheet.book, []
        for check in checks:
            demand, limit, digits = self._sides(check)
            book.is_on_allowables = False
            first = sheet.side(check.criterion.demand, demand, digits)
            book.is_on_allowables = check.criterion.category == "rule"
            sides.append((first, sheet.side(check.criterion.limit, limit, digits)))
        if always or not all(map(_is_kept_range, checks)):
            linked, allowed = Group("Linked inputs", [], links), book.allowables._replace(heading="Allowable values")
            whole = [linked, *book.groups]
            *groups, allowables = map(self._numbered, (*whole, allowed))
            title, corner = (self._where(checks[0]), self._corner(checks[0])) if checks else ("", "")
            case, rules = checks[0].case.name if checks else "", tuple(check.rule for check in checks)
            self.sheets.append(Working(title, corner, whole, allowed, case, rules))
            if (groups := [each for each in groups if each.lines]) or allowables.lines or corner:
                self.sections.append(Working(title, corner, groups, allowables, case, rules))
        for check, ((demand_text, above), (limit_text, below)) in zip(checks, sides, strict=True):
            where = "" if _is_kept_range(check) else self._where(check)
            self.rows[check] = self._row(check, where, demand_text, limit_text, self._cited([*above, *below]))

    def _numbered(self, group: Group) -> Group:
        """Without the lines that stand in an earlier working."""
        lines = []
        for line in group.lines:
            if (identity := _identity(line)) not in self._written:
                count = len(self._written) + 1
                number = f"{self.chapter}.{count}" if len(self.numbers) > 1 else str(count)
                lines.append(line._replace(number=number, anchor=f"c{self.chapter}-{count}"))
                self._written[identity] = lines[-1]
        return Group(self.style.say(group.heading), list(map(self.style.say, group.sources)), lines)

    def _row(self, check: Check, where: str, demand: Rich, limit: Rich, lines: Rich) -> CheckRow:
        label, printed = check_label(check, self.style), self.style.utilisation(check.utilisation)
        is_minimum, used = check.criterion.is_minimum, check.utilisation
        row = CheckRow(label, where, demand, limit, is_minimum, printed, used, check.status, check.rule, lines)
        return row._replace(
            amounts=(Amount(check.demand, check.criterion.kind), Amount(check.limit, check.criterion.kind))
        )

    def _summary(self, check: Check) -> CheckRow:
        demand, limit, digits = self._sides(check)
        first, second = (rich.whole(amount_text(each, self.style, digits)) for each in (demand, limit))
        return self._row(check, self._where(check), first, second, self.rows[check].lines)

    def _where(self, check: Check) -> str:
        parts = [self.style.say("load case {name}", name=case_label(check.case, self.style))] if check.case.name else []
        if check.corner:
            number = self._corners.setdefault(check.point, len(self._corners) + 1)
            inside = is_inside(check.corner, check.case.inputs)
            text = "point {number} inside the tolerances" if inside else "tolerance corner {number}"
            parts.append(self.style.say(text, number=number))
        if check.assumed:
            parts.append(self.style.say("best case of what is not given"))
        return ", ".join(parts)

    def _corner(self, check: Check) -> Rich:
        binder = check.point.calculation.binder

        def value_of(path: str, value: float) -> Rich:
            if path in check.case.inputs.sources:
                (elsewhere,) = corner_amounts({path: value}, check.case.inputs).values()
                name = source_name(path, check.case.inputs, self.style)
                return rich.whole(f"{plain(name)} = {full_amount_text(elsewhere, self.style)}")
            amount = full_amount_text(Amount(value, binder.kind_of(path)), self.style)
            return rich.whole(f"{symbol_text_of(binder, path, self.style)} = {amount}")

        values = (check.corner or {}) | {path: check.point.value(path) for path in check.assumed}
        return "; ".join(value_of(*each) for each in values.items())

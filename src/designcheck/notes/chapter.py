"""All that a note says about one component, ready for the template."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from designcheck.checks import corners
from designcheck.checks.binding import Binder
from designcheck.checks.calculation import Calculation, MissingInput, Unavailable
from designcheck.checks.findings import phrase_of, sentences
from designcheck.checks.model import Assessment, CaseResult, Check, Point, Run, Verdict, governing
from designcheck.checks.outcome import message_of
from designcheck.formulas.typeset import symbol_html
from designcheck.notes.inputs import InputRow, input_rows, material_remarks
from designcheck.notes.naming import label_of, symbol_of
from designcheck.notes.plots import plots
from designcheck.notes.sketch import Figure, sketches
from designcheck.notes.worksheet import Line, Worksheet, amount_html, full_amount_html, unbroken
from designcheck.quantities.printing import Amount, Phrase, Style, Utilisation
from designcheck.specs.model import Waiver

_ENVELOPE_COLUMNS = 6


class CheckRow(NamedTuple):
    rule: str
    label: str
    where: str  # load case and corner
    demand: Markup
    limit: Markup
    is_minimum: bool
    utilisation: str
    share: float  # the same, as a number
    status: Verdict


class Notice(NamedTuple):
    """For the first page."""

    status: str
    text: str


class Working(NamedTuple):
    """One load case at one corner."""

    title: str
    corner: Markup
    lines: list[Line]
    allowables: list[Line]


class Grid(NamedTuple):
    title: str
    headings: list[str]
    rows: list[list[str]]  # Markup where it holds symbols


@dataclass
class Chapter:
    id: str
    name: str
    title: str
    verdict: Verdict
    method: str
    project: dict[str, str] = field(default_factory=dict)  # what the title block cannot say of every component
    summary: CheckRow | None = None
    notices: list[Notice] = field(default_factory=list)
    sketches: list[Figure] = field(default_factory=list)
    plots: list[Figure] = field(default_factory=list)
    shown_case: str = ""
    inputs: list[InputRow] = field(default_factory=list)
    materials: list[str] = field(default_factory=list)
    case_inputs: list[tuple[str, list[InputRow]]] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    workings: list[Working] = field(default_factory=list)
    checks: list[CheckRow] = field(default_factory=list)
    validity: list[CheckRow] = field(default_factory=list)
    unchecked: list[tuple[str, str]] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)


def chapter_of(assessment: Assessment, run: Run, style: Style) -> Chapter:
    return _Writer(assessment, run, style).chapter()


class _Writer:
    def __init__(self, assessment: Assessment, run: Run, style: Style) -> None:
        pack, case = assessment.component.pack, assessment.governing_case
        assert pack and case
        self.assessment, self.run, self.style = assessment, run, style
        self.pack, self.case = pack, case
        self.corners: dict[Point, int] = {}  # numbered as they come up

    def say(self, template: str, **values: object) -> str:
        return self.style.say(Phrase(template, values))

    def chapter(self) -> Chapter:
        assessment, style, component = self.assessment, self.style, self.assessment.component
        method = " ".join(map(style.say, self.pack.method))
        chapter = Chapter(component.id, component.name, style.say(self.pack.title), assessment.verdict, method)
        main = self.work(chapter)
        chapter.shown_case = self.case.case.name
        chapter.inputs = input_rows(self.case, component, style)
        chapter.materials = list(material_remarks(self.case, chapter.inputs, style))
        flagged = [row for row in chapter.inputs if row.is_flagged]
        for other in assessment.cases:
            if other is not self.case:
                rows = input_rows(other, component, style)
                chapter.case_inputs.append((other.case.name, self.differing(rows, chapter.inputs)))
                chapter.materials += [
                    each for each in material_remarks(other, rows, style) if each not in chapter.materials
                ]
                flagged += [row for row in rows if row.is_flagged]
        chapter.assumptions = list(self.assumptions(main))
        chapter.sketches, chapter.plots = sketches(self.case.nominal.alone(), style), plots(main, style)
        chapter.notices = list(self.notices(flagged))
        for rule, needs in assessment.unchecked.items():
            fields = ", ".join(need.replace(" or ", f" {style.say('or')} ") for need in needs)
            reason = self.say("needs {fields}", fields=fields) if needs else self.say("does not apply to these inputs")
            chapter.unchecked.append((style.say(self.pack.rules[rule].label), reason))
        chapter.grids = [*self.envelope(), *self.tolerances()]
        return chapter

    @staticmethod
    def differing(rows: list[InputRow], shown: list[InputRow]) -> list[InputRow]:
        """A list is given whole if any of it differs, so that a load that is absent shows too."""

        def parts(table: list[InputRow]) -> dict[str, list[tuple[str, Markup]]]:
            grouped: dict[str, list[tuple[str, Markup]]] = {}
            for row in table:
                grouped.setdefault(row.path.partition("[")[0], []).append((row.label, row.value))
            return grouped

        these, those = parts(rows), parts(shown)
        return [row for row in rows if these[row.path.partition("[")[0]] != those.get(row.path.partition("[")[0])]

    def where(self, check: Check) -> str:
        parts = [self.say("load case {name}", name=check.case.name)] if check.case.name else []
        if check.corner:
            parts.append(
                self.say(
                    "tolerance corner {number}", number=self.corners.setdefault(check.point, len(self.corners) + 1)
                )
            )
        return ", ".join(parts)

    def corner(self, check: Check) -> Markup:
        binder = check.point.calculation.binder
        return Markup("; ").join(
            unbroken(
                self.symbol(binder, path) + " = " + full_amount_html(Amount(value, binder.kind_of(path)), self.style)
            )
            for path, value in (check.corner or {}).items()
        )

    def symbol(self, binder: Binder, path: str) -> Markup:
        return Markup(symbol_html(symbol_of(binder, path, self.style)))

    def work(self, chapter: Chapter) -> Calculation:
        """The governing case and corner in full; any other only as far as a check that it governs needs."""
        assessment = self.assessment
        top = assessment.governing
        groups: dict[Point, list[Check]] = {top.point if top else self.case.nominal: []}
        for check in assessment.checks:
            groups.setdefault(check.point, []).append(check)
        rows, seen, calculations = {}, set(), []
        for point, checks in groups.items():
            sheet = Worksheet(point.alone(), self.style)
            if not calculations:
                sheet.results(name for name in self.pack.results if name in sheet.calculation.derivations)
            calculations.append(sheet.calculation)
            lines, allowables = sheet.take_lines(), []
            for check in checks:
                demand, limit = (Amount(value, check.criterion.kind) for value in (check.demand, check.limit))
                digits = self.style.digits_apart(demand, limit)
                demand_html = sheet.side(check.criterion.demand, demand, digits)
                lines += sheet.take_lines()
                rows[check] = self.row(check, demand_html, sheet.side(check.criterion.limit, limit, digits))
                (allowables if check.criterion.category == "rule" else lines).extend(sheet.take_lines())
            # A range of validity that is kept elsewhere is in the table, and needs no working of its own.
            if len(calculations) == 1 or any(
                each.status != "pass" or each.criterion.category != "validity" for each in checks
            ):
                fresh = [[line for line in part if line not in seen] for part in (lines, allowables)]
                seen.update(lines, allowables)
                title, corner = (self.where(checks[0]), self.corner(checks[0])) if checks else ("", Markup())
                if any(fresh) or corner:
                    chapter.workings.append(Working(title, corner, *fresh))
        for check in assessment.checks:
            if check.criterion.category != "validity":
                chapter.checks.append(rows[check])
            elif check.status != "pass" or ((rule := self.pack.rules.get(check.rule)) and not rule.is_quiet):
                chapter.validity.append(rows[check])
        if top:
            amounts = [Amount(value, top.criterion.kind) for value in (top.demand, top.limit)]
            digits = self.style.digits_apart(*amounts)
            where = self.say("load case {name}", name=top.case.name) if top.case.name else ""
            chapter.summary = self.row(
                top, *(unbroken(amount_html(each, self.style, digits)) for each in amounts)
            )._replace(where=where)
        return calculations[0]

    def label(self, check: Check) -> str:
        label = self.style.say(check.criterion.label)
        return self.say("{label} (limit)", label=label) if check.criterion.category == "limit" else label

    def row(self, check: Check, demand: Markup, limit: Markup) -> CheckRow:
        printed = self.style.utilisation(check.utilisation)
        is_minimum = check.criterion.is_minimum
        where = "" if check.criterion.category == "validity" and check.status == "pass" else self.where(check)
        return CheckRow(
            check.rule,
            self.label(check),
            where,
            demand,
            limit,
            is_minimum,
            printed,
            check.utilisation,
            check.status,
        )

    def assumptions(self, calculation: Calculation) -> Iterator[str]:
        root = calculation.binder.root
        for remark in self.pack.assumptions:
            with suppress(MissingInput, Unavailable):
                if calculation.decide(remark.when, root):
                    yield self.style.say(phrase_of(message_of(remark.text, root, calculation), Point(calculation, 0)))

    def notices(self, flagged: list[InputRow]) -> Iterator[Notice]:
        assessment, style = self.assessment, self.style
        for check in assessment.checks:
            if check.status != "pass":
                text = " ".join(map(style.say, sentences(check, self.run.today)))
                yield Notice(check.status, f"{text} {self.terms(check.waiver)}".strip() if check.waiver else text)
        for diagnostic in dict.fromkeys(assessment.diagnostics):
            yield Notice("warn" if diagnostic.severity == "warning" else "info", style.say(diagnostic.message))
        if flagged:
            labels = ", ".join(dict.fromkeys(row.label for row in flagged))
            yield Notice(
                "info",
                self.say(
                    "A typical or nominal figure from the library, not a guaranteed minimum: {labels}.", labels=labels
                ),
            )

    def terms(self, waiver: Waiver) -> str:
        terms = [self.say("up to a utilisation of {most}", most=Utilisation(waiver.up_to))] if waiver.up_to else []
        terms += [self.say("until {date}", date=waiver.expires)] if waiver.expires else []
        terms += [self.say("approved by {name}", name=waiver.approved_by)] if waiver.approved_by else []
        return self.say("(Waiver: {terms}.)", terms=", ".join(terms) or self.say("no limit and no expiry"))

    def envelope(self) -> Iterator[Grid]:
        if not self.case.case.name:
            return
        columns = [check for check in self.assessment.checks if check.criterion.category != "validity"]
        for first in range(0, len(columns), _ENVELOPE_COLUMNS):
            shown = columns[first : first + _ENVELOPE_COLUMNS]
            headings = [self.say("Load case"), *map(self.label, shown), self.say("Verdict")]
            rows = [self.envelope_row(result, shown) for result in self.assessment.cases]
            yield Grid(self.say("Envelope: utilisation in each load case"), headings, rows)

    def envelope_row(self, result: CaseResult, worst: list[Check]) -> list[str]:
        own = {check.rule: check for check in result.checks}
        cells: list[str] = []
        for column in worst:
            text = self.style.utilisation(own[column.rule].utilisation) if column.rule in own else "–"
            cells.append(Markup("<b>{}</b>").format(text) if own.get(column.rule) is column else text)
        name = self.say("{name} (governs)", name=result.case.name) if result is self.case else result.case.name
        return [name, *cells, self.say(result.verdict.upper())]

    def tolerances(self) -> Iterator[Grid]:
        check, style, binder = governing(self.case.checks), self.style, self.case.nominal.calculation.binder

        def named(path: str) -> str:
            return Markup("{}, {}").format(label_of(binder, path, style), self.symbol(binder, path))

        if check and check.over_corners is not None:
            ranked = corners.influences(list(check.case.inputs.tolerances), check.over_corners)
            rows = [
                [named(path), ("+" if effect >= 0 else "−") + style.localised(f"{abs(effect):.3f}")]
                for path, effect in ranked
            ]
            title = self.say("Influence of the tolerances on “{rule}”", rule=self.label(check))
            yield Grid(
                title, [self.say("Input"), self.say("Change in utilisation from its least to its greatest value")], rows
            )
        if self.case.ranges:
            rows = [
                [
                    named(name),
                    *(
                        amount_html(Amount(each, self.pack.results[name]), style)
                        for each in (self.case.results[name], *ends)
                    ),
                ]
                for name, ends in self.case.ranges.items()
            ]
            headings = [self.say(each) for each in ("Result", "Nominal", "Least", "Greatest")]
            yield Grid(self.say("Results over the tolerance corners"), headings, rows)

"""The table of one row a component, which the text and Markdown reports share."""

from designcheck.base.diagnostics import printable
from designcheck.checks.model import Assessment
from designcheck.quantities.printing import PLAIN, Amount

HEADINGS = ("Component", "Governing rule", "Demand", "Limit", "Utilisation", "Verdict")
NUMERIC = ("Demand", "Limit", "Utilisation")


def summary_row(assessment: Assessment) -> tuple[str, ...]:
    name, check = printable(assessment.component.id or "?"), assessment.governing
    if check is None:
        return (name, "-", "-", "-", "-", assessment.verdict)
    demand, limit = (Amount(value, check.criterion.kind) for value in (check.demand, check.limit))
    digits = PLAIN.digits_apart(demand, limit)
    rule = printable(f"{check.rule} ({check.case.name})") if check.case.name else check.rule
    sides = PLAIN.amount(demand, digits), PLAIN.amount(limit, digits)
    return (name, rule, *sides, PLAIN.utilisation(check.utilisation), assessment.verdict)

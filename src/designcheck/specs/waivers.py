"""The waivers of a component."""

import datetime
import re
from collections.abc import Iterator

from designcheck.base.diagnostics import Diagnostic, quoted, suggestion
from designcheck.base.sentences import clauses, lowered
from designcheck.documents.nodes import Map, Node, Seq, Text, error_in, place_of
from designcheck.quantities.printing import Phrase
from designcheck.registry.model import Bound, Pack
from designcheck.registry.spec_schema import WAIVER_FIELDS
from designcheck.specs.model import Waiver
from designcheck.specs.policy import Policy
from designcheck.specs.values import Faults, QuantityReader, as_typed, expect, unknown_keys

_ABOVE_ONE = (Bound("min", 1, Phrase("1, the utilisation at which a check starts to fail")),)


def read_waivers(node: Node, pack: Pack, policy: Policy, reader: QuantityReader, faults: Faults) -> tuple[Waiver, ...]:
    waivers: dict[str, Waiver] = {}
    for index, item in enumerate(expect(node, Seq, "waivers", faults) or ()):
        path = f"waivers[{index}]"
        if (entry := expect(item, Map, path, faults)) is None:
            continue
        unknown_keys(entry, WAIVER_FIELDS, path, faults)
        waiver = _waiver(entry, path, reader, faults)
        if waiver.rule in waivers:
            faults.append(error_in(entry, path, Phrase("{typed} is waived twice; keep one", typed=quoted(waiver.rule))))
        elif waiver.rule and waiver.rule not in pack.rule_names:
            text = Phrase("{typed} is no rule", typed=quoted(waiver.rule))
            faults.append(
                error_in(entry["rule"], f"{path}.rule", clauses(text, suggestion(waiver.rule, pack.rule_names)))
            )
        for term, wanted in policy.waiver_terms.items():
            if not getattr(waiver, term) and not any(fault.message.startswith(f"{path}.{term}") for fault in faults):
                text = Phrase("missing; the house policy wants it of every waiver ({place})", place=place_of(wanted))
                faults.append(error_in(entry, f"{path}.{term}", text))
        faults += _doubts(waiver, entry)
        waivers[waiver.rule] = waiver
    return tuple(waivers.values())


def _doubts(waiver: Waiver, entry: Map) -> Iterator[Diagnostic]:
    """A range of validity may be left far behind on purpose; a rule hardly is."""
    doubted_from = 20 if waiver.rule.startswith("validity.") else 4
    typed = entry.get("up_to")
    if isinstance(typed, Text) and (waiver.up_to or 0) >= doubted_from and "%" not in as_typed(typed):
        text = "up_to: {typed} waives up to {typed} times the limit; write it as a percentage, such as 115 %."
        yield Diagnostic("warning", place_of(typed), Phrase(text, {"typed": as_typed(typed)}), "doubtful_number")


def _waiver(entry: Map, path: str, reader: QuantityReader, faults: Faults) -> Waiver:
    def text(key: str, required: bool = False) -> str:
        node = entry.get(key, "")
        if not isinstance(node, str):
            expect(node, Text, f"{path}.{key}", faults)
        elif node.strip() not in ("", "~", "null"):
            return node.strip()
        elif required:
            missing = Phrase("missing ({summary})", summary=lowered(WAIVER_FIELDS[key]))
            faults.append(error_in(entry, f"{path}.{key}", missing))
        return ""

    up_to = None
    if getattr(entry.get("up_to"), "series", None) is not None:
        faults.append(error_in(entry, f"{path}.up_to", Phrase("expected one number, not an array")))
    elif "up_to" in entry and (measure := reader.read(entry["up_to"], ("ratio",), f"{path}.up_to", faults, _ABOVE_ONE)):
        up_to = measure.value + min(measure.tolerance or (0,))
    expires = _date(entry["expires"], f"{path}.expires", faults) if "expires" in entry else None
    return Waiver(text("rule", True), text("reason", True), up_to, expires, text("approved_by"), entry)


def _date(node: Node, path: str, faults: Faults) -> datetime.date | None:
    try:
        if re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", str(node).strip()):
            return datetime.date.fromisoformat(str(node).strip())
    except ValueError:
        pass
    faults.append(error_in(node, path, Phrase("expected a date as YYYY-MM-DD, not {typed}", typed=quoted(str(node)))))
    return None

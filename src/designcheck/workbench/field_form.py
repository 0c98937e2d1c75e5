"""The controls for a pack's fields, at any depth."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from designcheck.checks.model import CaseResult
from designcheck.documents.nodes import Map, Node, Seq, Text, map_at
from designcheck.documents.yaml_edits import Edit
from designcheck.documents.yaml_spots import Data
from designcheck.quantities.kinds import Kind
from designcheck.quantities.printing import Amount, Style
from designcheck.registry.model import Field, Record
from designcheck.registry.spec_schema import field_summary
from designcheck.specs.headings import PART
from designcheck.specs.merging import extends_default, rivals
from designcheck.specs.values import as_typed, is_expression
from designcheck.workbench.controls import Action, Control, Path, data_of, emptied, given, typed


@dataclass(frozen=True)
class Fields:
    """For a component, or for one of its load cases."""

    style: Style
    result: CaseResult | None  # what the engine made of it
    materials: list[str]
    parts: list[str] | None  # None without a catalogue
    base: Node | None = None  # what this mapping overrides: the defaults, and in a load case the component
    is_override: bool = False
    used: Collection[str] = ()  # by the engine, if it has run

    def record(self, record: Record, node: Node | None, path: Path, name: str, known: Collection[str] = ()) -> Control:
        """`name` is the engine's prefix, and `known` the keys that the caller shows."""
        group = Control(path, "", node, "group", name.rstrip("."))
        if self.parts is not None and PART not in record.keys and "[" not in name:
            part, known = given(node, PART), (*known, PART)
            options = [(each, "") for each in self.parts]
            label = self.style.say("Catalogue part")
            more: dict[str, Any] = {
                "name": name + PART,
                "options": options,
                "is_shown": part is not None or path[1:] == (),
            }
            group.children.append(typed((*path, PART), label, part, **more))
        for key, field in _keys(record, node):
            inside = replace(self, base=given(self.base, key))
            others = [*rivals(record).get(key, ()), *(each for each in field.spellings if each != key)]
            displaced = [each for each in others if given(node, each) is not None]
            made = inside.field(field, key, given(node, key), (*path, key), name)
            if given(node, key) is None:
                made.before = [Edit("remove", (*path, each)) for each in displaced]
                made.is_shown &= not displaced
                made.placeholder *= not displaced
            if made.form == "group" and made.node is None and not made.is_shown:
                made.offers = [replace(each, edits=[*made.before, *each.edits]) for each in made.offers]
                group.offers += made.offers
                made.offers, made.children = [], []
            group.children.append(made)
        group.children += self.strays(node, [*record.keys, *known], path)
        return group

    def strays(self, node: Node | None, known: Collection[str], path: Path) -> Iterator[Control]:
        """So that a misspelt key can be seen, and taken away."""
        for key in (key for key in node if key not in known) if isinstance(node, Map) else ():
            stray = typed((*path, str(key)), str(key), given(node, key), name=str(key))
            yield replace(stray, node=node.key(key)) if isinstance(node, Map) else stray

    def field(self, field: Field, key: str, node: Node | None, path: Path, prefix: str) -> Control:
        say, name = self.style.say, prefix + field.name
        is_inherited = self.base is not None and not self.is_override
        is_diameter = key == field.as_diameter
        label = say("{label}, as a diameter", label=say(field.label)) if is_diameter else say(field.label)
        if field.form == "material":
            return self.material(field, node, path, name)
        if field.form in ("group", "list"):
            made = (self.group if field.form == "group" else self.items)(field, node, path, name)
            if node is None and is_inherited:
                label = say("{label}, from the defaults", label=label)
            is_shown = node is not None or is_inherited or (field.required and not self.is_override)
            return replace(made, label=label, is_shown=is_shown)
        is_usual = field.required or (field.default is not None and not field.shown_when) or "[" in prefix
        is_shown = node is not None or is_inherited or (is_usual and not (is_diameter or self.is_override))
        made = typed(path, label, node, name=name, is_shown=is_shown)
        if not field.kind:
            options = [(option, say(text)) for option, text in field.options.items()]
            usual = self.result.case.inputs.words.get(name) if self.result else self.base or field.default
            usual = dict(options).get(str(usual), "") * (node is None)
            return replace(made, form="choice", options=options, placeholder=usual)
        is_default = node is None and field.default is not None and not prefix
        made.is_idle = is_default and bool(self.used) and name not in self.used
        made.symbol = "" if is_diameter else say(field.symbol)
        made.help = _help(field, self.style)
        other = prefix + field.alternative.name if field.alternative else ""
        if field.alternative and self.result and other in self.result.case.inputs.values:
            field, name = field.alternative, other
        assert field.kind
        return self.quantity(made, name, field.kind, 2 if is_diameter else 1, self.base or field.default)

    def quantity(self, made: Control, name: str, kind: Kind, scale: float = 1, usual: Node | None = None) -> Control:
        value = self.value(name) * scale
        amount = self.style.exact(Amount(value, kind)) if math.isfinite(value) else ""
        made.form, made.is_varied = "quantity", bool(made.text) and not is_expression(made.node)
        if made.node is None:
            made.placeholder = amount or (as_typed(usual) if isinstance(usual, Text) else "")
        elif not _bare(made.text).startswith(_bare(amount)) and not (self.result and self.is_toleranced(name, made)):
            made.reading = self.style.amount(Amount(value, kind)) if is_expression(made.node) else amount
        made.placeholder = made.placeholder or (self.style.unit(kind) and f"… {self.style.unit(kind)}")
        return made

    def is_toleranced(self, name: str, made: Control) -> bool:
        return bool(self.result and name in self.result.case.inputs.tolerances and not is_expression(made.node))

    def value(self, name: str) -> float:
        if self.result and name in self.result.nominal.calculation.values:
            return self.result.nominal.value(name)
        return self.result.case.inputs.values.get(name, math.nan) if self.result else math.nan

    def group(self, field: Field, node: Node | None, path: Path, name: str) -> Control:
        made, label = self.record(field.records[""], node, path, f"{name}."), self.style.say(field.label)
        is_optional = self.is_override or not field.required
        if is_optional and node is None and (self.is_override or self.base is None):
            made.offers = [Action(label, [Edit("set", path, {})], path)]
        elif is_optional and node is not None:
            made.actions = [self.removal(label, path)]
        return made

    def removal(self, label: str, path: Path) -> Action:
        return Action(self.style.say("Remove {what}", what=label), [Edit("remove", path)], sign="×")

    def items(self, field: Field, node: Node | None, path: Path, name: str) -> Control:
        if node is None and isinstance(self.base, Seq) and not self.is_override:
            inherited = replace(self, base=None).items(field, self.base, path, name)
            return _preceded(inherited, Edit("set", path, data_of(self.base)))
        say, made = self.style.say, Control(path, "", node, "group", name)
        items = node if isinstance(node, Seq) else []
        own = replace(self, is_override=False, base=None)  # a list replaces the one below, whole
        for at, item in enumerate(items):
            here, kind = (*path, at), str(given(item, "kind") or "").strip().lower() * ("" not in field.records)
            record = field.records.get(kind) or Record()
            row = own.record(record, item, here, f"{name}[{at}].", ("kind",) * ("" not in field.records))
            row.label = f"{say(record.label)} {at + 1}" if record.label else say("No. {number}", number=at + 1)
            if "" not in field.records:
                kinds = [(each, say(of_kind.label or each)) for each, of_kind in field.records.items()]
                more: dict[str, Any] = {"form": "choice", "options": kinds, "name": f"{name}[{at}].kind"}
                row.children.insert(0, typed((*here, "kind"), say("Kind"), given(item, "kind"), **more))
            row.actions = [Action(say("Move {what} up", what=row.label), [Edit("raise", here)], sign="↑")] * (at > 0)
            row.actions.append(self.removal(row.label, here if len(items) > 1 else path))
            made.children.append(row)
        for kind, record in field.records.items():
            new, label = {"kind": kind} if kind else {}, say(record.label or ("Another" if items else field.label))
            edit = Edit("set", (*path, len(items)), new) if items else Edit("set", path, [new])
            made.offers.append(Action(label, [edit], (*path, len(items))))
        if node is None and self.base is not None:
            made.offers = [Action(say(field.label), [Edit("set", path, data_of(self.base))], path)]
        return made

    def material(self, field: Field, node: Node | None, path: Path, name: str) -> Control:
        say, named = self.style.say, given(node, "extends") if isinstance(node, Map) else node
        own = node if isinstance(node, Map) else None
        made = replace(self, parts=None, base=None).record(
            field.records[""], own, path, f"{name}.", ("extends", "name")
        )
        used = self.result.nominal.calculation.used if self.result and not self.is_override else ()
        for figure in made.children:
            figure.is_shown = figure.node is not None or figure.name in used
            if isinstance(node, Text):
                figure.before = [Edit("set", path, {"extends": str(node)})]
            elif whole := emptied(own, str(figure.path[-1]), path):
                figure.clearing = [Edit("remove", whole)]
            if self.base is not None and not self.is_override and not isinstance(node, Text):
                with_it = map_at(self.base.mark, {**(own or {}), str(figure.path[-1]): self.base})
                if extends_default(self.base, own, field) and not extends_default(self.base, with_it, field):
                    # The default's other figures are shown, so they must go on holding.
                    kept = _figures_of(self.base).items()
                    figure.before += [Edit("set", (*path, key), each) for key, each in kept if key not in (own or ())]
        taken = self.result.case.inputs.materials.get(name) if self.result and node is None else None
        # A chosen material replaces the figures that were typed, which would otherwise prevail over its own.
        chooser = typed((*path, "extends"), say("Grade"), named, form="choice", name=name, target=path)
        if own and own.keys() - {"extends"}:
            chooser.caution = say("The grade replaces the figures that were typed. Undo brings them back.")
        chooser.options = [(each, each) for each in self.materials]
        chooser.placeholder = (taken and taken.name) or say("own figures")
        chooser.clearing = chooser.clearing if own and len(own) > 1 else [Edit("remove", path)]
        made.children.insert(0, chooser)
        made.label, made.node = say(field.label), node
        made.is_shown = node is not None or (field.required and not self.is_override)
        if not made.is_shown:
            made.offers = [Action(made.label, [Edit("set", path, {})], path)]
        elif self.is_override or not field.required:
            made.actions = [self.removal(made.label, path)]
        return made


@lru_cache(maxsize=2048)
def _help(field: Field, style: Style) -> str:
    return style.say("; ").join(filter(None, map(style.say, (field_summary(field), field.hint))))


def _figures_of(material: Node) -> dict[str, Data]:
    """Layers of defaults nest theirs under `extends`, where a spec can only have a name."""
    if not isinstance(material, Map):
        return {"extends": str(material)}
    below = _figures_of(material["extends"]) if "extends" in material else {}
    return below | {str(key): data_of(each) for key, each in material.items() if key != "extends"}


def _preceded(group: Control, copy: Edit) -> Control:
    """A list replaces the one below whole, so any change to an inherited one starts by copying it."""
    for each in group.with_inner():
        each.before, each.clearing, each.is_varied = [copy, *each.before], [copy, *each.clearing], False
        for action in (*each.offers, *each.actions):
            action.edits = [copy, *action.edits]
    if len(group.children) == 1:
        group.children[0].actions = []  # it would come back
    return group


def _keys(record: Record, node: Node | None) -> Iterator[tuple[str, Field]]:
    """A field under the spelling that is written, and a radius as a diameter too."""
    for field in (each for each in record.fields.values() if not each.is_alternative):
        spellings = [each for each in field.spellings if record.keys.get(each) is field]
        written = [each for each in spellings if given(node, each) is not None]
        wanted = {*written, field.as_diameter, *[field.name] * (not set(written) - {field.as_diameter})}
        yield from ((each, field) for each in spellings if each in wanted)


def _bare(text: str) -> str:
    """So that a reading is shown only where it tells something new."""
    return (
        text.replace(",", ".")
        .replace("−", "-")
        .replace("·", "*")
        .replace("\xa0", "")
        .replace(" ", "")
        .replace("deg", "°")
    )

"""A rule pack, parsed. docs/packs.md describes the YAML that each class comes from."""

import operator
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from designcheck.documents.nodes import Map, Node, Text
from designcheck.formulas.tree import Expression
from designcheck.quantities.kinds import Kind
from designcheck.quantities.printing import Phrase
from designcheck.quantities.reader import Measure

BUILT_IN = "builtin_"  # before a built-in name that a company's pack has taken
TABLE_RANGE = "validity.table_range"
MATERIAL_THICKNESS = "validity.material_thickness"
ENGINE_RULES = {
    TABLE_RANGE: "Within the range of the table",
    MATERIAL_THICKNESS: "Within the thickness that the material's strength is given for",
}

_RELATIONS = {
    "min": (operator.ge, "at least", -1),
    "max": (operator.le, "at most", 1),
    "above": (operator.gt, "greater than", 0),
}


def built_in_name(word: str, known: Collection[str]) -> str:
    """What a built-in entry is called among the `known` ones, where a company's may have taken its name."""
    return BUILT_IN + word if BUILT_IN + word in known else word


class Formula(NamedTuple):
    tree: Expression
    node: Node


class Case(NamedTuple):
    when: Formula
    formula: Formula


class Bound(NamedTuple):
    relation: str
    value: float
    text: str

    def admits(self, value: Any) -> Any:
        compare, _, slack = _RELATIONS[self.relation]
        return compare(value, self.value + slack * 1e-12 * abs(self.value))

    def __str__(self) -> str:
        return f"{_RELATIONS[self.relation][1]} {self.text}"

    def phrase(self) -> Phrase:
        return Phrase(f"{_RELATIONS[self.relation][1]} {{figure}}", figure=self.text)


Needs = tuple[tuple[str, ...], ...]  # optional inputs: one of each inner tuple must be given


class Topic(NamedTuple):
    """Under what heading a note works a formula, and where that formula comes from."""

    heading: str = ""
    source: str = ""


@dataclass(eq=False)
class Step:
    """A value, or a function if it has parameters. Without a symbol it is written out wherever it is used."""

    name: str
    node: Node
    cases: tuple[Case, ...]
    parameters: tuple[str, ...] = ()
    kind: Kind | None = None
    symbol: str = ""
    label: str = ""
    is_result: bool = False
    needs: Needs = ()
    better: str = ""  # of a result: lower or higher
    is_signed: bool = False  # of a result: a bare limit bounds it on both sides of zero
    stands_for: str = ""  # the field whose policy floor also binds this value...
    when_used: bool = False  # ...but only where a result or a check rests on it
    system: "System | None" = None  # for an unknown: the equations that give it
    unknown_of: str = ""  # of a list's item: the name of that system
    table: str = ""  # of a list's item: the title of the note's table in which it has a column
    is_brief: bool = False  # of a function: the note states it, and gives its values without their working
    has_total: bool = False  # under that column
    topic: Topic | None = None  # without one, it takes that of the step which first needs it
    is_key: bool = False  # of a result: its chapter opens with it


class Equation(NamedTuple):
    when: Formula
    formula: Formula
    label: str


class Span(NamedTuple):
    """What makes a system one of differential equations. Its `equations` are then the conditions at the ends."""

    variable: str
    start: Formula
    end: Formula
    slopes: list[Formula]  # of each unknown
    loading: str  # the step that holds the share of the loads
    residual: str
    stride: float  # the most that the first unknown may change in one step of the loads

    @property
    def key(self) -> str:
        """Of its solution among a calculation's values."""
        return f"{self.residual} solution"


class Energy(NamedTuple):
    """What makes a system one for the method of Rayleigh and Ritz. Its `equations` are then linear conditions."""

    variable: str
    start: Formula
    end: Formula
    slopes: list[Formula | None]  # of each unknown; None for a free one
    stored: Formula | None
    released: Formula | None
    released_always: Formula | None
    steps: tuple[str, ...]  # the factor and the reversed one, or a step that only stands for the solving

    @property
    def key(self) -> str:
        """Of its solution among a calculation's values."""
        return f"{self.steps[0]} solution"


@dataclass(eq=False)
class System:
    node: Node
    label: str
    unknowns: list[tuple[Formula, Step]]
    equations: list[Equation]
    span: Span | None = None
    energy: Energy | None = None


class Requirement(NamedTuple):
    that: Formula
    field: str
    message: Text


class Shape(NamedTuple):
    """One element of a sketch. Its formulas are grouped by the key they were given under."""

    name: str
    when: Formula
    formulas: dict[str, tuple[Formula, ...]]
    options: dict[str, str]


@dataclass(eq=False)
class Record:
    """Fields with the steps that go with them: a component, a group, a material or an item of a list."""

    label: str = ""
    fields: dict[str, "Field"] = field(default_factory=dict)
    steps: dict[str, Step] = field(default_factory=dict)
    requirements: list[Requirement] = field(default_factory=list)
    rules: dict[str, "Rule"] = field(default_factory=dict)
    sketch: list[Shape] = field(default_factory=list)
    inherits: bool = False  # an item takes what it lacks from the component's field of the same name

    def with_inner(self) -> Iterator["Record"]:
        yield self
        for entry in self.fields.values():
            for record in entry.records.values():
                yield from record.with_inner()

    @cached_property
    def keys(self) -> dict[str, "Field"]:
        """Every key that a spec may write."""
        written = {name: entry for name, entry in self.fields.items() if not entry.is_alternative}
        others = {key: entry for entry in written.values() for key in entry.spellings if key not in self.fields}
        return written | others


@dataclass(eq=False)
class Field:
    name: str
    node: Node
    form: str  # quantity, choice, flag, group, list or material
    label: str
    symbol: str = ""
    optional: bool = False
    hint: str = ""
    looser: str = ""  # lower or higher: the change that eases the gate without improving the part
    gives_way_to: str = ""  # of a material: restating that field in an extension drops this one...
    kept_as: "Field | None" = None  # ...or moves it here
    is_spare: bool = False  # catalogue data, which may be given where no formula takes it
    also: tuple[str, ...] = ()  # other spellings of its name
    switch: tuple[Formula, str] | None = None  # of a choice left at its default: when another option takes over
    shown_when: Formula | None = None  # of a choice left at its default, which the note otherwise always lists
    synonyms: dict[str, str] = field(default_factory=dict)  # other words for its options
    kind: Kind | None = None
    bounds: tuple[Bound, ...] = ()
    default: Text | None = None
    default_measure: Measure | None = None
    default_step: Step | None = None
    alternative: "Field | None" = None  # takes the value when its unit is of another kind
    is_alternative: bool = False  # it gets its value from another field, so no spec writes it
    as_diameter: str = ""
    options: dict[str, str] = field(default_factory=dict)
    records: dict[str, Record] = field(default_factory=dict)  # by an item's kind; the only one is under ""
    subscript: str = ""
    # Of a material: the thickness that chooses among the library's strengths. The first that is given counts.
    sizes: tuple[str, ...] = ()
    holder: str = ""  # of a group or a list inside a group: that group's name
    stands_in_for: str = ""  # of a material: another that it replaces when that is absent, and whose size then counts
    complete_with: Needs = ()  # of a material: the figures that make it one of its own, apart from a default

    @property
    def size(self) -> str:
        return self.sizes[0] if self.sizes else ""

    @property
    def path(self) -> str:
        """Of a group, a list or a material."""
        return f"{self.holder}.{self.name}" if self.holder else self.name

    @cached_property
    def is_tabulated(self) -> bool:
        """Of a list: the note gives its items' formulas once, and their values in tables."""
        return any(step.table for record in self.records.values() for step in record.steps.values())

    @cached_property
    def spellings(self) -> tuple[str, ...]:
        return tuple(filter(None, (self.name, *self.also, self.as_diameter)))

    @cached_property
    def kind_names(self) -> tuple[str, ...]:
        return tuple(entry.kind.name for entry in (self, self.alternative) if entry and entry.kind)

    @property
    def required(self) -> bool:
        return not (self.optional or self.default is not None or self.default_step or self.is_alternative)


class Remark(NamedTuple):
    when: Formula
    text: Text


class Stance(NamedTuple):
    """A condition that one part cannot meet in one load case and not in another."""

    when: Formula
    that: Formula
    text: Text


class Rule(NamedTuple):
    """Holds while demand ≤ limit. A range of validity is a rule whose name starts with `validity.`."""

    name: str
    node: Node
    label: str
    when: Formula
    needs: Needs
    demand: Formula
    limit: Formula
    kind: Kind | None
    advice: tuple[Remark, ...]
    is_quiet: bool  # in the note only when it is exceeded
    asked_by: tuple[tuple[str, ...], ...]  # inputs that together are a false comfort unless it runs


class Table(NamedTuple):
    label: str
    columns: dict[str, tuple[float, ...]]  # the first is the one looked up, and rises
    kinds: dict[str, Kind]
    series: dict[str, tuple[float, Text]]  # in place of columns: the unit of each, and its terms


class Variable(NamedTuple):
    symbol: str
    kind: Kind


class Across(NamedTuple):
    """The second variable of a contour plot."""

    variable: Text
    start: Formula
    end: Formula
    mark: Formula | None


class Plot(NamedTuple):
    label: str
    when: Formula
    variable: Text
    start: Formula
    end: Formula
    curves: tuple[Formula, ...]
    mark: Formula | None
    limit: Formula | None
    downwards: bool
    across: Across | None


@dataclass(eq=False)
class Pack:
    type: str
    kind: str
    title: str
    method: list[str]
    record: Record
    assumptions: list[Remark]
    variables: dict[str, Variable]
    tables: dict[str, Table]
    systems: list[System]
    plots: list[Plot]
    examples: list[Map]
    files: dict[str, str]  # name and SHA-256 of everything it was built from
    left_out: list[Remark] = field(default_factory=list)  # failure modes that it does not check
    stances: list[Stance] = field(default_factory=list)
    headings: list[str] = field(default_factory=list)  # in the order of the note, as far as the steps allow

    @property
    def name(self) -> str:
        return f"{self.type} {self.kind}".strip()

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {name: rule for record in self.record.with_inner() for name, rule in record.rules.items()}

    @cached_property
    def rule_names(self) -> tuple[str, ...]:
        """Every name under which a component of this type can be checked."""
        return (*self.rules, *(f"limit.{result}" for result in self.results), *ENGINE_RULES)

    @cached_property
    def results(self) -> dict[str, Kind]:
        return {name: step.kind for name, step in self.record.steps.items() if step.is_result and step.kind}

    @cached_property
    def higher_is_better(self) -> frozenset[str]:
        """Results on which a bare limit is a minimum. Unless the pack says, they are lives and the limits of rules."""
        limits = {rule.limit.tree.name for rule in self.record.rules.values() if rule.limit.tree.op == "name"}
        demands = {rule.demand.tree.name for rule in self.record.rules.values()}
        likely = (limits - demands) | {name for name, kind in self.results.items() if kind.name == "life"}
        stated = {name: self.record.steps[name].better for name in self.results}
        return frozenset(name for name, way in stated.items() if way == "higher" or (not way and name in likely))

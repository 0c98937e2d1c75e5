"""Components as they were specified."""

import copy
import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from designcheck.base.diagnostics import Diagnostic, Place
from designcheck.documents.nodes import Map, Node, Text, descendants, place_of
from designcheck.quantities.reader import Measure
from designcheck.registry.binding import Shape
from designcheck.registry.library import Figure, LibraryMaterial
from designcheck.registry.model import Pack
from designcheck.specs.limits import as_written

if TYPE_CHECKING:
    from designcheck.specs.catalogues import Entry
    from designcheck.specs.components import ComponentReader
    from designcheck.specs.policy import Policy


@dataclass(eq=False)
class Material:
    name: str = ""
    library: LibraryMaterial | None = None
    stated: dict[str, tuple[Measure, Text]] = field(default_factory=dict)
    figures: dict[str, Figure] = field(default_factory=dict)  # the library's, where nothing is stated
    diagnostics: list[Diagnostic] = field(default_factory=list)
    house_name: str = ""  # of the policy's material that it is, or extends...
    house_figures: dict[str, float] = field(default_factory=dict)  # ...and that one's strengths


class Part(NamedTuple):
    name: str
    node: Text  # that names it
    entry: "Entry"
    row: Map


class Source(NamedTuple):
    """A toleranced value elsewhere, on which a linked input rests."""

    name: str
    nominal: float
    pack: Pack | None = None  # of the component that holds it; a parameter has none


_NO_SERIES: Mapping[str, Any] = {}
_NOTHING: frozenset[int] = frozenset()


class Inputs:
    """One load case of a component, flat. Paths are like `length`, `material.density` and `loads[0].value`."""

    __slots__ = (
        *("values", "words", "nodes", "tolerances", "materials", "defaulted", "halved", "banded"),
        *("series", "varied", "shared", "parts", "expressions", "sources"),
    )

    def __init__(self) -> None:
        self.values: dict[str, float] = {}
        self.words: dict[str, str | int] = {}  # choices, flags, kinds of items, and the sizes of lists and groups
        self.nodes: dict[str, Node] = {}
        self.tolerances: dict[str, Measure] = {}
        self.materials: dict[str, Material] = {}
        self.defaulted: tuple[str, ...] = ()  # taken from the pack
        self.halved: tuple[str, ...] = ()  # radii given as diameters
        self.banded: tuple[tuple[str, Figure], ...] = ()  # library strengths that depend on the thickness
        self.series: Mapping[str, Any] = _NO_SERIES  # a program's arrays, for which `values` only holds a place
        self.varied: tuple[str, ...] = ()  # by a study, so that `nodes` no longer says what they are
        self.shared: frozenset[int] = _NOTHING  # the ids of the nodes under defaults, materials and parts
        self.parts: Mapping[str, Part] = _NO_SERIES  # by the path of the group that takes each; "" is the component
        self.expressions: Mapping[str, Text] = _NO_SERIES  # as read, `values` only holds their places
        self.sources: Mapping[str, Source] = _NO_SERIES  # by the keys that they have in `tolerances`

    def nominal(self, path: str) -> float:
        return self.sources[path].nominal if path in self.sources else self.values[path]

    def is_computed(self, path: str) -> bool:
        """From another component's result, which may well be all but zero."""
        return False

    def part_of(self, path: str) -> Part | None:
        """The one whose row gave this value."""
        node = self.nodes.get(path) if self.parts and path not in self.varied else None
        return next((part for part in self.parts.values() if any(each is node for each in descendants(part.row))), None)

    def is_own(self, path: str) -> bool:
        """Written on the component or in one of its load cases."""
        return path in self.varied or (path in self.nodes and id(self.nodes[path]) not in self.shared)

    def name_of(self, path: str) -> str:
        """As the spec calls it."""
        if path in self.sources:
            return self.sources[path].name
        return path.removesuffix("radius") + "diameter" if path in self.halved else as_written(path)

    def with_values(self, values: Mapping[str, Any], pack: Pack) -> "Inputs":
        """A copy in which these are given. They may be arrays, and keep the tolerances they had."""
        changed = copy.copy(self)
        changed.values = {**self.values, **values}
        changed.varied = tuple(path for path in values if path not in self.series)
        changed.defaulted = tuple(path for path in self.defaulted if path not in values)
        changed.banded = tuple(pair for pair in self.banded if pair[0] not in values)
        for holder in self.materials:
            for figure in pack.record.fields[holder].records[""].fields.values():
                path, restated = f"{holder}.{figure.name}", f"{holder}.{figure.gives_way_to}"
                # Varying a strength of a shared material is extending it, as typing the value would be.
                is_inherited = path in self.values and path not in values and not self.is_own(path)
                if figure.kept_as and restated in changed.varied and is_inherited:
                    kept = f"{holder}.{figure.kept_as.name}"
                    changed.values[kept] = changed.values.pop(path)
                    changed.tolerances = {kept if each == path else each: tol for each, tol in self.tolerances.items()}
        return changed

    def house_strengths(self) -> Iterator[tuple[str, float, str]]:
        """For each given strength of a house material: the greatest nominal value that the house counts on."""
        for holder, material in self.materials.items():
            for name, most in material.house_figures.items():
                if (path := f"{holder}.{name}") in self.values:
                    lowest = min(self.tolerances[path].tolerance or (0,)) if path in self.tolerances else 0
                    yield path, (most - lowest) * (1 + 1e-12), material.house_name

    def shape(self, pack: Pack) -> Shape:
        return Shape(pack, tuple(self.words.items()), tuple(self.values), self.defaulted, self.banded)


class LoadCase(NamedTuple):
    name: str  # empty for a component that has no load cases
    inputs: Inputs
    node: Node
    is_common: bool = False  # the base, where it is only what the load cases have in common


class Waiver(NamedTuple):
    rule: str
    reason: str
    up_to: float | None
    expires: datetime.date | None
    approved_by: str
    node: Node


class Project(NamedTuple):
    fields: dict[str, Text]
    logo: Path | None = None


@dataclass(slots=True, eq=False)
class Component:
    id: str
    node: Node
    project: Project
    policy: "Policy"
    name: str = ""
    type: str = ""
    pack: Pack | None = None
    cases: list[LoadCase] = field(default_factory=list)  # none if it could not be read
    base: LoadCase | None = None  # the one among them that overrides nothing
    waivers: tuple[Waiver, ...] = ()
    diagnostics: list[Diagnostic] = field(default_factory=list)
    reader: "ComponentReader | None" = None  # where there are catalogues: to read it again with another part
    defaults: Sequence[Mapping[str, Node]] = ()  # the weakest first
    rests_on: tuple["Component", ...] = ()  # those that its expressions name, directly or through parameters

    @property
    def place(self) -> Place:
        return place_of(self.node)


class Skipped(NamedTuple):
    file: str
    reason: str

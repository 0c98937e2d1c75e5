"""The sections that specs, included files and policies share: all but their components."""

import os
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from designcheck.base import limits
from designcheck.base.diagnostics import InputError, quoted
from designcheck.base.files import Sources, absolute, shown_path
from designcheck.base.sentences import clauses
from designcheck.base.version import FORMAT_VERSION
from designcheck.documents.nodes import Map, Node, Text, error_at, error_in, place_of
from designcheck.documents.yaml_reader import read_one_mapping, read_yaml
from designcheck.quantities.printing import Phrase
from designcheck.registry.spec_schema import PROJECT_FIELDS
from designcheck.specs.absent import drop_absent
from designcheck.specs.materials import is_same_material
from designcheck.specs.model import Project
from designcheck.specs.values import Faults, QuantityReader, expect, read_choice, read_texts, unknown_keys

if TYPE_CHECKING:
    from designcheck.specs.catalogues import Catalogue

MATERIAL_FILE_KEYS = ("designcheck", "decimal", "include", "materials", "catalogues")
DEFINED_TWICE = "defined_twice"  # the code of a diagnostic
SHARED_KEYS = (*MATERIAL_FILE_KEYS, "defaults", "project")
SPEC_KEYS = (*SHARED_KEYS, "parameters", "components")
INCLUDED_KEYS = (*MATERIAL_FILE_KEYS, "parameters")


@dataclass(eq=False)
class Declarations:
    """What a spec, or a file that one includes, offers to expressions."""

    path: Path
    reader: QuantityReader
    parameters: dict[Text, Node] = field(default_factory=dict)
    includes: dict[Path, None] = field(default_factory=dict)
    has_components: bool = False


@dataclass
class Sections:
    materials: dict[str, Node] = field(default_factory=dict)
    defaults: list[Map] = field(default_factory=list)  # the weakest first
    project: Project = field(default_factory=lambda: Project({}))
    included: set[Path] = field(default_factory=set)
    scopes: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by a policy's file: the materials up to it
    catalogues: tuple["Catalogue", ...] = ()

    def copy(self) -> "Sections":
        return replace(self, materials=dict(self.materials), defaults=list(self.defaults), included=set(self.included))


def check_keys(root: Map, known: tuple[str, ...], faults: Faults) -> None:
    """A top-level key is also allowed if it is only there to hold anchors, and says so by its x- or dot."""
    spare = [key for key in root if key.startswith(("x-", "."))]
    unknown_keys(root, (*known, *spare), "", faults)
    version = root.get("designcheck", str(FORMAT_VERSION))
    if version != str(FORMAT_VERSION):
        message = f"designcheck: this release reads format version {FORMAT_VERSION}, not {quoted(str(version))}"
        faults.append(error_at(root["designcheck"], message))


class SectionReader:
    def __init__(self, sources: Sources, reader: QuantityReader) -> None:
        self.sources = sources
        self.reader = reader
        self.catalogues: dict[str, Catalogue] = {}  # by their real paths
        self.declarations: dict[Path, Declarations] = {}
        self._files: dict[Path, list[Map]] = {}

    def declared_in(self, path: Path) -> Declarations:
        return self.declarations.setdefault(path, Declarations(path, self.reader))

    def roots_of(self, included: Path) -> list[Map]:
        return self._files.get(included, [])

    def add(self, sections: Sections, root: Map, folder: Path, faults: Faults, spec: Path | None = None) -> None:
        """Without `spec`, the root is a policy's."""
        self.add_materials(sections, root, folder, faults, 0, self.declared_in(spec) if spec else None)
        if "defaults" in root and (defaults := expect(root["defaults"], Map, "defaults", faults)):
            sections.defaults.append(defaults)
        if "project" in root and (project := expect(root["project"], Map, "project", faults)):
            sections.project = _project(sections.project, project, folder, faults)

    def add_materials(
        self, sections: Sections, root: Map, folder: Path, faults: Faults, depth: int, declared: Declarations | None
    ) -> None:
        if declared and "parameters" in root:
            _add_parameters(declared, root["parameters"], faults)
        for name in read_texts(root.get("include"), "include", faults):
            self.include(sections, name, folder, faults, depth + 1, declared)
        for name in read_texts(root.get("catalogues"), "catalogues", faults):
            self.add_catalogue(sections, name, folder, faults)
        own = expect(root["materials"], Map, "materials", faults) if "materials" in root else None
        for key, node in (own or {}).items():
            assert isinstance(key, Text)
            same = (name for names in sections.scopes.values() for name in names if is_same_material(name, key))
            if (first := key if key in sections.materials else next(same, None)) is None:
                sections.materials[key] = node
                continue
            where = Phrase("at {place}", place=place_of(sections.materials[first]))
            if first != key:
                where = Phrase("as {name} {where}", name=quoted(first), where=where)
            text = Phrase("{name} is defined already, {where}", name=quoted(key), where=where)
            advice = Phrase("choose another name, and use extends to build on it")
            faults.append(error_in(key, "materials", clauses(text, advice))._replace(code=DEFINED_TWICE))

    def add_catalogue(self, sections: Sections, name: Text, folder: Path, faults: Faults) -> None:
        from designcheck.specs.catalogues import Catalogue
        from designcheck.specs.discovery import TABLE_SUFFIXES

        if (path := relative_file(name, folder, "catalogues", faults)) is None:
            return
        if path.suffix.lower() not in (*TABLE_SUFFIXES, ".txt"):
            faults.append(error_at(name, f"catalogues: {quoted(name)} is no table; name a .csv or .xlsx file"))
            return
        try:
            content = self.sources.read(path, asked_at=place_of(name))
        except InputError as error:
            faults += error.diagnostics
            return
        catalogue = self.catalogues.setdefault(os.path.realpath(path), Catalogue(path, content))
        if catalogue not in sections.catalogues:
            sections.catalogues += (catalogue,)

    def include(
        self, sections: Sections, name: Text, folder: Path, faults: Faults, depth: int, declared: Declarations | None
    ) -> None:
        from designcheck.specs.discovery import TABLE_SUFFIXES

        path = relative_file(name, folder, "include", faults)
        if declared and path:
            declared.includes[path] = None
        if path is None or path in sections.included:
            return
        if depth > limits.INCLUDE_DEPTH or len(sections.included) > limits.INCLUDED_FILES:
            most = f"{limits.INCLUDED_FILES} files, {limits.INCLUDE_DEPTH} deep"
            faults.append(error_at(name, f"include: too many includes; the limit is {most}"))
            return
        sections.included.add(path)
        try:
            content = self.sources.read(path, asked_at=place_of(name))
            if declared and path.suffix.lower() in TABLE_SUFFIXES:
                self.declared_in(path).has_components = True
                return
            if path not in self._files:
                self._files[path] = _roots(content, shown_path(path))
        except InputError as error:
            faults += error.diagnostics
            return
        roots, its_own = self._files[path], declared and self.declared_in(path)
        is_spec = any("components" in root for root in roots)
        if its_own:
            its_own.has_components = is_spec
        for root in roots:
            drop_absent(root, faults, sparing="components")
            check_keys(root, MATERIAL_FILE_KEYS if not declared else SPEC_KEYS if is_spec else INCLUDED_KEYS, faults)
        self.reader.learn(shown_path(path), roots, faults)
        for root in roots:
            self.add_materials(sections, root, path.parent, faults, depth, its_own)


def _roots(content: bytes, name: str) -> list[Map]:
    """A spec may be several documents."""
    documents = read_yaml(content, name)
    roots = [each.root for each in documents if isinstance(each.root, Map) and not each.faults]
    if len(roots) == len(documents) and (len(roots) == 1 or any("components" in root for root in roots)):
        return roots
    return [read_one_mapping(content, name)]


def _add_parameters(declared: Declarations, node: Node, faults: Faults) -> None:
    """A file is met again for each spec that includes it."""
    for key, value in (expect(node, Map, "parameters", faults) or {}).items():
        assert isinstance(key, Text)
        first = declared.parameters.setdefault(key, value)
        if place_of(first) != place_of(value):
            where = Phrase("at {place}", place=place_of(first))
            text = Phrase("{name} is defined already, {where}", name=quoted(key), where=where)
            faults.append(error_in(key, "parameters", text))


def relative_file(name: Text, folder: Path, key: str, faults: Faults) -> Path | None:
    """Relative, so that the spec works on another machine and its note can be verified there."""
    if Path(name).anchor or "://" in name or "\0" in name:
        faults.append(error_at(name, f"{key}: give the path of a local file, relative to this one"))
        return None
    return absolute(folder / name.replace("\\", "/"))


def _project(earlier: Project, node: Map, folder: Path, faults: Faults) -> Project:
    unknown_keys(node, PROJECT_FIELDS, "project", faults)
    filled = {key: value for key, value in node.items() if value not in ("", "~", "null")}
    fields = {
        str(key): text for key, value in filled.items() if (text := expect(value, Text, f"project.{key}", faults))
    }
    if "paper" in fields:
        read_choice(fields["paper"], ("A4", "Letter"), "project.paper", faults)
    logo = relative_file(fields["logo"], folder, "project.logo", faults) if "logo" in fields else earlier.logo
    return Project(earlier.fields | fields, logo)

"""All that one run reads: policy, packs and specs."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from designcheck.base.diagnostics import Diagnostic, InputError, Place, quoted
from designcheck.base.files import Sources, absolute, shown_path
from designcheck.documents import python_data
from designcheck.documents.conformance import schema_faults
from designcheck.documents.nodes import Map, Node, Seq, error_at
from designcheck.documents.yaml_reader import Document
from designcheck.quantities.numbers import DecimalMark
from designcheck.quantities.printing import Phrase
from designcheck.registry.catalog import PackFile, Registry, built_in_registry
from designcheck.registry.spec_schema import component_schema
from designcheck.specs import discovery
from designcheck.specs.absent import drop_absent
from designcheck.specs.components import ComponentReader
from designcheck.specs.files import read_spec_file
from designcheck.specs.heads import includes_components
from designcheck.specs.house import House, Houses
from designcheck.specs.house import Settings as Settings
from designcheck.specs.model import Component, Skipped
from designcheck.specs.policy import Policy
from designcheck.specs.sections import SPEC_KEYS, Declarations, Sections, check_keys
from designcheck.specs.values import Faults, expect, has_error

NO_COMPONENT = "no_component"  # the code of a diagnostic


@dataclass
class Workspace:
    settings: Settings
    houses: list[House] = field(default_factory=list)  # that of the first path first
    sources: Sources = field(default_factory=Sources)
    spec_files: list[Path] = field(default_factory=list)
    components: list[Component] = field(default_factory=list)
    diagnostics: Faults = field(default_factory=list)  # those of no one component
    skipped: list[Skipped] = field(default_factory=list)
    decimals: dict[str, DecimalMark] = field(default_factory=dict)  # by spec file
    as_read: "Workspace | None" = None  # once its expressions are linked
    paths: tuple[Path, ...] = ()  # as they were given

    @property
    def policy(self) -> Policy:
        """That of the run as a whole. Each component has its own, which a subfolder may have tightened."""
        return self.houses[0].policy if self.houses else Policy()

    @property
    def registry(self) -> Registry:
        return self.houses[0].registry if self.houses else built_in_registry()

    @property
    def declarations(self) -> list[Declarations]:
        return [each for house in self.houses for each in house.section_reader.declarations.values()]

    @property
    def awaits_linking(self) -> bool:
        if self.as_read:
            return False
        has_parameters = any(each.parameters for each in self.declarations)
        return has_parameters or any(case.inputs.expressions for each in self.components for case in each.cases)

    @property
    def own_packs(self) -> list[PackFile]:
        return list({file.name: file for house in self.houses for file in house.registry.own_files}.values())


def file_path(name: str) -> Path:
    """Of the file that a place names."""
    return absolute(Path(name))


def load_paths(paths: Sequence[Path], settings: Settings, drafts: Mapping[Path, bytes] | None = None) -> Workspace:
    """Bad input never raises: it is in the diagnostics. With no paths: those of the policy, or its folder.

    `drafts` are read in place of the files of those paths.
    """
    loader = _Loader(settings)
    workspace = loader.workspace
    workspace.sources.contents.update(drafts or {})
    workspace.paths = tuple(paths)
    if not paths and (here := loader.house_at(Path.cwd())):
        paths = here.policy.paths or [here.policy.path.parent if here.policy.path else Path()]
    by_house: dict[House | None, list[Path]] = {}
    for path in paths:
        by_house.setdefault(loader.house_at(absolute(path) if path.is_dir() else absolute(path).parent), []).append(
            path
        )
    for house, its_paths in by_house.items():
        for found in discovery.find_files(its_paths, house.policy, settings.within) if house else ():
            if isinstance(found, discovery.Candidate):
                loader.read_file(found)
            elif isinstance(found, Skipped):
                workspace.skipped.append(found)
            else:
                workspace.diagnostics.append(found)
    loader.finish(shown_path(paths[0]) if paths else ".")
    return workspace


def load_mapping(mapping: Mapping[str, object], settings: Settings) -> Workspace:
    loader = _Loader(settings)
    if house := loader.house_at(Path.cwd()):
        try:
            documents = [Document(python_data.from_python(mapping), [])]
            loader.read_documents(documents, python_data.NAME, Path(), house)
        except InputError as error:
            loader.workspace.diagnostics += error.diagnostics
    loader.finish(python_data.NAME)
    return loader.workspace


def load_text(content: bytes, path: Path, settings: Settings) -> Workspace:
    """As if a file of that path held it."""
    loader = _Loader(settings)
    loader.workspace.sources.contents[absolute(path)] = content
    loader.read_file(discovery.Candidate(absolute(path), True))
    loader.finish(shown_path(path))
    return loader.workspace


def load_house(settings: Settings) -> Workspace:
    """The policy and the packs alone. Raises InputError if they have a fault."""
    loader = _Loader(settings)
    if not loader.house_at(Path.cwd()):
        raise InputError(*loader.workspace.diagnostics)
    return loader.workspace


def load_nodes(root: Map, registry: Registry) -> Workspace:
    """A spec that has been parsed already, under no policy."""
    loader = _Loader(Settings(finds_policy=False, decimal="point"))
    house = loader.house_at(Path())
    assert house
    house.registry = registry
    loader.read_documents([Document(root, [])], root.mark.name, Path(), house)
    return loader.workspace


class _Loader:
    def __init__(self, settings: Settings) -> None:
        self.workspace = Workspace(settings)
        self.houses = Houses(settings, self.workspace.sources)
        self.files: dict[str, Path] = {}  # by the real path
        self.tables: dict[Path, list[tuple[list[Any], int, int]]] = {}  # what each added to each list of findings
        self.conforming: set[object] = set()

    def house_at(self, folder: Path) -> House | None:
        """None if it is faulty, which the diagnostics then say."""
        workspace = self.workspace
        try:
            house = self.houses.at(folder)
        except InputError as error:
            workspace.diagnostics += [each for each in error.diagnostics if each not in workspace.diagnostics]
            return None
        if house not in workspace.houses:
            workspace.houses.append(house)
            workspace.diagnostics += [each for each in house.policy.diagnostics if each not in workspace.diagnostics]
        return house if house.is_sound else None

    def read_included_specs(self) -> None:
        """Whatever a component rests on is checked with it."""
        met: set[Path] = set()
        while paths := [
            each.path for each in self.workspace.declarations if each.has_components and each.path not in met
        ]:
            met.update(paths)
            for path in paths:
                self.read_file(discovery.Candidate(path, True))

    def finish(self, name: str) -> None:
        self.read_included_specs()
        self.set_catalogues_aside()
        workspace = self.workspace
        if not workspace.components and not has_error(workspace.diagnostics):
            message = "no component was found, so nothing was checked"
            workspace.diagnostics.append(Diagnostic("error", Place(name), message, NO_COMPONENT))

    def read_file(self, candidate: discovery.Candidate) -> None:
        path = candidate.path
        real = os.path.realpath(path)
        if real in self.files:
            self.refuse_other_includes(self.files[real], path)
            return
        if (house := self.house_at(path.parent)) is None:
            return
        self.files[real] = path
        if path.suffix.lower() not in (*discovery.TABLE_SUFFIXES, ".txt"):
            self.read_contents(candidate, house)
            return
        starts = list(map(len, self.findings))
        if not self.is_catalogue(real):
            self.read_contents(candidate, house)
        self.tables[path] = [(found, start, len(found)) for found, start in zip(self.findings, starts, strict=True)]

    def refuse_other_includes(self, first: Path, again: Path) -> None:
        """A file is checked once, so a symbolic link to it must not bring other parameters or materials."""
        declared = (each for each in self.workspace.declarations if each.path == first) if first != again else ()
        for included in (path for each in declared for path in each.includes):
            other = again.parent / os.path.relpath(included, first.parent)
            if other.exists() and os.path.realpath(other) != os.path.realpath(included):
                message = f"this is {shown_path(first)} again, but it includes another {other.name}: check them apart"
                self.workspace.diagnostics.append(Diagnostic("error", Place(shown_path(again)), message))
                return

    @property
    def findings(self) -> tuple[list[Any], ...]:
        workspace = self.workspace
        return workspace.components, workspace.diagnostics, workspace.skipped, workspace.spec_files

    def is_catalogue(self, real: str) -> bool:
        return any(real in house.section_reader.catalogues for house in self.workspace.houses)

    def set_catalogues_aside(self) -> None:
        """A table may have been read as a parts table before the spec that names it as a catalogue."""
        for path, spans in reversed(self.tables.items()):
            if self.is_catalogue(os.path.realpath(path)):
                for found, start, end in spans:
                    is_account = found is self.workspace.skipped
                    found[start:end] = [Skipped(shown_path(path), "it is a catalogue")] * is_account

    def read_contents(self, candidate: discovery.Candidate, house: House) -> None:
        path, workspace = candidate.path, self.workspace
        if path in house.policy.files:
            workspace.skipped.append(Skipped(shown_path(path), "it is a house policy"))
            return
        was_read = path in workspace.sources.contents
        try:
            contents = read_spec_file(candidate, workspace.sources, house.registry, bool(house.sections.catalogues))
        except InputError as error:
            workspace.diagnostics += error.diagnostics
            return
        workspace.skipped += contents.skipped
        workspace.diagnostics += contents.diagnostics
        if contents.documents:
            workspace.spec_files.append(path)
            self.read_documents(contents.documents, shown_path(path), path.parent, house)
        elif not was_read:
            del workspace.sources.contents[path]

    def read_documents(self, documents: list[Document], name: str, folder: Path, house: House) -> None:
        """A document without components holds what the others in its file share."""
        faults: Faults = []
        for root in (document.root for document in documents if isinstance(document.root, Map)):
            drop_absent(root, faults, sparing="components")
        house.reader.learn(name, [document.root for document in documents], faults, documents[0].suggests_comma)
        self.workspace.decimals[name] = house.reader.conventions[name].declared
        shared, specs = house.sections.copy(), []
        shared.included.add(file_path(name))  # two specs may include each other
        for document in documents:
            self.workspace.diagnostics += document.faults
            if (mapping := expect(document.root, Map, "a spec, with its list under components", faults)) is None:
                continue
            if "components" in mapping:
                specs.append((mapping, document))
            else:
                check_keys(mapping, SPEC_KEYS, faults)
                house.section_reader.add(shared, mapping, folder, faults, file_path(name))
                faults += document.faults
        _refuse_repeated_defaults(shared.defaults[len(house.sections.defaults) :], faults)
        if not specs and not has_error(faults):
            faults += _without_components(file_path(name), [each.root for each in documents], self.workspace.sources)
        self.workspace.diagnostics += faults
        first = len(self.workspace.components)
        for mapping, document in specs:
            self.read_spec(mapping, document, shared.copy(), folder, house, faults)
        _refuse_duplicate_ids(self.workspace.components[first:])

    def read_spec(
        self, root: Map, document: Document, sections: Sections, folder: Path, house: House, of_file: Faults
    ) -> None:
        faults: Faults = []
        check_keys(root, SPEC_KEYS, faults)
        house.section_reader.add(sections, root, folder, faults, file_path(root.mark.name))
        shelf, defaults = house.shelf(sections), [*sections.defaults]
        reader = ComponentReader(
            house.registry, house.reader, shelf, [*defaults], sections.project, house.policy, sections.catalogues
        )
        nodes = expect(root["components"], Seq, "components", faults)
        if nodes == []:
            faults.append(error_at(root["components"], "components: the list is empty, so nothing was checked"))
        components = [reader.read(node) for node in nodes or ()]
        used = {key for pack in {each.pack for each in components} if pack for key in pack.record.keys}
        house.check_defaults(sections, used, faults)
        # A fault in what all components share leaves each of them unchecked, and a doubt about it is each one's.
        is_spoilt = has_error(of_file + faults) or id(root) in document.spoilt
        is_spoilt |= any(document.spoils(node) for key, node in root.items() if key != "components")
        shared = (*house.policy.diagnostics, *of_file, *document.faults, *faults)
        doubts = reader.doubts = [each for each in shared if each.severity == "warning"]
        for component in components:
            component.diagnostics += doubts
            if is_spoilt or document.spoils(component.node):
                component.cases = []
            self.check_against_schema(component, house.registry)
        self.workspace.components += components
        self.workspace.diagnostics += [*faults, *shelf.errors()]

    def check_against_schema(self, component: Component, registry: Registry) -> None:
        """The reader gives the better messages, so the schema comes second, once for each form of component."""
        node, pack = component.node, component.pack
        if not (component.cases and pack and isinstance(node, Map)) or isinstance(node.mark, tuple):
            return  # a table's or a program's values have their units beside them, not in them
        inputs = component.cases[0].inputs
        form = (pack, tuple(node), frozenset(inputs.words.values()))
        if form not in self.conforming:
            if faults := schema_faults(node, component_schema(registry, pack)):
                component.diagnostics += faults
                component.cases = []
            else:
                self.conforming.add(form)


def _without_components(path: Path, roots: list[Node], sources: Sources) -> Iterator[Diagnostic]:
    if not includes_components(path, roots, sources):
        yield error_at(roots[0], "components: missing; a spec has a list of them")
        return
    for root in (root for root in roots if isinstance(root, Map)):
        for key in (key for key in ("defaults", "project") if key in root):
            why = "it holds for a file's own components, and here are none: move it to their files, or to the policy"
            yield error_at(root.key(key), f"{key}: {why}")


def _refuse_repeated_defaults(layers: list[Map], faults: Faults) -> None:
    """Shared documents hold for the whole file, not for the components that follow them."""
    for number, layer in enumerate(layers):
        for key in (key for key in layer if any(key in earlier for earlier in layers[:number])):
            advice = "put it in the document of the components that it is for"
            faults.append(error_at(layer.key(key), f"defaults: {key} is given for the whole file already; {advice}"))


def _refuse_duplicate_ids(components: list[Component]) -> None:
    first: dict[str, Component] = {}
    for component in components:
        earlier = first.setdefault(component.id, component)
        if component.id and earlier is not component and isinstance(component.node, Map):
            values = {"id": quoted(component.id), "line": earlier.place.line}
            message = Phrase("duplicate id {id}, first on line {line}: give each its own", values)
            component.diagnostics.append(error_at(component.node["id"], message))
            component.cases = []

"""A file as the page holds it, run through the engine that `check` runs."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from designcheck.base.diagnostics import Error, InputError
from designcheck.base.files import shown_path
from designcheck.checks.assessing import assess
from designcheck.checks.model import Assessment, Run
from designcheck.documents.nodes import Node
from designcheck.documents.yaml_reader import read_yaml
from designcheck.notes.content.language import note_style
from designcheck.quantities.printing import Style
from designcheck.registry.catalog import Registry
from designcheck.specs.house import Settings
from designcheck.specs.workspace import Workspace, load_paths, load_text
from designcheck.workbench import storage
from designcheck.workbench.editing import components_in
from designcheck.workbench.phrases import LANGUAGES, page_phrases
from designcheck.workbench.site import Site


def settings_of(site: Site) -> Settings:
    return Settings(site.rules, site.policy, decimal=site.decimal, within=site.folder)


def saved_run(site: Site) -> Run:
    return assess(load_paths([site.root], settings_of(site)))


def included_files(workspace: Workspace) -> set[Path]:
    by_policies = (path for house in workspace.houses for path in house.sections.included)
    return {*by_policies, *(path for each in workspace.declarations for path in each.includes)}


def files_read(run: Run) -> list[str]:
    return list(map(shown_path, run.workspace.sources.contents))


def style_of(asked: dict[str, Any], *registries: Registry) -> Style:
    language = asked["language"] if asked.get("language") in LANGUAGES else LANGUAGES[0]
    return _style(language, "us" if asked.get("units") == "us" else "si", registries)


@lru_cache(maxsize=16)  # what a note has typeset is kept by the identity of its style
def _style(language: str, units: Any, registries: tuple[Registry, ...]) -> Style:
    style = note_style(language, units, registries)
    return replace(style, phrases={**page_phrases(language), **style.phrases}, names_by_label=True)  # as the form does


@dataclass
class Draft:
    site: Site
    name: str
    text: str | None  # None for a table, which is read from its file
    through: Sequence[str] = ()  # the specs that include it, whose parameters it may need
    is_narrowed: bool = False

    @property
    def path(self) -> Path:
        return self.site.path_of(self.name)

    @cached_property
    def roots(self) -> list[Node]:
        with suppress(InputError):
            return [each.root for each in read_yaml((self.text or "").encode(errors="replace"), shown_path(self.path))]
        return []

    @cached_property
    def components(self) -> list[tuple[tuple[str | int, ...], Node]]:
        return components_in(self.roots)

    @cached_property
    def run(self) -> Run:
        settings = settings_of(self.site)
        drafts = {} if self.text is None else {self.path: self._content()}
        if through := [path for name in self.through if (path := self.site.path_of(name)).exists()]:
            workspace = load_paths(through, settings, drafts)
            if self.path in included_files(workspace):  # as it may have ceased to be
                return assess(workspace)
        return assess(
            load_text(drafts[self.path], self.path, settings) if drafts else load_paths([self.path], settings)
        )

    def _content(self) -> bytes:
        """The bytes that a save would write, since a note attaches them."""
        assert self.text is not None
        if not self.is_narrowed:
            with suppress(Error):
                return storage.like(storage.stored_at(self.path).content or b"", self.text)
        return self.text.encode(errors="replace")

    @cached_property
    def assessments(self) -> list[Assessment]:
        name = shown_path(self.path)
        return [each for each in self.run.assessments if each.component.place.file == name]

    def style(self, asked: dict[str, Any]) -> Style:
        return style_of(asked, *(house.registry for house in self.run.workspace.houses))

"""A note's content as HTML."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from designcheck.base.diagnostics import UsageError, printable
from designcheck.base.files import data_folder
from designcheck.base.version import __version__
from designcheck.checks.model import Run
from designcheck.notes.content.building import NoteOptions, content_of
from designcheck.notes.content.model import Content
from designcheck.notes.html import assets, house_gaps, views
from designcheck.notes.pdf.rendering import Page


@dataclass(frozen=True)
class Note:
    environment: jinja2.Environment
    context: dict[str, Any]
    chapters: list[Any]
    attachments: dict[str, bytes]
    lacks_review_styles: bool = False

    def html(self) -> str:
        return self._render("note.html.j2", shown=range(len(self.chapters)))

    def part(self, start: int, end: int) -> str:
        """Some chapters alone, on pages without a header or a number."""
        return self._render("part.html.j2", shown=range(len(self.chapters))[start:end], changes=None)

    def frame(self, pages: list[Page]) -> str:
        """All but the chapters, whose pages are left blank."""
        return self._render("frame.html.j2", pages=pages)

    def _render(self, name: str, **more: Any) -> str:
        try:
            page = self.environment.get_template(name).render(self.context, chapters=self.chapters, **more)
            if self.lacks_review_styles:  # first, so that the house's own prevail
                styles = self.environment.get_template("review.css").render(self.context)
                page = page.replace("<style>", f"<style>\n{styles}", 1)
            return page
        except (jinja2.TemplateError, UnicodeError) as error:
            where = f"{error.filename}:{error.lineno}: " if isinstance(error, jinja2.TemplateSyntaxError) else ""
            raise UsageError(f"the template cannot be rendered: {where}{error}") from None


def _clean(value: Any) -> Any:
    return value if isinstance(value, Markup) or not isinstance(value, str) else printable(value)


def template_environment(template: Path | None) -> jinja2.Environment:
    return _environment(template) if template else _built_in_environment()


@cache
def _built_in_environment() -> jinja2.Environment:
    return _environment(None)


def _environment(template: Path | None) -> jinja2.Environment:
    """A company's folder comes first, and can extend ours as builtin/NAME."""
    built_in = jinja2.FileSystemLoader(data_folder("templates"))
    loaders = [built_in, jinja2.PrefixLoader({"builtin": built_in})]
    if template:
        if template.suffix.lower() == ".docx" and not template.is_dir():
            raise UsageError(f"--template: {template} is only for a note in Word; write to a file that ends in .docx")
        if not template.is_dir() or not set(built_in.list_templates()) & {each.name for each in template.iterdir()}:
            raise UsageError(f"--template: {template} is not a folder that holds house.css or another of the templates")
        loaders.insert(0, jinja2.FileSystemLoader(template))
    make = ImmutableSandboxedEnvironment if template else jinja2.Environment
    return make(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,  # or a misspelt name would print as nothing
        finalize=_clean,
        trim_blocks=True,
        lstrip_blocks=True,
    )


class NoteWriter:
    def __init__(self, options: NoteOptions, for_screen: bool) -> None:
        self.options = options
        self.for_screen = for_screen
        self.environment = template_environment(options.template)

    def note(self, run: Run, is_part: bool = False) -> Note:
        return self.of_content(content_of(run, self.options, is_part))

    def chapters_of(self, run: Run) -> str:
        """A page with nothing else in it."""
        return self.of_content(content_of(run, self.options)).part(0, len(run.assessments))

    def of_content(self, content: Content) -> Note:
        template = self.options.template
        context = {
            "t": content.style.say,
            "language": content.language,
            "units": content.style.units,
            "paper": content.paper,
            "for_screen": self.for_screen,
            "fonts": {name: Markup(url) for name, url in assets.font_urls(self.for_screen).items()},
            "logo": assets.logo_url(content.with_logo),
            "project": content.project,
            "verdict": content.verdict,
            "counts": content.counts,
            "is_long": content.is_long,
            "is_brief": content.is_brief,
            "severities": content.severities,
            "version": __version__,
            "provenance": content.provenance,
            "machine": content.machine and views.of_machine(content.machine),
            "changes": content.changes and views.of_changes(content.changes),
            "own_files": {each.name for each in template.iterdir()} if template else set(),
            "summary_lacks_machine": False,
        }
        chapters = list(map(views.of_chapter, content.chapters))
        if template:
            house_gaps.make_up_for(template, context, chapters)
        is_unstyled = bool(template and house_gaps.lacks_review_styles(template))
        return Note(self.environment, context, chapters, content.provenance.attachments, is_unstyled)

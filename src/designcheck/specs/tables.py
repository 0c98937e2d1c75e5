"""A parts table, one component a row, as the document that would say the same in YAML."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from designcheck.base.diagnostics import quoted
from designcheck.documents.nodes import Cell, Map, Mark, Node, cell_at, error_at, map_at, seq_at, text_at
from designcheck.documents.sheets import Content, Sheet
from designcheck.documents.yaml_reader import Document
from designcheck.registry.catalog import Registry
from designcheck.specs.components import find_pack
from designcheck.specs.table_rows import fill
from designcheck.specs.values import Faults

_HEADING = re.compile(r"(.*?)\s*(?:\[([^\]]*[^\]\d][^\]]*)\]|\((.*)\))?", re.DOTALL)
# Without a colon it takes two words, so that a title such as "Parts 2026" is none.
_SETTING = re.compile(r"#?\s*(?=[^:=]*[:=]|[a-z]+[ _][a-z])([^:=\d]{1,60}?)(?:\s*[:=]\s*|\s+(?=\d))(\S.*)", re.I)
_BARE_SETTING = re.compile(r"#?\s*(decimal|include)\s+(comma|point|\S.*\.ya?ml)", re.IGNORECASE)
_FIELD_VALUE = re.compile(r"[-+−.]?\d|(yes|true)$", re.IGNORECASE)
_REMARKS = ("comment", "comments", "note", "notes", "remark", "remarks")


class _Column(NamedTuple):
    heading: str
    path: tuple[str, ...]  # empty for a column of remarks
    unit: str


def _column(heading: str) -> _Column:
    found = _HEADING.fullmatch(heading[:200])
    assert found
    name = re.sub(r"[\s-]+", "_", re.sub(r"\[(\d+)\]", r".\1", found[1])).lower()
    unit = (found[2] or found[3] or "").strip()
    ignored = name.startswith("#") or name in _REMARKS
    return _Column(heading, () if ignored else tuple(name.split(".")), "" if unit in ("-", "–") else unit)


def _settings(cells: list[str]) -> Iterator[tuple[tuple[str, ...], str]]:
    """Each `name: value` of a row, in one cell or in two. A name is read as a heading would be."""
    for index, cell in enumerate(cells):
        setting = _SETTING.fullmatch(cell[:300]) or _BARE_SETTING.fullmatch(cell[:300])
        name, value = setting.groups() if setting else (cell.strip("#:= "), "".join(cells[index + 1 : index + 2]))
        if value and (path := _column(name).path):
            yield path, value


def _with_units(columns: list[_Column], row: list[Content]) -> list[_Column] | None:
    """If the row under the header is one of units."""
    units = [cell.text.strip("[]() -–") for cell in row] + [""] * (len(columns) - len(row))
    # A heading that is merged down over this row repeats itself in it.
    pairs = [(column, "" if unit == column.heading else unit) for column, unit in zip(columns, units, strict=False)]
    is_data = any(
        unit and (column.path in (("id",), ("type",)) or re.match(r"(?!1/)[\d.,]", unit)) for column, unit in pairs
    )
    if is_data or any(units[len(columns) :]) or any(unit and column.unit not in ("", unit) for column, unit in pairs):
        return None
    return [column._replace(unit=unit or column.unit) for column, unit in pairs]


def is_header(row: list[Content]) -> bool:
    names = {cell.text.strip().lower() for cell in row}
    return len(names) > 1 and bool(names & {"type", "id"})


def _header_of(sheet: Sheet) -> int | None:
    """A title block may hold `id` or `type` too, so a row with both is preferred."""
    found = [index for index, (_, row) in enumerate(sheet.rows[:100]) if is_header(row)]
    both = [index for index in found if {"id", "type"} <= {cell.text.lower() for cell in sheet.rows[index][1]}]
    return next(iter(both + found), None)


def is_parts_table(sheet: Sheet, registry: Registry) -> bool:
    """Other tables have an id or a type too, so a parts table must also name one of our types or fields."""
    if (header := _header_of(sheet)) is None:
        return False
    names = {column.path[0] for cell in sheet.rows[header][1] if (column := _column(cell.text)).path}
    if {"verdict", "utilisation"} <= names:
        return False  # our own results
    words = (cell.text.lower().replace(" ", "_") for _, row in sheet.rows[header:] for cell in row)
    if any(word in registry.types for word in words):
        return True
    return len(names & {key for pack in registry.packs() for key in pack.record.keys}) >= 2


def table_document(sheet: Sheet, name: str, registry: Registry) -> Document | None:
    header = _header_of(sheet)
    return None if header is None else _Table(sheet, name, registry).document(header)


class _Table:
    def __init__(self, sheet: Sheet, name: str, registry: Registry) -> None:
        self.sheet = sheet
        self.name = name
        self.registry = registry
        self.faults: Faults = []
        self.spoilt: dict[int, Node] = {}

    def mark(self, row: int, index: int | None = None, heading: str = "") -> Mark:
        parts = [f"sheet {quoted(self.sheet.title)}"] * bool(self.sheet.title) + [f"row {row}"]
        if index is not None:
            letters = chr(64 + index // 26) * (index >= 26) + chr(65 + index % 26)
            parts.append(f"column {letters} ({heading})" if heading else f"column {letters}")
        return Mark(self.name, row - 1, index or 0, ", ".join(parts))

    def fault(self, holder: Node, mark: Mark, message: str) -> None:
        self.faults.append(error_at(text_at("", mark), message))
        self.spoilt[id(holder)] = holder

    def document(self, header: int) -> Document:
        number, headings = self.sheet.rows[header]
        root = map_at(self.mark(number))
        self.preamble(root, self.sheet.rows[:header])
        columns = [_column(cell.text) for cell in headings]
        for index, column in enumerate(columns):
            if column.heading and column.path and column.path in [earlier.path for earlier in columns[:index]]:
                self.fault(root, self.mark(number, index), f"duplicate column {quoted(column.heading)}: keep one")
        components = seq_at(root.mark)
        body = self.sheet.rows[header + 1 :]
        if body and (with_units := _with_units(columns, body[0][1])):
            columns, body = with_units, body[1:]
        for number, row in body:
            filled = [cell.text for cell in row if cell.text or cell.fault]
            if filled and row != headings and not (len(filled) == 1 and filled[0].startswith("#")):
                components.append(self.component(number, row, columns))
        root[text_at("components", root.mark)] = components
        return Document(root, self.faults, self.spoilt, suggests_comma=self.sheet.separator == ";")

    def preamble(self, root: Map, rows: list[tuple[int, list[Content]]]) -> None:
        """Settings, and the title. What would change a verdict if it were read is never passed over."""
        for number, row in rows:
            mark, cells = self.mark(number), list(dict.fromkeys(cell.text for cell in row if cell.text))
            for path, value in _settings(cells):
                name = ".".join(path)
                if name in ("decimal", "include"):
                    if root.setdefault(text_at(name, mark), text_at(value, mark)) != value:
                        self.fault(root, mark, f"duplicate key {quoted(name)}: keep one")
                elif self.states_optional_field(path[0], value):
                    self.fault(root, mark, f"{name} is not read above the header: give it a column")
            if len(cells) > 3 and any(cell in self.registry.types for cell in cells):
                self.fault(root, mark, "this looks like a component, but it stands above the header")
            elif cells and "project" not in root and not re.match(r"#|sep=|decimal|include", cells[0].lower()):
                root[text_at("project", mark)] = map_at(mark, {text_at("title", mark): text_at(" ".join(cells), mark)})

    def states_optional_field(self, name: str, value: str) -> bool:
        """Words count only for a field that takes words, so that "Fatigue: a study" stays a title."""
        fields = [each for pack in self.registry.packs() if (each := pack.record.keys.get(name)) and not each.required]
        if _FIELD_VALUE.match(value):
            return bool(fields) or name in ("limits", *self.registry.material.keys)
        return any(each.form in ("choice", "flag", "material") for each in fields)

    def component(self, number: int, row: list[Content], columns: list[_Column]) -> Map:
        component = map_at(self.mark(number))
        if self.sheet.separator == "," and (split := _split_number(row, columns)):
            self.fault(component, component.mark, f"{split}; put a number that holds a comma in quotes")
        cells: dict[tuple[str, ...], Cell] = {}
        for index, content in enumerate(row):
            column = columns[index] if index < len(columns) else _column("")
            if not (content.text or content.fault) or not column.path:
                continue
            mark = self.mark(number, index, column.heading)
            if content.fault or not column.heading:
                self.fault(component, mark, content.fault or f"{quoted(content.text)} stands under no heading")
            else:
                cells[column.path] = cell_at(content.text, mark, column.unit, content.is_stored_number)
        pack = find_pack(
            {path[0]: cell for path, cell in cells.items() if len(path) == 1}, component, self.registry, []
        )
        for cell in fill(component, cells, pack, self.registry.material):
            self.fault(component, cell.mark, "another column gives this value as well")
        return component


def _split_number(row: list[Content], columns: list[_Column]) -> str:
    """The signs that a comma inside a number was taken for a separator."""
    if len(row) > len(columns):
        return f"it has {len(row)} cells under {len(columns)} headings"
    for before, cell, column in zip(row, row[1:], columns[1:], strict=False):
        if column.path in ((), ("name",)) and before.text.lstrip("-").isdigit() and re.fullmatch(r"\d{1,3}", cell.text):
            return f"{before.text},{cell.text} runs over into the column {quoted(column.heading)}"
    return ""

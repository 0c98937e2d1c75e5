"""Catalogues: tables whose rows are known by their `part`. A row is only interpreted when it is asked for."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from designcheck.base.diagnostics import Diagnostic, InputError, Place, refusal
from designcheck.base.files import shown_path
from designcheck.documents import excerpts
from designcheck.documents.decoding import decode, is_guessed
from designcheck.documents.nodes import Map, Mark, Node, Seq, Text, error_at, map_at, text_at
from designcheck.documents.sheets import Content, Row, Sheet, read_csv
from designcheck.quantities.dimension import QuantityError
from designcheck.quantities.kinds import KINDS
from designcheck.quantities.numbers import decimal_sign_of
from designcheck.quantities.printing import Phrase
from designcheck.quantities.reader import read_quantity
from designcheck.registry.catalog import Registry
from designcheck.registry.model import Pack
from designcheck.specs.discovery import WORKBOOK_SUFFIXES
from designcheck.specs.headings import NAME_COLUMNS, PART, Column, read_heading, with_units
from designcheck.specs.resemblance import Vocabulary
from designcheck.specs.table_layout import cell_mark, filled, swallowed_rows, title_start
from designcheck.specs.tables import SheetReader, is_remark
from designcheck.specs.values import Faults, QuantityReader

_KEY_SPELLINGS = frozenset({PART, PART.title(), PART.upper()})
_BLANK = Content("")


@dataclass(eq=False)
class Listing:
    """The rows under one header."""

    catalogue: "Catalogue"
    sheet: Sheet
    head: list[Row]  # its title, settings, header and units
    columns: list[Column]
    rows: list[Row]

    def cells(self, index: int) -> list[Content]:
        return [row[index] if index < len(row) else _BLANK for _, row in self.rows]

    def column_of(self, key: str) -> int | None:
        return next((index for index, column in enumerate(self.columns) if column.path == (key,)), None)

    @cached_property
    def names(self) -> list[str]:
        return [
            cell.label or (cell.text.removesuffix(".0") if cell.is_stored_number else cell.text)
            for cell in self.cells(self.column_of(PART) or 0)
        ]

    def mark(self, number: int, index: int | None = None) -> Mark:
        heading = "" if index is None else self.columns[index].heading
        return cell_mark(self.sheet, self.catalogue.name, number, index, heading)


class Entry(NamedTuple):
    listing: Listing
    position: int

    @property
    def number(self) -> int:
        return self.listing.rows[self.position][0]

    @property
    def key(self) -> Text:
        listing = self.listing
        return text_at(listing.names[self.position], listing.mark(self.number, listing.column_of(PART)))

    def fields(self, registry: Registry, pack: Pack | None, faults: Faults) -> Map:
        """`pack` serves a row that does not name its type."""
        listing = self.listing
        reader = SheetReader(listing.sheet, listing.catalogue.name, registry, is_catalogue=True)
        row = reader.component(*listing.rows[self.position], listing.columns, pack)
        faults += reader.faults
        for key in ("load_cases", "waivers"):
            if key in row:
                faults.append(error_at(row.pop(key), f"{key}: these belong to a component, not to a catalogue"))
        row.pop("id", None)  # a stock number
        row.pop(PART, None)
        return row


class Catalogue:
    def __init__(self, path: Path, content: bytes) -> None:
        self.path = path
        self.name = shown_path(path)
        self.content = content
        self.listings: list[Listing] = []
        self.faults: Faults = []  # of the whole file, and so of every row that is taken from it
        self.witnesses: list[tuple[Listing, int, int]] = []  # the rows and columns that showed its decimal sign
        self._is_open = False

    @property
    def is_workbook(self) -> bool:
        return self.path.suffix.lower() in WORKBOOK_SUFFIXES

    def doubt_about(self, name: str) -> str:
        """For a name that its code page may have garbled."""
        if name.isascii() or self.is_workbook or not is_guessed(self.content):
            return ""
        return Phrase(
            "{file} is read as Windows-1252, which may garble its names: save it as CSV UTF-8", file=self.name
        )

    def open(self, registry: Registry, reader: QuantityReader) -> None:
        if self._is_open:
            return
        self._is_open = True
        root = map_at(Mark(self.name, 0, 0))
        try:
            sheets = self._sheets()
            for sheet in sheets:
                self.listings += self._listings(sheet, root, registry)
            if not self.listings:
                raise refusal(Place(self.name), f"no header row was found: a catalogue has a column headed {PART}")
        except InputError as error:
            self.faults += error.diagnostics
            return
        for key in ("include", "catalogues"):
            if key in root:
                self.faults.append(error_at(root[key], f"{key} is not read in a catalogue: put it in the spec"))
        reader.learn(self.name, [root, _Examples(self)], self.faults, sheets[0].separator == ";")

    @cached_property
    def _places(self) -> dict[str, int]:
        """Of each name among all the rows; -1 if it stands twice."""
        places: dict[str, int] = {}
        for place, name in enumerate(name for listing in self.listings for name in listing.names):
            places[name] = -1 if name in places else place
        return places

    def find(self, name: str) -> Iterator[Entry]:
        place = self._places.get(name)
        for listing in self.listings if place is not None else ():
            assert place is not None
            if place < 0:
                yield from (Entry(listing, at) for at, each in enumerate(listing.names) if each == name)
            elif place < len(listing.rows):
                yield Entry(listing, place)
                return
            else:
                place -= len(listing.rows)

    def excerpt(self, used: set[Entry]) -> bytes:
        """A file that reads like this one for these rows, which keep their numbers, and holds no others."""
        if not self.listings:
            return b"# No row of this catalogue is used.\n"
        sheets: dict[str, tuple[Sheet, dict[int, list[Content]]]] = {}
        for listing in self.listings:
            rows = sheets.setdefault(listing.sheet.title, (listing.sheet, {}))[1]
            rows.update(listing.head)
            for position, index in (each[1:] for each in self.witnesses if each[0] is listing):
                number, row = listing.rows[position]
                rows[number] = [*[_BLANK] * index, row[index]]
            rows.update(listing.rows[each.position] for each in used if each.listing is listing)
        kept = [sheet._replace(rows=sorted(rows.items())) for sheet, rows in sheets.values()]
        return excerpts.of_workbook(kept) if self.is_workbook else excerpts.of_csv(kept[0])

    def _sheets(self) -> list[Sheet]:
        if self.is_workbook and self.content.startswith(excerpts.START):
            return excerpts.read_excerpt(self.content, self.name)
        if self.is_workbook:
            from designcheck.documents.workbooks import read_workbook

            return read_workbook(self.content, self.name)
        sheet = read_csv(decode(self.content, self.name), self.name, (PART,))
        if sheet.fault:
            raise sheet.fault
        return [sheet]

    def _listings(self, sheet: Sheet, root: Map, registry: Registry) -> Iterator[Listing]:
        rows, vocabulary = sheet.rows, Vocabulary(registry)
        reader = SheetReader(sheet, self.name, registry, is_catalogue=True)
        if sheet.last_line > len(rows):
            self.faults += swallowed_rows(sheet, self.name, vocabulary, has_table=True)
        top, columns = 0, list[Column]()
        for start, end in itertools.pairwise([*_headers(rows, vocabulary), len(rows)]):
            number, header = rows[start]
            reader.preamble(root, rows[top:start], is_first=False)
            head, top = rows[top : start + 1], end if end == len(rows) else title_start(rows, start, end, vocabulary)
            body = [each for each in rows[start + 1 : top] if _is_data(each[1])]
            earlier, columns = columns, [read_heading(cell.text) for cell in header]
            key = [column.path for column in columns].index((PART,))
            is_nameless = body and "".join(cell.text for cell in body[0][1][key : key + 1]) in (
                "",
                "-",
                *_KEY_SPELLINGS,
            )
            if is_nameless and (qualified := with_units(columns, body[0][1])):
                columns, head = qualified, [*head, body.pop(0)]
            elif [each.heading for each in columns] == [each.heading for each in earlier]:
                columns = earlier  # a header that is repeated keeps its row of units
            reader.refuse_duplicates(root, number, columns)
            listing = Listing(self, sheet, head, columns, body)
            self.faults += _stray_headers(listing)
            yield listing
        self.faults += reader.faults


def _is_data(row: list[Content]) -> bool:
    if len(row) > 1 and row[0].text and row[1].text and not row[1].is_repeat:
        return True  # the usual case, told quickly
    return bool(filled(row)) and not is_remark(row)


def _stray_headers(listing: Listing) -> Iterator[Diagnostic]:
    """The rows below one would be read under the columns and units of the table above."""
    paths = {column.path for column in listing.columns if column.heading} - {()}
    key = listing.column_of(PART) or 0
    for number, row in listing.rows:
        if row[-1].text[:1].isdigit() or any(cell.text[:1].isdigit() for cell in row):
            continue
        others = [cell.text for index, cell in enumerate(row) if index != key and cell.text and not cell.is_repeat]
        is_nameless = "".join(cell.text for cell in row[key : key + 1]) in ("", "-")
        if sum(read_heading(text).path in paths for text in others) >= min(2, max(len(paths) - 1, 1)):
            fault = f"this looks like a header, but no column of it is headed {PART}"
        elif is_nameless and others and all(_is_unit(text) for text in others):
            fault = "a row of units counts only right under a header: repeat the header above it"
        else:
            continue
        yield error_at(map_at(listing.mark(number)), fault)


def _is_unit(text: str) -> bool:
    try:
        return bool(read_quantity("1 " + text.strip("[]() "), tuple(KINDS), "point"))
    except QuantityError:
        return False


def _names_a_field(row: list[Content], vocabulary: Vocabulary) -> bool:
    words = {column.path[0] for cell in row if (column := read_heading(cell.text)).path}
    return any(not words.isdisjoint(pack.record.keys) for pack in vocabulary.packs(vocabulary.registry.types))


def _headers(rows: list[Row], vocabulary: Vocabulary) -> list[int]:
    """A title block may say "Part" too, so above a row that also says "type", one must name a field."""
    named = dict.fromkeys(at for at, (_, row) in enumerate(rows) for cell in row if cell.text in _KEY_SPELLINGS)
    typed = [at for at in named if any(cell.text.lower() == "type" for cell in rows[at][1])]
    wide = (at for at in named if len(filled(rows[at][1])) > 1)
    return [at for at in wide if not typed or at >= typed[0] or _names_a_field(rows[at][1], vocabulary)]


class _Examples(Seq):
    """The first cell with each decimal sign. Only a doubtful number asks for them, so they are sought late."""

    __slots__ = ("catalogue",)

    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue

    def __iter__(self) -> Iterator[Node]:
        for sign in ".,":
            cells = (
                (listing, position, index, cell.text)
                for listing in self.catalogue.listings
                for index, column in enumerate(listing.columns)
                if column.path and not column.path[-1].endswith(NAME_COLUMNS) and column.path != (PART,)
                for position, cell in enumerate(listing.cells(index))
                if sign in cell.text and not cell.is_stored_number and decimal_sign_of(cell.text) == sign
            )
            for listing, position, index, text in itertools.islice(cells, 1):
                self.catalogue.witnesses.append((listing, position, index))
                yield text_at(text, listing.mark(listing.rows[position][0], index))

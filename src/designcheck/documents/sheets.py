"""CSV and XLSX files as rows of cells."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from designcheck.base import limits
from designcheck.base.diagnostics import InputError, Place, refusal
from designcheck.documents.decoding import decode

_LAST_ROW = 2**20  # of a worksheet; rows up to it may be there only for their format
_SEPARATORS = ";,\t|"
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell [^>]*?ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FORMAT_PART = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].'
    r"|(?P<digits>(?i:general)|[0#?][0#?.,/]*(?:[eE][+-]0+)?|[%@])|(?P<plain>[^+.])|."
)


class Content(NamedTuple):
    text: str
    is_stored_number: bool = False
    fault: str = ""  # why the cell cannot be trusted


class Sheet(NamedTuple):
    title: str
    rows: list[tuple[int, list[Content]]]  # with their numbers, from 1
    separator: str = ""


def read_csv(content: bytes, name: str, is_header: Callable[[list[Content]], bool]) -> Sheet:
    """The separator is the one that makes a header of some line near the top."""
    text = decode(content, name)
    top = [line[:20_000] for line in text.split("\n", 100)[:100] if "\0" not in line]

    def finds_header(separator: str) -> bool:
        return any(is_header([Content(cell.strip(' "')) for cell in line.split(separator)]) for line in top)

    separator = next(filter(finds_header, _SEPARATORS), None)
    if separator is None:
        return Sheet("", [])
    _check_size(name, text.count("\n"), 0)
    reader = csv.reader(_lines(text, separator, name), delimiter=separator, skipinitialspace=True, strict=True)
    rows, number = [], 1
    try:
        for cells in reader:
            _check_size(name, number, len(cells))
            rows.append((number, [Content(cell.strip()) for cell in cells]))
            number = reader.line_num + 1
    except csv.Error as error:
        raise refusal(Place(name, number), f"row {number}: cannot read it ({error}); check its quotes") from None
    return Sheet("", rows, separator)


def _lines(text: str, separator: str, name: str) -> Iterator[str]:
    """A line of absurd width is refused before it is split into cells."""
    for number, line in enumerate(re.finditer(r".*\n|.+", text), 1):
        _check_size(name, number, text.count(separator, *line.span()) // 100)
        yield line[0]


def _check_size(name: str, row: int, columns: int) -> None:
    if row > limits.TABLE_ROWS or columns > limits.TABLE_COLUMNS:
        size = f"{limits.TABLE_ROWS} rows and {limits.TABLE_COLUMNS} columns"
        raise refusal(Place(name, row), f"the table is too large: the limit is {size}")


def read_workbook(content: bytes, name: str) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
                limit = limits.WORKBOOK_BYTES // 2**20
                raise refusal(Place(name), f"the workbook is too large: the size limit is {limit} MiB unzipped")
            return list(_sheets(content, archive, name))
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can make openpyxl raise nearly anything
        raise refusal(Place(name), f"cannot read this as an XLSX workbook ({error}): save it again as .xlsx") from None


def _sheets(content: bytes, archive: zipfile.ZipFile, name: str) -> Iterator[Sheet]:
    import openpyxl

    values, formulas = (openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=v) for v in (True, False))
    sheet: Any
    written: Any
    for sheet, written in zip(values.worksheets, formulas.worksheets, strict=True):
        sheet.reset_dimensions()  # some writers state them wrongly, which would drop rows
        written.reset_dimensions()
        xml, rows = archive.read(sheet._worksheet_path), []
        _check_size(name, xml.count(b"</row>"), 0)
        for number, (cells, sources) in enumerate(zip(sheet.iter_rows(), written.iter_rows(), strict=True), 1):
            _check_size(name, number if number > _LAST_ROW else 1, 0)
            row = [_content(cell, source) for cell, source in zip(cells, sources, strict=True)]
            while row and not (row[-1].text or row[-1].fault):
                row.pop()
            _check_size(name, number if row else 1, len(row))
            rows.append((number, row))
        _fill_merged(rows, xml)
        yield Sheet(sheet.title, rows)


def _content(cell: Any, source: Any) -> Content:
    value = cell.value
    if value is None:
        if source.data_type == "f" and cell.data_type not in ("s", "str"):
            return Content("", fault="the formula has no stored result: open the workbook, recalculate and save it")
        return Content("")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Content(
            str(value), fault="the spreadsheet has made a date of this cell: format it as text and retype it"
        )
    if cell.data_type == "e":
        return Content(str(value), fault=f"the cell holds the error {value}")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Content(str(value).strip())
    return _as_shown(value, cell.number_format or "")


def _as_shown(value: float, style: str) -> Content:
    """What a cell shows is what its author means: 0.25 shown as 25 %, or 2 shown as 2 in."""
    texts, digits = ["", ""], ""  # the format's own text before and after the number
    for part in _FORMAT_PART.finditer(style):
        if part[0] == ";":
            break
        if part["digits"]:
            digits += part["digits"]
        else:
            texts[bool(digits)] += part["quoted"] or part["escaped"] or part["currency"] or part["plain"] or ""
    before, after = (text.strip() for text in texts)
    if digits.rstrip("%").endswith(",") and after:
        return Content("", fault="the cell's format shows it in thousands: type the number as it is meant")
    number = f"{value * 100:.15g} %" if "%" in digits else f"{value:.15g}"
    return Content(f"{before}{number} {after}".strip(), True)


def _fill_merged(rows: list[tuple[int, list[Content]]], xml: bytes) -> None:
    """A merged value belongs to each of its cells; only the first stores it."""
    from openpyxl.utils.cell import range_boundaries

    for reference in _MERGED.findall(xml):
        left, top, right, bottom = (bound or 1 for bound in range_boundaries(reference.decode()))
        right = min(right, limits.TABLE_COLUMNS)
        if top <= len(rows) and left <= len(rows[top - 1][1]):
            merged = rows[top - 1][1][left - 1]
            for _, row in rows[top - 1 : bottom]:
                if row:
                    row += [Content("")] * (right - len(row))
                    row[left - 1 : right] = [merged] * (right - left + 1)

import re
from pathlib import Path

import pytest
from markdown_it import MarkdownIt
from reports import HEADER, report, table_row
from support import some_of

from designcheck.outputs.markdown import literal, table, within_limit


def units(text):
    return len(text.encode("utf-16-le")) // 2


def html(text):
    return MarkdownIt("commonmark").enable("table").render(text)


def test_a_short_page_is_only_joined():
    assert within_limit([["# a"], [], ["b", "c"]]) == "# a\n\nb\nc\n"


@pytest.mark.parametrize("letter", ["x", "é", "😀"])
def test_a_long_page_fills_a_comment_and_counts_what_was_cut(letter):
    page = within_limit([["# title"], [f"- {letter * 50}"] * 5000])
    assert 65_000 < units(page) <= 65_536
    assert page.count("\n- ") + int(re.search(r"(\d+) more lines", page)[1]) == 5000


@pytest.mark.parametrize("padding", some_of(range(0, 70, 3), 3))
def test_a_cut_leaves_no_empty_table_and_no_bare_heading(padding):
    section = [["### part"], list(table([("Input", "After"), ("width", "1 mm"), ("length", "2 mm")]))]
    page = within_limit([["x" * padding + "."], *section * 1000])
    assert units(page) <= 65_536
    assert page.count("### part") == html(page).count("<tbody>") == page.count("| Input")


def test_an_absurd_line_is_clipped_and_its_row_keeps_its_columns():
    rows = list(table([("Component", "Verdict"), ("|<" * 50_000, "fail")]))
    page = within_limit([rows, [f"- {literal('1234567 ' * 50_000)}"], ["the end"]])
    assert "…</td>\n<td>fail</td>" in html(page)
    assert set(re.findall(r"\d+", page)) == {"1234567"}
    assert page.endswith("…\n\nthe end\n")


def test_a_cut_report_keeps_the_worst_and_what_was_left_out():
    rows = [table_row(f"{'long' * 60}-{n}", 12) for n in range(400)]
    Path("a.csv").write_text(HEADER + "".join(rows) + table_row("worst", 90))
    Path("z.yaml").write_text("components: [\n")
    page = report("markdown", details=True)
    assert units(page) <= 65_536
    assert "<tbody>\n<tr>\n<td>worst</td>" in html(page)
    first, second, *_ = re.findall(r"^- \*\*.*", page, re.MULTILINE)
    assert ("z.yaml" in first, ": worst: " in second, "not checked: fatigue" in page) == (True, True, True)
    shown = html(page).partition("</table>")[0].count("<tr>") - 1
    assert f"and {401 - shown} more components" in page

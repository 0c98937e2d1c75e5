"""Painted blocks, held to what WeasyPrint makes of the same HTML."""

import io
import re
from collections import Counter

import pdfplumber
import pytest
from note_reading import note_of
from support import SAMPLES, THOROUGH, force, needs_pango, slow, some_of, spring, write

from designcheck.notes.pdf.painting.painter import Painter
from designcheck.notes.pdf.rendering import render_pdf

pytestmark = needs_pango
ENDLESS = "<style>@page { size: 210mm 5000mm; @bottom-right { content: none } }</style></head>"


def both(path, language="en"):
    html = note_of(path, language).html().replace("</head>", ENDLESS)
    return [render_pdf(each, {}) for each in (html, re.sub(' data-built-in="[^"]*"', "", html))]


def letters(pdf):
    with pdfplumber.open(io.BytesIO(pdf.content)) as opened:
        return [each for page in opened.pages for each in page.chars if each["text"].strip()]


def styled(letter):
    colour = tuple(round(each, 2) for each in letter["non_stroking_color"])
    return letter["text"], letter["fontname"].partition("+")[2], colour


def cited(pdf):
    return Counter(anchor for page in pdf.pages for anchor, _ in page.links)


@pytest.mark.parametrize(
    ("name", "language"),
    [
        ("pipe-clip", "fr"),
        *(
            (each.stem, "en")
            for each in sorted(SAMPLES.glob("*.yaml"))
            if THOROUGH and each.stem != "company-materials"
        ),
    ],
)
def test_the_same_letters_links_and_length(name, language):
    painted, laid_out = both(SAMPLES / f"{name}.yaml", language)
    ours, theirs = letters(painted), letters(laid_out)
    assert Counter(styled(each)[:2] for each in ours) == Counter(styled(each)[:2] for each in theirs)
    assert sum(each["width"] for each in ours) == pytest.approx(sum(each["width"] for each in theirs), rel=1e-3)
    assert Counter(styled(each)[2] for each in ours) == Counter(styled(each)[2] for each in theirs)
    assert max(each["doctop"] for each in ours) == pytest.approx(max(each["doctop"] for each in theirs), rel=0.03)
    assert cited(painted).keys() == cited(laid_out).keys()
    assert [page.anchors for page in painted.pages] == [page.anchors for page in laid_out.pages]


@slow
def test_nearly_all_of_the_samples_is_painted():
    html = note_of(SAMPLES).html()
    left = Painter(html).html
    assert left.count('class="step run') < html.count('class="step run') / 100
    assert "<svg xmlns" not in left
    assert 'class="inputs"' not in left


def test_a_link_covers_its_number():
    painted, _ = both(SAMPLES / "latch-spring.yaml")
    with pdfplumber.open(io.BytesIO(painted.content)) as pdf:
        (page,) = pdf.pages
        links = [each for each in page.annots if b"-" in each["data"]["Dest"]]
        assert len(links) > 5
        for link in links:
            under = page.within_bbox((link["x0"] - 0.5, link["top"] - 1, link["x1"] + 0.5, link["bottom"] + 1))
            assert f"c1-{under.extract_text()}".encode() == link["data"]["Dest"]


@pytest.mark.parametrize("name", some_of(["שלום", "e\u0301\u0323", "x" * 200, "<b> & </table>"], 4))
def test_awkward_text_is_still_printed(name):
    write("a.yaml", spring(material={"name": name, "elastic_modulus": "200 GPa", "yield_strength": "900 MPa"}))
    painted, laid_out = both("a.yaml")
    assert Counter(each["text"] for each in letters(painted)) == Counter(each["text"] for each in letters(laid_out))


@slow
def test_nothing_taller_than_a_page_runs_off_it():
    loads = [force(f"{number} N", at=f"{number + 1} mm") for number in range(1, 25)]
    html = note_of(write("a.yaml", spring(support="simply_supported", loads=loads))).html()
    summary = re.search(r"<tbody>(.*?)</tbody>", html, re.DOTALL)[1]
    html = html.replace(summary, summary.replace("Bending stress", "word " * 20) * 16, 1)
    with pdfplumber.open(io.BytesIO(render_pdf(html, {}).content)) as pdf:
        body = [each for page in pdf.pages for each in page.chars if each["non_stroking_color"] == (0, 0, 0)]
        assert max(each["bottom"] for each in body) < pdf.pages[0].height - 13.5 / 25.4 * 72

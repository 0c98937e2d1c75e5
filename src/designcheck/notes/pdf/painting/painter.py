"""A note's HTML with pictures in place of the blocks that can be painted."""

import re
from typing import Any

from designcheck.notes.pdf.painting import blocks
from designcheck.notes.pdf.painting.boxes import Box, Link, stacked
from designcheck.notes.pdf.painting.drawings import drawing
from designcheck.notes.pdf.painting.elements import Element, element_of
from designcheck.notes.pdf.painting.faces import Unpaintable
from designcheck.notes.pdf.painting.pictures import Fonts, Picture

_CONSENT = re.compile(r'<html lang="(\w+)">.*?<body [^>]*data-built-in="(A4|Letter)">', re.DOTALL)
_WIDTHS = {"A4": 178 * 72 / 25.4, "Letter": 612 - 32 * 72 / 25.4}  # less the margins of page.css.j2
_BLOCKS = re.compile(
    r'<(?:div class="step run.*?</div></div>|div class="opening .*?</div>|svg xmlns.*?</svg>'
    r'|table class="(?:checks|inputs)">.*?</table>)',
    re.DOTALL,
)
_STYLE = """<style>
img[src^="painted"] { display: block }
img.drawn { max-width: 100%; max-height: 190mm; margin: 0 auto }
img.opens { margin: .4em 0 }
img.rows { margin: .3em 0 .5em }
table.rows td, table.rows th { padding: 0; border: 0 }
</style></head>"""
_ROWS_TOGETHER = 4  # a page may break after so many
_WHOLE_TABLE = 110  # points, up to which it does not
_TALLEST = 300  # of text in one picture, which no page can break


class Painter:
    def __init__(self, html: str) -> None:
        self.pictures: dict[str, Picture] = {}  # by URL
        self.linking: dict[str, Picture] = {}  # by id
        self.fonts = Fonts()
        self.html = html
        if consent := _CONSENT.search(html):
            self.sheet = blocks.Sheet(_WIDTHS[consent[2]], consent[1])
            head, body = html[: consent.end()], html[consent.end() :]
            self.html = head.replace("</head>", _STYLE, 1) + _BLOCKS.sub(self._replacement, body)

    def add_links(self, page: Any) -> None:
        for name, (left, top, *_) in list(page.anchors.items()):
            if picture := self.linking.get(name):
                page.links += picture.links(left, top)
                if name.startswith("painted:"):
                    del page.anchors[name]

    def _replacement(self, found: re.Match[str]) -> str:
        try:
            element = element_of(found[0])
            if element.name == "svg":
                return self._image(drawing(element), "drawn")
            if element.name.startswith("table"):
                return self._table(element)
            if element.name.startswith("div.opening"):
                return self._image(blocks.opening(element, self.sheet), "opens")
            kind = "closing" * element.name.endswith(".closing")
            return self._image(blocks.step(element, self.sheet), kind, element.attributes["id"])
        except Unpaintable:
            return found[0]

    def _table(self, table: Element) -> str:
        heading, *rows = blocks.rows(table, self.sheet)
        if sum(each.height for each in rows) <= _WHOLE_TABLE:
            return self._image(stacked((heading, *rows), self.sheet.width), "rows")
        count = max(len(rows) // _ROWS_TOGETHER, 1)
        parts = (rows[len(rows) * each // count : len(rows) * (each + 1) // count] for each in range(count))
        body = "".join(f"<tr><td>{self._image(stacked(each, self.sheet.width))}</td></tr>" for each in parts)
        head = f"<thead><tr><th>{self._image(heading)}</th></tr></thead>"
        return f'<table class="rows {table.name.partition(".")[2]}">{head}{body}</table>'

    def _image(self, box: Box, kind: str = "", anchor: str = "") -> str:
        if box.height > _TALLEST and kind != "drawn":
            raise Unpaintable
        url = f"painted:{len(self.pictures)}"
        self.pictures[url] = Picture(box, self.fonts)
        if any(isinstance(mark, Link) for _, _, mark in box.marks):
            anchor = anchor or url
            self.linking[anchor] = self.pictures[url]
        return f'<img src="{url}"' + f' class="{kind}"' * bool(kind) + f' id="{anchor}"' * bool(anchor) + ">"

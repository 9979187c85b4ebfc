"""From pages of marks to the file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import Any

from reportlab import rl_config
from reportlab.lib.colors import Color, HexColor
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from fmeca.package.document import Document
from fmeca.version import __version__
from fmeca.writers.pdf.fonts import CONDENSED
from fmeca.writers.pdf.page import Box, Entry, Image, Line, Link, Page, Text

_SHIFT = {"left": 0.0, "centre": 0.5, "right": 1.0}
_BASELINE = 0.98
"""Below the top of a line, in units of its size."""


def save(pages: Sequence[Page], entries: Sequence[Entry], path: Path, document: Document) -> None:
    with path.open("wb") as file, _binary_streams():
        # "invariant" leaves out the clock. The first font is named so that Helvetica, never embedded, is not listed.
        font: Any = pages[0].fonts.regular.fontName  # the stubs take it for a number
        canvas = Canvas(file, invariant=1, pageCompression=1, initialFontName=font)
        canvas.setTitle(f"FMECA: {document.title}")
        canvas.setAuthor(document.signers[0][1])
        canvas.setSubject(document.kind)
        canvas.setCreator(f"fmeca {__version__}")
        canvas.showOutline()
        for page in pages:
            canvas.setPageSize(page.size)
            for entry in entries:
                if entry.page is page:
                    canvas.bookmarkPage(_key(entry), fit="XYZ", left=0, top=page.size[1] - entry.y + 12)
                    canvas.addOutlineEntry(f"{entry.number} {entry.title}".strip(), _key(entry), entry.level)
            _paint_shapes(canvas, page)
            _paint_text(canvas, page)
            canvas.showPage()
        canvas.save()


@contextmanager
def _binary_streams() -> Iterator[None]:
    """ASCII85 makes the file a quarter larger and is slow, and ReportLab has only a global switch for it."""
    before, rl_config.useA85 = rl_config.useA85, 0
    try:
        yield
    finally:
        rl_config.useA85 = before


def _key(entry: Entry) -> str:
    return entry.number or entry.title


@cache
def _colour(code: str) -> Color:
    return HexColor(code)


def _paint_shapes(canvas: Canvas, page: Page) -> None:
    height = page.size[1]
    for mark in page.marks:
        match mark:
            case Box(x, y, width, depth, fill, stroke):
                if fill:
                    canvas.setFillColor(_colour(fill))
                if stroke:
                    _set_pen(canvas, Line((), stroke, 0.6))
                canvas.rect(x, height - y - depth, width, depth, stroke=bool(stroke), fill=bool(fill))
            case Line(((x, y), *others)):
                _set_pen(canvas, mark)
                path = canvas.beginPath()
                path.moveTo(x, height - y)
                for x, y in others:
                    path.lineTo(x, height - y)
                canvas.drawPath(path)
            case Image(x, y, width, depth, data):
                canvas.drawImage(ImageReader(BytesIO(data)), x, height - y - depth, width, depth, mask="auto")
            case Link(area, entry):
                corners = area.x, height - area.y - area.height, area.x + area.width, height - area.y
                canvas.linkRect("", _key(entry), corners, thickness=0)


def _set_pen(canvas: Canvas, line: Line) -> None:
    canvas.setStrokeColor(_colour(line.colour))
    canvas.setLineWidth(line.weight)
    canvas.setDash(list(line.dashes))


def _paint_text(canvas: Canvas, page: Page) -> None:
    pen, fonts = canvas.beginText(), page.fonts
    pen.setHorizScale(100 * CONDENSED)
    font, colour = None, None
    for x, y, lines, style in (mark for mark in page.marks if isinstance(mark, Text)):
        if style.colour != colour:
            colour = style.colour
            pen.setFillColor(_colour(colour))
        shift = _SHIFT[style.align] * style.size
        for index, line in enumerate(lines):
            if shift or not index:
                start = x - shift * fonts.width(line, style.bold) if shift else x
                pen.setTextOrigin(start, page.size[1] - y - index * style.leading - _BASELINE * style.size)
            runs = fonts.runs(line, style.bold)
            for number, (name, text) in enumerate(runs, 1):
                if (name, style.size) != font:
                    font = name, style.size
                    pen.setFont(name, style.size, style.leading)
                (pen.textLine if number == len(runs) else pen.textOut)(text)
    canvas.drawText(pen)

"""The cover, the contents, and the lines at the head and foot of each page."""

from __future__ import annotations

from collections.abc import Sequence

from fmeca.analysis.basis import NAVY_NOTICE
from fmeca.package.document import Document, Findings
from fmeca.version import __version__
from fmeca.writers.pdf import blocks
from fmeca.writers.pdf.flow import Flow
from fmeca.writers.pdf.page import (
    BODY,
    GREY,
    INK,
    LABEL,
    NAVY,
    NOTE,
    RULE,
    TONES,
    Box,
    Entry,
    Line,
    Link,
    Page,
    Style,
    Text,
)

_SIGNATURE_COLUMNS = {"Role": 0, "Name": 80, "Signature": 230, "Date": 410}
_SIGNATURE_HEIGHT = 38.0
_LINES_IN_A_BOX = 30
_LONG_TITLE = 90
_BARE_VALUE = 4
"""A value this short, such as a revision, means nothing without its label."""


def add_cover(flow: Flow, document: Document) -> None:
    page = flow.page
    flow.entries.append(Entry(0, "", "Cover", page, 12))
    page.add(Box(0, 0, page.size[0], 22, NAVY))
    flow.y = 90
    flow.text(document.kind, Style(13, colour=GREY))
    flow.text(document.title, Style(25 if len(document.title) < _LONG_TITLE else 15, True, NAVY))
    flow.text(document.description, Style(10.5))
    flow.gap(8)
    for label, value in document.details:
        _detail(flow, label, value)
    flow.gap(16)
    for notice in document.notices:
        blocks.add(flow, notice)
    for block in document.sections[0].blocks:
        if isinstance(block, Findings):
            blocks.add(flow, block)
    flow.place(0)
    _signatures(flow, document)


def _detail(flow: Flow, label: str, value: str) -> None:
    """A value that is not stated leaves a line to fill in by hand."""
    style = Style(10, True)
    for index, line in enumerate(flow.page.wrap(value or " ", style, flow.page.width - 110)):
        y = flow.place(style.leading + 6 * (not index)) + 6 * (not index)
        flow.page.write(flow.page.left, y + 1, "" if index else label, BODY._replace(colour=GREY))
        flow.page.add(Text(flow.page.left + 110, y, (line,), style))
    flow.y += 5
    flow.page.rule(flow.y)


def _signatures(flow: Flow, document: Document) -> None:
    _, name_at, signature_at, _ = _SIGNATURE_COLUMNS.values()
    names = []
    for role, name in document.signers:
        lines = flow.page.wrap(name or " ", BODY, signature_at - name_at - 12)
        names += [(role, lines[start : start + _LINES_IN_A_BOX]) for start in range(0, len(lines), _LINES_IN_A_BOX)]
    heights = [max(_SIGNATURE_HEIGHT, len(lines) * BODY.leading + 20) for _, lines in names]
    flow.y = max(flow.y + 16, flow.page.bottom - sum(heights) - 64)
    y = flow.place(14)
    for header, x in _SIGNATURE_COLUMNS.items():
        flow.page.write(flow.page.left + x + 6, y, header, LABEL._replace(bold=True))
    for (role, lines), height in zip(names, heights, strict=True):
        y = flow.place(height)
        page = flow.page
        page.add(Box(page.left, y, page.width, height, stroke=GREY))
        page.add(*(Line(((page.left + x, y), (page.left + x, y + height))) for x in _SIGNATURE_COLUMNS.values() if x))
        page.write(page.left + 6, y + 13, role, BODY)
        page.add(Text(page.left + name_at + 6, y + 13, lines, BODY))
    flow.gap(14)
    flow.text(f"Made with fmeca {__version__}. {NAVY_NOTICE}", LABEL)


def add_contents(flow: Flow, entries: Sequence[Entry], pages_before: int, left_out: Sequence[str]) -> None:
    """``entries`` are on pages that will follow these, and are numbered from 1 for now."""
    page = flow.page
    flow.entries.append(Entry(0, "", "Contents", page, flow.y))
    page.rule(page.write(page.left, flow.place(29), "Contents", Style(15, True, NAVY)) + 3, NAVY, 1)
    placed = []
    for entry in entries:
        flow.gap(0 if entry.level else 4.5)
        y = flow.place(12)
        placed.append((flow.page, y, entry))
    if left_out:
        flow.gap(10)
        flow.text(
            f"Left out of this short package: {'; '.join(left_out)}. The page has them, and --sheets all prints them.",
            NOTE,
        )
    for warning in page.fonts.warnings():
        flow.gap(10)
        flow.banner(warning.full_text, *TONES["caution"])
        flow.place(0)
    for page, y, entry in placed:
        style = Style(8.5) if entry.level else Style(9.5, True, INK)
        x = page.left + 22 * entry.level
        page.write(x, y, entry.number, style)
        x += 28 if entry.level else 22
        page.write(x, y, entry.title, style)
        number = pages_before + len(flow.pages) + entry.page.number
        page.write(page.right, y, str(number), style._replace(align="right"))
        leader = (x + page.measure(entry.title, style) + 5, y + 9), (page.right - 26, y + 9)
        page.add(Line(leader, RULE, 0.7, (0.7, 2.3)), Link(Box(page.left, y, page.width, 12), entry))


def add_running_lines(pages: Sequence[Page], document: Document) -> None:
    """So that a loose sheet still says what it is, and whether its totals are whole."""
    stated = (value if len(value) > _BARE_VALUE else f"{label} {value}" for label, value in document.details if value)
    reference = "  ·  ".join(stated)
    right = LABEL._replace(align="right")
    for page in pages:
        foot = page.bottom + 16
        page.write(page.right, foot, f"Page {page.number} of {len(pages)}", right)
        if page is pages[0]:
            continue
        page.write(page.left, 30, f"FMECA  ·  {document.title}", LABEL, page.width * 0.55, 1)
        page.write(page.right, 30, page.chapter, right)
        page.rule(43)
        page.rule(foot - 4)
        room = page.width - 95 - page.measure(document.caveat, LABEL)
        page.write(page.left, foot, reference, LABEL, max(room, 60), 1)
        page.write(page.right - 80, foot, document.caveat, right)

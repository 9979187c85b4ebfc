"""The PDF that a review board signs. Every page is laid out first, and then numbered and drawn."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from fmeca.analysis.result import Analysis
from fmeca.bom.messages import Message
from fmeca.writers.pdf import basis, front, rma, studies, summary, worksheets
from fmeca.writers.pdf.flow import Flow
from fmeca.writers.pdf.fonts import Fonts
from fmeca.writers.pdf.page import Page
from fmeca.writers.pdf.paint import save

_SECTIONS = (
    summary.add_summary,
    rma.add_criticality,
    rma.add_redundancy,
    studies.add_sensitivity,
    studies.add_uncertainty,
    studies.add_over_life,
    worksheets.add_tree,
    worksheets.add_fmeca,
    worksheets.add_criticality,
    rma.add_listings,
    basis.add_overrides,
    basis.add_messages,
    basis.add_basis,
)


def write(analysis: Analysis, path: Path) -> list[Message]:
    """Returns warnings of characters that could not be drawn."""
    fonts = Fonts()
    cover, contents, body = Flow(fonts), Flow(fonts), Flow(fonts)
    front.add_cover(cover, analysis)
    for add in _SECTIONS:
        add(body, analysis)
    _number(body.pages)
    front.add_contents(contents, body.entries, len(cover.pages))
    pages = [*cover.pages, *contents.pages, *body.pages]
    _number(pages)
    front.add_running_lines(pages, analysis)
    entries = [*cover.entries, *contents.entries, *body.entries]
    save(pages, entries, path, f"FMECA: {analysis.title}", analysis.project.compiled_by or "")
    return fonts.warnings()


def _number(pages: Sequence[Page]) -> None:
    for number, page in enumerate(pages, 1):
        page.number = number

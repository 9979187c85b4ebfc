"""The FMECA workbook.

Its formulas run one way: Calculations, Assembly tree, FMECA, then Criticality and Summary.
"""

from __future__ import annotations

from pathlib import Path

from fmeca.analysis.result import Analysis
from fmeca.bom.messages import Message
from fmeca.edits.fingerprints import seal
from fmeca.edits.record import Record
from fmeca.writers.sheets import Book
from fmeca.writers.workbook import (
    basis,
    calculations,
    carried,
    contents,
    criticality,
    lists,
    review,
    studies,
    summary,
    tree,
    worksheet,
)


def write(analysis: Analysis, path: Path) -> list[Message] | None:
    record, edits = Record(), analysis.evaluation.edits
    fmeca = worksheet.table_for(analysis)
    with Book(path, analysis.title, record.add_rows) as book:
        first_page = summary.add(book, analysis, fmeca)
        tree.add(book, analysis)
        worksheet.add(book, analysis, fmeca, record)
        carried.add_set_aside(book, edits, record)
        criticality.add(book, analysis, fmeca)
        lists.add_completeness(book, analysis)
        review.add_matrix(book, analysis)
        review.add_lists(book, analysis)
        review.add_rma(book, analysis)
        studies.add(book, analysis)
        calculations.add(book, analysis)
        lists.add_messages(book, analysis)
        basis.add(book, analysis)
        contents.add(book, first_page)
        said = carried.add_record(book, edits, record)
    if not edits.holds_work:
        seal(path)
    return said

"""The FMECA workbook: the review package's sections, and the sheets whose formulas are live.

The formulas run one way: Calculations, Assembly tree, FMECA, then Criticality and Summary.
"""

from __future__ import annotations

from pathlib import Path

from fmeca.analysis.result import Analysis
from fmeca.bom.messages import Message
from fmeca.edits.fingerprints import seal
from fmeca.edits.record import Record
from fmeca.package.review import review_package
from fmeca.writers.sheets import Book
from fmeca.writers.sheets.document import add_sheet, by_sheet
from fmeca.writers.workbook import calculations, carried, contents, criticality, marks, tree, worksheet
from fmeca.writers.workbook.summary import Summary


def write(analysis: Analysis, path: Path) -> list[Message]:
    document, record, edits = review_package(analysis), Record(), analysis.evaluation.edits
    document.sections = [*document.sections, marks.KEY]
    sheets = by_sheet(document)
    chosen = contents.choose(analysis.project.chosen_sheets, sheets)
    fmeca = worksheet.table_for(analysis)
    own_rates = calculations.own_rates(analysis) if calculations.SHEET in chosen else {}
    with Book(path, analysis.title, record.add_rows, analysis.project.paper) as book:
        summary = Summary(book, analysis, document, fmeca)
        tree.add(book, analysis, own_rates)
        cells = worksheet.add(book, analysis, fmeca, record)
        carried.add_set_aside(book, edits, record)
        criticality.add(book, analysis, fmeca)
        for name in chosen:
            if name == calculations.SHEET:
                calculations.add(book, analysis)
            elif name not in contents.ALWAYS_WRITTEN:
                add_sheet(book, name, sheets[name], remark=contents.remark_for(sheets[name]))
                for section in sheets[name]:
                    section.blocks.clear()  # a large one's tables take much memory
        absent = contents.finish(book, summary.page, analysis.project.chosen_sheets, sheets)
        said = carried.add_record(book, edits, record, cells)
    if not edits.holds_work:
        seal(path)
    return [*absent, *said]

"""Odoo's report of a BOM's structure: each BOM stands at no level, with the size of its batch as its quantity."""

from __future__ import annotations

from fmeca.readers.table.layout import Table
from fmeca.readers.table.structure.blocks import hung
from fmeca.readers.table.structure.branch import Structure
from fmeca.readers.table.values import count_of


def settle_report(table: Table, structure: Structure) -> None:
    if not _is_report(table):
        return
    table.has_coded_names = True
    for top in structure.tops:
        batch = count_of(table.text(top.row, "quantity"), table.decimal_mark) or 1.0
        table.batches |= dict.fromkeys((branch.row for branch in (top, *top.children)), batch)
    structure.tops = hung(structure.tops)


def _is_report(table: Table) -> bool:
    levels = [table.text(row, "level") for row in table.rows[:2]]
    return levels == ["", ">"] and not table.is_ours and table.columns[0] is not table.roles["level"]

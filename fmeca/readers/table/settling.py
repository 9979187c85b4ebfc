"""What every table's cells go through once its columns are known: faults, formats and the decimal mark."""

from __future__ import annotations

from fmeca.bom.messages import Messages
from fmeca.readers.table.layout import Table
from fmeca.readers.table.values import find_decimal_mark, in_thousands, settle_three_decimals

_CODE_ROLES = ("part_number", "item")


def settle_cells(table: Table, messages: Messages) -> None:
    _report_faults(table, messages)
    _apply_looks(table, messages)
    settle_three_decimals(table)
    table.decimal_mark = find_decimal_mark(table)


def _report_faults(table: Table, messages: Messages) -> None:
    """Error cells and formulas with no value: an error where the cell is used, a warning where it is carried along."""
    rows, roles = {table.header_row, *table.rows}, {column.index: column.role for column in table.columns}
    for (row, column), fault in table.sheet.faults.items():
        if row in rows and column in roles:
            report = messages.warn if roles[column] in ("", "data") and row != table.header_row else messages.error
            report(fault, None, table.sheet.place(row, column))
    if table.sheet.faults:
        messages.raise_errors()


def _apply_looks(table: Table, messages: Messages) -> None:
    """A part number is what its cell shows. So is a number that is scaled to fit its header's unit."""
    cells, rows = table.sheet.rows, set(table.rows)
    columns = {column.index: column for column in table.columns}
    for (row, at), look in table.sheet.looks.items():
        if row not in rows or at not in columns:
            continue
        column = columns[at]
        if look.shown and (column.role in _CODE_ROLES or column.key == "part_number"):
            cells[row][at], table.stored_numbers[look.shown] = look.shown, look.text
        elif look.scaled and column.role not in ("", "data") and (in_thousands(column.unit) or not look.says_scale):
            cells[row][at] = look.scaled if in_thousands(column.unit) else look.text
            text = "The cell's format scales its number. Check the reading; a unit in the cell leaves no doubt."
            detail = f"{look.text}, shown as {look.scaled}, read as {cells[row][at]} {column.unit}".strip()
            messages.warn(text, None, table.sheet.place(row, at), detail)
    shown = {stored: code for code, stored in table.stored_numbers.items()}
    for column in table.having("parent") + table.having("group") if shown else ():
        for row in table.rows:
            cells[row][column.index] = shown.get(cells[row][column.index], cells[row][column.index])

"""What exports of BOM records share: a head that is written once, a batch size, and several versions of one BOM."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from fmeca.bom.messages import Messages
from fmeca.readers.table.layout import Column, Table
from fmeca.readers.table.rows import row_list


def give(table: Table, column: Column, role: str) -> None:
    """Unless the user has said which column has the role."""
    is_taken = role in table.stated or (role == "quantity" and "total_quantity" in table.stated)
    column.role, column.key = "" if is_taken else role, ""


def fill_down(table: Table, parent: Column, others: list[Column]) -> dict[int, int]:
    """Copies a record's head to each of its lines. Returns each line's first row."""
    cells, heads, head = table.sheet.rows, {}, None
    for row in table.rows:
        if cells[row][parent.index]:
            head = row
        elif head is not None and sum(map(bool, cells[row])) > 1 and not _is_total(table, row):
            for column in (parent, *others):
                cells[row][column.index] = cells[row][column.index] or cells[head][column.index]
        heads[row] = row if head is None else head
    return heads


def _is_total(table: Table, row: int) -> bool:
    naming = table.having("part_number") + table.having("name")
    return row == table.rows[-1] and not any(table.sheet.rows[row][column.index] for column in naming)


def keep_one_version(
    table: Table, parent: Column, version: Callable[[int], Hashable], rank: Callable[[int], int], messages: Messages
) -> None:
    """Of each assembly's BOMs, the first of the highest rank: their sum would count its parts twice."""
    cells = table.sheet.rows
    chosen: dict[str, Hashable] = {}
    for row in sorted(table.rows, key=rank, reverse=True):
        chosen.setdefault(cells[row][parent.index], version(row))
    if others := [row for row in table.rows if chosen[cells[row][parent.index]] != version(row)]:
        text = (
            f"An assembly has several BOMs, and one was read. To use the one on {row_list(others)}, delete the other."
        )
        messages.warn(text, None, table.sheet.place(others[0], parent.index))
        table.rows = sorted(set(table.rows) - set(others))

"""Reads a table, ours or an export, in stages: cells, layout, columns, rows, structure, items."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import PurePath

from fmeca.bom.document import Located
from fmeca.bom.limits import MAX_ITEMS
from fmeca.bom.messages import BomError, Messages
from fmeca.readers.options import ReadOptions
from fmeca.readers.table.cells import read_cells
from fmeca.readers.table.cells.delimited import SEPARATORS
from fmeca.readers.table.cells.sheet import Sheet
from fmeca.readers.table.columns import assign_roles
from fmeca.readers.table.items import ItemBuilder, RowReader, inner
from fmeca.readers.table.layout import Table, find_table
from fmeca.readers.table.paths import ItemFinder
from fmeca.readers.table.rows import cut_table_below, row_list, sort_out_rows
from fmeca.readers.table.side_sheets import form_of, read_side_sheets, side_sheets
from fmeca.readers.table.spellings import folded, meaning_of
from fmeca.readers.table.structure import check_rows, check_size, find_structure
from fmeca.readers.table.structure.branch import Structure, possible_items
from fmeca.readers.table.values import find_decimal_mark
from fmeca.readers.table.vocabulary import EFFECTS_SHEET, HELP_SHEETS, PARTS_SHEET
from fmeca.readers.table.workbook import join_sheets, main_table, named_sheet, refuse_report, warn_of_unread
from nswc11.inputs import suggest
from nswc11.numbers import BadValue

__all__ = ["Sheet", "read_library_table", "read_sheets", "read_table"]


def read_table(content: bytes, name: str, options: ReadOptions, messages: Messages) -> Located:
    """A BOM in the shape of the BOM format. Raises BomError where the rows cannot be placed."""
    sheets = _cells(content, name, messages)
    chosen = named_sheet(sheets, options.sheet) if options.sheet else None
    beside = side_sheets([sheet for sheet in sheets if sheet is not chosen] if len(sheets) > 1 else [])
    named = options.columns.values()
    tables = [table for sheet in sheets if sheet not in beside.values() and (table := find_table(sheet, named))]
    candidates = [table for table in tables if chosen in (None, table.sheet)]
    if not candidates:
        raise BomError.at(
            chosen.place() if chosen else name,
            'No table of items was found. It needs a header row with "Name" or "Part number"; '
            "for other headers give --column name=HEADER.",
        )
    main = main_table(candidates)

    def read(table: Table) -> Structure:
        _prepare(table, options.columns, form_of(beside), messages)
        found = find_structure(table, messages)
        if not found.tops:
            raise BomError.at(table.sheet.place(table.header_row), "The table lists no items. Add a row for each.")
        return found

    structure = read(main)
    used = join_sheets(structure, main, tables, read)
    count = check_size(structure.tops)
    if not chosen:
        warn_of_unread(tables, used, messages)
    data = Located(name)
    top = ItemBuilder(used, messages).build(structure.tops, main.sheet.name if len(used) > 1 else PurePath(name).stem)
    data.put("system", top, top.place)
    others = read_side_sheets(beside, data, lambda: ItemFinder(top).find, main.is_ours, messages)
    messages.note(_account(main, structure, count, len(used), others), None, name)
    return data


def read_sheets(content: bytes, name: str, messages: Messages) -> list[Sheet]:
    """The cells alone: ``sheet.rows[row][column]`` is trimmed text, and ``sheet.place(row, column)`` says where.

    Every error cell, and every formula with no stored value, is reported as an error.
    """
    sheets = read_cells(content, name, messages)
    for sheet in sheets:
        for cell, fault in sheet.faults.items():
            messages.error(fault, None, sheet.place(*cell))
    return sheets


def read_library_table(content: bytes, name: str, messages: Messages) -> Located:
    """A parts library: a row for each part number, on one sheet or several, with modes and effects beside them."""
    sheets = _cells(content, name, messages)
    beside = side_sheets(sheets if len(sheets) > 1 or sheets[0].name == EFFECTS_SHEET else [])
    listing = [sheet for sheet in sheets if folded(sheet.name) == folded(PARTS_SHEET)]
    listing += [sheet for sheet in sheets if sheet not in (*listing, *beside.values()) and not sheet.hidden]
    tables = [table for table in map(find_table, listing) if table and _lists_parts(table)]
    if not (tables or EFFECTS_SHEET in beside):
        raise BomError.at(name, 'This is not a parts library: it needs a header row with "Part number".')
    library, parts = Located(name), Located(name)
    library.put("parts", parts, name)
    for table in tables:
        _prepare(table, {"quantity": ""}, form_of(beside), messages)
        _add_parts(table, library, messages)
    by_number = {number.casefold(): part for number, part in parts.items()}

    def find(number: str) -> list[Located]:
        if not number:
            return [inner(library, "system", name)]
        if number.casefold() not in by_number:
            raise BadValue(f'is "{number}", which is not in the library.{suggest(number, parts)} Give a part number.')
        return [by_number[number.casefold()]]

    read_side_sheets(beside, library, lambda: find, True, messages)
    return library


def _cells(content: bytes, name: str, messages: Messages) -> list[Sheet]:
    sheets = read_cells(content, name, messages)
    if not any(any(cells) for sheet in sheets for cells in sheet.rows):
        raise BomError.at(name, "The file is empty. Export or save it again.")
    refuse_report(sheets)
    return [sheet for sheet in sheets if sheet.name not in HELP_SHEETS] or sheets


def _prepare(table: Table, stated: Mapping[str, str], form: int, messages: Messages) -> None:
    check_rows(table, 2 * MAX_ITEMS)  # some rows will prove to be headings or totals
    cut_table_below(table, messages)
    assign_roles(table, stated, form, messages)
    sort_out_rows(table, messages)
    table.decimal_mark = find_decimal_mark(table)


def _lists_parts(table: Table) -> bool:
    return any(meaning_of(column.header).role in ("part_number", "label") for column in table.columns)


def _add_parts(table: Table, library: Located, messages: Messages) -> None:
    reader, parts = RowReader(table, messages), library["parts"]
    for row in possible_items(table):
        part = reader.read(row, None)
        part.pop("id", None)
        if "level" in table.roles:  # a BOM serves as the library, and its item numbers differ from use to use
            part.pop("data", None)
        number, place = part.pop("part_number", None), table.place(row, "part_number")
        if number in parts and parts[number] != part:
            messages.error(f'The part number "{number}" is listed twice. Merge the two rows.', None, place)
        elif number:
            parts.put(number, part, place)
        elif table.text(row, "level") == "0":
            library.put("system", part, place)
        elif row not in table.lone:
            messages.error("The row has no part number. Give one, or delete the row.", None, place)


def _account(table: Table, structure: Structure, count: int, sheet_count: int, others: list[str]) -> str:
    """How the file was read, in a line."""
    sheet = table.sheet
    kinds = [structure.how] * bool(structure.how) + [f"a sheet for each of {sheet_count} assemblies"] * (
        sheet_count > 1
    )
    shape = f"a tree of {count:,} items by {' and '.join(kinds)}" if kinds else f"a flat list of {count:,} items"
    source = f'sheet "{sheet.name}"'
    if sheet.separator:
        source = f"{sheet.encoding} text with {SEPARATORS.get(sheet.separator, sheet.separator)}"
        source += " and decimal commas" * (table.decimal_mark == ",")
    columns = [table.roles[role] for role in ("part_number", "name", "type") if role in table.roles]
    columns += [*table.having("quantity"), *table.having("total_quantity")]
    columns += [column for column in table.rate_columns if table.values(column, 1)]
    parts = [
        f"Read as {shape}, from {source}, header on row {table.header_row + 1}",
        ", ".join(
            f'{"rate" if column.key else column.role.replace("_", " ")} in "{column.title}"' for column in columns
        ),
        f"{row_list(table.skipped)} left out as headings, totals or notes" if table.skipped else "",
        f"with {', '.join(others)}" if others else "",
    ]
    return "; ".join(filter(None, parts)) + "."

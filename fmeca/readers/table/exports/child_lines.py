"""Odoo and ERPNext: a record for each BOM, whose head stands beside the first of its lines.

The lines' headers are marked, as in "BoM Lines/Quantity", "bom_line_ids/product_qty" and "Qty (Items)".
"""

from __future__ import annotations

import re
from collections import defaultdict

from fmeca.bom.messages import Messages
from fmeca.readers.table.exports.records import fill_down, give, keep_one_version
from fmeca.readers.table.layout import Column, Table
from fmeca.readers.table.spellings import child_field, folded, meaning_of, plain
from fmeca.readers.table.values import split_code

_PRODUCT = r"(?:product|component|item|produkt|komponente|produit|article|composant|producto|componente)"
_LINK = rf"{_PRODUCT}(?: (?:tmpl|template|variant))?(?: id)?"
_FIELDS = (  # the first that a record has wins its role
    ("quantity", r"(?:product )?(?:qty|quantity)|menge|quantite|cantidad"),
    ("unit", r"(?:product )?(?:uom(?: id)?|unit of measure|unit)(?:/.*name)?|(?:mengen|mass)?einheit"),
    ("part_number", rf"{_LINK}(?:/| ).*(?:code|internal reference|interne referenz|reference interne)"),
    ("name", rf"{_LINK}[/ ](?:display )?name"),
    ("link", _LINK),
    ("part_number", rf"{_LINK}/(?:external |database )?\.?id"),
)


def claim(table: Table, free: list[Column], messages: Messages) -> list[Column]:
    lines = _roles({column: field for column in free if (field := child_field(column.header))})
    named = [c for c in table.columns if c not in free and c.role in ("name", "part_number") and child_field(c.header)]
    if not (named or lines.keys() & {"part_number", "name"}):
        return []
    head = _roles({column: plain(column.header) for column in free if not child_field(column.header)})
    for column in free:
        if column.role != "rate" and (column.role != "input" or column.key not in ("fit", "mtbf")):
            column.role = column.key = ""
    for role, column in lines.items():
        give(table, column, role)
    table.has_coded_names = True
    parent = head.get("part_number") or head.get("name")
    parent = next(iter(table.having("parent")), parent)
    if parent is None:
        return free
    parent.role = "parent"
    for role, other in (("parent_name", head.get("name")), ("batch_quantity", head.get("quantity"))):
        if other and other is not parent:
            give(table, other, role)
    heads = fill_down(table, parent, table.having("parent_name") + table.having("batch_quantity"))
    cells = table.sheet.rows
    table.rows = [row for row in table.rows if any(cells[row][column.index] for column in (*named, *lines.values()))]
    _keep_used_boms(table, parent, heads, messages)
    _spell_parents_as_lines(table, parent)
    return free


def _roles(fields: dict[Column, str]) -> dict[str, Column]:
    roles: dict[str, Column] = {}
    for role, pattern in _FIELDS:
        for column, field in fields.items():
            if re.fullmatch(pattern, field):
                is_code = field == "item"  # ERPNext links by the code, and Odoo by the name
                roles.setdefault(("part_number" if is_code else "name") if role == "link" else role, column)
    for column, field in fields.items():
        if (role := meaning_of(field).role) in ("name", "part_number") and child_field(column.header):
            roles.setdefault(role, column)
    return roles


def _keep_used_boms(table: Table, parent: Column, heads: dict[int, int], messages: Messages) -> None:
    """A line may name the BOM that it uses; or else one is the default."""
    cells = table.sheet.rows
    headed = {folded(column.header): column.index for column in table.columns}
    links = {value for c in table.columns if child_field(c.header) == "bom no" for value in table.values(c)}

    def text(row: int, header: str) -> str:
        return cells[heads[row]][headed[header]] if header in headed else ""

    # Where every line repeats its head, only the record's ID tells one BOM from the next.
    is_repeated = all(row == head for row, head in heads.items())
    keep_one_version(
        table,
        parent,
        (lambda row: text(row, "id")) if is_repeated else heads.__getitem__,
        lambda row: 2 * (text(row, "id") in links) + (text(row, "isdefault").lower() in ("1", "yes", "true")),
        messages,
    )


def _spell_parents_as_lines(table: Table, parent: Column) -> None:
    """A head may say "Wheel" where a line says "[WH-10] Wheel (Black)"."""
    cells, naming = table.sheet.rows, table.having("part_number") + table.having("name")
    spelt: dict[str, set[str]] = defaultdict(set)
    for row in table.rows:
        for text in (cells[row][column.index] for column in naming):
            code, name = split_code(text)
            for key in (text, code, name, re.sub(r" \([^()]*\)$", "", name)):
                spelt[key].add(cells[row][naming[0].index])
    for row in table.rows:
        text = cells[row][parent.index]
        code, name = split_code(text)
        found = spelt.get(text) or (spelt.get(code) if code else spelt.get(name)) or set()
        if text and len(found) == 1:
            cells[row][parent.index] = next(iter(found)) or text

"""What particular systems mean by their columns. Each layout is a module that knows its own headers."""

from __future__ import annotations

from fmeca.bom.messages import Messages
from fmeca.readers.table.exports import child_lines, material_pairs
from fmeca.readers.table.layout import Column, Table

LAYOUTS = (child_lines.claim, material_pairs.claim)


def claim_columns(table: Table, free: list[Column], messages: Messages) -> list[Column]:
    """Of the columns that the user gave no role: those to which a layout has given one."""
    if table.form or table.stated.get("parent") == "":
        return []
    return next((claimed for claim in LAYOUTS if (claimed := claim(table, free, messages))), [])

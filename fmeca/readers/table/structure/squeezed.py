"""A part with a child: most often a row that was squeezed in as 2.1 to spare the numbers after it."""

from __future__ import annotations

import re

from fmeca.bom.messages import Messages
from fmeca.readers.table.layout import Column, Table
from fmeca.readers.table.spellings import plain
from fmeca.readers.table.structure.branch import Branch, each_branch, is_rated

_HARDWARE = (
    r"(?:screw|bolt|nut|washer|rivet|pin|dowel|stud|key|circlip|o-?ring|gasket|shim|spacer|bush(?:ing)?|bearing|spring|"
    r"\w*schraube|\w*mutter|\w*scheibe|\w*stift|vis|ecrou|rondelle|tornillo|tuerca|arandela)s?"
)
_SINGLE_PIECE = re.compile(rf"(?:.*\W)?{_HARDWARE}(?:,.*| (?:m ?\d|[\d#.]|din|iso|gb|en ).*)?")
_MADE_OF_PARTS = re.compile(
    r"\b(?:ass(?:y|m|embly)|asm|kit|set|unit|with|and|mit)\b|(?:ball|lead|feed|roller) ?screw|w/|&|\+"
)


def lift_squeezed(table: Table, column: Column, tops: list[Branch], messages: Messages) -> None:
    """Moves such rows up beside the part, where they are like it. Lesser evidence only gets a warning."""
    if table.is_ours or "number" in table.stated:
        return
    families = [tops, *(branch.children for branch in each_branch(tops) if branch.children)]
    is_exception = len(families) <= 2 + len(table.rows) // 15 and 3 * sum(map(len, families[1:])) < len(tops)
    for siblings in families:
        for at, branch in reversed(list(enumerate(siblings))):
            if not branch.children or any(child.children for child in branch.children):
                continue
            shown, place = table.text(branch.children[0].row, "number"), table.place(branch.children[0].row, "number")
            is_piece, children = is_single_piece(table, branch.row), branch.children
            are_pieces = all(is_single_piece(table, child.row) for child in children)
            if (
                is_piece
                and len(children) < 3
                and len(siblings) > 1
                and (is_exception or (are_pieces and len(children) == 1))
            ):
                siblings[at + 1 : at + 1], branch.children = children, []
                text = "An item number lies below a single part, and was taken to be squeezed in beside it."
                remedy = f'If that part is an assembly, give --column number="{column.title}".'
                messages.warn(f"{text} {remedy}", None, place, f"item {shown}")
            elif is_exception and (len(children) == 1 or is_rated(table, branch.row)):
                text = "An item number was read as a part of the item above it, in a list that is otherwise flat."
                messages.warn(f"{text} If it was only squeezed in, give --column number=", None, place, f"item {shown}")


def is_single_piece(table: Table, row: int) -> bool:
    """By its name, as a screw is."""
    name = plain(table.text(row, "name") or table.text(row, "part_number"))
    return bool(_SINGLE_PIECE.fullmatch(name)) and not _MADE_OF_PARTS.search(name)

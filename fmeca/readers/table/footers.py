"""Lines of key and value under a table: who printed it, and its statistics."""

from __future__ import annotations

import re

from fmeca.bom.messages import Messages
from fmeca.readers.table.layout import Table
from fmeca.readers.table.spellings import plain
from fmeca.readers.table.values import has_no_figure

_KEY = re.compile(
    r"[^:]{2,40}:|(?:(?:number|no\.?) of|total|unique|different|fitted) (?:\w+ )?(?:parts|items|components|lines|rows)|"
    r"(?:part|item|component|line|row|record)s? (?:count|groups)|(?:report|print) date|"
    r"(?:printed|generated|exported|created|prepared|checked|approved|drawn) (?:by|on|at)|page \d+ of \d+"
)


def cut_footer(table: Table, messages: Messages) -> None:
    rows = table.rows
    start = len(rows)
    while start > 1 and (_is_key(table, rows[start - 1]) or _may_be_value(table, rows[start - 1])):
        start -= 1
    gaps = [at for at in range(start, len(rows)) if rows[at] > rows[at - 1] + 1]
    keys = [at for at in range(start, len(rows)) if _is_key(table, rows[at])]
    pairs = [at for at in range(start, len(rows)) if len(_texts(table, rows[at])) > 1]
    if any(at not in keys for at in pairs) and gaps and not keys and _are_unlike_items(table, rows[gaps[0] :]):
        text = "The rows from here on have no quantities, and were taken for a footer. If they are items, give theirs."
        messages.warn(text, None, table.place(rows[gaps[0]]))
        start = gaps[0]
    elif set(keys) & set(pairs):
        start = max((at for at in gaps if at <= keys[0]), default=keys[0])
        loose = [rows[at] for at in pairs if at >= start and at not in keys]
        if loose and start not in gaps:
            return
    else:
        return
    table.skipped += rows[start:]
    del rows[start:]


def _texts(table: Table, row: int) -> list[str]:
    return [text for column in table.columns if (text := table.sheet.rows[row][column.index])]


def _quantity(table: Table, row: int) -> str:
    columns = table.having("quantity") + table.having("total_quantity") + table.having("count")
    return table.sheet.rows[row][columns[0].index] if columns else ""


def _is_key(table: Table, row: int) -> bool:
    texts = _texts(table, row)
    return (
        0 < len(texts) <= 4
        and not texts[0][0].isdigit()
        and bool(_KEY.fullmatch(plain(texts[0])))
        and (len(texts) < 3 or not _quantity(table, row)[:1].isdigit())
    )


def _may_be_value(table: Table, row: int) -> bool:
    """At most a key and a value, and nothing that only an item has."""
    line, quantity = table.sheet.rows[row], _quantity(table, row)
    is_counted = quantity[:1].isdigit() or (quantity and has_no_figure(quantity))
    has_figures = any(line[c.index] for c in table.columns if c.role in ("rate", "input", "type"))
    return len(_texts(table, row)) < 3 and not is_counted and not has_figures


def _are_unlike_items(table: Table, rows: list[int]) -> bool:
    """Words stand where items have their numbers or quantities."""
    above = [table.sheet.rows[row] for row in table.rows[:2] if row < rows[0]]
    indexes = [column.index for column in table.columns if column.role not in ("name", "part_number")]
    indexes = [at for at in indexes if all(line[at][:1].isdigit() for line in above)]
    words = [row for row in rows if any(table.sheet.rows[row][at][:1].isalpha() for at in indexes)]
    return len(words) > 1 and 2 * len(words) > len(rows)

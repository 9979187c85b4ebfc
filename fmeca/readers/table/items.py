"""The last stage: rows become items in the shape of the BOM format, each value with its cell."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from itertools import compress
from typing import Any

from fmeca.bom.document import Located
from fmeca.bom.fields import as_text
from fmeca.bom.messages import Messages
from fmeca.catalogue import all_inputs
from fmeca.catalogue.other_models import RATE_FORMS
from fmeca.readers.table import notation
from fmeca.readers.table.cells.sheet import Sheet
from fmeca.readers.table.layout import Column, Table
from fmeca.readers.table.rows import row_list
from fmeca.readers.table.spellings import folded
from fmeca.readers.table.structure.branch import Branch
from fmeca.readers.table.values import has_no_figure, is_dash, is_pieces, quantity_of, rate_of, with_unit
from fmeca.readers.table.vocabulary import (
    ACCEPT,
    EXPORT_WORDS,
    INNER_KEYS,
    ITEM_KEYS,
    NEEDS_KEY,
    OBSERVED_KEYS,
    PREFIXES,
    header,
    plain_slot,
)
from nswc11 import Number
from nswc11.numbers import BadValue
from nswc11.units import to_number

NUMERIC_KEYS = frozenset(
    [
        "duty_cycle",
        "base_rate",
        "required",
        "children_required",
        "logistic_delay",
        "time_to_repair",
        "detectability",
        "probability",
        "ratio",
        "duration",
        "min_mtbf",
        "min_reliability",
        "min_availability",
        *("test_interval", "severity_rank", "occurrence_rank", "detection_rank"),
        *("common_cause", "start_probability", "dormant_ratio", "error_factor", *OBSERVED_KEYS),
    ]
)
_QUANTITY_ROLES = ("quantity", "total_quantity")
_ROUNDING = 0.005
_SMALL_MEASURES = ("mm", "cm", "in", "inch", '"', "g", "gr", "oz", "ml", "cc", "mm2", "cm2", "in2")
_SAP_HEADERS = ("explosionlevel", "auflosungsstufe", "compqtycun")


def inner(holder: Located, key: str, place: str) -> Located:
    """The mapping under a key, made if it is not there yet."""
    if key not in holder:
        holder.put(key, Located(place), place)
    found: Located = holder[key]
    return found


def input_value(column: Column, text: str, mark: str) -> Any:
    """Raises BadValue."""
    if column.role == "rate":
        return notation.parse(column.key, text, lambda rate: rate_of(rate, column, mark))
    declared = all_inputs().get(column.key)
    if declared and not isinstance(declared, Number):
        return notation.parse(column.key, text)
    return notation.parse(column.key, text, lambda value: with_unit(value, column.unit, mark))


class _CellPlaces(dict[str, str | None]):
    """The places of a row's carried values, worked out only when asked for: a wide export has millions."""

    __slots__ = ("columns", "row", "sheet")

    def __init__(self, sheet: Sheet, row: int, columns: dict[str, int]) -> None:
        self.sheet, self.row, self.columns = sheet, row, columns

    def __missing__(self, key: str) -> str:
        return self.sheet.place(self.row, self.columns.get(key))

    def get(self, key: str, default: Any = None) -> Any:
        return self[key]


class RowReader:
    """Reads the cells of one table's rows, all but their quantities."""

    def __init__(self, table: Table, messages: Messages) -> None:
        self.table, self.messages = table, messages
        roles = {*ITEM_KEYS, *INNER_KEYS, "step"} - {"quantity"}
        self.keyed = [column for column in table.columns if column.role in roles]
        slots = {"rate", "input", *PREFIXES} - {"data"}
        self.slotted = [column for column in table.columns if column.role in slots]
        self.slotted.sort(key=lambda column: column.key not in RATE_FORMS)
        self.slotted_at = [column.index for column in self.slotted]
        self.carried: dict[str, int] = {}
        for column in table.columns:
            if column.role in ("", "data", "number") and column.title != header(NEEDS_KEY):
                title = name = column.key if column.role == "data" else column.title
                count = 1
                while name in self.carried:
                    count += 1
                    name = f"{title} ({count})"
                self.carried[name] = column.index

    def read(self, row: int, is_assembly: bool | None) -> Located:
        """``is_assembly`` is None for a library's row, whose type tells."""
        sheet = self.table.sheet
        line, item = sheet.rows[row], Located(sheet.place(row))
        texts = list(map(line.__getitem__, self.carried.values()))
        if any(texts):
            carried = inner(item, "data", sheet.place(row))
            carried.update(zip(compress(self.carried, texts), filter(None, texts), strict=True))
            carried.places = _CellPlaces(sheet, row, self.carried)
        slotted = compress(self.slotted, map(line.__getitem__, self.slotted_at))
        for column in (*(column for column in self.keyed if line[column.index]), *slotted):
            place = sheet.place(row, column.index)
            try:
                if column.key and column.role != "step":
                    self._put_in_slot(item, column, line[column.index], place, is_assembly)
                else:
                    self._put_key(item, column, self._text(row, column), place)
            except BadValue as problem:
                self.messages.error(f"{column.title} {problem}", None, place)
                if item.places.get("type") == place:  # or the rate would also be reported as missing
                    del item["type"]
        if len(self.table.rate_columns) > 1:
            _drop_restated_rates(item)
        return item

    def _text(self, row: int, column: Column) -> str:
        text = self.table.sheet.rows[row][column.index]
        if column.role == "type" and text.lower() == ACCEPT:
            text = self.table.text(row, "suggested_type")
            if not text:
                raise BadValue(f'is "{ACCEPT}", but the row has no suggested type. Choose a type, or empty the cell.')
        return text

    def _put_key(self, item: Located, column: Column, text: str, place: str) -> None:
        key, table = column.role, self.table
        if key == "step":
            key = column.key or "name"
            if key in table.roles:
                inner(item, "data", place)[column.title] = text
                return
        if key in NUMERIC_KEYS:
            if is_dash(text):
                return
            text = with_unit(text, column.unit, table.decimal_mark)
        elif not table.is_ours and key in ("name", "part_number", "id"):
            text = " ".join(re.sub(r"(?<=[-/_.])\r?\n", "", text).split())  # a narrow column wraps "GP-110"
        elif not table.is_ours and key == "unit" and is_pieces(text):
            return
        if key in INNER_KEYS:
            outer, key = INNER_KEYS[key]
            item = inner(item, outer, place)
        item.put(key, text, place)

    def _put_in_slot(self, item: Located, column: Column, text: str, place: str, is_assembly: bool | None) -> None:
        key, mark = column.key, self.table.decimal_mark
        slot: str | None = column.role
        if column.role in ("rate", "input"):
            if is_dash(text) or (key in RATE_FORMS and has_no_figure(text)):
                return
            if key in RATE_FORMS and "type" not in item:
                item.put("type", "given_rate", place)
            slot = plain_slot(key, item, is_assembly)
        value: Any = text
        if slot == "data":
            key = column.title
        elif slot == "factors":
            value = with_unit(text, "", mark)
        else:
            value = input_value(column, text, mark)
            self._warn_of_bare_number(column, text, place)
        holder = inner(item, str(slot), place)
        if holder.get(key, value) != value:
            raise BadValue(f"is also given in another column of this row ({holder.places[key]}). Keep one.")
        holder.put(key, value, place)

    def _warn_of_bare_number(self, column: Column, text: str, place: str) -> None:
        """An export's Length is as likely in millimetres as in the catalogue's inches."""
        if column.key in EXPORT_WORDS and column.role == "input" and not column.unit and text[-1].isdigit():
            declared = all_inputs()[column.key]
            if isinstance(declared, Number) and declared.unit.startswith(("in", "lbf")):
                problem = f'"{column.title}" has no unit, so a bare number was read in "{declared.unit}".'
                self.messages.warn(f"{problem} Put the unit in the header, in brackets.", None, place)


class ItemBuilder:
    """Turns branches into items, a repeated sub-assembly anew for each use."""

    def __init__(self, tables: list[Table], messages: Messages) -> None:
        self.readers = {table: RowReader(table, messages) for table in tables}
        self.messages = messages
        self.uncounted: dict[Table, dict[int, None]] = {table: {} for table in tables}
        self.multiplied: dict[Table, int] = {}
        """For each table, the first row that lies in an assembly of which there are several."""

    def build(self, tops: list[Branch], name: str) -> Located:
        """Several top-level rows get a top item of this name."""
        if len(tops) == 1:
            top = self._item(tops[0], None, 1.0)
        else:
            place = tops[0].table.sheet.place()
            top = Located(place)
            top.put("name", name, place)
            top.put("children", [self._item(branch, top, 1.0) for branch in tops], place)
        self._warn()
        return top

    def _item(self, branch: Branch, parent: Located | None, outer: float) -> Located:
        """``outer`` is how many of the parent there are in all."""
        table, row = branch.table, branch.row
        if branch.implied is None:
            item = self.readers[table].read(row, bool(branch.children))
            role = next((role for role in _QUANTITY_ROLES if role in table.roles), "")
            stated = (table.text(row, role), table.place(row, role)) if role else None
        else:
            item, role, stated = Located(table.place(row)), "quantity", None
            for key, (text, column) in branch.implied.items():
                item.put(key, text, table.sheet.place(row, column))
            if "quantity" in item:
                stated = item.pop("quantity"), item.places["quantity"] or ""
        count = self._put_quantity(item, branch, *stated, outer if role == "total_quantity" else 1.0) if stated else 1.0
        if count is None and parent is not None and not (table.is_ours and stated and not stated[0]):
            self.uncounted[table][row] = None
        if outer != 1:
            self.multiplied.setdefault(table, row)
        if branch.children:
            total, below = outer * (1.0 if count is None else count), branch.children[0].table
            if below is not table:
                if total != 1 and "total_quantity" in below.roles:
                    text = "The totals on this sheet were taken to be for one of its assembly. Check that they are."
                    self.messages.warn(text, None, below.sheet.place())
                total = 1.0
            children = [self._item(child, item, total) for child in branch.children]
            item.put("children", children, item.place)
            if branch.implied is None and not table.text(row, "type"):
                self._drop_subtotal(item)
        return item

    def _put_quantity(self, item: Located, branch: Branch, text: str, place: str, divisor: float) -> float | None:
        try:
            found = quantity_of(text, branch.table.decimal_mark)
        except BadValue as problem:
            self.messages.error(f"quantity {problem}", None, place)
            return 1.0
        if found is None:
            return None
        total, unit = found
        count = total / divisor if divisor else total
        if divisor > 1 and total.is_integer() and not count.is_integer() and not (unit or "unit" in item):
            text = (
                "The total is not a multiple of its assembly's. If it is per assembly, give --column quantity=HEADER."
            )
            self.messages.warn(text, None, place)
        item.put("quantity", as_text(count), place)
        if unit and "unit" not in item:
            item.put("unit", unit, place)
        if count > 1 and (unit := unit or item.get("unit", "")).lower() in _SMALL_MEASURES:
            text = "The quantity is a measure, and multiplies the rate. If the rate is for a piece, give the pieces."
            self.messages.warn(text, None, place, f"{count:g} {unit}")
        return count

    def _drop_subtotal(self, item: Located) -> None:
        """A rate on an assembly's row that is the sum of its parts' must not be counted again."""
        stated = _own_rate(item)
        parts = sum(map(_total_rate, item["children"])) if stated else 0.0
        if stated and any(
            math.isclose(stated, parts * n, rel_tol=_ROUNDING) for n in (1, float(item.get("quantity", 1)))
        ):
            text = "The assembly's rate is the sum of its parts', so it was taken for a subtotal and not added."
            self.messages.warn(text, None, next(iter(item["inputs"].places.values())))
            del item["type"], item["inputs"]

    def _warn(self) -> None:
        for table, rows in self.uncounted.items():
            if rows:
                text = f"There is no numeric quantity on {row_list(sorted(rows))}; each was counted once."
                self.messages.warn(text, None, table.sheet.place())
        for table, row in self.multiplied.items():
            if column := table.roles.get("total_quantity"):
                text = f'"{column.title}" holds totals for the whole unit; each was divided by its parent\'s.'
                self.messages.warn(text, None, table.sheet.place(table.header_row, column.index))
            elif "quantity" in table.roles and any(folded(c.header) in _SAP_HEADERS for c in table.columns):
                self.messages.warn(
                    "Quantities were read as per parent. If this explosion has them multiplied out, give "
                    f'--column total_quantity="{table.roles["quantity"].title}".',
                    None,
                    table.place(row, "quantity"),
                )


def _stated_rates(item: Located) -> dict[str, float]:
    """Failures per million hours, by each of the row's inputs that gives them."""
    rates, inputs = {}, item.get("inputs", {})
    for form in (form for form in ("fpmh", "fit", "mtbf") if form in inputs):
        with suppress(BadValue, ZeroDivisionError):
            value = to_number(str(inputs[form]), "h" if form == "mtbf" else "")
            rates[form] = 1e6 / value if form == "mtbf" else value / 1000 if form == "fit" else value
    return rates


def _drop_restated_rates(item: Located) -> None:
    """A sheet often works out the MTBF beside the rate. If they disagree, the model refuses them."""
    rates = list(_stated_rates(item).items())
    for form, rate in rates[1:]:
        if math.isclose(rate, rates[0][1], rel_tol=_ROUNDING):
            del item["inputs"][form]


def _own_rate(item: Located) -> float:
    return next(iter(_stated_rates(item).values()), 0.0)


def _total_rate(item: Located) -> float:
    return float(item.get("quantity", 1)) * (_own_rate(item) + sum(map(_total_rate, item.get("children", ()))))

"""Reads the edits out of a workbook that fmeca wrote."""

from __future__ import annotations

from fmeca.bom.messages import BomError, Messages
from fmeca.edits import layout
from fmeca.edits.fingerprints import fingerprint, row_fingerprint
from fmeca.edits.fmeca_sheet import Changes
from fmeca.edits.record import FORMAT, Record
from fmeca.edits.saved import Row, Saved
from fmeca.edits.values import checked, quoted, text_of
from fmeca.engine.entries import Edits, Entry, Key
from fmeca.engine.evaluation import Evaluation

_OWN_PARTS = {r"xl/(threadedC|c)omments": "comments on cells", r"xl/media/": "pictures"}


def read_workbook(content: bytes, name: str, evaluation: Evaluation, messages: Messages) -> Edits:
    saved = Saved(content, name)
    if layout.FMECA_SHEET not in saved.sheets:
        raise BomError.at(name, f'The workbook has no sheet "{layout.FMECA_SHEET}". Give one that fmeca wrote.')
    record = _record(saved) or _stand_in(saved, evaluation, messages)
    edits = Edits(earlier=record.entries, earlier_source=record.source)
    for written in record.entries:
        if entry := checked(written._replace(place=name), messages):
            edits.entries[entry.key] = entry
    moved = _read_set_aside(saved, record, edits, messages)
    changes = Changes(record, evaluation.tree, edits, messages)
    for sheet in _parts(saved, layout.FMECA_SHEET, record):
        changes.read(saved.rows(sheet), f"{name}, sheet {sheet}")
    changes.finish(f"{name}, sheet {layout.FMECA_SHEET}")
    for entry in moved:
        other = edits.entries.setdefault(entry.key, entry)
        if fingerprint(other.value) != fingerprint(entry.value):
            text = f"That mode has the entry {quoted(other.value)} in this column already. Keep one of the two."
            messages.error(text, entry.item, entry.place)
    edits.add_columns(entry.field for entry in edits.entries.values())
    _check_the_rest(saved, record, edits, messages)
    return edits


def _parts(saved: Saved, table: str, record: Record) -> list[str]:
    """Excel names a copy of a sheet as we name its continuation, so the record says which are ours."""
    ours = (table, *record.continued)
    return [sheet for sheet in saved.sheets if sheet in ours and layout.is_part_of(table, sheet)]


def _record(saved: Saved) -> Record | None:
    parts = [sheet for sheet in saved.sheets if layout.is_part_of(layout.RECORD_SHEET, sheet)]
    try:
        record = Record.read(row.values for sheet in parts for row in saved.rows(sheet))
    except BomError:
        raise
    except ValueError:
        return None
    if record.format > FORMAT:
        raise BomError.at(saved.name, "The workbook was written by a later release of fmeca. Upgrade fmeca.")
    return record


def _stand_in(saved: Saved, evaluation: Evaluation, messages: Messages) -> Record:
    """The record of a workbook written from today's BOM, for one that has lost its own."""
    text = (
        "The workbook has lost its hidden record, so each of your cells that differs from today's BOM is taken as an "
        "entry, and each unknown row as an added mode. Check the green cells of the new workbook."
    )
    messages.warn(text, None, saved.name)
    names = ("mode", *layout.ANALYSTS_HEADERS)
    record = Record(fields={name: position for position, name in enumerate(("item", "ratio_basis", *names))})
    for mode in evaluation.modes:
        cells = [layout.shown(name, getattr(mode, name)) for name in names]
        record.add_mode(mode.id, mode.node.path, mode.mode, [mode.node.path, layout.basis(mode.ratio_assumed), *cells])
    return record


def _read_set_aside(saved: Saved, record: Record, edits: Edits, messages: Messages) -> list[Entry]:
    """Removes from ``edits`` what the analyst has changed or deleted there, and returns what is new."""
    sheets = _parts(saved, layout.ASIDE_SHEET, record)
    unseen: set[Key] = set(record.aside) if sheets else set()
    new = []
    for sheet in sheets:
        columns: dict[str, int] = {}
        for row in saved.rows(sheet):
            if not columns:
                if set(layout.ASIDE_HEADERS.values()) <= set(row.values):
                    columns = {key: row.values.index(header) for key, header in layout.ASIDE_HEADERS.items()}
            elif entry := _aside_entry(row, columns, messages):
                written = edits.entries.get(entry.key)
                if written and entry.key in unseen and fingerprint(written.value) == fingerprint(entry.value):
                    unseen.remove(entry.key)
                    edits.entries[entry.key] = written._replace(place=entry.place)
                else:
                    new.append(entry)
        if not columns:
            headers = ", ".join(layout.ASIDE_HEADERS.values())
            raise BomError.at(f"{saved.name}, sheet {sheet}", f"The sheet has lost one of its headers: {headers}.")
    kept = {entry.key for entry in new}, {(entry.field, fingerprint(entry.value)) for entry in new}
    for key in [key for key in edits.entries if key in unseen]:
        entry = edits.entries.pop(key)
        if key not in kept[0] and (entry.field, fingerprint(entry.value)) not in kept[1]:
            detail = f"{entry.mode}, {layout.header_of(entry.field)}: {quoted(entry.value)}"
            text = f'An entry was deleted from the sheet "{layout.ASIDE_SHEET}", and is discarded.'
            messages.warn(text, entry.item, saved.name, detail)
    return new


def _aside_entry(row: Row, columns: dict[str, int], messages: Messages) -> Entry | None:
    item, mode, header, base = (text_of(row.typed(columns[key])) for key in ("item", "mode", "column", "base"))
    field, value = layout.field_of(header), row.typed(columns["value"])
    for position in range(len(row.values)):
        if row.values[position] is not None and position not in columns.values():
            text = "A cell outside this sheet's columns is not taken in."
            messages.warn(text, item or None, row.place(position), f"it held {quoted(row.values[position])}")
    if not (item or mode or header) and value is None:
        return None
    if not (item and mode and header and layout.takes_entries(field)):
        text = "The row needs an Item, a Failure mode, and the header of one of your columns. Mend it, or delete it."
        messages.error(text, None, row.place())
        return None
    return checked(Entry(item, mode, field, value, base or None, row.place(columns["value"]), fresh=True), messages)


def _check_the_rest(saved: Saved, record: Record, edits: Edits, messages: Messages) -> None:
    ours = {*record.continued, layout.FMECA_SHEET, layout.ASIDE_SHEET}
    for sheet in saved.sheets:
        if sheet in record.sheets:
            _check_unchanged(saved, sheet, set(record.sheets[sheet]), messages)
        elif sheet not in ours and not layout.is_part_of(layout.RECORD_SHEET, sheet):
            edits.uncarried.append(f'the sheet "{sheet}"')
    edits.uncarried += [words for pattern, words in _OWN_PARTS.items() if saved.has_part(pattern)]
    if edits.uncarried:
        text = "Sheets, comments and pictures of your own are not carried into the new workbook."
        messages.warn(text, None, saved.name, ", ".join(edits.uncarried))


def _check_unchanged(saved: Saved, sheet: str, written: set[int], messages: Messages) -> None:
    for row in saved.rows(sheet):
        constants = [value for at, value in enumerate(row.values) if value is not None and at not in row.formulas]
        if constants and row_fingerprint(constants) not in written:
            text = (
                "This sheet is worked out by fmeca, so the change to this row is not taken in. "
                f"Change the BOM, or the sheet {layout.FMECA_SHEET}."
            )
            messages.warn(text, None, row.place(), f"it held {', '.join(map(quoted, constants))}")

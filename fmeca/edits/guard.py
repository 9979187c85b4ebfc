"""No run overwrites an analyst's work that it has not taken in."""

from __future__ import annotations

import hashlib
from pathlib import Path

from fmeca.bom.limits import MAX_EDITS_BYTES
from fmeca.bom.messages import BomError, Messages
from fmeca.edits.apply import by_key
from fmeca.edits.files import is_yaml, read_edits
from fmeca.edits.fingerprints import fingerprint, is_sealed
from fmeca.edits.layout import ANALYSTS_HEADERS, header_of, shown
from fmeca.edits.values import quoted
from fmeca.engine.entries import ADDED, Edits, Entry
from fmeca.engine.evaluation import Evaluation
from fmeca.readers.files import read_bytes

_ELSEWHERE = "write to another folder, or delete the file"


def check_taken_in(path: Path, evaluation: Evaluation) -> None:
    """Raises BomError if the workbook or edits YAML at ``path`` holds work that replacing it would lose."""
    try:
        if not path.is_file() or not path.stat().st_size or is_sealed(path):
            return
    except OSError:
        return  # it cannot be written either, and writing says why
    taken, messages = evaluation.edits, Messages()
    try:
        content = read_bytes(path, MAX_EDITS_BYTES)
        is_source = taken.source and evaluation.files[taken.source] == hashlib.sha256(content).hexdigest()
        held = taken if is_source else read_edits(path, content, evaluation, messages)
    except BomError as error:
        text = f"The file would be overwritten, and may hold edits: {error.messages[0].text} Or {_ELSEWHERE}."
        raise BomError.at(str(path), text) from None
    if held.uncarried:
        text = f"The workbook would be overwritten, and a new one cannot keep {', '.join(held.uncarried)}."
        raise BomError.at(str(path), f"{text} Move that to another file, or write to another folder.")
    if held is not taken and (lost := [*_lost(held, evaluation), *(m.location for m in messages)]):
        more = f" and {len(lost) - 1:,} more" * (len(lost) > 1)
        text = f"The file would be overwritten, and holds edits that this run has not taken in ({lost[0]}{more})."
        raise BomError.at(str(path), f'{text} Add --edits "{path}", {_ELSEWHERE}.')


def _lost(held: Edits, evaluation: Evaluation) -> list[str]:
    taken, modes = evaluation.edits, by_key(evaluation.modes)
    known = {(entry.key, fingerprint(entry.value)) for entry in (*taken.earlier, *taken.entries.values())}

    def in_the_analysis(entry: Entry) -> bool:
        mode = modes.get(entry.key[:2])
        if mode is None or entry.field not in ANALYSTS_HEADERS:
            return mode is not None and entry.field == ADDED
        return fingerprint(shown(entry.field, entry.value)) == fingerprint(
            shown(entry.field, getattr(mode, entry.field))
        )

    def superseded(entry: Entry) -> bool:
        """It is only a copy of what an earlier state of this run's edits said."""
        if entry.fresh or not (taken.source and held.source):
            return False
        if is_yaml(held.source):
            return entry.key in taken.entries
        # A workbook's name may be that of anyone's copy, so there only a value can be superseded, not an entry.
        same_source = held.earlier_source == taken.source.name != held.source.name
        return same_source and (is_yaml(taken.source) or entry.key in taken.entries)

    return [
        f"{entry.item}, {entry.mode}, {header_of(entry.field)}: {quoted(entry.value)}"
        for entry in held.entries.values()
        if not ((entry.key, fingerprint(entry.value)) in known or in_the_analysis(entry) or superseded(entry))
    ]

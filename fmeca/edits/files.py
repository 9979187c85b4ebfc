"""Reads edits from any kind of file."""

from __future__ import annotations

import hashlib
from pathlib import Path

from fmeca.bom.limits import MAX_EDITS_BYTES
from fmeca.bom.messages import BomError, Messages
from fmeca.edits.held import Held
from fmeca.edits.yaml_file import read_yaml_edits
from fmeca.engine.evaluation import Evaluation
from fmeca.readers.files import read_bytes


def digest_of(path: Path) -> str:
    """Taken before the file is read, so that a save in between is not mistaken for what was taken in."""
    return hashlib.sha256(read_bytes(path, MAX_EDITS_BYTES)).hexdigest()


def read_edits(path: Path, name: str, evaluation: Evaluation, messages: Messages) -> Held:
    held = Held(path=path, name=name)
    if held.is_yaml:
        read_yaml_edits(held, read_bytes(path, MAX_EDITS_BYTES), messages)
        return held
    from fmeca.edits.old_fmea import read_old_fmea  # with openpyxl, which most runs can do without
    from fmeca.edits.workbook import read_workbook

    if not read_old_fmea(held, read_bytes(path, MAX_EDITS_BYTES), evaluation, messages):
        if path.suffix.lower() not in (".xlsx", ".xlsm"):
            text = "Edits cannot be read from this kind of file, unless it is an FMEA. Save the workbook as .xlsx."
            raise BomError.at(name, text)
        read_workbook(held, evaluation, messages)
    return held

"""Reads edits from any kind of file."""

from __future__ import annotations

from pathlib import Path

from fmeca.bom.messages import BomError, Messages
from fmeca.edits.held import Held
from fmeca.edits.yaml_file import read_yaml_edits
from fmeca.engine.evaluation import Evaluation


def read_edits(path: Path, name: str, content: bytes, evaluation: Evaluation, messages: Messages) -> Held:
    held = Held(path=path, name=name)
    if held.is_yaml:
        read_yaml_edits(held, content, messages)
    elif path.suffix.lower() in (".xlsx", ".xlsm"):
        from fmeca.edits.workbook import read_workbook  # with openpyxl, which most runs can do without

        read_workbook(held, content, evaluation, messages)
    else:
        raise BomError.at(name, "Edits cannot be read from this kind of file. Save the workbook as .xlsx.")
    return held

"""Reads edits from either kind of file."""

from __future__ import annotations

from pathlib import Path

from fmeca.bom.messages import BomError, Messages
from fmeca.edits.workbook import read_workbook
from fmeca.edits.yaml_file import read_yaml_edits
from fmeca.engine.entries import Edits
from fmeca.engine.evaluation import Evaluation


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def read_edits(path: Path, content: bytes, evaluation: Evaluation, messages: Messages) -> Edits:
    if is_yaml(path):
        edits = read_yaml_edits(content, path.name, messages)
    elif path.suffix.lower() in (".xlsx", ".xlsm"):
        edits = read_workbook(content, path.name, evaluation, messages)
    else:
        raise BomError.at(path.name, "Edits cannot be read from this kind of file. Save the workbook as .xlsx.")
    edits.source = path
    return edits

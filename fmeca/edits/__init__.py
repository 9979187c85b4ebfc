"""Analysts' edits: reading them back from a workbook or YAML, and laying them over the BOM."""

from fmeca.edits.apply import apply_edits
from fmeca.edits.guard import check_taken_in, note_left_out
from fmeca.edits.yaml_file import to_yaml

__all__ = ["apply_edits", "check_taken_in", "note_left_out", "to_yaml"]

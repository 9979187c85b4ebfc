"""What analysts have entered over the BOM, as an evaluation keeps it for the next workbook."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import NamedTuple

from fmeca.engine.modes import mode_key

ADDED = "mode"
"""The field of the entry which says that the analyst added the mode."""
OWN = "column:"
"""Before a header, it makes the field of a column that the analyst added."""

Value = str | float | date | None
Key = tuple[str, str, str]


class Entry(NamedTuple):
    """One cell of the analyst's."""

    item: str
    mode: str
    field: str
    """A name of ModeEntry's, ADDED, or OWN and a header."""
    value: Value
    """None clears the BOM's value."""
    base: str | None = None
    """The fingerprint of the BOM's value when the entry was made."""
    place: str | None = None
    fresh: bool = False
    """Typed since fmeca wrote the file."""

    @property
    def key(self) -> Key:
        return self.item, mode_key(self.mode), self.field


@dataclass
class Edits:
    source: Path | None = None
    entries: dict[Key, Entry] = field(default_factory=dict)
    columns: list[str] = field(default_factory=list)
    """The headers of the analyst's own columns."""
    aside: dict[Key, str] = field(default_factory=dict)
    """The entries that have no place in this design, each with the reason."""
    earlier: list[Entry] = field(default_factory=list)
    """What the file held when fmeca wrote it."""
    earlier_source: str = ""
    """The name of the file from which those came."""
    uncarried: list[str] = field(default_factory=list)
    """What the file holds that no new workbook can: the analyst's own sheets, comments and pictures."""
    left_out: list[str] = field(default_factory=list)
    """For a report's cover: a sentence on each edited file beside it whose entries the run has not taken in."""

    @property
    def holds_work(self) -> bool:
        return bool(self.entries or self.columns)

    def add_columns(self, fields: Iterable[str]) -> None:
        """Lists the analyst's own columns among these fields, each once."""
        own = (name.removeprefix(OWN) for name in fields if name.startswith(OWN))
        self.columns = list(dict.fromkeys([*self.columns, *own]))

"""The record of how the handbook was read."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Reading:
    """A place where we depart from the printed text, or fill a gap in it."""

    id: str
    where: str
    printed: str
    used: str
    why: str
    sure: Literal["certain", "likely", "judgement", "unresolved"]
    conditional: bool = False
    """True if a result rests on it only when the equation calls ``c.rely_on``."""

    @property
    def order(self) -> tuple[str, ...]:
        """A sort key that puts R3.2 before R3.10, and both before R10.1 and RS.1."""
        return tuple(part.zfill(3) if part.isdecimal() else part for part in self.id[1:].split("."))

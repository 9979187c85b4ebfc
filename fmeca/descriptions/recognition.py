"""What a part's line says that it is."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from fmeca.bom.fields import FamilyName


@dataclass(frozen=True, slots=True)
class Recognition:
    """With no family, nothing was recognised. With a family alone, the part is known but cannot be rated."""

    family: FamilyName | None = None
    what: str = ""
    """The part in plain English: "check valve"."""
    words: str = ""
    """The words of the description on which this rests."""
    type: str | None = None
    """The handbook type that describes it properly."""
    inputs: Mapping[str, str] = field(default_factory=dict)
    """Those of the type's inputs that its designation gives, as a BOM would state them."""
    kind: str | None = None
    """The generic kind that rates it whole."""
    negligible: str | None = None
    """Why it can be left out."""


@lru_cache(maxsize=65536)
def recognise(
    name: str | None, part_number: str | None = None, columns: tuple[tuple[str, str], ...] = ()
) -> Recognition:
    """``columns`` are the headings and cells that the export carries along."""
    return Recognition()

"""An item's family: by its type where that tells, and otherwise by its description."""

from __future__ import annotations

from fmeca.bom.fields import FamilyName
from fmeca.bom.schema import Item
from fmeca.descriptions.recognition import recognise


def family_of(item: Item) -> FamilyName | None:
    return recognise(item.name, item.part_number or item.id, tuple(item.data.items())).family

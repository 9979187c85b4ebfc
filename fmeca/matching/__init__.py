"""Which item of one design is which of another. A pair is made only when it is sure."""

from fmeca.matching.designs import Matching, match
from fmeca.matching.items import Item, described, parent_of, traits_of
from fmeca.matching.loose import find

__all__ = ["Item", "Matching", "described", "find", "match", "parent_of", "traits_of"]

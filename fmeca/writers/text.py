"""Numbers as people read them."""

from fmeca.package.text import counted, figure, percent, probability, signed

__all__ = ["counted", "figure", "percent", "probability", "signed"]

"""How far the rates can be trusted: their ranges, bases and bands, and what service has shown."""

from __future__ import annotations

import math
from collections import defaultdict
from functools import cached_property
from typing import Any

import pandas as pd

from fmeca.analysis.frames import frame
from fmeca.analysis.study_tables import StudyTables
from fmeca.analysis.tables import share
from fmeca.catalogue.error_factors import BASES, RateBasis
from fmeca.engine.node import Node
from fmeca.engine.plausibility import band_for
from fmeca.studies.ranges import Ranges
from fmeca.studies.refine import refine

_ITEM_COLUMNS = ("rate_basis", "error_factor", "own_fpmh_low", "own_fpmh_high", "band_low", "band_high", "band_source")
_UPDATE_COLUMNS = ("predicted", "error_factor", "failures", "hours", "expected_failures", "updated", "weight")


class RangeTables(StudyTables):
    """The part of an Analysis that says how sure its rates are."""

    @cached_property
    def ranges(self) -> Ranges:
        return Ranges(self.evaluation, self._simulation.input_ratios if self._simulation else None)

    @cached_property
    def requirements(self) -> pd.DataFrame:
        """With chance_met: the chance, given the rates' ranges, that the true figure meets the requirement."""
        chances = [self.ranges.chance_met(self.rma, check) for check in self.rma.requirements]
        return super().requirements.assign(chance_met=pd.Series(chances, dtype=float))

    @cached_property
    def refine(self) -> pd.DataFrame:
        """Groups of like parts, by their share of the total's spread.

        what, basis, items (paths), fpmh, share_of_spread, needs (a sentence).
        """
        columns = ("what", "basis", "items", "fpmh", "share_of_spread", "needs")
        groups = refine(self.evaluation, self.ranges)
        return frame((tuple(getattr(group, name) for name in columns) for group in groups), columns)

    @cached_property
    def bases(self) -> pd.DataFrame:
        """How much of the total stands on each basis in use, best first: basis, parts, fpmh, share, low, high."""
        parts: dict[RateBasis, list[Node]] = defaultdict(list)
        for node in self.ranges.errors:
            parts[self.ranges.basis(node)].append(node)
        rows = []
        for basis in filter(parts.__contains__, BASES):
            fpmh, ends = _own_total(parts[basis]), self.ranges.of_total(parts[basis]) or (None, None)
            rows.append((basis, len(parts[basis]), fpmh, share(fpmh, self.evaluation.tree.top.total_fpmh), *ends))
        return frame(rows, ("basis", "parts", "fpmh", "share", "low", "high"))

    @cached_property
    def observed(self) -> pd.DataFrame:
        """A row for each item that service has updated. Rates are in FPMH, of one unit with all below it.

        item, label; predicted and its error_factor; failures, hours, expected_failures; updated, and weight (the
        evidence's share in it); low and high; contradiction ("more" or "fewer" failures than predicted, or missing).
        """
        rows = (
            (
                *(node.path, node.label, *(getattr(update, name) for name in _UPDATE_COLUMNS)),
                *(update.updated * end for end in update.error.shape.range),
                update.contradiction,
            )
            for node, update in self.evaluation.updates.items()
        )
        return frame(rows, ("item", "label", *_UPDATE_COLUMNS, "low", "high", "contradiction"))

    def _system_ranges(self) -> dict[str, Any]:
        low, high = self.ranges.of_system or (None, None)
        implausible = self.evaluation.implausible
        of_total = share(_own_total(list(implausible)), self.evaluation.tree.top.total_fpmh)
        return {
            "fpmh_low": low,
            "fpmh_high": high,
            "implausible_parts": len(implausible),
            "implausible_share": of_total and min(of_total, 1.0),
        }

    def _with_ranges(self, items: pd.DataFrame) -> pd.DataFrame:
        tree = self.evaluation.tree
        more = frame(map(self._item_range, tree), _ITEM_COLUMNS)
        return items.join(more).assign(implausible=[node in self.evaluation.implausible for node in tree])

    def _item_range(self, node: Node) -> tuple[object, ...]:
        rated, band = node.status == "rated", band_for(node)
        return (
            self.ranges.basis(node) if rated else None,
            self.ranges.shape(node).error_factor if rated else None,
            *(self.ranges.of_part(node) or (None, None)),
            *((band.low, band.high, band.source) if band else (None, None, None)),
        )


def _own_total(parts: list[Node]) -> float:
    return math.fsum(part.own_total_fpmh or 0.0 for part in parts)

"""Chapter 24's tables. A missing value is unknown or does not exist; it never stands for zero."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import defaultdict
from functools import cached_property
from typing import Any

import pandas as pd

from fmeca.analysis.frames import column, frame, rated_sum, records
from fmeca.bom.fields import SEVERE, SEVERITIES
from fmeca.engine.evaluation import Evaluation
from fmeca.engine.rollup import worked_hours
from fmeca.rma import Rma
from fmeca.rma.criticality import LEVELS, PhaseMode, by_phase
from fmeca.rma.diagram import Block
from fmeca.rma.faults import CutSets, Fault
from fmeca.rma.hidden import HiddenMode
from fmeca.rma.redundancy import Redundancy
from fmeca.rma.requirements import Check
from fmeca.rma.spares import Spare

_CLASSES = (*SEVERITIES, None)


class RmaTables(ABC):
    """The part of an Analysis that comes from its Rma."""

    evaluation: Evaluation

    @property
    @abstractmethod
    def items(self) -> pd.DataFrame: ...

    @property
    @abstractmethod
    def modes(self) -> pd.DataFrame: ...

    @cached_property
    def rma(self) -> Rma:
        return Rma(self.evaluation)

    @cached_property
    def requirements(self) -> pd.DataFrame:
        """A row for each stated requirement.

        item, label; requirement (its BOM key), title, unit ("h", "modes" or ""); required, achieved, margin (in that
        unit, negative if short); verdict ("met", "missed" or "not shown"); reason (a sentence).
        """
        return frame(self.rma.requirements, Check._fields)

    @property
    def requirements_met(self) -> bool | None:
        """None if none is stated; False if any is missed or not shown."""
        return self.rma.requirements_met

    @cached_property
    def matrix(self) -> pd.DataFrame:
        """The criticality matrix: always 25 cells, levels A to E by severities I to IV and unassigned (missing).

        level, level_name, severity, count, ids (a list of mode ids, highest rate first). Unrated modes have no level,
        and so are in no cell.
        """
        cells = defaultdict(list)
        for mode in sorted(self.evaluation.modes, key=lambda mode: -(mode.fpmh or 0)):
            cells[self.rma.level(mode), mode.severity].append(mode.id)
        rows = (
            (level, name, severity, len(cells[level, severity]), cells[level, severity])
            for level, name in LEVELS.items()
            for severity in _CLASSES
        )
        return frame(rows, ("level", "level_name", "severity", "count", "ids"))

    @cached_property
    def severe_modes(self) -> pd.DataFrame:
        """The rows of ``modes`` in categories I and II, by severity and then end_effect_probability."""
        return _gravest_first(self.modes[self.modes["severity"].isin(SEVERE)])

    @cached_property
    def single_points(self) -> pd.DataFrame:
        """The rows of ``modes`` that no redundancy covers, by severity and then end_effect_probability."""
        return _gravest_first(self.modes[self.modes["single_point"].astype(bool)])

    @cached_property
    def redundancy(self) -> pd.DataFrame:
        """A row for each redundant group, in one unit of its parent. Empty for a series system.

        item, label; arrangement ("1 of 2 units, cold standby"), required, size, standby; over the mission,
        series_reliability (were all members needed), reliability and unreliability; mttf_hours; exact (False if the
        figures are bounds on the safe side); lower_bound (it holds unrated parts); common_cause, start_probability and
        dormant_ratio, as stated; assumes (a sentence). The figures take in its uncovered modes and shared items.
        """
        return frame(self.rma.redundancy, Redundancy._fields)

    @cached_property
    def hidden_modes(self) -> pd.DataFrame:
        """A row for each mode with a test_interval, the largest share of the downtime first.

        id, item, label, mode, severity, detection; test_interval_hours; of one unit that does not wait as a spare,
        fpmh (per hour of the system) and unavailability (the mean, from this mode alone); downtime_share (of the
        system's inherent downtime; missing if that is unknown).
        """
        return frame(self.rma.hidden_modes, HiddenMode._fields)

    @cached_property
    def block_diagram(self) -> Block:
        """Nested named tuples, not a frame. A series system is a single block."""
        return self.rma.block_diagram

    @cached_property
    def phase_criticality(self) -> pd.DataFrame:
        """A row for each mode in each phase in which its item works. Empty if the mission has no phases.

        id, item, label, mode, severity; phase, hours, duty_cycle (the share of the phase that it works); fpmh (all
        units, per hour of the phase); criticality (C_m) and item_criticality (C_r), which sum over the phases to
        those of ``modes``.
        """
        return frame(by_phase(self.evaluation) if self.evaluation.mission.phased else (), PhaseMode._fields)

    @cached_property
    def phases(self) -> pd.DataFrame:
        """A row for each phase. Empty if the mission has none.

        phase, hours, fpmh (the system's), criticality, and its parts criticality_I to criticality_IV and
        criticality_unassigned; lower_bound (unrated parts work in it).
        """
        table, rows = self.phase_criticality, []
        for span in self.evaluation.mission.spans if self.evaluation.mission.phased else ():
            modes = table[table["phase"] == span.name]
            classes = modes["severity"].fillna("unassigned")
            parts = (rated_sum(modes["criticality"][classes == (name or "unassigned")]) for name in _CLASSES)
            figures = rated_sum(modes["fpmh"]), rated_sum(modes["criticality"]), *parts
            rows.append(
                (
                    span.name,
                    span.hours,
                    *figures,
                    bool(modes["fpmh"].isna().any()) or self.evaluation.tree.top.lacking_terms > 0,
                )
            )
        by_class = (f"criticality_{name or 'unassigned'}" for name in _CLASSES)
        return frame(rows, ("phase", "hours", "fpmh", "criticality", *by_class, "lower_bound"))

    @cached_property
    def maintainability(self) -> pd.DataFrame:
        """A row for each item that is not negligible, in reading order. Empty if no repair time is given.

        item, label, depth, total_fpmh; mttr_hours, mean_downtime_hours (with logistic delay); availability (inherent)
        and operational_availability, of its whole quantity in one unit of its parent; lower_bound (it holds unrated
        parts).
        """
        rma = self.rma
        rows = (
            (
                node.path,
                node.label,
                node.depth,
                node.total_fpmh,
                rma.mttr_hours(node),
                rma.mean_downtime_hours(node),
                rma.availability(node),
                rma.operational_availability(node),
                node.lower_bound,
            )
            for node in (self.evaluation.tree if rma.repairs.any_given else ())
            if node.status != "negligible"
        )
        figures = ("mttr_hours", "mean_downtime_hours", "availability", "operational_availability")
        return frame(rows, ("item", "label", "depth", "total_fpmh", *figures, "lower_bound"))

    @cached_property
    def spares(self) -> pd.DataFrame:
        """A row for each part number, and each part without one, highest rate first. Empty without project.spares.

        part_number, label, items (a list of paths); installed (in the fleet); fpmh (in one system); expected_failures
        (in the fleet over the period); stock; confidence (what that stock achieves); lower_bound (unrated parts);
        scheduled (the replacements on schedule that the stock includes).
        """
        whole = pd.Series([spare.stock for spare in self.rma.spares], dtype=object)  # ints, even beside a gap
        return frame(self.rma.spares, Spare._fields).assign(stock=whole)

    @cached_property
    def fault_summary(self) -> pd.DataFrame:
        """A row for each end effect, gravest first. The modes that have none share the last row.

        id ("F1": its gate in the fault tree), end_effect, severity (the worst assigned); modes (a list of ids, highest
        rate first); fpmh (Σ β α λ); over the mission, probability (with redundancy) and probability_any (without);
        cut_sets (how many are minimal; missing if past counting), single_points (those of order 1), min_order;
        detection, restoration, remarks; lower_bound (unrated parts).
        """
        return frame(self.rma.faults.summary, Fault._fields).astype({"min_order": "Int64"})

    @cached_property
    def cut_sets(self) -> pd.DataFrame:
        """Minimal cut sets in compact form: a row for each single point and each outermost redundant group.

        fault, end_effect; item, mode (an id; missing for a group); description; order (the least); sets (how many the
        row stands for); probability. An end effect has at most 100 rows, of which the last gathers the rest.
        """
        return frame(self.rma.faults.cut_sets(), CutSets._fields)

    @cached_property
    def worksheets(self) -> dict[str, pd.DataFrame]:
        """The five worksheets of section 24.6, by title. The first four have a row for each mode, with its id.

        1. part_number, label, item, function, id, mode, causes, phase
        2. id, local_effect, next_effect, end_effect, detection, restoration, repair_hours, remarks
        3. id, source, base_rate, basis, factors (text), part_fpmh (one unit while it works), total_quantity,
           probability, ratio, ratio_assumed, duty_cycle (the share of the mission that it works), detectability,
           counted (the share of its units that are neither waiting spares nor repeats of a shared item)
        4. id, operating_hours, criticality, item_criticality, provisions, severity, remarks
        5. ``fault_summary``

        With β α from sheet 3: C_m = β α × part_fpmh × 1e-6 × total_quantity × counted × operating_hours.
        """
        mission = self.evaluation.mission
        worked = [worked_hours(node, mission) for node in self.evaluation.tree]
        items = self.items.set_index("path")
        factors = [_factors(item) for item in records(items, ("factors", "added", "overridden"))]
        of_items = items[["source", "base_rate", "basis", "total_quantity"]].assign(
            factors=pd.Series(factors, index=items.index, dtype=object),
            part_fpmh=column(items, "own_fpmh"),
            counted=[node.counted for node in self.evaluation.tree],
            operating_hours=worked,
            duty_cycle=[hours / mission.hours for hours in worked],
        )
        rows = self.modes.astype({"item": items.index.dtype}).join(of_items, on="item")
        sheets = {
            "Functions and failure modes": "part_number label item function id mode causes phase",
            "Effects, detection and repair": (
                "id local_effect next_effect end_effect detection restoration repair_hours remarks"
            ),
            "Failure rates": (
                "id source base_rate basis factors part_fpmh total_quantity probability ratio ratio_assumed "
                "duty_cycle detectability counted"
            ),
            "Criticality": "id operating_hours criticality item_criticality provisions severity remarks",
        }
        return {title: rows[names.split()] for title, names in sheets.items()} | {"Fault summary": self.fault_summary}


def _gravest_first(modes: pd.DataFrame) -> pd.DataFrame:
    return modes.sort_values(
        ["severity_order", "end_effect_probability", "rank"], ascending=[True, False, True], kind="stable"
    )


def _factors(item: dict[str, Any]) -> str | None:
    terms = [
        f"{symbol} = {value:.4g}" + " (overridden)" * (symbol in item["overridden"])
        for symbol, value in item["factors"].items()
    ]
    terms += [f"added {item['added']:.4g}"] if item["added"] else []
    terms += ["base rate overridden"] * ("base_rate" in item["overridden"])
    return "; ".join(terms) or None

"""The studies' tables. One that the run did not ask for is None."""

from __future__ import annotations

from functools import cached_property

import pandas as pd

from fmeca.analysis.frames import frame
from fmeca.analysis.rma_tables import RmaTables
from fmeca.bom.messages import Messages
from fmeca.engine.rating import is_range
from fmeca.studies.over_life import Point, ShortLife, horizon, rate_curves, short_lives
from fmeca.studies.request import Studies
from fmeca.studies.sensitivity import Effect, sensitivity
from fmeca.studies.uncertainty import Simulation, Spread, simulate


class StudyTables(RmaTables):
    """The part of an Analysis that runs the models again."""

    studies: Studies

    @cached_property
    def sensitivity(self) -> pd.DataFrame | None:
        """A row for each input that matters, largest effect first, and those that mislead last.

        item, label, input, phase (where it is typed); parts (how many it reaches); value, unit; elasticity; step
        ("10 %"), and up and down (the relative change of the system's rate for that step); at_branch; leaves_limits;
        words; misleading (why not to act on the row).
        """
        return frame(sensitivity(self.evaluation), Effect._fields) if self.studies.sensitivity else None

    @cached_property
    def uncertainty(self) -> pd.DataFrame | None:
        """A row for each item that a range reaches, the system first, in FPMH with children included.

        item, label, depth, nominal, p5, p50, p95, mean, trials.
        """
        return frame(self._simulation.spreads, Spread._fields) if self._simulation else None

    @property
    def reliability_percentiles(self) -> tuple[float, ...] | None:
        """The 5th, 50th and 95th of mission reliability."""
        return self._simulation.reliability if self._simulation else None

    @cached_property
    def over_life(self) -> pd.DataFrame:
        """Failure rate against operating time. Empty if nothing ages.

        item (missing for the system, whose rows come first), label, hours, unit_fpmh, total_fpmh.
        """
        return frame(rate_curves(self.evaluation, self._said), Point._fields)

    @property
    def service_hours(self) -> float:
        """The service life, or the mission where none is stated."""
        return horizon(self.evaluation)

    @cached_property
    def short_lives(self) -> pd.DataFrame:
        """Parts that wear out within ``service_hours``: item, label, type, life_hours, needed_hours, lives."""
        return frame(short_lives(self.evaluation), ShortLife._fields)

    @cached_property
    def _said(self) -> Messages:
        return Messages()

    @cached_property
    def _simulation(self) -> Simulation | None:
        if self.studies.uncertainty:
            return simulate(self.rma, self.studies.trials, self.studies.seed, self._said)
        cases = (case for node in self.evaluation.tree for case in node.cases if case)
        if any(is_range(setting) for case in cases for setting in case.settings.values()):
            self._said.note("Inputs with a range count at their nominal value. --uncertainty shows the spread.")
        return None

    def _study_messages(self) -> Messages:
        _ = self._simulation, self.over_life  # what they have to say is known only once they have run
        return Messages(sorted(self._said, key=lambda message: message.text))

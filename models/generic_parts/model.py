"""The one model that rates every kind."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import lru_cache

from generic_parts.kind import USUAL_FEET, Kind, with_ratios
from generic_parts.kinds import KINDS
from generic_parts.mil_217f import ENVIRONMENTS, USUAL_ENVIRONMENT
from nswc11 import Calc, Choice, Mode, Model, Number, Prediction, base_rate, factor
from nswc11.common import OPERATIONS_PER_HOUR
from nswc11.inputs import suggest
from nswc11.model import Factor
from nswc11.numbers import BadValue

NOT_COUNTED = "Not counted: it happens on demand, and the part has no operations_per_hour."


class _KindChoice(Choice):
    """Too many to list in a message."""

    @property
    def hint(self) -> str:
        return 'one of the kinds that "fmeca models generic" lists, such as check_valve'

    def refusal(self, text: str) -> str:
        return f'is "{text[:80]}", which is not a kind.{suggest(text, self.choices)} Give {self.hint}.'


KIND = _KindChoice("kind", KINDS, aliases={alias: kind.name for kind in KINDS.values() for alias in kind.aliases})
ENVIRONMENT = Choice(
    "environment",
    ENVIRONMENTS,
    default=USUAL_ENVIRONMENT,
    aliases={letters: name for name, letters in ENVIRONMENTS.items()}
    | {"airborne rotary wing": "airborne_rotary_winged"},
    note="MIL-HDBK-217F's, in words or letters (GB, GF, GM, NS, NU, AIC, AIF, AUC, AUF, ARW, SF, MF, ML, CL)",
)
LENGTH = Number("length", "in", above=0, optional=True, note="of one piece of pipe, tube, hose, duct or cable")


def _kind(c: Calc) -> Kind:
    return KINDS[c.choice("kind")]


def describe_kind(c: Calc) -> None:
    kind = _kind(c)
    c.source, c.whole = kind.source, True
    if kind.stand_in:
        c.note(f'No source has a rate for the kind {kind.title}, so "{kind.row.component}" stands in for it.')


@base_rate("the kind's published row")
def published(c: Calc) -> float:
    kind = _kind(c)
    c.cite(str(kind.row))
    if not kind.per_length:
        return kind.row.fpmh(0.0)
    if not c.has("length"):
        c.warn(f"A {kind.title} is rated by its length, and 1 m is taken. Give the length of one piece.")
        return kind.row.fpmh(USUAL_FEET)
    return kind.row.fpmh(c["length"] / 12)


@factor("C_E", "Environment", "MIL-HDBK-217F, Appendix A: the environment's column over that for ground fixed")
def environment_factor(c: Calc) -> float | None:
    kind = _kind(c)
    row = kind.environment_row
    if row is None:
        if c.given("environment") and c.choice("environment") != USUAL_ENVIRONMENT:
            c.note("The environment does not change this generic rate, whose source has only fixed plant.")
        return None
    environment = c.choice("environment")
    if environment not in row.by_environment:
        text = f"environment is {environment}, for which {row.document} has no rate of a {kind.title}."
        c.refuse("environment", f"{text} Give the nearest other environment, or make the part a given_rate.")
    c.cite(f"{row}: {ENVIRONMENTS[environment]} over {ENVIRONMENTS[USUAL_ENVIRONMENT]}")
    return row.by_environment[environment] / row.by_environment[USUAL_ENVIRONMENT]


def on_demand(c: Calc) -> float | None:
    kind = _kind(c)
    if not kind.per_demand:
        return None
    if not c.has("operations_per_hour"):
        modes = "; ".join(kind.modes_on_demand)
        c.note(f"Modes on demand are listed but not counted ({modes}). Give operations_per_hour to count them.")
        return None
    c.note("Figures per demand come from plant that is worked seldom, and overstate a part that is cycled often.")
    c.cite(str(kind.row))
    chance = c.extras["failures_per_demand"] = math.fsum(kind.per_demand.values())
    return 1e6 * chance * c["operations_per_hour"]


MODEL = Model(
    type="generic",
    title="A whole bought-in item, at the published rate of its kind",
    source="Generic data",
    inputs=(
        KIND,
        ENVIRONMENT,
        OPERATIONS_PER_HOUR.but(optional=True, note="starts or strokes per operating hour, for the modes on demand"),
        LENGTH,
    ),
    base=published,
    factors=(environment_factor,),
    added=Factor("λ_D", "Failures on demand", "the chance at each demand × operations_per_hour", on_demand),
    checks=(describe_kind,),
    limits=(
        "Warns where a kind that is rated by its length has none, and takes 1 m.",
        "Refuses an environment for which MIL-HDBK-217F has no figure.",
    ),
    example={"kind": "check valve", "operations_per_hour": "1 / day"},
)


def find_kind(typed: str) -> Kind | None:
    """A kind as people write it: "Ball valve" finds ``manual_valve``."""
    try:
        return KINDS[KIND.parse(typed)]
    except BadValue:
        return None


def kind_of(prediction: Prediction) -> Kind:
    return KINDS[prediction.values["kind"]]


def modes_of(phases: Iterable[tuple[float, Prediction]]) -> tuple[Mode, ...]:
    """A generic part's modes and their ratios, from its share of working time and its prediction in each phase.

    A mode on demand that is not counted has the ratio 0.
    """
    return _modes(
        tuple((kind_of(each), share * (each.rate - each.added), share * each.added) for share, each in phases)
    )


@lru_cache(maxsize=1024)
def _modes(phases: tuple[tuple[Kind, float, float], ...]) -> tuple[Mode, ...]:
    rates: dict[Mode, float] = {}
    for kind, hourly, demanded in phases:
        for mode, rate in kind.mode_rates(hourly, demanded).items():
            rates[mode] = rates.get(mode, 0.0) + rate
    return with_ratios(rates) if any(rates.values()) else phases[0][0].modes

"""Inputs, families of types and arithmetic that several chapters share."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Mapping, Sequence

from nswc11.calculation import Calc
from nswc11.inputs import Choice, Number
from nswc11.reading import Reading
from nswc11.trends import FALLS, RISES, Values

ATMOSPHERE = 14.7  # psi


def pressure_difference(values: Values) -> float:
    return float(abs(values.get("upstream_pressure", 0) - values.get("downstream_pressure", 0)))


TEMPERATURE = Number("temperature", "degF", trend=RISES, note="operating temperature of the part or its fluid")
AMBIENT_TEMPERATURE = Number("ambient_temperature", "degF", trend=RISES, note="surrounding air")
UPSTREAM_PRESSURE = Number(
    "upstream_pressure",
    "psi",
    symbol="P_1",
    at_least=-ATMOSPHERE,
    trend=pressure_difference,
    note="gauge; negative for a vacuum",
)
DOWNSTREAM_PRESSURE = Number(
    "downstream_pressure", "psi", symbol="P_2", at_least=-ATMOSPHERE, default=0.0, trend=pressure_difference
)
FLOW_RATE = Number("flow_rate", "gallon/min", at_least=0, trend=RISES, note="actual flow")
RATED_FLOW = Number("rated_flow", "gallon/min", above=0, trend=FALLS, note="the part's rated flow")
FILTER_SIZE = Number("filter_size", "micrometer", above=0, trend=RISES)
SPEED = Number("speed", "rpm", at_least=0, trend=RISES, note="operating speed of rotation")
OPERATIONS_PER_HOUR = Number(
    "operations_per_hour", "1/h", at_least=0, trend=RISES, note="cycles, strokes or actuations per operating hour"
)
SHOCK = Choice(
    "shock",
    ("none", "light", "medium", "heavy", "extreme"),
    default="none",
    aliases={"uniform": "none", "moderate": "medium"},
)

STATIC_SEALS = ("static_seal", "static_seal_leakage", "gasket")
MOVING_SEALS = ("dynamic_seal", "mechanical_seal")
SEALS = (*STATIC_SEALS, *MOVING_SEALS)
SPRINGS = (
    "compression_spring",
    "compression_spring_stress",
    "extension_spring",
    "torsion_spring",
    "curved_washer",
    "wave_washer",
    "belleville_washer",
    "cantilever_spring",
    "beam_spring",
    "spring_screening",
)
BEARINGS = ("ball_bearing", "roller_bearing")
BEARING_BREAKDOWNS = ("Fatigue damage", "Bearing seizure")
"""The modes of a bearing that can stop its machine, and so must not lead to a row about noise or wear."""
PIVOTS = (*BEARINGS, "bushing")
PIVOT_JAMS = ("Bearing seizure", "Structural failure", "Loss of radial or axial movement")
"""The modes in which a bearing or a bushing locks or breaks up."""
PIVOT_BREAKDOWNS = tuple(dict.fromkeys((*BEARING_BREAKDOWNS, *PIVOT_JAMS)))
VALVES = ("poppet_valve", "sliding_valve", "poppet", "poppet_leakage", "spool")
VALVE_LEAKS = (
    "Internal leakage",
    "External leakage",
    "Worn or damaged poppet seat",
    "Worn or damaged spool",
    "Seal leakage",
    "Cracked fitting/housing",
)
"""Modes of a valve's parts, and rows of its table. The five groups that follow are modes too."""
SEAL_DRAG = ("Slow mechanical response",)
SHAFT_RUNS_OUT = ("Bent shaft", "Excessive shaft deflection", "Shaft misalignment")
SHAFT_WEARS = ("Damaged surface finish", "Fretting corrosion")
GEAR_WEARS = ("Pitting", "Scuffing", "Plastic deformation", "Spalling", "Abrasive wear")
SPRING_WEAKENS = ("Load loss", "Creep", "Set", "Yielding", "Complex stress change", "Surging", "Buckling")
RATED_ELSEWHERE = ("given_rate", "field_data", "weibull", "generic")


def celsius(fahrenheit: float) -> float:
    """Rounded, so that a temperature typed in °C comes back exactly and stays on its side of a branch point."""
    return round((fahrenheit - 32) / 1.8, 8)


def ratio(top: float, bottom: float) -> float:
    """top / bottom, rounded so that unit conversion cannot carry it across a branch point."""
    return float(f"{top / bottom:.10g}")


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear between a table's cells, and the nearest cell outside them.

    >>> interpolate(15, (10, 20), (1.0, 3.0)), interpolate(99, (10, 20), (1.0, 3.0))
    (2.0, 3.0)
    """
    if x <= xs[0]:
        return ys[0]
    if x >= xs[-1]:
        return ys[-1]
    upper = bisect_right(xs, x)
    return ys[upper - 1] + (ys[upper] - ys[upper - 1]) * (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1])


def table_row(c: Calc, name: str, nearest: Mapping[str, str], reading: Reading) -> str:
    """The row that a choice takes. ``nearest`` has the choices that the table lacks, and their stand-ins."""
    chosen = c.choice(name)
    if chosen not in nearest:
        return chosen
    c.rely_on(reading)
    c.note(f"The handbook has no row for the {name} {chosen}, so the nearest stands in: {nearest[chosen]}.")
    return nearest[chosen]


def doubt_low_rate(c: Calc, text: str, detail: str, at: str | None = None) -> None:
    """For a review: a factor that all but vanishes is worth a warning only where the hourly rate does too."""
    if c.fpmh < 0.1:
        c.doubt(text, detail, at)
    else:
        c.note(text)


def record_life(c: Calc) -> None:
    """A review for a part whose base rate is one over its wear-out life, which each factor then shortens."""
    if c.fpmh and "base_rate" not in c.overridden:
        c.life_hours = 1e6 / c.fpmh

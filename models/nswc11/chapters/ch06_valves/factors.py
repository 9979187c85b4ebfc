"""The factors of poppets and spools, and how they were read."""

from __future__ import annotations

import math
from dataclasses import replace

from nswc11.calculation import Calc
from nswc11.chapters.ch03_seals import fluid
from nswc11.chapters.ch03_seals import readings as seal_readings
from nswc11.chapters.ch03_seals.factors import roughness
from nswc11.common import ATMOSPHERE, doubt_low_rate, ratio
from nswc11.model import Reading, factor
from nswc11.trends import reversal

LEAST_DROP = 50.0  # psi, where Figure 6.6 starts

# Table 6-7: dry, lubricated.
FRICTION = {
    "steel_on_steel": (0.8, 0.5),
    "aluminum_on_steel": (0.6, 0.5),
    "copper_on_steel": (0.5, 0.4),
    "brass_on_steel": (0.5, 0.4),
    "cast_iron_on_steel": (0.4, None),
    "brass_on_nylon": (0.3, None),
    "steel_on_nylon": (0.3, None),
    "teflon_on_teflon": (0.05, 0.04),
    "hard_carbon_on_carbon": (0.2, 0.1),
    "copper_on_copper": (1.3, 0.8),
    "aluminum_on_aluminum": (1.1, None),
    "nickel_on_nickel": (0.7, 0.3),
    "brass_on_brass": (0.9, 0.6),
}

SUM_PER_HOUR = Reading(
    "R6.1",
    "Eq. 6-1 and 6-2",
    sure="certain",
    printed="Every term is in failures per million operations.",
    used="Each part's rate is turned into failures per million hours, and those are added.",
    why="The rates of seals, springs and the housing are per hour.",
)
LEAKAGE_UNITS = Reading(
    "R6.2",
    "Eq. 6-4 and Table 1-1",
    sure="certain",
    printed="The poppet's rate is 0.35 with no unit, and the pressures are not said to be gauge or absolute.",
    used="f in inches, and the pressures as entered, or absolute where one is a vacuum. "
    "The table's figure is per million hours.",
    why="0.696 per million operations at 0.5 operations an hour is 0.348.",
)
LOW_DROP = Reading(
    "R6.3",
    "Figure 6.6",
    sure="judgement",
    conditional=True,
    printed="Nothing for a pressure drop of 50 psi or less.",
    used="Such a drop is taken as 50 psi in C_P and Eq. 6-11. Chapter 3's floors on C_P and C_F do not apply.",
    why="It keeps the factor continuous, and this chapter prints neither floor.",
)
FINISH_UNIT = Reading(
    "R6.4",
    "Figure 6.8",
    sure="certain",
    printed="f has no unit, and in Eq. 6-4 it is in inches.",
    used="f is in µin.",
    why="C_F is then 1 at the 35 µin of Table 1-1.",
)
FLOW_SHARE = Reading(
    "R6.5",
    "Figure 6.14",
    sure="likely",
    printed="F_L is not defined.",
    used="flow_rate / rated_flow, so C_W = 2 at rated flow.",
    why="It must be a pure number, and Table 1-2 states flow as a share of rated flow.",
)
CARBON_DIOXIDE = Reading(
    "R6.6",
    "Table 6-6",
    sure="certain",
    conditional=True,
    printed="0.7 to 0.9 for carbon dioxide.",
    used="The row of Table 3-3: 599.9 at 0 °F to 352.1 at 200 °F.",
    why="The gas is about 0.015 cP, which gives over 500. The two tables agree in every other row.",
)
VISCOSITY_TABLE = replace(seal_readings.VISCOSITY_TABLE, id="R6.7", where="Table 6-6")
KINEMATIC = replace(
    seal_readings.KINEMATIC,
    id="R6.8",
    where="Section 6.4.4",
    printed="Divide kinematic viscosity by specific gravity.",
    why="Section 6.3.4 multiplies, as the dimensions require.",
)
NO_CONTAMINANTS = replace(seal_readings.NO_CONTAMINANTS, id="R6.9", where="Table 6-5")
SEAT_GEOMETRY = Reading(
    "R6.10",
    "Eq. 6-4, 6-7 to 6-11 and Figure 6.10",
    sure="likely",
    printed="Four seat diameters, D_M, D_S, D_1 and D_3, with no equation between them.",
    used="D_M = D_S = seat_diameter; D_1 and D_3 are that plus and minus seat_land_width. "
    "A spring's force counts only through seat_stress.",
    why="Eq. 6-9 makes the land the ring from D_3 to D_1.",
)
LAND_STEP = Reading(
    "R6.11",
    "Figure 6.11",
    sure="likely",
    printed="C_SW steps from 0.281 to 0.25 at 0.34 in.",
    used="As printed; 0.34 in takes the cubic.",
    why="The step is small and the inequalities are explicit.",
)
CLEARANCE = Reading(
    "R6.12",
    "Figure 6.12",
    sure="certain",
    printed="Nothing for exactly 500 µin, and Eq. 6-13 has B in inches.",
    used="B is the diametral clearance in µin, and 500 takes 0.42.",
    why="The other branch gives 0.417 there, and Section 6.4.5 speaks of diametral clearance.",
)
DRY_VALUE = Reading(
    "R6.13",
    "Table 6-7",
    sure="judgement",
    conditional=True,
    printed="Four pairs of materials have no lubricated coefficient.",
    used="Their dry coefficient.",
    why="It errs on the high side.",
)
SMALLER_VALVE_SCORES_BETTER = reversal(
    "R6.14",
    "Eq. 6-4, Figures 6.10 and 6.13",
    printed="The rate rises with the diameter of a spool or seat, so a smaller valve scores better.",
    why="The model counts only the length of the leak's edge. At one flow, a smaller valve erodes and sticks more.",
)
BACK_PRESSURE = reversal(
    "R6.16",
    "Eq. 6-4, 6-11",
    printed="Against a back pressure, seat stress grows faster than leakage, so a larger drop can score better.",
    why="A larger drop erodes the seat faster.",
)
CLEARANCE_STEP = reversal(
    "R6.15",
    "Figure 6.12",
    printed="C_B steps down by 1 % just past 500 µin, so slightly more clearance can score better.",
    why="The two printed branches do not quite meet.",
)
VISCOSITY_READINGS = (CARBON_DIOXIDE, VISCOSITY_TABLE, KINEMATIC, *fluid.OTHER_FLUIDS)


def pressure_drop(c: Calc) -> float:
    drop = fluid.pressure_drop(c)
    if drop == 0:
        text = "upstream_pressure equals downstream_pressure. Give the pressures on each side of the closed valve."
        c.refuse("upstream_pressure", text)
    return drop


def charted_drop(c: Calc) -> float:
    drop = pressure_drop(c)
    if drop <= LEAST_DROP:
        c.rely_on(LOW_DROP)
        c.note("The pressure drop is 50 psi or less, below Figure 6.6, and is taken as 50 psi.")
    return max(drop, LEAST_DROP)


def viscosity_ratio(c: Calc) -> float:
    value = fluid.viscosity_ratio(c, VISCOSITY_TABLE, KINEMATIC)
    if VISCOSITY_TABLE in c.readings and c.choice("fluid") == "carbon_dioxide":
        c.rely_on(CARBON_DIOXIDE)
    return value


def seat_finish(c: Calc) -> float:
    finish = c["surface_finish"]
    if not 2 <= finish <= 250:
        text = "The surface finish is outside 2 to 250 µin, the range of Table 6-4. Check its unit."
        c.warn(text, f"{finish:.3g} µin", at="surface_finish")
    return finish


def seat_stress(c: Calc, *, charted: bool) -> float:
    """S_S, as given or by Eq. 6-11; psi. ``charted`` holds the drop within Figure 6.6."""
    if c.has("seat_stress"):
        stress = c["seat_stress"]
        drop = pressure_drop(c) if c.has("upstream_pressure") else 0.0
    else:
        c.need("stem_diameter", why="unless seat_stress is given")
        outside, inside = c["seat_diameter"] + c["seat_land_width"], c["seat_diameter"] - c["seat_land_width"]
        drop = charted_drop(c) if charted else pressure_drop(c)
        stress = drop * (outside**2 - c["stem_diameter"] ** 2) / (outside**2 - inside**2)
    if drop and ratio(stress, drop) < 3:
        text = "The seat stress is under 3 times the pressure drop, the least that Section 6.3.6 expects to seal."
        if c.has("seat_stress"):
            c.warn(text, f"{stress / drop:.3g} times", at="seat_stress")
        else:
            c.note(text + " Eq. 6-11 leaves out the spring's force: give seat_stress to count it.")
    c.extras["seat_stress_psi"] = stress
    return stress


@factor("C_P", "Fluid pressure", "Figure 6.6", LOW_DROP)
def pressure(c: Calc) -> float:
    return (charted_drop(c) / 3000) ** 2


@factor("C_Q", "Allowable leakage", "Figure 6.7")
def allowable_leakage(c: Calc) -> float | None:
    if ratio(c["allowable_leakage"], 0.14) > 1:
        c.warn(
            "The allowable leakage is past 0.14 in³/min (2.3 mL/min), where Figure 6.7 ends, so the rate may be too "
            "low. To take no more credit than the figure gives, override C_Q with 0.39.",
            f"{c['allowable_leakage']:.3g} in³/min",
            at="allowable_leakage",
        )
    return fluid.allowable_leakage.equation(c)


viscosity = factor("C_nu", "Fluid viscosity", "Table 6-6", *VISCOSITY_READINGS)(viscosity_ratio)
contaminants = replace(fluid.contaminants, source="Table 6-5", readings=(NO_CONTAMINANTS,))


@factor("C_F", "Surface finish", "Figure 6.8", FINISH_UNIT)
def finish(c: Calc) -> float:
    return roughness(seat_finish(c))


@factor("C_S", "Contact pressure", "Eq. 6-12", SEAT_GEOMETRY, LOW_DROP)
def contact_pressure(c: Calc) -> float:
    return 0.26 * math.pow(9000 / seat_stress(c, charted=True), 1.5)


@factor("C_DT", "Seat diameter", "Figure 6.10", SEAT_GEOMETRY)
def seat_size(c: Calc) -> float:
    return 1.1 * c["seat_diameter"] + 0.32


@factor("C_SW", "Seat land width", "Figure 6.11", LAND_STEP)
def land_width(c: Calc) -> float:
    width = c["seat_land_width"]
    return 3.55 - 24.52 * width + 72.99 * width**2 - 85.75 * width**3 if width <= 0.34 else 0.25


@factor("C_W", "Flow rate", "Figure 6.14", FLOW_SHARE)
def flow(c: Calc) -> float:
    share = ratio(c["flow_rate"], c["rated_flow"])
    if share > 1:
        c.warn("The valve passes more than its rated flow.", f"{share:.0%}", at="flow_rate")
    return 1.0 + share**2


@factor("Q_ratio", "Predicted over allowable leakage", "Eq. 6-4", LEAKAGE_UNITS, SEAT_GEOMETRY, *VISCOSITY_READINGS)
def leakage(c: Calc) -> float:
    pressure_drop(c)
    low, high = sorted((c["upstream_pressure"], c["downstream_pressure"]))
    if low < 0:
        low, high = low + ATMOSPHERE, high + ATMOSPHERE
    stress = seat_stress(c, charted=False)
    driving = 2e2 * c["seat_diameter"] * (seat_finish(c) * 1e-6) ** 3 * (high**2 - low**2) * c["contaminant_constant"]
    resisting = fluid.REFERENCE_VISCOSITY / viscosity_ratio(c) * c["seat_land_width"] * math.pow(stress, 1.5)
    return fluid.leakage_ratio(c, driving / resisting)


@factor("C_B", "Spool clearance", "Figure 6.12", CLEARANCE)
def clearance(c: Calc) -> float:
    microinches = round(c["spool_clearance"] * 1e6, 6)
    return 0.42 if microinches <= 500 else microinches**2 / 6e5


@factor("C_DS", "Spool diameter", "Figure 6.13")
def spool_size(c: Calc) -> float:
    return 0.615 * c["spool_diameter"]


@factor("C_mu", "Friction", "Table 6-7", DRY_VALUE)
def friction(c: Calc) -> float:
    if c.has("friction_coefficient"):
        c.cite("Section 6.4.6")
        return c["friction_coefficient"]
    c.need("spool_materials", "lubricated", why="unless friction_coefficient is given")
    dry, lubricated = FRICTION[c.choice("spool_materials")]
    if not c.flag("lubricated"):
        return dry
    if lubricated is None:
        c.rely_on(DRY_VALUE)
        text = "Table 6-7 has no lubricated value for these materials; the dry one is used. Give friction_coefficient."
        c.doubt(text, c.choice("spool_materials"), at="spool_materials")
    return lubricated or dry


def check_seat(c: Calc) -> None:
    diameter, width = c["seat_diameter"], c["seat_land_width"]
    if width >= diameter:
        c.refuse("seat_land_width", "seat_land_width is not below seat_diameter. Give the land's radial width.")
    if c.has("stem_diameter") and ratio(c["stem_diameter"], diameter + width) >= 1:
        text = "stem_diameter is not below the poppet's, which is seat_diameter plus seat_land_width. Check all three."
        c.refuse("stem_diameter", text)


def check_spool(c: Calc) -> None:
    if c["spool_clearance"] >= c["spool_diameter"]:
        c.refuse("spool_clearance", 'spool_clearance is not below spool_diameter. Give it with a unit, such as "5 µm".')


def review_low_rate(c: Calc) -> None:
    if c.rate < 0.001 and c.factors["C_N"] >= 0.01:  # a smaller C_N has its own warning
        doubt_low_rate(
            c,
            "The rate is under 0.001 per million operations. The model follows leakage and understates sticking: "
            "compare it with field data.",
            f"{c.rate:.2g}",
        )

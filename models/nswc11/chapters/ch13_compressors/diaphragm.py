"""Section 13.8: the strain in a rubber diaphragm, and the factors of Eq. 13-2."""

from __future__ import annotations

import math

from nswc11.calculation import Calc
from nswc11.chapters.ch03_seals.contact import HARDNESS_INPUTS
from nswc11.common import SPEED, TEMPERATURE, interpolate, ratio
from nswc11.inputs import Choice, Flag, Number
from nswc11.model import Reading, factor, fixed_rate
from nswc11.trends import FALLS, FIXED, RISES, reversal

POISSONS_RATIO = 0.5
ROUTES = ("strain", "rod_force", "shaft_power")

FORCE_ALONE = reversal(
    "R13.13",
    "Eq. 13-8",
    printed="At one power the rod's force falls with speed and stroke, so a faster or longer stroke scores better.",
    why="A longer stroke stretches the diaphragm more, and a faster one flexes it more often.",
)

# fmt: off
# Table 13-2: IRHD, and Young's modulus in psi.
HARDNESSES = (30,  35,  40,  45,  50,  55,  60,  65,  70,   75)
MODULI =     (130, 168, 213, 256, 310, 460, 630, 830, 1040, 1340)

# Figure 13.7: the power of strain at 0.3 and at 7.5 parts of ozone per hundred million.
OZONE_EXPONENTS = {"low": 1.1, "high": 2.0}

_HARDNESS, _MODULUS = HARDNESS_INPUTS
INPUTS = (
    Number("strain", "percent", symbol="S", above=0, optional=True, trend=RISES,
           note="peak; wins over rod_force and shaft_power"),
    Number("rod_force", "lbf", symbol="F", above=0, optional=True, trend=RISES, note="wins over shaft_power"),
    Number("shaft_power", "hp", symbol="hp", above=0, optional=True, trend=RISES,
           note="with eccentric_offset and speed"),
    Number("eccentric_offset", "in", symbol="L", above=0, optional=True, trend=RISES, reversal=FORCE_ALONE),
    SPEED.but(symbol="ω", optional=True, reversal=FORCE_ALONE, note="of the eccentric; read only with shaft_power"),
    Number("diaphragm_diameter", "in", symbol="2a", above=0, optional=True, trend=RISES,
           note="free diameter, inside the clamp"),
    Number("center_plate_diameter", "in", symbol="2b", above=0, optional=True, trend=FALLS),
    Number("diaphragm_thickness", "in", symbol="h", above=0, optional=True, trend=FALLS),
    _HARDNESS.but(trend=FALLS, note="IRHD or Shore A; gives E by Table 13-2"),
    _MODULUS.but(symbol="E", trend=FALLS, note="Young's modulus; wins over shore_hardness"),
    Choice("ozone_level", OZONE_EXPONENTS, note="low is 0.3 pphm and high 7.5; outdoor air lies between"),
    Flag("antiozonant_coating", default=False, note="true divides C_AC by 3"),
    Number("liquid_contaminant_factor", symbol="C_LC", above=0, default=1.0, trend=FIXED,
           note="read from Figure 13.5; 1 for no oil or solvent on the rubber"),
    TEMPERATURE.but(symbol="T", note="of the diaphragm"),
)
# fmt: on

SQUARED_LOGARITHM = Reading(
    "R13.5",
    "Eq. 13-4",
    printed="ln c².",
    used="(ln c)².",
    why="Eq. 13-7 has it so, and ln(c²) makes K_F negative at c = 2.",
    sure="certain",
    conditional=True,
)
TWO_PI_KEPT = Reading(
    "R13.6",
    "Eq. 13-6, 13-8",
    printed="Both divide by 2π.",
    used="As printed, with a Poisson's ratio of 0.5, and a warning on Eq. 13-6.",
    why="Eq. 13-8 needs 2π to turn power into torque. Plate theory has none in Eq. 13-6, which makes it 6.28 times "
    "low, and the two disagree for one machine.",
    sure="judgement",
    conditional=True,
)
LINEAR_STRAIN = Reading(
    "R13.7",
    "Figure 13.3",
    printed="Stress-strain curves with no equation, for the strain behind C_P.",
    used="Strain is stress / modulus for C_P as well as C_AC, unless strain is given.",
    why="Section 13.8.2 does so for C_AC.",
    sure="judgement",
    conditional=True,
)
MODULUS_TABLE = Reading(
    "R13.8",
    "Table 13-2",
    printed="Moduli at steps of 5 IRHD, from 30 to 75.",
    used="Linear between rows and held at the ends. Shore A is taken as IRHD.",
    why="Section 3.2.3.4 treats the two scales alike.",
    sure="likely",
    conditional=True,
)
OZONE_CURVES = Reading(
    "R13.9",
    "Figure 13.7",
    printed="Two curves, for a mechanism said to rule below 75 % strain.",
    used="ozone_level picks one. It applies at every strain, with no floor.",
    why="Eq. 13-2 always multiplies C_P and C_AC.",
    sure="likely",
)
NOMOGRAPH = Reading(
    "R13.10",
    "Figures 13.4, 13.5",
    printed="A chart and a nomograph for C_LC, with no equation.",
    used="C_LC is an input, 1 by default.",
    why="Eq. 13-9 and Table 13-3 only feed the nomograph.",
    sure="certain",
)
DEEP_COLD = Reading(
    "R13.11",
    "Section 13.8.4",
    printed="Nothing at or below −32 °F.",
    used="C_T = 1.",
    why="It is the nearest branch.",
    sure="likely",
    conditional=True,
)
TWO_BASE_RATES = Reading(
    "R13.12",
    "Eq. 13-2",
    printed="A base rate of 0.58, against 22.8 for a rubber diaphragm in Table 13-4.",
    used="0.58 here, and 22.8 in compressor_fluid_driver.",
    why="Table 10-4 also has 0.58 for a diaphragm, and the factors close the gap at working strains.",
    sure="likely",
)
STRAIN_READINGS = (SQUARED_LOGARITHM, TWO_PI_KEPT, LINEAR_STRAIN, MODULUS_TABLE)

BASE_RATE = fixed_rate(0.58, "Eq. 13-2", TWO_BASE_RATES)


def stiffness_coefficients(radius_ratio: float) -> tuple[float, float]:
    """K_F and B_F, Eq. 13-4 and 13-7."""
    c2, ln_c = radius_ratio**2, math.log(radius_ratio)
    k_f = 3 * (1 - POISSONS_RATIO**2) / math.pi * ((c2 - 1) / (4 * c2) - ln_c**2 / (c2 - 1))
    b_f = 2 / (1 - POISSONS_RATIO**2) * c2 * (2 * c2 * ln_c - c2 + 1) / ((c2 - 1) ** 2 - 4 * c2 * ln_c**2)
    return k_f, b_f


def check_shape(c: Calc) -> None:
    diameter = c["diaphragm_diameter"]
    plate, thickness = ratio(c["center_plate_diameter"], diameter), ratio(c["diaphragm_thickness"], diameter)
    # Nearer to 1 than this, Eq. 13-4 and 13-7 are lost in rounding.
    if plate > 0.999:
        text = "center_plate_diameter leaves no rubber free to flex. Give one smaller than diaphragm_diameter."
        c.refuse("center_plate_diameter", text)
    if plate <= 0.05:
        text = "The centre plate is 5 % of the diaphragm's diameter or less, too small for Section 13.8.1. Give strain."
        c.warn(text, f"{plate:.1%}", at="center_plate_diameter")
    if thickness >= 0.075:
        text = "The diaphragm's thickness is 7.5 % of its diameter or more, too thick for Section 13.8.1. Give strain."
        c.warn(text, f"{thickness:.1%}", at="diaphragm_thickness")


def radial_stress(c: Calc, route: str) -> float:
    """Eq. 13-6 or 13-8; psi."""
    if route == "rod_force":
        c.warn(
            "Eq. 13-6 gives 6.28 times less stress than plate theory, so the diaphragm's rate may be far too low. "
            "Give strain in place of rod_force.",
            at="rod_force",
        )
        load = c["rod_force"]
    elif c["speed"] == 0:
        c.refuse("speed", "speed is 0, so shaft_power gives no force. Give the running speed, or give strain.")
    else:
        load = 396_000 * c["shaft_power"] / (c["eccentric_offset"] * c["speed"])
    k_f, b_f = stiffness_coefficients(c["diaphragm_diameter"] / c["center_plate_diameter"])
    stress = load * k_f * b_f / (2 * math.pi * c["diaphragm_thickness"] ** 2)
    c.extras |= {"K_F": k_f, "B_F": b_f, "sigma_r_psi": stress}
    return stress


def modulus(c: Calc) -> float:
    if c.has("elastic_modulus"):
        return c["elastic_modulus"]
    c.rely_on(MODULUS_TABLE)
    hardness = c["shore_hardness"]
    if not HARDNESSES[0] <= hardness <= HARDNESSES[-1]:
        text = "The hardness is outside 30 to 75, so the nearer end of Table 13-2 is used. Give elastic_modulus."
        c.warn(text, f"{hardness:g}", at="shore_hardness")
    return interpolate(hardness, HARDNESSES, MODULI)


def strain_route(c: Calc) -> str:
    return next((name for name in ROUTES if c.has(name)), "strain")


def strain(c: Calc) -> float:
    """Per cent."""
    route = strain_route(c)
    if route == "strain":
        c.need("strain", why="unless rod_force or shaft_power is given")
        return c["strain"]
    drive = ("eccentric_offset", "speed") if route == "shaft_power" else ()
    rubber = "elastic_modulus" if c.has("elastic_modulus") else "shore_hardness"
    shape = ("diaphragm_diameter", "center_plate_diameter", "diaphragm_thickness")
    c.need(*drive, *shape, rubber, why=f"to find the strain from {route}")
    check_shape(c)
    for reading in (SQUARED_LOGARITHM, TWO_PI_KEPT, LINEAR_STRAIN):
        c.rely_on(reading)
    percent = c.extras["strain_percent"] = 100 * radial_stress(c, route) / modulus(c)
    if 75 < percent <= 100:
        text = "The diaphragm's strain is above 75 %, and a linear estimate stands in for Figure 13.3. Give strain."
        c.warn(text, f"{percent:.3g} %", at=route)
    return percent


@factor("C_P", "Axial load", "Figure 13.6", *STRAIN_READINGS)
def axial_load(c: Calc) -> float:
    percent = strain(c)
    return 1.0 if percent <= 75 else math.pow(percent / 75, 1.8)


@factor("C_AC", "Atmospheric contaminants", "Figure 13.7", OZONE_CURVES, *STRAIN_READINGS)
def ozone(c: Calc) -> float:
    percent = strain(c)
    if percent < 10:
        c.doubt(
            "Below 10 % strain the diaphragm's C_AC falls towards zero. Check the strain, which is in per cent, and "
            "compare the 22.8 of a rubber_diaphragm compressor_fluid_driver.",
            f"{percent:.3g} %",
            at=strain_route(c),
        )
    if percent > 100:
        text = "The diaphragm's strain is past 100 %, where Figure 13.7 ends, so its rate may be far too high."
        c.warn(text, f"{percent:.3g} %", at=strain_route(c))
    bare = math.pow(percent / 10, OZONE_EXPONENTS[c.choice("ozone_level")])
    if not c.flag("antiozonant_coating"):
        return bare
    c.cite("Figure 13.7, Section 13.8.2.1")
    return bare / 3


@factor("C_LC", "Liquid contaminants", "Figure 13.5", NOMOGRAPH)
def liquid_contaminants(c: Calc) -> float:
    return c["liquid_contaminant_factor"]


@factor("C_T", "Temperature", "Section 13.8.4", DEEP_COLD)
def temperature(c: Calc) -> float:
    degrees = c["temperature"]
    if degrees <= -32:
        c.rely_on(DEEP_COLD)
        text = "The diaphragm is at or below −32 °F (−36 °C), where Section 13.8.4 has no data, so C_T = 1."
        c.warn(text, f"{degrees:.4g} °F", at="temperature")
    return 1.0 if degrees <= 212 else 6.7

"""The sealed fluid: its pressure, viscosity and dirt, and how much of it may leak. Valves share these."""

from __future__ import annotations

from nswc11 import oils
from nswc11.calculation import Calc
from nswc11.chapters.ch03_seals import readings
from nswc11.common import FILTER_SIZE, RATED_FLOW, TEMPERATURE, celsius, interpolate, table_row
from nswc11.inputs import Choice, Number
from nswc11.model import Reading, factor
from nswc11.trends import FALLS, FIXED

REFERENCE_VISCOSITY = 2e-8  # lbf·min/in²
CENTIPOISE = 2.417296e-9  # lbf·min/in²

# fmt: off
# Table 3-3: C_nu by °F.
TEMPERATURES =        (-50,    0,      50,     100,    150,    200,    250,    300,   350)
FLUIDS: dict[str, tuple[float | None, ...]] = {
    "air":            (554.0,  503.4,  462.9,  430.1,  402.6,  379.4,  359.5,  None,  None),
    "oxygen":         (504.6,  457.8,  420.6,  390.2,  365.9,  343.6,  325.3,  None,  None),
    "nitrogen":       (580.0,  528.0,  486.5,  452.6,  424.3,  400.0,  379.6,  None,  None),
    "carbon_dioxide": (None,   599.9,  510.7,  449.7,  395.9,  352.1,  None,   None,  None),
    "water":          (None,   None,   6.309,  12.15,  19.43,  27.30,  None,   None,  None),
    "sae_10":         (None,   None,   0.060,  0.250,  0.750,  1.690,  2.650,  None,  None),
    "sae_20":         (None,   None,   0.0314, 0.167,  0.492,  1.183,  2.213,  2.861, 5.204),
    "sae_30":         (None,   None,   0.0297, 0.1129, 0.3519, 0.8511, 1.768,  2.861, 4.309),
    "sae_40":         (None,   None,   0.0122, 0.0534, 0.2462, 0.6718, 1.325,  2.221, 3.387),
    "sae_50":         (None,   None,   0.0037, 0.0326, 0.1251, 0.3986, 0.8509, 1.657, 2.654),
    "sae_90":         (None,   None,   0.0012, 0.0189, 0.0973, 0.3322, 0.7855, 1.515, 2.591),
    "diesel_fuel":    (0.1617, 0.7492, 2.089,  3.847,  6.228,  9.169,  12.78,  16.31, None),
    "mil_h_83282":    (0.0031, 0.0432, 0.2137, 0.6643, 1.421,  2.585,  4.063,  None,  None),
    "mil_h_5606":     (0.0188, 0.0951, 0.2829, 0.6228, 1.108,  1.783,  2.719,  3.628, 4.880),
}
# fmt: on
NEAREST_FLUIDS = {"vacuum": "air"}
GASES = ("air", "oxygen", "nitrogen", "carbon_dioxide", "vacuum")
FLUID_ALIASES = (
    {
        "compressed air": "air",
        "O2": "oxygen",
        "N2": "nitrogen",
        "CO2": "carbon_dioxide",
        "H2O": "water",
        "fresh water": "water",
        "diesel": "diesel_fuel",
        "MIL-PRF-83282": "mil_h_83282",
        "MIL-PRF-5606": "mil_h_5606",
    }
    | {f"{name} oil": name for name in FLUIDS if name.startswith("sae")}
    | oils.ALIASES
)

# Table 3-4: N_10, particles under 10 µm an hour for each rated gallon a minute.
PARTICLES = {
    "piston_pump": 0.017,
    "gear_pump": 0.019,
    "vane_pump": 0.006,
    "cylinder": 0.008,
    "sliding_action_valve": 0.0004,
    "hose": 0.0013,
}

ALLOWABLE_LEAKAGE = Number(
    "allowable_leakage", "in**3/min", symbol="Q_f", at_least=0, trend=FIXED, note="0 for a zero-leakage requirement"
)
NONZERO_LEAKAGE = ALLOWABLE_LEAKAGE.but(at_least=None, above=0, note="the leakage that counts as failure")
FLUID = Choice(
    "fluid",
    (*FLUIDS, *oils.GRADES, *NEAREST_FLUIDS),
    aliases=FLUID_ALIASES,
    optional=True,
    otherwise="viscosity, or kinematic_viscosity and specific_gravity",
    note="Table 3-3, or an ISO VG oil; for any other fluid give viscosity, or kinematic_viscosity and specific_gravity",
)
VISCOSITY_INPUTS = (
    FLUID,
    Number(
        "viscosity",
        "lbf*min/in**2",
        symbol="nu",
        above=0,
        optional=True,
        trend=FALLS,
        note="dynamic, at temperature; wins over kinematic_viscosity and fluid",
    ),
    Number("kinematic_viscosity", "cSt", above=0, optional=True, trend=FALLS, note="at temperature; wins over fluid"),
    Number("specific_gravity", above=0, optional=True, trend=FIXED, note="needed with kinematic_viscosity"),
)
CONTAMINANT_INPUTS = (
    Choice(
        "contaminant_source",
        PARTICLES,
        symbol="N_10",
        aliases={"spool valve": "sliding_action_valve", "sliding valve": "sliding_action_valve"},
        optional=True,
        note="the upstream component that sheds particles, Table 3-4; without it C_N = 1",
    ),
    FILTER_SIZE.but(symbol="C_o", default=10.0, note="used with contaminant_source"),
)
FLUID_TEMPERATURE = TEMPERATURE.but(reversal=readings.HOT_GAS_SCORES_BETTER)
SEAL_FLOW = RATED_FLOW.but(
    symbol="FR", optional=True, reversal=readings.SMALLER_SCORES_BETTER, note="needed with contaminant_source"
)

OTHER_FLUIDS = (readings.ISO_OILS, readings.VACUUM)
VISCOSITY_LIMIT = (
    "Warns when a liquid is hotter than its row of the viscosity table, an ISO VG oil is outside −20 to 150 °C, "
    "C_nu is outside 0.001 to 100, or a given viscosity is over tenfold from the named fluid's."
)


def pressure_drop(c: Calc) -> float:
    """P_1 − P_2, rounded so that unit conversion cannot carry it across a branch point; psi."""
    drop = round(c["upstream_pressure"] - c["downstream_pressure"], 7)
    if drop < 0 and c["upstream_pressure"] < 0:
        c.rely_on(readings.VACUUM)
        return -drop
    if drop < 0:
        c.refuse(
            "downstream_pressure" if c.given("downstream_pressure") else "upstream_pressure",
            "downstream_pressure is above upstream_pressure. Give the higher of the two as upstream_pressure.",
        )
    return drop


@factor("C_Q", "Allowable leakage", "Figure 3.11")
def allowable_leakage(c: Calc) -> float:
    allowed = c["allowable_leakage"]
    return 0.055 / allowed if allowed > 0.03 else 4.2 - 79 * allowed


def viscosity_ratio(c: Calc, table: Reading = readings.VISCOSITY_TABLE, units: Reading = readings.KINEMATIC) -> float:
    """C_nu. A chapter that reprints the table passes its own readings of it."""
    if c.has("viscosity"):
        source, value = "viscosity", REFERENCE_VISCOSITY / c["viscosity"]
    elif c.has("kinematic_viscosity"):
        c.need("specific_gravity", why="with kinematic_viscosity")
        c.rely_on(units)
        source = "kinematic_viscosity"
        value = _ratio_of(c["kinematic_viscosity"], c["specific_gravity"])
    else:
        c.need("fluid", "temperature", why="unless a viscosity is given")
        source, value = "fluid", _of_oil(c) if c.choice("fluid") in oils.GRADES else _from_table(c, table)
    if source != "fluid":
        _check_given(c, source, value)
    if value > 100:
        c.doubt(
            "C_nu is above 100, as for a gas, so the rate is hundreds of times that in oil and may be far too high. "
            "Give field data as base_rate with C_nu overridden, or as a given_rate.",
            f"C_nu = {value:.4g}",
            at=source,
        )
    return value


def _check_given(c: Calc, source: str, value: float) -> None:
    """A viscosity in the wrong unit, or inherited from another fluid, moves the rate by orders of magnitude."""
    if value < 0.001:
        c.warn(
            "The viscosity is above any in the handbook's table, and cuts the rate over a thousandfold. "
            'Check its unit: give it as "40 cP", say, or as kinematic_viscosity.',
            f"C_nu = {value:.3g}",
            at=source,
        )
    elif c.has("fluid", "temperature"):
        usual = _usual_ratio(c.value("fluid"), c["temperature"])
        if usual and not 0.1 <= value / usual <= 10:
            c.warn(
                "The viscosity, which wins over fluid, is over tenfold from that fluid's. "
                "If either is inherited, give this part its own.",
                f"C_nu = {value:.3g}, against {usual:.3g} for {c.value('fluid')}",
                at=source,
            )


def _usual_ratio(fluid: str, temperature: float) -> float | None:
    """C_nu, where the fluid and the temperature are within the data."""
    if fluid in oils.GRADES and oils.COLDEST <= celsius(temperature) <= oils.HOTTEST:
        return _ratio_of(oils.centistokes(oils.GRADES[fluid], celsius(temperature)), oils.SPECIFIC_GRAVITY)
    if fluid in FLUIDS and min(row := _row(fluid)) <= temperature <= max(row):
        return interpolate(temperature, list(row), list(row.values()))
    return None


def _ratio_of(centistokes: float, specific_gravity: float) -> float:
    return REFERENCE_VISCOSITY / (centistokes * specific_gravity * CENTIPOISE)


def _of_oil(c: Calc) -> float:
    c.rely_on(readings.ISO_OILS)
    c.note("The handbook has no row for an ISO VG oil, so C_nu comes from a mineral oil's viscosity at temperature.")
    centistokes = c.extras["viscosity_cSt"] = oils.viscosity_at(c, "temperature")
    return _ratio_of(centistokes, oils.SPECIFIC_GRAVITY)


def _row(fluid: str) -> dict[int, float]:
    return {column: cell for column, cell in zip(TEMPERATURES, FLUIDS[fluid], strict=True) if cell is not None}


def _from_table(c: Calc, table: Reading) -> float:
    c.rely_on(table)
    fluid, temperature = table_row(c, "fluid", NEAREST_FLUIDS, readings.VACUUM), c["temperature"]
    row = _row(fluid)
    if temperature > max(row) and fluid not in GASES:
        c.doubt(
            "The liquid is hotter than its row of the viscosity table, so the last cell is used. "
            "This understates the rate: give viscosity.",
            f"{temperature:.4g} °F; {fluid} runs from {min(row)} to {max(row)} °F",
            at="temperature",
        )
    elif not min(row) <= temperature <= max(row):
        c.note("The temperature is outside the fluid's row of the viscosity table, so the nearest cell is used.")
    return interpolate(temperature, list(row), list(row.values()))


@factor("C_nu", "Fluid viscosity", "Table 3-3", readings.VISCOSITY_TABLE, readings.KINEMATIC, *OTHER_FLUIDS)
def viscosity(c: Calc) -> float:
    return viscosity_ratio(c)


@factor("C_N", "Contaminants", "Table 3-4", readings.NO_CONTAMINANTS)
def contaminants(c: Calc) -> float:
    if not c.has("contaminant_source"):
        return 1.0
    c.need("rated_flow", why="with contaminant_source")
    value = (c["filter_size"] / 10) ** 3 * c["rated_flow"] * PARTICLES[c.choice("contaminant_source")]
    if value < 0.01:
        c.warn(
            "Naming a contaminant_source lowers the rate over a hundredfold here, though dirt is only one cause of "
            "leakage. Compare it with field data, or override C_N with 1.",
            f"C_N = {value:.2g}",
            at="contaminant_source",
        )
    elif value < 1:
        c.note(
            "Naming a contaminant_source lowers the rate here: C_N is below the 1 that a part gets with no source of "
            "dirt. To take no credit for it, override C_N with 1."
        )
    return value


def leakage_ratio(c: Calc, leakage: float) -> float:
    """Q_a / Q_f, Eq. 3-1."""
    c.extras["leakage_in3_per_min"] = leakage
    allowed = c["allowable_leakage"]
    if leakage > allowed:
        c.warn(
            "The predicted leakage is already above the allowable leakage.",
            f"{leakage:.3g} against {allowed:.3g} in³/min",
            at="allowable_leakage",
        )
    return leakage / allowed

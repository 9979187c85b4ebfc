"""The models of chapter 23, most of them one published rate."""

from __future__ import annotations

import re

from nswc11.calculation import Calc
from nswc11.chapters.ch16_fasteners import BOLT_VIBRATION, IMPACT_FACTORS, IMPACT_OF_SHOCK
from nswc11.chapters.ch17_couplings import TORQUE_CHARACTERISTIC, shock_up_to_heavy
from nswc11.chapters.ch23_miscellaneous import modes
from nswc11.common import OPERATIONS_PER_HOUR, SHOCK, ratio, record_life
from nswc11.inputs import Choice, Flag, Number
from nswc11.model import Model, Reading, base_rate, factor, fixed_rate
from nswc11.trends import FALLS, FIXED, RISES

_METRIC_UNIT = re.compile(r"(?<![a-z])(?:(?:k|da)?n|kgf?|kp|[mck]?m)\b|newton|met(?:re|er)", re.IGNORECASE)

# Section 23.6.2: failures per million hours.
FITTING_RATES = {"threaded": 1.3, "quick_disconnect": 2.4}

# Table 23-8; a column is a torque and a velocity.
FLYWHEEL_COLUMNS = (("normal", "low"), ("normal", "high"), ("high", "low"), ("high", "high"))
FLYWHEEL_SERVICE = {
    "none": (1.1, 1.3, 1.2, 1.4),
    "light": (1.2, 1.4, 1.3, 1.5),
    "medium": (1.3, 1.5, 1.4, 1.6),
    "heavy": (1.4, 1.6, 1.5, 1.7),
}

# Table 23.14, by duty and humidity.
SETSCREW_SERVICE = {
    "normal": {"low": 1.0, "high": 1.2},
    "random_shock": {"low": 1.2, "high": 1.4},
    "continuous_shock": {"low": 1.5, "high": 1.8},
}
SETSCREW_DUTY_OF_SHOCK = {
    "none": "normal",
    "light": "random_shock",
    "medium": "random_shock",
    "heavy": "continuous_shock",
    "extreme": "continuous_shock",
}

PILLOW_BLOCK_HOURS = Reading(
    "R23.1",
    "Section 23.10.2",
    printed="5.0 failures per million revolutions.",
    used="5.0 failures per million hours, whatever the speed.",
    why="As printed, the mean life at 1800 rpm is 111 minutes. Section 7.6 has a pillow block lasting 40,000 hours, "
    "and this chapter rates its other running parts by the hour.",
    sure="likely",
)
RATE_FROM_TRAVEL = Reading(
    "R23.2",
    "Eq. 23-1",
    printed="The base rate is per million hours, from a published life, with no number. L_A is a radial load.",
    used="Per million operations, 10⁶ × travel_per_operation / rated_travel. L_A is the axial load.",
    why="Section 23.11 rates ball screws by travel and follows chapter 7, whose base rate is 1 / L10. "
    "A screw's rating is a thrust.",
    sure="likely",
)
AXLE_AS_SHAFT = Reading(
    "R23.3",
    "Section 23.2.2",
    printed="0.01 for a shaft.",
    used="It is the axle's rate.",
    why="It is the only number in the section on axles.",
    sure="likely",
)
PER_JOINT = Reading(
    "R23.4",
    "Section 23.12.2",
    printed="0.08 for riveted structures, and up to ten times that with holes out of round.",
    used="The rate is for a joint, not for each rivet. out_of_round_holes gives C_H = 10; the symbol is ours.",
    why="The section treats the joint, which survives the loss of one rivet.",
    sure="judgement",
)
PER_BOLT = Reading(
    "R23.5",
    "Section 23.3.2",
    printed="0.12 for a bolt, and also for the bolted system.",
    used="The rate is for each bolt, with its nut, washers and locking.",
    why="The section goes on to adjust for the number of bolts.",
    sure="likely",
)
ROWS_FROM_SHOCK = Reading(
    "R23.6",
    "Tables 23-3, 23-8 and 23.14",
    printed="Each table has its own service rows.",
    used="shock picks the row. Bolt: none is light and extreme is very heavy. Flywheel: none is uniform and extreme is "
    "heavy. Setscrew: light and medium are random shock; heavy and extreme are continuous.",
    why="The descriptions of the rows.",
    sure="judgement",
    conditional=True,
)
ONE_OPERATION = Reading(
    "R23.7",
    "Sections 23.8.2 and 23.14.2",
    printed="Rates per million cycles or operations, which are not defined.",
    used="One opening and closing of a hinge; one lift and return of a rope.",
    why="The mean lives that follow, 2 million and 57,000, are believable.",
    sure="likely",
)


@factor("C_SF", "Service", "Table 23-3", ROWS_FROM_SHOCK)
def bolt_service(c: Calc) -> float:
    if c.has("bolt_loading"):
        row = c.choice("bolt_loading")
    else:
        row = IMPACT_OF_SHOCK[c.choice("shock")]
        c.rely_on(ROWS_FROM_SHOCK)
        if not c.given("shock"):
            c.note("With no bolt_loading or shock, the bolt is rated as in office equipment. For machinery, give one.")
    return IMPACT_FACTORS[row][c.choice("bolt_vibration")]


@base_rate("Section 23.6.2")
def fitting_rate(c: Calc) -> float:
    return FITTING_RATES[c.choice("fitting_type")]


@factor("C_SF", "Service", "Table 23-8", ROWS_FROM_SHOCK)
def flywheel_service(c: Calc) -> float:
    row = shock_up_to_heavy(c, "Table 23-8", ROWS_FROM_SHOCK)
    column = FLYWHEEL_COLUMNS.index((c.choice("torque_characteristic"), c.choice("flywheel_velocity")))
    return FLYWHEEL_SERVICE[row][column]


def looks_metric(c: Calc) -> bool:
    """Whether the screw's rating or travel was typed in a unit that an inch catalogue would not use."""
    return any(_METRIC_UNIT.search(c.typed(name)) for name in ("dynamic_load_rating", "travel_per_operation"))


@base_rate("Section 23.11", RATE_FROM_TRAVEL)
def screw_rate(c: Calc) -> float:
    if not c.given("rated_travel") and looks_metric(c):
        c.warn(
            "The screw's rating is taken to be for 10⁶ in of travel, but a metric rating is usually for "
            "10⁶ revolutions, so the rate may be several times too low. Give rated_travel: 5 km for a 5 mm lead.",
            at="dynamic_load_rating",
        )
    return 1e6 * c["travel_per_operation"] / c["rated_travel"]


@factor("C_Y", "Applied load", "Eq. 23-1", RATE_FROM_TRAVEL)
def screw_load(c: Calc) -> float:
    c.need("axial_load", "dynamic_load_rating")
    load_ratio = ratio(c["axial_load"], c["dynamic_load_rating"])
    if load_ratio > 1:
        c.warn("The screw's load is above its dynamic load rating.", f"{load_ratio:.0%}", at="axial_load")
    if load_ratio == 0:
        c.warn("With no load the screw's rate is zero. Give the equivalent thrust over the travel.", at="axial_load")
    return load_ratio**3


@factor("C_H", "Hole shape", "Section 23.12.2", PER_JOINT)
def hole_shape(c: Calc) -> float:
    return 10.0 if c.flag("out_of_round_holes") else 1.0


@factor("C_SF", "Service", "Table 23.14", ROWS_FROM_SHOCK)
def setscrew_service(c: Calc) -> float:
    if c.has("setscrew_duty"):
        row = c.choice("setscrew_duty")
    else:
        row = SETSCREW_DUTY_OF_SHOCK[c.choice("shock")]
        c.rely_on(ROWS_FROM_SHOCK)
    return SETSCREW_SERVICE[row][c.choice("humidity_level")]


MODELS = (
    Model(
        type="axle",
        title="Axle that carries no torque",
        source="Section 23.2.2",
        base=fixed_rate(0.01, "Section 23.2.2", AXLE_AS_SHAFT),
        modes=modes.AXLE,
        mode_source="Table 23-1",
    ),
    Model(
        type="bolt",
        title="Bolt with its nut and washers, as a quick estimate",
        source="Section 23.3.2",
        inputs=(
            Choice(
                "bolt_loading",
                IMPACT_FACTORS,
                optional=True,
                note="light: office machines; medium: compressors, large motors; heavy: production plant, trucks, "
                "aircraft, ships; very_heavy: construction plant. Wins over shock",
            ),
            BOLT_VIBRATION.but(note="column of Table 23-3"),
            SHOCK.but(note="none is light loading, and extreme is very heavy"),
        ),
        base=fixed_rate(0.12, "Section 23.3.2", PER_BOLT),
        factors=(bolt_service,),
        notes=("List a fastener as bolt or as threaded_fastener, never as both.",),
        modes=modes.BOLT,
        mode_source="Table 23-2",
        example={"bolt_loading": "medium"},
    ),
    Model(
        type="bushing",
        title="Bushing or plain bearing",
        source="Section 23.4.2",
        inputs=(Flag("held_by_set_screw", default=False, note="picks modes only"),),
        base=fixed_rate(0.72, "Section 23.4.2"),
        notes=("A bushing's rate takes no account of load, speed or lubrication.",),
        modes=modes.BUSHING,
        mode_source="Table 23-4",
    ),
    Model(
        type="cam_mechanism",
        title="Cam and follower",
        source="Section 23.5.2",
        base=fixed_rate(6.1, "Section 23.5.2"),
        modes=modes.CAM,
        mode_source="Table 23-5",
    ),
    Model(
        type="fitting",
        title="Fluid fitting: adapter or quick disconnect",
        source="Section 23.6.2",
        inputs=(
            Choice(
                "fitting_type",
                FITTING_RATES,
                aliases=dict.fromkeys(("QD", "quick connect", "quick coupling", "quick release"), "quick_disconnect")
                | dict.fromkeys(("screwed", "NPT", "BSP", "BSPP", "BSPT", "JIC", "ORFS"), "threaded"),
            ),
            Flag("plastic_body", default=False, note="picks modes only"),
            Flag("flared", optional=True, note="picks modes only; without it, a threaded fitting may be flared"),
        ),
        base=fitting_rate,
        notes=(
            "A joint that a pipe or tube counts in its connections, or a hose's end, is not also a fitting.",
            "A seal or valve in a fitting is a separate part.",
        ),
        modes=modes.FITTING,
        assembly_modes=modes.FROM_FITTING_SEAL,
        mode_source="Table 23-6",
        example={"fitting_type": "threaded"},
    ),
    Model(
        type="flywheel",
        title="Flywheel",
        source="Section 23.7.2",
        inputs=(
            Choice("flywheel_velocity", ("low", "high"), note="the handbook gives no dividing speed"),
            TORQUE_CHARACTERISTIC,
            SHOCK.but(note="none is the uniform row of Table 23-8; extreme takes the heavy row"),
        ),
        base=fixed_rate(0.2, "Section 23.7.2"),
        factors=(flywheel_service,),
        limits=("Warns of extreme shock, for which Table 23-8 has no row.",),
        modes=modes.FLYWHEEL,
        mode_source="Table 23-7",
        example={"flywheel_velocity": "low", "shock": "medium"},
    ),
    Model(
        type="hinge",
        title="Metal or living hinge",
        source="Section 23.8.2",
        basis="cycle",
        inputs=(
            OPERATIONS_PER_HOUR.but(note="one operation is an opening and a closing"),
            Flag("sprung", default=False, note="picks modes only; for a spring that is not listed as a part"),
        ),
        base=fixed_rate(0.5, "Section 23.8.2", ONE_OPERATION),
        modes=modes.HINGE,
        assembly_modes=modes.FROM_HINGE_SPRING,
        mode_source="Table 23-9",
        example={"operations_per_hour": 2},
    ),
    Model(
        type="key",
        title="Shaft key",
        source="Section 23.9.2",
        base=fixed_rate(0.35, "Section 23.9.2"),
        modes=modes.KEY,
        mode_source="Table 23-10",
    ),
    Model(
        type="pin",
        title="Pin: dowel, taper, roll or cotter",
        source="Section 23.9.2",
        base=fixed_rate(0.35, "Section 23.9.2"),
        modes=modes.PIN,
        mode_source="Table 23-10",
    ),
    Model(
        type="pillow_block",
        title="Pillow block: a bearing in its housing",
        source="Section 23.10.2",
        base=fixed_rate(5.0, "Section 23.10.2", PILLOW_BLOCK_HOURS),
        notes=(
            "A pillow block's 5.0 is taken per million hours, not per million revolutions as printed. "
            "Where the load is known, ball_bearing or roller_bearing is the better model.",
        ),
        modes=modes.PILLOW_BLOCK,
        mode_source="Table 23.11",
    ),
    Model(
        type="power_screw",
        title="Ball screw",
        source="Eq. 23-1",
        basis="cycle",
        inputs=(
            OPERATIONS_PER_HOUR,
            Number(
                "travel_per_operation",
                "in",
                above=0,
                trend=RISES,
                note="nut travel in one operation, out and back together",
            ),
            Number(
                "axial_load", "lbf", symbol="L_A", at_least=0, trend=RISES, note="equivalent thrust over the travel"
            ),
            Number("dynamic_load_rating", "lbf", symbol="L_S", above=0, trend=FALLS),
            Number(
                "rated_travel",
                "in",
                above=0,
                default=1e6,
                trend=FIXED,
                note="travel that the rating is quoted for; for a million revolutions, a million times the lead",
            ),
        ),
        base=screw_rate,
        factors=(screw_load,),
        reviews=(record_life,),
        limits=(
            "Warns when axial_load is zero or above dynamic_load_rating.",
            "Warns when the rating or travel is in metric units and rated_travel is not given.",
        ),
        notes=(
            "power_screw gives 1 / L10 of a ball screw. A sliding (Acme) screw needs given_rate.",
            "For a screw rated at a million revolutions, as metric ones are, rated_travel is 10⁶ × the lead.",
        ),
        modes=modes.POWER_SCREW,
        mode_source="Table 23.12",
        example={
            "operations_per_hour": 20,
            "travel_per_operation": "600 mm",
            "axial_load": "3 kN",
            "dynamic_load_rating": "25 kN",
            "rated_travel": "10 km",
        },
    ),
    Model(
        type="rivet",
        title="Riveted joint",
        source="Section 23.12.2",
        inputs=(Flag("out_of_round_holes", default=False, note="true gives C_H = 10"),),
        base=fixed_rate(0.08, "Section 23.12.2", PER_JOINT),
        factors=(hole_shape,),
        notes=("The rate is for a whole riveted joint, so quantity counts joints, not rivets.",),
        modes=modes.RIVET,
        mode_source="Section 23.12.1",
    ),
    Model(
        type="setscrew",
        title="Setscrew",
        source="Section 23.13.2",
        inputs=(
            Choice(
                "setscrew_duty",
                SETSCREW_SERVICE,
                optional=True,
                aliases={"normal duty": "normal", "random": "random_shock", "continuous": "continuous_shock"},
                note="row of Table 23.14; wins over shock",
            ),
            Choice(
                "humidity_level", SETSCREW_SERVICE["normal"], default="low", aliases={"dry": "low", "humid": "high"}
            ),
            SHOCK.but(note="light and medium are random shock; heavy and extreme are continuous"),
        ),
        base=fixed_rate(0.35, "Section 23.13.2"),
        factors=(setscrew_service,),
        modes=modes.SETSCREW,
        mode_source="Table 23.13",
        example={"setscrew_duty": "normal"},
    ),
    Model(
        type="wire_rope",
        title="Wire rope",
        source="Section 23.14.2",
        basis="cycle",
        inputs=(OPERATIONS_PER_HOUR.but(note="one operation is a lift and a return"),),
        base=fixed_rate(17.5, "Section 23.14.2", ONE_OPERATION),
        notes=("The rope's rate assumes a design factor of about 5, or 10 where it carries people.",),
        modes=modes.WIRE_ROPE,
        mode_source="Table 23.15",
        example={"operations_per_hour": 4},
    ),
)

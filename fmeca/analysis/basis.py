"""What every report says about how its numbers were reached."""

from __future__ import annotations

NAVY_NOTICE = (
    "The Carderock Division of the Naval Surface Warfare Center (CDNSWC) and the US Navy have not participated in the "
    "development of this product, and do not approve it."
)
LOWER_BOUND = "failure rates are lower bounds; MTBF, reliability and availability are upper bounds."
CRITICALITY = {
    "mil_std_1629a": "C_m = β α λ t (MIL-STD-1629A)",
    "nswc11": "C_m = β α λ d t (NSWC-11 chapter 24; a failure that is hard to detect ranks lower)",
}
LEVELS = (
    "A mode's probability level is its share of the system's failure rate: A above 0.20, B above 0.10, C above 0.01, "
    "D above 0.001, and E the rest. An unrated mode has no level."
)
REDUNDANCY = (
    "A mission starts with everything working. A group has no common cause, no failed start, no failure of a waiting "
    "spare and no repair, unless the BOM states them. Spares start in the order listed, and one that does not start "
    "fails its group. A survivor keeps its own rate, and covers another member only in the phases and at the duty at "
    "which it works. Every mode fails its item, whatever its severity and β, and one that redundancy does not cover "
    "fails the system. Mission MTTF is the mean time to the first such failure of the system, with each part at its "
    "mean rate."
)
SINGLE_POINTS = (
    "A single point of failure is a mode with β above 0 that fails the system on its own: it is in series, it does "
    "its harm although a partner works, it has no partner at some time, or it reaches every member through a shared "
    "item or a common cause."
)
AVAILABILITY = (
    "MTTR is the mean of the repair times, weighted by rate. In series, inherent availability is MTBF / (MTBF + MTTR), "
    "and operational availability adds the logistic delay to each repair. Redundant members are repaired at once and "
    "independently while the others run. Preventive maintenance is not counted. A missing time makes a figure unknown."
)
HIDDEN = (
    "A hidden failure lasts until its repair after the next test. Tests find every such failure, take no time, and "
    "start together. Unavailability is the exact mean over their cycle. Members that are down together share their "
    "group's downtime, and failures that show at once make up the rest."
)
SPARES = (
    "Demand is Poisson. The stock gives the stated probability of no shortage of that part over the whole period, "
    "with no resupply and no repair; the chance that no part at all runs short is lower. It includes the replacements "
    "on schedule. A cold spare uses none while it waits."
)
FAULT_TREE = (
    "An end effect occurs when a mode that has it occurs and every redundant group that covers that mode has failed, "
    "from any causes. A group with spares or repair has the probability that its order of failures gives it; its "
    "split between end effects is on the safe side. End effects can overlap, so their probabilities do not add up."
)
REQUIREMENTS = (
    'A requirement is "not shown", and does not pass, if it rests on unrated or estimated parts, an assembly that '
    "lacks terms, a missing repair time or a single point with no severity, or if only a bound on the safe side falls "
    "short."
)
SENSITIVITY = (
    "Each input is moved alone, in every part that inherits it, and the models are run again. The step is 10 %, 10 °C "
    "for a temperature, 2 points of Shore hardness, or 1 for a count. "
    "Elasticity is the local per cent change of the system's rate for 1 % of the "
    "input (of absolute temperature, for a temperature). Listed are the parts that make 95 % of the rate, 40 at most, "
    "and conditions shared by 1 % of it. Inputs that are zero, and choices, are not moved. Real inputs move together: "
    "run a changed design to confirm a gain."
)
UNCERTAINTY = (
    "Each range is a triangular distribution from min to max with its peak at the nominal value. Ranges are "
    "independent, and a shared condition is drawn once in a trial. This table covers the inputs alone; the range of "
    "the total adds each rate's own error. In the "
    "handbook's own valve tests (Table 1-2) predictions were 0.43 to 1.23 times the measured rates."
)
OVER_LIFE = (
    "Inputs given over_time run in straight lines between their points, on the system's operating hours, with no "
    "replacement. Mission figures use the mean of this curve over the mission."
)
SHORT_LIVES = (
    "These parts reach their own life (L10, lining, winding and the like) sooner. A constant rate does not hold past "
    "wear-out, so plan their replacement."
)


def method_statements(criticality_method: str) -> list[tuple[str, str]]:
    return [
        (
            "Prediction",
            "NSWC-11, Handbook of Reliability Prediction Procedures for Mechanical Equipment, 2011. A part's rate is "
            "its base rate times its factors, unless it is given, observed or a published generic figure: each part "
            "names its source. FPMH is failures per million operating hours; a year is 8766 h.",
        ),
        (
            "Roll-up",
            "Rates per cycle or revolution are converted to per hour, multiplied by quantity and duty cycle, and "
            "summed. This is the maintenance rate: it counts every failure, whether or not redundancy covers it. "
            "A cold spare adds nothing while it waits, and a shared item counts once.",
        ),
        (
            "Constant rates",
            "Failures are independent but for stated common causes, and rates are constant within a phase. A part with "
            "over_time inputs counts at its mean over the mission. A Weibull part follows its age in the figures over "
            "the mission. A part that is not working does not fail.",
        ),
        (
            "Criticality",
            f"{CRITICALITY[criticality_method]}, with λ per hour over all units of the item and t the mission time. "
            "C_r sums C_m for an item and severity.",
        ),
        (
            "Mode ratios",
            'An α is "given" by the BOM or the analyst, or "published" with its source. Modes without one share the '
            'remainder equally and are marked "assumed". β is 1 unless the analyst gives it.',
        ),
        (
            "Effects",
            "Causes and local effects follow the handbook's tables. A next-higher effect is the row of the assembly's "
            'table, or a general statement where there is none. Severity and end effect read "unassigned" until the '
            "analyst gives them.",
        ),
        ("Probability levels", LEVELS),
        ("Redundancy", REDUNDANCY),
        ("Single points", SINGLE_POINTS),
        ("Availability", AVAILABILITY),
        ("Spares", SPARES),
        ("Fault summary", FAULT_TREE),
        ("Requirements", REQUIREMENTS),
        (
            "Accuracy",
            "The handbook is a research product and is only partly validated. In its own valve tests (Table 1-2) "
            "predictions were 0.43 to 1.23 times the measured rates. Prefer test or field data where they exist.",
        ),
    ]

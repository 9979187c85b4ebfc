"""Storage life and hardening of O-rings. It is not part of NSWC-11, but rests on a study of one nitrile compound."""

from __future__ import annotations

import math
from collections.abc import Sequence

from nswc11.calculation import Calc
from nswc11.evaluate import evaluate
from nswc11.inputs import Number
from nswc11.model import Model, Reading
from nswc11.periods import LongTime, Period, Periods
from nswc11.prediction import Prediction
from nswc11.trends import FIXED, RISES

BOLTZMANN = 8.617e-5  # eV/K
ZERO_CELSIUS = 273.15  # K
HARDEST = 95.0  # Shore A
WARMEST = 33.0  # °C, the study's service temperature

CONSTANT = Reading(
    "RS.1",
    "The storage study's constants",
    printed="k = 0.8617·10⁴.",
    used="k = 8.617e-5 eV/K.",
    why="It is Boltzmann's constant; the power of ten has lost its minus.",
    sure="certain",
    conditional=True,
)
BRACKET = Reading(
    "RS.2",
    "The storage study's Eq. 1",
    printed="t_s = t_a × exp(E_a / k × (1/T_a − 1/T_s)).",
    used="The bracket is 1/T_s − 1/T_a.",
    why="As printed, heat lengthens life, and 24 years in store allows 41.25 °C.",
    sure="certain",
    conditional=True,
)
REVERSED = Reading(
    "RS.3",
    "The storage study's Table 2",
    printed="27.5 °C for 24 years and 25.17 °C for 18 years.",
    used="The equation, which gives 25.17 °C for 24 years.",
    why="The column runs in reverse: longer storage must be cooler.",
    sure="certain",
    conditional=True,
)
NOT_REPRODUCED = Reading(
    "RS.4",
    "The storage study's Table 2",
    printed="26.31 and 27.5 °C.",
    used="The equation, which gives 25.73 °C for 22.5 years and 27.70 °C for 18.",
    why="Even reversed, the printed values belong to 21.07 and 18.41 years.",
    sure="unresolved",
    conditional=True,
)
MIDDLE_CASE = Reading(
    "RS.5",
    "The storage study's Table 2",
    printed="The middle case is 22 years.",
    used="22.5 years.",
    why="The rest of the study says 22.5.",
    sure="likely",
    conditional=True,
)
STRAIGHT_LINE = Reading(
    "RS.6",
    "The storage study's Table 3",
    printed="The times to 70 Shore A are called an Arrhenius result.",
    used="Hardness rises in a straight line with time.",
    why="All three times are 1.0192 × the age, with no temperature in them. "
    "Table 1's means give 1.0260; the 0.7 % between is unexplained.",
    sure="likely",
    conditional=True,
)
MEANS = Reading(
    "RS.7",
    "The storage study's Table 1",
    printed="The rings hardened by 13.81 %.",
    used="The two means, 61.33 and 69.78 Shore A.",
    why="They give 13.78 %.",
    sure="certain",
    conditional=True,
)
YOUNGEST_AGE = Reading(
    "RS.8",
    "The storage study's three cases",
    printed="The old rings were 18, 22.5 or 24 years old, and 18 is called the least conservative.",
    used="18 years is the default reference_age.",
    why="It gives the fastest hardening, so it is the safest for a prediction.",
    sure="certain",
    conditional=True,
)
JOINED = Reading(
    "RS.9",
    "The storage study",
    printed="Its Arrhenius law and its hardness results are never joined.",
    used="The hardening rate is scaled to each temperature by the Arrhenius law, and hardness stops at 95 Shore A.",
    why="Hardness was measured for one storage temperature only. This extension has not been tested.",
    sure="judgement",
    conditional=True,
)
AGED_SEAL = Reading(
    "RS.10",
    "Figure 3.14, Eq. 3-4 and Table 1-1",
    printed="A seal hardens with time, but no rate of hardening is given.",
    used="M is taken from the aged hardness and the contact stress stays that of the new seal. "
    "With no stress or force, the new seal has M/C = 0.55. A given conductance grows as M^1.5.",
    why="The footnote to Table 1-1 ages its seal in the same way, raising M with C fixed.",
    sure="judgement",
    conditional=True,
)
_HARDENING = (CONSTANT, BRACKET, STRAIGHT_LINE, MEANS, YOUNGEST_AGE, JOINED)
_STORAGE = (REVERSED, NOT_REPRODUCED, MIDDLE_CASE)
SEAL_READINGS = (*_HARDENING, AGED_SEAL)
READINGS = tuple(sorted((*SEAL_READINGS, *_STORAGE), key=lambda reading: reading.order))

SHORE_A = ("Shore A", "ShoreA", "Sh A", "ShA", "IRHD", "durometer", "duro", "A")
_HARDNESS = Number("hardness", above=0, at_most=HARDEST, suffixes=SHORE_A, trend=FIXED)
_LIMIT = _HARDNESS.but(name="hardness_limit", symbol="H_max")
_HISTORY = (
    Periods("periods", optional=True, note='storage and service so far: "5 years at 20 degC; 2 years at 33 degC"'),
    LongTime(
        "storage_time",
        "year",
        symbol="t_a",
        above=0,
        optional=True,
        trend=RISES,
        note="needs its unit; adds to periods",
    ),
    Number("storage_temperature", "degC", symbol="T_a", optional=True, trend=RISES, note="during storage_time"),
)
_COMPOUND = (
    Number(
        "activation_energy",
        "eV",
        symbol="E_a",
        above=0,
        default=0.88,
        trend=FIXED,
        note="of ageing; the default is nitrile's",
    ),
    _HARDNESS.but(name="reference_new", symbol="H_n", default=61.33, note="Shore A of new rings in an ageing test"),
    _HARDNESS.but(name="reference_aged", symbol="H_a", default=69.78, note="Shore A of the aged rings in that test"),
    LongTime(
        "reference_age", "year", symbol="t_r", above=0, default=18.0, trend=FIXED, note="how long those rings were kept"
    ),
    Number(
        "reference_temperature", "degC", symbol="T_r", default=20.0, trend=FIXED, note="how warm those rings were kept"
    ),
)
_TEST = ("reference_new", "reference_aged", "reference_age", "reference_temperature")
SEAL_INPUTS = (*_HISTORY, _LIMIT.but(optional=True, note="Shore A; warns when ageing reaches it"), *_COMPOUND)
SEAL_LIMIT = (
    "With ageing, warns of a material other than nitrile, a period above 33 °C, more hardening than was measured, "
    "an ageing test given in part, and a hardness that reaches hardness_limit or 95 Shore A."
)


def acceleration(energy: float, celsius: float, reference: float) -> float:
    """How many times faster ageing runs at one temperature than at the reference; eV and °C."""
    return math.exp(energy / BOLTZMANN * (1 / (reference + ZERO_CELSIUS) - 1 / (celsius + ZERO_CELSIUS)))


def hardening_rate(c: Calc, celsius: float) -> float:
    """Shore A points a year."""
    for reading in _HARDENING:
        if reading is not YOUNGEST_AGE or not c.given("reference_age"):
            c.rely_on(reading)
    return _measured_rise(c) / c["reference_age"] * _acceleration(c, celsius, c["reference_temperature"])


def history(c: Calc) -> tuple[Period, ...]:
    """The time in store, then the other periods. Empty for a seal that is rated as new."""
    periods: tuple[Period, ...] = c.value("periods") if c.has("periods") else ()
    if not c.has("storage_time"):
        return periods
    c.need("storage_temperature", why="with storage_time")
    return (Period(c["storage_time"], c["storage_temperature"]), *periods)


def aged_hardness(c: Calc, initial: float, periods: Sequence[Period]) -> float:
    """Shore A after the periods."""
    rise = math.fsum(period.years * hardening_rate(c, period.celsius) for period in periods)
    aged = c.extras["aged_hardness_shore_a"] = min(initial + rise, HARDEST)
    _check_warmth(c, max(period.celsius for period in periods))
    if round(rise - _measured_rise(c), 7) > 0:
        text = "The hardness rises further than in the ageing data, so the result is an extrapolation."
        c.warn(text, f"{aged - initial:.3g} points against {_measured_rise(c):.3g} measured")
    if aged == HARDEST:
        c.warn("The aged hardness reaches 95 Shore A and is held there. The ring is spent, or the data does not apply.")
    if c.has("hardness_limit") and aged >= c["hardness_limit"]:
        detail = f"{aged:.1f} against {c['hardness_limit']:g} Shore A"
        c.warn("The aged hardness is at or above the hardness limit.", detail, at="hardness_limit")
    return aged


def has_own_data(c: Calc) -> bool:
    """Whether the user has measured the compound's hardening."""
    return c.given("reference_aged")


def shelf_life(**inputs: object) -> Prediction:
    """Storage life and hardening of a ring, as ``extras``, with ``warnings`` and ``notes``. Raises InputError.

    >>> round(shelf_life(storage_time="24 years").extras["max_storage_temperature_degC"], 2)
    25.17
    """
    return evaluate(SHELF_LIFE, inputs)


def _acceleration(c: Calc, celsius: float, reference: float) -> float:
    try:
        value = acceleration(c["activation_energy"], celsius, reference)
    except OverflowError:
        value = math.inf
    if not 1e-50 < value < 1e50:
        c.refuse(
            "activation_energy" if c.given("activation_energy") else None,
            f"Ageing at {celsius:.4g} °C cannot be worked out from that at {reference:.4g} °C. "
            'Check the temperatures and activation_energy, which is in eV unless it has a unit, such as "85 kJ/mol".',
        )
    return value


def _measured_rise(c: Calc) -> float:
    new, aged = c["reference_new"], c["reference_aged"]
    if aged <= new:
        text = f"reference_aged ({aged:g}) is not above reference_new ({new:g}). Give both from one ageing test."
        c.refuse("reference_aged" if c.given("reference_aged") else "reference_new", text)
    if (c.given("reference_new") or has_own_data(c)) and (absent := [name for name in _TEST if not c.given(name)]):
        c.warn(
            "Only part of an ageing test is given, and the rest comes from the study of nitrile rings, so the "
            "hardening rate may be far out. Give all four reference_ inputs from one test.",
            f"{', '.join(absent)} left at the default",
        )
    return aged - new


def _check_warmth(c: Calc, celsius: float) -> None:
    warmest = max(WARMEST, c["reference_temperature"])
    if round(celsius, 6) > warmest:
        c.warn(
            "A temperature is above the range of the ageing data, and hot service needs data of its own. "
            "Give reference_new, reference_aged, reference_age and reference_temperature from a test at that heat.",
            f"{celsius:.4g} against {warmest:.4g} °C",
        )


def _storage_life(c: Calc) -> None:
    service, hot = c["service_life"], c["service_temperature"]
    _check_warmth(c, hot)
    if c.has("storage_temperature"):
        c.extras["storage_life_years"] = service / _acceleration(c, c["storage_temperature"], hot)
        _check_warmth(c, c["storage_temperature"])
    if c.has("storage_time"):
        inverse = 1 / (hot + ZERO_CELSIUS) + BOLTZMANN / c["activation_energy"] * math.log(c["storage_time"] / service)
        if inverse <= 0:
            c.refuse("storage_time", "storage_time is too short to limit the temperature. Check it and the energy.")
        c.extras["max_storage_temperature_degC"] = warmest = 1 / inverse - ZERO_CELSIUS
        _check_warmth(c, warmest)
        for reading in _STORAGE:
            c.rely_on(reading)
    if c.has("storage_time", "storage_temperature") and c["storage_time"] > c.extras["storage_life_years"]:
        c.warn("The time in store is longer than the storage life at that temperature.", at="storage_time")


def _hardening(c: Calc) -> None:
    initial, limit = c["initial_hardness"], c["hardness_limit"]
    if c.given("initial_hardness") and not c.given("hardness_limit"):
        c.warn("The default limit of 70 Shore A suits a 60-grade compound. Give hardness_limit for this one.")
    if initial >= limit:
        c.warn("The new ring is already at or above the hardness limit.", f"{initial:g} against {limit:g} Shore A")
    for place in ("reference", "storage", "service"):
        if c.has(f"{place}_temperature"):
            years = max(limit - initial, 0) / hardening_rate(c, c[f"{place}_temperature"])
            c.extras[f"years_to_limit_at_{place}_temperature"] = years
    c.extras["hardening_shore_a_per_year"] = hardening_rate(c, c["reference_temperature"])
    if c.has("storage_time") and not c.has("storage_temperature"):
        # Here storage_time asks for the highest temperature; without a real one it is no part of a history.
        periods = c.value("periods") if c.has("periods") else ()
        if periods:
            c.warn("The aged hardness leaves out storage_time, which has no storage_temperature.", at="storage_time")
    else:
        periods = history(c)
    if periods:
        aged_hardness(c, initial, periods)
    if not has_own_data(c):
        c.note("The default data is for one nitrile (NBR) compound stored in air. Another material needs its own.")


SHELF_LIFE = Model(
    type="shelf_life",
    title="Storage life of an O-ring",
    source="A study of stored nitrile O-rings",
    inputs=(
        *_HISTORY,
        LongTime("service_life", "year", symbol="t_s", above=0, default=10.0, trend=FIXED, note="the qualified duty"),
        Number("service_temperature", "degC", symbol="T_s", default=WARMEST, trend=FIXED, note="the qualified duty"),
        _HARDNESS.but(name="initial_hardness", symbol="H_0", default=61.33),
        _LIMIT.but(default=70.0),
        *_COMPOUND,
    ),
    reviews=(_storage_life, _hardening),
    notes=(
        "Storage life is the time in store that ages a ring as much as its whole service life would. "
        "It does not show that the service life is still available afterwards.",
        "The hardness limit is a separate test, and a ring may reach it well within its storage life.",
    ),
    readings=(*_HARDENING, *_STORAGE),
)

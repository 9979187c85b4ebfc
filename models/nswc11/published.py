"""Published mode ratios, laid over the handbook's modes.

The shares are those of MIL-HDBK-338B Table 7.8-1, after RAC FMD-91, from an open transcription. That table names
symptoms and NSWC-11 mostly names mechanisms, so which modes stand for a share is our judgement, from their effects.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple

from nswc11.chapters.ch03_seals.fluid import GASES
from nswc11.chapters.ch10_pumps import CENTRIFUGAL
from nswc11.chapters.ch19_sensors import NO_SIGNAL, WRONG_SIGNAL
from nswc11.common import BEARINGS

SOURCE = "MIL-HDBK-338B Table 7.8-1"


class Share(NamedTuple):
    """A published mode, and the handbook's modes that divide it equally. With none, it is another part's."""

    name: str
    ratio: float
    modes: tuple[str, ...] = ()


class Row(NamedTuple):
    """A part of the table, and the types that take it. The first row that fits is taken."""

    part: str
    types: tuple[str, ...]
    shares: tuple[Share, ...]
    when: Callable[[Mapping[str, Any]], bool] = lambda _: True


class Published(NamedTuple):
    source: str
    ratios: dict[str, float]
    """α for each mode. They add up to 1, and none is 0."""
    assumed: frozenset[str]
    """The modes for which the table has no share."""


VALVES = ("poppet", "poppet_leakage", "spool")
LEAKS = ("Internal leakage", "External leakage")

# fmt: off
ROWS = (
    Row("Actuator", ("actuator",), (
        Share("spurious position change", 0.36, ("Spurious position change",)),
        Share("binding", 0.27, ("Jamming or seizure",)),
        Share("leaking", 0.22, ("Internal leakage",)),
        Share("seized", 0.15, ("Jamming or seizure",)),
    )),
    Row("Bearing", (*BEARINGS, "pillow_block"), (
        Share("binding/sticking", 0.50, ("Bearing seizure",)),
        Share("excessive play", 0.43, ("Fatigue damage", "Bearing vibration", "Worn bearing race", "Damaged housing",
                                       "Loose shaft coupling")),
        Share("contaminated", 0.07, ("Noisy bearing", "Presence of electric currents", "Loss of lubricant")),
    )),
    Row("Belt", ("belt_drive",), (
        Share("excessive wear", 0.75, (
            "Improper operating tension", "Pulley misalignment", "Worn pulley", "Temperature extreme",
            "Chemical contamination", "Foreign objects in the belt drive", "Belt slip", "Worn belt and pulley",
            "Normal wear", "Rapid belt deterioration", "Improper belt drive operation")),
        Share("broken", 0.25, ("Belt fatigue",)),
    )),
    Row("Brake", ("brake_lining",), (
        Share("excessive wear", 0.56, ("Neglect", "Heat spotting", "Crazing", "Strip braking")),
        Share("leaking", 0.23),
        Share("scored", 0.11, ("Scoring", "Metal pick-up")),
        Share("corroded", 0.05),
        Share("loose", 0.05, ("Misalignment", "Grab")),
    )),
    Row("Bushing", ("bushing",), (
        Share("excessive wear", 0.85, ("Loose on shaft", "Corrosion", "Loss of radial or axial movement")),
        Share("loose", 0.11, ("Loose on shaft", "Damaged set screw")),
        Share("cracked", 0.04, ("Structural failure",)),
    )),
    Row("Clutch", ("clutch_lining",), (
        Share("binding/sticking", 0.56, ("Dishing", "Waviness or buckling", "Material transfer", "Distortion")),
        Share("slippage", 0.24, ("Reduced performance", "Banding or crushing", "Grooving")),
        Share("no movement", 0.20, ("Bond failure", "Burst failure")),
    )),
    Row("Coil", ("motor_winding",), (
        Share("short", 0.42, ("Shorted winding",)),
        Share("open", 0.42, ("Open winding",)),
        Share("change in value", 0.16, ("Shorted winding",)),
    )),
    Row("Electric motor, AC", ("electric_motor",), (
        Share("winding failure", 0.31),
        Share("bearing failure", 0.28),
        Share("fails to run after start", 0.23, ("Motor overheating", "Cracked rotor laminations")),
        Share("fails to start", 0.18, ("Overload tripping",)),
    ), when=lambda values: values.get("motor_type") in ("ac_single_phase", "ac_polyphase")),
    Row("Gear", ("gear",), (
        Share("excessive wear", 0.54, ("Pitting", "Scuffing", "Spalling", "Contact fatigue", "Abrasive wear")),
        Share("binding/sticking", 0.46, ("Plastic deformation", "Root fillet or tooth end cracking", "Tooth shear",
                                         "Tooth bending fatigue", "Thermal fatigue")),
    )),
    Row("Mechanical filter", ("filter",), (
        Share("leaking", 0.67, ("Channeling", "Fatigue cracks", "Media migration", "Filter disintegration")),
        Share("clogged", 0.33, ("Plugging",)),
    )),
    Row("Pump, centrifugal", ("pump_fluid_driver",), (
        Share("no output", 0.67, ("Worn or broken impeller", "Suction line or impeller clogged")),
        Share("degraded output", 0.33, ("Shaft unbalance", "Reduction in suction head", "Reduction in pump pressure")),
    ), when=lambda values: values.get("pump_type") in CENTRIFUGAL),
    Row("Pump, hydraulic", ("pump_fluid_driver",), (
        Share("leaking", 0.82),
        Share("improper flow", 0.12, ("Pump cavitation", "Pressure surges", "Increased fluid temperature")),
        Share("no flow", 0.06, ("Low net positive suction head",)),
    )),
    Row("Solenoid", ("solenoid",), (
        Share("short", 0.52, ("Coil burnout", "Failure to operate")),
        Share("slow movement", 0.43, ("Poor response time", "Poor release time", "Armature (plunger) failure")),
        Share("open", 0.05, ("Open inductor winding",)),
    )),
    Row("Switch, thermal", ("sensor",), (
        Share("parameter change", 0.63, (WRONG_SIGNAL,)),
        Share("open", 0.27, (NO_SIGNAL,)),
        Share("no control", 0.08, (NO_SIGNAL,)),
        Share("short", 0.02, (NO_SIGNAL,)),
    ), when=lambda values: values.get("sensing_element") == "thermostat"),
    Row("Transducer", ("sensor",), (
        Share("out of tolerance", 0.68, (WRONG_SIGNAL,)),
        Share("false response", 0.15, (WRONG_SIGNAL,)),
        Share("open", 0.12, (NO_SIGNAL,)),
        Share("short", 0.05, (NO_SIGNAL,)),
    )),
    Row("Valve, pneumatic", VALVES, (
        Share("leaking", 0.28, LEAKS),
        Share("stuck open", 0.20, ("Poor response",)),
        Share("stuck closed", 0.20, ("Poor response", "Valve port fails to open")),
        Share("spurious opening", 0.16),
        Share("spurious closing", 0.16),
    ), when=lambda values: values.get("fluid") in GASES),
    Row("Valve, hydraulic", ("spool",), (
        Share("leaking", 0.77, LEAKS),
        Share("stuck closed", 0.12, ("Valve port fails to open",)),
        Share("stuck open", 0.11, ("Poor response",)),
    )),
    Row("Valve, hydraulic", VALVES, (
        Share("leaking", 0.77, LEAKS),
        Share("stuck closed", 0.12, ("Poor response",)),
        Share("stuck open", 0.11, ("Poor response",)),
    )),
)
# fmt: on


def published_ratios(type: str, values: Mapping[str, Any], modes: Collection[str]) -> Published | None:
    """α for the modes that a part has, from its inputs as the equations take them. None if the table has none.

    A mode with no share keeps its equal part of the rate. A share with no mode is left out, and the others are scaled
    to fill the rest.

    >>> published_ratios("sensor", {}, (WRONG_SIGNAL, NO_SIGNAL)).ratios[NO_SIGNAL]
    0.17
    """
    row = next((row for row in ROWS if type in row.types and row.when(values)), None)
    if row is None:
        return None
    weights: dict[str, float] = {}
    for share in row.shares:
        present = [mode for mode in share.modes if mode in modes]
        for mode in present:
            weights[mode] = weights.get(mode, 0.0) + share.ratio / len(present)
    if not weights:
        return None
    scale = len(weights) / len(modes) / math.fsum(weights.values())
    ratios = {mode: round(weights[mode] * scale, 14) if mode in weights else 1 / len(modes) for mode in modes}
    return Published(f"{SOURCE}, {row.part}", ratios, frozenset(modes).difference(weights))

"""Chapter 4: springs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from nswc11.calculation import Calc
from nswc11.chapters.ch04_springs import factors, modes, readings, stress
from nswc11.chapters.ch04_springs.materials import ELASTIC_MODULUS, MATERIAL, SHEAR_MODULUS, STIFFNESS, TENSILE_STRENGTH
from nswc11.common import OPERATIONS_PER_HOUR, TEMPERATURE
from nswc11.inputs import Choice, Input, Number
from nswc11.model import Check, Factor, Model, fixed_rate
from nswc11.trends import FALLS, FIXED, RISES, Values


def wire_size(values: Values) -> float:
    """A stiffer coil is more stressed at a given deflection, and less at a given load."""
    return float(-values["wire_diameter"] if "load" in values else values["wire_diameter"])


def coil_size(values: Values) -> float:
    return float(values["coil_diameter"] if "load" in values else -values["coil_diameter"])


WIRE_DIAMETER = Number("wire_diameter", "in", symbol="D_W", above=0, trend=wire_size, caveat=STIFFNESS)
COIL_DIAMETER = Number(
    "coil_diameter",
    "in",
    symbol="D_C",
    above=0,
    trend=coil_size,
    caveat=STIFFNESS,
    note="mean, unloaded: outside diameter less one wire diameter",
)
ACTIVE_COILS = Number("active_coils", symbol="N_a", above=0, trend=FALLS, caveat=STIFFNESS)
COIL_DEFLECTION = Number(
    "deflection", "in", symbol="L_1 - L_2", at_least=0, trend=RISES, note="largest in service, from the free length"
)
LOAD = Number("load", "lbf", symbol="P_L", at_least=0, trend=RISES, note="largest in service")
OUTER_DIAMETER = Number("outer_diameter", "in", symbol="OD", above=0, trend=FALLS, caveat=STIFFNESS)
LENGTH = Number("length", "in", symbol="L", above=0, trend=FALLS, caveat=STIFFNESS, note="active length")
SERVICE_INPUTS = (
    OPERATIONS_PER_HOUR.but(note="0 for a static spring, with under 10,000 cycles in its life"),
    Number(
        "corrosion_factor",
        symbol="C_R",
        default=1.0,
        at_least=1,
        trend=FIXED,
        note="1 if protected; more from experience",
    ),
    Number(
        "manufacturing_factor",
        symbol="C_M",
        default=1.0,
        at_least=1,
        trend=FIXED,
        note="1 with known quality control; else more",
    ),
)
COMMON_FACTORS = (factors.strength, factors.cycle_rate, factors.corrosion, factors.manufacturing)

BENDING_LIMIT = "Warns when the stress reaches the tensile strength, and when the deflection is zero."
SHEAR_LIMIT = "Warns when the shear stress reaches half the tensile strength, and when the rate is zero."
CYCLE_LIMIT = "Warns past 500 cycles a minute."
COIL_LIMITS = (
    "Warns when coil over wire diameter is outside 4 to 12, and refuses 1 or less.",
    "Warns when the strength comes from Table 4-3 and the wire is over 0.25 in.",
)
SHAPED = "Enter a conical or barrel spring as several items, one for each stretch of coils (Section 4.3.7)."


def coil_spring(type: str, title: str, coils_note: str) -> Model:
    """Eq. 4-6, which compression and extension springs share."""
    return Model(
        type=type,
        title=title,
        source="Eq. 4-6",
        inputs=(
            WIRE_DIAMETER,
            COIL_DIAMETER,
            ACTIVE_COILS.but(note=coils_note),
            COIL_DEFLECTION,
            MATERIAL,
            SHEAR_MODULUS,
            TENSILE_STRENGTH,
            *SERVICE_INPUTS,
        ),
        base=fixed_rate(23.8, "Eq. 4-5", readings.TWO_FORMS),
        factors=(
            factors.rigidity,
            factors.wire_diameter,
            factors.coil_diameter,
            factors.active_coils,
            factors.coil_deflection,
            factors.concentration,
            *COMMON_FACTORS,
        ),
        checks=stress.COIL_CHECKS,
        reviews=(stress.check_coil_stress, stress.check_loaded),
        limits=(SHEAR_LIMIT, CYCLE_LIMIT, *COIL_LIMITS),
        readings=(readings.MERGED_MATERIALS,),
        mode_source="Table 4-1",
    )


def flat_spring(
    *,
    type: str,
    title: str,
    source: str,
    base: float,
    shape: tuple[Input, ...],
    shape_factors: tuple[Factor, ...],
    stress_check: Check,
    example: Mapping[str, object],
    checks: tuple[Check, ...] = (),
    limits: tuple[str, ...] = (),
) -> Model:
    """A washer or a strip: all share C_E, C_t and C_f."""
    return Model(
        type=type,
        title=title,
        source=source,
        inputs=(
            *shape,
            Number("thickness", "in", symbol="t", above=0, trend=RISES, caveat=STIFFNESS),
            Number(
                "deflection", "in", symbol="f", at_least=0, trend=RISES, note="largest in service, from the free shape"
            ),
            MATERIAL,
            ELASTIC_MODULUS,
            TENSILE_STRENGTH,
            *SERVICE_INPUTS,
        ),
        base=fixed_rate(base, source),
        factors=(factors.elasticity, factors.thickness, *shape_factors, factors.flat_deflection, *COMMON_FACTORS),
        checks=checks,
        reviews=(stress_check, stress.check_loaded),
        limits=(BENDING_LIMIT, CYCLE_LIMIT, *limits),
        readings=(readings.MERGED_MATERIALS, readings.FACTOR_FORM),
        modes=modes.ANY_SPRING,
        mode_source="Table 4-1",
        example={**example, "material": "spring temper steel", "operations_per_hour": 60},
    )


def warn_of_screening(c: Calc) -> None:
    c.warn("spring_screening is not a handbook model and can be a thousand times lower. Use compression_spring.")


COIL_EXAMPLE = {"wire_diameter": "2 mm", "coil_diameter": "16 mm", "material": "music wire"}

MODELS = (
    replace(
        coil_spring("compression_spring", "Helical compression spring", "total coils less 2 with closed ends"),
        notes=(SHAPED,),
        modes=modes.COMPRESSION,
        example=COIL_EXAMPLE | {"active_coils": 8, "deflection": "15 mm", "operations_per_hour": 60},
    ),
    Model(
        type="compression_spring_stress",
        title="Helical compression spring, from its stress alone",
        source="Eq. 4-5",
        inputs=(
            WIRE_DIAMETER,
            COIL_DIAMETER,
            LOAD.but(optional=True, note="largest in service; wins over deflection"),
            COIL_DEFLECTION.but(optional=True),
            ACTIVE_COILS.but(optional=True, note="only with deflection"),
            MATERIAL,
            SHEAR_MODULUS,
            TENSILE_STRENGTH,
        ),
        base=fixed_rate(23.8, "Eq. 4-5", readings.TWO_FORMS),
        factors=(factors.stress_ratio_cubed,),
        checks=stress.COIL_CHECKS,
        reviews=(stress.check_loaded,),
        limits=(SHEAR_LIMIT, *COIL_LIMITS),
        notes=("A compression_spring_stress ignores the cycle rate. Above 30 a minute, use compression_spring.",),
        readings=(readings.MERGED_MATERIALS,),
        modes=modes.COMPRESSION,
        mode_source="Table 4-1",
        example=COIL_EXAMPLE | {"load": "75 N"},
    ),
    replace(
        coil_spring("extension_spring", "Helical extension spring", "all coils"),
        notes=("An extension spring's rate and stress leave out its initial tension and the stress in its hooks.",),
        modes=modes.EXTENSION,
        example=COIL_EXAMPLE | {"active_coils": 20, "deflection": "30 mm", "operations_per_hour": 60},
    ),
    Model(
        type="torsion_spring",
        title="Helical torsion spring",
        source="Eq. 4-12",
        inputs=(
            WIRE_DIAMETER,
            COIL_DIAMETER,
            ACTIVE_COILS,
            Number(
                "angular_deflection",
                "deg",
                symbol="theta",
                at_least=0,
                trend=RISES,
                note="largest in service, from free",
            ),
            MATERIAL,
            ELASTIC_MODULUS,
            TENSILE_STRENGTH,
            *SERVICE_INPUTS,
        ),
        base=fixed_rate(14.3, "Eq. 4-12"),
        factors=(
            factors.elasticity,
            factors.wire_diameter,
            factors.active_coils,
            factors.angular_deflection,
            factors.torsion_coil_diameter,
            *COMMON_FACTORS,
        ),
        checks=stress.COIL_CHECKS,
        reviews=(stress.check_torsion_stress, stress.check_loaded),
        limits=(BENDING_LIMIT, CYCLE_LIMIT, *COIL_LIMITS),
        readings=(readings.MERGED_MATERIALS,),
        modes=modes.HELICAL,
        mode_source="Table 4-1",
        example=COIL_EXAMPLE | {"active_coils": 7, "angular_deflection": "90 deg", "operations_per_hour": 60},
    ),
    flat_spring(
        type="curved_washer",
        title="Curved spring washer",
        source="Eq. 4-14",
        base=1.1,
        shape=(OUTER_DIAMETER,),
        shape_factors=(factors.washer_size,),
        stress_check=stress.check_curved_stress,
        example={"outer_diameter": "20 mm", "thickness": "0.3 mm", "deflection": "1 mm"},
    ),
    flat_spring(
        type="wave_washer",
        title="Wave washer",
        source="Eq. 4-16",
        base=1.9,
        shape=(OUTER_DIAMETER, Number("waves", symbol="NW", above=0, trend=RISES, reversal=readings.WAVES_AS_PRINTED)),
        shape_factors=(factors.washer_size, factors.waves),
        stress_check=stress.check_wave_stress,
        checks=(stress.check_waves,),
        limits=("Warns when waves is outside 3 to 8, and over 5, where the rate falls although stress rises.",),
        example={"outer_diameter": "40 mm", "waves": 3, "thickness": "0.5 mm", "deflection": "1.2 mm"},
    ),
    flat_spring(
        type="belleville_washer",
        title="Belleville washer or disc spring",
        source="Eq. 4-18",
        base=2.6,
        shape=(
            OUTER_DIAMETER.but(reversal=readings.LARGER_BORE_SCORES_BETTER),
            Number(
                "inner_diameter", "in", symbol="ID", above=0, trend=RISES, reversal=readings.LARGER_BORE_SCORES_BETTER
            ),
            Number(
                "poisson_ratio",
                symbol="mu",
                default=0.3,
                at_least=0,
                at_most=0.5,
                trend=FIXED,
                note="for the stress only",
            ),
        ),
        shape_factors=(factors.washer_size, factors.compressive_stress),
        stress_check=stress.check_belleville_stress,
        checks=(stress.check_diameter_ratio,),
        limits=("Warns when outer over inner diameter is outside 1.1 to 5.1, and refuses 1 or less.",),
        example={"outer_diameter": "25 mm", "inner_diameter": "12.2 mm", "thickness": "0.9 mm", "deflection": "0.4 mm"},
    ),
    flat_spring(
        type="cantilever_spring",
        title="Cantilever spring",
        source="Eq. 4-20",
        base=1.1,
        shape=(LENGTH,),
        shape_factors=(factors.length,),
        stress_check=stress.check_cantilever_stress,
        example={"length": "40 mm", "thickness": "0.5 mm", "deflection": "5 mm"},
    ),
    flat_spring(
        type="beam_spring",
        title="Beam spring",
        source="Eq. 4-22",
        base=4.4,
        shape=(LENGTH,),
        shape_factors=(factors.length,),
        stress_check=stress.check_beam_stress,
        example={"length": "75 mm", "thickness": "0.8 mm", "deflection": "4 mm"},
    ),
    Model(
        type="spring_screening",
        title="Helical spring, screening estimate (not a handbook model)",
        source="Screening calculator, not the handbook",
        basis="cycle",
        inputs=(
            WIRE_DIAMETER,
            COIL_DIAMETER,
            LOAD.but(symbol="P_max"),
            MATERIAL,
            TENSILE_STRENGTH,
            TEMPERATURE.but(symbol="T"),
            OPERATIONS_PER_HOUR,
            Choice("exposure", factors.EXPOSURES, default="benign", note="clean, sometimes humid, or corrosive"),
        ),
        base=factors.screening_rate,
        factors=(factors.screening_temperature, factors.screening_cycle_rate, factors.screening_exposure),
        checks=(warn_of_screening, *stress.COIL_CHECKS),
        limits=(
            "Always warns that it is not a handbook model.",
            "Warns when the shear stress reaches half the tensile strength.",
            *COIL_LIMITS,
        ),
        readings=(readings.MERGED_MATERIALS, readings.NOT_THE_HANDBOOKS),
        modes=modes.COMPRESSION,
        mode_source="Table 4-1",
        example=COIL_EXAMPLE | {"load": "75 N", "temperature": "40 °C", "operations_per_hour": 60},
    ),
)

"""Chapter 13: compressors."""

from nswc11.chapters.ch13_compressors import diaphragm, drivers, modes
from nswc11.common import BEARINGS, SEALS, VALVES
from nswc11.model import Model, fixed_rate
from nswc11.modes import Term

MODELS = (
    Model(
        type="compressor",
        title="Compressor assembly: one stage",
        source="Eq. 13-1",
        terms=(
            Term("fluid_driver", modes.DRIVER_TYPES),
            Term("casing", ("compressor_casing",)),
            Term("bearings", BEARINGS),
            Term("valves", VALVES, optional=True),
            Term("seals", SEALS),
            Term("shaft", ("shaft",)),
        ),
        checks=(drivers.check_one_driver,),
        limits=(
            "Warns of a missing term. Gears, belts, couplings, sensors, filters and clutches add to the sum.",
            "Warns when a rubber diaphragm is listed as both types of driver.",
        ),
        readings=(drivers.DRIVER_ONLY,),
        assembly_modes=modes.COMPRESSOR_MODES,
        mode_source="Table 13-1",
    ),
    Model(
        type="compressor_fluid_driver",
        title="Compressor fluid driver: the impeller, piston, rotors or diaphragm of one stage",
        source="Eq. 13-1",
        inputs=(drivers.COMPRESSOR_TYPE, *drivers.SERVICE_INPUTS),
        base=drivers.driver_rate,
        factors=(drivers.driver_service,),
        modes=modes.DRIVER_MODES,
        mode_source="Table 13-1",
        example={"compressor_type": "rotary screw", "service_conditions": "poor inlet air"},
    ),
    Model(
        type="compressor_diaphragm",
        title="Rubber compressor diaphragm, in place of compressor_fluid_driver",
        source="Eq. 13-2",
        inputs=(*diaphragm.INPUTS, *drivers.SERVICE_INPUTS),
        base=diaphragm.BASE_RATE,
        factors=(
            diaphragm.axial_load,
            diaphragm.ozone,
            diaphragm.liquid_contaminants,
            diaphragm.temperature,
            drivers.diaphragm_service,
        ),
        limits=(
            "Needs strain, or else rod_force or shaft_power with the three dimensions and a hardness or modulus.",
            "Warns when the strain is outside 10 to 100 %, is worked out as above 75 %, or comes from rod_force.",
            "Warns when the centre plate is 5 % of the diameter or less, or the thickness 7.5 % of it or more.",
            "Warns when the hardness is outside 30 to 75, or the temperature is at or below −32 °F.",
            "Refuses a centre plate as large as the diaphragm.",
        ),
        modes=modes.DIAPHRAGM_MODES,
        mode_source="Table 13-1",
        example={"strain": "40 %", "ozone_level": "high", "temperature": "60 degC"},
    ),
    Model(
        type="compressor_casing",
        title="Compressor casing",
        source="Section 13.6",
        base=fixed_rate(0.010, "Section 13.6"),
        modes=modes.CASING_MODES,
        mode_source="Table 13-1",
    ),
)

"""Chapter 3: seals and gaskets."""

from __future__ import annotations

from itertools import product

from nswc11 import ageing
from nswc11.chapters.ch03_seals import contact, factors, fluid, modes, readings
from nswc11.common import DOWNSTREAM_PRESSURE, SPEED, UPSTREAM_PRESSURE
from nswc11.inputs import Choice, Flag, Number
from nswc11.model import Model, fixed_rate
from nswc11.trends import FALLS, RISES

FIBRE_NAMES = ("{}", "compressed {}", "aramid {}", "non-asbestos {}", "compressed non-asbestos {}")
MATERIAL_NAMES = {
    "natural_rubber": ("NR",),
    "ethylene_propylene": ("EPDM", "EPM", "EPR"),
    "neoprene": ("CR", "chloroprene"),
    "nitrile": ("NBR", "Buna-N", "nitrile rubber"),
    "polyacrylate": ("ACM",),
    "fluorosilicone": ("FVMQ", "fluorosilicon"),
    "fluorocarbon": ("FKM", "FPM", "Viton"),
    "silicone_rubber": ("VMQ", "silicone", "silicon rubber", "silicon rubbers"),
    "butyl_rubber": ("IIR", "butyl"),
    "urethane": ("PU", "AU", "TPU", "polyurethane"),
    "fluoroelastomer": ("fluoroelastomers",),
    "fluoroplastic": ("PTFE", "Teflon", "fluoroplastics"),
    "impregnated_poromeric": ("impregnated poromeric material",),
    "compressed_fibre": (
        *(name.format(fibre) for fibre in ("fibre", "fiber") for name in FIBRE_NAMES),
        "aramid",
        "CNAF",
        "gasket paper",
        "non-asbestos",
    ),
    "graphite": (
        "flexible graphite",
        "expanded graphite",
        "graphite laminate",
        "graphite foil",
        "spiral wound graphite",
    ),
    "cork": ("cork rubber",),
    "hydrogenated_nitrile": ("HNBR",),
    "perfluoroelastomer": ("FFKM", "Kalrez"),
}
FACE_CHOICES = (*factors.PV_LIMITS, *factors.NEAREST_FACES)
FACE_NAMES = {
    "carbon": ("C", "carbon graphite"),
    "ceramic": ("alumina",),
    "silicon_carbide": ("SiC",),
    "tungsten_carbide": ("WC", "TC"),
}
FACE_ALIASES = {
    joint.join(faces): name
    for name in FACE_CHOICES
    for pair in product(*((face, *FACE_NAMES.get(face, ())) for face in name.split("_vs_")))
    for faces in (pair, pair[::-1])
    for joint in (" / ", " on ", " vs ", " against ")
} | dict.fromkeys(("silicon carbide", "SiC"), "silicon_carbide_vs_silicon_carbide")

INNER_DIAMETER = Number("inner_diameter", "in", symbol="D_SL", above=0, trend=contact.ring_bore)
OUTER_DIAMETER = Number(
    "outer_diameter", "in", symbol="2 r_o", above=0, optional=True, trend=RISES, note="for Eq. 3-10 only"
)
FINISH = Number(
    "surface_finish",
    "microinch",
    symbol="f",
    above=0,
    suffixes=("RMS",),
    trend=RISES,
    note="RMS, of the harder mating surface",
)
MATERIAL = Choice(
    "material",
    (*factors.RATED_TEMPERATURES, *factors.NEAREST_MATERIALS),
    aliases={alias: name for name, aliases in MATERIAL_NAMES.items() for alias in aliases},
    optional=True,
    otherwise="rated_temperature",
    note="Table 3-5, or its nearest row; for any other material give rated_temperature",
)
BALANCED = Flag("balanced", symbol="k", default=False, note="k = 0.4 if true, else 1")
PRESSURES = (UPSTREAM_PRESSURE, DOWNSTREAM_PRESSURE)
SERVICE = (
    fluid.ALLOWABLE_LEAKAGE,
    fluid.FLUID_TEMPERATURE.but(symbol="T_O"),
    MATERIAL,
    Number("rated_temperature", "degF", symbol="T_R", optional=True, trend=FALLS, note="wins over material"),
    *fluid.VISCOSITY_INPUTS,
    *fluid.CONTAMINANT_INPUTS,
    fluid.SEAL_FLOW,
)
RING_CONTACT = (OUTER_DIAMETER, *contact.HARDNESS_INPUTS, contact.CONTACT_STRESS, contact.COMPRESSION_FORCE)
DESIGN_PV = (
    Choice(
        "face_materials",
        FACE_CHOICES,
        aliases=FACE_ALIASES,
        optional=True,
        note="takes the limit in Table 3-7, or in its nearest row, as the design PV",
    ),
    Number(
        "design_pv",
        "psi*ft/min",
        symbol="PV_DS",
        above=0,
        optional=True,
        trend=FALLS,
        note="wins over face_materials; with neither, C_PV = 1",
    ),
)

STATIC_RATE = fixed_rate(2.4, "Section 3.2.3")
SERVICE_FACTORS = (fluid.viscosity, factors.temperature, fluid.contaminants)

SERVICE_LIMITS = (
    fluid.VISCOSITY_LIMIT,
    "Warns when the temperature is above the rating, or C_N is under 0.01.",
    "Refuses a downstream pressure above the upstream pressure, unless that is a vacuum.",
)
CONTACT_LIMITS = ("Warns when C_H is left at 1 although the handbook's usual force gives more.", contact.HARDNESS_LIMIT)
RING_LIMIT = "Refuses an outer diameter that is not above the inner, and a compression_force that lets the joint open."
PV_LIMIT = "Warns when the seal's PV is zero or above its design PV."

HYDRAULIC_EXAMPLE = {
    "upstream_pressure": "207 bar",
    "allowable_leakage": "1 mL/min",
    "temperature": "60 °C",
    "fluid": "MIL-H-83282",
    "shore_hardness": 70,
    "contact_stress": "12 MPa",
}

MODELS = (
    Model(
        type="static_seal",
        title="Static seal, such as an O-ring",
        source="Eq. 3-7",
        inputs=(
            INNER_DIAMETER,
            *PRESSURES,
            FINISH.but(default=32.0, note="RMS, of the gland; 32 is usual with an elastomer"),
            *SERVICE,
            *RING_CONTACT,
            *ageing.SEAL_INPUTS,
        ),
        base=STATIC_RATE,
        factors=(
            factors.pressure,
            fluid.allowable_leakage,
            factors.ring_size,
            factors.ageing_ring_contact,
            factors.static_finish,
            *SERVICE_FACTORS,
        ),
        checks=(contact.check_diameters, contact.check_ageing),
        reviews=(contact.compare_contact_factors,),
        limits=(*CONTACT_LIMITS, *SERVICE_LIMITS, RING_LIMIT, ageing.SEAL_LIMIT),
        modes=modes.STATIC_MODES,
        mode_source="Table 3-1",
        example={"inner_diameter": "19.8 mm", "material": "NBR", **HYDRAULIC_EXAMPLE},
    ),
    Model(
        type="gasket",
        title="Flat gasket",
        source="Eq. 3-7",
        inputs=(
            Number("gasket_length", "in", symbol="L", above=0, trend=RISES, note="total length along the sealing line"),
            Number("gasket_width", "in", symbol="w", above=0, trend=contact.gasket_width, note="narrowest width"),
            *PRESSURES,
            FINISH,
            *SERVICE,
            *contact.HARDNESS_INPUTS,
            contact.CONTACT_STRESS,
            contact.COMPRESSION_FORCE.but(note="total clamp load; needs a hardness"),
            *ageing.SEAL_INPUTS,
        ),
        base=STATIC_RATE,
        factors=(
            factors.pressure,
            fluid.allowable_leakage,
            factors.gasket_size,
            factors.gasket_contact,
            factors.static_finish,
            *SERVICE_FACTORS,
        ),
        checks=(contact.check_ageing,),
        reviews=(contact.compare_contact_factors,),
        limits=(
            contact.HARDNESS_LIMIT,
            *SERVICE_LIMITS,
            "Warns when length over width is past 24, and refuses under 1.",
            ageing.SEAL_LIMIT,
        ),
        modes=modes.STATIC_MODES,
        mode_source="Table 3-1",
        example={
            "gasket_length": "280 mm",
            "gasket_width": "12 mm",
            "upstream_pressure": "0.5 bar",
            "allowable_leakage": "0.2 mL/min",
            "surface_finish": "0.8 µm",
            "temperature": "70 °C",
            "material": "NBR",
            "fluid": "SAE 30",
            "shore_hardness": 70,
            "compression_force": "38 kN",
        },
    ),
    Model(
        type="static_seal_leakage",
        title="Static seal, by its predicted leakage",
        source="Eq. 3-5",
        inputs=(
            INNER_DIAMETER.but(symbol="2 r_i"),
            OUTER_DIAMETER.but(optional=False, trend=FALLS, note=""),
            *PRESSURES,
            fluid.NONZERO_LEAKAGE,
            *contact.HARDNESS_INPUTS,
            contact.CONTACT_STRESS.but(note="needed, with a hardness, unless conductance is given"),
            FINISH.but(optional=True),
            Number("conductance", "in", symbol="H", above=0, optional=True, trend=RISES, note="wins over Eq. 3-4"),
            *fluid.VISCOSITY_INPUTS,
            fluid.FLUID_TEMPERATURE.but(optional=True, note="needed with fluid"),
            MATERIAL.but(note="only to say whether the default ageing data applies"),
            *ageing.SEAL_INPUTS,
        ),
        base=STATIC_RATE,
        factors=(factors.leakage,),
        checks=(contact.check_ageing,),
        limits=(
            contact.HARDNESS_LIMIT,
            fluid.VISCOSITY_LIMIT,
            "Warns when the predicted leakage is zero, or above the allowable leakage.",
            "Refuses a downstream pressure above the upstream, and an outer diameter that is not above the inner.",
            ageing.SEAL_LIMIT,
        ),
        notes=(
            "A static_seal_leakage (Eq. 3-5) has no term for contaminants or the material's temperature rating, "
            "so its rate is not interchangeable with that of static_seal.",
        ),
        modes=modes.STATIC_MODES,
        mode_source="Table 3-1",
        example={
            "inner_diameter": "8.6 mm",
            "outer_diameter": "17.8 mm",
            "surface_finish": "0.8 µm",
            **HYDRAULIC_EXAMPLE,
        },
    ),
    Model(
        type="dynamic_seal",
        title="Dynamic seal: rod, piston or lip",
        source="Eq. 3-14",
        inputs=(
            INNER_DIAMETER.but(reversal=readings.FASTER_SCORES_BETTER),
            *PRESSURES,
            FINISH,
            SPEED.but(symbol="V", optional=True, reversal=readings.FASTER_SCORES_BETTER, note="for a rotary seal"),
            Number(
                "sliding_speed",
                "ft/min",
                symbol="V",
                at_least=0,
                optional=True,
                trend=RISES,
                reversal=readings.FASTER_SCORES_BETTER,
                note="for a reciprocating or oscillating seal; speed is then ignored",
            ),
            *SERVICE,
            *RING_CONTACT,
            *DESIGN_PV,
            BALANCED,
        ),
        base=fixed_rate(22.8, "Section 3.3.3"),
        factors=(
            factors.when_slow(factors.pressure),
            fluid.allowable_leakage,
            factors.when_slow(factors.ring_size),
            factors.when_slow(factors.ring_contact),
            factors.moving_finish,
            *SERVICE_FACTORS,
            factors.dynamic_pv,
        ),
        checks=(contact.check_diameters, factors.check_dynamic_seal),
        reviews=(contact.compare_contact_factors,),
        limits=(
            "Warns when there is no speed, or the finish is rougher than 32 µin.",
            PV_LIMIT,
            *CONTACT_LIMITS,
            *SERVICE_LIMITS,
            RING_LIMIT,
        ),
        readings=(readings.FAST_SEAL,),
        modes=modes.DYNAMIC_MODES,
        mode_source="Tables 3-1, 3-2",
        example={
            "inner_diameter": "25 mm",
            "surface_finish": "0.3 µm",
            "sliding_speed": "0.2 m/s",
            "material": "NBR",
            **HYDRAULIC_EXAMPLE,
        },
    ),
    Model(
        type="mechanical_seal",
        title="Mechanical face seal",
        source="Eq. 3-16",
        inputs=(
            FINISH.but(note="RMS, of the seal face"),
            *SERVICE,
            *DESIGN_PV,
            INNER_DIAMETER.but(symbol="d", optional=True, note="seal size; needed with a design PV"),
            SPEED.but(symbol="V", optional=True, note="needed with a design PV"),
            UPSTREAM_PRESSURE.but(optional=True, note="in the seal chamber; needed with a design PV"),
            DOWNSTREAM_PRESSURE,
            BALANCED.but(default=True),
        ),
        base=fixed_rate(22.8, "Section 3.4.2"),
        factors=(fluid.allowable_leakage, factors.moving_finish, *SERVICE_FACTORS, factors.face_pv),
        checks=(factors.check_pressures, factors.check_mechanical_seal),
        limits=("Warns when the seal is below both 800 rpm and 600 ft/min.", PV_LIMIT, *SERVICE_LIMITS),
        modes=modes.MECHANICAL_MODES,
        mode_source="Tables 3-1, 3-2",
        example={
            "inner_diameter": "45 mm",
            "speed": "2900 rpm",
            "upstream_pressure": "6 bar",
            "face_materials": "carbon vs ceramic",
            "surface_finish": "0.1 µm",
            "allowable_leakage": "1 mL/min",
            "temperature": "40 °C",
            "material": "EPDM",
            "fluid": "water",
        },
    ),
)

"""Spring materials, and the inputs that name or replace them."""

from __future__ import annotations

from typing import NamedTuple

from nswc11.calculation import Calc
from nswc11.chapters.ch04_springs.readings import EQUATIONS_NOT_COLUMNS, MERGED_MATERIALS
from nswc11.inputs import Choice, Number
from nswc11.trends import FALLS, RISES


class Material(NamedTuple):
    """psi."""

    shear_modulus: float
    elastic_modulus: float
    tensile_strength: float | None


# Tables 4-2 and 4-3.
# fmt: off
MATERIALS = {
    "music_wire":          Material(11.8e6, 29.0e6, 295e3),
    "hard_drawn_steel":    Material(11.5e6, 28.5e6, 216e3),
    "spring_temper_steel": Material(11.5e6, 28.5e6, 245e3),
    "chrome_silicon":      Material(11.2e6, 29.0e6, 268e3),
    "chrome_steel":        Material(11.2e6, 29.0e6, None),
    "silicon_manganese":   Material(10.8e6, 29.0e6, None),
    "stainless_302":       Material(10.0e6, 28.0e6, 227e3),
    "stainless_304":       Material(10.0e6, 28.0e6, 227e3),
    "stainless_316":       Material(10.0e6, 28.0e6, None),
    "stainless_17_7_ph":   Material(10.5e6, 29.5e6, 210e3),
    "stainless_420":       Material(11.0e6, 29.0e6, None),
    "stainless_431":       Material(11.4e6, 29.5e6, None),
    "spring_brass":        Material( 5.0e6, 15.0e6, 110e3),
    "phosphor_bronze":     Material( 6.0e6, 15.0e6, 125e3),
    "beryllium_copper":    Material( 7.0e6, 17.0e6, 190e3),
    "inconel_600":         Material(10.5e6, 31.0e6, 158e3),
    "monel_400":           Material( 9.5e6, 26.0e6, 145e3),
    "monel_k500":          Material( 9.5e6, 26.0e6, 175e3),
}
# fmt: on

# Cells that neither table prints for that material, and that R4.1 takes from a like one.
BORROWED = {
    "spring_temper_steel": ("shear_modulus", "elastic_modulus"),
    "chrome_silicon": ("shear_modulus", "elastic_modulus"),
    "stainless_304": ("tensile_strength",),
}

ALIASES = {
    "piano wire": "music_wire",
    "ASTM A228": "music_wire",
    "hard drawn": "hard_drawn_steel",
    "ASTM A227": "hard_drawn_steel",
    "ASTM A401": "chrome_silicon",
    "18-8": "stainless_302",
    "17-7": "stainless_17_7_ph",
    "brass": "spring_brass",
    "copper beryllium": "beryllium_copper",
    "BeCu": "beryllium_copper",
} | {
    spelling.format(name.removeprefix("stainless_")): name
    for name in MATERIALS
    if name.startswith("stainless_")
    for spelling in ("{}", "{} SS", "SS {}", "AISI {}", "{} stainless", "{} stainless steel", "stainless steel {}")
}

MATERIAL = Choice(
    "material",
    MATERIALS,
    optional=True,
    aliases=ALIASES,
    otherwise="its modulus and tensile_strength",
    note="Tables 4-2, 4-3; needed unless its properties are given",
)
STIFFNESS = "It changes the spring’s stiffness too."
SHEAR_MODULUS = Number(
    "shear_modulus",
    "psi",
    symbol="G_M",
    optional=True,
    above=0,
    trend=RISES,
    caveat=STIFFNESS,
    note="wins over material",
)
ELASTIC_MODULUS = SHEAR_MODULUS.but(name="elastic_modulus", symbol="E_M")
TENSILE_STRENGTH = SHEAR_MODULUS.but(name="tensile_strength", symbol="T_S", trend=FALLS, caveat="")


def modulus_for_factor(c: Calc, name: str) -> float:
    """A modulus for C_G or C_E, whose printed columns R4.2 sets aside."""
    if not c.has(name):
        c.rely_on(EQUATIONS_NOT_COLUMNS)
    return property_of(c, name)


def property_of(c: Calc, name: str) -> float:
    """A field of Material: as given, or else from the tables."""
    if not c.has(name):
        c.need("material", why="unless its modulus and tensile_strength are given")
        material = c.choice("material")
        tabulated: float | None = getattr(MATERIALS[material], name)
        if tabulated is not None:
            if name in BORROWED.get(material, ()):
                c.rely_on(MERGED_MATERIALS)
            return tabulated
        c.need(name, why=f"because Table 4-3 has none for {material}")
    return c[name]

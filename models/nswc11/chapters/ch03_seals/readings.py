"""Where chapter 3 is not taken as printed."""

from nswc11.model import Reading
from nswc11.trends import reversal

FORCE_RULE = Reading(
    "R3.1",
    "Section 3.2.3.4",
    printed="The compressing force is normally 2.5 × M.",
    used="C_H = 1 unless contact_stress or compression_force is given. The rule's result is shown beside the rate.",
    why="The rule turns psi into lbf, so M/C follows the ring's area and not its hardness. "
    "It takes an ordinary O-ring from 2.41 to 0.00016 failures per million hours.",
    sure="judgement",
    conditional=True,
)
HARDNESS_CURVE = Reading(
    "R3.2",
    "Figures 3.3 and 3.4",
    printed="Young's modulus is read from a graph, with no equation.",
    used="M = 925 × 10^(0.7 × (z(H/100) − z(0.70))) psi, where H is Shore A and z the inverse normal distribution.",
    why="925 psi at 70 Shore A is a published calculator's reading of Figure 3.4. The shape follows the IRHD scale; "
    "its slope has not been checked against the figure or ISO 48. Give elastic_modulus where it is known.",
    sure="judgement",
    conditional=True,
)
STRESS_FROM_FORCE = Reading(
    "R3.3",
    "Eq. 3-9 and 3-10",
    printed="The third term of Eq. 3-10 has no π, and a gasket's contact area is not defined.",
    used="Eq. 3-10 as printed, with the pressures as entered. A gasket's area is length × width.",
    why="It reproduces a published calculator's 15,749 psi.",
    sure="likely",
    conditional=True,
)
VISCOSITY_TABLE = Reading(
    "R3.4",
    "Table 3-3",
    printed="Cells 50 °F apart. MIL-H-83282 falls from 4.063 at 250 °F to 0.6114 and 0.7766.",
    used="Linear between cells, and the nearest cell outside a row. MIL-H-83282 ends at 250 °F. "
    "SAE 20 at 300 °F is kept, though it repeats the cell of SAE 30.",
    why="The last two cells would have the oil thicken with heat.",
    sure="likely",
    conditional=True,
)
KINEMATIC = Reading(
    "R3.5",
    "Section 3.2.3.5",
    printed="Dynamic viscosity is kinematic viscosity times specific gravity, with no units.",
    used="cSt × specific gravity = cP, and 1 cP = 2.417296e-9 lbf·min/in².",
    why="The units' definitions.",
    sure="certain",
    conditional=True,
)
NO_CONTAMINANTS = Reading(
    "R3.6",
    "Table 3-4",
    printed="No case without an upstream source of particles.",
    used="C_N = 1 without contaminant_source. With one it is as printed, and often well below 1.",
    why="Missing data leaves the rate unchanged, and the table has no floor. So naming a source often lowers the rate.",
    sure="likely",
)
RATINGS_TABLE = Reading(
    "R3.7",
    "Figure 3.16",
    printed="Rated temperatures are in Table 3-6.",
    used="Table 3-5, with its spelling corrected. Above the rating C_T goes on rising.",
    why="Section 3.2.3.6 cites Table 3-5; Table 3-6 holds friction coefficients.",
    sure="certain",
)
FAST_SEAL = Reading(
    "R3.8",
    "Sections 3.3.3 and 3.3.3.3",
    printed="The model changes at 800 rpm or 600 ft/min, but C_PV is also said to start at 5 in/s.",
    used="A seal is fast from 800 rpm or 600 ft/min, whichever comes first: C_P = C_DL = C_H = 1 and C_PV applies. "
    "Otherwise C_PV = 1. With sliding_speed, speed is ignored.",
    why="The list under Eq. 3-14 says so, and 5 in/s would count the pressure twice.",
    sure="likely",
)
LINEAR_PV = Reading(
    "R3.9",
    "Eq. 3-13",
    printed="The form for a speed in ft/min keeps π d / 12.",
    used="PV = pressure difference × surface speed × k.",
    why="π d / 12 only turns rpm into ft/min.",
    sure="certain",
    conditional=True,
)
DESIGN_PV = Reading(
    "R3.10",
    "Section 3.3.3.3",
    printed="The design PV comes from the maker.",
    used="design_pv, or else the limit in Table 3-7, or else C_PV = 1.",
    why="The factor applies only where a design value is known. The 50,000 and 500,000 of the prose are not used.",
    sure="judgement",
    conditional=True,
)
LEAKAGE_PRESSURES = Reading(
    "R3.11",
    "Eq. 3-5 and Section 1.4.3",
    printed="The equation divides by P_2, and Section 1.4.3 gives the rate per million cycles.",
    used="P_2 is at least 14.7 psi, and P_1 is P_2 plus the pressure difference. The rate is per million hours.",
    why="A vented seal would divide by zero. Table 1-1 is unaffected, and Eq. 3-1 is per hour.",
    sure="likely",
)
PRINTED_CONDUCTANCE = Reading(
    "R3.12",
    "Table 1-1",
    printed="H = 1.02e-4 in and a rate of 1.20, with M = 500 psi and C = 910 psi.",
    used="Eq. 3-4, which gives 1.002e-4 in and 1.141 for that seal. Its printed H, as conductance, gives 1.203.",
    why="The table's figures follow from 500 / 900, not 500 / 910.",
    sure="certain",
    conditional=True,
)
GASKET_WIDTH = Reading(
    "R3.13",
    "Section 3.2.3.3",
    printed="w is a perimeter.",
    used="w is the gasket's narrowest width.",
    why="Figure 3.13 and Eq. 3-3 say so.",
    sure="certain",
)
ISO_OILS = Reading(
    "R3.14",
    "Table 3-3",
    printed="No row for an oil of an ISO viscosity grade.",
    used="C_nu comes from the oil's viscosity at its temperature, by Walther's equation between the grade at 40 °C and "
    "a typical mineral oil's figure at 100 °C. The specific gravity is 0.87.",
    why="The table's cells are themselves 2e-8 over the viscosity. For a synthetic or multigrade oil, give its own.",
    sure="judgement",
    conditional=True,
)
VACUUM = Reading(
    "R3.15",
    "Figure 3.10 and Table 3-3",
    printed="Nothing for a vacuum.",
    used="A negative upstream_pressure is a vacuum, and the size of the difference counts. The fluid vacuum is air.",
    why="The higher pressure is then outside, and what leaks in is air.",
    sure="judgement",
    conditional=True,
)
OTHER_MATERIALS = Reading(
    "R3.16",
    "Table 3-5",
    printed="No row for fibre, graphite or cork gaskets, or for HNBR and FFKM.",
    used="The row nearest to the material's usual rating: fluorosilicone for compressed fibre, fluoroplastic for "
    "graphite, nitrile for cork, polyacrylate for HNBR and fluoroelastomer for FFKM.",
    why="The row gives only the rated temperature. For graphite above 500 °F, give rated_temperature.",
    sure="judgement",
    conditional=True,
)
OTHER_FACES = Reading(
    "R3.17",
    "Table 3-7",
    printed="No row for silicon carbide, or for two hard faces.",
    used="The row for carbon on ceramic, which is the lowest.",
    why="Its 543,000 is nearest to the 500,000 that Section 3.3.2 gives silicon carbide.",
    sure="judgement",
    conditional=True,
)
FASTER_SCORES_BETTER = reversal(
    "R3.18",
    "Eq. 3-14",
    printed="At 800 rpm or 600 ft/min the handbook changes a seal's model, so a faster seal can score better.",
    why="Speed only adds heat and wear. The step comes from dropping C_P, C_DL and C_H for C_PV.",
)
SMALLER_SCORES_BETTER = reversal(
    "R3.19",
    "Tables 3-4 and 6-5",
    printed="C_N rises with rated flow, so a smaller valve or seal in the same circuit scores better.",
    why="A part with a lower rating meets the same dirt, and works harder.",
)
HOT_GAS_SCORES_BETTER = reversal(
    "R3.20",
    "Tables 3-3 and 6-6",
    printed="A gas thickens with heat, so C_nu falls and a hotter seal or valve scores better.",
    why="Heat ages the part by far more than the thicker gas helps it.",
)

"""Where chapter 4 is read otherwise than it is printed."""

from nswc11.model import Reading
from nswc11.trends import reversal

MERGED_MATERIALS = Reading(
    "R4.1",
    "Tables 4-2, 4-3",
    printed="The tables of moduli and of strength list different materials.",
    used="One list. Spring temper steel takes hard drawn steel's moduli, chrome silicon takes chrome steel's, "
    "and stainless 304 takes the strength of 18-8.",
    why="Table 1-1 pairs a strength of 245e3 psi with G = 11.5e6 psi.",
    sure="judgement",
    conditional=True,
)
EQUATIONS_NOT_COLUMNS = Reading(
    "R4.2",
    "Table 4-2",
    printed="C_E is 0.98 for stainless 302, 1.04 for 17-7 PH and 1.09 for Inconel. C_G is 0.67 for stainless 302.",
    used="The equations under the tables, never their factor columns: 0.948, 1.109, 1.287 and 0.658.",
    why="Those three C_E cells are the ratio left uncubed.",
    sure="certain",
    conditional=True,
)
WAHL_CONSTANT = Reading(
    "R4.3",
    "Figure 4.14",
    printed="K_W has 0.616, where Eq. 4-4 has 0.615.",
    used="0.615.",
    why="It is Wahl's formula.",
    sure="certain",
)
TORSION_FIGURES = Reading(
    "R4.4",
    "Eq. 4-12",
    printed="C_L cites Figure 4.13, and Eq. 4-8 defines D_C after deflection.",
    used="Figure 4.15, with θ in revolutions. C_DC takes the unloaded mean diameter.",
    why="Eq. 4-10 then gives 190e3 psi at the reference values, so that Eq. 4-11 and 4-12 agree.",
    sure="likely",
)
PER_HOUR = Reading(
    "R4.5",
    "Figure 4.20",
    printed="CR is in cycles a minute, and Eq. 6-1 quotes springs per operation.",
    used="CR = operations_per_hour / 60, and a static spring gets 0.1. The rate is not multiplied by the cycles again.",
    why="Every rate in chapter 4 is per hour.",
    sure="certain",
)
TWO_FORMS = Reading(
    "R4.6",
    "Eq. 4-5, 4-6",
    printed="Two equations for one spring, with the same base rate of 23.8.",
    used="Each as printed: compression_spring_stress is Eq. 4-5. Eq. 4-6 is 10.72 × C_CS × C_R × C_M times as large.",
    why="Eq. 4-6 equals its base rate at a stress ratio of 86.2/190, and Eq. 4-5 at 1. Table 1-1's 1.04 is Eq. 4-5.",
    sure="certain",
)
FACTOR_FORM = Reading(
    "R4.7",
    "Sections 4.4.4 to 4.4.8",
    printed="Eq. 4-11, the stress form, stands beside the factor form of each washer and flat spring.",
    used="The factor form gives the rate. Stress is only reported.",
    why="The two disagree: Eq. 4-11 is 1.6 times lower for a curved washer or a beam, and 100 times for a cantilever.",
    sure="likely",
)
WAVES_AS_PRINTED = Reading(
    "R4.8",
    "Table 4-4",
    printed="C_NW = (5 / NW)² falls with more waves, which score better although the stress of Eq. 4-15 rises.",
    used="As printed, with C_D from the outside diameter.",
    why="The table and its equation agree with each other.",
    sure="likely",
)
DIAMETER_RATIO = Reading(
    "R4.9",
    "Eq. 4-17, Figure 4.19",
    printed="R cites Figure 4.17, and Poisson's ratio has no value.",
    used="R = OD / ID, as in Figure 4.19, and μ = 0.3 unless given. In C_S only the first bracket is cubed.",
    why="C_S then runs from 0.16 at R = 1.1 to 3.2 at R = 5.1, as in a published calculator of this model.",
    sure="likely",
)
NOT_THE_HANDBOOKS = Reading(
    "R4.10",
    "Chapter 4",
    printed="No such curve or factors, though a published screening calculator credits them to the handbook.",
    used="That calculator's approximation, for screening only. Its minimum load affects nothing and is left out.",
    why="For the spring of Table 1-1 it gives 0.00126 FPMH against Eq. 4-6's 1.11, and at 300 cycles a minute 59 "
    "against 11.1.",
    sure="certain",
)
DISC_STRESS = Reading(
    "R4.11",
    "Eq. 4-17",
    printed="A disc spring's stress, with no limit for it.",
    used="It is reported. Overstress is judged by the Almen-László stress at the middle of the upper face, σ_OM.",
    why="Standard discs are sized so that σ_OM stays within the tensile strength. At their usual 75 % deflection "
    "many are above it by Eq. 4-17.",
    sure="judgement",
    conditional=True,
)
LARGER_BORE_SCORES_BETTER = reversal(
    "R4.12",
    "Figure 4.19",
    printed="C_S falls as a disc spring's bore grows, so a narrower ring scores better.",
    why="At one deflection a narrower ring is stiffer and more highly stressed.",
)

"""Industrial oils by ISO 3448 viscosity grade, which the handbook's tables lack."""

from __future__ import annotations

import math

from nswc11.calculation import Calc
from nswc11.common import celsius

# A grade is the viscosity at 40 °C. Beside it is that at 100 °C, by our judgement of a mineral oil whose viscosity
# index is near 100; both in cSt.
# fmt: off
_AT_100 = {
    10: 2.7, 15: 3.4, 22: 4.3, 32: 5.4, 46: 6.8, 68: 8.7, 100: 11.4, 150: 15.0, 220: 19.4, 320: 24.5, 460: 31.0,
    680: 40.0, 1000: 52.0,
}
# fmt: on
GRADES = {f"iso_vg_{grade}": grade for grade in _AT_100}
ALIASES = {
    " ".join(words).strip(): name
    for name, grade in GRADES.items()
    for mark in ("ISO VG", "ISO", "VG", "HL", "HLP", "HM", "AW", "CLP")
    for oil in ("", "oil", "hydraulic oil", "gear oil", "mineral oil", "turbine oil", "compressor oil", "lube oil")
    for words in ((mark, str(grade), oil), (oil, mark, str(grade)))
}
SPECIFIC_GRAVITY = 0.87
COLDEST, HOTTEST = -20.0, 150.0  # °C


def centistokes(grade: int, degrees: float) -> float:
    """Kinematic viscosity at a temperature in °C. By Walther's equation, ln ln(cSt + 0.7) is straight in ln(kelvin).

    >>> round(centistokes(46, 40), 1), round(centistokes(46, 100), 1)
    (46.0, 6.8)
    """
    at_40, at_100 = (math.log(math.log(viscosity + 0.7)) for viscosity in (grade, _AT_100[grade]))
    along = math.log((degrees + 273.15) / 313.15) / math.log(373.15 / 313.15)
    return math.exp(math.exp(at_40 + (at_100 - at_40) * along)) - 0.7


def viscosity_at(c: Calc, temperature: str) -> float:
    """That of the part's fluid, in cSt, at the temperature input of that name."""
    degrees = celsius(c[temperature])
    held = min(max(degrees, COLDEST), HOTTEST)
    if held != degrees:
        text = f"{temperature} is outside −20 to 150 °C, so the oil is rated at the nearer end. Give its viscosity."
        c.warn(text, f"{degrees:.4g} °C", at=temperature)
    return centistokes(GRADES[c.choice("fluid")], held)

"""The failure-rate models of NSWC-11, the Handbook of Reliability Prediction Procedures for Mechanical Equipment.

``predict`` rates one part and ``models`` lists the catalogue. The other names declare a model of one's own.
"""

from nswc11.calculation import Calc, InputError
from nswc11.catalogue import models, predict
from nswc11.inputs import Choice, Flag, Number
from nswc11.model import Model, base_rate, factor, fixed_rate
from nswc11.modes import Mode
from nswc11.prediction import Prediction

__all__ = [
    "Calc",
    "Choice",
    "Flag",
    "InputError",
    "Mode",
    "Model",
    "Number",
    "Prediction",
    "base_rate",
    "factor",
    "fixed_rate",
    "models",
    "predict",
]

import math

import pytest
import yaml

import fmeca
from tests.support import SAMPLES, said

PUMPS = SAMPLES / "duty_standby_pumps.yaml"


def test_the_pump_skid_meets_its_requirements_with_exact_figures():
    analysis = fmeca.analyze(PUMPS)
    assert list(analysis.requirements["verdict"]) == ["met"] * 5
    assert (said(analysis), analysis.incomplete.empty, analysis.redundancy["exact"].all()) == ([], True, True)
    assert analysis.system.operational_availability < analysis.system.availability < 1


def test_without_repair_it_has_the_closed_form_reliability():
    source = yaml.safe_load(PUMPS.read_text(encoding="utf-8"))
    source["project"]["repair_in_mission"] = False
    analysis = fmeca.analyze(source)
    unit = analysis.items.set_index("path")["unit_fpmh"] * 720e-6
    modes = analysis.modes[analysis.modes["item"].str.startswith("CWS/TRAIN")]
    bursts = modes["fpmh"][modes["single_point_cause"] == "not covered by redundancy"].sum() * 720e-6
    train = unit["CWS/TRAIN"] - unit["CWS/TRAIN/STRAINER"] - bursts / 1.05
    trains = math.exp(-train) * (1 + 0.99 * -math.expm1(-0.05 * 0.95 * train) / 0.05)
    transmitter, mains, battery = math.exp(-unit["CWS/PT"]), unit["CWS/POWER/MAINS"], unit["CWS/POWER/BATT"]
    power = math.exp(-0.02 * mains) * (1 - math.expm1(-0.98 * mains) * math.expm1(-0.98 * battery))
    rest = unit[["CWS/CTRL", "CWS/HDR", "CWS/POWER/DIODES", "CWS/TRAIN/STRAINER"]].sum() + bursts + 25e-6 * 48
    expected = trains * (3 * transmitter**2 - 2 * transmitter**3) * power * math.exp(-rest)
    assert analysis.system.mission_reliability == pytest.approx(expected, rel=1e-12)

import math

import openpyxl
import pytest

import fmeca
from tests.rma.test_dependence import pair, q, train
from tests.rma.test_redundancy import PHASES, close, group
from tests.support import bom, part
from tests.workbooks import Analyst, needs_libreoffice, run, through_libreoffice


@needs_libreoffice
def test_the_formulas_agree_with_the_engine_on_spares_and_shared_items(tmp_path):
    turns = group(1, 100, 700, 40, standby=True)
    turns["children"][0]["phases"] = {"back": {"duty_cycle": 0}}
    turns["children"][1]["phases"] = {"back": {"inputs": {"fpmh": 900}}}
    trains = train("T", 10, S=100) | {"quantity": 3, "required": 1, "standby": True, "dormant_ratio": 0.1}
    _, path = run(bom(turns, trains, part("S", 100, shared="S"), project=PHASES, severity="II"), tmp_path)
    with Analyst(path, save_as=tmp_path / "blank.xlsx") as analyst:
        cells = [(s.title, c.coordinate) for s in analyst.book for row in s.rows for c in row if c.data_type == "f"]
    (recalculated,) = through_libreoffice([tmp_path / "blank.xlsx"], tmp_path / "out")
    stored, fresh = (openpyxl.load_workbook(each, data_only=True) for each in (path, recalculated))
    assert len(cells) > 50
    assert {cell: fresh[cell[0]][cell[1]].value for cell in cells} == pytest.approx(
        {cell: stored[cell[0]][cell[1]].value for cell in cells}
    )


def test_an_analysts_entries_reach_the_figures(tmp_path):
    source = bom(pair(), pair() | {"id": "Q"}, time_to_repair=0)
    _, path = run(source, tmp_path)
    with Analyst(path) as analyst:
        analyst.type("S/P:failure-to-function", "Redundancy covers", "no")
        analyst.type("S/Q:failure-to-function", "Test interval [h]", 1000)
    system = fmeca.analyze(source, edits=path).system
    assert (system.fpmh, system.mission_reliability) == close((400, math.exp(-0.2) * (1 - q(0.1) ** 2)))
    assert system.availability == close(2 * q(0.1) / 0.1 - q(0.2) / 0.2)

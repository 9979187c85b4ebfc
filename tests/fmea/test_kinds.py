"""An existing FMEA, a BOM and a report of ours are never taken for one another."""

import pytest

import fmeca
from fmeca.writers.formats import write_reports
from tests.fmea.sheets import analysed, listed, warned, workbook
from tests.support import SAMPLES, bom, errors, part, said

FMEA = "Item|Failure mode|Effect|Severity\nRam|Jams|Stops|7"


def is_fmea(analysis):
    return any("Read as an existing FMEA" in text for text in said(analysis, "note"))


@pytest.mark.parametrize(
    "sheets",
    [
        {"A": "Name|Type|FPMH|Failure mode|End effect\nRam|given_rate|3|Jams|Stops"},
        {"A": "Level|Name|Qty|Failure mode|End effect\n0|Lift|1\n1|Ram|2|Jams|Stops"},
        {"A": "Name|Qty|Failure mode|Severity\nRam|1|Jams|II\nRod|1\nNut|4"},
        {"A": "Name|Qty|Severity|End effect|Mode\nRam|1|II|Stops|Manual\nRod|1|II|Stops|Auto"},
        {"A": "Name|Qty\nImpact driver|1\nFailure mode label|1\nFault|2"},
        {"Parts": "Name\nRam", "Modes": "Item|Mode|End effect|Severity\nRam|Jams|Stops|2"},
    ],
)
def test_a_bom_stays_one(tmp_path, sheets):
    assert not is_fmea(analysed(tmp_path, sheets=sheets))


@pytest.mark.parametrize(
    "sheets",
    [
        {"FMEA": FMEA, "Scale": "Level|Description\n1|No harm\n2|Harm"},
        {"Project": "Name|Lift\nRevision|A", "Failure modes": FMEA, "Team": "Name|Role\nJo|Design"},
        {"A": "Part number|Item|Qty|Failure mode|Effect\n40-1|Ram|2|Jams|Stops"},
        {"FMECA": "Mode ID|Item|Failure mode|Local effect|Next higher effect|End effect\n1|Ram|Jams|A|B|C"},
    ],
)
def test_an_fmea_is_one(tmp_path, sheets):
    assert list(analysed(tmp_path, sheets=sheets).modes["mode"]) == ["Jams"]


def test_an_fmea_beside_a_bom_is_named_and_can_be_laid_over_it(tmp_path):
    path = workbook(tmp_path, FMEA, Parts="Name|Qty|FPMH\nRam|2|3\nRod|1|1")
    assert warned(fmeca.analyze(path), "name this file with --edits")
    assert listed(fmeca.analyze(path, edits=path), "fpmh", "severity_rank")[0] == ("Ram", "Jams", 6, 7)
    assert is_fmea(fmeca.analyze(path, sheet="FMEA"))


def test_our_reports_are_refused(tmp_path):
    for path in write_reports(fmeca.analyze(bom(part("Ram", 3)), forms="mil_1629a"), tmp_path, "x", ("xlsx", "csv")):
        assert "an FMECA report, not a BOM" in errors(path)[0].text


def test_our_table_form_is_no_fmea_to_lay_over():
    source = next(SAMPLES.glob("*.xlsx"))
    assert "Give one that fmeca wrote" in errors(source, edits=source)[0].text

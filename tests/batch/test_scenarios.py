"""A winding's rate is 40 × 2^((T − 40 °C) / 10)."""

import json

import pytest

import fmeca
from tests.support import command, saved

BOM = """
x-fan: &fan
  - {id: W, type: motor_winding, inputs: {motor_type: ac_polyphase, winding_life: 25000 h}}
system:
  id: S
  conditions: {ambient_temperature: 40 degC}
  children: [{id: A, children: *fan}, {id: B, children: *fan}]
"""
TABLE = """
Scenario,Ambient temperature [degC],S/A: quantity,A/W: winding_life,mission_time,Remarks
As drawn,,,,,the BOM itself
Desert,50,,,20 h,
Three fans,86 degF,2,12500 h,,
"""
LISTED = """
scenarios:
  - {name: As drawn}
  - {name: Desert, ambient_temperature: 50 degC, mission_time: 20 h}
  - {name: Three fans, ambient_temperature: 86 degF, "S/A: quantity": 2, "A/W: winding_life": 12500 h}
"""


@pytest.mark.parametrize(("text", "name"), [(TABLE, "cases.csv"), (LISTED, "cases.yaml")])
def test_each_scenario_changes_only_what_it_names(tmp_path, text, name):
    saved(tmp_path, BOM)
    index = fmeca.run_batch(tmp_path, tmp_path / "out", formats=["json"], scenarios=saved(tmp_path, text, name))
    assert index["name"].tolist() == ["bom-As drawn", "bom-Desert", "bom-Three fans"]
    assert index["fpmh"].tolist() == pytest.approx([80, 160, 2 * 40 + 20])
    assert index["mission_hours"].tolist() == [1000, 20, 1000]
    assert index["title"][1] == "S: Desert"


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Scenario,ambient_temprature\nHot,50 C", 'cell B2: "ambient_temprature" is nothing that a scenario can set'),
        ("Scenario,quantity\nA,1\nA,2", 'Two scenarios are named "A"'),
        ("Case,quantity\nA,1", "There are no scenarios"),
        ("Scenario,S/C: quantity\nA,1", 'cell B2: The BOM has no item "S/C"'),
        ("Scenario,ambient_temperature\nA,50", "cases.csv, cell B2 (S/A/W): ambient_temperature"),
    ],
)
def test_errors_name_the_scenarios_cell(tmp_path, table, words):
    result = command("run", saved(tmp_path, BOM), "--scenarios", saved(tmp_path, table, "cases.csv"), "-o", tmp_path)
    assert result.exit_code == 1
    assert words in result.stderr


@pytest.mark.parametrize(
    ("typed", "days"), [("1-1/2", 1.5), ("½", 0.5), ("2x10^3", 2000), ("10^3", 1000), ("12 h", 0.5)]
)
def test_a_bare_number_in_any_notation_takes_its_columns_unit(tmp_path, typed, days):
    boms = tmp_path / "boms"
    boms.mkdir()
    saved(boms, f"Name,MTBF [days]\nFan,{typed}", "bom.csv")
    cases = saved(tmp_path, f"Scenario,mission_time [days]\nA,{typed}", "cases.csv")
    index = fmeca.run_batch(boms, tmp_path / "out", formats=["json"], scenarios=cases)
    assert index["mission_hours"].tolist() == pytest.approx([24 * days])
    assert index["fpmh"].tolist() == pytest.approx([1e6 / (24 * days)])


def test_a_scenarios_numbers_are_read_by_its_files_decimal_mark(tmp_path):
    table = 'Scenario,S/A: quantity,S/B: quantity\nA,"0,5",1.250'
    result = command("run", saved(tmp_path, BOM), "--scenarios", saved(tmp_path, table, "cases.csv"), "-o", tmp_path)
    assert "cell C2" in result.stderr
    assert "thousands or decimals" in result.stderr


def test_a_scenario_keeps_its_readers_warnings(tmp_path):
    (tmp_path / "cases.csv").write_bytes(
        "Scenario;Ambient temperature (°C);mission_time\nWüste;50;1:30".encode("cp1252")
    )
    options = ("--scenarios", tmp_path / "cases.csv", "--format", "json", "-o", tmp_path / "out")
    assert command("run", saved(tmp_path, BOM), *options).exit_code == 0
    result = json.loads(next((tmp_path / "out").glob("bom-*.json")).read_text(encoding="utf-8"))
    assert "Windows-1252" in str(result["messages"])
    assert (result["system"]["fpmh"], result["system"]["mission_hours"]) == pytest.approx((160, 1.5))

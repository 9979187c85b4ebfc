import pytest

import fmeca
from tests.support import analysed, bom, errors, items, modes, part, said, saved

WINDING = {"id": "W", "type": "motor_winding", "inputs": {"motor_type": "dc", "ambient_temperature": "40 degC"}}
RATE = {"set_type": "given_rate", "inputs": {"fpmh": 2}}


def statuses(analysis):
    return {path[2:]: item["status"] for path, item in items(analysis).items() if item["status"] != "assembly"}


@pytest.mark.parametrize(
    "selector",
    [
        {"family": "fastener"},
        {"name_like": "*SCREW m?x*"},
        {"part_number_like": "f-*"},
        {"column_like": "material group = std*"},
    ],
)
def test_all_screws_are_negligible_in_one_line(selector):
    screw = {"id": "A", "name": "Hex screw M6x20", "part_number": "F-1", "data": {"Material group": "STD parts"}}
    pump = {"id": "B", "name": "Screw pump", "part_number": "P-F-1", "data": {"Material group": "Bought"}}
    analysis = analysed(screw, pump, effects=[{**selector, "negligible": "Lightly loaded"}])
    assert statuses(analysis) == {"A": "negligible", "B": "unrated"}
    assert not any("rule" in text for text in said(analysis))


def test_a_rule_types_only_parts_that_say_nothing_themselves():
    group = {"id": "G", "children": [{"id": "A", "quantity": 3}]}
    left_out = {"id": "N", "negligible": "Trim", "children": [{"id": "A"}]}
    analysis = analysed(group, part("B", 5), {"id": "C", "negligible": "Label"}, left_out, effects=[RATE])
    assert statuses(analysis) == {"G/A": "rated", "B": "rated", "C": "negligible", "N/A": "negligible"}
    assert analysis.system.fpmh == 3 * 2 + 5


def test_the_nearest_and_then_the_narrowest_rule_sets_a_part():
    narrow = {"name_like": "B", "negligible": "Trim"}
    near = {"id": "G", "effects": [{"set_type": "given_rate", "inputs": {"fit": 7000}}], "children": [{"id": "B"}]}
    analysis = analysed({"id": "A"}, {"id": "B"}, near, effects=[narrow, RATE])
    assert {path: item["own_fpmh"] for path, item in items(analysis).items()} == {
        "S": None,
        "S/G": None,
        "S/A": 2,
        "S/B": 0,
        "S/G/B": 7,
    }


def test_a_rule_that_names_a_type_may_leave_it_out():
    assert statuses(analysed(WINDING, effects=[{"type": "motor_winding", "negligible": "Spare"}])) == {
        "W": "negligible"
    }


def test_a_rules_inputs_fill_gaps_and_its_faults_are_located_at_the_rule(tmp_path):
    text = """
        system:
          effects:
            - {type: motor_winding, inputs: {motor_type: %s, ambient_temperature: 90 degC}}
          children:
            - {id: W, type: motor_winding, inputs: {ambient_temperature: 40 degC}}
    """
    assert fmeca.analyze(saved(tmp_path, text % "dc")).system.fpmh == analysed(WINDING).system.fpmh
    assert errors(saved(tmp_path, text % "steam"))[0].location == "bom.yaml, line 3"


def test_a_rule_does_not_reach_another_place_of_an_aliased_part(tmp_path):
    text = """
        system:
          id: S
          children:
            - {id: G, effects: [{negligible: Trim}], children: [&part {id: A}]}
            - {id: H, children: [*part]}
    """
    assert statuses(fmeca.analyze(saved(tmp_path, text))) == {"G/A": "negligible", "H/A": "unrated"}


def test_ratio_0_drops_a_mode_from_every_selected_part():
    found = modes(analysed(WINDING, {**WINDING, "id": "V"}, effects=[{"mode": "Open winding", "ratio": 0}]))
    assert {key: mode["ratio"] for key, mode in found.items()} == {"S/W:shorted-winding": 1, "S/V:shorted-winding": 1}


def test_a_rule_judges_by_name():
    found = modes(
        analysed({"id": "A", "name": "Brake switch"}, part("B", 1), effects=[{"name_like": "brake*", "severity": 1}])
    )
    assert [mode["severity"] for mode in found.values()] == ["I", None]


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ({"mode": "Leak", "negligible": "x"}, "two rules"),
        ({"set_type": "ball baring"}, "ball_bearing"),
        ({"set_type": "key", "negligible": "x"}, "Keep one"),
        ({"family": "fastener", "ratio": 0}, "use negligible"),
        ({"column_like": "steel", "severity": 1}, "Material = "),
        ({"family": "fasteners, nuts", "severity": 1}, "family"),
    ],
)
def test_a_rule_that_cannot_work_is_refused(rule, words):
    assert words in errors(bom(part("P", 1), effects=[rule]))[0].text


def test_a_rule_that_changes_nothing_is_warned_of():
    analysis = analysed({"id": "A", "name": "Hex screw"}, effects=[{"name_like": "screw", "negligible": "x"}])
    assert '"*screw*" finds it anywhere' in said(analysis)[0]
    assert "takes the input speed" in said(analysed(WINDING, effects=[{"inputs": {"speed": 1, "motor_type": "dc"}}]))[0]


def test_a_severe_rule_that_loses_to_a_milder_severity_is_warned_of():
    rule = {"mode": "Open winding", "severity": "I", "end_effect": "Fire"}
    (warning,) = said(analysed({"id": "A", "severity": "IV", "children": [WINDING]}, effects=[rule]))
    assert "severity I is overridden" in warning
    assert "S/A/W:open-winding is IV" in warning
    assert not said(analysed({"id": "A", "severity": "I", "children": [WINDING]}, effects=[{**rule, "severity": 2}]))
    assert "severity I is on no row" in said(analysed(part("P", 1), effects=[rule]))[0]


def test_a_negligible_part_keeps_a_row_only_with_a_severity_of_its_own():
    hook = {"id": "HOOK", "negligible": "Very low rate", "severity": "I"}
    frame = {"id": "FRAME", "negligible": "Oversized", "severity": "II", "children": [{"id": "BEAM"}]}
    found = modes(analysed(hook, frame, {"id": "LABEL", "negligible": "No load"}, severity="III"))
    assert [(mode["item"], mode["severity"], mode["fpmh"]) for mode in found.values()] == [
        ("S/HOOK", "I", 0),
        ("S/FRAME/BEAM", "II", 0),
    ]

import pytest

import fmeca
from tests.support import bom, errors, items, modes, said, saved

LIBRARY = """
parts:
  "007-A":
    name: Pressure switch
    type: given_rate
    inputs: {fpmh: 4, source: data sheet}
    modes:
      - {mode: Sticks, ratio: 0.25, severity: II, local_effect: No signal}
      - {mode: Chatters}
  W-1: {type: motor_winding, inputs: {motor_type: AC polyphase}}
  DRIVE:
    conditions: {ambient_temperature: 50 degC}
    effects: [{type: motor_winding, severity: I}]
  LABEL: {negligible: carries no load}
"""


@pytest.fixture
def library(tmp_path):
    return saved(tmp_path, LIBRARY, "parts.yaml")


def test_a_library_gives_types_inputs_modes_conditions_and_effects(library):
    drive = {"part_number": "DRIVE", "children": [{"part_number": "W-1"}]}
    source = bom({"part_number": "007-a", "quantity": 2}, drive, {"part_number": "LABEL"})
    analysis = fmeca.analyze(source, library=[library])
    assert analysis.system.fpmh == pytest.approx(2 * 4 + 40 * 2)
    assert (analysis.system.negligible_parts, analysis.system.unrated_parts) == (1, 0)
    assert modes(analysis)["S/007-a:chatters"]["fpmh"] == pytest.approx(6)
    assert {mode["severity"] for mode in modes(analysis).values() if mode["item"] == "S/DRIVE/W-1"} == {"I"}
    assert library in analysis.evaluation.files


def test_the_bom_wins_and_one_use_does_not_change_another(library):
    changed = {"id": "A", "part_number": "007-A", "inputs": {"fit": 1000}, "modes": [{"mode": "sticks", "severity": 1}]}
    analysis = fmeca.analyze(bom(changed, {"id": "B", "part_number": "007-A"}), library=[library])
    found = modes(analysis)
    assert (found["S/A:sticks"]["fpmh"], found["S/A:sticks"]["severity"]) == (0.25, "I")
    assert found["S/A:sticks"]["local_effect"] == "No signal"
    assert (found["S/B:sticks"]["fpmh"], found["S/B:sticks"]["severity"]) == (1.0, "II")
    assert "data sheet" not in items(analysis)["S/A"]["source"]


def test_a_type_in_the_bom_sets_aside_the_librarys_model_and_its_negligible(library):
    rated = {"type": "given_rate", "inputs": {"fpmh": 3}}
    analysis = fmeca.analyze(bom({"part_number": "W-1", **rated}, {"part_number": "LABEL", **rated}), library=[library])
    assert analysis.system.fpmh == 6
    assert any("differs from the library's" in text for text in said(analysis))


def test_a_later_library_wins_and_paths_are_relative_to_the_bom(tmp_path, library):
    (tmp_path / "own").mkdir()
    saved(tmp_path, "parts: {007-A: {inputs: {fpmh: 9}}}\nproject: {mission_time: 5 h}", "own/more.yaml")
    path = saved(tmp_path, "library: [parts.yaml, own\\more.yaml]\nsystem: {id: S, children: [{part_number: 007-A}]}")
    system = fmeca.analyze(path).system
    assert (system.fpmh, system.mission_hours) == (9, 5)


def test_a_near_miss_is_warned_of_and_not_used(library):
    analysis = fmeca.analyze(bom({"part_number": "7A"}), library=[library])
    assert analysis.system.unrated_parts == 1
    assert any('"7A" and "007-A"' in text for text in said(analysis))


def test_errors_name_the_librarys_line(tmp_path):
    library = saved(
        tmp_path, "parts:\n  X:\n    type: given_rate\n    inputs: {fpmh: -1}\n  Y: {quantity: 2}", "p.yaml"
    )
    found = errors(bom({"part_number": "X"}), library=[library])
    assert {(error.location, error.item) for error in found} == {("p.yaml, line 5", None), ("p.yaml, line 4", "S/X")}


def test_a_library_is_not_a_bom_nor_a_bom_a_library(tmp_path, library):
    assert "parts library, not a BOM" in errors(library)[0].text
    assert "not a parts library" in errors(bom(), library=[saved(tmp_path, "system: {id: S}")])[0].text
    assert "no such file" in errors(bom(), library=[tmp_path / "gone.yaml"])[0].text


def switches(tmp_path, library):
    text = """
        system:
          id: S
          children:
            - name: Brake
              part_number: A-1
              children: [&door {name: Door, children: [{part_number: SW, name: Switch}]}]
            - {name: Cab, children: [*door, {part_number: SW, name: Lamp switch}, {name: Mat}]}
    """
    return fmeca.analyze(saved(tmp_path, text), library=saved(tmp_path, library, "parts.yaml"))


def test_one_part_number_has_several_uses_by_name_and_by_assembly(tmp_path):
    library = """
        parts:
          SW:
            - {severity: III}
            - {used_in: a-1, severity: I}
            - {name: lamp switch, severity: IV}
          Mat: {negligible: No load}
    """
    analysis = switches(tmp_path, library)
    assert dict(zip(analysis.modes["item"], analysis.modes["severity"], strict=True)) == {
        "S/A-1/Door/SW": "I",
        "S/Cab/Door/SW": "III",
        "S/Cab/SW": "IV",
    }


def test_a_new_use_takes_only_what_the_known_uses_agree_on(tmp_path):
    use = "{name: %s, severity: %s, type: given_rate, inputs: {fpmh: 2}}"
    analysis = switches(tmp_path, f"parts: {{SW: [{use % ('Switch', 'I')}, {use % ('Horn switch', 'IV')}]}}")
    assert (modes(analysis)["S/Cab/SW:failure-to-function"]["severity"], analysis.system.fpmh) == (None, 6)
    assert any("other names" in text for text in said(analysis))


def test_uses_that_nothing_tells_apart_are_refused(tmp_path):
    with pytest.raises(fmeca.BomError, match="tell its uses apart"):
        switches(tmp_path, "parts: {SW: [{severity: I}, {severity: II}]}")


def test_a_library_may_hold_rules_alone(tmp_path):
    analysis = switches(tmp_path, 'effects: [{name_like: "*switch", set_type: given_rate, inputs: {fpmh: 2}}]')
    assert analysis.system.fpmh == 6
    assert not any("library" in text for text in said(analysis))

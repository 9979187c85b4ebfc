import numpy as np
import pytest

from tests.support import analysed, bom, errors, modes, part, said

WINDING = {"id": "W", "type": "motor_winding", "inputs": {"motor_type": "dc", "ambient_temperature": "40 degC"}}
CASING = {"id": "C", "type": "pump_casing"}


def test_criticality_is_beta_alpha_lambda_t_over_all_units():
    listed = [
        {"mode": "Leak", "ratio": 0.6, "probability": 0.5, "severity": "II"},
        {"mode": "Burst", "ratio": 0.1, "severity": "critical"},
        {"mode": "Drip", "severity": 4},
    ]
    found = modes(analysed(part("P", 10, quantity=4, duty_cycle=0.5, modes=listed), project={"mission_time": "200 h"}))
    assert [mode["criticality"] for mode in found.values()] == pytest.approx([1.2e-3, 4e-4, 1.2e-3])
    assert [mode["item_criticality"] for mode in found.values()] == pytest.approx([1.6e-3, 1.6e-3, 1.2e-3])
    assert [(mode["ratio_assumed"], mode["rank"]) for mode in found.values()] == [(False, 1), (False, 2), (True, 1)]


@pytest.mark.parametrize(("method", "expected"), [("MIL-STD-1629A", 1e-2), ("nswc11", 3e-3)])
def test_detectability_counts_only_in_the_handbooks_form(method, expected):
    analysis = analysed(part("P", 10, detectability=0.3), project={"criticality_method": method})
    assert analysis.modes["criticality"].tolist() == pytest.approx([expected])


def test_nothing_is_invented():
    (mode,) = modes(analysed(part("P", 1))).values()
    assert (mode["mode"], mode["severity"], mode["end_effect"]) == ("Failure to function", None, None)


def test_an_unrated_part_keeps_a_row_with_no_rate():
    (mode,) = modes(analysed({"id": "U", "severity": "I"})).values()
    assert (mode["severity"], mode["fpmh"], mode["criticality"]) == ("I", None, None)


def test_an_entry_updates_adds_or_drops_a_mode():
    listed = [{"mode": "open WINDING", "ratio": 0}, {"mode": "Earth fault", "ratio": 0.25}]
    found = modes(analysed({**WINDING, "modes": listed}))
    assert {key: mode["fpmh"] for key, mode in found.items()} == {"S/W:shorted-winding": 30, "S/W:earth-fault": 10}


def test_a_misspelt_mode_is_warned_of():
    assert '"Open winding"' in said(analysed({**WINDING, "modes": [{"mode": "Open windng"}]}))[0]


@pytest.mark.parametrize("ratios", [(0.7, 0.7), (0.3, 0.3), (1, None)])
def test_ratios_must_add_up(ratios):
    listed = [{"mode": name, "ratio": ratio} for name, ratio in zip("AB", ratios, strict=True)]
    assert "add up" in errors(bom(part("P", 1, modes=listed)))[0].text


def test_rounded_thirds_still_sum_to_the_rate():
    analysis = analysed(part("P", 9, modes=[{"mode": name, "ratio": 0.333} for name in "ABC"]))
    assert analysis.modes["fpmh"].tolist() == pytest.approx([3, 3, 3])


def test_the_next_effect_is_the_row_of_the_assembly_even_through_a_plain_group():
    found = modes(analysed({"id": "P", "type": "pump", "children": [{"id": "G", "children": [CASING]}]}))
    assert found["S/P/G/C:component-corrosion"]["next_effect"].startswith("Component corrosion")


def test_judgements_come_from_the_nearest_and_narrowest_statement():
    rules = [
        {"type": "motor_winding", "mode": "Open winding", "severity": "I"},
        {"type": "Motor winding", "severity": 2},
    ]
    pump = {"id": "P", "type": "pump", "effects": [{"leads_to": "component corrosion", "end_effect": "Spill"}]}
    found = modes(
        analysed(
            WINDING,
            part("X", 1),
            {"id": "A", "severity": "IV", "children": [WINDING, {**pump, "children": [CASING]}]},
            severity="III",
            end_effect="Stops",
            effects=rules,
        )
    )
    assert [mode["severity"] for mode in found.values()] == ["I", "II", "III", "IV", "IV", "IV"]
    assert [mode["end_effect"] for mode in found.values()] == ["Stops"] * 5 + ["Spill"]


def test_a_rule_that_fits_nothing_is_warned_of():
    assert "fits no failure mode" in said(analysed(part("P", 1), effects=[{"mode": "Leek", "severity": 1}]))[0]


def test_modes_on_a_plain_assembly_are_refused():
    assert "leads_to" in errors(bom(part("P", 1), modes=[{"mode": "Stops"}]))[0].text


def test_the_completeness_list_puts_the_highest_rate_first():
    done = {"severity": "I", "end_effect": "Stops", "detection": "Alarm"}
    table = analysed(part("A", 1), part("B", 5, severity="II"), part("C", 9, **done)).incomplete
    assert table["item"].tolist() == ["S/B", "S/A"]
    assert table["lacks"][0] == "end effect, detection method"


def test_mode_ids_outlive_their_neighbours():
    assert set(modes(analysed(WINDING))) < set(modes(analysed(part("A", 1), WINDING, part("Z", 1))))


def counts(analysis, judgement):
    row = analysis.completeness.set_index("judgement").loc[judgement]
    return {origin: number for origin, number in row.items() if number}


def test_blanket_judgements_do_not_pass_for_thought():
    analysis = analysed(WINDING, part("P", 1), severity="III", end_effect="Stops", detection="Alarm")
    assert analysis.incomplete.empty
    assert counts(analysis, "severity") == {"inherited": 3}
    assert counts(analysis, "function") == {"blank": 3}
    assert counts(analysis, "next_effect") == {"stock": 3}
    assert analysis.unconsidered[["lacks", "inherited", "stock"]].drop_duplicates().to_numpy().tolist() == [
        ["function", "end effect, severity, detection method", "local effect, next higher effect"]
    ]


def test_each_judgement_is_counted_by_what_it_was_meant_for():
    winding = {**WINDING, "modes": [{"mode": "Open winding", "severity": "I"}]}
    judged = part("P", 1, severity="II", function="Senses", end_effect="Trips")
    rules = [{"type": "motor_winding", "severity": "III"}]
    analysis = analysed(winding, judged, part("Q", 1), effects=rules, severity="IV", detection="Alarm")
    assert counts(analysis, "severity") == {"mode": 1, "part": 1, "rule": 1, "inherited": 1}
    assert "S/P" not in analysis.unconsidered["item"].tolist()


def test_the_stock_effect_names_the_assemblys_function():
    pump = {"id": "A", "type": "pump", "function": "Moves coolant", "children": [{"id": "G", "children": [CASING]}]}
    found = modes(analysed(part("P", 1), pump, function="Cools the engine"))
    assert found["S/P:failure-to-function"]["next_effect"] == "S: degraded or lost function: Cools the engine"
    assert found["S/A/G/C:component-corrosion"]["next_effect"].endswith("Function at risk: Moves coolant")


BEARING = {"id": "B", "type": "ball_bearing", "inputs": {"l10_life": "40000 h"}}


def test_published_ratios_are_used_only_on_request():
    """MIL-HDBK-338B gives binding and sticking half of a bearing's failures."""
    equal, published = (modes(analysed(BEARING, project=keys)) for keys in ({}, {"mode_ratios": "MIL-HDBK-338B"}))
    assert equal.keys() == published.keys()
    assert {(mode["ratio"], mode["ratio_basis"]) for mode in equal.values()} == {(1 / len(equal), "assumed")}
    seizure = published["S/B:bearing-seizure"]
    assert (seizure["ratio"], seizure["ratio_basis"], seizure["ratio_assumed"]) == (0.5, "published", False)


def test_published_ratios_share_what_the_analysts_leave():
    bearing = {**BEARING, "modes": [{"mode": "Noisy bearing", "ratio": 0.2}]}
    found = modes(analysed(bearing, project={"mode_ratios": "mil_hdbk_338b"}))
    assert (found["S/B:noisy-bearing"]["ratio"], found["S/B:noisy-bearing"]["ratio_basis"]) == (0.2, "given")
    assert sum(mode["ratio"] for mode in found.values()) == pytest.approx(1)
    assert 0.4 <= found["S/B:bearing-seizure"]["ratio"] < 0.5


@pytest.mark.parametrize(("said_to_cover", "covered"), [(None, False), (True, True)])
def test_redundancy_does_not_cover_a_violent_mode_unless_the_analyst_says_so(said_to_cover, covered):
    analysis = analysed({**CASING, "redundancy_covers": said_to_cover})
    assert {mode.covered for mode in analysis.evaluation.modes if mode.violent} == {covered}
    assert all(mode.covered for mode in analysis.evaluation.modes if not mode.violent)


def test_numpys_numbers_are_numbers():
    assert analysed(part("P", np.float64(40), quantity=np.int64(2), duty_cycle=np.float32(0.5))).system.fpmh == 40

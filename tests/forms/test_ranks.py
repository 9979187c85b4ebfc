"""The forms' ranks, against the tables of their sources."""

import math
from collections import Counter
from itertools import product

import pytest

import fmeca
from fmeca.forms.design_fmea import DesignScales
from fmeca.writers.json_file import to_dict
from tests.support import bom, part

# The action priority: for S and O, the letters of D 7-10, 5-6, 2-4 and 1. All else is L.
PRIORITIES = {
    ((9, 10), (6, 10)): "HHHH",
    ((9, 10), (4, 5)): "HHHM",
    ((9, 10), (2, 3)): "HMLL",
    ((7, 8), (8, 10)): "HHHH",
    ((7, 8), (6, 7)): "HHHM",
    ((7, 8), (4, 5)): "HMMM",
    ((7, 8), (2, 3)): "MMLL",
    ((4, 6), (8, 10)): "HHMM",
    ((4, 6), (6, 7)): "MMML",
    ((4, 6), (4, 5)): "MLLL",
    ((2, 3), (8, 10)): "MMLL",
}


def failing(name, probability, **more):
    """A part that fails with this probability in the default mission of 1000 h."""
    return part(name, -math.log1p(-probability) * 1000, **more)


def ranks(form, *parts, **project):
    modes = to_dict(fmeca.analyze(bom(*parts, project=project), forms=form))["modes"]
    return [tuple(mode[form].values()) for mode in modes]


def test_the_criticality_table_of_ecss():
    chances = 3e-6, 3e-4, 3e-2, 0.3
    found = ranks("ecss", *(failing(f"{s}{p}", p, severity=s) for s in ("I", "II", "III", "IV") for p in chances))
    assert [(sn, pn) for sn, pn, _, _ in found] == list(product((4, 3, 2, 1), (1, 2, 3, 4)))
    assert [cn for _, _, cn, _ in found] == [4, 8, 12, 16, 3, 6, 9, 12, 2, 4, 6, 8, 1, 2, 3, 4]
    assert "".join("x" if critical else "." for *_, critical in found) == "xxxx.xxx..xx...."


def test_redundancy_lowers_pn_but_neither_sn_nor_o():
    pair = failing("P", 0.02, quantity=2, required=1, severity="II")  # both fail with 0.0004, and either with 0.0396
    assert ranks("ecss", pair) == [(3, 2, 6, True)]
    assert ranks("design_fmea", pair)[0][1] == 9


def test_what_is_not_known_is_not_ranked():
    unrated = [{"id": severity, "severity": severity} for severity in ("I", "II", "IV")]
    expected = [(4, None, None, True), (3, None, None, None), (1, None, None, False), (None, 3, None, None)]
    assert ranks("ecss", *unrated, failing("P", 0.01)) == expected
    judged = {"id": "U", "severity_rank": 8, "detection_rank": 2}
    expected = [(8, None, 2, None, None), (None, 7, None, None, None)]
    assert ranks("design_fmea", judged, failing("P", 0.005, severity="I")) == expected


def test_a_mode_that_its_data_does_not_count_is_not_ranked_as_rare():
    valve = {"id": "V", "type": "generic", "inputs": {"kind": "check valve"}, "severity": "II"}
    modes = to_dict(fmeca.analyze(bom(valve), forms=["ecss", "design_fmea"]))["modes"]
    assert {(mode["ecss"]["pn"], mode["design_fmea"]["o"]) for mode in modes if not mode["ratio"]} == {(None, None)}


def test_a_form_that_is_not_asked_for_is_null():
    (mode,) = to_dict(fmeca.analyze(bom(part("P", 1)), forms="mil_1629a"))["modes"]
    assert (mode["ecss"], mode["design_fmea"]) == (None, None)


def test_o_rounds_the_probability_up_and_gives_way_to_the_analyst():
    chances = 0, 9e-7, 2e-6, 9e-5, 2e-4, 1e-3, 0.009, 0.015, 0.04, 0.06
    assert [o for _, o, *_ in ranks("design_fmea", *(failing(f"P{p}", p) for p in chances))] == [2, *range(2, 11)]
    ranked = failing("P", 0.3, severity_rank=9, occurrence_rank=1, detection_rank=5)
    assert ranks("design_fmea", ranked) == [(9, 1, 5, 45, "L")]
    assert ranks("design_fmea", failing("P", 3e-4), service_life="100000 h")[0][1] == 9  # about 0.03


def test_the_action_priority_of_every_triple():
    scales = DesignScales.of(fmeca.analyze(bom(part("P", 1))).evaluation)
    found = {triple: scales.priority(*triple) for triple in product(range(1, 11), repeat=3)}
    for (s, o, d), priority in found.items():
        row = next((r for ((s1, s2), (o1, o2)), r in PRIORITIES.items() if s1 <= s <= s2 and o1 <= o <= o2), "LLLL")
        assert priority == row[(d < 7) + (d < 5) + (d < 2)]
    assert Counter(found.values()) == {"H": 318, "M": 214, "L": 468}


def test_scales_and_limits_can_be_replaced():
    item = failing("P", 0.02, severity="III", severity_rank=3, detection_rank=2)
    scales = {
        "severity_numbers": [10, 7, 5, 1],
        "pn_limits": "0.01; 0.1; 0.5",
        "critical_cn": 11,
        "occurrence_limits": [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
        "action_priority": ["M: S 2-10", "H: S 3, D 2-4"],
    }
    assert ranks("ecss", item, scales=scales) == [(5, 2, 10, False)]
    assert ranks("design_fmea", item, scales=scales) == [(3, 1, 2, 6, "H")]


@pytest.mark.parametrize(
    ("scales", "said"),
    [
        ({"pn_limits": [0.1, 1e-3, 1e-5]}, "3 rising numbers"),
        ({"occurrence_limits": [0.1]}, "9 rising numbers"),
        ({"severity_numbers": [1, 2, 3, 4]}, "4 falling numbers"),
        ({"action_priority": "H: S 9-11"}, "ranks from 1 to 10"),
    ],
)
def test_a_bad_scale_is_refused(scales, said):
    with pytest.raises(fmeca.BomError, match=said):
        fmeca.analyze(bom(part("P", 1), project={"scales": scales}))

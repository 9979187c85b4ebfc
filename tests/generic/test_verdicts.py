from tests.support import analysed


def generic(kind, **keys):
    return {"id": "P", "type": "generic", "inputs": {"kind": kind}, **keys}


def test_either_of_two_accumulators_may_burst():
    project = {"requirements": {"no_category_i_single_points": True}}
    analysis = analysed(generic("accumulator", quantity=2, required=1), severity="I", project=project)
    assert analysis.requirements["verdict"].tolist() == ["missed"]
    assert analysis.single_points["mode"].tolist() == ["External rupture"]


def test_a_pass_says_that_modes_on_demand_are_left_out():
    project = {"requirements": {"min_mtbf": "1000 h"}}
    idle = analysed(generic("relief valve"), project=project)
    worked = analysed(generic("relief valve"), project=project, conditions={"operations_per_hour": "1 / year"})
    assert "no operations_per_hour" in idle.requirements["reason"][0]
    assert "no operations_per_hour" not in worked.requirements["reason"][0]

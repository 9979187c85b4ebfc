"""An entry ends on its own part or is set aside, never elsewhere."""

import random

import pytest
import yaml

from fmeca.bom.ids import STORED_NUMBER
from tests.edits.support import run
from tests.matching import redesigns
from tests.support import bom, errors, modes, part, said, saved
from tests.workbooks import Analyst, table


def switch(name, number="SW-7", **keys):
    return {"name": name, "part_number": number, **keys}


def car(*children, name="car", **keys):
    return {"system": {"name": name, "children": list(children), **keys}}


def marked(source, folder, label=lambda row: row["Name"]):
    """A workbook with a remark on each row."""
    _, path = run(source, folder)
    rows = table(path, "FMECA")
    with Analyst(path) as analyst:
        for row in rows:
            analyst.type(row["Mode ID"], "Remarks", label(row))
    return path


def remarks(analysis):
    return {mode["item"]: mode["remarks"] for mode in modes(analysis).values()}


def decide(path, item, to):
    with Analyst(path) as analyst:
        next(row for row in analyst.book["Moves"] if row[0].value == item)[5].value = to


BRAKE, LAMP, HORN = map(switch, ("Brake switch", "Lamp switch", "Horn switch"))


@pytest.mark.parametrize("carrier", ["xlsx", "edits", "xlsx without its record"])
def test_like_parts_keep_their_entries_in_any_order(tmp_path, carrier):
    path = marked(car(BRAKE, LAMP), tmp_path)
    if carrier == "edits":
        path = run(car(BRAKE, LAMP), tmp_path, edits=path, formats=["edits"])[1]
    elif carrier != "xlsx":
        with Analyst(path) as analyst:
            del analyst.book["fmeca record"]
    analysis, _ = run(car(HORN, LAMP, BRAKE, name="rev2"), tmp_path / "new", edits=path)
    assert remarks(analysis) == {"rev2/SW-7": None, "rev2/SW-7#2": "Lamp switch", "rev2/SW-7#3": "Brake switch"}
    moves = {(m.item, m.detail) for m in analysis.evaluation.messages if "followed" in m.text}
    assert moves == {("rev2/SW-7#3", "from car/SW-7"), ("rev2/SW-7#2", "from car/SW-7#2")}


def test_the_entries_of_a_deleted_part_wait_although_another_has_its_path(tmp_path):
    path = marked(car(BRAKE, LAMP), tmp_path)
    for _ in range(2):
        assert remarks(run(car(LAMP), tmp_path, edits=path)[0]) == {"car/SW-7": "Lamp switch"}
        assert [(row["Item"], row["Entry"]) for row in table(path, "Set aside", 3)] == [
            ("car/SW-7 (former)", "Brake switch")
        ]
    assert remarks(run(car(HORN, LAMP), tmp_path, edits=path)[0]) == {"car/SW-7": None, "car/SW-7#2": "Lamp switch"}
    back = run(car(HORN, LAMP, BRAKE), tmp_path, edits=path)[0]
    assert (remarks(back)["car/SW-7#3"], back.evaluation.edits.aside) == ("Brake switch", {})


def test_a_doubt_is_set_aside_with_a_proposal_which_one_word_accepts(tmp_path):
    path = marked(car(BRAKE, LAMP), tmp_path)
    renamed = car(switch("Stop contact"), LAMP)
    for _ in range(2):
        analysis, _ = run(renamed, tmp_path, edits=path)
        assert remarks(analysis)["car/SW-7"] is None
        assert any("not sure" in text and "perhaps car/SW-7)" in text for text in said(analysis))
    decide(path, "car/SW-7 (former)", "Yes")
    analysis, _ = run(renamed, tmp_path, edits=path)
    assert (remarks(analysis)["car/SW-7"], analysis.evaluation.edits.aside) == ("Brake switch", {})


def test_one_line_moves_a_whole_assembly(tmp_path):
    def wheel(name, number, parts=(BRAKE, LAMP)):
        return {"name": name, "part_number": number, "children": list(parts)}

    old = car(wheel("Left wheel", "L"), wheel("Right wheel", "R"))
    new = car(wheel("Near side", "N", (LAMP, BRAKE)), wheel("Off side", "O"))
    path = marked(old, tmp_path, lambda row: row["Item"])
    listing = run(old, tmp_path / "yaml", edits=path, formats=["edits"])[1]
    assert set(remarks(run(new, tmp_path, edits=path)[0]).values()) == {None}
    proposed = [row["Proposed item"] for row in table(path, "Moves", 3)]
    assert proposed == ["car/N", "car/N/SW-7#2", "car/N/SW-7", "car/O", "car/O/SW-7", "car/O/SW-7#2"]
    rival = tmp_path / "rival.xlsx"
    rival.write_bytes(path.read_bytes())
    decide(rival, "car/L", "car/O")
    decide(path, "car/L", "yes")
    assert "rival.xlsx, sheet Moves, cell F4" in errors(new, edits=[path, rival])[0].text
    listing.write_text(listing.read_text(encoding="utf-8") + "moves: {car/L: car/N}\n", encoding="utf-8")
    for edits in (path, listing):
        found = remarks(run(new, tmp_path / edits.suffix, edits=edits)[0])
        assert list(found.values()) == ["car/L/SW-7#2", "car/L/SW-7", None, None]
    decide(path, "car/R", "car/Q")
    (error,) = errors(new, edits=path)
    assert 'no item "car/Q"' in error.text and "sheet Moves, cell F" in error.location


def test_twins_are_told_apart_by_a_designator_but_not_by_an_item_number(tmp_path):
    def twins(header, *values):
        return car(*(switch("Switch", data={header: value}) for value in values))

    path = marked(twins("Designator", "S1", "S2"), tmp_path, lambda row: row["Item"])
    assert list(remarks(run(twins("Designator", "S2"), tmp_path, edits=path)[0]).values()) == ["car/SW-7#2"]
    path = marked(twins("Item No.", "1", "2"), tmp_path / "b", lambda row: row["Item"])
    assert list(remarks(run(twins("Item No.", "1"), tmp_path / "b", edits=path)[0]).values()) == [None]


def test_an_added_row_goes_to_the_part_that_it_names_in_its_own_workbook(tmp_path):
    _, path = run(car(BRAKE, LAMP), tmp_path)
    with Analyst(path) as analyst:
        analyst.add_row({"Item": "Brake switch", "Failure mode": "Sticks"})
    assert "car/SW-7#2:sticks" in modes(run(car(LAMP, BRAKE), tmp_path, edits=path)[0])


def test_a_part_number_that_is_now_read_as_its_cell_shows_it(tmp_path):
    old, new = car({"part_number": "120045"}), car({"part_number": "7-012-0045", "data": {STORED_NUMBER: "120045"}})
    by_hand = saved(tmp_path, "edits: [{item: car/120045, mode: Failure to function, remarks: '120045'}]", "e.yaml")
    for edits in (marked(old, tmp_path), by_hand):
        analysis, _ = run(new, tmp_path / edits.suffix, edits=edits)
        assert remarks(analysis)["car/7-012-0045"] == "120045"
        assert not any("another part number" in text for text in said(analysis))


def test_entries_wait_when_a_part_gets_a_type_and_a_star_gives_them_to_all_its_modes(tmp_path):
    path = marked(bom({"id": "V"}), tmp_path)
    typed = bom(part("V", 1, modes=[{"mode": "Leak"}, {"mode": "Jam"}]))
    assert "no such mode" in said(run(typed, tmp_path, edits=path)[0])[0]
    with Analyst(path) as analyst:
        analyst.book["Set aside"]["B4"] = "*"
    analysis, _ = run(typed, tmp_path, edits=path)
    assert ([mode["remarks"] for mode in modes(analysis).values()], said(analysis)) == (["V", "V"], [])


def test_a_grave_severity_that_waits_for_its_mode_is_on_the_cover(tmp_path):
    _, path = run(bom({"id": "V"}), tmp_path)
    with Analyst(path) as analyst:
        analyst.type("S/V:failure-to-function", "Severity", "I")
    analysis, _ = run(bom(part("V", 1, modes=[{"mode": "Leak"}]), severity="IV"), tmp_path, edits=path)
    assert ["(1 of them)" in text for text in analysis.evaluation.edits.left_out] == [True]


def test_a_part_that_has_a_severity_keeps_its_row_when_it_becomes_negligible(tmp_path):
    path = marked(bom({"id": "V"}, {"id": "W"}), tmp_path)
    with Analyst(path) as analyst:
        analyst.type("S/V:failure-to-function", "Severity", "I")
    analysis, _ = run(bom(*({"id": name, "negligible": "small"} for name in "VW")), tmp_path, edits=path)
    assert remarks(analysis) == {"S/V": "V"}
    assert [row["Entry"] for row in table(path, "Set aside", 3)] == ["W"]


def test_a_yaml_without_a_design_is_taken_by_its_paths_below_the_top(tmp_path):
    edits = saved(tmp_path, "edits: [{item: OLD/V, mode: Failure to function, remarks: kept}]", "e.yaml")
    assert remarks(run(bom({"id": "V"}), tmp_path, edits=edits)[0]) == {"S/V": "kept"}


def test_a_damaged_design_in_the_yaml_is_an_error(tmp_path):
    (error,) = errors(car(BRAKE), edits=saved(tmp_path, "edits: []\ndesign: [[a, b]]", "e.yaml"))
    assert (error.location, "remove it" in error.text) == ("e.yaml, line 2", True)


def as_bom(item):
    keys = {key: item[key] for key in ("name", "part_number") if item[key]}
    return keys | ({"children": list(map(as_bom, item["children"]))} if item["children"] else {})


@pytest.mark.parametrize("seed", range(3))
def test_through_random_redesigns_each_entry_is_on_its_own_part_or_set_aside(tmp_path, seed):
    chance = random.Random(seed)
    design = redesigns.assembly(chance, 1)
    serials = redesigns.serials(design)
    path = marked({"system": as_bom(design)}, tmp_path, lambda row: f"#{serials[row['Item']]}")
    entered = {f"#{item['serial']}" for _, item in redesigns.walk(design) if not item["children"]}
    for step, change in enumerate(chance.sample(redesigns.CHANGES, 8)):
        design = redesigns.redesigned(chance, design, [change])
        analysis, path = run({"system": as_bom(design)}, tmp_path / str(step), path, [chance.choice(["xlsx", "edits"])])
        serials, placed = redesigns.serials(design), {item: text for item, text in remarks(analysis).items() if text}
        assert placed == {item: f"#{serials[item]}" for item in placed}
        if path.suffix == ".yaml":
            kept = [mode["remarks"] for mode in yaml.safe_load(path.read_text(encoding="utf-8"))["edits"]]
        else:
            waiting = table(path, "Set aside", 3) if analysis.evaluation.edits.aside else []
            kept = [*placed.values(), *(row["Entry"] for row in waiting)]
        assert sorted(kept) == sorted(entered)
    assert placed

"""Several files of edits, merged against the run from which they came."""

import pytest
from openpyxl.comments import Comment

from tests.edits.support import run
from tests.support import bom, errors, modes, part, said
from tests.workbooks import Analyst, by_id, table

PLANT = bom(part("V", 10, modes=[{"mode": "Leak"}, {"mode": "Jam"}]), part("W", 4))
LEAK, JAM, W = "S/V:leak", "S/V:jam", "S/W:failure-to-function"


@pytest.fixture
def base(tmp_path):
    """It carries two entries already."""
    path = run(PLANT, tmp_path / "reports")[1]
    with Analyst(path) as analyst:
        analyst.type(LEAK, "Severity", "III")
        analyst.type(LEAK, "RPN", 40)
        analyst.book.create_sheet("Notes")["A1"] = "first"
    return run(PLANT, path.parent, edits=path)[1]


def copy(base, name, *cells):
    (base.parent.parent / name).parent.mkdir(exist_ok=True)
    with Analyst(base, base.parent.parent / name) as analyst:
        for cell in cells:
            analyst.type(*cell)
    return analyst.path


@pytest.mark.parametrize("order", [1, -1])
def test_each_persons_changes_are_taken_and_an_untouched_cell_gives_way(base, order):
    ann = copy(base, "ann.xlsx", (LEAK, "Severity", "I"), (W, "Remarks", "agreed"), (W, "Time to repair [h]", 1))
    bob = copy(base, "bob.xlsx", (LEAK, "RPN", None), (JAM, "Due", "May"), (W, "Time to repair [h]", "60 min"))
    analysis, path = run(PLANT, base.parent, edits=[ann, bob][::order])
    rows = by_id(path)
    assert [rows[LEAK]["Severity"], rows[LEAK]["RPN"], rows[JAM]["Due"]] == ["I", None, "May"]
    assert (rows[W]["Remarks"], rows[W]["Time to repair [h]"], analysis.evaluation.messages) == ("agreed", 1, [])
    assert {ann, bob} <= analysis.evaluation.files.keys()


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ((LEAK, "Severity", "I"), (LEAK, "Severity", "II")),
        ((W, "Remarks", "yes"), (W, "Remarks", "no")),
        ((LEAK, "RPN", 50), (LEAK, "RPN", None)),
        ((LEAK, "Mode ratio α", 0.7), (JAM, "Mode ratio α", 0.7)),
    ],
)
def test_a_conflict_names_both_cells(base, first, second):
    files = [copy(base, "ann/x.xlsx", first), copy(base, "bob/x.xlsx", second)]
    (error,) = errors(PLANT, edits=files)
    for name, (mode, header, _) in zip(("ann", "bob"), (first, second), strict=True):
        assert f"{name}/x.xlsx, sheet FMECA, cell {Analyst(base).cell(mode, header).coordinate}" in str(error)


def test_files_of_different_runs_and_designs_merge(base, tmp_path):
    ann = copy(base, "ann.xlsx", (LEAK, "Severity", "I"), (W, "Remarks", "late"))
    renamed = bom(*PLANT["system"]["children"], id="T")
    later = run(renamed, tmp_path / "later", edits=copy(base, "early.xlsx", (LEAK, "Severity", "I")))[1]
    found = modes(run(renamed, tmp_path / "c", edits=[ann, copy(later, "bob.xlsx", ("T/V:leak", "Severity", "II"))])[0])
    assert (found["T/V:leak"]["severity"], found["T/W:failure-to-function"]["remarks"]) == ("II", "late")


def test_comments_are_joined_and_no_version_of_a_sheet_is_lost(base, tmp_path):
    files = [copy(base, f"{name}.xlsx") for name in ("ann", "bob", "idle")]
    for file in files[:2]:
        with Analyst(file) as analyst:
            analyst.cell(W, "Severity").comment = Comment(f"{file.stem} asks", file.stem)
            analyst.book["Notes"]["A1"] = file.stem
    one = Analyst(run(PLANT, tmp_path / "one", edits=files[:0:-1])[1])
    assert (one.book["Notes"]["A1"].value, "Notes 2" in one.book) == ("bob", False)
    analysis, path = run(PLANT, base.parent, edits=files)
    both = Analyst(path)
    assert [both.book[name]["A1"].value for name in ("Notes", "Notes 2")] == ["ann", "bob"]
    assert both.cell(W, "Severity").comment.text == "ann asks\n\nbob asks"
    assert ["both are kept" in text for text in said(analysis)] == [True]


def test_a_merged_cell_counts_for_each_of_its_rows(base):
    with Analyst(base) as analyst:
        analyst.type(LEAK, "End effect", "Flood")
        for header, last in (("End effect", W), ("Severity", JAM), ("Item", JAM), ("Item rate λ [FPMH]", JAM)):
            analyst.sheet.merge_cells(
                f"{analyst.cell(LEAK, header).coordinate}:{analyst.cell(last, header).coordinate}"
            )
    analysis, path = run(PLANT, base.parent, edits=base)
    rows = [(row["End effect"], row["Severity"]) for row in table(path, "FMECA")]
    assert (rows, said(analysis)) == ([("Flood", "III"), ("Flood", "III"), ("Flood", "unassigned")], [])

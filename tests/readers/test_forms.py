"""One pump unit, in every form in which BOMs arrive; and small files in the layouts of real exports."""

import re

import pytest
import yaml

import fmeca
from tests.support import ROOT, errors, items, said

FORMS = ROOT / "tests" / "data" / "bom_forms"
EXPECTED = yaml.safe_load((FORMS / "expected.yaml").read_text(encoding="utf-8"))
IMPORTS = ROOT / "tests" / "data" / "imports"
IMPORTED = yaml.safe_load((IMPORTS / "expected.yaml").read_text(encoding="utf-8"))


def check_figures(analysis, expected):
    rows = list(items(analysis).values())
    leaves = [row for row in rows if row["path"] not in {other["parent"] for other in rows}]
    found = {
        "leaves": len(leaves),
        "depth": max(row["depth"] for row in rows),
        "leaf_quantity": sum(leaf["total_quantity"] for leaf in leaves),
        "fpmh": rows[0]["total_fpmh"],
        "mttr_hours": analysis.system.mttr_hours,
        "part_number": leaves[0]["part_number"],
    }
    keys = expected.keys() & found.keys()
    assert keys
    assert {key: found[key] for key in keys} == pytest.approx({key: expected[key] for key in keys})


@pytest.mark.parametrize("name", IMPORTED)
def test_the_layout_of_a_real_export_gives_its_figures(name):
    if "error" in IMPORTED[name]:
        assert IMPORTED[name]["error"] in errors(IMPORTS / name)[0].text
    else:
        check_figures(fmeca.analyze(IMPORTS / name), IMPORTED[name])


@pytest.mark.parametrize("name", [name for name in EXPECTED if "fpmh" in EXPECTED[name]])
def test_a_readable_form_gives_its_figures(name):
    analysis, expected = fmeca.analyze(FORMS / name), EXPECTED[name]
    check_figures(analysis, expected)
    assert sum(note.startswith("Read as ") for note in said(analysis, "note")) == 1
    doubts = [text for text in said(analysis) if "Windows-1252" not in text]
    assert len(doubts) == ("warning" in expected), doubts


@pytest.mark.parametrize("name", [name for name in EXPECTED if "error" in EXPECTED[name]])
def test_an_ambiguous_form_is_refused_at_its_row(name):
    place = errors(FORMS / name)[0].location
    assert int(re.search(r"(?:row |cell [A-Z]+)(\d+)$", place)[1]) in EXPECTED[name]["rows"]


def test_a_variant_is_chosen_by_its_column():
    analysis = fmeca.analyze(FORMS / "40-ambiguous-variants.xlsx", columns={"quantity": "Qty (heavy duty)"})
    assert items(analysis)["GP-100"]["total_fpmh"] == pytest.approx(31.53 + 4 * 0.02)


def test_one_sub_assembly_is_chosen_by_its_sheet():
    analysis = fmeca.analyze(FORMS / "26-sheet-per-assembly.xlsx", sheet="gp-110")
    assert items(analysis)["GP-110"]["total_fpmh"] == pytest.approx(31.53 - 9.5)


def test_wrapped_cells_are_joined():
    found = items(fmeca.analyze(FORMS / "30-multi-line-cells.csv"))
    assert found["30-multi-line-cells/GP-110/GP-117"]["name"] == 'Relief valve 1/2" ports'

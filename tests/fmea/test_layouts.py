"""The shapes of existing FMEAs: where their items and modes stand, and what else is on the sheet."""

import pytest

import fmeca
from tests.fmea.sheets import analysed, listed, rows_of, warned, workbook
from tests.support import command, errors
from tests.workbooks import run, table

ONCE = """
    Subsystem|Component|Failure mode|Effect|Cause
    Drive|Motor|Stalls|No motion|Overload
    ||Runs hot|Short life|Blocked vents
    |Belt|Slips|Slow|Wear
    Frame|Belt|Breaks|Guard falls|Age
"""
FOUR_MODES = [("Drive/Motor", "Stalls"), ("Drive/Motor", "Runs hot"), ("Drive/Belt", "Slips"), ("Frame/Belt", "Breaks")]


@pytest.mark.parametrize(
    ("text", "merged"),
    [
        (ONCE, ()),
        (ONCE, ("A2:A4", "B2:B3")),
        (ONCE.replace("    ||Runs", "    Drive|Motor|Runs").replace("    |Belt", "    Drive|Belt"), ()),
        (ONCE.replace("    ||Runs", '    "|ditto|Runs'), ()),
        (ONCE.replace("    |Belt", "\n    |Belt").replace("    Frame", "\n\n\n    Frame"), ()),
        (ONCE.replace("Drive|Motor|", "Drive\n    |Motor\n    ||"), ()),
        (ONCE.replace("    |Belt", "    Subsystem|Component|Failure mode|Effect|Cause\n    |Belt"), ()),
        (ONCE.replace("Cause\n", "Cause\n    Which one?|Which part?|How can it fail?|What then?|Why?\n"), ()),
        (ONCE.replace("Cause\n", "Cause\n    (1)|(2)|(3)|(4)|(5)\n"), ()),
        (ONCE.replace("Subsystem|Component", "Where|What"), ()),
    ],
    ids=["once", "merged", "repeated", "ditto", "spaced", "stepped", "pages", "advice", "numbers", "unknown headers"],
)
def test_however_the_items_are_written(tmp_path, text, merged):
    assert listed(analysed(tmp_path, text, merged)) == FOUR_MODES


@pytest.mark.parametrize(
    "header",
    [
        "Item|Potential Failure Mode|Potential Effect(s) of Failure|Potential Cause(s)|SEV|OCC|DET|RPN",
        "Composant|Mode de défaillance|Effet|Causes possibles|G|F|D|Criticité",
        "Bauteil|Mögl. Fehler|Fehler-¶folge|Fehlerursache|B|A|E|RPZ",
        "零件名称|潜在失效模式|潜在失效后果|潜在失效原因|严重度(S)|频度(O)|探测度(D)|风险顺序数",
        "項目|潛在失效模式|失效影響|失效原因|嚴重度|發生度|偵測度|RPN",
        "ComponentName|FailureMode|FailureEffect|root_cause|severity|occurrence|detection|rpn",
        "Part|Risk|Consequence|Cause|S|O|D|RPN",
        "2. Focus Element|2. Failure Mode (FM) of the Focus Element|1. Failure Effects (FE) to the Next Higher Level "
        "Element and/or End User|3. Failure Cause (FC) of the Next Lower Element|Severity (S) of FE|"
        "Occurrence (O) of FC|Detection (D) of FC/FM|DFMEA AP",
    ],
)
def test_headers_in_several_languages(tmp_path, header):
    analysis = analysed(tmp_path, f"{header}\nSeal|Leaks|Oil lost|Wear|7|3|2|42")
    keys = ("end_effect", "causes", "severity_rank", "occurrence_rank", "detection_rank", "severity", "fpmh")
    assert listed(analysis, *keys) == [("Seal", "Leaks", "Oil lost", "Wear", 7, 3, 2, None, None)]


def test_further_causes_keep_their_own_scores_and_actions(tmp_path):
    text = """
        Item|Failure mode|Effect|S|Cause|O|D|RPN|Recommended action|S|O|D|RPN
        Seal|Leaks|Oil lost|7|Wear|2|3|42|Harder lip|7|1|3|21
        ||||Dirt|5|4|140|Fit a wiper|7|2|4|56
        Seal|Leaks|Oil lost|7|Heat|1|9|63
    """
    (mode,) = analysed(tmp_path, text).evaluation.modes
    assert mode.causes == "(1) Wear\n(2) Dirt\n(3) Heat"
    assert mode.action == "(1) Harder lip\n(2) Fit a wiper"
    assert (mode.severity_rank, mode.occurrence_rank, mode.detection_rank) == (7, 5, 4)
    assert mode.data == {
        "O (as written)": "(1) 2\n(2) 5\n(3) 1",
        "D (as written)": "(1) 3\n(2) 4\n(3) 9",
        "RPN": "(1) 42\n(2) 140\n(3) 63",
        "S (after action)": "7",
        "O (after action)": "(1) 1\n(2) 2",
        "D (after action)": "(1) 3\n(2) 4",
        "RPN (after action)": "(1) 21\n(2) 56",
    }


def test_a_name_that_comes_again_with_another_effect_or_function_is_another_mode(tmp_path):
    text = """
        Item|Function|Failure mode|Effect
        Sensor|Heat|No output|Too hot
        ||No output|False alarm
        |Damp|No output|Too hot
    """
    assert listed(analysed(tmp_path, text), "function", "end_effect") == [
        ("Sensor", "No output", "Heat", "Too hot"),
        ("Sensor", "No output (2)", "Heat", "False alarm"),
        ("Sensor", "No output (3)", "Damp", "Too hot"),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Failure mode|Effect\nJams|Stops\nLeaks|Mess", [("", "Jams"), ("", "Leaks")]),
        ("Item|Failure mode|Effect\n1|Jams|Stops\n2|Leaks|Mess", [("", "Jams"), ("", "Leaks")]),
        (
            "Part|Assembly|Failure mode|Effect\nRod|Ram|Bends|A\nSeal|Ram|Leaks|B",
            [("Ram/Rod", "Bends"), ("Ram/Seal", "Leaks")],
        ),
        ("Function|Failure mode|Effect\nLift|Jams|Stops\n|Leaks|Mess", [("Lift", "Jams"), ("Lift", "Leaks")]),
        ("Failure mode|Part|Effect\nJams|Ram|Stops\n|Rod|Stops", [("Ram", "Jams"), ("Rod", "Jams")]),
        (
            "Item / Function|Failure mode|Effect\nRam¶Lifts|Jams|Stops\nRam: Holds|Sags|Falls",
            [("Ram", "Jams"), ("Ram", "Sags")],
        ),
        (
            "Item|Failure mode|Effect\nLifting\nRam|Jams|Stops\nOil\nHose|Bursts|Mess",
            [("Lifting/Ram", "Jams"), ("Oil/Hose", "Bursts")],
        ),
        ("No.|Failure mode|Effect\n1.0|Lifting\n1.1|Jams|Stops\n1.2|Sags", [("Lifting", "Jams"), ("Lifting", "Sags")]),
        (
            "Assembly|Part|Failure mode|Effect\nRam||Sags|Falls\n|Rod|Bends|Jams",
            [("Ram/(as a whole)", "Sags"), ("Ram/Rod", "Bends")],
        ),
        ("Item|Failure mode|Effect\nRam|Jams|Stops\nRod||Falls", [("Ram", "Jams"), ("Rod", "Unnamed mode")]),
        (
            "Ref des|Part|Failure mode|Effect\nV1|Valve|Jams|Stops\nV2|Valve|Jams|Stops",
            [("V1", "Jams"), ("V2", "Jams")],
        ),
        (
            "ID|Item|Failure mode|Effect\n1|Valve|Jams|A\n||Leaks|B\n2|Valve|Jams|A\n||Leaks|B",
            [("Valve", "Jams"), ("Valve", "Leaks"), ("Valve#2", "Jams"), ("Valve#2", "Leaks")],
        ),
    ],
)
def test_what_stands_for_the_item(tmp_path, text, expected):
    assert listed(analysed(tmp_path, text)) == expected


def test_titles_scales_and_signatures_are_no_modes_and_are_kept(tmp_path):
    text = """
        Failure mode and effects analysis
        Project:|Hoist
        Severity|Meaning
        1|No harm

        Item|Failure mode|Failure effects|||Severity|Remarks
        ||Local|Next higher level|End
        Rope|Parts|Slack|Hook falls|Load falls|I|None

        Legend
        I|Catastrophic
        Approved by:|A. N. Other
    """
    analysis = analysed(tmp_path, text, ("A6:A7", "B6:B7", "C6:E6", "F6:F7", "G6:G7"))
    keys = ("local_effect", "next_effect", "end_effect", "severity")
    assert listed(analysis, *keys) == [("Rope", "Parts", "Slack", "Hook falls", "Load falls", "I")]
    assert {"Project: Hoist", "1 | No harm", "Approved by: A. N. Other"} <= set(analysis.project.assumptions)


def test_each_sheet_is_an_assembly_but_an_example_is_left_out(tmp_path):
    header = "Item|Failure mode|Effect\n"
    sheets = {"Lift": f"{header}Ram|Jams|Stops", "Oil": f"{header}Hose|Bursts|Mess", "Example": f"{header}Pen|Dry|Pale"}
    analysis = analysed(tmp_path, sheets=sheets)
    assert listed(analysis) == [("Lift/Ram", "Jams"), ("Oil/Hose", "Bursts")]
    assert [each.location for each in warned(analysis, "was not read")] == ["old.xlsx, sheet Example, row 1"]
    assert listed(analysed(tmp_path, sheets=sheets, sheet="Example")) == [("Pen", "Dry")]


@pytest.mark.parametrize(("separator", "encoding"), [(",", "utf-8"), (";", "cp1252"), ("\t", "utf-16")])
def test_text_files(tmp_path, separator, encoding):
    path = tmp_path / "old.csv"
    text = ONCE.replace("Failure mode", "Mode de défaillance")
    path.write_text("\n".join(separator.join(cells) for cells in rows_of(text)), encoding=encoding)
    assert listed(fmeca.analyze(path)) == FOUR_MODES


def test_a_chinese_code_page(tmp_path):
    (path := tmp_path / "old.csv").write_text("设计项目,潜在失效模式,潜在失效后果\n电池,漏液,起火\n", encoding="gbk")
    assert listed(fmeca.analyze(path), "end_effect") == [("电池", "漏液", "起火")]


def test_unknown_headers_can_be_named(tmp_path):
    path = workbook(tmp_path, "Osa|Vika|Seuraus|Vakavuus|RPN\nRam|Jams|Stops|7|70")
    result = command("run", path, "-o", tmp_path / "out")
    assert "--column mode=HEADER" in result.stderr
    analysis = fmeca.analyze(path, columns={"mode": "Vika", "item": "Osa", "severity": "Vakavuus"})
    assert listed(analysis, "severity_rank", "data") == [("Ram", "Jams", 7, {"Seuraus": "Stops", "RPN": "70"})]


def test_an_empty_form_says_so(tmp_path):
    (error,) = errors(workbook(tmp_path, "No.|Item|Failure mode|Effect|RPN\n1||||0\n2||||0"))
    assert "no row below it names a failure mode" in error.text


CARRYING = "Item|Failure mode|Effect|Cost|Name|Mode ID|\nRam|Jams|Stops|- 5 EUR|Jo|F-1|no header"


def test_unknown_columns_come_out_in_the_workbook_and_make_no_entries(tmp_path):
    source = workbook(tmp_path, CARRYING)
    (row,) = table(report := run(source, tmp_path)[1], "FMECA")
    assert [row[header] for header in ("Cost", "Name (yours)", "Mode ID (yours)", "Column G")] == [
        *("- 5 EUR", "Jo", "F-1", "no header")
    ]
    assert fmeca.analyze(source, edits=report).evaluation.edits.entries == {}


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_convert_keeps_everything(tmp_path, suffix):
    source, target = (
        workbook(tmp_path, f"{CARRYING}\n|Jams|Drops|1\n||Falls|2\nRod|Bends|Jams"),
        tmp_path / f"new{suffix}",
    )
    result = command("convert", source, target)
    assert (result.exit_code, "warning" in result.stderr) == (0, False)
    assert fmeca.analyze(target).evaluation.bom.system.children[0].modes[1].data == {"Cost": "(1) 1\n(2) 2"}
    keys = ("end_effect", "data")
    assert listed(fmeca.analyze(target), *keys) == listed(fmeca.analyze(source), *keys)


@pytest.mark.parametrize(
    ("structure", "detection"),
    [
        (
            "1. Next Higher Level|2. Focus Element|1. Next Higher Level Function and Requirement|"
            "2. Focus Element Function and Requirement|3. Next Lower Level Function and Requirement",
            "Detection (D) of FC/FM",
        ),
        (
            "1. Nächsthöhere Ebene|2. Fokuselement|1. Funktion der nächsthöheren Ebene|"
            "2. Funktion des Fokuselements|3. Funktion der nächstniedrigeren Ebene",
            "Entdeckung (E) der FU/FA",
        ),
        (
            "1. Process Item System, Subsystem|2. Process Step|1. Function of the Process Item Function of System|"
            "2. Function of the Process Step|3. Function of the Process Work Element",
            "Detection of FC/FM",
        ),
        ("Assembly|Component|Zone|Component function|Hint", "Detection (D) of cause"),
    ],
)
def test_the_seven_step_layout(tmp_path, structure, detection):
    text = f"""
        {structure}|Effect|S|Failure mode|Cause|O|{detection}|AP|S|O|Detection (D)|AP
        Winch|Motor|Lift|Turn|Conduct|No lift|8|No torque|Brush worn|5|7|H|8|2|3|L
    """
    found = listed(analysed(tmp_path, text), "function", "severity_rank", "occurrence_rank", "detection_rank")
    assert found == [("Winch/Motor", "No torque", "Turn", 8, 5, 7)]


def test_a_score_that_stands_only_among_the_results_is_not_the_present_one(tmp_path):
    text = "||||||Action results\nItem|Failure mode|Effect|S|O|RPN|O|D\nSeal|Leaks|Oil lost|7|3|84|1|2"
    assert listed(analysed(tmp_path, text, ["G1:H1"]), "detection_rank") == [("Seal", "Leaks", None)]


def test_three_scores_betray_an_fmea_in_an_unknown_language(tmp_path):
    path = workbook(tmp_path, "Name|Vika|Seuraus|S|O|D\nRam|Jams|Stops|7|3|2")
    assert "--column mode=HEADER" in command("check", path).stderr

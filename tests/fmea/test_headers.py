"""Finding the header of someone else's FMEA, and what its columns hold."""

import pytest

from fmeca.readers.fmea.headers import find_header
from fmeca.readers.fmea.words import meaning

MEANINGS = {
    "id": "No.|#|Identification number|Ident. number|Lfd. Nr.|序号|N°",
    "item": "Item|Item/block|Component|Item/functional identification (nomenclature)|Composants|Bauteil|零件名称",
    "item_and_function": "Item / Function|项目/功能",
    "part_number": "Part number|P/N|Teilenummer",
    "function": "Function|Fonction|Funktion|功能",
    "mode": "Potential Failure Mode(s)|Type of failiure|Mode de défaillance|Möglicher Fehler|Fehlerart|潜在失效模式",
    "mode_and_causes": "Failure modes and causes",
    "causes": "Potential Cause(s)/ Mechanism(s) of Failure|Failure cause|Mögliche Fehlerursache|故障原因",
    "phase": "Mission phase/Op. mode|Mission phase/operational mode",
    "effect": "Potential Effect(s) of Failure|Effets potentiels|Fehlerfolge|潜在失效后果",
    "local_effect": "a. Local effects|Effet local|Lokale Auswirkung|局部影响",
    "next_effect": "Next higher level effect|Subsystem effect|高一层次影响",
    "end_effect": "End effect|System Effects|Effet final|最终影响",
    "severity": "Severity class|SEV|S\ne\nv|S (1-10)|Gravité|Bedeutung|严重度",
    "occurrence": "Occurance|O|Occ|Fréquence|Auftreten|频度",
    "detection_rank": "D|Det|Detection rating|Détectabilité|探测度|Detection (D)",
    "detection": "Failure detection method|Current Design Controls Detection|Moyen de détection|故障检测方法",
    "prevention": "Current Prevention Control (PC)|Vermeidungsmaßnahme|现行预防控制",
    "controls": "Current Design Controls",
    "provisions": "Compensating provisions|Mitigation",
    "rpn": "RPN|R.P.N.|RPZ|IPR|Risk Priority Number",
    "ap": "AP|DFMEA AP|Action priority",
    "action": "Recommended Action(s)|Action corrective|Empfohlene Maßnahmen|建议措施|Prevention Action",
    "action_owner": "Responsibility & Target Completion Date|Owner|Verantwortlich",
    "action_taken": "Actions Taken",
    "due": "Target Completion Date",
    "ratio": "Failure mode ratio (α)|α",
    "probability": "Failure effect probability (β)|Beta",
    "item_rate": "Failure rate (λp)|Taux de défaillance|Ausfallrate|故障率",
    "hours": "Operating time (t)",
    "criticality": "Failure mode criticality Cm|Criticité",
    "item_criticality": "Item criticality, Cr",
    "source": "Failure probability / failure rate data source",
    "remarks": "Remarks|Bemerkungen|备注",
    "sn": "Severity Number SN",
    "pn": "Probability and PN",
    "cn": "Criticality Number CN",
    None: "Cost|Supplier|Classification|Risk level",
}


@pytest.mark.parametrize("field", MEANINGS)
def test_what_a_header_means(field):
    headers = MEANINGS[field].split("|")
    assert {header: meaning(header) for header in headers} == dict.fromkeys(headers, field)


def found(*rows, merged=()):
    header = find_header([row.split("|") for row in rows], merged)
    return header and (*header[:2], [f"{each.field}{'*' * each.after_action}" for each in header.headings])


@pytest.mark.parametrize("merged", [(), [(1, 0, 2, 0), (1, 1, 2, 1), (1, 2, 1, 4), (1, 5, 2, 5)]])
def test_a_header_of_two_rows_below_a_title(merged):
    rows = (
        "Failure mode and effects analysis",
        "Item|Failure mode|Failure effects|||Severity",
        "||Local|Next higher level|End|",
    )
    fields = ["item", "mode", "local_effect", "next_effect", "end_effect", "severity"]
    assert found(*rows, "Pump|Failure|Loss of function|Effect on cost|Stops|2", merged=merged) == (1, 2, fields)


def test_a_bare_detection_is_a_rank_only_where_ranks_are_multiplied():
    assert found("Failure mode|Severity|Detection")[2] == ["mode", "severity", "detection"]
    assert found("Failure mode|Severity|Occurrence|Detection|RPN|Action|Severity|Detection|RPN")[2] == [
        *("mode", "severity", "occurrence", "detection_rank", "rpn", "action", "severity*", "detection_rank*", "rpn*")
    ]
    assert found("Failure mode|Current controls||Detection|RPN", "|Prevention|Detection||")[2] == [
        *("mode", "prevention", "detection", "detection_rank", "rpn")
    ]


def test_a_bill_of_materials_has_none():
    assert found("Item|Part number|Quantity|Remarks", "Pump|P1|2|") is None

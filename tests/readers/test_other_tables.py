"""Further files of the kinds that the sample exports stand for, as other languages and habits make them."""

import pytest

from tests.readers.tables import as_xlsx, lines, outline, refusal, top, warned

GEARBOX = "100(200*2(31*3 32) 33*5)"
CRANE = "(U(A B*2) V*3(C))"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Article;Composant;Quantité | 100;200;2 | 100;33;5 | 200;31;3 | 200;32;1", GEARBOX),
        ("Material;Componente;Cantidad | 100;200;2 | 100;33;5 | 200;31;3 | 200;32;1", GEARBOX),
        ("Baugruppe;Komponente;Menge;Basismenge | 100;200;2;1 | 100;33;5;1 | 200;31;30;10 | 200;32;10;10", GEARBOX),
        ("Assembly Item,Component Item,Component Quantity | 100,200,2 | 100,33,5 | 200,31,3 | 200,32,1", GEARBOX),
        (
            "Component,Component description,Qty,Material,Material description | U,u,2,T,t | D,d,5,T,t | A,a,3,U,u",
            "T(U*2(A*3) D*5)",
        ),
        ("name,item,quantity,items.item_code,items.qty | 1,T,1,U,2 | ,,,D,5 | 2,U,2,A,6", "T(U*2(A*3) D*5)"),
        (
            "Artikelcode;Artikelname;Stückliste;Menge;Stücklistenebene | 1;U;BOM-1;2;0 | 2;A;;6;1 | 3;D;;5;0",
            "bom(U*2(A*3) D*5)",
        ),
        ("Name,Qty,Assembly? | U,1,x | A,1, | B,2, | V,3,x | C,1,", f"bom{CRANE}"),
        ("Type,Item,Qty | A,U,1 | P,A,1 | P,B,2 |  | A,V,3 | P,C,1", f"bom{CRANE}"),
        ("Type,Item,Qty | TOP,T,1 | SUB,U,1 | FAB,A,1 | COM,B,2 |  | SUB,V,3 | FAB,C,1", f"T{CRANE}"),
        ("Name,Qty,Mount | A,1,Y | B,2,N", "bom(A B*0)"),
        ("Name,Qty,Variant | A,1, | B,2,NF", "bom(A B*0)"),
        ("Name,Qty | A,1 | C,2 |  | Not fitted: | B,2", "bom(A C*2 Not fitted:(B*0))"),
        ("Pos,Name,Menge | 1,A,3 | 2,B,2 |  | ,Gesamtgewicht,12", "bom(A*3 B*2)"),
        ("Name,Qty | A,3 | B,2 |  | Line items,2 | Piece count,5", "bom(A*3 B*2)"),
        ("Item,Name,Qty | 1,A,3 | 2,B,2 |  | Notes: | 1,All sizes in mm | 2,Torque to 8 Nm", "bom(A*3 B*2)"),
        ("Name,Qty,,Category,Spent | A,3,,Bought,10 | B,2,,Made,4 | C,1,,,", "bom(A*3 B*2 C)"),
        ("Supplier,Material,Qty | Acme,Rebar,2 | Acme,Timber,5", "bom(Rebar*2 Timber*5)"),
    ],
)
def test_the_tree(text, expected):
    assert outline(lines(text)) == expected


@pytest.mark.parametrize(
    ("text", "expected", "words"),
    [
        ("Group,Name,Qty | U,A,1 | Spares,, | V,B,2", "bom(U(A) V(B*2))", "A group has no parts"),
        (",Menge,Preis | Welle,2,4.5 | Lager,4,1.2", "bom(Welle*2 Lager*4)", "No header says which column"),
        (
            "Part,Qty,Part no,Description | Chip,1,C1, | Speaker,2,, | Diode,1,D1,",
            "bom(C1 Speaker*2 D1)",
            'under its "Part"',
        ),
        (
            "Qty,Value,Footprint,Library,Datasheet,Description | ,10k,0603,R,~, | 1,LM358,SO8,U,~,Amplifier",
            "bom(10k Amplifier)",
            'under its "Value"',
        ),
        ("Name,Notes, | Fan,,4 | Belt,,3", "bom(Fan Belt)", '--column quantity="Column C"'),
        ("Name,Qty | Bearing,2 pairs | Shaft,1", "bom(Bearing*2 Shaft)", "counts pairs or packs"),
    ],
)
def test_a_guess_is_told(text, expected, words):
    assert outline(lines(text)) == expected
    assert words in warned(lines(text))


def test_a_sheet_of_parts_with_no_header_is_not_passed_over_in_silence():
    bom = [["Name", "Qty"], ["Frame", 1], ["Motor", 2]]
    assert "no known header" in warned(as_xlsx({"BOM": bom, "More": [["Axle", 3], ["Bush", 1], ["Cap", 4]]}))
    assert warned(as_xlsx({"BOM": bom, "Notes": [["Drawn in 2021"], ["Checked"], ["Sizes in mm"]]})) == ""


@pytest.mark.parametrize(
    ("header", "proof"), [("FIT", "1.234,5"), ("FIT", "1234,125"), ("FIT", "2.500.000"), ("Mass", "0,5")]
)
def test_any_sign_of_decimal_commas_puts_a_point_in_doubt(header, proof):
    assert "thousands or decimals" in refusal(f"Name\tQty\tMTBF\t{header}\nA\t1\t1.250\t\nB\t1\t\t{proof}")


@pytest.mark.parametrize(("header", "expected"), [("MTBF [kh]", "250 kh"), ("MTBF [h]", "250000 h")])
def test_thousands_in_both_the_format_and_the_header_count_once(header, expected):
    content = as_xlsx([["Name", "Qty", header], ["Pump", 1, (250000, {"num_format": '0,"k"'})]])
    assert top(content)["inputs"] == {"mtbf": expected}

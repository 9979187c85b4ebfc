"""Each option that a message names is typed as it stands, and must give the other reading, with no doubt left."""

import re

import pytest

from fmeca.bom.messages import BomError
from tests.readers.tables import lines, outline, warned


def first_remedy(message):
    sentence = re.search(r'--column \w+=(?:"[^"]*"|\w*)(?: and --column \w+=(?:"[^"]*")?)?', message)[0]
    return {role: quoted or bare for role, quoted, bare in re.findall(r'--column (\w+)=(?:"([^"]*)"|(\w*))', sentence)}


@pytest.mark.parametrize(
    ("text", "read", "other"),
    [
        ("PN,Owner,Qty | U,T,2 | A,U,1 | B,U,3", "bom(U*2 A B*3)", "T(U*2(A B*3))"),
        ("Name,Goes into,Qty | T,,1 | U,T,2 | V,T,1 | A,U,3", "bom(T U*2 V A*3)", "T(U*2(A*3) V)"),
        ("Level,PN,Owner,Qty | 1,U,T,2 | 1,A,U,1 | 1,B,U,3", "bom(U*2 A B*3)", "T(U*2(A B*3))"),
        ("Article,Part,Qty | T,U,2 | T,V,1 | U,A,3 | U,B,1", "bom(U*2 V A*3 B)", "T(U*2(A*3 B) V)"),
        (
            "Item,Name,Qty | 1,Hose DN10,2 | 1.1,Hose DN12,3 | 2,B,1",
            "bom(Hose DN10*2 Hose DN12*3 B)",
            "bom(Hose DN10*2(Hose DN12*3) B)",
        ),
        ("Name,Qty | Lista: T | W,4 | Lista: W | B,3", "bom(Lista: T(W*4) Lista: W(B*3))", "Lista: T(W*4(B*3))"),
        ("Level,Name,Qty | 1,Screw M6,8 | 2,Motor,1", "Screw M6*8(Motor)", "bom(Screw M6*8 Motor)"),
        ("Name,Qty | Cart | W,4 | D,1 | W | B,2", "bom(Cart(W*4 D) W(B*2))", "Cart(W*4(B*2) D)"),
        ("PN,Name,Qty | W,w,4 | D,d,1 | W,w, | B,b,2", "bom(W*4 D W B*2)", "bom(W*4(B*2) D)"),
        ("Level,PN,Qty | 0,T,1 | 1,W,4 | 0,W,1 | 1,B,3", "bom(T(W*4) W(B*3))", "T(W*4(B*3))"),
        ("Type,Item,Qty | SUB,T,1 | P,W,4 |  | SUB,W,1 | P,B,3", "bom(T(W*4) W(B*3))", "T(W*4(B*3))"),
        ("Level,Name,Qty | 1,W,2 | 2,A,4 | 2,B,2", "W*2(A*4 B*2)", "W*2(A*2 B)"),
        ("Item,Name,Qty | 1,W,4 | 1.1,A,8 | 1.2,B,4", "W*4(A*8 B*4)", "W*4(A*2 B)"),
        ("Explosion level,Name,Comp. Qty (CUn) | .1,W,2 | ..2,A,4", "W*2(A*2)", "W*2(A*4)"),
        ("Auflösungsstufe;Objektkurztext;Menge (KME) | .1;W;2,000 | ..2;A;4,000", "W*2(A*2)", "W*2(A*4)"),
        ("Level,Name,Total qty | 1,W,2 | 2,A,4", "W*2(A*2)", "W*2(A*4)"),
        (
            "Item,Name,Qty | 1,U,1 | 1.1,Nut M6,2 | 1.1.1,Nut M8,3 | 1.2,V,1",
            "U(Nut M6*2 Nut M8*3 V)",
            "U(Nut M6*2(Nut M8*3) V)",
        ),
        ("Item,Name,Qty | 1,A,1 | 2,B,2 | 2.1,C,1 | 3,D,1 | 4,E,1", "bom(A B*2(C) D E)", "bom(A B*2 C D E)"),
        ("Level,Name,Qty | 1,Washer,2 | 2,Motor,1 | 2,Fan,1", "Washer*2(Motor Fan)", "bom(Washer*2 Motor Fan)"),
        ("Kind,Item,Qty | SUB,U,2 | P,A,1 | SUB,V,1 | P,B,1", "bom(U*2(A) V(B))", "bom(U*2 A V B)"),
        ("Kind,Item,Qty | P,L,1 | SUB,U,2 | P,A,1", "bom(L U*2 A)", "bom(L U*2(A))"),
        ("Name,Qty,Mass,Rad | U,2,5,1 | A,1,5,1.1 | B,1,5,1.2", "bom(U*2 A B)", "U*2(A B)"),
        ("Taso,Name,Qty | 1,U,2 | 2,A,1 | 2,B,1", "bom(U*2 A B)", "U*2(A B)"),
        ("Name,Qty,DNP | A,1, | B,2,x", "bom(A B*0)", "bom(A B*2)"),
        ("Part name,Code,Number | a,A1,2 | b,B1,1 | c,C1,1 | d,D1,2", "bom(A1 B1 C1 D1)", "bom(A1*2 B1 C1 D1*2)"),
        ("Name,Usage | A,1 | B,3", "bom(A B)", "bom(A B*3)"),
        ("Kop,Deel,Name,Qty | T,U,u,2 | T,D,d,5 | U,A,a,3 | U,B,b,1", "bom(u*2 d*5 a*3 b)", "T(U*2(A*3 B) D*5)"),
        ("Path,PN,Qty | T,T,1 | T/U,U,2 | T/U/A,A,3 | T/D,D,5", "bom(T U*2 A*3 D*5)", "T(U*2(A*3) D*5)"),
        ("Struct,PN,Qty | *,T,1 | **,U,2 | ***,A,3 | **,D,5", "bom(T U*2 A*3 D*5)", "T(U*2(A*3) D*5)"),
        (
            "PN,Qty | 7-0-0,1 | 7-1-0,2 | 7-1-1,3 | 7-2-0,5",
            "bom(7-0-0 7-1-0*2 7-1-1*3 7-2-0*5)",
            "7-0-0(7-1-0*2(7-1-1*3) 7-2-0*5)",
        ),
        ("PN,Qty,Rev,Mass,Tiefe | U,2,c,1,0 | A,3,c,1,1 | D,5,c,1,0", "bom(U*2 A*3 D*5)", "bom(U*2(A*3) D*5)"),
        ("Level,PN,Qty | 0,T,1 | 1,U,2 | 2,A,3 | 1,V,1 | 2,U,4", "T(U*2(A*3) V(U*4))", "T(U*2(A*3) V(U*4(A*3)))"),
        ("Parent,Lot size,PN,Qty | T,1,U,2 | U,10,A,30 | U,10,B,10", "T(U*2(A*30 B*10))", "T(U*2(A*3 B))"),
        ("Parent,Parent qty,PN,Qty | T,1,U,2 | U,10,A,30 | U,10,B,10", "T(U*2(A*30 B*10))", "T(U*2(A*3 B))"),
        (
            "Item,Qty | U assy,1 | A,1 | B,2 | V assy,3 | C,1 | D,2",
            "bom(U assy A B*2 V assy*3 C D*2)",
            "bom(U assy(A B*2) V assy*3(C D*2))",
        ),
        ("Name,Qty,Qty heavy duty | A,1,2 | B,3,3", "bom(A B*3)", "bom(A*2 B*3)"),
    ],
)
def test_a_warning_names_the_other_reading(text, read, other):
    assert outline(lines(text)) == read
    options = first_remedy(warned(lines(text)))
    assert outline(lines(text), **options) == other
    assert "--column" not in warned(lines(text), **options)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Name,Crawler S,Crawler L | A,2,4 | B,,1 | C,1,-", "bom(A*2 B*0 C)"),
        ("Name,Short/QTY.,Long/QTY. | A,2,4 | B,-,1", "bom(A*2 B*0)"),
    ],
)
def test_an_error_names_an_option_that_gives_the_right_tree(text, expected):
    with pytest.raises(BomError) as caught:
        outline(lines(text))
    assert outline(lines(text), **first_remedy(str(caught.value))) == expected


@pytest.mark.parametrize(
    "text",
    [
        "PN,Replaces,Qty | A,B,1 | B,,1 | C,B,1",
        "Name,Qty,Mates with | Nut,1,Bolt | Bolt,1,Nut | Washer,1,Bolt",
        "ID,Name,Qty,Lead days | 1,A,1,2 | 2,B,1,3 | 3,C,1,2",
        "Name,Qty | Motor | Motor,1 | Fan,1 | Frame | Beam,2",
        "Level,Name,Qty | 1,W,2 | 2,A,4 | 2,B,1",
        "Level,Name,Qty | 1,W,2 | 2,A,2",
        "Level,Name,Qty | 1,Spacer,1 | 2,Brass tube 12 mm,0.1",
        "Item,Name,Qty | 1,Ball screw 1605,1 | 1.1,Nut,1 | 1.2,Spindle,1 | 2,Bolt kit,2 | 2.1,Bolt M6,1",
        "Name,Qty,Notes | A,1,do not overtighten | B,1,not painted",
        "Name,Qty,Notes | A,1,fit if B is DNP | B,1,",
        "Name,Qty,Mount | A,1,No | B,1,Flange | C,1,Foot",
        "Name,Qty,Price,Total | A,1,5,5 | B,2,5,10 | C,3,10,30 | D,1,5,5",
        "Level,PN,Qty | 0,T,1 | 1,W,1 | 2,W,1 | 2,A,1",
        "Level,PN,Qty | 0,U,1 | 1,V,3 | 2,A,2 | 0,V,1 | 1,A,2 | 0,D,5",
    ],
)
def test_a_sound_table_raises_no_doubt(text):
    assert warned(lines(text)) == ""

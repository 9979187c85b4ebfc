"""Turns a designation into a model's inputs: a bearing number into its rating, a dash number into a diameter."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Iterator
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from fmeca.descriptions.lexicon import Part
from fmeca.descriptions.words import LONGEST


class Decoded(NamedTuple):
    input: str | None
    """None for a rating that no input takes, but which tells the reader what was rated."""
    value: str
    words: str


Decoder = Callable[[str], Iterator[Decoded]]


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text.replace("NUMBER", r"(\d*[.,]?\d+)").replace("BY", r" ?(?:mm)? ?[x*×] ?"), re.IGNORECASE)


_METRIC_THREAD = _pattern(r"(?<![a-z\d])M ?(\d{1,2}(?:[.,]5|[.,]6)?)(?![\d.,]\d|\d)")
_UNIFIED_THREAD = _pattern(r"(?<![\d/.-])#?((?:1 )?\d{1,2}(?:/\d{1,2})?)\"? ?- ?(\d{1,2})(?![\d/])")
_PROPERTY_CLASS = _pattern(r"(?<![\d.,x*×])(?<!x )(4[.,]6|5[.,]8|8[.,]8|10[.,]9|12[.,]9)(?!\d| ?mm| ?x)")
_SAE_GRADE = _pattern(r"\b(?:gr|grade)[ .]?([124578])(?![\d.,]\d|\d)")
_ASTM_GRADE = _pattern(r"\bA ?(325|490)\b")
_BEARING_NUMBER = _pattern(
    r"(?<![\d.,/x*×-])(?:(nu|nj|nup) ?|(uc)[a-z]{0,2} ?)?(\d{3,5})(?![\d.,]?\d|-\d{3}|BY\d| ?mm)"
)
_THREE_SIZES = _pattern(r"NUMBER(?:BY|[ -])NUMBER(?:BY|[ -])NUMBER")
_DASH_NUMBER = _pattern(r"(?:as ?568[ab]?[ -]*|\b2-|dash (?:no\.? |number )?|(?<!\w)-|#|size )(\d{3})(?![\d.,-]?\d)")
_INSIDE_DIAMETER = _pattern(r"NUMBER ?(mm|\"|in)? ?i\.?d\b|\bi\.?d\b[ .:=]*NUMBER ?(mm|\"|in)?")
_SIZE_BY_SECTION = _pattern(r"(?<![\d./])NUMBERBYNUMBER(?![\d/]| ?\"| ?in\b)")
_ONE_SIZE = _pattern(r"(?<![\d./])NUMBER ?(mm|\"|in\b)")
_BELT_SECTION = _pattern(r"\b[sx]p([zabc])(?![a-z])|\b([abcd])x?[ -]?\d{2,3}\b|\b([35])vx?(?![a-z])")
_CHAIN_NUMBER = _pattern(
    r"\b(\d\d[abc])\b|(?:#|ansi ?|no\.? ?|rs|chain,? |\b(?=\d+h?-[1-3]\b))(\d{2,3})(?![\dabc]| ?(?:mm|link|ft))"
)
_LENGTH = _pattern(r"(?<![\w./])NUMBER ?(m|ft|feet|')(?![\w²])|\bL ?= ?(\d+) ?(mm|m)?\b")
_RATING = _pattern(r"(?<![\w./])(?:\d[\d/.,]{0,12})?\d ?(?:k?w|hp|rpm|v(?:ac|dc)?|gpm|lpm|cfm|m3/h|l/min)\b")
_PIPE_SIZE = _pattern(
    r"(?<![\w./])(?:\d[ -])?(?:\d/)?\d*\.?\d+ ?(?:\"|in\b)? ?[mf]?(?:nptf?|bsp[pt]?)\b"
    r"|\b(?:[gr] ?\d(?:/\d)|(?:dn|pn|cl|sch) ?\d{1,4})\b"
)

_SEAL_MATERIALS = {
    "FKM": _pattern(r"\b(fkm|fpm|viton|vit)\b"),
    "EPDM": _pattern(r"\b(epdm|epr)\b"),
    "HNBR": _pattern(r"\bhnbr\b"),
    "NBR": _pattern(r"\b(nbr|nitrile|buna)(?![a-z])"),
    "silicone": _pattern(r"\b(silicone|vmq)\b"),
    "PTFE": _pattern(r"\b(ptfe|teflon|tef)\b"),
    "neoprene": _pattern(r"\bneoprene\b"),
    "graphite": _pattern(r"\bgraphite\b"),
    "cork": _pattern(r"\bcork\b"),
}
_FACES = {
    "SiC/SiC": _pattern(r"\bsic ?/ ?sic\b"),
    "carbon/SiC": _pattern(r"\bcar(bon)?\b.{0,12}\bsic\b|\bsic ?/ ?car(bon)?\b"),
    "carbon/ceramic": _pattern(r"\bcar(bon)? ?/ ?cer(amic)?\b|\bcer(amic)? ?/ ?car(bon)?\b"),
}
_NEAREST_SECTION = {"3": "SPZ", "5": "SPB"}
_CLASS_12_9_PROOF_STRENGTH = "970 MPa"  # ISO 898-1; the handbook's table ends at 10.9


@cache
def _sizes(name: str) -> dict[str, list[str]]:
    lines = files(__package__).joinpath("sizes", f"{name}.csv").read_text(encoding="utf-8").splitlines()
    return {row[0]: row[1:] for row in csv.reader(lines[2:])}


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _screw(text: str) -> Iterator[Decoded]:
    if found := _METRIC_THREAD.search(text):
        yield Decoded("major_diameter", f"{_number(found[1]):g} mm", found[0])
    for found in _UNIFIED_THREAD.finditer(text):
        if size := _sizes("threads").get(f"{found[1]}-{found[2]}"):
            yield Decoded("major_diameter", f"{size[0]} mm", found[0])
    if found := _PROPERTY_CLASS.search(text):
        name = found[1].replace(",", ".")
        if name == "12.9":
            yield Decoded("proof_strength", _CLASS_12_9_PROOF_STRENGTH, found[0])
        else:
            yield Decoded("grade", name, found[0])
    elif found := _SAE_GRADE.search(text):
        yield Decoded("grade", f"SAE {found[1]}", found[0])
    elif found := _ASTM_GRADE.search(text):
        yield Decoded("grade", f"ASTM A{found[1]}", found[0])


def _bearing_of_size(bore: float, outside: float, rating: str, words: str) -> Iterator[Decoded]:
    if rating:
        yield Decoded("dynamic_load_rating", f"{rating} kN", words)
    yield Decoded("bearing_diameter", f"{(bore + outside) / 2:g} mm", words)


def _numbered_bearing(text: str) -> Iterator[Decoded]:
    for found in _BEARING_NUMBER.finditer(text):
        series = "nu" if found[1] else "uc" if found[2] else ""
        if size := _sizes("bearings").get(series + found[3]):
            yield from _bearing_of_size(float(size[0]), float(size[1]), size[2], found[0])


def _ball_bearing(text: str) -> Iterator[Decoded]:
    yield from _numbered_bearing(text)
    for found in _THREE_SIZES.finditer(text):
        bore, outside, width = map(_number, found.groups())
        if 2 <= bore < outside <= min(6 * bore, 400) and width < outside:
            # Our fit to the table's deep-groove bearings, nine in ten of which lie within −10 to +21 % of it.
            rating = 0.0181 * (outside - bore) ** 1.248 * (outside + bore) ** 0.576
            yield from _bearing_of_size(bore, outside, f"{rating:.3g}", found[0])


def _named(name: str, patterns: dict[str, re.Pattern[str]], text: str) -> Iterator[Decoded]:
    for value, pattern in patterns.items():
        if found := pattern.search(text):
            yield Decoded(name, value, found[0])


def _diameter(number: str, unit: str | None, words: str) -> Iterator[Decoded]:
    is_metric = (unit or "mm").lower() == "mm"
    if 2 <= _number(number) * (1 if is_metric else 25.4) <= 1500:
        yield Decoded("inner_diameter", f"{_number(number):g} {'mm' if is_metric else 'in'}", words)


def _seal_material(text: str) -> Iterator[Decoded]:
    return _named("material", _SEAL_MATERIALS, text)


def _ring_seal(text: str) -> Iterator[Decoded]:
    yield from _seal_material(text)
    if (found := _DASH_NUMBER.search(text)) and (size := _sizes("o_rings").get(found[1])):
        yield Decoded("inner_diameter", f"{size[0]} mm", found[0])
    if found := _INSIDE_DIAMETER.search(text):
        yield from _diameter(found[1] or found[3], found[2] or found[4], found[0])
    if found := _SIZE_BY_SECTION.search(text):
        # An O-ring is its bore by its section, in either order; a lip seal is its bore, outside and width.
        is_lip_seal = _THREE_SIZES.match(text, found.start())
        yield from _diameter(found[1] if is_lip_seal else max(found[1], found[2], key=_number), "mm", found[0])


def _mechanical_seal(text: str) -> Iterator[Decoded]:
    yield from _seal_material(text)
    yield from _named("face_materials", _FACES, text)
    if found := _ONE_SIZE.search(text):
        yield from _diameter(found[1], found[2], found[0])


def _belt(text: str) -> Iterator[Decoded]:
    if found := _BELT_SECTION.search(text):
        section = f"SP{found[1]}" if found[1] else found[2] or _NEAREST_SECTION[found[3]]
        yield Decoded("belt_section", section.upper(), found[0])


def _chain(text: str) -> Iterator[Decoded]:
    for found in _CHAIN_NUMBER.finditer(text):
        if size := _sizes("chains").get((found[1] or found[2]).lower()):
            yield Decoded("chain_pitch", f"{size[0]} mm", found[0])


def _length(text: str) -> Iterator[Decoded]:
    if found := _LENGTH.search(text):
        unit = (found[4] or "mm") if found[3] else "m" if found[2].lower() == "m" else "ft"
        if 0 < (length := _number(found[1] or found[3])) <= (100_000 if unit.lower() == "mm" else 100):
            yield Decoded("length", f"{length:g} {unit.lower()}", found[0])


def _shown(pattern: re.Pattern[str]) -> Decoder:
    return lambda text: (Decoded(None, "", found[0]) for found in pattern.finditer(text))


_DECODERS: dict[str | None, Decoder] = {
    "screw": _screw,
    "ball_bearing": _ball_bearing,
    "roller_bearing": _numbered_bearing,
    "static_seal": _ring_seal,
    "dynamic_seal": _ring_seal,
    "flat_gasket": _seal_material,
    "mechanical_seal": _mechanical_seal,
    "belt_drive": _belt,
    "chain_drive": _chain,
    "hose": _length,
    "cable": _length,
    **dict.fromkeys(("motor", "pump", "fan"), _shown(_RATING)),
    **dict.fromkeys(("valve", "piping", "filter"), _shown(_PIPE_SIZE)),
}
"""By service, kind or family."""


def decode(part: Part, description: str) -> tuple[dict[str, str], list[str]]:
    """The inputs of the part's model that its description gives, and the words that give them."""
    decoder = _DECODERS.get(part.service or part.kind) or _DECODERS.get(part.family)
    inputs: dict[str, str] = {}
    words = []
    for name, value, said in decoder(description[: 2 * LONGEST].replace("_", " ")) if decoder else ():
        if name not in inputs:
            words.append(said.strip())
            inputs.update({name: value} if name else {})
    return inputs, words

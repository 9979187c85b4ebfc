"""Our table form, made ready to fill in: a column for each input that is needed, shading, drop-downs and hints."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from fmeca.bom.fields import SEVERITIES
from fmeca.bom.schema import Item, ModeEntry
from fmeca.catalogue import all_inputs, models
from fmeca.convert import help_sheets
from fmeca.convert.hints import bare_unit, hint, summary, unit_hint
from fmeca.convert.needs import NO_TYPE, Needs, lacking
from fmeca.readers.table import vocabulary as words
from fmeca.readers.table.paths import walk
from fmeca.readers.table.spellings import meaning_of
from fmeca.writers.bom_table import Heading, Page, pages, workbook, write_page
from nswc11 import Choice, Flag, Model
from nswc11.inputs import Input

COMMON_CONDITIONS = ("temperature", "fluid", "upstream_pressure", "operations_per_hour", "speed", "shock")

_LEVEL, _TYPE, _SUGGESTED, _NEEDS = (Heading("key", k) for k in ("level", "type", "suggested_type", words.NEEDS_KEY))
_FPMH, _NEGLIGIBLE = Heading("input", "fpmh"), Heading("key", "negligible")
_USUAL_KEYS = ("negligible", "severity", "end_effect", "detection")
_SPARE_ROWS = 1000
_LONGEST_SOURCE = 255  # Excel's limit
_LEVELS_SHADED = 12  # each level lengthens the shading's formula
_NEEDED, _WAITING = "#FFE699", "#DDEBF7"
_KEY_HINTS = {
    "level": "0 for the top item, 1 for its children, and so on.",
    "type": f'Choose a type, or "{words.ACCEPT}" to take the suggested one. An assembly may have none.',
    "suggested_type": f'A guess from the name. It counts only once Type says "{words.ACCEPT}", or holds a copy of it.',
    words.NEEDS_KEY: 'As it stood when this file was written; "fmeca check" tells how it stands now. Never read.',
    "severity": ", ".join(f"{numeral} {name.lower()}" for numeral, name in SEVERITIES.items()) + ". It passes down.",
    words.USED_IN: "For a part with two uses, copy its row, and give the name or part number of one use's assembly.",
    "share_of_the_spread": "Of the total's uncertainty, for this part and those like it. They have one rank.",
    "item": "An ID, a path or a part number from the BOM sheet.",
}


def write(data: Mapping[str, Any], needs: Sequence[Needs], path: Path, offered: Sequence[Model] = ()) -> None:
    """``needs`` has an entry for each item. A template has columns for its ``offered`` types, and lists no needs."""
    bom, *others = pages(data)
    types = list(dict.fromkeys([*(entry.model for entry in needs if entry.model), *offered]))
    wanted: list[Heading] = []
    for row, (_, _, item), entry in zip(bom.rows, walk(data["system"]), needs, strict=True):
        wanted += [heading for heading in row if heading.group == "input"]
        wanted += [input_heading(name, item) for name in entry.inputs]
        if not offered and (text := summary(entry)):
            row[_NEEDS] = text
    wanted += [input_heading(name) for model in offered for name in lacking(model, {})[0]]
    _add_columns(bom, wanted, types)
    save([bom, *others], types, path, help_sheets.BOM_STEPS, is_template=bool(offered))


def save(
    sheets: Sequence[Page], types: Sequence[Model], path: Path, steps: help_sheets.Steps, is_template: bool = False
) -> None:
    """The first sheet lists the items, of these ``types``. ``steps`` tell how to fill it in."""
    main = sheets[0]
    # A header's unit is added to bare numbers as they are read, and someone's values must come back as typed.
    filled = set() if is_template else {heading for row in main.rows for heading in row}
    units = {heading: bare_unit(declared) for heading in main.headings if (declared := _declared(heading))}
    main.units = {heading: unit for heading, unit in units.items() if unit and heading not in filled}
    with workbook(path) as book:
        written = [write_page(book, page) for page in sheets]
        lists = help_sheets.write(book, {h.key for page in sheets for h in page.headings if _declared(h)}, steps)
        for sheet, page in zip(written, sheets, strict=True):
            _add_prompts(sheet, page, lists, types)
        _add_shading(book, written[0], main)


def _add_columns(page: Page, wanted: list[Heading], types: list[Model]) -> None:
    """Common conditions come first, then what is filled in or needed, then the types' other inputs, folded."""
    taken = dict.fromkeys(name for model in types for name in model.input_by_name)
    common = [input_heading(name) for name in COMMON_CONDITIONS if name in taken]
    shown = dict.fromkeys([_FPMH, *common, *wanted])
    page.folded = [heading for heading in map(input_heading, sorted(taken)) if heading not in shown]
    first = (*page.keys[: page.keys.index("quantity") + 1], words.NEEDS_KEY)
    page.keys = (*first, *page.keys[len(first) - 1 :])
    page.always += [*(Heading("key", key) for key in _USUAL_KEYS), *shown, *page.folded]


def input_heading(name: str, item: Mapping[str, Any] | None = None) -> Heading:
    """The plain header, unless what is typed under it on this item's row would not reach the model."""
    is_data = item is not None and words.plain_slot(name, item, bool(item.get("children"))) == "data"
    return Heading("conditions" if is_data or meaning_of(words.header(name)).key != name else "input", name)


def _declared(heading: Heading) -> Input | None:
    return all_inputs().get(heading.key) if heading.group in ("input", "inputs", "conditions") else None


def _letters(page: Page) -> dict[Heading, str]:
    return {heading: xl_col_to_name(at) for at, heading in enumerate(page.headings)}


def _add_prompts(sheet: Any, page: Page, lists: Mapping[str, str], types: Sequence[Model]) -> None:
    """Lists only warn: a choice has other spellings, and a value may be a range."""
    letters = _letters(page)
    for at, heading in enumerate(letters):
        prompt, source = "", None
        if declared := _declared(heading):
            prompt, source = _input_prompt(declared.name, types), _choices(declared, lists, letters)
        elif heading.group == "key" and (heading != _TYPE or page.name != words.EFFECTS_SHEET):
            described = Item.model_fields.get(heading.key) or ModeEntry.model_fields.get(heading.key)
            prompt = _KEY_HINTS.get(heading.key) or (described and described.description) or ""
            source = {"type": lists["type"], "severity": list(SEVERITIES)}.get(heading.key)
        rule = {
            "validate": "any",
            "input_title": _shortened(heading.text, 32),
            "input_message": _shortened(prompt, 255),
        }
        if source:
            problem = 'This is not in the list. Keep it? "fmeca check" will tell if it can be read.'
            rule |= {"validate": "list", "source": source, "error_type": "warning", "error_message": problem}
        if prompt or source:
            sheet.data_validation(1, at, len(page.rows) + _SPARE_ROWS, at, rule)


def _input_prompt(name: str, types: Sequence[Model]) -> str:
    """One type's note on a shared column would mislead on the rows of another."""
    takers = [model.input_by_name[name] for model in types if name in model.input_by_name] or [all_inputs()[name]]
    if len({hint(declared) for declared in takers}) == 1:
        return hint(takers[0])
    return f'{unit_hint(takers[0])} The sheet "{help_sheets.INPUTS_SHEET}" says what it means for each type.'.strip()


def _choices(declared: Input, lists: Mapping[str, str], letters: Mapping[Heading, str]) -> Any:
    if isinstance(declared, Flag):
        return ["yes", "no"]
    if not isinstance(declared, Choice) or declared.name not in lists:
        return None
    kinds = {tuple(getattr(m.input_by_name.get(declared.name), "choices", ())) for m in models().values()} - {()}
    if len(kinds) == 1 or not (_LEVEL in letters or _SUGGESTED in letters):
        return lists[declared.name]
    own = f"${letters[_TYPE]}2"
    if _SUGGESTED in letters:
        own = f'IF(OR({own}="",{own}="{words.ACCEPT}"),${letters[_SUGGESTED]}2,{own})'
    formula = help_sheets.choices_of_type(declared.name, own)
    return formula if len(formula) <= _LONGEST_SOURCE else lists[declared.name]


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"


def _add_shading(book: Any, sheet: Any, page: Page) -> None:
    """An empty cell is shaded while its row needs it and no assembly above gives it."""
    letters = _letters(page)
    own = f"${letters[_TYPE]}2"
    listed = f"${letters[_NEEDS]}2" if _NEEDS in letters else '""'
    last = len(page.rows) + _SPARE_ROWS + 1

    def shade(letter: str, formula: str, colour: str) -> None:
        rule = {"type": "formula", "criteria": f"={formula}", "format": book.add_format({"bg_color": colour})}
        sheet.conditional_format(f"{letter}2:{letter}{last}", rule)

    # The row's own list holds while its type is the one that the list was made for.
    of_type = f"IFERROR(VLOOKUP({own},{help_sheets.TYPE_NEEDS},3,FALSE),{listed})"
    names = f'" "&IF(LEFT({listed},LEN({own})+1)={own}&":",{listed},{of_type})&","'
    depth = min(max(4, *(int(row.get(_LEVEL, 0)) + 1 for row in page.rows)), _LEVELS_SHADED)
    is_open = f'${letters[_NEGLIGIBLE]}2="",${letters[_FPMH]}2=""'
    for heading, letter in letters.items():
        if _declared(heading):
            is_needed = f'AND({letter}2="",{is_open},ISNUMBER(FIND(" {heading.key},",{names})))'
            if _LEVEL in letters:
                is_needed = f"IF({is_needed},NOT({_is_given_above(letter, letters[_LEVEL], depth)}),FALSE)"
            shade(letter, is_needed, _NEEDED)
    if _SUGGESTED in letters:
        shade(letters[_SUGGESTED], f'AND({own}="",{letters[_SUGGESTED]}2<>"")', _WAITING)
    shade(letters[_TYPE], f'AND({own}="",{is_open},{listed}="{NO_TYPE}")', _NEEDED)


def _is_given_above(column: str, level_column: str, depth: int) -> str:
    """The assembly at a level is the last row above that has that level; the header stands in for none."""
    above = f"${level_column}$1:${level_column}1"
    rows = (f"SUMPRODUCT(MAX(({above}={at})*ROW({above})))" for at in range(depth))
    gives = (
        f'IF(AND(${level_column}2>{at},COUNTIF({above},{at})>0),INDEX({column}$1:{column}1,{row})<>"",FALSE)'
        for at, row in enumerate(rows)
    )
    return f"OR({','.join(gives)})"

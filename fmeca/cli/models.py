"""fmeca models"""

from __future__ import annotations

import textwrap
from collections.abc import Collection
from typing import TYPE_CHECKING, Annotated

import typer

from fmeca.bom.messages import BomError, Message
from fmeca.cli.console import report, reporting_errors, say, say_table

if TYPE_CHECKING:
    from nswc11.model import Model, Reading


def models(
    type: Annotated[str | None, typer.Argument(help="Show this type's inputs, limits, modes and an example.")] = None,
) -> None:
    """List the part and assembly models, or describe one."""
    from fmeca import catalogue

    report(Message("warning", fault) for fault in catalogue.plugin_faults())
    if type is None:
        rows = (
            (model.type, model.chapter or "", model.basis if model.base else "sum", model.title)
            for model in catalogue.models().values()
        )
        say_table(("type", "chapter", "rate per", "what it is"), rows, right=(1,))
        return
    with reporting_errors():
        model = catalogue.find_model(type)
        if model is None:
            raise BomError.at(None, catalogue.unknown_type(type))
    _describe(model)


def _describe(model: Model) -> None:
    from fmeca.reference import describe

    say(f"{model.type}: {model.title}", bold=True)
    say(describe.headline(model))
    if model.inputs:
        say("\nInputs", bold=True)
        for name, _, unit, default, about in describe.input_rows(model):
            say(f"  {name}{f' [{unit}]' if unit else ''}: {default}")
            _say_wrapped(about, 6)
    for title, rows in (("Equation", describe.equation_rows(model)), ("Parts", describe.term_rows(model))):
        if rows:
            say(f"\n{title}", bold=True)
            say_table((), rows)
    modes = [
        f"{name}. Causes: {causes or 'not listed'}. Effect: {effect}."
        for name, causes, effect in describe.mode_rows(model)
    ]
    leads_to = [f"{name}. {effect}. From: {types}." for name, effect, types in describe.assembly_mode_rows(model)]
    lists = {
        "Limits": model.limits,
        "Notes": model.notes,
        "Failure modes": modes,
        "Failure modes of the assembly (for leads_to)": leads_to,
    }
    for title, entries in lists.items():
        if entries:
            say(f"\n{title}", bold=True)
            for entry in entries:
                _say_wrapped(entry, 2, 4)
    show_readings(model.all_readings)
    say("\nExample", bold=True)
    say(textwrap.indent(describe.example(model), "  "))


def show_readings(readings: Collection[Reading]) -> None:
    if readings:
        say("\nHow the handbook was read", bold=True)
    for reading in readings:
        say(f"  {reading.id}, {reading.where} ({reading.sure})")
        for label, text in (("Printed", reading.printed), ("We use", reading.used), ("Why", reading.why)):
            _say_wrapped(f"{label}: {text}", 4, 6)


def _say_wrapped(text: str, indent: int, hanging: int = 0) -> None:
    if text:
        first, later = " " * indent, " " * (hanging or indent)
        say(textwrap.fill(text, 110, initial_indent=first, subsequent_indent=later, break_on_hyphens=False))

"""fmeca shelf-life"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Any

import typer

from fmeca.bom.messages import BomError, Message
from fmeca.cli.console import report, reporting_errors, say, say_table

if TYPE_CHECKING:
    from nswc11 import Prediction

_PERIODS_HELP = 'Storage and service so far: "5 years at 20 degC; 2 years at 33 degC". May be repeated.'


def _option(kind: str, text: str) -> Any:
    return typer.Option(metavar=kind, help=text, show_default=False)


def shelf_life(
    storage_time: Annotated[str | None, _option("TIME", 'Such as "24 years"; gives the highest temperature.')] = None,
    storage_temperature: Annotated[str | None, _option("TEMP", 'Such as "25 degC"; gives the storage life.')] = None,
    periods: Annotated[list[str] | None, typer.Option("--periods", metavar="TEXT", help=_PERIODS_HELP)] = None,
    service_life: Annotated[str | None, _option("TIME", "The qualified duty. Default 10 years.")] = None,
    service_temperature: Annotated[str | None, _option("TEMP", "During that duty. Default 33 degC.")] = None,
    initial_hardness: Annotated[str | None, _option("SHORE_A", "Of the new ring. Default 61.33.")] = None,
    hardness_limit: Annotated[str | None, _option("SHORE_A", "At which a ring is rejected. Default 70.")] = None,
    activation_energy: Annotated[str | None, _option("ENERGY", "In eV or kJ/mol. Default 0.88 eV.")] = None,
    reference_new: Annotated[str | None, _option("SHORE_A", "New rings in an ageing test. Default 61.33.")] = None,
    reference_aged: Annotated[str | None, _option("SHORE_A", "Aged rings in that test. Default 69.78.")] = None,
    reference_age: Annotated[str | None, _option("TIME", "How long they were kept. Default 18 years.")] = None,
    reference_temperature: Annotated[str | None, _option("TEMP", "How warm they were kept. Default 20 degC.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the results as JSON.")] = False,
) -> None:
    """Storage life and hardening of an O-ring. The defaults are for nitrile."""
    typed = {
        "storage_time": storage_time,
        "storage_temperature": storage_temperature,
        "periods": periods or None,
        "service_life": service_life,
        "service_temperature": service_temperature,
        "initial_hardness": initial_hardness,
        "hardness_limit": hardness_limit,
        "activation_energy": activation_energy,
        "reference_new": reference_new,
        "reference_aged": reference_aged,
        "reference_age": reference_age,
        "reference_temperature": reference_temperature,
    }
    from nswc11 import InputError, ageing

    def with_flags(text: str) -> str:
        return re.sub(rf"\b({'|'.join(typed)})\b", lambda name: f"--{name[0].replace('_', '-')}", text)

    with reporting_errors():
        try:
            result = ageing.shelf_life(**{name: value for name, value in typed.items() if value is not None})
        except InputError as error:
            raise BomError(Message("error", with_flags(problem.text)) for problem in error.problems) from None
    messages = [Message("warning", with_flags(each.text), detail=each.detail) for each in result.warnings]
    messages += [Message("note", note) for note in result.notes]
    if as_json:
        said = [{"level": message.level, "text": message.full_text} for message in messages]
        say(json.dumps({**result.extras, "messages": said}, indent=1))
    else:
        say_table((), _rows(result))
    if not (storage_time or storage_temperature or periods):
        messages.append(Message("note", "For more, give --storage-time, --storage-temperature or --periods."))
    report(messages, notes=True)


def _rows(result: Prediction) -> Iterator[tuple[str, str]]:
    given, found = result.values, result.extras
    yield "Qualified duty", f"{given['service_life']:.4g} years at {given['service_temperature']:.4g} °C"
    if (warmest := found.get("max_storage_temperature_degC")) is not None:
        title = f"Maximum storage temperature for {given['storage_time']:.4g} years"
        yield title, f"{warmest:.2f} °C ({warmest * 1.8 + 32:.1f} °F)"
    if "storage_life_years" in found:
        yield f"Storage life at {given['storage_temperature']:.4g} °C", _years(found["storage_life_years"])
    span = f"Time from {given['initial_hardness']:g} to {given['hardness_limit']:g} Shore A"
    years_at = {
        given[name]: found[f"years_to_limit_at_{name}"]
        for name in ("reference_temperature", "storage_temperature", "service_temperature")
        if name in given
    }
    for celsius, years in sorted(years_at.items()):
        yield f"{span} at {celsius:.4g} °C", _years(years)
    if "aged_hardness_shore_a" in found:
        yield "Aged hardness", f"{found['aged_hardness_shore_a']:.2f} Shore A"


def _years(years: float) -> str:
    return f"{years:.2f} years" if 1 <= years < 1e4 else f"{years:.3g} years"

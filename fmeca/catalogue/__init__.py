"""Every model that a BOM can name: the handbook's, the generic one, our own, and those that other packages add."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from importlib.metadata import EntryPoint, entry_points

import generic_parts
import nswc11
from fmeca.catalogue import other_models
from nswc11 import Model
from nswc11.inputs import Input, fold, suggest

ENTRY_POINT_GROUP = "fmeca.models"


def built_in() -> tuple[Model, ...]:
    return (*nswc11.models().values(), generic_parts.MODEL, *other_models.MODELS)


@cache
def _load() -> tuple[dict[str, Model], list[str]]:
    found = {model.type: model for model in built_in()}
    faults = []
    for entry in sorted(entry_points(group=ENTRY_POINT_GROUP), key=lambda entry: entry.name):
        try:
            for model in _plugged_in(entry):
                if fold(model.type) in map(fold, found):
                    raise ValueError(f'the type "{model.type}" is taken')
                found[model.type] = model
        except Exception as fault:  # another package's code may raise anything
            faults.append(
                f"The model {entry.name} ({entry.value}) was not loaded: {fault}. Mend or remove its package."
            )
    return found, faults


def _plugged_in(entry: EntryPoint) -> list[Model]:
    loaded = entry.load()
    declared = list(loaded) if isinstance(loaded, list | tuple) else [loaded]
    if not all(isinstance(model, Model) for model in declared):
        raise TypeError("it is not an nswc11.Model or a list of them")
    return declared


def models() -> Mapping[str, Model]:
    return _load()[0]


def plugin_faults() -> list[str]:
    return _load()[1]


@cache
def _by_folded_type() -> dict[str, Model]:
    return {fold(name): model for name, model in models().items()}


def find_model(typed: str) -> Model | None:
    """The model of a type as people write it: "Ball bearing" finds ``ball_bearing``."""
    return models().get(typed) or _by_folded_type().get(fold(typed))


def unknown_type(typed: str) -> str:
    if kind := generic_parts.find_kind(typed):
        return f'"{typed}" is not a known type, but a generic kind. Give the type generic and the kind {kind.name}.'
    return f'"{typed}" is not a known type.{suggest(typed, models())} "fmeca models" lists them.'


@cache
def all_inputs() -> Mapping[str, Input]:
    """One declaration for each input name. A name has one unit everywhere, but its choices may differ by model."""
    return {declared.name: declared for model in reversed(list(models().values())) for declared in model.inputs}

"""The JSON Schemas of BOM and result files."""

from __future__ import annotations

import json
from typing import Any

from fmeca.bom.schema import Bom
from fmeca.catalogue import built_in
from fmeca.reference import describe
from fmeca.writers.result_format import Result
from nswc11 import Choice, Model, Number
from nswc11.inputs import Input

_DIALECT = "https://json-schema.org/draft/2020-12/schema"


def files() -> dict[str, str]:
    """Each schema's text, by its name under schemas/."""
    schemas = {"bom.schema.json": _bom_schema(), "result.schema.json": Result.model_json_schema()}
    return {
        name: json.dumps({"$schema": _DIALECT, **schema}, indent=1, ensure_ascii=False) + "\n"
        for name, schema in schemas.items()
    }


def _bom_schema() -> dict[str, Any]:
    """Types and choices are examples, not enums, because loose spellings and other packages' models are valid too."""
    schema = Bom.model_json_schema()
    models = built_in()
    item = schema["$defs"]["Item"]
    item["properties"]["type"]["examples"] = [model.type for model in models]
    item["allOf"] = [_inputs_of(model) for model in models]
    schema["patternProperties"] = {"^x-": {"description": "Holds YAML anchors, and is otherwise ignored."}}
    return schema


def _inputs_of(model: Model) -> dict[str, Any]:
    inputs = {declared.name: _input(declared) for declared in model.inputs}
    factors = {term.symbol: {"description": f"{term.title}, {term.source}"} for term in model.factors}
    return {
        "if": {"properties": {"type": {"const": model.type}}, "required": ["type"]},
        "then": {
            "properties": {
                "inputs": {"properties": inputs, "additionalProperties": False},
                "factors": {"properties": factors, "additionalProperties": False},
            }
        },
    }


def _input(declared: Input) -> dict[str, Any]:
    unit = f"[{declared.unit}] " if isinstance(declared, Number) and declared.unit else ""
    if isinstance(declared, Choice):
        return {"description": f"{describe.default_of(declared)}. {declared.note}", "examples": list(declared.choices)}
    return {"description": f"{unit}{describe.default_of(declared)}. {describe.about(declared)}".strip()}

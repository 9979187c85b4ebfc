"""The scales and limits of the standard forms, which a project may replace."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import pairwise
from typing import Annotated, NamedTuple

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from fmeca.bom.fields import Count, as_text
from nswc11.inputs import Number
from nswc11.numbers import BadValue

_PROBABILITY = Number("probability", at_least=0, at_most=1)
_SCORE = Number("score", at_least=1, at_most=1000, whole=True)
_SPAN = r"(?:[\s,]*{}\s*(\d+)(?:\s*(?:-|–|to)\s*(\d+))?)?"
_RULE = re.compile(rf"([HM])\s*:{_SPAN.format('S')}{_SPAN.format('O')}{_SPAN.format('D')}", re.IGNORECASE)
_LIST = WithJsonSchema({"type": ["string", "array"]})


class PriorityRule(NamedTuple):
    priority: str
    spans: tuple[range, ...]
    """Of S, O and D."""


def priority_rule(text: str) -> PriorityRule:
    """
    >>> priority_rule("H: S 9-10, D 7")
    PriorityRule(priority='H', spans=(range(9, 11), range(1, 11), range(7, 8)))
    """
    if found := _RULE.fullmatch(text):
        priority, *ends = found.groups()
        pairs = zip(ends[::2], ends[1::2], strict=True)
        spans = tuple(range(int(low or 1), int(high or low or 10) + 1) for low, high in pairs)
        if all(1 <= span.start < span.stop <= 11 for span in spans):
            return PriorityRule(priority.upper(), spans)
    raise BadValue(f'has "{text}". Give H or M and ranks from 1 to 10, such as "H: S 9-10, O 4-5, D 2-10".')


def _rules(value: object) -> list[str]:
    rules = [rule.strip() for entry in _entries(value) for rule in re.split("[;\n]", as_text(entry)) if rule.strip()]
    for rule in rules:
        priority_rule(rule)
    return rules


def _entries(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


def _numbers(declared: Number, count: int, rising: bool, example: str) -> Callable[[object], list[float]]:
    def parse(value: object) -> list[float]:
        texts = [text for entry in _entries(value) for text in re.split(r"[;\n]|,\s", as_text(entry)) if text.strip()]
        numbers = [declared.parse(text.strip()) for text in texts]
        if len(numbers) != count or any(low > high for low, high in pairwise(numbers if rising else numbers[::-1])):
            raise BadValue(f'needs {count} {"rising" if rising else "falling"} numbers, such as "{example}".')
        return numbers

    return parse


_PN_LIMITS = "1e-5; 1e-3; 0.1"
_OCCURRENCE_LIMITS = "0; 1e-6; 1e-5; 1e-4; 5e-4; 0.002; 0.01; 0.02; 0.05"


class Scales(BaseModel):
    """Each replaces the built-in one."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    severity_numbers: Annotated[list[int], BeforeValidator(_numbers(_SCORE, 4, False, "4; 3; 2; 1")), _LIST] | None = (
        Field(None, description="ECSS: SN of severities I to IV.")
    )
    pn_limits: Annotated[list[float], BeforeValidator(_numbers(_PROBABILITY, 3, True, _PN_LIMITS)), _LIST] | None = (
        Field(None, description="ECSS: the highest probability of PN 1, 2 and 3.")
    )
    critical_cn: Count | None = Field(None, description="ECSS: the least CN that makes an item critical.")
    occurrence_limits: (
        Annotated[list[float], BeforeValidator(_numbers(_PROBABILITY, 9, True, _OCCURRENCE_LIMITS)), _LIST] | None
    ) = Field(None, description="Design FMEA: the highest probability of O 1 to 9.")
    action_priority: Annotated[list[str], BeforeValidator(_rules), _LIST] = Field(
        default_factory=list, description='Design FMEA: rules such as "H: S 9-10, O 4-5, D 2-10". The rest is L.'
    )

"""The mission, as one or more stretches of the system's operating time."""

from __future__ import annotations

import math
from typing import NamedTuple

from fmeca.bom.document import locate
from fmeca.bom.fields import hours
from fmeca.bom.messages import Messages
from fmeca.bom.schema import Project

DEFAULT_HOURS = 1000.0


class Span(NamedTuple):
    """A phase. A mission without phases is one span with no name."""

    name: str | None
    start: float
    hours: float

    @property
    def end(self) -> float:
        return self.start + self.hours


class Mission(NamedTuple):
    spans: tuple[Span, ...]

    @property
    def hours(self) -> float:
        return self.spans[-1].end

    @property
    def phased(self) -> bool:
        return self.spans[0].name is not None


def plan_mission(project: Project, raw: object, messages: Messages) -> Mission:
    stated = hours(project.mission_time) if project.mission_time else None
    if not project.phases:
        return Mission((Span(None, 0.0, stated or DEFAULT_HOURS),))
    spans: list[Span] = []
    for index, phase in enumerate(project.phases):
        if any(span.name == phase.name for span in spans):
            messages.error(f'Two phases are named "{phase.name}". Rename one.', None, locate(raw, "phases", index))
        spans.append(Span(phase.name, spans[-1].end if spans else 0.0, hours(phase.duration)))
    if stated and not math.isclose(stated, spans[-1].end, rel_tol=1e-6):
        text = f"mission_time is {stated:g} h, but the phases add up to {spans[-1].end:g} h. Correct it, or remove it."
        messages.error(text, None, locate(raw, "mission_time"))
    return Mission(tuple(spans))

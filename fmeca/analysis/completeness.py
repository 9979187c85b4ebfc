"""How much of the FMECA was really thought about: what is blank, what is stock text, and what merely passed down."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import get_args

import pandas as pd

from fmeca.analysis.frames import frame
from fmeca.engine.judgements import Origin
from fmeca.engine.modes import FailureMode, Origins

WORDS = {
    "function": "function",
    "local_effect": "local effect",
    "next_effect": "next higher effect",
    "end_effect": "end effect",
    "severity": "severity",
    "detection": "detection method",
}
_REQUIRED = ("severity", "end_effect", "detection")
_ROW = ("id", "item", "label", "mode", "fpmh")


def completeness_table(modes: Sequence[FailureMode]) -> pd.DataFrame:
    """For each main judgement, the number of modes by where it comes from."""
    kinds = Counter(mode.origins for mode in modes)
    rows = []
    for name in Origins._fields:
        counts = Counter[Origin | None]()
        for origins, number in kinds.items():
            counts[getattr(origins, name)] += number
        rows.append((name, *(counts[origin] for origin in get_args(Origin)), counts[None]))
    return frame(rows, ("judgement", *get_args(Origin), "blank"))


def incomplete_table(modes: Sequence[FailureMode]) -> pd.DataFrame:
    """Modes that still lack a severity, an end effect or a detection method, highest rate first."""
    lacking = ((mode, _named(mode.origins, None, _REQUIRED)) for mode in _by_rate(modes))
    return frame(((*_row(mode), lacks) for mode, lacks in lacking if lacks), (*_ROW, "lacks"))


def unconsidered_table(modes: Sequence[FailureMode]) -> pd.DataFrame:
    """Modes that lack a judgement or a function, or for which nobody decided the severity or any effect."""
    said = {origins: _doubts(origins) for origins in {mode.origins for mode in modes}}
    rows = ((*_row(mode), *doubts) for mode in _by_rate(modes) if (doubts := said[mode.origins]))
    return frame(rows, (*_ROW, "lacks", "inherited", "stock"))


def _doubts(origins: Origins) -> tuple[str, str, str] | None:
    lacks = _named(origins, None, (*_REQUIRED, "function"))
    effects = {origins.local_effect, origins.next_effect, origins.end_effect}
    if lacks or origins.severity == "inherited" or effects <= {None, "stock", "inherited"}:
        return lacks, _named(origins, "inherited", Origins._fields), _named(origins, "stock", Origins._fields)
    return None


def _named(origins: Origins, origin: Origin | None, names: Sequence[str]) -> str:
    return ", ".join(WORDS[name] for name in names if getattr(origins, name) == origin)


def _by_rate(modes: Sequence[FailureMode]) -> list[FailureMode]:
    return sorted(modes, key=lambda mode: -(mode.fpmh or 0))


def _row(mode: FailureMode) -> tuple[str, str, str, str, float | None]:
    return mode.id, mode.node.path, mode.node.label, mode.mode, mode.fpmh

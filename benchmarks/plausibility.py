"""How well the flag "implausible" finds the wild rates among ordinary parts: python benchmarks/plausibility.py"""

from __future__ import annotations

from pathlib import Path
from typing import Literal, NamedTuple

import yaml

import fmeca
from fmeca.analysis.frames import records

CORPUS = Path(__file__).parent.parent / "tests" / "ranges" / "ordinary_parts.yaml"
Label = Literal["wild", "doubtful", "sound"]


class Outcome(NamedTuple):
    name: str
    fpmh: float
    label: Label
    """Sound within the part's own band, wild if more than ten times outside it, and doubtful between."""
    flagged: bool


def outcomes() -> list[Outcome]:
    parts = yaml.safe_load(CORPUS.read_text(encoding="utf-8"))
    bands = {part["name"]: part.pop("seen") for part in parts}
    analysis = fmeca.analyze({"system": {"name": "Ordinary parts", "children": parts}})
    return [
        Outcome(item["name"], item["own_fpmh"], _label(item["own_fpmh"], *bands[item["name"]]), item["implausible"])
        for item in records(analysis.items)
        if item["parent"]
    ]


def _label(fpmh: float, low: float, high: float) -> Label:
    return "sound" if low <= fpmh <= high else "doubtful" if low / 10 <= fpmh <= high * 10 else "wild"


if __name__ == "__main__":
    found = outcomes()
    for label in ("wild", "doubtful", "sound"):
        flags = [outcome.flagged for outcome in found if outcome.label == label]
        print(f"{label}: {sum(flags)} of {len(flags)} flagged")
    for outcome in found:
        if outcome.flagged != (outcome.label == "wild"):
            fate = "flagged" if outcome.flagged else "missed"
            print(f"  {outcome.label}, {fate}: {outcome.name}, {outcome.fpmh:.3g} FPMH")

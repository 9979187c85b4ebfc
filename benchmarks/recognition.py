"""How well real parts are recognised: python benchmarks/recognition.py LABELS.csv

LABELS.csv has a row for each part: file (a BOM, relative to it), sheet, path, language, family and works (yes or no).
A part whose family nobody can tell from its line has neither of the last two.
"""

from __future__ import annotations

import csv
import sys
from functools import cache
from pathlib import Path

from fmeca import analyze
from fmeca.engine.node import Node


@cache
def nodes_of(path: Path, sheet: str) -> dict[str, Node]:
    return analyze(path, sheet=sheet or None, estimate=True, partial=True).evaluation.tree.nodes


def main(labels: Path) -> None:
    with labels.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    parts = [(row, nodes_of(labels.parent / row["file"], row["sheet"])[row["path"]]) for row in rows]
    english = [(row, node) for row, node in parts if row["language"] == "en"]
    measures = {
        "Parts rated or negligible, in English files": [node.status != "unrated" for _, node in english],
        "Working parts rated, in English files": [n.status == "rated" for row, n in english if row["works"] == "yes"],
        "Family right, where one is given": [
            n.family == row["family"] for row, n in parts if n.family and row["family"]
        ],
        "Working parts dismissed as negligible": [
            n.status == "negligible" for row, n in parts if row["works"] == "yes"
        ],
    }
    for name, outcomes in measures.items():
        print(f"{name}: {sum(outcomes)} of {len(outcomes)}, {sum(outcomes) / len(outcomes):.1%}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))

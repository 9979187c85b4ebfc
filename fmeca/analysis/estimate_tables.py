"""What was estimated, and the totals by family."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

import pandas as pd

from fmeca.analysis.frames import frame
from fmeca.analysis.tables import share
from fmeca.engine.evaluation import Evaluation
from fmeca.engine.node import Node


def _total(nodes: Iterable[Node]) -> float:
    return math.fsum(node.own_total_fpmh or 0.0 for node in nodes)


def _listed(inputs: Mapping[str, str]) -> str:
    return "; ".join(f"{name} {value}" for name, value in inputs.items() if name != "kind")


def estimates_table(evaluation: Evaluation) -> pd.DataFrame:
    """Each estimate, the largest part of the total first. A negligible part's source is the reason for that."""
    nodes = sorted(evaluation.tree, key=lambda node: -(node.own_total_fpmh or 0.0))
    rows = (
        (
            *(node.path, node.label, node.status, guess.what, guess.words),
            *(guess.source or (node.negligible or "").removeprefix("Estimated: "), guess.stands_in),
            *(_listed(guess.decoded), _listed(guess.assumed), node.total_quantity),
            *((node.own_fpmh, node.own_total_fpmh) if node.status == "rated" else (None, None)),
        )
        for node in nodes
        if (guess := node.estimate)
    )
    facts = ("item", "label", "status", "what", "words", "source", "stands_in", "decoded", "assumed")
    return frame(rows, (*facts, "total_quantity", "own_fpmh", "fpmh"))


def families_table(evaluation: Evaluation) -> pd.DataFrame:
    """The parts of each family and their part of the total, the largest first. None is the unknown family."""
    members: dict[str | None, list[Node]] = defaultdict(list)
    for node in evaluation.tree:
        if node.status != "assembly":
            members[node.family].append(node)
    rows = []
    for family, nodes in sorted(members.items(), key=lambda entry: -_total(entry[1])):
        counts, fpmh = Counter(node.status for node in nodes), _total(nodes)
        rows.append(
            (
                *(family, counts["rated"], counts["negligible"], counts["unrated"]),
                fpmh if counts["rated"] else None,
                share(fpmh, evaluation.tree.top.total_fpmh) if counts["rated"] else None,
                share(_total(node for node in nodes if node.estimate), fpmh),
            )
        )
    return frame(rows, ("family", "rated", "negligible", "unrated", "fpmh", "share", "estimated_share"))

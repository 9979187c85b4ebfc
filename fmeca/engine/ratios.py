"""Each mode's share α of its part's rate: the analyst's first, then a published one, then equal shares of the rest."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from typing import Literal, NamedTuple

from fmeca.bom.messages import Messages
from fmeca.engine.node import Node
from nswc11 import Mode
from nswc11.published import published_ratios

RatioBasis = Literal["given", "published", "assumed"]

_TOLERANCE = 1.001e-3  # three thirds typed as 0.333
_NOTHING = 1e-9


class Ratio(NamedTuple):
    value: float
    basis: RatioBasis


def published_for(node: Node, modes: Mapping[str, Mode], dropped: Collection[str], from_338b: bool) -> dict[str, Ratio]:
    """By key: MIL-HDBK-338B's shares, if they are asked for and it has the part; else those that the model declares."""
    if from_338b and node.model and node.case:
        keys = {mode.name: key for key, mode in modes.items() if key not in dropped}
        if keys and (found := published_ratios(node.model.type, node.case.prediction.values, list(keys))):
            return {
                keys[name]: Ratio(value, "assumed" if name in found.assumed else "published")
                for name, value in found.ratios.items()
            }
    return {key: Ratio(mode.ratio, "published") for key, mode in modes.items() if mode.ratio is not None}


def share_out(
    node: Node,
    given: Mapping[str, float | None],
    published: Mapping[str, Ratio],
    named: Mapping[str, str],
    messages: Messages,
) -> dict[str, Ratio]:
    """α for each mode that stays, by key. ``named`` has the analyst's name of each mode that has an entry."""
    total = math.fsum(ratio for ratio in given.values() if ratio)
    open_keys = [key for key, ratio in given.items() if ratio is None]
    if total > 1 + _TOLERANCE or (not open_keys and total < 1 - _TOLERANCE):
        text = f"The modes' ratios add up to {total:.6g}. Make them add up to 1, or leave one without a ratio."
        messages.error(text, node.path, node.locate("modes"))
        return {}
    if open_keys and total < 1 - _NOTHING:
        shares = _shares_of(1 - total, open_keys, published)
        return {key: Ratio(ratio, "given") if ratio else shares[key] for key, ratio in given.items() if ratio != 0}
    if starved := [named[key] for key in open_keys if key in named]:
        text = f'The other modes\' ratios add up to 1, which leaves nothing for "{starved[0]}". Give it a share, or 0.'
        messages.error(text, node.path, node.locate("modes"))
    elif open_keys:
        text = "The analyst's ratios add up to 1, so the part's other built-in modes are left out."
        messages.note(text, node.path, node.locate("modes"))
    return {key: Ratio(ratio / total, "given") for key, ratio in given.items() if ratio}


def _shares_of(rest: float, keys: list[str], published: Mapping[str, Ratio]) -> dict[str, Ratio]:
    """A whole published set keeps its proportions. A partial one keeps its figures, if there is room for them."""
    equal = Ratio(rest / len(keys), "assumed")
    known = {key: published[key] for key in keys if key in published}
    total, others = math.fsum(ratio.value for ratio in known.values()), len(keys) - len(known)
    if total and math.fsum(ratio.value for ratio in published.values()) > 1 - _TOLERANCE:
        scale = (rest - others * equal.value) / total
        return {key: Ratio(known[key].value * scale, known[key].basis) if key in known else equal for key in keys}
    if known and (rest - total > _NOTHING if others else abs(rest - total) <= _NOTHING):
        remainder = Ratio((rest - total) / max(others, 1), "assumed")
        return {key: known.get(key, remainder) for key in keys}
    return dict.fromkeys(keys, equal)

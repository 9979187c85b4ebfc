"""The probability, number and least order of minimal cut sets, worked out without listing any."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from fmeca.rma import voting
from fmeca.rma.blocks import Group, Network
from fmeca.rma.logic import Array, Formula, fails_with
from fmeca.rma.voting import Chance

Key = TypeVar("Key", bound=Hashable)

_COUNTLESS = 1e150
"""Counts stop here, where the product of two is still a number."""


class Cuts(NamedTuple):
    """An event, by its minimal cut sets."""

    hazard: float
    sets: float
    order: float
    singles: float = 0.0
    """The sets of one event."""

    def times(self, copies: int) -> Cuts:
        return Cuts(self.hazard * copies, min(self.sets * copies, _COUNTLESS), self.order, self.singles * copies)

    @property
    def counted(self) -> float | None:
        return self.sets if self.sets < _COUNTLESS else None


NEVER = Cuts(0.0, 0.0, math.inf)


def either(events: Iterable[Cuts]) -> Cuts:
    hazards, sets, orders, singles = zip(NEVER, *events, strict=True)
    return Cuts(math.fsum(hazards), min(sum(sets), _COUNTLESS), min(orders), sum(singles))


def modes_of_group(group: Group, members: Sequence[tuple[float, Mapping[Key, float]]]) -> dict[Key, float]:
    """From each member's hazard and that of its failure with each mode, the hazard of the group's with each mode."""
    failures = [np.array([hazard]) for hazard, _ in members]
    found: dict[Key, float] = {}
    for (failure, modes), others in zip(members, voting.if_down(group, failures), strict=True):
        hazards = np.array([failure, *modes.values()])
        chances = _like_chances(group, hazards) if group.of_units else Chance.of(hazards).fails * others
        found |= zip(modes, Chance(chances, 1 - chances).hazard.tolist()[1:], strict=True)
    return found


def of_logic(network: Network, formula: Formula, leaves: Sequence[tuple[Cuts, Cuts]]) -> Cuts:
    """From each leaf's failure, and its failure with the effect. These are its states 1 and 0 in the formula."""
    diagram = network.diagram(formula, 3)
    shares = [states_of(np.array(failure.hazard), np.array(effect.hazard)) for failure, effect in leaves]
    counts = [(effect.sets, max(failure.sets - effect.sets, 0)) for failure, effect in leaves]
    return Cuts(
        float(voting.solved(diagram, shares).hazard),
        min(diagram.minimal_sets(counts), _COUNTLESS),
        diagram.least_order([(effect.order, failure.order, 0) for failure, effect in leaves]),
        sum(effect.singles for leaf, (_, effect) in enumerate(leaves) if effect.singles and fails_with(formula, leaf)),
    )


def states_of(failure: Array, effect: Array) -> tuple[Array, Array, Array]:
    """The chances of failure with the effect, of failure without it, and of none."""
    return -np.expm1(-effect), np.exp(-effect) * -np.expm1(np.minimum(effect - failure, 0)), np.exp(-failure)


def of_group(group: Group, members: Sequence[tuple[Cuts, Mapping[Key, Cuts]]]) -> tuple[Cuts, dict[Key, Cuts]]:
    """From each member's failure and its failure with each effect, the same of the group."""
    failures = [failure for failure, _ in members]
    ranked = sorted(failure.order for failure in failures)
    order = ranked[0] * group.fatal if group.of_units else sum(ranked[: group.fatal])
    if math.isinf(order):
        return NEVER, {}
    last = ranked[0 if group.of_units else group.fatal - 1]
    orders: dict[Key, float] = {}
    for failure, effects in members:
        for effect, cuts in effects.items():
            orders[effect] = min(orders.get(effect, math.inf), order - min(failure.order, last) + cuts.order)
    # A row for each member. Column 0 is failure of any kind, which is failure with an effect that all modes have.
    columns = {effect: column for column, effect in enumerate(orders, 1)}
    bounded = group.of_units or voting.too_large(group)
    hazards, counts = np.zeros((2, 1 if bounded else group.size, len(columns) + 1))
    for index, (failure, effects) in enumerate(members):
        row = 0 if bounded else index
        for column, cuts in ((0, failure), *((columns[effect], cuts) for effect, cuts in effects.items())):
            hazards[row, column] = max(hazards[row, column], cuts.hazard)
            counts[row, column] = max(counts[row, column], cuts.sets)
    if bounded:
        chances, sets = _like_chances(group, hazards[0]), _like_counts(group, counts[0])
        if any(member != members[0] for member in members):
            sets[:] = _COUNTLESS
    else:
        chances, sets = _unlike_chances(group, hazards), _unlike_counts(group, counts)
    whole = float(voting.active(group, [np.array([failure.hazard]) for failure in failures]).hazard[0])
    hazard = np.minimum(Chance(chances, 1 - chances).hazard, whole).tolist()
    found = {effect: Cuts(hazard[column], float(sets[column]), orders[effect]) for effect, column in columns.items()}
    return Cuts(whole, float(sets[0]), order), found


def _like_chances(group: Group, hazards: Array) -> Array:
    """P(the group fails) - P(it fails and no member has the effect)."""
    size, fatal = group.size, group.fatal
    member = Chance.of(hazards[:1])
    fails = voting.binomial(fatal, size, member).fails
    without = (
        np.exp(-size * hazards) * voting.binomial(fatal, size, Chance.of(np.maximum(hazards[0] - hazards, 0))).fails
    )
    # For a rare effect that difference cancels, and the chance that just one member has it is as good as exact.
    one_member = size * Chance.of(hazards).fails * voting.binomial(fatal - 1, size - 1, member).fails
    return np.where(one_member < 1e-7 * fails, one_member, np.maximum(fails - without, 0))


def _like_counts(group: Group, counts: Array) -> Array:
    """C(n, m) (c^m - (c - e)^m), where e of a member's c cut sets have the effect."""
    size, fatal, each = group.size, group.fatal, int(counts[0])
    choices = math.lgamma(size + 1) - math.lgamma(fatal + 1) - math.lgamma(size - fatal + 1)
    if each >= _COUNTLESS or choices + (fatal - 1) * math.log(each) > math.log(_COUNTLESS):
        return np.full_like(counts, _COUNTLESS)
    exact = (math.comb(size, fatal) * (each**fatal - max(each - int(some), 0) ** fatal) for some in counts)
    return np.array([float(min(count, _COUNTLESS)) for count in exact])


def _unlike_chances(group: Group, hazards: Array) -> Array:
    """Follows the number of failed members, apart for whether one has had the effect yet. The top count holds more."""
    plain, marked = np.zeros((2, group.fatal + 1, hazards.shape[1]))
    plain[0] = 1
    for row in hazards:
        (fails, works), effect = Chance.of(row[:1]), Chance.of(row)
        other = effect.works * Chance.of(np.maximum(row[0] - row, 0)).fails
        marked = marked * works + voting.one_more(marked * fails + plain * effect.fails)
        plain = plain * works + voting.one_more(plain * other)
    chances: Array = np.minimum(marked[-1], 1)
    return chances


def _unlike_counts(group: Group, counts: Array) -> Array:
    """The ways to take one cut set from each of m members, at least one of which has the effect."""
    plain, marked = np.zeros((2, group.fatal + 1, counts.shape[1]))
    plain[0] = 1
    for row in counts:
        marked[1:] = np.minimum(marked[1:] + marked[:-1] * row[0] + plain[:-1] * row, _COUNTLESS)
        plain[1:] = np.minimum(plain[1:] + plain[:-1] * (row[0] - row), _COUNTLESS)
    sets: Array = marked[-1]
    return sets

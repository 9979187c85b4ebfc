"""What the analyst says of many modes at once: an item's own keys, those that pass down, and effect rules."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any, NamedTuple

from pydantic import BaseModel

from fmeca.bom.messages import Messages
from fmeca.bom.schema import EffectRule, Inherited, Judgement
from fmeca.catalogue import find_model, unknown_type
from fmeca.engine.node import Node
from fmeca.engine.tree import Tree
from nswc11.inputs import fold

Stated = dict[str, Any]

_PASSED_DOWN = tuple(Inherited.model_fields)
_OWN_ONLY = ("function", "next_effect", "remarks")


def stated(source: BaseModel, names: Collection[str]) -> Stated:
    given = source.model_fields_set
    return {name: value for name in names if name in given and (value := getattr(source, name)) not in (None, "")}


class _Rule(NamedTuple):
    node: Node
    position: int
    types: frozenset[str]
    mode: str
    leads_to: str

    def fits(self, type_name: str, mode: str, leads_to: Collection[str]) -> bool:
        return (
            (not self.types or type_name in self.types)
            and (not self.mode or self.mode == mode)
            and (not self.leads_to or self.leads_to in leads_to)
        )


class Judgements:
    """The nearest assembly wins. Within one, a rule wins over a plain key, and a narrower or later rule wins."""

    def __init__(self, tree: Tree, messages: Messages) -> None:
        self._messages = messages
        self._unused: dict[_Rule, None] = {}
        self._layers: dict[Node | None, tuple[tuple[_Rule | None, Stated], ...]] = {None: ()}
        for node in tree:
            layers = self._layers[node.parent]
            if plain := stated(node.item, _PASSED_DOWN):
                layers += ((None, plain),)
            for position, rule in sorted(enumerate(node.item.effects), key=lambda entry: _narrowness(entry[1])):
                layers += ((self._compile(node, position, rule), stated(rule, Judgement.model_fields)),)
            self._layers[node] = layers

    def for_mode(self, node: Node, mode: str, leads_to: Collection[str]) -> Stated:
        """``mode`` and ``leads_to`` are folded names."""
        found: Stated = {}
        own = stated(node.item, _OWN_ONLY)
        for rule, values in self._layers[node]:
            if rule is None:
                found |= values
            elif rule.fits(node.model.type if node.model else "", mode, leads_to):
                self._unused.pop(rule, None)
                found |= values
                if rule.node is node:
                    own |= values
        return found | own

    def warn_of_unused_rules(self) -> None:
        for rule in self._unused:
            self._messages.warn(
                'This effects rule fits no failure mode. Check its names with "fmeca models TYPE".',
                rule.node.path,
                rule.node.locate("effects", rule.position),
            )

    def _compile(self, node: Node, position: int, rule: EffectRule) -> _Rule:
        types = set()
        for name in rule.type:
            model = find_model(name)
            types.add(model.type if model else name)
            if model is None:
                self._messages.error(unknown_type(name), node.path, node.locate("effects", position, "type"))
        compiled = _Rule(node, position, frozenset(types), fold(rule.mode or ""), fold(rule.leads_to or ""))
        self._unused[compiled] = None
        return compiled


def _narrowness(rule: EffectRule) -> int:
    return bool(rule.type) + bool(rule.mode) + bool(rule.leads_to)

"""Which typed value each input of each part takes: conditions pass down, the nearest wins, and inputs win over all."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from fmeca.bom.document import locate
from fmeca.bom.messages import Messages
from fmeca.bom.schema import Project
from fmeca.catalogue import all_inputs
from fmeca.engine.mission import Mission
from fmeca.engine.node import Node, Setting
from fmeca.engine.tree import Tree
from nswc11.inputs import suggest

Settings = dict[str, Setting]


def resolve_settings(
    tree: Tree, project: Project, raw_project: object, mission: Mission, messages: Messages
) -> dict[Node, list[Settings]]:
    """For each item with a model, its inputs in each phase. Warns of conditions that reach no model."""
    in_force: dict[Node | None, list[Settings]] = {None: [{} for _ in mission.spans]}
    unused: dict[Setting, None] = {}
    resolved = {}
    for node in tree:
        item = node.item
        conditions = _stated(node, item.conditions, node.raw, ("conditions",))
        inputs = _stated(node, item.inputs, node.raw, ("inputs",))
        scopes, by_phase = [], []
        for index, span in enumerate(mission.spans):
            own, own_inputs = conditions, inputs
            if node.parent is None and project.phases:
                keys = ("phases", index, "conditions")
                own = own | _stated(node, project.phases[index].conditions, raw_project, keys, span.name)
            if span.name in item.phases:
                phase, at = item.phases[span.name], ("phases", span.name)
                own = own | _stated(node, phase.conditions, node.raw, (*at, "conditions"), span.name)
                own_inputs = inputs | _stated(node, phase.inputs, node.raw, (*at, "inputs"), span.name)
            scope = in_force[node.parent][index] | own if own else in_force[node.parent][index]
            scopes.append(scope)
            unused.update(dict.fromkeys(own.values()))
            if node.model:
                declared = node.model.input_by_name
                by_phase.append({name: found for name, found in scope.items() if name in declared} | own_inputs)
        in_force[node] = scopes
        if node.model:
            resolved[node] = by_phase
            for settings in by_phase:
                for setting in settings.values():
                    unused.pop(setting, None)
    for setting in unused:
        _warn_unused(setting, messages)
    return resolved


def _stated(
    node: Node, values: Mapping[str, Any], raw: object, keys: tuple[str | int, ...], phase: str | None = None
) -> Settings:
    is_condition = keys[-1] == "conditions"
    return {
        name: Setting(name, value, node.path, locate(raw, *keys, name), is_condition, phase)
        for name, value in values.items()
    }


def _warn_unused(setting: Setting, messages: Messages) -> None:
    if setting.name in all_inputs():
        text = f"No part takes the condition {setting.name} from here, so it has no effect."
    else:
        text = f'No model has an input "{setting.name}", so this condition has no effect.'
        text += suggest(setting.name, all_inputs())
    messages.warn(text, setting.owner, setting.location)

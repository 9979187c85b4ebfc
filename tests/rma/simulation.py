"""Random designs that use every key of redundancy, and their missions played out event by event from the BOM alone."""

import itertools
import random

import numpy as np

PHASES = {"out": 400, "back": 600}
HOURS = sum(PHASES.values())
REPAIR_HOURS = 30
EFFECTS = ("Stops", "Leaks")


def random_design(seed, dynamic=True, ageing=True):
    """Without ``dynamic``, nothing in it depends on the order of failures."""
    chance = random.Random(seed)
    odds = {key: chance.choice((0, 0.4)) for key in ("shared", "hidden", "uncovered", "common", "ageing", "duty")}
    odds |= {"ageing": odds["ageing"] * (dynamic and ageing), "duty": odds["duty"] * dynamic}
    supplies = {name: chance.uniform(50, 400) for name in ("mains", "air")}

    def now(key):
        return chance.random() < odds[key]

    def part(name):
        modes = [{"mode": "Jams", "ratio": 0.75}, {"mode": "Cracks", "ratio": 0.25}]
        for mode in modes:
            mode["end_effect"] = chance.choice(EFFECTS)
        if now("hidden"):
            modes[0]["test_interval"] = chance.choice((250, 500))
        if now("uncovered"):
            modes[1]["redundancy_covers"] = False
        if now("ageing"):
            inputs = {"shape": chance.choice((0.7, 2)), "scale": chance.uniform(1200, 3000), "age": 300}
            return {"id": name, "type": "weibull", "inputs": inputs, "modes": modes}
        return {"id": name, "type": "given_rate", "inputs": {"fpmh": chance.uniform(150, 900)}, "modes": modes}

    def supply():
        name = chance.choice(list(supplies))
        modes = [{"mode": "Jams", "ratio": 1, "end_effect": chance.choice(EFFECTS)}]
        return {"id": name, "shared": name, "type": "given_rate", "inputs": {"fpmh": supplies[name]}, "modes": modes}

    def with_keys(made, members):
        if dynamic and chance.random() < 0.5:
            made["standby"] = True
            made |= {"start_probability": 0.8} if chance.random() < 0.5 else {}
            made |= {"dormant_ratio": 0.3} if chance.random() < 0.5 else {}
        inside = [item for member in members for item in items_of(member) if item is not made]
        if now("common") and not any(is_group(item) for item in inside):
            made |= {} if any(item.get("type") == "weibull" for item in [made, *inside]) else {"common_cause": 0.15}
        return made

    def item(name, depth):
        kind = chance.choice(("units", "children", "series")) if depth else "part"
        if kind == "part":
            return {"id": name, "children": [part("P"), supply()]} if now("shared") else part(name)
        if kind == "units":
            made = {"id": name, "quantity": chance.randint(2, 3), "children": [item("U", depth - 1)]}
            return with_keys(made | {"required": chance.randint(1, made["quantity"] - 1)}, made["children"])
        children = [item(f"C{number}", chance.randint(0, depth - 1)) for number in range(chance.randint(2, 3))]
        if kind == "series":
            return {"id": name, "children": children}
        for child in children:
            if now("duty") and not any("shared" in item for item in items_of(child)):
                child["phases"] = {chance.choice(list(PHASES)): {"duty_cycle": chance.choice((0, 0.5))}}
        made = {"id": name, "children": list(children), "children_required": chance.randint(1, len(children) - 1)}
        if chance.random() < 0.2:
            made["children"].append(part("KEY") | {"in_series": True})
        return with_keys(made, children)

    while True:
        system = item("S", 3) | {"time_to_repair": REPAIR_HOURS}
        works = all(any(duties(system, item)) for item in items_of(system))
        if works and any(map(is_group, items_of(system))) and count_parts(system) <= 10:
            phases = [{"name": name, "duration": hours} for name, hours in PHASES.items()]
            project = {"phases": phases, "repair_in_mission": dynamic and chance.random() < 0.4}
            return {"project": project, "system": system}


def items_of(item):
    return [item, *(inner for child in item.get("children", ()) for inner in items_of(child))]


def is_group(item):
    return "required" in item or "children_required" in item


def count_parts(item):
    return item.get("quantity", 1) * (("type" in item) + sum(map(count_parts, item.get("children", ()))))


def own_duties(item):
    return np.array([item.get("phases", {}).get(name, {}).get("duty_cycle", 1.0) for name in PHASES])


def duties(top, item):
    """The share of each phase in which an item works, or None if it is not in ``top``."""
    if top is item:
        return own_duties(top)
    inner = [found for child in top.get("children", ()) if (found := duties(child, item)) is not None]
    return own_duties(top) * inner[0] if inner else None


class Failure:
    """One mode of one unit, in every trial."""

    def __init__(self, item, mode, duty, share, trials):
        self.item, self.mode, self.duty, self.share = item, mode, duty, share
        self.down, self.found = np.zeros((2, trials), bool)
        self.age, self.pace = np.full(trials, float(item["inputs"].get("age", 0))), np.zeros(trials)

    def rate(self, age):
        inputs = self.item["inputs"]
        if "fpmh" in inputs:
            return self.share * self.mode["ratio"] * inputs["fpmh"] * 1e-6
        shape, scale = inputs["shape"], inputs["scale"]
        return self.share * self.mode["ratio"] * shape / scale * (age / scale) ** (shape - 1)

    def flow(self, rate, mend):
        """The rate at which it fails, or is repaired."""
        return np.where(self.down, mend * self.found, self.pace * rate)


class Unit:
    """Things in series. While it is down, the covered modes in it rest."""

    def __init__(self):
        self.covered, self.uncovered, self.groups, self.supplies = [], [], [], []

    def duty(self):
        own = [failure.duty for failure in self.covered + self.uncovered] + [duty for _, duty in self.supplies]
        return np.max(own + [member.duty() for group in self.groups for member in group.members], axis=0)

    def look(self, phase):
        downs = [failure.down for failure in self.covered] + [group.look(phase) for group in self.groups]
        self.down = np.any(downs + [supply.down for supply, _ in self.supplies], axis=0)
        return self.down

    def drive(self, phase, pace, exposed):
        pace = pace * ~self.down
        for failure in self.covered:
            failure.pace = pace * failure.duty[phase]
        for failure in self.uncovered:
            failure.pace = exposed * failure.duty[phase]
        for group in self.groups:
            group.drive(phase, pace, exposed)


class Group:
    def __init__(self, item, required, members, common, trials):
        self.item, self.required, self.members, self.common = item, required, members, common
        self.duties = np.array([member.duty() for member in members])
        self.stuck, self.running = np.zeros(trials, bool), np.zeros((len(members), trials), bool)

    def look(self, phase):
        self.up, duty = ~np.array([member.look(phase) for member in self.members]), self.duties[:, phase]
        failed = np.any([self.stuck, *(failure.down for failure in self.common)], axis=0)
        for level in duty:
            able = duty >= level
            failed |= (level > 0) & ((self.up & able).sum(axis=0) < np.minimum(self.required, able.sum(axis=0)))
        return failed

    def drive(self, phase, pace, exposed):
        able = self.up & (self.duties[:, phase] > 0)
        self.running = able & (np.cumsum(able, axis=0) <= self.required)
        for member, running in zip(self.members, self.running, strict=True):
            share = np.where(running, 1, self.item.get("dormant_ratio", 0)) if self.item.get("standby") else 1
            member.drive(phase, pace * share, exposed * share)
        for failure in self.common:
            failure.pace = pace * failure.duty[phase]


class Simulation:
    """Events are drawn at the highest rates that ageing can reach, and each is kept by its true rate."""

    def __init__(self, system, trials, seed):
        self.trials, self.random = trials, np.random.default_rng(seed)
        self.failures, self.groups, self.supplies = [], [], {}
        self.top = self._unit([system], np.ones(len(PHASES)), 1)

    def _failure(self, item, mode, duty, share):
        self.failures.append(Failure(item, mode, duty, share, self.trials))
        return self.failures[-1]

    def _unit(self, items, duty, share):
        unit = Unit()
        for item in items:
            self._add(unit, item, duty, share)
        return unit

    def _add(self, unit, item, outer, share):
        duty, children = outer * own_duties(item), item.get("children", [])
        if "shared" in item:
            if item["shared"] not in self.supplies:
                self.supplies[item["shared"]] = self._failure(item, item["modes"][0], 0 * duty, 1)
            supply = self.supplies[item["shared"]]
            supply.duty = np.maximum(supply.duty, duty)
            unit.supplies.append((supply, duty))
            return
        for mode in item.get("modes", ()):
            covered = mode.get("redundancy_covers", True)
            failure = self._failure(item, mode, duty, share if covered else 1)
            (unit.covered if covered else unit.uncovered).append(failure)
        if is_group(item):
            listed = [[child] for child in children if not child.get("in_series")]
            listed = [children] * item["quantity"] if "required" in item else listed
            common = item.get("common_cause", 0)
            members = [self._unit(member, duty, 1 - common) for member in listed]
            hours = np.array(list(PHASES.values()))
            worst = max(members, key=lambda member: sum(f.rate(300) * (f.duty @ hours) for f in member.covered))
            causes = [self._failure(f.item, f.mode, f.duty, common) for f in worst.covered if common]
            required = item.get("required") or item["children_required"]
            self.groups.append(Group(item, required, members, causes, self.trials))
            unit.groups.append(self.groups[-1])
            children = [child for child in children if child.get("in_series")]
        for child in children:
            self._add(unit, child, duty, share)

    def _down(self, phase):
        uncovered = [failure.down for failure in self.failures if not failure.mode.get("redundancy_covers", True)]
        return np.any([self.top.look(phase), *uncovered], axis=0)

    def run(self, repair, missions=1):
        """For each trial, whether the system was ever down, and the share of the last mission in which it was."""
        ever, mend = np.zeros(self.trials, bool), 1 / REPAIR_HOURS if repair else 0
        for _ in range(missions):
            hours_down = np.zeros(self.trials)
            for start, end in itertools.pairwise((0, 250, 400, 500, 750, 1000)):
                phase = np.full(self.trials, int(start >= PHASES["out"]))
                for failure in self.failures:
                    failure.found |= failure.down & (start % failure.mode.get("test_interval", 1) == 0)
                left, down = np.full(self.trials, float(end - start)), self._down(phase)
                while left.any():
                    ever |= down
                    step = self._next_event(phase, left, mend)
                    left, hours_down = left - step, hours_down + step * down
                    self._start_spares(phase)
                    down = self._down(phase)
                ever |= down
        return ever, hours_down / HOURS

    def _next_event(self, phase, left, mend):
        """The hours until it, or those left if there is none."""
        self.top.drive(phase, 1.0, 1.0)
        for supply in self.supplies.values():
            supply.pace = supply.duty[phase]
        highest = [np.maximum(failure.rate(failure.age), failure.rate(failure.age + left)) for failure in self.failures]
        rates = [failure.flow(rate, mend) for failure, rate in zip(self.failures, highest, strict=True)]
        edges = np.cumsum([0 * left, *rates, *(mend * group.stuck for group in self.groups)], axis=0)
        step = np.minimum(self.random.exponential(size=self.trials) / (edges[-1] + 1e-30), left)
        draws = np.where(step < left, self.random.random(self.trials) * edges[-1], -1) - edges
        for failure, draw in zip(self.failures, draws, strict=False):
            failure.age += failure.pace * step
            failure.down ^= (draw >= 0) & (draw < failure.flow(failure.rate(failure.age), mend))
            failure.found = failure.down & (failure.found | ("test_interval" not in failure.mode))
        for group, draw in zip(self.groups, draws[len(self.failures) :], strict=False):
            group.stuck &= ~((draw >= 0) & (draw < mend))
        return step

    def _start_spares(self, phase):
        self._down(phase)
        for group in self.groups:
            called = (group.running & ~group.up).any(axis=0) & (group.up.sum(axis=0) >= group.required)
            group.stuck |= called & (self.random.random(self.trials) > group.item.get("start_probability", 1))

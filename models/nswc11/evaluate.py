"""Runs a model on one part's inputs: read, check, compute, review. Every problem is gathered before any is raised."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from nswc11.calculation import Calc, InputError, Missing, Problem
from nswc11.inputs import Number, suggest
from nswc11.model import Factor, Model
from nswc11.modes import Parts
from nswc11.numbers import BadValue
from nswc11.prediction import Prediction, Step
from nswc11.units import absolute_pressures

T = TypeVar("T")

_OUT_OF_REACH = "cannot be worked out: an input is far outside the model's range. Check the values and their units."


def evaluate(
    model: Model,
    inputs: Mapping[str, object],
    *,
    factors: Mapping[str, object] | None = None,
    base_rate: object = None,
    parts: Parts | None = None,
) -> Prediction:
    """Rate one part. Raises InputError. ``parts`` are an assembly's typed items."""
    run = _Run(model, inputs, parts)
    overrides = run.read_overrides(factors or {}, base_rate)
    c = run.calc
    c.overridden = frozenset(overrides)
    for check in model.checks:
        run.attempt(check, "A limit", needed=False)
    if run.problems:
        # The equations still run, but only to find missing inputs: their own faults would follow from the above.
        run.only_missing = True
    steps = [step for term in model.equations if (step := run.step(term, overrides)) is not None]
    per_hour = run.attempt(_units_per_hour, "The use rate")
    if not overrides:
        run.report_missing([declared.name for declared in model.inputs if declared.required], "")
    if run.problems or per_hour is None:
        raise InputError(list(run.problems))

    c.base_rate = c.factors.pop("base_rate", 0.0)
    added = c.factors.pop(model.added.symbol, 0.0) if model.added else 0.0
    c.rate = c.base_rate * math.prod(c.factors.values()) + added
    c.fpmh = c.rate * per_hour
    if not c.fpmh < 1e100:
        raise InputError([Problem(None, f"The rate {_OUT_OF_REACH}")])
    for review in model.reviews:
        run.attempt(review, "A limit", needed=False)
    if run.problems:
        raise InputError(list(run.problems))
    c.readings.update((reading, None) for reading in model.readings if not reading.conditional)
    return Prediction(
        model=model,
        source=c.source,
        basis=c.basis,
        rate=c.rate,
        fpmh=c.fpmh,
        per_hour=per_hour,
        base_rate=c.base_rate,
        factors=c.factors,
        added=added,
        extras={name: value for name, value in c.extras.items() if math.isfinite(value)},
        steps=tuple(steps),
        values=run.values,
        used=frozenset(c.used),
        life_hours=c.life_hours if c.life_hours is not None and math.isfinite(c.life_hours) else None,
        warnings=tuple(c.warnings.values()),
        notes=tuple(dict.fromkeys((*model.notes, *c.notes))),
        readings=tuple(c.readings),
        whole=c.whole,
    )


def _units_per_hour(c: Calc) -> float:
    if c.basis == "hour":
        return 1.0
    name, per_hour = ("operations_per_hour", 1) if c.basis == "cycle" else ("speed", 60)
    if c[name] == 0:
        c.warn(
            f"The part is rated per {c.basis}, so with {name} at 0 its rate is zero, though an idle part can fail too. "
            "Give its average use, however small, or make it a given_rate.",
            at=name,
        )
    return c[name] * per_hour


class _Run:
    def __init__(self, model: Model, inputs: Mapping[str, object], parts: Parts | None) -> None:
        self.model = model
        self.problems: dict[Problem, None] = {}
        self.only_missing = False
        self.values: dict[str, Any] = dict(model.defaults)
        self._reported: set[str] = set()
        for name, typed in inputs.items():
            self._read_input(name, typed)
        self.calc = Calc(model.input_by_name, self.values, inputs, parts or Parts(), model.basis, model.source)
        for name in absolute_pressures(inputs):
            problem = f'{name} is in torr, and may be absolute. Write "torr gauge" or "torr vacuum".'
            if "downstream_pressure" in inputs:  # a study restates one of a pair in psi, and must not be refused
                self.calc.warn(problem, at=name)
            else:
                self._fail(name, problem)

    def _read_input(self, name: str, typed: object) -> None:
        declared = self.model.input_by_name.get(name)
        if declared is None:
            known = self.model.input_by_name
            advice = suggest(name, known) or f" Its inputs are: {', '.join(known) or 'none'}."
            self._fail(name, f'{self.model.type} has no input "{name}".{advice}')
            return
        try:
            self.values[name] = declared.parse(typed)
        except BadValue as problem:
            self.values.pop(name, None)
            self._reported.add(name)
            self._fail(name, f"{name} {problem}")

    def read_overrides(self, factors: Mapping[str, object], base_rate: object) -> dict[str, float]:
        if not factors and base_rate is None:
            return {}
        symbols = [term.symbol for term in self.model.factors]
        typed = {symbol: value for symbol, value in factors.items() if symbol in symbols}
        for symbol in factors:
            if symbol not in typed:
                listed = ", ".join(symbols) or "none"
                self._fail(symbol, f'{self.model.type} has no factor "{symbol}". Its factors are: {listed}.')
        if base_rate is not None and self.model.base is None:
            self._fail("base_rate", f"{self.model.type} is the sum of its parts and has no base_rate. Remove it.")
        elif base_rate is not None:
            typed["base_rate"] = base_rate
        overrides = {}
        for symbol, value in typed.items():
            try:
                overrides[symbol] = Number(symbol, at_least=0).parse(value)
            except BadValue as problem:
                overrides[symbol] = 1.0
                self._fail(symbol, f"{symbol} {problem}")
        return overrides

    def step(self, term: Factor, overrides: Mapping[str, float]) -> Step | None:
        c = self.calc
        if term.symbol in overrides:
            c.factors[term.symbol] = overrides[term.symbol]
            return Step(term.symbol, term.title, "given by the analyst", overrides[term.symbol], overridden=True)
        c.step_source = term.source
        value = self.attempt(term.equation, term.symbol)
        if value is None:
            return None
        if isinstance(value, complex) or not 0 <= value < math.inf:
            if not self.only_missing:
                self._fail(None, f"{term.symbol} {_OUT_OF_REACH}")
            return None
        c.factors[term.symbol] = value = float(value)
        for reading in term.readings:
            if not reading.conditional:
                c.readings[reading] = None
        return Step(term.symbol, term.title, c.step_source, value)

    def attempt(self, function: Callable[[Calc], T], subject: str, needed: bool = True) -> T | None:
        try:
            return function(self.calc)
        except Missing as missing:
            if needed:
                self.report_missing(*missing.args)
        except InputError as error:
            self.problems.update(dict.fromkeys(error.problems))
        except (ArithmeticError, ValueError):
            if not self.only_missing:
                self._fail(None, f"{subject} {_OUT_OF_REACH}")
        return None

    def report_missing(self, names: list[str], why: str) -> None:
        for name in names:
            if name in self.values or name in self._reported:
                continue
            self._reported.add(name)
            declared = self.model.input_by_name[name]
            reason = f"; it is needed {why}" if why else ""
            note = f" ({declared.note.rstrip('.')})" if declared.note else ""
            self._fail(name, f"{name} is missing{reason}. Give {declared.hint}{note}.")

    def _fail(self, name: str | None, text: str) -> None:
        self.problems[Problem(name, text)] = None

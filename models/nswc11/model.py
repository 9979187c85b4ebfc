"""The declaration of a model. Validation, schemas, templates and the reference all derive from it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from nswc11.calculation import Basis, Calc
from nswc11.inputs import Input, Number
from nswc11.modes import AssemblyMode, Mode, Term
from nswc11.reading import Reading

__all__ = ["Check", "Factor", "Model", "Reading", "base_rate", "factor", "fixed_rate"]

Equation = Callable[[Calc], float | None]
Check = Callable[[Calc], None]


@dataclass(frozen=True, eq=False)
class Factor:
    """One term of a model's equation. An equation that returns None does not apply to these inputs."""

    symbol: str
    title: str
    source: str
    equation: Equation
    readings: tuple[Reading, ...] = ()


def factor(symbol: str, title: str, source: str, *readings: Reading) -> Callable[[Equation], Factor]:
    """Declare a multiplying factor."""
    return lambda equation: Factor(symbol, title, source, equation, readings)


def base_rate(source: str, *readings: Reading) -> Callable[[Equation], Factor]:
    """Declare a base rate that depends on the inputs."""
    return factor("base_rate", "Base rate", source, *readings)


def fixed_rate(rate: float, source: str, *readings: Reading) -> Factor:
    """A base rate that is one printed number."""
    return base_rate(source, *readings)(lambda _: rate)


@dataclass(frozen=True, eq=False, kw_only=True)
class Model:
    """rate = base rate × every factor + added, in failures per million units of the basis."""

    type: str
    title: str
    source: str
    basis: Basis = "hour"
    inputs: tuple[Input, ...] = ()
    base: Factor | None = None
    """None for an assembly that is only the sum of its parts."""
    factors: tuple[Factor, ...] = ()
    added: Factor | None = None
    checks: tuple[Check, ...] = ()
    """Run before the equations, to refuse or warn. A check that reads a missing input is passed over."""
    reviews: tuple[Check, ...] = ()
    """Run after them, and may read ``c.rate``, ``c.fpmh`` and ``c.factors``."""
    limits: tuple[str, ...] = ()
    """What the checks and reviews look for, in words, for the reference."""
    notes: tuple[str, ...] = ()
    """Standing caveats, which hold for every part of this type."""
    readings: tuple[Reading, ...] = ()
    """Those that belong to no single factor."""
    modes: tuple[Mode, ...] = ()
    mode_source: str = ""
    terms: tuple[Term, ...] = ()
    assembly_modes: tuple[AssemblyMode, ...] = ()
    example: Mapping[str, object] = field(default_factory=dict)
    """Inputs of an ordinary part, as a user would type them."""
    chapter: int | None = None
    """None for a model that is not the handbook's."""

    @cached_property
    def input_by_name(self) -> dict[str, Input]:
        return {declared.name: declared for declared in self.inputs}

    @cached_property
    def defaults(self) -> dict[str, object]:
        return {declared.name: declared.default for declared in self.inputs if declared.default is not None}

    @cached_property
    def equations(self) -> tuple[Factor, ...]:
        """The base rate, the factors and the added term, in that order."""
        return tuple(term for term in (self.base, *self.factors, self.added) if term is not None)

    @cached_property
    def all_readings(self) -> tuple[Reading, ...]:
        of_equations = (reading for term in self.equations for reading in term.readings)
        reversals = (each.reversal for each in self.inputs if isinstance(each, Number) and each.reversal)
        return tuple(dict.fromkeys((*self.readings, *of_equations, *reversals)))

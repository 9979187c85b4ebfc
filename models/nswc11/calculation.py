"""What an equation sees while it runs, and what it can say."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, NoReturn

from nswc11.inputs import Choice, Input
from nswc11.modes import Parts
from nswc11.reading import Reading

Basis = Literal["hour", "cycle", "revolution"]


class Problem(NamedTuple):
    """Why a part cannot be rated. ``input`` names the input at fault, if one is."""

    input: str | None
    text: str


class InputError(ValueError):
    """A part's inputs are missing, unreadable or refused. ``problems`` has all of them."""

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(problem.text for problem in self.problems)


class Caution(NamedTuple):
    """A broken limit. ``text`` is the same for every part, so that repeats can be grouped; numbers go in ``detail``."""

    text: str
    detail: str = ""
    input: str | None = None
    is_doubt: bool = False
    """It only suspects that the rate is far out, which a comparison with service can settle."""


class Missing(Exception):
    """An equation read an input that has no value."""


class Calc:
    """One part's calculation. ``c["speed"]`` is an input in its declared unit; reading it marks it as used."""

    def __init__(
        self,
        inputs: Mapping[str, Input],
        values: Mapping[str, Any],
        given: Mapping[str, object],
        parts: Parts,
        basis: Basis,
        source: str,
    ) -> None:
        self.parts = parts
        """The typed items inside an assembly."""
        self.basis = basis
        self.source = source
        """The equation that gave the rate; set it where a model has several."""
        self.step_source = ""
        self.overridden: frozenset[str] = frozenset()
        """Symbols that the user replaced, and "base_rate" if that was."""
        self.base_rate = 0.0
        self.factors: dict[str, float] = {}
        self.rate = 0.0
        self.fpmh = 0.0
        self.life_hours: float | None = None
        """Set it to the part's own wear-out life, in its operating hours, where the model has one."""
        self.whole = False
        """Set it where the rate is that of the whole item, so that the parts listed in it must not count again."""
        self.extras: dict[str, float] = {}
        """Intermediate results worth showing, by a name that ends in the unit."""
        self.used: set[str] = set()
        self.warnings: dict[str, Caution] = {}
        self.notes: dict[str, None] = {}
        self.readings: dict[Reading, None] = {}
        self._inputs = inputs
        self._values = values
        self._given = given

    def __getitem__(self, name: str) -> float:
        value: float = self._read(name)
        return value

    def choice(self, name: str) -> str:
        """A row of the input's table. Use ``value`` where a name outside the table will do."""
        value: str = self._read(name)
        declared = self._inputs[name]
        if isinstance(declared, Choice) and declared.otherwise and value not in declared.choices:
            self.refuse(name, f"{name} {declared.refusal(value)}")
        return value

    def flag(self, name: str) -> bool:
        value: bool = self._read(name)
        return value

    def value(self, name: str) -> Any:
        """An input of any other kind."""
        return self._read(name)

    def has(self, *names: str) -> bool:
        """Whether all of these have a value, given or default."""
        return all(name in self._values or name in self._given for name in names)

    def given(self, name: str) -> bool:
        """Whether the user gave it, so that it is not a default."""
        return name in self._given

    def typed(self, name: str) -> str:
        """The input as the user wrote it, with its unit; empty if it was not given."""
        return str(self._given.get(name, ""))

    def need(self, *names: str, why: str = "") -> None:
        """Ask for several optional inputs at once. ``why`` ends the sentence "x is missing; it is needed..."."""
        if absent := [name for name in names if name not in self._values]:
            raise Missing(absent, why)

    def refuse(self, name: str | None, text: str) -> NoReturn:
        """Stop with an error at the input ``name``. Say what is wrong and how to mend it."""
        raise InputError([Problem(name, text)])

    def warn(self, text: str, detail: str = "", at: str | None = None) -> None:
        """Report a broken limit. Keep this part's numbers out of ``text``; they go in ``detail``."""
        self.warnings.setdefault(text, Caution(text, detail, at))

    def doubt(self, text: str, detail: str = "", at: str | None = None) -> None:
        """Warn that the rate itself may be far out, where nothing is wrong with the part."""
        self.warnings.setdefault(text, Caution(text, detail, at, is_doubt=True))

    def note(self, text: str) -> None:
        """Add a standing caveat that holds on this branch only."""
        self.notes[text] = None

    def rely_on(self, reading: Reading) -> None:
        self.readings[reading] = None

    def cite(self, source: str) -> None:
        """Name the equation that the current factor took, where it has several."""
        self.step_source = source

    def _read(self, name: str) -> Any:
        try:
            value = self._values[name]
        except KeyError:
            raise Missing([name], "") from None
        self.used.add(name)
        return value

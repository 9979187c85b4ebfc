"""The kinds of input that a model can declare. Each knows how to read what a person typed."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from numbers import Real
from typing import Any, Self

from nswc11.numbers import BadValue, as_text
from nswc11.reading import Reading
from nswc11.trends import Severity, Trend
from nswc11.units import to_number

_ABSOLUTE_ZERO = {"degF": -459.67, "degC": -273.15}
_UNIT_WORDS = {"in": "inches", "ft": "feet", "h": "hours", "s": "seconds", "deg": "degrees"}
_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "on", "wahr", "vrai", "ja", "oui"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "off", "falsch", "faux", "nein", "non"), False
)


def fold(text: str) -> str:
    """A name without case, spaces or punctuation, so that "SAE 30" finds ``sae_30``."""
    return re.sub(r"[\W_]+", "", text.casefold())


def suggest(name: str, known: Iterable[str]) -> str:
    """' Did you mean "x"?', or nothing when no name is close."""
    close = difflib.get_close_matches(name[:80].lower().replace(" ", "_"), list(known), n=1, cutoff=0.7)
    return f' Did you mean "{close[0]}"?' if close else ""


@dataclass(frozen=True, eq=False)
class Input:
    """An input is required unless it has a ``default`` or is ``optional``."""

    name: str
    _: KW_ONLY
    note: str = ""
    symbol: str = ""
    default: Any = None
    optional: bool = False

    @property
    def required(self) -> bool:
        return self.default is None and not self.optional

    @property
    def hint(self) -> str:
        """What to type, in a few words."""
        return "text"

    def but(self, **changes: Any) -> Self:
        """The same input with some fields changed, for a model that shares it."""
        return replace(self, **changes)

    def parse(self, value: object) -> Any:
        """The value as the equations take it. Raises BadValue."""
        return self._text(value)

    def _text(self, value: object) -> str:
        if isinstance(value, bool):
            return str(value).lower()
        if isinstance(value, str):
            return value.strip()
        if isinstance(value, float | int | Real | Decimal):
            return as_text(value)
        raise BadValue(f"is not a single value. Give {self.hint}.")


class Text(Input):
    """Free text, such as the source of a rate."""


@dataclass(frozen=True, eq=False)
class Number(Input):
    """A number in ``unit``. Values outside the bounds are refused; limits that only warn belong in a check."""

    unit: str = ""
    _: KW_ONLY
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    whole: bool = False
    suffixes: tuple[str, ...] = ()
    """Scale names that may follow the number and change nothing, such as "Shore A"."""
    trend: Trend | Severity | None = None
    """Which way physics says that the rate moves as this rises."""
    reversal: Reading | None = None
    """Where the model moves the other way."""
    caveat: str = ""
    """What else a change of it does, which the rate does not show. It follows any advice."""
    gap_to: str = ""
    """A larger size, if only the clearance to it matters. A study then steps that clearance."""

    @property
    def hint(self) -> str:
        if self.unit in _ABSOLUTE_ZERO:
            return 'a temperature with its unit, such as "65 °C" or "150 °F"'
        if self.unit:
            return f"a value with its unit, or a bare number {self.in_unit}"
        return "a whole number" if self.whole else "a number"

    @property
    def in_unit(self) -> str:
        """How a bare number is read, such as "in inches"."""
        return "per hour" if self.unit == "1/h" else f"in {_UNIT_WORDS.get(self.unit, self.unit)}"

    @property
    def bounds(self) -> str:
        """The allowed range in words; empty if there is none."""
        named = {"above": self.above, "at least": self.at_least, "below": self.below, "at most": self.at_most}
        return " and ".join(f"{word} {bound:g}" for word, bound in named.items() if bound is not None)

    def parse(self, value: object) -> float:
        typed = text = self._text(value)
        for suffix in self.suffixes:
            if text.lower().endswith(suffix.lower()):
                text = text[: -len(suffix)]
                break
        number = to_number(text, self.unit)
        if self.unit in _ABSOLUTE_ZERO and number <= _ABSOLUTE_ZERO[self.unit]:
            raise BadValue(f'is "{typed}", which is not above absolute zero. Check the value and its unit.')
        if (
            (self.above is not None and number <= self.above)
            or (self.at_least is not None and number < self.at_least)
            or (self.below is not None and number >= self.below)
            or (self.at_most is not None and number > self.at_most)
        ):
            raise BadValue(f'is "{typed}". It must be {f"{self.bounds} {self.unit}".strip()}.')
        if self.whole and not number.is_integer():
            raise BadValue(f'is "{typed}". It must be a whole number.')
        return number


@dataclass(frozen=True, eq=False)
class Choice(Input):
    """One row of a handbook table. Pass the table itself: its keys are the choices."""

    choices: Collection[str]
    _: KW_ONLY
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Other names that people type, such as "NBR" for ``nitrile``."""
    otherwise: str = ""
    """What to give for a name outside the table. If set, such a name is refused only where its row is needed."""

    @property
    def hint(self) -> str:
        return f"one of {', '.join(self.choices)}"

    @cached_property
    def _by_folded_name(self) -> dict[str, str]:
        return {fold(alias): name for alias, name in self.aliases.items()} | {fold(name): name for name in self.choices}

    def parse(self, value: object) -> Any:
        text = self._text(value)
        if choice := self._by_folded_name.get(fold(text)):
            return choice
        if self.otherwise:
            return text
        raise BadValue(self.refusal(text))

    def refusal(self, text: str) -> str:
        """Why a name outside the table will not do. It follows the input's name."""
        instead = f" For any other, give {self.otherwise}." if self.otherwise else ""
        return f'is "{text[:80]}", which is not a choice.{suggest(text, self.choices)} Give {self.hint}.{instead}'


class Choices(Choice):
    """Any number of rows of a table, as a list or as text with commas."""

    @property
    def hint(self) -> str:
        return f"any of {', '.join(self.choices)}"

    def parse(self, value: object) -> tuple[str, ...]:
        entries = value if isinstance(value, list | tuple) else re.split("[,;\n]", self._text(value).strip("[]"))
        chosen = {Choice.parse(self, entry) for entry in entries if str(entry).strip()}
        return tuple(name for name in self.choices if name in chosen)


class Flag(Input):
    """True or false."""

    @property
    def hint(self) -> str:
        return "true or false"

    def parse(self, value: object) -> bool:
        text = self._text(value)
        if text.lower() not in _FLAGS:
            raise BadValue(f'is "{text[:80]}". Give true or false.')
        return _FLAGS[text.lower()]

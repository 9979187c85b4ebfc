"""The files in vocabulary/, indexed for looking up."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from itertools import product
from typing import Any, NamedTuple

import yaml

from fmeca.bom.fields import FamilyName


@dataclass(frozen=True, slots=True)
class Part:
    """An entry of parts.yaml."""

    what: str
    family: FamilyName | None
    type: str | None = None
    service: str | None = None
    kind: str | None = None
    stands_in: bool = False
    negligible: str | None = None


UNCLEAR = Part("", None)


class Name(NamedTuple):
    qualifiers: tuple[str, ...]
    part: Part


class Spelling(NamedTuple):
    words: tuple[str, ...]
    language: str


def data_file(name: str) -> Any:
    text = files(__package__).joinpath("vocabulary", f"{name}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def squeezed(word: str) -> str:
    """Without doubled letters, the commonest slip: "bearring"."""
    return re.sub(r"(.)\1", r"\1", word)


class Lexicon:
    def __init__(self) -> None:
        grammar = data_file("grammar")
        self.hints: dict[str, str] = grammar.pop("hints")
        self.assembly_nouns: dict[str, str] = grammar.pop("assembly_nouns")
        self.telltales: dict[str, str] = grammar.pop("telltales")
        self.references: dict[str, str] = grammar.pop("references")
        self.size_rank = {family: rank for rank, family in enumerate(grammar.pop("smaller").split())}
        self.lists = {name: frozenset(words.split()) for name, words in grammar.items()}

        self.parts: dict[str, Part] = {}
        self.bare = dict.fromkeys(self.lists["unclear"], UNCLEAR)
        """What a noun means with no qualifier."""
        self.names: dict[str, list[Name]] = defaultdict(list)
        """For each noun its qualified names, best first."""
        for family, entries in data_file("parts").items():
            for what, entry in entries.items():
                says, stands_in = entry.pop("says"), bool(entry.pop("stands_in", None))
                self.parts[what] = Part(what, family, stands_in=stands_in, **entry)
                self._add_names(says, self.parts[what])
        for names in self.names.values():
            names.sort(key=lambda name: -len(name.qualifiers))
        self.qualifiers = {noun: {q for name in names for q in name.qualifiers} for noun, names in self.names.items()}

        self.spellings = {
            tuple(other.split()): Spelling(tuple(usual.split()), language)
            for language in ("chinese", "romance", "german", "english")
            for usual, others in data_file(language).items()
            for other in others.split(", ")
        }
        self.phrase_starts = {phrase[0] for phrase in self.spellings if len(phrase) > 1}
        designations = data_file("designations")
        self.implied = [tuple(words.split()) for words in designations]
        self.designation = re.compile(
            "|".join(f"(?P<_{at}>{'|'.join(patterns)})" for at, patterns in enumerate(designations.values()))
        )
        self.english = {*self.bare, *self.names, *self.hints}.union(*self.qualifiers.values(), *self.lists.values())
        self.known = self.english.union(*self.spellings)
        self.compound_starts = {
            *self.bare,
            *self.lists["places"],
            *self.lists["materials"],
            "alu",
            "water",
            "air",
            "oil",
            "mini",
            "micro",
        }
        self.misspelt = {squeezed(noun).removesuffix("s"): noun for noun in self.bare if len(noun) > 6}

    def _add_names(self, says: str, part: Part) -> None:
        for name in says.split(", "):
            for *qualifiers, noun in product(*(word.split("|") for word in name.split())):
                if qualifiers:
                    self.names[noun].append(Name(tuple(qualifiers), part))
                else:
                    self.bare.setdefault(noun, part)


@cache
def lexicon() -> Lexicon:
    return Lexicon()

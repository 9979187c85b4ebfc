"""Finds the noun that names a part: "KEY IMPELLER" is a key, and "Motor mount" is no motor."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from fmeca.descriptions.lexicon import UNCLEAR, Part, lexicon
from fmeca.descriptions.words import Word, words_of

_TAG = re.compile(r"[a-z]{0,2}\d+[a-z]?")
_SEPARATORS = ("comma", "dash")


class Finding(NamedTuple):
    part: Part
    words: str
    """Those of the description on which it rests."""
    is_qualified: bool = False
    is_hint: bool = False
    """No noun says so; a designation, a material or a way of making does."""
    is_operation: bool = False
    """The line is work done on the part."""

    @property
    def is_bought(self) -> bool:
        return self.part.family in lexicon().lists["bought"] and not (self.is_qualified or self.part.negligible)


class _Noun(NamedTuple):
    at: int
    text: str
    part: Part
    qualified_at: tuple[int, ...]

    @property
    def works(self) -> bool:
        return self.part is not UNCLEAR and not self.part.negligible


def find_part(description: str, within: str | None = None) -> Finding | None:
    """``within`` is the noun of the assembly that the part is in, which settles a bare "Housing"."""
    words, lists = words_of(description), lexicon().lists
    in_capitals = sum(map(str.islower, description)) * 4 < sum(map(str.isupper, description))
    in_capitals = in_capitals and all(word.language != "chinese" for word in words)
    words = list(_subject(words))
    end = next((at for at, word in enumerate(words) if at and word.text in lists["with"]), len(words))
    if within and sum(word.role == "word" and word.text not in lists["fillers"] for word in words) == 1:
        words, end = [Word(within, "", "implied"), *words], end + 1
    found = _Phrase(words[:end], in_capitals).finding()
    if end < len(words) and (found is None or (found.part.negligible and found.part.family != "consumable")):
        extra = _Phrase(words[end + 1 :], in_capitals).finding()
        is_equal = words[end].text == "and"
        if extra and not (extra.part.negligible or extra.is_hint):
            return extra if is_equal or (found and extra.part.family != "fastener") else found
    if found and found.is_bought and any(word.text in ("printed", "lasercut") for word in words[:end]):
        return None
    return found._replace(is_operation=True) if found and words[0].text in lists["operations"] else found


def _subject(words: list[Word]) -> Iterator[Word]:
    """The words up to where they turn to something else."""
    lists, has_noun = lexicon().lists, False
    for at, word in enumerate(words):
        if at and word.text in lists["prepositions"]:
            return
        if has_noun and word.text in lists["prepositions_after_a_noun"]:
            return
        part = lexicon().bare.get(word.text)
        has_noun = has_noun or bool(part and not part.negligible and word.text not in lists["weak"])
        yield word


class _Phrase:
    def __init__(self, words: list[Word], in_capitals: bool) -> None:
        self.words = words
        self.in_capitals = in_capitals
        self.lexicon = lexicon()
        self.lists = self.lexicon.lists
        self.texts = {word.text for word in words}
        self.seems_to_work = not self.texts.isdisjoint(self.lists["signs_of_work"])

    def finding(self) -> Finding | None:
        nouns = [noun for at in range(len(self.words)) if (noun := self._noun(at))]
        said = [noun for noun in nouns if self.words[noun.at].role == "word"]
        strong = [noun for noun in said if self._is_strong(noun)]
        implied = [noun for noun in nouns if noun not in said and self.words[noun.at].typed]
        if strong or (said and not implied):
            head = self._head(strong or said)
            if head.part.negligible and not self._is_safely_dismissed(head):
                working = [noun for noun in strong if noun.works]
                return self._found(working[0]) if working and self.seems_to_work else None
            if head.part is not UNCLEAR:
                return None if self._may_be_unknown_noun(head) or self._may_be_a_piece(head) else self._found(head)
        if strong or not implied:
            return self._hint(bool(strong))
        first = [noun for noun in implied if self.words[noun.at].typed == self.words[implied[0].at].typed]
        return self._found(first[-1])._replace(is_hint=True)

    def _is_strong(self, noun: _Noun) -> bool:
        """A weak noun is not, unless it is qualified, or would otherwise be dismissed: "Panel button"."""
        if noun.qualified_at or noun.text not in self.lists["weak"]:
            return True
        word = self.words[noun.at]
        if word.language == "german" and noun.at and self.words[noun.at - 1].typed == word.typed:
            return True  # the end of a compound
        text = self.words[noun.at - 1].text if noun.at else ""
        before = None if text in self.lists["accessories"] or text == "support" else self.lexicon.bare.get(text)
        is_last = next(self._rest(noun), None) is None
        return noun.works and is_last and bool(before and before.family == "structure")

    def _found(self, noun: _Noun) -> Finding:
        typed = dict.fromkeys(self.words[at].typed for at in sorted({noun.at, *noun.qualified_at}))
        return Finding(noun.part, " ".join(filter(None, typed)), bool(noun.qualified_at))

    def _hint(self, has_unclear_noun: bool) -> Finding | None:
        bare, plain = self.lexicon.bare, [word for word in self.words if word.role == "word"]
        for at, word in enumerate(self.words):
            if word.text in self.lexicon.hints and not self._is_other_things_hint(at):
                return Finding(bare[self.lexicon.hints[word.text]], word.typed, is_hint=True)
        idle = self.lists["materials"] | self.lists["places"] | self.lists["fillers"]
        if has_unclear_noun or self.seems_to_work or any(word.text not in idle for word in plain):
            return None
        if any(word.role == "unknown" and len(word.text) > 1 for word in self.words):
            return None
        for kind, noun in (("places", "structure"), ("materials", "stock")):
            if typed := [word.typed for word in plain if word.text in self.lists[kind]]:
                return Finding(bare[noun], " ".join(typed), is_hint=True)
        return None

    def _is_other_things_hint(self, at: int) -> bool:
        """A thread on something with a voltage is no fitting, and a "USB gizmo" no connector."""
        text = self.words[at].text
        if text in ("usb", "ethernet", "screen", "ball", "coolant"):
            return any(map(self._is_strange, self.words[at + 1 : at + 2]))
        return text == "pipethread" and "hasrating" in self.texts

    def _noun(self, at: int) -> _Noun | None:
        """The word as a noun, in its best sense."""
        text = self.words[at].text
        if not self.texts.isdisjoint(self.lexicon.qualifiers.get(text, ())):
            near = self._qualifiers_near(at)
            for qualifiers, part in self.lexicon.names[text]:
                if all(word in near for word in qualifiers):
                    return _Noun(at, text, part, tuple(near[word] for word in qualifiers))
        return _Noun(at, text, self.lexicon.bare[text], ()) if text in self.lexicon.bare else None

    def _qualifiers_near(self, at: int) -> dict[str, int]:
        """A qualifier may stand anywhere, unless another noun comes between and claims it."""
        text = self.words[at].text
        qualifiers, plain = self.lexicon.qualifiers[text], self.lexicon.bare.get(text)
        near: dict[str, int] = {}
        for others in (range(at - 1, -1, -1), range(at + 1, len(self.words))):
            is_next = True
            for other in others:
                word = self.words[other]
                if word.text in qualifiers:
                    if is_next or (plain and not (plain.negligible and self._claims(word))):
                        near.setdefault(word.text, other)
                elif word.role in ("word", "unknown") and not (word.text == "of" and other > at):  # "corps de pompe"
                    is_next = False
                    if self._claims(word):
                        break
        return near

    def _claims(self, word: Word) -> bool:
        return word.text in self.lexicon.bare and word.text not in self.lists["weak"]

    def _head(self, nouns: list[_Noun]) -> _Noun:
        """That of the first clause which has one, as a rule."""
        clauses = list(self._clauses(nouns))
        while len(clauses) > 1 and all(word.text in self.lists["classes"] for word in self.words[clauses[0][0]]):
            del clauses[0]
        span, in_clause = clauses[0]
        head = self._head_of_clause(in_clause, span)
        if len(clauses) == 1:
            return head
        later_span, in_later = clauses[1]
        later = self._head_of_clause(in_later, later_span)
        if head.part is UNCLEAR or (head.part.family in ("motor", "pump") and self._is_lone(later, later_span)):
            return later
        if self.words[span.stop].role != "dash" or self.words[span.stop].text == "(":
            return head
        # Before a dash may stand the place where the part goes: "Stand - wheel", "Pump - left bracket".
        if head.works:
            return later if later.text in self.lists["accessories"] else head
        return later if later.works and head.part.family == "structure" and not self._leads(head, True) else head

    def _is_lone(self, noun: _Noun, span: slice) -> bool:
        is_alone = span.stop - span.start == 1 and self.words[span.start - 1].text != "("
        return is_alone and noun.text in self.lists["accessories"]

    def _clauses(self, nouns: list[_Noun]) -> Iterator[tuple[slice, list[_Noun]]]:
        breaks = [at for at, w in enumerate(self.words) if w.role in _SEPARATORS or w.text in self.lists["breaks"]]
        for start, stop in zip([-1, *breaks], [*breaks, len(self.words)], strict=True):
            if inside := [noun for noun in nouns if start < noun.at < stop]:
                yield slice(start + 1, stop), inside

    def _head_of_clause(self, nouns: list[_Noun], span: slice) -> _Noun:
        head = nouns[0]
        if any(word.language == "romance" for word in self.words[span]):
            # One foreign word may have become two: "electrovanne".
            return [noun for noun in nouns if self.words[noun.at].typed == self.words[head.at].typed][-1]
        first = next(word for word in self.words[span] if word.role in ("word", "unknown"))
        lead = head if self.words[head.at].typed == first.typed else None
        for later in nouns[1:]:
            if head.works and self._is_detail(later):
                break
            if self._takes_over(head, later, head is lead):
                head = later
                lead = head if self.words[head.at].typed == first.typed else lead
        # "SCREW PUMP COVER" is no screw pump's cover.
        return lead if lead and lead.at not in head.qualified_at and self._outranks(lead, head) else head

    def _is_detail(self, noun: _Noun) -> bool:
        """What a part of the part is made of: "Ball valve brass body"."""
        is_material = self.words[noun.at - 1].text in self.lists["materials"]
        return is_material and noun.part.family == "structure" and noun.text not in self.lists["accessories"]

    def _takes_over(self, head: _Noun, later: _Noun, is_first: bool) -> bool:
        """Whether a later noun of the clause names the part, and not the one so far."""
        between = self.words[head.at + 1 : later.at]
        sizes = [word for word in between if word.role == "size"]
        qualifiers = self.lexicon.qualifiers.get(head.text, ())
        is_inverted = is_first and bool(between) and between[0].text in qualifiers  # "SWITCH LIMIT ROLLER ARM"
        if head.part is UNCLEAR or self.words[head.at].typed == self.words[later.at].typed:
            return True
        if head.at in later.qualified_at and later.at not in head.qualified_at:  # "Gear pump"
            return not (head.works and (is_inverted or (sizes and not self._follows_a_tag(later, sizes))))
        if head.text not in self.lexicon.bare and set(head.qualified_at) & set(later.qualified_at):
            return True  # "Module 8 mm linear shaft"
        if is_first and self._outranks(head, later):
            return False
        if head.works and later.part.family == "stock":  # "Impeller casting", "Pin header strip"
            return False
        if head.part.negligible and later.works and not self.in_capitals:  # "Panel 12 V fan"
            return True
        is_compound = later.at - 1 in later.qualified_at or self.words[later.at - 1].text in self.lists["places"]
        if later.text in qualifiers:  # "VALVE BALL", "SCREW CAP"
            is_noun = is_compound or (not self.in_capitals and later.text in self.lists["ends_a_name"])
            if sizes or not is_noun or later.text not in self.lexicon.bare:
                return False
        if sizes:
            return self._follows_a_tag(later, sizes) or (bool(head.part.negligible) and later.works and is_compound)
        if is_inverted:
            return head.at + 1 in later.qualified_at or self._leads(later)
        is_contents = later.part.family == "consumable" and bool(between)  # "TANK HYDRAULIC OIL"
        return not (self.in_capitals and is_first and head.works and is_contents)

    def _follows_a_tag(self, noun: _Noun, sizes: list[Word]) -> bool:
        """What follows a size is detail, unless the size only numbers the thing before it: "Pump 2 base"."""
        start = min(at for at in (noun.at, *noun.qualified_at) if at >= noun.at - 1 and self.words[at].role == "word")
        if len(sizes) > 1 or self.words[start - 1].typed != sizes[0].typed or not _TAG.fullmatch(sizes[0].text):
            return False
        if self.in_capitals and noun.text not in self.lists["accessories"] | {"housing"}:
            return False
        return all(word.role == "size" or word.text in self.lists["fillers"] for word in self._rest(noun))

    def _rest(self, noun: _Noun) -> Iterator[Word]:
        for word in self.words[noun.at + 1 :]:
            if word.role in _SEPARATORS:
                return
            yield word

    def _leads(self, noun: _Noun, in_capitals: bool = False) -> bool:
        return noun.text in self.lists["leads"] or (in_capitals and noun.text in self.lists["leads_in_capitals"])

    def _outranks(self, first: _Noun, later: _Noun) -> bool:
        """The smaller thing is named after the larger that it belongs to: "KEY IMPELLER", "Deckel Pumpe"."""
        is_german = self.words[first.at].language == "german"
        if UNCLEAR in (first.part, later.part) or not (is_german or self._leads(first, self.in_capitals)):
            return False
        if first.part.negligible and later.part.family == "sensor_or_switch":  # "GUARD SWITCH"
            return is_german or self._leads(first)
        rank = self.lexicon.size_rank
        return rank[str(first.part.family)] > rank[str(later.part.family)]

    def _is_safely_dismissed(self, head: _Noun) -> bool:
        """Not where an electrical rating, or an unknown word that may be the real noun, suggests a working part."""
        if head.part.family not in ("structure", "stock") or head.text in self.lists["accessories"]:
            return True
        if head.at and not head.qualified_at and self.words[head.at - 1].text in self.lists["working"]:
            return head.text in self.lists["encloses"]
        commas = [at for at in range(head.at) if self.words[at].role == "comma"]
        if commas and any(map(self._is_strange, self.words[: commas[0]])):  # "Gizmo, steel case"
            return False
        is_followed = any(map(self._is_strange, self.words[head.at + 1 : head.at + 2]))
        return self._leads(head) or (not self.seems_to_work and (self.in_capitals or not is_followed))

    def _is_strange(self, word: Word) -> bool:
        """Unknown, or known as a noun only with a qualifier that it lacks here: "Base station"."""
        is_idle = any(word.text in self.lists[name] for name in ("fillers", "places", "materials", "weak"))
        if word.role == "word":
            return word.text in self.lexicon.names and word.text not in self.lexicon.bare and not is_idle
        return word.role == "unknown" and len(word.text) > 3

    def _may_be_a_piece(self, head: _Noun) -> bool:
        """A "Pump top" or a "Spring seat" may be a piece that only goes with the pump or the spring."""
        rest = [at for at in range(head.at + 1, len(self.words)) if self.words[at].role != "size"]
        if not head.works or rest != [head.at + 1] or rest[0] in head.qualified_at:
            return False
        last = self.words[rest[0]]
        if last.text in self.lists["pieces"]:
            return bool(head.part.kind) and head.part.family in ("pump", "motor", "gear", "filter", "other")
        part = self.lexicon.bare.get(last.text)
        is_plain = last.language == "english" and not self.in_capitals and head.part.family != "cable_or_connector"
        return is_plain and part is not None and part.family in (None, "structure") and last.text in self.lists["weak"]

    def _may_be_unknown_noun(self, head: _Noun) -> bool:
        """Whether the real noun may follow: "Shaft blocker". In capitals it is as likely a maker: "MOTOR BALDOR"."""
        if self.words[head.at].language == "romance":
            return any(word.role == "unknown" and len(word.text) > 4 for word in self.words[: min(head.at, 1)])
        after = [word for word in self.words[head.at + 1 : head.at + 2] if word.role == "unknown"]
        texts = (word.text if head.part.negligible else word.typed for word in after)
        return any(len(text) > 5 and text.endswith(("er", "or", "ation")) for text in texts) and not self._leads(head)

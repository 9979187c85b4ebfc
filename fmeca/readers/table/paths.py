"""How the other sheets of our form point at an item of the BOM sheet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from fmeca.bom.ids import STORED_NUMBER, raw_ids
from nswc11.inputs import suggest
from nswc11.numbers import BadValue

Data = TypeVar("Data", bound=Mapping[str, Any])


def walk(top: Data) -> Iterator[tuple[str, int, Data]]:
    """Each item's path, depth and data, in reading order."""
    pending = [(raw_ids([top])[0], 0, top)]
    while pending:
        path, depth, item = pending.pop()
        yield path, depth, item
        children = item.get("children") or []
        ids = raw_ids(children)
        pending += reversed([(f"{path}/{name}", depth + 1, child) for name, child in zip(ids, children, strict=True)])


class ItemFinder:
    def __init__(self, top: Mapping[str, Any]) -> None:
        self.by_path = {path: item for path, _, item in walk(top)}
        self.by_end: dict[str, list[str]] = defaultdict(list)
        self.by_key: dict[tuple[str, str], list[str]] = defaultdict(list)
        for path, item in self.by_path.items():
            self.by_end[path.rpartition("/")[2].casefold()].append(path)
            for key in ("part_number", "name"):
                self.by_key[key, item.get(key, "").casefold()].append(path)
            if stored := item.get("data", {}).get(STORED_NUMBER):
                self.by_key["part_number", stored.casefold()].append(path)

    def find(self, text: str) -> list[Any]:
        """By path, by part number (every use of it), by the end of a path, or by name. Raises BadValue."""
        if text in self.by_path or not text:
            return [self.by_path[text or next(iter(self.by_path))]]
        wanted = "/".join(part.strip() for part in text.casefold().split("/"))
        if paths := self.by_key.get(("part_number", text.casefold())):
            return [self.by_path[path] for path in paths]
        ends = self.by_end.get(wanted.rpartition("/")[2], [])
        paths = [path for path in ends if f"/{path.casefold()}".endswith(f"/{wanted}")]
        paths = paths or self.by_key.get(("name", text.casefold()), [])
        if len(paths) > 1:
            raise BadValue(f'is "{text}", which fits both {paths[0]} and {paths[1]}. Give its path.')
        if not paths:
            advice = suggest(text, list(self.by_end)[:2000])
            raise BadValue(f'is "{text}", which is not in the BOM.{advice} Give an ID, a path or a part number.')
        return [self.by_path[paths[0]]]

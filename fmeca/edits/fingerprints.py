"""Short digests that tell whether a cell has changed. Saved workbooks hold them, so their recipe is fixed."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterable, Sequence
from datetime import date, datetime, time
from pathlib import Path

from fmeca.engine.entries import Value

LENGTH = 8

# Programs differ in how they keep control characters, and Excel's escapes for them.
_UNSTABLE = re.compile("(?:_x005F)?_x[0-9A-Fa-f]{4}_|[\0-\x09\x0b-\x1f\ufffe\uffff]")
_REFERENCE = re.compile(r"(?:'[^']*'!|\w+!)?\$?[A-Z]{1,3}\$?\d+|\s")


def _canonical(value: Value) -> str:
    """The same before and after a spreadsheet program has saved the value."""
    if isinstance(value, str):
        is_stable = value.isprintable() and "_x" not in value
        return (value[:32_000] if is_stable else _UNSTABLE.sub("", value[:32_000])).strip()
    if isinstance(value, date):
        return str(value.date() if isinstance(value, datetime) and value.time() == time() else value)
    return "" if value is None else f"{float(f'{value:.15g}') + 0.0:.12g}"  # they keep 15 digits


class _Checksums(dict[Value, int]):
    def __missing__(self, value: Value) -> int:
        if len(self) > 300_000:
            self.clear()
        checksum = self[value] = zlib.crc32(_canonical(value).encode("utf-8", "replace"))
        return checksum


_checksum = _Checksums().__getitem__


def fingerprint(value: Value) -> str:
    return f"{_checksum(value):08x}"


def fingerprints(values: list[Value]) -> str:
    """Each value's, end to end."""
    return "%08x" * len(values) % tuple(map(_checksum, values))


def row_fingerprint(values: Iterable[Value]) -> int:
    """Empty cells count for nothing."""
    return sum(map(_checksum, values)) & 0xFFFFFFFF


def row_fingerprints(columns: Iterable[Sequence[Value]], earlier: Sequence[int] = ()) -> list[int]:
    """The same for many rows, given by column. ``earlier`` are the fingerprints of their other columns."""
    checksums = [map(_checksum, column) for column in columns]
    return [total & 0xFFFFFFFF for total in map(sum, zip(*checksums, *filter(None, [earlier]), strict=True))]


def shape(formula: str) -> str:
    """A formula without its references, which change when rows and columns move.

    >>> shape("'Assembly tree'!$K$12 * Q7/2")
    '*/2'
    """
    return _REFERENCE.sub("", formula)


def seal(path: Path) -> None:
    """Marks a new workbook that holds no entries, so that the next run need not read it before replacing it."""
    with zipfile.ZipFile(path, "a") as archive:
        archive.comment = _seal_of(archive)


def is_sealed(path: Path) -> bool:
    """Any change to the workbook breaks the seal."""
    try:
        with zipfile.ZipFile(path) as archive:
            return archive.comment == _seal_of(archive)
    except (OSError, zipfile.BadZipFile):
        return False


def _seal_of(archive: zipfile.ZipFile) -> bytes:
    return b"fmeca %08x" % zlib.crc32(repr([member.CRC for member in archive.infolist()]).encode())

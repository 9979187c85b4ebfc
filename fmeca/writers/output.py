"""Output files are written whole or not at all, and never over an input."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from fmeca.bom.messages import BomError


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yields a scratch path to write to, which takes the place of ``path`` once the block has ended well."""
    check_writable(path, inputs)
    scratch = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        scratch.replace(path)
    except OSError as problem:
        remedy = "Check that the folder can be written to, and has room."
        if isinstance(problem, PermissionError) and os.path.exists(path):  # noqa: PTH110
            remedy = "If it is open in Excel or another program, close it and run again."
        raise BomError.at(str(path), f"The file cannot be written ({problem.strerror}). {remedy}") from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def check_folder(folder: Path) -> None:
    for place in (folder, *folder.parents):
        if os.path.isfile(place):  # noqa: PTH113
            raise BomError.at(str(place), "This is a file, so nothing can be written in it. Choose another folder.")


def check_writable(path: Path, inputs: Iterable[Path] = ()) -> None:
    check_folder(path.parent)
    if not os.path.exists(path):  # noqa: PTH110 (unlike Path.exists, it never raises)
        return
    if path.is_dir():
        raise BomError.at(str(path), "This is a folder, so a file cannot take its name. Move it, or choose another.")
    if any(source.exists() and path.samefile(source) for source in inputs):
        raise BomError.at(str(path), "This is an input, and would be overwritten. Choose another name or folder.")
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):  # Excel's and LibreOffice's
        if path.with_name(lock).exists():
            remedy = f"Close it and run again. If it is not open, delete {lock} beside it."
            raise BomError.at(str(path), f"The file is open in Excel or another program. {remedy}")

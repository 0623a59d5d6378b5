"""Keeps relnet's own tables, once they are loaded from YAML, beside Python's bytecode. Nothing of a design is kept.

Loading the rules and handbooks takes longer than analysing a small board. The files lie in the package's
`__pycache__`, so only someone who can change relnet's code can change them. Each counts only if it is whole and no
file of the package has changed since. Where the folder is read-only, or with RELNET_DATA_CACHE=off, the YAML is read.
"""

from __future__ import annotations

import atexit
import os
import pickle
import sys
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from importlib.util import source_hash
from pathlib import Path
from typing import Generic, TypeVar

T = TypeVar("T")
_SEAL_BYTES = 8


class DataCache:
    """The loaded tables of one installation."""

    def __init__(self, folder: Path, sources: Sequence[Path]) -> None:
        """`sources` are the folders of all the code and data that the tables depend on."""
        self._folder = folder
        try:
            listing = [sys.version, *(line for source in sources for line in _listing(str(source)))]
        except OSError:
            listing = []
        self._is_on = bool(listing) and os.environ.get("RELNET_DATA_CACHE") != "off"
        self._version = source_hash("\n".join(listing).encode(errors="replace"))

    def get(self, name: str, load: Callable[[], T], complete: Callable[[T], None] | None = None) -> T:
        """What `load` returns, from an earlier run if possible.

        `complete` does the work that `load` puts off until it is needed. That pays only if the result can be kept.
        """
        if kept := self._read(self._path(name)):
            table: T = pickle.loads(kept)
            return table
        table = load()
        if complete and self._can_write():
            complete(table)
        self.keep(name, table)
        return table

    def keep(self, name: str, table: object) -> None:
        """Stores a table for later runs. One that meets a half-written file finds its seal broken, and loads anew."""
        if self._can_write():
            content = pickle.dumps(table, pickle.HIGHEST_PROTOCOL)
            with suppress(OSError):
                self._path(name).write_bytes(self._seal(content) + content)

    def _path(self, name: str) -> Path:
        return self._folder / f"{name}.{sys.implementation.cache_tag}.pickle"

    def _seal(self, content: bytes) -> bytes:
        return source_hash(self._version + source_hash(content))

    def _read(self, path: Path) -> bytes | None:
        if not self._is_on:
            return None
        try:
            with path.open("rb", buffering=0) as file:
                seal, content = file.read(_SEAL_BYTES), file.readall()
        except OSError:
            return None
        return content if seal == self._seal(content) else None

    def _can_write(self) -> bool:
        if not self._is_on:
            return False
        with suppress(OSError):
            self._folder.mkdir(exist_ok=True)
        return self._folder.is_dir() and os.access(self._folder, os.W_OK)


class GrowingTable(Generic[T]):
    """Entries that are made when a run first needs them, and kept for later runs when it ends."""

    def __init__(self, cache: DataCache, name: str) -> None:
        self._cache, self._name = cache, name
        self._entries: dict[Hashable, T] = cache.get(name, dict)
        self._has_grown = False

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        """What `make` returns. `key` must hold all that it depends on."""
        if key not in self._entries:
            self._entries[key] = make()
            if not self._has_grown:
                self._has_grown = True
                atexit.register(self.keep)
        return self._entries[key]

    def keep(self) -> None:
        """Stores the entries for later runs."""
        self._cache.keep(self._name, self._entries)


def _listing(folder: str) -> Iterator[str]:
    """Each file's path, size and time of change, by which Python too tells that its bytecode is out of date."""
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        if entry.is_file():
            status = entry.stat()
            yield f"{entry.path} {status.st_size} {status.st_mtime_ns}"
        elif entry.is_dir(follow_symlinks=False) and entry.name != "__pycache__":
            yield from _listing(entry.path)

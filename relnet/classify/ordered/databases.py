"""Catalogues in SQLite: a KiCad database library, and the parts database of the kicad-jlcpcb-tools plugin."""

from __future__ import annotations

import json
import re
import sqlite3
from collections.abc import Collection, Iterator, Mapping
from contextlib import closing
from itertools import count
from pathlib import Path
from typing import Any

from relnet.classify.ordered.catalogue import Row, key_columns
from relnet.classify.ordered.spreadsheets import no_key_column
from relnet.prepared.regexes import own_regex
from relnet.support.errors import InputError
from relnet.support.files import find_file, read_head, read_text

Renamed = Mapping[str, Mapping[str, str]]
"""By table, the names of the fields that a library makes of its columns."""

MAX_STEPS_IN_MILLIONS = 1000
"""Of SQLite's machine, for one file: enough to pass through many millions of rows, and an end to an endless view."""
_MARK = b"SQLite format 3\0"
_NUMBERS_IN_A_QUERY = 900
_SHORTEST_TRIGRAM_TEXT = 3
_DATABASE = own_regex(r"(?:^|;)\s*database\s*=\s*([^;]+)", re.IGNORECASE)
_LIBRARY_BYTES = 16 << 20


def is_database(path: Path) -> bool:
    """Whether the file is an SQLite database, whatever its name."""
    return read_head(path, len(_MARK)) == _MARK


def rows_of_library(path: Path, wanted: Collection[str]) -> Iterator[Row]:
    """A `.kicad_dbl` names its database, and may give the columns other names."""
    try:
        library = json.loads(read_text(path, _LIBRARY_BYTES))
        named = _DATABASE.search(library["source"].get("connection_string", ""))
        renamed = {str(table["table"]): _field_names(table) for table in library["libraries"]}
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError("this is no KiCad database library, or it is damaged", path) from None
    # KiCad's ${CWD} is the library's folder.
    written = named[1].strip().replace("\\", "/") if named else ""
    name = re.sub(r"^\$\{(?:CWD|KIPRJMOD)\}/", "", written)
    database = find_file(path.parent / name) if name else None
    if not database or not is_database(database):
        cause = f"the SQLite file {name} is not there" if name else "this library names no SQLite file"
        raise InputError(cause, path, remedy="Name the SQLite file itself under 'catalogues'.")
    return rows(database, wanted, renamed)


def _field_names(table: Mapping[str, Any]) -> Mapping[str, str]:
    return {str(field["column"]): str(field["name"]) for field in table.get("fields", ())}


def rows(path: Path, wanted: Collection[str], renamed: Renamed | None = None) -> Iterator[Row]:
    """The rows that have one of the wanted numbers, from every table that has a column of numbers."""
    try:
        with closing(_opened(path)) as database:
            yield from _search(database, path, sorted(wanted), renamed or {})
    except sqlite3.Error as error:
        remedy = "If it is whole and no program is writing to it, export the parts as CSV."
        raise InputError(f"cannot read this database: {error}", path, remedy=remedy) from None


def _opened(path: Path) -> sqlite3.Connection:
    # Even a read-only connection leaves files beside a database, unless it is told that nobody writes to it.
    is_in_use = any(path.with_name(path.name + ending).exists() for ending in ("-wal", "-journal"))
    options = "mode=ro" if is_in_use else "mode=ro&immutable=1"
    database = sqlite3.connect(f"{path.resolve().as_uri()}?{options}", uri=True)
    database.text_factory = lambda data: data.decode(errors="replace")
    database.execute("PRAGMA trusted_schema = OFF")
    millions = count()
    database.set_progress_handler(lambda: next(millions) > MAX_STEPS_IN_MILLIONS, 1_000_000)
    return database


def _search(database: sqlite3.Connection, path: Path, wanted: list[str], renamed: Renamed) -> Iterator[Row]:
    tables = database.execute("SELECT name, sql FROM sqlite_master WHERE type IN ('table', 'view')").fetchall()
    has_keys = False
    for table, definition in tables:
        if renamed and table not in renamed:
            continue
        columns = [name for name, *_ in database.execute(f"SELECT * FROM {_quoted(table)} LIMIT 0").description]
        headings = [renamed.get(table, {}).get(column, column) for column in columns]
        keys = [column for column, heading in zip(columns, headings) if key_columns([heading])]
        # The plugin's `mapping` holds what schematics said of a code, and not what the part is.
        if keys and (table, columns) != ("mapping", ["footprint", "value", "LCSC"]):
            has_keys = True
            select = _by_full_text_index if "fts5" in (definition or "").lower() else _by_comparing
            for cells in select(database, table, keys, wanted):
                yield {heading: "" if cell is None else str(cell) for heading, cell in zip(headings, cells)}
    if not has_keys:
        raise no_key_column(path)


def _by_comparing(
    database: sqlite3.Connection, table: str, keys: list[str], wanted: list[str]
) -> Iterator[tuple[object, ...]]:
    for first in range(0, len(wanted), _NUMBERS_IN_A_QUERY):
        numbers = wanted[first : first + _NUMBERS_IN_A_QUERY]
        places = ", ".join(f"?{place}" for place in range(1, len(numbers) + 1))
        tests = " OR ".join(f"trim({_quoted(key)}) COLLATE NOCASE IN ({places})" for key in keys)
        yield from database.execute(f"SELECT * FROM {_quoted(table)} WHERE {tests}", numbers)


def _by_full_text_index(
    database: sqlite3.Connection, table: str, keys: list[str], wanted: list[str]
) -> Iterator[tuple[object, ...]]:
    """The plugin's table has millions of rows and only this index, which also finds numbers that merely hold ours."""
    tests = " OR ".join(f"trim({_quoted(key)}) = ?2 COLLATE NOCASE" for key in keys)
    query = f"SELECT * FROM {_quoted(table)} WHERE {_quoted(table)} MATCH ?1 AND ({tests}) LIMIT 1"
    in_key_columns = "{" + " ".join(map(_quoted, keys)) + "}"
    for number in wanted:
        if len(number) >= _SHORTEST_TRIGRAM_TEXT and number.isprintable():
            phrase = f"{in_key_columns} : {_quoted(number)}"
            yield from database.execute(query, (phrase, number))


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'

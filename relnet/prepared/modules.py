"""The bytecode of relnet's modules, kept in one file.

A run imports nearly three hundred of them. To find and open each one takes a tenth of a small design's time.
"""

from __future__ import annotations

import marshal
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, SourceFileLoader
from importlib.util import spec_from_file_location
from pathlib import Path
from types import CodeType

from relnet.prepared.data_cache import GrowingTable
from relnet.prepared.installation import TABLES


class _KeptModules:
    """Finds the modules of one package, for Python's `import`."""

    def __init__(self, package: str) -> None:
        self._prefix = f"{package}."
        self._kept: GrowingTable[tuple[str, bytes] | None] = GrowingTable(TABLES, f"modules.{sys.flags.optimize}")
        """Each one's file and bytecode, by its name."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        """None leaves the module to Python's own search. `path` holds the folder of the package around it."""
        if not path or not name.startswith(self._prefix):
            return None
        kept = self._kept.get(name, lambda: _compiled(name, Path(path[0])))
        if kept is None:
            return None
        file, bytecode = kept
        return spec_from_file_location(name, file, loader=_KeptLoader(name, file, bytecode))


class _KeptLoader(SourceFileLoader):
    def __init__(self, name: str, file: str, bytecode: bytes) -> None:
        super().__init__(name, file)
        self._bytecode = bytecode

    def get_code(self, fullname: str) -> CodeType:
        code: CodeType = marshal.loads(self._bytecode)
        return code


def _compiled(name: str, folder: Path) -> tuple[str, bytes] | None:
    own_name = name.rpartition(".")[2]
    for file in (folder / own_name / "__init__.py", folder / f"{own_name}.py"):
        if file.is_file():
            return str(file), marshal.dumps(SourceFileLoader(name, str(file)).get_code(name))
    return None


def import_from_one_file(package: str) -> None:
    """From now on in this process. Only the command line calls it, since a caller's imports are not ours to change."""
    sys.meta_path.insert(0, _KeptModules(package))

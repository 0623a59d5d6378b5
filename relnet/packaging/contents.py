"""The plugin's own files: its front end, and relnet without the command line."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from typing import Literal

from relnet.packaging.libraries import licences
from relnet.packaging.zips import Files
from relnet.prepared.installation import folder

System = Literal["swig", "ipc"]
ADDED_LIBRARIES = "libraries"
"""The folder into which the plugin's window installs what the plugin cannot carry. It outlives an update."""
_STARTERS = {
    "swig": ("__init__.py", "from .kicad_plugin.swig import Plugin\n\nPlugin().register()\n"),
    "ipc": ("start.py", "from kicad_plugin.ipc import main\n\nmain()\n"),
}
_OTHER_SYSTEMS_ENTRY = {"swig": "ipc.py", "ipc": "swig.py"}


def plugin_files(system: System, libraries: Files) -> Files:
    """All that the plugin's folder holds for one of KiCad's two plugin systems."""
    front, package = folder("kicad_plugin"), Path(__file__).parent.parent
    starter, code = _STARTERS[system]
    files = {starter: code.encode(), **libraries}
    if system == "ipc":
        files.update(_tree(front / "entries", ""))
    files.update(_tree(front, "kicad_plugin/", "entries", _OTHER_SYSTEMS_ENTRY[system]))
    files.update(_tree(package, "lib/relnet/", "kicad_plugin", "packaging", "cli", "__main__.py"))
    files.update(_tree(folder("mappings"), "lib/relnet/mappings/"))
    files.update(licences(metadata.distribution("relnet")))
    return dict(sorted(files.items()))


def _tree(root: Path, prefix: str, *left_out: str) -> Iterator[tuple[str, bytes]]:
    for path in root.rglob("*"):
        parts = path.relative_to(root).parts
        if path.is_file() and parts[0] not in left_out and "__pycache__" not in parts:
            yield prefix + "/".join(parts), path.read_bytes()

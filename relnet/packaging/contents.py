"""The files of the plugin: its front end, relnet, and the pure-Python libraries that relnet always needs."""

from __future__ import annotations

import re
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from importlib import metadata
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from relnet.support.errors import InputError
from relnet.support.packaged import folder

System = Literal["swig", "ipc"]
Files = dict[str, bytes]
"""By their paths within the plugin's folder."""

CARRIED = ("charset-normalizer", "Jinja2", "kiutils", "MarkupSafe", "networkx", "PyYAML")
OLDEST_PYTHON = 9
"""KiCad has Python 3.9 on macOS."""
_LICENCE = re.compile(r"LICEN[CS]E|COPYING|NOTICE|AUTHORS", re.IGNORECASE)
_STARTERS = {
    "swig": ("__init__.py", "from .kicad_plugin.swig import Plugin\n\nPlugin().register()\n"),
    "ipc": ("start.py", "from kicad_plugin.ipc import main\n\nmain()\n"),
}


def plugin_files(system: System) -> Files:
    front, package = folder("kicad_plugin"), Path(__file__).parent.parent
    starter, code = _STARTERS[system]
    files = {starter: code.encode()}
    if system == "ipc":
        files.update(_tree(front / "entries", ""))
    files.update(_tree(front, "kicad_plugin/", "entries", {"swig": "ipc.py", "ipc": "swig.py"}[system]))
    files.update(_tree(package, "lib/relnet/", "kicad_plugin", "packaging", "cli", "__main__.py"))
    files.update(_tree(folder("mappings"), "lib/relnet/mappings/"))
    files.update(_licences("relnet", metadata.distribution("relnet")))
    files.update(_libraries())
    return dict(sorted(files.items()))


def _tree(root: Path, prefix: str, *left_out: str) -> Iterator[tuple[str, bytes]]:
    for path in root.rglob("*"):
        parts = path.relative_to(root).parts
        if path.is_file() and parts[0] not in left_out and "__pycache__" not in parts:
            yield prefix + "/".join(parts), path.read_bytes()


@cache
def _libraries() -> Files:
    """From this installation, where its versions run on the oldest Python; otherwise through pip."""
    files: Files = {}
    with TemporaryDirectory() as scratch:
        for name in CARRIED:
            library = metadata.distribution(name)
            least = re.search(r">=\s*3\.(\d+)", "".join(library.metadata.get_all("Requires-Python") or ()))
            library = _fetched(name, Path(scratch, name)) if least and int(least[1]) > OLDEST_PYTHON else library
            # Compiled speed-ups are left out, since they would tie the package to one system.
            sources = (file for file in library.files or () if file.suffix == ".py")
            files.update({f"lib/{f.as_posix()}": f.read_binary() for f in sources if not {"..", "tests"} & {*f.parts}})
            files.update(_licences(name, library))
    return files


def _fetched(name: str, target: Path) -> metadata.Distribution:
    version = f"3.{OLDEST_PYTHON}"
    options = ["--no-deps", "--only-binary=:all:", "--python-version", version, "--target", str(target)]
    done = subprocess.run([sys.executable, "-m", "pip", "install", *options, name], capture_output=True)
    if done.returncode:
        reason = "".join(done.stderr.decode(errors="replace").strip().splitlines()[-1:])
        cause = f"the plugin needs a {name} that runs on Python {version}, and pip could not get one: {reason}"
        raise InputError(cause, remedy=f"Go online, or run this with a relnet that is installed on Python {version}.")
    return metadata.Distribution.at(next(target.glob("*.dist-info")))


def _licences(name: str, library: metadata.Distribution) -> Iterator[tuple[str, bytes]]:
    found = [file for file in library.files or () if _LICENCE.match(file.name) and "-info" in file.parts[0]]
    if not found:
        raise InputError(f"the installed {name} has no licence file to pass on", remedy="Install it again with pip.")
    return ((f"licences/{name}-{library.version}/{file.name}", file.read_binary()) for file in found)

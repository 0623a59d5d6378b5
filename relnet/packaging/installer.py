"""Puts the plugin into KiCad's user folders, and takes it out again."""

from __future__ import annotations

import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from relnet.packaging.contents import System, plugin_files
from relnet.support.errors import InputError

FIRST_WITH_API, FIRST_WITHOUT_SWIG = 9, 11
_PLACES: dict[System, str] = {"swig": "scripting/plugins/relnet_plugin", "ipc": "plugins/relnet_plugin"}
_VERSION = re.compile(r"(\d+)\.(\d+)")


def kicad_folders() -> list[Path]:
    """One for each KiCad from 6 on that the user has started, such as `~/.local/share/kicad/9.0`."""
    found = (folder for root in _roots(sys.platform) if root.is_dir() for folder in sorted(root.iterdir()))
    return list({folder.resolve(): folder for folder in found if folder.is_dir() and release(folder) >= 6}.values())


def release(folder: Path) -> int:
    """9.99 is the nightly build of 10. 0 for a folder that is named otherwise."""
    version = _VERSION.fullmatch(folder.name)
    return int(version[1]) + (version[2] == "99") if version else 0


def _roots(platform: str) -> Iterator[Path]:
    home = Path.home()
    if moved := os.environ.get("KICAD_DOCUMENTS_HOME"):
        yield from (Path(moved, "KiCad"), Path(moved, "kicad"))
    elif platform == "win32":
        synced = [Path(os.environ["ONEDRIVE"], "Documents")] if "ONEDRIVE" in os.environ else []
        yield from (documents / "KiCad" for documents in (*_windows_documents(), home / "Documents", *synced))
    elif platform == "darwin":
        yield home / "Documents/KiCad"
    else:
        yield Path(os.environ.get("XDG_DATA_HOME") or home / ".local/share", "kicad")
        yield home / ".var/app/org.kicad.KiCad/data/kicad"


def _windows_documents() -> list[Path]:
    """The user may have moved the folder."""
    import ctypes

    name, shell = ctypes.create_unicode_buffer(1024), getattr(ctypes, "windll", None)
    return [Path(name.value)] if shell and not shell.shell32.SHGetFolderPathW(None, 5, None, 0, name) else []


def install(folder: Path, system: System | None) -> Path:
    """Replaces an earlier installation of either system, so that there is one button."""
    chosen = system or ("ipc" if release(folder) >= FIRST_WITHOUT_SWIG else "swig")
    if not {"swig": release(folder) < FIRST_WITHOUT_SWIG, "ipc": not 0 < release(folder) < FIRST_WITH_API}[chosen]:
        raise InputError(f"KiCad {folder.name} has no {chosen} plugins", folder, remedy="Leave --system out.")
    target, files = folder / _PLACES[chosen], plugin_files(chosen)
    if target.exists() and not _is_ours(target):
        raise InputError("this folder is in the way, and is not relnet's", target, remedy="Move it.")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            for name, data in files.items():
                path = Path(scratch, "new", name)
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(data)
            uninstall(folder)
            Path(scratch, "new").rename(target)
    except OSError as error:
        raise InputError(f"cannot install the plugin: {error.strerror}", target) from None
    return target


def uninstall(folder: Path) -> list[Path]:
    installed = [folder / place for place in _PLACES.values() if _is_ours(folder / place)]
    for path in installed:
        try:
            shutil.rmtree(path)
        except OSError as error:
            raise InputError(f"cannot remove the plugin: {error.strerror}", path, remedy="Close KiCad.") from None
    return installed


def _is_ours(path: Path) -> bool:
    return (path / "lib/relnet").is_dir() and (path / "kicad_plugin").is_dir()

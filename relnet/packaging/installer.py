"""Puts the plugin into KiCad's user folders, and takes it out again."""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from relnet.packaging.contents import ADDED_LIBRARIES, System, plugin_files
from relnet.packaging.libraries import installed_libraries
from relnet.packaging.zips import Files
from relnet.prepared.regexes import own_regex
from relnet.support.errors import InputError

FIRST_SUPPORTED, FIRST_WITH_API, FIRST_WITHOUT_SWIG = 6, 9, 11
_PLACES: dict[System, str] = {"swig": "scripting/plugins/relnet_plugin", "ipc": "plugins/relnet_plugin"}
INSTALLED_BY = "installed-by.txt"
_IN_USE = "Close KiCad, and check that you may write to the folder."
_CSIDL_DOCUMENTS = 5
_VERSION = own_regex(r"(\d+)\.(\d+)")


def kicad_folders() -> list[Path]:
    """One for each KiCad from 6 on that the user has started, such as `~/.local/share/kicad/9.0`."""
    by_real_path = {}
    for root in filter(Path.is_dir, _roots(sys.platform)):
        for folder in sorted(root.iterdir()):
            if folder.is_dir() and release(folder) >= FIRST_SUPPORTED:
                by_real_path[folder.resolve()] = folder
    return list(by_real_path.values())


def release(folder: Path) -> int:
    """9.99 is the nightly build of 10. 0 for a folder that is named otherwise."""
    version = _VERSION.fullmatch(folder.name)
    if not version:
        return 0
    major, minor = map(int, version.groups())
    return major + 1 if minor == 99 else major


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

    name, windows = ctypes.create_unicode_buffer(1024), getattr(ctypes, "windll", None)
    if not windows or windows.shell32.SHGetFolderPathW(None, _CSIDL_DOCUMENTS, None, 0, name) != 0:
        return []
    return [Path(name.value)]


def install(folder: Path, system: System | None) -> Path:
    """Replaces an earlier installation of either system, so that there is one button. It needs no network."""
    chosen = system or ("ipc" if release(folder) >= FIRST_WITHOUT_SWIG else "swig")
    if not _has_system(release(folder), chosen):
        raise InputError(f"KiCad {folder.name} has no {chosen} plugins", folder, remedy="Leave --system out.")
    target = folder / _PLACES[chosen]
    if target.exists() and not _is_ours(target):
        raise InputError("this folder is in the way, and is not relnet's", target, remedy="Move it.")
    files = plugin_files(chosen, installed_libraries())
    # The libraries suit this Python and may not suit KiCad's, so the plugin runs its worker on this one.
    files[INSTALLED_BY] = f"{sys.executable}\n".encode(errors="surrogateescape")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            new = Path(scratch, "new")
            _write(files, new)
            _set_aside(_installations(folder), Path(scratch), heir=new)
            new.rename(target)
    except OSError as error:
        raise InputError(f"cannot install the plugin: {error.strerror}", target, remedy=_IN_USE) from None
    return target


def _has_system(kicad: int, system: System) -> bool:
    """A folder whose name tells no release is taken on trust."""
    if not kicad:
        return True
    return kicad < FIRST_WITHOUT_SWIG if system == "swig" else kicad >= FIRST_WITH_API


def _write(files: Files, folder: Path) -> None:
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def _set_aside(installations: list[Path], scratch: Path, heir: Path) -> None:
    """Each is moved whole, or not at all where Windows has one of its files open. `heir` gets the added libraries."""
    for number, installation in enumerate(installations):
        added = installation.rename(scratch / f"old-{number}") / ADDED_LIBRARIES
        if added.is_dir() and not (heir / ADDED_LIBRARIES).exists():
            added.rename(heir / ADDED_LIBRARIES)


def uninstall(folder: Path) -> list[Path]:
    """Removes what `install` put into one of KiCad's user folders, and returns the removed folders."""
    installed = _installations(folder)
    for path in installed:
        try:
            shutil.rmtree(path)
        except OSError as error:
            raise InputError(f"cannot remove the plugin: {error.strerror}", path, remedy=_IN_USE) from None
    return installed


def _installations(folder: Path) -> list[Path]:
    return [folder / place for place in _PLACES.values() if _is_ours(folder / place)]


def _is_ours(path: Path) -> bool:
    return (path / "lib/relnet").is_dir() and (path / "kicad_plugin").is_dir()

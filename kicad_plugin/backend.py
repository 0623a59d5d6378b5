"""Starts the worker with the Python that KiCad uses."""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

WORKER = Path(__file__).with_name("worker.py")


def interpreter() -> str:
    """Inside the editor, `sys.executable` may be KiCad itself."""
    own, prefix = Path(sys.executable or "."), Path(sys.prefix)
    version = "python{}.{}".format(*sys.version_info)
    places = (own, own.parent / "python.exe", prefix / "python.exe", prefix / "bin" / version, prefix / "bin/python3")
    found = (str(place) for place in places if place.name.lower().startswith("python") and place.is_file())
    return next(found, None) or shutil.which("python3") or "python"


class Run:
    """One request. `wait` blocks, so the window calls it from a thread."""

    def __init__(self, request: Mapping[str, Any]) -> None:
        self._request = json.dumps(request).encode()
        self._process: subprocess.Popen[bytes] | None = None

    def wait(self) -> dict[str, Any]:
        pipe, hidden = subprocess.PIPE, getattr(subprocess, "CREATE_NO_WINDOW", 0)
        command = [interpreter(), str(WORKER)]
        try:
            self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, creationflags=hidden)
            output, complaint = self._process.communicate(self._request)
        except OSError as error:
            return {"error": f"Python could not be started ({command[0]}): {error}"}
        try:
            return dict(json.loads(output))
        except ValueError:
            return {"error": f"relnet stopped unexpectedly.\n{complaint.decode(errors='replace')[-1500:]}"}

    def cancel(self) -> None:
        if self._process:
            self._process.kill()

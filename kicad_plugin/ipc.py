"""The API plugin of KiCad 9 and later. It is a process of its own, and reaches the editor through kicad-python."""

from __future__ import annotations

import html
import tempfile
import webbrowser
from pathlib import Path
from typing import Any

from .backend import Run


class _Editor:
    def __init__(self) -> None:
        from kipy import KiCad

        self._kicad = KiCad(timeout_ms=10_000)
        self._board: Any = self._kicad.get_board()
        self._file = str(Path(self._board.get_project().path, self._board.name)) if self._board.name else ""

    def board_file(self) -> str:
        return self._file

    def has_unsaved_edits(self) -> bool:
        """The API does not tell. The window says in any case that only saved files are read."""
        return False

    def select(self, ref: str) -> bool:
        found = [one for one in self._board.get_footprints() if one.reference_field.text.value == ref]
        self._board.clear_selection()
        if found:
            self._board.add_to_selection(found)
        return bool(found)


def main() -> None:
    try:
        import wx

        from .window import open_window
    except ImportError:
        _in_browser()
        return
    application = wx.App()
    if open_window(None, _Editor):
        application.MainLoop()


def _in_browser() -> None:
    """For a Python without wxPython: the report, or else the reason."""
    page = Path(tempfile.mkdtemp(prefix="relnet-"), "reliability.html")
    try:
        error = Run({"path": _Editor().board_file(), "report": str(page)}).wait().get("error")
    except Exception as failure:  # KiCad would show nothing
        error = str(failure)
    if error:
        page.write_text(f'<meta charset="utf-8"><pre>relnet: {html.escape(error)}</pre>', encoding="utf-8")
    webbrowser.open(page.as_uri())

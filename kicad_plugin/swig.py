"""The action plugin of KiCad 6 to 10."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import pcbnew
import wx

from .window import open_window

_ICONS = Path(__file__).with_name("icons")


def _frame() -> Any:
    return wx.FindWindowByName("PcbFrame")


def _is_modified() -> bool:
    return bool(_frame() and _frame().GetTitle().startswith("*"))


class _Editor:
    def __init__(self) -> None:
        # Some KiCads mark the board as modified once any plugin has run.
        self._was_modified = _is_modified()

    def board_file(self) -> str:
        name = pcbnew.GetBoard().GetFileName()
        return str(Path(name).absolute()) if name else ""

    def has_unsaved_edits(self) -> bool:
        return self._was_modified and _is_modified()

    def select(self, ref: str) -> bool:
        board = pcbnew.GetBoard()
        wanted = board.FindFootprintByReference(ref)
        for footprint in board.GetFootprints():
            chosen = bool(wanted) and footprint.GetReference() == ref
            for item in (footprint, *footprint.Pads()) if chosen or footprint.IsSelected() else ():
                item.SetSelected() if chosen else item.ClearSelected()
        if wanted and hasattr(pcbnew, "FocusOnItem"):
            pcbnew.FocusOnItem(wanted)
        pcbnew.Refresh()
        return bool(wanted)


def _api_plugin_has_the_button() -> bool:
    """Both packages may be installed, and one button is enough."""
    folder = Path(__file__).resolve().parents[2]
    places = (folder, folder.parent.parent / "plugins", folder.parent.parent / "3rdparty" / "plugins")
    if not any(any(place.glob("*relnet*/plugin.json")) for place in places):
        return False
    try:
        settings = Path(pcbnew.SETTINGS_MANAGER.GetUserSettingsPath(), "kicad_common.json")
        return bool(json.loads(settings.read_text(encoding="utf-8"))["api"]["enable_server"])
    except (AttributeError, KeyError, OSError, TypeError, ValueError):
        return False


class Plugin(pcbnew.ActionPlugin):  # type: ignore[misc]
    window: Any = None

    def defaults(self) -> None:
        self.name = "relnet"
        self.category = "Analysis"
        self.description = "Predict the reliability of this design"
        self.show_toolbar_button = not _api_plugin_has_the_button()
        self.icon_file_name = str(_ICONS / "light-24.png")
        self.dark_icon_file_name = str(_ICONS / "dark-24.png")

    def Run(self) -> None:
        if self.window:
            self.window.Close()
        self.window = open_window(_frame(), _Editor)

"""Drives a real PCB editor on a virtual screen."""

import json
import os
import re
import signal
import subprocess
import sys
import time
import zipfile
from contextlib import suppress

from tests.places import ROOT

ICON_BLUE = "#0072B2"
SELECTION = "import kipy; print(*(one.reference_field.text.value for one in kipy.KiCad().get_board().get_selection()))"


def wait_for(probe, what, seconds=120):
    end = time.monotonic() + seconds
    while not (found := probe()):
        assert time.monotonic() < end, f"waited in vain for {what}"
        time.sleep(0.5)
    return found


class Editor:
    def __init__(self, folder, release):
        self.folder, self.version = folder, f"{release}.0"
        self.home = folder / "home"
        self.documents = self.home / ".local/share/kicad" / self.version
        self.settings = self.home / ".config/kicad" / self.version
        self.settings.mkdir(parents=True)
        self._prefix = [ROOT / ".ci/bin/in-kicad9"] if release == 9 else []
        self._processes = []
        self.environment = {
            "HOME": str(self.home),
            "TMPDIR": str(folder),
            "PATH": "/usr/sbin:/usr/bin",
            "LANG": "C.UTF-8",
            "NO_AT_BRIDGE": "1",
            "KICAD_API_SOCKET": f"ipc://{folder}/kicad/api.sock",
            "BROWSER": "true",
            **{key: text for key, text in os.environ.items() if key == "RELNET_KICAD_ROOT"},
        }
        # With these, no first-run dialog comes up.
        for table in ("fp", "sym"):
            (self.settings / f"{table}-lib-table").write_text(f"({table}_lib_table)")
        self.configure("pcbnew", {"graphics": {"canvas_type": 2}, "window": {"size_x": 1500, "size_y": 900}})
        self.configure("kicad", {"system": {"check_for_kicad_updates": False}, "pcm": {"check_for_updates": False}})
        self.serve_api(False)

    def configure(self, name, settings):
        (self.settings / f"{name}.json").write_text(json.dumps(settings))

    def serve_api(self, enabled):
        quiet = {"data_collection_prompt": True, "update_check_prompt": True}
        api = {"enable_server": enabled, "interpreter_path": "/usr/bin/python3"}
        self.configure("kicad_common", {"api": api, "do_not_show_again": quiet})

    def unpack(self, package):
        """As the Plugin and Content Manager does."""
        with zipfile.ZipFile(package) as archive:
            name = json.loads(archive.read("metadata.json"))["identifier"].replace(".", "_")
            for entry in archive.namelist():
                top, _, rest = entry.partition("/")
                if rest:
                    path = self.documents / "3rdparty" / top / name / rest
                    path.parent.mkdir(parents=True, exist_ok=True)
                    path.write_bytes(archive.read(entry))
        return self.documents / "3rdparty/plugins" / name

    def supply_wheels(self, plugin):
        """KiCad's pip gets the requirements from a folder, since the chroot lacks the host's settings for pip."""
        wheels = self.folder / "wheels"
        version = self.run("python3", "-c", "import sys; print(*sys.version_info[:2], sep='.')", inside=True)
        options = ["--python-version", version, "--only-binary=:all:", "-d", wheels, "-r", plugin / "requirements.txt"]
        subprocess.run([sys.executable, "-m", "pip", "download", *options], check=True, capture_output=True)
        name = json.loads((plugin / "plugin.json").read_text())["identifier"]
        environment = self.home / ".cache/kicad" / self.version / "python-environments" / name
        environment.mkdir(parents=True)
        (environment / "pip.conf").write_text(f"[global]\nno-index = true\nfind-links = {wheels}\n")
        return environment / "bin/python"

    def start(self, *command):
        if not self._processes:
            screen = self._spawn(["Xvfb", "-displayfd", "1", "-screen", "0", "1500x900x24"], stdout=subprocess.PIPE)
            self.environment["DISPLAY"] = f":{int(screen.stdout.readline())}"
        with (self.folder / "kicad.log").open("ab") as log:
            self._spawn([*self._prefix, *command], log, log)

    def _spawn(self, command, stdout, stderr=subprocess.DEVNULL):
        options = {"env": self.environment, "cwd": self.folder, "start_new_session": True}
        self._processes.append(subprocess.Popen(command, stdout=stdout, stderr=stderr, **options))
        return self._processes[-1]

    def stop(self):
        for process in reversed(self._processes):
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGTERM if process is self._processes[0] else signal.SIGKILL)
            process.communicate()

    def run(self, *command, inside=False):
        full = [*(self._prefix if inside else ()), *map(str, command)]
        return subprocess.run(
            full, env=self.environment, cwd=self.folder, capture_output=True, text=True
        ).stdout.strip()

    def window(self, pattern):
        return next(iter(self.run("xdotool", "search", "--onlyvisible", "--name", pattern).split()), None)

    def title(self, pattern):
        return self.run("xdotool", "getwindowname", wait_for(lambda: self.window(pattern), f"a window '{pattern}'"))

    def picture(self, area):
        return self.run("import", "-window", "root", "-crop", area, "-depth", "8", "txt:-")

    def buttons(self):
        """Where the toolbar shows our icon, which is known by its blue."""
        picture = self.picture("1500x70+0+0")
        spots = sorted((int(x), int(y)) for x, y in re.findall(rf"^(\d+),(\d+):.*{ICON_BLUE}", picture, re.MULTILINE))
        return [spot for before, spot in zip([(-99, 0), *spots], spots) if spot[0] - before[0] > 8]

    def press_button(self):
        """Once the editor has loaded the board and stopped moving its toolbars."""

        def steady():
            first = self.window("PCB Editor") and self.buttons()
            time.sleep(2)
            return first == self.buttons() and first

        (spot,) = wait_for(steady, "the toolbar button", 300)
        self.click(*spot)

    def click(self, x, y, window=None):
        self.run("xdotool", "mousemove", *(("--window", window) if window else ()), x, y, "sleep", 0.3, "click", 1)

    def keys(self, window, *keys):
        self.run("xdotool", "windowfocus", window, "sleep", 0.3, "key", *keys)

    def screenshot(self, name):
        self.run("import", "-window", "root", self.folder / f"{name}.png")

"""No input gives a traceback or a NaN, and past a limit relnet refuses quickly.

RELNET_FUZZ=5000 turns the seeded damage test into a fuzzer with that many fresh cases for each kind of file.
"""

import errno
import os
import subprocess
import sys
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.designs import Sheet, netlist
from tests.places import FIXTURES
from tests.samples import ODD_TOKENS, damaged, samples

FUZZ = int(os.environ.get("RELNET_FUZZ", 0))
SHARES = st.integers(0, 9999).map(lambda number: number / 9999)
EDITS = st.lists(st.tuples(SHARES, st.sampled_from(ODD_TOKENS) | SHARES), min_size=1, max_size=3)
KINDS = ["schematic", "project", "board", "netlist", "parts list", "config", "rules", "orcad", "tango", "pads", "spice"]
KINDS += ["xml", "raw", "text raw", "columns", "listing", "typed"]


@pytest.mark.parametrize("kind", KINDS)
def test_damage_gives_a_result_or_a_message(kind, tmp_path, cli):
    path, sound, command = samples(tmp_path)[kind]

    @settings(max_examples=FUZZ or 40, derandomize=not FUZZ)
    @given(EDITS, st.sampled_from(["json", "json", "text", "html"]))
    def run(edits, format_name):
        path.write_bytes(damaged(sound, edits))
        result = cli(*command, "--format", format_name)
        assert result.exit_code == 0 or (result.exit_code == 2 and result.stderr.count("Error: ") == 1)

    run()


@pytest.mark.parametrize("name", ["sensor-node.kicad_pcb", "sensor-node.kicad_sch"])
@pytest.mark.parametrize("share", [0.01, 0.5, 0.999])
def test_a_truncated_file_is_named_with_its_line(name, share, tmp_path, refusal):
    data = (FIXTURES / "sensor-node" / name).read_bytes()
    kept = data[: int(share * len(data))]
    (tmp_path / name).write_bytes(kept)
    message = refusal("analyze", tmp_path / name)
    assert f"{name}:{len(kept.split(bytes([10])))}: " in message
    assert "cut short" in message


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("a.kicad_pcb", b"", "the file is empty"),
        ("a.kicad_pcb", b"Hello", "does not start with '(kicad_pcb'"),
        ("a.kicad_sym", b"(kicad_symbol_lib)", "a symbol library, not a design"),
        ("a.png", b"\x89PNG\r\n\x1a\n\0\0", "no design that relnet knows"),
        ("a.kicad_sch", b"(kicad_sch\n(wire (pts (xy 0 0) x)))", ":2: this 'wire' lacks something"),
        ("a.net", b"(export (components) (nets))", "no fitted part"),
        ("a.net", b"(export (components) (nets)) (more)", "text follows the last closing bracket"),
    ],
)
def test_the_wrong_kind_of_file(name, data, words, tmp_path, refusal):
    (tmp_path / name).write_bytes(data)
    message = refusal("analyze", tmp_path / name)
    assert (name in message, words in message) == (True, True), message


def written(folder, name, text):
    (folder / name).write_text(text)
    return [folder / name]


def configured(folder, text):
    written(folder, "relnet.yaml", text)
    return [netlist(folder, "R1 1k A B")]


def huge_file(folder):
    with (folder / "a.kicad_pcb").open("wb") as stream:
        stream.truncate(3 << 30)
    return [folder / "a.kicad_pcb"]


def doubling_sheets(folder):
    for level in range(30):
        Sheet(f"s{level}").sheet("a", f"s{level + 1}.kicad_sch", 0, 0).sheet(
            "b", f"s{level + 1}.kicad_sch", 0, 0
        ).write(folder)
    Sheet("s30").write(folder)
    return [folder / "s0.kicad_sch"]


def inflating_workbook(folder):
    with zipfile.ZipFile(folder / "a.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/workbook.xml", "<workbook/>")
        with book.open("xl/worksheets/sheet1.xml", "w") as sheet:
            for _ in range(300):
                sheet.write(b" " * (1 << 20))
    return [folder / "a.xlsx"]


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))
LIMITS = {
    "file size": (huge_file, "the limit is 1024 MB"),
    "nesting": (lambda f: written(f, "a.kicad_pcb", "(kicad_pcb " + "(effects " * 10**6), "nested more than 100"),
    "sheet instances": (doubling_sheets, "10,000 sheet instances"),
    "bus width": (lambda f: [Sheet().label("D[0..999999999]", 0, 0).write(f)], "10,000 members"),
    "reference range": (lambda f: written(f, "a.csv", "Reference,Value\nR1-R999999999,1k\n"), "at most 10000"),
    "YAML aliases": (lambda f: configured(f, ALIASES), "expands to more than"),
    "XML entities": (
        lambda f: written(f, "a.xml", '<!DOCTYPE export [<!ENTITY a "b">]><export>&a;</export>'),
        "entities",
    ),
    "spreadsheet": (inflating_workbook, "limit"),
    "expression": (
        lambda f: configured(f, f"units: {{design: {{parameter: {{expression: {'R1+' * 10**5}1}}}}}}"),
        "characters",
    ),
}


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are those of Linux")
@pytest.mark.parametrize("limit", LIMITS)
def test_past_a_limit_under_caps_on_memory_and_time(limit, tmp_path):
    make, words = LIMITS[limit]
    capped = ["sh", "-c", 'ulimit -v 1000000; ulimit -t 20; exec "$@"', "sh", sys.executable, "-m", "relnet", "analyze"]
    result = subprocess.run([*capped, *make(tmp_path)], capture_output=True, text=True)
    assert (result.returncode, words in result.stderr) == (2, True), result.stderr[-500:]


@pytest.mark.parametrize(("fault", "status"), [(OSError(errno.ENOSPC, "No space left"), 2), (KeyboardInterrupt(), 130)])
def test_a_full_disk_or_an_interrupt_leaves_the_old_report(fault, status, tmp_path, cli, monkeypatch):
    def fail(descriptor):
        raise fault

    design, report = netlist(tmp_path, "R1 1k A B"), tmp_path / "report.html"
    report.write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    assert cli("analyze", design, "-o", report).exit_code == status
    assert (report.read_text(), len(list(tmp_path.iterdir()))) == ("old", 2)

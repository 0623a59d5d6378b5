"""A sheet's file is looked for once, however often the sheet is used, and yet each use gets the right one."""

from relnet.readers import read_design
from tests.designs import Sheet


def values_by_sheet(root):
    return {part.sheet: part.value for part in read_design(root).parts}


def test_one_file_name_in_two_folders(tmp_path):
    root = Sheet()
    for name, value in (("a", "1k"), ("b", "2k")):
        (tmp_path / name).mkdir()
        root.sheet(name, f"{name}/middle.kicad_sch", 0, 0)
        Sheet("middle").sheet("Leaf", "leaf.kicad_sch", 0, 0).write(tmp_path / name)
        Sheet("leaf").place("R1", value, 10, 10).write(tmp_path / name)
    assert values_by_sheet(root.write(tmp_path)) == {"/a/Leaf/": "1k", "/b/Leaf/": "2k"}


def test_a_file_name_that_differs_between_the_copies_of_its_parent(tmp_path):
    root = Sheet()
    Sheet("middle").sheet("Leaf", "${SHEETNAME}.kicad_sch", 0, 0).write(tmp_path)
    for name, value in (("a", "1k"), ("b", "2k")):
        root.sheet(name, "middle.kicad_sch", 0, 0)
        Sheet(name).place("R1", value, 10, 10).write(tmp_path)
    assert values_by_sheet(root.write(tmp_path)) == {"/a/Leaf/": "1k", "/b/Leaf/": "2k"}

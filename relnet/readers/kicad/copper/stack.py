"""The order of a board's copper layers, and its stack-up."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from relnet.prepared.regexes import own_regex
from relnet.readers.kicad.board.layers import copper_layers_in
from relnet.readers.kicad.copper.model import Ply, Stack
from relnet.readers.kicad.sexpr import Node, atom, by_head, children, first_child, number

# What KiCad takes for a board that states nothing.
_BOARD_MM = 1.6
_COPPER_MM = 0.035

_STANDARD_NAME = own_regex(r"(F|B|In\d{1,2})\.Cu")


def copper_layer_names(root: Node) -> list[str]:
    """From front to back. Up to KiCad 5, layers go by the designer's names, and the table lists them in order."""
    names = copper_layers_in(by_head(root).get("layers", []))
    if all(_STANDARD_NAME.fullmatch(name) for name in names):
        inner = sorted(set(names) - {"F.Cu", "B.Cu"}, key=_inner_number)
        # KiCad has no board of one layer: such a board has a back without copper.
        return ["F.Cu", *inner, "B.Cu"]
    return names if len(names) > 1 else [*names, "B.Cu"]


def _inner_number(name: str) -> int:
    return int(name.removeprefix("In").removesuffix(".Cu"))


def layers_of(names: Sequence[str], written: Iterable[object]) -> list[int]:
    """The copper layers among those that an item lists."""
    layers: set[int] = set()
    for name in written:
        if name == "*.Cu":
            layers.update(range(len(names)))
        elif name == "F&B.Cu":
            layers.update((0, len(names) - 1))
        elif name in names:
            layers.add(names.index(name))
        elif name in ("F.Cu", "B.Cu"):
            layers.add(0 if name == "F.Cu" else len(names) - 1)
    return sorted(layers)


def read_stack(root: Node, names: Sequence[str]) -> Stack:
    """The thicknesses of the named copper layers and of what parts them; assumed if the board states none."""
    keys = by_head(root)
    stackup = by_head(keys.get("setup", [])).get("stackup", [])
    return _stated(stackup, names) or _evenly_spaced(_thickness(keys.get("general", [])) or _BOARD_MM, names)


def _stated(stackup: Node, names: Sequence[str]) -> Stack | None:
    """None unless the stack-up has just the board's copper layers, with laminate between them."""
    copper: list[float] = []
    plies: list[Ply] = []
    between = Ply(0.0)
    for layer in children(stackup, "layer"):
        if atom(layer).endswith(".Cu"):
            if copper:
                plies.append(between)
            copper.append(_thickness(layer) or _COPPER_MM)
            between = Ply(0.0)
        elif atom(layer).startswith("dielectric"):
            material = between.material or atom(first_child(layer, "material"))
            between = Ply(between.thickness + _thickness(layer), material)
    if len(copper) != len(names) or not all(ply.thickness for ply in plies):
        return None
    return Stack(tuple(names), tuple(copper), tuple(plies), stated=True)


def _evenly_spaced(thickness: float, names: Sequence[str]) -> Stack:
    gaps = len(names) - 1
    ply = Ply((thickness - _COPPER_MM * len(names)) / gaps)
    return Stack(tuple(names), (_COPPER_MM,) * len(names), (ply,) * gaps, stated=False)


def _thickness(node: Node) -> float:
    """A dielectric of several sub-layers states one thickness for each."""
    return sum(number(item[1]) for item in children(node, "thickness"))

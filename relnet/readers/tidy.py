"""What holds for every design, whatever it was read from: order, unique keys, no nets of one pin, only real parts."""

from __future__ import annotations

from collections import Counter

from relnet.design.frozen import replace
from relnet.design.message import message
from relnet.design.model import NOT_PHYSICAL, Design, Part
from relnet.design.notation.references import MAX_PARTS, natural, summarise
from relnet.readers.kicad.conventions import AUTOMATIC_NAMES, unescape
from relnet.readers.kicad.units import distinct_pins
from relnet.support.errors import InputError


def tidied(design: Design) -> Design:
    """The design with its parts in order and under unique keys, and its nets under their shown names."""
    if len(design.parts) > MAX_PARTS:
        raise InputError(f"the design has more than {MAX_PARTS:,} parts, which is the limit", design.files[0])
    renamed = _renamed(design)
    keys: set[str] = set()
    repeats: Counter[str] = Counter()
    parts = []
    for part in sorted(design.parts, key=_order):
        key = part.key
        while key in keys:
            repeats[part.ref] += 1
            key = f"{part.ref}#{repeats[part.ref] + 1}"
        keys.add(key)
        if renamed and not renamed.keys().isdisjoint([pin.net for pin in part.pins]):
            pins = tuple(pin._replace(net=renamed.get(pin.net, pin.net)) for pin in part.pins)
            part = replace(part, pins=pins if len(pins) == part.pin_count else distinct_pins(pins))
        if not (part.on_board or part.in_bom or part.unfitted or _is_simulation_source(part)):
            part = replace(part, unfitted=NOT_PHYSICAL)
        parts.append(part if key == part.key else replace(part, key=key))
    return replace(design, parts=tuple(parts), warnings=(*design.warnings, *_warnings(parts, repeats)))


def _order(part: Part) -> tuple[object, ...]:
    """By reference. Of two with the same one, that of the schematic comes first, and so keeps it as its key."""
    return natural(part.ref), not part.symbol, part.sheet, part.value, part.uuid


def _is_simulation_source(part: Part) -> bool:
    """It has no failure rate anyway, and tells the voltage of its net."""
    library, _, name = part.symbol.rpartition(":")
    from_library = library in ("Simulation_SPICE", "pspice") and name.startswith(("V", "I"))
    return from_library or part.fields.get("Sim.Device", part.fields.get("Spice_Primitive")) in ("V", "I")


def _renamed(design: Design) -> dict[str | None, str | None]:
    """Nets are shown as KiCad shows them, `A/B` for `A{slash}B`, unless that would make two of them one."""
    sizes = Counter([pin.net for part in design.parts for pin in part.pins if pin.net])
    renamed: dict[str | None, str | None] = {}
    for net, size in list(sizes.items()):
        if size == 1 and net.startswith(AUTOMATIC_NAMES):
            renamed[net] = None
        elif "{" in net and (shown := unescape(net)) not in sizes:
            renamed[net], sizes[shown] = shown, size
    return renamed


def _warnings(parts: list[Part], repeats: Counter[str]) -> list[str]:
    # Logos and holes on a board often share one reference, and are no parts.
    real = [part for part in parts if part.lands is None or len(part.pins) > 1]
    unannotated = {part.key for part in real if part.ref.endswith(("?", "**"))}
    twice = {part.ref for part in real if part.ref in repeats and part.key not in unannotated}
    warnings = []
    if unannotated:
        warnings.append(f"Not annotated, and counted each as a part of its own: {summarise(unannotated)}.")
    if twice:
        template = "References that are used more than once, and counted each time: {refs}."
        warnings.append(message("repeated-references", template, refs=summarise(twice)))
    return warnings

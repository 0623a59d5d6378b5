"""MIL-HDBK-217F Notice 2, part stress."""

from __future__ import annotations

from relnet.methods.method import Method
from relnet.methods.mil217f.catalogue import STYLES, style_of
from relnet.methods.mil217f.connectors import connection
from relnet.methods.mil217f.interconnect import interconnect
from relnet.methods.mil217f.style import EDITION

METHOD = Method(
    title=f"{EDITION}, part stress",
    keys=("environment", "ambient_c", "quality", "soldering"),
    part=lambda sheet: style_of(sheet).rate(sheet),
    connection=connection,
    interconnect=interconnect,
    models=STYLES.keys,
    limits=(
        "The handbook's data end in 1995. It usually overstates the rates of today's commercial parts.",
        "It covers random failures of powered parts within their ratings: not wear-out, design faults or misuse.",
        "Its figures compare designs. They do not forecast field returns.",
    ),
)

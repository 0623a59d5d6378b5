"""The pin count that a footprint's, symbol's or connector's name states."""

from __future__ import annotations

import re

from relnet.classify.patterns import MAX_TEXT
from relnet.design.model import Part
from relnet.prepared.regexes import own_regex

_OF_PACKAGES = [
    own_regex(pattern)
    for pattern in (
        r"^(?:BGA|LGA)(\d{1,4})[CN]\d+P",  # IPC-7351
        r"\dP\d+X[\dX]+-(\d{1,4})[NLM]?(?![A-Z0-9])",
        r"(?<![A-Z])(?:SOT|TSOT|TO|SC)-?\d{2,3}[A-Z]{0,2}-(\d{1,2})L?(?![\d.]|EP)",
        r"(?:QF[NP]|DFN|SON|SOP|SOIC|(?<![A-Z])SO|SOJ|DI[PL]|SI[PL]|[BLP]GA|CSP|LCC|DSUB|(?<![A-Z])D[BE])[-_]?"
        r"(\d{1,3}|[12]\d{3}(?=[-_]\d\d\.?\d*X))[LW]?(?![\d.X]|[A-Z])",
        r"(?<![\d.])(\d{1,3})[-_]?(?:PINS?|LEADS?)(?![A-Z])",
    )
]
_IC_PACKAGE = r"[A-Z]{0,3}(?:QF[NP]|DFN|SON|SOP|SOIC|DIP|BGA|CSP|LGA)"
_PACKAGE_IN_PROSE = own_regex(
    rf"(?<![\w.-])(?:(?P<pins>\d{{1,4}})(?:-|-?PIN )?(?P<family>{_IC_PACKAGE})|{_IC_PACKAGE}-\d{{1,3}}|"
    r"(?:T?SOT|SOD|TO|SC)-?\d{2,3}[A-Z]{0,2}(?:-\d)?(?<!TO\d\d)|DO-?214A[ABC])(?![\w.])"
)
_NO_SIZE = r"(?![\d.]|X(?!\d\.\d\d)|\s?MM)"
# Rows and pins in a row, in either order: 2x05, HDR2X10, Header 10X2, and Eagle's MA05-2 and FE08-1.
_GRIDS = [
    own_regex(pattern)
    for pattern in (
        rf"(?:(?<![A-Z0-9.])|(?<=HDR)|(?<=HD)|(?<=HEADER))(0?[1-9]) ?[X×*] ?(\d{{1,3}}){_NO_SIZE}",
        rf"(?<![A-Z0-9.])(\d\d) ?[X×*] ?(0?[1-4]){_NO_SIZE}",
        r"^(?:MA|FE)(\d\d)-([12])W?$",
    )
]
_OF_CONNECTORS = [
    own_regex(pattern)
    for pattern in (
        r"(?<![\d.])(\d{1,3})[-_ ]?(?:POSN?|POSITION|PIN|WAY|CKT|CIRCUIT|CONTACT|POLE?|POLIG)S?(?![A-Z])",
        r"(?<![A-Z0-9.])(\d{1,3})P(?![A-Z0-9])",  # EasyEDA's HDR-TH_4P-P2.54
        r"^(?:[BS]M?)(\d{1,2})B-[A-Z]{2}",  # JST
        r"^(?:HEADER |ML)(\d{1,2})H?$",  # Altium, Eagle
    )
]


def package_in(description: str) -> str:
    """The one package that a distributor's description names, spelt as a footprint: `48LQFP` as LQFP-48."""
    named = set()
    for found in _PACKAGE_IN_PROSE.finditer(description[:MAX_TEXT].upper()):
        named.add(f"{found['family']}-{found['pins']}" if found["pins"] else found[0])
    return named.pop() if len(named) == 1 else ""


def pins_in_package(name: str) -> int | None:
    """The pin count in the name of a package or footprint, such as `SOIC-8`."""
    return _count(_OF_PACKAGES, name[:MAX_TEXT].upper())


def pins_in_name(part: Part, is_connector: bool) -> tuple[int, str] | None:
    """The count, and the name that gives it: `SOIC-8`, `SOT95P280X145-6N`, `2X10`, `40POS`."""
    footprint = part.footprint.rpartition(":")[2][:MAX_TEXT].upper()
    names_a_header = re.search(r"HEAD|HDR|SOCKET|CONN|PIN|_P\d", part.footprint[:MAX_TEXT].upper())
    count = pins_in_package(footprint)
    if not count and (is_connector or names_a_header):
        count = _in_grid(footprint)
    if not count and is_connector:
        count = _count(_OF_CONNECTORS, footprint)
    if count:
        return count, "the footprint's name"
    if is_connector and not part.pins:
        texts = {"symbol's name": part.symbol.rpartition(":")[2], "value": part.value, "description": part.description}
        for place, text in texts.items():
            name = text[:MAX_TEXT].upper()
            if count := _in_grid(name) or _count(_OF_CONNECTORS, name):
                return count, f"the {place}"
    return None


def _count(patterns: list[re.Pattern[str]], name: str) -> int | None:
    for pattern in patterns:
        if found := pattern.search(name):
            return int(found[1])
    return None


def _in_grid(name: str) -> int | None:
    for pattern in _GRIDS:
        if found := pattern.search(name):
            return int(found[1]) * int(found[2])
    return None

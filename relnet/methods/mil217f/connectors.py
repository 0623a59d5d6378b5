"""MIL-HDBK-217F Notice 2, 15.1, 15.2 and 17.1: connectors, sockets and connections."""

from __future__ import annotations

from collections.abc import Mapping
from math import exp

from relnet.design.frozen import frozen
from relnet.methods.choice import banded
from relnet.methods.mil217f.style import EDITION, Style, data, pi_e, pi_t
from relnet.methods.results import Rate
from relnet.methods.sheet import HOTTEST_C, PartSheet, Sheet

_MOST_SOCKET_PINS = 180


@frozen
class Connector(Style):
    section: str = "15.1"
    quality: str = "14.1"
    environment: str = "15.1"
    rise_c: float = 0.0
    gauge: int = 22

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        pi_t(sheet, 0.14, rise=self._contact_rise(sheet))
        matings = sheet.value("matings_per_year", sheet.spec.matings_per_year, 0.0, "plugged once and left") / 8.76
        sheet.factor("pi_k", banded(DATA.pi_k, matings), f"{matings:.3g} matings in 1000 h")
        return self.finish(sheet)

    def elements(self, sheet: PartSheet) -> None:
        sheet.factor("pair_share", 0.5, "the board carries one half of the mated pair")

    def _contact_rise(self, sheet: PartSheet) -> float:
        stress = sheet.part.stress
        if stress.temperature_c:
            return 0.0
        if self.rise_c or not stress.current_a:
            return self.rise_c
        gauge = sheet.value("contact_gauge", sheet.spec.contact_gauge, self.gauge, "usual for such a connector")
        return min(HOTTEST_C, float(DATA.rise[gauge] * sheet.used("current_a", stress.current_a) ** 1.85))


@frozen
class Socket(Style):
    section: str = "15.2"
    quality: str = "15.2"
    environment: str = "15.2"

    def rate(self, sheet: PartSheet) -> Rate:
        self.base_rate(sheet)
        pins = sheet.pins(16)
        if pins > _MOST_SOCKET_PINS:
            sheet.warn(f"The table for sockets ends at {_MOST_SOCKET_PINS} pins: the rate is taken there.")
        sheet.factor("pi_p", exp(((min(pins, _MOST_SOCKET_PINS) - 1) / 10) ** 0.39), f"{pins} pins")
        return self.finish(sheet)


@frozen
class Connection(Style):
    section: str = "17.1"
    environment: str = "17.1"

    def elements(self, sheet: PartSheet) -> None:
        sheet.factor("elements", sheet.pins(2), "connections")


def connection(sheet: Sheet, kind: str) -> Rate:
    """One joint or other connection; without a kind, an item whose base rate the user gives."""
    style = DATA.connections[kind or "hand-solder"]
    style.base_rate(sheet)
    pi_e(sheet, style.environment)
    return sheet.rate(style.title if kind else "Your item, with the πE of connections", f"{EDITION}, {style.section}")


@frozen
class Connectors:
    connectors: Mapping[str, Connector]
    sockets: Mapping[str, Socket]
    connections: Mapping[str, Connection]
    rise: Mapping[int, float]
    pi_k: Mapping[float, float]


DATA = data(Connectors, "connectors")

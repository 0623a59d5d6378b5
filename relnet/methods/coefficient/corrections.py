"""a(Kn, t), K1, K2 and K3."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from relnet.design.frozen import frozen
from relnet.methods.choice import find_row
from relnet.methods.nominal.handbook import shelf
from relnet.methods.nominal.table import LoadTable
from relnet.methods.sheet import PartSheet, Sheet
from relnet.support.packaged import constants


@frozen
class Tables:
    tables: Mapping[str, tuple[LoadTable, ...]]
    mechanical: Mapping[str, float]
    humidity: Mapping[str, float]
    altitude: Mapping[float, float]
    bridged_altitudes: tuple[float, ...]


DATA = constants(Tables, Path(__file__).with_name("tables.yaml"))


def load_and_temperature(sheet: PartSheet) -> None:
    table = find_row(sheet, shelf(sheet.use.settings.handbook.value)[0].tables) or find_row(sheet, DATA.tables)
    if table is None:
        sheet.assumed_factor("a", 1.0, "no table of load and temperature exists for such a part")
        return
    load = sheet.value("load_factor", sheet.part.stress.load_factor, 0.5, "nothing tells the load")
    celsius = sheet.air_c()
    title = table.title or sheet.kind
    for what, at, axis, unit in (("Kn", load, table.load_factors, ""), ("t", celsius, table.temperatures, " °C")):
        if at < axis[0]:
            sheet.warn(f"The table of a(Kn, t) starts at {what} = {axis[0]:g}{unit}: the rate is taken there.")
        elif at > axis[-1]:
            sheet.warn(f"The table of a(Kn, t) ends at {what} = {axis[-1]:g}{unit}: the rate is taken there, too low.")
    value, marks = table.read(load, celsius)
    if table.assumed:
        sheet.assume("factors.a", value, table.assumed)
    cells = f", with {' and '.join(marks)} cells" if marks else ""
    sheet.factor("a", value, f"Kn {load:.3g} at {celsius:.4g} °C, table for {title}{cells}")


def conditions(sheet: Sheet) -> None:
    for name, key, table in (("k1", "mechanical", DATA.mechanical), ("k2", "humidity", DATA.humidity)):
        given = sheet.condition(key)
        sheet.factor(name, table.get(given, given), f"{key}: {given}")
    kilometres = sheet.condition("altitude_m") / 1000
    top = next((top for top in DATA.altitude if kilometres <= top), max(DATA.altitude))
    if kilometres > top:
        sheet.warn(f"The table of K3 ends at {top:g} km: the rate is taken there.")
    sheet.factor("k3", DATA.altitude[top], f"up to {top:g} km{', a bridged band' * (top in DATA.bridged_altitudes)}")

"""Connectors, fuses, relays, switches and the board, based on FIDES 2009."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from math import exp, sqrt

from relnet.design.frozen import frozen
from relnet.design.model import Board
from relnet.methods.fides.frame import Model, air_c, data
from relnet.methods.results import Rate
from relnet.methods.sheet import PartSheet, Sheet


@frozen
class Connector(Model):
    def rate(self, sheet: PartSheet) -> Rate:
        mounting = sheet.value("mounting", sheet.traits.mounting, "tht", "the design has no footprint for it")
        pins = sheet.pins(2)
        matings = sheet.value("matings_per_year", sheet.spec.matings_per_year, 0.0, "plugged once and left")
        base = self.base * DATA.mounting[mounting] * sqrt(pins) * 0.2 * max(1, matings) ** 0.25
        sheet.factor("base", base, f"{pins} contacts, {mounting}, {matings:g} matings a year", "λ0")
        self.powered_terms(sheet)
        return self.finish(sheet, self.weighted_sum(sheet), placed=False)


@frozen
class Fuse(Model):
    def thermal(self, sheet: PartSheet) -> tuple[float, str]:
        ratio = sheet.ratio("current_ratio")
        value, note = super().thermal(sheet)
        return (ratio / 0.8) ** 1.5 * value, f"{ratio:.3g} of rated current, {note}"


@frozen
class Switching(Model):
    scales: Mapping[str, float] = field(default_factory=dict)

    def rate(self, sheet: PartSheet) -> Rate:
        sheet.assume("base_fit", self.base, "our source lacks the terms for humidity and operations: the rate is low")
        pole = DATA.poles[sheet.contact_form("SPST")]
        seal = 1 if sheet.traits.hermetic and sheet.used("hermetic", sheet.traits.hermetic) else 3
        amperes = sheet.value("rated_current_a", sheet.traits.rated_current_a, 1.0, "signal contacts")
        sheet.keep()
        self.base_rate(sheet)
        self.powered_terms(sheet)
        breaking = DATA.breaking[amperes >= 2]
        construction = {
            "thermal": 1 if self.scales else breaking["thermal"],
            "electrical": pole * breaking["electrical"],
            "solder": seal,
            "vibration": pole * breaking["vibration"],
        }
        products = []
        for name, weight in self.weights.items():
            self.term(sheet, name)
            products.append(f"{weight:g} · {self.scales.get(name, 1) * construction[name]:.6g} · Π{name}")
        return self.finish(sheet, f"λ0 · ({' + '.join(products)})")

    def powered_terms(self, sheet: PartSheet) -> None:
        super().powered_terms(sheet)
        if not sheet.use.phase.powered:
            sheet.factor("pi_electrical", 0.0, "unpowered")
            return
        load, ratio = sheet.load_type(), sheet.ratio("current_ratio")
        voltage = sheet.ratio("voltage_ratio") if load == "lamp" else 1
        sheet.factor(
            "pi_electrical", DATA.loads[load] * (voltage * ratio) ** 3, f"{load}, {ratio:.3g} of rated current"
        )

    def thermal(self, sheet: PartSheet) -> tuple[float, str]:
        celsius = air_c(sheet)
        # Frost ages contacts as heat does.
        felt = max(celsius, 40) if celsius >= 0 else 40 - 85 / 55 * celsius
        return exp(11604 * 0.25 * (1 / 313 - 1 / (felt + 273))), f"at {celsius:.4g} °C"


def joint(sheet: Sheet, board: Board | None) -> Rate:
    """The board's rate is in proportion to its connections, which we take to be its solder joints."""
    model = DATA.board
    if board:
        sheet.factor("base", model.base / 2 * sqrt(board.copper_layers), f"{board.copper_layers} copper layers", "λ0")
    else:
        sheet.assumed_factor("base", model.base / 2 * sqrt(2), "without a board file, two layers are taken", "λ0")
    formula = model.weighted_sum(sheet)
    if board and (width := board.narrowest_track_mm):
        grade = next(grade for least, grade in DATA.board_classes.items() if round(width, 4) >= least)
        sheet.factor("pi_class", grade, f"tracks from {width:g} mm")
    else:
        sheet.assumed_factor("pi_class", 4, "no track is known, so 0.15 mm is taken")
    vias = (
        "microvias" if board and board.micro_vias else "blind vias" if board and board.blind_vias else "through holes"
    )
    sheet.factor("pi_technology", DATA.board_technology[vias], vias)
    celsius = sheet.used("ambient_c", sheet.use.ambient_c)
    sheet.factor("pi_tv", exp(0.2 * max(0, celsius - 110)), f"{celsius:g} °C, 1 below 110 °C")
    return model.finish(sheet, f"{formula} · Πclass · Πtechnology · ΠTV")


@frozen
class Contacts:
    connectors: Mapping[str, Connector]
    mounting: Mapping[str, float]
    fuses: Mapping[str, Fuse]
    switching: Mapping[str, Switching]
    breaking: Mapping[bool, Mapping[str, float]]
    poles: Mapping[str, float]
    loads: Mapping[str, float]
    board: Model
    board_classes: Mapping[float, int]
    board_technology: Mapping[str, float]


DATA = data(Contacts, "contacts")

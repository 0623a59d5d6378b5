"""Lays a product's keys over those of its boards. A key that no table here lists is a condition, and holds for all."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import field, replace
from pathlib import Path
from typing import Any

from relnet.analysis.settings import Waiver
from relnet.classify.facts import relabel
from relnet.config import Config
from relnet.design.frozen import frozen
from relnet.design.stated.selector import Selector
from relnet.design.traced import Origin, Traced, overlay
from relnet.product_config.addresses import Addresses
from relnet.support.errors import InputError
from relnet.support.loading.schema import key_value, slots, with_key

_OF_THE_WHOLE = ("version", "boards", "items", "requirements", "repair", "redundancy", "check", "document", "fmeca")
"""A product and each of its boards have their own."""
_OF_ONE_BOARD = ("sim", "sim_from_s", "sim_to_s")
_FILE_LISTS = ("rules", "parts_files", "catalogues")
"""The product's files come first, so that the board's lie over them."""
_BY_SELECTOR = ("parts", "at_least")
_BY_NAME = ("rails", "units")
"""The entries of these two kinds go to the board that they name."""
_NO_CONDITIONS = (*_OF_THE_WHOLE, *_OF_ONE_BOARD, *_FILE_LISTS, *_BY_SELECTOR, *_BY_NAME)


@frozen
class Inheritance:
    """What one board gets from its product."""

    keys: Mapping[str, Any] = field(default_factory=dict)
    """Values by their key in `relnet.yaml`."""
    waivers: tuple[Waiver, ...] = ()

    def over(self, config: Config) -> Config:
        """The board's configuration with the product's keys laid over it."""
        for key, value in self.keys.items():
            own = key_value(config, key)
            if key in _FILE_LISTS:
                config = with_key(config, key, (*value, *own))
            elif key in _BY_SELECTOR:
                config = with_key(config, key, _selected(value, own))
            elif key in _BY_NAME:
                config = with_key(config, key, _named(value, own))
            else:
                config = with_key(config, key, value)
        if not self.waivers:
            return config
        check = config.analysis.check
        return with_key(config, "check", replace(check, waivers=(*check.waivers, *self.waivers)))


def _selected(product: Mapping[Selector, Any], board: Mapping[Selector, Any]) -> dict[Selector, Any]:
    """Later entries win: first the product's patterns for all boards, then the board's, then those sent to it."""
    entries = {selector: spec for selector, spec in product.items() if selector.shared}
    entries.update(board)
    for selector, spec in product.items():
        if not selector.shared:
            entries[selector] = _over(spec, entries.pop(selector, None))
    return entries


def _named(product: Mapping[str, Any], board: Mapping[str, Any]) -> dict[str, Any]:
    return {**board, **{name: _over(entry, board.get(name)) for name, entry in product.items()}}


def _over(upper: Any, lower: Any) -> Any:
    """An entry that changes only the keys that it gives."""
    if lower is None or type(upper) is not type(lower) or isinstance(upper, Traced):
        return upper
    kind: type = type(upper)
    blank = kind()
    for key in slots(kind):
        if key_value(upper, key) != key_value(blank, key):
            lower = with_key(lower, key, overlay(key_value(upper, key), key_value(lower, key)))
    return lower


def inheritances(product: Config, stated: Collection[str], product_file: Path) -> dict[str, Inheritance]:
    """What each board gets. `stated` are the keys that the product's file, the command line or an outer one gives."""
    addresses = Addresses(product.boards, product_file)
    keys: dict[str, dict[str, Any]] = {board: {} for board in product.boards}
    for key in slots(Config):
        if key not in stated or key in _OF_THE_WHOLE:
            continue
        value = key_value(product, key)
        if key in _OF_ONE_BOARD:
            if value:
                remedy = f"Put '{key}' in the relnet.yaml of the board that was simulated."
                raise InputError("a simulation is of one board, not of a product", product_file, remedy=remedy)
            continue
        if key in _BY_SELECTOR:
            by_board = _sent_by_selector(value, key, addresses)
        elif key in _BY_NAME:
            by_board = _sent_by_name(value, key, addresses)
        else:
            by_board = dict.fromkeys(product.boards, value)
        for board, own in by_board.items():
            keys[board][key] = own
    for board, spec in product.boards.items():
        if spec.variant:
            keys[board]["variant"] = spec.variant
    waivers = _sent_waivers(product.analysis.check.waivers, addresses)
    return {board: Inheritance(keys[board], tuple(waivers.get(board, ()))) for board in product.boards}


def _sent_by_selector(entries: Mapping[Selector, Any], key: str, addresses: Addresses) -> dict[str, Any]:
    by_board: dict[str, dict[Selector, Any]] = {}
    for selector, spec in entries.items():
        for board, on_board in addresses.selectors(selector, key).items():
            own = by_board.setdefault(board, {})
            own[on_board] = _over(spec, own.pop(on_board, None))
    return by_board


def _sent_by_name(entries: Mapping[str, Any], key: str, addresses: Addresses) -> dict[str, Any]:
    by_board: dict[str, dict[str, Any]] = {}
    for text, entry in entries.items():
        for board, names in addresses.names(text, key).items():
            by_board.setdefault(board, {}).update(dict.fromkeys(names, entry))
    return by_board


def _sent_waivers(waivers: Sequence[Waiver], addresses: Addresses) -> dict[str, list[Waiver]]:
    by_board: dict[str, list[Waiver]] = {}
    for waiver in waivers:
        if waiver.ref:
            for board, ref in addresses.addressed(waiver.ref).items():
                by_board.setdefault(board, []).append(replace(waiver, ref=ref))
    return by_board


def of_the_whole(product: Config, boards: Sequence[Config], product_file: Path) -> Config:
    """The product's settings with the conditions that its boards agree in, and without the entries sent to one."""
    for key in slots(Config):
        if key not in _NO_CONDITIONS:
            first, *others = (key_value(board, key) for board in boards)
            if all(_bare(other) == _bare(first) for other in others):
                product = with_key(product, key, first)
    addresses, check = Addresses(product.boards, product_file), product.analysis.check
    kept = tuple(one for one in check.waivers if not (one.ref and addresses.addressed(one.ref)))
    for key in _BY_SELECTOR:
        # A pattern from an outer product need not match in this one.
        own = {one: spec for one, spec in key_value(product, key).items() if not one.shared}
        patterns = {replace(one, shared=True): own[one] for one in own if not addresses.addressed(one)}
        product = with_key(product, key, patterns)
    return with_key(product, "check", replace(check, waivers=kept))


def _bare(value: object) -> object:
    """Without its origins, which differ from file to file."""
    return relabel(value, Origin.CONFIG, "")

"""Gathers a model's factors, applies the user's overrides, and multiplies them out to a rate."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from itertools import chain
from typing import Any

from relnet.design.stated.rate_spec import Overrides
from relnet.design.traced import Origin, Traced
from relnet.methods.mission import Use
from relnet.methods.results import Factor, Input, Mark, Option, Rate
from relnet.methods.worksheet.factor_names import folded, is_built_in, nearest_name, own_symbol, symbol_of
from relnet.methods.worksheet.formula import evaluate, times
from relnet.methods.worksheet.inputs import Inputs, PartInputs
from relnet.stress.results import StressedPart
from relnet.support.errors import InputError

MAX_FIT = 1e100
MAX_FACTORS = 100

_Entry = tuple[str, str, float, str, Origin]
"""The fields of a `Factor`."""
_Line = tuple[Factor, Sequence[Inputs]]
"""A factor, and the inputs that it rests on."""


class Sheet:
    """The worksheet of a joint, a board or another item, in one phase of the mission."""

    model_inputs: Inputs
    """What the whole model rests on. No override takes these away."""

    def __init__(self, use: Use, given: Overrides) -> None:
        self.use = use
        self._entries: list[tuple[_Entry, Sequence[Inputs]]] = []
        self._symbols: list[str] = []
        self._values: dict[str, float] = {}
        self._all_inputs: list[Inputs] = []
        self._guesses: list[str] = []
        self._options: list[Option] = []
        self._marks: set[Mark] = set()
        self._overrides = {"base": Input("base_fit", given.base_fit)} if given.base_fit else {}
        """By the factor's folded name."""
        self.base_source = given.base_fit.note if given.base_fit else ""
        self.model_inputs = self.new_inputs()
        if given.factors:
            self.offer(given.factors)

    def new_inputs(self) -> Inputs:
        """A place to note the inputs of a factor. If no factor names them, they count as the whole model's."""
        inputs = Inputs(self.use)
        self._all_inputs.append(inputs)
        return inputs

    def factor(
        self, name: str, value: float, note: str, *inputs: Inputs, symbol: str = "", origin: Origin = Origin.RULE
    ) -> None:
        """Enters a factor under the name by which users override it, with how it was found and from which inputs."""
        symbol = symbol or symbol_of(name, self.use.settings.method)
        self._entries.append(((name, symbol, value, note, origin), inputs))
        self._symbols.append(symbol)
        self._values[symbol] = value

    def assumed_factor(self, name: str, value: float, note: str, *inputs: Inputs, symbol: str = "") -> None:
        """Enters a factor that we chose, since nothing in the design tells it."""
        assumption = self.new_inputs()
        assumption.assume("base_fit" if name == "base" else f"factors.{name}", value, note)
        self.factor(name, value, note, *inputs, assumption, symbol=symbol, origin=Origin.DEFAULT)

    def offer(self, factors: Mapping[str, Traced[float]]) -> None:
        """Adds overrides, such as a handbook file's. The part's own take precedence."""
        if len(factors) > MAX_FACTORS:
            raise InputError(f"a part or item has more than {MAX_FACTORS} factors", remedy="Multiply some together.")
        for name, value in factors.items():
            self._overrides.setdefault(folded(name), Input(f"factors.{name}", value))

    def guess(self, key: str) -> None:
        """Names an input that the result must state as a guess, if it is assumed and decides much of the total."""
        if key not in self._guesses:
            self._guesses.append(key)

    def option(self, key: str, value: float | str, instead_of: str = "") -> None:
        """Another answer for a guess: the input `instead_of`, by default `key`."""
        self.guess(instead_of or key)
        self._options.append(Option(key, value, instead_of or key))

    def mark(self, mark: Mark) -> None:
        """Records something that a report must say of this rate."""
        self._marks.add(mark)

    def include(self, rates: Iterable[Rate]) -> None:
        """Takes over the inputs, warnings and marks of a sum's terms. Where they differ in an input, the last wins."""
        for rate in rates:
            self.model_inputs.by_key.update(rate.inputs)
            self.model_inputs.warnings += rate.warnings
            self._marks |= rate.marks

    def rate(self, model: str, source: str, formula: str = "", terms: tuple[Rate, ...] = (), own: bool = False) -> Rate:
        """By default the formula is the product of the factors. With `own`, all the user's factors multiply it."""
        formula = formula or " · ".join(self._symbols)
        if not self.use.is_traced and not self._overrides:
            return Rate(_fit(model, formula, self._values), model, source, formula, ())
        lines = [(Factor._make(entry), inputs) for entry, inputs in self._entries]
        values, all_inputs = self._values, self._all_inputs
        if self._overrides:
            of_model = lines
            lines, formula = self._with_overrides(of_model, formula, own)
            values = {factor.symbol: factor.value for factor, _ in lines}
            needless = _named_inputs(of_model) - _named_inputs(lines) - {self.model_inputs}
            all_inputs = [inputs for inputs in self._all_inputs if inputs not in needless]
        fit, factors = _fit(model, formula, values), tuple([factor for factor, _ in lines])
        by_key: dict[str, Traced[Any]] = {}
        warnings: list[str] = []
        for inputs in all_inputs:
            by_key.update(inputs.by_key)
            warnings += inputs.warnings
        listed = tuple(map(Input._make, by_key.items()))
        guesses = tuple([key for key in self._guesses if key in by_key and by_key[key].assumed])
        options = tuple([option for option in self._options if option.instead_of in guesses])
        distinct_warnings, marks = tuple(dict.fromkeys(warnings)), frozenset(self._marks)
        return Rate(fit, model, source, formula, factors, listed, terms, distinct_warnings, guesses, options, marks)

    def _with_overrides(self, of_model: list[_Line], formula: str, all_own: bool) -> tuple[list[_Line], str]:
        """The user's factors replace those of the same name. Those that no method knows multiply the rate."""
        overrides = dict(self._overrides)
        lines = []
        for factor, inputs in of_model:
            override = overrides.pop(folded(factor.name), None) or overrides.pop(folded(factor.symbol), None)
            if override:
                lines.append(self._users_line(factor.name, factor.symbol, override, override.given.note))
            else:
                lines.append((factor, inputs))
        for spelling, override in overrides.items():
            if spelling != "base" and (all_own or not is_built_in(spelling, self.use.settings.method)):
                name = override.key.removeprefix("factors.")
                symbol = own_symbol(name, taken=[factor.symbol for factor, _ in lines])
                near = None if all_own else nearest_name(spelling, [factor.name for factor, _ in of_model])
                warning = f"The model has no factor '{name}', so it multiplies the rate. Is '{near}' meant?"
                note = f"your own, {override.given.note}"
                lines.append(self._users_line(name, symbol, override, note, warning if near else ""))
                formula = times(formula, symbol)
        return lines, formula

    def _users_line(self, name: str, symbol: str, override: Input, note: str, warning: str = "") -> _Line:
        inputs = self.new_inputs()
        value = inputs.used(override.key, override.given)
        if warning:
            inputs.warn(warning)
        return Factor(name, symbol, value, note, override.given.origin), [inputs]


def _fit(model: str, formula: str, values: Mapping[str, float]) -> float:
    fit = evaluate(formula, values)
    if not fit <= MAX_FIT:
        raise InputError(f"the factors of '{model}' multiply to no usable rate", remedy="Check their exponents.")
    return fit


def _named_inputs(lines: Iterable[_Line]) -> set[Inputs]:
    return set(chain.from_iterable(inputs for _, inputs in lines))


class PartSheet(Sheet):
    """The worksheet of a part, in one phase of the mission."""

    model_inputs: PartInputs

    def __init__(self, use: Use, part: StressedPart) -> None:
        self.part = part
        self.kind = part.element.kind
        self.traits = part.element.spec.traits
        self.spec = part.element.spec.rate
        self._unlisted_inputs: PartInputs | None = None
        """Where no inputs will be listed, one place serves all factors."""
        super().__init__(use, self.spec)

    def new_inputs(self) -> PartInputs:
        """As `Sheet.new_inputs`, but able to read the part."""
        if self._unlisted_inputs:
            return self._unlisted_inputs
        inputs = PartInputs(self.use, self.part)
        if self.use.is_traced:
            self._all_inputs.append(inputs)
        else:
            self._unlisted_inputs = inputs
        return inputs

    def with_loads_of(self, part: StressedPart) -> PartSheet:
        """A sheet for the same part under loads that a standard prescribes. It carries on with what was noted here."""
        if part is self.part:
            return self
        sheet = copy(self)
        sheet.part, sheet._unlisted_inputs = part, None
        return sheet

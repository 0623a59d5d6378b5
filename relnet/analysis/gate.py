"""The release gate: what passes, what fails, and what is waived."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from relnet.analysis.diff import Diff, mean_time
from relnet.analysis.members import boards_of
from relnet.analysis.settings import CheckSettings, Waiver
from relnet.analysis.study import Study
from relnet.analysis.survival.numerics import quotient
from relnet.analysis.targets.results import UnitAllocation
from relnet.design.frozen import frozen
from relnet.design.model import Part
from relnet.design.notation.display import figure, percent, plural
from relnet.stress.checks import adds_to_checks, check_part, count_parts

Status = Literal["failed", "warning", "waived", "passed"]
_ORDER = ("failed", "warning", "waived", "passed")
SINGLE_POINTS = "single-points"


@frozen
class Check:
    rule: str
    status: Status
    ref: str
    """A part's key, a unit's name or a requirement's key; empty for the whole design."""
    message: str
    fix: str = ""
    reason: str = ""
    """Why it is waived."""


@frozen
class Coverage:
    """The parts that can be overstressed, by how far their loads could be held against their ratings."""

    checked: int
    safe_by_bound: int
    not_checked: int

    @property
    def message(self) -> str:
        parts = plural(self.checked + self.safe_by_bound + self.not_checked, "part")
        return (
            f"Of {parts} that can be overstressed: {self.checked:,} checked, {self.safe_by_bound:,} shown safe by a "
            f"bound, {self.not_checked:,} not checked for lack of a load or a rating."
        )


@frozen
class Gate:
    checks: tuple[Check, ...]
    """Failures first."""
    coverage: Coverage

    @property
    def passed(self) -> bool:
        return not self.count("failed")

    def count(self, status: Status) -> int:
        return sum(check.status == status for check in self.checks)


def run_gate(study: Study, settings: CheckSettings, against_baseline: Diff | None, in_words: bool = False) -> Gate:
    """Every check of a release, with the waivers applied. `in_words` spells out names such as "P(600 h)"."""
    checks = [*_own_checks(study, settings, against_baseline, in_words), *_single_points(study, settings)]
    return Gate(tuple(sorted(checks, key=lambda check: _ORDER.index(check.status))), _coverage(study))


def _single_points(study: Study, settings: CheckSettings) -> list[Check]:
    """Only on request, and only for the whole product, since a board may have a spare."""
    of_boards = [board.own.settings.check for board in boards_of(study)]
    if not any(SINGLE_POINTS in each.fail_on for each in (settings, *of_boards)):
        return []
    from relnet.analysis.fmeca.worksheet.gate import single_point_checks

    return single_point_checks(study, settings)


def _own_checks(study: Study, settings: CheckSettings, against_baseline: Diff | None, in_words: bool) -> list[Check]:
    of_design = _of_product if study.members else _of_board
    checks = [*of_design(study, settings, in_words), *_assumed(study, settings.max_assumed)]
    if against_baseline:
        checks.append(_regression(against_baseline, settings.max_increase))
    return _waive(checks, study, settings)


def _coverage(study: Study) -> Coverage:
    parts: Counter[str] = Counter()
    for board in boards_of(study):
        case, what_if = board.own.case, board.own.what_if
        for group in what_if.groups:
            part, found = group.part.stressed, case.points.stress.get(group.part.key)
            checks = check_part(part, found, case.policy) if adds_to_checks(found, part) else what_if.checks(group)
            for status in count_parts(checks):
                parts[status] += len(group.keys) * board.count
    return Coverage(parts["pass"] + parts["fail"], parts["safe by bound"], parts["not checked"])


def _of_board(study: Study, settings: CheckSettings, in_words: bool) -> Iterator[Check]:
    yield from _requirements(study, in_words)
    yield from _budgets_and_tolerances(study)
    yield from _findings(study, settings)
    yield from _unknown_parts(study, settings)
    yield from _out_of_step(study, settings)


def _of_product(study: Study, settings: CheckSettings, in_words: bool) -> Iterator[Check]:
    """Its requirements, and each board's own gate, which also fails on what the product's does."""
    yield from _requirements(study, in_words)
    for unit in _binding_allocations(study):
        # A unit's own budget is checked with its board.
        if study.system.units[unit.name].spec.budget_fit is None:
            yield Check("unit-budget", _outcome(unit.met), unit.name, unit.message)
    for member in study.members:
        own = member.own.settings.check
        stricter = replace(own, fail_on=(*own.fail_on, *settings.fail_on))
        for check in _own_checks(member.own, stricter, None, in_words):
            yield replace(check, ref=member.qualified(check.ref), message=member.said(check.message))


def _binding_allocations(study: Study) -> list[UnitAllocation]:
    allocation = study.analyses.allocation
    return [unit for unit in allocation.units if unit.binding] if allocation else []


def _outcome(met: bool) -> Status:
    return "passed" if met else "failed"


def _gravity(rule: str, settings: CheckSettings) -> Status:
    return "failed" if rule in settings.fail_on else "warning"


def _requirements(study: Study, in_words: bool) -> Iterator[Check]:
    for requirement in study.analyses.requirements:
        message = requirement.message_in_words if in_words else requirement.message
        yield Check("requirement", _outcome(requirement.met), requirement.key, message)


def _budgets_and_tolerances(study: Study) -> Iterator[Check]:
    for unit in _binding_allocations(study):
        yield Check("unit-budget", _outcome(unit.met), unit.name, unit.message)
    for own in study.analyses.parameters:
        if own.met:
            span = f"{figure(own.allowed_low)} to {figure(own.allowed_high)}"
            yield Check("tolerance", "passed", own.unit, f"The {own.name} of {own.unit} stays within {span}.")


def _findings(study: Study, settings: CheckSettings) -> Iterator[Check]:
    findings = study.analyses.findings
    for finding in findings:
        if finding.severity != "info":
            fails = finding.severity == "error" or "warnings" in settings.fail_on
            status = "failed" if fails else _gravity(finding.rule, settings)
            yield Check(finding.rule, status, finding.ref, finding.message, finding.fix)
    if not any(finding.severity == "error" for finding in findings):
        yield Check("errors", "passed", "", "No part is shown for certain to be overstressed or reversed.")


def _unknown_parts(study: Study, settings: CheckSettings) -> Iterator[Check]:
    unknown = [part.element for part in study.case.parts if part.element.kind == "unknown"]
    for element in unknown:
        message = f"No rule knows {element.key} ({element.part.value or 'no value'}), so it has a generic rate."
        fix = "Give it a class under 'parts:', or add a rule."
        yield Check("unknown-parts", _gravity("unknown-parts", settings), element.key, message, fix)
    if not unknown and "unknown-parts" in settings.fail_on:
        yield Check("unknown-parts", "passed", "", "Every fitted part has a class.")


def _out_of_step(study: Study, settings: CheckSettings) -> Iterator[Check]:
    design, status = study.case.survey.design, _gravity("out-of-step", settings)
    for difference in design.out_of_step:
        yield Check("out-of-step", status, difference.ref, difference.text, "Update the PCB from the schematic.")
    if status == "failed" and not design.out_of_step:
        if design.board and design.schematic:
            yield Check("out-of-step", "passed", "", "Board and schematic agree.")
        else:
            message = f"Board and schematic cannot be compared: only this was read: {design.format}."
            yield Check("out-of-step", "failed", "", message, "Name the folder of a project that has both.")


def _assumed(study: Study, limit: float | None) -> Iterator[Check]:
    if limit is not None:
        assumptions = study.analyses.assumptions
        share = assumptions.share if assumptions else 0.0
        message = f"{percent(share)} of the failure rate rests on defaults for parts; {100 * limit:g} % may."
        fix = f"Start with the {assumptions.parts[0].subject}." if assumptions and share > limit else ""
        yield Check("assumed", _outcome(share <= limit), "", message, fix)


def _regression(diff: Diff, limit: float) -> Check:
    old, new = diff.old, diff.new
    if old.method != new.method:
        message = f"The baseline was computed by {old.method}, and cannot be compared with {new.method}."
        return Check("regression", "failed", "", message, "Save a new baseline.")
    rise = quotient(diff.delta_fit, old.fit) if diff.delta_fit else 0.0
    # Dropping a spare, or marking a part as wearing, lowers the rate and yet can shorten the life.
    shortening = quotient(mean_time(old), mean_time(new)) - 1 if old.mttf_hours or new.mttf_hours else 0.0
    met = not (rise > limit + 1e-9 or shortening > limit + 1e-6)
    moved = f"{100 * rise:+.3g} % against" if rise else "the same as"
    message = (
        f"The failure rate is {figure(new.fit, 5)} FIT, {moved} the baseline's {figure(old.fit, 5)} FIT; "
        f"it may rise by {100 * limit:g} %."
    )
    worst = [f"{change.ref} (+{figure(change.delta_fit, 3)} FIT)" for change in diff.changes if change.delta_fit > 0]
    fix = f"Look first at {', '.join(worst[:3])}." if worst and not met else ""
    return Check("regression", _outcome(met), "", " ".join((message, *diff.notes)), fix)


def _waive(checks: Sequence[Check], study: Study, settings: CheckSettings) -> list[Check]:
    if not settings.waivers:
        return list(checks)
    elements = {element.key: (element.part, element.kind) for element in study.case.survey.elements}
    waived = list(checks)
    for waiver in settings.waivers:
        is_stale = waiver.rule.value.casefold() != SINGLE_POINTS  # that rule applies its own
        for index, check in enumerate(checks):
            part, kind = elements.get(check.ref) or (Part(check.ref), "")
            if check.status != "passed" and _covers(waiver, check, part, kind):
                waived[index] = replace(check, status="waived", reason=waiver.reason)
                is_stale = False
        if is_stale:
            waived.append(_stale(waiver, checks, settings))
    return waived


def _covers(waiver: Waiver, check: Check, part: Part, kind: str) -> bool:
    if waiver.rule.value.casefold() != check.rule:
        return False
    ref = waiver.ref
    return ref is None or ref.text.casefold() == check.ref.casefold() or ref.matches(part, kind)


def _stale(waiver: Waiver, checks: Sequence[Check], settings: CheckSettings) -> Check:
    from difflib import get_close_matches

    rule, ref = waiver.rule, waiver.ref.text if waiver.ref else ""
    subject = f"{rule.value} for {ref}" if ref else rule.value
    message = f"The waiver of {subject} at {rule.note} waives nothing."
    open_rules = sorted({check.rule for check in checks if check.status != "passed"})
    meant = [] if rule.value in open_rules else get_close_matches(rule.value.casefold(), open_rules, 1)
    fix = f"Did you mean '{meant[0]}'?" if meant else "Remove it, or correct its rule or ref."
    return Check("stale-waivers", _gravity("stale-waivers", settings), ref, message, fix)

"""The first screen of a result: the verdict and findings, the figures, then what to change and what to answer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from relnet.analysis.questions import questions_of
from relnet.analysis.study import Study
from relnet.design.finding import Finding
from relnet.design.notation.display import figure, key_title, percent, probability
from relnet.design.notation.references import summarise
from relnet.report.console.inventory import describe
from relnet.report.console.terminal import SEVERITY_TONES, Block, Line, finding_line
from relnet.report.content import outlook, tables
from relnet.report.content.boards import board_totals
from relnet.report.content.decision_tables import further_tables
from relnet.report.content.statements import brief_statements, statements
from relnet.report.content.verdict import RANGE_LABEL, conditions, gate_of, key_figures, verdict
from relnet.report.heat.tables import warmest_parts
from relnet.report.phrasing.inputs_in_words import amount, hours
from relnet.report.table import Column, Table

_FEW, _FEW_ROWS, _DECISION_ROWS = 3, 5, 8
_PAIRS = (Column(""), Column(""))


def summary(study: Study, everything: bool = False) -> list[Block]:
    """What `relnet analyze` prints. Lists are cut to their first few rows unless `everything` is asked for."""
    few = None if everything else _FEW
    blocks = [
        Line(study.case.survey.design.name, "title"),
        describe(study.case.survey),
        *_verdict(study, few),
        _figures(study),
        *_conditions(study),
        *_actions(study, few),
        *_questions(study, few),
        *_tables(study, everything),
        *_basis(study, everything),
    ]
    if everything:
        return [*blocks, *_assumptions(study)]
    return [*blocks, "", Line("More: --all, -o report.html, relnet explain INPUT REF", "quiet")]


def headline(study: Study) -> list[tuple[str, str]]:
    """The key figures under short labels, for a window with little room."""
    totals, year = study.analyses.totals, study.hours_a_year
    rows = [
        ("Part failure rate" if totals.redundant else "Failure rate", f"{figure(totals.fit)} FIT"),
        ("Time between repairs" if totals.redundant else "MTBF", hours(totals.mtbf_hours, year)),
    ]
    if totals.mttf_hours is not None:
        rows.insert(0 if totals.redundant else len(rows), ("MTTF", hours(totals.mttf_hours, year)))
    rows.append((f"Survives {figure(totals.mission_hours, 6)} h", probability(totals.probability)))
    return [*rows, (f"{totals.gamma_percent:g} % survive", hours(totals.gamma_life_hours, year))]


def _heading(title: str, total: int, most: int | None) -> list[Block]:
    return ["", Line(f"{title} ({most} of {total})" if most and total > most else title, "title")]


def _verdict(study: Study, most: int | None) -> Iterator[Block]:
    gate = gate_of(study)
    tone, title, reason = verdict(study, gate)
    yield ""
    yield Line(title, "title" if tone == "plain" else tone)
    if tone != "bad":
        yield Line(reason, indent=2)
    waived = {check.message for check in gate.checks if check.status == "waived"}
    findings = [finding for finding in study.analyses.findings if finding.message not in waived]
    if most is None:
        yield from (finding_line(finding, 2) for finding in findings)
    else:
        yield from _first_findings(findings, most)
    of_findings = {finding.message for finding in findings if finding.severity == "error"}
    for check in gate.checks:
        if check.status == "failed" and check.message not in of_findings:
            yield Line(f"failed: {check.message}", "bad", 2)
        elif check.status == "waived" and most is None:
            yield Line(f"waived: {check.message} {check.reason}", "quiet", 2)


def _first_findings(findings: Sequence[Finding], most: int) -> Iterator[Line]:
    """Every error in full, and then a few of the others. Parts that miss the same derating limit share a line."""
    errors = [finding for finding in findings if finding.severity == "error"]
    yield from (finding_line(finding, 2) for finding in errors)
    alike: dict[str, list[Finding]] = {}
    for finding in findings:
        if finding.severity != "error":
            alike.setdefault(_missed_limit(finding) or finding.message, []).append(finding)
    room = max(most - len(errors), 0)
    groups = list(alike.values())
    for first, *others in groups[:room]:
        if missed := _missed_limit(first):
            refs = summarise((finding.ref for finding in (first, *others)), 4)
            yield Line(f"{first.severity}: {refs}: {missed}", SEVERITY_TONES.get(first.severity, ""), 2)
        else:
            yield finding_line(first, 2)
    if left_out := sum(len(group) for group in groups[room:]):
        yield Line(f"And {left_out:,} more, which --all shows.", "quiet", 2)


def _missed_limit(finding: Finding) -> str:
    """A derating warning without its evidence, which `--all` and `explain` give. Empty for any other finding."""
    if finding.rule != "derating" or not finding.stress or not finding.limit:
        return ""
    load, limit = (amount(finding.quantity, given) for given in (finding.stress, finding.limit))
    title = key_title(finding.quantity)
    return f"the {title} of {load} is above the derating limit of {limit}. {finding.fix}"


def _figures(study: Study) -> Table:
    rows = []
    for one in key_figures(study):
        rows.append((one.label, one.with_remark))
        if one.span:
            rows.append((RANGE_LABEL, one.span))
    return Table("", _PAIRS, rows, study.analyses.totals.note)


def _conditions(study: Study) -> Iterator[Block]:
    prediction = study.case.prediction
    rows = [("Method", prediction.title)]
    rows += ((one.title, f"{one.value}; assumed" if one.assumed else one.value) for one in conditions(study))
    if prediction.interconnect:
        rows.append(("Joints and board", prediction.interconnect))
    yield Table("Conditions", _PAIRS, rows)
    if study.analyses.other_conditions:
        others = outlook.other_conditions(study)
        yield replace(others, title="")


def _actions(study: Study, most: int | None) -> Iterator[Block]:
    # The remedy of a finding stands beside it above.
    actions = [action for action in study.analyses.actions if action.change != "finding"]
    yield from _heading("What to change", len(actions), most)
    if not study.analyses.actions:
        yield Line(outlook.NOTHING_TO_CHANGE, indent=2)
    elif len(actions) < len(study.analyses.actions):
        yield Line("First, what the findings above call for." if actions else "Only what the findings call for.", "", 2)
    for action in actions[:most]:
        yield Line(f"{action.title}.", indent=2)
        yield Line(outlook.reasons(action), "quiet", 4)


def _questions(study: Study, most: int | None) -> Iterator[Block]:
    if questions := questions_of(study):
        yield from _heading("Questions, for 'relnet ask'", len(questions), most)
        yield from (Line(question.text, indent=2) for question in questions[:most])


def _tables(study: Study, everything: bool) -> Iterator[Table]:
    def cut(table: Table, most: int) -> Table:
        if everything or len(table.rows) <= most:
            return table
        return replace(table, title=f"{table.title} ({most} of {len(table.rows)})", rows=table.rows[:most])

    if study.analyses.boards:
        yield cut(board_totals(study), _DECISION_ROWS)
    yield cut(tables.contributors(study), _FEW_ROWS)
    if len(study.analyses.totals.by_unit) > 1:
        yield cut(tables.units(study), _FEW_ROWS)
    yield from (cut(table, _FEW_ROWS) for table in warmest_parts(study.case))
    if study.case.points.simulations:
        yield cut(tables.simulations(study), _DECISION_ROWS)
    # A short life among the electrolytics is a finding as well.
    for table in further_tables(study, with_electrolytics=everything):
        yield cut(table, _DECISION_ROWS)
    if everything:
        yield tables.classes(study)


def _basis(study: Study, everything: bool) -> Iterator[Block]:
    prediction = study.case.prediction
    stated = statements(prediction) if everything else brief_statements(prediction)
    if stated:
        yield from _heading("How the method was applied", len(stated), None)
        yield from (Line(statement.with_hint if everything else statement.text, indent=2) for statement in stated)


def _assumptions(study: Study) -> Iterator[Block]:
    found = study.analyses.assumptions
    if not found or not found.parts:
        return
    yield from _heading(f"Assumptions, under {percent(found.share)} of the rate", len(found.parts), None)
    for assumption in found.parts:
        yield Line(f"{percent(assumption.share):>5}  {assumption.subject}: {assumption.value}", indent=2)
        yield Line(assumption.yaml, "quiet", 9)

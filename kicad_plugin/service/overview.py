"""A study as the window shows it: the key figures, the findings and the questions, and then the other pages."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from relnet.analysis.gate import Gate
from relnet.analysis.questions.question import Question
from relnet.analysis.study import Study
from relnet.config import Config
from relnet.design.notation.display import figure, plural, probability
from relnet.design.notation.plain_words import capitalised
from relnet.report.console.terminal import SEVERITY_TONES
from relnet.report.content import outlook
from relnet.report.content.derating import counts_sentence
from relnet.report.content.findings import new_findings, open_findings
from relnet.report.content.questions import NOTICEABLE_FACTOR, reason, suggestion
from relnet.report.content.verdict import conditions, gate_of, verdict

from .. import messages
from ..messages import Figure, Finding, Line, Result
from . import documents, heat, parts, power
from .conditions import title_block


def result(study: Study, questions: Sequence[Question], config: Config) -> Result:
    """All that the pages show of a study."""
    gate, case = gate_of(study), study.case
    tone, title, _ = verdict(study, gate)
    findings = list(_findings(study, gate))
    return {
        "fit": study.analyses.totals.fit,
        "figures": _figures(study),
        "verdict": {"text": _with_warnings(title, gate), "tone": "" if tone == "plain" else tone},
        "basis": _basis(study),
        "coverage": counts_sentence(study),
        "finding_count": len(findings),
        "findings": [*findings, *_advice(study), *_notes(study, gate)],
        "questions": [_question(question) for question in questions],
        "parts": parts.listed(study),
        "rails": power.rails(case),
        "power_note": power.note(case),
        "heat": heat.heat(case),
        "title_block": title_block(config, case.survey.design),
        "documents": documents.offered(),
    }


def effect(done: str, before: Study, after: Study) -> Line:
    """What a change did to the MTBF, and the findings that it brought to light."""
    was, now = (figure(study.analyses.totals.mtbf_hours) for study in (before, after))
    text = f"{done}. MTBF {was} → {now} h." if was != now else f"{done}. The MTBF is still {now} h."
    new = new_findings(before, after)
    if not new:
        return {"text": text, "tone": "good"}
    others = f" Findings has {len(new) - 1} more." if len(new) > 1 else ""
    return {"text": f"{text}\nNew finding: {new[0].message}{others}", "tone": SEVERITY_TONES.get(new[0].severity, "")}


def _figures(study: Study) -> list[Figure]:
    totals = study.analyses.totals
    span = f"range {outlook.range_text(study)}" if outlook.has_range(study) else ""
    figures: list[Figure] = [
        {
            "label": "Mean time between repairs" if totals.redundant else "Mean time between failures",
            "value": f"{figure(totals.mtbf_hours)} h",
            "remark": span,
        },
        {
            "label": "Failure rate of the parts" if totals.redundant else "Failure rate",
            "value": f"{figure(totals.fit)} FIT",
            "remark": f"per 10⁹ {study.case.prediction.hours} hours",
        },
        {
            "label": "Probability of no failure",
            "value": probability(totals.probability),
            "remark": f"in {figure(totals.mission_hours, 6)} h",
        },
    ]
    if totals.mttf_hours is not None:
        figures.append({"label": "Mean time to failure", "value": f"{figure(totals.mttf_hours)} h", "remark": ""})
    return figures


def _with_warnings(title: str, gate: Gate) -> str:
    warnings = gate.count("warning")
    return f"{title}; {plural(warnings, 'warning')}" if warnings else title


def _basis(study: Study) -> str:
    """The method and its conditions, with those that are only assumed set apart."""
    sentences = [f"{study.case.prediction.title}."]
    for heading, assumed in (("Stated", False), ("Assumed", True)):
        named = [f"{one.title.lower()} {one.value}" for one in conditions(study) if one.assumed is assumed]
        if named:
            sentences.append(f"{heading}: {'; '.join(named)}.")
    return " ".join(sentences)


def _findings(study: Study, gate: Gate) -> Iterator[Finding]:
    for one in open_findings(study, gate):
        yield {
            "kind": capitalised(one.severity),
            "tone": SEVERITY_TONES.get(one.severity, ""),
            "part": one.ref,
            "subject": f"{one.ref} {one.part}".strip(),
            "text": one.message,
            "remedy": one.fix,
        }


def _advice(study: Study) -> Iterator[Finding]:
    for action in study.analyses.actions:
        if action.change == "finding":
            continue  # it stands beside its finding

        yield {
            "kind": "Advice",
            "tone": "good",
            "part": action.refs[0] if action.refs else "",
            "subject": "",
            "text": f"{action.title}.",
            "remedy": outlook.reasons(action),
        }


def _notes(study: Study, gate: Gate) -> Iterator[Finding]:
    for check in gate.checks:
        if check.status == "waived":
            yield _note("Waived", check.message, check.reason)
    for warning in study.warnings:
        yield _note("Note", warning, "")


def _note(kind: str, text: str, remedy: str) -> Finding:
    return {"kind": kind, "tone": "quiet", "part": "", "subject": "", "text": text, "remedy": remedy}


def _question(question: Question) -> messages.Question:
    worth = []
    if question.factor >= NOTICEABLE_FACTOR:
        worth.append(f"MTBF × {figure(question.factor, 2)}")
    if question.checks:
        worth.append(plural(question.checks, "check"))
    return {
        "name": question.name,
        "text": question.text,
        "why": reason(question),
        "suggestion": suggestion(question),
        "prefilled": "" if question.is_blind else question.in_words(question.suggested),
        "choices": [choice.words for choice in question.choices],
        "worth": ", ".join(worth),
    }

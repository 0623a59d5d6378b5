"""The words of `relnet ask`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from relnet.analysis.questions.question import Question
from relnet.analysis.study import Study
from relnet.design.notation.display import figure, plural
from relnet.design.notation.plain_words import capitalised
from relnet.report.console.terminal import Block, Line, finding_line
from relnet.report.content.findings import new_findings
from relnet.report.content.outlook import range_text
from relnet.report.content.questions import reason, suggestion
from relnet.support.errors import InputError

INDENT = 3


def listing(study: Study, questions: Sequence[Question]) -> Iterator[Block]:
    """All questions with their lines for `relnet.yaml`, for where no answers can be taken."""
    yield from _heading(study)
    for number, question in enumerate(questions, 1):
        yield from question_blocks(number, question, is_put=False)
        yield Line(question.yaml, "quiet", INDENT)
    yield ""
    if questions:
        yield Line("In a terminal, 'relnet ask' takes the answers and writes them into relnet.yaml.", "quiet")
    else:
        yield "No question is left."


def _heading(study: Study) -> list[Block]:
    return [Line(study.case.survey.design.name, "title"), _standing(study)]


def _standing(study: Study) -> str:
    return f"MTBF {figure(study.analyses.totals.mtbf_hours, 3)} h; range {range_text(study)}."


def opening(study: Study, file: Path) -> list[Block]:
    """The result so far, and how to answer."""
    keys = 'Enter accepts the suggestion, ? is "don\'t know", b goes back, and q stops.'
    return [*_heading(study), Line(f"Each answer is saved in {file}. {keys}", "quiet")]


def question_blocks(number: int, question: Question, is_put: bool = True) -> Iterator[Block]:
    """`is_put` is false for a question that is only listed."""
    yield ""
    yield Line(f"{number}. {question.text}", "title")
    yield Line(reason(question), "quiet", INDENT)
    if is_put:
        for place, choice in enumerate(question.choices, 1):
            yield Line(f"{place:>2}  {choice.words}", indent=INDENT)
    caution = " Type the figure: Enter leaves this one open." if question.is_blind and is_put else ""
    yield Line(f"Suggested: {suggestion(question)}.{caution}", indent=INDENT)


def effect(answer: str, before: Study, after: Study) -> Iterator[Block]:
    """What an answer did to the result, and the findings that it brought to light."""
    was, now = (figure(study.analyses.totals.mtbf_hours, 3) for study in (before, after))
    moved = f"MTBF {was} → {now} h" if was != now else f"MTBF still {now} h"
    yield Line(f"Saved: {answer}.", "good", INDENT)
    yield Line(f"{moved}; range {range_text(after)}.", indent=INDENT)
    for finding in new_findings(before, after):
        yield finding_line(finding, INDENT)


def refusal(error: InputError) -> str:
    """Why an answer was not taken, and what to type instead."""
    return f"{capitalised(error.cause)}. {error.remedy}".strip()


def round_over(left: int) -> str:
    """What is said after the first ten questions."""
    return f"Those were the weightiest. {plural(left, 'smaller question')} {'is' if left == 1 else 'are'} left."


def closing(answers: int, file: Path) -> list[Block]:
    """How many answers were saved, and where."""
    if not answers:
        return ["", "No answer was saved."]
    return ["", f"{plural(answers, 'answer')} saved in {file}. 'relnet analyze' shows the result."]

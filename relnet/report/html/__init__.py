"""The report: one HTML file that works offline. Everything passes through Jinja's escaping."""

from __future__ import annotations

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from relnet.analysis.study import Study
from relnet.design import display
from relnet.report import tables
from relnet.report.charts import charts
from relnet.report.decision_tables import decision_tables
from relnet.report.html.diagram import block_diagram
from relnet.report.html.parts import details, part_rows
from relnet.report.html.picture import picture
from relnet.report.html.plot import plot
from relnet.report.inventory import describe
from relnet.report.json_result import file_hashes
from relnet.report.language import language
from relnet.report.summary import conditions, headline, status
from relnet.report.text import printable
from relnet.report.wording import origin_text
from relnet.support.version import VERSION

_HERE = Path(__file__).parent


def render(study: Study) -> str:
    environment = Environment(
        loader=FileSystemLoader(_HERE), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters.update(figure=display.figure, percent=display.percent, origin=origin_text)
    environment.globals["display"] = display
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    rows = part_rows(study)
    page = environment.get_template("report.html.j2").render(
        study=study,
        design=study.case.survey.design,
        analyses=study.analyses,
        prediction=study.case.prediction,
        size=describe(study.case.survey),
        headline=[row for row in headline(study) if row[0] != "Requirements"],
        status=status(study),
        conditions=conditions(study),
        tables=tables,
        decisions=list(decision_tables(study)),
        plots=[plot(chart) for chart in charts(study, language("en"))],
        diagram=block_diagram(study),
        rows=rows,
        details=details(study),
        picture=picture(study, rows),
        files=file_hashes(study),
        version=VERSION,
        style=Markup((_HERE / "report.css").read_text(encoding="utf-8")),
        script=Markup((_HERE / "report.js").read_text(encoding="utf-8")),
    )
    return printable(page) + "\n"

import pytest

from relnet.pipeline import make_job
from relnet.report.console.explanation import explanation_in_parts
from tests.places import FIXTURES


@pytest.mark.parametrize(("supply_v", "start", "tone"), [(24, "warning: C1", "warning"), (28, "error: C1", "bad")])
def test_a_parts_finding_has_the_colour_of_its_severity(supply_v, start, tone):
    """C1 is rated 25 V, and lies behind a diode."""
    study = make_job(FIXTURES / "fan-controller", rails={"/SUPPLY": supply_v}).study
    capacitor = next(element for element in study.case.survey.elements if element.key == "C1")
    _, finding = explanation_in_parts(study, capacitor).outcome
    assert finding.text.startswith(start)
    assert finding.tone == tone

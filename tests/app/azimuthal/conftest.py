import pytest

from stratohm.app.analysis import Analysis
from stratohm.app.azimuthal.polar_panel import PolarPanel
from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner


@pytest.fixture
def document(qapp):
    return Document()


@pytest.fixture
def panel(qtbot, document):
    """At the size of its dock."""
    jobs = JobRunner()
    panel = PolarPanel(document, Analysis(document, jobs))
    qtbot.addWidget(panel)
    panel.resize(380, 275)
    with qtbot.waitExposed(panel):
        panel.show()
    yield panel
    jobs.shut_down()

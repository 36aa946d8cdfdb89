import re
import unicodedata
from dataclasses import replace

import numpy as np
import pytest
from pypdf import PdfReader
from PySide6.QtCore import QRectF

from stratohm.app.report.figures import FIGURE_NAMES, figures
from stratohm.app.report.pdf import write_report
from stratohm.app.report.sounding_pages import sounding_pages
from stratohm.app.report.typesetting import TextLine
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Layer, Model
from stratohm.core.data.progress import Cancelled
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.examples.azimuthal import fractured_bedrock
from stratohm.core.examples.profile import profile_example
from stratohm.core.interpretation.any_model import interpret_any
from stratohm.core.interpretation.findings import Findings
from support.survey_user import line_project

pytestmark = pytest.mark.usefixtures("qapp")


def written(project, folder, *page_size):
    write_report(project, folder / "report.pdf", *page_size)
    return PdfReader(folder / "report.pdf").pages


def words(page):
    return " ".join(unicodedata.normalize("NFKC", page.extract_text()).split())


def test_the_example_has_a_front_and_one_vector_page_per_sounding(tmp_path):
    project = profile_example()
    pages = written(project, tmp_path)
    front = words(pages[0]) + words(pages[1])
    assert len(pages) == 2 + len(project.soundings)
    assert not any(page.images for page in pages)
    for expected in ("Stratohm 1.", "UTM zone 30N", "Pseudo-section", "assumptions", "together"):
        assert expected in front
    assert re.search(r"VES 7 652\d+ .*? good 9 ", front)
    for expected in ("VES 7", "locked", "verdict good", "Weathered granite", "Page 9 of 14"):
        assert expected in words(pages[8])


@pytest.mark.parametrize(("size", "points"), [("A4", (595, 842)), ("Letter", (612, 792))])
def test_page_sizes_and_soundings_with_nothing_to_show(tmp_path, size, points):
    soundings = [
        Sounding("Скважина <b>1</b>"),
        Sounding("Planned", model=Model.from_values([10, 100], [5])),
        line_project(1, models=False).soundings[0],
    ]
    project = replace(Project().adding(soundings), profiles=(Profile("Emptied", ()),))
    empty, planned, bare = written(project, tmp_path, size)[-3:]
    assert (empty.mediabox.width, empty.mediabox.height) == pytest.approx(points, abs=1)
    assert "Скважина <b>1</b>" in words(empty)
    assert "no readings" in words(planned)
    assert "not been interpreted" in words(bare)


def test_an_azimuthal_sounding_gives_its_strike(tmp_path):
    project = fractured_bedrock()
    project = project.replacing(map(interpret_any, project.soundings))
    text = " ".join(map(words, written(project, tmp_path)))
    assert re.search(r"Strike [\d.]+° ± [\d.]+° from true north", text)
    assert "not from the model above" not in text


def test_long_tables_and_texts_flow_on_within_the_margins_and_never_overlap():
    rhoa = 1000.0 + np.arange(400)
    long = "Verwitterungszone " * 12
    sounding = Sounding(
        "W" * 120,
        Readings.from_columns(spacing=np.geomspace(1, 900, 400), rhoa=rhoa),
        Model((*[Layer(100.0, 2.0, label=long)] * 29, Layer(5.0))),
        station=Station(notes=long * 30),
    )
    body = QRectF(60, 50, 684, 1000)
    seen = []
    for marks in sounding_pages(sounding, Findings(), body).marks:
        lines = [mark for mark in marks if isinstance(mark, TextLine)]
        boxes = [QRectF(m.left, m.top, m.style.width(m.text), m.style.size) for m in lines]
        assert all(body.adjusted(-1, -1, 1, 1).contains(box) for box in boxes if box.width())
        assert not any(box.intersects(other) for i, box in enumerate(boxes) for other in boxes[:i])
        seen += [line.text for line in lines]
    assert [text for text in seen if re.fullmatch(r"1\d{3}", text)] == [f"{v:.0f}" for v in rhoa]


def test_a_refused_or_cancelled_report_leaves_the_old_file(tmp_path):
    path = tmp_path / "report.pdf"
    path.write_text("old")

    def cancel(fraction):
        if fraction > 0.8:
            raise Cancelled

    with pytest.raises(Cancelled):
        write_report(line_project(2), path, "A4", cancel)
    with pytest.raises(InputError, match="no soundings"):
        write_report(Project(), path)
    with pytest.raises(InputError, match="A4 or Letter"):
        write_report(line_project(2), path, "A0")
    assert path.read_text() == "old"


def test_figures_by_name():
    project = line_project(3)
    counts = {name: len(figures(project, name)) for name in FIGURE_NAMES if name != "polar"}
    assert counts == {"curve": 3, "map": 1, "section": 1, "pseudo-section": 1}
    with pytest.raises(InputError, match="more than one azimuth"):
        figures(project, "polar")

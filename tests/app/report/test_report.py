import io
import re
import unicodedata
import zipfile
from dataclasses import replace
from functools import cache

import docx
import numpy as np
import pytest
from PySide6.QtGui import QImage

from stratohm.app.report.figures import figures
from stratohm.app.report.logo import read_logo
from stratohm.app.report.template import read_template
from stratohm.app.report.write import write_report
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import verbatim
from stratohm.core.data.model import Layer, Model
from stratohm.core.data.progress import Cancelled
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.readings import Readings
from stratohm.core.data.report_choices import PageSize, ReportChoices
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.examples.azimuthal import fractured_bedrock
from stratohm.core.examples.village import village_example
from stratohm.core.interpretation.any_model import interpret_any
from support.pdf import pdf_pages
from support.survey_user import line_project

pytestmark = pytest.mark.usefixtures("qapp")
MARKUP = '<b>R&D</b> {depth} "%s" =1+1'


@cache
def village():
    project = village_example()
    return project.removing({1, 4, 8, 9, 12})


def bare(**choices):
    return replace(line_project(1, models=False), report=ReportChoices(**choices))


def pages_of(project, folder):
    write_report(project, folder / "report.pdf")
    return pdf_pages(folder / "report.pdf")


def words(*pages):
    text = " ".join(page.text for page in pages)
    return " ".join(unicodedata.normalize("NFKC", text).split())


def document_of(project, folder):
    write_report(project, folder / "report.docx")
    return docx.Document(folder / "report.docx")


def test_both_kinds_of_file_say_the_same_in_the_order_that_a_client_reads(tmp_path):
    choices = ReportChoices(place="Kpando", setting="Granite. " + MARKUP, conclusions="Our view.")
    project = replace(village(), client=MARKUP, report=choices)
    pages, document = pages_of(project, tmp_path), document_of(project, tmp_path)
    assert MARKUP in words(pages[0])
    assert re.search(r"Summary .* Drill at VES (7|11), to \d+[05] m at most", words(pages[1]))
    assert "Contents" in words(pages[2])
    assert any(page.width > page.height for page in pages)
    chapters = [each.text for each in document.paragraphs if each.style.name == "Heading 1"]
    expected = "Summary|Setting|Field work|Method|Results|Maps and sections|Where to drill"
    assert chapters[:8] == [*expected.split("|"), "Conclusions"]
    printed = words(*pages).replace(" ", "")
    body = [each.text for each in document.paragraphs if each.style.name == "Body Text"]
    assert "Granite. " + MARKUP in body
    starts = ["".join(unicodedata.normalize("NFKC", each).split())[:30] for each in body]
    assert [each for each in starts if each not in printed] == []
    captions = [each.text for each in document.paragraphs if each.style.name == "Caption"]
    numbers = [int(found[1]) for each in captions if (found := re.match(r"Figure\s(\d+)", each))]
    assert numbers == list(range(1, len(document.inline_shapes) + 1))


def test_a_heading_with_no_text_is_not_printed_and_remarks_wait_to_be_asked_for(tmp_path):
    def said(**choices):
        project = bare(**choices)
        remarked = replace(project.soundings[0], remarks=(verbatim("Column C was guessed."),))
        return words(*pages_of(project.replacing([remarked]), tmp_path))

    assert not re.search("Introduction|Setting|guessed", said())
    assert "guessed" in said(import_notes=True)
    assert "Appendix" not in said(appendix=False)


@pytest.mark.parametrize(("size", "points"), [("A4", (595, 842)), ("Letter", (612, 792))])
def test_page_sizes_and_soundings_with_nothing_to_show(tmp_path, size, points):
    soundings = [
        Sounding("Скважина <b>1</b>"),
        Sounding("Planned", model=Model.from_values([10, 100], [5])),
        line_project(1, models=False).soundings[0],
    ]
    project = Project(report=ReportChoices(page_size=PageSize(size))).adding(soundings)
    pages = pages_of(replace(project, profiles=(Profile("Emptied", ()),)), tmp_path)
    assert (pages[0].width, pages[0].height) == pytest.approx(points, abs=1)
    for expected in ("Скважина <b>1</b>", "no readings", "not been interpreted"):
        assert expected in words(*pages)


def test_an_azimuthal_sounding_gives_its_strike(tmp_path):
    project = fractured_bedrock()
    project = project.replacing(map(interpret_any, project.soundings))
    assert re.search(r"[\d.]+° ± [\d.]+°", words(*pages_of(project, tmp_path)))


def test_long_tables_and_texts_flow_on_and_lose_nothing(tmp_path):
    rhoa, long = 1000.0 + np.arange(400), "Verwitterungszone " * 12
    sounding = Sounding(
        "W" * 120,
        Readings.from_columns(spacing=np.geomspace(1, 900, 400), rhoa=rhoa),
        Model((*[Layer(100.0, 2.0, label=long)] * 29, Layer(5.0))),
        station=Station(notes=long * 30 + "The end."),
    )
    text = words(*pages_of(Project().adding([sounding]), tmp_path))
    assert {f"{each:.0f}" for each in rhoa} <= set(text.split())
    assert "The end." in text


@pytest.mark.parametrize("name", ["report.pdf", "report.docx"])
def test_a_refused_or_cancelled_report_leaves_the_old_file(tmp_path, name):
    path = tmp_path / name
    path.write_text("old")

    def cancel(fraction):
        if fraction > 0.85:
            raise Cancelled

    with pytest.raises(Cancelled):
        write_report(bare(), path, cancel)
    with pytest.raises(InputError, match="no soundings"):
        write_report(Project(), path)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


def test_the_firms_file_lends_its_look_and_none_of_its_text(tmp_path):
    firm = docx.Document()
    firm.styles["Heading 1"].font.name = "Georgia"
    firm.sections[0].header.paragraphs[0].text = "Aquifer Partners"
    firm.add_paragraph("The last client's secret")
    firm.save(tmp_path / "firm.docx")
    document = document_of(bare(template=read_template(tmp_path / "firm.docx")), tmp_path)
    assert document.styles["Heading 1"].font.name == "Georgia"
    assert document.sections[0].header.paragraphs[0].text == "Aquifer Partners"
    with zipfile.ZipFile(tmp_path / "report.docx") as archive:
        assert not any(b"secret" in archive.read(name) for name in archive.namelist())


def test_a_logo_is_on_the_cover(tmp_path):
    image = QImage(3000, 1000, QImage.Format.Format_RGB32)
    image.fill("navy")
    image.save(str(tmp_path / "logo.jpg"))
    (size,) = pages_of(bare(logo=read_logo(tmp_path / "logo.jpg")), tmp_path)[0].image_sizes
    assert size == (1200, 400)


def test_damaged_and_huge_attachments_are_refused_by_name(tmp_path):
    image = QImage(400, 400, QImage.Format.Format_RGB32)
    image.fill("navy")
    image.save(str(tmp_path / "whole.png"))
    QImage(8000, 8000, QImage.Format.Format_Mono).save(str(tmp_path / "huge.png"))
    (tmp_path / "cut.png").write_bytes((tmp_path / "whole.png").read_bytes()[:200])
    word = io.BytesIO()
    docx.Document().save(word)
    (tmp_path / "cut.docx").write_bytes(word.getvalue()[:3000])
    with zipfile.ZipFile(tmp_path / "huge.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("[Content_Types].xml", " " * 20_000_000)
    for read, name, cause in (
        (read_logo, "cut.png", "damaged"),
        (read_logo, "huge.png", "8,?000"),
        (read_logo, "cut.docx", "PNG"),
        (read_template, "cut.docx", "damaged"),
        (read_template, "huge.docx", "15 MB"),
        (read_template, "whole.png", "Word"),
    ):
        with pytest.raises(InputError, match=f"{name}.*{cause}"):
            read(tmp_path / name)


def test_figures_by_name():
    project = line_project(3)
    counts = {"curve": 3, "curves": 1, "map": 1, "section": 1, "pseudo-section": 1}
    assert {name: len(figures(project, name)) for name in counts} == counts
    with pytest.raises(InputError, match="more than one azimuth"):
        figures(project, "polar")

import json
import shutil
from pathlib import Path

import pytest
from PIL import Image

from stratohm.app.cli import export
from stratohm.app.plots.export import SUFFIXES
from stratohm.app.report import figures
from support.command_line import program, soundings_of, stratohm, write_line
from support.paths import DATA
from support.pdf import pdf_pages


@pytest.fixture(autouse=True)
def survey(in_an_empty_folder):
    write_line("line.csv", 3)
    return soundings_of("interpret", "line.csv", "--layers", 3, "-o", "survey.h5")


def run_export(words):
    return stratohm("export", "survey.h5", *words.split())


# An IPI2Win file has no MN, so its small effect is taken out of the readings.
@pytest.mark.parametrize(
    ("name", "rel"), [("out.csv", 1e-4), ("out.XLSX", 1e-4), ("out.dat", 0.01)]
)
def test_the_ending_chooses_a_format_that_reads_back(survey, name, rel):
    assert run_export(f"-o {name}").status == 0
    for before, after in zip(survey, soundings_of("read", name), strict=True):
        assert after["name"] == before["name"]
        assert after["rhoa"] == pytest.approx(before["rhoa"], rel=rel)


def test_a_format_by_name_and_soundings_by_name_or_number():
    assert run_export("-o out.csv --format models --sounding 3 --sounding S1").status == 0
    text = Path("out.csv").read_text(encoding="utf-8")
    assert [text.count(name) for name in ("S1", "S2", "S3")] == [3, 0, 3]


def test_files_under_other_names_than_the_one_given_are_listed(survey):
    names = run_export("-o out.ves").out.splitlines()
    assert sorted(names) == sorted(path.name for path in Path().glob("*.ves"))
    assert soundings_of("read", names[2])[0]["rhoa"] == pytest.approx(survey[2]["rhoa"], rel=1e-4)


def test_the_map_needs_a_coordinate_system_and_then_lies_in_place():
    assert "coordinate system" in run_export("-o map.geojson").complaint()
    assert run_export("-o map.geojson --coordinate-system EPSG:32630").status == 0
    features = json.loads(Path("map.geojson").read_text(encoding="utf-8"))["features"]
    # 100 km west of the meridian of 3° W, and 1,000 km north of the equator.
    assert features[0]["geometry"]["coordinates"][:2] == pytest.approx([-3.91, 9.05], abs=0.01)
    assert len(features) == 3


@pytest.mark.parametrize(
    ("words", "status", "cause"),
    [
        ("-o out.doc", 2, "give --format"),
        ("-o out.csv --figure map", 2, "must end in .png"),
        ("-o out.xlsx --format models", 2, "writes .csv"),
        ("-o survey.h5 --format models", 2, "is a project"),
        ("-o line.csv", 2, "the readings came from line.csv"),
        ("-o out.csv --sounding 4", 1, "from 1 to 3"),
        ("-o nowhere/out.csv", 1, "folder does not exist"),
    ],
)
def test_refusals_write_nothing(words, status, cause):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert cause in run_export(words).complaint(status)
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_every_figure_is_offered():
    assert set(export.FIGURES) == {*figures._MAKERS, "map", "contours"}
    assert export.FIGURE_SUFFIXES == SUFFIXES


def test_figures_are_drawn_with_no_display_under_names_that_stay_in_the_folder():
    shutil.copy(DATA / "project-v1.h5", "odd.h5")
    words = ("export", "odd.h5", "-o", "fig.png", "--sounding", 1, "--sounding", "<b>x</b>")
    run = program(*words, QT_QPA_PLATFORM="xcb", LC_ALL="C")
    assert (run.status, run.err) == (0, "")
    assert run.out.split() == ["fig-1-VES-1-2.png", "fig-2-b-x-b.png", "fig-3-b-x-b.png"]
    with Image.open("fig-1-VES-1-2.png") as image:
        assert image.getpixel((0, 0))[:3] == (255, 255, 255)
        assert image.convert("L").getextrema()[0] < 60


def test_a_report_with_no_display():
    words = ("report", "survey.h5", "missing.csv", "-o", "r.pdf", "--page-size", "letter")
    assert "missing.csv" in program(*words, "--client", "Synthetic client").complaint()
    pages = pdf_pages("r.pdf")
    assert [round(side) for side in (pages[0].width, pages[0].height)] == [612, 792]
    text = " ".join(" ".join(page.text for page in pages).split())
    assert [word for word in ("Synthetic client", "S1", "S3") if word not in text] == []


def test_a_report_takes_the_place_of_no_other_kind_of_file():
    assert ".pdf" in stratohm("report", "survey.h5", "-o", "line.csv").complaint(status=2)

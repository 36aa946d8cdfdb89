import shutil
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from stratohm.app.cli import interpret, saving
from stratohm.core import InputError
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.project import Profile
from stratohm.core.data.sounding import Borehole, LogInterval
from stratohm.core.files.project.store import load_project, save_project
from stratohm.core.files.sources import read_project
from support.command_line import soundings_of, stratohm, write_curve, write_line
from support.paths import DATA

BY_HAND = Model.from_values([150, 40], [7])


@pytest.fixture
def survey():
    """A project with work in it that no data file holds."""
    write_line("line.csv", 2)
    project = read_project(Path("line.csv"))
    first, second = project.soundings
    locked = Model.from_values([200, 25, 500], [4.5, 20])
    locked = locked.with_layer(0, locked.layers[0].locked(Quantity.DEPTH))
    log = Borehole("BH1", (LogInterval(0, 4.5, "Sand"),))
    project = replace(
        project,
        soundings=(
            replace(first, model=BY_HAND, key=9),
            replace(second, model=locked, borehole=log),
        ),
        profiles=(Profile("Line A", (2, 9), 0.5),),
        title="Synthetic survey",
        coordinate_system="EPSG:32630",
    )
    save_project(project, "survey.h5")
    return project


def files():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


def test_the_project_holds_what_was_printed_and_the_flags_as_settings():
    write_curve("a.csv", noise=0.02)
    (printed,) = soundings_of("interpret", "a.csv", "--error", 4, "--layers", 3, "-o", "a.h5")
    (stored,) = soundings_of("read", "a.h5")
    assert stored | {"warnings": []} == {key: printed[key] for key in stored} | {"warnings": []}
    settings = load_project("a.h5").soundings[0].settings
    assert (settings.error, settings.layers) == (4, 3)


def test_a_project_interpreted_in_place_keeps_all_it_had(survey):
    for _ in range(2):
        assert stratohm("interpret", "survey.h5", "-o", "survey.h5").status == 0
    project = load_project("survey.h5")
    first, second = project.soundings
    assert (project.title, project.coordinate_system) == ("Synthetic survey", "EPSG:32630")
    assert [project.sounding(key).name for key in project.profiles[0].members] == ["S2", "S1"]
    assert len(first.model.layers) == 3
    assert sorted(str(model.title) for model in first.alternatives) == ["Earlier", "Koefoed direct"]
    assert BY_HAND in first.alternatives
    assert (second.model.depth[0], second.borehole) == (4.5, survey.soundings[1].borehole)
    assert set(files()) == {"line.csv", "survey.h5"}


def test_profiles_follow_their_stations_when_files_are_joined(survey):
    stratohm("interpret", write_curve("a.csv"), "survey.h5", "-o", "all.h5")
    project = load_project("all.h5")
    assert [sounding.name for sounding in project.soundings] == ["a", "S1", "S2"]
    assert [project.sounding(key).name for key in project.profiles[0].members] == ["S2", "S1"]
    assert project.title == "Synthetic survey"


def test_other_work_under_the_outputs_name_is_set_aside_once(survey):
    first, again = (stratohm("interpret", write_curve("a.csv"), "-o", "survey.h5") for _ in "12")
    assert "survey.h5.1.bak" in first.complaint(status=0)
    assert (again.status, again.err) == (0, "")
    assert load_project("survey.h5.1.bak") == survey
    assert [sounding.name for sounding in load_project("survey.h5").soundings] == ["a"]


def test_a_change_made_during_the_run_is_set_aside(survey, monkeypatch):
    changed, fit = replace(survey, client="Added meanwhile"), interpret.interpret

    def fit_while_someone_saves(*arguments, **options):
        save_project(changed, "survey.h5")
        return fit(*arguments, **options)

    monkeypatch.setattr(interpret, "interpret", fit_while_someone_saves)
    stratohm("interpret", "survey.h5", "-o", "survey.h5", "--jobs", 1)
    assert load_project("survey.h5.1.bak") == changed


@pytest.mark.parametrize("output", ["a.csv", "./link.h5", "other.csv"])
def test_a_data_file_is_never_overwritten(output):
    write_curve("a.csv")
    write_curve("other.csv")
    # On Windows only an administrator may make a symbolic link.
    (Path("link.h5").hardlink_to if sys.platform == "win32" else Path("link.h5").symlink_to)(
        "a.csv"
    )
    before = files()
    assert stratohm("interpret", "a.csv", "-o", output).complaint(status=2)
    assert files() == before


def test_with_nothing_read_nothing_is_written():
    shutil.copy(DATA / "project-v1.h5", "p.h5")
    before = files()
    assert "missing.csv" in stratohm("interpret", "missing.csv", "-o", "p.h5").complaint()
    assert files() == before


def test_an_impossible_output_is_refused_before_the_work():
    run = stratohm("interpret", write_curve("a.csv"), "-o", "nowhere/a.h5")
    assert "a.h5 could not be written: its folder does not exist" in run.complaint()
    assert run.out == ""


def test_when_the_save_fails_the_results_are_still_printed(survey, monkeypatch):
    def full_disk(project, path):
        raise InputError(f"{path} could not be written: the disk is full.")

    monkeypatch.setattr(saving, "save_project", full_disk)
    write_curve("a.csv")
    before = files()
    run = stratohm("interpret", "a.csv", "--json", "-o", "survey.h5")
    assert "the disk is full" in run.complaint()
    assert len(run.soundings) == 1
    assert files() == before

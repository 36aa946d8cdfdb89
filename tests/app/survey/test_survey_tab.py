import json
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from stratohm.app.soundings import selection
from stratohm.app.soundings.stations_model import MISFIT
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.model_edits import with_lock
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding, Station
from support.survey_user import in_section, line_project, on_map, open_survey, show_tab


@pytest.fixture
def survey(user):
    user.window.document.load(line_project(11))
    return open_survey(user)


@pytest.fixture
def document(window):
    return window.document


def names(survey):
    model = survey.stations.model
    return [model.index(row, 0).data() for row in range(model.rowCount())]


def click_header(user, survey, column):
    header = survey.stations.table.horizontalHeader()
    point = header.rect().center()
    point.setX(header.sectionViewportPosition(column) + 12)
    user.click(header, point)


def test_search_and_natural_sorting(user, survey):
    click_header(user, survey, 0)
    click_header(user, survey, 0)
    assert names(survey)[:3] == ["S11", "S10", "S9"]
    user.click(survey.stations.search)
    user.type("s1")
    assert names(survey) == ["S11", "S10", "S1"]


def test_sorting_by_misfit_waits_for_all_of_them_and_puts_blanks_last(user, survey, document):
    document.edit_model("clear", None)
    click_header(user, survey, MISFIT)
    user.wait()
    shown = [survey.stations.model.index(row, MISFIT).data() for row in range(11)]
    assert shown[-1] == ""
    assert shown[:-1] == sorted(shown[:-1], key=float)


def test_bad_entries_are_refused_in_place_and_change_nothing(user, survey, document):
    user.click_cell(survey.stations.table, 1, 1)
    user.type("12 km\n")
    assert "S2: the easting must be a number" in survey.stations.note.text()
    QGuiApplication.clipboard().setText("1\t2\n3\t4x\n")
    user.press("Ctrl+V")
    assert "Nothing was pasted" in survey.stations.note.text()
    assert not document.is_modified


def test_a_pasted_column_keeps_its_spaces_and_blank_rows(user, survey, document):
    user.click_cell(survey.stations.table, 0, 6)
    QGuiApplication.clipboard().setText('by the well\r\n\r\n"two\nlines"\r\n')
    user.press("Ctrl+V")
    notes = [each.station.notes for each in document.project.soundings[:3]]
    assert notes == ["by the well", "", "two\nlines"]
    user.press("Delete")
    assert document.project.soundings[0].station.notes == ""


def test_table_map_and_section_choose_the_same_station(user, survey, document):
    user.click(survey.map.view, on_map(survey, 4))
    assert (document.current.name, survey.stations.table.currentIndex().row()) == ("S5", 4)
    user.click(survey.profile.section, in_section(survey, 7, 1))
    assert (document.current.name, survey.stations.table.currentIndex().row()) == ("S8", 7)
    user.click_cell(survey.stations.table, 1, 0)
    user.click_cell(survey.stations.table, 3, 0, Qt.KeyboardModifier.ShiftModifier)
    assert [each.name for each in document.selected_soundings] == ["S2", "S3", "S4"]


def test_profiles_are_changed_and_deleted(user, survey, document):
    bar = survey.profile.profiles
    survey.selection.pick([2, 4, 6])
    user.click(bar.new)
    survey.selection.pick([3, 9])
    bar.add_picked.trigger()
    bar.reverse.trigger()
    assert document.project.profiles[0].members == (9, 6, 4, 3, 2)
    bar.remove_picked.trigger()
    assert [each.key for each in survey.profile.section.plot.line.stations] == [6, 4, 2]
    bar.delete.trigger()
    assert (document.project.profiles, bar.choice.currentText()) == ((), "All stations")


def test_ranges_arrive_in_the_background(user, survey):
    user.wait()
    assert "90 % range" in [key.text for key in survey.profile.section._laid_out().keys]


def test_escape_cancels_a_drag_and_a_locked_boundary_stays(user, survey, document):
    before, section = document.project, survey.profile.section
    depth = document.model.depth[-1]
    with user.holding(section, in_section(survey, 0, depth)) as move:
        move(in_section(survey, 0, 1.4 * depth))
        assert document.model.depth[-1] > 1.3 * depth
        user.press("Esc")
    assert document.project is before
    document.edit_model("lock", with_lock(document.model, 1, Quantity.DEPTH, True))
    user.drag(section, in_section(survey, 0, depth), in_section(survey, 0, 1.4 * depth))
    assert document.model.depth[-1] == depth


def test_a_boundary_is_dragged_on_the_logarithmic_depth_scale(user, survey, document):
    section, depth = survey.profile.section, document.model.depth[0]
    section.log_depth_chosen.emit(True)
    user.drag(section, in_section(survey, 0, depth), in_section(survey, 0, 0.8 * depth))
    assert section.plot.y_axis.log
    assert document.model.depth[0] == pytest.approx(0.8 * depth, rel=0.03)


def test_a_fit_is_dropped_if_a_model_changes_meanwhile(user, survey, document):
    survey.profile.lateral.fit.click()
    document.edit_model("edit", Model.from_values([100]))
    user.wait()
    assert document.undo_stack.count() == 1
    assert "fit again" in survey.profile.outcome.text()


def test_the_map_is_exported_once_its_system_is_named(user, survey, document, tmp_path):
    path = tmp_path / "map.geojson"
    with user.answering(path):
        user.click(survey.map.export)
    user.wait()
    assert "need the coordinate system" in survey.map.note.text()
    user.click(survey.map.system)
    user.type("3857\n")
    with user.answering(path):
        user.click(survey.map.export)
    user.wait()
    assert document.project.coordinate_system == "3857"
    assert len(json.loads(path.read_text())["features"]) == 11


def test_every_quantity_colours_the_map(user, survey, document):
    survey.map.kinds.setFocus()
    seen = []
    for _ in range(survey.map.kinds.count()):
        user.wait()
        survey.map.view.grab()
        seen.append(survey.map.view.plot.values[0])
        user.press("Down")
    model = document.model
    assert seen[:3] == [model.depth[1], *model.depth]
    assert model.resistivity[1] in seen
    assert 2 < seen[-1] < 6


def test_a_hidden_tab_does_no_work_and_catches_up_when_shown(user, survey, document, monkeypatch):
    user.wait()
    views = survey.map.view, survey.profile.section
    plots = [view.plot for view in views]
    show_tab(user, user.window.workspace.side_tabs, user.window.workspace.readings)
    with monkeypatch.context() as patch:
        patch.setattr(selection, "profile_line", None)
        document.edit_sounding("edit", replace(document.current, name="Renamed"))
        document.select_sounding(2)
    assert [view.plot for view in views] == plots
    open_survey(user)
    assert names(survey)[0] == survey.profile.section.plot.line.stations[0].name == "Renamed"


@pytest.mark.parametrize(
    "soundings",
    [
        [Sounding("Alone")],
        [Sounding("A"), Sounding("B", model=Model.from_values([50]))],
        [Sounding("Same spot", station=Station(5, 5, 100))] * 3,
        [replace(each, station=Station()) for each in line_project(3).soundings],
    ],
)
def test_sparse_projects_are_drawn(user, survey, document, soundings):
    document.load(Project().adding(soundings))
    user.wait()
    survey.map.grab()
    survey.profile.grab()
    assert len(names(survey)) == len(soundings)
    assert ("evenly" in survey.profile.note.text()) == (len(soundings) > 1)

"""One selection everywhere, the walk along a profile, and soundings laid over one another."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt

from stratohm.app.plots.export import plot_image
from stratohm.app.soundings.overlaid import OverlayPlot
from stratohm.app.theme import LIGHT
from stratohm.app.widgets.tables import selected_rows
from stratohm.core.data.model import Model
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.sounding import Sounding, Station
from support.survey_user import in_section, line_project, on_map, open_survey

CTRL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def document(window):
    """Six stations that have only a distance, by which they run S2, S4, S1, S6, S3, S5."""
    soundings = zip(line_project(6).soundings, (120, 0, 300, 50, 420, 200), strict=True)
    placed = [replace(each, station=Station(distance=at)) for each, at in soundings]
    window.document.load(Project().adding(placed))
    return window.document


def overlaid(window):
    return [each and each.name for each in window.workspace.curve.plot.others.soundings]


def test_the_keys_walk_along_the_profile_and_stop_at_its_end(window, user, document):
    walked = []
    for _ in range(4):
        user.press("Ctrl+PgDown")
        walked.append(document.current.name)
    assert walked == ["S6", "S3", "S5", "S5"]
    assert "S5 is at the end of the profile" in window.status.note.text()
    assert selected_rows(window.workspace.soundings.table) == [4]


def test_stations_on_no_line_are_walked_as_the_list_is_sorted(window, user):
    window.document.load(Project().adding(map(Sounding, "BCA")))
    window.workspace.soundings.table.sortByColumn(0, Qt.SortOrder.AscendingOrder)
    user.press("Ctrl+PgUp")
    assert window.document.current.name == "A"


def test_the_section_turns_to_the_profile_of_the_chosen_station(window, user, document):
    profiles = (Profile("West", (2, 4, 1)), Profile("East", (5, 3, 6)))
    document.edit("profiles", replace(document.project, profiles=profiles))
    bar = open_survey(user).profile.profiles
    user.click_cell(window.workspace.soundings.table, 2, 0)
    user.press("Ctrl+PgDown")
    assert (bar.choice.currentText(), document.current.name) == ("East", "S6")


def test_picks_are_the_same_in_list_section_and_map_and_are_overlaid(window, user):
    window.document.load(line_project(6))
    survey, table = open_survey(user), window.workspace.soundings.table
    assert window.workspace.curve.isVisible()
    user.click(survey.profile.section, in_section(survey, 3, 1), CTRL)
    user.click(survey.map.view, on_map(survey, 5), CTRL)
    user.click_cell(table, 1, 0, CTRL)
    assert selected_rows(table) == selected_rows(survey.stations.table) == [0, 1, 3, 5]
    assert (window.document.current.name, overlaid(window)) == ("S2", ["S1", "S4", "S6"])
    user.click_cell(table, 1, 0, CTRL)
    assert (window.document.current.name, overlaid(window)) == ("S6", ["S1", "S4"])
    user.press("Ctrl+PgUp")
    assert (selected_rows(table), overlaid(window)) == ([4], [])


def test_neighbours_keep_their_sides_and_a_pinned_sounding_stays(window, user, document):
    user.press("F8")
    assert overlaid(window) == ["S4", "S6"]
    user.press("F9", "Ctrl+PgUp", "Ctrl+PgUp")
    assert overlaid(window) == [None, "S4", "S1"]
    user.press("F8")
    assert overlaid(window) == ["S1"]
    document.edit("delete", document.project.removing([1]))
    assert overlaid(window) == []
    user.press("Ctrl+Z", "Shift+F9")
    assert overlaid(window) == []
    assert not document.is_modified


def test_the_overlay_follows_edits_is_all_in_view_and_is_exported(window, user, document):
    user.press("F8")
    far = Model.from_values([9e4, 0.2], [700])
    document.edit_sounding("edit", replace(document.project.sounding(4), model=far))
    curve = window.workspace.curve
    assert curve.mapping.frame.contains(curve.mapping.point(700, 9e4))
    assert curve.mapping.frame.contains(curve.mapping.point(700, 0.2))
    assert {"S4", "S6"} < {key.text for key in curve.exported_plot().legend(LIGHT)}


def test_the_previous_model_is_that_of_the_neighbour_on_the_profile(user, document):
    user.press("Ctrl+D")
    assert document.model.depth == pytest.approx(document.project.sounding(4).model.depth)


def test_a_figure_draws_each_sounding_in_its_own_colour(qapp):
    first, second = line_project(2).soundings
    plot = OverlayPlot([first, Sounding("Blank"), replace(second, model=None)])
    assert [key.text for key in plot.legend(LIGHT)][:3] == ["S1", "S2", "Readings"]
    image = plot_image(plot)
    pixels = np.frombuffer(image.constBits(), np.uint32) & 0xFFFFFF
    counts = [(pixels == int(colour[1:], 16)).sum() for colour in LIGHT.others[:3]]
    assert [count > 100 for count in counts] == [True, False, True]

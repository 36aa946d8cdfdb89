"""Finding the way about the survey tab and the borehole view, by the mouse."""

from dataclasses import replace

from stratohm.core.data.project import Project
from support.simulated_lines import simulated_line


def line_project(stations=6, models=True):
    soundings, truth = simulated_line("dipping", 0, stations)
    if models:
        soundings = [replace(s, model=m) for s, m in zip(soundings, truth, strict=True)]
    return Project().adding(soundings)


def show_tab(user, tabs, page):
    user.click(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(page)).center())
    return page


def open_survey(user):
    space = user.window.workspace
    return show_tab(user, space.tabs, space.survey).content


def open_borehole(user):
    space = user.window.workspace
    show_tab(user, space.tabs, space.curve)
    return show_tab(user, space.model_tabs, space.borehole).content


def on_map(survey, row):
    view = survey.map.view
    return view.mapping.point(*view.plot.places[row])


def in_section(survey, station, depth):
    view = survey.profile.section
    line = view.plot.line
    height = view.plot.on_axis(line.elevation[station] - depth)
    return view.mapping.point(line.distance[station], height)

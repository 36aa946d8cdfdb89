"""Finding the way about the survey's views and the borehole view, by the mouse."""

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


def open_view(user, name):
    """Click the tab of an entry in `views`, unless it is on show."""
    space = user.window.workspace
    if not (page := space.pages[name]).isVisible():
        show_tab(user, space.tabs if space.tabs.indexOf(page) >= 0 else space.side_tabs, page)
    return page.content


class Survey:
    """The survey's views, each of which is opened by asking for it."""

    def __init__(self, user):
        self._user, self.selection = user, user.window.workspace.selection

    stations = property(lambda self: open_view(self._user, "stations"))
    map = property(lambda self: open_view(self._user, "map"))
    profile = property(lambda self: open_view(self._user, "section"))


def open_survey(user):
    open_view(user, "section")
    return Survey(user)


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

"""The survey views with many stations, a drag in the section, and the report, in CPU time."""

import os
import tempfile
import time
from dataclasses import replace
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.report.write import write_report
from stratohm.app.survey.survey_tab import SurveyTab
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Station
from support.driver import wait_until
from support.survey_user import in_section, line_project


def _milliseconds(action):
    """Of the GUI thread, with the repaint."""
    start = time.thread_time()
    action()
    QApplication.processEvents()
    return 1000 * (time.thread_time() - start)


def _many_stations(document, tab, count=10_000):
    line, random = line_project(50).soundings, np.random.default_rng(0)
    project = Project().adding(
        replace(line[i % 50], name=f"VES {i}", station=Station(*random.uniform(0, 2e4, 2)))
        for i in range(count)
    )
    model = tab.stations.model
    for name, action in {
        "show": lambda: document.load(project),
        "select one": lambda: document.select_sounding(count // 2),
        "edit a cell": lambda: model.setData(model.index(5, 1), "12.5"),
        "sort by name": lambda: model.sort(0),
        "select all": tab.stations.table.selectAll,
        "search": lambda: model.search("ves 12"),
    }.items():
        yield f"{count:,} stations: {name}", _milliseconds(action)


def _drag(document, jobs, tab, count):
    document.load(line_project(count))
    wait_until(lambda: not jobs.running)
    depth = document.project.soundings[5].model.depth[-1]
    drag = tab.profile.section.handle_at(QPointF(in_section(tab, 5, depth))).begin()
    frames = [
        _milliseconds(lambda share=share: drag.move(0, share * depth, False))
        for share in np.linspace(1, 1.3, 30)
    ]
    drag.cancel()
    return f"Section of {count} stations: one frame of a drag (median)", np.median(frames)


def main():
    application = QApplication([])
    document, jobs = Document(application), JobRunner(application)
    tab = SurveyTab(document, jobs, Analysis(document, jobs))
    tab.resize(1366, 600)
    tab.show()
    rows = [*_many_stations(document, tab), *(_drag(document, jobs, tab, n) for n in (15, 200))]
    jobs.shut_down()
    with tempfile.TemporaryDirectory() as folder:
        project = line_project(50)
        taken = _milliseconds(lambda: write_report(project, Path(folder) / "report.pdf"))
    rows.append(("Report, per sounding", taken / 50))
    print("| Work | ms |\n|---|---|")
    for name, milliseconds in rows:
        print(f"| {name} | {milliseconds:.0f} |")


if __name__ == "__main__":
    main()

"""From a sheet of readings to a report, by key and mouse."""

import docx
from PySide6.QtWidgets import QApplication

from stratohm.app.geology.tables import DEPTH_COLUMN, RANK_COLUMN
from stratohm.app.maps.map_panel import MapPanel
from stratohm.app.siting.siting_view import SitingView
from stratohm.core.files.project.store import load_project
from support.command_line import write_line
from support.driver import wait_until


def test_from_a_sheet_to_a_report(window, user, tmp_path):
    write_line(tmp_path / "line.csv", 3)
    user.open(tmp_path / "line.csv", lambda preview: preview.accept())
    user.choose("Model", "Interpret All")
    user.wait()
    user.press("Ctrl+7", "Down")
    view = window.findChild(SitingView)
    wait_until(lambda: view.sites.advice.text().startswith("Drill at") and not view.state.text())
    assert window.document.model.layers[1].label == ""
    user.click(view.accept_all)
    assert all(layer.label for layer in window.document.model.layers)

    table = view.sites.ranks.table
    last = window.document.project.sounding(view.sites.ranks.keys[-1]).name
    user.click_cell(table, 2, DEPTH_COLUMN)
    user.type("42\n")
    user.click_cell(table, 2, RANK_COLUMN)
    user.type("1\n")
    wait_until(lambda: view.sites.advice.text().startswith(f"Drill at {last}, to 42 m"), 20)

    def write(dialog):
        user.type("Water for the school")
        dialog.tabs.setCurrentWidget(dialog.text)
        user.click(dialog.text.editors["summary"])
        user.type("Our own words.")
        user.click(dialog.write_docx)

    with user.answering(write, tmp_path / "report.docx"):
        user.choose("File", "Write Report")
    user.wait()
    text = " ".join(each.text for each in docx.Document(tmp_path / "report.docx").paragraphs)
    assert "Our own words." in text
    assert f"Drill at {last}, to 42 m" in text.replace("\xa0", " ")
    user.save_as(tmp_path / "p.h5")
    user.wait()
    saved = load_project(tmp_path / "p.h5")
    assert (saved.report.summary, saved.geology.setting) == ("Our own words.", "basement")
    assert [each.name for each in saved.soundings if each.site.rank == 1] == [last]


def test_a_contoured_map_is_copied(window, user):
    user.choose("File", "Examples", "Where to drill")
    user.wait()
    user.press("Ctrl+4")
    panel = window.findChild(MapPanel)
    panel.view.copy_image()
    dots = QApplication.clipboard().image()
    user.click(panel.contours)
    panel.view.copy_image()
    assert dots.size() == QApplication.clipboard().image().size()
    assert dots != QApplication.clipboard().image()

"""An interpreter's day: decisions made by hand outlast every fit, a save and a fresh window.

It uses the public soundings of Myanmar and Gbalo, or a synthetic line where those are absent.
"""

import os
from pathlib import Path

import pytest
from PySide6.QtCore import QPointF

from stratohm.core.data.model import Origin
from stratohm.core.interpretation.survey.station_edits import FIELDS
from support.driver import User
from support.paths import DATA, field_files
from support.soundings import boundary_point

pytestmark = pytest.mark.real_window
FILES = [path for path in field_files(".csv") if "vespy" not in str(path)] or [
    DATA / "layouts" / name for name in ("stations.csv", "field-sheet.xlsx")
]


def look(window, name):
    """Set STRATOHM_SCREENS to a folder to get a picture of each step."""
    if folder := os.environ.get("STRATOHM_SCREENS"):
        window.grab().save(str(Path(folder, f"{name}.png")))


def reshape(user, row, label):
    space, document = user.window.workspace, user.window.document
    user.click_cell(space.soundings.table, row, 0)
    curve, model = space.curve, document.model
    start = boundary_point(curve, len(model.layers) - 2)
    user.drag(curve, start, start + QPointF(15, 0), steps=3)
    user.hover(curve, curve.mapping.point(1.1 * document.model.depth[-1], model.resistivity[-1]))
    user.press("L")
    user.type(f"{label}\n")
    user.press("F7")
    user.wait()
    assert document.current.final
    assert document.model.origin is Origin.HAND
    assert document.model.depth[-1] > 1.05 * model.depth[-1]
    assert document.model.layers[-1].label == label
    return document.current


def test_a_days_work(make_window, window, user, tmp_path):
    document, space = window.document, window.workspace
    with user.answering(lambda preview: user.press("Return")):
        window.files.open_paths(FILES)
    user.press("Shift+F5")
    user.wait()
    assert all(each.model for each in document.project.soundings)
    look(window, "interpreted")

    decided = [reshape(user, row, label) for row, label in ((0, "Basement"), (2, "Granite"))]
    look(window, "reshaped")
    user.press("Shift+F5")
    user.wait()
    assert [document.project.sounding(each.key) for each in decided] == decided
    assert "final" in window.status.note.text()

    user.press("Ctrl+5")
    stations = space.view("stations").table
    column = FIELDS.index("distance")
    for row, distance in enumerate((100, 0, 50, 170)):
        user.click_cell(stations, row, column)
        user.type(f"{distance}\n")
    look(window, "stations")
    first, second, third, fourth = document.project.soundings[:4]
    user.click_cell(space.soundings.table, 1, 0)
    user.press("Ctrl+3", "F8")
    for before, current, after in ((second, third, first), (third, first, fourth)):
        user.press("Ctrl+PgDown")
        assert document.current == current
        assert space.curve.plot.others.soundings == (before, after)
    user.wait()
    assert space.curve.isVisible()
    assert space.view("section").isVisible()
    look(window, "walking")

    user.save_as(tmp_path / "day.h5")
    later = User(make_window())
    later.open(tmp_path / "day.h5")
    assert later.window.document.project == document.project
    assert sum(each.final for each in later.window.document.project.soundings) == 2

"""The import preview, opened from the main window and used by key and mouse."""

import threading

import numpy as np
import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest

from stratohm.app.importing.preview import PreviewDialog, preview_files, preview_text
from stratohm.app.importing.sources import Source
from stratohm.core.files.reading.reader import examine_text
from support.driver import activate, wait_until
from support.paths import DATA
from support.sheets import AB2, MN2, assert_readings, lines

pytestmark = pytest.mark.real_window
LAYOUTS = DATA / "layouts"
V_AND_I = lines("{s},{b},{v},{i}")


def settle(dialog):
    wait_until(lambda: not dialog.sources.is_busy, 20)


def pick(user, dialog, box, title):
    """Opens a list and chooses one of its entries by key."""
    user.click(box)
    view = box.view()
    wait_until(view.isVisible, 10)
    index = box.model().index(box.findText(title), 0)
    assert index.isValid(), title
    QTest.keyClick(view, Qt.Key.Key_Home)
    for _ in range(index.row()):
        QTest.keyClick(view, Qt.Key.Key_Down)
    QTest.keyClick(view, Qt.Key.Key_Return)
    wait_until(lambda: not view.isVisible(), 10)
    activate(dialog)
    settle(dialog)


def shown(dialog, columns):
    return [tuple(box.currentText() for box in dialog.sheet_view.boxes(c)) for c in columns]


def remarks(dialog):
    return " ".join(dialog.outcome.remarks.model().stringList())


def previewed(user, source, act):
    def respond(dialog):
        settle(dialog)
        act(dialog)

    with user.answering(respond):
        return (preview_text if isinstance(source, str) else preview_files)(user.window, source)


def test_many_files_need_one_enter(user):
    paths = [LAYOUTS / name for name in ("stations.csv", "ipi2win.dat", "field-sheet.xlsx")]
    with user.answering(lambda dialog: user.press("Return")):
        user.window.files.open_paths(paths)
    names = [each.name for each in user.window.document.project.soundings]
    assert names[-8:] == ["S1", "S2", "S3", "P1", "P2", "P3", "SE1", "SE2"]


def test_it_shows_roles_units_assumptions_and_the_curve(user):
    def look(dialog):
        assert shown(dialog, range(4)) == [
            ("Not used", ""), ("AB/2", "m"), ("MN, whole", "m"), ("ρa", "Ω·m"),
        ]  # fmt: skip
        assert remarks(dialog) == (
            "• The numbers in column A (“No.”) were not used, since they only count the rows. "
            "• MN was taken as the whole length, and halved."
        )
        np.testing.assert_array_equal(dialog.outcome.plot.plot.readings.spacing, AB2)
        assert dialog.import_button.text() == "Import 2 Soundings"
        user.press("Escape")

    assert previewed(user, [LAYOUTS / "sheet-per-sounding.xlsx"], look) == []


def test_a_changed_role_applies_to_every_like_sheet_and_can_be_reset(user):
    def change(dialog):
        pick(user, dialog, dialog.sheet_view.boxes(2)[0], "MN/2")
        for sounding in dialog.sources.soundings:
            np.testing.assert_array_equal(sounding.readings.mn2, 2 * MN2)
        user.click(dialog.reset_button)
        settle(dialog)
        assert shown(dialog, [2]) == [("MN, whole", "m")]
        user.press("Return")

    first, _ = previewed(user, [LAYOUTS / "sheet-per-sounding.xlsx"], change)
    np.testing.assert_array_equal(first.readings.mn2, MN2)


def test_a_unit_and_the_array_can_be_changed(user):
    def change(dialog):
        pick(user, dialog, dialog.choices.boxes["array"], "Wenner")
        pick(user, dialog, dialog.sheet_view.boxes(0)[1], "ft")
        user.press("Return")

    [sounding] = previewed(user, lines("{s} {rho}"), change)
    assert sounding.readings.array == "wenner"
    np.testing.assert_allclose(sounding.readings.spacing, 0.3048 * AB2)


def test_refused_files_are_rescued_by_naming_the_columns_of_one(user, tmp_path):
    paths = [tmp_path / "a.txt", tmp_path / "b.txt"]
    for path in paths:
        path.write_text(V_AND_I)

    def rescue(dialog):
        assert "meaning of column C and column D" in dialog.question.message.text()
        assert "--" not in dialog.question.message.text()
        user.press("Return")
        assert dialog.isVisible()
        pick(user, dialog, dialog.sheet_view.boxes(2)[0], "Voltage")
        pick(user, dialog, dialog.sheet_view.boxes(3)[0], "Current")
        assert dialog.status.text().endswith("left out: b.txt")
        user.click(dialog.share_button)
        user.press("Return")

    first, second = previewed(user, paths, rescue)
    assert_readings(first)
    assert_readings(second)


def test_an_early_enter_never_skips_a_refusal(user, tmp_path):
    def hurry(dialog):
        assert dialog.isVisible()
        assert "gone.csv" in dialog.status.text()
        user.click(dialog.files, dialog.files.visualItemRect(dialog.files.item(1)).center())
        assert "no such file" in dialog.question.message.text()
        user.press("Return")

    def early(dialog):
        dialog.sources.read(1, dialog.sources.all[1].options)
        dialog.accept()
        settle(dialog)
        hurry(dialog)

    assert len(previewed(user, [LAYOUTS / "stations.csv", tmp_path / "gone.csv"], early)) == 3


def test_the_window_answers_while_a_file_is_read_and_escape_stops_it(user):
    threads, ticks = [], []

    def endless(options, progress):
        threads.append(threading.current_thread())
        while True:
            examine_text(lines("{s} {rho}"), "long", options, progress)

    def wait_and_leave(dialog):
        QTimer.singleShot(0, lambda: ticks.append(dialog.status.text()))
        wait_until(lambda: ticks and threads, 10)
        user.press("Escape")

    dialog = PreviewDialog(user.window, [Source("long", endless)])
    with user.answering(wait_and_leave):
        assert not dialog.exec()
    dialog.sources.shut_down()
    assert ticks == ["Reading…"]
    assert not threads[0].is_alive()


def test_a_question_is_answered_with_one_click(user):
    def answer(dialog):
        assert "What do they hold?" in dialog.question.message.text()
        wait_until(dialog.question.buttons[0].isVisible, 20)
        QTest.qWait(50)
        user.click(dialog.question.buttons[0])
        settle(dialog)
        assert not dialog.question.buttons
        user.click(dialog.import_button)

    [sounding] = previewed(user, V_AND_I, answer)
    assert_readings(sounding)


def test_the_cells_of_the_table_can_be_selected(user):
    def select(dialog):
        assert not dialog.cells_button.isEnabled()
        user.click_cell(dialog.sheet_view.table, 1, 1)
        user.click_cell(dialog.sheet_view.table, 17, 3, Qt.KeyboardModifier.ShiftModifier)
        user.click(dialog.cells_button)
        settle(dialog)
        assert "Only the cells B2:D18 were read." in remarks(dialog)
        user.click(dialog.import_button)

    [sounding] = previewed(user, "\n" + lines("{rho2},{s},{b},{rho},{i}"), select)
    assert_readings(sounding)


def test_it_opens_on_the_sheet_that_holds_the_soundings(user):
    def look(dialog):
        assert dialog.tabs.currentIndex() > 0
        assert dialog.sources.all[0].found.sheets[dialog.tabs.currentIndex()].has_soundings
        dialog.reject()

    previewed(user, [LAYOUTS / "workbooks" / "traverse-sheet-first.xlsx"], look)

import math

import numpy as np
import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QGuiApplication

from stratohm.app.readings.sheet_model import COLUMNS, IN_USE
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.readings import Column
from support.soundings import fitted_project

pytestmark = pytest.mark.real_window
RHOA = COLUMNS.index(Column.RHOA)


@pytest.fixture
def panel(window, user):
    user.press("Ctrl+T")
    return window.workspace.readings


@pytest.mark.parametrize("locale", ["en_US", "de_DE"])
def test_either_decimal_mark_is_stored_as_meant(panel, user, locale):
    QLocale.setDefault(QLocale(locale))
    try:
        user.type("1,5\n0.125\n10.5\n2,25\n")
    finally:
        QLocale.setDefault(QLocale.system())
    assert panel.sheet.readings.cells[0, [0, 1, 3, 4]].tolist() == [1.5, 0.125, 10.5, 2.25]
    factor = math.pi * (1.5**2 - 0.125**2) / 0.25
    assert panel.sheet.readings.rhoa[0] == pytest.approx(factor * 10.5 / 2.25)


def test_enter_follows_the_row_above(panel, user):
    user.type("3\n1\n\n2\n")  # A blank V leads to R.
    user.type("5\n0.5\n")
    user.type("8\t2\n0.4\n")  # Tab reaches the MN/2 that was carried down.
    readings = panel.sheet.readings
    assert readings.mn2.tolist() == [1, 1, 2]
    assert readings.rhoa == pytest.approx(np.pi * np.array([4 * 2, 12 * 0.5, 15 * 0.4]))


def test_a_sounding_with_no_mn_takes_two_numbers_a_row(panel, user):
    user.type("1\n\n100\n2\n90\n4\n70\n")
    assert panel.sheet.readings.rhoa.tolist() == [100, 90, 70]
    assert panel.sheet.readings.used.all()


def test_a_wenner_schedule(window, user):
    user.choose("Sounding", "New from Schedule", "Wenner")
    user.type("50\n10\n30\n10\n")
    readings = window.document.current.readings
    assert readings.array is Array.WENNER
    assert readings.rhoa[:2] == pytest.approx([2 * np.pi * 5, 2 * np.pi * 1.5 * 3])
    assert readings.used.sum() == 2


def test_the_users_own_schedule(window, user):
    def write(dialog):
        dialog.editor.setPlainText("[Mine]\n0,5: 2 4 x")
        dialog.accept()
        assert dialog.refusal.text() == "Line 2: “x” is not a length."
        dialog.editor.setPlainText("[Mine]\n0,5: 2 4\n2: 8")
        dialog.accept()

    with user.answering(write):
        user.choose("Sounding", "New from Schedule", "Edit My Schedules")
    user.choose("Sounding", "New from Schedule", "Mine")
    assert window.document.current.readings.mn2.tolist() == [0.5, 0.5, 2]


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ("3\n3\n5\n5\n", "MN/2 must be less than AB/2"),
        ("3\n1\n0\n5\n", "V is zero"),
        ("3\n1\n5\n-5\n", "I is negative"),
        ("3\n1\n5O\n5\n", "V “5O” is not a number"),
    ],
)
def test_a_bad_row_is_kept_marked_and_left_out(panel, user, keys, reason):
    user.type(keys)
    assert panel.sheet.readings.used.tolist() == [False]
    assert reason in panel.note.text()
    places = map(COLUMNS.index, (Column.SPACING, Column.MN2, Column.VOLTAGE, Column.CURRENT))
    assert [panel.sheet.index(0, place).data() for place in places] == keys.split()


def test_a_steep_rise_is_warned_of(panel, user):
    user.type("1\n\n100\n2\n300\n")
    assert "more steeply than 45°" in panel.note.text()
    assert panel.sheet.readings.used.all()


@pytest.mark.parametrize(
    ("text", "mn2", "rhoa"),
    [
        ("3\t120\r\n5\t90,5\r\n", [np.nan, np.nan], [120, 90.5]),
        ("3\t1\t120\n5\t1\t90.5\n", [1, 1], [120, 90.5]),
        ("3\t1\t10\t5\n5\t1\t5\t10\n", [1, 1], [8 * np.pi, 6 * np.pi]),
        ("3\t1\n5\t1\n", [1, 1], [np.nan, np.nan]),
    ],
)
def test_pasting_a_block(panel, user, text, mn2, rhoa):
    QGuiApplication.clipboard().setText(text)
    user.press("Ctrl+V")
    readings = panel.sheet.readings
    assert np.allclose(
        [readings.spacing, readings.mn2, readings.rhoa], [[3, 5], mn2, rhoa], equal_nan=True
    )
    user.press("Ctrl+Z")
    assert len(panel.sheet.readings) == 0


@pytest.mark.parametrize(
    ("text", "mn2", "rhoa"),
    [
        ("3\t1\t980\n5\t\t1,370\n8\t1\t1,520.5\n", [1, np.nan, 1], [980, 1370, 1520.5]),
        ("3   1   980\n5       1370\n8   1   1520\n", [1, np.nan, 1], [980, 1370, 1520]),
        ("3;1;12,57;120\n5;1;37,7;90\n8;1;98,96;80,5\n", [1, 1, 1], [120, 90, 80.5]),
    ],
    ids=["thousands and a blank", "a blank among spaces", "a column of K"],
)
def test_pasted_cells_are_read_as_a_file_is(panel, user, text, mn2, rhoa):
    QGuiApplication.clipboard().setText(text)
    user.press("Ctrl+V")
    readings = panel.sheet.readings
    np.testing.assert_allclose(
        [readings.spacing, readings.mn2, readings.rhoa], [[3, 5, 8], mn2, rhoa]
    )


def test_a_blank_in_a_pasted_column_keeps_its_row(panel, user):
    user.type("1\n\n9\n2\n9\n3\n9\n4\n9\n")
    user.click_cell(panel.table, 0, COLUMNS.index(Column.RHOA))
    QGuiApplication.clipboard().setText("980\n\n1,370\n1,520\n")
    user.press("Ctrl+V")
    np.testing.assert_allclose(panel.sheet.readings.rhoa, [980, np.nan, 1370, 1520])


def test_a_copied_table_has_its_headings_and_the_decimal_mark_of_the_locale(panel, user):
    user.type("1.5\n0.5\n\n120.5\n3\n90\n")
    original = panel.sheet.readings
    QLocale.setDefault(QLocale(QLocale.Language.French))
    try:
        user.press("Ctrl+A", "Ctrl+C", "Ctrl+T", "Ctrl+V")
    finally:
        QLocale.setDefault(QLocale.c())
    header, first, *_ = QGuiApplication.clipboard().text().splitlines()
    assert header.startswith("AB/2 m\tMN/2 m\t")
    assert first.startswith("1,5\t0,5\t")
    assert panel.sheet.readings == original


def test_a_pasted_table_with_headings_goes_through_the_preview(panel, user):
    QGuiApplication.clipboard().setText("Rho\tMN\tAB/2\n120\t2\t3\n90\t2\t5\n80\t2\t8\n")
    with user.answering(lambda preview: user.type("\n")):
        user.press("Ctrl+V")
    assert panel.sheet.readings.spacing.tolist() == [3, 5, 8]
    assert panel.sheet.readings.mn2.tolist() == [1, 1, 1]


def test_rows_copied_from_the_table_paste_back_the_same(window, panel, user):
    user.type("3\n1\n10.123456\n7\n5\n5\n9\n")
    original = panel.sheet.readings
    user.press("Ctrl+A", "Ctrl+C", "Ctrl+T", "Ctrl+V")
    assert len(window.document.project.soundings) == 2
    assert panel.sheet.readings == original


def test_insert_sort_and_delete(panel, user):
    user.type("1\n\n100\n4\n70\n")
    user.press("Up", "Ins")
    user.type("8\n50\n")
    assert panel.sheet.readings.rhoa.tolist() == [100, 50, 70]
    user.choose("Edit", "Sort Rows")
    assert panel.sheet.readings.rhoa.tolist() == [100, 70, 50]
    user.click_cell(panel.table, 0, 0)
    user.press("Ctrl+-")
    assert panel.sheet.readings.spacing.tolist() == [4, 8]


def test_a_shortcut_takes_in_what_is_being_typed(window, panel, user, tmp_path):
    user.type("1\n\n100\n2\n90")
    user.save_as(tmp_path / "a.h5")
    assert panel.sheet.readings.rhoa.tolist() == [100, 90]
    assert not window.isWindowModified()


def test_typing_survives_background_work_and_stays_with_its_sounding(window, user):
    document, table = window.document, window.workspace.readings.table
    document.load(fitted_project(2))
    user.click_cell(table, 3, RHOA)
    user.type("9999\n12")
    user.wait()
    user.type("3")
    user.press("Ctrl+PgDown")
    assert document.project.soundings[0].readings.rhoa[3:5].tolist() == [9999, 123]
    assert document.current == fitted_project(2).soundings[1]


def test_rows_and_points_select_each_other_and_switch_off(window, user):
    document, curve, table = (
        window.document,
        window.workspace.curve,
        window.workspace.readings.table,
    )
    document.load(fitted_project())
    user.wait()
    readings = document.current.readings
    user.click_cell(table, 4, 0)
    assert document.selected_rows == {4}
    point = curve.mapping.point(readings.spacing[17], readings.rhoa[17])
    user.click(curve, point)
    assert [index.row() for index in table.selectionModel().selectedRows()] == [17]
    user.press("Space")
    assert np.flatnonzero(~document.current.readings.used).tolist() == [17]
    user.wait()
    cell = table.visualRect(table.model().index(17, IN_USE))
    user.click(table, cell.center() - type(cell.center())(cell.width() // 2 - 9, 0))
    assert document.current.readings.used.all()


def test_typing_on_a_derived_cell_changes_nothing(window, user):
    window.document.load(fitted_project())
    user.click_cell(window.workspace.readings.table, 0, RHOA - 1)
    user.type("115\n")
    assert not window.document.is_modified


def test_correcting_an_mn_corrects_the_rows_that_carried_it_down(panel, user):
    user.type("3\n1\n\n90\n5\n80\n8\n70\n8\n2\n71\n")
    user.click_cell(panel.table, 0, COLUMNS.index(Column.MN2))
    user.type("0.5\n")
    assert panel.sheet.readings.mn2.tolist() == [0.5, 0.5, 0.5, 2]
    user.press("Ctrl+Z")
    assert panel.sheet.readings.mn2.tolist() == [1, 1, 1, 2]


def test_one_click_mends_volts_for_millivolts(panel, user):
    user.type("3\n1\n800\n100\n5\n270\n100\n8\n100\n100\n12\n0.045\n100\n")
    assert panel.note.text().startswith("Row 4 (AB/2 = 12 m): V looks like volts")
    user.click(panel.remedy)
    assert panel.sheet.readings.cells[3, Column.VOLTAGE] == 45
    assert not panel.remedy.isVisible()

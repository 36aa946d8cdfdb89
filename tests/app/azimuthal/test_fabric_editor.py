"""The editor of a layer's anisotropy, used with the keys."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from stratohm.app.azimuthal.fabric_editor import FabricEditor
from stratohm.core.data.earth import fabric_tensor
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import misfit
from support.azimuthal_surveys import COVERED, survey


@pytest.fixture
def editor(qtbot, document):
    document.load(Project().adding([Sounding("Plan", model=Model.from_values([100, 50], [5]))]))
    document.select_layer(1)
    editor = FabricEditor(document)
    qtbot.addWidget(editor)
    with qtbot.waitExposed(editor):
        editor.show()
    return editor


def enter(field, text):
    field.selectAll()
    QTest.keyClick(field, Qt.Key.Key_Delete)
    QTest.keyClicks(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)


def next_kind(editor, key=Qt.Key.Key_Down):
    QTest.keyClick(editor.kind, key)


def test_a_fabric_is_typed_and_what_follows_is_shown(editor, document):
    next_kind(editor)
    form = editor.fabric
    for field, text in {form.along: "25", form.across: "100", form.dip: "45,0"}.items():
        enter(field, text)
    enter(form.strike, "-20")
    enter(form.water, "2")
    assert document.model.layers[1].tensor == pytest.approx(fabric_tensor(25, 100, 45, 340))
    assert [each.text() for each in (form.mean, form.coefficient, form.apparent)] == [
        "50",
        "2",
        "1.581",
    ]
    assert form.porosity.text() == "Porosity 6 %"
    assert "no clay" in editor.note.text()
    assert editor.minimumSizeHint().width() <= 370
    enter(form.water, "")
    assert document.current.settings.water_resistivity is None


def test_rho_t_can_be_raised_past_rho_n_before_that_follows(editor, document):
    next_kind(editor)
    before = document.model
    enter(editor.fabric.along, "400")
    assert document.model == before
    assert "at least as large" in editor.note.text()
    enter(editor.fabric.across, "900")
    assert document.model.layers[1].resistivity == pytest.approx(600)
    assert "at least as large" not in editor.note.text()


def test_with_readings_a_stated_lambda_gives_the_dip(editor, document):
    document.load(Project().adding([replace(survey(COVERED, noise=0), model=COVERED)]))
    document.select_layer(1)
    enter(editor.fabric.coefficient, f"{(1 + 4 * 1.56) ** 0.5:.6f}")
    assert editor.fabric.dip.text() == "30"
    assert misfit(document.model, document.current.readings) < 1e-5


def test_a_bad_tensor_is_refused_in_place_and_can_be_put_right(editor, document):
    next_kind(editor)
    next_kind(editor)
    xx, yy, zz, xy, *_ = editor.tensor.fields
    before = document.model
    enter(xy, "90")
    assert "not positive definite" in editor.note.text()
    assert (document.model, xy.text()) == (before, "90")
    for field in (xx, yy, zz):
        enter(field, "200")
    assert np.linalg.eigvalsh(document.model.layers[1].tensor) == pytest.approx([110, 200, 290])
    assert "along 135°" in editor.tensor.summary.text()


def test_escape_takes_back_what_is_not_a_number(editor, document):
    next_kind(editor)
    steps = document.undo_stack.count()
    enter(editor.fabric.dip, "steep")
    assert editor.note.text() == "Dip must be a number from 0 to 90."
    QTest.keyClick(editor.fabric.dip, Qt.Key.Key_Escape)
    assert (editor.fabric.dip.text(), document.undo_stack.count()) == ("90", steps)
    assert "must be" not in editor.note.text()


def test_a_lock_is_set_by_key_undone_and_dropped_with_the_fabric(editor, document):
    next_kind(editor)
    QTest.keyClick(editor.fabric.strike, Qt.Key.Key_L, Qt.KeyboardModifier.ControlModifier)
    assert document.model.layers[1].constraint(Quantity.STRIKE).locked
    document.undo_stack.undo()
    assert not editor.fabric.locks[Quantity.STRIKE].isChecked()
    document.undo_stack.redo()
    next_kind(editor, Qt.Key.Key_Up)
    assert document.model == Model.from_values([100, 50], [5]).made_by(Origin.HAND)


def test_the_strike_is_shown_from_0_to_180_and_the_dip_keeps_its_side(editor, document):
    next_kind(editor)
    form = editor.fabric
    enter(form.dip, "45")
    enter(form.towards, "320")
    assert (form.strike.text(), document.model.layers[1].fabric.strike) == ("50", 230)
    enter(form.strike, "60")
    assert (form.towards.text(), document.model.layers[1].fabric.strike) == ("330", 240)

"""The polar panel, used with the mouse and keys."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from stratohm.app.azimuthal.polar_panel import Page
from stratohm.core.data.model import Fabric, Layer, Quantity
from stratohm.core.data.model_edits import with_lock
from stratohm.core.data.project import Project
from support.azimuthal_surveys import COVERED, isotropic, survey
from support.polar_mouse import drag_strike

LEFT = Qt.MouseButton.LeftButton


def load(document, model=COVERED, **options):
    document.load(Project().adding([replace(survey(COVERED, **options), model=model)]))
    QApplication.processEvents()


def click(view, point, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.mouseClick(view.viewport(), LEFT, modifier, point.toPoint())


def turn_to(panel, page):
    QTest.mouseClick(panel.pages, LEFT, pos=panel.pages.tabRect(page).center())


def test_dragging_the_strike_refits_the_rest_as_one_undo_step(panel, document):
    load(document)
    drag_strike(panel.polar, [40, 50, 60])
    fabric = document.model.layers[1].fabric
    assert fabric.strike == pytest.approx(60, abs=1)
    assert fabric.coefficient < 1.55
    assert document.model.layers[1].constraints == ()
    document.undo_stack.undo()
    assert document.model == COVERED


def test_the_far_end_turns_the_strike_without_flipping_the_dip(panel, document):
    load(document, COVERED.with_layer(1, Layer(60, anisotropy=Fabric(2, 45, 40))))
    drag_strike(panel.polar, [220, 200, 170])
    assert document.model.layers[1].fabric.strike == pytest.approx(350, abs=1)


def test_a_locked_strike_stays_put(panel, document):
    load(document, with_lock(COVERED, 1, Quantity.STRIKE, True))
    drag_strike(panel.polar, [40, 70])
    assert not document.is_modified


def test_a_few_spacings_are_shown_and_others_are_picked_or_stepped_through(panel, document):
    spacings = np.geomspace(1.5, 200, 23)
    load(document, spacings=spacings)
    view, trend, said = panel.polar, panel.trend, []
    document.announced.connect(said.append)

    def shown():
        return [int(np.abs(spacings - each).argmin()) for each in sorted(view.spacings)]

    assert shown() == [0, 6, 11, 16, 22]
    click(trend, trend.mapping.point(200, 90))
    click(trend, trend.mapping.point(1.5, 90), Qt.KeyboardModifier.ControlModifier)
    assert shown() == [0, 22]
    assert said[0].startswith("AB/2 = 200 m: ratio 1.")
    west = view.plot.compass(view.mapping).place(300, view.plot.traces[-1].fitted[80])
    click(view, view.mapping.point(*west))
    assert shown() == [22]
    QTest.keyClick(view, Qt.Key.Key_Left)
    QTest.mouseClick(panel.shorter, LEFT)
    assert shown() == [20]
    click(view, view.mapping.frame.bottomRight() * 0.97)
    assert len(shown()) == 5


def test_clicking_a_reading_selects_its_row(panel, document):
    load(document, spacings=[5, 100])
    view, readings = panel.polar, document.current.readings
    place = view.plot.compass(view.mapping).place(readings.azimuth[7], readings.rhoa[7])
    click(view, view.mapping.point(*place))
    assert document.selected_rows == {7}


def test_an_ordinary_sounding_shows_circles_and_how_to_add_azimuths(panel, document):
    load(document, isotropic(COVERED), azimuths=[0])
    assert "Sounding > Repeat at Azimuths…" in panel.hint.text()
    document.edit_model("edit", document.model.with_layer(1, Layer(10)))
    assert panel.polar.plot.traces[-1].response == pytest.approx([10], rel=0.01)


def test_with_nothing_to_draw_there_are_no_empty_rings(panel, document):
    load(document, None, azimuths=[0])
    assert panel.polar.plot.traces == []


def test_two_directions_are_said_to_be_too_few(panel, document):
    load(document, azimuths=[0, 90])
    assert "at least three distinct directions" in panel.hint.text()


def test_the_findings_arrive_in_words_and_all_is_shown_when_there_is_room(qtbot, panel, document):
    load(document)
    turn_to(panel, Page.FINDINGS)
    qtbot.waitUntil(lambda: "Strike 4" in panel.findings.toPlainText(), timeout=20_000)
    assert "cannot be tested" in panel.findings.toPlainText()
    turn_to(panel, Page.POLAR)
    assert panel.polar.plot.result.significant
    assert not panel.findings.isVisible()
    panel.resize(800, 500)
    qtbot.waitUntil(lambda: panel.trend.isVisible() and panel.findings.isVisible())


def test_a_survey_is_designed_from_nothing(panel, document):
    turn_to(panel, Page.DESIGN)
    design = panel.design
    QTest.mouseClick(design.start, LEFT)
    assert document.model.is_anisotropic
    assert "Above 2 % noise" in design.verdict.text()
    for typed, answer in (("40", "No spacing rises above 40 %"), ("-1", "must be a number from")):
        design.noise.selectAll()
        QTest.keyClicks(design.noise, typed)
        QTest.keyClick(design.noise, Qt.Key.Key_Return)
        assert answer in design.verdict.text()

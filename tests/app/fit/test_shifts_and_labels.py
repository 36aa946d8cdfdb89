from dataclasses import replace

import pytest

from stratohm.core.data.model import Model
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Settings, Sounding
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.curve.segments import overlap_shifts
from support.soundings import THREE_LAYERS, measured

pytestmark = pytest.mark.real_window

ROCKS = ["Laterite", "Clay", "Granite"]
LABELLED = Model(
    tuple(replace(each, label=name) for each, name in zip(THREE_LAYERS.layers, ROCKS, strict=True))
)
READINGS = measured(replace(THREE_LAYERS, shifts=((0.5, 1.2),)))


@pytest.fixture
def document(window):
    window.document.load(Project().adding([Sounding("VES 1", READINGS, LABELLED)]))
    return window.document


def labels(document):
    return [layer.label for layer in document.model.layers]


def test_joining_by_the_overlaps_and_choosing_the_segment(window, document, user):
    user.choose("Model", "MN Shifts", "From Overlaps")
    user.wait()
    assert document.model.shifts == overlap_shifts(READINGS)
    panel = window.workspace.fit
    panel.setCurrentWidget(panel.settings)
    shown = (
        panel.settings.content.shifts.currentText(),
        panel.settings.content.fixed_segment.currentText(),
    )
    assert shown == ("From Overlaps", "MN/2 = 10 m")
    panel.settings.content.fixed_segment.setFocus()
    user.press("Home")
    user.wait()
    assert document.model.shifts == overlap_shifts(READINGS, 0.5)
    assert document.model.resistivity[0] == pytest.approx(240, rel=0.03)
    assert misfit(document.model, READINGS) < 2
    while document.undo_stack.canUndo():
        user.press("Ctrl+Z")
    assert (document.model, document.current.settings) == (LABELLED, Settings())
    assert panel.settings.content.shifts.currentText() == "Fitted"


def test_a_label_that_is_lost_to_an_edit_is_named(window, document, user):
    document.select_layer(1)
    user.press("Ctrl+Shift+D")
    assert labels(document) == ["Laterite", "Clay", "Clay", "Granite"]
    user.press("Ctrl+Shift+M")
    assert (labels(document), window.status.note.text()) == (ROCKS, "")
    user.press("Ctrl+Shift+R")
    assert labels(document) == ["Laterite", "Granite"]
    assert "“Clay” is dropped" in window.status.note.text()


def test_a_label_that_is_lost_to_a_fit_is_named(window, document, user):
    window.fit.choose_layer_count(2)
    user.wait()
    lost = set(ROCKS) - set(labels(document))
    assert lost
    assert all(f"“{label}”" in window.status.note.text() for label in lost)

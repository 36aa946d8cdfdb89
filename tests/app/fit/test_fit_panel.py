import threading

import pytest

from stratohm.app.model.layer_rows import LABEL
from stratohm.core.data.model import Origin
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation import any_model
from stratohm.core.interpretation.any_model import interpretation_of
from support.driver import wait_until
from support.soundings import THREE_LAYERS, fitted_project, measured

pytestmark = pytest.mark.real_window


@pytest.fixture
def panel(window, user):
    window.document.load(fitted_project(3, model=None))
    user.press("F5")
    user.wait()
    return window.workspace.fit


@pytest.fixture
def gate(monkeypatch):
    """Holds each fit back until it is opened, as a slow one would."""
    opened = threading.Event()

    def held(work):
        def wait_then_work(sounding, progress):
            while not opened.wait(0.01):
                progress(0.5)
            return work(sounding, progress)

        return wait_then_work

    monkeypatch.setattr(any_model, "interpretation_of", held(any_model.interpretation_of))
    return opened


def test_the_verdict_and_one_click_for_another_layer_count(window, panel, user):
    assert panel.verdict.text.toPlainText().startswith("Good.")
    assert "noise is estimated" in panel.verdict.text.toPlainText()
    chart = panel.verdict.layer_counts
    user.click(chart, chart.mapping.point(2, 0.5))
    user.wait()
    assert len(window.document.model.layers) == 2
    assert panel.verdict.text.toPlainText().startswith("Poor.")
    user.click(chart, chart.mapping.point(3, 0.5))
    assert window.document.current.settings.layers is None


def test_the_direct_result_and_its_steps_stay_available(window, panel, user):
    (direct,) = window.document.current.alternatives
    assert str(direct.title) == "Koefoed direct"
    user.press("Ctrl+2")
    user.wait()
    steps = window.workspace.view("koefoed")
    assert steps.layers.count() == len(direct.layers) - 1
    assert f"RMS {misfit(direct, window.document.current.readings):.1f} %" in steps.note.text()


def test_a_typed_alternative_is_overlaid_and_can_be_used(window, panel, user):
    fitted = window.document.model
    with user.answering(lambda dialog: user.type("IPI <i>\t200 30 600\t3 17\n")):
        user.choose("Model", "Type an Alternative")
    assert window.workspace.curve.plot.alternatives[-1].name == "IPI <i>"
    panel.setCurrentWidget(panel.alternatives)
    user.click_cell(panel.alternatives.table, 1, 1)
    panel.alternatives.use.trigger()
    assert window.document.model == THREE_LAYERS.made_by(Origin.HAND)
    assert window.document.current.alternatives[-1] == fitted


def test_dar_zarrouk_totals(window, panel):
    window.document.edit_model("truth", THREE_LAYERS)
    panel.setCurrentWidget(panel.dar_zarrouk)
    assert panel.dar_zarrouk.content.rows.texts[-1][:3] == ("Total", "0.582", "1110")


def test_settings(window, panel, user):
    panel.setCurrentWidget(panel.settings)
    user.click(panel.settings.content.error)
    user.type("0\n")
    assert "The error must be" in panel.settings.content.refusal.text()
    user.press("Ctrl+A")
    user.type("2,5\n")
    assert window.document.current.settings.error == 2.5
    panel.settings.content.layers.setFocus()
    user.type("4")
    user.wait()
    assert len(window.document.model.layers) == 4


def test_the_smooth_model_and_resampled_curve_on_request(window, panel, user):
    curve = window.workspace.curve
    assert curve.plot.smooth is None
    user.choose("View", "Smooth Model")
    user.wait()
    assert len(curve.plot.smooth.layers) > 10
    before = curve.grab().toImage()
    user.choose("View", "Resampled Curve")
    assert curve.grab().toImage() != before


def test_interpret_all_is_one_step_and_names_what_it_could_not_do(window, panel, user):
    window.document.add_soundings("add", [Sounding("Empty")])
    before = window.document.project
    user.press("Shift+F5")
    user.wait()
    assert [s.model is not None for s in window.document.project.soundings] == [True] * 3 + [False]
    assert window.status.note.text().startswith("Interpreted 3 of 4. Empty:")
    user.press("Ctrl+Z")
    assert window.document.project is before


def test_long_work_shows_progress_and_can_be_cancelled(window, panel, user, gate):
    before = window.document.project
    user.press("Shift+F5")
    wait_until(window.status.cancel.isVisible)
    user.click(window.status.cancel)
    user.wait()
    assert window.document.project is before


def test_a_fit_goes_to_its_own_sounding_and_is_dropped_if_outdated(window, panel, user, gate):
    user.press("Ctrl+PgDown", "F5", "Ctrl+PgDown", "F5")
    user.click_cell(window.workspace.readings.table, 0, 0)
    user.type("1.4\n")
    gate.set()
    user.wait()
    assert [s.model is not None for s in window.document.project.soundings] == [True, True, False]
    assert window.document.current.readings.spacing[0] == 1.4


def test_cancelling_keeps_the_fits_that_were_finished(window, panel, user, gate, monkeypatch):
    held = any_model.interpretation_of

    def hold_the_third(sounding, progress):
        return (held if sounding.name == "VES 3" else interpretation_of)(sounding, progress)

    monkeypatch.setattr(any_model, "interpretation_of", hold_the_third)
    user.press("Shift+F5")
    wait_until(lambda: window.status.progress.value() == 83)
    user.press("Ctrl+.")
    user.wait()
    assert [s.model is not None for s in window.document.project.soundings] == [True, True, False]
    assert window.status.note.text() == "Interpreted 2 of 3."


def test_a_label_reaches_the_models_offered_by_layer_count(window, panel, user):
    user.click_cell(window.workspace.model.table, 1, LABEL)
    user.type("Clay\n")
    user.wait()
    chart = panel.verdict.layer_counts
    user.click(chart, chart.mapping.point(4, 0.5))
    assert len(window.document.model.layers) == 4
    assert "Clay" in [layer.label for layer in window.document.model.layers]


def test_the_steps_give_the_confidence_that_was_used(window, user):
    window.document.add_soundings("add", [Sounding("Rough", measured(noise=0.4, seed=5))])
    user.press("Ctrl+2")
    user.wait()
    used = window.analysis.findings.direct.confidence
    assert used > window.document.current.settings.confidence
    assert f"p = {used:g} %" in window.workspace.view("koefoed").note.text()

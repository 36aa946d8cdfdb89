import shutil
import subprocess

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QGuiApplication, QWheelEvent

from stratohm.app.curve.curve_plot import CurvePlot
from stratohm.app.plots.axes import Axis, ticks
from stratohm.app.plots.export import save_plot
from stratohm.app.theme import choose_appearance
from support.pdf import pdf_pages
from support.soundings import fitted_project


def test_a_log_axis_reads_1_2_5_and_has_ticks_when_zoomed_in():
    labels = ticks(Axis(log=True), (-0.4, 2.1), 500, 30).labelled.values()
    assert list(labels) == ["0.5", "1", "2", "5", "10", "20", "50", "100"]
    assert list(ticks(Axis(log=True), (-0.1, 4.1), 200, 30).labelled.values())[-1] == "10000"
    assert len(ticks(Axis(log=True), (1.05, 1.15), 500, 30).labelled) >= 3


def test_decades_are_square_and_the_wheel_zooms(window, user, qapp):
    window.document.load(fitted_project())
    user.wait()
    curve = window.workspace.curve

    def decade():
        return curve.mapping.point(100, 10) - curve.mapping.point(10, 100)

    whole, at, keys = decade(), QPointF(250, 200), Qt.KeyboardModifier.NoModifier
    assert whole.x() == pytest.approx(whole.y())
    details = Qt.MouseButton.NoButton, keys, Qt.ScrollPhase.NoScrollPhase, False
    spot = QPointF(curve.viewport().mapToGlobal(at))
    qapp.sendEvent(curve.viewport(), QWheelEvent(at, spot, QPoint(), QPoint(0, 240), *details))
    assert decade().x() > 1.2 * whole.x()
    user.double_click(curve, curve.mapping.frame.topLeft() + QPointF(4, 4))
    assert decade() == whole


def test_a_copied_plot_is_on_white_in_the_dark_theme(window, user):
    window.document.load(fitted_project())
    choose_appearance("dark")
    try:
        user.wait()
        assert window.workspace.curve.grab().toImage().pixelColor(2, 2).lightness() < 60
        user.press("Ctrl+Shift+C")
    finally:
        choose_appearance("system")
    assert QGuiApplication.clipboard().image().pixelColor(2, 2).name() == "#ffffff"


def test_a_pdf_holds_real_text_as_typed(qapp, tmp_path):
    plot = CurvePlot(fitted_project().soundings[0])
    plot.title = "<b>x</b>"
    save_plot(plot, tmp_path / "plot.pdf")
    text = " ".join(pdf_pages(tmp_path / "plot.pdf")[0].text.split())
    assert "<b>x</b>" in text
    # PDFium guesses at the spaces of text that is turned on its side.
    assert "Resistivity(Ω·m)" in text.replace("\u2126", "Ω").replace(" ", "")


@pytest.mark.skipif(not shutil.which("rsvg-convert"), reason="Needs a renderer that is not Qt.")
def test_an_svg_looks_like_the_png_in_another_renderer(qapp, tmp_path):
    plot = CurvePlot(fitted_project().soundings[0])
    for name in ("plot.svg", "plot.png"):
        save_plot(plot, tmp_path / name)
    subprocess.run(
        ["rsvg-convert", "-z", "3", "-o", "other.png", "plot.svg"], cwd=tmp_path, check=True
    )
    ours, other = (
        np.asarray(Image.open(tmp_path / name).convert("L").resize((90, 75)), dtype=float)
        for name in ("plot.png", "other.png")
    )
    assert np.ptp(ours) > 60
    assert np.abs(ours - other).max() < 45

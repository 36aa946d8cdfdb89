"""A whole azimuthal session in the main window."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from stratohm.core.forward.response import misfit
from support.azimuthal_surveys import COVERED, survey
from support.polar_mouse import drag_strike

pytestmark = pytest.mark.real_window

SPACINGS = (2, 4, 8, 15, 30, 60, 120)


def test_type_interpret_drag_the_strike_save_and_reopen(window, user, tmp_path):
    measured = survey(COVERED, spacings=SPACINGS).readings.rhoa.round(1)
    document, view = window.document, window.workspace.view("polar").polar

    user.press("Ctrl+T")
    user.type(f"{SPACINGS[0]}\n\n{measured[0]}\n")
    for spacing, rhoa in zip(SPACINGS[1:], measured[1:], strict=False):
        user.type(f"{spacing}\n{rhoa}\n")
    with user.answering(lambda dialog: QTest.keyClick(dialog, Qt.Key.Key_Return)):
        user.choose("Sounding", "Repeat at Azimuths")
    user.type("".join(f"{rhoa}\n" for rhoa in measured[len(SPACINGS) :]))
    readings = document.current.readings
    assert readings.rhoa.tolist() == measured.tolist()
    assert readings.azimuth[:: len(SPACINGS)].tolist() == [0, 30, 60, 90, 120, 150]
    assert all(trace.ellipse for trace in view.plot.traces)

    user.press("F5")
    user.wait()
    fitted, result = document.model, view.plot.result
    assert result.strike == pytest.approx(40, abs=5)
    assert view.plot.strike == pytest.approx(result.strike)

    drag_strike(view, [result.strike, 50, 60, 65])
    dragged = document.model
    assert dragged.layers[result.layer].fabric.strike == pytest.approx(65, abs=1)
    assert dragged.resistivity.tolist() != fitted.resistivity.tolist()
    assert misfit(dragged, readings) > misfit(fitted, readings)

    path = tmp_path / "fractures.h5"
    user.save_as(path)
    user.press("Ctrl+N")
    assert document.current is None
    user.open(path)
    user.wait()
    assert (document.current.readings, document.model) == (readings, dragged)
    assert view.plot.strike == pytest.approx(65, abs=1)
    assert view.plot.result.strike == pytest.approx(result.strike)

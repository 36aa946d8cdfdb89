"""IP, dipoles and earthing tests in the window, by key and mouse."""

import pytest
from PySide6.QtCore import QPointF

from stratohm.app.curve.curve_view import CurveView
from stratohm.app.model.layer_rows import CHARGEABILITY
from stratohm.app.model.layer_table import LayerTable
from stratohm.app.report.write import write_report
from stratohm.app.soil.soil_view import SoilView
from stratohm.core.data.model import Quantity
from stratohm.core.data.readings import Column
from stratohm.core.examples import other_soundings
from stratohm.core.files.project.store import load_project
from support.driver import wait_until
from support.pdf import pdf_pages


def example(user, title):
    user.choose("File", "Examples", title)
    user.wait()


def test_a_chargeability_is_dragged_locked_typed_and_saved(window, user, tmp_path):
    example(user, "Induced")
    view, table = window.findChild(CurveView), window.findChild(LayerTable)
    before, strip = window.document.model, view._laid_out().strips[-1]
    step = strip.point(4, before.chargeability[1])
    user.drag(view, step, QPointF(step.x(), float(strip.pixel_y(50))))
    dragged = window.document.model
    assert dragged.chargeability[1] == pytest.approx(50, abs=1)
    assert dragged.thickness[1] < before.thickness[1]
    user.wait()
    user.double_click(view, view._laid_out().strips[-1].point(4, dragged.chargeability[1]))
    assert window.document.model.layers[1].constraint(Quantity.CHARGEABILITY).locked
    for typed in ("2000", "7.5"):
        user.click_cell(table, 2, CHARGEABILITY)
        user.type(f"{typed}\n")
        assert (window.document.model.chargeability[2] == float(typed)) == (typed == "7.5")
    user.save_as(tmp_path / "ip.h5")
    user.wait()
    assert load_project(tmp_path / "ip.h5").soundings[0].model == window.document.model


def test_a_sounding_with_no_ip_shows_none_until_its_column_is_asked_for(window, user):
    example(user, "Dipoles")
    sheet = window.workspace.readings.table
    assert window.findChild(LayerTable).isColumnHidden(CHARGEABILITY)
    assert len(window.findChild(CurveView).plot.strips) == 1
    assert Column.CHARGEABILITY not in sheet.shown_columns
    user.choose("Sounding", "More Columns", "Chargeability")
    assert Column.CHARGEABILITY in sheet.shown_columns
    user.choose("Sounding", "More Columns", "Chargeability Is In", "ms")
    assert window.document.current.readings.chargeability_unit == "ms"


def test_two_directions_are_averaged_in_feet_and_kept_as_a_site(window, user):
    example(user, "Earthing")
    user.press("Ctrl+8")
    view = window.findChild(SoilView)
    wait_until(lambda: "As two layers" in view.text.toPlainText())
    view._selection.pick([1, 2])
    wait_until(lambda: (s := view.plot.plot.study) and len(s.traverses.directions) == 2)
    assert view.plot.plot.study.two_layers.values == pytest.approx((127.5, 25, 2.5), rel=0.03)
    user.double_click(view.depth_field)
    user.press("Ctrl+A")
    user.type("5\n")
    assert window.document.project.report.soil_depth == pytest.approx(1.524)
    assert "Down to 5 ft" in view.text.toPlainText().replace("\xa0", " ")
    user.click(view.join)
    assert len(window.document.project.soundings[-1].readings) == 20


@pytest.mark.parametrize(
    ("make", "present", "absent"),
    [
        (other_soundings.polarisation_example, ["Seigel", "The chargeability at IP 1"], ["Barnes"]),
        (other_soundings.arrays_example, ["(n+1)a", "Pole–pole"], ["Seigel", "Barnes"]),
        (other_soundings.earthing_example, ["Barnes", "Ω·cm", "(ft)"], ["(m)", "Ω·m", " m "]),
    ],
)
def test_each_kind_has_its_part_of_the_report(qapp, tmp_path, make, present, absent):
    write_report(make(), tmp_path / "report.pdf")
    pages = pdf_pages(tmp_path / "report.pdf")
    text = " ".join(" ".join(page.text for page in pages).split())
    text = text.replace("\N{OHM SIGN}", "Ω")
    assert [each for each in present + absent if each in text] == present

import csv
from dataclasses import replace

import numpy as np
import openpyxl
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.progress import Cancelled
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.files.export.formats import FORMATS
from stratohm.core.files.reading.reader import read_data_file
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from support.paths import DATA
from support.sheets import AB2, MN2, RHO, RHO2, WENNER, A, K, assert_readings

BY_KEY = {each.key: each for each in FORMATS}
MODEL = replace(Model.from_values([180, 35, 900], [2, 11]), shifts=((0.5, 1.04),))
NOISY = RHO * np.exp(np.random.default_rng(1).normal(0, 0.03, 17))
NAMES = ["=1+1", "+x", "-5", "@a", "'q", "007", "1,5", "VES 1/2", "<b>x</b>", "测点3", "#4", "a",
         'say "x"', "Mean", "AB/2", "45°", "same", "same"]  # fmt: skip


def schlumberger(name="VES 1", rhoa=NOISY, **more):
    return Sounding(name, Readings.from_columns(spacing=AB2, mn2=MN2, rhoa=rhoa), **more)


def unjoined(name, rows, **more):
    return Sounding(name, Readings.from_columns(spacing=A[rows], rhoa=WENNER[rows]), **more)


def mixed():
    raw = Readings.from_columns(
        spacing=AB2, mn2=MN2, voltage=RHO / K * 90, current=90, error=np.where(AB2 > 9, 0.1, np.nan)
    )
    cells = raw.cells.copy()
    cells[4, Column.VOLTAGE] = cells[5, Column.MN2] = np.nan
    edited = replace(raw, cells=cells, enabled=AB2 != 20, unreadable={(4, Column.VOLTAGE): "=4x"})
    square = read_data_file(DATA / "layouts" / "square-array.csv")[0]
    station = Station(410200.25, 877100, -3, "2021-03-12", "=dry,\n# near the road")
    return [
        Sounding("raw", edited, station=station),
        Sounding("wenner", Readings.from_columns(Array.WENNER, spacing=A, rhoa=WENNER)),
        replace(square, readings=replace(square.readings, declination=-4.5)),
        Sounding("thirds", Readings.from_columns(spacing=3 * A, mn2=A, rhoa=WENNER)),
        Sounding("pole", Readings.from_columns(Array.POLE_DIPOLE, spacing=AB2, mn2=MN2, rhoa=RHO)),
        unjoined("twice", [*range(9), *range(9)]),
        schlumberger("zeros", np.where(AB2 > 60, 0, RHO)),
    ]


def written(tmp_path, key, soundings):
    path = tmp_path / f"out{BY_KEY[key].suffix}"
    notes = BY_KEY[key].write(soundings, path)
    assert sorted(tmp_path.iterdir()) == sorted(BY_KEY[key].paths(soundings, path))
    return path, list(map(str, notes))


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def assert_same(back, sounding):
    new, old = back.readings, sounding.readings
    assert (back.name, back.station, back.remarks) == (sounding.name, sounding.station, ())
    assert (new.array, new.declination, new.unreadable) == (
        old.array,
        old.declination,
        old.unreadable,
    )
    for name in ("spacing", "mn2", "azimuth", "rhoa", "resistance", "error", "enabled", "used"):
        np.testing.assert_allclose(getattr(new, name), getattr(old, name), rtol=1e-15)


@pytest.mark.parametrize("key", ["readings", "workbook"])
@pytest.mark.parametrize("chosen", [slice(None), *(slice(n, n + 1) for n in (0, 1, 3, 4, 5, 6))])
def test_our_tables_read_back_the_same(tmp_path, key, chosen):
    soundings = mixed()[chosen]
    for back, sounding in zip(
        read_data_file(written(tmp_path, key, soundings)[0]), soundings, strict=True
    ):
        assert_same(back, sounding)


@pytest.mark.parametrize("key", ["readings", "workbook"])
def test_any_name_reads_back(tmp_path, key):
    path, _ = written(tmp_path, key, [schlumberger(name) for name in NAMES])
    assert [each.name for each in read_data_file(path)] == NAMES


def test_a_name_like_a_header_starts_no_table_among_the_models(tmp_path):
    names = ["VES 1", "AB", "1,234", "VES 2", "VES 3"]
    path, _ = written(tmp_path, "workbook", [schlumberger(name, model=MODEL) for name in names])
    assert [(each.name, each.remarks) for each in read_data_file(path)] == [(n, ()) for n in names]


def test_text_never_becomes_a_formula(tmp_path):
    labelled = MODEL.with_layer(0, replace(MODEL.layers[0], label="=HYPERLINK(1)"))
    soundings = [schlumberger("=1+1", model=labelled), *map(schlumberger, NAMES[1:4])]
    BY_KEY["readings"].write(soundings, tmp_path / "a.csv")
    assert {row["Sounding"] for row in rows_of(tmp_path / "a.csv")} == {f"'{n}" for n in NAMES[:4]}
    BY_KEY["workbook"].write(soundings, tmp_path / "a.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert workbook.sheetnames == ["Readings", "Models", "Resampled"]
    cells = [cell for sheet in workbook for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert {"=1+1", "=HYPERLINK(1)"} <= {cell.value for cell in cells}
    assert len(read_data_file(tmp_path / "a.xlsx")) == 4


def test_the_residuals_reproduce_the_rms(tmp_path):
    sounding = schlumberger(model=MODEL)
    sounding = replace(sounding, readings=replace(sounding.readings, enabled=AB2 != 3))
    rows = [
        r for r in rows_of(written(tmp_path, "readings", [sounding])[0]) if r["In use"] == "yes"
    ]
    observed, computed, residual = (
        np.array([float(row[name]) for row in rows])
        for name in ("ρa (Ω·m)", "Computed ρa (Ω·m)", "Residual (%)")
    )
    np.testing.assert_allclose(residual, 100 * np.log(observed / computed))
    assert np.sqrt(np.mean(residual**2)) == pytest.approx(misfit(MODEL, sounding.readings))


def test_models_with_ranges_and_dar_zarrouk_values(tmp_path):
    soundings = [schlumberger(model=MODEL, station=Station(elevation=100)), schlumberger("bare")]
    path, notes = written(tmp_path, "models", soundings)
    _, second, last = rows_of(path)
    assert notes == ["Left out for having no model: “bare”."]
    assert float(second["Conductance S (siemens)"]) == pytest.approx(11 / 35)
    assert second["Transverse resistance T (Ω·m²)"] == "385"
    assert (second["Depth (m)"], second["Base elevation (m)"], last["Depth (m)"]) == (
        "13",
        "87",
        "",
    )
    assert float(second["Depth low, 90 % (m)"]) < 13 < float(second["Depth high, 90 % (m)"])
    with pytest.raises(InputError, match="not readings"):
        read_data_file(path)


def test_the_resampled_curve_has_eight_points_a_decade(tmp_path):
    [back] = read_data_file(written(tmp_path, "resampled", [schlumberger()])[0])
    np.testing.assert_allclose(back.readings.spacing, 1.5 * 10 ** (np.arange(17) / 8))


def test_azimuthal_results(tmp_path):
    square = mixed()[2]
    path, _ = written(tmp_path, "azimuthal", [schlumberger(), square])
    rows, result = rows_of(path), interpret_azimuthal(square)
    assert [float(row["Side (m)"]) for row in rows] == [10, 28.3, 50]
    assert [float(row["Ratio"]) for row in rows] == [each.ratio for each in result.ellipses]
    assert float(rows[0]["Strike (°)"]) == pytest.approx(result.strike)
    with pytest.raises(InputError, match="not readings"):
        read_data_file(path)


def test_ipi2win_reads_back_with_models_and_locks(tmp_path):
    locked = Model.from_values([180, 35, 900], [2, 11])
    locked = locked.with_layer(1, locked.layers[1].locked(Quantity.THICKNESS))
    soundings = [
        unjoined("ВЭЗ 1", slice(6), model=Model.from_values([70])),
        unjoined("2", slice(None), model=locked),
    ]
    path, notes = written(tmp_path, "ipi2win", soundings)
    assert notes == []
    for back, sounding in zip(read_data_file(path), soundings, strict=True):
        assert (back.name, back.model) == (sounding.name, sounding.model.made_by(Origin.IMPORTED))
        np.testing.assert_allclose(back.readings.cells, sounding.readings.cells, rtol=1e-6)


def test_an_ipi2win_model_fits_its_curve_as_it_fitted_the_readings(tmp_path):
    exact = schlumberger(rhoa=RHO * np.where(MN2 == 0.5, 1.04, 1), model=MODEL)
    [back] = read_data_file(written(tmp_path, "ipi2win", [exact])[0])
    assert misfit(back.model, back.readings) < 0.001


def test_a_res_file_gives_the_rms_of_its_curve_and_notes_what_is_lost(tmp_path):
    locked = MODEL.with_layer(0, MODEL.layers[0].locked(Quantity.DEPTH))
    path, notes = written(tmp_path, "ipi2win", [schlumberger(model=locked), mixed()[1]])
    [back] = read_data_file(path)
    stated = path.with_suffix(".res").read_text().splitlines()[4].split()[1]
    assert float(stated) == pytest.approx(misfit(back.model, back.readings), abs=0.006)
    assert notes[:2] == [
        "Left out for having an array other than Schlumberger: “wenner”.",
        "The format cannot lock a depth, so those locks were lost for: “VES 1”.",
    ]


def test_ipi2win_joins_segments_and_never_extrapolates(tmp_path):
    shifted = schlumberger("shifted", np.where(MN2 == 0.5, 150.0, 100.0))
    soundings = [shifted, unjoined("late", slice(2, None)), mixed()[1]]
    path, notes = written(tmp_path, "ipi2win", soundings)
    assert_readings(*read_data_file(path), spacing=np.unique(AB2), mn2=np.nan, rhoa=100)
    assert read_data_file(tmp_path / "out-2.dat")[0].readings.spacing[0] == 3
    assert [name in " ".join(notes) for name in ("“wenner”", "out-2.dat", "“shifted”")] == [1, 1, 1]


def test_ves_files_read_back_and_load_in_pygimli(tmp_path):
    soundings = [schlumberger("VES 1/2", RHO2), mixed()[1], unjoined("测点", slice(None))]
    _, notes = written(tmp_path, "ves", soundings)
    paths = sorted(tmp_path.iterdir())
    assert_readings(*read_data_file(paths[0]), rhoa=RHO2)
    assert_readings(*read_data_file(paths[1]), "wenner", A, A / 2, WENNER)
    assert any("needs an MN" in note and "测点" in note for note in notes)
    manager = pytest.importorskip("pygimli.physics.ves").VESManager()
    np.testing.assert_allclose(manager.loadData(str(paths[0])), [AB2, MN2, RHO2, 0 * AB2 + 0.03])
    for path in paths:
        manager.loadData(str(path))
        np.testing.assert_allclose(manager.fop.response([5.0, 80.0, 80.0]), 80, rtol=1e-3)


@pytest.mark.parametrize("each", FORMATS, ids=lambda each: each.key)
def test_with_nothing_to_write_the_old_file_stays(tmp_path, each):
    path = tmp_path / f"old{each.suffix}"
    path.write_text("old")
    with pytest.raises(InputError):
        each.write([Sounding("empty")], path)
    assert path.read_text() == "old"


def test_a_cancelled_export_leaves_no_file(tmp_path):
    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        BY_KEY["workbook"].write([schlumberger(model=MODEL)], tmp_path / "a.xlsx", cancel)
    assert not list(tmp_path.iterdir())

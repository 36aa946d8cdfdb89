"""tests/data/project-v2.h5 was saved in format version 2, and must never be saved again.

Its contents are synthetic, and set every field that the format has.
"""

import hashlib

import h5py
import numpy as np

from stratohm.core.data.geology import Calibration, SiteChoice
from stratohm.core.files.project.store import load_project, save_project
from support.paths import DATA

PATH = DATA / "project-v2.h5"


def test_the_file_is_the_one_that_was_released():
    digest = hashlib.sha256(PATH.read_bytes()).hexdigest()
    assert digest == "63b675196d7df795d58c93c0e580eede9013ecbff6c317cc7a1a44beb0be3bdb"


def test_what_this_version_added_is_read():
    project = load_project(PATH)
    first, geology, report = project.soundings[0], project.geology, project.report
    assert (project.length_unit, project.resistivity_unit) == ("feet", "ohm-cm")
    assert (first.final, first.site) == (True, SiteChoice(2, 45.0, "Near the school."))
    assert (first.model.origin, first.model.layers[0].chargeability) == ("hand", 4.5)
    assert first.readings.chargeability_unit == "ms"
    assert (geology.setting, geology.units[0].name) == ("sediment", "Argile sableuse")
    assert (geology.rule.deepest_hole, geology.calibration) == (90, Calibration(30, 200))
    assert (report.setting, report.logo.content) == ("Granite\n- weathered", b"\x89PNG\0")
    assert (report.soil_depth, report.figure("curve").width) == (1.5, 120)


def test_every_column_survives_opening_and_saving(tmp_path):
    save_project(load_project(PATH), tmp_path / "again.h5")
    with h5py.File(PATH) as old, h5py.File(tmp_path / "again.h5") as new:
        names = [f"{table}/{column}" for table in old for column in old[table]]
        assert len(names) > 120
        for name in names:
            np.testing.assert_array_equal(new[name][()], old[name][()], name)

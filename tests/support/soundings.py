"""Synthetic soundings with a known model, for tests of the window."""

import numpy as np

from stratohm.core.data.model import Model
from stratohm.core.data.project import Project
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import computed_values

THREE_LAYERS = Model.from_values([200, 30, 600], [3, 17])
AB2 = np.array([1.5, 2, 3, 4, 6, 8, 10, 15, 10, 15, 20, 30, 40, 50, 70, 50, 70, 100, 150, 200])
MN2 = np.repeat([0.5, 2.5, 10], [8, 7, 5])


def measured(truth=THREE_LAYERS, ab2=AB2, mn2=MN2, noise=0.01, seed=1):
    rhoa = computed_values(truth, Readings.from_columns(spacing=ab2, mn2=mn2))
    rhoa *= np.random.default_rng(seed).lognormal(0, noise, len(rhoa))
    return Readings.from_columns(spacing=ab2, mn2=mn2, rhoa=rhoa.round(2))


def fitted_project(count=1, model=THREE_LAYERS):
    return Project().adding(
        Sounding(f"VES {number}", measured(seed=number), model) for number in range(1, count + 1)
    )


def sheet_keys(readings):
    """The keys that enter V and I for these readings, the way the table leads."""
    keys = []
    for row, (ab2, mn2) in enumerate(zip(readings.spacing, readings.mn2, strict=True)):
        voltage = readings.rhoa[row] * 100 / readings.geometric_factor[row]
        asks_mn = row == 0 or mn2 != readings.mn2[row - 1]
        keys += [f"{ab2:g}", *([f"{mn2:g}"] if asks_mn else []), f"{voltage:.5g}", "100"]
    return "\n".join(keys) + "\n"


def boundary_point(view, index):
    """The middle of a boundary of the step model, in pixels."""
    model = view.plot.model
    return view.mapping.point(
        model.depth[index], np.sqrt(model.resistivity[index : index + 2].prod())
    )

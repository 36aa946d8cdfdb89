"""A strike drag in the main window: from each mouse move until every panel is painted."""

import time

import numpy as np

from stratohm.core.data.model import Fabric, Layer, Model
from stratohm.core.data.project import Project
from stratohm.core.interpretation.any_model import interpret_any
from support.azimuthal_surveys import COVERED, survey
from support.driver import User, open_private_window
from support.polar_mouse import strike_points

BETWEEN = Model((Layer(100, 6), Layer(50, 25, Fabric(2, 90, 40)), Layer(400)))
SURVEYS = {
    "6 azimuths × 12 spacings, 2 layers": survey(COVERED),
    "12 azimuths × 15 spacings, 3 layers": survey(
        BETWEEN, spacings=np.geomspace(1.5, 300, 15), azimuths=np.arange(0, 180, 15)
    ),
    "36 azimuths × 20 spacings, 3 layers": survey(
        BETWEEN, spacings=np.geomspace(1.5, 300, 20), azimuths=np.arange(0, 360, 10)
    ),
}


def frame_milliseconds(window, sounding):
    user, view = User(window), window.workspace.view("polar").polar
    window.document.load(Project().adding([interpret_any(sounding)]))
    user.wait()
    first, *path = strike_points(view, view.plot.strike + np.array([0, *range(6, 182, 2)]))
    times, strikes = [], set()
    with user.holding(view, first) as move:
        for point in path:
            start = time.perf_counter()
            move(point)
            times.append(1e3 * (time.perf_counter() - start))
            strikes.add(view.plot.strike)
    assert len(strikes) > 0.9 * len(path), "The strike did not follow the mouse."
    return times


def main():
    print("| Strike drag, with refit | Median (ms) | 95th percentile (ms) |\n|---|---|---|")
    with open_private_window() as window:
        for name, sounding in SURVEYS.items():
            times = frame_milliseconds(window, sounding)
            print(f"| {name} | {np.median(times):.1f} | {np.percentile(times, 95):.1f} |")


if __name__ == "__main__":
    main()

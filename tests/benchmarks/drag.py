"""One frame of a drag in the main window: mouse move, refit, and the repaint of every panel.

The probable ground and both neighbours are on the plot.

Run it under a real X server too: QT_QPA_PLATFORM=xcb xvfb-run python -m benchmarks.drag
"""

import os
import time

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np
from PySide6.QtCore import QPointF

from stratohm.core.data.model import Model
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding
from support.driver import User, open_private_window
from support.soundings import boundary_point, measured

FRAMES = 400


def frame_times(user, view, start):
    times = []
    with user.holding(view, start) as move:
        for frame in range(FRAMES):
            # A triangle wave, so that no two frames in a row have the mouse at the same pixel.
            offset = abs(frame % 80 - 40) - 20
            before, began = view.plot, time.perf_counter()
            move(start + QPointF(offset, offset))
            times.append(1000 * (time.perf_counter() - began))
            assert view.plot is not before
    return times


def main():
    truth = Model.from_values([250, 40, 400, 25, 900], [1.5, 5, 18, 60])
    ab2 = np.geomspace(1.5, 700, 26)[[*range(10), *range(8, 18), *range(16, 26)]]
    readings = measured(truth, ab2, np.repeat([0.5, 3, 20], 10), noise=0.02)
    with open_private_window() as window:
        user, curve = User(window), window.workspace.curve
        line = [Sounding(f"Synthetic {number}", readings, truth) for number in range(3)]
        window.workspace.soundings.comparison.neighbours.toggle()
        print("| 5 layers, 30 readings | Median (ms) | 95th percentile (ms) |\n|---|---|---|")
        for name, grip in {
            "A boundary": lambda: boundary_point(curve, 2),
            "A resistivity": lambda: curve.mapping.point(12, 400),
        }.items():
            window.document.load(Project().adding(line))
            window.document.select_sounding(window.document.project.soundings[1].key)
            user.wait()
            assert curve.plot.ground
            assert len(curve.plot.others.drawn) == 2
            median, slow = np.percentile(frame_times(user, curve, grip()), [50, 95])
            print(f"| {name} | {median:.1f} | {slow:.1f} |")


if __name__ == "__main__":
    main()

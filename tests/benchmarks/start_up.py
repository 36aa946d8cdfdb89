"""How soon the program answers, and its memory with a project open. Linux only.

The window opens in a real X server: Xvfb, if there is no display. The first start of each kind
warms the caches and is not counted.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from stratohm.core.examples.profile import profile_example
from stratohm.core.files.project.store import save_project
from support.command_line import PROGRAM
from support.memory import resident_megabytes

RUNS = 15
SETTLING_SECONDS = 3

# The program as its script starts it, with a timer that says when the event loop has come round
# after painting a window with a project in it.
WATCHED_PROGRAM = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from stratohm.app.cli.main import main

def look():
    for window in QApplication.topLevelWidgets():
        if window.inherits("QMainWindow") and window.windowHandle().isExposed():
            if window.document.project.soundings:
                window.repaint()
                return QTimer.singleShot(0, lambda: print("usable", flush=True))
    QTimer.singleShot(2, look)

def watched_loop(application, loop=QApplication.exec):
    QTimer.singleShot(0, look)
    return loop()

QApplication.exec = watched_loop
main(sys.argv[1:])
"""
# The least that any program with a pyqtgraph plot must do.
BARE_PROGRAM = """
import pyqtgraph as pg
from PySide6.QtCore import QTimer
application = pg.mkQApp()
window = pg.PlotWidget()
window.plot([1, 2, 3], [1, 4, 2])
window.resize(1366, 700)
window.show()

def look():
    if not window.windowHandle().isExposed():
        return QTimer.singleShot(2, look)
    window.repaint()
    QTimer.singleShot(0, lambda: print("usable", flush=True))

QTimer.singleShot(0, look)
application.exec()
"""


def command_seconds(*words):
    start = time.perf_counter()
    subprocess.run([PROGRAM, *words], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def window_seconds_and_megabytes(program, *words, settling=0):
    with tempfile.TemporaryDirectory() as folder:
        profile = dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"), folder)
        start = time.perf_counter()
        with subprocess.Popen(
            [sys.executable, "-c", program, *words],
            stdout=subprocess.PIPE,
            env=os.environ | profile | {"QT_QPA_PLATFORM": "xcb"},
        ) as process:
            assert process.stdout.readline() == b"usable\n"
            seconds, peak = time.perf_counter() - start, 0.0
            # Ranges and the other findings are still being computed in the background.
            while time.perf_counter() < start + seconds + settling:
                peak = max(peak, resident_megabytes(process.pid))
                time.sleep(0.05)
            process.kill()
    return seconds, peak


def warm(measure, *arguments):
    return [measure(*arguments) for _ in range(RUNS + 1)][1:]


def main():
    # A start is not warm if Python must compile the source each time.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if not os.environ.get("DISPLAY"):
        server = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24 -noreset"]
        sys.exit(subprocess.call([*server, sys.executable, "-m", __spec__.name]))
    with tempfile.TemporaryDirectory() as folder:
        save_project(profile_example(), path := Path(folder, "profile.h5"))
        # In turns, so that a change in the machine's load falls on both alike.
        programs = ((WATCHED_PROGRAM, path), (BARE_PROGRAM,))
        pairs = warm(lambda: [window_seconds_and_megabytes(*each)[0] for each in programs])
        _, megabytes = window_seconds_and_megabytes(*programs[0], settling=SETTLING_SECONDS)
    ours, bare = map(statistics.median, zip(*pairs, strict=True))
    print(f"| | Median of {RUNS} |\n|---|---|")
    print(f"| Window usable, with a project of 12 soundings | {ours:.2f} s |")
    print(f"| A bare pyqtgraph window | {bare:.2f} s |\n| Ratio | {ours / bare:.2f} |")
    print(f"| Peak memory | {megabytes:.0f} MB |")
    print(f"| `stratohm --help` | {statistics.median(warm(command_seconds, '--help')):.2f} s |")


if __name__ == "__main__":
    main()

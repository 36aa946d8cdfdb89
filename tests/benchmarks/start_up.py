"""How soon the program answers, and its memory with the example open. Linux only.

The window opens in a real X server: Xvfb, if there is no display. The first start of each kind
warms the caches and is not counted.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time

from support.command_line import PROGRAM
from support.memory import resident_megabytes

RUNS = 5
SETTLING_SECONDS = 3

# The program as its script starts it, with a timer that says when the event loop has come round
# after painting a window with the example in it.
WATCHED_PROGRAM = """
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
main(["--example"])
"""


def command_seconds(*words):
    start = time.perf_counter()
    subprocess.run([PROGRAM, *words], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def window_seconds_and_megabytes():
    with tempfile.TemporaryDirectory() as folder:
        profile = dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"), folder)
        start = time.perf_counter()
        with subprocess.Popen(
            [sys.executable, "-c", WATCHED_PROGRAM],
            stdout=subprocess.PIPE,
            env=os.environ | profile | {"QT_QPA_PLATFORM": "xcb"},
        ) as process:
            assert process.stdout.readline() == b"usable\n"
            seconds, peak = time.perf_counter() - start, 0.0
            # Ranges and the other findings are still being computed in the background.
            while time.perf_counter() < start + seconds + SETTLING_SECONDS:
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
    seconds, megabytes = zip(*warm(window_seconds_and_megabytes), strict=True)
    print(f"| | Median of {RUNS} | Worst | Limit |\n|---|---|---|---|")
    for name, values, limit, digits in (
        ("Window usable, with the example (s)", seconds, 1.5, 2),
        ("Its peak memory (MB)", megabytes, 300, 0),
        ("`stratohm --help` (s)", warm(command_seconds, "--help"), 0.3, 2),
    ):
        median, worst = statistics.median(values), max(values)
        print(f"| {name} | {median:.{digits}f} | {worst:.{digits}f} | {limit} |")


if __name__ == "__main__":
    main()

"""Time, cores and memory of ``stratohm report`` and of the models' export. Linux only.

``python -m benchmarks.report 100`` takes 100 soundings in place of 1,000, for a quicker look.
"""

import os
import resource
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from support.command_line import PROGRAM, without_display, write_line
from support.memory import resident_megabytes

_SECONDS_BEFORE_CANCEL = 5


def start(folder, *words):
    return subprocess.Popen(
        [PROGRAM, *words],
        cwd=folder,
        env=without_display(),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        # A shell starts its background jobs with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def processor_seconds():
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def measure(name, folder, *words):
    peak, began, spent = 0.0, time.perf_counter(), processor_seconds()
    process = start(folder, *words)
    while process.poll() is None:
        peak = max(peak, resident_megabytes(process.pid))
        time.sleep(0.1)
    assert process.returncode == 0
    seconds, spent = time.perf_counter() - began, processor_seconds() - spent
    print(f"| {name} | {seconds:.0f} | {spent:.0f} | {spent / seconds:.1f} | {peak:.0f} |")


def measure_cancel(folder):
    process = start(folder, "report", "line.h5", "-o", "cancelled.pdf")
    time.sleep(_SECONDS_BEFORE_CANCEL)
    began = time.perf_counter()
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130
    assert not (folder / "cancelled.pdf").exists()
    print(f"\nCtrl-C ends the report in {time.perf_counter() - began:.1f} s.")


def main(count=1000):
    print(f"{count:,} soundings, {len(os.sched_getaffinity(0))} cores\n")
    print("| | Time (s) | Processor time (s) | Cores busy | Peak memory, all processes (MB) |")
    print("|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_line(folder / "line.csv", count)
        assert start(folder, "interpret", "line.csv", "-o", "line.h5").wait() == 0
        measure("Report", folder, "report", "line.h5", "-o", "report.pdf")
        measure("Models", folder, "export", "line.h5", "--format", "models", "-o", "models.csv")
        measure_cancel(folder)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))

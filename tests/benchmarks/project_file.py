"""How long a project takes to save, open and journal."""

import statistics
import tempfile
import time
from pathlib import Path

from stratohm.core.files.project.journal import Journal
from stratohm.core.files.project.store import load_project, save_project
from support.projects import large_project


def median_seconds(work, *arguments):
    times = []
    for _ in range(7):
        start = time.perf_counter()
        work(*arguments)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def measure(count, folder):
    project, path, journal = large_project(count), folder / "project.h5", Journal(folder)
    figures = [
        median_seconds(save_project, project, path),
        median_seconds(load_project, path),
        median_seconds(journal.write, project, path),
        path.stat().st_size / 1e6,
    ]
    journal.close()
    return figures


def main():
    with tempfile.TemporaryDirectory() as folder:
        small, large = (measure(count, Path(folder)) for count in (1_000, 10_000))
    print("| | 1,000 soundings | 10,000 soundings | Ratio |\n|---|---|---|---|")
    names = ("Save (s)", "Open (s)", "Journal (s)", "File (MB)")
    for name, few, many in zip(names, small, large, strict=True):
        print(f"| {name} | {few:.3f} | {many:.3f} | {many / few:.1f} |")


if __name__ == "__main__":
    main()

"""Time and memory of ``stratohm interpret`` on many soundings. Linux only.

``python -m benchmarks.batch 100`` compares 100 soundings with 1,000, for a quicker look.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from support.command_line import PROGRAM, write_line
from support.memory import resident_megabytes


def measure(count, jobs, folder):
    write_line(folder / "line.csv", count)
    words = [PROGRAM, "interpret", "line.csv", "--json", "--jobs", str(jobs)]
    peak, start = 0.0, time.perf_counter()
    with (folder / "result.json").open("w") as result:
        process = subprocess.Popen(words, cwd=folder, stdout=result, stderr=subprocess.DEVNULL)
        while process.poll() is None:
            peak = max(peak, resident_megabytes(process.pid))
            time.sleep(0.05)
    seconds = time.perf_counter() - start
    assert process.returncode == 0
    assert len(json.loads((folder / "result.json").read_text())["soundings"]) == count
    print(f"| {count:,} | {jobs} | {seconds:.1f} | {peak:.0f} |", flush=True)
    return seconds


def main(count=1000):
    cores = len(os.sched_getaffinity(0))
    print("| Soundings | Jobs | Time (s) | Peak memory, all processes (MB) |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        cases = ((count, 1), (count, cores), (10 * count, cores))
        alone, few, many = (measure(*case, Path(folder)) for case in cases)
    print(f"\n{cores} jobs are {alone / few:.1f} times as fast as one.")
    print(f"Ten times the soundings take {many / few:.1f} times as long.")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))

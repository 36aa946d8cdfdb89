"""Time to read files of many soundings, in each arrangement. It should grow with their number."""

import tempfile
import time
from pathlib import Path

from stratohm.core.files.reading.reader import read_data_file
from support.sheets import lines, write_workbook

COUNTS = (1_000, 10_000)
HEADER = "AB/2 (m),MN/2 (m),ρa (Ω·m)\n"


def by_column(count):
    rows = lines("@,{s},{b},{rho}")
    return f"Station,{HEADER}" + "".join(rows.replace("@", f"S{n}") for n in range(count))


def side_by_side(count):
    header = ",".join(["AB/2", "MN/2", *(f"S{n}" for n in range(count))])
    rows = (row.rpartition(",") for row in lines("{s},{b},{rho}").splitlines())
    return f"{header}\n" + "".join(f"{left}{f',{rho}' * count}\n" for left, _, rho in rows)


def stacked(count):
    table = HEADER + lines("{s},{b},{rho}")
    return "".join(f"VES {n}\n{table}\n" for n in range(count))


def seconds(folder, text, count, suffix):
    path = folder / f"many{suffix}"
    if suffix == ".xlsx":
        write_workbook(path, {"Data": text})
    else:
        path.write_text(text, "utf-8")
    start = time.process_time()
    soundings = read_data_file(path)
    assert len(soundings) == count
    return time.process_time() - start


def main():
    print(f"| Arrangement | {COUNTS[0]:,} soundings | {COUNTS[1]:,} soundings | Ratio |")
    print("|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        seconds(Path(name), by_column(2), 2, ".csv")
        for title, make, suffix in (
            ("Station column, CSV", by_column, ".csv"),
            ("Station column, xlsx", by_column, ".xlsx"),
            ("Side by side, CSV", side_by_side, ".csv"),
            ("One table under another, CSV", stacked, ".csv"),
        ):
            few, many = (seconds(Path(name), make(count), count, suffix) for count in COUNTS)
            print(f"| {title} | {few:.2f} s | {many:.2f} s | {many / few:.1f} |", flush=True)


if __name__ == "__main__":
    main()

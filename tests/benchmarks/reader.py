"""How the reader fares. Give `composed`, `fuzz` or `limits` for one part."""

import subprocess
import sys
import tempfile
import time
import zipfile
from collections import Counter
from pathlib import Path

import xlsxwriter

from support.composed_sheets import LANGUAGES, composed, outcome
from support.fuzzing import FILES, fuzz
from support.sheets import lines

# The test suite has the seeds below these.
SHEETS, DAMAGES = range(10_000, 13_000), range(1_000, 1_400)
# Prints the time, the peak memory and the refusal.
READ = """
import re, sys, time
start = time.perf_counter()
from stratohm.core import InputError, read_soundings
try:
    said = f"{len(read_soundings(sys.argv[1]))} soundings were read"
except InputError as error:
    said = str(error).partition(": ")[2][:70]
peak = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024
print(f"{time.perf_counter() - start:.1f} | {peak:.0f} | {said}")
"""


def composed_sheets(folder):
    known, counts = list(LANGUAGES)[:6], Counter()
    for seed in SHEETS:
        choices = composed(seed).choices
        group = choices["language"] in known, choices["units"] != "none"
        counts[*group, outcome(seed, folder)[0]] += 1
    print("| Language | Units | Right | Refused | Misread |\n|---|---|---|---|---|")
    for group in ((True, True), (True, False), (False, True), (False, False)):
        cells = " | ".join(str(counts[*group, kind]) for kind in ("right", "refused", "misread"))
        language, units = "Known" if group[0] else "Unknown", "Written" if group[1] else "None"
        print(f"| {language} | {units} | {cells} |")


def fuzzed(folder):
    import resource

    read, slowest = [], 0.0
    for path in FILES:
        start = time.process_time()
        for is_read in fuzz(path, DAMAGES, folder):
            read.append(is_read)
            slowest, start = max(slowest, time.process_time() - start), time.process_time()
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{len(read):,} damaged files: {sum(read):,} read, and the others refused with a cause.")
    print(f"The slowest took {slowest:.2f} s, and the peak memory was {peak:.0f} MB.")


def swollen_workbook(path, row, count):
    with xlsxwriter.Workbook(plain := path.with_name("plain.xlsx")) as workbook:
        workbook.add_worksheet().write("A1", 1)
    sheet = "xl/worksheets/sheet1.xml"
    with zipfile.ZipFile(plain) as old, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as new:
        for name in set(old.namelist()) - {sheet}:
            new.writestr(name, old.read(name))
        new.writestr(sheet, f"<worksheet><sheetData>{row * count}</sheetData></worksheet>")


def limits(folder):
    rows, path = lines("@,{s},{b},{rho}"), folder / "large"
    cells = "<row>" + "<c><v>1</v></c>" * 100 + "</row>"
    texts = {
        "Over 200 MB": lambda: "1,2\n" * 51_000_000,
        "199 MB of prose": lambda: (
            "The readings of 3 May follow tomorrow, with the map.\n" * 3_750_000
        ),
        "One line of 199 MB": lambda: "1," * 99_000_000,
        "7,000,000 lines": lambda: "1,2\n" * 7_000_000,
        "5,000,000 readings in one sounding": lambda: "AB/2,rhoa\n" + "5,100\n6,100\n" * 2_500_000,
        "100,001 soundings": lambda: (
            "Station,AB/2,MN/2,rhoa\n" + "".join(rows.replace("@", f"S{n}") for n in range(100_001))
        ),
    }
    makers = {name: lambda make=make: path.write_text(make()) for name, make in texts.items()}
    makers["A workbook that unpacks to 210 MB"] = lambda: swollen_workbook(path, cells, 140_000)
    makers["A workbook of 12,000,000 cells"] = lambda: swollen_workbook(path, cells, 120_000)
    print("| File | Time (s) | Peak memory (MB) | Refusal |\n|---|---|---|---|")
    for name, make in makers.items():
        make()
        found = subprocess.check_output([sys.executable, "-c", READ, path], text=True)
        print(f"| {name} | {found.strip()} |", flush=True)


if __name__ == "__main__":
    parts = {"composed": composed_sheets, "fuzz": fuzzed, "limits": limits}
    with tempfile.TemporaryDirectory() as name:
        for part in sys.argv[1:] or parts:
            parts[part](Path(name))

"""The program, run as a script would run it, and synthetic files to give it."""

import io
import json
import os
import re
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from stratohm.app.cli.main import main
from stratohm.core import Earth, Spread, apparent_resistivity

PROGRAM = Path(sys.executable).with_name("stratohm")
SPACING = np.geomspace(1, 500, 20).round(2)


@dataclass
class Run:
    status: int
    out: str
    err: str

    def __post_init__(self):
        # Whether a progress bar appears depends on how busy the machine is.
        self.err = re.sub(r"[\r\n]?[\w :]*%\|[^\r\n]*\n?", "", self.err)

    @property
    def soundings(self):
        def refuse(constant):
            raise AssertionError(f"{constant} is not JSON")

        result = json.loads(self.out, parse_constant=refuse)
        assert list(result) == ["soundings"]
        return result["soundings"]

    def complaint(self, status=1):
        """The only line on standard error."""
        (line,) = self.err.splitlines()
        assert self.status == status
        assert line.startswith("stratohm")
        assert "unexpected" not in line
        return line


def stratohm(*words):
    """In this process, which saves the start-up time. Not for the subcommands that draw."""
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main([str(word) for word in words])
    return Run(status, out.getvalue(), err.getvalue())


def soundings_of(*words):
    run = stratohm(*words, "--json")
    assert run.status == 0, run.err
    return run.soundings


def without_display(**further):
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return {name: value for name, value in os.environ.items() if name not in unset} | further


def program(*words, **environment):
    """The installed program, in a process of its own with no display."""
    done = subprocess.run(
        [PROGRAM, *map(str, words)],
        capture_output=True,
        encoding="utf-8",
        env=without_display(**environment),
        timeout=120,
    )
    return Run(done.returncode, done.stdout, done.stderr)


def write_curve(path, resistivity=(200, 20, 600), thickness=(4, 20), noise=0.0, seed=0):
    rhoa = _noisy_curve(Earth(resistivity, thickness), noise, np.random.default_rng(seed))
    rows = (f"{ab2},0.25,{value:.6g}\n" for ab2, value in zip(SPACING, rhoa, strict=True))
    Path(path).write_text("AB/2,MN/2,Rhoa\n" + "".join(rows))
    return path


def write_line(path, count, noise=0.03):
    """Stations 50 m apart over a buried conductor. Returns the depth to its base at each."""
    random = np.random.default_rng(count)
    base = 24 + 4 * np.sin(np.arange(count) / 5)
    with Path(path).open("w") as file:
        file.write("Station,Easting,Northing,AB/2,MN/2,Rhoa\n")
        for number, depth in enumerate(base):
            rhoa = _noisy_curve(Earth([200, 20, 600], [4, depth - 4]), noise, random)
            file.writelines(
                f"S{number + 1},{400_000 + 50 * number},1000000,{ab2},0.25,{value:.6g}\n"
                for ab2, value in zip(SPACING, rhoa, strict=True)
            )
    return base


def _noisy_curve(earth, noise, random):
    exact = apparent_resistivity(earth, Spread.schlumberger(SPACING, 0.25))
    return exact * np.exp(random.normal(0, noise, len(exact)))

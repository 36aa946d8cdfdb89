import os
import signal
import subprocess
import sys
from concurrent.futures import BrokenExecutor, Future
from functools import partial
from pathlib import Path

import numpy as np
import pytest

from stratohm.core import (
    Earth,
    Spread,
    apparent_resistivity,
    interpret,
    probable_ground,
    read_soundings,
)
from stratohm.core.data import parallel
from stratohm.core.data.numbers import format_range
from stratohm.core.data.progress import ignore_progress
from support.command_line import (
    PROGRAM,
    program,
    soundings_of,
    stratohm,
    write_curve,
    write_line,
)
from support.memory import family
from support.paths import field_files


def interpreted(*words):
    (sounding,) = soundings_of("interpret", *words)
    return sounding


def assert_consistent(sounding):
    """The model, shifts, computed values and misfit of a record follow from one another."""
    used = np.array(sounding["used"])
    ab2, mn2, rhoa, shift, computed = (
        np.array(sounding[key] or [None] * len(used), dtype=float)[used]
        for key in ("ab2", "mn2", "rhoa", "shift", "computed")
    )
    earth = Earth(sounding["resistivity"], sounding["thickness"])
    response = apparent_resistivity(earth, Spread.schlumberger(ab2, mn2))
    assert computed == pytest.approx(response * shift, rel=1e-5)
    misfit = 100 * np.sqrt(np.mean(np.log(rhoa / computed) ** 2))
    assert sounding["rms_percent"] == pytest.approx(misfit)


def test_an_exact_curve_gives_its_model_as_python_does():
    result = interpreted(write_curve("a.csv"), "--layers", 3)
    assert result["resistivity"] == pytest.approx([200, 20, 600], rel=0.01)
    assert result["thickness"] == pytest.approx([4, 20], rel=0.01)
    assert result["shift"] == [1] * 20
    (sounding,) = read_soundings("a.csv")
    assert result["resistivity"] == interpret(sounding, layers=3).earth.resistivity.tolist()


@pytest.mark.parametrize("path", field_files(".csv"), ids=lambda path: path.name)
def test_every_field_file(path):
    soundings = soundings_of("interpret", path)
    assert soundings
    for sounding in soundings:
        assert_consistent(sounding)
        uniform = 100 * np.log(np.array(sounding["rhoa"])[sounding["used"]].astype(float)).std()
        assert sounding["rms_percent"] <= uniform + 1e-6


def test_the_methods_differ_as_they_should():
    write_curve("a.csv", noise=0.02)
    best, direct, smooth, loose = (
        interpreted("a.csv", *words.split())
        for words in ("", "--method koefoed", "--method smooth", "--method koefoed --confidence 10")
    )
    for result in (best, direct, smooth):
        assert_consistent(result)
    assert len(best["resistivity"]) == 3 < 10 < len(smooth["resistivity"])
    assert best["rms_percent"] < direct["rms_percent"]
    assert loose["thickness"] != direct["thickness"]


def test_ranges_widen_with_the_error_and_an_open_end_is_null():
    write_curve("a.csv", resistivity=(200, 20, 1e6), noise=0.01)
    narrow, wide = (interpreted("a.csv", "--layers", 3, "--ranges", "--error", e) for e in (2, 6))
    assert (len(narrow["resistivity_range"]), len(narrow["depth_range"])) == (3, 2)
    (low, high), (lower, higher) = narrow["depth_range"][1], wide["depth_range"][1]
    assert lower < low < 24 < high < higher
    assert narrow["resistivity_range"][2][1] is None


def test_the_table_prints_the_probable_ranges_of_the_json_and_marks_a_needless_boundary():
    words = ("interpret", write_curve("a.csv", noise=0.02), "--layers", 4, "--ranges")
    (sounding,), table = soundings_of(*words), stratohm(*words).out
    for depth, (low, high) in zip(
        np.cumsum(sounding["thickness"]), sounding["probable_depth_range"], strict=True
    ):
        assert low <= depth <= high
        assert format_range(low, high) in table
    least, _, most = sorted(sounding["boundary_probability"])
    assert least < 0.8 < most
    assert "? Doubtful" in table


def test_the_depth_to_a_resistivity_is_that_of_the_python_function():
    path = write_curve("a.csv", noise=0.02)
    (sounding,) = soundings_of("interpret", path, "--depth-to", 100)
    depth = probable_ground(read_soundings(path)[0]).depth_to(100)
    assert sounding["depth_to"] == {key: getattr(depth, key) for key in sounding["depth_to"]}
    assert depth.low < 24 < depth.high < sounding["investigation_depth"] * 2
    assert (sounding["curve_type"], sounding["labels"]) == ("H", ["", "", ""])
    assert "unlikely to cross 0.01 Ω·m" in stratohm("interpret", path, "--depth-to", 0.01).out
    assert soundings_of("interpret", path, "--depth-to", 0.01)[0]["depth_to"]["median"] is None


def test_shifts_are_fitted_unless_switched_off():
    short, long = [1, 2, 3, 5, 7, 10, 15], [10, 15, 20, 30, 50, 70, 100]
    ab2, mn2 = short + long, [0.25] * 7 + [2] * 7
    rhoa = apparent_resistivity(Earth([100, 20], [6]), Spread.schlumberger(ab2, mn2))
    rhoa[:7] *= 1.2
    rows = (f"{a},{m},{value}\n" for a, m, value in zip(ab2, mn2, rhoa, strict=True))
    Path("a.csv").write_text("AB/2,MN/2,Rhoa\n" + "".join(rows))
    shifted = interpreted("a.csv", "--layers", 2)
    assert shifted["shift"] == pytest.approx([1.2] * 7 + [1] * 7, rel=0.01)
    assert shifted["rhoa"] == pytest.approx(rhoa)
    assert interpreted("a.csv", "--layers", 2, "--no-shifts")["shift"] == [1] * 14


def test_a_robust_fit_is_not_led_astray():
    lines = Path(write_curve("a.csv", noise=0.01)).read_text().splitlines()
    lines[2] = lines[2].rpartition(",")[0] + ",900"
    Path("a.csv").write_text("\n".join(lines))
    plain, robust = (interpreted("a.csv", "--layers", 3, *flag) for flag in ((), ("--robust",)))
    assert abs(robust["resistivity"][0] - 200) < 10 < abs(plain["resistivity"][0] - 200)


def test_a_sounding_that_cannot_be_fitted_is_refused_alone():
    write_line("line.csv", 2)
    with Path("line.csv").open("a") as file:
        file.writelines(f"Bad,1,1,{ab2},0.25,-5\n" for ab2 in (1, 2, 3, 4))
    run = stratohm("interpret", "line.csv", write_curve("a.csv"), "--json", "-o", "p.h5")
    assert "line.csv, sounding 3 (“Bad”): " in run.complaint()
    assert [sounding["name"] for sounding in run.soundings] == ["S1", "S2", "a"]
    assert [sounding.name for sounding in read_soundings("p.h5")] == ["S1", "S2", "Bad", "a"]


def test_several_jobs_give_the_very_same_output():
    write_line("line.csv", 5)
    words = ("interpret", "line.csv", "--json", "--ranges", "--jobs")
    shared = program(*words, 2)
    assert shared.status == 0
    assert shared.out == stratohm(*words, 1).out


@pytest.mark.skipif(sys.platform != "linux", reason="looks for the workers in /proc")
def test_a_long_batch_shows_progress_and_ctrl_c_ends_it_and_its_workers():
    write_line("line.csv", 1500)
    words = [PROGRAM, "interpret", "line.csv", "--ranges", "--jobs", "2", "-o", "p.h5"]
    # A shell starts its background jobs with Ctrl-C ignored, and the program would inherit that.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(
        words, stderr=subprocess.PIPE, start_new_session=True, preexec_fn=heed
    ) as process:
        shown = b""
        while b"/1500" not in shown and (more := process.stderr.read1()):
            shown += more
        workers = family(process.pid)[1:]
        os.killpg(process.pid, signal.SIGINT)
        # The pipe stays open until the last process that holds it has ended.
        shown += process.stderr.read()
    assert len(workers) >= 2
    assert b"/1500" in shown
    assert shown.endswith(b"stratohm: interrupted.\n")
    assert b"Traceback" not in shown
    assert (process.returncode, Path("p.h5").exists()) == (130, False)


def test_the_batch_is_finished_here_if_the_workers_fail(monkeypatch):
    def one_result_then_killed(work, soundings, workers):
        first = Future()
        first.set_result(work(soundings[0], ignore_progress))
        yield first
        raise BrokenExecutor

    write_line("line.csv", 3)
    monkeypatch.setattr(parallel, "_shared", one_result_then_killed)
    run = stratohm("interpret", "line.csv", "--json", "--jobs", 2)
    assert "in one process" in run.complaint(status=0)
    assert run.soundings == soundings_of("interpret", "line.csv", "--jobs", 1)


def test_ties_along_a_line_bring_the_depths_nearer_the_truth():
    truth = write_line("line.csv", 8, noise=0.05)

    def error(*flags):
        soundings = soundings_of("interpret", "line.csv", "--layers", 3, "--jobs", 1, *flags)
        assert [sounding["name"] for sounding in soundings] == [f"S{n}" for n in range(1, 9)]
        assert_consistent(soundings[0])
        return np.linalg.norm([sum(each["thickness"]) for each in soundings] - truth)

    separate = error()
    assert error("--lateral") < 0.8 * separate
    assert error("--lateral", "--tie-strength", 0) == pytest.approx(separate, rel=0.3)


def test_a_lone_station_is_said_to_be_untied():
    warnings = interpreted(write_curve("a.csv"), "--lateral")["warnings"]
    assert any("fitted on its own" in warning for warning in warnings)

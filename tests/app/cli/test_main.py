import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from stratohm.app.cli import read
from stratohm.app.cli.main import SUBCOMMANDS
from support.command_line import PROGRAM, program, stratohm, write_curve
from support.paths import DATA


def imported(*words):
    run = program(*words, PYTHONPROFILEIMPORTTIME="1")
    assert run.status == 0
    return {line.rpartition("|")[2].strip().partition(".")[0] for line in run.err.splitlines()}


def test_help_loads_no_numerics():
    packages = imported("--help")
    assert "argparse" in packages
    assert not packages & {"numpy", "scipy", "h5py", "PySide6"}


def test_only_drawing_loads_qt():
    write_curve("a.csv")
    packages = imported("interpret", "a.csv", "--ranges", "-o", "a.h5")
    packages |= imported("export", "a.h5", "-o", "a.xlsx")
    packages |= imported("azimuth", "--help") | imported("forward", "--rho", "1")
    assert "h5py" in packages
    assert not packages & {"PySide6", "pyqtgraph"}


@pytest.mark.parametrize("name", SUBCOMMANDS)
def test_each_subcommand_has_help(name):
    assert f"  {name} " in stratohm("--help").out
    for words in ((name, "--help"), ("help", name)):
        run = stratohm(*words)
        assert (run.status, run.out.split()[:3]) == (0, ["usage:", "stratohm", name])


def test_the_version():
    assert stratohm("--version").out == f"stratohm {version('stratohm')}\n"


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("read", "FILE"),
        ("read a.csv --jso", "--jso"),
        ("interperet a.csv", "did you mean interpret?"),
        ("a.csv interpret", "the subcommand comes first"),
        ("interpret a.csv --layers 0", "from 1 to 30"),
        ("interpret a.csv --layers 31", "from 1 to 30"),
        ("interpret a.csv --error -2", "must be from"),
        ("interpret a.csv --confidence nan", "not a number"),
        ("interpret a.csv --method magic", "koefoed"),
        ("interpret a.csv --jobs 0", "whole number"),
        ("interpret a.csv --lateral --method smooth", "--lateral"),
        ("interpret a.csv --tie-strength 2", "--lateral"),
        ("azimuth a.csv --dip 60 --lambda 2", "not allowed with"),
        ("report a.h5", "-o"),
    ],
)
def test_wrong_usage(words, cause):
    run = stratohm(*words.split())
    assert cause in run.complaint(status=2)
    assert run.out == ""


@pytest.mark.skipif(sys.platform != "linux", reason="the other systems always have a display")
def test_with_no_display_the_subcommands_are_offered():
    assert "stratohm read, interpret" in program().complaint()


def test_a_fault_of_ours_is_one_line_too(monkeypatch):
    monkeypatch.delenv("STRATOHM_DEBUG", raising=False)
    monkeypatch.setattr(read, "read_inputs", lambda arguments: 1 / 0)
    run = stratohm("read", "a.csv")
    assert (run.status, run.err.count("\n")) == (1, 1)
    assert "unexpected ZeroDivisionError" in run.err


def test_a_console_with_no_greek_or_chinese():
    run = program("read", DATA / "project-v1.h5", PYTHONIOENCODING="ascii")
    assert (run.status, run.err) == (0, "")
    assert "rhoa (ohm.m)" in run.out
    assert "\\u6d4b\\u70b93" in run.out


def test_a_reader_that_goes_away_causes_no_complaint():
    words = [PROGRAM, "read", *[write_curve("a.csv")] * 3]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141


@pytest.mark.skipif(sys.platform != "linux", reason="needs the device that is always full")
def test_output_to_a_full_disk():
    with Path("/dev/full").open("w") as full:
        words = [PROGRAM, "read", write_curve("a.csv")]
        done = subprocess.run(words, stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 1
    assert done.stderr == "stratohm: standard output: no space left on device.\n"
